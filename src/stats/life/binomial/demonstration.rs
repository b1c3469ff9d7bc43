//! The size and length of a test that demonstrates a reliability.
//!
//! Lives are Weibull of known shape, so R(duration) = R(time)^((duration/time)^shape). The test
//! shows the reliability if a product that only just has it passes with a chance of 1 − level.

use crate::stats::inference::estimate::Level;
use crate::stats::numeric::roots::least_count;
use crate::stats::numeric::special::{beta_cdf, beta_quantile};

/// A test that shows `reliability` at `time` if no more than `failures` units fail.
#[derive(Debug, Clone, Copy)]
pub struct Demonstration {
    pub reliability: f64,
    pub time: f64,
    pub shape: f64,
    pub failures: f64,
    pub level: Level,
}

impl Demonstration {
    /// A plan that needs more has no sensible size.
    pub const MOST_UNITS: f64 = 1e12;

    /// The chance of passing for a product whose R(time) is `reliability`.
    pub fn chance_of_passing(&self, reliability: f64, units: f64, duration: f64) -> f64 {
        let hazard_ratio = (duration / self.time).powf(self.shape);
        let failing = -(reliability.ln() * hazard_ratio).exp_m1();

        if self.failures == 0.0 {
            return (units * (-failing).ln_1p()).exp();
        }
        1.0 - beta_cdf(failing, self.failures + 1.0, units - self.failures)
    }

    /// The fewest units that will do, if any sensible number does.
    pub fn units(&self, duration: f64) -> Option<f64> {
        // A plan that meets the risk exactly must not be lost to rounding.
        let risk = (1.0 - self.level.0) * (1.0 + 1e-12);
        let suffice = |units| self.chance_of_passing(self.reliability, units, duration) <= risk;

        least_count(self.failures + 1.0, Self::MOST_UNITS, suffice)
    }

    /// The shortest test that will do.
    pub fn duration(&self, units: f64) -> f64 {
        let failing = beta_quantile(self.level.0, self.failures + 1.0, units - self.failures);
        let hazard_ratio = (-failing).ln_1p() / self.reliability.ln();

        self.time * hazard_ratio.powf(1.0 / self.shape)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    fn plan(failures: f64) -> Demonstration {
        Demonstration {
            reliability: 0.9,
            time: 100.0,
            shape: 2.0,
            failures,
            level: Level(0.9),
        }
    }

    #[test]
    fn the_success_run_needs_22_units() {
        // ln 0.1/ln 0.9 = 21.85, and twice the time is four times the hazard: 5.46.
        assert_eq!(plan(0.0).units(100.0), Some(22.0));
        assert_eq!(plan(0.0).units(200.0), Some(6.0));
        assert_eq!(plan(0.0).units(1e-6), None);
    }

    #[test]
    fn one_allowed_failure_needs_38() {
        // 0.9ⁿ + n·0.1·0.9ⁿ⁻¹ is 0.1036 at 37 and 0.0953 at 38.
        let chance = 0.9f64.powi(38) + 3.8 * 0.9f64.powi(37);

        assert_close(plan(1.0).chance_of_passing(0.9, 38.0, 100.0), chance, 1e-11);
        assert_eq!(plan(1.0).units(100.0), Some(38.0));
    }

    #[test]
    fn a_risk_that_is_met_exactly_needs_no_further_unit() {
        let exact = Demonstration {
            level: Level(1.0 - 0.9 * 0.9 * 0.9),
            ..plan(0.0)
        };
        assert_eq!(exact.units(100.0), Some(3.0));
    }

    #[test]
    fn the_duration_leaves_just_the_risk() {
        for failures in [0.0, 1.0, 4.0] {
            let duration = plan(failures).duration(12.0);
            let chance = plan(failures).chance_of_passing(0.9, 12.0, duration);
            assert_close(chance, 0.1, 1e-10);
        }
    }
}
