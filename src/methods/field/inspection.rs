//! `inspection`: how often to inspect, and when to replace.

use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::field::inspection;
use crate::stats::field::inspection::replacement;

#[derive(Clone, Copy, Deserialize, JsonSchema)]
struct Costs {
    /// The cost of a planned replacement.
    planned: Positive,
    /// The whole cost of a replacement after a failure.
    failure: Positive,
}

/// The interval that keeps each target reliability, and the replacement age that costs least.
#[derive(Deserialize, JsonSchema)]
pub struct Inspection {
    /// The life model.
    model: Named<Model>,
    /// Reliabilities that a unit should keep between inspections.
    #[serde(default)]
    #[schemars(length(max = crate::limits::LIST))]
    targets: Vec<LifePoint>,
    /// { planned, failure }, for the best age of replacement.
    costs: Option<Costs>,
}

impl Method for Inspection {
    const NAME: &'static str = "inspection";
    const TITLE: &'static str = "Inspection interval";
    const DECIDES: bool = true;

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (model, wording) = (&*cx.get(&self.model)?.life, cx.wording);
        let mean = model.answer(Query::MeanLife, cx.level());
        let periods: Vec<(Query, Estimate)> = self
            .targets
            .iter()
            .map(|target| Query::Life(target.0))
            .map(|query| (query, model.answer(query, cx.level())))
            .collect();
        out.field("mean_life", mean);
        out.field("periods", &answers::lists(&periods)[1]);
        for (target, (_, period)) in self.targets.iter().zip(&periods) {
            out.headline(wording.sentence(
                &format!(
                    "To keep reliability at {}, the longest interval between inspections",
                    percent(target.0)
                ),
                Measure::Time,
                *period,
            ));
            out.answer(
                wording.titled(&format!("Interval for {}", percent(target.0))),
                (Measure::Time, *period),
            );
        }
        if self.targets.is_empty() {
            &mut out.headlines
        } else {
            &mut out.remarks
        }
        .push(wording.sentence("The mean life", Measure::Time, mean));
        out.checks.extend(
            answers::gaps(model.basis(), &periods, mean, wording)
                .map(|check| ("not-available", check)),
        );
        let row = |(target, (_, period)): (&LifePoint, &(Query, Estimate))| {
            vec![percent(target.0).into(), (Measure::Time, *period).into()]
        };
        out.table(|| {
            Table::new(
                "periods",
                format!("Intervals, with their {}", wording.interval()),
                ["Target reliability", &wording.titled("Interval")],
            )
            .rows(self.targets.iter().zip(&periods).map(row))
        });
        out.figure(|| {
            crate::method::charts::reliability(
                model,
                &crate::method::charts::curve(
                    model,
                    &crate::method::charts::times(&[model], &[], cx.level()),
                ),
                &periods,
                wording,
            )
        });
        if let Some(costs) = self.costs {
            replace(model, costs, cx, out);
        }
        out.explanation = Explanation {
            text: "An interval is the time in which reliability falls to its target. With costs, the replacement age T is the one with the least cost per time in the long run.".to_owned(),
            formula: "R(interval) = target,  cost rate = (planned·R(T) + failure·(1 − R(T))) / ∫ R(t) dt from 0 to T".to_owned(),
            assumptions: "An inspection or a replacement leaves the unit as good as new.",
            reference: crate::method::SHI_2008,
        };
        Ok(Product::default())
    }
}

fn replace(model: &dyn LifeModel, costs: Costs, cx: &Context, out: &mut Findings) {
    let found = replacement(
        model,
        inspection::Costs {
            planned: costs.planned.0,
            failure: costs.failure.0,
        },
        cx.level(),
    );
    let (age, cost_rate) = found
        .as_ref()
        .map_or((Estimate::NONE, Estimate::NONE), |found| {
            (found.age, found.cost_rate)
        });
    out.field("replacement", json!({ "age": age, "cost_rate": cost_rate }));
    let Some(found) = found else {
        return out.check("not-available", Check::warn("A replacement age needs an estimate of reliability over time, which this model lacks. For a model with only a bound, name \"step.lower\"."));
    };
    if age.estimate.is_nan() {
        out.headline("Planned replacement does not pay: run units until they fail.");
        out.check("no-optimum", Check::not_tested("No age of replacement costs less than running to failure: the hazard does not rise enough for these costs."));
    } else {
        out.headline(cx.wording.sentence(
            "The cheapest age for planned replacement",
            Measure::Time,
            age,
        ));
        out.remark(format!(
            "Replacing then costs {} per unit of time, against {} for running to failure.",
            number(cost_rate.estimate, 3),
            number(found.run_to_failure, 3)
        ));
        out.answer(cx.wording.titled("Replacement age"), (Measure::Time, age));
    }
    out.figure(|| {
        let least =
            crate::stats::numeric::summary::range(found.curve.iter().map(|point| point.1))?.0;
        let top = (2.5 * least).max(1.2 * found.run_to_failure);
        let curve: Vec<(f64, f64)> = found
            .curve
            .iter()
            .copied()
            .filter(|point| point.1 < 2.0 * top)
            .collect();
        let mut chart = Chart::new(
            Axis {
                label: cx.wording.titled("Age at replacement"),
                ..crate::method::charts::time_axis(&curve, cx.wording)
            },
            Axis::linear("Cost per unit of time").within(Some((0.0, top))),
        );
        chart.add("Planned replacement", Tone::Series(0), Mark::Line(curve));
        chart.add(
            "Run to failure",
            Tone::Neutral,
            Mark::Level(found.run_to_failure),
        );
        chart.add(
            "Cheapest",
            Tone::Series(1),
            Mark::Dots(vec![Dot {
                x: age.estimate,
                y: cost_rate.estimate,
                hint: cx.wording.time(age.estimate),
            }]),
        );
        Some(chart.titled(
            "cost",
            "Cost against the age of replacement",
            "Replacing early wastes life, and replacing late pays for failures.",
        ))
    });
}
