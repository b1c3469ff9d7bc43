//! The key `accept`, with which an engineer answers a warning in writing.

use super::key_path::KeyPath;
use super::problem::Problem;
use crate::text::{say, suggestion};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

/// The reason for living with a warning, by the name of its check.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(transparent)]
#[schemars(inline)]
pub struct Acceptance(IndexMap<String, String>);

impl Acceptance {
    pub fn reason(&self, check: &str) -> Option<&str> {
        self.0.get(check).map(|reason| reason.trim())
    }

    /// What is wrong with the key, in the source or step at `owner` whose checks are `known`.
    pub fn problems(&self, owner: &KeyPath, known: &[&str]) -> Vec<Problem> {
        let mut problems = Vec::new();
        for (check, reason) in &self.0 {
            let path = owner.join("accept").join(check);

            if !known.contains(&check.as_str()) {
                let message = say!(step::no_such_check, owner, check);
                let help = suggestion(check, known.iter().copied());
                problems.push(Problem::at_key(&path, message).help(help));
            } else if reason.trim().is_empty() {
                problems.push(Problem::at(&path, say!(step::no_reason, check)));
            }
        }
        problems
    }
}
