//! Degradation paths: least squares for one unit, and where the path meets a threshold.

mod bend;
mod fit;
mod form;
mod least_squares;
mod projection;
mod signal;

pub use bend::{Bend, BentClock};
pub use fit::{Crossing, PathFit};
pub use form::Form;
pub use signal::{Direction, Reading};
