//! Cells as text under their headers, each row knowing its line.

use super::cell::{clipped, text, trimmed};
use super::record::Record;
use crate::data::keys::DecimalMark;
use crate::data::spelling::is_same;
use crate::limits;
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use foldhash::HashMap;
use indexmap::IndexMap;
use polars::prelude::{NewChunkedArray, StringChunked};
use rayon::prelude::*;
use std::ops::Range;
use std::sync::OnceLock;

/// The stored rows that one thread scans at a time.
const PIECE: usize = 1 << 16;

pub enum Lines {
    /// Row 0 is on this line, and each row on the next.
    From(usize),
    Listed(Vec<u32>),
}

pub struct Table {
    /// What messages call it.
    pub file: Text,
    pub headers: Vec<String>,
    pub separator: Option<u8>,
    pub read_as: IndexMap<Aspect, Text>,
    /// The mark that the file as a whole uses, once a column has needed to know.
    pub decimal_mark: OnceLock<Option<DecimalMark>>,
    columns: Vec<StringChunked>,
    lines: Lines,
    /// The stored rows that are still in use, in ascending order; `None` for all.
    kept: Option<Vec<u32>>,
}

/// What a scan of some consecutive rows left behind.
pub struct Piece<S> {
    pub rows: Range<usize>,
    pub state: S,
}

/// A column as its different cells.
pub struct Distinct<'a> {
    /// For each row, the index of its cell.
    pub codes: Vec<u32>,
    /// In the order in which they first appear.
    pub cells: Vec<&'a str>,
}

impl Table {
    pub fn new(file: &Text, headers: &[String], columns: Vec<StringChunked>, lines: Lines) -> Self {
        let plain = |header: &String| text(trimmed(header)).to_owned();
        Self {
            file: file.clone(),
            headers: headers.iter().map(plain).collect(),
            separator: None,
            read_as: IndexMap::new(),
            decimal_mark: OnceLock::new(),
            columns,
            lines,
            kept: None,
        }
    }

    /// A table of the records below `header`. A value beyond the header's last column is an error.
    pub fn from_records(
        file: &Text,
        header: &Record,
        records: impl Iterator<Item = Result<Record, Problem>>,
    ) -> Result<Self, Problem> {
        let width = header.cells.len();
        let mut columns = vec![GrowingColumn::new(); width];
        let mut lines = Vec::new();

        for record in records {
            let record = record?;
            check_width(file, &record, width)?;

            for (index, column) in columns.iter_mut().enumerate() {
                column.push(record.cells.get(index).map_or("", String::as_str));
            }
            lines.push(record.line as u32);
            check_size(file, lines.len(), width)?;
        }

        let columns = columns.into_iter().map(GrowingColumn::finish).collect();
        Ok(Self::new(
            file,
            &header.cells,
            columns,
            Lines::Listed(lines),
        ))
    }

    pub fn rows(&self) -> usize {
        match &self.kept {
            Some(kept) => kept.len(),
            None => self.columns.first().map_or(0, StringChunked::len),
        }
    }

    pub fn columns(&self) -> Range<usize> {
        0..self.headers.len()
    }

    /// The columns under this header.
    pub fn find(&self, header: &str) -> impl Iterator<Item = usize> {
        self.columns()
            .filter(move |&column| is_same(&self.headers[column], header))
    }

    pub fn has(&self, header: &str) -> bool {
        self.find(header).next().is_some()
    }

    fn stored(&self, row: usize) -> usize {
        self.kept.as_ref().map_or(row, |kept| kept[row] as usize)
    }

    /// How many rows in use stand before a stored row.
    fn rows_before(&self, stored: usize) -> usize {
        match &self.kept {
            Some(kept) => kept.partition_point(|&row| (row as usize) < stored),
            None => stored,
        }
    }

    pub fn line(&self, row: usize) -> usize {
        match &self.lines {
            Lines::From(first) => first + self.stored(row),
            Lines::Listed(lines) => lines[self.stored(row)] as usize,
        }
    }

    /// Slow: for single cells.
    pub fn cell(&self, column: usize, row: usize) -> &str {
        let cell = self.columns[column].get(self.stored(row));
        trimmed(cell.unwrap_or_default())
    }

    /// One cell as a message names it: by file, line, column and value.
    pub fn cite(&self, column: usize, row: usize) -> Text {
        let file = &self.file;
        let line = verbatim(self.line(row));
        let header = &self.headers[column];
        let value = clipped(self.cell(column, row));

        if value.is_empty() {
            say!(data_table::empty_cell, file, line, header)
        } else {
            say!(data_table::cell, file, line, header, value)
        }
    }

