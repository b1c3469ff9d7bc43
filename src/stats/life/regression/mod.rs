//! Life distributions fitted to censored data, with the location a linear function of stresses.

mod design;
mod draws;
mod extended;
mod extended_model;
mod fit;
mod frame;
mod goodness;
mod interface;
mod likelihood;
mod limited;
mod model;
mod modified;
mod order_statistics;
mod parameters;
mod profile;
mod rank;
mod rivals;
mod sample;
mod scheme;
mod slots;
mod solver;
mod structure;
mod target;
mod wider_family;
mod withdrawals;

pub use design::{Design, StressLevel};
pub use draws::PivotStore;
pub use fit::{Fit, Specification};
pub use goodness::{distribution_fit, family_fit};
pub use interface::{Calibration, Regression};
pub use limited::{LimitedFit, LimitedModel};
pub use model::FittedModel;
pub use rank::rank_regression;
pub use rivals::{Contested, Rival, SharedError};
pub use structure::{equal_spread, lack_of_fit};
