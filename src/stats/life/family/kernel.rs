//! The standard distributions of z.
//!
//! | kernel   | R(z)       | density         |
//! |----------|------------|-----------------|
//! | extreme  | exp(−eᶻ)   | exp(z − eᶻ)     |
//! | normal   | Φ(−z)      | φ(z)            |
//! | logistic | 1/(1 + eᶻ) | eᶻ/(1 + eᶻ)²    |

use crate::stats::numeric::roots::rising_root;
use crate::stats::numeric::special::{
    LN_SQRT_TAU, logistic, mills_ratio, normal_cdf, normal_density, normal_quantile,
};
use std::f64::consts::LN_2;

/// The logarithm of a density or a tail at z, with its first two derivatives.
pub type LogTerm = (f64, f64, f64);

/// A standard distribution. All three have log-concave densities, which the solver relies on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kernel {
    /// The smallest extreme value.
    Extreme,
    Normal,
    Logistic,
}

impl Kernel {
    #[inline(always)]
    pub fn log_density(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme => {
                let hazard = z.exp();
                (z - hazard, 1.0 - hazard, -hazard)
            }
            Self::Normal => (-0.5 * z * z - LN_SQRT_TAU, -z, -1.0),
            Self::Logistic => {
                // The density is eᶻ·R².
                let (value, slope, bend) = logistic_log_survival(z);
                (z + 2.0 * value, 1.0 + 2.0 * slope, 2.0 * bend)
            }
        }
    }

    #[inline(always)]
    pub fn log_survival(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme => {
                let hazard = z.exp();
                (-hazard, -hazard, -hazard)
            }
            Self::Normal => normal_log_survival(z),
            Self::Logistic => logistic_log_survival(z),
        }
    }

    pub fn log_cdf(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme => extreme_log_cdf(z),
            Self::Normal | Self::Logistic => {
                // By symmetry F(z) = R(−z).
                let (value, slope, bend) = self.log_survival(-z);
                (value, -slope, bend)
            }
        }
    }

    /// ln(F(high) − F(low)), from whichever tail loses no digits.
    pub fn log_between(self, low: f64, high: f64) -> f64 {
        let ((larger, ..), (smaller, ..)) = if low > 0.0 {
            (self.log_survival(low), self.log_survival(high))
        } else {
            (self.log_cdf(high), self.log_cdf(low))
        };

        larger + ln_one_minus_exp(smaller - larger)
    }

    pub fn survival(self, z: f64) -> f64 {
        match self {
            Self::Extreme => (-z.exp()).exp(),
            Self::Normal => normal_cdf(-z),
            Self::Logistic => logistic(-z),
        }
    }

    /// ln(density/R), which rises with z.
    pub fn log_hazard(self, z: f64) -> f64 {
        self.log_hazard_term(z).0
    }

    /// The same with its derivatives, in forms that do not cancel in the upper tail.
    pub fn log_hazard_term(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme => (z, 1.0, 0.0),
            Self::Normal => {
                let (ln_surviving, slope, bend) = normal_log_survival(z);
                let value = if z < 0.0 {
                    self.log_density(z).0 - ln_surviving
                } else {
                    (-slope).ln()
                };
                (value, -z - slope, -1.0 - bend)
            }
            Self::Logistic => self.log_cdf(z),
        }
    }

    /// The inverse of [`Self::log_hazard`]; NaN above all that the hazard reaches.
    pub fn at_log_hazard(self, ln_hazard: f64) -> f64 {
        match self {
            Self::Extreme => ln_hazard,
            Self::Normal => rising_root(|z| self.log_hazard(z) - ln_hazard, 0.0, 1.0, 1e6),
            Self::Logistic => ln_hazard - (-ln_hazard.exp_m1()).ln(),
        }
    }

    /// The z below which `fraction` of the units fail.
    pub fn quantile(self, fraction: f64) -> f64 {
        match self {
            Self::Extreme => (-(-fraction).ln_1p()).ln(),
            Self::Normal => normal_quantile(fraction),
            Self::Logistic => fraction.ln() - (-fraction).ln_1p(),
        }
    }

    /// The z at which the cumulative hazard −ln R reaches `hazard`.
    #[inline]
    pub fn at_hazard(self, hazard: f64) -> f64 {
        match self {
            Self::Extreme => hazard.ln(),
            // The smaller of F and R holds more digits.
            Self::Normal if hazard < LN_2 => normal_quantile(-(-hazard).exp_m1()),
            Self::Normal => -normal_quantile((-hazard).exp()),
            Self::Logistic => hazard.exp_m1().ln(),
        }
    }

    pub fn at_reliability(self, reliability: f64) -> f64 {
        self.at_hazard(-reliability.ln())
    }
}

#[inline(always)]
fn normal_log_survival(z: f64) -> LogTerm {
    let (value, hazard) = if z < 0.0 {
        let density = normal_density(z);
        let failed = density * mills_ratio(-z);
        ((-failed).ln_1p(), density / (1.0 - failed))
    } else {
        // R = φ·M would underflow far out, where the sum of the logarithms does not.
        let ratio = mills_ratio(z);
        (ratio.ln() - 0.5 * z * z - LN_SQRT_TAU, 1.0 / ratio)
    };

    (value, -hazard, hazard * (z - hazard))
}

