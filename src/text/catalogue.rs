//! The files of the catalogue, which are written in Fluent (<https://projectfluent.org>).

use super::digits::whole;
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

/// One file. It is parsed when first needed, so a run pays only for the methods that it uses.
pub struct File {
    source: &'static str,
    bundle: OnceLock<FluentBundle<FluentResource>>,
}

impl File {
    pub const fn new(source: &'static str) -> Self {
        Self {
            source,
            bundle: OnceLock::new(),
        }
    }

    fn bundle(&self) -> &FluentBundle<FluentResource> {
        self.bundle.get_or_init(|| {
            let english = "en".parse().unwrap_or_default();
            let mut bundle = FluentBundle::new_concurrent(vec![english]);
            bundle.set_use_isolating(false);
            bundle.set_transform(Some(unwrap_lines));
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

    /// A part of an entry with its arguments filled in; `None` where there is no such part.
    pub fn fill(&self, id: &str, part: Part, arguments: &FluentArgs) -> Option<String> {
        let bundle = self.bundle();
        let entry = bundle.get_message(id)?;
        let pattern = match part {
            Part::Statement => entry.value()?,
            Part::Advice => entry.get_attribute("advice")?.value(),
        };

        let mut faults = Vec::new();
        let text = bundle.format_pattern(pattern, Some(arguments), &mut faults);
        faults.is_empty().then(|| text.into_owned())
    }
}

/// Entries are wrapped to fit the page. Line breaks within arguments are left alone.
fn unwrap_lines(text: &str) -> Cow<'_, str> {
    if text.contains('\n') {
        text.replace('\n', " ").into()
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
