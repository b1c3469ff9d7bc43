//! Weibull lives whose shape is known, or known to be no less than a stated one.

mod at_least;
mod stated;

pub use at_least::ShapeAtLeast;
pub use stated::{KnownShape, Stop};
