//! A study read and checked, with its data, ready to run.

use super::graph::{Graph, Node, closure};
use super::requirement::{Demand, RequirementKeys};
use super::variants::Variants;
use crate::data;
use crate::data::{Loaded, Request, SourceKeys};
use crate::findings::Input;
use crate::flow::Kind;
use crate::limits;
use crate::method::{Common, Entry, Job, Review, Upstream};
use crate::methods::METHODS;
use crate::study::{
    Document, FORMAT, KeyPath, Problem, Reference, Settings, TimeUnit, Validator, is_name,
    schema_of, suggestion,
};
use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::sync::Arc;

pub struct PlannedStep {
    pub entry: &'static Entry,
    pub job: Box<dyn Job>,
    pub common: Common,
    /// The names of its inputs as its keys write them, each once.
    pub references: Vec<String>,
    pub variants: Option<Variants>,
}

impl PlannedStep {
    /// Its inputs, and the steps whose results it watches.
    pub fn needs(&self) -> impl Iterator<Item = Input> {
        self.references
            .iter()
            .chain(self.variants.iter().flat_map(|variants| &variants.watched))
            .map(|name| Input::parse(name))
    }
}

pub struct Plan {
    pub document: Document,
    pub settings: Settings,
    pub unit: TimeUnit,
    pub sources: IndexMap<String, Arc<Loaded>>,
    pub steps: IndexMap<String, PlannedStep>,
    pub requirements: IndexMap<String, Demand>,
    /// Sources and steps, each wave needing only earlier ones.
    pub waves: Vec<Vec<String>>,
    /// The headers that steps name.
    columns: Vec<String>,
}

/// The tables of one section, each with its name and path.
fn tables<'a>(
    document: &'a Document,
    section: &'a str,
) -> impl Iterator<Item = (&'a String, &'a Value, KeyPath)> {
    let all = document.root[section].as_object().into_iter().flatten();
    all.filter(|entry| entry.1.is_object())
        .map(move |(name, table)| (name, table, KeyPath::of(&[section, name])))
}

/// Every value of a key named `column`, which is how a step names a header.
fn named_columns(value: &Value, found: &mut Vec<String>) {
    found.extend(
        value["column"]
            .as_str()
            .map(str::to_owned)
            .filter(|header| !found.contains(header)),
    );
    let inner = value
        .as_object()
        .into_iter()
        .flat_map(|table| table.values())
        .chain(value.as_array().into_iter().flatten());
    inner.for_each(|inner| named_columns(inner, found));
}

impl Plan {
    pub fn new(document: Document, folder: &Path) -> Result<Self, Vec<Problem>> {
        let mut plan = Self::read(document, folder, None)?;
        let varied = plan.steps.iter().filter_map(|(name, step)| {
            Some((
                name.clone(),
                Variants::new(&plan, name, &step.job.variations()?, folder),
            ))
        });
        let mut problems = Vec::new();
        for (name, variants) in varied.collect::<Vec<_>>() {
            plan.steps[&name].variants = variants.map_err(|found| problems.extend(found)).ok();
        }
        if problems.is_empty() {
            Ok(plan)
        } else {
            Err(problems)
        }
    }

    /// Sources that `base` has read in the same way are not read again.
    pub(super) fn read(
        document: Document,
        folder: &Path,
        base: Option<&Self>,
    ) -> Result<Self, Vec<Problem>> {
        let (settings, mut problems) = read_outline(&document)?;
        let (unit, mut columns) = (TimeUnit::new(settings.time_unit.as_deref()), Vec::new());
        named_columns(&document.root["steps"], &mut columns);
        let mut plan = Self {
            document,
            settings,
            unit,
            sources: IndexMap::new(),
            steps: IndexMap::new(),
            requirements: IndexMap::new(),
            waves: Vec::new(),
            columns,
        };
        let mut graph = Graph::default();
        plan.read_sources(folder, base, &mut graph, &mut problems);
        plan.read_steps(&mut graph, &mut problems);
        let references = plan.read_requirements(&mut problems);
        plan.waves = graph.check(&references, &mut problems);
        for (name, step) in &plan.steps {
            let mut review = Review {
                path: KeyPath::of(&["steps", name]),
                problems: Vec::new(),
                upstream: &|name| plan.upstream(name),
            };
            step.job.review(&mut review);
            problems.extend(review.problems);
        }
        if problems.is_empty() {
            Ok(plan)
        } else {
            Err(problems)
        }
    }

