//! The rules of `docs/architecture.md` that the compiler does not enforce.

mod sources;

use crate::support::assert_no_faults;
use sources::{Source, Tree};

/// Each may import only those before it.
const LAYERS: [&str; 14] = [
    "limits", "stats", "text", "study", "flow", "findings", "data", "method", "methods", "engine",
    "report", "api", "draft", "cli",
];

fn layer(module: &[String]) -> Option<usize> {
    let top = module.first()?;
    let place = LAYERS.iter().position(|layer| layer == top);
    Some(place.unwrap_or_else(|| panic!("`{top}` has no place among the layers")))
}

/// A line for each import, as (from, to), that breaks a rule.
fn imports_where(is_fault: impl Fn(&Tree, &Source, &Source) -> bool) -> Vec<String> {
    let tree = Tree::read();
    let mut faults = Vec::new();
    for from in tree.sources() {
        for to in tree.imports(from) {
            if is_fault(&tree, from, to) {
                faults.push(format!("{} imports {}", from.name(), to.name()));
            }
        }
    }
    faults
}

#[test]
fn an_import_is_followed_to_the_file_that_defines_it() {
    let through_an_index = imports_where(|_, from, to| {
        from.name() == "findings::page" && to.name() == "text::message"
    });
    assert_eq!(through_an_index.len(), 1);
}

#[test]
fn layers_import_one_way() {
    assert_no_faults(&imports_where(|_, from, to| {
        layer(&from.module).is_some() && layer(&to.module) > layer(&from.module)
    }));
}

#[test]
fn no_two_files_import_each_other() {
    assert_no_faults(&imports_where(|tree, from, to| {
        tree.imports(to)
            .iter()
            .any(|back| back.module == from.module)
    }));
}

#[test]
fn no_method_imports_from_another() {
    // A method is `methods::ROOM::NAME`, and what a room shares implements no method.
    let method_of = |tree: &Tree, source: &Source| {
        let home = source.module.get(..3).filter(|home| home[0] == "methods")?;
        tree.get(home)?
            .text
            .contains("impl Method for")
            .then(|| home.to_vec())
    };

    assert_no_faults(&imports_where(|tree, from, to| {
        let is_within_methods = from.module.len() > 1 && from.module[0] == "methods";
        let other = method_of(tree, to);
        is_within_methods && other.is_some() && other != method_of(tree, from)
    }));
}

/// Whether a string holds three words in a row, which no key, pattern or formula does.
fn is_prose(literal: &str) -> bool {
    let is_word = |piece: &&str| {
        let word = piece.trim_end_matches([',', '.', ':', ';']);
        !word.is_empty() && word.chars().all(|c| c.is_ascii_alphabetic())
    };
    let pieces: Vec<&str> = literal.split(' ').collect();
    pieces.windows(3).any(|run| run.iter().all(is_word))
}

#[test]
fn prose_is_told_from_keys_and_formulas() {
    assert!(is_prose("No unit failed."));
    assert!(!is_prose("not-available"));
    assert!(!is_prose("intercept + slope·ln t"));
}

#[test]
fn all_wording_is_in_the_catalogue() {
    // The mark of an output folder and a key of the results, which no language may change.
    const FIXED: [&str; 2] = ["Written by runner", "a count of 0"];
    const FOR_TESTS_ONLY: &str = "stats::accuracy";

    let mut faults = Vec::new();
    for source in Tree::read().sources() {
        if source.name() == FOR_TESTS_ONLY {
            continue;
        }
        for literal in &source.strings {
            if is_prose(literal) && !FIXED.contains(&literal.as_str()) {
                faults.push(format!("{}: {literal:?}", source.name()));
            }
        }
    }
    assert_no_faults(&faults);
}

/// rustfmt leaves comments, strings and macros as long as it finds them.
#[test]
fn lines_fit_a_hundred_columns() {
    let mut faults = Vec::new();
    for source in Tree::read().sources() {
        for (index, line) in source.text.lines().enumerate() {
            if line.chars().count() > 100 {
                faults.push(format!("{}, line {}", source.name(), index + 1));
            }
        }
    }
    assert_no_faults(&faults);
}
