//! The likelihood of the power-law process.

use super::history::History;
use crate::stats::numeric::roots::{rising_root, rising_root_within};
use nalgebra::Matrix2;

/// All that the likelihood needs. Ages are in units of the longest, so that no power overflows.
pub struct LogAges {
    pub longest: f64,
    pub repairs: f64,
    mean_at_repair: f64,
    at_starts: Vec<f64>,
    at_ends: Vec<f64>,
}

impl LogAges {
    pub fn of(units: &[History]) -> Self {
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

    /// Without its constants.
    pub fn log_likelihood(&self, shape: f64, ln_scale: f64) -> f64 {
        let per_repair = shape.ln() + shape * (self.mean_at_repair - ln_scale);
        self.repairs * per_repair - self.moment(shape, ln_scale, 0)
    }

    pub fn best_ln_scale(&self, shape: f64) -> f64 {
        (self.moment(shape, 0.0, 0) / self.repairs).ln() / shape
    }

    pub fn at_best_scale(&self, shape: f64) -> f64 {
        self.log_likelihood(shape, self.best_ln_scale(shape))
    }

    pub fn at_best_shape(&self, ln_scale: f64, start: f64) -> f64 {
        let fall = |ln_shape: f64| {
            let shape = ln_shape.exp();
            let per_repair = 1.0 / shape + self.mean_at_repair - ln_scale;
            self.moment(shape, ln_scale, 1) - self.repairs * per_repair
        };
        let ln_shape = rising_root_within(fall, start.ln(), 0.2, 30.0, 1e-7);
        self.log_likelihood(ln_shape.exp(), ln_scale)
    }

    pub fn best_shape(&self) -> Option<f64> {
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
    pub fn covariance(&self, shape: f64, ln_scale: f64) -> Option<Matrix2<f64>> {
        let square = shape * shape;
        let by_shape = self.repairs + square * self.moment(shape, ln_scale, 2);
        let mixed = -square * self.moment(shape, ln_scale, 1);
        let by_scale = square * self.repairs;

        let information = Matrix2::new(by_shape, mixed, mixed, by_scale);
        information.try_inverse()
    }
}
