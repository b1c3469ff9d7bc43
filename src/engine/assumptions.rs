//! Every input that a step's answers rest on, defaults included, in a reader's words.
//!
//! What the study states is worded from the schema of its keys, so that no key can be left out.
//! The defaults come from the method, which alone knows those that depend on the data.

use super::plan::{Plan, PlannedStep};
use crate::findings::{Assumption, Attempt, Input};
use crate::flow::Grouped;
use crate::method::Common;
use crate::study::{accepts, alternatives, choices};
use crate::text::{
    Text, Wording, count, key_name, listed, percent, say, stated, term, verbatim, yes_or_no,
};
use serde_json::Value;

/// Keys that change no answer, or that the report tells of elsewhere.
const TOLD_ELSEWHERE: [&str; 7] = [
    "method",
    "title",
    "note",
    "full_tables",
    "accept",
    "confidence",
    "sides",
];

/// Of a list. The appendix has the rest, in the study's text.
const MOST_ENTRIES: usize = 12;

pub fn of_step(
    plan: &Plan,
    planned: &PlannedStep,
    wording: &Wording,
    attempts: &Grouped<Attempt>,
) -> Vec<Assumption> {
    let method = planned.entry.name;
    let teller = Teller {
        plan,
        method,
        wording,
    };

    let mut all = Vec::new();
    for (key, schema) in planned.schema["properties"]
        .as_object()
        .into_iter()
        .flatten()
    {
        let key = key.as_str();
        if TOLD_ELSEWHERE.contains(&key) || Common::QUESTIONS.contains(&key) {
            continue;
        }

        let stated = planned.keys.get(key);
        let lines = match (in_effect(key, attempts), stated) {
            (InEffect::Everywhere(value), _) => vec![value.clone()],
            (_, Some(value)) => teller.lines(key, value, schema),
            (InEffect::ByGroup, None) => vec![say!(terms::differs_by_group)],
            (InEffect::Unsaid, None) => continue,
        };
        all.push(Assumption {
            key: key.to_owned(),
            label: key_name(method, key),
            lines,
            is_default: stated.is_none(),
        });
    }

    all.push(Assumption {
        key: "confidence".to_owned(),
        label: key_name(method, "confidence"),
        lines: vec![wording.confidence_and_sides()],
        is_default: false,
    });
    all
}

/// What a step's pages say of a key.
enum InEffect<'a> {
    Everywhere(&'a Text),
    ByGroup,
    Unsaid,
}

fn in_effect<'a>(key: &str, attempts: &'a Grouped<Attempt>) -> InEffect<'a> {
    let pages = attempts.members().filter_map(Attempt::findings);
    let inputs = pages.flat_map(|findings| &findings.page.inputs);
    let mut values = inputs
        .filter(|(own, _)| *own == key)
        .map(|(_, value)| value);

    match values.next() {
        Some(first) if values.all(|other| other == first) => InEffect::Everywhere(first),
        Some(_) => InEffect::ByGroup,
        None => InEffect::Unsaid,
    }
}

/// Words the values that a study states.
struct Teller<'a> {
    plan: &'a Plan,
    method: &'a str,
    wording: &'a Wording,
}

/// The alternative of a schema that a value fits.
fn fitting<'a>(schema: &'a Value, value: &Value) -> &'a Value {
    match alternatives(schema).iter().find(|one| accepts(one, value)) {
        Some(alternative) => fitting(alternative, value),
        None => schema,
    }
}

impl Teller<'_> {
    /// A line for each table of a list, and otherwise one.
    fn lines(&self, key: &str, value: &Value, schema: &Value) -> Vec<Text> {
        let Some(tables) = value
            .as_array()
            .filter(|list| list.iter().any(Value::is_object))
        else {
            return vec![self.value(key, value, schema)];
        };

        let of_each = &fitting(schema, value)["items"];
        let shown = tables.iter().take(MOST_ENTRIES);
        let mut lines: Vec<Text> = shown.map(|table| self.value(key, table, of_each)).collect();
        if tables.len() > MOST_ENTRIES {
            lines.push(say!(
                terms::more_lines,
                more = count(tables.len() - MOST_ENTRIES)
            ));
        }
        lines
    }

    fn value(&self, key: &str, value: &Value, whole_schema: &Value) -> Text {
        let schema = fitting(whole_schema, value);
        match value {
            Value::Null => Text::default(),
            Value::Bool(flag) => yes_or_no(*flag),
            Value::Number(number) => self.number(number.as_f64().unwrap_or(f64::NAN), schema),
            Value::String(word) if choices(whole_schema).contains(&word.as_str()) => {
                term(key, word)
            }
            Value::String(name) if schema.get("x-input").is_some() => self.input(name),
            Value::String(words) => verbatim(words),
            Value::Array(list) => self.list(key, list, schema),
            Value::Object(table) => {
                let entries = table
                    .iter()
                    .map(|(key, value)| self.entry(key, value, schema));
                let entries = entries.reduce(|before, last| say!(terms::entries, before, last));
                entries.unwrap_or_else(|| say!(terms::nothing))
            }
        }
    }

    fn number(&self, number: f64, schema: &Value) -> Text {
        match schema["x-kind"].as_str() {
            Some("time" | "moment") => self.wording.input_time(number),
            Some("fraction" | "life") => percent(number),
            _ => stated(number),
        }
    }

    fn input(&self, reference: &str) -> Text {
        let Input { name, lower } = Input::parse(reference);
        match self.plan.steps.get(&name).filter(|_| lower) {
            Some(step) => {
                let level = percent(self.plan.wording_of(step).confidence);
                say!(step::lower_curve_of, name, level)
            }
            None => say!(words::quoted, name),
        }
    }

    fn list(&self, key: &str, list: &[Value], schema: &Value) -> Text {
        if let ([first, second], Some(pair)) = (list, schema.get("prefixItems")) {
            let label = self.value(key, first, &pair[0]);
            return say!(
                terms::entry,
                label,
                value = self.value(key, second, &pair[1])
            );
        }
        if list.is_empty() {
            return say!(terms::nothing);
        }

        let item = |item: &Value| match self.value(key, item, &schema["items"]) {
            table if item.is_object() => say!(terms::bracketed, table),
            other => other,
        };
        listed(list.iter().map(item), MOST_ENTRIES)
    }

    /// A key of an inner table, which is one of ours or a name of the user's own.
    fn entry(&self, key: &str, value: &Value, table: &Value) -> Text {
        let (label, schema) = match table["properties"].get(key) {
            Some(schema) => (key_name(self.method, key), schema),
            None => (verbatim(key), &table["additionalProperties"]),
        };
        say!(terms::entry, label, value = self.value(key, value, schema))
    }
}
