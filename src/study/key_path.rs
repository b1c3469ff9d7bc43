//! Dotted keys, as `--set`, `vary` and `watch` take them.

use serde_json::Value;
use std::fmt;

/// The way to a value; a position in a list is a part made of digits.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct KeyPath(pub Vec<String>);

impl KeyPath {
    pub fn of(parts: &[&str]) -> Self {
        Self(parts.iter().map(|&part| part.to_owned()).collect())
    }

    pub fn join(&self, part: impl ToString) -> Self {
        Self(self.0.iter().cloned().chain([part.to_string()]).collect())
    }

    pub fn parent(&self) -> Option<Self> {
        self.0.split_last().map(|(_, before)| Self(before.to_vec()))
    }

    /// The last part that is no position in a list.
    pub fn key(&self) -> &str {
        self.0
            .iter()
            .rfind(|part| part.parse::<usize>().is_err())
            .map_or("", String::as_str)
    }

    /// Reads a key from the front of `text`, up to an `=` or the end. Returns it with the rest.
    pub fn read(text: &str) -> Option<(Self, &str)> {
        const DEEPEST: usize = 20;
        let (mut parts, mut rest) = (Vec::new(), text.trim_start());
        while parts.len() < DEEPEST {
            let (part, after) = match rest.chars().next()? {
                quote @ ('"' | '\'') => rest[1..].split_once(quote)?,
                _ => {
                    let (bare, after) =
                        rest.split_at(rest.find(['.', '=', '"', '\'']).unwrap_or(rest.len()));
                    Some((bare.trim(), after)).filter(|(bare, _)| !bare.is_empty())?
                }
            };
            parts.push(part.to_owned());
            match after.trim_start().strip_prefix('.') {
                Some(more) => rest = more.trim_start(),
                None => return Some((Self(parts), after.trim_start())),
            }
        }
        None
    }

    pub fn parse(text: &str) -> Option<Self> {
        Self::read(text)
            .filter(|(_, rest)| rest.is_empty())
            .map(|(path, _)| path)
    }

    /// The value at this path, or how many parts could be followed and the value reached.
    pub fn find<'a>(&self, root: &'a Value) -> Result<&'a Value, (usize, &'a Value)> {
        self.0
            .iter()
            .enumerate()
            .try_fold(root, |value, (depth, part)| {
                value
                    .get(part)
                    .or_else(|| value.get(part.parse::<usize>().ok()?))
                    .ok_or((depth, value))
            })
    }
}

impl fmt::Display for KeyPath {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let quoted = |part: &String| {
            if super::is_name(part) {
                part.clone()
            } else {
                format!("\"{part}\"")
            }
        };
        out.write_str(&self.0.iter().map(quoted).collect::<Vec<_>>().join("."))
    }
}
