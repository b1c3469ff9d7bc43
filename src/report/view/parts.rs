//! The types that templates see. Every name here is public contract.

use crate::findings::{Explanation, Status, Verdict};
use crate::flow::Kind;
use crate::report::tables::TableView;
use crate::text::Text;
use serde::Serialize;

#[derive(Serialize)]
pub struct Report<'a> {
    pub title: &'a str,
    pub description: Option<&'a str>,
    pub requirements: Vec<RequirementView<'a>>,
    pub answers: Vec<AnswerView<'a>>,
    pub failures: Vec<FailureView>,
    pub warnings: Vec<WarningView>,
    pub graph: Option<FigureView>,
    pub steps: Vec<Section<'a>>,
    pub data: Vec<SourceView<'a>>,
    pub provenance: Provenance<'a>,
}

#[derive(Serialize)]
pub struct RequirementView<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub verdict: Verdict,
    pub words: Text,
    pub demand: Text,
    pub reason: Text,
    pub warnings: Vec<WarningView>,
    pub table: Option<TableView>,
}

#[derive(Serialize)]
pub struct AnswerView<'a> {
    pub title: &'a Text,
    pub anchor: String,
    pub sentences: Vec<Text>,
}

#[derive(Serialize)]
pub struct FailureView {
    pub anchor: String,
    pub message: Text,
}

#[derive(Serialize)]
pub struct WarningView {
    pub from: String,
    pub check: &'static str,
    pub message: Text,
    /// The part of the message that says what was seen.
    pub seen: String,
    pub anchor: String,
}

#[derive(Serialize)]
pub struct FigureView {
    pub title: Text,
    pub caption: Text,
    pub path: String,
    pub svg: String,
}

#[derive(Serialize)]
pub struct CheckView {
    pub name: &'static str,
    pub status: Status,
    pub message: Text,
}

/// The findings of a step, or of one of its groups.
#[derive(Serialize, Default)]
pub struct Body {
    pub title: Text,
    pub headlines: Vec<Text>,
    pub remarks: Vec<Text>,
    pub figures: Vec<FigureView>,
    pub tables: Vec<TableView>,
    pub checks: Vec<CheckView>,
}

#[derive(Serialize)]
pub struct Section<'a> {
    pub name: &'a str,
    pub anchor: String,
    pub method: &'static str,
    pub note: Option<&'a str>,
    pub inputs: Vec<String>,
    pub failures: Vec<Text>,
    pub body: Body,
    pub groups: Vec<Body>,
    pub explanation: Option<Explanation>,
}

#[derive(Serialize)]
pub struct SourceView<'a> {
    pub name: &'a str,
    pub anchor: String,
    pub kind: Kind,
    pub file: Option<&'a str>,
    pub sha256: &'a str,
    pub facts: Vec<[Text; 2]>,
    pub checks: Vec<CheckView>,
}

#[derive(Serialize)]
pub struct Provenance<'a> {
    pub version: &'static str,
    pub study_sha256: &'a str,
    pub seed: u64,
    pub overrides: Vec<String>,
    pub only: &'a [String],
}
