//! `kaplan-meier`: reliability straight from the data, with no distribution assumed.

use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::life::kaplan_meier::{BetaProduct, Drop, Staircase, product_limit};
use crate::stats::life::lifetimes::{Observation, Tally, canonical};
use crate::stats::life::model::SharedModel;
use crate::stats::life::turnbull::Turnbull;
use crate::stats::numeric::grid::spaced;

/// Estimates reliability without assuming a distribution; by Turnbull's method for inspection data.
#[derive(Deserialize, JsonSchema)]
pub struct KaplanMeier {
    /// The lifetimes.
    data: Named<Lifetimes>,
    /// How bounds are computed. Default: `auto`, beta-product bounds, which hold with few units.
    interval: Option<Bounds>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
enum Bounds {
    #[default]
    Auto,
    Greenwood,
}

/// The observed curve, with its bounds.
pub enum Curve {
    BetaProduct(Arc<BetaProduct>),
    Greenwood(Arc<Staircase>),
}

impl Curve {
    fn staircase(&self) -> &Staircase {
        match self {
            Self::BetaProduct(curve) => &curve.staircase,
            Self::Greenwood(staircase) => staircase,
        }
    }

    fn model(&self) -> SharedModel {
        match self {
            Self::BetaProduct(curve) => curve.clone(),
            Self::Greenwood(staircase) => staircase.clone(),
        }
    }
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
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    interval: Bounds,
    failures: u64,
    censored: u64,
}

impl Method for KaplanMeier {
    const NAME: &'static str = "kaplan-meier";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &["risk-gap", "late-entry"];

    type Found = Found;
    type Workings<'a> = Curve;

    fn title() -> Text {
        say!(kaplan_meier::title)
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let data = cx.get(&self.data)?;
        let rows = canonical(data.rows.clone());
        if rows.is_empty() {
            return Err(Failure::unsuitable(say!(kaplan_meier::never_watched)));
        }

        let (estimator, drops) = if rows.iter().any(Observation::is_inspected) {
            (Estimator::Turnbull, turnbull(&rows)?)
        } else {
            (Estimator::KaplanMeier, product_limit(&rows))
        };
        let staircase = Staircase::new(&rows, drops, cx.seed);
        let checks = checks(&staircase, &rows, cx.wording);

        let interval = self.interval.unwrap_or_default();
        let curve = match interval {
            Bounds::Greenwood => Curve::Greenwood(Arc::new(staircase)),
            Bounds::Auto => {
                let mut curve = BetaProduct::new(&rows, staircase);
                curve.dispersion = data.dispersion(&data.rows, curve.staircase.cumulative_hazard());
                Curve::BetaProduct(Arc::new(curve))
            }
        };

        let tally = Tally::of(&rows);
        let found = Found {
            estimator,
            interval,
            failures: whole(tally.failures),
            censored: whole(tally.survivors),
        };
        let product = cx.model(curve.model())?;
        Ok(Estimated::new(found, curve).checked(checks).giving(product))
    }

    fn present(&self, found: &Found, curve: &Curve, cx: &Context, page: &mut Page) {
        let staircase = curve.staircase();
        page.remark(say!(
            kaplan_meier::rests_on,
            failures = count(found.failures),
            survivors = count(found.censored),
            end = cx.wording.time(staircase.end),
        ));

        page.input("interval", term("interval", found.interval));
        page.figure(|| figure(&corners(curve, cx.level()), cx.wording));
        page.table(|| table(curve, cx));

        let (text, formula, symbols) = match found.estimator {
            Estimator::KaplanMeier => (
                say!(kaplan_meier::method),
                r"R(t) = \prod_{t_i \le t} (1 - d_i/n_i)",
                say!(kaplan_meier::symbols),
            ),
            Estimator::Turnbull => (
                say!(kaplan_meier::turnbull),
                r"L = \prod_i [R(l_i) - R(u_i)]",
                say!(kaplan_meier::turnbull_symbols),
            ),
        };
        page.explanation = Explanation {
            text: text.then(say!(
                kaplan_meier::bounds,
                interval = choice(found.interval)
            )),
            formula: equations([formula]),
            symbols,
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

fn checks(staircase: &Staircase, rows: &[Observation], wording: &Wording) -> Checks {
    let mut checks = Checks::new();
    if let Some(time) = gap_in_risk(&staircase.drops, rows) {
        let message = say!(kaplan_meier::risk_gap, time = wording.time(time));
        checks.insert("risk-gap", Check::warn(message));
    }
    if let Some(age) = staircase.conditional_from {
        let message = say!(kaplan_meier::late_entry, age = wording.stated_time(age));
        checks.insert("late-entry", Check::warn(message).detail("age", age));
    }
    checks
}

/// The time at which the curve reached 0, if units entered after it.
fn gap_in_risk(drops: &[Drop], rows: &[Observation]) -> Option<f64> {
    let time = drops.iter().find(|drop| drop.after == 0.0)?.time;
    rows.iter().any(|row| row.entry >= time).then_some(time)
}

/// Those of the curve and its band. The lower bound also falls between failures, as units leave.
fn corners(curve: &Curve, level: Level) -> Vec<(f64, Estimate)> {
    const EVEN_TIMES: usize = 80;

    let (staircase, model) = (curve.staircase(), curve.model());
    let drops = thinned(&staircase.drops, charts::MOST_DOTS);
    let mut times: Vec<f64> = drops.map(|drop| drop.time).collect();
    times.extend(spaced(0.0, staircase.end, EVEN_TIMES).skip(1));
    times.sort_by(f64::total_cmp);

    let step = |time: f64| (time, model.answer(Query::Reliability(time), level));
    let mut steps: Vec<_> = times.into_iter().map(step).collect();
    steps.retain(|(_, value)| !value.estimate.is_nan());
    steps.dedup_by(|(_, later), (_, kept)| later == kept);
    let mut corners = charts::staircase(1.0, &steps, staircase.end);
    if let (Some(start), Some((time, _))) = (staircase.conditional_from, corners.first_mut()) {
        *time = start;
    }
    corners
}

fn figure(corners: &[(f64, Estimate)], wording: &Wording) -> Figure {
    let x = Axis::linear(wording.titled(say!(label::time)));
    let mut chart = Chart::new(x, Axis::share(say!(label::reliability)));
    chart.overlay = Some(charts::reliability_overlay(wording));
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

fn table(curve: &Curve, cx: &Context) -> Table {
    let headers = [
        cx.wording.titled(say!(label::time)),
        say!(label::reliability),
    ];
    let model = curve.model();
    let row = |&Drop { time, .. }: &Drop| {
        let reliability = model.answer(Query::Reliability(time), cx.level());
        vec![
            Cell::time(time),
            Cell::Estimate(Measure::Share, reliability),
        ]
    };

    Table::new("steps", say!(kaplan_meier::steps), headers)
        .rows_up_to(cx.table_rows(), curve.staircase().drops.iter().map(row))
}
