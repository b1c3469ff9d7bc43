//! The sentences and tables of an update.

use super::checks::Conflict;
use super::figures::Portrait;
use super::keys::{Integration, UpdateBounds, WienerUpdate};
use super::updater::{Unit, Update, Updater};
use crate::method::prelude::*;

pub struct Fleet<'a> {
    pub data: &'a Degradation,
    pub updater: Updater<'a>,
    /// In order of urgency.
    pub units: Vec<Unit<'a>>,
    pub conflicts: Vec<Conflict<'a>>,
}

impl Fleet<'_> {
    /// Every update that has a result, with the name of its unit.
    fn updates(&self) -> Vec<(&str, &Update)> {
        let mut all = Vec::new();
        for unit in &self.units {
            all.extend(
                unit.updates
                    .iter()
                    .flatten()
                    .map(|update| (unit.name, update)),
            );
        }
        all
    }
}

pub fn fill(keys: &WienerUpdate, fleet: &Fleet, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let Some((unit, last)) = fleet
        .units
        .iter()
        .find_map(|unit| Some((unit, unit.last()?)))
    else {
        return;
    };

    page.headlines.push(headline(fleet, unit, last, wording));
    let drift = say!(wiener_update::its_drift, unit = unit.name);
    page.also_answer(Answer::new(drift, Measure::Number, last.drift), wording);
    defaults(keys, &fleet.updater, cx, page);
    let remaining = Cell::Estimate(Measure::Time, last.remaining);
    page.compare_by(wording.titled(say!(wiener_update::title)), remaining);

    page.table(|| units_table(fleet, cx));
    if !fleet.conflicts.is_empty() {
        page.table(|| conflicts_table(&fleet.conflicts, wording));
    }
    page.table(|| answers_table(fleet, wording));

    let portrait = Portrait {
        updater: &fleet.updater,
        unit,
        last,
        wording,
    };
    page.figure(|| portrait.forecast(fleet.data.quantity.clone()));
    page.figure(|| portrait.drift());
    page.figure(|| portrait.reliability());
    page.figure(|| portrait.history());

    let (integration, interval) = (
        choice(keys.integration()),
        term("interval", keys.interval()),
    );
    page.explanation = Explanation {
        text: say!(wiener_update::method, integration, interval).then(
            fleet
                .updater
                .fitted
                .map(|_| say!(wiener_update::allows_for_fit)),
        ),
        formula: equations([
            r"R(t) = E[\Phi(z_1) - \exp(2 \mu l/\sigma^2) \Phi(z_2)]",
            r"z_1 = \frac{l - \mu h}{\sigma \sqrt{h}}",
            r"z_2 = -\frac{l + \mu h}{\sigma \sqrt{h}}",
        ]),
        symbols: say!(wiener_update::symbols),
        assumptions: say!(wiener_update::assumptions),
        reference: say!(reference::wang_2012),
    };
}

fn defaults(keys: &WienerUpdate, updater: &Updater, cx: &Context, page: &mut Page) {
    page.input("threshold", stated(updater.threshold));
    page.input("direction", term("direction", updater.direction));
    page.input("integration", term("integration", keys.integration()));
    page.input("interval", term("interval", keys.interval()));

    if keys.at.is_none() {
        page.input("at", say!(wiener_update::at_last_reading));
    }
    if keys.prior.is_some() {
        page.input("fit_error", term("fit_error", keys.fit_error()));
    }
    if keys.integration() == Integration::Gibbs || keys.interval() == UpdateBounds::Bootstrap {
        page.input("draws", count(keys.draws(cx)));
    }
}

fn headline(fleet: &Fleet, unit: &Unit, last: &Update, wording: &Wording) -> Headline {
    let time = wording.stated_time(last.time);
    let alone = fleet.updater.prior.is_none();
    let subject = say!(wiener_update::its_life, unit = unit.name, time, alone);
    let life = Answer::new(subject, Measure::Time, last.remaining).predicted();
    let life = Headline::of(life, wording);
    if fleet.units.len() == 1 {
        return life;
    }

    let units = count(fleet.units.len());
    let urgent = say!(wiener_update::most_urgent, units, unit = unit.name);
    Headline::words(urgent).and(life)
}

fn units_table(fleet: &Fleet, cx: &Context) -> Table {
    let are_several = fleet.units.len() > 1;
    let headers = [
        say!(label::unit),
        cx.wording.titled(say!(wiener_update::update)),
        say!(wiener_update::level),
        say!(wiener_update::drift),
        cx.wording.titled(say!(wiener_update::title)),
    ];
    let row = |(name, update): (&str, &Update)| {
        vec![
            Cell::name(name),
            Cell::time(update.time),
            Cell::number(update.reading.value),
            Cell::number(update.drift.estimate),
            Cell::Estimate(Measure::Time, update.remaining),
        ]
    };

    let mut table = Table::new("units", say!(wiener_update::units, are_several), headers);
    table.leads = are_several;
    table.rows_up_to(cx.table_rows(), fleet.updates().into_iter().map(row))
}

fn conflicts_table(conflicts: &[Conflict], wording: &Wording) -> Table {
    let headers = [
        say!(label::unit),
        wording.titled(say!(wiener_update::fused)),
        wording.titled(say!(wiener_update::own_readings)),
    ];
    let row = |conflict: &Conflict| {
        vec![
            Cell::name(conflict.unit),
            Cell::Estimate(Measure::Time, conflict.fused),
            Cell::Estimate(Measure::Time, conflict.alone),
        ]
    };
    Table::new("conflicts", say!(wiener_update::conflicts), headers).rows(conflicts.iter().map(row))
}

fn answers_table(fleet: &Fleet, wording: &Wording) -> Table {
    let label = |query| match query {
        Query::Life(left) => {
            wording.titled(say!(wiener_update::time_left, reliability = percent(left)))
        }
        _ => wording.label(query),
    };

    let mut rows = Vec::new();
    for (name, update) in fleet.updates() {
        for &(query, value) in &update.answers {
            rows.push(vec![
                Cell::name(name),
                Cell::time(update.time),
                label(query).into(),
                Cell::Estimate(Measure::of(query), value),
            ]);
        }
    }

    let headers = [
        say!(label::unit),
        wording.titled(say!(wiener_update::update)),
        say!(label::quantity),
        say!(label::estimate),
    ];
    Table::new("updates", say!(wiener_update::answers), headers).rows(rows)
}
