//! Significance tests, and the criterion that ranks models.

use crate::stats::numeric::special::{beta_cdf, chi_squared_tail, normal_cdf};
use serde::Serialize;
use statrs::function::gamma::digamma;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum TestKind {
    AndersonDarling,
    Bartlett,
    BartlettWeibull,
    ChangingRate,
    ChangingScatter,
    Dispersion,
    ExtremeIncrement,
    ExtremeResidual,
    LagOne,
    Laplace,
    LikelihoodRatio,
    LogRank,
    NormalUnits,
    PoissonCount,
    PredictiveT,
    RefittedDistance,
    SharedBend,
    /// A likelihood ratio against a family with skew and tail weight of its own.
    WiderFamily,
}

/// The outcome of a significance test.
#[derive(Debug, Clone, Copy)]
pub struct Test {
    pub kind: TestKind,
    pub statistic: f64,
    /// NaN where the statistic has no degrees of freedom.
    pub freedom: f64,
    pub p_value: f64,
}

impl Test {
    pub fn chi_squared(kind: TestKind, statistic: f64, freedom: f64) -> Self {
        // Rounding can put a likelihood ratio just below 0. `max` would also hide a NaN.
        let statistic = if statistic < 0.0 { 0.0 } else { statistic };
        Self {
            kind,
            statistic,
            freedom,
            p_value: chi_squared_tail(statistic, freedom),
        }
    }

    /// The F test to which a likelihood ratio is equal for normal data, of which there are
    /// `observations`, with `spare` more than the wider model has coefficients.
    pub fn small_sample(ratio: f64, freedom: f64, observations: f64, spare: f64) -> Self {
        let test = Self::chi_squared(TestKind::LikelihoodRatio, ratio, freedom);
        let unexplained = (-test.statistic / observations).exp();
        Self {
            p_value: beta_cdf(unexplained, spare / 2.0, freedom / 2.0),
            ..test
        }
    }

    /// A likelihood ratio whose `mean` under the narrower model is known, and is not yet its
    /// degrees of freedom (Bartlett 1937).
    pub fn with_mean(ratio: f64, freedom: f64, mean: f64) -> Self {
        let test = Self::chi_squared(TestKind::LikelihoodRatio, ratio, freedom);
        Self {
            p_value: chi_squared_tail(test.statistic * freedom / mean.max(freedom), freedom),
            ..test
        }
    }

    /// A two-sided test of a standard normal statistic.
    pub fn normal(kind: TestKind, statistic: f64) -> Self {
        Self {
            kind,
            statistic,
            freedom: f64::NAN,
            p_value: 2.0 * normal_cdf(-statistic.abs()),
        }
    }
}

/// The mean deviance of the true model from a normal regression with a spread and so many
/// `coefficients`. On many `observations` it is the number of parameters.
pub fn mean_deviance(observations: f64, coefficients: f64) -> f64 {
    const LEAST_SPARE: f64 = 0.5;
    /// From here the digamma function loses more digits than the correction has.
    const MANY: f64 = 1e5;

    if observations > MANY {
        return coefficients + 1.0;
    }
    let spare = (observations - coefficients).max(LEAST_SPARE);
    let observations = spare + coefficients;
    observations * ((observations / 2.0).ln() - digamma(spare / 2.0))
}

/// The p-value of a statistic among simulated ones, of which it counts as one more.
pub fn simulated_p_value(statistic: f64, by_chance: &[f64]) -> f64 {
    let worse = by_chance.iter().filter(|&&other| other >= statistic);
    (worse.count() + 1) as f64 / (by_chance.len() + 1) as f64
}

/// Why a test cannot be made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Untestable {
    FewFailures,
    /// Too few for the large-sample test, which is the only one that suits the data.
    FewFailuresForTheirKind,
    FewDistinctTimes,
    FewRefits,
    NoWiderFit,
    FixedSpread,
    ManyLevels,
    FewLevelsWithSpread,
    FewFailingLevels,
    NoFitByLevel,
    NoFitByGroup,
    /// The test assumes that every unit can fail.
    LimitedPopulation,
    NoIncrements,
    FewIncrements,
    FewRepairs,
    OneUnit,
    FewReadings,
    NoSeparateFit,
    FewReadingsForTest,
    /// No more levels than the laws have coefficients.
    FewLevels,
    NoWiderModel,
}

pub type Tested = Result<Test, Untestable>;

/// A model whose AICc is within this of the best is not ruled out. On small samples the true one
/// often trails the winner by more than 2.
pub const CLOSE_AICC: f64 = 6.0;

/// Akaike's criterion with the small-sample correction; infinite where there are too few
/// observations for it.
pub fn aicc(log_likelihood: f64, parameters: f64, observations: f64) -> f64 {
    let spare = observations - parameters - 1.0;
    let correction = if spare > 0.0 {
        2.0 * parameters * (parameters + 1.0) / spare
    } else {
        f64::INFINITY
    };

    2.0 * parameters - 2.0 * log_likelihood + correction
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_degrees_of_freedom_give_an_exponential_tail() {
        let test = Test::chi_squared(TestKind::LikelihoodRatio, 6.0, 2.0);
        assert!((test.p_value - (-3.0f64).exp()).abs() < 1e-12);
    }

    #[test]
    fn the_correction_needs_a_spare_observation() {
        assert_eq!(aicc(-10.0, 2.0, 7.0), 4.0 + 20.0 + 3.0);
        assert_eq!(aicc(-10.0, 2.0, 3.0), f64::INFINITY);
    }
}
