//! The total time of a test that demonstrates a mean life, where the failure rate is constant.
//!
//! The failures in a total time T are Poisson with the mean T/(mean life).

use crate::stats::inference::estimate::Level;
use crate::stats::numeric::roots::least_count;
use crate::stats::numeric::special::{chi_squared_tail, gamma_quantile};

/// A test that shows `mean_life` if it has no more than `failures`.
#[derive(Debug, Clone, Copy)]
pub struct MeanPlan {
    pub mean_life: f64,
    pub failures: f64,
    pub level: Level,
}

impl MeanPlan {
    /// That at which a product of just that mean life passes with a chance of 1 − level.
    pub fn total_time(&self) -> f64 {
        self.mean_life * gamma_quantile(self.level.0, self.failures + 1.0)
    }

    pub fn chance_of_passing(&self, true_mean: f64) -> f64 {
        chi_squared_tail(
            2.0 * self.total_time() / true_mean,
            2.0 * self.failures + 2.0,
        )
    }

    /// The true mean life of a product that passes with this chance.
    pub fn passing_with(&self, chance: f64) -> f64 {
        self.total_time() / gamma_quantile(1.0 - chance, self.failures + 1.0)
    }

    /// The same with the fewest failures at which a product of the mean life `good` fails the
    /// test no more often than `risk`, if any sensible number will do.
    pub fn fair_to(self, good: f64, risk: f64) -> Option<Self> {
        const MOST_FAILURES: f64 = 1e6;

        let allowing = |failures| Self { failures, ..self };
        let is_fair = |failures| 1.0 - allowing(failures).chance_of_passing(good) <= risk;
        least_count(0.0, MOST_FAILURES, is_fair).map(allowing)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    const NO_FAILURE: MeanPlan = MeanPlan {
        mean_life: 100.0,
        failures: 0.0,
        level: Level(0.9),
    };

    #[test]
    fn without_a_failure_the_chance_of_passing_is_an_exponential() {
        assert_close(NO_FAILURE.total_time(), 100.0 * 10f64.ln(), 1e-10);
        assert_close(NO_FAILURE.chance_of_passing(200.0), 0.1f64.sqrt(), 1e-10);
        assert_close(NO_FAILURE.passing_with(0.1f64.sqrt()), 200.0, 1e-10);
    }

    #[test]
    fn the_fair_plan_is_the_first_within_the_risk() {
        let fair = NO_FAILURE.fair_to(300.0, 0.1).unwrap();
        let shorter = MeanPlan {
            failures: fair.failures - 1.0,
            ..fair
        };

        assert!(fair.chance_of_passing(300.0) >= 0.9 && shorter.chance_of_passing(300.0) < 0.9);
        assert_close(fair.chance_of_passing(100.0), 0.1, 1e-9);
        assert!(NO_FAILURE.fair_to(100.001, 0.1).is_none());
    }
}
