//! What r* needs of a location-scale fit, from its exact derivatives.

use super::fit::Fit;
use super::likelihood::{evaluate, value_and_score};
use super::slots::{Matrix, SLOTS, Vector};
use super::solver::Summit;
use crate::stats::inference::modified::{Contrast, Contribution, ScoreSums};
use crate::stats::life::censored::Terms;
use nalgebra::{DMatrix, DVector};
use std::ops::Range;

/// A constraint on θ, at a point that obeys it.
pub struct Surface {
    pub normal: Vector,
    /// Its second derivative by τ, the only one that it has.
    pub bend: f64,
}

/// The maximum of a fit, against which each constrained one is held.
pub struct Top<'a> {
    fit: &'a Fit,
    /// The slots of the parameters that are estimated.
    free: Range<usize>,
    information: Matrix,
    /// The log-likelihood and the score of one unit of each row.
    units: Vec<(f64, Vector)>,
}

impl<'a> Top<'a> {
    pub fn of(fit: &'a Fit) -> Self {
        let theta = &fit.summit.theta;
        let mut units = Vec::new();
        each_unit(fit, theta, |unit, _| units.push(unit));

        Self {
            fit,
            free: usize::from(fit.has_fixed_sigma())..fit.sample.slots,
            information: evaluate::<SLOTS>(&fit.sample, theta).information,
            units,
        }
    }

    /// `held` is the maximum on the surface.
    pub fn contrast(&self, held: &Summit, surface: &Surface) -> Contrast {
        let mut there = evaluate::<SLOTS>(&self.fit.sample, &held.theta);
        let normal = self.vector(&surface.normal);
        let multiplier = self.vector(&there.gradient).dot(&normal) / normal.norm_squared();
        there.information[(0, 0)] += multiplier * surface.bend;

        Contrast {
            deviance: 2.0 * (self.fit.summit.value - held.value),
            sums: self.score_sums(&held.theta),
            information: self.matrix(&self.information),
            held_information: self.matrix(&there.information),
            normal: normal * multiplier.signum(),
        }
    }

    fn score_sums(&self, held: &Vector) -> ScoreSums {
        let mut sums = ScoreSums::new(self.free.len());
        let mut row = 0;
        each_unit(self.fit, held, |there, count| {
            let top = self.contribution(&self.units[row]);
            sums.add(count, top, self.contribution(&there));
            row += 1;
        });
        sums
    }

    fn contribution<'b>(&self, (value, score): &'b (f64, Vector)) -> Contribution<'b> {
        Contribution {
            value: *value,
            score: &score.as_slice()[self.free.clone()],
        }
    }

    fn vector(&self, all: &Vector) -> DVector<f64> {
        DVector::from_column_slice(&all.as_slice()[self.free.clone()])
    }

    fn matrix(&self, all: &Matrix) -> DMatrix<f64> {
        let (first, size) = (self.free.start, self.free.len());
        DMatrix::from_fn(size, size, |i, j| all[(first + i, first + j)])
    }
}

/// Calls `visit` with the log-likelihood and the score of one unit of each row, and the row's
/// count.
fn each_unit(fit: &Fit, theta: &Vector, mut visit: impl FnMut((f64, Vector), f64)) {
    for level in fit.levels() {
        let x = fit.frame.x(&level.condition);
        let y = |time| fit.frame.y(time, level.condition.offset);

        Terms::of_each(&level.rows, y, |unit, count| {
            visit(value_and_score(fit.sample.kernel, unit, &x, theta), count);
        });
    }
}
