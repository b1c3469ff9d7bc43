//! Draws from a posterior of up to a dozen parameters.
//!
//! This is adaptive importance sampling. Each batch comes from a mixture that was fitted to the
//! draws before it, and all draws are weighed against all mixtures (Cornuet and others 2012). There
//! is no chain. The weights themselves say how much the draws are worth, and draws that are worth
//! too little are never returned.

use super::ascent::Peak;
use super::importance::{normalise, worth};
use super::mixture::Mixture;
use crate::stats::numeric::random::Seed;
use nalgebra::{DMatrix, DVector};
use rayon::prelude::*;

/// What may remain to be gained at a mode.
const ROUGHLY: f64 = 0.02;

/// Draws that are worth fewer than these have not settled.
const LEAST_WORTH: f64 = 500.0;

/// A log-density, in coordinates that are 0 at its mode and about standard normal around it.
pub struct Posterior<F> {
    log_density: F,
    mode: DVector<f64>,
    frame: DMatrix<f64>,
    /// The centre and the scatter of each other mode.
    others: Vec<(DVector<f64>, DMatrix<f64>)>,
}

struct Trial {
    at: DVector<f64>,
    log_density: f64,
    /// The density of each batch's mixture times its size, summed.
    proposed: f64,
}

impl<F: Fn(&[f64]) -> f64 + Sync> Posterior<F> {
    pub fn around(log_density: F, mode: &[f64], frame: DMatrix<f64>) -> Self {
        Self {
            log_density,
            mode: DVector::from_column_slice(mode),
            frame,
            others: Vec::new(),
        }
    }

    /// Finds the mode first.
    pub fn from(log_density: F, start: &[f64]) -> Self {
        let peak = Peak::climb(&log_density, start, None, ROUGHLY);
        Self::around(log_density, &peak.summit.parameters, peak.frame)
    }

    /// Adds the mode that a climb from `start` leads to, if it is a new one and has any weight.
    pub fn look_near(&mut self, start: &[f64]) {
        /// Of the logarithm of its mass, against that of the first mode.
        const NEGLIGIBLE: f64 = -7.0;

        let peak = Peak::climb(&self.log_density, start, None, ROUGHLY);
        let Some(inverse) = self.frame.clone().try_inverse() else {
            return;
        };
        let centre = &inverse * (DVector::from_vec(peak.summit.parameters) - &self.mode);
        let root = inverse * peak.frame;

        let top = self.at(&DVector::zeros(centre.len()));
        let ln_mass = peak.summit.log_likelihood - top + root.determinant().abs().ln();
        let is_known = centre.norm() < 1.0
            || self
                .others
                .iter()
                .any(|(other, _)| (other - &centre).norm() < 1.0);
        if peak.converged && ln_mass > NEGLIGIBLE && !is_known {
            self.others.push((centre, &root * root.transpose()));
        }
    }

    pub fn has_one_mode(&self) -> bool {
        self.others.is_empty()
    }

    fn parameters(&self, scores: &DVector<f64>) -> Vec<f64> {
        (&self.mode + &self.frame * scores).data.into()
    }

    fn at(&self, scores: &DVector<f64>) -> f64 {
        (self.log_density)(&self.parameters(scores))
    }

    /// Draws from a normal distribution with a spread of its own on each side of each axis, for
    /// data so large that sampling would take long. `None` unless those spreads are all near 1.
    pub fn nearly_normal(&self, count: usize, seed: Seed) -> Option<Vec<Vec<f64>>> {
        /// In standard errors: about where bounds lie.
        const PROBE: f64 = 2.0;
        const SPREADS: std::ops::RangeInclusive<f64> = 0.85..=1.15;

        let size = self.mode.len();
        let top = self.at(&DVector::zeros(size));
        let spread = |axis: usize, way: f64| {
            let mut probe = DVector::zeros(size);
            probe[axis] = way * PROBE;
            let spread = PROBE / (2.0 * (top - self.at(&probe))).sqrt();
            SPREADS.contains(&spread).then_some(spread)
        };
        let sides = (0..size).map(|axis| spread(axis, -1.0).zip(spread(axis, 1.0)));
        let sides: Vec<(f64, f64)> = sides.collect::<Option<_>>()?;

        Some(seed.draws(count, |stream| {
            let score = |&(below, above): &(f64, f64)| match stream.normal() {
                score if score < 0.0 => score * below,
                score => score * above,
            };
            self.parameters(&DVector::from_iterator(size, sides.iter().map(score)))
        }))
    }

