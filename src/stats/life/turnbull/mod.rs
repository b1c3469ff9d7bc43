//! Turnbull's nonparametric maximum-likelihood estimate for inspection data.
//!
//! All the mass lies in a few innermost intervals. A row's likelihood is the mass of those in
//! which it can have failed, over the mass of those after its entry.

mod estimate;
mod information;
mod intervals;
mod masses;

pub use estimate::Turnbull;
