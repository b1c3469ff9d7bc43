//! A `[requirements.NAME]` table, and its verdict.

use crate::findings::{Caveat, Check, Checks, Judged, Verdict};
use crate::flow::Model;
use crate::method::Named;
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::life::model::Query;
use crate::study::{Confidence, Fraction, KeyPath, PositiveTime, Problem, Time};
use schemars::JsonSchema;
use serde::Deserialize;

/// What a life model must show, on one-sided bounds.
#[derive(Deserialize, JsonSchema)]
pub struct RequirementKeys {
    /// The life model.
    pub model: Named<Model>,
    /// What the report calls the requirement.
    pub title: Option<String>,
    /// The confidence with which it must be shown. Default: the study's.
    pub confidence: Option<Confidence>,
    /// The reliability required at `time`.
    reliability: Option<Fraction>,
    /// The time at which `reliability` is required.
    time: Option<Time>,
    /// The mean life required.
    mean_life: Option<PositiveTime>,
}

pub struct Demand {
    pub keys: RequirementKeys,
    pub query: Query,
    pub target: f64,
}

impl Demand {
    pub fn new(keys: RequirementKeys, path: &KeyPath) -> Result<Self, Problem> {
        let (query, target) = match (keys.reliability, keys.time, keys.mean_life) {
            (Some(reliability), Some(time), None) => (Query::Reliability(time.0), reliability.0),
            (None, None, Some(mean)) => (Query::MeanLife, mean.0),
            _ => {
                return Err(
                    Problem::at_key(path, format!("`{path}` must ask for one thing"))
                        .help("give `reliability` with `time`, or else `mean_life`"),
                );
            }
        };
        Ok(Self {
            keys,
            query,
            target,
        })
    }

    pub fn judge(&self, model: Option<&Model>, level: Level, caveats: Vec<Caveat>) -> Judged {
        let value = model.map_or(Estimate::NONE, |model| model.life.answer(self.query, level));
        let verdict = match value {
            _ if value.lower >= self.target => Verdict::Met,
            _ if value.upper < self.target => Verdict::NotMet,
            _ => Verdict::Undecided,
        };
        let mut checks = Checks::new();
        if verdict == Verdict::Undecided && (value.lower.is_nan() || value.upper.is_nan()) {
            let cause = if model.is_some() {
                "lacks a bound that the verdict needs. Use a method that has bounds there"
            } else {
                "gave no life model to judge"
            };
            checks.insert(
                "not-available",
                Check::warn(format!("“{}” {cause}.", self.keys.model.name)),
            );
        }
        Judged {
            verdict,
            value,
            checks,
            caveats,
        }
    }
}
