//! The words that the readers know, for whatever guesses at a file as they would read it.

pub use super::layout::dates::period::start as start_of_period;
pub use super::layout::numbers::decimal_mark::in_name as number_in_name;
pub use super::layout::rows::totals::TOTALS;
pub use super::layout::unused::{END_STEMS, STATUS_STEMS, names_a_count};
pub use super::layout::words::{
    CENSORING, INTERVAL, LEFT, Meaning, NO, START, SURVIVAL, SURVIVED, UNIT_NAMES, Words, YES,
    meaning,
};
pub use super::measures::{clock_unit, clock_unit_in};
