//! The data as the solver sees them: centred, scaled, and in blocks that share their stresses.

use super::design::{Design, StressLevel};
use super::frame::Frame;
use super::slots::{SLOTS, Vector};
use crate::stats::inference::bootstrap::Reweigh;
use crate::stats::life::censored::{Term, Terms};
use crate::stats::life::family::Kernel;
use crate::stats::life::lifetimes::Observation;
use crate::stats::stress::Condition;
use rayon::prelude::*;
use std::sync::Arc;

const ROWS_PER_BLOCK: usize = 16_384;

#[derive(Debug, Clone)]
pub struct Block {
    pub x: Vector,
    pub terms: Terms,
}

impl Block {
    /// The standardised residual (y − μ)/σ.
    pub fn z(&self, theta: &Vector) -> impl Fn(f64) -> f64 + use<> {
        let tau = theta[0];
        let shift = self.x.dot(theta);
        move |y| tau * y - shift
    }
}

#[derive(Debug, Clone)]
pub struct Sample {
    pub kernel: Kernel,
    /// How many slots of a parameter vector are in use.
    pub slots: usize,
    pub blocks: Vec<Block>,
    /// Whether a pass is long enough to share between threads.
    pub large: bool,
}

impl Sample {
    pub fn new(frame: &Frame, levels: &[StressLevel]) -> Self {
        let block = |(condition, rows): (&Condition, &[Observation])| Block {
            x: frame.x(condition),
            terms: Terms::new(rows, |time| frame.y(time, condition.offset)),
        };
        let pieces: Vec<_> = pieces(levels).collect();
        let blocks: Vec<Block> = pieces.into_par_iter().map(block).collect();
        let terms: usize = blocks.iter().map(|block| block.terms.count()).sum();

        Self {
            kernel: frame.family.kernel(),
            slots: (frame.regressors.len() + 2).min(SLOTS),
            blocks,
            large: terms > 2 * ROWS_PER_BLOCK,
        }
    }

    /// The failures at known times.
    pub fn exact(&self) -> impl Iterator<Item = &Term> {
        self.blocks.iter().flat_map(|block| &block.terms.exact)
    }

    /// What turns a log-likelihood of the scaled y into one of the times. `levels` are those from
    /// which the sample was built.
    pub fn log_jacobian(&self, frame: &Frame, levels: &[StressLevel]) -> f64 {
        let ln_scale = frame.scale.ln();
        let ln_slope = |y: f64, condition: &Condition| {
            if frame.family.is_logarithmic() {
                ln_scale + frame.unscaled(y, condition.offset)
            } else {
                ln_scale
            }
        };

        let mut total = 0.0;
        for (block, (condition, _)) in self.blocks.iter().zip(pieces(levels)) {
            let of_term = |term: &Term| -term.weight * ln_slope(term.y, condition);
            total += block.terms.exact.iter().map(of_term).sum::<f64>();
        }
        total
    }
}

/// The rows of each block.
fn pieces(levels: &[StressLevel]) -> impl Iterator<Item = (&Condition, &[Observation])> {
    levels.iter().flat_map(|level| {
        let chunks = level.rows.chunks(ROWS_PER_BLOCK);
        chunks.map(|rows| (&level.condition, rows))
    })
}

/// A sample that knows the rows from which it was built, and so can be reweighed.
#[derive(Clone)]
pub struct Traced {
    pub sample: Sample,
    pub design: Arc<Design>,
    pub condensed: bool,
}

impl Reweigh for Traced {
    fn reweigh(&self, copy: &mut Self, mut weigh: impl FnMut(f64) -> f64) {
        let pieces = pieces(self.design.rows(self.condensed));
        for (block, (_, rows)) in copy.sample.blocks.iter_mut().zip(pieces) {
            block.terms.reweigh(rows, &mut weigh);
        }
    }
}
