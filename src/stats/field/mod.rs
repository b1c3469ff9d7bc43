//! Fleets in service: outages, repairs and inspections.

pub mod curve;
pub mod forecast;
pub mod inspection;
pub mod outages;
pub mod recurrence;
