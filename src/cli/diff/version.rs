//! One side of a diff.

use crate::engine::results_schema;
use crate::findings::{Meaning, Role};
use crate::stats::inference::estimate::Sides;
use crate::text::{Text, TimeUnit, Wording, say};
use serde_json::Value;

/// What one of the two results holds at a place.
pub struct Version<'a> {
    pub value: Option<&'a Value>,
    pub meaning: Meaning<'a>,
    time_unit: Option<&'a str>,
}

impl<'a> Version<'a> {
    pub fn of(results: &'a Value) -> Self {
        Self {
            value: Some(results),
            meaning: Meaning::of(results, results_schema()),
            time_unit: results["study"]["time_unit"].as_str(),
        }
    }

    pub fn child(&self, key: &str) -> Self {
        let value = match self.value {
            Some(Value::Array(items)) => key.parse().ok().and_then(|index: usize| items.get(index)),
            other => other.and_then(|value| value.get(key)),
        };
        Self {
            value,
            meaning: self.meaning.child(key),
            time_unit: self.time_unit,
        }
    }

    pub fn number(&self) -> Option<f64> {
        self.value.and_then(Value::as_f64)
    }

    /// The estimate and the bounds of the answer that it holds, if it holds one.
    pub fn answer(&self) -> Option<[&'a Value; 3]> {
        let [estimate, lower, upper] =
            [Role::Estimate, Role::Lower, Role::Upper].map(|role| self.meaning.field(role));
        Some([estimate?, lower?, upper?])
    }

    /// The name of the question that it answers: "B10 life (h)".
    pub fn question(&self) -> Option<Text> {
        // Only the unit bears on a name.
        let wording = Wording {
            unit: TimeUnit::new(self.time_unit),
            confidence: f64::NAN,
            sides: Sides::default(),
            is_credible: false,
        };
        self.meaning.question().map(|query| wording.heading(query))
    }

    pub fn shown(&self) -> String {
        const DIGEST_LENGTH: usize = 12;

        match self.value {
            None => say!(diff::absent).to_string(),
            Some(value) if self.meaning.is_within(Role::Study) => as_stated(value),
            Some(Value::Object(_)) => match self.meaning.field(Role::Verdict) {
                Some(verdict) => verdict.to_string(),
                None => say!(diff::present).to_string(),
            },
            Some(Value::String(digest)) if self.meaning.is(Role::Digest) => {
                digest.chars().take(DIGEST_LENGTH).collect()
            }
            Some(other) => rounded(other),
        }
    }
}

/// A value of the study with all its digits, cut short if it is a long table or text.
fn as_stated(value: &Value) -> String {
    const MOST_CHARACTERS: usize = 100;

    let whole = value.to_string();
    match whole.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &whole[..end]),
        None => whole,
    }
}

/// To six digits, where it is a real number.
pub fn rounded(value: &Value) -> String {
    let Some(real) = value.as_f64().filter(|_| value.is_f64()) else {
        return value.to_string();
    };

    let rounded: f64 = format!("{real:.5e}").parse().unwrap_or(real);
    format!("{rounded:?}")
}
