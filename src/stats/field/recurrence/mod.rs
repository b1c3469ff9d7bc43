//! Repeated repairs of the units of a fleet.

mod history;
mod laplace;
mod mean_count;
mod power_law;

pub use history::{History, Window, first_gap};
pub use laplace::trend;
pub use mean_count::{MeanCount, alike, mean_counts};
pub use power_law::PowerLaw;
