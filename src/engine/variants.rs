//! Copies of a study with one key changed, checked like the study itself.

use super::plan::Plan;
use crate::findings::Input;
use crate::method::Variations;
use crate::study::{KeyPath, Problem, suggestion};
use serde_json::Value;
use std::path::Path;

pub struct Variants {
    pub plans: Vec<Plan>,
    /// The path of the key.
    pub key: KeyPath,
    /// The sources and steps whose results are watched, or whose requirements are.
    pub watched: Vec<String>,
}

impl Variants {
    pub fn new(
        base: &Plan,
        step: &str,
        variations: &Variations,
        folder: &Path,
    ) -> Result<Self, Vec<Problem>> {
        let at = KeyPath::of(&["steps", step]);
        let key = KeyPath::parse(variations.key)
            .filter(|key| key.0.len() >= 2 && !key.0.starts_with(&at.0));
        let key = key.ok_or_else(|| {
            vec![
                Problem::at(
                    &at.join("vary"),
                    "`vary` must be a key of another part of the study",
                )
                .help("such as \"steps.lives.threshold\""),
            ]
        })?;
        let (mut problems, mut watched, mut plans) = (Vec::new(), Vec::new(), Vec::new());
        for (index, path) in variations.watch.iter().enumerate() {
            match watched_node(base, path) {
                Ok(name) => watched.push(name),
                Err(help) => problems.push(
                    Problem::at(
                        &at.join("watch").join(index),
                        format!("the results hold no `{path}`"),
                    )
                    .help(help),
                ),
            }
        }
        let vary = |(index, value): (usize, &Value)| {
            let mut document = base.document.clone();
            let moved = |path: &KeyPath, problem: Problem| {
                let mut here =
                    Problem::at(path, format!("with {key} = {value}: {}", problem.message));
                here.help = problem.help;
                here
            };
            document
                .set(&key, value.clone())
                .map_err(|problem| vec![moved(&at.join("vary"), problem)])?;
            Plan::read(document, folder, Some(base)).map_err(|found| {
                found
                    .into_iter()
                    .map(|problem| moved(&at.join("values").join(index), problem))
                    .collect()
            })
        };
        for outcome in variations.values.iter().enumerate().map(vary) {
            match outcome {
                Ok(plan) => plans.push(plan),
                Err(found) => return Err([problems, found].concat()),
            }
        }
        if problems.is_empty() {
            Ok(Self {
                plans,
                key,
                watched,
            })
        } else {
            Err(problems)
        }
    }
}

/// The source or step that a path into the results needs; or what to write instead.
fn watched_node(plan: &Plan, path: &str) -> Result<String, String> {
    let path = KeyPath::parse(path).unwrap_or_default();
    let [section, name, _, ..] = path.0.as_slice() else {
        return Err("write a path such as \"steps.life.life.0.estimate\"".to_owned());
    };
    let names: Vec<&str> = match section.as_str() {
        "steps" => plan
            .steps
            .iter()
            .filter(|step| step.1.job.variations().is_none())
            .map(|step| step.0.as_str())
            .collect(),
        "requirements" => plan.requirements.keys().map(String::as_str).collect(),
        "data" => plan.sources.keys().map(String::as_str).collect(),
        _ => return Err(suggestion(section, ["steps", "requirements", "data"])),
    };
    if !names.contains(&name.as_str()) {
        return Err(suggestion(name, names));
    }
    Ok(plan
        .requirements
        .get(name)
        .filter(|_| section == "requirements")
        .map_or_else(
            || name.clone(),
            |demand| Input::parse(&demand.keys.model.name).name,
        ))
}
