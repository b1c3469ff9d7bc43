//! The roles that columns can have, and the headers that fill them.

use super::keys::{Layout, SourceKeys, SourceKind};
use super::spelling::is_same;

impl SourceKeys {
    pub(super) fn roles(&self) -> &'static [&'static str] {
        match (self.kind, self.layout()) {
            (SourceKind::Lifetimes, Layout::Wide) => &[],
            (SourceKind::Lifetimes, Layout::Nevada) => &["shipped"],
            (SourceKind::Lifetimes, Layout::Long) => &[
                "time", "status", "lower", "upper", "start", "end", "count", "entry", "unit",
                "mode",
            ],
            (SourceKind::Degradation, Layout::Wide) => &["time"],
            (SourceKind::Degradation, _) => &["unit", "time", "value"],
            (SourceKind::Outages, _) => &["unit", "start", "end", "duration"],
            (SourceKind::Repairs, _) => &["unit", "time", "status", "count"],
            (SourceKind::Specimens, _) => &["time", "value"],
        }
    }

    /// Whether `columns` names a header for this role.
    pub(super) fn maps(&self, role: &str) -> bool {
        self.columns
            .get(role)
            .is_some_and(|given| !given.all().is_empty())
    }

    /// Whether `columns` names a header for this role, or says that it has none.
    pub(super) fn settles(&self, role: &str) -> bool {
        self.columns.contains_key(role)
    }

    /// The headers under which a role is looked for.
    pub(super) fn headers<'a>(&'a self, role: &'a str) -> Vec<&'a str> {
        match self.columns.get(role) {
            Some(given) => given.all().iter().map(String::as_str).collect(),
            None => vec![role],
        }
    }

    /// The column that takes the headers of a wide table.
    pub(super) fn column_of_headers(&self) -> &'static str {
        match self.kind {
            SourceKind::Lifetimes => "group",
            _ => "unit",
        }
    }

    /// Whether this is the header of a column that the file need not have, since it is added.
    pub(super) fn is_added(&self, header: &str) -> bool {
        let mut added = match self.layout() {
            Layout::Long => Vec::new(),
            Layout::Wide => vec![self.column_of_headers()],
            Layout::Nevada => vec!["batch"],
        };
        added.extend(self.properties.keys().map(String::as_str));
        if self.is_stacked() {
            added.extend(["file", "sheet"]);
        }
        added.iter().any(|own| is_same(own, header))
    }
}
