//! The Poisson process whose mean count is (t/scale)^shape.
//!
//! With N repairs at the ages t, of units watched until T, the likelihood is greatest where
//! scale^shape = Σ T^shape/N, and 1/shape + Σ ln t/N = Σ T^shape·ln T/Σ T^shape. A window that
//! opens after age 0 enters each sum over T once more, at its start and with a minus sign.

use super::history::History;
use crate::stats::inference::estimate::{Estimate, Level, Parameter};
use crate::stats::numeric::roots::rising_root;
use nalgebra::{Matrix2, Vector2};

pub struct PowerLaw {
    pub shape: f64,
    pub scale: f64,
    ln_shape_error: f64,
    ln_scale_error: f64,
}

impl PowerLaw {
    /// `None` without a finite maximum: no repair, one at age 0, or all at the very end.
    pub fn fit(units: &[History]) -> Option<Self> {
        let logs = LogAges::of(units);
        let shape = logs.best_shape()?;
        let ln_scale = (logs.moment(shape, 0.0, 0) / logs.repairs).ln() / shape;
        let variances = logs.variances(shape, ln_scale)?;

        Some(Self {
            shape,
            scale: logs.longest * ln_scale.exp(),
            ln_shape_error: variances.x.sqrt(),
            ln_scale_error: variances.y.sqrt(),
        })
    }

    /// With bounds on the log scale, which keeps them positive.
    pub fn parameters(&self, level: Level) -> Vec<Parameter> {
        let parameter = |name: &str, value: f64, error_of_log: f64| {
            let shifts = Estimate::around(0.0, level.z() * error_of_log);
            Parameter::new(
                name,
                shifts.map(|shift| value * shift.exp()),
                value * error_of_log,
            )
        };

        vec![
            parameter("shape", self.shape, self.ln_shape_error),
            parameter("scale", self.scale, self.ln_scale_error),
        ]
    }

    pub fn mean_count(&self, time: f64) -> f64 {
        (time / self.scale).powf(self.shape)
    }
}

/// All that the likelihood needs. Ages are in units of the longest, so that no power overflows.
struct LogAges {
    longest: f64,
    repairs: f64,
    mean_at_repair: f64,
    at_starts: Vec<f64>,
    at_ends: Vec<f64>,
}

impl LogAges {
    fn of(units: &[History]) -> Self {
        let windows = || units.iter().flat_map(|unit| &unit.windows);
        let starts = || windows().map(|window| window.start);
        let ends = || windows().map(|window| window.end);
        let longest = ends().fold(0.0, f64::max);
        let log_age = |age: f64| (age / longest).ln();

        let mut repairs = 0.0;
        let mut total = 0.0;
        for &(age, count) in units.iter().flat_map(|unit| &unit.repairs) {
            repairs += count;
            total += count * log_age(age);
        }

        Self {
            longest,
            repairs,
            mean_at_repair: total / repairs,
            at_starts: starts().filter(|&start| start > 0.0).map(log_age).collect(),
            at_ends: ends().filter(|&end| end > 0.0).map(log_age).collect(),
        }
    }

    /// Σ exp(shape·x)·x^power, with x = ln(T/scale).
    fn moment(&self, shape: f64, ln_scale: f64, power: i32) -> f64 {
        let term = |ln_age: &f64| {
            let x = ln_age - ln_scale;
            (shape * x).exp() * x.powi(power)
        };
        let sum = |ages: &[f64]| ages.iter().map(term).sum::<f64>();
        sum(&self.at_ends) - sum(&self.at_starts)
    }

    fn best_shape(&self) -> Option<f64> {
        /// In ln shape, from a shape of 1.
        const REACH: f64 = 12.0;

        let score = |shape: f64| {
            let mean_at_end = self.moment(shape, 0.0, 1) / self.moment(shape, 0.0, 0);
            1.0 / shape + self.mean_at_repair - mean_at_end
        };
        let shape = rising_root(|ln_shape| -score(ln_shape.exp()), 0.0, 0.5, REACH).exp();

        shape.is_normal().then_some(shape)
    }

