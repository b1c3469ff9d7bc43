//! The results of `forecast`.

use crate::method::prelude::*;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// The survivors in the data.
    pub at_risk: u64,
    /// Those of them that are younger than `warranty`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub in_warranty: Option<u64>,
    /// The units that enter service before the last period ends.
    pub shipped: u64,
    pub periods: Vec<Period>,
    /// Where the data have failures.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-role" = Role::Working))]
    pub so_far: Option<SoFar>,
}

/// The failures from now until a time.
#[derive(Serialize, JsonSchema)]
pub struct Period {
    #[schemars(extend("x-role" = Role::Argument))]
    pub time: f64,
    /// Their mean number, between confidence bounds.
    pub expected: Estimate,
    /// The same between prediction bounds, which allow for chance too.
    #[schemars(extend("x-role" = Role::Headline))]
    pub count: Estimate,
    /// The least stock that suffices with the probability `confidence`.
    #[schemars(extend("x-role" = Role::Headline))]
    pub spares: Option<u64>,
    /// `count` times the cost of a failure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Estimate>,
    /// The failures since the period before, between prediction bounds.
    pub in_period: Estimate,
}

/// The failures in the data, and those that the model expects of their time in service.
#[derive(Serialize, JsonSchema)]
pub struct SoFar {
    pub observed: u64,
    pub expected: f64,
}
