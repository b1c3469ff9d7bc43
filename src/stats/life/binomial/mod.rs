//! Counts of survivors: exact bounds, and the tests that demonstrate a reliability.

mod demonstration;
mod pass_fail;
mod trials;

pub use demonstration::Demonstration;
pub use pass_fail::PassFail;
pub use trials::Trials;
