//! The results of `compare-groups`.

use crate::method::prelude::*;
use crate::stats::inference::significance::Test;
use crate::stats::life::family::Family;

/// Each of its tables is by the value of `column`.
#[derive(Serialize, JsonSchema)]
pub struct Found {
    pub distribution: Family,
    pub baseline: String,
    /// The spread that all groups share; for a Weibull, 1 over the shape.
    pub sigma: f64,
    pub tests: Tests,
    #[serde(flatten)]
    pub effects: Effects,
    pub verdicts: IndexMap<String, Verdict>,
    /// Where it is undecided: about how many more units, in this group and the baseline together,
    /// would settle it four times in five. Null where that is over a hundred times as many.
    #[schemars(extend("x-role" = Role::Working))]
    pub more_units: IndexMap<String, Option<u64>>,
    /// Every group, the baseline included.
    #[schemars(extend("x-role" = Role::Working))]
    pub members: IndexMap<String, Member>,
}

/// Each group's life against the baseline's, with one spread for all.
#[derive(Serialize, JsonSchema)]
pub struct Effects {
    /// In the families of ln t.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-role" = Role::Headline))]
    pub ratios: IndexMap<String, Estimate>,
    /// In the families of t itself.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    #[schemars(extend("x-role" = Role::Headline))]
    pub differences: IndexMap<String, Estimate>,
}

/// A test that the data do not allow is null.
#[derive(Serialize, JsonSchema)]
pub struct Tests {
    /// One hazard for all groups, under no family.
    pub log_rank: Option<Outcome>,
    /// One μ against one for each group, with σ common.
    pub same_life: Option<Outcome>,
    /// One σ against one for each group, with μ free.
    pub same_spread: Option<Outcome>,
    /// One fit against one for each group.
    pub same_distribution: Option<Outcome>,
}

#[derive(Clone, Copy, Serialize, JsonSchema)]
#[schemars(rename = "TestOutcome")]
pub struct Outcome {
    pub statistic: f64,
    pub degrees: u64,
    /// That of a likelihood ratio allows for the size of the sample.
    pub p_value: f64,
}

impl From<Test> for Outcome {
    fn from(test: Test) -> Self {
        Self {
            statistic: test.statistic,
            degrees: whole(test.freedom),
            p_value: test.p_value,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "GroupVerdict", extend("x-role" = Role::Verdict))]
pub enum Verdict {
    Longer,
    Shorter,
    Undecided,
}

impl Verdict {
    /// By the bounds on a difference of locations.
    pub fn of(difference: Estimate) -> Self {
        if difference.lower > 0.0 {
            Self::Longer
        } else if difference.upper < 0.0 {
            Self::Shorter
        } else {
            Self::Undecided
        }
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "GroupMember")]
pub struct Member {
    pub failures: u64,
    pub censored: u64,
    /// At use conditions, with the spread that all groups share.
    pub median_life: f64,
}
