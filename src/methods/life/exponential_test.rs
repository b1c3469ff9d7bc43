//! `exponential-test`: a constant failure rate from a test stopped at a failure or at a time.

use crate::method::assumed_form;
use crate::method::prelude::*;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::life::known_shape::{KnownShape, Stop};
use crate::stats::life::lifetimes::{Observation, Tally, canonical, is_plain};
use crate::stats::numeric::random::Seed;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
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

/// Estimates a constant failure rate with chi-squared bounds, from lifetimes or from a test's
/// totals.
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

#[derive(Serialize, JsonSchema)]
pub struct Found {
    plan: Plan,
    failures: u64,
    /// The time on test of all units together.
    total_time: f64,
    parameters: Parameters,
}

struct Totals {
    failures: f64,
    time: f64,
    units: Option<f64>,
}

impl Method for ExponentialTest {
    const NAME: &'static str = "exponential-test";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &["distribution-fit", "unit-differences"];

    type Found = Found;
    /// The mean life.
    type Workings<'a> = Estimate;

    fn title() -> Text {
        say!(exponential_test::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("data", self.data.is_some()),
            ("failures", self.failures.is_some()),
        );
        if self.plan == Plan::FailureTerminated {
            let approximation = ("approximation", self.approximation.is_some());
            review.unused(&[approximation], |key| {
                say!(exponential_test::unused_when_exact, key)
            });
        }

        if self.data.is_some() {
            self.review_with_data(review);
        } else {
            self.review_totals(review);
        }
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let mut checks = Checks::new();
        let mut dispersion = Dispersion::NONE;
        let totals = match cx.optional(&self.data)? {
            Some(data) => {
                let picked = self.picked(&data.rows, cx.seed)?;
                let on_test = canonical(
                    picked
                        .iter()
                        .filter(|row| row.count > 0.0)
                        .copied()
                        .collect(),
                );
                let stop = self.stopping_time(&on_test)?;
                let totals = self.totals_of(&on_test, stop)?;

                // A sample of a set size is the standards' test, and keeps the bounds of their
                // tables.
                if self.units.is_none() {
                    dispersion = data.dispersion(&stopped_at(picked, stop), |time| time);
                } else if data.owners.as_ref().is_some_and(|owners| owners.differ) {
                    let message = say!(exponential_test::sample_of_unlike_units);
                    checks.insert("unit-differences", Check::warn(message));
                }
                let form = assumed_form::constant_rate(&stopped_at(on_test, stop), cx);
                checks.insert(assumed_form::NAME, form);
                totals
            }
            None => self.stated_totals(),
        };

        let mut model = KnownShape::new(1.0, totals.time, totals.failures, self.stop(), cx.seed);
        model.units = totals.units;
        model.dispersion = dispersion;
        let mean = model.scale(cx.level());
        let rate = mean.map_falling(f64::recip);
        let error = rate.estimate / totals.failures.sqrt();

        let found = Found {
            plan: self.plan,
            failures: whole(totals.failures),
            total_time: totals.time,
            parameters: Parameters(vec![Parameter::new("rate", rate, error)]),
        };
        Ok(Estimated::new(found, mean)
            .checked(checks)
            .giving(cx.model(Arc::new(model))?))
    }

    fn present(&self, found: &Found, mean: &Estimate, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        let unit = wording.unit.label();
        let most = Measure::Number.show(mean.lower.recip(), Rounding::Up);
        let rate = say!(
            exponential_test::rate,
            has_unit = !unit.is_empty(),
            unit,
            most
        );
        page.headline(
            wording
                .sentence(say!(answers::mean_life), Measure::Time, *mean)
                .then(rate),
        );

        let time = wording.time(found.total_time);
        page.remark(say!(
            exponential_test::totals,
            failures = count(found.failures),
            time
        ));
        page.parameters(&found.parameters);

        let freedom = match self.stop() {
            Stop::Failure => "2r",
            Stop::Time => "2r + 2",
            Stop::TimeByCox => "2r + 1",
        };
        page.explanation = Explanation {
            text: say!(exponential_test::method, plan = choice(found.plan)),
            formula: say!(exponential_test::formula, freedom),
            assumptions: say!(exponential_test::assumptions),
            reference: say!(reference::shi_2008),
        };
    }
}

/// The rows as a test that ended at `stop` saw them.
fn stopped_at(mut rows: Vec<Observation>, stop: f64) -> Vec<Observation> {
    for row in rows.iter_mut().filter(|row| row.lower > stop) {
        *row = Observation::survivor(stop).times(row.count);
    }
    rows
}

