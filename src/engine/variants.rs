//! Plans a study, and the copies of it that its steps ask for, each checked like the study itself.

use super::plan::{Plan, Variants};
use super::reading;
use crate::method::reruns::Variations;
use crate::study::{Document, KeyPath, Problem};
use crate::text::{Text, say, suggestion, verbatim};
use serde_json::Value;
use std::path::Path;

pub fn plan(document: Document, folder: &Path) -> Result<Plan, Vec<Problem>> {
    let mut plan = reading::read(document, folder, None)?;

    let mut problems = Vec::new();
    for index in 0..plan.steps.len() {
        let Some((name, step)) = plan.steps.get_index(index) else {
            continue;
        };
        let Some(variations) = step.job.variations() else {
            continue;
        };
        match variants(&plan, &KeyPath::of(&["steps", name]), &variations, folder) {
            Ok(variants) => plan.steps[index].variants = Some(variants),
            Err(found) => problems.extend(found),
        }
    }
    if problems.is_empty() {
        Ok(plan)
    } else {
        Err(problems)
    }
}

/// `step` is the path of the step that asks for them.
fn variants(
    base: &Plan,
    step: &KeyPath,
    variations: &Variations,
    folder: &Path,
) -> Result<Variants, Vec<Problem>> {
    let is_elsewhere = |key: &KeyPath| key.0.len() >= 2 && !key.0.starts_with(&step.0);
    let Some(key) = KeyPath::parse(variations.key).filter(is_elsewhere) else {
        return Err(vec![Problem::at(
            &step.join("vary"),
            say!(plan::vary_needs_a_key),
        )]);
    };

    let mut problems = Vec::new();
    let (mut paths, mut watched) = (Vec::new(), Vec::new());
    for (index, written) in variations.watch.iter().enumerate() {
        let path = KeyPath::parse(written).unwrap_or_default();
        match watched_node(base, &path) {
            Ok(name) => watched.push(name),
            Err(help) => {
                let message = say!(plan::no_such_result, path = written);
                problems.push(Problem::at(&step.join("watch").join(index), message).help(help));
            }
        }
        paths.push(path);
    }

    let mut plans = Vec::new();
    for (index, value) in variations.values.iter().enumerate() {
        match variant(base, step, &key, (index, value), folder) {
            Ok(plan) => plans.push(plan),
            Err(found) => {
                // The other values would most likely repeat these.
                problems.extend(found);
                break;
            }
        }
    }

    if problems.is_empty() {
        Ok(Variants {
            key,
            plans,
            paths,
            watched,
        })
    } else {
        Err(problems)
    }
}

/// The study with `key` at one of the step's values. Its problems are shown at the step.
fn variant(
    base: &Plan,
    step: &KeyPath,
    key: &KeyPath,
    (index, value): (usize, &Value),
    folder: &Path,
) -> Result<Plan, Vec<Problem>> {
    let shown_at = |path: KeyPath, problem: Problem| {
        let fault = problem.message.statement();
        let mut moved = Problem::at(
            &path,
            say!(plan::in_variant, key, value = verbatim(value), fault),
        );
        moved.help = problem.advice();
        moved
    };

    let mut document = Document::clone(&base.document);
    if let Err(problem) = document.set(key, value.clone()) {
        return Err(vec![shown_at(step.join("vary"), problem)]);
    }
    reading::read(document, folder, Some(base)).map_err(|problems| {
        let at_value = |problem| shown_at(step.join("values").join(index), problem);
        problems.into_iter().map(at_value).collect()
    })
}

/// The source or step that a path into the results needs; or what to write instead.
fn watched_node(plan: &Plan, path: &KeyPath) -> Result<String, Text> {
    let [section, name, _, ..] = path.0.as_slice() else {
        return Err(say!(plan::how_to_watch));
    };

    let names: Vec<&String> = match section.as_str() {
        "steps" => {
            let plain = plan
                .steps
                .iter()
                .filter(|(_, step)| step.job.variations().is_none());
            plain.map(|(name, _)| name).collect()
        }
        "requirements" => plan.requirements.keys().collect(),
        "data" => plan.sources.keys().collect(),
        _ => return Err(suggestion(section, ["steps", "requirements", "data"])),
    };
    if !names.contains(&name) {
        return Err(suggestion(name, names.iter().map(|name| name.as_str())));
    }

    match section.as_str() {
        "requirements" => Ok(plan.requirements[name].model.name.clone()),
        _ => Ok(name.clone()),
    }
}
