//! An assumption that was looked into unasked.

use super::role::Role;
use crate::stats::inference::significance::{Test, Tested, Untestable};
use crate::study::Acceptance;
use crate::text::{Text, choice, number, say};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value};

pub type Checks = IndexMap<&'static str, Check>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "CheckStatus", extend("x-role" = Role::Verdict))]
pub enum Status {
    Pass,
    Warn,
    NotTested,
}

/// An assumption that was looked into.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[schemars(extend("x-role" = Role::Verdict))]
pub struct Check {
    pub status: Status,
    /// Of the significance test, where there is one.
    pub statistic: f64,
    pub p_value: f64,
    /// What was seen, what it does to the answer, and what to try.
    #[schemars(extend("x-role" = Role::Incidental))]
    pub message: Text,
    /// The numbers and names behind the message, which differ from check to check.
    pub details: Map<String, Value>,
    /// The study's reason for living with the warning.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accepted: Option<String>,
}

impl Check {
    fn new(status: Status, message: Text) -> Self {
        Self {
            status,
            statistic: f64::NAN,
            p_value: f64::NAN,
            message,
            details: Map::new(),
            accepted: None,
        }
    }

    pub fn pass(message: Text) -> Self {
        Self::new(Status::Pass, message)
    }

    /// The entry says in one sentence what was seen. Its `.advice` says what that does to the
    /// answer, and what to try.
    pub fn warn(message: Text) -> Self {
        Self::new(Status::Warn, message)
    }

    pub fn not_tested(message: Text) -> Self {
        Self::new(Status::NotTested, message)
    }

    /// The check behind a significance test. Both sentences get the test's name and p-value.
    pub fn from_test(
        tested: Tested,
        significance: f64,
        passed: impl FnOnce(Text) -> Text,
        warning: impl FnOnce(Text, &Test) -> Text,
    ) -> Self {
        let test = match tested {
            Ok(test) if !test.p_value.is_nan() => test,
            Ok(_) => return Self::not_tested(say!(significance::no_statistic)),
            Err(reason) => return Self::not_tested(why_untested(reason)),
        };

        let name = say!(significance::test, kind = choice(test.kind));
        let evidence = if test.p_value < 1e-15 {
            say!(significance::overwhelming_evidence, test = &name)
        } else {
            say!(
                significance::evidence,
                test = &name,
                p = number(test.p_value, 2)
            )
        };

        let mut check = if test.p_value < significance {
            Self::warn(warning(evidence, &test))
        } else {
            Self::pass(passed(evidence))
        };
        check.statistic = test.statistic;
        check.p_value = test.p_value;
        check
            .detail("test", name)
            .detail("degrees_of_freedom", test.freedom)
            .detail("significance", significance)
    }

    #[must_use]
    pub fn detail(mut self, name: &str, value: impl Serialize) -> Self {
        let value = serde_json::to_value(value).unwrap_or_default();
        self.details.insert(name.to_owned(), value);
        self
    }

    pub fn warns(&self) -> bool {
        self.status == Status::Warn
    }
}

/// Gives each warning the reason that the study has for it, if any.
pub fn accept(checks: &mut Checks, acceptance: &Acceptance) {
    for (name, check) in checks.iter_mut().filter(|(_, check)| check.warns()) {
        check.accepted = acceptance.reason(name).map(str::to_owned);
    }
}

fn why_untested(reason: Untestable) -> Text {
    match reason {
        Untestable::FewFailures => say!(significance::few_failures),
        Untestable::FewFailuresForTheirKind => say!(significance::few_failures_for_their_kind),
        Untestable::FewDistinctTimes => say!(significance::few_distinct_times),
        Untestable::FewRefits => say!(significance::few_refits),
        Untestable::NoWiderFit => say!(significance::no_wider_fit),
        Untestable::FixedSpread => say!(significance::fixed_spread),
        Untestable::ManyLevels => say!(significance::many_levels),
        Untestable::FewLevelsWithSpread => say!(significance::few_levels_with_spread),
        Untestable::FewFailingLevels => say!(significance::few_failing_levels),
        Untestable::NoFitByLevel => say!(significance::no_fit_by_level),
        Untestable::NoFitByGroup => say!(significance::no_fit_by_group),
        Untestable::LimitedPopulation => say!(significance::limited_population),
        Untestable::NoIncrements => say!(significance::no_increments),
        Untestable::FewIncrements => say!(significance::few_increments),
        Untestable::OneUnit => say!(significance::one_unit),
        Untestable::FewReadings => say!(significance::few_readings),
        Untestable::NoSeparateFit => say!(significance::no_separate_fit),
        Untestable::FewReadingsForTest => say!(significance::few_readings_for_test),
        Untestable::FewLevels => say!(significance::few_levels),
        Untestable::NoWiderModel => say!(significance::no_wider_model),
        Untestable::FewRepairs => say!(significance::few_repairs),
    }
}
