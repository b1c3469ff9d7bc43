//! Verdicts on a simulation, from one-sided bounds of a real test (Fu, Wen and Yang 2019).
//!
//! Here a greater value is always the more optimistic one. Rising degradation is negated before it
//! comes in.

mod runs;
mod simulated;
mod verdict;

pub use runs::surviving;
pub use simulated::Simulated;
pub use verdict::{Obstacle, Verdict, judge};
