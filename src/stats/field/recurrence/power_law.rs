//! The Poisson process whose mean count is (t/scale)^shape.
//!
//! With N repairs at the ages t, of units watched until T, the likelihood is greatest where
//! scale^shape = Σ T^shape/N, and 1/shape + Σ ln t/N = Σ T^shape·ln T/Σ T^shape. A window that
//! opens after age 0 enters each sum over T once more, at its start and with a minus sign.

use super::history::History;
use super::log_ages::LogAges;
use super::projection::{Projection, Quantity};
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::walk::{Deviance, student_calibration, walk_to_bound};
use crate::stats::numeric::minimise::{SLOPE_STEP, slope};
use nalgebra::{Matrix2, Vector2};

/// The places of the parameters in a vector.
const SHAPE: usize = 0;
const SCALE: usize = 1;

pub struct PowerLaw {
    pub shape: f64,
    pub scale: f64,
    logs: LogAges,
    /// Of ln shape and ln scale.
    covariance: Matrix2<f64>,
    scatter: Scatter,
    /// `None` where the repairs say nothing of the shape.
    projection: Option<Projection>,
}

impl PowerLaw {
    /// `None` without a finite maximum: no repair, one at age 0, or all at the very end.
    pub fn fit(units: &[History]) -> Option<Self> {
        let logs = LogAges::of(units);
        let shape = logs.best_shape()?;
        let ln_scale = logs.best_ln_scale(shape);
        let covariance = logs.covariance(shape, ln_scale)?;
        let scale = logs.longest * ln_scale.exp();

        let ends_with_repair =
            |unit: &History| unit.repairs.iter().any(|(age, _)| *age == unit.end());
        let ended_at_failure = units.iter().all(ends_with_repair);
        let error = covariance[(SHAPE, SHAPE)].sqrt();
        let has_shape = logs.repairs > f64::from(ended_at_failure) && error.is_finite();

        Some(Self {
            shape,
            scale,
            projection: has_shape.then(|| Projection::new(&logs, shape, error, ended_at_failure)),
            logs,
            covariance,
            scatter: Scatter::of(units, shape, scale, &covariance),
        })
    }

    /// Likelihood bounds, widened where the units differ.
    pub fn parameters(&self, level: Level) -> Vec<Parameter> {
        self.named(|index, side| {
            let shift = self.profile_shift(index, side, level);
            self.dispersion(&Vector2::ith(index, 1.0))
                .widen(0.0, shift, level)
        })
    }

    /// Large-sample bounds for like units.
    pub fn normal_parameters(&self, level: Level) -> Vec<Parameter> {
        self.named(|index, side| side.sign() * level.z() * self.error_of_log(index))
    }

    /// `shift` is the way from the logarithm of a parameter, by its index, to a bound.
    fn named(&self, shift: impl Fn(usize, Side) -> f64) -> Vec<Parameter> {
        let parameter = |name: &str, index: usize, value: f64| {
            let bounded = Estimate::with(value, |side| value * shift(index, side).exp());
            Parameter::new(name, bounded, value * self.error_of_log(index))
        };
        vec![
            parameter("shape", SHAPE, self.shape),
            parameter("scale", SCALE, self.scale),
        ]
    }

    fn error_of_log(&self, index: usize) -> f64 {
        self.covariance[(index, index)].sqrt()
    }

    /// The root of the deviance is taken to follow Student's t on the repairs.
    fn profile_shift(&self, index: usize, side: Side, level: Level) -> f64 {
        /// From here on the profile is a parabola.
        const MANY_REPAIRS: f64 = 10_000.0;

        let logs = &self.logs;
        let stride = side.sign() * self.error_of_log(index);
        if logs.repairs >= MANY_REPAIRS {
            return stride * level.z();
        }

        let ln_scale = (self.scale / logs.longest).ln();
        let top = logs.log_likelihood(self.shape, ln_scale);
        let calibration = student_calibration(logs.repairs - 1.0, level);

        let deviance = |shift: f64| {
            let held = if index == SHAPE {
                logs.at_best_scale(self.shape * shift.exp())
            } else {
                logs.at_best_shape(ln_scale + shift, self.shape)
            };
            Deviance {
                value: 2.0 * (top - held) * calibration,
                converged: held.is_finite(),
            }
        };
        walk_to_bound(deviance, 0.0, stride, level)
    }

