//! Typed cells under their headers, each row knowing its sheet and its line.

use super::cell::Cell;
use super::column::{Column, Part};
use super::sheet::Sheet;
use crate::data::spelling::is_same;
use crate::limits;
use crate::study::Problem;
use crate::text::{Text, say, verbatim};
use rayon::prelude::*;
use std::ops::Range;
use std::sync::Arc;

/// The stored rows that one thread scans at a time.
const PIECE: usize = 1 << 16;

/// How a column came to be in a table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Descent {
    Own,
    /// It stands beside the table, beyond an empty column.
    Aside,
    /// It names each row's file or sheet.
    Origin,
    /// It was made from other columns.
    Derived,
    /// It holds the cells of many columns, whose headers stand in this other one.
    Gathered(usize),
    /// It repeats what this line says of each of those columns.
    Property(usize),
}

#[derive(Clone)]
pub struct Table {
    /// What messages call it.
    pub file: Text,
    pub headers: Vec<String>,
    pub descents: Vec<Descent>,
    /// At least one, in the order of their rows.
    pub sheets: Vec<Sheet>,
    pub(super) columns: Vec<Column>,
    /// The stored rows that are still in use, in ascending order; `None` for all.
    kept: Option<Arc<[u32]>>,
}

/// What a scan of some consecutive rows left behind.
pub struct Piece<S> {
    pub rows: Range<usize>,
    pub state: S,
}

impl Table {
    /// Without columns as yet.
    pub fn of_sheets(file: Text, sheets: Vec<Sheet>) -> Self {
        Self {
            file,
            headers: Vec::new(),
            descents: Vec::new(),
            sheets,
            columns: Vec::new(),
            kept: None,
        }
    }

    /// `columns` has one for each cell of the sheet's header.
    pub fn new(sheet: Sheet, columns: Vec<Column>) -> Self {
        let header = sheet.header.clone();
        let mut table = Self::of_sheets(sheet.place.clone(), vec![sheet]);
        for (name, column) in header.iter().zip(columns) {
            table.add(&name.label(), Descent::Own, column);
        }
        table
    }

    /// The stored rows that are still in use, in ascending order; `None` for all.
    pub fn kept(&self) -> Option<Arc<[u32]>> {
        self.kept.clone()
    }

    /// Adds a column with a cell for each stored row, and returns its index.
    pub fn add(&mut self, header: &str, descent: Descent, column: Column) -> usize {
        self.headers.push(header.to_owned());
        self.descents.push(descent);
        self.columns.push(column);
        self.columns.len() - 1
    }

    /// With a cell for each stored row, whether in use or not.
    pub fn stored_column(&self, column: usize) -> &Column {
        &self.columns[column]
    }

    pub fn replace(&mut self, column: usize, cells: Column) {
        self.columns[column] = cells;
    }

    pub fn stored_rows(&self) -> usize {
        self.sheets.last().map_or(0, |sheet| sheet.rows.end)
    }

    pub fn rows(&self) -> usize {
        self.kept
            .as_ref()
            .map_or(self.stored_rows(), |kept| kept.len())
    }

    pub fn columns(&self) -> Range<usize> {
        0..self.headers.len()
    }

    /// The columns of the table itself, as the file has them.
    pub fn own_columns(&self) -> impl Iterator<Item = usize> + Clone {
        self.columns()
            .filter(|&column| self.descents[column] == Descent::Own)
    }

    /// The columns under this header.
    pub fn find(&self, header: &str) -> impl Iterator<Item = usize> {
        self.columns()
            .filter(move |&column| is_same(&self.headers[column], header))
    }

    pub fn has(&self, header: &str) -> bool {
        self.find(header).next().is_some()
    }

    #[inline]
    pub fn stored(&self, row: usize) -> usize {
        self.kept.as_ref().map_or(row, |kept| kept[row] as usize)
    }

    /// The rows in use among some stored ones.
    pub fn in_use(&self, stored: &Range<usize>) -> Range<usize> {
        let Some(kept) = &self.kept else {
            return stored.clone();
        };
        let before = |stored: usize| kept.partition_point(|&row| (row as usize) < stored);
        before(stored.start)..before(stored.end)
    }

    pub fn rows_of(&self, sheet: &Sheet) -> Range<usize> {
        self.in_use(&sheet.rows)
    }

    /// The index of a row's sheet.
    pub fn sheet_of(&self, row: usize) -> usize {
        let stored = self.stored(row);
        self.sheets
            .partition_point(|sheet| sheet.rows.end <= stored)
    }

    pub fn line(&self, row: usize) -> usize {
        self.sheets[self.sheet_of(row)].line(self.stored(row))
    }