    fn read_sources(
        &mut self,
        folder: &Path,
        base: Option<&Self>,
        graph: &mut Graph,
        problems: &mut Vec<Problem>,
    ) {
        let (document, schema) = (&self.document, schema_of::<SourceKeys>());
        let base = base.filter(|base| {
            base.columns == self.columns && base.settings.time_unit == self.settings.time_unit
        });
        let load = |(name, table, path): &(&String, &Value, KeyPath)| {
            if let Some(same) = base
                .filter(|base| base.document.root["data"][name] == **table)
                .and_then(|base| base.sources.get(*name))
            {
                return Ok(Arc::clone(same));
            }
            let mut validator = Validator::new(&self.unit);
            let keys: SourceKeys = validator
                .read(table, &schema, path)
                .ok_or(validator.problems)?;
            data::load(&Request {
                keys: &keys,
                path: path.clone(),
                document,
                folder,
                unit: &self.unit,
                columns: &self.columns,
            })
            .map(Arc::new)
        };
        let all: Vec<_> = tables(document, "data").collect();
        let loaded: Vec<Result<Arc<Loaded>, Vec<Problem>>> = all.par_iter().map(load).collect();
        let mut dated = false;
        for ((name, table, _), loaded) in all.into_iter().zip(loaded) {
            let kind = [
                Kind::Lifetimes,
                Kind::Degradation,
                Kind::Outages,
                Kind::Repairs,
            ]
            .into_iter()
            .find(|kind| table["kind"] == kind.name());
            graph.0.insert(
                name.clone(),
                Node {
                    gives: kind.map(|kind| vec![kind]),
                    references: Vec::new(),
                },
            );
            // A log that could not be read may well hold dates, and one error should not bring others.
            dated |= loaded
                .as_ref()
                .map_or(kind == Some(Kind::Outages), |loaded| loaded.has_timestamps);
            self.sources.extend(
                loaded
                    .map(|loaded| (name.clone(), loaded))
                    .map_err(|found| problems.extend(found))
                    .ok(),
            );
        }
        if dated && self.unit.written.is_none() {
            self.unit = TimeUnit::new(Some("h"));
        }
    }

    fn read_steps(&mut self, graph: &mut Graph, problems: &mut Vec<Problem>) {
        let mut schemas = HashMap::new();
        for (name, table, path) in tables(&self.document, "steps") {
            if graph.0.insert(name.clone(), Node::default()).is_some() {
                problems.push(
                    Problem::at_key(&path, format!("`{name}` is the name of a source too"))
                        .help("sources and steps share one set of names; rename one"),
                );
            }
            let Some(entry) = METHODS.iter().find(|entry| table["method"] == entry.name) else {
                let method = table["method"].as_str();
                let message = method.map_or_else(
                    || format!("`{path}` needs the key `method`, as text"),
                    |method| format!("unknown method \"{method}\""),
                );
                problems.push(Problem::at(&path.join("method"), message).help(suggestion(
                    method.unwrap_or_default(),
                    METHODS.iter().map(|entry| entry.name),
                )));
                continue;
            };
            let mut validator = Validator::new(&self.unit);
            let keys = validator.normalise(
                table,
                schemas.entry(entry.name).or_insert_with(|| entry.schema()),
                &path,
            );
            let references: indexmap::IndexSet<String> = validator
                .references
                .iter()
                .map(|reference| reference.name.clone())
                .collect();
            match keys.map(|keys| {
                Ok::<_, serde_json::Error>(((entry.read)(&keys)?, Common::deserialize(&keys)?))
            }) {
                Some(Ok((job, common))) => drop(self.steps.insert(
                    name.clone(),
                    PlannedStep {
                        entry,
                        job,
                        common,
                        references: references.into_iter().collect(),
                        variants: None,
                    },
                )),
                Some(Err(error)) => problems.push(Problem::at_key(&path, error.to_string())),
                None => problems.extend(validator.problems),
            }
            graph.0[name] = Node {
                gives: Some(entry.gives.to_vec()),
                references: validator.references,
            };
        }
    }

    fn read_requirements(&mut self, problems: &mut Vec<Problem>) -> Vec<Reference> {
        let (mut validator, schema) = (Validator::new(&self.unit), schema_of::<RequirementKeys>());
        for (name, table, path) in tables(&self.document, "requirements") {
            let demand = validator
                .read(table, &schema, &path)
                .map(|keys| Demand::new(keys, &path));
            self.requirements.extend(
                demand
                    .and_then(|demand| demand.map_err(|problem| problems.push(problem)).ok())
                    .map(|demand| (name.clone(), demand)),
            );
        }
        problems.extend(validator.problems);
        validator.references
    }

