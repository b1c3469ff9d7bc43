//! Weighted draws from a posterior in a few dimensions, by adaptive importance sampling.

use crate::stats::numeric::minimise::newton;
use crate::stats::numeric::random::{Seed, Stream};
use nalgebra::{DMatrix, DVector};

/// Of the proposal. Its tails must be heavier than the posterior's.
const FREEDOM: f64 = 4.0;

pub struct Draw {
    pub at: DVector<f64>,
    pub weight: f64,
}

/// Turns logarithms of weights into weights that sum to 1. Those that are NaN become 0.
pub fn normalise<'a>(logs: impl IntoIterator<Item = &'a mut f64>) {
    let mut weights: Vec<&mut f64> = logs.into_iter().collect();
    let largest = weights
        .iter()
        .fold(f64::NEG_INFINITY, |largest, log| largest.max(**log));

    let mut total = 0.0;
    for weight in &mut weights {
        **weight = (**weight - largest).exp().max(0.0);
        total += **weight;
    }
    for weight in weights {
        *weight /= total;
    }
}

/// How many unweighted draws are worth as much as some whose weights sum to 1.
pub fn worth(weights: impl Iterator<Item = f64>) -> f64 {
    1.0 / weights.map(|weight| weight * weight).sum::<f64>()
}

/// A multivariate t distribution.
struct Proposal {
    centre: DVector<f64>,
    root: DMatrix<f64>,
}

impl Proposal {
    fn at_mode(log_density: impl Fn(&[f64]) -> f64, start: &[f64]) -> Self {
        let mode = newton(|at: &[f64]| -log_density(at), start, 1e-3);
        let curvature = Some(mode.hessian).filter(|hessian| !hessian.is_empty());
        let covariance = curvature
            .and_then(DMatrix::cholesky)
            .map(|factor| factor.inverse());

        Self {
            centre: DVector::from_column_slice(&mode.at),
            root: match covariance.and_then(DMatrix::cholesky) {
                Some(factor) => factor.l(),
                None => DMatrix::identity(start.len(), start.len()),
            },
        }
    }

    /// With the mean and the covariance of earlier draws.
    fn like(draws: &[Draw]) -> Option<Self> {
        let centre: DVector<f64> = draws.iter().map(|draw| &draw.at * draw.weight).sum();
        let square = |draw: &Draw| {
            let offset = &draw.at - &centre;
            &offset * offset.transpose() * draw.weight
        };
        let covariance: DMatrix<f64> = draws.iter().map(square).sum();

        let root = covariance.cholesky()?.l();
        Some(Self { centre, root })
    }

    /// A point, and the logarithm of its density but for a constant.
    fn draw(&self, stream: &mut Stream) -> (DVector<f64>, f64) {
        let size = self.centre.len();
        let precision = stream.gamma(FREEDOM / 2.0) / (FREEDOM / 2.0);
        let scores = DVector::from_fn(size, |_, _| stream.normal()) / precision.sqrt();

        let log_density =
            -(FREEDOM + size as f64) / 2.0 * (scores.norm_squared() / FREEDOM).ln_1p();
        (&self.centre + &self.root * scores, log_density)
    }

    fn sample(
        &self,
        log_density: &(impl Fn(&[f64]) -> f64 + Sync),
        count: usize,
        seed: Seed,
    ) -> Vec<Draw> {
        let mut draws = seed.simulate(
            count,
            || (),
            |(), stream, kept| {
                let (at, proposed) = self.draw(stream);
                let weight = log_density(at.as_slice()) - proposed;
                kept.push(Draw { at, weight });
            },
        );
        normalise(draws.iter_mut().map(|draw| &mut draw.weight));
        draws.retain(|draw| draw.weight > 0.0);
        draws
    }
}

/// Draws that are worth at least `wanted` unweighted ones; `None` where the sampler does not
/// settle. The coordinates should be of order one.
pub fn sample(
    log_density: impl Fn(&[f64]) -> f64 + Sync,
    start: &[f64],
    wanted: usize,
    seed: Seed,
) -> Option<Vec<Draw>> {
    const TRIAL_DRAWS: usize = 500;
    /// The draws of each round after the trial, as multiples of those wanted.
    const ROUNDS: [usize; 5] = [3, 3, 6, 12, 30];

    let mut proposal = Proposal::at_mode(&log_density, start);
    let mut draws = proposal.sample(&log_density, TRIAL_DRAWS, seed.named("trial"));

    for (round, multiple) in ROUNDS.into_iter().enumerate() {
        if draws.is_empty() {
            return None;
        }
        proposal = Proposal::like(&draws).unwrap_or(proposal);
        draws = proposal.sample(
            &log_density,
            multiple * wanted,
            seed.named(&round.to_string()),
        );

        let is_enough = worth(draws.iter().map(|draw| draw.weight)) >= wanted as f64;
        if is_enough && !draws.is_empty() {
            return Some(draws);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn a_skewed_posterior_gets_its_own_moments() {
        // exp(x) is Gamma(2), and y is normal about x.
        let log_density = |at: &[f64]| 2.0 * at[0] - at[0].exp() - (at[1] - at[0]).powi(2) / 2.0;
        let draws = sample(log_density, &[3.0, -2.0], 20_000, Seed(1)).unwrap();
        let mean = |of: fn(&DVector<f64>) -> f64| -> f64 {
            draws.iter().map(|draw| draw.weight * of(&draw.at)).sum()
        };

        assert_close(mean(|at| at[0].exp()), 2.0, 0.02);
        assert_close(mean(|at| (at[1] - at[0]).powi(2)), 1.0, 0.04);
    }

    #[test]
    fn a_density_that_is_nowhere_positive_has_no_draws() {
        assert!(sample(|_| f64::NEG_INFINITY, &[0.0], 100, Seed(1)).is_none());
    }
}
