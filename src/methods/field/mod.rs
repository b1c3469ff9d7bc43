//! Methods for fleets in service.

pub mod average;
pub mod compare;
pub mod curve_fit;
pub mod forecast;
pub mod inspection;
pub mod repairable;
pub mod uptimes;
