//! `exponential-test`: a constant failure rate from a test stopped at a failure or at a time.

use crate::method::prelude::*;
use crate::stats::life::known_shape::{KnownShape, Stop};
use crate::stats::life::lifetimes::{Observation, Tally, is_plain};

#[derive(Clone, Copy, PartialEq, Eq, serde::Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Plan {
    FailureTerminated,
    TimeTerminated,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Pick {
    First,
    Random,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Approximation {
    Cox,
}

/// Estimates a constant failure rate with chi-squared bounds, from lifetimes or from a test's totals.
#[derive(Deserialize, JsonSchema)]
pub struct ExponentialTest {
    /// How the test was stopped.
    plan: Plan,
    /// Lifetimes to take the test's units from.
    data: Option<Named<Lifetimes>>,
    /// With `data`, how many rows to take (default: all); with `duration`, the places on test.
    #[schemars(range(min = 1, max = 1e12))]
    units: Option<u64>,
    /// Which rows to take. Default: `first`.
    pick: Option<Pick>,
    /// Stop at this failure.
    #[schemars(range(min = 1))]
    stop_at_failure: Option<u64>,
    /// Stop at this time.
    stop_at_time: Option<PositiveTime>,
    /// Without `data`: the number of failures.
    #[schemars(range(max = 1e12))]
    failures: Option<u64>,
    /// Without `data`: the time on test of all units together.
    total_time: Option<PositiveTime>,
    /// Without `data`: the length of a test in which failed units were replaced.
    duration: Option<PositiveTime>,
    /// Use 2r + 1 degrees of freedom for a time-terminated test.
    approximation: Option<Approximation>,
}

impl Method for ExponentialTest {
    const NAME: &'static str = "exponential-test";
    const TITLE: &'static str = "Constant failure rate";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn review(&self, review: &mut Review) {
        let (by_failure, by_time) = (
            ("stop_at_failure", self.stop_at_failure.is_some()),
            ("stop_at_time", self.stop_at_time.is_some()),
        );
        let (total, duration) = (
            ("total_time", self.total_time.is_some()),
            ("duration", self.duration.is_some()),
        );
        let counted = self.plan == Plan::FailureTerminated;
        review.one_of(
            ("data", self.data.is_some()),
            ("failures", self.failures.is_some()),
        );
        review.unused(
            &[("approximation", counted && self.approximation.is_some())],
            "in a failure-terminated test, whose bounds are exact",
        );
        if self.data.is_some() {
            let (needed, other) = if counted {
                (by_failure, by_time)
            } else {
                (by_time, by_failure)
            };
            review.unused(&[total, duration, other], "with `data` under this `plan`");
            if !needed.1 {
                review.object(
                    "plan",
                    format!("this `plan` needs `{}`", needed.0),
                    "add it",
                );
            }
            return;
        }
        review.unused(
            &[by_failure, by_time, ("pick", self.pick.is_some())],
            "without `data`",
        );
        review.one_of(total, duration);
        if duration.1 && self.units.is_none() {
            review.object(
                "duration",
                "`duration` needs `units`",
                "add the number of places on test",
            );
        }
        if counted && self.failures == Some(0) {
            review.object(
                "failures",
                "a test cannot have stopped at failure 0",
                "use `plan = \"time-terminated\"`",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let by_places = self
            .duration
            .zip(self.units)
            .map(|(duration, units)| duration.0 * units as f64);
        let (failures, total, units) = match cx.optional(&self.data)? {
            Some(data) => self.totals(&data.rows, cx)?,
            None => (
                self.failures.unwrap_or(0) as f64,
                self.total_time
                    .map(|time| time.0)
                    .or(by_places)
                    .unwrap_or(f64::NAN),
                self.units.map(|units| units as f64),
            ),
        };
        let (stop, freedom) = match (self.plan, self.approximation) {
            (Plan::FailureTerminated, _) => (Stop::Failure, "2r"),
            (_, None) => (Stop::Time, "2r + 2"),
            (_, Some(Approximation::Cox)) => (Stop::TimeByCox, "2r + 1"),
        };
        let mut model = KnownShape::new(1.0, total, failures, stop, cx.seed);
        model.units = units;
        let mean = model.scale(cx.level());
        let rate = mean.map_falling(f64::recip);
        out.field("plan", self.plan);
        out.count("failures", failures);
        out.field("total_time", total);
        out.parameters(&[Parameter::new(
            "rate",
            rate,
            rate.estimate / failures.sqrt(),
        )]);
        let per = Some(cx.wording.unit.label())
            .filter(|unit| !unit.is_empty())
            .map_or_else(String::new, |unit| format!(" (1/{unit})"));
        let most = format!(
            " The failure rate{per} is then at most {}.",
            Measure::Number.shown(rate.upper, Rounding::Up, 0)
        );
        out.headline(cx.wording.sentence("The mean life", Measure::Time, mean) + &most);
        out.remark(format!(
            "The test had {} in a total time of {}.",
            plural(failures, "failure"),
            cx.wording.time(total)
        ));
        out.explanation = Explanation {
            text: format!(
                "A {} test of r failures in a total time τ. Without a failure there is a bound and no estimate.",
                key_of(self.plan)
            ),
            formula: format!("rate = r/τ,  upper bound = χ²(γ; {freedom}) / 2τ"),
            assumptions: "The failure rate is constant: no early failures and no wear-out.",
            reference: crate::method::SHI_2008,
        };
        cx.model(model)
    }
}

impl ExponentialTest {
    /// The rows on test, with the counts that were taken of each.
    fn picked(&self, rows: &[Observation], cx: &Context) -> Result<Vec<Observation>, NoEstimate> {
        let mut left: f64 = rows.iter().map(|row| row.count).sum();
        let mut wanted = self.units.map_or(left, |units| units as f64);
        let random = self.pick == Some(Pick::Random);
        if wanted > left || (random && left > 1e9) {
            return Err(NoEstimate::unsuitable(format!(
                "The data hold {} times, and {} cannot be picked from them. Lower `units`.",
                count(left),
                count(wanted)
            )));
        }
        let mut stream = cx.seed.named("pick").stream(0);
        let take = |row: &Observation| {
            let before = wanted;
            if random {
                for _ in 0..row.count as u64 {
                    wanted -= f64::from(stream.uniform() * left < wanted);
                    left -= 1.0;
                }
            } else {
                wanted -= row.count.min(wanted);
            }
            (before > wanted).then(|| row.times(before - wanted))
        };
        Ok(rows.iter().filter_map(take).collect())
    }

    /// The failures, the total time and the units.
    fn totals(
        &self,
        rows: &[Observation],
        cx: &Context,
    ) -> Result<(f64, f64, Option<f64>), NoEstimate> {
        let rows = crate::stats::life::lifetimes::canonical(self.picked(rows, cx)?);
        let failures = || rows.iter().filter(|row| row.failed());
        let mut seen = 0.0;
        let at_failure = self.stop_at_failure.and_then(|last| {
            failures().find(|row| {
                seen += row.count;
                seen >= last as f64
            })
        });
        let stop = self.stop_at_time.map(|time| time.0).or(at_failure.map(|row| row.lower)).ok_or_else(|| {
            NoEstimate::unsuitable(format!(
                "Only {} of the units on test failed. Lower `stop_at_failure`, or raise `units`.",
                count(Tally::of(&rows).failures)
            ))
        })?;
        let total: f64 = rows.iter().map(|row| row.count * row.lower.min(stop)).sum();
        if !is_plain(&rows) || total <= 0.0 {
            return Err(NoEstimate::unsuitable(
                "This test needs exact times of units watched from new. Use `life-fit` with the exponential distribution.",
            ));
        }
        let failed = self.stop_at_failure.map_or_else(
            || Tally::of(failures().filter(|row| row.lower <= stop)).failures,
            |last| last as f64,
        );
        Ok((failed, total, Some(Tally::of(&rows).units())))
    }
}
