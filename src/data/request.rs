//! What a study asks of a source.

use super::keys::SourceKeys;
use crate::study::{Document, KeyPath};
use crate::text::TimeUnit;
use std::path::Path;

/// One source of a study, and what the study needs of it.
pub struct Request<'a> {
    pub keys: &'a SourceKeys,
    pub path: KeyPath,
    pub document: &'a Document,
    pub folder: &'a Path,
    /// The study's.
    pub unit: &'a TimeUnit,
    /// Headers that steps name, to be kept if this source has them.
    pub columns: &'a [String],
}

impl Request<'_> {
    /// Where the study names the header for a role, or would.
    pub(super) fn role_path(&self, role: &str) -> KeyPath {
        self.path.join("columns").join(role)
    }

    /// Each header that the source's own keys name, with the key that does.
    pub(super) fn named_headers(&self) -> Vec<(&str, KeyPath)> {
        let mut named = Vec::new();
        for (role, headers) in &self.keys.columns {
            for header in headers.all() {
                named.push((header.as_str(), self.role_path(role)));
            }
        }
        for filter in self.keys.filters() {
            named.push((filter.header, filter.path(&self.path)));
        }
        for header in self.keys.filled_down() {
            named.push((header, self.path.join("fill_down")));
        }
        for header in self.keys.describes.keys() {
            named.push((header, self.path.join("describes").join(header)));
        }
        if let Some(by) = &self.keys.by {
            named.push((by, self.path.join("by")));
        }
        named
    }

    /// Every header that the study would use if the source had it.
    pub(super) fn wanted_headers(&self) -> Vec<&str> {
        let named = self.named_headers().into_iter().map(|(header, _)| header);
        let for_steps = self.columns.iter().map(String::as_str);
        let roles = self.keys.roles().iter().copied();
        let unmapped_roles = roles.filter(|role| !self.keys.settles(role));
        named.chain(for_steps).chain(unmapped_roles).collect()
    }
}
