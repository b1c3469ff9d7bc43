//! Something wrong with a study or its data: where, what, and what to do.

use super::KeyPath;
use std::ops::Range;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Location {
    Key(KeyPath),
    Value(KeyPath),
    /// Bytes of the study's text.
    Span(Range<usize>),
    /// The message itself says where.
    Elsewhere,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    pub message: String,
    pub help: Option<String>,
    pub(super) location: Location,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            help: None,
            location: Location::Elsewhere,
        }
    }

    /// A problem with the value at `path`, or with the nearest table around it if there is none.
    pub fn at(path: &KeyPath, message: impl Into<String>) -> Self {
        Self {
            location: Location::Value(path.clone()),
            ..Self::new(message)
        }
    }

    pub fn at_key(path: &KeyPath, message: impl Into<String>) -> Self {
        Self {
            location: Location::Key(path.clone()),
            ..Self::new(message)
        }
    }

    #[must_use]
    pub fn help(self, help: impl Into<String>) -> Self {
        Self {
            help: Some(help.into()),
            ..self
        }
    }
}

impl std::fmt::Display for Problem {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(
            out,
            "error: {}",
            printable(&self.message).replace('\n', " ")
        )?;
        self.help
            .iter()
            .try_for_each(|help| write!(out, "\n  = help: {}", printable(help).replace('\n', " ")))
    }
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.to_lowercase().chars().take(100).collect();
    let allowed = (word.chars().count() / 3).max(1);
    let distance = |candidate: &str| {
        let candidate: String = candidate.to_lowercase().chars().take(100).collect();
        let partial = word.len().min(candidate.len()) >= 3
            && (candidate.contains(&word) || word.contains(&candidate));
        strsim::osa_distance(&word, &candidate).min(if partial { allowed } else { usize::MAX })
    };
    let scored = candidates
        .into_iter()
        .map(|candidate| (distance(candidate), candidate));
    scored
        .filter(|score| score.0 <= allowed)
        .min_by_key(|score| score.0)
        .map(|score| score.1)
}

/// Up to `most` items with commas between them, and how many more there are.
pub fn listed<T: std::fmt::Display>(items: impl IntoIterator<Item = T>, most: usize) -> String {
    let mut items = items.into_iter();
    let shown: Vec<String> = items
        .by_ref()
        .take(most)
        .map(|item| item.to_string())
        .collect();
    match items.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// The nearest spelling, or else the choices.
pub fn suggestion<'a>(word: &str, choices: impl IntoIterator<Item = &'a str> + Clone) -> String {
    match (
        nearest(word, choices.clone()),
        listed(choices.into_iter().map(|choice| format!("`{choice}`")), 24),
    ) {
        (Some(near), _) => format!("did you mean `{near}`?"),
        (None, all) if all.is_empty() => "there is none to choose from".to_owned(),
        (None, all) => format!("the choices are {all}"),
    }
}

/// Text without the control and direction characters that could rewrite a terminal or reorder a line.
pub fn printable(text: &str) -> String {
    let safe = |c: char| match c {
        '\n' => c,
        '\t' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    };
    text.chars().map(safe).collect()
}
