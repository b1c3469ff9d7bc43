//! A study as plain values, with the place that each came from.

use super::problem::{Location, Problem, suggestion};
use super::{KeyPath, sha256};
use crate::text::printable;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde_json::{Map, Value};
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;
use toml::de::{DeTable, DeValue};

/// The bytes of a key and of its value.
type Places = HashMap<KeyPath, (Range<usize>, Range<usize>)>;

#[derive(Debug, Clone)]
pub struct Document {
    /// What messages call the file.
    label: String,
    text: Arc<str>,
    places: Arc<Places>,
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
        let (mut places, mut problems) = (Places::new(), Vec::new());
        let at = |span: Range<usize>, message: &str| Problem {
            location: Location::Span(span),
            ..Problem::new(message)
        };
        if let Some(start) = text.find('\u{fffd}').filter(|_| malformed) {
            problems.push(
                at(start..start + 3, "the study is not in UTF-8")
                    .help("save it with the UTF-8 encoding"),
            );
        }
        let (table, errors) = DeTable::parse_recoverable(&text);
        // Errors after the first on a line are its echoes.
        let mut last_line = None;
        for error in errors.iter().take(100) {
            let span = error.span().unwrap_or(0..0);
            let line = text.as_bytes()[..span.start.min(text.len())]
                .iter()
                .rposition(|&byte| byte == b'\n');
            if last_line.replace(line) != Some(line) {
                problems.push(
                    at(span, &format!("this is not valid TOML: {}", error.message())).help(
                        "text needs straight quotes, numbers a decimal point, and a Windows path forward slashes",
                    ),
                );
            }
        }
        let root = plain(
            &DeValue::Table(table.into_inner()),
            &KeyPath::default(),
            &mut places,
            &mut problems,
        );
        let (label, sha256) = (label.to_owned(), sha256(bytes));
        (
            Self {
                label,
                text: text.into(),
                places: Arc::new(places),
                sha256,
                root,
                overrides: Vec::new(),
            },
            problems,
        )
    }

    /// Applies `key=value`, where the value is TOML or else text.
    pub fn assign(&mut self, assignment: &str) -> Result<(), Problem> {
        let parts = KeyPath::read(assignment)
            .and_then(|(path, rest)| Some((path, rest.strip_prefix('=')?.trim())));
        let (path, text) = parts.ok_or_else(|| {
            Problem::new(format!("--set {assignment}: this is not KEY=VALUE"))
                .help("for example: --set steps.lives.threshold=4")
        })?;
        let mut problems = Vec::new();
        let parsed = DeValue::parse(text)
            .ok()
            .map(|value| plain(value.get_ref(), &path, &mut Places::new(), &mut problems));
        let value = parsed
            .filter(|_| problems.is_empty())
            .unwrap_or_else(|| text.into());
        self.set(&path, value).map_err(|problem| Problem {
            message: format!("--set {assignment}: {}", problem.message).into(),
            ..problem
        })
    }

    /// Replaces or adds one value. The source, step or requirement that holds it must exist.
    pub fn set(&mut self, path: &KeyPath, value: Value) -> Result<(), Problem> {
        let mut here = &mut self.root;
        for (depth, part) in path.0.iter().enumerate() {
            let so_far = KeyPath(path.0[..depth].to_vec());
            here = match here {
                Value::Object(table)
                    if depth == 1
                        && path.0.len() > 2
                        && path.0[0] != "study"
                        && !table.contains_key(part) =>
                {
                    let help = suggestion(part, table.keys().map(String::as_str));
                    return Err(Problem::new(format!("`{so_far}` holds no `{part}`")).help(help));
                }
                Value::Object(table) => table.entry(part).or_insert_with(|| Map::new().into()),
                Value::Array(list) => {
                    let help = format!("it has {} entries, counted from 0", list.len());
                    let entry = part
                        .parse()
                        .ok()
                        .and_then(|index: usize| list.get_mut(index));
                    entry.ok_or_else(|| {
                        Problem::new(format!("`{so_far}` has no entry {part}")).help(help)
                    })?
                }
                _ => {
                    return Err(Problem::new(format!(
                        "`{so_far}` is a single value, and holds no `{part}`"
                    )));
                }
            };
        }
        *here = value.clone();
        self.overrides.push((path.clone(), value));
        Ok(())
    }

    fn override_of(&self, path: &KeyPath) -> Option<&(KeyPath, Value)> {
        let added_by = |set: &KeyPath| {
            set.0.starts_with(&path.0) && !self.places.contains_key(path) && !path.0.is_empty()
        };
        self.overrides
            .iter()
            .rfind(|(set, _)| path.0.starts_with(&set.0) || added_by(set))
    }

    /// The file's name and how many of its lines stand before the text of the string at `path`.
    pub fn lines_before(&self, path: &KeyPath) -> Option<(&str, usize)> {
        let start = self
            .places
            .get(path)
            .filter(|_| self.override_of(path).is_none())?
            .1
            .start;
        let opens_a_line = ["\"\"\"\n", "'''\n"]
            .iter()
            .any(|opening| self.text[start..].starts_with(opening));
        Some((
            &self.label,
            self.text[..start].matches('\n').count() + usize::from(opens_a_line),
        ))
    }

    fn span(&self, location: &Location) -> Option<Range<usize>> {
        let (path, of_key) = match location {
            Location::Span(span) => return Some(span.clone()),
            Location::Elsewhere => return None,
            Location::Key(path) => (path, true),
            Location::Value(path) => (path, false),
        };
        let Some((key, value)) = self.places.get(path) else {
            return self.span(&Location::Key(path.parent()?));
        };
        Some(
            if of_key || self.text[value.clone()].contains('\n') {
                key
            } else {
                value
            }
            .clone(),
        )
    }

    /// The problems in the order of the file, each with its line quoted.
    pub fn explain(&self, problems: &[Problem]) -> Vec<String> {
        const MOST: usize = 200;
        let mut ordered: Vec<&Problem> = problems.iter().collect();
        ordered.sort_by_key(|problem| {
            self.span(&problem.location)
                .map_or(usize::MAX, |span| span.start)
        });
        ordered.dedup();
        let more =
            (ordered.len() > MOST).then(|| format!("error: and {} more", ordered.len() - MOST));
        ordered
            .iter()
            .take(MOST)
            .map(|problem| self.explain_one(problem))
            .chain(more)
            .collect()
    }

    fn explain_one(&self, problem: &Problem) -> String {
        let set = match &problem.location {
            Location::Key(path) | Location::Value(path) => self.override_of(path),
            _ => None,
        };
        if problem.location == Location::Elsewhere {
            return problem.to_string();
        }
        let mut group = Group::with_title(Level::ERROR.primary_title(problem.message.statement()));
        if let Some((path, value)) = set {
            group = group.element(
                Level::NOTE.message(format!("in {}, with {path} set to {value}", self.label)),
            );
        } else if let Some(span) = self.span(&problem.location) {
            let (start, end) = (
                self.text.floor_char_boundary(span.start),
                self.text.ceil_char_boundary(span.end),
            );
            let quote = Snippet::source(&*self.text).path(self.label.as_str());
            group = group
                .element(quote.annotation(AnnotationKind::Primary.span(start..end.max(start))));
        }
        if let Some(help) = problem.advice() {
            group = group.element(Level::HELP.message(help));
        }
        printable(&Renderer::plain().render(&[group]))
    }
}

