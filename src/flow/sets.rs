//! The kinds of data set.

use super::clock::Clock;
use super::factor::Factor;
use super::origin::Origin;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::field::outages::Alarm;
use crate::stats::field::recurrence::History;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::owners::Owners;
use crate::text::Text;

pub struct Lifetimes {
    pub rows: Vec<Observation>,
    pub units: Option<Factor>,
    pub modes: Option<Factor>,
    /// The columns that steps ask for.
    pub columns: Vec<Factor>,
    pub origin: Origin,
    /// Where one unit gives many rows.
    pub owners: Option<Owners>,
    /// Where the rows rest on a form of path that the data chose.
    pub rivals: Vec<RivalLives>,
}

impl Lifetimes {
    /// Of independent units, as they were observed.
    pub fn new(rows: Vec<Observation>, columns: Vec<Factor>, origin: Origin) -> Self {
        Self {
            rows,
            units: None,
            modes: None,
            columns,
            origin,
            owners: None,
            rivals: Vec::new(),
        }
    }

    /// How the units scatter about a model, where one unit gives many rows. `rows` are the set's
    /// own as the model takes them, and `hazard` is its cumulative hazard at a time.
    pub fn dispersion(&self, rows: &[Observation], hazard: impl Fn(f64) -> f64) -> Dispersion {
        match &self.owners {
            Some(owners) => owners.dispersion(rows, |row| hazard(rows[row].lower)),
            None => Dispersion::NONE,
        }
    }
}

/// The lives that another form of path gives the same units, in the same order.
pub struct RivalLives {
    pub rows: Vec<Observation>,
    pub shared_bend: Option<BendError>,
}

/// The error of a bend that was fitted to all units together.
pub struct BendError {
    /// The lives with the bend one standard error to either side.
    pub ends: [Vec<Observation>; 2],
    pub freedom: f64,
}

/// Each unit's items, in order of time.
pub struct ByUnit<T> {
    pub names: Vec<String>,
    /// Where each unit's items start, and where the last one's end.
    pub starts: Vec<usize>,
    pub items: Vec<T>,
    /// The columns that steps ask for, with a code for each unit.
    pub columns: Vec<Factor>,
    pub origin: Origin,
}

impl<T> ByUnit<T> {
    pub fn each(&self) -> Vec<&[T]> {
        let spans = self.starts.windows(2);
        spans.map(|ends| &self.items[ends[0]..ends[1]]).collect()
    }

    /// Every item, with the index of its unit.
    pub fn each_item(&self) -> impl Iterator<Item = (usize, &T)> {
        let spans = self.starts.windows(2).enumerate();
        spans.flat_map(|(unit, ends)| {
            self.items[ends[0]..ends[1]]
                .iter()
                .map(move |item| (unit, item))
        })
    }
}

pub struct Degradation {
    pub units: ByUnit<Reading>,
    /// What the values are, for an axis.
    pub quantity: Text,
    /// Whether they are the fraction lost of the first reading.
    pub is_fraction_lost: bool,
    /// The key of their `transform`.
    pub transform: Option<String>,
}

impl Degradation {
    /// The way from most units' first readings to the threshold.
    pub fn direction(&self, threshold: f64) -> Option<Direction> {
        let paths = self.units.each();
        let firsts = paths.iter().filter_map(|path| path.first());
        Direction::towards(threshold, firsts.map(|reading| reading.value))
    }
}

pub struct Outages {
    pub units: ByUnit<Alarm>,
    pub clock: Clock,
    /// The first and the last start in the whole log, whatever the group and the filters.
    pub span: (f64, f64),
    /// Whether the log says when its alarms ended.
    pub has_lengths: bool,
    /// Units of the file that have none of the alarms that were chosen.
    pub other_units: usize,
    /// Its value of `by`.
    pub group: Option<String>,
}

pub struct Repairs {
    pub units: Vec<History>,
    /// Of the units that have rows, which come first.
    pub names: Vec<String>,
}

/// A specimen whose one reading destroyed it. The reading lies between two ends, which are equal
/// unless it is censored.
pub struct Specimen {
    pub time: f64,
    pub lower: f64,
    pub upper: f64,
}

impl Specimen {
    pub fn is_censored(&self) -> bool {
        self.lower < self.upper
    }

    /// With the limit for a value where it is censored.
    pub fn reading(&self) -> Reading {
        Reading {
            time: self.time,
            value: if self.lower.is_finite() {
                self.lower
            } else {
                self.upper
            },
        }
    }
}

pub struct Specimens {
    pub rows: Vec<Specimen>,
    /// What the values are, for an axis.
    pub quantity: Text,
    /// Whether they are the logarithms of the readings.
    pub are_logs: bool,
    pub origin: Origin,
    /// The columns that steps ask for.
    pub columns: Vec<Factor>,
}
