//! A model of wear, as a forecast for a unit in service needs it.

use super::origin::Origin;
use super::stress::Service;
use crate::stats::degradation::paths::Limit;
use crate::stats::degradation::wear::Sample;
use std::sync::Arc;

pub struct Wearing {
    /// The winner's, then those of any rivals.
    pub samples: Arc<[Sample]>,
    pub limit: Limit,
    pub service: Service,
    /// Whether a unit's speed is learnt from the changes between its readings alone.
    pub learns_from_changes: bool,
    /// The key of the readings' `transform`.
    pub transform: Option<String>,
    /// The time before which readings were left out.
    pub from: f64,
    /// The readings behind it, and the names of their units.
    pub origin: Origin,
    pub names: Vec<String>,
}
