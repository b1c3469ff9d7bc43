//! The frame that every method stands in: the trait, what the engine lends a method, and the parts
//! that methods share.

pub mod answers;
pub mod assumed_form;
pub mod charts;
pub mod column;
mod common;
mod context;
mod definition;
mod entry;
mod hazard_chart;
mod inputs;
mod needs;
pub mod paper;
pub mod parameters;
pub mod prelude;
pub mod refits;
pub mod reruns;
mod review;
pub mod stress;

pub use common::Common;
pub use context::Context;
pub use entry::{Audience, Entry, Job};
pub use inputs::Named;
pub use needs::Needs;
pub use review::{Review, Upstream};
