//! A study as plain values, with the place that each came from.

use super::file::sha256;
use super::key_path::KeyPath;
use super::problem::Problem;
use super::syntax::{Parser, Places};
use crate::text::{Language, say, suggestion, verbatim};
use serde::Deserialize;
use serde_json::{Map, Value};
use std::char::REPLACEMENT_CHARACTER;
use std::sync::Arc;

#[derive(Debug, Clone)]
pub struct Document {
    /// What messages call the file.
    pub(super) label: String,
    pub text: Arc<str>,
    pub(super) places: Arc<Places>,
    pub sha256: String,
    pub root: Value,
    /// The values that were set from outside the file, in order.
    pub overrides: Vec<(KeyPath, Value)>,
}

impl Document {
    /// The document as far as it could be read, and what is wrong with its syntax.
    pub fn parse(label: &str, bytes: &[u8]) -> (Self, Vec<Problem>) {
        let (text, _, malformed) = encoding_rs::UTF_8.decode(bytes);
        let text = text.replace("\r\n", "\n").replace('\r', "\n");

        let mut parser = Parser::default();
        if malformed && let Some(start) = text.find(REPLACEMENT_CHARACTER) {
            let span = start..start + REPLACEMENT_CHARACTER.len_utf8();
            let problem = Problem::at_bytes(span, say!(study::not_utf8));
            parser.problems.push(problem);
        }
        let root = parser.document(&text);

        let document = Self {
            label: label.to_owned(),
            text: text.into(),
            places: Arc::new(parser.places),
            sha256: sha256(bytes),
            root,
            overrides: Vec::new(),
        };
        (document, parser.problems)
    }

    /// The one that the study asks for, even if it has faults; otherwise English.
    pub fn language(&self) -> Language {
        Language::deserialize(&self.root["study"]["language"]).unwrap_or_default()
    }

    /// The value at `path` as the file spells it, unless it was set from outside.
    pub fn written(&self, path: &KeyPath) -> Option<&str> {
        let place = self.places.get(path)?;
        self.override_of(path)
            .is_none()
            .then(|| &self.text[place.value.clone()])
    }

    /// Applies `key=value`, where the value is TOML or else text.
    pub fn assign(&mut self, assignment: &str) -> Result<(), Problem> {
        let malformed = || Problem::new(say!(study::not_an_assignment, assignment));
        let (path, rest) = KeyPath::read(assignment).ok_or_else(malformed)?;
        let text = rest.strip_prefix('=').ok_or_else(malformed)?.trim();

        let value = Parser::lone_value(text).unwrap_or_else(|| text.into());
        self.set(&path, value).map_err(|problem| {
            problem.within(|message| say!(study::in_assignment, assignment, message))
        })
    }

    /// Replaces or adds one value. The source, step or requirement that holds it must exist.
    pub fn set(&mut self, path: &KeyPath, value: Value) -> Result<(), Problem> {
        let leads_into_a_name = matches!(&path.0[..], [section, _, _, ..] if section != "study");

        let mut here = &mut self.root;
        let mut so_far = KeyPath::default();
        for (depth, part) in path.0.iter().enumerate() {
            let must_exist = leads_into_a_name && depth == 1;
            here = descend(here, &so_far, part, must_exist)?;
            so_far = so_far.join(part);
        }

        *here = value.clone();
        self.overrides.push((path.clone(), value));
        Ok(())
    }

    /// The last override that set the value at `path`, or that brought its table into being.
    pub(super) fn override_of(&self, path: &KeyPath) -> Option<&(KeyPath, Value)> {
        let is_in_file = path.0.is_empty() || self.places.contains_key(path);
        let bears_on_it = |set: &KeyPath| path.is_within(set) || !is_in_file && set.is_within(path);
        self.overrides.iter().rfind(|(set, _)| bears_on_it(set))
    }

    /// The file's name and how many of its lines stand before the text of the string at `path`.
    pub fn lines_before(&self, path: &KeyPath) -> Option<(&str, usize)> {
        if self.override_of(path).is_some() {
            return None;
        }
        let (before, string) = self.text.split_at(self.places.get(path)?.value.start);

        let starts_on_next_line = string.starts_with("\"\"\"\n") || string.starts_with("'''\n");
        let lines = before.matches('\n').count() + usize::from(starts_on_next_line);
        Some((&self.label, lines))
    }
}

/// The value under `part` of the one at `path`. A table gains a key that it lacks and may have.
fn descend<'a>(
    value: &'a mut Value,
    path: &KeyPath,
    part: &str,
    must_exist: bool,
) -> Result<&'a mut Value, Problem> {
    match value {
        Value::Object(table) => {
            if must_exist && !table.contains_key(part) {
                let help = suggestion(part, table.keys().map(String::as_str));
                return Err(Problem::new(say!(study::no_such_name, path, part)).help(help));
            }
            Ok(table.entry(part).or_insert_with(|| Map::new().into()))
        }
        Value::Array(list) => {
            let entries = verbatim(list.len());
            let index: Option<usize> = part.parse().ok();
            let entry = index.and_then(|index| list.get_mut(index));
            entry.ok_or_else(|| Problem::new(say!(study::no_such_entry, path, part, entries)))
        }
        _ => Err(Problem::new(say!(study::single_value, path, part))),
    }
}
