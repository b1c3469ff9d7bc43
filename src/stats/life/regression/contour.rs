//! The parameters at which a likelihood has fallen by some amount.

use super::fit::Fit;
use super::frame::Point;
use super::likelihood::evaluate;
use super::slots::{Matrix, SLOTS, Vector};
use crate::stats::life::family::Distribution;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::stress::Duty;
use rayon::prelude::*;
use std::f64::consts::TAU;

impl Fit {
    /// A closed line around the joint region of μ and σ at this confidence, for a fit that has just
    /// those two.
    pub fn contour(&self, confidence: f64) -> Vec<Distribution> {
        const POINTS: usize = 97;

        let distance = (-2.0 * (1.0 - confidence).ln()).sqrt();
        let root = covariance_root(self);

        let towards = |angle: f64| {
            let scores = Vector::x() * angle.cos() + Vector::y() * angle.sin();
            let point = on_contour(self, &(root * scores * distance), distance, 1e-6);
            point.distribution(&self.frame, &Duty::default())
        };
        let angles: Vec<f64> = spaced(0.0, TAU, POINTS).collect();
        angles.into_par_iter().map(towards).collect()
    }
}

/// The point at which the root of the deviance is `distance`, on the ray from the summit that
/// starts along a `shift` of (ln σ, a). `tolerance` is a share of the way there.
pub(super) fn on_contour(fit: &Fit, shift: &Vector, distance: f64, tolerance: f64) -> Point {
    /// Of the logarithm of the multiple of the ray.
    const REACH: f64 = 6.0;
    const FAR_OUTSIDE: f64 = 1e3;

    // Rays are straight in θ, where the concave likelihood falls steadily along them.
    let nearby = moved(&Point::from_theta(&fit.summit.theta), &(shift * 1e-6));
    let ray = (nearby.theta() - fit.summit.theta) * 1e6;

    let along = |ln_multiple: f64| fit.summit.theta + ray * ln_multiple.exp();
    let excess = |ln_multiple: f64| {
        let theta = along(ln_multiple);
        let deviance = 2.0 * (fit.summit.value - evaluate::<SLOTS>(&fit.sample, &theta).value);
        if deviance.is_finite() && theta[0] > 0.0 {
            deviance.max(0.0).sqrt() - distance
        } else {
            FAR_OUTSIDE
        }
    };
    let root = rising_root_within(excess, 0.0, 0.25, REACH, tolerance).clamp(-REACH, REACH);

    // A root at the edge τ = 0 may lie just beyond it.
    let candidates = [along(root), along(root - 3.0 * tolerance)];
    let theta = candidates.iter().find(|theta| theta[0] > 0.0);
    Point::from_theta(theta.unwrap_or(&fit.summit.theta))
}

pub(super) fn covariance_root(fit: &Fit) -> Matrix {
    // Slots that are fixed or unused would leave the matrix without a factor.
    let mut padded = fit.covariance;
    for slot in 0..SLOTS {
        if padded[(slot, slot)] == 0.0 {
            padded[(slot, slot)] = 1.0;
        }
    }

    match padded.cholesky() {
        Some(factor) => factor.l(),
        None => Matrix::repeat(f64::NAN),
    }
}

/// A point moved by a shift of (ln σ, a).
pub(super) fn moved(point: &Point, shift: &Vector) -> Point {
    let mut slots = point.slots + shift;
    slots[0] = point.sigma() * shift[0].exp();
    Point { slots }
}

#[cfg(test)]
mod tests {
    use super::super::{Design, Specification};
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::family::Family;
    use crate::stats::life::lifetimes::Observation;
    use std::sync::Arc;

    #[test]
    fn the_normal_likelihood_is_a_tenth_of_its_peak_all_along_the_90_percent_contour() {
        let times = [3.0, 5.0, 6.0, 9.0, 12.0];
        let design = Arc::new(Design::unstressed(times.map(Observation::failure).to_vec()));
        let fit = Fit::new(&design, Specification::new(Family::Normal, None)).expect("a fit");

        let likelihood = |Distribution { mu, sigma, .. }| -> f64 {
            let density = |time: &f64| (-((time - mu) / sigma).powi(2) / 2.0).exp() / sigma;
            times.iter().map(density).product()
        };
        let peak = likelihood(fit.distribution(&Duty::default()));
        for lives in fit.contour(0.9) {
            assert_close(likelihood(lives), peak / 10.0, 1e-4);
        }
    }
}
