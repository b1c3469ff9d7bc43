//! Life distributions, and the models made of them.

pub mod binomial;
pub mod censored;
pub mod condense;
pub mod family;
pub mod kaplan_meier;
pub mod known_shape;
pub mod lifetimes;
pub mod model;
pub mod owners;
pub mod parametric;
pub mod positions;
pub mod regression;
pub mod system;
pub mod turnbull;
