//! Columns that steps ask for by their header.

use crate::study::Problem;
use crate::text::{Text, say};
use std::sync::Arc;

/// Beside percentages, a larger bare number is more likely one of them than a fraction.
pub const LARGEST_FRACTION: f64 = 1.5;

/// Whether two headers are the same, whatever their letter case and the spaces in and around them.
pub fn same_header(a: &str, b: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        let words = text.split_whitespace();
        let spaced = words.flat_map(|word| word.chars().chain([' ']));
        spaced.flat_map(char::to_lowercase)
    }

    letters(a).eq(letters(b))
}

/// A column with few distinct values: a code for each row, and a label for each code.
#[derive(Debug, Clone)]
pub struct Factor {
    pub header: String,
    pub codes: Vec<u32>,
    pub labels: Arc<Vec<String>>,
    /// Each label as a number, or why the column cannot serve as numbers.
    pub numbers: Result<Arc<Vec<f64>>, Problem>,
    /// Why the column cannot serve as names: a cell is empty or holds a fault.
    pub unnamed: Option<Problem>,
    /// What follows the numbers in their cells, as in 85C.
    pub unit: Option<String>,
    /// For each label, a cell that holds it; empty where the labels are very many.
    pub cells: Arc<Vec<Text>>,
}

impl Factor {
    /// A column in which every row has a label of its own.
    pub fn of_names(header: &str, names: Vec<String>) -> Self {
        Self {
            header: header.to_owned(),
            codes: (0..names.len() as u32).collect(),
            labels: Arc::new(names),
            numbers: Err(Problem::new(say!(flow::holds_names, header))),
            unnamed: None,
            unit: None,
            cells: Arc::default(),
        }
    }

    pub fn label(&self, row: usize) -> &str {
        &self.labels[self.codes[row] as usize]
    }

    /// Each row's number; `None` where the column cannot serve as numbers.
    pub fn values(&self) -> Option<Vec<f64>> {
        let numbers = self.numbers.as_ref().ok()?;
        Some(
            self.codes
                .iter()
                .map(|&code| numbers[code as usize])
                .collect(),
        )
    }

    #[must_use]
    pub fn select(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        Self {
            header: self.header.clone(),
            codes: rows.into_iter().map(|row| self.codes[row]).collect(),
            labels: Arc::clone(&self.labels),
            numbers: self.numbers.clone(),
            unnamed: self.unnamed.clone(),
            unit: self.unit.clone(),
            cells: Arc::clone(&self.cells),
        }
    }
}
