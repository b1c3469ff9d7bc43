//! A `[requirements.NAME]` table, and its verdict.

use crate::findings::{Caveat, Check, Checks, Input, Judged, Verdict};
use crate::flow::Model;
use crate::method::Named;
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::life::model::Query;
use crate::study::{Confidence, Fraction, KeyPath, PositiveTime, Problem, Time};
use crate::text::say;
use schemars::JsonSchema;
use serde::Deserialize;

/// What a life model must show, on one-sided bounds.
#[derive(Deserialize, JsonSchema)]
pub struct RequirementKeys {
    /// The life model.
    model: Named<Model>,
    /// What the report calls the requirement.
    title: Option<String>,
    /// The confidence with which it must be shown. Default: the study's.
    confidence: Option<Confidence>,
    /// The reliability required at `time`.
    reliability: Option<Fraction>,
    /// The time at which `reliability` is required.
    time: Option<Time>,
    /// The mean life required.
    mean_life: Option<PositiveTime>,
}

pub struct Demand {
    pub model: Input,
    pub title: Option<String>,
    pub confidence: Option<Confidence>,
    pub query: Query,
    pub target: f64,
}

impl Demand {
    pub fn new(keys: RequirementKeys, path: &KeyPath) -> Result<Self, Problem> {
        let (query, target) = match (keys.reliability, keys.time, keys.mean_life) {
            (Some(reliability), Some(time), None) => (Query::Reliability(time.0), reliability.0),
            (None, None, Some(mean)) => (Query::MeanLife, mean.0),
            _ => return Err(Problem::at_key(path, say!(requirement::one_thing, path))),
        };

        Ok(Self {
            model: Input::parse(&keys.model.name),
            title: keys.title,
            confidence: keys.confidence,
            query,
            target,
        })
    }

    pub fn judge(&self, model: Option<&Model>, level: Level, caveats: Vec<Caveat>) -> Judged {
        let value = model.map_or(Estimate::NONE, |model| model.life.answer(self.query, level));
        let verdict = if value.lower >= self.target {
            Verdict::Met
        } else if value.upper < self.target {
            Verdict::NotMet
        } else {
            Verdict::Undecided
        };

        let mut checks = Checks::new();
        if verdict == Verdict::Undecided && (value.lower.is_nan() || value.upper.is_nan()) {
            let name = self.model.reference();
            let message = match model {
                Some(_) => say!(requirement::lacks_a_bound, name),
                None => say!(requirement::no_model, name),
            };
            checks.insert("not-available", Check::warn(message));
        }
        Judged {
            verdict,
            value,
            checks,
            caveats,
        }
    }
}
