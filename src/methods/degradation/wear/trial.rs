//! The test behind a fit: what was read when, and under which stresses.

use super::keys::WearKeys;
use crate::flow::{Factor, Specimen, Specimens};
use crate::method::prelude::*;
use crate::method::stress::Levels;
use crate::methods::degradation::span::Span;
use crate::stats::degradation::paths::{Reading, after_zero};
use crate::stats::degradation::wear::{Ageing, Batch, Exposure, NoFit, Series};
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::summary::mean_and_variance;
use std::borrow::Cow;

/// A unit, or a batch of specimens.
#[derive(Clone)]
pub struct Subject<'a> {
    /// A batch has none.
    pub name: &'a str,
    pub level: usize,
    /// Never empty. A censored specimen has its limit for a value.
    pub readings: Cow<'a, [Reading]>,
    /// Empty for a unit.
    pub specimens: Vec<&'a Specimen>,
}

impl Subject<'_> {
    /// Whether it is the batch of time 0, which had no stress.
    pub fn is_unaged(&self) -> bool {
        !self.specimens.is_empty() && self.readings[0].time == 0.0
    }
}

#[derive(Clone)]
pub struct Trial<'a> {
    pub subjects: Vec<Subject<'a>>,
    pub levels: Levels,
    /// Those from which the levels were made: each unit or aged specimen, at its last time.
    pub rows: Vec<Observation>,
    /// What the values are.
    pub quantity: &'a Text,
}

/// `kept` has the index among the `columns` of each of the `rows`.
fn levels(
    keys: &WearKeys,
    columns: &[Factor],
    kept: &[usize],
    rows: &[Observation],
) -> Result<Levels, Failure> {
    if kept.is_empty() {
        return Err(Span::holds_nothing());
    }

    let selected = |column: &Factor| column.select(kept.iter().copied());
    let columns: Vec<Factor> = columns.iter().map(selected).collect();
    let mut levels = Levels::new(&keys.stress, &columns, rows)?;
    levels.has_data = false;
    Ok(levels)
}

impl<'a> Trial<'a> {
    pub fn of_units(
        data: &'a Degradation,
        keys: &WearKeys,
        keeps_time_zero: bool,
    ) -> Result<Self, Failure> {
        let used = |path: &'a [Reading]| {
            if keeps_time_zero {
                path
            } else {
                after_zero(path)
            }
        };
        let (kept, paths) = keys.span.of_units(data.units.each().into_iter().map(used));

        let last_seen = |path: &&[Reading]| Observation::survivor(path[path.len() - 1].time);
        let rows: Vec<Observation> = paths.iter().map(last_seen).collect();
        let levels = levels(keys, &data.units.columns, &kept, &rows)?;

