//! Stress, which changes the speed of a unit's clock and nothing else.
//!
//! Under the stresses S, lives have the location μ(S) = a0 + Σ aₗ·φₗ(S) + offset(S) on the scale of
//! ln t, so the clock runs exp(μ(use) − μ(S)) times as fast as in use. A coefficient that is known
//! goes into the offset. Those that are left to be estimated are the slopes.

mod clock;
mod combinations;
mod duty;
mod law;
mod schedule;

pub use clock::{Clock, Readings};
pub use combinations::{Column, Combinations};
pub use duty::{Condition, Duty, mean_location};
pub use law::{BOLTZMANN, Degrees, Law, Laws, MOST_STRESSES, Term};
pub use schedule::{Schedule, Stage};
