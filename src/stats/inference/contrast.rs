//! What r* needs of any likelihood, by finite differences.

use super::likelihood::{Chart, Likelihood, Share};
use super::maximum::Summit;
use super::modified::{Contrast, Contribution, ScoreSums};
use crate::stats::numeric::minimise::{Derivatives, SLOPE_STEP, gradient};
use nalgebra::DMatrix;

/// `held` is the maximum among the parameters at which `constraint` is 0.
pub fn contrast(
    model: &impl Likelihood,
    top: &Summit,
    held: &[f64],
    constraint: impl Fn(&[f64]) -> f64,
) -> Contrast {
    // Both points have the same scales, so that their derivatives can be compared.
    let at_top = Chart::around(model, &top.parameters);
    let at_held = at_top.moved_to(held);
    let zero = at_top.zero();

    let loss = |chart: &Chart, x: &[f64]| -model.log_likelihood(&chart.parameters(x));
    let miss = |x: &[f64]| constraint(&at_held.parameters(x));
    let normal = gradient(miss, &zero);
    let uphill = -gradient(|x| loss(&at_held, x), &zero);
    let multiplier = uphill.dot(&normal) / normal.norm_squared();
    let lagrangian = |x: &[f64]| loss(&at_held, x) + multiplier * miss(x);

    Contrast {
        deviance: 2.0 * (top.log_likelihood + loss(&at_held, &zero)),
        sums: score_sums(&Scored::at(model, &at_top), &Scored::at(model, &at_held)),
        information: Derivatives::of(|x| loss(&at_top, x), &zero, -top.log_likelihood).hessian,
        held_information: Derivatives::of(lagrangian, &zero, lagrangian(&zero)).hessian,
        normal: &normal * multiplier.signum(),
    }
}

/// The units' shares of the log-likelihood at the origin of a chart.
struct Scored {
    shares: Vec<Share>,
    /// A column for each share.
    scores: DMatrix<f64>,
}

impl Scored {
    fn at(model: &impl Likelihood, chart: &Chart) -> Self {
        let moved = |coordinate: usize, by: f64| {
            let mut coordinates = chart.zero();
            coordinates[coordinate] = by;
            model.by_unit(&chart.parameters(&coordinates))
        };

        let shares = moved(0, 0.0);
        let mut scores = DMatrix::zeros(chart.zero().len(), shares.len());
        for coordinate in 0..scores.nrows() {
            let ahead = moved(coordinate, SLOPE_STEP);
            let behind = moved(coordinate, -SLOPE_STEP);
            for (unit, (ahead, behind)) in ahead.iter().zip(behind).enumerate() {
                let rise = ahead.log_likelihood - behind.log_likelihood;
                scores[(coordinate, unit)] = rise / (2.0 * SLOPE_STEP);
            }
        }
        Self { shares, scores }
    }

    fn of(&self, unit: usize) -> Contribution<'_> {
        let size = self.scores.nrows();
        Contribution {
            value: self.shares[unit].log_likelihood,
            score: &self.scores.as_slice()[unit * size..][..size],
        }
    }
}

fn score_sums(top: &Scored, held: &Scored) -> ScoreSums {
    let mut sums = ScoreSums::new(top.scores.nrows());
    for (unit, share) in top.shares.iter().enumerate() {
        sums.add(share.units, top.of(unit), held.of(unit));
    }
    sums
}
