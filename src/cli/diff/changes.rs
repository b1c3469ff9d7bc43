//! The lines of a diff, under their headings.

use crate::text::{Text, count, printable, say};
use std::collections::BTreeMap;

const MOST_LINES: usize = 60;

/// In the order in which they are printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Heading {
    Verdicts,
    Answers,
    Study,
    Inputs,
    Checks,
    Numbers,
    Other,
}

impl Heading {
    fn words(self) -> Text {
        match self {
            Self::Verdicts => say!(diff::verdicts),
            Self::Answers => say!(diff::answers),
            Self::Study => say!(diff::study),
            Self::Inputs => say!(diff::inputs),
            Self::Checks => say!(diff::checks),
            Self::Numbers => say!(diff::numbers),
            Self::Other => say!(diff::other),
        }
    }
}

/// In ascending order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Importance {
    Working,
    Ordinary,
    Requirement,
}

pub struct Change {
    pub importance: Importance,
    /// Relative, and at most 1; 0 for what is no number.
    pub size: f64,
    pub line: String,
}

#[derive(Default)]
pub struct Changes(BTreeMap<Heading, Vec<Change>>);

impl Changes {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has(&self, heading: Heading) -> bool {
        self.0.contains_key(&heading)
    }

    pub fn add(&mut self, heading: Heading, change: Change) {
        self.0.entry(heading).or_default().push(change);
    }

    pub fn remark(&mut self, heading: Heading, words: &Text) {
        let line = words.to_string();
        self.add(
            heading,
            Change {
                importance: Importance::Ordinary,
                size: 0.0,
                line,
            },
        );
    }

    pub fn into_text(self) -> String {
        self.0
            .into_iter()
            .map(|(heading, lines)| section(heading, lines))
            .collect()
    }
}

/// The requirements come first and the workings last, and within each the largest moves.
fn section(heading: Heading, mut changes: Vec<Change>) -> String {
    changes.sort_by(|a, b| {
        b.importance
            .cmp(&a.importance)
            .then(b.size.total_cmp(&a.size))
    });

    let mut text = format!("{}\n", heading.words());
    for change in changes.iter().take(MOST_LINES) {
        text += &format!(
            "  {}\n",
            printable(&change.line).replace(['\n', '\u{a0}'], " ")
        );
    }
    if changes.len() > MOST_LINES {
        let more = count(changes.len() - MOST_LINES);
        text += &format!("  {}\n", say!(diff::more, more));
    }
    text
}
