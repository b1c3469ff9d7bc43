//! The results of `pseudo-life`, and the fits behind them.

use super::forms::Scored;
use super::unit::{Unit, UnitLife};
use crate::flow::Factor;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Direction, Form, Limit};

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// With `path = "auto"`: every form by its key, the best first.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub candidates: IndexMap<String, FormScore>,
    pub path: Form,
    pub direction: Direction,
    #[schemars(extend("x-role" = Role::Working))]
    pub units: IndexMap<String, UnitLife>,
}

#[derive(Serialize, JsonSchema)]
pub struct FormScore {
    pub aicc: f64,
}

pub struct Fits<'a> {
    pub data: &'a Degradation,
    /// The columns of the data, for the units that have readings between `from` and `to`.
    pub columns: Vec<Factor>,
    pub limit: Limit,
    /// Empty where the study names the form.
    pub forms: Vec<Scored>,
    /// In the order of [`Found::units`].
    pub units: Vec<Unit<'a>>,
}
