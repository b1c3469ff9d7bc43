//! From a document to a plan, collecting every problem on the way.

use super::graph::{Graph, Node};
use super::outline::{self, NamedTable, tables};
use super::plan::{Plan, PlannedStep};
use super::requirement::{Demand, RequirementKeys};
use crate::data::{self, Loaded, Request, SourceKeys};
use crate::flow::Kind;
use crate::method::{Common, Entry, Review, Upstream};
use crate::methods::METHODS;
use crate::study::{Document, KeyPath, Problem, Reference, Validator, schema_of};
use crate::text::{TimeUnit, say, suggestion, verbatim};
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use serde::Deserialize;
use serde_json::Value;
use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

/// Sources that `base` has read in the same way are not read again.
pub fn read(document: Document, folder: &Path, base: Option<&Plan>) -> Result<Plan, Vec<Problem>> {
    if let Some(problem) = outline::refusal(&document) {
        return Err(vec![problem]);
    }
    let (settings, mut problems) = outline::read(&document);
    let stated_unit = TimeUnit::new(settings.time_unit.as_deref());

    // Steps say which columns the sources must keep, while a source with dates makes hours the
    // unit of a study that states none. So the steps are first read as if it did.
    let unit_with_dates = TimeUnit::new(settings.time_unit.as_deref().or(Some("h")));
    let mut steps = Steps::read(&document, &unit_with_dates);
    let mut plan = Plan {
        document: Arc::new(document),
        settings,
        unit: stated_unit,
        sources: IndexMap::new(),
        steps: IndexMap::new(),
        requirements: IndexMap::new(),
        waves: Vec::new(),
        columns: steps.columns(),
    };

    let mut graph = Graph::default();
    let has_dates = read_sources(&mut plan, folder, base, &mut graph, &mut problems);
    if has_dates {
        plan.unit = unit_with_dates;
    } else if plan.unit != unit_with_dates {
        steps = Steps::read(&plan.document, &plan.unit);
    }
    plan.steps = steps.join(&mut graph, &mut problems);

    let references = read_requirements(&mut plan, &mut problems);
    plan.waves = graph.check(&references, &mut problems);
    review_steps(&plan, &mut problems);
    if problems.is_empty() {
        Ok(plan)
    } else {
        Err(problems)
    }
}

/// Returns whether any source may hold dates.
fn read_sources(
    plan: &mut Plan,
    folder: &Path,
    base: Option<&Plan>,
    graph: &mut Graph,
    problems: &mut Vec<Problem>,
) -> bool {
    let schema = schema_of::<SourceKeys>();
    let all: Vec<NamedTable> = tables(&plan.document, "data").collect();
    let load = |table| match base.and_then(|base| same_source(base, plan, table)) {
        Some(same) => Ok(Arc::clone(same)),
        None => load_source(plan, table, &schema, folder),
    };
    let loaded: Vec<_> = all.par_iter().map(load).collect();

    let mut has_dates = false;
    for (table, loaded) in all.iter().zip(loaded) {
        let kind = table.keys["kind"]
            .as_str()
            .and_then(Kind::named)
            .filter(|kind| kind.is_data());
        let node = Node {
            gives: kind.map(|kind| vec![kind]),
            references: Vec::new(),
        };
        graph.0.insert(table.name.to_owned(), node);

        match loaded {
            Ok(loaded) => {
                has_dates |= loaded.needs_a_clock;
                plan.sources.insert(table.name.to_owned(), loaded);
            }
            Err(found) => {
                // A source that could not be read may well hold dates, and one error should not
                // bring others.
                has_dates |=
                    kind == Some(Kind::Outages) || table.keys["columns"]["start"] != Value::Null;
                problems.extend(found);
            }
        }
    }
    has_dates
}

fn same_source<'a>(base: &'a Plan, plan: &Plan, table: &NamedTable) -> Option<&'a Arc<Loaded>> {
    let is_same = base.columns == plan.columns
        && base.settings.time_unit == plan.settings.time_unit
        && base.document.root["data"][table.name] == *table.keys;
    base.sources.get(table.name).filter(|_| is_same)
}

fn load_source(
    plan: &Plan,
    table: &NamedTable,
    schema: &Value,
    folder: &Path,
) -> Result<Arc<Loaded>, Vec<Problem>> {
    let mut validator = Validator::new(&plan.unit);
    let keys: Option<SourceKeys> = validator.read(table.keys, schema, &table.path);

    let request = Request {
        keys: &keys.ok_or(validator.problems)?,
        path: table.path.clone(),
        document: &plan.document,
        folder,
        unit: &plan.unit,
        columns: &plan.columns,
    };
    data::load(&request).map(Arc::new)
}

/// The steps of a study, each read on its own.
struct Steps(Vec<ReadStep>);

struct ReadStep {
    name: String,
    path: KeyPath,
    node: Node,
    planned: Result<PlannedStep, Vec<Problem>>,
}

