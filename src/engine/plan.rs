//! A study read and checked, with its data, ready to run.

use super::graph::closure;
use super::requirement::Demand;
use crate::data::Loaded;
use crate::findings::Input;
use crate::method::{Common, Entry, Job};
use crate::stats::inference::estimate::Sides;
use crate::study::{Confidence, Document, KeyPath, Problem, Settings};
use crate::text::{TimeUnit, Wording, say, suggestion};
use indexmap::IndexMap;
use serde_json::Value;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// The names of the sources and steps that are to run.
pub type Selection = HashSet<String>;

pub struct Plan {
    pub document: Arc<Document>,
    pub settings: Settings,
    pub unit: TimeUnit,
    pub sources: IndexMap<String, Arc<Loaded>>,
    pub steps: IndexMap<String, PlannedStep>,
    pub requirements: IndexMap<String, Demand>,
    /// Sources and steps, each wave needing only earlier ones.
    pub waves: Vec<Vec<String>>,
    /// The headers of the columns that steps need.
    pub(super) columns: Vec<String>,
}

pub struct PlannedStep {
    pub entry: &'static Entry,
    pub job: Box<dyn Job>,
    pub common: Common,
    /// As the study states them, with times and lives as numbers.
    pub keys: Value,
    /// Of those keys.
    pub schema: Arc<Value>,
    /// The names of its inputs as its keys write them, each once.
    pub references: Vec<String>,
    pub variants: Option<Variants>,
}

/// Copies of a study with one key changed.
pub struct Variants {
    pub key: KeyPath,
    /// One for each value of the key.
    pub plans: Vec<Plan>,
    /// Into the results.
    pub paths: Vec<KeyPath>,
    /// The sources and steps whose results are watched, or whose requirements are.
    pub watched: Vec<String>,
}

impl PlannedStep {
    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        self.references
            .iter()
            .map(|reference| Input::parse(reference))
    }

    /// The steps whose results it watches while rerunning the study.
    pub fn watched(&self) -> impl Iterator<Item = Input> {
        let names = self.variants.iter().flat_map(|variants| &variants.watched);
        names.map(|name| Input::parse(name))
    }

    pub fn needs(&self) -> impl Iterator<Item = Input> {
        self.inputs().chain(self.watched())
    }
}

impl Plan {
    /// The study's, but for what a step or a requirement states.
    pub(super) fn wording(&self, confidence: Option<Confidence>, sides: Option<Sides>) -> Wording {
        Wording {
            unit: self.unit.clone(),
            confidence: confidence.map_or(self.settings.confidence(), |confidence| confidence.0),
            sides: sides.or(self.settings.sides).unwrap_or_default(),
            is_credible: false,
        }
    }

    pub(super) fn wording_of(&self, step: &PlannedStep) -> Wording {
        let sides = if step.entry.one_sided {
            Some(Sides::One)
        } else {
            step.common.sides
        };
        Wording {
            is_credible: step.job.is_credible(),
            ..self.wording(step.common.confidence, sides)
        }
    }

    /// Every source and step.
    pub(super) fn nodes(&self) -> impl Iterator<Item = &str> {
        self.waves.iter().flatten().map(String::as_str)
    }

    /// The plan's own copy of the name of a source or a step.
    pub(super) fn node(&self, name: &str) -> Option<&str> {
        let step = self.steps.get_key_value(name).map(|(name, _)| name);
        let source = self.sources.get_key_value(name).map(|(name, _)| name);
        step.or(source).map(String::as_str)
    }

    /// What each step needs.
    pub(super) fn needs(&self) -> HashMap<&str, Vec<&str>> {
        let of = |step: &PlannedStep| {
            step.needs()
                .filter_map(|input| self.node(&input.name))
                .collect()
        };
        self.steps
            .iter()
            .map(|(name, step)| (name.as_str(), of(step)))
            .collect()
    }

    /// The steps that need each source or step.
    pub(super) fn users(&self) -> HashMap<&str, Vec<&str>> {
        let mut users: HashMap<&str, Vec<&str>> = HashMap::new();
        for (user, inputs) in self.needs() {
            for input in inputs {
                users.entry(input).or_default().push(user);
            }
        }
        users
    }

    /// The sources and steps that the named steps or requirements need; all, if none is named.
    pub fn selection(&self, only: &[String]) -> Result<Selection, Problem> {
        if only.is_empty() {
            return Ok(self.nodes().map(str::to_owned).collect());
        }

        let mut wanted = Vec::new();
        for name in only {
            let requirement = self
                .requirements
                .get(name)
                .filter(|_| !self.steps.contains_key(name));
            let node = self.node(requirement.map_or(name, |demand| &demand.model.name));
            wanted.push(node.ok_or_else(|| {
                let help = suggestion(name, self.steps.keys().map(String::as_str));
                Problem::new(say!(plan::only_unknown, name)).help(help)
            })?);
        }
        Ok(closure(wanted, &self.needs()))
    }
}
