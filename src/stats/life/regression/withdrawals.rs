//! Hjort's conditional bootstrap of random censoring: a survivor keeps its censoring time, and a
//! failed unit draws one from the Kaplan-Meier curve of the censoring, beyond its own failure.

use super::fit::Fit;
use super::sample::{Block, Sample};
use super::slots::Vector;
use crate::stats::life::censored::{Term, Terms, Unit};
use crate::stats::life::family::Kernel;
use crate::stats::life::kaplan_meier::product_limit;
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::random::Stream;

/// Fills `residuals` with the units at their z, ascending, failures before survivors at a tie.
pub fn sorted_residuals(blocks: &[Block], theta: &Vector, residuals: &mut Vec<Unit>) {
    residuals.clear();
    for block in blocks {
        let z = block.z(theta);
        let standardised = |unit: Unit| Unit {
            y: z(unit.y),
            ..unit
        };
        residuals.extend(block.terms.units().map(standardised));
    }

    residuals.sort_unstable_by(|a, b| a.y.total_cmp(&b.y).then(b.failed.cmp(&a.failed)));
}

/// A step of the censoring's curve.
struct Withdrawal {
    z: f64,
    /// The share not yet censored after it.
    watched: f64,
}

/// The withdrawals of one block.
struct Pattern {
    curve: Vec<Withdrawal>,
    residuals: Vec<Unit>,
}

impl Pattern {
    fn of(block: &Block, theta: &Vector) -> Self {
        let mut residuals = Vec::new();
        sorted_residuals(std::slice::from_ref(block), theta, &mut residuals);

        // Positions stand in for times, with the roles of failures and survivors swapped.
        let mut swapped = Vec::new();
        for (index, unit) in residuals.iter().enumerate() {
            let position = index as f64 + 1.0;
            let row = if unit.failed {
                Observation::survivor(position)
            } else {
                Observation::failure(position)
            };
            swapped.push(row.times(unit.weight.trunc()));
        }

        let curve = product_limit(&swapped)
            .iter()
            .map(|drop| Withdrawal {
                z: residuals[drop.time as usize - 1].y,
                watched: drop.after,
            })
            .collect();
        Self { curve, residuals }
    }

    fn watched_before(&self, z: f64) -> f64 {
        let earlier = self.curve.partition_point(|step| step.z < z);
        self.curve[..earlier].last().map_or(1.0, |s| s.watched)
    }

    /// Where the curve falls to `watched`.
    fn withdrawal_at(&self, watched: f64) -> f64 {
        let index = self.curve.partition_point(|step| step.watched > watched);
        self.curve.get(index).map_or(f64::INFINITY, |step| step.z)
    }

    fn simulate(&self, kernel: Kernel, terms: &mut Terms, stream: &mut Stream) {
        let single = |y: f64| Term { y, weight: 1.0 };
        terms.exact.clear();
        terms.right.clear();

        for unit in &self.residuals {
            let watched = self.watched_before(unit.y);
            for _ in 0..unit.weight as usize {
                let chance = watched * stream.uniform();
                let life = kernel.at_hazard(stream.exponential());
                let stop = if unit.failed {
                    self.withdrawal_at(chance)
                } else {
                    unit.y
                };

                if life <= stop {
                    terms.exact.push(single(life));
                } else {
                    terms.right.push(single(stop));
                }
            }
        }
    }
}

pub struct Withdrawals {
    patterns: Vec<Pattern>,
}

impl Withdrawals {
    pub fn of(fit: &Fit) -> Self {
        let pattern = |block| Pattern::of(block, &fit.summit.theta);
        Self {
            patterns: fit.sample.blocks.iter().map(pattern).collect(),
        }
    }

    /// Fills `sample` with standard lives and returns its number of failures.
    pub fn simulate(&self, sample: &mut Sample, stream: &mut Stream) -> usize {
        let mut failures = 0;
        for (pattern, block) in self.patterns.iter().zip(&mut sample.blocks) {
            pattern.simulate(sample.kernel, &mut block.terms, stream);
            failures += block.terms.exact.len();
        }
        failures
    }
}
