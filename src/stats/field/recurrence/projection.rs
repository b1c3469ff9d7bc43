//! Bounds on the power law's mean count and on its rate.
//!
//! Given the shape, the expected number of all repairs follows a gamma distribution, and the shape
//! has its own likelihood apart from that. The bounds are percentiles over the two together. For
//! one system whose test ended at a failure they are Crow's (1982) exact ones. Where it ended at a
//! time, the upper bound takes one more repair, as that on a Poisson mean does.

use super::log_ages::LogAges;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::inference::importance::normalise;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::gamma_tails;

/// Of one unit, at an age or between two.
#[derive(Debug, Clone, Copy)]
pub enum Quantity {
    MeanCount(f64),
    Rate(f64),
    FurtherCount { from: f64, to: f64 },
}

impl Quantity {
    /// Its logarithm under a shape and a scale.
    pub fn ln_at(self, shape: f64, ln_scale: f64) -> f64 {
        match self {
            Self::MeanCount(age) => shape * (age.ln() - ln_scale),
            Self::Rate(age) => shape * (age.ln() - ln_scale) + (shape / age).ln(),
            Self::FurtherCount { from, to } => {
                Self::MeanCount(to).ln_at(shape, ln_scale)
                    + (-(shape * (from / to).ln()).exp_m1()).ln()
            }
        }
    }
}

struct Node {
    shape: f64,
    /// The best at that shape.
    ln_scale: f64,
    weight: f64,
}

pub struct Projection {
    nodes: Vec<Node>,
    repairs: f64,
    ended_at_failure: bool,
}

impl Projection {
    /// `error` is the standard error of ln `shape`.
    pub fn new(logs: &LogAges, shape: f64, error: f64, ended_at_failure: bool) -> Self {
        const NODES: usize = 241;
        /// In standard errors. On few repairs the lower tail is the longer.
        const BELOW: f64 = 12.0;
        const ABOVE: f64 = 7.0;

        // A failure that ends the test says nothing of the shape.
        let node = |ln_shape: f64| Node {
            shape: ln_shape.exp(),
            ln_scale: logs.best_ln_scale(ln_shape.exp()) + logs.longest.ln(),
            weight: logs.at_best_scale(ln_shape.exp()) - f64::from(ended_at_failure) * ln_shape,
        };
        let shapes = spaced(
            shape.ln() - BELOW * error,
            shape.ln() + ABOVE * error,
            NODES,
        );
        let mut nodes: Vec<Node> = shapes.map(node).collect();
        normalise(nodes.iter_mut().map(|node| &mut node.weight));
        nodes.retain(|node| node.weight > 1e-14);

        Self {
            nodes,
            repairs: logs.repairs,
            ended_at_failure,
        }
    }

    /// On the logarithm of a quantity, whose estimate is `near`.
    pub fn bound(&self, quantity: Quantity, near: f64, side: Side, level: Level) -> f64 {
        /// About as far as a logarithm can go.
        const REACH: f64 = 600.0;

        let one_more = side == Side::Upper && !self.ended_at_failure;
        let events = self.repairs + f64::from(one_more);

        let excess = |ln_value: f64| {
            let below = |node: &Node| {
                let over_best = (ln_value - quantity.ln_at(node.shape, node.ln_scale)).exp();
                node.weight * gamma_tails(self.repairs * over_best, events).0
            };
            self.nodes.iter().map(below).sum::<f64>() - level.probability(side)
        };
        let step = self.repairs.sqrt().recip();
        rising_root_within(excess, near, step, REACH, 1e-8 * step)
    }
}
