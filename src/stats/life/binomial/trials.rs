//! Clopper and Pearson's bounds on R, from s survivors among n units.
//!
//! The lower bound is a quantile of Beta(s, n − s + 1), and the upper one of Beta(s + 1, n − s).

use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::special::{beta_cdf, beta_quantile};

#[derive(Debug, Clone, Copy)]
pub struct Trials {
    pub survivors: f64,
    pub total: f64,
}

impl Trials {
    pub(super) fn surviving_share(self) -> f64 {
        self.survivors / self.total
    }

    /// The parameters of the beta distribution behind the bound on `side`.
    pub(super) fn shapes(self, side: Side) -> (f64, f64) {
        let failures = self.total - self.survivors;
        match side {
            Side::Lower => (self.survivors, failures + 1.0),
            Side::Upper => (self.survivors + 1.0, failures),
        }
    }

    pub fn bound(self, side: Side, level: Level) -> f64 {
        let (a, b) = self.shapes(side);
        beta_quantile(level.probability(side), a, b)
    }

    pub fn reliability(self, level: Level) -> Estimate {
        Estimate::with(self.surviving_share(), |side| self.bound(side, level))
    }

    /// The confidence at which `reliability` is the bound on `side`.
    pub fn confidence(self, side: Side, reliability: f64) -> f64 {
        let (a, b) = self.shapes(side);
        let below = beta_cdf(reliability, a, b);
        side.pick(1.0 - below, below)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    fn trials(survivors: f64, total: f64) -> Trials {
        Trials { survivors, total }
    }

    #[test]
    fn one_survivor_of_two() {
        // Lower: P(1 or more survive) = 1 − (1 − R)² = 0.19 at R = 0.1. Upper: 1 − R² = 0.19.
        let found = trials(1.0, 2.0).reliability(Level(0.81));

        assert_eq!(found.estimate, 0.5);
        assert_close(found.lower, 0.1, 1e-11);
        assert_close(found.upper, 0.9, 1e-11);
    }

    #[test]
    fn all_or_none_surviving_leaves_one_side_open() {
        let all = trials(3.0, 3.0).reliability(Level(0.875));
        assert_close(all.lower, 0.5, 1e-11);
        assert_eq!(all.upper, 1.0);

        let none = trials(0.0, 3.0).reliability(Level(0.875));
        assert_eq!(none.lower, 0.0);
        assert_close(none.upper, 0.5, 1e-11);
    }

    #[test]
    fn the_confidence_of_a_bound_is_its_level() {
        for counts in [trials(17.0, 20.0), trials(90_000.0, 100_000.0)] {
            for side in [Side::Lower, Side::Upper] {
                let bound = counts.bound(side, Level(0.9));
                assert_close(counts.confidence(side, bound), 0.9, 1e-10);
            }
        }
    }
}
