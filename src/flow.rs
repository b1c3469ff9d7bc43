//! What flows along the edges of a study.

use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{Belief, Evidence, PriorFit};
use crate::stats::field::outages::Alarm;
use crate::stats::field::recurrence::History;
use crate::stats::inference::estimate::Level;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::SharedModel;
use crate::study::{Moment, Problem};
use indexmap::IndexMap;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Lifetimes,
    Degradation,
    Outages,
    Repairs,
    Prior,
    Model,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lifetimes => "lifetimes",
            Self::Degradation => "degradation",
            Self::Outages => "outages",
            Self::Repairs => "repairs",
            Self::Prior => "a Wiener prior",
            Self::Model => "a life model",
        }
    }
}

/// Whether two headers are the same, whatever their letter case and the spaces in and around them.
pub fn same_header(a: &str, b: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.split_whitespace()
            .flat_map(|word| word.chars().chain([' ']))
            .flat_map(char::to_lowercase)
    }
    letters(a).eq(letters(b))
}

/// A column with few distinct values: a code for each row, and a label for each code.
#[derive(Debug, Clone)]
pub struct Factor {
    pub header: String,
    pub codes: Vec<u32>,
    pub labels: Arc<Vec<String>>,
    /// Each label as a number, or why the column cannot serve as numbers.
    pub numbers: Result<Arc<Vec<f64>>, Problem>,
}

impl Factor {
    pub fn label(&self, row: usize) -> &str {
        &self.labels[self.codes[row] as usize]
    }

    #[must_use]
    pub fn select(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        let codes = rows.into_iter().map(|row| self.codes[row]).collect();
        Self {
            header: self.header.clone(),
            codes,
            labels: Arc::clone(&self.labels),
            numbers: self.numbers.clone(),
        }
    }

    /// A column in which every row has a label of its own.
    pub fn of_names(header: &str, names: Vec<String>) -> Self {
        let numbers = Err(Problem::new(format!("`{header}` holds names")));
        Self {
            header: header.to_owned(),
            codes: (0..names.len() as u32).collect(),
            labels: Arc::new(names),
            numbers,
        }
    }
}

/// The data that lifetimes were taken from, which tells a score on fresh data from one on the same data.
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
        self.source == other.source
            && self.window.0 < other.window.1
            && other.window.0 < self.window.1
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
        self.starts
            .windows(2)
            .map(|ends| &self.items[ends[0]..ends[1]])
            .collect()
    }
}

pub struct Degradation {
    pub units: ByUnit<Reading>,
    /// What the values are, for an axis.
    pub quantity: String,
    /// Whether they are the fraction lost of the first reading.
    pub is_fraction_lost: bool,
}

impl Degradation {
    /// The way from most units' first readings to the threshold.
    pub fn direction(&self, threshold: f64) -> Option<Direction> {
        Direction::towards(
            threshold,
            self.units
                .each()
                .iter()
                .filter_map(|path| Some(path.first()?.value)),
        )
    }
}

/// How the ticks of a log relate to the study's time.
#[derive(Debug, Clone)]
pub struct Clock {
    pub ticks_per_unit: f64,
    /// For timestamps, whose ticks are microseconds since 1970.
    pub zone: Option<jiff::tz::TimeZone>,
}

impl Clock {
    pub fn ticks(&self, duration: f64) -> f64 {
        let ticks = duration * self.ticks_per_unit;
        if self.zone.is_some() {
            ticks.round()
        } else {
            ticks
        }
    }

    pub fn locate(&self, moment: &Moment) -> Result<f64, String> {
        match (moment, &self.zone) {
            (Moment::Number(time), None) => Ok(self.ticks(*time)),
            (Moment::Number(_), Some(_)) => Err(
                "the log holds timestamps, so this must be a date such as 2024-03-30".to_owned(),
            ),
            (Moment::Date(_), None) => {
                Err("the log holds plain numbers, so this must be a number too".to_owned())
            }
            (Moment::Date(text), Some(zone)) => {
                let local = || zone.to_timestamp(text.parse()?);
                let instant = text.parse::<jiff::Timestamp>().or_else(|_| local());
                instant
                    .map(|instant| instant.as_microsecond() as f64)
                    .map_err(|_| format!("\"{text}\" is not a date"))
            }
        }
    }

