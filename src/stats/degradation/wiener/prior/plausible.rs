//! All the priors that the earlier units leave plausible: the posterior of (a, b, c, d).
//!
//! Before any data, d and ln(b/a) are flat and a/(a + 5) is uniform. With T the typical time for
//! which a unit was watched, the paths' rates scatter w = 1 + cT times as much as diffusion alone
//! makes them, and ln w is all but flat: its density falls as w^(−1/paths). That is Jeffreys's
//! prior for many paths, under which bounds match those of the analysis of variance, and is proper
//! for one.
//!
//! As in that analysis, w may fall below 1, and c is then 0. Otherwise a few units that look alike
//! would be taken for evidence that units differ, and every bound would be too wide.

use super::super::belief::{Belief, Increments};
use super::super::blend::{Blend, Weighted};
use super::evidence::Evidence;
use super::fit::PriorFit;
use crate::stats::NoEstimate;
use crate::stats::inference::importance::{normalise, sample, worth};
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::{normal_quantile, student_cdf};
use std::sync::{Arc, OnceLock};

/// The weighted draws behind a forecast are worth this many unweighted ones.
const WORTH: usize = 700;

/// Coordinates of order one for d, the variance, c and a.
struct Chart {
    origin: Belief,
    time: f64,
    units: f64,
    paths: f64,
    /// Of w. Lifetimes have no likelihood below 1.
    least_widening: f64,
}

/// A place on the chart.
struct Candidate {
    prior: Belief,
    /// The prior under which the earlier units are judged, whose c may be below 0.
    extended: Belief,
    ln_density_before_data: f64,
}

impl Chart {
    const MEDIAN_A: f64 = 5.0;

    fn new(fit: &PriorFit, evidence: &Evidence) -> Self {
        // No path's own widening may reach 0, the longest one's least of all.
        let time = evidence.typical_time();
        let longest = evidence
            .paths
            .iter()
            .map(|path| path.time)
            .fold(time, f64::max);
        let room = if evidence.lifetimes.is_empty() {
            0.95 * time / longest
        } else {
            0.0
        };

        Self {
            origin: fit.floored(),
            time,
            units: evidence.units(),
            paths: evidence.paths.len().max(1) as f64,
            least_widening: 1.0 - room,
        }
    }

    fn start(&self) -> [f64; 4] {
        let above_least = self.origin.widening(self.time) - self.least_widening;
        [
            0.0,
            0.0,
            above_least.ln(),
            (self.origin.a / Self::MEDIAN_A).ln(),
        ]
    }

    fn candidate(&self, at: &[f64]) -> Candidate {
        let variance = self.origin.variance * at[1].exp();
        let widening = self.least_widening + at[2].exp();

        // d is measured in its own error, which grows with the other two.
        let error_of_d = |widening: f64| (variance * widening / (self.time * self.units)).sqrt();
        let belief = |widening: f64| Belief {
            a: Self::MEDIAN_A * at[3].exp(),
            variance,
            c: (widening - 1.0) / self.time,
            d: self.origin.d + at[0] * error_of_d(widening),
        };

        let of_c = at[2] - widening.ln() - widening.max(1.0).ln() / self.paths;
        let of_a = at[3] - 2.0 * at[3].exp().ln_1p();
        Candidate {
            prior: belief(widening.max(1.0)),
            extended: belief(widening),
            ln_density_before_data: error_of_d(widening).ln() + of_c + of_a,
        }
    }
}

/// A prior that was fitted, with what it was fitted to.
pub struct FittedPrior {
    pub fit: PriorFit,
    pub evidence: Evidence,
    seed: Seed,
    plausible: OnceLock<Arc<Plausible>>,
}

/// The priors that the earlier units leave plausible.
pub struct Plausible {
    draws: Vec<Weighted>,
    /// What they say of a new unit.
    blend: Blend,
}

