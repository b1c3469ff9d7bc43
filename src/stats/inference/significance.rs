//! Significance tests, and the criterion that ranks models.

use crate::stats::numeric::special;

/// The outcome of a significance test.
#[derive(Debug, Clone, Copy)]
pub struct Test {
    pub name: &'static str,
    pub statistic: f64,
    /// NaN where the statistic has no degrees of freedom.
    pub freedom: f64,
    pub p_value: f64,
}

impl Test {
    pub fn chi_squared(name: &'static str, statistic: f64, freedom: f64) -> Self {
        let statistic = if statistic < 0.0 { 0.0 } else { statistic };
        Self {
            name,
            statistic,
            freedom,
            p_value: special::chi_squared_tail(statistic, freedom),
        }
    }

    /// A two-sided test of a standard normal statistic.
    pub fn normal(name: &'static str, statistic: f64) -> Self {
        Self {
            name,
            statistic,
            freedom: f64::NAN,
            p_value: 2.0 * special::normal_cdf(-statistic.abs()),
        }
    }
}

/// A test, or the reason why it cannot be made.
pub type Tested = Result<Test, &'static str>;

/// Akaike's criterion with the small-sample correction; infinite where there are too few observations for it.
pub fn aicc(log_likelihood: f64, parameters: f64, observations: f64) -> f64 {
    let spare = observations - parameters - 1.0;
    let correction = if spare > 0.0 {
        2.0 * parameters * (parameters + 1.0) / spare
    } else {
        f64::INFINITY
    };
    2.0 * parameters - 2.0 * log_likelihood + correction
}
