//! Repeated repairs of the units of a fleet.

mod alike;
mod history;
mod laplace;
mod log_ages;
mod mean_count;
mod power_law;

pub use alike::alike;
pub use history::{History, Window, first_gap};
pub use laplace::trend;
pub use mean_count::{MeanCount, mean_counts};
pub use power_law::PowerLaw;
