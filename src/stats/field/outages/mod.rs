//! From alarms to the stretches of uptime between them (Shi et al., section 2).
//!
//! Times here are ticks of the log's own clock. For timestamps they are whole microseconds, which
//! a float holds exactly, so equal uptimes stay equal.

mod account;
mod availability;
mod merging;
mod mtbf;
mod rules;
mod uptimes;

pub use account::Account;
pub use availability::availability;
pub use mtbf::Service;
pub use rules::{Alarm, Rules};
pub use uptimes::Uptime;
