//! The units of a log, before a filter or `by` chooses among its events.
//!
//! To choose by a part or a cause must not take away a unit that had no such event: it was at risk
//! all the same.

use super::boundaries::unit_keys;
use super::subject::{self, FILTER_SUBJECT};
use crate::data::keys::Subject;
use crate::data::layout::distinct::Distinct;
use crate::data::layout::reader::Reader;
use foldhash::{HashMap, HashSet};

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
    pub fn of(reader: &mut Reader, moments: usize) -> Self {
        let by = reader.request.keys.by.as_ref();
        let by = by.and_then(|header| reader.table.find(header).next());
        let groups_events = by.is_some_and(|column| tells_events_apart(reader, column));

        let table = reader.with_all_events.as_ref().unwrap_or(&reader.table);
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

fn tells_events_apart(reader: &mut Reader, column: usize) -> bool {
    let table = reader.with_all_events.as_ref().unwrap_or(&reader.table);
    let guess = subject::of_column(reader, table, column);

    if let Some(check) = guess.doubt {
        reader.check(FILTER_SUBJECT, check);
    }
    guess.subject == Subject::Event
}
