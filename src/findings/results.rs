//! The outcome as `results.json`. Every name here is public contract.

use super::{Attempt, Checks, Judged, Outcome, Requirement, Run, Source, Step};
use crate::flow::Grouped;
use crate::stats::life::model::Query;
use indexmap::IndexMap;
use serde::Serialize;
use serde_json::{Map, Value, json};

const FORMAT: u64 = 1;

/// A step's own fields can be large, so they are borrowed.
#[derive(Serialize)]
struct StepResults<'a> {
    method: &'a str,
    status: &'a str,
    #[serde(flatten)]
    settings: Map<String, Value>,
    #[serde(flatten)]
    fields: Option<&'a Map<String, Value>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    groups: Option<IndexMap<&'a str, StepResults<'a>>>,
    checks: std::borrow::Cow<'a, Checks>,
}

impl Step {
    fn results_of<'a>(&'a self, attempt: Option<&'a Attempt>, status: &'a str) -> StepResults<'a> {
        let findings = attempt.and_then(Attempt::findings);
        let mut settings = Map::new();
        settings.insert("confidence".to_owned(), self.wording.confidence.into());
        if findings.is_none_or(|findings| !findings.fields.contains_key("sides")) {
            settings.insert("sides".to_owned(), json!(self.wording.sides));
        }
        match attempt {
            Some(Attempt::Failed(error)) => drop(settings.insert("error".to_owned(), json!(error))),
            Some(Attempt::Skipped(input)) => {
                drop(settings.insert("waiting_on".to_owned(), json!(input)))
            }
            _ => {}
        }
        let checks = findings
            .map(|findings| std::borrow::Cow::Borrowed(&findings.checks))
            .unwrap_or_default();
        StepResults {
            method: self.method,
            status,
            settings,
            fields: findings.map(|findings| &findings.fields),
            groups: None,
            checks,
        }
    }

    fn results(&self) -> StepResults<'_> {
        match &self.attempts {
            Grouped::Single(attempt) => self.results_of(Some(attempt), attempt.status().1),
            Grouped::Groups { by, members } => {
                let mut whole = self.results_of(
                    None,
                    members
                        .values()
                        .map(Attempt::status)
                        .max()
                        .map_or("ok", |worst| worst.1),
                );
                whole.settings.insert("by".to_owned(), json!(by));
                whole.groups = Some(
                    members
                        .iter()
                        .map(|(name, one)| {
                            (name.as_str(), self.results_of(Some(one), one.status().1))
                        })
                        .collect(),
                );
                whole
            }
        }
    }
}

impl Requirement {
    fn results(&self) -> Value {
        let time = if let Query::Reliability(time) = self.query {
            Some(time)
        } else {
            None
        };
        let stated = json!({ "model": self.model, "time": time, "target": self.target, "confidence": self.wording.confidence, "sides": "one" });
        let with = |more: Value| {
            stated
                .as_object()
                .into_iter()
                .chain(more.as_object())
                .flatten()
                .map(|(key, value)| (key, value.clone()))
                .collect()
        };
        let one = |Judged {
                       verdict,
                       value,
                       checks,
                       caveats,
                   }: &Judged|
         -> Value {
            with(json!({
                "verdict": verdict, "estimate": value.estimate, "lower": value.lower, "upper": value.upper,
                "margin": value.lower - self.target, "warnings": caveats, "checks": checks,
            }))
        };
        match &self.judged {
            Grouped::Single(judged) => one(judged),
            Grouped::Groups { by, members } => with(
                json!({ "verdict": self.verdict(), "by": by, "groups": members.iter().map(|(name, judged)| (name, one(judged))).collect::<Value>() }),
            ),
        }
    }
}

impl Source {
    pub fn results(&self) -> Value {
        json!(self)
    }
}

#[derive(Serialize)]
pub struct RunResults<'a> {
    steps: IndexMap<&'a str, StepResults<'a>>,
    requirements: IndexMap<&'a str, Value>,
}

impl Run {
    pub fn results(&self) -> RunResults<'_> {
        RunResults {
            steps: self
                .steps
                .iter()
                .map(|(name, step)| (name.as_str(), step.results()))
                .collect(),
            requirements: self
                .requirements
                .iter()
                .map(|(name, requirement)| (name.as_str(), requirement.results()))
                .collect(),
        }
    }
}

impl Outcome {
    pub fn title(&self) -> &str {
        self.settings.title.as_deref().unwrap_or(&self.name)
    }

    pub fn results(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Results<'a> {
            #[serde(flatten)]
            head: Value,
            #[serde(flatten)]
            run: RunResults<'a>,
        }
        let Self {
            settings, sources, ..
        } = self;
        let inputs: Value = sources
            .iter()
            .map(|(name, source)| {
                (
                    name,
                    json!({ "file": source.file, "sha256": source.sha256 }),
                )
            })
            .collect();
        let overrides: Vec<Value> = self
            .overrides
            .iter()
            .map(|(key, value)| json!({ "key": key, "value": value }))
            .collect();
        let head = json!({
            "format": FORMAT,
            "study": {
                "name": self.name, "title": self.title(), "time_unit": self.unit.written, "confidence": settings.confidence(),
                "sides": settings.sides.unwrap_or_default(), "seed": settings.seed(),
            },
            "provenance": { "version": env!("CARGO_PKG_VERSION"), "study_sha256": self.study_sha256, "inputs": inputs, "overrides": overrides, "only": self.only },
            "data": sources.iter().map(|(name, source)| (name, source.results())).collect::<Value>(),
        });
        Results {
            head,
            run: self.run.results(),
        }
    }
}