/// A TOML value as JSON, in which a date is its text.
fn plain(
    value: &DeValue,
    path: &KeyPath,
    places: &mut Places,
    problems: &mut Vec<Problem>,
) -> Value {
    let mut child = |path: KeyPath, key: Range<usize>, value: &toml::Spanned<DeValue>| {
        places.insert(path.clone(), (key, value.span()));
        plain(value.get_ref(), &path, places, problems)
    };
    let number = match value {
        DeValue::String(text) => return text.as_ref().into(),
        DeValue::Boolean(flag) => return (*flag).into(),
        DeValue::Datetime(moment) => return moment.to_string().into(),
        DeValue::Array(list) => {
            return list
                .iter()
                .enumerate()
                .map(|(i, item)| child(path.join(i), item.span(), item))
                .collect();
        }
        DeValue::Table(table) => {
            let entries = table.iter().map(|(key, item)| {
                (
                    key.get_ref().to_string(),
                    child(path.join(key.get_ref()), key.span(), item),
                )
            });
            return entries.collect::<Map<_, _>>().into();
        }
        DeValue::Integer(whole) => i64::from_str_radix(whole.as_str(), whole.radix())
            .ok()
            .map(Value::from),
        DeValue::Float(real) => real
            .as_str()
            .parse()
            .ok()
            .and_then(serde_json::Number::from_f64)
            .map(Value::from),
    };
    number.unwrap_or_else(|| {
        problems.push(Problem::at(
            path,
            format!("`{}` must be a finite number of ordinary size", path.key()),
        ));
        Value::Null
    })
}
