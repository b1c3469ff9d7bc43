//! `runner diff`: what a change did, for its reviewer.

use super::{Exit, Outcome, terminal};
use indexmap::IndexMap;
use reliability_runner::{Options, Study};
use serde_json::Value;
use std::path::Path;

/// Below this, a number has moved by rounding alone.
const NOISE: f64 = 1e-9;
const MOST_LINES: usize = 60;

fn results(path: &Path) -> Result<Value, Box<dyn std::error::Error>> {
    let path = if path.is_dir() {
        path.join("results.json")
    } else {
        path.to_owned()
    };
    if path.extension().is_some_and(|ending| ending == "toml") {
        return Ok(serde_json::from_str(
            &Study::open(&path, &Options::default())?
                .run()
                .results_json(),
        )?);
    }
    let bytes =
        std::fs::read(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let results: Value = serde_json::from_slice(&bytes).map_err(|error| {
        format!(
            "{} is neither a study (.toml) nor results.json: {error}",
            path.display()
        )
    })?;
    match results["format"]
        .as_u64()
        .filter(|_| results["steps"].is_object())
    {
        Some(1) => Ok(results),
        Some(format) => Err(format!(
            "{} is in results format {format}; install a newer runner",
            path.display()
        )
        .into()),
        None => Err(format!("{} is not a results.json of runner", path.display()).into()),
    }
}

#[derive(Default)]
struct Changes(IndexMap<&'static str, Vec<(f64, String)>>);

impl Changes {
    fn compare(&mut self, path: &str, old: Option<&Value>, new: Option<&Value>) {
        let within = |key: &str| {
            let key = if key.chars().all(|c| c.is_alphanumeric() || "-_".contains(c)) {
                key.to_owned()
            } else {
                format!("{key:?}")
            };
            if path.is_empty() {
                key
            } else {
                format!("{path}.{key}")
            }
        };
        match (old, new) {
            (Some(Value::Object(old)), Some(Value::Object(new))) => {
                // The wording of a message is no part of the results.
                let keys = old
                    .keys()
                    .chain(new.keys().filter(|key| !old.contains_key(*key)))
                    .filter(|key| *key != "message");
                keys.for_each(|key| self.compare(&within(key), old.get(key), new.get(key)));
            }
            (Some(Value::Array(old)), Some(Value::Array(new))) => (0..old.len().max(new.len()))
                .for_each(|i| self.compare(&within(&i.to_string()), old.get(i), new.get(i))),
            _ if old == new || path == "provenance.version" => {}
            _ => self.note(path, old, new),
        }
    }

    fn note(&mut self, path: &str, old: Option<&Value>, new: Option<&Value>) {
        let show = |value: Option<&Value>| match value {
            None => "absent".to_owned(),
            Some(Value::Object(fields)) => fields
                .get("status")
                .or(fields.get("verdict"))
                .map_or_else(|| "present".to_owned(), Value::to_string),
            Some(Value::String(hash)) if path.ends_with("sha256") => {
                hash.chars().take(12).flat_map(char::escape_debug).collect()
            }
            Some(Value::Number(real)) if real.is_f64() => real
                .as_f64()
                .and_then(|real| format!("{real:.5e}").parse::<f64>().ok())
                .map_or_else(String::new, |real| format!("{real:?}")),
            Some(other) => other.to_string(),
        };
        let moved = old
            .and_then(Value::as_f64)
            .zip(new.and_then(Value::as_f64))
            .map(|(old, new)| (new - old) / old.abs());
        let heading = match path.rsplit('.').next() {
            _ if path.starts_with("provenance") || path.starts_with("study") => "Inputs",
            Some("verdict" | "status" | "usable" | "best" | "distribution") => {
                "Verdicts and checks"
            }
            _ if moved.is_some() => "Numbers",
            _ if path.rsplit('.').nth(1) == Some("checks") => "Verdicts and checks",
            _ => "Other changes",
        };
        if moved.is_none_or(|moved| moved.abs() > NOISE) {
            let by = moved
                .filter(|moved| moved.is_finite())
                .map_or_else(String::new, |moved| format!(" ({:+.3} %)", 100.0 * moved));
            // The answers come before the workings, and within each the largest moves.
            let is_working = ["covariance", "checks", "units", "levels", "candidates"]
                .iter()
                .any(|part| path.split('.').any(|own| own == *part));
            let is_answer = path
                .split('.')
                .any(|part| ["requirements", "reliability", "periods"].contains(&part))
                || path.split('.').nth(2) == Some("life");
            let weight = moved.map_or(0.0, |moved| moved.abs().min(1.0))
                + if is_working {
                    0.0
                } else if is_answer {
                    4.0
                } else {
                    2.0
                };
            self.0.entry(heading).or_default().push((
                weight,
                format!("  {path}: {} → {}{by}\n", show(old), show(new)),
            ));
        }
    }
}

pub fn run(old: &Path, new: &Path) -> Outcome {
    let mut changes = Changes(
        ["Inputs", "Verdicts and checks", "Numbers", "Other changes"]
            .map(|heading| (heading, Vec::new()))
            .into(),
    );
    changes.compare("", Some(&results(old)?), Some(&results(new)?));
    changes.0.retain(|_, lines| !lines.is_empty());
    for (heading, lines) in &mut changes.0 {
        lines.sort_by(|a, b| b.0.total_cmp(&a.0));
        let more = if lines.len() > MOST_LINES {
            format!("  and {} more\n", lines.len() - MOST_LINES)
        } else {
            String::new()
        };
        terminal::print(&format!(
            "{heading}\n{}{more}",
            lines
                .iter()
                .take(MOST_LINES)
                .map(|line| line.1.as_str())
                .collect::<String>()
        ));
    }
    if changes.0.is_empty() {
        terminal::print("No difference.\n");
    }
    Ok(if changes.0.is_empty() {
        Exit::Success
    } else {
        Exit::NotMet
    })
}
