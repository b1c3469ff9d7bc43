//! Parameter vectors of a fixed size, which keeps the solver off the heap.

use crate::stats::stress::MOST_STRESSES;

/// The spread, the intercept, then a slope for each stress.
pub const SLOTS: usize = MOST_STRESSES + 2;

pub type Vector = nalgebra::SVector<f64, SLOTS>;
pub type Matrix = nalgebra::SMatrix<f64, SLOTS, SLOTS>;
