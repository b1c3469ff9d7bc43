//! How many units were being watched at each age.

use crate::stats::life::lifetimes::{Censoring, Observation};
use rayon::prelude::*;

/// From the age `from` on, `units` are known to be working and watched.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Watched {
    pub from: f64,
    pub units: f64,
}

/// In order of age.
fn watched(rows: &[Observation]) -> Vec<Watched> {
    let mut changes: Vec<(f64, f64)> = Vec::with_capacity(rows.len() + 1);
    let mut from_new = 0.0;
    for row in rows {
        if row.entry == 0.0 {
            from_new += row.count;
        } else {
            changes.push((row.entry.next_up(), row.count));
        }

        // Unless it failed at that very time, a unit was still working when last seen to be.
        let gone = match row.censoring() {
            Censoring::None if row.lower > row.entry => row.lower,
            _ => row.lower.max(row.entry).next_up(),
        };
        changes.push((gone, -row.count));
    }
    changes.par_sort_by(|a, b| a.0.total_cmp(&b.0));

    let mut steps = vec![Watched {
        from: 0.0,
        units: from_new,
    }];
    let mut units = from_new;
    for together in changes.chunk_by(|a, b| a.0 == b.0) {
        units += together.iter().map(|(_, change)| change).sum::<f64>();
        steps.push(Watched {
            from: together[0].0,
            units,
        });
    }
    steps
}

/// Where no unit was watched from new, the age on reaching which the curve is conditional.
///
/// Any age from the first entry to the first failure gives the same estimate. The one with most
/// units under watch gives the closest bounds.
pub fn conditional_from(rows: &[Observation]) -> Option<f64> {
    if rows.iter().any(|row| row.entry == 0.0) {
        return None;
    }

    let failed = rows.iter().filter(|row| row.failed());
    let first_failure = failed
        .map(|row| row.lower.max(row.entry).next_up())
        .fold(f64::INFINITY, f64::min);

    let early = watched(rows)
        .into_iter()
        .skip(1)
        .filter(|step| step.from <= first_failure);
    let fullest = early.reduce(|best, step| if step.units > best.units { step } else { best });
    fullest.map(|step| step.from.next_down())
}

/// The fewest units that were watched at any age from `start` to each age, where that falls.
pub fn fewest_watched(rows: &[Observation], start: f64) -> Vec<Watched> {
    let mut falling: Vec<Watched> = Vec::new();
    for step in watched(rows) {
        let counts = start == 0.0 || step.from > start;
        if counts && falling.last().is_none_or(|last| step.units < last.units) {
            falling.push(step);
        }
    }
    falling
}

#[cfg(test)]
mod tests {
    use super::*;

    fn late(entry: f64, row: Observation) -> Observation {
        Observation { entry, ..row }
    }

    #[test]
    fn later_entries_do_not_make_up_for_an_age_at_which_few_were_watched() {
        let rows = [
            Observation::failure(2.0),
            Observation::survivor(9.0).times(2.0),
            late(5.0, Observation::survivor(9.0).times(50.0)),
        ];
        let units: Vec<f64> = fewest_watched(&rows, 0.0)
            .iter()
            .map(|step| step.units)
            .collect();

        assert_eq!(units, [3.0, 2.0, 0.0]);
        assert_eq!(conditional_from(&rows), None);
    }

    #[test]
    fn a_curve_without_new_units_starts_where_most_were_watched_before_any_failed() {
        let rows = [
            late(1.0, Observation::failure(6.0)),
            late(4.0, Observation::survivor(9.0).times(7.0)),
            late(7.0, Observation::survivor(9.0).times(90.0)),
        ];
        assert_eq!(conditional_from(&rows), Some(4.0));
        assert_eq!(fewest_watched(&rows, 4.0)[0].units, 8.0);
    }
}
