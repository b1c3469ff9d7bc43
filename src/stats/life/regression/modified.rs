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

/// `held` is the maximum on the surface.
pub fn contrast(fit: &Fit, held: &Summit, surface: &Surface) -> Contrast {
    let top = &fit.summit;
    let free = usize::from(fit.has_fixed_sigma())..fit.sample.slots;
    let size = free.len();
    let part = |all: &Vector| DVector::from_column_slice(&all.as_slice()[free.clone()]);
    let square =
        |all: &Matrix| DMatrix::from_fn(size, size, |i, j| all[(free.start + i, free.start + j)]);

    let mut there = evaluate::<SLOTS>(&fit.sample, &held.theta);
    let normal = part(&surface.normal);
    let multiplier = part(&there.gradient).dot(&normal) / normal.norm_squared();
    there.information[(0, 0)] += multiplier * surface.bend;

    Contrast {
        deviance: 2.0 * (top.value - held.value),
        sums: score_sums(fit, &held.theta, &free),
        information: square(&evaluate::<SLOTS>(&fit.sample, &top.theta).information),
        held_information: square(&there.information),
        normal: normal * multiplier.signum(),
    }
}

fn score_sums(fit: &Fit, held: &Vector, free: &Range<usize>) -> ScoreSums {
    let kernel = fit.sample.kernel;

    let mut sums = ScoreSums::new(free.len());
    for level in fit.levels() {
        let x = fit.frame.x(&level.condition);
        let y = |time| fit.frame.y(time, &level.condition);

        Terms::of_each(&level.rows, y, |unit, count| {
            let both = [&fit.summit.theta, held].map(|at| value_and_score(kernel, unit, &x, at));
            let [top, held] = both.each_ref().map(|(value, score)| Contribution {
                value: *value,
                score: &score.as_slice()[free.clone()],
            });
            sums.add(count, top, held);
        });
    }
    sums
}
