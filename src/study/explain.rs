//! Problems as a user sees them, each with its line of the study quoted.

use super::document::Document;
use super::problem::{Location, Problem};
use crate::text::{printable, say, verbatim};
use annotate_snippets::{AnnotationKind, Element, Group, Level, Renderer, Snippet};
use std::ops::Range;

const MOST_SHOWN: usize = 200;

impl Document {
    /// The problems in the order of the file, each with its line quoted.
    pub fn explain(&self, problems: &[Problem]) -> Vec<String> {
        let mut ordered: Vec<&Problem> = problems.iter().collect();
        ordered.sort_by_key(|problem| {
            let span = self.span(&problem.location);
            span.map_or(usize::MAX, |span| span.start)
        });
        ordered.dedup();

        let shown = ordered.iter().take(MOST_SHOWN);
        let mut explained: Vec<String> = shown.map(|problem| self.explain_one(problem)).collect();
        if ordered.len() > MOST_SHOWN {
            let more = verbatim(ordered.len() - MOST_SHOWN);
            explained.push(self.explain_one(&Problem::new(say!(study::more_problems, more))));
        }
        explained
    }

    fn explain_one(&self, problem: &Problem) -> String {
        let language = self.language();
        if problem.location == Location::Elsewhere {
            return problem.told(language);
        }

        let title = Level::ERROR.primary_title(problem.message.statement().told(language));
        let help = problem
            .advice()
            .map(|advice| Level::HELP.message(advice.told(language)));
        let group = Group::with_title(title)
            .elements(self.origin(&problem.location))
            .elements(help);
        printable(&Renderer::plain().render(&[group]))
    }

    /// The override that a value came from, or else its line.
    fn origin(&self, location: &Location) -> Option<Element<'_>> {
        if let Location::Key(path) | Location::Value(path) = location
            && let Some((key, value)) = self.override_of(path)
        {
            let value = verbatim(value);
            let note = say!(study::overridden, file = &self.label, key, value);
            return Some(Level::NOTE.message(note.told(self.language())).into());
        }

        let span = self.span(location)?;
        let start = self.text.floor_char_boundary(span.start);
        let end = self.text.ceil_char_boundary(span.end).max(start);
        let quote = Snippet::source(&*self.text)
            .path(self.label.as_str())
            .annotation(AnnotationKind::Primary.span(start..end));
        Some(quote.into())
    }

    /// The bytes to point at. A value that runs over several lines is shown by its key.
    fn span(&self, location: &Location) -> Option<Range<usize>> {
        let path = match location {
            Location::Key(path) | Location::Value(path) => path,
            Location::Bytes(span) => return Some(span.clone()),
            Location::Elsewhere => return None,
        };
        let Some(place) = self.places.get(path) else {
            return self.span(&Location::Key(path.parent()?));
        };

        let is_of_value = matches!(location, Location::Value(_));
        if is_of_value && !self.text[place.value.clone()].contains('\n') {
            Some(place.value.clone())
        } else {
            Some(place.key.clone())
        }
    }
}
