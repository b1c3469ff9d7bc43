//! Which kernel and which scale of time make each family.
//!
//! | kernel   | y = ln t                        | y = t         |
//! |----------|---------------------------------|---------------|
//! | extreme  | Weibull; exponential with σ = 1 | extreme value |
//! | normal   | lognormal                       | normal        |
//! | logistic | loglogistic                     | logistic      |

use super::kernel::Kernel;
use crate::stats::numeric::special::ln_gamma;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use statrs::consts::EULER_MASCHERONI;
use std::f64::consts::PI;

/// A life distribution.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    Weibull,
    Lognormal,
    Exponential,
    Normal,
    Loglogistic,
    Logistic,
    ExtremeValue,
}

impl Family {
    pub const ALL: [Self; 7] = [
        Self::Weibull,
        Self::Lognormal,
        Self::Exponential,
        Self::Normal,
        Self::Loglogistic,
        Self::Logistic,
        Self::ExtremeValue,
    ];

    pub fn kernel(self) -> Kernel {
        match self {
            Self::Weibull | Self::Exponential | Self::ExtremeValue => Kernel::Extreme,
            Self::Lognormal | Self::Normal => Kernel::Normal,
            Self::Loglogistic | Self::Logistic => Kernel::Logistic,
        }
    }

    pub fn has_constant_rate(self, sigma: f64) -> bool {
        matches!(self, Self::Exponential | Self::Weibull) && sigma == 1.0
    }

    pub fn is_logarithmic(self) -> bool {
        match self {
            Self::Weibull | Self::Exponential | Self::Lognormal | Self::Loglogistic => true,
            Self::Normal | Self::Logistic | Self::ExtremeValue => false,
        }
    }

    /// y at a time.
    pub fn transform(self, time: f64) -> f64 {
        if self.is_logarithmic() {
            time.ln()
        } else {
            time
        }
    }

    /// dy/dt at a time.
    pub fn transform_slope(self, time: f64) -> f64 {
        if self.is_logarithmic() {
            time.recip()
        } else {
            1.0
        }
    }

    /// The time at y.
    pub fn time(self, y: f64) -> f64 {
        if self.is_logarithmic() { y.exp() } else { y }
    }

    /// How far the y of the mean life lies above μ.
    pub fn mean_offset(self, sigma: f64) -> f64 {
        match self {
            Self::Weibull | Self::Exponential => ln_gamma(1.0 + sigma),
            Self::Lognormal => sigma * sigma / 2.0,
            // R falls as t^(−1/σ), too slowly to have an area.
            Self::Loglogistic if sigma >= 1.0 => f64::INFINITY,
            Self::Loglogistic => (PI * sigma / (PI * sigma).sin()).ln(),
            Self::Normal | Self::Logistic => 0.0,
            Self::ExtremeValue => -EULER_MASCHERONI * sigma,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::numeric::quadrature::adaptive;

    #[test]
    fn the_mean_life_is_the_first_moment_of_the_density() {
        let (mu, sigma) = (2.0, 0.4);
        for family in Family::ALL {
            let weighted_time = |z: f64| {
                let (ln_density, ..) = family.kernel().log_density(z);
                family.time(mu + sigma * z) * ln_density.exp()
            };
            let moment = adaptive(&weighted_time, -60.0, 60.0, 1e-12);

            assert_close(family.time(mu + family.mean_offset(sigma)), moment, 1e-10);
        }
    }

    #[test]
    fn a_wide_loglogistic_has_no_mean() {
        assert_eq!(Family::Loglogistic.mean_offset(1.0), f64::INFINITY);
        assert_eq!(Family::Loglogistic.mean_offset(2.5), f64::INFINITY);
    }
}
