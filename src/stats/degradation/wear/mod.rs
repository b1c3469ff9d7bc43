//! Models of wear with one likelihood for all readings: mixed paths, stochastic processes and
//! destructive tests.
//!
//! Each is a [`model::Wear`]. [`Fit`] finds its maximum and samples its posterior. Each draw gives
//! an [`outlook::Outlook`], and [`WearLives`] makes a life model of them.

mod ageing;
mod chart;
mod destructive;
mod diagnostics;
mod drawn;
mod fit;
mod innovations;
mod layout;
mod mixed;
mod model;
mod no_fit;
mod outlook;
mod prior;
mod process;
mod remaining;
mod sample;

pub use ageing::Ageing;
pub use destructive::{Batch, Criterion, Destructive};
pub use diagnostics::{Diagnosis, most_extreme, test_residuals, test_units};
pub use drawn::{UnderLaws, WearLives};
pub use fit::Fit;
pub use layout::Exposure;
pub use mixed::{Effects, Mixed};
pub use model::{Residual, Series};
pub use no_fit::NoFit;
pub use sample::Sample;

pub use process::{Features, Process, Start, Stochastic, Ties};
pub use remaining::{Forecast, Populations};
