//! The failures to come in a fleet, from any life model (Escobar and Meeker 1999).

mod count;
mod curves;
mod exact;
mod fleet;
mod prediction;
mod record;
mod renewal;
mod risks;
mod scenario;

pub use fleet::{Cohort, Fleet, Span};
pub use prediction::{Forecast, Prediction, Question};
pub use record::{Record, Tally};
pub use renewal::{MOST_LIVES, TooManyLives};
pub use risks::Risks;
