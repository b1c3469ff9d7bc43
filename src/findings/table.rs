//! A table of results, with its numbers still at full precision.

use crate::stats::inference::estimate::Estimate;
use crate::text::{Measure, Rounding};

#[derive(Debug, Clone)]
pub enum Cell {
    Text(String),
    Value(Measure, f64),
    /// One bound on its own, rounded to its safe side.
    Bound(Measure, f64, Rounding),
    /// Takes three columns: the estimate between its bounds.
    Estimate(Measure, Estimate),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<(Measure, f64)> for Cell {
    fn from((measure, value): (Measure, f64)) -> Self {
        Self::Value(measure, value)
    }
}

impl From<(Measure, Estimate)> for Cell {
    fn from((measure, value): (Measure, Estimate)) -> Self {
        Self::Estimate(measure, value)
    }
}

#[derive(Debug, Clone)]
pub struct Table {
    /// Part of the CSV file's name.
    pub id: &'static str,
    pub title: String,
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
    /// The number of rows of a table that was too long to be made.
    pub withheld: Option<usize>,
    /// Whether it stands before the figures.
    pub leads: bool,
}

impl Table {
    pub fn new<H: Into<String>>(
        id: &'static str,
        title: impl Into<String>,
        headers: impl IntoIterator<Item = H>,
    ) -> Self {
        Self {
            id,
            title: title.into(),
            headers: headers.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
            withheld: None,
            leads: false,
        }
    }

    #[must_use]
    pub fn rows(self, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        Self {
            rows: rows.into_iter().collect(),
            ..self
        }
    }

    /// A row for each observation, if there are no more than `most`.
    #[must_use]
    pub fn rows_up_to(self, most: usize, rows: impl ExactSizeIterator<Item = Vec<Cell>>) -> Self {
        if rows.len() > most {
            Self {
                withheld: Some(rows.len()),
                ..self
            }
        } else {
            self.rows(rows)
        }
    }
}
