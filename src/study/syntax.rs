//! From TOML to plain values, with the place of each.

use super::key_path::KeyPath;
use super::problem::Problem;
use crate::text::say;
use serde_json::{Map, Number, Value};
use std::collections::HashMap;
use std::ops::Range;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

const MOST_SYNTAX_ERRORS: usize = 100;

/// The bytes of a key and of its value.
#[derive(Debug)]
pub struct Place {
    pub key: Range<usize>,
    pub value: Range<usize>,
}

pub type Places = HashMap<KeyPath, Place>;

/// Reads TOML as JSON, in which a date is its text.
#[derive(Default)]
pub struct Parser {
    pub places: Places,
    pub problems: Vec<Problem>,
}

impl Parser {
    /// A whole study, as far as it can be read.
    pub fn document(&mut self, text: &str) -> Value {
        let (table, errors) = DeTable::parse_recoverable(text);

        // Errors after the first on a line are its echoes.
        let mut last_line = None;
        for error in errors.iter().take(MOST_SYNTAX_ERRORS) {
            let span = error.span().unwrap_or(0..0);
            let line = Some(start_of_line(text, span.start));
            if line != last_line {
                let message = say!(study::invalid_toml, reason = error.message());
                self.problems.push(Problem::at_bytes(span, message));
            }
            last_line = line;
        }

        self.table(table.get_ref(), &KeyPath::default())
    }

    /// One value by itself, if that is what `text` is.
    pub fn lone_value(text: &str) -> Option<Value> {
        let parsed = DeValue::parse(text).ok()?;
        let mut parser = Self::default();
        let value = parser.value(parsed.get_ref(), &KeyPath::default());
        parser.problems.is_empty().then_some(value)
    }

    fn value(&mut self, value: &DeValue, path: &KeyPath) -> Value {
        match value {
            DeValue::String(text) => text.as_ref().into(),
            DeValue::Boolean(flag) => (*flag).into(),
            DeValue::Datetime(moment) => moment.to_string().into(),
            DeValue::Integer(whole) => {
                let whole = i64::from_str_radix(whole.as_str(), whole.radix());
                self.number(whole.ok().map(Number::from), path)
            }
            DeValue::Float(real) => {
                let real = real.as_str().parse();
                self.number(real.ok().and_then(Number::from_f64), path)
            }
            DeValue::Array(list) => list
                .iter()
                .enumerate()
                .map(|(index, item)| self.child(path.join(index), item.span(), item))
                .collect(),
            DeValue::Table(table) => self.table(table, path),
        }
    }

    fn table(&mut self, table: &DeTable, path: &KeyPath) -> Value {
        let mut entries = Map::new();
        for (key, item) in table {
            let name = key.get_ref().to_string();
            let value = self.child(path.join(&name), key.span(), item);
            entries.insert(name, value);
        }
        entries.into()
    }

    fn child(&mut self, path: KeyPath, key: Range<usize>, item: &Spanned<DeValue>) -> Value {
        let value = item.span();
        self.places.insert(path.clone(), Place { key, value });
        self.value(item.get_ref(), &path)
    }

    fn number(&mut self, number: Option<Number>, path: &KeyPath) -> Value {
        let Some(number) = number else {
            let message = say!(study::not_finite, key = path.key());
            self.problems.push(Problem::at(path, message));
            return Value::Null;
        };
        number.into()
    }
}

fn start_of_line(text: &str, offset: usize) -> usize {
    let before = &text.as_bytes()[..offset.min(text.len())];
    memchr::memrchr(b'\n', before).map_or(0, |line_end| line_end + 1)
}
