//! The keys of `test-plan`.

use crate::method::prelude::*;
use crate::method::stress::StressKeys;

/// The size of a test that demonstrates a reliability, or a mean life, at the step's confidence.
#[derive(Deserialize, JsonSchema)]
pub struct TestPlan {
    /// The reliability to be shown.
    pub(super) reliability: Option<Fraction>,
    /// The time at which it must hold.
    pub(super) time: Option<PositiveTime>,
    /// The mean life (MTBF) to be shown under a constant failure rate, in place of those two.
    pub(super) mean_life: Option<PositiveTime>,
    /// The mean life of a product that ought to pass.
    pub(super) good_mean_life: Option<PositiveTime>,
    /// The most that so good a product's chance of failing the test may be; `failures` is then
    /// found.
    pub(super) producer_risk: Option<Fraction>,
    /// The Weibull shape, which trades duration against units. Default: 1.
    pub(super) shape: Option<Positive>,
    /// The most failures with which the test is passed. Default: 0.
    #[schemars(range(max = 1e9))]
    pub(super) failures: Option<u64>,
    /// The number of units; the duration is then found.
    #[schemars(range(min = 1, max = 1e12))]
    pub(super) units: Option<u64>,
    /// How long each unit is tested; the number of units is then found.
    pub(super) duration: Option<PositiveTime>,
    #[serde(flatten)]
    pub(super) stress: StressKeys,
}

impl TestPlan {
    pub(super) fn shape(&self) -> f64 {
        self.shape.map_or(1.0, |shape| shape.0)
    }

    /// The duration, as the study stated it or else rounded up.
    pub(super) fn length(&self, duration: f64, wording: &Wording) -> Text {
        match self.duration {
            Some(_) => wording.stated_time(duration),
            None => wording.value(Measure::Time, duration, Rounding::Up),
        }
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        let has_reliability = self.reliability.is_some();
        review.one_of(
            ("mean_life", self.mean_life.is_some()),
            ("reliability", has_reliability),
        );

        match self.mean_life {
            Some(mean_life) if !has_reliability => self.review_mean(mean_life.0, review),
            None if has_reliability => self.review_reliability(review),
            _ => {}
        }
    }

    fn review_size(&self, review: &mut Review) {
        review.one_of(
            ("units", self.units.is_some()),
            ("duration", self.duration.is_some()),
        );
    }

    fn review_reliability(&self, review: &mut Review) {
        if self.time.is_none() {
            review.object("reliability", say!(test_plan::needs_time));
        }
        let surplus = [
            ("good_mean_life", self.good_mean_life.is_some()),
            ("producer_risk", self.producer_risk.is_some()),
        ];
        review.unused(&surplus, |key| say!(test_plan::only_for_mean, key));

        self.review_size(review);
        if self
            .units
            .is_some_and(|units| units <= self.failures.unwrap_or(0))
        {
            review.object("units", say!(test_plan::all_may_fail));
        }
    }

    fn review_mean(&self, mean_life: f64, review: &mut Review) {
        let surplus = [
            ("time", self.time.is_some()),
            ("shape", self.shape() != 1.0),
        ];
        review.unused(&surplus, |key| say!(test_plan::not_for_mean, key));

        // A total time is enough, unless the stress depends on the time of each unit.
        if (self.units.is_some() && self.duration.is_some()) || self.stress.is_changing() {
            self.review_size(review);
        }

        if self.good_mean_life.is_some_and(|good| good.0 <= mean_life) {
            review.object("good_mean_life", say!(test_plan::good_is_no_better));
        }
        if self.producer_risk.is_some() {
            if self.good_mean_life.is_none() {
                review.object("producer_risk", say!(test_plan::risk_needs_good));
            }
            let failures = ("failures", self.failures.is_some());
            review.unused(&[failures], |_| say!(test_plan::risk_sets_failures));
        }
    }
}