    /// Of ln shape and ln scale, from the observed information at the maximum.
    fn variances(&self, shape: f64, ln_scale: f64) -> Option<Vector2<f64>> {
        let square = shape * shape;
        let by_shape = self.repairs + square * self.moment(shape, ln_scale, 2);
        let mixed = -square * self.moment(shape, ln_scale, 1);
        let by_scale = square * self.repairs;

        let information = Matrix2::new(by_shape, mixed, mixed, by_scale);
        Some(information.try_inverse()?.diagonal())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use std::f64::consts::LN_2;

    #[test]
    fn one_unit_has_a_closed_form() {
        // shape = N/Σ ln(T/t) = 3/(3 + 2 + 1)/ln 2, and the curve meets the count at the end.
        let fit = PowerLaw::fit(&[History::of(&[1.0, 2.0, 4.0], 8.0)]).unwrap();
        assert_close(fit.shape, 0.5 / LN_2, 1e-11);
        assert_close(fit.mean_count(8.0), 3.0, 1e-13);

        // ln shape and ln of that count are independent, each with the variance 1/N, and
        // ln scale = ln T − ln N/shape.
        let parameters = fit.parameters(Level(0.9));
        let of_ln_scale = ((1.0 + 3f64.ln().powi(2)) / 3.0).sqrt() / fit.shape;
        assert_close(parameters[0].standard_error, fit.shape / 3f64.sqrt(), 1e-12);
        assert_close(parameters[1].standard_error, fit.scale * of_ln_scale, 1e-12);
    }

    #[test]
    fn the_likelihood_is_level_at_the_fit_of_unequal_histories() {
        let units = [
            History::of(&[3.0, 7.0, 9.0], 10.0),
            History::of(&[2.0], 4.0),
            History::of(&[], 6.0),
            History::of(&[], 0.0),
        ];
        let log_likelihood = |shape: f64, scale: f64| {
            let count = |age: f64| (age / scale).powf(shape);
            let ln_rates = [3.0, 7.0, 9.0, 2.0].map(|age| (shape * count(age) / age).ln());
            ln_rates.iter().sum::<f64>() - count(10.0) - count(4.0) - count(6.0)
        };
        let PowerLaw { shape, scale, .. } = PowerLaw::fit(&units).unwrap();

        let h = 1e-5;
        assert_near(
            log_likelihood(shape + h, scale),
            log_likelihood(shape - h, scale),
            1e-12,
        );
        assert_near(
            log_likelihood(shape, scale + h),
            log_likelihood(shape, scale - h),
            1e-12,
        );
    }

    #[test]
    fn two_units_watched_in_turn_fit_as_one_watched_throughout() {
        let whole = PowerLaw::fit(&[History::of(&[1.0, 2.0, 6.0, 7.0], 8.0)]).unwrap();
        let in_turn = PowerLaw::fit(&[
            History::within(&[1.0, 2.0, 7.0], &[(0.0, 3.0), (6.5, 8.0)]),
            History::within(&[6.0], &[(3.0, 6.5)]),
        ])
        .unwrap();

        assert_close(in_turn.shape, whole.shape, 1e-10);
        assert_close(in_turn.scale, whole.scale, 1e-10);
        assert_close(in_turn.ln_shape_error, whole.ln_shape_error, 1e-10);
        assert_close(in_turn.ln_scale_error, whole.ln_scale_error, 1e-10);
    }

    #[test]
    fn without_a_finite_maximum_there_is_no_fit() {
        for ages in [&[][..], &[0.0, 3.0], &[5.0, 5.0]] {
            assert!(PowerLaw::fit(&[History::of(ages, 5.0)]).is_none());
        }
        assert!(PowerLaw::fit(&[]).is_none());
    }
}
