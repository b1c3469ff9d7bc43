//! The sentences and tables of remaining lives.

use super::figures;
use super::found::Found;
use super::units::{Fleet, Unit};
use crate::method::prelude::*;
use crate::methods::degradation::fit_error::FitError;

fn time_left(reliability: f64) -> Text {
    say!(
        remaining_life::time_left,
        reliability = percent(reliability)
    )
}

pub fn of_age(found: &Found, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let age = wording.stated_time(found.age.unwrap_or_default());
    let setting = say!(remaining_life::from_age, age = &age);

    for life in &found.remaining_life {
        let query = Query::Life(life.reliability);
        page.lead_with(wording.answer(query, life.value, Some(&setting)), wording);
        page.compare_by(
            wording.titled(time_left(life.reliability)),
            Cell::Estimate(Measure::Time, life.value),
        );
    }
    page.setting = Some(setting);

    let reaching = found.reaching.filter(|share| !share.is_nan());
    page.remark(
        say!(remaining_life::counts_from_age, age)
            .then(reaching.map(|reaching| say!(remaining_life::reaching, share = share(reaching)))),
    );
    page.explanation = Explanation {
        text: say!(remaining_life::age_method),
        formula: equations([r"R(t) = \frac{R_0(a + t)}{R_0(a)}"]),
        symbols: say!(remaining_life::age_symbols),
        assumptions: say!(remaining_life::age_assumptions),
        reference: say!(reference::meeker_1998),
    };
}

pub fn of_fleet(found: &Found, fleet: &Fleet, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let urgent = fleet.units.iter().find(|unit| unit.has_forecast());
    let Some((unit, forecast)) = urgent.zip(fleet.most_urgent.as_ref()) else {
        return;
    };

    page.headlines.push(headline(fleet, unit, wording));
    page.compare_by(
        wording.titled(say!(remaining_life::title)),
        Cell::Estimate(Measure::Time, unit.remaining),
    );
    page.setting = Some(say!(remaining_life::from_now));
    page.remarks.extend(conditions(fleet, unit));

    page.table(|| units_table(fleet, cx));
    if !unit.answers.is_empty() {
        page.table(|| answers_table(fleet, cx));
    }
    page.figure(|| figures::forecast(fleet, unit, forecast, wording));
    page.figure(|| figures::ranking(fleet, wording));

    let is_included = found.fit_error == Some(FitError::Include);
    page.explanation = Explanation {
        text: say!(remaining_life::method, is_included),
        formula: equations([r"R(t) = P(T > t \mid y_1, \ldots, y_n)"]),
        symbols: say!(remaining_life::symbols),
        assumptions: say!(remaining_life::assumptions),
        reference: say!(reference::wang_2012),
    };
}

fn headline(fleet: &Fleet, unit: &Unit, wording: &Wording) -> Headline {
    let service = &fleet.wearing.service;
    let in_use = match service.stressors.is_empty() {
        true => Text::default(),
        false => say!(stress::in_service, stress = service.label()),
    };
    let subject = say!(
        remaining_life::its_life,
        unit = unit.name,
        time = wording.stated_time(unit.last().time),
        in_use
    );
    let life = Answer::new(subject, Measure::Time, unit.remaining).predicted();
    let life = Headline::of(life, wording);

    match fleet.units.len() {
        1 => life,
        units => {
            let urgent = say!(
                remaining_life::most_urgent,
                units = count(units),
                unit = unit.name
            );
            Headline::words(urgent).and(life)
        }
    }
}

/// Under which stresses the readings are taken to have been made.
fn conditions(fleet: &Fleet, unit: &Unit) -> Option<Text> {
    let service = &fleet.wearing.service;
    let has_own = unit.stresses.is_some();
    (!service.stressors.is_empty()).then(|| {
        say!(
            remaining_life::conditions,
            has_own,
            stress = service.label()
        )
    })
}

fn units_table(fleet: &Fleet, cx: &Context) -> Table {
    let are_several = fleet.units.len() > 1;
    let are_stressed = fleet.units[0].stresses.is_some();

    let mut headers = vec![
        say!(label::unit),
        cx.wording.titled(say!(remaining_life::last_read)),
        say!(remaining_life::level),
    ];
    if are_stressed {
        headers.extend([
            say!(remaining_life::stress_so_far),
            cx.wording.titled(say!(wear::age_in_use)),
        ]);
    }
    headers.push(cx.wording.titled(say!(remaining_life::title)));

    let row = |unit: &Unit| {
        let mut cells = vec![
            Cell::name(unit.name),
            Cell::time(unit.last().time),
            Cell::number(unit.last().value),
        ];
        if let Some(stresses) = &unit.stresses {
            cells.extend([
                fleet.wearing.service.describe(stresses).into(),
                Cell::time(unit.age()),
            ]);
        }
        cells.push(Cell::Estimate(Measure::Time, unit.remaining));
        cells
    };

    let mut table = Table::new("units", say!(remaining_life::units, are_several), headers);
    table.leads = are_several;
    table.rows_up_to(cx.table_rows(), fleet.units.iter().map(row))
}

fn answers_table(fleet: &Fleet, cx: &Context) -> Table {
    let label = |query| match query {
        Query::Life(reliability) => cx.wording.titled(time_left(reliability)),
        _ => cx.wording.heading(query),
    };

    let mut rows = Vec::new();
    for unit in &fleet.units {
        let row = |&(query, value): &Answered| {
            vec![
                Cell::name(unit.name),
                label(query).into(),
                Cell::Estimate(Measure::of(query), value),
            ]
        };
        rows.extend(unit.answers.iter().map(row));
    }

    let headers = [
        say!(label::unit),
        say!(label::quantity),
        say!(label::estimate),
    ];
    Table::new("remaining", say!(remaining_life::answers), headers)
        .rows_up_to(cx.table_rows(), rows.into_iter())
}
