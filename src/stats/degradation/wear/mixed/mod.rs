//! Paths whose parameters differ between units, with a normal error on each reading (Lu and Meeker
//! 1993).

mod amplitude;
mod likelihood;
mod paths;
mod prior;
mod spread;
mod start;
mod unit;

pub use likelihood::Mixed;
pub use start::Effects;
