//! The outline of a study: its sections, their names, and `[study]`.

use crate::limits;
use crate::study::{Document, FORMAT, KeyPath, Problem, Settings, Validator, is_name, schema_of};
use crate::text::{TimeUnit, say, verbatim};
use serde_json::{Value, json};

/// A `[SECTION.NAME]` of the study.
pub struct NamedTable<'a> {
    pub name: &'a str,
    pub keys: &'a Value,
    pub path: KeyPath,
}

pub fn tables<'a>(
    document: &'a Document,
    section: &'a str,
) -> impl Iterator<Item = NamedTable<'a>> {
    let entries = document.root[section].as_object().into_iter().flatten();
    entries
        .filter(|(_, keys)| keys.is_object())
        .map(move |(name, keys)| NamedTable {
            name,
            keys,
            path: KeyPath::of(&[section, name]),
        })
}

const SECTIONS: [&str; 3] = ["data", "steps", "requirements"];

fn entries(document: &Document, section: &str) -> usize {
    document.root[section]
        .as_object()
        .map_or(0, serde_json::Map::len)
}

/// What makes reading on senseless.
pub fn refusal(document: &Document) -> Option<Problem> {
    let stated = document.root["study"]["format"].as_f64();
    if let Some(format) = stated.filter(|format| *format > FORMAT as f64) {
        let message = say!(
            plan::newer_format,
            format = verbatim(format),
            newest = verbatim(FORMAT)
        );
        return Some(Problem::at(&KeyPath::of(&["study", "format"]), message));
    }

    let size: usize = SECTIONS
        .iter()
        .map(|section| entries(document, section))
        .sum();
    (size > limits::STEPS)
        .then(|| Problem::new(say!(plan::too_large, limit = verbatim(limits::STEPS))))
}

/// The settings, and what is wrong with the outline.
pub fn read(document: &Document) -> (Settings, Vec<Problem>) {
    let unit = TimeUnit::default();
    let mut validator = Validator::new(&unit);
    validator.normalise(&document.root, &schema(), &KeyPath::default());

    let table = &document.root["study"];
    let path = KeyPath::of(&["study"]);
    let mut settings = None;
    if table.is_object() {
        settings = validator.read(table, &schema_of::<Settings>(), &path);
    }
    // Whatever else is wrong with the settings, without the unit every time would be wrong too.
    let settings = settings.unwrap_or_else(|| Settings {
        time_unit: table["time_unit"].as_str().map(str::to_owned),
        ..Settings::default()
    });

    let mut problems = validator.problems;
    for table in SECTIONS
        .into_iter()
        .flat_map(|section| tables(document, section))
    {
        problems.extend(bad_name(table.name, &table.path));
    }
    if let Some(name) = &settings.name {
        problems.extend(bad_name(name, &path.join("name")));
    }
    if problems.is_empty() && entries(document, "data") + entries(document, "steps") == 0 {
        problems.push(Problem::new(say!(plan::empty)));
    }
    (settings, problems)
}

fn schema() -> Value {
    let named = json!({ "type": "object", "additionalProperties": { "type": "object" } });
    json!({
        "properties": {
            "study": { "type": "object" },
            "data": named,
            "steps": named,
            "requirements": named,
        },
        "additionalProperties": false,
    })
}

fn bad_name(name: &str, path: &KeyPath) -> Option<Problem> {
    (!is_name(name)).then(|| Problem::at_key(path, say!(plan::bad_name, name)))
}
