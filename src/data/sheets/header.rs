//! Finds the table among a sheet's first rows.
//!
//! A table is a row that has the headers which the study needs, with data below it. Where there is
//! none, the likeliest row serves, so that a message can say what it lacks.

use super::cell::Cell;
use super::record::Record;
use super::shape::{self, Shape};
use super::wanted::Wanted;
use crate::data::spelling::is_same;
use crate::study::Problem;
use crate::text::{Text, say, verbatim};
use std::cmp::Reverse;

const ROWS_SEARCHED: usize = 200;

/// A row with fewer cells could be a title.
const FEWEST_CELLS_OF_A_RIVAL: usize = 2;

/// How well a row would serve as the header. The fields are in order of their weight.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    pub heads_a_table: bool,
    /// How many of the wanted headers it has.
    pub names: usize,
    cells: usize,
}

#[derive(Clone, Copy)]
pub struct Header {
    /// Among the records that were searched.
    pub index: usize,
    pub fit: Fit,
    /// Its line and that of a later, different header that would serve as well.
    rivalry: Option<(usize, usize)>,
}

impl Header {
    /// The record on the line that the study states, or else the first that heads a table.
    pub fn among(records: &[Record], wanted: &Wanted) -> Option<Self> {
        let records = &records[..records.len().min(depth(wanted))];
        let search = Search { records, wanted };

        if let Some(line) = wanted.keys.header_row {
            let is_it = |record: &Record| record.line == line && !record.cells.is_empty();
            return Some(search.header(records.iter().position(is_it)?));
        }
        if wanted.forms.is_empty() {
            let index = shape::header(records, wanted);
            return Some(search.header(index?));
        }
        search.first_table().or_else(|| search.likeliest())
    }

    pub fn refuse_rival(&self, file: &Text) -> Result<(), Problem> {
        match self.rivalry {
            Some((first, second)) => Err(second_table(file, first, second)),
            None => Ok(()),
        }
    }
}

/// How many rows to look at.
pub fn depth(wanted: &Wanted) -> usize {
    wanted.keys.header_row.unwrap_or(0) + ROWS_SEARCHED
}

pub fn second_table(file: &Text, first: usize, second: usize) -> Problem {
    let message = say!(
        data_table::second_table,
        file,
        first = verbatim(first),
        second = verbatim(second)
    );
    Problem::new(message).settled_by("header_row", first)
}

struct Search<'a> {
    records: &'a [Record],
    wanted: &'a Wanted<'a>,
}

impl Search<'_> {
    fn header(&self, index: usize) -> Header {
        let record = &self.records[index];
        let has = |name: &&&str| column_of(record, name).is_some();
        let fit = Fit {
            heads_a_table: self.heads_a_table(index),
            names: self.wanted.headers.iter().filter(has).count(),
            cells: record.filled(),
        };

        Header {
            index,
            fit,
            rivalry: None,
        }
    }

    fn candidates(&self) -> impl Iterator<Item = usize> {
        (0..self.records.len()).filter(|&index| {
            let record = &self.records[index];
            record.filled() > 0 && !self.wanted.is_property(record.line)
        })
    }

    /// The same header again is not a rival here, since `exclude` may yet leave it out.
    fn first_table(&self) -> Option<Header> {
        let mut tables = self.candidates().filter(|&index| self.heads_a_table(index));
        let index = tables.next()?;
        let first = &self.records[index];

        let mut others = tables.map(|other| &self.records[other]);
        let rival = others.find(|other| !has_same_headers(first, other));
        Some(Header {
            rivalry: rival.map(|rival| (first.line, rival.line)),
            ..self.header(index)
        })
    }

    fn likeliest(&self) -> Option<Header> {
        let all: Vec<Header> = self.candidates().map(|index| self.header(index)).collect();
        let best = *all.iter().min_by_key(|header| Reverse(header.fit))?;

        let mut earlier = all.iter().take_while(|header| header.index < best.index);
        let rival = earlier.find(|header| is_as_good(header.fit, best.fit));
        Some(Header {
            index: rival.unwrap_or(&best).index,
            ..best
        })
    }

    fn heads_a_table(&self, index: usize) -> bool {
        let record = &self.records[index];
        let has_all = |names: &[&str]| names.iter().all(|name| column_of(record, name).is_some());
        if self.wanted.forms.is_empty() {
            return shape::heads_numbers(record, &self.records[index + 1..]);
        }

        let mut forms = self.wanted.forms.iter().filter(|form| has_all(form));
        has_all(&self.wanted.named) && forms.any(|form| self.has_data_under(index, form[0]))
    }

    /// Whether numbers or dates start right below a header, or below one row of units.
    fn has_data_under(&self, index: usize, name: &str) -> bool {
        let Some(column) = column_of(&self.records[index], name) else {
            return false;
        };
        let below = self.records[index + 1..].iter();
        let rows = below.filter(|record| !self.wanted.is_property(record.line));
        let cells = rows.map(|record| record.cell(column));

        let filled = cells.filter(|cell| !cell.is_missing());
        let is_data = |cell: Cell| cell.has_digits() || matches!(cell, Cell::Fault(..));
        filled
            .take_while(|cell| !is_same(&cell.label(), name))
            .take(2)
            .any(is_data)
    }
}

/// Whether a row below the header has the names that the study needs, in another arrangement.
pub fn is_another_header(record: &Record, header: &Record, wanted: &Wanted) -> bool {
    let has_all = |form: &Vec<&str>| form.iter().all(|name| column_of(record, name).is_some());
    let is_word = |cell: Cell| matches!(Shape::of(cell), Shape::Word | Shape::Empty);

    record.iter().all(is_word)
        && wanted.forms.iter().any(has_all)
        && !has_same_headers(header, record)
}

/// Whether a row holds only words, and more of them than the table above has columns.
pub fn heads_a_wider_table(record: &Record, width: usize) -> bool {
    let is_word = |cell: Cell| Shape::of(cell) == Shape::Word;
    width > 1 && record.cells.len() > width && record.iter().all(is_word)
}

fn column_of(record: &Record, name: &str) -> Option<usize> {
    record.iter().position(|cell| is_same(&cell.label(), name))
}

fn has_same_headers(first: &Record, other: &Record) -> bool {
    let width = first.cells.len().max(other.cells.len());
    (0..width).all(|column| is_same(&first.cell(column).label(), &other.cell(column).label()))
}

/// A name may recur among the data, in a row that is fuller than a header with an unnamed column.
fn is_as_good(earlier: Fit, best: Fit) -> bool {
    let is_full_enough = earlier.cells >= FEWEST_CELLS_OF_A_RIVAL.max(best.cells - 1);
    best.names > 0 && earlier.names == best.names && is_full_enough
}
