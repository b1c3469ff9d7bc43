//! Methods for readings of wear.

pub mod pseudo_life;
pub mod wiener_prior;
pub mod wiener_update;

// What these methods share.
mod threshold;
mod wiener;