impl FittedPrior {
    pub fn new(evidence: Evidence, seed: Seed) -> Result<Self, NoEstimate> {
        Ok(Self {
            fit: PriorFit::new(&evidence)?,
            evidence,
            seed: seed.named("plausible"),
            plausible: OnceLock::new(),
        })
    }

    /// Given the earlier units, and the path of one more.
    fn sample(&self, own: &Increments, wanted: usize) -> Result<Vec<Weighted>, NoEstimate> {
        let chart = Chart::new(&self.fit, &self.evidence);
        let log_likelihood = self.evidence.log_likelihood();
        let log_density = |at: &[f64]| {
            let candidate = chart.candidate(at);
            candidate.ln_density_before_data
                + log_likelihood(&candidate.extended)
                + log_chance(&candidate.prior, own)
        };

        let draws = sample(log_density, &chart.start(), wanted, self.seed);
        let draws = draws.ok_or(NoEstimate::PriorUnsettled)?;
        let weighted = draws
            .iter()
            .map(|draw| (chart.candidate(draw.at.as_slice()).prior, draw.weight));
        Ok(weighted.collect())
    }

    /// Drawn when first asked for.
    pub fn plausible(&self) -> Result<Arc<Plausible>, NoEstimate> {
        // Not drawn under the lock: a thread that waits for its own parallel work may pick up
        // another job, and come back here.
        if let Some(known) = self.plausible.get() {
            return Ok(Arc::clone(known));
        }
        let draws = self.sample(&Increments::default(), WORTH)?;
        let blend = Blend::of_many(draws.clone());
        let drawn = Arc::new(Plausible { draws, blend });
        Ok(Arc::clone(self.plausible.get_or_init(|| drawn)))
    }

    /// `count` plausible priors of equal weight.
    pub fn draws(&self, count: usize) -> Result<Vec<Belief>, NoEstimate> {
        let weighted = self.sample(&Increments::default(), count.max(WORTH))?;

        // Each is repeated by its weight, with the remainders carried on.
        let mut draws = Vec::with_capacity(count);
        let mut due = 0.5;
        for (belief, weight) in weighted {
            due += weight * count as f64;
            draws.resize(due as usize, belief);
        }
        Ok(draws)
    }

    /// What is believed of a unit after its own path.
    pub fn updated(&self, own: &Increments) -> Result<Blend, NoEstimate> {
        const LEAST_WORTH: f64 = 200.0;

        let mut priors = self.plausible()?.draws.clone();
        for (prior, weight) in &mut priors {
            *weight = weight.ln() + log_chance(prior, own);
        }
        normalise(priors.iter_mut().map(|(_, weight)| weight));

        // A unit unlike the earlier ones favours priors of which few were drawn.
        let left = worth(priors.iter().map(|(_, weight)| *weight));
        if left < LEAST_WORTH || left.is_nan() {
            priors = self.sample(own, WORTH)?;
        }

        let updated = |(prior, weight): Weighted| (prior.updated(own), weight);
        Ok(Blend::of_many(priors.into_iter().map(updated).collect()))
    }

    /// A path's total change against its prediction under all plausible priors. The statistic is
    /// the normal score of that.
    pub fn conflict(&self, own: &Increments) -> Result<Test, NoEstimate> {
        let (mut below, mut above) = (0.0, 0.0);
        for (prior, weight) in &self.plausible()?.blend.parts {
            let miss = (own.change - prior.d * own.time) / prior.change_error(own.time);
            let share = student_cdf(miss, 2.0 * prior.a);
            below += weight * share;
            above += weight * (1.0 - share);
        }

        let score = normal_quantile(below.min(above).max(1e-300)).copysign(below - above);
        Ok(Test::normal(TestKind::PredictiveT, score))
    }
}

fn log_chance(prior: &Belief, path: &Increments) -> f64 {
    if path.count == 0.0 {
        return 0.0;
    }
    prior.log_marginal(path, prior.excess(path.count))
}
