//! What it takes to check a report: the data as read, the study's text, and their hashes.

use super::assets::Assets;
use super::parts::{Provenance, SourceView, StudyText};
use super::warnings::Register;
use crate::findings::Outcome;
use crate::report::as_read;
use crate::report::escape::slug;
use crate::report::flowchart::anchor;
use crate::report::tables::TableView;
use crate::stats::inference::estimate::Sides;
use crate::text::{Wording, say};

pub fn sources<'a>(
    outcome: &'a Outcome,
    register: &Register,
    assets: &mut Assets,
) -> Vec<SourceView<'a>> {
    /// About a page. Of a longer source only a few are printed, and its file has them all.
    const PRINTED_WHOLE: usize = 200;
    const FEW: usize = 18;

    let wording = Wording {
        unit: outcome.unit.clone(),
        confidence: outcome.settings.confidence(),
        sides: Sides::default(),
        is_credible: false,
    };

    let mut all = Vec::new();
    for (name, source) in &outcome.sources {
        let table = as_read::table(&outcome.data[name], &wording);
        let is_short = table.withheld.is_none() && table.rows.len() <= PRINTED_WHOLE;
        let shown = if is_short { PRINTED_WHOLE } else { FEW };

        let kind = source.kind.label();
        let title = match &source.file {
            Some(file) => say!(as_read::source, name, kind, file),
            None => say!(as_read::inline_source, name, kind),
        };
        let facts = source.facts().into_iter();
        let table = assets.table_up_to(shown, &slug(name), &table);

        all.push(SourceView {
            name,
            anchor: anchor(name),
            kind: source.kind,
            title: assets.words(&title),
            file: source.file.as_deref(),
            sha256: &source.sha256,
            facts: facts
                .map(|fact| fact.map(|text| assets.words(&text)))
                .collect(),
            checks: register.checks(&source.checks, Some(name), assets),
            abreast: table.as_ref().map_or(1, TableView::abreast),
            table,
        });
    }
    all
}

/// Only data within the study itself make it too long to print.
pub fn study_text(outcome: &Outcome) -> StudyText {
    const MOST_BYTES: usize = 100_000;

    let whole = outcome.document.text.trim_end();
    let text = &whole[..whole.floor_char_boundary(MOST_BYTES)];
    StudyText {
        text: text.to_owned(),
        is_cut: text.len() < whole.len(),
    }
}

pub fn provenance(outcome: &Outcome) -> Provenance<'_> {
    let overrides = outcome.document.overrides.iter();
    Provenance {
        version: env!("CARGO_PKG_VERSION"),
        study_sha256: &outcome.document.sha256,
        seed: outcome.settings.seed(),
        overrides: overrides
            .map(|(key, value)| format!("{key} = {value}"))
            .collect(),
        only: &outcome.only,
    }
}
