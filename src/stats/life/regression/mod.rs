//! Life distributions fitted to censored data, with the location a linear function of stresses.

mod alone;
mod design;
mod draws;
mod equal_spread;
mod extended;
mod extended_model;
mod fit;
mod frame;
mod goodness;
mod interface;
mod lack_of_fit;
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

mod target;
mod wider_family;
mod withdrawals;

pub use design::{Design, StressLevel};
pub use draws::PivotStore;
pub use equal_spread::equal_spread;
pub use fit::{Fit, Specification};
pub use goodness::{distribution_fit, family_fit};
pub use interface::{Calibration, Regression};
pub use lack_of_fit::lack_of_fit;
pub use limited::{LimitedFit, LimitedModel};
pub use model::FittedModel;
pub use rank::rank_regression;
pub use rivals::{Contested, Rival, SharedError};
