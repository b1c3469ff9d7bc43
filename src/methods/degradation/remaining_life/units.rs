//! Each unit's forecast from its readings.

use crate::flow::{Factor, Stressor, Wearing, same_header};
use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Age, Reading};
use crate::stats::degradation::wear::{Exposure, Forecast, Populations};
use rayon::prelude::*;

pub struct Unit<'a> {
    pub name: &'a str,
    /// Never empty.
    pub readings: &'a [Reading],
    /// Its stresses so far, where its data give them.
    pub stresses: Option<Vec<f64>>,
    /// The ages in use at its readings, at the model's estimate.
    pub ages: Vec<f64>,
    /// NaN where the model rules its readings out.
    pub remaining: Estimate,
    pub answers: Vec<Answered>,
    /// The chance of readings as unlike the population.
    pub p_value: f64,
}

impl Unit<'_> {
    pub fn last(&self) -> &Reading {
        &self.readings[self.readings.len() - 1]
    }

    /// In use, at its last reading.
    pub fn age(&self) -> f64 {
        self.ages[self.ages.len() - 1]
    }

    pub fn has_forecast(&self) -> bool {
        !self.remaining.estimate.is_nan()
    }

    /// The least life that may remain. A unit without a forecast needs looking at first.
    fn urgency(&self) -> f64 {
        if self.has_forecast() {
            self.remaining.lower
        } else {
            -1.0
        }
    }
}

pub struct Fleet<'a> {
    pub data: &'a Degradation,
    pub wearing: &'a Wearing,
    pub units: Vec<Unit<'a>>,
    /// Of the most urgent unit that has one. A whole fleet's would fill the memory.
    pub most_urgent: Option<Forecast>,
}

impl Fleet<'_> {
    pub fn sort_by_urgency(&mut self) {
        self.units
            .sort_by(|a, b| a.urgency().total_cmp(&b.urgency()));
    }
}

pub struct Follower<'a> {
    pub wearing: &'a Wearing,
    pub populations: Populations,
    pub questions: Vec<Query>,
    pub cx: &'a Context<'a>,
}

impl<'a> Follower<'a> {
    pub fn fleet(&self, data: &'a Degradation) -> Result<Fleet<'a>, Failure> {
        let columns = self.stress_columns(data)?;
        let paths = data.units.each();
        let unit = |index: usize| {
            let stresses = columns
                .as_ref()
                .map(|columns| columns.iter().map(|column| column[index]).collect());
            self.unit(data, &data.units.names[index], paths[index], stresses)
        };
        let units: Vec<Unit> = (0..paths.len()).into_par_iter().map(unit).collect();

        let forecast = units.iter().filter(|unit| unit.has_forecast());
        let Some(urgent) = forecast.min_by(|a, b| a.urgency().total_cmp(&b.urgency())) else {
            return Err(Failure::unsuitable(say!(remaining_life::all_ruled_out)));
        };
        Ok(Fleet {
            data,
            wearing: self.wearing,
            most_urgent: self.forecast(data, urgent),
            units,
        })
    }

    /// Each stress's value for each unit; `None` where the data have none of them, and the units
    /// were in use.
    fn stress_columns(&self, data: &Degradation) -> Result<Option<Vec<Vec<f64>>>, Failure> {
        let service = &self.wearing.service;
        let column = |stressor: &Stressor| {
            let is_its = |column: &&Factor| {
                stressor
                    .name
                    .as_ref()
                    .is_some_and(|name| same_header(name, &column.header))
            };
            data.units.columns.iter().find(is_its)
        };
        if !service
            .stressors
            .iter()
            .any(|stressor| column(stressor).is_some())
        {
            return Ok(None);
        }

        let values = |(stress, stressor): (usize, &Stressor)| {
            let unusable = || {
                Failure::unsuitable(say!(
                    remaining_life::unusable_stress,
                    column = stressor.key()
                ))
            };
            let values = match (column(stressor), &service.phases[..]) {
                (Some(column), _) => column.values().ok_or_else(unusable)?,
                (None, [only]) => {
                    vec![only.values.as_ref().ok_or_else(unusable)?[stress]; data.units.names.len()]
                }
                (None, _) => return Err(unusable()),
            };
            values
                .iter()
                .all(|&value| stressor.term.allows(value))
                .then_some(values)
                .ok_or_else(unusable)
        };
        service
            .stressors
            .iter()
            .enumerate()
            .map(values)
            .collect::<Result<_, _>>()
            .map(Some)
    }

    fn unit(
        &self,
        data: &Degradation,
        name: &'a str,
        path: &'a [Reading],
        stresses: Option<Vec<f64>>,
    ) -> Unit<'a> {
        let early = path.partition_point(|reading| reading.time < self.wearing.from);
        let mut unit = Unit {
            name,
            readings: &path[early.min(path.len() - 1)..],
            stresses,
            ages: Vec::new(),
            remaining: Estimate::NONE,
            answers: Vec::new(),
            p_value: f64::NAN,
        };

        let slopes = self.wearing.samples[0].fit.slopes();
        let ages = self.ages(&unit)(&slopes);
        unit.ages = ages.into_iter().map(|age| age.value).collect();

        if let Some(forecast) = self.forecast(data, &unit) {
            unit.remaining = forecast.prediction(self.cx.level());
            unit.answers = answers::ask(&*forecast.lives, &self.questions, self.cx.level());
            unit.p_value = forecast.p_value;
        }
        unit
    }

    /// A unit's ages in use, as a function of the slopes.
    fn ages(&self, unit: &Unit) -> impl Fn(&[f64]) -> Vec<Age> + Sync + use<> {
        let service = &self.wearing.service;
        let laws = service.laws();
        let times: Vec<f64> = unit.readings.iter().map(|reading| reading.time).collect();
        let stressed = unit.stresses.as_ref().map(|values| {
            Exposure::Steady(laws.condition(values)).ages_at(&laws, &service.duty(), &times)
        });

        move |slopes| match &stressed {
            Some(ages) => ages(slopes),
            None => times.iter().copied().map(Age::of).collect(),
        }
    }

    fn forecast(&self, data: &Degradation, unit: &Unit) -> Option<Forecast> {
        let Wearing {
            limit,
            origin,
            names,
            ..
        } = self.wearing;
        if limit.is_reached_by(unit.last()) {
            return Some(self.populations.ended(unit.last().value));
        }

        let is_known =
            origin.overlaps(&data.units.origin) && names.iter().any(|name| name == unit.name);
        let values: Vec<f64> = unit.readings.iter().map(|reading| reading.value).collect();
        self.populations
            .forecast(self.ages(unit), &values, is_known, self.cx.seed)
    }
}
