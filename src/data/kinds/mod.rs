//! From a tidy table to the data set of each kind.

mod ages;
mod dated_ages;
pub mod degradation;
pub mod lifetimes;
mod log_window;
pub mod nevada;
pub mod outages;
pub mod repairs;
pub mod specimens;
mod unit_names;
mod windows;
