//! The JSON Schema of a whole study, from the types that read its keys.

use super::requirement::RequirementKeys;
use crate::data::SourceKeys;
use crate::methods::METHODS;
use crate::study::{Settings, schema_of};
use serde_json::{Value, json};

pub fn study_schema() -> Value {
    let by_method = METHODS.iter().map(|entry| json!({ "if": { "properties": { "method": { "const": entry.name } }, "required": ["method"] }, "then": entry.schema() }));
    let method = json!({ "description": "What the step does.", "enum": METHODS.iter().map(|entry| entry.name).collect::<Vec<_>>() });
    let step = json!({ "type": "object", "required": ["method"], "properties": { "method": method }, "allOf": by_method.collect::<Vec<_>>() });
    let named = |description: &str, each: Value| json!({ "type": "object", "description": description, "additionalProperties": each });
    json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A runner study",
        "type": "object",
        "additionalProperties": false,
        "properties": {
            "study": schema_of::<Settings>(),
            "data": named("The sources of data, by name.", schema_of::<SourceKeys>()),
            "steps": named("The steps of estimation, by name.", step),
            "requirements": named("What the product must achieve, by name.", schema_of::<RequirementKeys>()),
        },
    })
}
