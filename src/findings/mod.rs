//! What a run found: typed results for `results.json`, and pages for the reports.

mod answers;
mod chart;
mod check;
mod failure;
mod meaning;
mod outcome;
mod page;
mod results;
mod role;
mod source;
mod table;

pub use answers::{Answered, LifeAt, ModelAnswers, Parameters, ValueAt, whole};
pub use chart::{
    Axis, Block, Chart, Diagram, Dot, Figure, Layer, Mark, Overlay, Picture, Scale, Tone, thinned,
};
pub use check::{Check, Checks, Status, accept};
pub use failure::{Code, Failure, family_name};
pub use meaning::Meaning;
pub use outcome::{
    Assumption, Attempt, Caveat, Findings, Input, Judged, Outcome, Requirement, Run, Step,
    StepStatus, Verdict,
};
pub use page::{Explanation, GROUPS_SHOWN, Headline, Page};
pub use results::{FORMAT, Results, StepResults};
pub use role::Role;
pub use source::{FileRead, Source};
pub use table::{Cell, Table};
