//! `kaplan-meier`: reliability straight from the data, with no distribution assumed.

use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::life::kaplan_meier::{Drop, Staircase, product_limit};
use crate::stats::life::lifetimes::{Observation, Tally, canonical};
use crate::stats::life::turnbull::Turnbull;

/// Estimates reliability without assuming a distribution; by Turnbull's method for inspection data.
#[derive(Deserialize, JsonSchema)]
pub struct KaplanMeier {
    /// The lifetimes.
    data: Named<Lifetimes>,
}

#[derive(Clone, Copy, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
enum Estimator {
    KaplanMeier,
    Turnbull,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    estimator: Estimator,
    failures: u64,
    censored: u64,
}

impl Method for KaplanMeier {
    const NAME: &'static str = "kaplan-meier";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &["risk-gap", "late-entry"];

    type Found = Found;
    type Workings<'a> = Arc<Staircase>;

    fn title() -> Text {
        say!(kaplan_meier::title)
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let rows = canonical(cx.get(&self.data)?.rows.clone());
        if rows.is_empty() {
            return Err(Failure::unsuitable(say!(kaplan_meier::never_watched)));
        }

        let (estimator, drops) = if rows.iter().any(Observation::is_inspected) {
            (Estimator::Turnbull, turnbull(&rows)?)
        } else {
            (Estimator::KaplanMeier, product_limit(&rows))
        };
        let curve = Arc::new(Staircase::new(&rows, drops, cx.seed));

        let mut checks = Checks::new();
        if let Some(time) = gap_in_risk(&curve.drops, &rows) {
            let message = say!(kaplan_meier::risk_gap, time = cx.wording.time(time));
            checks.insert("risk-gap", Check::warn(message));
        }

        let tally = Tally::of(&rows);
        let found = Found {
            estimator,
            failures: whole(tally.failures),
            censored: whole(tally.survivors),
        };
        let product = cx.model(curve.clone())?;
        Ok(Estimated::new(found, curve).checked(checks).giving(product))
    }

    fn present(&self, found: &Found, curve: &Arc<Staircase>, cx: &Context, page: &mut Page) {
        page.remark(say!(
            kaplan_meier::rests_on,
            failures = count(found.failures),
            survivors = count(found.censored),
            end = cx.wording.time(curve.end),
        ));

        if page.shown {
            let after = |drop| step(curve, drop, cx.level());
            let steps: Vec<_> = thinned(&curve.drops, charts::MOST_DOTS)
                .map(after)
                .collect();
            let corners = charts::staircase(1.0, &steps, curve.end);
            page.curve = corners
                .iter()
                .map(|(time, value)| (*time, value.estimate))
                .collect();
            page.figure(|| figure(&corners, cx.wording));
        }
        page.table(|| table(curve, cx));

        let (text, formula) = match found.estimator {
            Estimator::KaplanMeier => (say!(kaplan_meier::method), say!(kaplan_meier::formula)),
            Estimator::Turnbull => (
                say!(kaplan_meier::turnbull),
                say!(kaplan_meier::turnbull_formula),
            ),
        };
        page.explanation = Explanation {
            text,
            formula,
            assumptions: say!(kaplan_meier::assumptions),
            reference: say!(reference::meeker_1998),
        };
    }
}

fn turnbull(rows: &[Observation]) -> Result<Vec<Drop>, Failure> {
    const MOST_WORK: usize = 1_000_000_000;

    let fit = Turnbull::fit(rows, MOST_WORK);
    if !fit.converged {
        return Err(Failure::new(
            Code::NoConvergence,
            say!(kaplan_meier::unsettled),
        ));
    }
    Ok(fit.drops(true))
}

/// The time at which the curve reached 0, if units entered after it.
fn gap_in_risk(drops: &[Drop], rows: &[Observation]) -> Option<f64> {
    let time = drops.iter().find(|drop| drop.after == 0.0)?.time;
    rows.iter().any(|row| row.entry >= time).then_some(time)
}

/// The time of a drop, and the reliability after it.
fn step(curve: &Staircase, drop: &Drop, level: Level) -> (f64, Estimate) {
    (
        drop.time,
        curve.answer(Query::Reliability(drop.time), level),
    )
}

fn figure(corners: &[(f64, Estimate)], wording: &Wording) -> Figure {
    let x = Axis::linear(wording.titled(say!(label::time)));
    let mut chart = Chart::new(x, Axis::share(say!(label::reliability)));
    chart.add(wording.interval(), Tone::Series(0), Mark::band_of(corners));
    chart.add(
        say!(label::estimate),
        Tone::Series(0),
        Mark::line_of(corners),
    );

    chart.titled(
        charts::RELIABILITY,
        say!(kaplan_meier::title),
        say!(kaplan_meier::caption),
    )
}

fn table(curve: &Staircase, cx: &Context) -> Table {
    let headers = [
        cx.wording.titled(say!(label::time)),
        say!(label::reliability),
    ];
    let row = |drop| {
        let (time, reliability) = step(curve, drop, cx.level());
        vec![
            Cell::time(time),
            Cell::Estimate(Measure::Share, reliability),
        ]
    };

    Table::new("steps", say!(kaplan_meier::steps), headers)
        .rows_up_to(cx.table_rows(), curve.drops.iter().map(row))
}