    /// `count` draws of equal weight, in random order; `None` where the sampler does not settle.
    pub fn sample(&self, count: usize, seed: Seed) -> Option<Vec<Vec<f64>>> {
        const FIRST_BATCH: usize = 400;
        const MOST_ROUNDS: usize = 24;

        let wanted = (count as f64).max(LEAST_WORTH);
        let mut sampler = Sampler {
            trials: Vec::new(),
            batches: Vec::new(),
        };
        let mut mixture = Mixture::standard(self.mode.len()).beside(&self.others);
        let mut batch = FIRST_BATCH;
        let mut weights = Vec::new();

        for round in 0..MOST_ROUNDS {
            let efficiency = sampler.add(self, &mixture, batch, seed.named(&round.to_string()));
            weights = sampler.weights(1.0);
            let found = settled_worth(&weights);
            if found >= wanted || sampler.is_spent(found, wanted) {
                break;
            }

            if round > 0 && efficiency < Sampler::GOOD_EFFICIENCY {
                mixture = mixture.split(Sampler::MOST_COMPONENTS);
            }
            mixture = sampler.refitted(&mixture, seed)?;

            let needed = 1.05 * (wanted - found) / efficiency.max(0.05);
            let is_adapted = efficiency >= Sampler::GOOD_EFFICIENCY;
            let most = if is_adapted {
                needed
            } else {
                500.0 * (round + 2) as f64
            };
            batch = needed.min(most).max(200.0) as usize;
        }

        let is_settled = settled_worth(&weights) >= LEAST_WORTH.max(wanted / 4.0);
        let chosen = is_settled.then(|| resample(&weights, count, seed))?;
        let parameters = |index: usize| self.parameters(&sampler.trials[index].at);
        Some(chosen.into_iter().map(parameters).collect())
    }
}

struct Sampler {
    trials: Vec<Trial>,
    batches: Vec<(f64, Mixture)>,
}

impl Sampler {
    /// Of a batch, its worth over its size.
    const GOOD_EFFICIENCY: f64 = 0.35;
    const MOST_COMPONENTS: usize = 12;

    /// Returns the efficiency of the new batch on its own.
    fn add<F>(
        &mut self,
        posterior: &Posterior<F>,
        mixture: &Mixture,
        size: usize,
        seed: Seed,
    ) -> f64
    where
        F: Fn(&[f64]) -> f64 + Sync,
    {
        let add_share =
            |trial: &mut Trial| trial.proposed += size as f64 * mixture.density(&trial.at);
        self.trials.par_iter_mut().for_each(add_share);
        self.batches.push((size as f64, mixture.clone()));

        let trial = |at: DVector<f64>| {
            let shares = self
                .batches
                .iter()
                .map(|(size, mixture)| size * mixture.density(&at));
            Trial {
                log_density: posterior.at(&at),
                proposed: shares.sum(),
                at,
            }
        };
        let points = mixture.draws(size, seed);
        let new: Vec<Trial> = points.into_par_iter().map(trial).collect();

        let own_weight = |trial: &Trial| trial.log_density - mixture.density(&trial.at).ln();
        let mut own: Vec<f64> = new.iter().map(own_weight).collect();
        normalise(&mut own);

        self.trials.extend(new);
        worth(own.into_iter()) / size as f64
    }

    /// Each raised to a power, and then summing to 1.
    fn weights(&self, power: f64) -> Vec<f64> {
        let log_weight = |trial: &Trial| power * (trial.log_density - trial.proposed.ln());
        let mut weights: Vec<f64> = self.trials.iter().map(log_weight).collect();
        normalise(&mut weights);
        weights
    }

    /// Whether enough work has gone into a posterior that is hard to sample.
    fn is_spent(&self, found: f64, wanted: f64) -> bool {
        let trials = self.trials.len() as f64;
        (trials > 6.0 * wanted && found > LEAST_WORTH.max(wanted / 2.0))
            || trials > 60_000.0 + 10.0 * wanted
    }

