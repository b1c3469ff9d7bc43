//! Result types that several methods share.

use super::role::Role;
use crate::stats::inference::estimate::{Estimate, Parameter};
use crate::stats::life::model::Query;
use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Serialize, Serializer};
use std::borrow::Cow;

/// A number of units, which the mathematics keeps as a float.
pub fn whole(units: f64) -> u64 {
    units.round() as u64
}

/// A question to a life model, with its answer.
pub type Answered = (Query, Estimate);

/// A quantity at a time.
#[derive(Clone, Copy, Serialize, JsonSchema)]
pub struct ValueAt {
    #[schemars(extend("x-role" = Role::Argument))]
    pub time: f64,
    #[serde(flatten)]
    pub value: Estimate,
}

/// The time at which reliability falls to a value.
#[derive(Clone, Copy, Serialize, JsonSchema)]
pub struct LifeAt {
    #[schemars(extend("x-role" = Role::Argument))]
    pub reliability: f64,
    #[serde(flatten)]
    pub value: Estimate,
}

impl ValueAt {
    /// The reliabilities among some answers.
    pub fn among(answers: &[Answered]) -> Vec<Self> {
        let reliability = |&(query, value): &Answered| match query {
            Query::Reliability(time) => Some(Self { time, value }),
            _ => None,
        };
        answers.iter().filter_map(reliability).collect()
    }

    /// The hazards among some answers.
    pub fn hazards_among(answers: &[Answered]) -> Vec<Self> {
        let hazard = |&(query, value): &Answered| match query {
            Query::Hazard(time) => Some(Self { time, value }),
            _ => None,
        };
        answers.iter().filter_map(hazard).collect()
    }

    pub fn answered(&self) -> Answered {
        (Query::Reliability(self.time), self.value)
    }
}

impl LifeAt {
    /// The lives among some answers.
    pub fn among(answers: &[Answered]) -> Vec<Self> {
        let life = |&(query, value): &Answered| match query {
            Query::Life(reliability) => Some(Self { reliability, value }),
            _ => None,
        };
        answers.iter().filter_map(life).collect()
    }

    pub fn answered(&self) -> Answered {
        (Query::Life(self.reliability), self.value)
    }
}

/// What every step that gives a life model answers.
#[derive(Serialize, JsonSchema)]
pub struct ModelAnswers {
    /// At each time of `reliability_at`.
    #[schemars(extend("x-role" = Role::Reliability))]
    pub reliability: Vec<ValueAt>,
    /// At each reliability of `life_at`.
    #[schemars(extend("x-role" = Role::Life))]
    pub life: Vec<LifeAt>,
    #[schemars(extend("x-role" = Role::MeanLife))]
    pub mean_life: Estimate,
    /// At each time of `hazard_at`, in failures per unit of time.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Hazard))]
    pub hazard: Vec<ValueAt>,
    /// The mean life again, where the failure rate is constant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mtbf: Option<Estimate>,
    /// A constant rate in failures per 10⁹ hours, where the unit of time is a clock's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fit: Option<Estimate>,
}

impl ModelAnswers {
    /// What was asked: reliabilities, lives, then hazards.
    pub fn asked(&self) -> Vec<Answered> {
        let reliabilities = self.reliability.iter().map(ValueAt::answered);
        let lives = self.life.iter().map(LifeAt::answered);
        let hazards = self
            .hazard
            .iter()
            .map(|at| (Query::Hazard(at.time), at.value));
        reliabilities.chain(lives).chain(hazards).collect()
    }
}

/// A model's parameters, which the results hold by name.
#[derive(Default)]
pub struct Parameters(pub Vec<Parameter>);

/// A parameter of a model.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Parameter")]
struct ParameterFields {
    #[serde(flatten)]
    value: Estimate,
    /// The standard error.
    se: f64,
}

impl Parameters {
    /// Parameters that have no standard errors.
    pub fn plain<'a>(values: impl IntoIterator<Item = (&'a str, Estimate)>) -> Self {
        let parameter = |(name, value)| Parameter::new(name, value, f64::NAN);
        Self(values.into_iter().map(parameter).collect())
    }

    pub fn get(&self, name: &str) -> Option<Estimate> {
        let named = self.0.iter().find(|parameter| parameter.name == name);
        named.map(|parameter| parameter.value)
    }
}

impl Serialize for Parameters {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|parameter| {
            let fields = ParameterFields {
                value: parameter.value,
                se: parameter.standard_error,
            };
            (&parameter.name, fields)
        }))
    }
}

impl JsonSchema for Parameters {
    fn schema_name() -> Cow<'static, str> {
        "Parameters".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        IndexMap::<String, ParameterFields>::json_schema(generator)
    }
}
