//! Repeated repairs of the units of a fleet.

mod alike;
mod form;
mod history;
mod laplace;
mod log_ages;
mod mean_count;
mod power_law;
mod projection;

pub use alike::alike;
pub use form::power_law_fit;
pub use history::{History, Window, first_gap};
pub use laplace::trend;
pub use mean_count::{MeanCount, mean_counts};
pub use power_law::PowerLaw;
pub use projection::Quantity;
