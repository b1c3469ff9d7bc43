//! `test-plan`: the test that would demonstrate a reliability.

use crate::method::prelude::*;
use crate::stats::life::binomial::Demonstration;

/// The number of units, or the duration, that demonstrates a reliability at the step's confidence.
#[derive(Deserialize, JsonSchema)]
pub struct TestPlan {
    /// The reliability to be shown.
    reliability: Fraction,
    /// The time at which it must hold.
    time: PositiveTime,
    /// The Weibull shape, which trades duration against units. Default: 1.
    shape: Option<Positive>,
    /// The most failures with which the test is passed. Default: 0.
    #[schemars(range(max = 1e9))]
    failures: Option<u64>,
    /// The number of units; the duration is then found.
    #[schemars(range(min = 1, max = 1e12))]
    units: Option<u64>,
    /// How long each unit is tested; the number of units is then found.
    duration: Option<PositiveTime>,
}

impl Method for TestPlan {
    const NAME: &'static str = "test-plan";
    const TITLE: &'static str = "Demonstration test plan";
    const DECIDES: bool = true;

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("units", self.units.is_some()),
            ("duration", self.duration.is_some()),
        );
        if self
            .units
            .is_some_and(|units| units <= self.failures.unwrap_or(0))
        {
            review.object(
                "units",
                "a test that allows every unit to fail shows nothing",
                "test more units than `failures`",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (wording, shape, failures) = (
            cx.wording.one_sided(),
            self.shape.map_or(1.0, |shape| shape.0),
            self.failures.unwrap_or(0) as f64,
        );
        let plan = Demonstration {
            reliability: self.reliability.0,
            time: self.time.0,
            shape,
            failures,
            level: wording.level(),
        };
        let units = self
            .units
            .map(|units| units as f64)
            .or_else(|| plan.units(self.duration?.0));
        let units = units.ok_or_else(|| {
            NoEstimate::new(
                "too-large",
                "This would take more than 1e12 units. Test for longer.",
            )
        })?;
        let duration = self
            .duration
            .map_or_else(|| plan.duration(units), |duration| duration.0);
        out.field("sides", wording.sides);
        out.count("units", units);
        out.field("duration", duration);
        let length = if self.duration.is_some() {
            wording.stated_time(duration)
        } else {
            wording.value(Measure::Time, duration, Rounding::Up)
        };
        let outcome = if failures == 0.0 {
            "none fails".to_owned()
        } else {
            format!("no more than {} fail", count(failures))
        };
        out.headline(format!(
            "Test {} for {length} each. If {outcome}, that shows {} reliability at {} with {} confidence.",
            plural(units, "unit"),
            percent(plan.reliability),
            wording.stated_time(plan.time),
            percent(wording.confidence)
        ));
        let chances = [1.0, 2.0, 5.0, 10.0, 20.0, 100.0]
            .map(|better| 1.0 - (1.0 - plan.reliability) / better)
            .map(|truth| (truth, plan.chance_of_passing(truth, units, duration)));
        out.field(
            "chance_of_passing",
            chances.map(
                |(reliability, chance)| json!({ "reliability": reliability, "chance": chance }),
            ),
        );
        out.remark(format!(
            "A product that fails a tenth as often as required passes with a chance of {}.",
            wording.value(Measure::Share, chances[3].1, Rounding::Nearest)
        ));
        if self.shape.is_none() && duration > 1.001 * plan.time {
            out.remark("No `shape` is stated, so the failure rate is taken as constant. With early failures, a longer test shows less than this.");
        }
        let mut sizes: Vec<f64> = [0.125, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0]
            .iter()
            .map(|factor| (units * factor).ceil().max(failures + 1.0))
            .collect();
        sizes.dedup();
        let trade: Vec<(f64, f64)> = sizes
            .iter()
            .map(|&units| (units, plan.duration(units)))
            .collect();
        let row = |&(units, duration): &(f64, f64)| {
            vec![
                (Measure::Count, units).into(),
                Measure::Time.shown(duration, Rounding::Up, 0).into(),
            ]
        };
        out.table(|| {
            Table::new(
                "trade-off",
                "Other tests that show the same",
                ["Units".to_owned(), wording.titled("Duration")],
            )
            .rows(trade.iter().map(row))
        });
        out.table(|| {
            Table::new(
                "passing",
                "The chance that a product passes",
                ["True reliability", "Chance of passing"],
            )
            .rows(chances.map(|(truth, chance)| {
                vec![percent(truth).into(), (Measure::Share, chance).into()]
            }))
        });
        out.figure(|| {
            let mut chart = Chart::new(
                Axis::new("Units on test", Scale::Log),
                Axis::new(wording.titled("Duration"), Scale::Log),
            );
            chart.add(
                "Tests that show the same",
                Tone::Series(0),
                Mark::Line(trade),
            );
            chart.add(
                "This plan",
                Tone::Series(1),
                Mark::Dots(vec![Dot {
                    x: units,
                    y: duration,
                    hint: format!("{} for {length}", plural(units, "unit")),
                }]),
            );
            chart.titled(
                "trade-off",
                "Units against duration",
                "Any test on or above the line is enough.",
            )
        });
        out.explanation = Explanation {
            text: "The smallest test that a product of just the required reliability would pass with a chance of at most 1 − confidence.".to_owned(),
            formula: "P(at most f of n fail) ≤ 1 − confidence,  each surviving with R^((duration/time)^shape)".to_owned(),
            assumptions: "Units fail independently. Where the duration differs from the required time, life is Weibull with the stated shape.",
            reference: crate::method::MEEKER_1998,
        };
        Ok(Product::default())
    }
}