    /// Slow: for single cells.
    pub fn cell(&self, column: usize, row: usize) -> Cell<'_> {
        self.columns[column].cell(self.stored(row))
    }

    /// One cell as a message names it: by file, line, column and value.
    pub fn cite(&self, column: usize, row: usize) -> Text {
        let file = &self.sheets[self.sheet_of(row)].place;
        let line = match self.descents[column] {
            Descent::Property(line) => verbatim(line),
            _ => verbatim(self.line(row)),
        };
        let header = match self.descents[column] {
            Descent::Gathered(names) => self.cell(names, row).clipped(),
            _ => self.headers[column].clone(),
        };

        match self.cell(column, row) {
            Cell::Empty => say!(data_table::empty_cell, file, line, header),
            cell => say!(data_table::cell, file, line, header, value = cell.clipped()),
        }
    }

    /// Keeps the rows for which `keep` is true, and returns how many went.
    pub fn retain(&mut self, keep: &[bool]) -> usize {
        let gone = keep.iter().filter(|&&keep| !keep).count();
        if gone > 0 {
            let staying = (0..keep.len()).filter(|&row| keep[row]);
            self.kept = Some(staying.map(|row| self.stored(row) as u32).collect());
        }
        gone
    }

    /// Leaves out some rows, and returns how many they are.
    pub fn remove(&mut self, rows: impl IntoIterator<Item = usize>) -> usize {
        let mut rows = rows.into_iter().peekable();
        if rows.peek().is_none() {
            return 0;
        }

        let mut keep = vec![true; self.rows()];
        rows.for_each(|row| keep[row] = false);
        self.retain(&keep)
    }

    /// A value for each of `rows`, computed in parallel. Each piece has a state of its own.
    pub fn scan<'a, S: Default + Send, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        rows: Range<usize>,
        read: impl Fn(&mut S, Cell<'a>) -> T + Sync,
    ) -> (Vec<T>, Vec<Piece<S>>) {
        let mut values = vec![T::default(); rows.len()];

        let mut jobs = Vec::new();
        let mut unassigned = values.as_mut_slice();
        for (part, rows) in self.pieces(column, &rows) {
            let (own, rest) = unassigned.split_at_mut(rows.len());
            jobs.push((part, rows, own));
            unassigned = rest;
        }

        let pieces = jobs.into_par_iter().map(|(part, rows, own)| {
            let mut state = S::default();
            let mut next = 0;
            part.visit(rows.clone().map(|row| self.stored(row)), |cell| {
                own[next] = read(&mut state, cell);
                next += 1;
            });
            Piece { rows, state }
        });
        let pieces = pieces.collect();
        (values, pieces)
    }

    /// `rows` in stretches that each lie within one decoded part of the column.
    fn pieces(&self, column: usize, rows: &Range<usize>) -> Vec<(&Part, Range<usize>)> {
        let mut pieces = Vec::new();
        for part in self.columns[column].parts() {
            let in_part = self.in_use(&part.rows);
            let end = in_part.end.min(rows.end);
            for start in (in_part.start.max(rows.start)..end).step_by(PIECE) {
                part.decode();
                pieces.push((part, start..end.min(start + PIECE)));
            }
        }
        pieces
    }

    pub fn map_rows<'a, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        rows: Range<usize>,
        read: impl Fn(Cell<'a>) -> T + Sync,
    ) -> Vec<T> {
        let (values, _) = self.scan(column, rows, |(), cell| read(cell));
        values
    }

    pub fn map<'a, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        read: impl Fn(Cell<'a>) -> T + Sync,
    ) -> Vec<T> {
        self.map_rows(column, 0..self.rows(), read)
    }

    /// For each row, whether its cell is such. One compiled scan serves every test.
    pub fn marks(&self, column: usize, is_such: &(dyn Fn(Cell) -> bool + Sync)) -> Vec<bool> {
        self.map(column, is_such)
    }

    /// The first row whose cell is such.
    pub fn position(&self, column: usize, is_such: impl Fn(Cell) -> bool + Sync) -> Option<usize> {
        /// Often enough, which spares decoding the rest.
        const FIRST_ROWS: usize = 50;

        let mut first_rows = 0..self.rows().min(FIRST_ROWS);
        first_rows
            .find(|&row| is_such(self.cell(column, row)))
            .or_else(|| self.marks(column, &is_such).iter().position(|&such| such))
    }

    pub fn holds_anything(&self, column: usize) -> bool {
        self.position(column, |cell| !cell.is_missing()).is_some()
    }
}

pub fn check_size(file: &Text, rows: usize, columns: usize) -> Result<(), Problem> {
    let cells = rows.saturating_mul(columns);
    if rows <= limits::ROWS && columns <= limits::COLUMNS && cells <= limits::CELLS {
        return Ok(());
    }

    Err(Problem::new(say!(
        data_table::too_large,
        file,
        rows = verbatim(limits::ROWS),
        columns = verbatim(limits::COLUMNS),
        cells = verbatim(limits::CELLS)
    )))
}