    /// Keeps the rows for which `keep` is true, and returns how many went.
    pub fn retain(&mut self, keep: &[bool]) -> usize {
        let gone = keep.iter().filter(|&&keep| !keep).count();
        if gone > 0 {
            let staying = (0..keep.len()).filter(|&row| keep[row]);
            self.kept = Some(staying.map(|row| self.stored(row) as u32).collect());
            self.decimal_mark = OnceLock::new();
        }
        gone
    }

    /// A value for each row in use, computed in parallel. Each piece has a state of its own.
    pub fn scan<'a, S: Default + Send, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        read: impl Fn(&mut S, &'a str) -> T + Sync,
    ) -> (Vec<T>, Vec<Piece<S>>) {
        let mut values = vec![T::default(); self.rows()];

        let mut jobs = Vec::new();
        let mut unassigned = values.as_mut_slice();
        let mut array_start = 0;
        for array in self.columns[column].downcast_iter() {
            let array_end = array_start + array.len();
            for start in (array_start..array_end).step_by(PIECE) {
                let rows = self.rows_before(start)..self.rows_before(array_end.min(start + PIECE));
                let (own, rest) = unassigned.split_at_mut(rows.len());
                jobs.push((array, array_start, rows, own));
                unassigned = rest;
            }
            array_start = array_end;
        }

        let pieces = jobs.into_par_iter().map(|(array, array_start, rows, own)| {
            let mut state = S::default();
            for (row, value) in rows.clone().zip(own) {
                let cell = array.get(self.stored(row) - array_start);
                *value = read(&mut state, trimmed(cell.unwrap_or_default()));
            }
            Piece { rows, state }
        });
        let pieces = pieces.collect();
        (values, pieces)
    }

    pub fn map<'a, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        read: impl Fn(&'a str) -> T + Sync,
    ) -> Vec<T> {
        let (values, _) = self.scan(column, |(), cell| read(cell));
        values
    }

    /// The first row whose cell is such.
    pub fn position(&self, column: usize, is_such: impl Fn(&str) -> bool + Sync) -> Option<usize> {
        self.map(column, is_such).into_iter().position(|such| such)
    }

    pub fn distinct(&self, column: usize) -> Distinct<'_> {
        let (mut codes, pieces) = self.scan(column, Interner::code);

        // Each piece has numbered its cells by itself.
        let mut all = Interner::default();
        for Piece { rows, state } in pieces {
            let shared: Vec<u32> = state.cells.iter().map(|cell| all.code(cell)).collect();
            for code in &mut codes[rows] {
                *code = shared[*code as usize];
            }
        }

        let cells = all.cells;
        Distinct { codes, cells }
    }
}

impl Distinct<'_> {
    /// The rows whose cell is marked. `marked` has an entry for each of `cells`.
    pub fn rows_marked(&self, marked: Vec<bool>) -> impl Iterator<Item = usize> {
        (0..self.codes.len()).filter(move |&row| marked[self.codes[row] as usize])
    }
}

#[derive(Default)]
struct Interner<'a> {
    codes: HashMap<&'a str, u32>,
    cells: Vec<&'a str>,
}

impl<'a> Interner<'a> {
    #[inline]
    fn code(&mut self, cell: &'a str) -> u32 {
        *self.codes.entry(text(cell)).or_insert_with(|| {
            self.cells.push(cell);
            self.cells.len() as u32 - 1
        })
    }
}

/// Cells end to end in one string, which takes far less room than a string for each.
#[derive(Clone)]
struct GrowingColumn {
    joined: String,
    /// Where each cell starts, and where the last one ends.
    edges: Vec<usize>,
}

impl GrowingColumn {
    fn new() -> Self {
        Self {
            joined: String::new(),
            edges: vec![0],
        }
    }

    fn push(&mut self, cell: &str) {
        self.joined.push_str(cell);
        self.edges.push(self.joined.len());
    }

    fn finish(self) -> StringChunked {
        let cell = |edges: &[usize]| &self.joined[edges[0]..edges[1]];
        StringChunked::from_iter_values("".into(), self.edges.windows(2).map(cell))
    }
}

fn check_width(file: &Text, record: &Record, width: usize) -> Result<(), Problem> {
    let mut beyond = record.cells.iter().skip(width);
    let Some(extra) = beyond.find(|cell| !cell.trim().is_empty()) else {
        return Ok(());
    };

    Err(Problem::new(say!(
        data_table::beyond_header,
        file,
        line = verbatim(record.line),
        value = clipped(extra),
        columns = verbatim(width)
    )))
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
