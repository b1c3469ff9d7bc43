//! Checks values against the schema of the type that will read them, and finds every fault at once.
//!
//! On the way it turns "10 years" and "B10" into numbers, and notes the names of sources and steps.

use super::key_path::KeyPath;
use super::problem::Problem;
use super::range::{check_length, check_range};
use super::schema::{accepts, alternatives, choices, known_keys, types, words};
use crate::text::{Text, TimeUnit, Unreadable, listed, nearest, say, suggestion, verbatim};
use serde::de::DeserializeOwned;
use serde_json::{Map, Number, Value};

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
        let problems_before = self.problems.len();
        let mut value = value.clone();
        self.check(&mut value, schema, path);
        (self.problems.len() == problems_before).then_some(value)
    }

    pub fn read<T: DeserializeOwned>(
        &mut self,
        value: &Value,
        schema: &Value,
        path: &KeyPath,
    ) -> Option<T> {
        match serde_json::from_value(self.normalise(value, schema, path)?) {
            Ok(read) => Some(read),
            Err(error) => {
                self.problems.push(Problem::at(path, verbatim(error)));
                None
            }
        }
    }

    fn check(&mut self, value: &mut Value, schema: &Value, path: &KeyPath) {
        if !accepts(schema, value) {
            self.problems.push(wrong_type(value, schema, path));
            return;
        }

        // A word is checked against the words of all alternatives at once.
        let is_word = value.is_string() && !choices(schema).is_empty();
        let fitting = alternatives(schema).iter().find(|one| accepts(one, value));
        if !is_word && let Some(alternative) = fitting {
            self.check(value, alternative, path);
            return;
        }

        match value {
            Value::Object(table) => self.check_table(table, schema, path),
            Value::Array(list) => self.check_list(list, schema, path),
            _ => {
                if let Err(problem) = self.check_single(value, schema, path) {
                    self.problems.push(problem);
                }
            }
        }
    }

    fn check_table(&mut self, table: &mut Map<String, Value>, schema: &Value, path: &KeyPath) {
        let known = known_keys(schema);
        let properties = &schema["properties"];
        let for_others = &schema["additionalProperties"];

        let mut misspelt = Vec::new();
        for (key, value) in table.iter_mut() {
            let at = path.join(key);
            match properties.get(key).unwrap_or(for_others) {
                Value::Bool(false) => {
                    misspelt.extend(nearest(key, known.iter().copied()));
                    let problem = Problem::at_key(&at, say!(study_keys::unknown_key, key));
                    let help = suggestion(key, known.iter().copied());
                    self.problems.push(problem.help(help));
                }
                inner => self.check(value, inner, &at),
            }
        }

        for key in words(&schema["required"]) {
            if !table.contains_key(key) && !misspelt.contains(&key) {
                self.problems.push(missing_key(key, &properties[key], path));
            }
        }
    }

    fn check_list(&mut self, list: &mut [Value], schema: &Value, path: &KeyPath) {
        for (index, item) in list.iter_mut().enumerate() {
            let inner = schema["prefixItems"].get(index).unwrap_or(&schema["items"]);
            self.check(item, inner, &path.join(index));
        }

        if let Err(problem) = check_length(list.len(), schema, path) {
            self.problems.push(problem);
        }
    }

    /// Checks text, a number or a flag.
    fn check_single(
        &mut self,
        value: &mut Value,
        schema: &Value,
        path: &KeyPath,
    ) -> Result<(), Problem> {
        if let Some(text) = value.as_str() {
            check_choice(text, schema, path)?;
            self.note_reference(text, schema, path);
            if let Some(number) = self.number_meant(text, schema, path)? {
                *value = number;
            }
        }

        if let Some(number) = value.as_f64() {
            check_range(number, schema, path)?;
            if value.is_f64() && types(schema) == ["integer"] {
                *value = (number as i64).into();
            }
        }
        Ok(())
    }

    fn note_reference(&mut self, name: &str, schema: &Value, path: &KeyPath) {
        let kinds = &schema["x-input"];
        if kinds.is_array() {
            self.references.push(Reference {
                path: path.clone(),
                name: name.to_owned(),
                kinds: words(kinds).into_iter().map(str::to_owned).collect(),
            });
        }
    }

    /// The number that text stands for, where the key takes a time or a B-life.
    fn number_meant(
        &self,
        text: &str,
        schema: &Value,
        path: &KeyPath,
    ) -> Result<Option<Value>, Problem> {
        match schema["x-kind"].as_str() {
            Some("moment") if starts_like_a_date(text) => Ok(None),
            Some("time" | "moment") => self.time(text, path).map(Some),
            Some("life") => match reliability_at_b_life(text) {
                Some(reliability) => Ok(Some(reliability.into())),
                None => Err(Problem::at(path, say!(study_keys::not_a_b_life, text))),
            },
            _ => Ok(None),
        }
    }

    fn time(&self, text: &str, path: &KeyPath) -> Result<Value, Problem> {
        match self.unit.parse(text).map(Number::from_f64) {
            Ok(Some(time)) => Ok(time.into()),
            Ok(None) => Err(Problem::at(path, say!(study_keys::time_too_large))),
            Err(Unreadable { message, help }) => Err(Problem::at(path, message).help(help)),
        }
    }
}

