//! From an outcome to what the templates see.

use super::assets::Assets;
use super::parts::Report;
use super::sections::Sections;
use super::warnings::Register;
use super::{appendix, first_page};
use crate::findings::Outcome;
use crate::report::answers::Answers;
use crate::report::file::File;
use crate::report::{flowchart, title_block};

/// The report, and the files of its figures and tables.
pub fn build(outcome: &Outcome) -> (Report<'_>, Vec<File<'static>>) {
    let assets = &mut Assets::new(outcome.settings.language());
    let register = &Register::of(outcome);
    let answers = &Answers::of(outcome);

    // Files whose names clash are numbered in this order, so the newest kinds come last.
    let requirements = first_page::requirements(outcome, register, assets);
    let graph = flowchart::figure(outcome).map(|figure| assets.figure("study", &figure, false));
    let steps = Sections {
        outcome,
        register,
        answers,
    }
    .all(assets);
    let results = first_page::results(outcome, answers, register, assets);
    let data = appendix::sources(outcome, register, assets);

    let fields = title_block::fields(outcome);
    let field =
        |field: &title_block::Field| [&field.label, &field.value].map(|text| assets.words(text));
    let report = Report {
        title: outcome.title(),
        description: outcome.settings.description.as_deref(),
        document: fields.iter().map(field).collect(),
        mark: assets.words(&title_block::mark(&fields)),
        requirements,
        results,
        answers: first_page::sentences(outcome, assets),
        failures: first_page::failures(outcome, assets),
        warnings: register.all(assets),
        graph,
        steps,
        data,
        study_text: appendix::study_text(outcome),
        signatures: assets.each(&title_block::signatures(outcome)),
        provenance: appendix::provenance(outcome),
    };
    (report, std::mem::take(&mut assets.files))
}
