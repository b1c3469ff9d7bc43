//! Methods for readings of wear.

pub mod destructive_fit;
pub mod mixed_paths;
mod path_formula;
pub mod process_fit;
pub mod pseudo_life;
pub mod remaining_life;
pub mod wiener_prior;
pub mod wiener_update;

// What these methods share.
mod fit_error;
mod fixed;
mod span;
mod threshold;
mod wear;
mod wiener;
