//! The key that is varied, and its values, in a reader's words.

use crate::method::prelude::*;
use crate::study::KeyPath;
use crate::text::key_name;
use serde_json::Value;

pub struct Varied {
    /// "the failure threshold of “lives”". Programs see the key's path.
    pub name: Text,
    /// The last part of that path.
    key: String,
}

impl Varied {
    /// `method` is that of the step to which the key belongs, if it belongs to one.
    pub fn new(vary: &str, method: Option<&str>) -> Self {
        let path = KeyPath::parse(vary).unwrap_or_default();
        let (owner, keys) = match &path.0[..] {
            [section, keys @ ..] if section == "study" => (None, keys),
            [_, owner, keys @ ..] => (Some(owner), keys),
            keys => (None, keys),
        };

        // From the innermost key outwards: "the value in use of the stress".
        let named = |key: &String| match key.parse::<usize>() {
            Ok(index) => say!(sensitivity::entry, number = count(index + 1)),
            Err(_) => key_name(method.unwrap_or_default(), key),
        };
        let key = keys
            .iter()
            .map(named)
            .reduce(|outer, inner| say!(sensitivity::within, inner, outer));
        let key = key.unwrap_or_else(|| verbatim(vary));

        let words = match owner {
            Some(owner) => say!(sensitivity::key_of, key, owner),
            None => say!(sensitivity::key_of_study, key),
        };
        Self {
            name: keyed(vary, words),
            key: path.key().to_owned(),
        }
    }

    pub fn value(&self, value: &Value) -> Text {
        const HOLD_CHOICES: [&str; 9] = [
            "distribution",
            "path",
            "law",
            "form",
            "process",
            "interval",
            "estimator",
            "structure",
            "transform",
        ];

        match value {
            Value::String(word) if HOLD_CHOICES.contains(&self.key.as_str()) => {
                term(&self.key, word)
            }
            Value::Bool(flag) => keyed(flag, yes_or_no(*flag)),
            other => shown(other),
        }
    }
}

/// A value of a key or of a result, as it stands.
pub fn shown(value: &Value) -> Text {
    match value {
        Value::String(words) => verbatim(words),
        Value::Number(number) => stated(number.as_f64().unwrap_or(f64::NAN)),
        Value::Null => stated(f64::NAN),
        other => verbatim(other),
    }
}
