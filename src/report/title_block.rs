//! What identifies a report as a controlled document, and who signs it.

use crate::findings::Outcome;
use crate::study::{KeyPath, OneOrMany, Scalar};
use crate::text::{Text, listed, say, verbatim, yes_or_no};

/// The labels that are translated, in the order in which they lead the block.
const KNOWN: [&str; 4] = ["number", "revision", "date", "author"];

pub struct Field {
    /// Its place among the labels that we know.
    known: Option<usize>,
    pub label: Text,
    pub value: Text,
}

pub fn fields(outcome: &Outcome) -> Vec<Field> {
    let mut fields = Vec::new();
    for (label, values) in &outcome.settings.document {
        let path = KeyPath::of(&["study", "document", label]);
        let value = match values {
            OneOrMany::One(value) => as_written(value, &path, outcome),
            OneOrMany::Many(values) => {
                let each = values.iter().enumerate();
                listed(
                    each.map(|(index, value)| as_written(value, &path.join(index), outcome)),
                    usize::MAX,
                )
            }
        };

        let known = KNOWN.iter().position(|own| own.eq_ignore_ascii_case(label));
        let label = match known {
            Some(place) => say!(title_block::label, label = KNOWN[place]),
            None => verbatim(label),
        };
        fields.push(Field {
            known,
            label,
            value,
        });
    }

    fields.sort_by_key(|field| field.known.unwrap_or(KNOWN.len()));
    fields
}

/// Revision 1.10 is not revision 1.1, so a number keeps its spelling.
fn as_written(value: &Scalar, path: &KeyPath, outcome: &Outcome) -> Text {
    match (value, outcome.document.written(path)) {
        (Scalar::Number(_), Some(written)) => verbatim(written),
        (Scalar::Flag(flag), _) => yes_or_no(*flag),
        _ => verbatim(value),
    }
}

/// The number and the revision, for every printed page; empty without either.
pub fn mark(fields: &[Field]) -> Text {
    let value = |place| {
        fields
            .iter()
            .find(|field| field.known == Some(place))
            .map(|field| &field.value)
    };

    match (value(0), value(1)) {
        (Some(number), Some(revision)) => say!(title_block::number_and_revision, number, revision),
        (Some(number), None) => number.clone(),
        (None, Some(revision)) => say!(title_block::revision, revision),
        (None, None) => Text::default(),
    }
}

pub fn signatures(outcome: &Outcome) -> Vec<Text> {
    match &outcome.settings.signatures {
        Some(roles) => roles.iter().map(verbatim).collect(),
        None => vec![say!(title_block::prepared), say!(title_block::approved)],
    }
}
