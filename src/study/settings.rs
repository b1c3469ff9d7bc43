//! The `[study]` table.

use super::keys::{Confidence, OneOrMany, Scalar};
use crate::limits;
use crate::stats::inference::estimate::Sides;
use crate::text::Language;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

/// The newest study format that this program reads.
pub const FORMAT: u64 = 1;

const DEFAULT_CONFIDENCE: f64 = 0.9;
const DEFAULT_SEED: u64 = 1;

/// What holds for the whole study.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, JsonSchema)]
pub struct Settings {
    /// The version of the study format. Default: 1.
    #[schemars(range(min = 1))]
    pub format: Option<u64>,
    /// The name of the output folder. Default: the file's stem, or its folder's name if the stem
    /// is `study`.
    pub name: Option<String>,
    /// The report's heading.
    pub title: Option<String>,
    /// The report's opening prose, in Markdown.
    pub description: Option<String>,
    /// `s`, `min`, `h`, `d`, `week`, `month`, `year`, or any label such as `cycles`.
    pub time_unit: Option<String>,
    /// The confidence of all bounds, as a fraction. Default: 0.9.
    pub confidence: Option<Confidence>,
    /// With `one`, the lower and the upper bound each hold at `confidence`. Default: `two`.
    pub sides: Option<Sides>,
    /// Each step's random numbers derive from this and the step's name. Default: 1.
    pub seed: Option<u64>,
    /// A folder whose files override the built-in templates one by one.
    pub templates: Option<String>,
    /// Of the reports, their figures and the summary; `zh` is simplified Chinese. Default: `en`.
    pub language: Option<Language>,
    /// The title block: `number`, `revision`, `date`, `author` and any other labels, each with its
    /// value.
    #[serde(default)]
    pub document: IndexMap<String, OneOrMany<Scalar>>,
    /// Who signs, a line for each. Default: "Prepared" and "Approved".
    #[schemars(length(max = limits::LIST))]
    pub signatures: Option<Vec<String>>,
}

impl Settings {
    pub fn confidence(&self) -> f64 {
        self.confidence
            .map_or(DEFAULT_CONFIDENCE, |Confidence(stated)| stated)
    }

    pub fn language(&self) -> Language {
        self.language.unwrap_or_default()
    }

    pub fn seed(&self) -> u64 {
        self.seed.unwrap_or(DEFAULT_SEED)
    }
}
