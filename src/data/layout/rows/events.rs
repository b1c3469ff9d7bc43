//! Columns of a log that tell its events apart, such as a part or a cause, and not its units.
//!
//! To choose by one must not take away a unit that had no such event, nor the rows that start and
//! end its observation: it was at risk all the same.

use super::totals::TOTALS;
use crate::data::keys::SourceKind;
use crate::data::layout::distinct::Distinct;
use crate::data::layout::reader::Reader;
use crate::data::layout::words::{ENDS, START};
use crate::data::sheets::table::{Descent, Table};
use foldhash::{HashMap, HashSet};

/// For each row, whether it starts or ends a repairable unit's observation.
pub fn boundaries(reader: &Reader, table: &Table) -> Vec<bool> {
    let is_repairs = reader.request.keys.kind == SourceKind::Repairs;
    let Some(&column) = reader
        .columns_for(&["status"])
        .first()
        .filter(|_| is_repairs)
    else {
        return vec![false; table.rows()];
    };

    let statuses = Distinct::of(table, column);
    let by_code: Vec<bool> = statuses
        .names()
        .map(|name| START.include(name) || ENDS.include(name))
        .collect();
    statuses
        .codes
        .iter()
        .map(|&code| by_code[code as usize])
        .collect()
}

/// Whether some unit has several values in the column, and no value has starts and ends of its own.
pub fn tells_events_apart(reader: &Reader, table: &Table, column: usize) -> bool {
    let own_roles: &[&str] = match reader.request.keys.kind {
        SourceKind::Outages => &["unit"],
        SourceKind::Repairs => &["unit", "time", "status"],
        _ => return false,
    };
    if reader.columns_for(own_roles).contains(&column) || table.descents[column] == Descent::Origin
    {
        return false;
    }

    let values = Distinct::of(table, column);
    let is_boundary = boundaries(reader, table);
    let units = unit_keys(reader, table);
    let filled =
        (0..units.len()).filter(|&row| !values.cells[values.codes[row] as usize].is_missing());
    let (at_boundaries, at_events): (Vec<usize>, Vec<usize>) =
        filled.partition(|&row| is_boundary[row]);

    let bounded: HashSet<u32> = at_boundaries.iter().map(|&row| values.codes[row]).collect();
    let mut first_values = HashMap::default();
    let differs = |&row: &usize| {
        *first_values.entry(units[row]).or_insert(values.codes[row]) != values.codes[row]
    };
    at_events
        .iter()
        .all(|&row| !bounded.contains(&values.codes[row]))
        && at_events.iter().any(differs)
}

/// For each row, a number that is the same for the rows of one unit; `None` if it names none.
fn unit_keys(reader: &Reader, table: &Table) -> Vec<Option<u64>> {
    let mut keys = vec![Some(0_u64); table.rows()];
    for column in reader.columns_for(&["unit"]) {
        let names = Distinct::of(table, column);
        let is_a_name: Vec<bool> = names
            .names()
            .map(|name| !name.is_empty() && !TOTALS.include(name))
            .collect();

        for (key, &code) in keys.iter_mut().zip(&names.codes) {
            let joined = |key: u64| {
                key.wrapping_mul(is_a_name.len() as u64)
                    .wrapping_add(code.into())
            };
            *key = key.filter(|_| is_a_name[code as usize]).map(joined);
        }
    }
    keys
}

/// How many units the file has, whatever their events.
#[derive(Default)]
pub struct Census {
    whole: usize,
    /// Where `by` divides the units.
    by_group: Option<HashMap<String, usize>>,
    /// Whether `by` divides the events.
    pub groups_events: bool,
}

impl Census {
    /// Counts nothing where no key chooses among events. `moments` is the column of their times.
    pub fn of(reader: &Reader, moments: usize) -> Self {
        let table = reader.with_all_events.as_ref().unwrap_or(&reader.table);
        let by = reader
            .request
            .keys
            .by
            .as_ref()
            .and_then(|by| table.find(by).next());
        let groups_events = by.is_some_and(|column| tells_events_apart(reader, table, column));
        if reader.with_all_events.is_none() && !groups_events {
            return Self::default();
        }

        let units = unit_keys(reader, table);
        let is_event = table.marks(moments, &|cell| cell.has_digits());
        let rows = || (0..units.len()).filter(|&row| is_event[row] && units[row].is_some());

        let by_group = |column: usize| {
            let groups = Distinct::of(table, column);
            let members: HashSet<_> = rows().map(|row| (groups.codes[row], units[row])).collect();

            let mut sizes = HashMap::default();
            for (code, _) in members {
                *sizes
                    .entry(groups.labels[code as usize].to_string())
                    .or_default() += 1;
            }
            sizes
        };
        Self {
            whole: HashSet::from_iter(rows().map(|row| units[row])).len(),
            by_group: by.filter(|_| !groups_events).map(by_group),
            groups_events,
        }
    }

    /// How many units a group lacks, if it has events of `present` ones.
    pub fn lacking(&self, group: Option<&str>, present: usize) -> usize {
        let all = match self.by_group.as_ref().zip(group) {
            Some((sizes, group)) => sizes.get(group).copied().unwrap_or(0),
            None => self.whole,
        };
        all.saturating_sub(present)
    }
}
