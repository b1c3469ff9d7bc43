//! `exponential-test`: a constant failure rate from a test stopped at a failure or at a time.

use crate::findings::ModelAnswers;
use crate::method::assumed_form;
use crate::method::prelude::*;
use crate::method::stress::{Assumed, KnownFound, Levels, StressKeys, Stressed};
use crate::stats::life::known_shape::{KnownShape, Stop};
use crate::stats::life::lifetimes::{Observation, Tally, canonical, is_plain};
use crate::stats::life::model::SharedModel;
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
    #[serde(flatten)]
    stress: StressKeys,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    plan: Plan,
    failures: u64,
    /// The time on test of all units together.
    total_time: f64,
    /// With `stress`: the time in use that this stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    equivalent_time: Option<f64>,
    parameters: Parameters,
    #[serde(flatten)]
    stress: KnownFound<ModelAnswers>,
}

/// The test as it was run.
pub struct Run {
    /// One for each row of the data, with the count that was taken of it. A test that is known by
    /// its totals has one, of all its time.
    rows: Vec<Observation>,
    failures: f64,
    units: Option<f64>,
    levels: Levels,
}

impl Method for ExponentialTest {
    const NAME: &'static str = "exponential-test";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "distribution-fit",
        "unit-differences",
        "lack-of-fit",
        "stress-range",
        "stress-direction",
        "schedule-times",
    ];

    type Found = Found;
    type Workings<'a> = Run;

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

    fn stresses(&self) -> Option<Stressed<'_>> {
        let data = self.data.as_ref().map(|data| data.name.as_str());
        Some(Stressed {
            keys: &self.stress,
            data,
            estimates: false,
        })
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let data = cx.optional(&self.data)?;
        let mut checks = Checks::new();
        let run = match data {
            Some(data) => {
                let run = self.run_of(data, cx.seed)?;
                self.check_data(data, &run, cx, &mut checks)?;
                run
            }
            None => self.stated_run()?,
        };

        let model = self.model(&run, &run.levels, data, cx.seed);
        let rate = model.scale(cx.level()).map_falling(f64::recip);
        let error = rate.estimate / run.failures.sqrt();
        let equivalent_time = run.levels.has_stress().then_some(model.exposure);

        let model: SharedModel = Arc::new(model);
        let refit = |varied: &Levels| -> Result<SharedModel, Failure> {
            Ok(Arc::new(self.model(&run, varied, data, cx.seed)))
        };
        let assumed = Assumed::of_model(&run.levels, &model, refit, cx);
        let found = Found {
            plan: self.plan,
            failures: whole(run.failures),
            total_time: total_time(&run.rows),
            equivalent_time,
            parameters: Parameters(vec![Parameter::new("rate", rate, error)]),
            stress: KnownFound::new(&run.levels, &run.rows, assumed, cx, &mut checks),
        };

        let product = run.levels.hand_on(model, cx)?;
        Ok(Estimated::new(found, run).checked(checks).giving(product))
    }

    fn present(&self, found: &Found, run: &Run, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        page.leads_with_rate = true;

        let time = wording.time(found.total_time);
        page.remark(say!(
            exponential_test::totals,
            failures = count(found.failures),
            time
        ));
        if let Some((units, duration)) = self.units.zip(self.duration) {
            page.remark(say!(
                exponential_test::places,
                units = count(units),
                duration = wording.stated_time(duration.0)
            ));
        } else if let Some(units) = run.units.filter(|_| run.levels.has_stress()) {
            page.remark(say!(exponential_test::units, units = count(units)));
        }
        if let Some(time) = found.equivalent_time {
            page.remark(say!(
                exponential_test::equivalent_time,
                time = wording.time(time)
            ));
        }
        page.parameters(&found.parameters);
        found.stress.present(&run.levels, &run.rows, wording, page);

        let freedom = match self.stop() {
            Stop::Failure => "2r",
            Stop::Time => "2r + 2",
            Stop::TimeByCox => "2r + 1",
        };
        page.explanation = Explanation {
            text: say!(exponential_test::method, plan = choice(found.plan)),
            formula: say!(exponential_test::formula, freedom),
            assumptions: say!(exponential_test::assumptions).then(run.levels.assumptions()),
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

/// Summed in canonical order, so that it does not depend on that of the rows.
fn total_time(rows: &[Observation]) -> f64 {
    let rows = on_test(rows);
    rows.iter().map(|row| row.count * row.lower).sum()
}

/// The rows of which any unit was taken, in canonical order.
fn on_test(rows: &[Observation]) -> Vec<Observation> {
    canonical(rows.iter().filter(|row| row.count > 0.0).copied().collect())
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
        if self.total_time.is_some() && self.stress.is_changing() {
            review.object(
                "total_time",
                say!(exponential_test::schedule_needs_duration),
            );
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

    fn stated_run(&self) -> Result<Run, Failure> {
        let units = self.units.map(|units| units as f64);
        let row = match (self.total_time, self.duration, units) {
            (Some(total), ..) => Observation::survivor(total.0),
            (None, Some(duration), Some(places)) => Observation::survivor(duration.0).times(places),
            _ => Observation::survivor(f64::NAN),
        };

        Ok(Run {
            levels: Levels::without_data(&self.stress, row.lower)?,
            rows: vec![row],
            failures: self.failures.unwrap_or(0) as f64,
            units,
        })
    }

    fn run_of(&self, data: &Lifetimes, seed: Seed) -> Result<Run, Failure> {
        let picked = self.picked(&data.rows, seed)?;
        let taken = on_test(&picked);
        let stop = self.stopping_time(&taken)?;

        let rows = stopped_at(picked, stop);
        if !is_plain(&taken) || total_time(&rows) <= 0.0 {
            return Err(Failure::unsuitable(say!(
                exponential_test::needs_exact_times
            )));
        }
        Ok(Run {
            failures: self
                .stop_at_failure
                .map_or(Tally::of(&rows).failures, |last| last as f64),
            units: Some(Tally::of(&taken).units()),
            levels: Levels::new(&self.stress, &data.columns, &rows)?,
            rows,
        })
    }

    fn check_data(
        &self,
        data: &Lifetimes,
        run: &Run,
        cx: &Context,
        checks: &mut Checks,
    ) -> Result<(), Failure> {
        if self.units.is_some() && data.owners.as_ref().is_some_and(|owners| owners.differ) {
            let message = say!(exponential_test::sample_of_unlike_units);
            checks.insert("unit-differences", Check::warn(message));
        }
        run.levels.check_known_laws(&run.rows, Some(1.0), checks)?;

        let ages = on_test(&run.levels.in_use(&run.rows, &[]));
        checks.insert(assumed_form::NAME, assumed_form::constant_rate(&ages, cx));
        Ok(())
    }

    /// `levels` are the run's own, or a variation of them.
    fn model(
        &self,
        run: &Run,
        levels: &Levels,
        data: Option<&Lifetimes>,
        seed: Seed,
    ) -> KnownShape {
        let ages = levels.in_use(&run.rows, &[]);
        let mut model = KnownShape::new(1.0, total_time(&ages), run.failures, self.stop(), seed);
        model.units = run.units;

        // A sample of a set size is the standards' test, and keeps the bounds of their tables.
        if let Some(data) = data.filter(|_| self.units.is_none()) {
            model.dispersion = data.dispersion(&ages, |time| time);
        }
        model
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
}
