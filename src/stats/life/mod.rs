//! Life distributions, and the models made of them.

pub mod accelerated;
pub mod aged;
pub mod binomial;
pub mod censored;
pub mod condense;
mod critical;
pub mod family;
pub mod kaplan_meier;
pub mod known_shape;
pub mod lifetimes;
pub mod log_rank;
pub mod mean_plan;
pub mod model;
pub mod owners;
pub mod parametric;
pub mod positions;
pub mod rating;
pub mod regression;
pub mod system;
pub mod turnbull;
