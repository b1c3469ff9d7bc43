//! How a method asks for the study to be run again, and what it gets back.

use crate::findings::Verdict;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::Query;
use crate::study::KeyPath;
use indexmap::IndexMap;
use serde_json::Value;

/// The study with one key at each of several values, as far as is needed for some paths into its
/// results.
pub struct Variations<'a> {
    pub key: &'a str,
    pub values: &'a [Value],
    pub watch: &'a [String],
}

#[derive(Default)]
pub struct Reruns {
    /// That of the step whose key is varied, where it is a step's.
    pub method: Option<&'static str>,
    /// One for each path.
    pub watched: Vec<Watched>,
    /// One for each value.
    pub cases: Vec<Case>,
}

/// A path into the results, and what their schema says stands there.
pub struct Watched {
    pub path: KeyPath,
    /// The question that it answers, where it is an answer of a whole step or requirement.
    pub question: Option<Query>,
    /// Where it is a confidence bound.
    pub side: Option<Side>,
    /// The one-sided confidence of its step's or requirement's bounds, unless the key changes it.
    pub level: Option<Level>,
    /// Where no run had anything under this path.
    pub dead_end: Option<DeadEnd>,
}

pub struct DeadEnd {
    /// The first part of the path that is not there.
    pub key: String,
    /// What is there instead.
    pub choices: Vec<String>,
}

/// The study at one value.
pub struct Case {
    /// What stands under each watched path; null for nothing.
    pub results: Vec<Value>,
    /// Of the requirements that the key or the watched steps bear on.
    pub verdicts: IndexMap<String, Verdict>,
    /// Whether every watched step gave a result.
    pub is_complete: bool,
}
