//! A table of results, with its numbers still at full precision.

use crate::stats::inference::estimate::Estimate;
use crate::text::{Count, Measure, Rounding, Text, verbatim};

#[derive(Debug, Clone)]
pub enum Cell {
    Text(Text),
    /// Words that are not there.
    Blank,
    Value(Measure, f64),
    /// One bound on its own, rounded to its safe side.
    Bound(Measure, f64, Rounding),
    /// Takes three columns: the estimate between its bounds.
    Estimate(Measure, Estimate),
}

impl Cell {
    /// A name from the study or its data.
    pub fn name(name: &str) -> Self {
        Self::Text(verbatim(name))
    }

    pub fn count(things: impl Into<Count>) -> Self {
        Self::Value(Measure::Count, things.into().value())
    }

    pub fn time(time: f64) -> Self {
        Self::Value(Measure::Time, time)
    }

    pub fn share(share: f64) -> Self {
        Self::Value(Measure::Share, share)
    }

    pub fn number(value: f64) -> Self {
        Self::Value(Measure::Number, value)
    }

    /// A cell of the same kind with nothing in it.
    #[must_use]
    pub fn emptied(&self) -> Self {
        match *self {
            Self::Text(_) | Self::Blank => Self::Blank,
            Self::Value(measure, _) | Self::Bound(measure, ..) => Self::Value(measure, f64::NAN),
            Self::Estimate(measure, _) => Self::Estimate(measure, Estimate::NONE),
        }
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

#[derive(Debug, Clone)]
pub struct Table {
    /// Part of the CSV file's name.
    pub id: &'static str,
    pub title: Text,
    pub headers: Vec<Text>,
    pub rows: Vec<Vec<Cell>>,
    /// The number of rows of a table that was too long to be made.
    pub withheld: Option<usize>,
    /// Whether it stands before the figures.
    pub leads: bool,
    /// Whether it has a row for each observation, and so is printed only if it is short.
    pub is_listing: bool,
    /// Whether the table of answers says the same, so that only its CSV file is needed.
    pub repeats_answers: bool,
}

impl Table {
    pub fn new(id: &'static str, title: Text, headers: impl IntoIterator<Item = Text>) -> Self {
        Self {
            id,
            title,
            headers: headers.into_iter().collect(),
            rows: Vec::new(),
            withheld: None,
            leads: false,
            is_listing: false,
            repeats_answers: false,
        }
    }

    #[must_use]
    pub fn rows(mut self, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        self.rows = rows.into_iter().collect();
        self
    }

    #[must_use]
    pub fn repeating_answers(mut self) -> Self {
        self.repeats_answers = true;
        self
    }

    /// A row for each observation, if there are no more than `most`.
    #[must_use]
    pub fn rows_up_to(
        mut self,
        most: usize,
        rows: impl ExactSizeIterator<Item = Vec<Cell>>,
    ) -> Self {
        self.is_listing = true;
        if rows.len() <= most {
            return self.rows(rows);
        }
        self.withheld = Some(rows.len());
        self
    }
}
