//! The results of `life-fit`.

use super::keys::Estimator;
use crate::findings::{LifeAt, ModelAnswers, ValueAt};
use crate::method::prelude::*;
use crate::method::stress::{Assumed, StressFound};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Variety;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// Every family that was tried, by its key.
    #[schemars(extend("x-role" = Role::Working))]
    pub candidates: IndexMap<String, CandidateScore>,
    /// The family with the lowest AICc.
    #[schemars(extend("x-role" = Role::Verdict))]
    pub distribution: Variety,
    /// 2 for a mixture.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub components: Option<u8>,
    pub estimator: Estimator,
    pub failures: u64,
    pub censored: u64,
    pub log_likelihood: f64,
    /// The method behind the bounds; never `auto`.
    pub interval: Interval,
    /// The other families that the bounds hold for. Beside a mixture, its own is the plain one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub rivals: Vec<Variety>,
    pub parameters: Parameters,
    #[schemars(extend("x-role" = Role::Working))]
    pub covariance: Covariance,
    #[serde(flatten)]
    pub stress: StressFound,
    /// The coefficients that the study states.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub assumed: Vec<Assumed<ModelAnswers>>,
    /// With constant stresses, in ascending order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub levels: Vec<AtLevel>,
}

#[derive(Serialize, JsonSchema)]
pub struct CandidateScore {
    pub log_likelihood: f64,
    pub aicc: f64,
    /// Why the family could not be fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Failure>,
}

/// Of the free parameters, from the observed information.
#[derive(Serialize, JsonSchema)]
pub struct Covariance {
    pub names: Vec<String>,
    pub matrix: Vec<Vec<f64>>,
}

/// The fit at one stress level.
#[derive(Serialize, JsonSchema)]
pub struct AtLevel {
    /// In the order of the step's `stress`.
    pub stress: Vec<f64>,
    pub failures: u64,
    pub censored: u64,
    /// The life in use over the life at this level.
    pub acceleration_factor: Estimate,
    pub reliability: Vec<ValueAt>,
    pub life: Vec<LifeAt>,
}
