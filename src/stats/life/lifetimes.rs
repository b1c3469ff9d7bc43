//! What is known about the lives of some units.

use rayon::prelude::*;

/// `count` units that failed after `lower` and by `upper`, and were watched from the age `entry`.
///
/// The two ends are equal for an exact failure, and `upper` is infinite for a survivor.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Observation {
    pub lower: f64,
    pub upper: f64,
    pub count: f64,
    pub entry: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Censoring {
    None,
    Right,
    Left,
    Interval,
}

impl Observation {
    pub fn between(lower: f64, upper: f64) -> Self {
        Self {
            lower,
            upper,
            count: 1.0,
            entry: 0.0,
        }
    }

    pub fn failure(time: f64) -> Self {
        Self::between(time, time)
    }

    pub fn survivor(time: f64) -> Self {
        Self::between(time, f64::INFINITY)
    }

    /// The same row for `count` units.
    pub fn times(self, count: f64) -> Self {
        Self { count, ..self }
    }

    /// Its entry and its two ends.
    pub fn times_seen(&self) -> [f64; 3] {
        [self.entry, self.lower, self.upper]
    }

    /// The same row on another clock. A survivor stays one.
    pub fn with_times(&self, convert: impl Fn(f64) -> f64) -> Self {
        Self {
            lower: convert(self.lower),
            upper: if self.failed() {
                convert(self.upper)
            } else {
                self.upper
            },
            entry: convert(self.entry),
            count: self.count,
        }
    }

    pub fn censoring(&self) -> Censoring {
        if self.lower == self.upper {
            Censoring::None
        } else if self.upper == f64::INFINITY {
            Censoring::Right
        } else if self.lower == 0.0 {
            Censoring::Left
        } else {
            Censoring::Interval
        }
    }

    pub fn failed(&self) -> bool {
        self.upper < f64::INFINITY
    }

    /// Whether the failure is known only to lie between two inspections.
    pub fn is_inspected(&self) -> bool {
        self.failed() && self.lower < self.upper
    }

    /// A survivor that was never watched says nothing.
    pub fn is_informative(&self) -> bool {
        self.failed() || self.lower > self.entry
    }

    /// The last time at which the unit was looked at.
    pub fn last_seen(&self) -> f64 {
        if self.failed() {
            self.upper
        } else {
            self.lower
        }
    }

    /// Times are never negative, so their bits sort as they do.
    fn sort_key(&self) -> (u64, u64, u64) {
        (
            self.lower.to_bits(),
            self.upper.to_bits(),
            self.entry.to_bits(),
        )
    }
}

/// Numbers of units, not of rows.
#[derive(Debug, Clone, Copy, Default)]
pub struct Tally {
    pub failures: f64,
    pub survivors: f64,
}

impl Tally {
    pub fn of<'a>(rows: impl IntoIterator<Item = &'a Observation>) -> Self {
        let mut tally = Self::default();
        for row in rows.into_iter().filter(|row| row.is_informative()) {
            // A product, because failures and survivors mix too freely to predict a branch.
            let failures = f64::from(row.failed()) * row.count;
            tally.failures += failures;
            tally.survivors += row.count - failures;
        }

        tally
    }

    pub fn units(self) -> f64 {
        self.failures + self.survivors
    }
}

/// The rows in ascending order, failures before survivors at the same time, with equal rows joined.
///
/// Whatever is computed from this form cannot depend on the order of the rows or on how counts
/// were written.
pub fn canonical(mut rows: Vec<Observation>) -> Vec<Observation> {
    rows.retain(Observation::is_informative);
    rows.par_sort_unstable_by_key(Observation::sort_key);
    rows.dedup_by(|next, kept| {
        let same = next.sort_key() == kept.sort_key();
        if same {
            kept.count += next.count;
        }
        same
    });

    rows
}

/// Whether every row is an exact failure or a survivor, watched from new.
pub fn is_plain(rows: &[Observation]) -> bool {
    rows.iter()
        .all(|row| !row.is_inspected() && row.entry == 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn entering(entry: f64, row: Observation) -> Observation {
        Observation { entry, ..row }
    }

    #[test]
    fn the_ends_of_a_row_tell_its_kind() {
        let kinds = [
            (Observation::failure(0.0), Censoring::None, 0.0),
            (Observation::survivor(3.0), Censoring::Right, 3.0),
            (Observation::between(0.0, 4.0), Censoring::Left, 4.0),
            (Observation::between(2.0, 4.0), Censoring::Interval, 4.0),
        ];
        for (row, censoring, last_seen) in kinds {
            assert_eq!(row.censoring(), censoring);
            assert_eq!(row.last_seen(), last_seen);
        }
    }

    #[test]
    fn a_tally_counts_the_units_that_were_watched() {
        let tally = Tally::of(&[
            Observation::failure(1.0).times(2.0),
            Observation::between(1.0, 2.0),
            Observation::survivor(3.0).times(4.0),
            Observation::survivor(0.0),
            entering(5.0, Observation::survivor(5.0)),
        ]);

        assert_eq!((tally.failures, tally.survivors), (3.0, 4.0));
        assert_eq!(Tally::of(&[]).units(), 0.0);
    }

    #[test]
    fn the_canonical_form_is_the_same_from_any_order() {
        let late = entering(1.0, Observation::failure(2.0));
        let mut rows = vec![
            Observation::survivor(2.0),
            Observation::failure(2.0).times(3.0),
            Observation::survivor(0.0),
            late,
            Observation::failure(0.5),
            Observation::failure(2.0),
        ];
        let expected = [
            Observation::failure(0.5),
            Observation::failure(2.0).times(4.0),
            late,
            Observation::survivor(2.0),
        ];

        for _ in 0..rows.len() {
            rows.rotate_left(1);
            assert_eq!(canonical(rows.clone()), expected);
        }
    }

    #[test]
    fn an_inspection_or_a_late_entry_is_not_plain() {
        assert!(is_plain(&[
            Observation::failure(1.0),
            Observation::survivor(2.0)
        ]));
        assert!(!is_plain(&[Observation::between(0.0, 1.0)]));
        assert!(!is_plain(&[entering(1.0, Observation::survivor(2.0))]));
    }
}
