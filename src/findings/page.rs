//! How a step tells what it found: sentences, tables and figures, as data.

use super::answers::Parameters;
use super::chart::Figure;
use super::table::{Cell, Table};
use crate::stats::inference::estimate::Parameter;
use crate::text::{Measure, Text, say};
use serde::Serialize;

/// The groups of a step that get figures and tables of their own.
pub const GROUPS_SHOWN: usize = 6;

/// How a method works, for the end of its section.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Explanation {
    pub text: Text,
    pub formula: Text,
    pub assumptions: Text,
    pub reference: Text,
}

/// A main result, by which groups are compared.
#[derive(Debug, Clone)]
pub struct Answer {
    pub label: Text,
    pub value: Cell,
}

#[derive(Default)]
pub struct Page {
    /// What the report's first screen says of this step.
    pub headlines: Vec<Text>,
    /// The conditions under which its life model holds, such as "At 50 °C".
    pub setting: Option<Text>,
    /// Whether the MTBF and the failure rate are its main answers.
    pub leads_with_rate: bool,
    /// What was chosen for the study, to be said after the answers.
    pub choice: Option<Text>,
    /// What the answers take for known, to be said after them too. It puts the step on the first
    /// screen.
    pub assumed: Vec<Text>,
    /// What else its section says.
    pub remarks: Vec<Text>,
    pub answers: Vec<Answer>,
    pub figures: Vec<Figure>,
    pub tables: Vec<Table>,
    pub explanation: Explanation,
    /// The estimate of R(t), for drawing groups together.
    pub curve: Vec<(f64, f64)>,
    /// Whether anyone will see the figures and tables. Where not, they are not made.
    pub shown: bool,
}

impl Page {
    pub fn headline(&mut self, sentence: Text) {
        self.headlines.push(sentence);
    }

    pub fn remark(&mut self, sentence: Text) {
        self.remarks.push(sentence);
    }

    /// A sentence that leads only where nothing else does.
    pub fn headline_or_remark(&mut self, sentence: Text) {
        if self.headlines.is_empty() {
            self.headline(sentence);
        } else {
            self.remark(sentence);
        }
    }

    pub fn answer(&mut self, label: Text, value: impl Into<Cell>) {
        let value = value.into();
        self.answers.push(Answer { label, value });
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

    pub fn parameters(&mut self, parameters: &Parameters) {
        let row = |parameter: &Parameter| {
            vec![
                Cell::name(&parameter.name),
                Cell::Estimate(Measure::Parameter, parameter.value),
                Cell::Value(Measure::Number, parameter.standard_error),
            ]
        };

        self.table(|| {
            let headers = [
                say!(label::parameter),
                say!(label::estimate),
                say!(label::standard_error),
            ];
            Table::new("parameters", say!(label::parameters), headers)
                .rows(parameters.0.iter().map(row))
        });
    }
}
