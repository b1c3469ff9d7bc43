//! Everything that one run of a study found.

use super::answers::ModelAnswers;
use super::check::Checks;
use super::failure::Failure;
use super::page::Page;
use super::role::Role;
use super::source::Source;
use crate::flow::{Grouped, Product};
use crate::stats::inference::estimate::Estimate;
use crate::stats::life::model::Query;
use crate::study::{Document, Settings};
use crate::text::{Measure, Text, TimeUnit, Wording, choice, say};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// What a step found, for all its data or for one group.
pub struct Findings {
    /// The method's own part of `results.json`.
    pub found: Box<dyn erased_serde::Serialize + Send + Sync>,
    /// Where the step gave a life model.
    pub answers: Option<ModelAnswers>,
    pub checks: Checks,
    /// The one input whose warnings bear on what this step hands on, where not all do.
    pub rests_on: Option<Input>,
    /// Blank in a rerun.
    pub page: Page,
}

pub enum Attempt {
    Done(Box<Findings>),
    Failed(Failure),
    /// An input, named here, gave nothing.
    Skipped(String),
}

// In ascending order of badness.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(extend("x-role" = Role::Verdict))]
pub enum StepStatus {
    Ok,
    Skipped,
    Failed,
}

impl Attempt {
    pub fn findings(&self) -> Option<&Findings> {
        match self {
            Self::Done(findings) => Some(findings),
            Self::Failed(_) | Self::Skipped(_) => None,
        }
    }

    pub fn status(&self) -> StepStatus {
        match self {
            Self::Done(_) => StepStatus::Ok,
            Self::Skipped(_) => StepStatus::Skipped,
            Self::Failed(_) => StepStatus::Failed,
        }
    }
}

/// An edge of the study.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Input {
    pub name: String,
    /// Whether the lower confidence curve stands in for the model.
    pub lower: bool,
}

impl Input {
    const LOWER: &str = ".lower";

    pub fn parse(reference: &str) -> Self {
        let base = reference.strip_suffix(Self::LOWER);
        Self {
            name: base.unwrap_or(reference).to_owned(),
            lower: base.is_some(),
        }
    }

    /// As the study wrote it.
    pub fn reference(&self) -> String {
        let suffix = if self.lower { Self::LOWER } else { "" };
        format!("{}{suffix}", self.name)
    }
}

/// A key of a step with the value that it has in effect, as a reader sees them.
pub struct Assumption {
    pub key: String,
    pub label: Text,
    /// One line, or one for each entry of a list of tables.
    pub lines: Vec<Text>,
    /// Whether the study left it unsaid.
    pub is_default: bool,
}

pub struct Step {
    pub method: &'static str,
    /// What its method is called.
    pub method_title: Text,
    pub title: Text,
    /// Empty in a rerun.
    pub assumptions: Vec<Assumption>,
    pub note: Option<String>,
    pub wording: Wording,
    pub inputs: Vec<Input>,
    /// The steps whose results it watches while rerunning the study.
    pub watched: Vec<Input>,
    /// Whether its method gives a life model.
    pub gives_model: bool,
    /// Whether its finding is a decision, which leads the report.
    pub decides: bool,
    /// Whether the study put questions to it.
    pub asked: bool,
    pub attempts: Grouped<Attempt>,
}

impl Step {
    /// That of its worst group.
    pub fn status(&self) -> StepStatus {
        let all = self.attempts.members().map(Attempt::status);
        all.max().unwrap_or(StepStatus::Ok)
    }

    /// The findings of each group that has any.
    pub fn findings(&self) -> impl Iterator<Item = (Option<&str>, &Findings)> + Clone {
        let attempts = self.attempts.iter();
        attempts.filter_map(|(group, attempt)| Some((group, attempt.findings()?)))
    }
}

/// A warning, with the source or the step that gave it.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Caveat {
    pub from: String,
    pub check: &'static str,
    #[schemars(extend("x-role" = Role::Incidental))]
    pub message: Text,
    /// The study's reason for living with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accepted: Option<String>,
}

impl Caveat {
    /// The warnings among the checks of the source or step `from`.
    pub fn among<'a>(checks: &'a Checks, from: &'a str) -> impl Iterator<Item = Self> + 'a {
        let warnings = checks.iter().filter(|(_, found)| found.warns());
        warnings.map(move |(check, found)| Self {
            from: from.to_owned(),
            check,
            message: found.message.clone(),
            accepted: found.accepted.clone(),
        })
    }
}

// In ascending order of badness.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "RequirementVerdict", extend("x-role" = Role::Verdict))]
pub enum Verdict {
    Met,
    Undecided,
    NotMet,
}

impl Verdict {
    pub fn words(self) -> Text {
        say!(requirement::verdict, verdict = choice(self))
    }
}

#[derive(Debug, Clone)]
pub struct Judged {
    pub verdict: Verdict,
    pub value: Estimate,
    pub checks: Checks,
    /// The warnings of the model and of all that it rests on.
    pub caveats: Vec<Caveat>,
}

pub struct Requirement {
    pub title: Option<String>,
    pub model: Input,
    pub query: Query,
    pub target: f64,
    /// Where the target is the mean life at this many FIT.
    pub fit: Option<f64>,
    pub wording: Wording,
    pub judged: Grouped<Judged>,
}

impl Requirement {
    /// That of its worst group.
    pub fn verdict(&self) -> Verdict {
        let all = self.judged.members().map(|judged| judged.verdict);
        all.max().unwrap_or(Verdict::Undecided)
    }

    pub fn measure(&self) -> Measure {
        Measure::of(self.query)
    }
}

/// The steps and the requirements of a run, in the order of the study.
#[derive(Default)]
pub struct Run {
    pub steps: IndexMap<String, Arc<Step>>,
    pub requirements: IndexMap<String, Requirement>,
}

pub struct Outcome {
    pub name: String,
    pub document: Arc<Document>,
    pub settings: Settings,
    pub unit: TimeUnit,
    pub only: Vec<String>,
    pub sources: IndexMap<String, Source>,
    /// What each source gave.
    pub data: IndexMap<String, Grouped<Product>>,
    pub run: Run,
}

impl Outcome {
    pub fn title(&self) -> &str {
        self.settings.title.as_deref().unwrap_or(&self.name)
    }
}