/// As 2024-03-30 does.
fn starts_like_a_date(text: &str) -> bool {
    matches!(text.as_bytes(), [_, _, _, _, b'-', _, _, b'-', ..])
}

fn reliability_at_b_life(text: &str) -> Option<f64> {
    let percent: f64 = text.trim().strip_prefix(['B', 'b'])?.parse().ok()?;

    // Rounded to 15 places, "B0.1" is the very number that 0.999 is.
    let reliability = ((100.0 - percent) * 1e13).round() / 1e15;
    (0.0 < percent && percent < 100.0).then_some(reliability)
}

fn check_choice(text: &str, schema: &Value, path: &KeyPath) -> Result<(), Problem> {
    let choices = choices(schema);
    if choices.is_empty() || choices.contains(&text) {
        return Ok(());
    }

    let message = say!(study_keys::not_a_choice, key = path.key(), text);
    Err(Problem::at(path, message).help(suggestion(text, choices)))
}

fn missing_key(key: &str, schema: &Value, path: &KeyPath) -> Problem {
    let choices = listed(choices(schema), usize::MAX);
    let help = match (schema["description"].as_str(), choices.is_empty()) {
        (Some(about), true) => say!(study_keys::about_key, key, about),
        (Some(about), false) => say!(study_keys::about_key_with_choices, key, about, choices),
        (None, true) => say!(study_keys::add_key, key),
        (None, false) => say!(study_keys::add_key_with_choices, key, choices),
    };
    Problem::at_key(path, say!(study_keys::missing_key, path, key)).help(help)
}

fn wrong_type(value: &Value, schema: &Value, path: &KeyPath) -> Problem {
    let key = path.key();
    let types = types(schema);
    let is_quoted_number = |text: &str| text.trim().parse::<f64>().is_ok();

    let message = say!(study_keys::wrong_type, key, types = any_of(&types));
    let problem = Problem::at(path, message);
    if value.as_str().is_some_and(is_quoted_number) {
        problem.help(say!(study_keys::leave_out_quotes))
    } else if types.contains(&"array") {
        problem.help(say!(study_keys::add_brackets))
    } else if let Some(about) = schema["description"].as_str() {
        problem.help(say!(study_keys::about_key, key, about))
    } else {
        problem
    }
}

fn any_of(types: &[&str]) -> Text {
    let names = types.iter().map(|&kind| say!(study_keys::type_name, kind));
    let joined = names.reduce(|first, second| say!(study_keys::either, first, second));
    joined.unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_b_life_is_exactly_the_reliability_that_one_would_type() {
        assert_eq!(reliability_at_b_life("B10"), Some(0.9));
        assert_eq!(reliability_at_b_life(" b0.1"), Some(0.999));

        for text in ["B0", "B100", "Bnan", "10"] {
            assert_eq!(reliability_at_b_life(text), None, "{text}");
        }
    }
}
