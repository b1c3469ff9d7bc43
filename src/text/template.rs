//! The entries that report templates ask for by name.

use super::catalogue::Part;
use super::entries;

/// An entry of `template.ftl`; `None` if there is no such entry, or an argument is missing.
pub fn for_template<'a>(
    id: &str,
    arguments: impl IntoIterator<Item = (&'a str, String)>,
) -> Option<String> {
    entries::template::FILE.fill(id, Part::Statement, &arguments.into_iter().collect())
}
