//! Dates and timestamps, from one cell to a checked column.

mod clock_time;
mod columns;
pub mod counted;
mod date_order;
pub mod moments;
pub mod period;
pub mod stamp;
mod survey;
mod tokens;
mod two_columns;
