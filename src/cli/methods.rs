//! `runner methods`, from the schemas of the methods' keys.

use crate::api::Error;
use crate::flow::Kind;
use crate::methods::METHODS;
use crate::text::{Text, listed, say, suggestion, verbatim};
use serde_json::Value;

fn description(schema: &Value) -> Text {
    verbatim(schema["description"].as_str().unwrap_or_default())
}

pub fn list() -> String {
    let mut lines = String::new();
    for entry in METHODS {
        lines += &format!("{:18}{}\n", entry.name, description(&entry.schema()));
    }
    format!("{lines}\n{}\n", say!(cli::how_to_list_keys))
}

pub fn describe(name: &str) -> Result<String, Error> {
    let Some(entry) = METHODS.iter().find(|entry| entry.name == name) else {
        let help = suggestion(name, METHODS.iter().map(|entry| entry.name));
        return Err(Error::new(say!(cli::no_method, name, help)));
    };

    let kinds = entry.gives.iter().map(|kind| kind.label());
    let kinds = kinds.reduce(|first, second| say!(words::both, first, second));
    let schema = entry.schema();
    let about = description(&schema).then(kinds.map(|kinds| say!(cli::gives, kinds)));
    Ok(format!("{name}: {about}\n\n{}", keys(&schema, 2)))
}

/// The strings under a keyword of a schema, or of its alternatives and items, each once.
fn gather<'a>(schema: &'a Value, keyword: &str) -> Vec<&'a str> {
    let own = schema[keyword].as_array().into_iter().flatten();
    let mut found: Vec<&str> = own.filter_map(Value::as_str).collect();

    for inner in schema["anyOf"]
        .as_array()
        .into_iter()
        .flatten()
        .chain(schema.get("items"))
    {
        for word in gather(inner, keyword) {
            if !found.contains(&word) {
                found.push(word);
            }
        }
    }
    found
}

/// What a key is for, and what it takes.
fn explain(schema: &Value) -> Text {
    let choices = listed(gather(schema, "enum"), usize::MAX);
    let kinds = gather(schema, "x-input")
        .into_iter()
        .filter_map(Kind::named);
    let kinds = listed(kinds.map(Kind::label), usize::MAX);

    description(schema)
        .then((!choices.is_empty()).then(|| say!(cli::one_of, choices)))
        .then((!kinds.is_empty()).then(|| say!(cli::names_input, kinds)))
}

fn keys(schema: &Value, indent: usize) -> String {
    let margin = " ".repeat(indent);
    let required = gather(schema, "required");

    let mut lines = String::new();
    for (key, about) in schema["properties"].as_object().into_iter().flatten() {
        if key == "method" {
            continue;
        }
        let heading = say!(
            cli::key,
            key,
            is_required = required.contains(&key.as_str())
        );
        lines += &format!("{margin}{heading}\n{margin}    {}\n", explain(about));
        lines += &keys(about.get("items").unwrap_or(about), indent + 4);
    }
    lines
}
