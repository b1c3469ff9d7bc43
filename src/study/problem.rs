//! Something wrong with a study or its data: where, what, and what to do.

use super::key_path::KeyPath;
use crate::text::{Language, Text, printable, say};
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
            message: longer(self.message.statement()),
            help: self.advice(),
            ..self
        }
    }

    /// What to do.
    pub fn advice(&self) -> Option<Text> {
        self.help.clone().or_else(|| self.message.advice())
    }

    /// As it is printed where no line of the study is quoted.
    pub fn told(&self, language: Language) -> String {
        let on_one_line = |text: Text| printable(&text.told(language)).replace('\n', " ");

        // The labels stay as the quoted problems have them, for tools that look for them.
        let message = on_one_line(self.message.statement());
        let mut told = say!(study::error, message).to_string();
        if let Some(advice) = self.advice().map(on_one_line) {
            told += &format!("\n  = {}", say!(study::help, advice));
        }
        told
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.told(Language::English))
    }
}
