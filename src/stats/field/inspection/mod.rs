//! The age at which planned replacement costs least in the long run.

mod costs;
mod drawn;
mod optimum;

pub use costs::Costs;
pub use optimum::{Replacement, replacement};
