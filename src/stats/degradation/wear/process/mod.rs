//! Wear as a process with independent increments: Wiener, gamma or inverse Gaussian.
//!
//! Here the signal always rises towards its threshold. A falling one is negated as it comes in.

mod law;
mod likelihood;
mod passage;
mod rises;
mod start;
mod unit;

pub use law::Process;
pub use likelihood::{Features, Start, Stochastic};
pub use rises::Ties;
