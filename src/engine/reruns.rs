//! Runs the variants of a study, and picks the watched results out of each.

use super::execution::{Execution, Purpose};
use super::graph::closure;
use super::plan::{Plan, Selection, Variants};
use super::requirement::Demand;
use super::schema::results_schema;
use crate::findings::{Meaning, Role, Run, StepStatus};
use crate::method::reruns::{Case, DeadEnd, Reruns, Watched};
use crate::stats::inference::estimate::{Level, Side, Sides};
use crate::study::KeyPath;
use rayon::prelude::*;
use serde::Deserialize;
use serde_json::{Value, json};

/// `base` has run the study as it stands.
pub fn run(base: &Execution, variants: &Variants) -> Reruns {
    let is_watched = |name: &str| variants.watches(name);
    let as_it_stands = base.outcome(is_watched, |_, demand| is_watched(&demand.model.name));
    let base_results = results(base.plan, &as_it_stands);

    let rerun = |plan: &Plan| {
        let run = rerun(base, plan, variants, &base_results);
        let results = results(plan, &run);
        let found = |path: &KeyPath| path.find(&results).ok().cloned();
        (run, variants.paths.iter().map(found).collect::<Vec<_>>())
    };
    let runs: Vec<(Run, Vec<Option<Value>>)> = variants.plans.par_iter().map(rerun).collect();

    let watched = |(index, path): (usize, &KeyPath)| {
        let is_found = runs.iter().any(|(_, found)| found[index].is_some());
        let mut watched = describe(path, &base_results, is_found);
        watched
            .level
            .take_if(|_| matches!(variants.key.key(), "confidence" | "sides"));
        watched
    };
    let step = match &variants.key.0[..] {
        [section, name, ..] if section == "steps" => base.plan.steps.get(name),
        _ => None,
    };
    Reruns {
        method: step.map(|step| step.entry.name),
        watched: variants.paths.iter().enumerate().map(watched).collect(),
        cases: runs
            .into_iter()
            .map(|(run, found)| case(&run, found))
            .collect(),
    }
}

impl Variants {
    fn watches(&self, name: &str) -> bool {
        self.watched.iter().any(|watched| watched == name)
    }

    /// The section and the name of the table that holds the key.
    fn table(&self) -> (&str, &str) {
        (&self.key.0[0], &self.key.0[1])
    }

    /// The sources and steps whose results the key can change.
    fn affected(&self, plan: &Plan) -> Selection {
        let is_changed = |name: &&str| match self.table() {
            ("study", _) => true,
            ("requirements", _) => false,
            (_, changed) => *name == changed,
        };
        closure(plan.nodes().filter(is_changed), &plan.users())
    }

    /// The steps whose findings a rerun needs, beyond what they hand on.
    fn read(&self, plan: &Plan, results: &Value) -> Selection {
        let watched = self.watched.iter().filter_map(|name| plan.node(name));

        // A requirement's warnings come from all that its model rests on.
        if self
            .paths
            .iter()
            .any(|path| meaning(&path.0, results).is_within(Role::Caveats))
        {
            closure(watched, &plan.needs())
        } else {
            watched.map(str::to_owned).collect()
        }
    }
}

/// Runs what the key affects, as far as watched results and requirements need it, and keeps the
/// rest.
fn rerun(base: &Execution, plan: &Plan, variants: &Variants, base_results: &Value) -> Run {
    let affected = variants.affected(plan);
    let is_judged = |name: &str, demand: &Demand| {
        let model = &demand.model.name;
        affected.contains(model)
            || variants.watches(model)
            || variants.table() == ("requirements", name)
    };

    let judged = plan
        .requirements
        .iter()
        .filter(|(name, demand)| is_judged(name, demand));
    let wanted = variants
        .watched
        .iter()
        .chain(judged.map(|(_, demand)| &demand.model.name));
    let selection = closure(wanted.filter_map(|name| plan.node(name)), &plan.needs());

    let mut execution = Execution::new(plan, Purpose::Rerun(variants.read(plan, base_results)));
    for name in plan.steps.keys().filter(|name| !affected.contains(*name)) {
        if let Some(done) = base.done.get(name.as_str()) {
            execution.done.insert(name, done.clone());
        }
    }
    execution.run_waves(&selection, &|_| {});
    execution.outcome(|name| variants.watches(name), is_judged)
}

/// As much of `results.json` as a path may lead into.
fn results(plan: &Plan, run: &Run) -> Value {
    let sources = plan.sources.iter();
    let mut results = json!(run.results());
    results["data"] = sources
        .map(|(name, loaded)| (name, json!(loaded.source)))
        .collect();
    results
}

fn case(run: &Run, found: Vec<Option<Value>>) -> Case {
    let requirements = run.requirements.iter();
    Case {
        results: found.into_iter().map(Option::unwrap_or_default).collect(),
        verdicts: requirements
            .map(|(name, judged)| (name.clone(), judged.verdict()))
            .collect(),
        is_complete: run
            .steps
            .values()
            .all(|step| step.status() == StepStatus::Ok),
    }
}

fn meaning<'a>(path: &[String], results: &'a Value) -> Meaning<'a> {
    let root = Meaning::of(results, results_schema());
    path.iter().fold(root, |place, key| place.child(key))
}

/// `is_found` is whether any variant had something under the path.
/// Of the bounds of the step or the requirement that a path leads into.
fn level_of(path: &KeyPath, results: &Value) -> Option<Level> {
    let [section, name, ..] = &path.0[..] else {
        return None;
    };

    let owner = &results[section][name];
    let sides = Sides::deserialize(&owner["sides"]).ok()?;
    Some(sides.level(owner["confidence"].as_f64()?))
}

fn describe(path: &KeyPath, results: &Value, is_found: bool) -> Watched {
    let own = meaning(&path.0, results);
    let holder = meaning(&path.0[..path.0.len() - 1], results);

    let side = if own.is(Role::Lower) {
        Some(Side::Lower)
    } else {
        own.is(Role::Upper).then_some(Side::Upper)
    };
    let is_answer = (side.is_some() || own.is(Role::Estimate)) && !own.is_within(Role::Groups);

    let dead_end = path.find(results).err().filter(|_| !is_found);
    Watched {
        path: path.clone(),
        question: holder.question().filter(|_| is_answer),
        side,
        level: level_of(path, results),
        dead_end: dead_end.map(|(depth, reached)| DeadEnd {
            key: path.0[depth].clone(),
            choices: reached
                .as_object()
                .into_iter()
                .flat_map(|fields| fields.keys().cloned())
                .collect(),
        }),
    }
}