        let subject = |(row, &unit): (usize, &usize)| Subject {
            name: &data.units.names[unit],
            level: levels.of_row(row),
            readings: Cow::Borrowed(paths[row]),
            specimens: Vec::new(),
        };
        Ok(Self {
            subjects: kept.iter().enumerate().map(subject).collect(),
            levels,
            rows,
            quantity: &data.quantity,
        })
    }

    pub fn of_specimens(
        data: &'a Specimens,
        keys: &WearKeys,
        keeps_time_zero: bool,
    ) -> Result<Self, Failure> {
        let time = |row: usize| data.rows[row].time;
        let used = || (0..data.rows.len()).filter(|&row| keys.span.contains(time(row)));
        let aged: Vec<usize> = used().filter(|&row| time(row) > 0.0).collect();
        let rows: Vec<Observation> = aged
            .iter()
            .map(|&row| Observation::survivor(time(row)))
            .collect();
        let levels = levels(keys, &data.columns, &aged, &rows)?;

        let unaged = used().filter(|&row| time(row) == 0.0 && keeps_time_zero);
        let mut placed: Vec<(usize, &Specimen)> = unaged.map(|row| (0, &data.rows[row])).collect();
        placed.extend(
            aged.iter()
                .enumerate()
                .map(|(place, &row)| (levels.of_row(place), &data.rows[row])),
        );
        placed.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.time.total_cmp(&b.1.time)));

        let subject = |batch: &[(usize, &'a Specimen)]| Subject {
            name: "",
            level: batch[0].0,
            readings: batch
                .iter()
                .map(|(_, specimen)| specimen.reading())
                .collect(),
            specimens: batch.iter().map(|(_, specimen)| *specimen).collect(),
        };
        let batches = placed.chunk_by(|a, b| a.0 == b.0 && a.1.time == b.1.time);
        Ok(Self {
            subjects: batches.map(subject).collect(),
            levels,
            rows,
            quantity: &data.quantity,
        })
    }

    pub fn is_destructive(&self) -> bool {
        !self.subjects[0].specimens.is_empty()
    }

    pub fn readings(&self) -> impl Iterator<Item = &Reading> {
        self.subjects
            .iter()
            .flat_map(|subject| subject.readings.iter())
    }

    pub fn values_at_zero(&self) -> Vec<f64> {
        let at_zero = self.readings().filter(|reading| reading.time == 0.0);
        at_zero.map(|reading| reading.value).collect()
    }

    /// The units or specimens in all.
    pub fn units(&self) -> usize {
        let members = |subject: &Subject| subject.specimens.len().max(1);
        self.subjects.iter().map(members).sum()
    }

    pub fn exposure(&self, level: usize) -> Exposure {
        let levels = &self.levels;
        match &levels.courses {
            Some(courses) => Exposure::Scheduled(courses[level].schedule.clone()),
            None => Exposure::Steady(levels.laws.condition(&levels.constant()[level])),
        }
    }

    /// With the track of each subject.
    fn ageing(&self) -> Result<(Ageing, Vec<usize>), NoFit> {
        let exposures: Vec<Exposure> = (0..self.levels.count())
            .map(|level| self.exposure(level))
            .collect();
        let timed = |subject: &Subject| {
            let distinct = if self.is_destructive() { 1 } else { usize::MAX };
            let times = subject.readings.iter().map(|reading| reading.time);
            (subject.level, times.take(distinct).collect())
        };
        Ageing::new(
            &self.levels.laws,
            &self.levels.at_use,
            &exposures,
            self.subjects.iter().map(timed),
        )
    }

    pub fn series(&self) -> Result<(Ageing, Arc<[Series]>), NoFit> {
        let (ageing, tracks) = self.ageing()?;
        let series = |(unit, subject): (usize, &Subject)| Series {
            unit,
            track: tracks[unit],
            values: subject
                .readings
                .iter()
                .map(|reading| reading.value)
                .collect(),
        };
        Ok((
            ageing,
            self.subjects.iter().enumerate().map(series).collect(),
        ))
    }

    pub fn batches(&self) -> Result<(Ageing, Arc<[Batch]>), NoFit> {
        let (ageing, tracks) = self.ageing()?;
        let batch = |(index, subject): (usize, &Subject)| {
            let ends = subject
                .specimens
                .iter()
                .map(|specimen| (specimen.lower, specimen.upper));
            Batch::new(index, tracks[index], ends.collect())
        };
        Ok((
            ageing,
            self.subjects.iter().enumerate().map(batch).collect(),
        ))
    }
}

/// The mean of the readings at time 0, where that is plainly not 0 and large beside `size`.
pub fn start_off_zero(readings: impl Iterator<Item = Reading>, size: f64) -> Option<f64> {
    const SHARE_OF_SIZE: f64 = 0.05;
    const STANDARD_ERRORS: f64 = 5.0;

    let at_zero = readings.filter(|reading| reading.time == 0.0);
    let values: Vec<f64> = at_zero.map(|reading| reading.value).collect();
    let (mean, variance) = mean_and_variance(&values);

    let error = (variance.max(0.0) / values.len() as f64).sqrt();
    (mean.abs() > (SHARE_OF_SIZE * size.abs()).max(STANDARD_ERRORS * error)).then_some(mean)
}
