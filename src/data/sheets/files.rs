//! The files that a source's `file` key names, by path or by pattern.

use crate::data::request::Request;
use crate::limits;
use crate::study::Problem;
use crate::text::{nearest, say, verbatim};
use glob::{MatchOptions, Pattern};
use std::path::{Path, PathBuf};

pub struct File {
    /// As the study would write it.
    pub name: String,
    pub path: PathBuf,
}

impl File {
    pub fn stem(&self) -> String {
        let stem = self.path.file_stem().unwrap_or_default();
        stem.to_string_lossy().into_owned()
    }
}

/// In the order of the key, and within a pattern in that of their names.
pub fn named(entries: &[String], request: &Request) -> Result<Vec<File>, Problem> {
    let at = request.path.join("file");

    let mut files = Vec::new();
    for entry in entries {
        let relative = entry.replace('\\', "/");
        let path = request.folder.join(&relative);
        if !entry.contains('*') || path.exists() {
            let name = entry.clone();
            files.push(File { name, path });
            continue;
        }

        let found = matching(&relative, request.folder);
        if found.is_empty() {
            return Err(Problem::at(
                &at,
                say!(data_files::no_match, pattern = entry),
            ));
        }
        files.extend(found);
    }

    if files.len() > limits::FILES {
        let most = verbatim(limits::FILES);
        return Err(Problem::at(&at, say!(data_files::too_many, most)));
    }
    Ok(files)
}

/// A pattern in which only `*` is special.
pub fn with_stars(text: &str) -> String {
    let mut pattern = String::new();
    for (index, literal) in text.split('*').enumerate() {
        if index > 0 && !(index > 1 && pattern.ends_with('*')) {
            pattern.push('*');
        }
        pattern += &Pattern::escape(literal);
    }
    pattern
}

fn matching(pattern: &str, folder: &Path) -> Vec<File> {
    let escaped = Pattern::escape(&folder.to_string_lossy());
    let whole = Path::new(&escaped).join(with_stars(pattern));
    let options = MatchOptions {
        case_sensitive: false,
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };

    let paths = glob::glob_with(&whole.to_string_lossy(), options);
    let found = paths.into_iter().flatten().flatten();
    let files = found.filter(|path| path.is_file() && !is_lock_file(path));

    // The search drops a leading "./".
    let folder = folder.strip_prefix(".").unwrap_or(folder);
    let file = |path: PathBuf| {
        let relative = path.strip_prefix(folder).unwrap_or(&path);
        let name = relative.to_string_lossy().replace('\\', "/");
        File { name, path }
    };
    files.take(limits::FILES + 1).map(file).collect()
}

/// Excel leaves one beside each workbook that is open.
fn is_lock_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().starts_with("~$")
}

/// The file in the same folder whose name was probably meant.
pub fn similar(missing: &Path) -> Option<String> {
    const MOST_LISTED: usize = 10_000;

    let folder = missing.parent().filter(|folder| *folder != Path::new(""));
    let entries = std::fs::read_dir(folder.unwrap_or(Path::new("."))).ok()?;
    let mut names: Vec<String> = entries
        .flatten()
        .take(MOST_LISTED)
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .collect();
    names.sort();

    let name = missing.file_name().unwrap_or_default().to_string_lossy();
    let near = nearest(&name, names.iter().map(String::as_str))?;
    (near != name).then(|| near.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_star_is_special() {
        let matches = |text, name| Pattern::new(&with_stars(text)).unwrap().matches(name);

        assert!(matches("rig [2]?-**.csv", "rig [2]?-a.csv"));
        assert!(!matches("rig [2]?-*.csv", "rig 2x-a.csv"));
    }
}