    /// With bounds that are widened where the units differ.
    pub fn estimate(&self, quantity: Quantity, level: Level) -> Estimate {
        let estimate = quantity.ln_at(self.shape, self.scale.ln());
        let dispersion = self.dispersion(&self.gradient(quantity));

        let bound = |side: Side| match &self.projection {
            Some(projection) => {
                let bound =
                    side.outermost(projection.bound(quantity, estimate, side, level), estimate);
                dispersion.widen(estimate, bound, level)
            }
            None => f64::NAN,
        };
        Estimate::with(estimate, bound).map(f64::exp)
    }

    /// With large-sample bounds for like units.
    pub fn normal_estimate(&self, quantity: Quantity, level: Level) -> Estimate {
        let gradient = self.gradient(quantity);
        let error = gradient.dot(&(self.covariance * gradient)).sqrt();
        Estimate::around(
            quantity.ln_at(self.shape, self.scale.ln()),
            level.z() * error,
        )
        .map(f64::exp)
    }

    /// Of its logarithm, by ln shape and ln scale.
    fn gradient(&self, quantity: Quantity) -> Vector2<f64> {
        let by_shape = slope(
            |by| quantity.ln_at(self.shape * by.exp(), self.scale.ln()),
            SLOPE_STEP,
        );
        Vector2::new(by_shape, -self.shape)
    }

    /// Of a quantity with this gradient: its variance by the units' own scatter over that by the
    /// model.
    fn dispersion(&self, gradient: &Vector2<f64>) -> Dispersion {
        let variance = |covariance: Matrix2<f64>| gradient.dot(&(covariance * gradient));
        let ratio = variance(self.scatter.sandwich) / variance(self.covariance);
        Dispersion::between(self.scatter.units, self.logs.repairs, ratio)
    }

    pub fn mean_count(&self, time: f64) -> f64 {
        (time / self.scale).powf(self.shape)
    }
}

/// The covariance of ln shape and ln scale that the units' own scores give.
struct Scatter {
    sandwich: Matrix2<f64>,
    units: f64,
}

impl Scatter {
    fn of(units: &[History], shape: f64, scale: f64, covariance: &Matrix2<f64>) -> Self {
        let ln_count = |age: f64| shape * (age / scale).ln();
        let of_expected = |age: f64| {
            if age == 0.0 {
                return Vector2::zeros();
            }
            Vector2::new(-ln_count(age), shape) * ln_count(age).exp()
        };

        let mut squares = Matrix2::zeros();
        for unit in units {
            let mut score = Vector2::zeros();
            for &(age, repairs) in &unit.repairs {
                score += Vector2::new(1.0 + ln_count(age), -shape) * repairs;
            }
            for window in &unit.windows {
                score += of_expected(window.end) - of_expected(window.start);
            }
            squares += score * score.transpose();
        }

        Self {
            sandwich: covariance * squares * covariance,
            units: units.iter().filter(|unit| unit.end() > 0.0).count() as f64,
        }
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
        let parameters = fit.normal_parameters(Level(0.9));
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
        assert_close(
            in_turn.error_of_log(SHAPE),
            whole.error_of_log(SHAPE),
            1e-10,
        );
        assert_close(
            in_turn.error_of_log(SCALE),
            whole.error_of_log(SCALE),
            1e-10,
        );
    }

    #[test]
    fn without_a_finite_maximum_there_is_no_fit() {
        for ages in [&[][..], &[0.0, 3.0], &[5.0, 5.0]] {
            assert!(PowerLaw::fit(&[History::of(ages, 5.0)]).is_none());
        }
        assert!(PowerLaw::fit(&[]).is_none());
    }
}
