//! What is believed of a unit whose prior is itself uncertain: a mixture of normal-gammas.

use super::belief::{Belief, Process};
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::numeric::random::Stream;
use crate::stats::numeric::roots::rising_root;
use crate::stats::numeric::special::student_cdf;
use statrs::function::gamma::digamma;

/// A belief and its weight.
pub type Weighted = (Belief, f64);

/// The normal-gamma nearest to a mixture of them, in Kullback and Leibler's sense. The search for a
/// begins at `near_a`.
pub fn nearest(beliefs: &[Weighted], near_a: f64) -> Belief {
    let total: f64 = beliefs.iter().map(|(_, weight)| weight).sum();
    let mean = |of: &dyn Fn(&Belief) -> f64| {
        let terms = beliefs.iter().map(|(own, weight)| weight * of(own));
        terms.sum::<f64>() / total
    };

    let precision = mean(&|own| 1.0 / own.variance);
    let d = mean(&|own| own.d / own.variance) / precision;
    let gap = mean(&|own| digamma(own.a) - own.b().ln()) - precision.ln();
    let excess = |ln_a: f64| digamma(ln_a.exp()) - ln_a - gap;

    Belief {
        a: rising_root(excess, near_a.ln(), 0.5, 30.0).exp(),
        variance: 1.0 / precision,
        c: mean(&|own| own.c + (own.d - d).powi(2) / own.variance),
        d,
    }
}

#[derive(Debug, Clone)]
pub struct Blend {
    /// Their weights sum to 1.
    pub parts: Vec<Weighted>,
    /// The one belief that comes nearest to all of them.
    pub overall: Belief,
}

impl Blend {
    pub fn of_one(belief: Belief) -> Self {
        Self {
            parts: vec![(belief, 1.0)],
            overall: belief,
        }
    }

    /// A few beliefs in the place of very many, whose weights sum to 1.
    ///
    /// One alone would lose the heavy tail that comes of not knowing how much the drifts differ. So
    /// they are joined by the width of the drift, most finely where that is greatest.
    pub fn of_many(mut beliefs: Vec<Weighted>) -> Self {
        const SHARES_BELOW: [f64; 5] = [0.35, 0.7, 0.9, 0.98, f64::INFINITY];

        beliefs.retain(|(_, weight)| *weight > 0.0);
        beliefs.sort_by(|(a, _), (b, _)| (a.c * a.variance).total_cmp(&(b.c * b.variance)));

        let mut parts = Vec::new();
        let mut first = 0;
        let (mut joined, mut below) = (0.0, 0.0);
        for (index, (belief, weight)) in beliefs.iter().enumerate() {
            below += weight;
            if below >= SHARES_BELOW[parts.len()] || index + 1 == beliefs.len() {
                parts.push((nearest(&beliefs[first..=index], belief.a), below - joined));
                first = index + 1;
                joined = below;
            }
        }

        Self {
            overall: nearest(&parts, parts[0].0.a),
            parts,
        }
    }

    /// The same on the scale on which the signal is multiplied by `sign`.
    #[must_use]
    pub fn turned(mut self, sign: f64) -> Self {
        for (belief, _) in &mut self.parts {
            belief.d *= sign;
        }
        self.overall.d *= sign;
        self
    }

    pub fn drift(&self, level: Level) -> Estimate {
        if let [(only, _)] = self.parts[..] {
            return only.drift(level);
        }

        let share_below = |drift: f64| -> f64 {
            let of_part = |(part, weight): &Weighted| {
                weight * student_cdf((drift - part.d) / part.drift_error(), 2.0 * part.a)
            };
            self.parts.iter().map(of_part).sum()
        };
        let (centre, error) = (self.overall.d, self.overall.drift_error());
        Estimate::with(centre, |side| {
            let gap = |errors: f64| share_below(centre + errors * error) - level.probability(side);
            let bound = centre + error * rising_root(gap, side.sign() * level.z(), 0.5, 1e9);
            side.outermost(bound, centre)
        })
    }

    pub fn drift_density(&self, drift: f64) -> f64 {
        let terms = self
            .parts
            .iter()
            .map(|(part, weight)| weight * part.drift_density(drift));
        terms.sum()
    }

    pub fn draw(&self, stream: &mut Stream) -> Process {
        match &self.parts[..] {
            [(only, _)] => only.draw(stream),
            _ => self.pick(stream.uniform()).draw(stream),
        }
    }

    /// About `count` draws of the paper's sampler, shared out among the parts.
    pub fn gibbs(&self, count: usize, stream: &mut Stream) -> Vec<Process> {
        let mut draws = Vec::with_capacity(count);
        for (part, weight) in &self.parts {
            draws.extend(part.gibbs((weight * count as f64).round() as usize, stream));
        }
        draws
    }

    /// The part that a uniform variate picks.
    fn pick(&self, mut uniform: f64) -> &Belief {
        for (part, weight) in &self.parts {
            uniform -= weight;
            if uniform < 0.0 {
                return part;
            }
        }
        &self.overall
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    const BELIEF: Belief = Belief {
        a: 4.0,
        variance: 2.0,
        c: 0.5,
        d: 1.0,
    };

    #[test]
    fn many_of_one_belief_are_that_belief() {
        let blend = Blend::of_many(vec![(BELIEF, 0.01); 100]);
        let (found, alone) = (blend.drift(Level(0.95)), BELIEF.drift(Level(0.95)));

        assert_eq!(blend.parts.len(), 5);
        assert_close(blend.overall.a, 4.0, 1e-9);
        assert_close(found.lower, alone.lower, 1e-8);
        assert_close(found.upper, alone.upper, 1e-8);
    }

    #[test]
    fn a_spread_of_mean_drifts_widens_the_drift() {
        let shifted = |d: f64| (Belief { d, ..BELIEF }, 0.5);
        let joined = nearest(&[shifted(-1.0), shifted(3.0)], 1.0);

        assert_close(joined.d, 1.0, 1e-12);
        assert_close(joined.c, 0.5 + 4.0 / 2.0, 1e-12);
    }
}
