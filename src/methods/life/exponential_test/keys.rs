//! The keys of `exponential-test`.

use crate::method::prelude::*;
use crate::method::stress::StressKeys;
use crate::stats::life::known_shape::Stop;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Plan {
    FailureTerminated,
    TimeTerminated,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Pick {
    #[default]
    First,
    Random,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Approximation {
    Cox,
}

/// Estimates a constant failure rate with chi-squared bounds, from lifetimes or from a test's
/// totals.
#[derive(Deserialize, JsonSchema)]
pub struct ExponentialTest {
    /// How the test was stopped.
    pub(super) plan: Plan,
    /// Lifetimes to take the test's units from.
    pub(super) data: Option<Named<Lifetimes>>,
    /// With `data`, how many rows to take (default: all); with `duration`, the places on test.
    #[schemars(range(min = 1, max = 1e12))]
    pub(super) units: Option<u64>,
    /// Which rows to take. Default: `first`.
    pub(super) pick: Option<Pick>,
    /// Stop at this failure.
    #[schemars(range(min = 1))]
    pub(super) stop_at_failure: Option<u64>,
    /// Stop at this time.
    pub(super) stop_at_time: Option<PositiveTime>,
    /// Without `data`: the number of failures.
    #[schemars(range(max = 1e12))]
    pub(super) failures: Option<u64>,
    /// Without `data`: the time on test of all units together.
    pub(super) total_time: Option<PositiveTime>,
    /// Without `data`: the length of a test in which failed units were replaced.
    pub(super) duration: Option<PositiveTime>,
    /// Use 2r + 1 degrees of freedom for a time-terminated test.
    pub(super) approximation: Option<Approximation>,
    #[serde(flatten)]
    pub(super) stress: StressKeys,
}

impl ExponentialTest {
    pub(super) fn review_keys(&self, review: &mut Review) {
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

    pub(super) fn stop(&self) -> Stop {
        match (self.plan, self.approximation) {
            (Plan::FailureTerminated, _) => Stop::Failure,
            (Plan::TimeTerminated, None) => Stop::Time,
            (Plan::TimeTerminated, Some(Approximation::Cox)) => Stop::TimeByCox,
        }
    }
}
