//! What a sheet says of its cells beyond their values.

use crate::data::sheets::sheet::{Area, Hidden};
use std::ops::Range;

/// calamine gives little of this, so each format has a short reader of its own for it.
#[derive(Default)]
pub struct Markup {
    pub hidden: Hidden,
    pub merged: Vec<Area>,
    /// Cells that show their number as a percentage.
    pub percentages: Vec<Area>,
    /// Cells with a formula that was never calculated.
    pub uncalculated: Vec<Area>,
}

impl Markup {
    /// `rows` are counted from 0.
    pub fn hide_rows(&mut self, rows: Range<usize>) {
        let lines = rows.start.saturating_add(1)..rows.end.saturating_add(1);
        self.hidden.lines.push(lines);
    }
}

impl Area {
    pub fn of_cell(row: usize, column: usize) -> Self {
        Self {
            rows: row..row.saturating_add(1),
            columns: column..column.saturating_add(1),
        }
    }
}
