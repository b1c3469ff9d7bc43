//! The words that the readers know, for whatever guesses at a file as they would read it.

pub use super::layout::dates::month::is_name as is_month;
pub use super::layout::numbers::decimal_mark::in_name as number_in_name;
pub use super::layout::rows::totals::TOTALS;
pub use super::layout::unused::{COUNT_HEADERS, END_STEMS, STATUS_STEMS};
pub use super::layout::words::{
    CENSORING, INTERVAL, LEFT, Meaning, NO, START, SURVIVAL, SURVIVED, UNIT_NAMES, Words, YES,
    meaning,
};
pub use super::measures::{clock_unit, clock_unit_in};
