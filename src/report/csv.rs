//! A table as CSV, which is the same in every language.

use super::escape;
use super::tables::{blank, columns};
use crate::findings::{Cell, Table};
use crate::text::Text;
use rayon::prelude::*;
use std::fmt::Write;

/// Ten digits, so that a table kept in version control does not change with a maths library's last.
fn steadied(value: f64) -> f64 {
    // Powers of ten are exact up to this one, and rounding through them is much quicker than text.
    const MOST_DECIMALS: i32 = 22;

    if value.fract() == 0.0 && value.abs() < 1e15 {
        return value;
    }
    let decimals = 9 - value.abs().log10().floor() as i32;
    if (0..=MOST_DECIMALS).contains(&decimals) {
        (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals)
    } else {
        format!("{value:.9e}").parse().unwrap_or(value)
    }
}

/// Writes rows of CSV into memory, which cannot fail.
struct CsvRows {
    writer: csv::Writer<Vec<u8>>,
    /// One buffer serves every field.
    field: String,
}

impl CsvRows {
    fn new() -> Self {
        // Some programs split at semicolons whatever the file's separator, so every field that
        // holds one must be quoted too. The writer quotes whatever holds its comment character.
        let mut builder = csv::WriterBuilder::new();
        builder.flexible(true).comment(Some(b';'));
        Self {
            writer: builder.from_writer(Vec::new()),
            field: String::new(),
        }
    }

    fn text(&mut self, text: &Text) {
        let _ = self.writer.write_field(escape::formula(&text.to_string()));
    }

    /// What does not exist is an empty cell.
    fn number(&mut self, value: f64) {
        self.field.clear();
        if value.is_finite() {
            let value = steadied(value);
            let is_plain = value == 0.0 || (1e-5..1e15).contains(&value.abs());
            let _ = if is_plain {
                write!(self.field, "{value}")
            } else {
                write!(self.field, "{value:e}")
            };
        }
        let _ = self.writer.write_field(&self.field);
    }

    fn end_row(&mut self) {
        let _ = self.writer.write_record(None::<&[u8]>);
    }

    fn row(&mut self, row: &[Cell]) {
        for cell in row {
            match cell {
                Cell::Text(text) => self.text(text),
                Cell::Blank => self.text(&blank()),
                Cell::Value(_, value) | Cell::Bound(_, value, _) => self.number(*value),
                Cell::Estimate(_, value) => {
                    for part in [value.lower, value.estimate, value.upper] {
                        self.number(part);
                    }
                }
            }
        }
        self.end_row();
    }

    fn finish(self) -> String {
        String::from_utf8(self.writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}

pub fn csv(table: &Table) -> String {
    const ROWS_PER_TASK: usize = 2048;

    let mut header = CsvRows::new();
    for column in columns(table) {
        header.text(&column.title);
    }
    header.end_row();

    let write = |rows: &[Vec<Cell>]| {
        let mut out = CsvRows::new();
        for row in rows {
            out.row(row);
        }
        out.finish()
    };
    let pieces: Vec<String> = table.rows.par_chunks(ROWS_PER_TASK).map(write).collect();
    header.finish() + &pieces.concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::verbatim;

    #[test]
    fn a_spreadsheet_reads_each_name_back_as_text() {
        let names = ["a,b", "a;b", "say \"hi\"", "=1+1", "-5"];
        let row = |name| {
            vec![
                Cell::name(name),
                Cell::number(f64::NAN),
                Cell::number(1.0 / 3.0),
            ]
        };
        let table =
            Table::new("t", Text::default(), ["x", "y", "z"].map(verbatim)).rows(names.map(row));

        let fields = ["\"a,b\"", "\"a;b\"", "\"say \"\"hi\"\"\"", "'=1+1", "-5"];
        let lines = fields.map(|field| format!("{field},,0.3333333333\n"));
        assert_eq!(csv(&table), format!("x,y,z\n{}", lines.concat()));
    }
}
