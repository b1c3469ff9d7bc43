//! From cells to a tidy table: the rows that are data, and columns by their roles as checked
//! numbers, names, statuses and timestamps.

pub mod dates;
pub mod distinct;
pub mod grouping;
pub mod names;
pub mod numbers;
pub mod reader;
pub mod roles;
pub mod rows;
pub mod selection;
mod series;
pub mod status;
pub mod units;
pub mod unused;
mod wide;
pub mod words;
