//! Verdicts on a simulation against a test.

pub mod simulation;
pub mod tolerance;
