//! What a column of a log describes: its units, its events, or stretches of time.
//!
//! That decides what else goes when a filter or `by` chooses by it. The key `describes` says, and
//! otherwise the cells must.

use super::boundaries::{boundaries, unit_keys};
use crate::data::keys::{SourceKind, Subject};
use crate::data::layout::distinct::Distinct;
use crate::data::layout::reader::Reader;
use crate::data::layout::words::Words;
use crate::data::sheets::table::{Descent, Table};
use crate::findings::Check;
use crate::text::{Text, count, say};
use foldhash::{HashMap, HashSet};

/// The check for a column whose subject is in doubt.
pub const FILTER_SUBJECT: &str = "filter-subject";

const PERIODS: Words = Words("year|quarter|month|week|jahr|monat|année|mois|年|年份|月份");

const EVENTS: Words =
    Words("part|component|cause|reason|mode|fault|action|teil|bauteil|ursache|原因");

/// So many units with one value in all of several events show that it is the unit's.
const FEWEST_WITNESSES: usize = 3;

pub struct Guess {
    pub subject: Subject,
    pub doubt: Option<Check>,
}

impl Guess {
    fn certain(subject: Subject) -> Self {
        Self {
            subject,
            doubt: None,
        }
    }
}

pub fn of_column(reader: &Reader, table: &Table, column: usize) -> Guess {
    let keys = reader.request.keys;
    let header = &table.headers[column];
    let has_role = |roles: &[&str]| reader.columns_for(roles).contains(&column);

    if let Some(stated) = keys.subject_of(header) {
        return Guess::certain(stated);
    }
    let is_evident = match keys.kind {
        SourceKind::Outages if has_role(&["start", "end"]) => {
            return Guess::certain(Subject::Period);
        }
        SourceKind::Outages => has_role(&["unit"]),
        SourceKind::Repairs => has_role(&["unit", "time", "status"]),
        _ => true,
    };
    if is_evident || table.descents[column] == Descent::Origin {
        return Guess::certain(Subject::Unit);
    }

    let evidence = Evidence::of(reader, table, column);
    Guess {
        subject: evidence.subject(),
        doubt: evidence
            .doubt(reader, header)
            .map(|message| Check::warn(message).detail("column", header)),
    }
}

/// What the cells of a column show.
struct Evidence {
    /// Whether the values of events also stand on rows that start or end a unit.
    is_on_boundaries: bool,
    has_boundaries: bool,
    /// The units that have a value in several events, and those among them whose values differ.
    witnesses: usize,
    varying: usize,
}

impl Evidence {
    fn of(reader: &Reader, table: &Table, column: usize) -> Self {
        let values = Distinct::of(table, column);
        let is_boundary = boundaries(reader, table);
        let units = unit_keys(reader, table);

        let is_filled = |&row: &usize| !values.cells[values.codes[row] as usize].is_missing();
        let (at_boundaries, at_events): (Vec<usize>, Vec<usize>) = (0..units.len())
            .filter(is_filled)
            .partition(|&row| is_boundary[row]);
        let bounded: HashSet<u32> = at_boundaries.iter().map(|&row| values.codes[row]).collect();

        let mut first_values = HashMap::default();
        let mut varies: HashMap<Option<u64>, bool> = HashMap::default();
        for &row in &at_events {
            let value = values.codes[row];
            if let Some(&first) = first_values.get(&units[row]) {
                *varies.entry(units[row]).or_default() |= first != value;
            } else {
                first_values.insert(units[row], value);
            }
        }

        Self {
            is_on_boundaries: at_events
                .iter()
                .any(|&row| bounded.contains(&values.codes[row])),
            has_boundaries: is_boundary.contains(&true),
            witnesses: varies.len(),
            varying: varies.values().filter(|&&varies| varies).count(),
        }
    }

    /// A few units may have moved, or be mistyped.
    fn varies_commonly(&self) -> bool {
        self.varying > 0 && 3 * self.varying >= self.witnesses
    }

    fn subject(&self) -> Subject {
        if !self.is_on_boundaries && (self.has_boundaries || self.varies_commonly()) {
            Subject::Event
        } else {
            Subject::Unit
        }
    }

    fn doubt(&self, reader: &Reader, header: &str) -> Option<Text> {
        let keys = reader.request.keys;
        let is_repairs = keys.kind == SourceKind::Repairs;
        if PERIODS.stand_in(header) && self.varying > 0 {
            return Some(if is_repairs {
                say!(data_subjects::period_of_repairs, header)
            } else {
                say!(data_subjects::period_of_alarms, header)
            });
        }

        // Elsewhere the subject changes no number.
        let matters = is_repairs && (self.has_boundaries || keys.as_of.is_some());
        if !matters || self.is_on_boundaries || self.varies_commonly() {
            return None;
        }

        if self.has_boundaries {
            Some(say!(data_subjects::taken_for_events, header))
        } else {
            let is_unproven =
                self.varying > 0 || self.witnesses < FEWEST_WITNESSES || EVENTS.stand_in(header);
            let varying = count(self.varying);
            is_unproven.then(|| say!(data_subjects::taken_for_units, header, varying))
        }
    }
}
