//! Checks values against the schema of the type that will read them, and finds every fault in one go.
//!
//! On the way it turns "10 years" and "B10" into numbers, and notes the names of sources and steps.

use super::problem::{Problem, suggestion};
use super::{KeyPath, TimeUnit};
use crate::text::{Unreadable, nearest};
use schemars::{JsonSchema, generate::SchemaSettings};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

/// A self-contained schema in which tables take no unknown key and, as in TOML, nothing is null.
pub fn schema_of<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| {
        settings.inline_subschemas = true;
        settings.meta_schema = None;
    });
    let mut schema = settings
        .into_generator()
        .into_root_schema_for::<T>()
        .to_value();
    tighten(&mut schema);
    schema
}

fn tighten(schema: &mut Value) {
    let Value::Object(table) = schema else { return };
    for list in ["type", "enum", "anyOf"] {
        if let Some(Value::Array(choices)) = table.get_mut(list) {
            choices
                .retain(|choice| !choice.is_null() && choice != "null" && choice["type"] != "null");
        }
    }
    table.retain(|key, value| {
        !(matches!(key.as_str(), "format" | "title") || key == "default" && value.is_null())
    });
    if let Some(Value::String(text)) = table.get_mut("description") {
        *text = text.replace('\n', " ");
    }
    if let Some(Value::Object(properties)) = table.get_mut("properties") {
        properties.values_mut().for_each(tighten);
        table.entry("additionalProperties").or_insert(false.into());
    }
    for (key, value) in table {
        match (key.as_str(), value) {
            ("anyOf" | "prefixItems", Value::Array(inner)) => inner.iter_mut().for_each(tighten),
            ("items" | "additionalProperties", inner) => tighten(inner),
            _ => {}
        }
    }
}

/// The name of a source or a step, where a key holds one.
#[derive(Debug, Clone)]
pub struct Reference {
    pub path: KeyPath,
    pub name: String,
    /// The kinds of thing that the key takes.
    pub kinds: Vec<String>,
}

pub struct Validator<'a> {
    unit: &'a TimeUnit,
    pub problems: Vec<Problem>,
    pub references: Vec<Reference>,
}

impl<'a> Validator<'a> {
    pub fn new(unit: &'a TimeUnit) -> Self {
        Self {
            unit,
            problems: Vec::new(),
            references: Vec::new(),
        }
    }

    /// The value in its plain form, or `None` if anything is wrong with it.
    pub fn normalise(&mut self, value: &Value, schema: &Value, path: &KeyPath) -> Option<Value> {
        let (mut value, before) = (value.clone(), self.problems.len());
        self.check(&mut value, schema, path);
        (self.problems.len() == before).then_some(value)
    }

    pub fn read<T: DeserializeOwned>(
        &mut self,
        value: &Value,
        schema: &Value,
        path: &KeyPath,
    ) -> Option<T> {
        let read = serde_json::from_value(self.normalise(value, schema, path)?);
        read.map_err(|error| self.problems.push(Problem::at(path, error.to_string())))
            .ok()
    }

    fn check(&mut self, value: &mut Value, schema: &Value, path: &KeyPath) {
        if !accepts(schema, value) {
            return self.problems.push(wrong_type(value, schema, path));
        }
        // A word is checked against the words of all alternatives at once.
        let is_word = value.is_string() && !choices(schema).is_empty();
        if let Some(choice) = schema["anyOf"]
            .as_array()
            .filter(|_| !is_word)
            .and_then(|all| all.iter().find(|one| accepts(one, value)))
        {
            return self.check(value, choice, path);
        }
        let outcome = match value {
            Value::Object(table) => return self.check_table(table, schema, path),
            Value::Array(list) => {
                for (index, item) in list.iter_mut().enumerate() {
                    self.check(
                        item,
                        schema["prefixItems"].get(index).unwrap_or(&schema["items"]),
                        &path.join(index),
                    );
                }
                check_length(list.len(), schema, path)
            }
            Value::String(_) => self
                .check_text(value, schema, path)
                .and_then(|()| check_number(value, schema, path)),
            _ => check_number(value, schema, path),
        };
        self.problems.extend(outcome.err());
    }

