//! An assumption that was looked into unasked.

use super::digits::number;
use crate::stats::inference::significance::{Test, Tested};
use indexmap::IndexMap;
use serde::Serialize;
use serde_json::{Map, Value};

pub type Checks = IndexMap<&'static str, Check>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Pass,
    Warn,
    NotTested,
}

#[derive(Debug, Clone, Serialize)]
pub struct Check {
    pub status: Status,
    pub statistic: f64,
    pub p_value: f64,
    pub message: String,
    pub details: Map<String, Value>,
}

impl Check {
    fn new(status: Status, message: impl Into<String>) -> Self {
        Self {
            status,
            statistic: f64::NAN,
            p_value: f64::NAN,
            message: message.into(),
            details: Map::new(),
        }
    }

    pub fn pass(message: impl Into<String>) -> Self {
        Self::new(Status::Pass, message)
    }

    /// A warning says what was seen, what it does to the answer, and what to try.
    pub fn warn(message: impl Into<String>) -> Self {
        Self::new(Status::Warn, message)
    }

    pub fn not_tested(message: impl Into<String>) -> Self {
        Self::new(Status::NotTested, message)
    }

    /// The check behind a significance test. `warning` gives what was seen and what follows from it.
    pub fn from_test(
        tested: Tested,
        significance: f64,
        passed: &str,
        warning: impl FnOnce(&Test) -> (String, String),
    ) -> Self {
        let test = match tested {
            Ok(test) if !test.p_value.is_nan() => test,
            Ok(_) => return Self::not_tested("Not tested: the statistic could not be computed."),
            Err(reason) => return Self::not_tested(format!("Not tested: {reason}.")),
        };
        let p = if test.p_value < 1e-15 {
            "p < 1e-15".to_owned()
        } else {
            format!("p = {}", number(test.p_value, 2))
        };
        let check = if test.p_value < significance {
            let (seen, consequence) = warning(&test);
            Self::warn(format!("{seen} ({}, {p}). {consequence}", test.name))
        } else {
            Self::pass(format!("{passed} ({}, {p}).", test.name))
        };
        let check = Self {
            statistic: test.statistic,
            p_value: test.p_value,
            ..check
        };
        check
            .detail("test", test.name)
            .detail("degrees_of_freedom", test.freedom)
            .detail("significance", significance)
    }

    #[must_use]
    pub fn detail(mut self, name: &str, value: impl Serialize) -> Self {
        self.details.insert(
            name.to_owned(),
            serde_json::to_value(value).unwrap_or_default(),
        );
        self
    }

    pub fn warns(&self) -> bool {
        self.status == Status::Warn
    }
}
