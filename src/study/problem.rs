//! Something wrong with a study or its data: where, what, and what to do.

use super::key_path::KeyPath;
use crate::text::{Text, printable, say, verbatim};
use serde_json::Value;
use std::fmt;
use std::ops::Range;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Location {
    Key(KeyPath),
    Value(KeyPath),
    /// Bytes of the study's text.
    Bytes(Range<usize>),
    /// The message itself says where.
    Elsewhere,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    /// What is wrong. The entry's `.advice` says what to do, unless `help` does.
    pub message: Text,
    pub help: Option<Text>,
    /// A key of the source and a value for it that would settle the matter, though perhaps wrongly.
    pub setting: Option<Box<(&'static str, Value)>>,
    pub(super) location: Location,
}

impl Problem {
    pub fn new(message: Text) -> Self {
        Self {
            message,
            help: None,
            setting: None,
            location: Location::Elsewhere,
        }
    }

    /// A problem with the value at `path`, or with the nearest table around it if there is none.
    pub fn at(path: &KeyPath, message: Text) -> Self {
        Self {
            location: Location::Value(path.clone()),
            ..Self::new(message)
        }
    }

    pub fn at_key(path: &KeyPath, message: Text) -> Self {
        Self {
            location: Location::Key(path.clone()),
            ..Self::new(message)
        }
    }

    pub(super) fn at_bytes(span: Range<usize>, message: Text) -> Self {
        Self {
            location: Location::Bytes(span),
            ..Self::new(message)
        }
    }

    #[must_use]
    pub fn help(self, help: Text) -> Self {
        Self {
            help: Some(help),
            ..self
        }
    }

    #[must_use]
    pub fn settled_by(self, key: &'static str, guess: impl Into<Value>) -> Self {
        Self {
            setting: Some(Box::new((key, guess.into()))),
            ..self
        }
    }

    /// The same problem and advice, with what is wrong said inside a longer message.
    #[must_use]
    pub fn within(self, longer: impl FnOnce(Text) -> Text) -> Self {
        Self {
            message: longer(verbatim(self.message.statement())),
            help: self.advice().map(verbatim),
            ..self
        }
    }

    /// The words that say what to do.
    pub fn advice(&self) -> Option<String> {
        let own = self.help.as_ref().map(Text::to_string);
        own.or_else(|| self.message.advice())
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let on_one_line = |text: &str| printable(text).replace('\n', " ");

        let message = on_one_line(&self.message.statement());
        write!(out, "{}", say!(study::error, message))?;

        if let Some(advice) = self.advice() {
            let advice = on_one_line(&advice);
            write!(out, "\n  = {}", say!(study::help, advice))?;
        }
        Ok(())
    }
}
