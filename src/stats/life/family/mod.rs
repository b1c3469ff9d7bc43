//! The seven life distributions. In each, z = (y − μ)/σ follows a fixed kernel, where y is ln t or
//! t itself.

mod distribution;
mod families;
mod kernel;
mod variety;

pub use distribution::Distribution;
pub use families::Family;
pub use kernel::{Kernel, LogTerm};
pub use variety::Variety;
