//! How a step tells what it found: sentences, tables and figures, as data.

use super::answers::Parameters;
use super::chart::Figure;
use super::table::{Cell, Table};
use crate::stats::inference::estimate::Parameter;
use crate::text::{Answer, Equation, Measure, Text, Wording, keyed, say};

/// The groups of a step that get figures and tables of their own.
pub const GROUPS_SHOWN: usize = 6;

/// How a method works, for the end of its section.
#[derive(Debug, Clone, Default)]
pub struct Explanation {
    pub text: Text,
    pub formula: Vec<Equation>,
    /// What the symbols of the formula stand for.
    pub symbols: Text,
    pub assumptions: Text,
    pub reference: Text,
}

/// Something that a step found, told in two ways: as a sentence, and in the table of answers.
#[derive(Debug, Clone)]
pub struct Headline {
    pub sentence: Text,
    pub rows: Vec<Answer>,
    /// What the sentence says beyond those rows.
    pub beside: Text,
}

impl Headline {
    /// One that has no rows.
    pub fn words(sentence: Text) -> Self {
        Self {
            beside: sentence.clone(),
            sentence,
            rows: Vec::new(),
        }
    }

    pub fn of(answer: Answer, wording: &Wording) -> Self {
        Self {
            sentence: wording.tell(&answer),
            rows: vec![answer],
            beside: Text::default(),
        }
    }

    /// Both in one.
    #[must_use]
    pub fn and(mut self, next: impl Into<Option<Self>>) -> Self {
        let Some(next) = next.into() else {
            return self;
        };

        self.rows.extend(next.rows);
        Self {
            sentence: self.sentence.then(next.sentence),
            rows: self.rows,
            beside: self.beside.then(next.beside),
        }
    }
}

/// A main result, by which groups are compared.
#[derive(Debug, Clone)]
pub struct Comparand {
    pub label: Text,
    pub value: Cell,
}

#[derive(Default)]
pub struct Page {
    /// What the report's first page says of this step.
    pub headlines: Vec<Headline>,
    /// Lesser answers, for its section.
    pub further: Vec<Headline>,
    /// Whether it belongs on the first page even where it only feeds other steps.
    pub always_leads: bool,
    /// The conditions under which its life model holds, such as "At 50 °C".
    pub setting: Option<Text>,
    /// Whether the MTBF and the failure rate are its main answers.
    pub leads_with_rate: bool,
    /// What was chosen for the study, to be said after the answers.
    pub choice: Option<Headline>,
    /// What the answers take for known, to be said after them too. It puts the step on the first
    /// page.
    pub assumed: Vec<Text>,
    /// What else its section says.
    pub remarks: Vec<Text>,
    /// The values that keys have in effect.
    pub inputs: Vec<(&'static str, Text)>,
    pub comparands: Vec<Comparand>,
    /// The one that matters most comes first.
    pub figures: Vec<Figure>,
    pub tables: Vec<Table>,
    pub explanation: Explanation,
    /// Whether anyone will see the figures and tables. Where not, they are not made.
    pub shown: bool,
}

impl Page {
    pub fn headline(&mut self, sentence: Text) {
        self.headlines.push(Headline::words(sentence));
    }

    /// A row in the table of answers.
    pub fn lead_with(&mut self, answer: Answer, wording: &Wording) {
        self.headlines.push(Headline::of(answer, wording));
    }

    /// A row in the section's own table of answers.
    pub fn also_answer(&mut self, answer: Answer, wording: &Wording) {
        self.further.push(Headline::of(answer, wording));
    }

    pub fn remark(&mut self, sentence: Text) {
        self.remarks.push(sentence);
    }

    /// Records the value that a key has in effect. The report prints every key that the study
    /// states; this adds those that it leaves to their defaults, or words one better.
    pub fn input(&mut self, key: &'static str, value: impl Into<Text>) {
        self.inputs.push((key, value.into()));
    }

    /// A column in the table that compares the step's groups.
    pub fn compare_by(&mut self, label: Text, value: impl Into<Cell>) {
        let value = value.into();
        self.comparands.push(Comparand { label, value });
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

    /// `called` gives a reader's name for the parameter that the results know by a key.
    pub fn parameters(&mut self, parameters: &Parameters, called: impl Fn(&str) -> Text) {
        let row = |parameter: &Parameter| {
            vec![
                keyed(&parameter.name, called(&parameter.name)).into(),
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
