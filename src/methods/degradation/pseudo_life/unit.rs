//! One unit's path, and the life that it gives.

use crate::method::prelude::*;
use crate::stats::degradation::paths::{Crossing, Form, Limit, PathFit, Reading, Template};
use crate::stats::life::lifetimes::Observation;
use rayon::prelude::*;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Censoring {
    /// The path crosses the threshold.
    None,
    /// It never does, and the life is the last reading's time.
    Right,
    /// The unit had failed by the time given as its life.
    Left,
}

/// A unit's fitted path and its life.
#[derive(Serialize, JsonSchema)]
pub struct UnitLife {
    pub parameters: Parameters,
    pub life: Estimate,
    pub censoring: Censoring,
    pub r2: f64,
}

impl UnitLife {
    pub fn observation(&self) -> Observation {
        let time = self.life.estimate;
        match self.censoring {
            Censoring::None => Observation::failure(time),
            Censoring::Right => Observation::survivor(time),
            Censoring::Left => Observation::between(0.0, time),
        }
    }

    /// Where its path crosses the threshold.
    pub fn crossing(&self) -> Option<f64> {
        (self.censoring == Censoring::None).then_some(self.life.estimate)
    }
}

pub struct Unit<'a> {
    /// Never empty.
    pub readings: &'a [Reading],
    pub fit: Option<PathFit>,
}

impl<'a> Unit<'a> {
    pub fn new(template: impl Into<Template>, readings: &'a [Reading]) -> Self {
        Self {
            readings,
            fit: PathFit::new(template, readings),
        }
    }

    pub fn last(&self) -> &Reading {
        &self.readings[self.readings.len() - 1]
    }

    /// `reach` is the number of standard errors to a bound.
    pub fn life(&self, form: Form, limit: Limit, reach: f64) -> UnitLife {
        let (life, censoring) = self.time_to(limit, reach);
        UnitLife {
            parameters: self.parameters(form, reach),
            life,
            censoring,
            r2: self.fit.as_ref().map_or(f64::NAN, |fit| fit.r2),
        }
    }

    fn time_to(&self, limit: Limit, reach: f64) -> (Estimate, Censoring) {
        let last = self.last().time;
        let after_start = self.readings.iter().find(|reading| reading.time > 0.0);
        let first = after_start.map_or(last, |reading| reading.time);

        // Without a path, the readings themselves still say whether the unit had failed.
        let Some(fit) = &self.fit else {
            return match self
                .readings
                .iter()
                .find(|reading| limit.is_reached_by(reading))
            {
                Some(reading) => (Estimate::bare(reading.time.max(first)), Censoring::Left),
                None => (Estimate::bare(last), Censoring::Right),
            };
        };

        match fit.crossing(limit.threshold, limit.direction, first) {
            Crossing::At(time) => (fit.life(time, reach), Censoring::None),
            Crossing::Already => (Estimate::bare(first), Censoring::Left),
            Crossing::Never => (Estimate::bare(last), Censoring::Right),
        }
    }

    fn parameters(&self, form: Form, reach: f64) -> Parameters {
        let names = form.parameter_names().iter().copied();
        let Some(fit) = &self.fit else {
            return Parameters::plain(names.map(|name| (name, Estimate::NONE)));
        };
        let fitted = |(index, name): (usize, &str)| {
            let (value, error) = fit.parameter(index, reach);
            Parameter::new(name, value, error)
        };

        if fit.path.form == form {
            return Parameters(names.enumerate().map(fitted).collect());
        }

        // A saturating path that does not bend is the line that it tends to.
        Parameters(vec![
            Parameter::new("limit", Estimate::NONE, f64::NAN),
            Parameter::new("rate", Estimate::bare(0.0), f64::NAN),
            fitted((0, "slope")),
        ])
    }
}

pub fn lives(units: &[Unit], form: Form, limit: Limit, level: Level) -> Vec<UnitLife> {
    // A quantile of Student's t costs more than a fit, and most units share their freedom.
    let mut reaches = BTreeMap::new();
    for fit in units.iter().filter_map(|unit| unit.fit.as_ref()) {
        let reach = reaches.entry(fit.freedom);
        reach.or_insert_with(|| PathFit::reach(fit.freedom, level));
    }

    let life = |unit: &Unit| {
        let reach = unit
            .fit
            .as_ref()
            .map_or(f64::NAN, |fit| reaches[&fit.freedom]);
        unit.life(form, limit, reach)
    };
    units.par_iter().map(life).collect()
}
