//! The sentences and tables of a forecast.

use super::found::{Found, Period};
use super::keys::Forecasting;
use super::outlook::Outlook;
use super::{at_risk, figures};
use crate::method::prelude::*;

pub fn fill(keys: &Forecasting, found: &Found, outlook: &Outlook, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let Some(last) = found.periods.last() else {
        return;
    };

    answers(keys, last, wording, page);
    assumptions(keys, found, outlook, wording, page);

    page.table(|| cumulative(&found.periods, wording));
    page.figure(|| figures::cumulative(keys, &found.periods, outlook, cx));
    if found.periods.len() > 1 {
        page.table(|| by_period(&found.periods, wording));
        page.figure(|| figures::by_period(&found.periods, wording));
    }
    if let Some(history) = outlook.history.as_ref().filter(|_| page.shown) {
        page.tables
            .extend(at_risk::table(keys, history.data, outlook, wording));
        page.figure(|| figures::so_far(history, wording));
    }

    let is_stated = outlook.model.life.basis() == Basis::Stated;
    page.input("replace", yes_or_no(keys.replaces()));
    if keys.warranty.is_none() {
        page.input("warranty", say!(terms::nothing));
    }
    if !is_stated {
        page.input("draws", count(keys.draws(cx)));
    }

    page.explanation = Explanation {
        text: say!(forecast::method, is_stated, draws = count(keys.draws(cx)))
            .then(keys.replaces().then(|| say!(forecast::by_renewal))),
        formula: equations([r"N(h) = \sum_i [1 - R(a_i + h)/R(a_i)]"]),
        symbols: say!(forecast::symbols),
        assumptions: say!(forecast::assumptions),
        reference: say!(reference::escobar_1999),
    };
}

fn answers(keys: &Forecasting, last: &Period, wording: &Wording, page: &mut Page) {
    let time = &wording.stated_time(last.time);
    let has_warranty = keys.warranty.is_some();

    let failures = say!(forecast::failures_within, time, has_warranty);
    page.lead_with(at_most(failures, last.count).predicted(), wording);
    page.compare_by(say!(forecast::failures_by, time), amount(last.count));

    if let Some((cost, each)) = last.cost.zip(keys.cost) {
        let subject = say!(forecast::their_cost, each = stated(each.0));
        page.lead_with(at_most(subject, cost).predicted(), wording);
        page.compare_by(say!(forecast::cost), amount(cost));
    }
    if let Some(spares) = last.spares {
        let confidence = percent(wording.confidence);
        page.headline(say!(
            forecast::stock,
            spares = count(spares),
            time,
            confidence
        ));
    }
    page.compare_by(say!(forecast::spares), spares(last));

    if last.expected.upper.is_finite() {
        page.also_answer(at_most(say!(forecast::mean_number), last.expected), wording);
    }
}

/// Of failures or their cost, of which less is better.
fn at_most(subject: Text, value: Estimate) -> Answer {
    Answer::new(subject, Measure::Amount, value).led_by(Side::Upper)
}

fn assumptions(
    keys: &Forecasting,
    found: &Found,
    outlook: &Outlook,
    wording: &Wording,
    page: &mut Page,
) {
    page.remark(say!(
        forecast::units,
        survivors = count(found.at_risk),
        shipped = count(found.shipped),
        has_shipments = found.shipped > 0,
    ));
    if let Some((warranty, units)) = keys.warranty.zip(found.in_warranty) {
        let age = wording.stated_time(warranty.0);
        page.remark(say!(forecast::warranty, age, units = count(units)));
    }
    page.remark(match (keys.replaces(), keys.warranty) {
        (false, _) => say!(forecast::not_replaced),
        (true, None) => say!(forecast::replaced),
        (true, Some(_)) => say!(forecast::replaced_under_warranty),
    });

    if let Some(stress) = &outlook.model.under_stress {
        page.remark(say!(forecast::all_in_use, stress = stress.service.label()));
    }
    // A model that was fitted to these failures expects as many as there were.
    let is_fitted = outlook
        .history
        .as_ref()
        .is_some_and(|history| history.is_fitted);
    if let Some(so_far) = found.so_far.as_ref().filter(|_| !is_fitted) {
        let (observed, expected) = (count(so_far.observed), short(so_far.expected));
        page.remark(say!(forecast::so_far, observed, expected));
    }
}

fn amount(value: Estimate) -> Cell {
    Cell::Estimate(Measure::Amount, value)
}

fn spares(period: &Period) -> Cell {
    Cell::count(period.spares.map_or(f64::NAN, |spares| spares as f64))
}

fn cumulative(periods: &[Period], wording: &Wording) -> Table {
    let mut headers = vec![
        wording.titled(say!(forecast::from_now)),
        say!(label::failures),
        say!(forecast::spares),
    ];
    headers.extend(periods[0].cost.map(|_| say!(forecast::cost)));

    let row = |period: &Period| {
        let mut cells = vec![
            Cell::time(period.time),
            amount(period.count),
            spares(period),
        ];
        cells.extend(period.cost.map(amount));
        cells
    };

    let title = say!(forecast::periods, interval = wording.interval());
    Table {
        leads: true,
        ..Table::new("forecast", title, headers).rows(periods.iter().map(row))
    }
}

fn by_period(periods: &[Period], wording: &Wording) -> Table {
    let headers = [
        wording.titled(say!(forecast::period_ends)),
        say!(label::failures),
    ];
    let row = |period: &Period| vec![Cell::time(period.time), amount(period.in_period)];

    let title = say!(forecast::each_period, interval = wording.interval());
    Table::new("periods", title, headers).rows(periods.iter().map(row))
}
