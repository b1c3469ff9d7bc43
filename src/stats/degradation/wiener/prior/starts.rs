//! Where the search for a prior begins: the paper's EM, and a few priors unlike its answer.

use super::super::belief::{Belief, Increments};
use super::super::blend::nearest;
use super::evidence::{Counted, Evidence, paths_log_likelihood};

pub struct Starts {
    /// The EM's answer comes first.
    pub beliefs: [Belief; 4],
    pub iterations: usize,
}

impl Starts {
    /// `None` where the paths have no scatter.
    pub fn of(evidence: &Evidence) -> Option<Self> {
        let paths = evidence.uncensored();
        let pooled = pooled(&paths)?;

        // `share` is the variance that drifts add over a typical time, against the diffusion's.
        let varied = |a: f64, share: f64| Belief {
            a,
            c: share / evidence.typical_time(),
            variance: pooled.variance / (1.0 + share),
            ..pooled
        };
        let (em, iterations) = em(&paths, varied(3.0, 1.0));

        Some(Self {
            beliefs: [
                em,
                varied(50.0, 0.05),
                varied(1.0, 0.05),
                varied(50.0, 10.0),
            ],
            iterations,
        })
    }
}

/// One drift and one diffusion for all units.
fn pooled(paths: &[Counted]) -> Option<Belief> {
    let sum = |of: &dyn Fn(&Increments) -> f64| -> f64 {
        paths.iter().map(|(path, units)| units * of(path)).sum()
    };

    let mut belief = Belief {
        a: f64::INFINITY,
        variance: 1.0,
        c: 0.0,
        d: sum(&|path| path.change) / sum(&|path| path.time),
    };
    belief.variance = sum(&|path| belief.surprise(path)) / sum(&|path| path.count);

    let rounding = 1e-24 * sum(&|path| path.change * path.change / path.time);
    (belief.variance > rounding).then_some(belief)
}

/// The prior and the iterations that it took. EM crawls towards a boundary, so it only has to get
/// near; the polish does the rest.
fn em(paths: &[Counted], mut belief: Belief) -> (Belief, usize) {
    const MOST_ITERATIONS: usize = 50;
    const LEAST_GAIN: f64 = 1e-4;

    let mut reached = f64::NEG_INFINITY;
    for iterations in 0..MOST_ITERATIONS {
        let next = em_step(paths, &belief);
        let height = paths_log_likelihood(paths, &next);

        let gain = height - reached;
        if gain.is_nan() || gain < LEAST_GAIN {
            return (belief, iterations);
        }
        belief = next;
        reached = height;
    }

    (belief, MOST_ITERATIONS)
}

/// The paper's eq. 7 to 18, written through each unit's posterior.
fn em_step(paths: &[Counted], belief: &Belief) -> Belief {
    let update = |(path, units): &Counted| (belief.updated(path), *units);
    let posteriors: Vec<(Belief, f64)> = paths.iter().map(update).collect();
    nearest(&posteriors, belief.a)
}
