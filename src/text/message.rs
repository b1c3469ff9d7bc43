//! Something to be said, before it is put into words.

use super::catalogue::{File, Part};
use super::digits::Digits;
use super::language::Language;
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
/// [`Text::told`] puts it into a reader's language. Printed or serialised, it takes the one form
/// that `results.json` and the CSV tables have in every language. Nothing should read the words
/// back.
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
    Keyed(Box<Keyed>),
}

#[derive(Debug, Clone, PartialEq)]
struct Entry {
    file: &'static File,
    id: &'static str,
    arguments: Vec<(&'static str, Text)>,
    /// Where only one of its parts is meant.
    only: Option<Part>,
}

#[derive(Debug, Clone, PartialEq)]
struct Keyed {
    key: Text,
    words: Text,
}

/// For whom a text is put into words.
#[derive(Clone, Copy)]
enum Voice {
    /// For programs: in English, with keys as they are.
    Record,
    Reader(Language),
}

impl Voice {
    fn language(self) -> Language {
        match self {
            Self::Record => Language::English,
            Self::Reader(language) => language,
        }
    }
}

impl Entry {
    fn write(&self, voice: Voice, out: &mut impl fmt::Write) -> fmt::Result {
        let named = self.arguments.iter();
        let arguments: FluentArgs = named
            .map(|(name, text)| (*name, text.as_fluent(voice)))
            .collect();
        let language = voice.language();
        let fill = |part| self.file.fill(language, self.id, part, &arguments);

        out.write_str(&fill(self.only.unwrap_or(Part::Statement)).unwrap_or_default())?;
        if self.only.is_none()
            && let Some(advice) = fill(Part::Advice)
        {
            write!(out, "{}{advice}", language.gap())?;
        }
        Ok(())
    }

    fn part(&self, part: Part) -> Text {
        let only = self.only.or(Some(part));
        Text(Content::Entry(Box::new(Self {
            only,
            ..self.clone()
        })))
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
            only: None,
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
        match next.into().filter(|next| !next.is_empty()) {
            Some(next) if self.is_empty() => next,
            Some(next) => Self(Content::Sentences(Box::new([self, next]))),
            None => self,
        }
    }

    /// What was seen, without the advice or any sentence that follows.
    #[must_use]
    pub fn statement(&self) -> Self {
        match &self.0 {
            Content::Entry(entry) => entry.part(Part::Statement),
            Content::Sentences(sentences) => sentences[0].statement(),
            _ => self.clone(),
        }
    }

    /// The entry's `.advice`, where it has any.
    pub fn advice(&self) -> Option<Self> {
        match &self.0 {
            Content::Entry(entry) if entry.only.is_none() && entry.file.has_advice(entry.id) => {
                Some(entry.part(Part::Advice))
            }
            _ => None,
        }
    }

    /// The words for a reader.
    pub fn told(&self, language: Language) -> String {
        self.spoken(Voice::Reader(language))
    }

    fn spoken(&self, voice: Voice) -> String {
        let mut words = String::new();
        // Writing to a string cannot fail.
        let _ = self.write(voice, &mut words);
        words
    }

    fn write(&self, voice: Voice, out: &mut impl fmt::Write) -> fmt::Result {
        match (&self.0, voice) {
            (Content::Nothing, _) => Ok(()),
            (Content::Verbatim(words), _) => out.write_str(words),
            (Content::Number(digits), _) => write!(out, "{digits}"),
            (Content::Entry(entry), _) => entry.write(voice, out),
            (Content::Keyed(keyed), Voice::Record) => keyed.key.write(voice, out),
            (Content::Keyed(keyed), Voice::Reader(_)) => keyed.words.write(voice, out),
            (Content::Sentences(sentences), _) => {
                sentences[0].write(voice, out)?;
                out.write_str(voice.language().gap())?;
                sentences[1].write(voice, out)
            }
        }
    }

    /// Only a count reaches the catalogue as a number, so that it can choose the plural.
    fn as_fluent(&self, voice: Voice) -> FluentValue<'_> {
        const LARGEST_WITH_A_PLURAL: f64 = 1e15;

        match &self.0 {
            Content::Verbatim(words) => words.as_str().into(),
            Content::Number(Digits::Whole(count)) if count.abs() < LARGEST_WITH_A_PLURAL => {
                count.round().into()
            }
            _ => self.spoken(voice).into(),
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.write(Voice::Record, out)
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

/// Words that belong to no language of ours: a name, a header, a key, a path.
pub fn verbatim(words: impl ToString) -> Text {
    let words = words.to_string();
    if words.is_empty() {
        Text::default()
    } else {
        Text(Content::Verbatim(words))
    }
}

/// Something that programs know by a `key`, and that a reader is told in `words`.
pub fn keyed(key: impl ToString, words: Text) -> Text {
    let key = verbatim(key);
    Text(Content::Keyed(Box::new(Keyed { key, words })))
}

/// The name by which a study calls one of its choices.
pub fn key_of(choice: impl Serialize) -> String {
    match serde_json::to_value(choice) {
        Ok(serde_json::Value::String(key)) => key,
        _ => String::new(),
    }
}

/// One of a study's choices, to quote as a key or to select a variant of an entry by.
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_keeps_the_key_and_the_english_that_a_reader_is_spared() {
        let family = keyed("weibull", say!(family::name, family = "weibull"));
        let text = say!(life_fit::unfitted_family, family).then(say!(life_fit::wear_out));

        assert!(text.to_string().starts_with("The weibull family could"));
        assert!(text.told(Language::English).contains("The Weibull family"));

        let chinese = text.told(Language::Chinese);
        assert!(chinese.contains("威布尔") && !chinese.contains(|c: char| c.is_ascii()));
    }
}
