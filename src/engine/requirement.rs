//! A `[requirements.NAME]` table, and its verdict.

use crate::findings::{Caveat, Check, Checks, Input, Judged, Verdict};
use crate::flow::Model;
use crate::method::Named;
use crate::stats::inference::estimate::Estimate;
use crate::stats::life::model::{Query, Reservation};
use crate::study::{Confidence, Fraction, KeyPath, Positive, PositiveTime, Problem, Time};
use crate::text::{TimeUnit, Wording, keyed, say, verbatim};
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
    /// The highest constant failure rate allowed, in failures per 10⁹ hours.
    fit: Option<Positive>,
}

pub struct Demand {
    pub model: Input,
    pub title: Option<String>,
    pub confidence: Option<Confidence>,
    pub query: Query,
    pub target: f64,
    /// Where the target is the mean life at this many FIT.
    pub fit: Option<f64>,
}

impl Demand {
    pub fn new(keys: RequirementKeys, unit: &TimeUnit, path: &KeyPath) -> Result<Self, Problem> {
        let (query, target) = match (keys.reliability, keys.time, keys.mean_life, keys.fit) {
            (Some(reliability), Some(time), None, None) => {
                (Query::Reliability(time.0), reliability.0)
            }
            (None, None, Some(mean), None) => (Query::MeanLife, mean.0),
            (None, None, None, Some(fit)) => {
                let no_hours =
                    || Problem::at(&path.join("fit"), say!(requirement::fit_needs_a_clock));
                (
                    Query::MeanLife,
                    unit.billion_hours().ok_or_else(no_hours)? / fit.0,
                )
            }
            _ => return Err(Problem::at_key(path, say!(requirement::one_thing, path))),
        };

        Ok(Self {
            model: Input::parse(&keys.model.name),
            title: keys.title,
            confidence: keys.confidence,
            query,
            target,
            fit: keys.fit.map(|fit| fit.0),
        })
    }

    pub fn judge(&self, model: Option<&Model>, wording: &Wording, caveats: Vec<Caveat>) -> Judged {
        let value = model.map_or(Estimate::NONE, |model| {
            model.life.answer(self.query, wording.level())
        });
        let reservation = model.and_then(|model| model.life.reservation(self.query));

        if self.fit.is_some() && model.is_some_and(|model| !model.life.has_constant_rate()) {
            let message = say!(requirement::rate_varies, name = self.model.reference());
            return Judged {
                verdict: Verdict::Undecided,
                value: Estimate::NONE,
                checks: Checks::from([("not-available", Check::warn(message))]),
                caveats,
            };
        }

        // An infinite bound is the doing of the family's tail, and no finding about the product.
        let verdict = if reservation.is_some() || value.lower == f64::INFINITY {
            Verdict::Undecided
        } else if value.lower >= self.target {
            Verdict::Met
        } else if value.upper < self.target {
            Verdict::NotMet
        } else {
            Verdict::Undecided
        };

        let mut checks = Checks::new();
        if verdict == Verdict::Undecided {
            checks.extend(self.obstacle(model.is_some(), value, reservation, wording));
        }

        Judged {
            verdict,
            value,
            checks,
            caveats,
        }
    }

    /// The check that says why there is no verdict, unless the bounds simply lie on both sides.
    fn obstacle(
        &self,
        has_model: bool,
        value: Estimate,
        reservation: Option<Reservation>,
        wording: &Wording,
    ) -> Option<(&'static str, Check)> {
        let mut name = verbatim(&self.model.name);
        if self.model.lower {
            name = keyed(self.model.reference(), say!(step::lower_bound_of, name));
        }
        let is_unbounded_infinity = value.estimate == f64::INFINITY && value.lower.is_nan();

        let (check, message) = match reservation {
            Some(Reservation::TimePassed(age)) => {
                let age = wording.stated_time(age);
                ("time-passed", say!(requirement::time_passed, name, age))
            }
            Some(Reservation::LateEntry(age)) => {
                let age = wording.stated_time(age);
                ("late-entry", say!(requirement::late_entry, name, age))
            }
            None if !has_model => ("not-available", say!(requirement::no_model, name)),
            None if value.lower == f64::INFINITY || is_unbounded_infinity => {
                ("not-available", say!(requirement::infinite_bound, name))
            }
            None if value.lower.is_nan() || value.upper.is_nan() => {
                ("not-available", say!(requirement::lacks_a_bound, name))
            }
            None => return None,
        };
        Some((check, Check::warn(message)))
    }
}
