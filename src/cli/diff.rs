//! `runner diff`: what a change did, for its reviewer.
//!
//! What each field is for comes from the schema of the results, so stored results of any release
//! are read alike.

use super::terminal::{self, Exit};
use crate::api::{Error, Options, Study};
use crate::engine::results_schema;
use crate::findings::{FORMAT, Meaning, Role};
use crate::text::{Text, count, say, verbatim};
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::Path;

/// Below this, a number has moved by rounding alone.
const NOISE: f64 = 1e-9;
const MOST_LINES: usize = 60;

pub fn run(old: &Path, new: &Path) -> Result<Exit, Error> {
    let (old, new) = (results(old)?, results(new)?);
    let whole = Place {
        path: String::new(),
        old: Version::of(&old),
        new: Version::of(&new),
    };
    let mut changes = Changes::new();
    whole.compare(&mut changes);

    if changes.is_empty() {
        terminal::print(&format!("{}\n", say!(diff::no_difference)));
        return Ok(Exit::Success);
    }
    for (heading, lines) in changes {
        terminal::print(&section(heading, lines));
    }
    Ok(Exit::NotMet)
}

/// Those of a study, which is run; or those stored in a file or a folder.
fn results(path: &Path) -> Result<Value, Error> {
    let path = if path.is_dir() {
        path.join("results.json")
    } else {
        path.to_owned()
    };
    let file = &verbatim(path.display());

    let bytes = if path.extension().is_some_and(|ending| ending == "toml") {
        Study::open(&path, &Options::default())?
            .run()
            .results_json()
            .into_bytes()
    } else {
        let unreadable = |error| Error::new(say!(diff::unreadable, file, reason = verbatim(error)));
        std::fs::read(&path).map_err(unreadable)?
    };
    let results: Value = serde_json::from_slice(&bytes)
        .map_err(|error| Error::new(say!(diff::not_json, file, reason = verbatim(error))))?;

    match results["format"]
        .as_u64()
        .filter(|_| results["steps"].is_object())
    {
        Some(FORMAT) => Ok(results),
        Some(format) => Err(Error::new(say!(
            diff::newer_format,
            file,
            format = verbatim(format)
        ))),
        None => Err(Error::new(say!(diff::not_results, file))),
    }
}

/// In the order in which they are printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Heading {
    Inputs,
    Verdicts,
    Numbers,
    Other,
}

impl Heading {
    fn words(self) -> Text {
        match self {
            Self::Inputs => say!(diff::inputs),
            Self::Verdicts => say!(diff::verdicts),
            Self::Numbers => say!(diff::numbers),
            Self::Other => say!(diff::other),
        }
    }
}

/// In ascending order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Importance {
    Working,
    Ordinary,
    Answer,
}

struct Change {
    importance: Importance,
    /// Relative, and at most 1; 0 for what is no number.
    size: f64,
    line: String,
}

type Changes = BTreeMap<Heading, Vec<Change>>;

/// The answers come before the workings, and within each the largest moves.
fn section(heading: Heading, mut changes: Vec<Change>) -> String {
    changes.sort_by(|a, b| {
        b.importance
            .cmp(&a.importance)
            .then(b.size.total_cmp(&a.size))
    });

    let mut text = format!("{}\n", heading.words());
    for change in changes.iter().take(MOST_LINES) {
        text += &format!("  {}\n", change.line);
    }
    if changes.len() > MOST_LINES {
        text += &format!(
            "  {}\n",
            say!(diff::more, more = count(changes.len() - MOST_LINES))
        );
    }
    text
}

/// What one of the two results holds at a place.
struct Version<'a> {
    value: Option<&'a Value>,
    meaning: Meaning<'a>,
}

impl<'a> Version<'a> {
    fn of(results: &'a Value) -> Self {
        Self {
            value: Some(results),
            meaning: Meaning::of(results, results_schema()),
        }
    }

    fn child(&self, key: &str) -> Self {
        let value = match self.value {
            Some(Value::Array(items)) => key.parse().ok().and_then(|index: usize| items.get(index)),
            other => other.and_then(|value| value.get(key)),
        };
        Self {
            value,
            meaning: self.meaning.child(key),
        }
    }

