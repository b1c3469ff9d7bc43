//! Which rows are data.

pub mod boundaries;
pub mod census;
pub mod copies;
pub mod extent;
pub mod fill_down;
pub mod filters;
pub mod hidden;
pub mod matching;
pub mod notes;
pub mod second_table;
mod spans;
pub mod subject;
pub mod totals;
pub mod units_row;
