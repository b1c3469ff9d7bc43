//! The seven life distributions. In each, (y − μ)/σ follows a fixed kernel, where y is ln t or t itself.

use crate::stats::numeric::special::{
    LN_SQRT_TAU, ln_gamma, logistic, mills_ratio, normal_cdf, normal_density, normal_quantile,
};
use statrs::consts::EULER_MASCHERONI;
use std::f64::consts::{LN_2, PI};

/// The logarithm of a density or a tail at z, with its first two derivatives.
pub type LogTerm = (f64, f64, f64);

/// A standard distribution. All three have log-concave densities, which the solver relies on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kernel {
    /// The smallest extreme value: F(z) = 1 − exp(−eᶻ).
    Extreme,
    Normal,
    Logistic,
}

impl Kernel {
    #[inline(always)]
    pub fn log_density(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme => {
                let e = z.exp();
                (z - e, 1.0 - e, -e)
            }
            Self::Normal => (-0.5 * z * z - LN_SQRT_TAU, -z, -1.0),
            Self::Logistic => {
                let (value, slope, bend) = self.log_survival(z);
                (z + 2.0 * value, 1.0 + 2.0 * slope, 2.0 * bend)
            }
        }
    }

    #[inline(always)]
    pub fn log_survival(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme => {
                let e = z.exp();
                (-e, -e, -e)
            }
            Self::Normal => {
                let (value, hazard) = if z < 0.0 {
                    let density = normal_density(z);
                    let failed = density * mills_ratio(-z);
                    ((-failed).ln_1p(), density / (1.0 - failed))
                } else {
                    let ratio = mills_ratio(z);
                    (ratio.ln() - 0.5 * z * z - LN_SQRT_TAU, 1.0 / ratio)
                };
                (value, -hazard, hazard * (z - hazard))
            }
            Self::Logistic => {
                let e = (-z.abs()).exp();
                let larger = 1.0 / (1.0 + e);
                (
                    -z.max(0.0) - e.ln_1p(),
                    if z > 0.0 { -larger } else { -e * larger },
                    -e * larger * larger,
                )
            }
        }
    }

    pub fn log_cdf(self, z: f64) -> LogTerm {
        match self {
            Self::Extreme if z < -30.0 => (z - 0.5 * z.exp(), 1.0 - 0.5 * z.exp(), -0.5 * z.exp()),
            Self::Extreme if z > 6.5 => (0.0, 0.0, 0.0),
            Self::Extreme => {
                let e = z.exp();
                let ratio = e / e.exp_m1();
                (ln_one_minus_exp(-e), ratio, ratio * (1.0 - e - ratio))
            }
            _ => {
                let (value, slope, bend) = self.log_survival(-z);
                (value, -slope, bend)
            }
        }
    }

    /// ln(F(high) − F(low)), from whichever tail loses no digits.
    pub fn log_between(self, low: f64, high: f64) -> f64 {
        let (larger, smaller) = if low > 0.0 {
            (self.log_survival(low).0, self.log_survival(high).0)
        } else {
            (self.log_cdf(high).0, self.log_cdf(low).0)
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
            Self::Normal if hazard < LN_2 => normal_quantile(-(-hazard).exp_m1()),
            Self::Normal => -normal_quantile((-hazard).exp()),
            Self::Logistic => hazard.exp_m1().ln(),
        }
    }

    pub fn at_reliability(self, reliability: f64) -> f64 {
        self.at_hazard(-reliability.ln())
    }
}

fn ln_one_minus_exp(x: f64) -> f64 {
    if x > -LN_2 {
        (-x.exp_m1()).ln()
    } else {
        (-x.exp()).ln_1p()
    }
}

/// A life distribution.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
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

    pub fn is_logarithmic(self) -> bool {
        !matches!(self, Self::Normal | Self::Logistic | Self::ExtremeValue)
    }

    /// y at a time.
    pub fn transform(self, time: f64) -> f64 {
        if self.is_logarithmic() {
            time.ln()
        } else {
            time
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
            Self::Loglogistic if sigma >= 1.0 => f64::INFINITY,
            Self::Loglogistic => (PI * sigma / (PI * sigma).sin()).ln(),
            Self::Normal | Self::Logistic => 0.0,
            Self::ExtremeValue => -EULER_MASCHERONI * sigma,
        }
    }
}

/// One member of a family.
#[derive(Debug, Clone, Copy)]
pub struct Distribution {
    pub family: Family,
    pub mu: f64,
    pub sigma: f64,
}

impl Distribution {
    pub fn weibull(shape: f64, scale: f64) -> Self {
        Self {
            family: Family::Weibull,
            mu: scale.ln(),
            sigma: 1.0 / shape,
        }
    }

    pub fn exponential(rate: f64) -> Self {
        Self {
            family: Family::Exponential,
            mu: -rate.ln(),
            sigma: 1.0,
        }
    }

    pub fn reliability(&self, time: f64) -> f64 {
        self.family
            .kernel()
            .survival((self.family.transform(time) - self.mu) / self.sigma)
    }

    pub fn life(&self, reliability: f64) -> f64 {
        self.family
            .time(self.mu + self.sigma * self.family.kernel().at_reliability(reliability))
    }

    pub fn mean(&self) -> f64 {
        self.family
            .time(self.mu + self.family.mean_offset(self.sigma))
    }
}
