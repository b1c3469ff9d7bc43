//! The types of `results.json`, around each method's own. Every name here is public contract.

use super::answers::ModelAnswers;
use super::check::Checks;
use super::failure::Failure;
use super::outcome::{
    Attempt, Caveat, Judged, Outcome, Requirement, Run, Step, StepStatus, Verdict,
};
use super::role::Role;
use super::source::{FileRead, Source};
use crate::flow::Grouped;
use crate::stats::inference::estimate::{Estimate, Sides};
use crate::stats::life::model::Query;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;
use std::borrow::Cow;

pub const FORMAT: u64 = 1;

type ByName<'a, T> = IndexMap<&'a str, T>;

/// What a run of a study found. A number that does not exist, or is infinite, is null.
#[derive(Serialize, JsonSchema)]
pub struct Results<'a> {
    /// The version of this format.
    #[schemars(extend("const" = FORMAT))]
    format: u64,
    #[schemars(extend("x-role" = Role::Input))]
    study: StudyResults<'a>,
    #[schemars(extend("x-role" = Role::Input))]
    provenance: Provenance<'a>,
    data: ByName<'a, &'a Source>,
    #[serde(flatten)]
    run: RunResults<'a>,
}

/// The settings of the study, defaults included.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Study")]
struct StudyResults<'a> {
    name: &'a str,
    title: &'a str,
    time_unit: Option<&'a str>,
    confidence: f64,
    sides: Sides,
    seed: u64,
}

/// What it takes to repeat the run.
#[derive(Serialize, JsonSchema)]
struct Provenance<'a> {
    /// Of the program.
    #[schemars(extend("x-role" = Role::Incidental))]
    version: &'static str,
    #[schemars(extend("x-role" = Role::Digest))]
    study_sha256: &'a str,
    inputs: ByName<'a, InputFile<'a>>,
    /// From `--set`.
    overrides: Vec<Override<'a>>,
    /// From `--only`.
    only: &'a [String],
    /// The study's keys after any `--set`, but for its `language` and any inline `csv`.
    #[schemars(extend("x-role" = Role::Study))]
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    keys: Value,
}

#[derive(Serialize, JsonSchema)]
struct InputFile<'a> {
    /// Null for data in the study itself.
    file: Option<&'a str>,
    /// For several files, that of their own hashes, each on a line.
    #[schemars(extend("x-role" = Role::Digest))]
    sha256: &'a str,
    /// Where there are several.
    #[serde(skip_serializing_if = "Option::is_none")]
    files: Option<&'a [FileRead]>,
}

#[derive(Serialize, JsonSchema)]
struct Override<'a> {
    key: String,
    value: &'a Value,
}

#[derive(Serialize, JsonSchema)]
pub struct RunResults<'a> {
    steps: ByName<'a, StepResults<'a>>,
    requirements: ByName<'a, RequirementResults<'a>>,
}

/// A step, or one of its groups. One that succeeded has its method's fields too.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Step")]
pub struct StepResults<'a> {
    method: &'a str,
    status: StepStatus,
    confidence: f64,
    sides: Sides,
    /// Why it failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<&'a Failure>,
    /// The input for lack of which it was skipped.
    #[serde(skip_serializing_if = "Option::is_none")]
    waiting_on: Option<&'a str>,
    // These two differ by method, so the registry adds them to the schema.
    #[serde(flatten)]
    #[schemars(skip)]
    found: Option<&'a (dyn erased_serde::Serialize + Send + Sync)>,
    #[serde(flatten)]
    #[schemars(skip)]
    answers: Option<&'a ModelAnswers>,
    /// The column that makes the groups.
    #[serde(skip_serializing_if = "Option::is_none")]
    by: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-role" = Role::Groups))]
    groups: Option<ByName<'a, StepResults<'a>>>,
    #[schemars(extend("x-role" = Role::Working))]
    checks: Cow<'a, Checks>,
}

/// A requirement, or its verdict on one group.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Requirement", extend("x-role" = Role::Requirement))]
struct RequirementResults<'a> {
    model: String,
    /// Null where a mean life is required.
    #[schemars(extend("x-role" = Role::Argument))]
    time: Option<f64>,
    target: f64,
    /// The rate required, where the target is the mean life that goes with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    fit: Option<f64>,
    confidence: f64,
    sides: Sides,
    verdict: Verdict,
    #[serde(flatten)]
    grounds: Grounds<'a>,
}

#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
enum Grounds<'a> {
    Single {
        #[serde(flatten)]
        value: Estimate,
        /// The lower bound less the target.
        margin: f64,
        /// Of the model, and of all that it rests on.
        #[schemars(extend("x-role" = Role::Caveats))]
        warnings: &'a [Caveat],
        #[schemars(extend("x-role" = Role::Working))]
        checks: &'a Checks,
    },
    Groups {
        /// The column that makes the groups.
        by: &'a str,
        #[schemars(extend("x-role" = Role::Groups))]
        groups: ByName<'a, RequirementResults<'a>>,
    },
}

