//! Dotted keys, as `--set`, `vary` and `watch` take them.

use super::name::is_name;
use crate::text::{Argument, Text, verbatim};
use serde_json::Value;
use std::fmt;

const DEEPEST: usize = 20;

/// The way to a value; a position in a list is a part made of digits.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct KeyPath(pub Vec<String>);

impl KeyPath {
    pub fn of(parts: &[&str]) -> Self {
        Self(parts.iter().map(|&part| part.to_owned()).collect())
    }

    pub fn join(&self, part: impl ToString) -> Self {
        let mut parts = self.0.clone();
        parts.push(part.to_string());
        Self(parts)
    }

    pub fn parent(&self) -> Option<Self> {
        let (_, before) = self.0.split_last()?;
        Some(Self(before.to_vec()))
    }

    /// Whether this is `other`, or lies below it.
    pub(super) fn is_within(&self, other: &Self) -> bool {
        self.0.starts_with(&other.0)
    }

    /// The last part that is no position in a list.
    pub fn key(&self) -> &str {
        let last = self.0.iter().rfind(|part| part.parse::<usize>().is_err());
        last.map_or("", String::as_str)
    }

    /// Reads a key from the front of `text`, up to an `=` or the end. Returns it with the rest.
    pub fn read(text: &str) -> Option<(Self, &str)> {
        let mut parts = Vec::new();
        let mut rest = text;
        while parts.len() < DEEPEST {
            let (part, after) = first_part(rest.trim_start())?;
            parts.push(part.to_owned());

            let after = after.trim_start();
            match after.strip_prefix('.') {
                Some(more) => rest = more,
                None => return Some((Self(parts), after)),
            }
        }
        None
    }

    pub fn parse(text: &str) -> Option<Self> {
        let (path, rest) = Self::read(text)?;
        rest.is_empty().then_some(path)
    }

    /// The value at this path, or how many parts could be followed and the value reached.
    pub fn find<'a>(&self, root: &'a Value) -> Result<&'a Value, (usize, &'a Value)> {
        let mut here = root;
        for (depth, part) in self.0.iter().enumerate() {
            let by_position = || here.get(part.parse::<usize>().ok()?);
            here = here.get(part).or_else(by_position).ok_or((depth, here))?;
        }
        Ok(here)
    }
}

/// The quoted or bare part at the front of `text`, and what follows it.
fn first_part(text: &str) -> Option<(&str, &str)> {
    if let quote @ ('"' | '\'') = text.chars().next()? {
        return text[1..].split_once(quote);
    }

    let end = text.find(['.', '=', '"', '\'']).unwrap_or(text.len());
    let bare = text[..end].trim();
    (!bare.is_empty()).then_some((bare, &text[end..]))
}

impl fmt::Display for KeyPath {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (depth, part) in self.0.iter().enumerate() {
            let dot = if depth == 0 { "" } else { "." };
            let quote = if is_name(part) { "" } else { "\"" };
            write!(out, "{dot}{quote}{part}{quote}")?;
        }
        Ok(())
    }
}

impl Argument<Text> for &KeyPath {
    fn argument(self) -> Text {
        verbatim(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_part_keeps_its_dots_and_equals_signs() {
        let (path, rest) = KeyPath::read(r#" data . bench.where."a.b=c" = 4"#).expect("a key");

        assert_eq!(path, KeyPath::of(&["data", "bench", "where", "a.b=c"]));
        assert_eq!(rest, "= 4");
        assert_eq!(path.to_string(), r#"data.bench.where."a.b=c""#);
    }

    #[test]
    fn an_empty_or_unclosed_part_is_no_key() {
        for text in ["", "a..b", "a.", "a.\"b", "a=1"] {
            assert_eq!(KeyPath::parse(text), None, "{text}");
        }
    }
}
