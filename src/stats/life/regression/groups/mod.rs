//! Groups of units that differ in the location of their lives, and share the spread and any slopes.

mod arrow;
mod comparison;
mod contrast;
mod own_fits;

pub use comparison::{Comparison, NoComparison};
pub use contrast::Contrast;
pub use own_fits::OwnFits;
