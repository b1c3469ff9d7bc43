//! What is known about the lives of some units.

use rayon::prelude::*;

/// `count` units that failed after `lower` and by `upper`, and were watched from the age `entry`.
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

    pub fn times(self, count: f64) -> Self {
        Self { count, ..self }
    }

    pub fn censoring(&self) -> Censoring {
        match (self.lower, self.upper) {
            (lower, upper) if lower == upper => Censoring::None,
            (_, f64::INFINITY) => Censoring::Right,
            (0.0, _) => Censoring::Left,
            _ => Censoring::Interval,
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
}

/// Numbers of units, not of rows.
#[derive(Debug, Clone, Copy, Default)]
pub struct Tally {
    pub failures: f64,
    pub survivors: f64,
}

impl Tally {
    pub fn of<'a>(rows: impl IntoIterator<Item = &'a Observation>) -> Self {
        rows.into_iter()
            .filter(|row| row.is_informative())
            .fold(Self::default(), |sum, row| {
                let failed = f64::from(row.failed()) * row.count;
                Self {
                    failures: sum.failures + failed,
                    survivors: sum.survivors + (row.count - failed),
                }
            })
    }

    pub fn units(self) -> f64 {
        self.failures + self.survivors
    }
}

/// The rows in ascending order, failures before survivors at the same time, with equal rows joined.
///
/// Whatever is computed from this form cannot depend on the order of the rows or on how counts were written.
pub fn canonical(mut rows: Vec<Observation>) -> Vec<Observation> {
    // Times are never negative, so their bits sort as they do.
    let key = |row: &Observation| {
        (
            row.lower.to_bits(),
            row.upper.to_bits(),
            row.entry.to_bits(),
        )
    };
    rows.retain(Observation::is_informative);
    rows.par_sort_unstable_by_key(key);
    rows.dedup_by(|next, kept| {
        let same = key(next) == key(kept);
        kept.count += if same { next.count } else { 0.0 };
        same
    });
    rows
}

/// Whether every row is an exact failure or a survivor, watched from new.
pub fn is_plain(rows: &[Observation]) -> bool {
    rows.iter()
        .all(|row| !row.is_inspected() && row.entry == 0.0)
}
