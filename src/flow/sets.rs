//! The kinds of data set.

use super::clock::Clock;
use super::factor::Factor;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::field::outages::Alarm;
use crate::stats::field::recurrence::History;
use crate::stats::life::lifetimes::Observation;
use crate::text::Text;

/// The data that lifetimes were taken from, which tells a score on fresh data from one on the same.
#[derive(Debug, Clone, PartialEq)]
pub struct Origin {
    pub source: String,
    pub window: (f64, f64),
}

impl Origin {
    pub fn whole(source: String) -> Self {
        Self {
            source,
            window: (f64::NEG_INFINITY, f64::INFINITY),
        }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let (from, to) = self.window;
        let (other_from, other_to) = other.window;
        self.source == other.source && from < other_to && other_from < to
    }
}

pub struct Lifetimes {
    pub rows: Vec<Observation>,
    pub units: Option<Factor>,
    pub modes: Option<Factor>,
    /// The columns that steps ask for.
    pub columns: Vec<Factor>,
    pub origin: Origin,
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
}

pub struct Degradation {
    pub units: ByUnit<Reading>,
    /// What the values are, for an axis.
    pub quantity: Text,
    /// Whether they are the fraction lost of the first reading.
    pub is_fraction_lost: bool,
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
}

/// A specimen whose one reading destroyed it. The reading lies between two ends, which are equal
/// unless it is censored.
pub struct Specimen {
    pub time: f64,
    pub lower: f64,
    pub upper: f64,
}

pub struct Specimens {
    pub rows: Vec<Specimen>,
    /// The columns that steps ask for.
    pub columns: Vec<Factor>,
}