    /// The source behind a name: itself, or the one that a step makes its lifetimes from.
    fn upstream(&self, name: &str) -> Option<Upstream<'_>> {
        let made_from = self
            .steps
            .get(name)
            .filter(|step| step.entry.gives.contains(&Kind::Lifetimes))
            .and_then(|step| step.references.first());
        let (name, loaded) = self
            .sources
            .get_key_value(made_from.map_or(name, String::as_str))?;
        Some(Upstream {
            name,
            products: &loaded.products,
            headers: &loaded.headers,
        })
    }

    /// What each step needs.
    pub(super) fn needs(&self) -> HashMap<&str, Vec<&str>> {
        self.steps
            .iter()
            .map(|(name, step)| {
                (
                    name.as_str(),
                    step.needs()
                        .filter_map(|input| self.node(&input.name))
                        .collect(),
                )
            })
            .collect()
    }

    /// The plan's own copy of the name of a source or a step.
    pub(super) fn node(&self, name: &str) -> Option<&str> {
        self.steps
            .get_key_value(name)
            .map(|entry| entry.0)
            .or_else(|| self.sources.get_key_value(name).map(|entry| entry.0))
            .map(String::as_str)
    }

    /// The sources and steps that the named steps or requirements need; all, if none is named.
    pub fn selection(&self, only: &[String]) -> Result<HashSet<&str>, Problem> {
        let find = |name: &String| {
            let model = self
                .requirements
                .get(name)
                .filter(|_| !self.steps.contains_key(name))
                .map(|demand| Input::parse(&demand.keys.model.name).name);
            self.node(model.as_ref().unwrap_or(name)).ok_or_else(|| {
                Problem::new(format!("--only {name}: there is no such step"))
                    .help(suggestion(name, self.steps.keys().map(String::as_str)))
            })
        };
        let all = self
            .waves
            .iter()
            .flatten()
            .filter(|_| only.is_empty())
            .map(String::as_str);
        Ok(closure(
            only.iter()
                .map(find)
                .collect::<Result<Vec<_>, _>>()?
                .into_iter()
                .chain(all),
            &self.needs(),
        ))
    }
}

/// The settings, and what is wrong with the study's outline. It is an error where reading on would make no sense.
fn read_outline(document: &Document) -> Result<(Settings, Vec<Problem>), Vec<Problem>> {
    let (root, unit) = (&document.root, TimeUnit::default());
    if let Some(format) = root["study"]["format"]
        .as_f64()
        .filter(|format| *format > FORMAT as f64)
    {
        let message = format!(
            "this study is in format {format}, and this runner reads up to format {FORMAT}"
        );
        return Err(vec![
            Problem::at(&KeyPath::of(&["study", "format"]), message).help("install a newer runner"),
        ]);
    }
    let count = |section: &str| root[section].as_object().map_or(0, serde_json::Map::len);
    if count("data") + count("steps") + count("requirements") > limits::STEPS {
        return Err(vec![
            Problem::new(format!(
                "the study is past the limit of {} sources, steps and requirements",
                limits::STEPS
            ))
            .help("split it, or use `by`"),
        ]);
    }
    let (mut validator, settings_schema) = (Validator::new(&unit), schema_of::<Settings>());
    let named = json!({ "type": "object", "additionalProperties": { "type": "object" } });
    let outline = json!({ "properties": { "study": { "type": "object" }, "data": named, "steps": named, "requirements": named }, "additionalProperties": false });
    validator.normalise(root, &outline, &KeyPath::default());
    let read = root
        .get("study")
        .filter(|table| table.is_object())
        .and_then(|table| validator.read(table, &settings_schema, &KeyPath::of(&["study"])));
    let settings: Settings = read.unwrap_or_else(|| Settings {
        time_unit: root["study"]["time_unit"].as_str().map(str::to_owned),
        ..Settings::default()
    });
    let mut problems = validator.problems;
    let names = ["data", "steps", "requirements"]
        .into_iter()
        .flat_map(|section| tables(document, section))
        .map(|(name, _, path)| (name, path));
    for (name, path) in names
        .chain(
            settings
                .name
                .iter()
                .map(|name| (name, KeyPath::of(&["study", "name"]))),
        )
        .filter(|pair| !is_name(pair.0))
    {
        problems.push(
            Problem::at_key(&path, format!("\"{name}\" cannot be a name")).help(
                "a name is up to 100 letters, digits, `-` and `_`; other words go into `title`",
            ),
        );
    }
    if count("data") + count("steps") == 0 && problems.is_empty() {
        problems.push(
            Problem::new("the study has no [data.NAME] and no [steps.NAME]")
                .help("`runner init` writes one to start from"),
        );
    }
    Ok((settings, problems))
}
