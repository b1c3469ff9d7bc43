//! Finds the header among a file's first rows, by the names that the study asks for.

use super::record::Record;
use crate::data::keys::SourceKeys;
use crate::data::request::Request;
use crate::data::spelling::is_same;
use crate::study::KeyPath;
use std::cmp::Reverse;

const ROWS_SEARCHED: usize = 200;

/// A row with fewer cells could be a title.
const FEWEST_CELLS_OF_A_RIVAL: usize = 2;

/// How well a row would serve as the header: by the wanted names in it, then by its cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub names: usize,
    cells: usize,
}

#[derive(Clone, Copy)]
pub struct Header {
    /// Among the records that were searched.
    pub index: usize,
    pub score: Score,
}

/// What a file is searched for.
pub struct Wanted<'a> {
    pub keys: &'a SourceKeys,
    pub path: &'a KeyPath,
    pub headers: Vec<&'a str>,
}

impl<'a> Wanted<'a> {
    pub fn of(request: &'a Request) -> Self {
        Self {
            keys: request.keys,
            path: &request.path,
            headers: request.wanted_headers(),
        }
    }

    /// How many rows to look at.
    pub fn depth(&self) -> usize {
        self.keys.header_row.unwrap_or(0) + ROWS_SEARCHED
    }

    /// The record on the line that the study states, or else the first with the best score.
    pub fn header(&self, records: &[Record]) -> Option<Header> {
        let records = &records[..records.len().min(self.depth())];
        let scored = |index: usize| Header {
            index,
            score: self.score(&records[index]),
        };
        if let Some(line) = self.keys.header_row {
            let index = records.iter().position(|record| record.line == line);
            return index.map(scored);
        }

        let all: Vec<Header> = (0..records.len()).map(scored).collect();
        let filled = all.iter().filter(|row| row.score.cells > 0);
        let best = *filled.min_by_key(|row| Reverse(row.score))?;

        let mut earlier = all[..best.index].iter();
        let rival = earlier.find(|row| is_as_good(row.score, best.score));
        Some(Header {
            index: rival.unwrap_or(&best).index,
            score: best.score,
        })
    }

    fn score(&self, record: &Record) -> Score {
        let is_in_record = |name: &&&str| record.cells.iter().any(|cell| is_same(cell, name));
        Score {
            names: self.headers.iter().filter(is_in_record).count(),
            cells: record.filled(),
        }
    }
}

/// A name may recur among the data, in a row that is fuller than a header with an unnamed column.
fn is_as_good(earlier: Score, best: Score) -> bool {
    let is_full_enough = earlier.cells >= FEWEST_CELLS_OF_A_RIVAL.max(best.cells - 1);
    best.names > 0 && earlier.names == best.names && is_full_enough
}
