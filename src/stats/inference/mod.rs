//! From a likelihood to estimates, bounds, draws and tests, for any model.

pub mod estimate;
pub mod interval;
pub mod mean;
pub mod significance;
