//! Everything that one run of a study found.

use super::{Checks, Findings, Measure, Source, Wording};
use crate::findings::Failure as NoEstimate;
use crate::flow::Grouped;
use crate::stats::inference::estimate::Estimate;
use crate::stats::life::model::Query;
use crate::study::{Settings, TimeUnit};
use indexmap::IndexMap;
use serde::Serialize;
use serde_json::Value;
use std::sync::Arc;

pub enum Attempt {
    Done(Box<Findings>),
    Failed(NoEstimate),
    /// An input, named here, gave nothing.
    Skipped(String),
}

impl Attempt {
    pub fn findings(&self) -> Option<&Findings> {
        if let Self::Done(findings) = self {
            Some(findings)
        } else {
            None
        }
    }

    /// The status in `results.json`, after a rank that is greater the worse it is.
    pub fn status(&self) -> (u8, &'static str) {
        match self {
            Self::Done(_) => (0, "ok"),
            Self::Skipped(_) => (1, "skipped"),
            Self::Failed(_) => (2, "failed"),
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
    pub fn parse(reference: &str) -> Self {
        let base = reference.strip_suffix(".lower");
        Self {
            name: base.unwrap_or(reference).to_owned(),
            lower: base.is_some(),
        }
    }
}

pub struct Step {
    pub method: &'static str,
    pub title: String,
    pub note: Option<String>,
    pub wording: Wording,
    pub inputs: Vec<Input>,
    /// The steps whose results it watches while rerunning the study.
    pub watched: Vec<Input>,
    /// Whether its finding is a decision, which leads the report.
    pub decides: bool,
    /// Whether the study put questions to it.
    pub asked: bool,
    pub attempts: Grouped<Attempt>,
}

/// A warning, with the source or the step that gave it.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Caveat {
    pub from: String,
    pub check: &'static str,
    pub message: String,
}

/// In ascending order of badness.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Met,
    Undecided,
    NotMet,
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
    pub model: String,
    pub query: Query,
    pub target: f64,
    pub wording: Wording,
    pub judged: Grouped<Judged>,
}

impl Requirement {
    pub fn verdict(&self) -> Verdict {
        self.judged
            .iter()
            .map(|(_, judged)| judged.verdict)
            .max()
            .unwrap_or(Verdict::Undecided)
    }

    pub fn measure(&self) -> Measure {
        if self.query == Query::MeanLife {
            Measure::Time
        } else {
            Measure::Share
        }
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
    pub settings: Settings,
    pub unit: TimeUnit,
    pub study_sha256: String,
    pub overrides: Vec<(String, Value)>,
    pub only: Vec<String>,
    pub sources: IndexMap<String, Source>,
    pub run: Run,
}
