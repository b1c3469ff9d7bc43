//! Cells as text under their headers, each row knowing its line.

use super::header::Record;
use super::keys::DecimalMark;
use super::spelling::is_same;
use crate::limits;
use crate::study::Problem;
use foldhash::HashMap;
use indexmap::IndexMap;
use polars::prelude::{NewChunkedArray, StringChunked};
use rayon::prelude::*;
use std::sync::OnceLock;

/// Marks a cell that its file holds as a number, which no decimal mark applies to.
pub const TYPED: char = '\u{1}';

pub enum Lines {
    /// Row 0 is on this line, and each row on the next.
    From(usize),
    Listed(Vec<u32>),
}

pub struct Table {
    pub file: String,
    pub headers: Vec<String>,
    pub separator: Option<u8>,
    pub read_as: IndexMap<&'static str, String>,
    /// The mark that the file as a whole uses, once a column has needed to know.
    pub decimal_mark: OnceLock<Option<DecimalMark>>,
    columns: Vec<StringChunked>,
    lines: Lines,
    /// The stored rows that are still in use, in ascending order; `None` for all.
    kept: Option<Vec<u32>>,
}

/// Spaces of any script, and the quotes or formula with which spreadsheets keep a cell as text.
#[inline]
fn trimmed(cell: &str) -> &str {
    match cell.as_bytes() {
        [first, .., last] | [first @ last]
            if first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric() =>
        {
            cell
        }
        _ => {
            let cell = cell.trim_matches(|c: char| {
                c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
            });
            let inner = |opening: &str| {
                cell.strip_prefix(opening)?
                    .strip_suffix('"')
                    .filter(|inner| !inner.contains('"'))
            };
            inner("=\"").or_else(|| inner("\"")).map_or(cell, str::trim)
        }
    }
}

/// A cell as the user sees it.
pub fn text(cell: &str) -> &str {
    cell.strip_prefix(TYPED).unwrap_or(cell)
}

