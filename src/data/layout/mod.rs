//! From cells to a tidy table: the rows that are data, and columns by their roles as checked
//! numbers, names, statuses and timestamps.

mod clock_time;
pub mod date_order;
pub mod dates;
mod decimal_mark;
pub mod grouping;
mod matching;
pub mod names;
mod numbers;
pub mod reader;
pub mod selection;
pub mod stamp;
pub mod status;
mod status_words;
mod tokens;
mod totals;
pub mod units;
pub mod unused;
mod values;
