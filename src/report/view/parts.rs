//! The types that templates see. Every name here is public contract.

use crate::findings::{Status, Verdict};
use crate::flow::Kind;
use crate::report::tables::TableView;
use serde::Serialize;

#[derive(Serialize)]
pub struct Report<'a> {
    pub title: &'a str,
    pub description: Option<&'a str>,
    /// The title block, as labels and values.
    pub document: Vec<[String; 2]>,
    /// The number and the revision, for every printed page.
    pub mark: String,
    pub requirements: Vec<RequirementView<'a>>,
    /// The table of answers.
    pub results: Vec<ResultsView>,
    /// The same as sentences.
    pub answers: Vec<AnswerView>,
    pub failures: Vec<FailureView>,
    pub warnings: Vec<WarningView>,
    pub graph: Option<FigureView>,
    pub steps: Vec<Section<'a>>,
    pub data: Vec<SourceView<'a>>,
    pub study_text: StudyText,
    pub signatures: Vec<String>,
    pub provenance: Provenance<'a>,
}

#[derive(Serialize)]
pub struct RequirementView<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub verdict: Verdict,
    pub words: String,
    pub demand: String,
    pub reason: String,
    /// The reason without the numbers that the table of answers has.
    pub margin: String,
    pub warnings: Vec<WarningView>,
    #[serde(flatten)]
    pub numbers: WarningNumbers,
    pub table: Option<TableView>,
}

/// The warnings that something rests on, by their numbers.
#[derive(Serialize, Default)]
pub struct WarningNumbers {
    pub open_warnings: Vec<usize>,
    pub accepted_warnings: Vec<usize>,
}

#[derive(Serialize)]
pub struct AnswerView {
    pub title: String,
    pub anchor: String,
    pub sentences: Vec<String>,
}

/// One step's part of a table of answers.
#[derive(Serialize, Default)]
pub struct ResultsView {
    pub title: String,
    pub anchor: String,
    pub rows: Vec<RowView>,
    pub notes: Vec<String>,
    #[serde(flatten)]
    pub numbers: WarningNumbers,
}

#[derive(Serialize)]
pub struct RowView {
    pub label: String,
    pub estimate: String,
    pub bounds: String,
    pub confidence: String,
    pub required: String,
    pub has_target: bool,
    /// The interval against any target.
    pub svg: Option<String>,
    /// The file of that picture, on the first page.
    pub path: Option<String>,
}

#[derive(Serialize)]
pub struct FailureView {
    pub anchor: String,
    pub message: String,
}

#[derive(Serialize)]
pub struct WarningView {
    pub from: String,
    pub check: &'static str,
    /// It ends with the study's reason, if there is one.
    pub message: String,
    /// The part of the message that says what was seen.
    pub seen: String,
    pub anchor: String,
    /// None for a warning on which nothing rests, since its model lost a comparison.
    pub number: Option<usize>,
    /// The title of the step, source or requirement that gave it.
    pub origin: String,
    /// The message without the reason.
    pub text: String,
    pub accepted: Option<String>,
}

#[derive(Serialize)]
pub struct FigureView {
    pub title: String,
    pub caption: String,
    pub path: String,
    pub svg: String,
    /// For the whole width of a page, where it stands alone.
    pub wide_svg: Option<String>,
    /// Whether it is the one that the first page shows.
    pub leads: bool,
}

#[derive(Serialize)]
pub struct CheckView {
    pub name: &'static str,
    pub status: Status,
    pub message: String,
    /// Where the first page lists it as a warning.
    pub number: Option<usize>,
}

/// The findings of a step, or of one of its groups.
#[derive(Serialize, Default)]
pub struct Body {
    pub title: String,
    pub headlines: Vec<String>,
    pub remarks: Vec<String>,
    /// The answers that the first page lacks.
    pub results: ResultsView,
    /// The remarks that those do not hold, as one paragraph.
    pub prose: String,
    pub figures: Vec<FigureView>,
    pub tables: Vec<TableView>,
    pub checks: Vec<CheckView>,
}

#[derive(Serialize)]
pub struct Section<'a> {
    pub name: &'a str,
    pub anchor: String,
    pub method: &'static str,
    pub method_title: String,
    pub note: Option<&'a str>,
    pub inputs: Vec<String>,
    pub assumptions: Vec<AssumptionView>,
    pub failures: Vec<String>,
    pub body: Body,
    pub groups: Vec<Body>,
    pub explanation: Option<ExplanationView>,
    /// An earlier section with the very same explanation.
    pub explained_in: Option<Link>,
    /// The step whose section gives it a row, where it lost that step's comparison.
    pub lost_to: Option<&'a str>,
    /// Its estimated parameters in a line, for that row.
    pub parameters: String,
}

#[derive(Serialize, Clone)]
pub struct Link {
    pub title: String,
    pub anchor: String,
}

#[derive(Serialize)]
pub struct AssumptionView {
    pub key: String,
    pub label: String,
    pub lines: Vec<String>,
    pub is_default: bool,
}

#[derive(Serialize)]
pub struct ExplanationView {
    pub text: String,
    /// The equations on one line.
    pub formula: String,
    pub equations: Vec<EquationView>,
    pub symbols: String,
    pub assumptions: String,
    pub reference: String,
}

#[derive(Serialize)]
pub struct EquationView {
    pub tex: String,
    pub mathml: String,
}

#[derive(Serialize)]
pub struct SourceView<'a> {
    pub name: &'a str,
    pub anchor: String,
    pub kind: Kind,
    pub title: String,
    pub file: Option<&'a str>,
    pub sha256: &'a str,
    pub facts: Vec<[String; 2]>,
    pub checks: Vec<CheckView>,
    /// Its rows as the steps received them.
    pub table: Option<TableView>,
    /// Into how many parts that table can be cut to stand side by side on a page.
    pub abreast: usize,
}

#[derive(Serialize)]
pub struct StudyText {
    pub text: String,
    /// Whether it was too long to be given whole.
    pub is_cut: bool,
}

#[derive(Serialize)]
pub struct Provenance<'a> {
    pub version: &'static str,
    pub study_sha256: &'a str,
    pub seed: u64,
    pub overrides: Vec<String>,
    pub only: &'a [String],
}
