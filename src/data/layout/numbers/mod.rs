//! Numbers as people write them, and checked columns of numbers, times and counts.

pub mod decimal_mark;
mod digits;
pub mod elapsed;
pub mod notation;
pub mod times;
pub mod values;
pub mod written;
