//! How a source of data was read.

use super::check::Checks;
use crate::flow::Kind;
use crate::text::{Text, count};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;

/// How a source was read.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct Source {
    pub kind: Kind,
    /// As the study wrote it; `None` for data in the study itself.
    #[serde(skip)]
    pub file: Option<String>,
    #[serde(skip)]
    pub sha256: String,
    /// The number of rows used.
    pub rows: usize,
    #[serde(skip)]
    pub groups: Option<(String, usize)>,
    /// The encoding, the separator and the like.
    pub read_as: IndexMap<&'static str, String>,
    /// Rows or readings that were not used, by the reason.
    pub left_out: IndexMap<String, usize>,
    pub checks: Checks,
}

impl Source {
    /// What a report says of it, as pairs of a label and a value.
    pub fn facts(&self) -> Vec<[Text; 2]> {
        let mut facts = vec![["rows used".into(), count(self.rows).into()]];
        if let Some((by, groups)) = &self.groups {
            facts.push([format!("groups by {by}").into(), count(*groups).into()]);
        }
        for (reason, rows) in &self.left_out {
            facts.push([format!("left out ({reason})").into(), count(*rows).into()]);
        }
        for (what, how) in &self.read_as {
            facts.push([(*what).into(), how.into()]);
        }
        facts
    }
}