impl ExponentialTest {
    fn review_with_data(&self, review: &mut Review) {
        let by_failure = ("stop_at_failure", self.stop_at_failure.is_some());
        let by_time = ("stop_at_time", self.stop_at_time.is_some());
        let ((needed, is_given), other) = match self.plan {
            Plan::FailureTerminated => (by_failure, by_time),
            Plan::TimeTerminated => (by_time, by_failure),
        };

        let surplus = [
            ("total_time", self.total_time.is_some()),
            ("duration", self.duration.is_some()),
            other,
        ];
        review.unused(&surplus, |key| {
            say!(exponential_test::unused_with_data, key)
        });
        if !is_given {
            review.object("plan", say!(exponential_test::plan_needs, key = needed));
        }
    }

    fn review_totals(&self, review: &mut Review) {
        let surplus = [
            ("stop_at_failure", self.stop_at_failure.is_some()),
            ("stop_at_time", self.stop_at_time.is_some()),
            ("pick", self.pick.is_some()),
        ];
        review.unused(&surplus, |key| {
            say!(exponential_test::unused_without_data, key)
        });
        review.one_of(
            ("total_time", self.total_time.is_some()),
            ("duration", self.duration.is_some()),
        );

        if self.duration.is_some() && self.units.is_none() {
            review.object("duration", say!(exponential_test::duration_needs_units));
        }
        if self.plan == Plan::FailureTerminated && self.failures == Some(0) {
            review.object("failures", say!(exponential_test::stopped_at_none));
        }
    }

    fn stop(&self) -> Stop {
        match (self.plan, self.approximation) {
            (Plan::FailureTerminated, _) => Stop::Failure,
            (Plan::TimeTerminated, None) => Stop::Time,
            (Plan::TimeTerminated, Some(Approximation::Cox)) => Stop::TimeByCox,
        }
    }

    fn stated_totals(&self) -> Totals {
        let units = self.units.map(|units| units as f64);
        let time = match (self.total_time, self.duration, units) {
            (Some(total), ..) => total.0,
            (None, Some(duration), Some(places)) => duration.0 * places,
            _ => f64::NAN,
        };

        Totals {
            failures: self.failures.unwrap_or(0) as f64,
            time,
            units,
        }
    }

    /// Each row, with the count that was taken of it.
    fn picked(&self, rows: &[Observation], seed: Seed) -> Result<Vec<Observation>, Failure> {
        const MOST_TO_DRAW_FROM: f64 = 1e9;

        let mut left: f64 = rows.iter().map(|row| row.count).sum();
        let mut wanted = self.units.map_or(left, |units| units as f64);
        let at_random = self.pick == Some(Pick::Random);
        if wanted > left || (at_random && left > MOST_TO_DRAW_FROM) {
            let message = say!(
                exponential_test::cannot_pick,
                held = count(left),
                wanted = count(wanted)
            );
            return Err(Failure::unsuitable(message));
        }

        let mut stream = seed.named("pick").stream(0);
        let mut picked = Vec::new();
        for row in rows {
            let before = wanted;
            if at_random {
                // Selection sampling: each unit is taken with the chance wanted/left.
                for _ in 0..row.count as u64 {
                    wanted -= f64::from(stream.uniform() * left < wanted);
                    left -= 1.0;
                }
            } else {
                wanted -= row.count.min(wanted);
            }

            picked.push(row.times(before - wanted));
        }
        Ok(picked)
    }

    /// `rows` are in canonical order.
    fn stopping_time(&self, rows: &[Observation]) -> Result<f64, Failure> {
        if let Some(time) = self.stop_at_time {
            return Ok(time.0);
        }

        let mut failed = 0.0;
        for row in rows.iter().filter(|row| row.failed()) {
            failed += row.count;
            if self
                .stop_at_failure
                .is_some_and(|last| failed >= last as f64)
            {
                return Ok(row.lower);
            }
        }
        Err(Failure::unsuitable(say!(
            exponential_test::too_few_failed,
            failed = count(failed)
        )))
    }

    fn totals_of(&self, rows: &[Observation], stop: f64) -> Result<Totals, Failure> {
        let time: f64 = rows.iter().map(|row| row.count * row.lower.min(stop)).sum();
        if !is_plain(rows) || time <= 0.0 {
            return Err(Failure::unsuitable(say!(
                exponential_test::needs_exact_times
            )));
        }

        let failures = match self.stop_at_failure {
            Some(last) => last as f64,
            None => Tally::of(rows.iter().filter(|row| row.lower <= stop)).failures,
        };
        Ok(Totals {
            failures,
            time,
            units: Some(Tally::of(rows).units()),
        })
    }
}