    /// Where a few draws have nearly all the weight, the weights are flattened for this.
    fn refitted(&self, mixture: &Mixture, seed: Seed) -> Option<Mixture> {
        const FLATTENING: f64 = 0.8;
        const MOST_FLATTENINGS: i32 = 40;

        let size = self.trials[0].at.len();
        let needed = (8 * size * mixture.components()).min(self.trials.len() / 5);
        let weights = (0..MOST_FLATTENINGS)
            .map(|times| self.weights(FLATTENING.powi(times)))
            .find(|weights| worth(weights.iter().copied()) >= needed as f64)?;

        let chosen = resample(&weights, 400 * (1 + mixture.components()), seed);
        let points: Vec<_> = chosen.iter().map(|&index| &self.trials[index].at).collect();
        let rounds = if mixture.components() == 1 { 3 } else { 8 };
        Some(mixture.fitted_to(&points, rounds))
    }
}

/// Their worth, or less where one draw is so heavy that it could move a bound on its own.
fn settled_worth(weights: &[f64]) -> f64 {
    /// The most equal draws that one may stand for.
    const HEAVIEST: f64 = 10.0;

    let heaviest = weights.iter().copied().fold(0.0, f64::max);
    match worth(weights.iter().copied()) {
        worth if worth.is_nan() => 0.0,
        worth => worth.min(HEAVIEST / heaviest),
    }
}

/// `count` indices, each about as often as its weight says, in random order. The weights sum to 1.
pub fn resample(weights: &[f64], count: usize, seed: Seed) -> Vec<usize> {
    let mut stream = seed.named("resample").stream(0);
    let mut chosen = Vec::with_capacity(count);
    let mut reached = stream.uniform();

    for (index, weight) in weights.iter().enumerate() {
        reached += weight * count as f64;
        chosen.resize((reached as usize).clamp(chosen.len(), count), index);
    }

    for last in (1..chosen.len()).rev() {
        chosen.swap(last, (stream.uniform() * (last + 1) as f64) as usize);
    }
    chosen
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_near;

    fn share(draws: &[Vec<f64>], is_such: impl Fn(&[f64]) -> bool) -> f64 {
        draws.iter().filter(|draw| is_such(draw)).count() as f64 / draws.len() as f64
    }

    #[test]
    fn a_bent_posterior_has_its_percentiles() {
        // x is standard normal, and y lies close to x².
        let bent = |p: &[f64]| -p[0] * p[0] / 2.0 - ((p[1] - p[0] * p[0]) / 0.2).powi(2) / 2.0;
        let draws = Posterior::from(bent, &[0.3, 0.0])
            .sample(4000, Seed(1))
            .unwrap();

        assert_eq!(draws.len(), 4000);
        assert_near(share(&draws, |p| p[0] > 1.645), 0.05, 0.012);
        assert_near(share(&draws, |p| p[0] < -1.645), 0.05, 0.012);
    }

    #[test]
    fn the_mean_of_four_normal_values_follows_students_t() {
        // In the mean and ln σ, for values with a mean of 0 and a standard error of 1.
        let density = |p: &[f64]| -4.0 * p[1] - 2.0 * (3.0 + p[0] * p[0]) * (-2.0 * p[1]).exp();
        let draws = Posterior::from(density, &[0.5, 0.0])
            .sample(8000, Seed(2))
            .unwrap();

        assert_near(share(&draws, |p| p[0] > 2.353), 0.05, 0.008);
    }

    #[test]
    fn a_posterior_without_a_finite_mass_does_not_settle() {
        let ridge = |p: &[f64]| -p[0] * p[0] / 2.0 + p[1].min(p[1] / 2.0);
        assert!(
            Posterior::from(ridge, &[0.0, 0.0])
                .sample(1000, Seed(3))
                .is_none()
        );
    }

    #[test]
    fn only_a_nearly_normal_posterior_passes_for_one() {
        let draws = |density: fn(&[f64]) -> f64| {
            Posterior::around(density, &[0.0], DMatrix::identity(1, 1)).nearly_normal(100, Seed(4))
        };

        assert!(draws(|p| -p[0] * p[0] / 2.0).is_some());
        assert!(draws(|p| p[0] - p[0].exp()).is_none());
    }
}
