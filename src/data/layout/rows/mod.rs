//! Which rows are data.

pub mod events;
pub mod extent;
pub mod fill_down;
pub mod filters;
pub mod hidden;
pub mod matching;
pub mod notes;
pub mod second_table;
mod spans;
pub mod totals;
pub mod units_row;
