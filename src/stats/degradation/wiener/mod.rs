//! Degradation as a Wiener process whose drift and diffusion vary between units (Wang, Guo and
//! Cheng 2012). Over a time Δt, a unit's signal changes by N(μ·Δt, σ²·Δt).
//!
//! Here the signal always rises towards its threshold. A falling one is negated before it comes in.

mod belief;
mod blend;
mod diagnostics;
mod forecast;
mod passage;
mod population;
mod prior;

pub use belief::{Belief, Increments, Process};
pub use blend::Blend;
pub use diagnostics::{independence, linearity, normality};
pub use forecast::{Forecast, Outlook};
pub use population::Population;
pub use prior::{Evidence, FittedPrior};
