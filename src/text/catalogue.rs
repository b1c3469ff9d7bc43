//! The files of the catalogue, which are written in Fluent (<https://projectfluent.org>).

use super::digits::whole;
use super::language::Language;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use std::borrow::Cow;
use std::fmt;
use std::sync::OnceLock;

/// The two parts of an entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// What was seen.
    Statement,
    /// What follows from it, and what to try.
    Advice,
}

/// One file, in each language.
pub struct File {
    english: Edition,
    chinese: Edition,
}

impl File {
    pub const fn new(english: &'static str, chinese: &'static str) -> Self {
        Self {
            english: Edition::new(Language::English, english),
            chinese: Edition::new(Language::Chinese, chinese),
        }
    }

    /// A part of an entry with its arguments filled in; `None` where there is no such part. What
    /// only the command line says has no translation, and stays in English.
    pub fn fill(
        &self,
        language: Language,
        id: &str,
        part: Part,
        arguments: &FluentArgs,
    ) -> Option<String> {
        let edition = match language {
            Language::Chinese if self.chinese.bundle().has_message(id) => &self.chinese,
            _ => &self.english,
        };
        edition.fill(id, part, arguments)
    }

    pub fn has_advice(&self, id: &str) -> bool {
        let entry = self.english.bundle().get_message(id);
        entry.is_some_and(|entry| entry.get_attribute(ADVICE).is_some())
    }
}

const ADVICE: &str = "advice";

/// A file in one language. It is parsed when first needed, so a run pays only for the methods that
/// it uses.
struct Edition {
    language: Language,
    source: &'static str,
    bundle: OnceLock<FluentBundle<FluentResource>>,
}

impl Edition {
    const fn new(language: Language, source: &'static str) -> Self {
        Self {
            language,
            source,
            bundle: OnceLock::new(),
        }
    }

    fn bundle(&self) -> &FluentBundle<FluentResource> {
        self.bundle.get_or_init(|| {
            let (locale, unwrap): (_, fn(&str) -> Cow<str>) = match self.language {
                Language::English => ("en", |text| unwrap_lines(text, Language::English)),
                Language::Chinese => ("zh", |text| unwrap_lines(text, Language::Chinese)),
            };

            let mut bundle = FluentBundle::new_concurrent(vec![locale.parse().unwrap_or_default()]);
            bundle.set_use_isolating(false);
            bundle.set_transform(Some(unwrap));
            bundle.set_formatter(Some(|value, _| match value {
                FluentValue::Number(count) => Some(whole(count.value)),
                _ => None,
            }));

            // The build has parsed the file already, and would have stopped at a fault.
            let parsed = FluentResource::try_new(self.source.to_owned());
            bundle.add_resource_overriding(parsed.unwrap_or_else(|(resource, _)| resource));
            bundle
        })
    }

    fn fill(&self, id: &str, part: Part, arguments: &FluentArgs) -> Option<String> {
        let bundle = self.bundle();
        let entry = bundle.get_message(id)?;
        let pattern = match part {
            Part::Statement => entry.value()?,
            Part::Advice => entry.get_attribute(ADVICE)?.value(),
        };

        let mut faults = Vec::new();
        let text = bundle.format_pattern(pattern, Some(arguments), &mut faults);
        faults.is_empty().then(|| text.into_owned())
    }
}

/// Entries are wrapped to fit the page. Line breaks within arguments are left alone.
fn unwrap_lines(text: &str, language: Language) -> Cow<'_, str> {
    if text.contains('\n') {
        text.replace('\n', language.gap()).into()
    } else {
        text.into()
    }
}

impl PartialEq for File {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for File {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("File").finish_non_exhaustive()
    }
}
