//! From a tidy table to a data set, in a file for each `kind` of source.

pub mod degradation;
pub mod lifetimes;
mod log_times;
pub mod outages;
pub mod repairs;