fn by_name<'a, T: 'a, U>(
    all: &'a IndexMap<String, T>,
    results: impl Fn(&'a T) -> U,
) -> ByName<'a, U> {
    let named = |(name, one): (&'a String, &'a T)| (name.as_str(), results(one));
    all.iter().map(named).collect()
}

impl Step {
    fn results(&self) -> StepResults<'_> {
        match &self.attempts {
            Grouped::Single(attempt) => self.results_of(attempt),
            Grouped::Groups { by, members } => StepResults {
                by: Some(by),
                groups: Some(by_name(members, |attempt| self.results_of(attempt))),
                ..self.heading(self.status())
            },
        }
    }

    fn heading(&self, status: StepStatus) -> StepResults<'_> {
        StepResults {
            method: self.method,
            status,
            confidence: self.wording.confidence,
            sides: self.wording.sides,
            error: None,
            waiting_on: None,
            found: None,
            answers: None,
            by: None,
            groups: None,
            checks: Cow::default(),
        }
    }

    fn results_of<'a>(&'a self, attempt: &'a Attempt) -> StepResults<'a> {
        let mut results = self.heading(attempt.status());
        match attempt {
            Attempt::Done(findings) => {
                results.found = Some(&*findings.found);
                results.answers = findings.answers.as_ref();
                results.checks = Cow::Borrowed(&findings.checks);
            }
            Attempt::Failed(failure) => results.error = Some(failure),
            Attempt::Skipped(input) => results.waiting_on = Some(input),
        }
        results
    }
}

impl Requirement {
    fn results(&self) -> RequirementResults<'_> {
        match &self.judged {
            Grouped::Single(judged) => self.results_of(judged),
            Grouped::Groups { by, members } => {
                let groups = by_name(members, |judged| self.results_of(judged));
                self.results_with(self.verdict(), Grounds::Groups { by, groups })
            }
        }
    }

    fn results_of<'a>(&'a self, judged: &'a Judged) -> RequirementResults<'a> {
        let grounds = Grounds::Single {
            value: judged.value,
            margin: judged.value.lower - self.target,
            warnings: &judged.caveats,
            checks: &judged.checks,
        };
        self.results_with(judged.verdict, grounds)
    }

    fn results_with<'a>(&self, verdict: Verdict, grounds: Grounds<'a>) -> RequirementResults<'a> {
        let time = match self.query {
            Query::Reliability(time) => Some(time),
            _ => None,
        };

        RequirementResults {
            model: self.model.reference(),
            time,
            target: self.target,
            fit: self.fit,
            confidence: self.wording.confidence,
            sides: self.wording.sides,
            verdict,
            grounds,
        }
    }
}

impl Run {
    pub fn results(&self) -> RunResults<'_> {
        RunResults {
            steps: by_name(&self.steps, |step| step.results()),
            requirements: by_name(&self.requirements, Requirement::results),
        }
    }
}

impl Outcome {
    /// The results are the same in every language, and inline data have their hash.
    fn keys(&self) -> Value {
        let remove = |table: &mut Value, key: &str| {
            if let Some(table) = table.as_object_mut() {
                table.shift_remove(key);
            }
        };

        let mut keys = self.document.root.clone();
        if let Some(settings) = keys.get_mut("study") {
            remove(settings, "language");
        }
        let sources = keys.get_mut("data").and_then(Value::as_object_mut);
        for source in sources.into_iter().flat_map(|all| all.values_mut()) {
            remove(source, "csv");
        }
        keys
    }

    pub fn results(&self) -> Results<'_> {
        let study = StudyResults {
            name: &self.name,
            title: self.title(),
            time_unit: self.unit.written.as_deref(),
            confidence: self.settings.confidence(),
            sides: self.settings.sides.unwrap_or_default(),
            seed: self.settings.seed(),
        };

        let overrides = self.document.overrides.iter();
        let provenance = Provenance {
            version: env!("CARGO_PKG_VERSION"),
            study_sha256: &self.document.sha256,
            inputs: by_name(&self.sources, |source| InputFile {
                file: source.file.as_deref(),
                sha256: &source.sha256,
                files: (source.files.len() > 1).then_some(&source.files),
            }),
            overrides: overrides
                .map(|(key, value)| Override {
                    key: key.to_string(),
                    value,
                })
                .collect(),
            only: &self.only,
            keys: self.keys(),
        };

        Results {
            format: FORMAT,
            study,
            provenance,
            data: by_name(&self.sources, |source| source),
            run: self.run.results(),
        }
    }
}
