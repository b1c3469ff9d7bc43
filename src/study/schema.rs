//! The schema of a type that reads keys, and the questions that validation asks of it.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value};

/// A self-contained schema in which tables take no unknown key and, as in TOML, nothing is null.
pub fn schema_of<T: JsonSchema>() -> Value {
    let mut settings = SchemaSettings::draft2020_12();
    settings.inline_subschemas = true;
    settings.meta_schema = None;

    let generator = settings.into_generator();
    let mut schema = generator.into_root_schema_for::<T>().to_value();
    tighten(&mut schema);
    schema
}

fn tighten(schema: &mut Value) {
    let Value::Object(table) = schema else { return };

    remove_nulls(table);
    table.retain(|key, _| key != "format" && key != "title");
    if table.get("properties").is_some_and(Value::is_object) {
        table.entry("additionalProperties").or_insert(false.into());
    }

    for (key, value) in table {
        match (key.as_str(), value) {
            // A description is a doc comment, wrapped to fit the code.
            ("description", Value::String(text)) => *text = text.replace('\n', " "),
            ("properties", Value::Object(inner)) => inner.values_mut().for_each(tighten),
            ("anyOf" | "oneOf" | "prefixItems", Value::Array(inner)) => {
                inner.iter_mut().for_each(tighten);
            }
            ("items" | "additionalProperties", inner) => tighten(inner),
            _ => {}
        }
    }
}

fn remove_nulls(table: &mut Map<String, Value>) {
    let is_null = |choice: &Value| choice.is_null() || choice == "null" || choice["type"] == "null";

    for list in ["type", "enum", "anyOf"] {
        if let Some(Value::Array(choices)) = table.get_mut(list) {
            choices.retain(|choice| !is_null(choice));
        }
    }
    if table.get("default").is_some_and(Value::is_null) {
        table.shift_remove("default");
    }
}

/// The entries of a list; none for anything else.
fn entries(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// The words in a list; none for anything else.
pub fn words(list: &Value) -> Vec<&str> {
    entries(list).iter().filter_map(Value::as_str).collect()
}

pub fn alternatives(schema: &Value) -> &[Value] {
    entries(&schema["anyOf"])
}

/// The keys that a table takes.
pub fn known_keys(schema: &Value) -> Vec<&str> {
    let properties = schema["properties"].as_object();
    let keys = properties.into_iter().flat_map(Map::keys);
    keys.map(String::as_str).collect()
}

/// The words that a schema takes; empty where it is not limited to certain ones.
pub fn choices(schema: &Value) -> Vec<&str> {
    let mut found = words(&schema["enum"]);
    found.extend(schema["const"].as_str());
    found.extend(alternatives(schema).iter().flat_map(choices));
    found
}

/// The JSON types that a schema takes; empty for any.
pub fn types(schema: &Value) -> Vec<&str> {
    let mut found = words(&schema["type"]);
    found.extend(schema["type"].as_str());
    found.extend(alternatives(schema).iter().flat_map(types));
    found
}

/// Whether the value is of a type that the schema takes.
pub fn accepts(schema: &Value, value: &Value) -> bool {
    let types = types(schema);
    types.is_empty() || types.iter().any(|kind| has_type(value, kind))
}

fn has_type(value: &Value, kind: &str) -> bool {
    match kind {
        "integer" => value.as_f64().is_some_and(|number| number.fract() == 0.0),
        "number" => value.is_number(),
        "string" => value.is_string(),
        "boolean" => value.is_boolean(),
        "array" => value.is_array(),
        _ => value.is_object(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::settings::Settings;

    #[test]
    fn a_wrapped_description_is_one_line() {
        assert_eq!(
            schema_of::<Settings>()["properties"]["name"]["description"],
            "The name of the output folder. Default: the file's stem, or its folder's name if \
             the stem is `study`."
        );
    }
}
