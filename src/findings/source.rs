//! How a source of data was read.

use super::check::Checks;
use super::role::Role;
use crate::flow::Kind;
use crate::study::{Aspect, LeftOut};
use crate::text::{Text, count, say};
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
    #[serde(skip)]
    pub files: Vec<FileRead>,
    /// The number of rows used.
    pub rows: usize,
    /// The header of `by`, and the number of its values.
    #[serde(skip)]
    pub groups: Option<(String, usize)>,
    /// The encoding, the separator and the like.
    pub read_as: IndexMap<Aspect, Text>,
    /// Rows or readings that were not used, by the reason.
    pub left_out: IndexMap<LeftOut, usize>,
    pub checks: Checks,
}

/// One of the files of a source.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct FileRead {
    pub file: String,
    #[schemars(extend("x-role" = Role::Digest))]
    pub sha256: String,
}

impl Source {
    /// What a report says of it, as pairs of a label and a value.
    pub fn facts(&self) -> Vec<[Text; 2]> {
        let mut facts = vec![[say!(data_source::rows_used), count(self.rows).into()]];
        if let Some((by, groups)) = &self.groups {
            facts.push([say!(data_source::groups, by), count(*groups).into()]);
        }

        for (reason, rows) in &self.left_out {
            facts.push([reason.label(), count(*rows).into()]);
        }
        for (aspect, how) in &self.read_as {
            facts.push([aspect.label(), how.clone()]);
        }
        facts
    }
}
