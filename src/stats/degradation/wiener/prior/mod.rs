//! The prior that makes earlier units' paths and lifetimes most likely.

mod evidence;
mod fit;
mod plausible;
mod starts;

pub use evidence::Evidence;
pub use plausible::FittedPrior;