    fn check_table(&mut self, table: &mut Map<String, Value>, schema: &Value, path: &KeyPath) {
        let known = || {
            schema["properties"]
                .as_object()
                .into_iter()
                .flat_map(Map::keys)
                .map(String::as_str)
        };
        let mut meant = Vec::new();
        for (key, value) in table.iter_mut() {
            match schema["properties"]
                .get(key)
                .unwrap_or(&schema["additionalProperties"])
            {
                Value::Bool(false) => {
                    meant.extend(nearest(key, known()));
                    self.problems.push(
                        Problem::at_key(&path.join(key), format!("unknown key `{key}`"))
                            .help(suggestion(key, known())),
                    );
                }
                inner => self.check(value, inner, &path.join(key)),
            }
        }
        let required = schema["required"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(Value::as_str);
        for key in required.filter(|key| !table.contains_key(*key) && !meant.contains(key)) {
            let about = schema["properties"][key]["description"]
                .as_str()
                .unwrap_or("add it");
            let choices = match choices(&schema["properties"][key]) {
                all if all.is_empty() => String::new(),
                all => format!(" One of: {}.", all.join(", ")),
            };
            self.problems.push(
                Problem::at_key(path, format!("`{path}` needs the key `{key}`"))
                    .help(format!("`{key}`: {about}{choices}")),
            );
        }
    }

    fn check_text(
        &mut self,
        value: &mut Value,
        schema: &Value,
        path: &KeyPath,
    ) -> Result<(), Problem> {
        let text = value.as_str().unwrap_or_default();
        let choices = choices(schema);
        if !choices.is_empty() && !choices.contains(&text) {
            return Err(
                Problem::at(path, format!("`{}` cannot be \"{text}\"", path.key()))
                    .help(suggestion(text, choices)),
            );
        }
        if let Some(kinds) = schema["x-input"].as_array() {
            let kinds = kinds
                .iter()
                .filter_map(Value::as_str)
                .map(str::to_owned)
                .collect();
            self.references.push(Reference {
                path: path.clone(),
                name: text.to_owned(),
                kinds,
            });
        }
        let is_date = text.get(4..5) == Some("-") && text.get(7..8) == Some("-");
        match schema["x-kind"].as_str() {
            Some("moment") if is_date => {}
            Some("time" | "moment") => {
                let time = self
                    .unit
                    .parse(text)
                    .map_err(|Unreadable { message, help }| {
                        Problem::at(path, message).help(help)
                    })?;
                *value = serde_json::Number::from_f64(time)
                    .ok_or_else(|| Problem::at(path, "this time is too large"))?
                    .into();
            }
            Some("life") => {
                let percent = text
                    .trim()
                    .strip_prefix(['B', 'b'])
                    .and_then(|rest| rest.parse::<f64>().ok());
                let percent = percent
                    .filter(|percent| 0.0 < *percent && *percent < 100.0)
                    .ok_or_else(|| {
                        Problem::at(path, format!("\"{text}\" is not a B-life")).help(
                            "write \"B10\" for the time by which 10 % fail, or the reliability 0.9",
                        )
                    })?;
                *value = (((100.0 - percent) * 1e13).round() / 1e15).into();
            }
            _ => {}
        }
        Ok(())
    }
}

fn choices(schema: &Value) -> Vec<&str> {
    let own = schema["enum"]
        .as_array()
        .into_iter()
        .flatten()
        .chain(schema.get("const"))
        .filter_map(Value::as_str);
    own.chain(
        schema["anyOf"]
            .as_array()
            .into_iter()
            .flatten()
            .flat_map(choices),
    )
    .collect()
}

/// The JSON types that a schema takes; empty for any.
fn types(schema: &Value) -> Vec<&str> {
    let own = schema["type"]
        .as_array()
        .into_iter()
        .flatten()
        .chain([&schema["type"]])
        .filter_map(Value::as_str);
    own.chain(
        schema["anyOf"]
            .as_array()
            .into_iter()
            .flatten()
            .flat_map(types),
    )
    .collect()
}

fn accepts(schema: &Value, value: &Value) -> bool {
    let fits = |kind: &&str| match *kind {
        "integer" => value.as_f64().is_some_and(|number| number.fract() == 0.0),
        "number" => value.is_number(),
        "string" => value.is_string(),
        "boolean" => value.is_boolean(),
        "array" => value.is_array(),
        _ => value.is_object(),
    };
    let types = types(schema);
    types.is_empty() || types.iter().any(fits)
}

fn wrong_type(value: &Value, schema: &Value, path: &KeyPath) -> Problem {
    let describe = |kind: &&str| match *kind {
        "integer" => "a whole number",
        "number" => "a number",
        "string" => "text in quotes",
        "boolean" => "true or false",
        "array" => "a list in [ ]",
        _ => "a table",
    };
    let types = types(schema);
    let problem = Problem::at(
        path,
        format!(
            "`{}` must be {}",
            path.key(),
            types.iter().map(describe).collect::<Vec<_>>().join(" or ")
        ),
    );
    match value {
        Value::String(text) if text.trim().parse::<f64>().is_ok() => {
            problem.help("leave out the quotes")
        }
        _ if types.contains(&"array") => {
            problem.help("put the value in square brackets, even if it is the only one")
        }
        _ => match schema["description"].as_str() {
            Some(about) => problem.help(format!("`{}`: {about}", path.key())),
            None => problem,
        },
    }
}

fn check_length(length: usize, schema: &Value, path: &KeyPath) -> Result<(), Problem> {
    let limit = |name: &str| schema[name].as_u64().map(|limit| limit as usize);
    match (limit("minItems"), limit("maxItems")) {
        (Some(least), _) if length < least => Err(Problem::at(
            path,
            format!(
                "`{}` needs at least {least} here, and has {length}",
                path.key()
            ),
        )),
        (_, Some(most)) if length > most => Err(Problem::at(
            path,
            format!(
                "`{}` has {length} entries, and the limit is {most}",
                path.key()
            ),
        )),
        _ => Ok(()),
    }
}

fn check_number(value: &mut Value, schema: &Value, path: &KeyPath) -> Result<(), Problem> {
    type Rule = (&'static str, &'static str, fn(f64, f64) -> bool);
    const RULES: [Rule; 4] = [
        ("minimum", "at least", |number, limit| number >= limit),
        ("exclusiveMinimum", "above", |number, limit| number > limit),
        ("maximum", "at most", |number, limit| number <= limit),
        ("exclusiveMaximum", "below", |number, limit| number < limit),
    ];
    let Some(number) = value.as_f64() else {
        return Ok(());
    };
    let rules = || {
        RULES
            .iter()
            .filter_map(|(name, words, holds)| Some((schema[name].as_f64()?, words, holds)))
    };
    if rules().all(|(limit, _, holds)| holds(number, limit)) {
        if value.is_f64() && types(schema) == ["integer"] {
            *value = (number as i64).into();
        }
        return Ok(());
    }
    let range: Vec<String> = rules()
        .map(|(limit, words, _)| format!("{words} {limit}"))
        .collect();
    let problem = Problem::at(
        path,
        format!(
            "`{}` must be {}, and is {number}",
            path.key(),
            range.join(" and ")
        ),
    );
    let tidy = |fraction: f64| (fraction * 1e12).round() / 1e12;
    Err(match schema["x-kind"].as_str() {
        Some("life") if (1.0..100.0).contains(&number) => problem
            .help(format!("write \"B{number}\" for the time by which {number} % fail, or a reliability such as 0.9")),
        Some("fraction") if 1.0 < number && number < 100.0 => {
            problem.help(format!("it is a fraction: write {}", tidy(number / 100.0)))
        }
        Some("fraction") if 0.0 < number && number < 0.5 => {
            problem.help(format!("if that is the risk, write {}", tidy(1.0 - number)))
        }
        _ => problem,
    })
}
