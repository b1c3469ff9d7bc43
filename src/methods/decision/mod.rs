//! Methods that end in a decision: verdicts, plans and sensitivity.

pub mod curve_check;
pub mod rating;
pub mod sensitivity;
pub mod simulation_check;
pub mod test_plan;

// What these methods share.
mod verdicts;