impl Steps {
    fn read(document: &Document, unit: &TimeUnit) -> Self {
        let mut schemas = HashMap::new();
        let read = |table: NamedTable| {
            let (node, planned) = match method_of(&table) {
                Ok(entry) => {
                    let schema = schemas
                        .entry(entry.name)
                        .or_insert_with(|| Arc::new(entry.schema()));
                    read_step(entry, schema, &table, unit)
                }
                Err(problem) => (Node::default(), Err(vec![problem])),
            };
            ReadStep {
                name: table.name.to_owned(),
                path: table.path,
                node,
                planned,
            }
        };
        Self(tables(document, "steps").map(read).collect())
    }

    /// The headers that their methods declare, each once.
    fn columns(&self) -> Vec<String> {
        let planned = self.0.iter().filter_map(|step| step.planned.as_ref().ok());
        let headers: IndexSet<&str> = planned.flat_map(|step| step.job.columns()).collect();
        headers.into_iter().map(str::to_owned).collect()
    }

    /// Adds them to a graph that holds the sources, and returns those that are in order.
    fn join(self, graph: &mut Graph, problems: &mut Vec<Problem>) -> IndexMap<String, PlannedStep> {
        let mut steps = IndexMap::new();
        for ReadStep {
            name,
            path,
            node,
            planned,
        } in self.0
        {
            if graph.0.insert(name.clone(), node).is_some() {
                problems.push(Problem::at_key(&path, say!(plan::name_taken, name = &name)));
            }
            match planned {
                Ok(step) => {
                    steps.insert(name, step);
                }
                Err(found) => problems.extend(found),
            }
        }
        steps
    }
}

fn method_of(table: &NamedTable) -> Result<&'static Entry, Problem> {
    let method = table.keys["method"].as_str();
    if let Some(entry) = METHODS.iter().find(|entry| method == Some(entry.name)) {
        return Ok(entry);
    }

    let message = match method {
        Some(method) => say!(plan::unknown_method, method),
        None => say!(plan::no_method, step = &table.path),
    };
    let help = suggestion(
        method.unwrap_or_default(),
        METHODS.iter().map(|entry| entry.name),
    );
    Err(Problem::at(&table.path.join("method"), message).help(help))
}

/// The node is known even where the keys are at fault, so that the edges can still be checked.
fn read_step(
    entry: &'static Entry,
    schema: &Arc<Value>,
    table: &NamedTable,
    unit: &TimeUnit,
) -> (Node, Result<PlannedStep, Vec<Problem>>) {
    let mut validator = Validator::new(unit);
    let keys = validator.normalise(table.keys, schema, &table.path);
    let references = validator.references;

    let planned = keys.ok_or(validator.problems).and_then(|keys| {
        let unreadable = |error| vec![Problem::at_key(&table.path, verbatim(error))];
        let names: IndexSet<&String> = references.iter().map(|reference| &reference.name).collect();
        Ok(PlannedStep {
            entry,
            job: (entry.read)(&keys).map_err(unreadable)?,
            common: Common::deserialize(&keys).map_err(unreadable)?,
            references: names.into_iter().cloned().collect(),
            variants: None,
            keys,
            schema: Arc::clone(schema),
        })
    });

    let gives = Some(entry.gives.to_vec());
    (Node { gives, references }, planned)
}

/// Returns their references to models.
fn read_requirements(plan: &mut Plan, problems: &mut Vec<Problem>) -> Vec<Reference> {
    let schema = schema_of::<RequirementKeys>();
    let mut validator = Validator::new(&plan.unit);

    for table in tables(&plan.document, "requirements") {
        let Some(keys) = validator.read(table.keys, &schema, &table.path) else {
            continue;
        };
        match Demand::new(keys, &plan.unit, &table.path) {
            Ok(demand) => {
                plan.requirements.insert(table.name.to_owned(), demand);
            }
            Err(problem) => problems.push(problem),
        }
    }

    problems.extend(validator.problems);
    validator.references
}

fn review_steps(plan: &Plan, problems: &mut Vec<Problem>) {
    for (name, step) in &plan.steps {
        let mut review = Review {
            path: KeyPath::of(&["steps", name]),
            problems: Vec::new(),
            upstream: &|name| upstream(plan, name),
        };
        step.job.review(&mut review);

        problems.extend(
            step.common
                .accept
                .problems(&review.path, &step.entry.checks()),
        );
        problems.extend(review.problems);
    }
}

/// The source behind a name: itself, or the one that a step makes its lifetimes from.
fn upstream<'a>(plan: &'a Plan, name: &str) -> Option<Upstream<'a>> {
    let step = plan
        .steps
        .get(name)
        .filter(|step| step.entry.gives.contains(&Kind::Lifetimes));
    let made_from = step.and_then(|step| step.references.first());

    let (name, loaded) = plan
        .sources
        .get_key_value(made_from.map_or(name, String::as_str))?;
    Some(Upstream {
        name,
        products: &loaded.products,
        headers: &loaded.headers,
    })
}
