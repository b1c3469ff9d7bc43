//! `kaplan-meier`: reliability straight from the data, with no distribution assumed.

use crate::method::prelude::*;
use crate::method::{MEEKER_1998, charts};
use crate::stats::life::kaplan_meier::{Drop, Staircase, product_limit};
use crate::stats::life::lifetimes::{Observation, Tally, canonical};
use crate::stats::life::turnbull::Turnbull;

/// Estimates reliability without assuming a distribution; by Turnbull's method for inspection data.
#[derive(Deserialize, JsonSchema)]
pub struct KaplanMeier {
    /// The lifetimes.
    data: Named<Lifetimes>,
}

impl Method for KaplanMeier {
    const NAME: &'static str = "kaplan-meier";
    const TITLE: &'static str = "Observed reliability";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let rows = canonical(cx.get(&self.data)?.rows.clone());
        if rows.is_empty() {
            return Err(NoEstimate::unsuitable("No unit was watched for any time."));
        }
        let (tally, inspected) = (Tally::of(&rows), rows.iter().any(Observation::is_inspected));
        let drops = match inspected.then(|| Turnbull::fit(&rows, 1_000_000_000)) {
            Some(fit) if !fit.converged => {
                return Err(NoEstimate::new(
                    "no-convergence",
                    "Turnbull's estimate did not settle. Use `life-fit`.",
                ));
            }
            Some(fit) => fit.drops(true),
            None => product_limit(&rows),
        };
        let model = Staircase::new(&rows, drops, cx.seed);
        if let Some(drop) = model
            .drops
            .iter()
            .find(|drop| drop.after == 0.0)
            .filter(|drop| rows.iter().any(|row| row.entry >= drop.time))
        {
            let message = format!(
                "Every unit then under observation had failed by {}, before others entered, so the curve stays at 0 although those lived longer. Use `life-fit`.",
                cx.wording.time(drop.time)
            );
            out.check("risk-gap", Check::warn(message));
        }
        out.field(
            "estimator",
            if inspected {
                "turnbull"
            } else {
                "kaplan-meier"
            },
        );
        out.count("failures", tally.failures);
        out.count("censored", tally.survivors);
        out.remark(format!(
            "The curve rests on {} and {}, and ends at {}.",
            plural(tally.failures, "failure"),
            plural(tally.survivors, "survivor"),
            cx.wording.time(model.end)
        ));
        let at = |drop: &Drop| model.answer(Query::Reliability(drop.time), cx.level());
        if out.shown {
            let steps: Vec<(f64, Estimate)> = thinned(&model.drops, charts::MOST_DOTS)
                .map(|drop| (drop.time, at(drop)))
                .collect();
            let stairs = |part: fn(&Estimate) -> f64| {
                charts::staircase(
                    1.0,
                    steps.iter().map(|(time, value)| (*time, part(value))),
                    model.end,
                )
            };
            out.curve = stairs(|value| value.estimate);
            let mut chart = Chart::new(
                Axis::linear(cx.wording.titled("Time")),
                Axis::share("Reliability"),
            );
            chart.add(
                cx.wording.interval(),
                Tone::Series(0),
                charts::between(&stairs(|value| value.lower), &stairs(|value| value.upper)),
            );
            chart.add("Estimate", Tone::Series(0), Mark::Line(out.curve.clone()));
            out.figure(|| {
                chart.titled(
                    "reliability",
                    "Observed reliability",
                    "The curve steps down where failures were found. The band holds at each time on its own.",
                )
            });
        }
        let row = |drop: &Drop| {
            vec![
                (Measure::Time, drop.time).into(),
                (Measure::Share, at(drop)).into(),
            ]
        };
        out.table(|| {
            Table::new(
                "steps",
                "Reliability after each drop",
                [&cx.wording.titled("Time"), "Reliability"],
            )
            .rows_up_to(cx.table_rows(), model.drops.iter().map(row))
        });
        out.explanation = Explanation {
            text: if inspected {
                "Turnbull's estimate, with log-log bounds from its observed information. Within an interval that holds failures there is no estimate."
            } else {
                "The product-limit estimate, with Greenwood's variance and log-log bounds. Before the first failure the lower bound is binomial."
            }
            .to_owned(),
            formula: if inspected { "maximise Π (R(lower) − R(upper))" } else { "R(t) = Π (1 − failures / units at risk), over the failure times up to t" }.to_owned(),
            assumptions: "Units fail independently, and were not withdrawn because they were about to fail.",
            reference: MEEKER_1998,
        };
        cx.model(model)
    }
}
