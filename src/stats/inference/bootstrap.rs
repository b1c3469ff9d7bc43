//! Refits to data that might have been seen instead.

use super::interval::Interval;
use crate::stats::NoEstimate;
use crate::stats::numeric::random::{Seed, Stream};

/// Data made of independent units, which may stand in groups of equal ones.
pub trait Reweigh: Clone + Send + Sync {
    /// Gives each group in `copy`, a clone of these data, the weight `weigh(its units)`.
    fn reweigh(&self, copy: &mut Self, weigh: impl FnMut(f64) -> f64);
}

#[derive(Debug, Clone, Copy)]
pub struct Bootstrap {
    pub count: usize,
    pub seed: Seed,
}

impl Bootstrap {
    /// `refit` makes new data in a clone of `workspace`, and estimates from them. Refits without
    /// an estimate are left out. The results do not depend on the number of threads.
    pub fn simulated<W: Clone + Sync, T: Send>(
        self,
        workspace: &W,
        refit: impl Fn(&mut W, &mut Stream) -> Option<T> + Sync,
    ) -> Vec<T> {
        self.seed.simulate(
            self.count,
            || workspace.clone(),
            |workspace, stream, kept| kept.extend(refit(workspace, stream)),
        )
    }

    /// Refits with an exponential weight on each unit. Unlike resampling, that never loses a
    /// failure.
    pub fn reweighted<D: Reweigh, T: Send>(
        self,
        data: &D,
        refit: impl Fn(&D) -> Option<T> + Sync,
    ) -> Vec<T> {
        self.simulated(data, |copy, stream| {
            data.reweigh(copy, |units| stream.gamma(units));
            refit(copy)
        })
    }

    /// Percentiles mean little once more than a few refits are missing, since those are the
    /// extreme ones.
    pub fn enough<T>(self, refits: Vec<T>, interval: Interval) -> Result<Vec<T>, NoEstimate> {
        const LEAST_PERCENT: usize = 98;

        if refits.len() * 100 >= self.count * LEAST_PERCENT {
            return Ok(refits);
        }

        Err(NoEstimate::TooFewRefits {
            kept: refits.len(),
            asked: self.count,
            interval,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::inference::examples::Binomial;
    use crate::stats::numeric::summary::mean_and_variance;

    #[test]
    fn a_reweighted_share_has_a_beta_distribution() {
        let bootstrap = Bootstrap {
            count: 4000,
            seed: Seed(1),
        };
        let shares = bootstrap.reweighted(&Binomial::new(3.0, 7.0), |data| {
            Some(data.hits / (data.hits + data.misses))
        });
        let (mean, variance) = mean_and_variance(&shares);

        assert!((mean - 0.3).abs() < 0.01);
        assert!((variance - 0.3 * 0.7 / 11.0).abs() < 0.002);
    }

    #[test]
    fn two_refits_in_a_hundred_may_be_missing() {
        let bootstrap = Bootstrap {
            count: 100,
            seed: Seed(1),
        };

        assert!(bootstrap.enough(vec![(); 98], Interval::Bootstrap).is_ok());
        assert!(bootstrap.enough(vec![(); 97], Interval::Bootstrap).is_err());
    }
}
