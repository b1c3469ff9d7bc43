//! Life distributions fitted to censored data, with the location a linear function of stresses.

mod design;
mod draws;
mod fit;
mod goodness;
mod likelihood;
mod limited;
mod limited_model;
mod model;
mod order_statistics;
mod profile;
mod rank;
mod sample;
mod scheme;
mod solver;
mod structure;

use crate::stats::stress::MOST_STRESSES;
pub use design::{Design, StressLevel};
pub use draws::PivotStore;
pub use fit::{Fit, Specification};
pub use goodness::distribution_fit;
pub use limited::LimitedFit;
pub use limited_model::LimitedModel;
pub use model::{Calibration, FittedModel, Regression};
pub use rank::rank_regression;
pub use structure::{equal_spread, lack_of_fit};

/// Slots in a parameter vector: the spread, the intercept, then a slope for each stress.
const SLOTS: usize = MOST_STRESSES + 2;
type Vector = nalgebra::SVector<f64, SLOTS>;
type Matrix = nalgebra::SMatrix<f64, SLOTS, SLOTS>;
