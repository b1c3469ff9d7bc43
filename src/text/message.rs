//! Something to be said, before it is put into words.

use super::catalogue::{File, Part};
use super::digits::Digits;
use fluent_bundle::{FluentArgs, FluentValue};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Serialize, Serializer};
use std::borrow::Cow;
use std::fmt;

/// An entry of the catalogue with its arguments: `say!(pass_fail::survived, survivors, units = n)`
/// is the entry `survived` of `templates/en/pass_fail.ftl`.
macro_rules! say {
    ($file:ident :: $id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::text::entries::$file::$id {
            $($name: $crate::text::say!(@value $name $($value)?)),*
        }
        .text()
    };
    (@value $name:ident) => { $crate::text::Argument::argument($name) };
    (@value $name:ident $value:expr) => { $crate::text::Argument::argument($value) };
}
pub(crate) use say;

/// An entry of the catalogue with its arguments, a number, or words of the user's own.
///
/// It becomes English when it is printed or serialised. Nothing should read the words back.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Text(Content);

#[derive(Debug, Clone, Default, PartialEq)]
enum Content {
    #[default]
    Nothing,
    Verbatim(String),
    Number(Digits),
    Entry(Box<Entry>),
    Sentences(Box<[Text; 2]>),
}

#[derive(Debug, Clone, PartialEq)]
struct Entry {
    file: &'static File,
    id: &'static str,
    arguments: Vec<(&'static str, Text)>,
}

impl Entry {
    fn filled_arguments(&self) -> FluentArgs<'_> {
        let named = self.arguments.iter();
        named
            .map(|(name, text)| (*name, text.as_fluent()))
            .collect()
    }

    fn fill(&self, part: Part) -> Option<String> {
        self.file.fill(self.id, part, &self.filled_arguments())
    }
}

impl Text {
    pub(super) fn entry(
        file: &'static File,
        id: &'static str,
        arguments: Vec<(&'static str, Self)>,
    ) -> Self {
        Self(Content::Entry(Box::new(Entry {
            file,
            id,
            arguments,
        })))
    }

    pub(super) fn number(digits: Digits) -> Self {
        Self(Content::Number(digits))
    }

    pub fn is_empty(&self) -> bool {
        self.0 == Content::Nothing
    }

    /// This sentence, and another after it if there is one.
    #[must_use]
    pub fn then(self, next: impl Into<Option<Self>>) -> Self {
        match next.into() {
            Some(next) => Self(Content::Sentences(Box::new([self, next]))),
            None => self,
        }
    }

    /// The words that say what was seen, without the advice or any sentence that follows.
    pub fn statement(&self) -> String {
        match &self.0 {
            Content::Entry(entry) => entry.fill(Part::Statement).unwrap_or_default(),
            Content::Sentences(sentences) => sentences[0].statement(),
            _ => self.to_string(),
        }
    }

    /// The words of the entry's `.advice`, where it has any.
    pub fn advice(&self) -> Option<String> {
        match &self.0 {
            Content::Entry(entry) => entry.fill(Part::Advice),
            _ => None,
        }
    }

    /// Only a count reaches the catalogue as a number, so that it can choose the plural.
    fn as_fluent(&self) -> FluentValue<'_> {
        const LARGEST_WITH_A_PLURAL: f64 = 1e15;

        match &self.0 {
            Content::Verbatim(words) => words.as_str().into(),
            Content::Number(Digits::Whole(count)) if count.abs() < LARGEST_WITH_A_PLURAL => {
                count.round().into()
            }
            _ => self.to_string().into(),
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Content::Nothing => Ok(()),
            Content::Verbatim(words) => out.write_str(words),
            Content::Number(digits) => digits.fmt(out),
            Content::Entry(entry) => {
                let arguments = entry.filled_arguments();
                let fill = |part| entry.file.fill(entry.id, part, &arguments);
                out.write_str(&fill(Part::Statement).unwrap_or_default())?;
                fill(Part::Advice).map_or(Ok(()), |advice| write!(out, " {advice}"))
            }
            Content::Sentences(sentences) => write!(out, "{} {}", sentences[0], sentences[1]),
        }
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl JsonSchema for Text {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Text".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        String::json_schema(generator)
    }
}

/// Words that belong to no language of ours: a name, a header, a key, a path, a formula.
pub fn verbatim(words: impl ToString) -> Text {
    let words = words.to_string();
    if words.is_empty() {
        Text::default()
    } else {
        Text(Content::Verbatim(words))
    }
}

/// The name by which a study calls one of its choices.
pub fn key_of(choice: impl Serialize) -> String {
    match serde_json::to_value(choice) {
        Ok(serde_json::Value::String(key)) => key,
        _ => String::new(),
    }
}

/// One of a study's choices, to print as its key or to select a variant of an entry by.
pub fn choice(choice: impl Serialize) -> Text {
    verbatim(key_of(choice))
}

/// What may fill an argument of type `T`. A bare number may not: it must say how it is written.
pub trait Argument<T> {
    fn argument(self) -> T;
}

impl Argument<Text> for Text {
    fn argument(self) -> Text {
        self
    }
}

impl Argument<Text> for &Text {
    fn argument(self) -> Text {
        self.clone()
    }
}

impl Argument<Text> for &str {
    fn argument(self) -> Text {
        verbatim(self)
    }
}

impl Argument<Text> for &String {
    fn argument(self) -> Text {
        verbatim(self)
    }
}

impl Argument<Text> for String {
    fn argument(self) -> Text {
        verbatim(self)
    }
}

impl Argument<bool> for bool {
    fn argument(self) -> bool {
        self
    }
}

impl Argument<Text> for bool {
    fn argument(self) -> Text {
        verbatim(if self { "yes" } else { "no" })
    }
}
