//! The result types: what a step found, in a form that every kind of output is made from.

mod chart;
mod check;
mod digits;
mod failure;
mod outcome;
mod results;
mod source;
mod table;

pub use crate::text::{Measure, Rounding, key_of};
pub use chart::{
    Axis, Block, Chart, Diagram, Dot, Figure, Layer, Mark, Picture, Scale, Tone, thinned,
};
pub use check::{Check, Checks, Status};
pub use digits::{Wording, count, number, percent, plural, scientific, short, stated};
pub use failure::{Failure, family_name};
pub use outcome::{Attempt, Caveat, Input, Judged, Outcome, Requirement, Run, Step, Verdict};
pub use source::Source;
pub use table::{Cell, Table};

use crate::stats::inference::estimate::{Estimate, Parameter};
use serde::Serialize;
use serde_json::{Map, Value};

/// The groups of a step that get figures and tables of their own.
pub const GROUPS_SHOWN: usize = 6;

/// How a method works, for the end of its section.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Explanation {
    pub text: String,
    pub formula: String,
    pub assumptions: &'static str,
    pub reference: &'static str,
}

/// A main result, by which groups are compared.
#[derive(Debug, Clone)]
pub struct Answer {
    pub label: String,
    pub value: Cell,
}

#[derive(Default)]
pub struct Findings {
    /// The step's own fields in `results.json`.
    pub fields: Map<String, Value>,
    pub checks: Checks,
    /// What the report's first screen says of this step.
    pub headlines: Vec<String>,
    /// The conditions under which its life model holds, such as "At 50 °C".
    pub setting: Option<String>,
    /// What was chosen for the study, to be said after the answers.
    pub choice: Option<String>,
    /// What else its section says.
    pub remarks: Vec<String>,
    pub answers: Vec<Answer>,
    pub figures: Vec<Figure>,
    pub tables: Vec<Table>,
    pub explanation: Explanation,
    /// The estimate of R(t), for drawing groups together.
    pub curve: Vec<(f64, f64)>,
    /// The one input whose warnings bear on what this step hands on, where not all do.
    pub rests_on: Option<String>,
    /// Whether anyone will see the figures and tables. Where not, they are not made.
    pub shown: bool,
}

impl Findings {
    pub fn field(&mut self, name: &str, value: impl Serialize) {
        self.fields.insert(
            name.to_owned(),
            serde_json::to_value(value).unwrap_or_default(),
        );
    }

    /// A number of units.
    pub fn count(&mut self, name: &str, units: f64) {
        self.field(name, units.round() as u64);
    }

    pub fn check(&mut self, name: &'static str, check: Check) {
        self.checks.insert(name, check);
    }

    pub fn headline(&mut self, sentence: impl Into<String>) {
        self.headlines.push(sentence.into());
    }

    pub fn remark(&mut self, sentence: impl Into<String>) {
        self.remarks.push(sentence.into());
    }

    pub fn answer(&mut self, label: impl Into<String>, value: impl Into<Cell>) {
        self.answers.push(Answer {
            label: label.into(),
            value: value.into(),
        });
    }

    pub fn figure<F: Into<Option<Figure>>>(&mut self, make: impl FnOnce() -> F) {
        if self.shown {
            self.figures.extend(make().into());
        }
    }

    pub fn table(&mut self, make: impl FnOnce() -> Table) {
        if self.shown {
            self.tables.push(make());
        }
    }

    pub fn parameters(&mut self, parameters: &[Parameter]) {
        self.field("parameters", parameter_fields(parameters));
        self.table(|| {
            let row = |p: &Parameter| {
                vec![
                    p.name.as_str().into(),
                    (Measure::Parameter, p.value).into(),
                    (Measure::Number, p.standard_error).into(),
                ]
            };
            Table::new(
                "parameters",
                "Parameters",
                ["Parameter", "Estimate", "Standard error"],
            )
            .rows(parameters.iter().map(row))
        });
    }
}

/// An estimate as the fields of a JSON object, after the ones that say what it is of.
pub fn estimate_fields<const N: usize>(of: [(&str, f64); N], value: Estimate) -> Value {
    let own = [
        ("estimate", value.estimate),
        ("lower", value.lower),
        ("upper", value.upper),
    ];
    of.into_iter()
        .chain(own)
        .map(|(name, number)| (name.to_owned(), number.into()))
        .collect::<Map<_, _>>()
        .into()
}

pub fn parameter_fields(parameters: &[Parameter]) -> Map<String, Value> {
    let entry = |parameter: &Parameter| {
        let mut fields = estimate_fields([], parameter.value);
        fields["se"] = parameter.standard_error.into();
        (parameter.name.clone(), fields)
    };
    parameters.iter().map(entry).collect()
}
