//! Degradation paths: least squares for one unit, and where the path meets a threshold.

mod bend;
mod fit;
mod form;
mod least_squares;
mod path;
mod projection;
mod search;
mod signal;

pub use bend::{Bend, BentClock};
pub use fit::{Crossing, PathFit};
pub use form::{Form, MOST_PARAMETERS, Template};
pub use path::{Age, Path};
pub use search::Search;
pub use signal::{Direction, Limit, Reading, after_zero};
