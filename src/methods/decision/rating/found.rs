//! The results of `rating`.

use crate::method::prelude::*;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    pub column: String,
    pub time: f64,
    pub reliability: f64,
    /// In the unit of the model's stress.
    #[schemars(extend("x-role" = Role::Headline))]
    pub stress: Estimate,
    /// The side of `stress` on which life is longer.
    #[schemars(extend("x-role" = Role::Verdict))]
    pub safe_side: SafeSide,
    /// For a temperature: the rise from the rated one that halves the life.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub halving_interval: Option<Estimate>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum SafeSide {
    Below,
    Above,
}

impl Found {
    pub fn safe_side(&self) -> Side {
        match self.safe_side {
            SafeSide::Below => Side::Lower,
            SafeSide::Above => Side::Upper,
        }
    }
}

/// The estimate, or the bound of a model that has nothing else.
pub fn known_value(stress: Estimate, safe: Side) -> f64 {
    if stress.estimate.is_nan() {
        stress.side(safe)
    } else {
        stress.estimate
    }
}
