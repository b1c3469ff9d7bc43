//! Reads the tables in the docs, so that tests can hold the program to them.

use crate::support::{in_repository, read_text};

/// The text under a second-level heading of a page.
#[track_caller]
pub fn section_of(page: &str, heading: &str) -> String {
    let text = read_text(&in_repository(page));
    let start = format!("{heading}\n");

    let mut sections = text.split("\n## ");
    match sections.find(|section| section.starts_with(&start)) {
        Some(section) => section.to_owned(),
        None => panic!("{page} has no section {heading:?}"),
    }
}

/// The cells of every line of every Markdown table in a text.
pub fn table_rows(text: &str) -> Vec<Vec<&str>> {
    let mut rows = Vec::new();
    for line in text.lines() {
        if let Some(cells) = line.strip_prefix('|') {
            rows.push(cells.split('|').map(str::trim).collect());
        }
    }
    rows
}