    /// The date of a tick, where the log has dates.
    pub fn date(&self, ticks: f64) -> Option<String> {
        let local = self
            .zone
            .as_ref()?
            .to_datetime(jiff::Timestamp::from_microsecond(ticks as i64).ok()?);
        Some(
            local
                .strftime(if local.time() == jiff::civil::Time::midnight() {
                    "%Y-%m-%d"
                } else {
                    "%Y-%m-%d %H:%M:%S"
                })
                .to_string(),
        )
    }
}

pub struct Outages {
    pub units: ByUnit<Alarm>,
    pub clock: Clock,
    /// The first and the last start in the whole log, whatever the group.
    pub span: (f64, f64),
}

pub struct Repairs {
    pub units: Vec<History>,
}

/// A Wiener prior, on the scale on which the signal rises.
pub struct Prior {
    /// What an update starts from.
    pub belief: Belief,
    pub threshold: f64,
    pub direction: Direction,
    pub fitted: Option<(PriorFit, Evidence)>,
}

#[derive(Clone)]
pub struct Model {
    pub life: SharedModel,
    /// The confidence of `"step.lower"`.
    pub level: Level,
    pub fitted_to: Vec<Origin>,
}

/// What a source or a step hands on. A Wiener prior is a life model as well.
#[derive(Clone, Default)]
pub struct Product {
    pub lifetimes: Option<Arc<Lifetimes>>,
    pub degradation: Option<Arc<Degradation>>,
    pub outages: Option<Arc<Outages>>,
    pub repairs: Option<Arc<Repairs>>,
    pub prior: Option<Arc<Prior>>,
    pub model: Option<Model>,
}

impl Product {
    pub fn columns(&self) -> &[Factor] {
        let of_units = || {
            self.degradation
                .as_ref()
                .map(|set| &set.units.columns)
                .or(self.outages.as_ref().map(|set| &set.units.columns))
        };
        self.lifetimes
            .as_ref()
            .map(|set| &set.columns)
            .or_else(of_units)
            .map_or(&[], Vec::as_slice)
    }
}

/// One thing, or one for each value of a `by` column.
#[derive(Clone)]
pub enum Grouped<T> {
    Single(T),
    Groups {
        by: String,
        members: IndexMap<String, T>,
    },
}

impl<T> Grouped<T> {
    /// Each member with its group's name, if it has one.
    pub fn iter(&self) -> impl Iterator<Item = (Option<&str>, &T)> + Clone {
        let (single, groups) = match self {
            Self::Single(single) => (Some(single), None),
            Self::Groups { members, .. } => (None, Some(members)),
        };
        let groups = groups
            .into_iter()
            .flatten()
            .map(|(name, member)| (Some(name.as_str()), member));
        single
            .map(|single| (None, single))
            .into_iter()
            .chain(groups)
    }

    /// The member for a group. A single thing is shared by all.
    pub fn get(&self, group: Option<&str>) -> Option<&T> {
        match self {
            Self::Single(single) => Some(single),
            Self::Groups { members, .. } => members.get(group?),
        }
    }

    pub fn into_map<U>(self, mut f: impl FnMut(T) -> U) -> Grouped<U> {
        match self {
            Self::Single(single) => Grouped::Single(f(single)),
            Self::Groups { by, members } => Grouped::Groups {
                by,
                members: members
                    .into_iter()
                    .map(|(name, member)| (name, f(member)))
                    .collect(),
            },
        }
    }

    pub fn map<U>(&self, mut f: impl FnMut(&T) -> U) -> Grouped<U> {
        match self {
            Self::Single(single) => Grouped::Single(f(single)),
            Self::Groups { by, members } => Grouped::Groups {
                by: by.clone(),
                members: members
                    .iter()
                    .map(|(name, member)| (name.clone(), f(member)))
                    .collect(),
            },
        }
    }
}
