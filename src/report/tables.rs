//! A table as rows of text.

use crate::findings::{Cell, Table};
use crate::text::{Language, Measure, Rounding, Text, say};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

#[derive(Serialize)]
pub struct Column<T> {
    pub title: T,
    numeric: bool,
    /// Whether it holds a bound, which is set lighter than its estimate.
    bound: bool,
}

#[derive(Serialize)]
pub struct TableView {
    title: String,
    columns: Vec<Column<String>>,
    rows: Vec<Vec<String>>,
    total: usize,
    /// The path of the CSV file; none where the table was too long to be made.
    csv: Option<String>,
    leads: bool,
    listing: bool,
    repeats_answers: bool,
}

/// The columns as they are written: three for each that holds estimates.
pub fn columns(table: &Table) -> Vec<Column<Text>> {
    let mut columns = Vec::new();
    for (index, title) in table.headers.iter().enumerate() {
        let first = table.rows.first().and_then(|row| row.get(index));
        let own = Column {
            title: title.clone(),
            numeric: !matches!(first, Some(Cell::Text(_) | Cell::Blank)),
            bound: false,
        };

        if let Some(Cell::Estimate(..)) = first {
            let [lower, upper] = bound_titles(title).map(|title| Column {
                title,
                numeric: true,
                bound: true,
            });
            columns.extend([lower, own, upper]);
        } else {
            columns.push(own);
        }
    }
    columns
}

fn bound_titles(quantity: &Text) -> [Text; 2] {
    if *quantity == say!(label::estimate) {
        [say!(label::lower), say!(label::upper)]
    } else {
        [
            say!(label::lower_of, quantity),
            say!(label::upper_of, quantity),
        ]
    }
}

/// A dash, as for a number that does not exist.
pub fn blank() -> Text {
    Measure::Number.show(f64::NAN, Rounding::Nearest)
}

/// What a row shows in each written column; `None` where there is nothing.
fn shown(row: &[Cell]) -> Vec<Option<Text>> {
    let unless_missing = |value: f64, text: Text| (!value.is_nan()).then_some(text);

    let mut shown = Vec::new();
    for cell in row {
        match *cell {
            Cell::Text(ref text) => shown.push(Some(text.clone())),
            Cell::Blank => shown.push(None),
            Cell::Value(measure, value) => {
                shown.push(unless_missing(
                    value,
                    measure.show(value, Rounding::Nearest),
                ));
            }
            Cell::Bound(measure, value, rounding) => {
                shown.push(unless_missing(value, measure.show(value, rounding)));
            }
            Cell::Estimate(measure, value) => {
                let parts = [value.lower, value.estimate, value.upper].into_iter();
                shown.extend(
                    parts
                        .zip(measure.show_all(value))
                        .map(|(part, text)| unless_missing(part, text)),
                );
            }
        }
    }
    shown
}

impl TableView {
    /// With the first `most_rows` of its rows.
    pub fn new(table: &Table, csv: Option<String>, most_rows: usize, language: Language) -> Self {
        let mut columns = columns(table);
        let mut rows: Vec<_> = table
            .rows
            .iter()
            .take(most_rows)
            .map(|row| shown(row))
            .collect();

        // A column of dashes says nothing.
        for index in (0..columns.len()).rev() {
            if !rows.is_empty() && rows.iter().all(|row| row.get(index) == Some(&None)) {
                columns.remove(index);
                for row in &mut rows {
                    row.remove(index);
                }
            }
        }

        let with_dashes = |row: Vec<Option<Text>>| {
            row.into_iter()
                .map(|cell| cell.unwrap_or_else(blank).told(language))
                .collect()
        };
        let told = |Column {
                        title,
                        numeric,
                        bound,
                    }: Column<Text>| Column {
            title: title.told(language),
            numeric,
            bound,
        };
        Self {
            title: table.title.told(language),
            columns: columns.into_iter().map(told).collect(),
            rows: rows.into_iter().map(with_dashes).collect(),
            total: table.withheld.unwrap_or(table.rows.len()),
            csv,
            leads: table.leads,
            listing: table.is_listing,
            repeats_answers: table.repeats_answers,
        }
    }

    /// How many parts of it fit side by side on A4, in small type and with wrapped headers.
    pub fn abreast(&self) -> usize {
        const PAGE_IN_CHARACTERS: usize = 122;
        const GAP: usize = 2;
        const FEWEST_ROWS: usize = 4;

        let mut width = GAP;
        for (index, column) in self.columns.iter().enumerate() {
            let cells = self.rows.iter().map(|row| row[index].as_str());
            let widest = cells.chain(column.title.split(' ')).map(str::width).max();
            width += widest.unwrap_or_default() + GAP;
        }

        let worth_it = self.rows.len() / FEWEST_ROWS;
        (PAGE_IN_CHARACTERS / width).min(worth_it).max(1)
    }
}
