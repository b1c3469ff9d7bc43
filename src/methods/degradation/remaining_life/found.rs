//! The results of `remaining-life`.

use super::units::Unit;
use crate::findings::{LifeAt, ValueAt};
use crate::method::prelude::*;
use crate::methods::degradation::fit_error::FitError;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// As stated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub age: Option<f64>,
    /// The share of all units that reach that age.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reaching: Option<f64>,
    /// From that age, at each reliability of `remaining_at`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Life))]
    pub remaining_life: Vec<LifeAt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fit_error: Option<FitError>,
    /// With `data`.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub units: IndexMap<String, UnitFound>,
}

/// A unit at its last reading, from which its times count. One that the model rules out has only
/// `time` and `level`.
#[derive(Serialize, JsonSchema)]
pub struct UnitFound {
    time: f64,
    level: f64,
    /// At each reliability of `remaining_at`, then of `life_at`.
    remaining_life: Vec<LifeAt>,
    /// At each time of `reliability_at`.
    reliability: Vec<ValueAt>,
    /// At each time of `hazard_at`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    hazard: Vec<ValueAt>,
    /// The median remaining life, between the quantiles that hold the unit's actual one.
    #[schemars(extend("x-role" = Role::Headline))]
    forecast: Estimate,
}

impl UnitFound {
    pub fn of(unit: &Unit) -> Self {
        Self {
            time: unit.last().time,
            level: unit.last().value,
            remaining_life: LifeAt::among(&unit.answers),
            reliability: ValueAt::among(&unit.answers),
            hazard: ValueAt::hazards_among(&unit.answers),
            forecast: unit.remaining,
        }
    }
}
