//! The failures to come in a fleet, from any life model (Escobar and Meeker 1999).

mod bounds;
mod count;
mod curves;
mod exact;
mod fleet;
mod prediction;
mod record;
mod renewal;
mod risks;
mod scenario;
mod stage;

pub use fleet::{Cohort, Fleet, Span};
pub use prediction::{Forecast, Prediction};
pub use record::{Record, Tally};
pub use renewal::{MOST_LIVES, TooManyLives};
pub use risks::Risks;
pub use stage::Question;
