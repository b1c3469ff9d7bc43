//! Lifetimes observed under schedules of stress, and their ages on one clock.

use super::design::{Design, StressLevel};
use crate::stats::NoEstimate;
use crate::stats::life::lifetimes::{Censoring, Observation, Tally, canonical};
use crate::stats::stress::{Clock, Condition, Laws, Readings, Schedule};

/// The units that had one schedule.
#[derive(Clone)]
pub struct Cohort {
    /// In canonical order.
    pub rows: Vec<Observation>,
    /// It has a mark at every time of the rows.
    pub clock: Clock,
}

impl Cohort {
    pub fn new(laws: &Laws, schedule: &Schedule, rows: Vec<Observation>) -> Self {
        let times = rows.iter().flat_map(Observation::times_seen);
        Self {
            clock: Clock::new(laws, schedule, times),
            rows: canonical(rows),
        }
    }

    /// A row with ages in place of its times.
    fn aged(&self, row: &Observation, readings: &Readings) -> Observation {
        row.with_times(|time| readings.ages[self.clock.mark(time)])
    }

    fn exact_failures(&self) -> impl Iterator<Item = &Observation> {
        self.rows
            .iter()
            .filter(|row| row.censoring() == Censoring::None)
    }

    /// The time of a failure that cannot have happened, because the clock stood still.
    fn failure_at_rest(&self, slopes: usize) -> Option<f64> {
        let readings = self.clock.read(&vec![0.0; slopes], self.typical_offset());
        let is_at_rest = |row: &&Observation| match row.censoring() {
            Censoring::Right => false,
            Censoring::None => self.clock.condition_at(row.upper).is_at_rest(),
            Censoring::Left | Censoring::Interval => !self.aged(row, &readings).is_inspected(),
        };
        self.rows.iter().find(is_at_rest).map(|row| row.upper)
    }

    /// That of the fastest condition, against which no speed overflows.
    fn typical_offset(&self) -> f64 {
        let offsets = self.clock.conditions().map(|condition| condition.offset);
        offsets.reduce(f64::min).unwrap_or(0.0)
    }
}

#[derive(Clone)]
pub struct Programme {
    pub cohorts: Vec<Cohort>,
    /// Each slope's sign, if more stress shortens life.
    pub(super) usual_signs: Vec<f64>,
}

impl Programme {
    pub fn new(laws: &Laws, cohorts: Vec<Cohort>) -> Result<Self, NoEstimate> {
        let usual_signs: Vec<f64> = laws
            .estimated()
            .map(|(_, term)| term.law.usual_sign())
            .collect();

        let mut at_rest = cohorts
            .iter()
            .filter_map(|cohort| cohort.failure_at_rest(usual_signs.len()));
        match at_rest.next() {
            Some(time) => Err(NoEstimate::FailureAtRest(time)),
            None => Ok(Self {
                cohorts,
                usual_signs,
            }),
        }
    }

    pub fn tally(&self) -> Tally {
        Tally::of(self.cohorts.iter().flat_map(|cohort| &cohort.rows))
    }

    /// The rows as ages at the location `origin`, with a level for each cohort. No slope is left
    /// to be estimated.
    pub fn aged(&self, slopes: &[f64], origin: f64) -> Design {
        let mut levels = Vec::new();
        let mut log_speeds = 0.0;
        for cohort in &self.cohorts {
            let readings = cohort.clock.read(slopes, origin);
            for row in cohort.exact_failures() {
                log_speeds += row.count * readings.ln_speeds[cohort.clock.mark(row.upper)];
            }

            levels.push(StressLevel {
                condition: Condition {
                    regressors: Vec::new(),
                    offset: origin,
                },
                rows: cohort
                    .rows
                    .iter()
                    .map(|row| cohort.aged(row, &readings))
                    .collect(),
            });
        }
        Design::of_ages(levels, log_speeds)
    }

    /// With every condition changed.
    pub(super) fn map(&self, change: impl Fn(&Condition) -> Condition) -> Self {
        let cohort = |cohort: &Cohort| Cohort {
            rows: cohort.rows.clone(),
            clock: cohort.clock.map(&change),
        };
        Self {
            cohorts: self.cohorts.iter().map(cohort).collect(),
            usual_signs: self.usual_signs.clone(),
        }
    }

    /// Every condition under which some unit ran.
    pub(super) fn conditions(&self) -> impl Iterator<Item = &Condition> {
        self.cohorts
            .iter()
            .flat_map(|cohort| cohort.clock.conditions())
    }

    /// The condition in which each failure was seen. One that was found at an inspection has none
    /// if the test was then at rest.
    pub(super) fn conditions_at_failures(&self) -> Vec<&Condition> {
        let mut all = Vec::new();
        for cohort in &self.cohorts {
            let failures = cohort.rows.iter().filter(|row| row.failed());
            all.extend(failures.map(|row| cohort.clock.condition_at(row.upper)));
        }
        all.retain(|condition| !condition.is_at_rest());
        all
    }
}