    fn number(&self) -> Option<f64> {
        self.value.and_then(Value::as_f64)
    }

    fn shown(&self) -> String {
        const DIGEST_LENGTH: usize = 12;

        match self.value {
            None => say!(diff::absent).to_string(),
            Some(Value::Object(_)) => match self.meaning.field(Role::Verdict) {
                Some(verdict) => verdict.to_string(),
                None => say!(diff::present).to_string(),
            },
            Some(Value::String(digest)) if self.meaning.is(Role::Digest) => digest
                .chars()
                .take(DIGEST_LENGTH)
                .flat_map(char::escape_debug)
                .collect(),
            Some(Value::Number(real)) if real.is_f64() => {
                six_digits(real.as_f64().unwrap_or(f64::NAN))
            }
            Some(other) => other.to_string(),
        }
    }
}

fn six_digits(value: f64) -> String {
    let rounded: f64 = format!("{value:.5e}").parse().unwrap_or(value);
    format!("{rounded:?}")
}

/// One place in both results.
struct Place<'a> {
    path: String,
    old: Version<'a>,
    new: Version<'a>,
}

impl Place<'_> {
    fn child(&self, key: &str) -> Self {
        let is_bare = key.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
        let part = if is_bare {
            key.to_owned()
        } else {
            format!("{key:?}")
        };

        Self {
            path: if self.path.is_empty() {
                part
            } else {
                format!("{}.{part}", self.path)
            },
            old: self.old.child(key),
            new: self.new.child(key),
        }
    }

    fn is(&self, role: Role) -> bool {
        self.old.meaning.is(role) || self.new.meaning.is(role)
    }

    fn is_within(&self, role: Role) -> bool {
        self.old.meaning.is_within(role) || self.new.meaning.is_within(role)
    }

    fn compare(&self, changes: &mut Changes) {
        if self.old.value == self.new.value || self.is(Role::Incidental) {
            return;
        }

        match (self.old.value, self.new.value) {
            (Some(Value::Object(old)), Some(Value::Object(new))) => {
                let added = new.keys().filter(|key| !old.contains_key(*key));
                for key in old.keys().chain(added) {
                    self.child(key).compare(changes);
                }
            }
            (Some(Value::Array(old)), Some(Value::Array(new))) => {
                for index in 0..old.len().max(new.len()) {
                    self.child(&index.to_string()).compare(changes);
                }
            }
            _ => self.note(changes),
        }
    }

    fn note(&self, changes: &mut Changes) {
        let numbers = self.old.number().zip(self.new.number());
        let moved = numbers.map(|(old, new)| {
            if old == new {
                0.0
            } else {
                (new - old) / old.abs()
            }
        });
        if moved.is_some_and(|moved| moved.abs() <= NOISE) {
            return;
        }

        let mut line = format!("{}: {} → {}", self.path, self.old.shown(), self.new.shown());
        if let Some(moved) = moved.filter(|moved| moved.is_finite()) {
            line += &format!(" ({:+.3} %)", 100.0 * moved);
        }
        changes
            .entry(self.heading(moved.is_some()))
            .or_default()
            .push(Change {
                importance: self.importance(),
                size: moved.map_or(0.0, |moved| moved.abs().min(1.0)),
                line,
            });
    }

    fn heading(&self, is_number: bool) -> Heading {
        if self.is_within(Role::Input) {
            Heading::Inputs
        } else if self.is(Role::Verdict) {
            Heading::Verdicts
        } else if is_number {
            Heading::Numbers
        } else {
            Heading::Other
        }
    }

    fn importance(&self) -> Importance {
        let answers = [
            Role::Requirement,
            Role::Reliability,
            Role::Life,
            Role::Hazard,
        ];
        if self.is_within(Role::Working) {
            Importance::Working
        } else if answers.into_iter().any(|role| self.is_within(role)) {
            Importance::Answer
        } else {
            Importance::Ordinary
        }
    }
}
