//! The limits that a schema sets on a number, or on the length of a list.

use super::key_path::KeyPath;
use super::problem::Problem;
use crate::text::{Text, say, verbatim};
use serde_json::Value;

#[derive(Clone, Copy)]
enum Limit {
    AtLeast(f64),
    Above(f64),
    AtMost(f64),
    Below(f64),
}

impl Limit {
    fn all_of(schema: &Value) -> Vec<Self> {
        let limits = [
            schema["minimum"].as_f64().map(Self::AtLeast),
            schema["exclusiveMinimum"].as_f64().map(Self::Above),
            schema["maximum"].as_f64().map(Self::AtMost),
            schema["exclusiveMaximum"].as_f64().map(Self::Below),
        ];
        limits.into_iter().flatten().collect()
    }

    fn allows(self, number: f64) -> bool {
        match self {
            Self::AtLeast(limit) => number >= limit,
            Self::Above(limit) => number > limit,
            Self::AtMost(limit) => number <= limit,
            Self::Below(limit) => number < limit,
        }
    }

    fn text(self) -> Text {
        match self {
            Self::AtLeast(limit) => say!(study_keys::at_least, limit = verbatim(limit)),
            Self::Above(limit) => say!(study_keys::above, limit = verbatim(limit)),
            Self::AtMost(limit) => say!(study_keys::at_most, limit = verbatim(limit)),
            Self::Below(limit) => say!(study_keys::below, limit = verbatim(limit)),
        }
    }
}

pub fn check_range(number: f64, schema: &Value, path: &KeyPath) -> Result<(), Problem> {
    let limits = Limit::all_of(schema);
    if limits.iter().all(|limit| limit.allows(number)) {
        return Ok(());
    }

    let each = limits.into_iter().map(Limit::text);
    let range = each.reduce(|first, second| say!(study_keys::both, first, second));
    let message = say!(
        study_keys::out_of_range,
        key = path.key(),
        range = range.unwrap_or_default(),
        value = verbatim(number)
    );

    let mut problem = Problem::at(path, message);
    problem.help = likely_meaning(number, schema);
    Err(problem)
}

/// Help for a percentage or a risk that stands where a fraction should.
fn likely_meaning(number: f64, schema: &Value) -> Option<Text> {
    let tidy = |fraction: f64| verbatim((fraction * 1e12).round() / 1e12);

    match schema["x-kind"].as_str()? {
        "life" if (1.0..100.0).contains(&number) => {
            Some(say!(study_keys::write_b_life, percent = verbatim(number)))
        }
        "fraction" if 1.0 < number && number < 100.0 => {
            let fraction = tidy(number / 100.0);
            Some(say!(study_keys::write_fraction, fraction))
        }
        "fraction" if 0.0 < number && number < 0.5 => {
            let fraction = tidy(1.0 - number);
            Some(say!(study_keys::write_complement, fraction))
        }
        _ => None,
    }
}

pub fn check_length(entries: usize, schema: &Value, path: &KeyPath) -> Result<(), Problem> {
    let key = path.key();
    let length = verbatim(entries);

    let message = match (schema["minItems"].as_u64(), schema["maxItems"].as_u64()) {
        (Some(least), _) if (entries as u64) < least => {
            say!(study_keys::too_short, key, length, least = verbatim(least))
        }
        (_, Some(most)) if entries as u64 > most => {
            say!(study_keys::too_long, key, length, most = verbatim(most))
        }
        _ => return Ok(()),
    };
    Err(Problem::at(path, message))
}