#[inline(always)]
fn logistic_log_survival(z: f64) -> LogTerm {
    // The odds of the smaller tail against the larger one cannot overflow.
    let odds = (-z.abs()).exp();
    let larger = 1.0 / (1.0 + odds);
    let smaller = odds * larger;
    let failed = if z > 0.0 { larger } else { smaller };

    (-z.max(0.0) - odds.ln_1p(), -failed, -smaller * larger)
}

fn extreme_log_cdf(z: f64) -> LogTerm {
    /// Below this, ln F = z − eᶻ/2 to rounding, which holds even where eᶻ underflows.
    const SERIES_BELOW: f64 = -30.0;
    /// Above this, R is below 1e-288 and exp(eᶻ) is about to overflow.
    const CERTAIN_ABOVE: f64 = 6.5;

    if z > CERTAIN_ABOVE {
        return (0.0, 0.0, 0.0);
    }
    let hazard = z.exp();
    if z < SERIES_BELOW {
        return (z - 0.5 * hazard, 1.0 - 0.5 * hazard, -0.5 * hazard);
    }

    let slope = hazard / hazard.exp_m1();
    let bend = slope * (1.0 - hazard - slope);
    (ln_one_minus_exp(-hazard), slope, bend)
}

/// ln(1 − eˣ) for x ≤ 0, in whichever form does not cancel.
fn ln_one_minus_exp(x: f64) -> f64 {
    if x > -LN_2 {
        (-x.exp_m1()).ln()
    } else {
        (-x.exp()).ln_1p()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::numeric::grid::spaced;
    use crate::stats::numeric::quadrature::adaptive;

    const KERNELS: [Kernel; 3] = [Kernel::Extreme, Kernel::Normal, Kernel::Logistic];
    const TERMS: [fn(Kernel, f64) -> LogTerm; 4] = [
        Kernel::log_density,
        Kernel::log_survival,
        Kernel::log_cdf,
        Kernel::log_hazard_term,
    ];

    #[test]
    fn slopes_and_bends_are_the_derivatives_and_no_bend_is_upwards() {
        const STEP: f64 = 1e-5;
        for kernel in KERNELS {
            for term in TERMS {
                for z in spaced(-35.0, 8.0, 87) {
                    let (_, slope, bend) = term(kernel, z);
                    let (value_below, slope_below, _) = term(kernel, z - STEP);
                    let (value_above, slope_above, _) = term(kernel, z + STEP);

                    let tolerance = 1e-7 * (1.0 + slope.abs());
                    assert_near(slope, (value_above - value_below) / (2.0 * STEP), tolerance);
                    assert_near(bend, (slope_above - slope_below) / (2.0 * STEP), tolerance);
                    assert!(bend <= 1e-15, "{kernel:?} at {z}");
                }
            }
        }
    }

    #[test]
    fn the_two_tails_make_one() {
        for kernel in KERNELS {
            for z in spaced(-6.0, 3.0, 37) {
                let (ln_surviving, ..) = kernel.log_survival(z);
                let (ln_failed, ..) = kernel.log_cdf(z);

                assert_close(ln_surviving.exp(), kernel.survival(z), 1e-13);
                assert_close(ln_surviving.exp() + ln_failed.exp(), 1.0, 1e-14);
            }
        }
    }

    #[test]
    fn the_density_integrates_to_the_mass_between_even_in_the_tails() {
        for kernel in KERNELS {
            for (low, high) in [(-50.0, -49.9), (-1.0, 2.0), (0.5, 0.501), (6.0, 6.01)] {
                let ln_mass = kernel.log_between(low, high);
                let share = |z: f64| {
                    let (ln_density, ..) = kernel.log_density(z);
                    (ln_density - ln_mass).exp()
                };
                assert_close(adaptive(&share, low, high, 1e-12), 1.0, 1e-10);
            }
        }
    }

    #[test]
    fn an_interval_may_be_open_at_either_end() {
        for kernel in KERNELS {
            let below = kernel.log_between(f64::NEG_INFINITY, 1.0).exp();
            let above = kernel.log_between(1.0, f64::INFINITY).exp();

            assert_close(below, 1.0 - kernel.survival(1.0), 1e-14);
            assert_close(above, kernel.survival(1.0), 1e-14);
        }
    }

    #[test]
    fn quantiles_invert_the_tails() {
        for kernel in KERNELS {
            for share in [1e-200, 1e-12, 0.1, 0.5, 0.9] {
                let (ln_failed, ..) = kernel.log_cdf(kernel.quantile(share));
                assert_close(ln_failed, share.ln(), 1e-12);
                assert_close(kernel.survival(kernel.at_reliability(share)), share, 1e-11);

                let (ln_surviving, ..) = kernel.log_survival(kernel.at_hazard(share));
                assert_close(-ln_surviving, share, 1e-11);

                assert_close(
                    kernel.log_hazard(kernel.at_log_hazard(share.ln())),
                    share.ln(),
                    1e-10,
                );
            }
        }
    }

    #[test]
    fn certainty_lies_at_infinity_and_nan_passes_through() {
        for kernel in KERNELS {
            assert_eq!(kernel.at_reliability(1.0), f64::NEG_INFINITY);
            assert_eq!(kernel.at_reliability(0.0), f64::INFINITY);
            for term in TERMS {
                let (value, ..) = term(kernel, f64::NAN);
                assert!(value.is_nan());
            }
        }
    }
}
