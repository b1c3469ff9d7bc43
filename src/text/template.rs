//! The entries that report templates ask for by name.

use super::catalogue::Part;
use super::entries;
use super::language::Language;

/// An entry of `template.ftl`; `None` if there is no such entry, or an argument is missing.
pub fn for_template<'a>(
    language: Language,
    id: &str,
    arguments: impl IntoIterator<Item = (&'a str, String)>,
) -> Option<String> {
    let arguments = arguments.into_iter().collect();
    entries::template::FILE.fill(language, id, Part::Statement, &arguments)
}
