//! Paths whose parameters differ between units, with a normal error on each reading (Lu and Meeker
//! 1993).

mod amplitude;
mod likelihood;
mod paths;
mod spread;
mod unit;

pub use likelihood::{Effects, Mixed};
