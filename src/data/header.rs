//! Finds the header among a file's first rows, by the names that the study asks for.

use super::spelling::is_same;
use super::{Request, SourceKeys};
use crate::study::{KeyPath, OneOrMany};

/// A row of cells, with the line on which it starts.
#[derive(Debug, Clone, Default)]
pub struct Record {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Record {
    pub fn filled(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count()
    }
}

pub struct Wanted<'a> {
    pub keys: &'a SourceKeys,
    pub path: &'a KeyPath,
    pub headers: Vec<&'a str>,
}

impl<'a> Wanted<'a> {
    pub fn of(request: &'a Request) -> Self {
        let keys = request.keys;
        let by_role = keys
            .roles()
            .iter()
            .copied()
            .filter(|role| !keys.columns.contains_key(*role));
        let named = keys
            .columns
            .values()
            .flat_map(OneOrMany::all)
            .chain(keys.keep.keys())
            .chain(keys.exclude.keys());
        let headers = named
            .chain(&keys.by)
            .chain(request.columns)
            .map(String::as_str)
            .chain(by_role)
            .collect();
        Self {
            keys,
            path: &request.path,
            headers,
        }
    }

    /// How many rows to look at.
    pub fn depth(&self) -> usize {
        self.keys.header_row.unwrap_or(0) + 200
    }

    /// The index of the header and how well it fits: by the names found, then by its number of cells.
    pub fn header(&self, records: &[Record]) -> Option<(usize, (usize, usize))> {
        let found = |record: &Record| {
            self.headers
                .iter()
                .filter(|name| record.cells.iter().any(|cell| is_same(cell, name)))
                .count()
        };
        let mut scored = records
            .iter()
            .map(|record| (found(record), record.filled()))
            .enumerate();
        if let Some(line) = self.keys.header_row {
            return scored.find(|(index, _)| records[*index].line == line);
        }
        let best = scored
            .filter(|(_, score)| score.1 > 0)
            .rev()
            .max_by_key(|(_, score)| *score)?;
        // A name may recur among the data, in a row that is fuller than a header with an unnamed column.
        let earlier = |index: &usize| {
            best.1.0 > 0
                && found(&records[*index]) == best.1.0
                && records[*index].filled() + 1 >= best.1.1.max(3)
        };
        Some(((0..best.0).find(earlier).unwrap_or(best.0), best.1))
    }
}
