//! From the keys and the columns to the stresses of each row.

use super::keys::{StageKeys, Stress, StressKeys};
use crate::findings::Failure;
use crate::flow::Factor;
use crate::method::column;
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::numeric::summary::range;
use crate::stats::stress::{Column, Combinations, Schedule, Stage};
use crate::text::say;

/// The stresses over time at one level.
#[derive(Clone)]
pub struct Course {
    /// That of its schedule in the study.
    pub name: Option<String>,
    pub schedule: Schedule,
    /// The last time at which one of its units was seen.
    pub end: f64,
}

impl Course {
    /// The stage in which a unit failed. One that was only looked at was in the stage before.
    pub fn stage_of(&self, row: &Observation) -> usize {
        match row.censoring() {
            Censoring::None => self.schedule.stage_at(row.upper),
            _ => self.schedule.stage_before(row.last_seen()),
        }
    }
}

/// Sorts rows by their stresses.
pub struct Sorter<'a> {
    keys: &'a StressKeys,
    columns: &'a [Factor],
    schedules: Vec<(Option<&'a str>, &'a [StageKeys])>,
    /// The index of each row's schedule; 0 where there is just one, or none.
    schedule_of_row: Vec<u32>,
}

impl<'a> Sorter<'a> {
    pub fn new(keys: &'a StressKeys, columns: &'a [Factor], rows: usize) -> Result<Self, Failure> {
        let schedule_of_row = match &keys.schedule_by {
            Some(header) => {
                let names = column::named(columns, header).ok_or_else(|| no_numbers(header))?;
                let index = |label: &String| keys.schedule_named(label).unwrap_or(0) as u32;
                let of_code: Vec<u32> = names.labels.iter().map(index).collect();
                names
                    .codes
                    .iter()
                    .map(|&code| of_code[code as usize])
                    .collect()
            }
            None => vec![0; rows],
        };

        Ok(Self {
            keys,
            columns,
            schedules: keys.schedules(),
            schedule_of_row,
        })
    }

    /// A stress's value in each schedule, unless it comes from the data.
    fn stated_values(&self, stress: &Stress) -> Option<Vec<f64>> {
        let schedules = self.schedules.len();
        if let Some(test) = stress.test {
            Some(vec![test; schedules.max(1)])
        } else if !self.keys.is_scheduled(stress) {
            None
        } else if self.keys.is_changing() {
            Some((0..schedules).map(|index| index as f64).collect())
        } else {
            self.schedules
                .iter()
                .map(|(_, stages)| stages[0].value_of(stress))
                .collect()
        }
    }

    pub fn combinations(&self) -> Result<Combinations, Failure> {
        let stresses = &self.keys.stress;
        let stated: Vec<_> = stresses
            .iter()
            .map(|stress| self.stated_values(stress))
            .collect();

        let mut columns = Vec::new();
        for (stress, stated) in stresses.iter().zip(&stated) {
            let header = stress.column.as_deref().unwrap_or_default();
            columns.push(match (stated, column::named(self.columns, header)) {
                (Some(values), _) => Column {
                    codes: &self.schedule_of_row,
                    values,
                },
                (
                    None,
                    Some(Factor {
                        codes,
                        numbers: Ok(values),
                        ..
                    }),
                ) => Column { codes, values },
                (None, _) => return Err(no_numbers(header)),
            });
        }
        Ok(Combinations::of(&columns))
    }

    pub fn courses(
        &self,
        combinations: &Combinations,
        rows: &[Observation],
    ) -> Option<Vec<Course>> {
        if !self.keys.is_changing() {
            return None;
        }
        let scheduled = self
            .keys
            .stress
            .iter()
            .position(|stress| self.keys.is_scheduled(stress))?;

        let course = |(constant, rows): (&Vec<f64>, Vec<Observation>)| {
            let (name, stages) = self.schedules[constant[scheduled] as usize];
            let values = |stage: &StageKeys| {
                let each = self.keys.stress.iter().zip(constant);
                each.map(|(stress, &value)| stage.value_of(stress).unwrap_or(value))
                    .collect()
            };

            Course {
                name: name.map(str::to_owned),
                schedule: schedule_of(stages, values),
                end: rows.iter().map(Observation::last_seen).fold(0.0, f64::max),
            }
        };
        Some(
            combinations
                .values
                .iter()
                .zip(combinations.share_out(rows))
                .map(course)
                .collect(),
        )
    }

    /// The first scheduled stress that the data contradict, and in how many rows. A column may
    /// give the stress at the start, or that at the unit's last time.
    pub fn contradiction(&self, rows: &[Observation]) -> Option<(String, usize)> {
        /// Of the stress's range. A reading on a ramp is rounded, and lags.
        const SLACK: f64 = 0.05;

        let of_stress = |stress: &Stress| {
            let column = column::named(self.columns, stress.column.as_deref()?)?;
            let numbers = column
                .numbers
                .as_ref()
                .ok()
                .filter(|_| self.keys.is_scheduled(stress))?;
            let alone = |(_, stages): &(_, &[StageKeys])| {
                schedule_of(stages, |stage| Vec::from_iter(stage.value_of(stress)))
            };
            let schedules: Vec<Schedule> = self.schedules.iter().map(alone).collect();

            let stages = schedules.iter().flat_map(|schedule| &schedule.0);
            let (lowest, highest) = range(stages.map(|stage| stage.values[0]))?;
            let disagrees = |&(index, row): &(usize, &Observation)| {
                let schedule = &schedules[self.schedule_of_row[index] as usize];
                let value = numbers[column.codes[index] as usize];
                let time = row.last_seen();

                let possible = [schedule.at(0.0), schedule.before(time), schedule.at(time)];
                possible
                    .iter()
                    .all(|own| (own[0] - value).abs() > SLACK * (highest - lowest))
            };

            let count = rows.iter().enumerate().filter(disagrees).count();
            (count > 0).then(|| (column.header.clone(), count))
        };

        // A column that names the schedules holds names, whatever its header.
        let is_names = |stress: &&Stress| {
            self.keys
                .schedule_by
                .as_deref()
                .is_some_and(|header| stress.is_named(header))
        };
        self.keys
            .stress
            .iter()
            .filter(|stress| !is_names(stress))
            .find_map(of_stress)
    }
}

fn schedule_of(stages: &[StageKeys], values: impl Fn(&StageKeys) -> Vec<f64>) -> Schedule {
    let stage = |keys: &StageKeys| Stage {
        from: keys.from.0,
        values: values(keys),
        is_ramp: keys.ramp == Some(true),
    };
    Schedule(stages.iter().map(stage).collect())
}

fn no_numbers(column: &str) -> Failure {
    Failure::unsuitable(say!(stress::no_numbers, column))
}