impl Table {
    pub fn new(file: &str, headers: &[String], columns: Vec<StringChunked>, lines: Lines) -> Self {
        let headers = headers
            .iter()
            .map(|header| text(trimmed(header)).to_owned())
            .collect();
        Self {
            file: file.to_owned(),
            headers,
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
        file: &str,
        header: &Record,
        records: impl Iterator<Item = Result<Record, Problem>>,
    ) -> Result<Self, Problem> {
        let width = header.cells.len();
        let mut columns = vec![(String::new(), vec![0]); width];
        let mut lines = Vec::new();
        for record in records {
            let Record { line, cells } = record?;
            if let Some(extra) = cells
                .iter()
                .skip(width)
                .find(|cell| !cell.trim().is_empty())
            {
                let message = format!(
                    "{file}, line {line}: \"{}\" stands beyond the header's {width} columns",
                    clipped(text(extra))
                );
                return Err(Problem::new(message)
                    .help("put quotes around values that hold the separator, or set `delimiter` or `header_row`"));
            }
            for (index, (joined, ends)) in columns.iter_mut().enumerate() {
                joined.push_str(cells.get(index).map_or("", String::as_str));
                ends.push(joined.len());
            }
            lines.push(line as u32);
            check_size(file, lines.len(), width)?;
        }
        let column = |(joined, ends): (String, Vec<usize>)| {
            StringChunked::from_iter_values("".into(), ends.windows(2).map(|e| &joined[e[0]..e[1]]))
        };
        Ok(Self::new(
            file,
            &header.cells,
            columns.into_iter().map(column).collect(),
            Lines::Listed(lines),
        ))
    }

    pub fn rows(&self) -> usize {
        self.kept.as_ref().map_or_else(
            || self.columns.first().map_or(0, StringChunked::len),
            Vec::len,
        )
    }

    pub fn find(&self, header: &str) -> impl Iterator<Item = usize> {
        (0..self.headers.len()).filter(move |&column| is_same(&self.headers[column], header))
    }

    fn stored(&self, row: usize) -> usize {
        self.kept.as_ref().map_or(row, |kept| kept[row] as usize)
    }

    pub fn line(&self, row: usize) -> usize {
        match &self.lines {
            Lines::From(first) => first + self.stored(row),
            Lines::Listed(lines) => lines[self.stored(row)] as usize,
        }
    }

    /// Slow: for single cells.
    pub fn cell(&self, column: usize, row: usize) -> &str {
        trimmed(
            self.columns[column]
                .get(self.stored(row))
                .unwrap_or_default(),
        )
    }

    /// A problem with one cell, named by file, line, column and value.
    pub fn problem(&self, column: usize, row: usize, fault: &str) -> Problem {
        let cell = match text(self.cell(column, row)) {
            "" => "the empty cell".to_owned(),
            cell => format!("\"{}\"", clipped(cell)),
        };
        Problem::new(format!(
            "{}, line {}, column `{}`: {cell} {fault}",
            self.file,
            self.line(row),
            self.headers[column]
        ))
    }

    /// Keeps the rows for which `keep` is true, and returns how many went.
    pub fn retain(&mut self, keep: &[bool]) -> usize {
        let gone = keep.iter().filter(|keep| !**keep).count();
        if gone > 0 {
            self.decimal_mark.take();
            self.kept = Some(
                (0..keep.len())
                    .filter(|&row| keep[row])
                    .map(|row| self.stored(row) as u32)
                    .collect(),
            );
        }
        gone
    }

    /// A value for each row in use, computed in parallel. Each piece of the column has a state of its own, which is
    /// returned with the piece's number of rows.
    pub fn scan<'a, S: Default + Send, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        f: impl Fn(&mut S, &'a str) -> T + Sync,
    ) -> (Vec<T>, Vec<(S, usize)>) {
        const PIECE: usize = 1 << 16;
        let mut values = vec![T::default(); self.rows()];
        let (mut pieces, mut rest, mut offset) = (Vec::new(), values.as_mut_slice(), 0);
        for array in self.columns[column].downcast_iter() {
            for start in (0..array.len()).step_by(PIECE) {
                let end = array.len().min(start + PIECE);
                let kept = self.kept.as_ref().map(|kept| {
                    let before = |stored: usize| {
                        kept.partition_point(|&row| (row as usize) < offset + stored)
                    };
                    &kept[before(start)..before(end)]
                });
                let (own, after) = rest.split_at_mut(kept.map_or(end - start, <[u32]>::len));
                pieces.push((array, offset, start, kept, own));
                rest = after;
            }
            offset += array.len();
        }
        let states = pieces
            .into_par_iter()
            .map(|(array, offset, start, kept, own)| {
                let mut state = S::default();
                for (index, value) in own.iter_mut().enumerate() {
                    let stored = kept.map_or(start + index, |kept| kept[index] as usize - offset);
                    *value = f(&mut state, trimmed(array.get(stored).unwrap_or_default()));
                }
                (state, own.len())
            });
        let states = states.collect();
        (values, states)
    }

    pub fn map<'a, T: Copy + Default + Send>(
        &'a self,
        column: usize,
        f: impl Fn(&'a str) -> T + Sync,
    ) -> Vec<T> {
        self.scan(column, |(), cell| f(cell)).0
    }

    /// A code for each row, and the distinct cells in the order in which they first appear.
    pub fn distinct(&self, column: usize) -> (Vec<u32>, Vec<&str>) {
        let (mut codes, pieces) = self.scan(column, Interner::code);
        let (mut all, mut rest) = (Interner::default(), codes.as_mut_slice());
        for (piece, rows) in pieces {
            let renamed: Vec<u32> = piece.cells.iter().map(|cell| all.code(cell)).collect();
            let (own, after) = rest.split_at_mut(rows);
            own.iter_mut()
                .for_each(|code| *code = renamed[*code as usize]);
            rest = after;
        }
        (codes, all.cells)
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

pub fn clipped(cell: &str) -> String {
    const MOST: usize = 60;
    cell.chars()
        .take(MOST)
        .chain(cell.chars().nth(MOST).map(|_| '…'))
        .collect()
}

pub fn check_size(file: &str, rows: usize, columns: usize) -> Result<(), Problem> {
    if rows <= limits::ROWS
        && columns <= limits::COLUMNS
        && rows.saturating_mul(columns) <= limits::CELLS
    {
        return Ok(());
    }
    let limit = format!(
        "{} rows, {} columns or {} cells",
        limits::ROWS,
        limits::COLUMNS,
        limits::CELLS
    );
    Err(Problem::new(format!("{file} is past the limit of {limit}"))
        .help("export only the rows and columns that the study needs"))
}
