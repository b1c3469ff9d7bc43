//! Exact confidence bounds on a quantile of one complete sample.
//!
//! For n normal values a bound is mean + k·s, where k·√n is a quantile of the noncentral t with
//! n − 1 degrees of freedom and the shift z·√n. Weibull bounds come from the pivots of its fit.

use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::life::regression::InUse;
use crate::stats::life::regression::{Calibration, Design, Fit, FittedModel, Specification};
use crate::stats::numeric::special::{noncentral_t_quantile, normal_quantile};
use crate::stats::numeric::summary::mean_and_variance;
use std::sync::Arc;

/// The quantile below which `share` of a normal, lognormal or Weibull population lies. Nothing is
/// known without two different values.
pub fn quantile(
    values: &[f64],
    family: Family,
    share: f64,
    level: Level,
    calibration: &Calibration,
) -> Estimate {
    if values.iter().all(|value| *value == values[0]) {
        return Estimate::NONE;
    }
    if family == Family::Weibull {
        return of_weibull(values, share, level, calibration);
    }

    let transformed: Vec<f64> = values
        .iter()
        .map(|&value| family.transform(value))
        .collect();
    of_normal(&transformed, share, level).map(|y| family.time(y))
}

fn of_normal(values: &[f64], share: f64, level: Level) -> Estimate {
    let (mean, variance) = mean_and_variance(values);
    let n = values.len() as f64;
    let z = normal_quantile(share);

    let factors = Estimate::with(z, |side| {
        noncentral_t_quantile(level.probability(side), n - 1.0, z * n.sqrt()) / n.sqrt()
    });
    factors.map(|factor| mean + factor * variance.sqrt())
}

fn of_weibull(values: &[f64], share: f64, level: Level, calibration: &Calibration) -> Estimate {
    let rows = values.iter().copied().map(Observation::failure).collect();
    let design = Arc::new(Design::unstressed(rows));
    let fit = Fit::new(&design, Specification::new(Family::Weibull, None));

    match fit.and_then(|fit| FittedModel::new(fit, InUse::default(), calibration)) {
        Ok(model) => model.answer(Query::Life(1.0 - share), level),
        Err(_) => Estimate::NONE,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::inference::dispersion::Dispersion;
    use crate::stats::inference::interval::Interval;
    use crate::stats::life::regression::PivotStore;
    use crate::stats::numeric::random::Seed;

    fn bounded(values: &[f64], family: Family, share: f64, level: f64) -> Estimate {
        let calibration = Calibration {
            interval: Interval::Pivotal,
            draws: 500,
            dispersion: Dispersion::NONE,
            seed: Seed(1),
            pivots: &PivotStore::default(),
        };
        quantile(values, family, share, Level(level), &calibration)
    }

    #[test]
    fn the_median_of_two_values_is_bounded_by_a_cauchy_variate() {
        // The mean is 2 and s/√n = 1, and t on one degree of freedom has its upper quartile at 1.
        let normal = bounded(&[1.0, 3.0], Family::Normal, 0.5, 0.75);
        assert_close(normal.lower, 1.0, 1e-8);
        assert_close(normal.upper, 3.0, 1e-8);

        let lognormal = bounded(&[1.0, 9.0], Family::Lognormal, 0.5, 0.75);
        assert_close(lognormal.estimate, 3.0, 1e-14);
        assert_close(lognormal.upper, 9.0, 1e-8);
    }

    #[test]
    fn three_values_give_the_tabled_tolerance_factors() {
        // With the mean 0 and s = 1, a bound is its factor: 6.155 for 90 % and 10.553 for 99 % of
        // the population, at 95 % confidence.
        let values = [-1.0, 0.0, 1.0];

        assert_near(
            bounded(&values, Family::Normal, 0.1, 0.95).lower,
            -6.155,
            5e-4,
        );
        assert_near(
            bounded(&values, Family::Normal, 0.99, 0.95).upper,
            10.553,
            5e-4,
        );
    }

    #[test]
    fn two_weibull_values_give_the_scale_of_their_likelihood() {
        // With ln t = ±1 the shape solves β·tanh β = 1, and scale^β = cosh β.
        let shape = 1.199_678_640_257_734_f64;
        let values = [-1.0, 1.0].map(f64::exp);
        let scale = bounded(&values, Family::Weibull, 1.0 - (-1.0f64).exp(), 0.9);

        assert_close(scale.estimate, shape.cosh().powf(1.0 / shape), 1e-7);
        assert!(scale.lower < scale.estimate && scale.estimate < scale.upper);
    }

    #[test]
    fn without_two_different_values_nothing_is_known() {
        for values in [&[][..], &[2.0], &[2.0, 2.0]] {
            assert!(bounded(values, Family::Normal, 0.1, 0.9).estimate.is_nan());
        }
    }
}
