//! The JSON Schemas of a study and of its results, from the types that read and write them.

use super::requirement::RequirementKeys;
use crate::data::SourceKeys;
use crate::findings::{ModelAnswers, Results, StepResults, StepStatus};
use crate::method::Entry;
use crate::methods::METHODS;
use crate::study::{Settings, schema_of};
use crate::text::{Text, say};
use schemars::generate::SchemaSettings;
use schemars::transform::{RecursiveTransform, Transform};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Value, json};
use std::sync::LazyLock;

fn method_names() -> Vec<&'static str> {
    METHODS.iter().map(|entry| entry.name).collect()
}

pub fn study_schema() -> Value {
    let keys_of = |entry: &Entry| {
        json!({
            "if": { "properties": { "method": { "const": entry.name } }, "required": ["method"] },
            "then": entry.schema(),
        })
    };
    let method = json!({ "description": say!(schema::method), "enum": method_names() });
    let step = json!({
        "type": "object",
        "required": ["method"],
        "properties": { "method": method },
        "allOf": METHODS.iter().map(keys_of).collect::<Vec<_>>(),
    });

    json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": say!(schema::study),
        "type": "object",
        "additionalProperties": false,
        "properties": {
            "study": schema_of::<Settings>(),
            "data": named(say!(schema::data), schema_of::<SourceKeys>()),
            "steps": named(say!(schema::steps), step),
            "requirements": named(say!(schema::requirements), schema_of::<RequirementKeys>()),
        },
    })
}

/// A table of tables.
fn named(description: Text, each: Value) -> Value {
    json!({ "type": "object", "description": description, "additionalProperties": each })
}

/// Objects stay open to further fields, since later releases add some within one format.
pub fn results_schema() -> &'static Value {
    static SCHEMA: LazyLock<Value> = LazyLock::new(|| {
        let mut generator = SchemaSettings::draft2020_12()
            .for_serialize()
            .into_generator();
        let by_method: Vec<Value> = METHODS
            .iter()
            .map(|entry| fields_of(entry, &mut generator))
            .collect();

        let mut schema = generator.into_root_schema_for::<Results>();
        schema.insert("title".to_owned(), json!(say!(schema::results)));
        let step = format!("/$defs/{}", StepResults::schema_name());
        if let Some(step) = schema.pointer_mut(&step) {
            step["properties"]["method"]["enum"] = json!(method_names());
            step["allOf"] = by_method.into();
        }

        RecursiveTransform(finish).transform(&mut schema);
        schema.to_value()
    });
    &SCHEMA
}

/// What a step of one method holds if it succeeded, unless its groups hold that.
fn fields_of(entry: &Entry, generator: &mut SchemaGenerator) -> Value {
    let mut parts = vec![(entry.found)(generator).to_value()];
    if entry.gives_model() {
        // Some methods give a model only from some data.
        let no_model = json!({ "not": { "required": ["mean_life"] } });
        parts.push(json!({ "anyOf": [generator.subschema_for::<ModelAnswers>(), no_model] }));
    }

    json!({
        "if": {
            "properties": {
                "method": { "const": entry.name },
                "status": { "const": StepStatus::Ok },
            },
            "not": { "required": ["groups"] },
        },
        "then": { "allOf": parts },
    })
}

/// JSON has no NaN and no infinity, so any real number may be written as null.
fn finish(schema: &mut Schema) {
    if schema.get("type").is_some_and(|kind| kind == "number") {
        schema.insert("type".to_owned(), json!(["number", "null"]));
    }

    // These name Rust's number types, which validators do not know.
    schema.remove("format");
    if let Some(Value::String(description)) = schema.get_mut("description") {
        *description = description.replace('\n', " ");
    }
}
