//! The mathematics: slices in, numbers and diagnostics out. It holds no wording.
//!
//! Throughout, NaN stands for a quantity that is not available and an infinity for one that is
//! unbounded. Every comparison with NaN is false, so a missing bound can never satisfy a
//! requirement.

#[cfg(test)]
pub mod accuracy;
pub mod decision;
pub mod degradation;
pub mod field;
pub mod inference;
pub mod life;
mod no_estimate;
pub mod numeric;
pub mod stress;

pub use no_estimate::{NoEstimate, Shape};
