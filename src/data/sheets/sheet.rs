//! Where some rows of a table came from: one sheet of a workbook, or one file.

use super::record::Record;
use crate::findings::Check;
use crate::study::Aspect;
use crate::text::Text;
use indexmap::IndexMap;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone)]
pub enum Lines {
    /// The first row is on this line, and each row on the next.
    From(usize),
    Listed(Arc<[u32]>),
}

/// A rectangle of cells, counted from 0.
#[derive(Debug, Clone, PartialEq)]
pub struct Area {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// What a sheet does not show. Both lists ascend.
#[derive(Clone, Default)]
pub struct Hidden {
    pub lines: Vec<Range<usize>>,
    pub columns: Vec<Range<usize>>,
}

impl Hidden {
    pub fn has_line(&self, line: usize) -> bool {
        holds(&self.lines, line)
    }

    pub fn has_column(&self, column: usize) -> bool {
        holds(&self.columns, column)
    }
}

fn holds(ranges: &[Range<usize>], index: usize) -> bool {
    let place = ranges.partition_point(|range| range.end <= index);
    ranges.get(place).is_some_and(|range| range.start <= index)
}

#[derive(Clone)]
pub struct Sheet {
    /// What messages call it.
    pub place: Text,
    /// In its workbook.
    pub name: Option<String>,
    /// Its rows among those that the table stores.
    pub rows: Range<usize>,
    pub lines: Lines,
    /// Of another table, which were not read.
    pub rows_below: usize,
    /// For each of its own columns, the table's.
    pub columns: Vec<usize>,
    /// Of the study, above data that stand in it. Messages count them, and keys do not.
    pub lines_before: usize,
    pub header: Record,
    /// The rows above the header.
    pub titles: Vec<Record>,
    pub separator: Option<u8>,
    pub hidden: Hidden,
    pub merged: Vec<Area>,
    pub read_as: IndexMap<Aspect, Text>,
    /// A warning that is due if any of its names is not plain ASCII.
    pub weak_encoding: Option<Check>,
}

impl Sheet {
    pub fn new(place: &Text, header: Record, rows: usize, lines: Lines) -> Self {
        Self {
            place: place.clone(),
            name: None,
            rows: 0..rows,
            lines,
            rows_below: 0,
            columns: (0..header.cells.len()).collect(),
            lines_before: 0,
            header,
            titles: Vec::new(),
            separator: None,
            hidden: Hidden::default(),
            merged: Vec::new(),
            read_as: IndexMap::new(),
            weak_encoding: None,
        }
    }

    /// Of one of the table's stored rows.
    pub fn line(&self, stored: usize) -> usize {
        let own = stored - self.rows.start;
        match &self.lines {
            Lines::From(first) => first + own,
            Lines::Listed(lines) => lines[own] as usize,
        }
    }
}
