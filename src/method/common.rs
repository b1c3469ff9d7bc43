//! The keys that every step takes.

use crate::limits;
use crate::stats::inference::estimate::Sides;
use crate::stats::life::model::Query;
use crate::study::{Acceptance, Confidence, LifePoint, PositiveTime, Time};
use schemars::JsonSchema;
use serde::Deserialize;

/// The significance level of the checks, where a step has no key for it.
pub const SIGNIFICANCE: f64 = 0.05;

/// The keys that every step takes.
#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct Common {
    /// The heading of the step's section.
    pub title: Option<String>,
    /// Prose for the step's section, in Markdown.
    pub note: Option<String>,
    /// The confidence of this step's bounds. Default: the study's.
    pub confidence: Option<Confidence>,
    /// Whether this step's bounds are one- or two-sided. Default: the study's.
    pub sides: Option<Sides>,
    /// Write tables with a row per observation even past 100,000 rows.
    pub full_tables: Option<bool>,
    /// The reason for living with a warning, by the name of its check.
    #[serde(default)]
    pub accept: Acceptance,
    /// Times at which to give the reliability.
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    pub reliability_at: Vec<Time>,
    /// Reliabilities at which to give the life, such as 0.9 or "B10".
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    pub life_at: Vec<LifePoint>,
    /// Times at which to give the hazard, the failure rate of the units that still work.
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    pub hazard_at: Vec<PositiveTime>,
}

impl Common {
    /// The keys that only a step which gives a life model takes.
    pub const QUESTIONS: [&str; 3] = ["reliability_at", "life_at", "hazard_at"];

    /// What the study asks of the step: reliabilities, lives, then hazards.
    pub fn asked(&self) -> Vec<Query> {
        let times = self.reliability_at.iter();
        let reliabilities = times.map(|time| Query::Reliability(time.0));
        let lives = self.life_at.iter().map(|point| Query::Life(point.0));
        let hazards = self.hazard_at.iter().map(|time| Query::Hazard(time.0));
        reliabilities.chain(lives).chain(hazards).collect()
    }
}
