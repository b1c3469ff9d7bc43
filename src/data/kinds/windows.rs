//! The stretches in which one repairable unit was watched.

use crate::data::layout::status::Status;
use crate::stats::field::recurrence::{History, Window};

/// One row of a unit.
#[derive(Clone, Copy)]
pub struct Event {
    pub row: usize,
    pub age: f64,
    pub status: Status,
    pub count: f64,
}

impl Event {
    fn is_repair(&self) -> bool {
        self.status == Status::Failed
    }
}

/// A row that cannot stand where it does.
#[derive(Debug, PartialEq)]
pub enum Misplaced {
    RepairOutside(usize),
    /// A start while the window before it is still open.
    SecondStart(usize),
}

pub struct Watched {
    pub history: History,
    /// Whether its last window has no end but its last repair.
    pub is_unended: bool,
    /// A row that might have ended its last window, which runs on to `as_of`.
    pub passed_row: Option<usize>,
}

/// `events` are in order of age, and at one age in that of their rows. `as_of` is the age up to
/// which the unit was watched if no row ends it.
pub fn watched(events: &mut [Event], as_of: Option<f64>) -> Result<Watched, Misplaced> {
    // A window holds the repairs at its end and not those at its start, except at age 0.
    let comes_late = |event: &Event| event.is_repair() == (event.age == 0.0);
    events.sort_by(|a, b| {
        a.age
            .total_cmp(&b.age)
            .then(comes_late(a).cmp(&comes_late(b)))
    });
    let stretches: Vec<&[Event]> = events
        .chunk_by(|_, next| next.status != Status::Start)
        .collect();

    let mut found = Watched {
        history: History::default(),
        is_unended: false,
        passed_row: None,
    };
    for (index, stretch) in stretches.iter().enumerate() {
        let next = stretches.get(index + 1).map(|next| next[0]);
        found.add(stretch, next, as_of)?;
    }
    Ok(found)
}

impl Watched {
    /// `stretch` runs from a start, or from age 0, to the `next` start. Its last row that is no
    /// repair ends it, so that rows such as inspections may stand between. Only a word for an end
    /// takes the place of `as_of`.
    fn add(
        &mut self,
        stretch: &[Event],
        next: Option<Event>,
        as_of: Option<f64>,
    ) -> Result<(), Misplaced> {
        let has_start = stretch[0].status == Status::Start;
        let start = if has_start { stretch[0].age } else { 0.0 };
        let mut repairs = stretch
            .iter()
            .filter(|event| event.is_repair() && event.count > 0.0);
        let last_repair = repairs.clone().next_back();

        // A row at age 0 marks the start of observation, whatever it is called.
        let may_end = |event: &&Event| event.age > 0.0 || has_start && last_repair.is_none();
        let last_with = |status: Status| {
            stretch
                .iter()
                .filter(may_end)
                .rfind(|event| event.status == status)
        };
        let (ended, seen) = (last_with(Status::Survived), last_with(Status::Seen));

        let runs_on = as_of.is_some() && next.is_none();
        self.passed_row = seen
            .filter(|_| runs_on && ended.is_none())
            .map(|event| event.row);
        let ends = ended.into_iter().chain(seen.filter(|_| !runs_on));
        let end = match (
            ends.max_by(|a, b| a.age.total_cmp(&b.age)),
            next,
            last_repair,
        ) {
            (Some(end), ..) => end.age,
            (None, Some(next), None) if next.age == start || !has_start => return Ok(()),
            (None, Some(_), Some(repair)) if !has_start => {
                return Err(Misplaced::RepairOutside(repair.row));
            }
            (None, Some(next), _) => return Err(Misplaced::SecondStart(next.row)),
            (None, None, _) => {
                self.is_unended = as_of.is_none() && (has_start || last_repair.is_some());
                as_of
                    .or(last_repair.map(|repair| repair.age))
                    .unwrap_or(start)
                    .max(start)
            }
        };

        if let Some(late) = repairs.clone().find(|repair| repair.age > end) {
            return Err(Misplaced::RepairOutside(late.row));
        }
        self.history.windows.push(Window { start, end });
        self.history
            .repairs
            .extend(repairs.by_ref().map(|repair| (repair.age, repair.count)));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of rows such as "s0 r5 e9": a start, a repair, an inspection or an end, and its age.
    fn windows(rows: &str, as_of: Option<f64>) -> Result<Vec<(f64, f64)>, Misplaced> {
        let event = |(row, text): (usize, &str)| Event {
            row,
            age: text[1..].parse().unwrap(),
            status: match &text[..1] {
                "s" => Status::Start,
                "r" => Status::Failed,
                "i" => Status::Seen,
                _ => Status::Survived,
            },
            count: 1.0,
        };
        let mut events: Vec<Event> = rows.split(' ').enumerate().map(event).collect();

        let history = watched(&mut events, as_of)?.history;
        Ok(history
            .windows
            .iter()
            .map(|window| (window.start, window.end))
            .collect())
    }

    #[test]
    fn windows_run_from_each_start_to_its_end() {
        assert_eq!(
            windows("r1 e2 s5 r6 e9", None).unwrap(),
            [(0.0, 2.0), (5.0, 9.0)]
        );
        assert_eq!(
            windows("s0 e4 r4 s4 e6", None).unwrap(),
            [(0.0, 4.0), (4.0, 6.0)]
        );
        assert_eq!(windows("e0 r1 e2 r3 e4", None).unwrap(), [(0.0, 4.0)]);
    }

    #[test]
    fn an_open_window_ends_as_of_then_or_with_its_last_repair() {
        assert_eq!(windows("s2 r3", Some(8.0)).unwrap(), [(2.0, 8.0)]);
        assert_eq!(windows("r3 i5", Some(8.0)).unwrap(), [(0.0, 8.0)]);
        assert_eq!(windows("r3 i5", None).unwrap(), [(0.0, 5.0)]);
        assert_eq!(windows("s2 r3", None).unwrap(), [(2.0, 3.0)]);
    }

    #[test]
    fn a_repair_outside_every_window_is_named() {
        assert_eq!(windows("s2 r2 e5", None), Err(Misplaced::RepairOutside(1)));
        assert_eq!(
            windows("s0 e2 r3 s5 e6", None),
            Err(Misplaced::RepairOutside(2))
        );
        assert_eq!(
            windows("s2 r9", Some(8.0)),
            Err(Misplaced::RepairOutside(1))
        );
        assert_eq!(windows("s0 r1 s5 e6", None), Err(Misplaced::SecondStart(2)));
    }
}
