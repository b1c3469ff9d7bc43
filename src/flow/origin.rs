//! The data behind a data set or a model.

use std::sync::Arc;

/// It tells a score on fresh data from one on the same, and parts that rest on one test from
/// independent ones.
#[derive(Debug, Clone, PartialEq)]
pub struct Origin {
    /// The same for all sources that take the same columns from the same bytes.
    pub table: String,
    /// The source, where its rows stand in the study itself.
    pub written_in: Option<String>,
    /// The rows of the table that are in use, in ascending order; `None` for all.
    pub rows: Option<Arc<[u32]>>,
    /// The part of a log.
    pub window: (f64, f64),
    /// The modes that count as failures; empty for all.
    pub modes: Vec<String>,
}

impl Origin {
    pub fn whole(table: String) -> Self {
        Self {
            table,
            written_in: None,
            rows: None,
            window: (f64::NEG_INFINITY, f64::INFINITY),
            modes: Vec::new(),
        }
    }

    /// Whether the two have observations in common.
    pub fn overlaps(&self, other: &Self) -> bool {
        let (from, to) = self.window;
        let (other_from, other_to) = other.window;
        let share_a_time = from < other_to && other_from < to;

        self.table == other.table && share_a_time && self.shares_a_row(other)
    }

    /// Whether estimates from the two err together. Those of distinct modes do not. Nor do two
    /// lists in a study that happen to be equal, as two tests without a failure may well be.
    pub fn is_dependent_on(&self, other: &Self) -> bool {
        let both_choose_modes = !self.modes.is_empty() && !other.modes.is_empty();
        let share_a_mode = self.modes.iter().any(|mode| other.modes.contains(mode));
        let are_distinct_modes = both_choose_modes && !share_a_mode;

        self.overlaps(other) && !are_distinct_modes && self.written_in == other.written_in
    }

    fn shares_a_row(&self, other: &Self) -> bool {
        match (&self.rows, &other.rows) {
            (Some(own), Some(theirs)) => own.iter().any(|row| theirs.binary_search(row).is_ok()),
            _ => true,
        }
    }
}
