//! A process, set up and brought near its maximum.

use super::law::Process;
use super::likelihood::{Features, Start, Stochastic};
use super::rises::{Rises, Ties};
use crate::stats::degradation::paths::{Age, Form, Limit, Template};
use crate::stats::degradation::wear::ageing::Ageing;
use crate::stats::degradation::wear::chart::Rough;
use crate::stats::degradation::wear::model::Series;
use crate::stats::degradation::wear::no_fit::NoFit;

impl Stochastic {
    pub fn new(
        process: Process,
        features: Features,
        limit: Limit,
        start: Start,
        ageing: &Ageing,
        series: &[Series],
    ) -> Result<Self, NoFit> {
        let rises =
            |unit: &Series| Rises::new(unit.unit, unit.track, &unit.values, limit.direction);
        let units: Vec<Rises> = series
            .iter()
            .map(rises)
            .filter(|unit| !unit.sizes.is_empty())
            .collect();
        if units.is_empty() {
            return Err(NoFit::FewReadings);
        }
        if process.is_monotone() {
            refuse_turns(&units)?;
        }
        let needed = 2 + ageing.slopes();
        if features.units_differ && units.len() < needed {
            return Err(NoFit::FewUnits(needed));
        }

        let template = Template {
            form: Form::OffsetPower,
            fixed: [None, None, (!features.is_curved).then_some(1.0)],
        };
        let values: Vec<_> = series
            .iter()
            .map(|unit| (unit.track, &unit.values[..]))
            .collect();
        let rough = Rough::new(template, ageing, &values, true)?;

        let mut model = Self {
            process,
            features,
            limit,
            start,
            ageing: ageing.clone(),
            ties: Ties::of(&units),
            units: units.into(),
            span: rough.span,
            starts: Vec::new(),
            anchor: Vec::new(),
        };
        model.starts = model.starts_from(&rough);
        Ok(model)
    }

    /// By the moments of the rises. A reading error may be the lesser or the greater part of their
    /// scatter, with a summit for each.
    fn starts_from(&self, rough: &Rough) -> Vec<Vec<f64>> {
        const SPREAD: f64 = 0.2;

        let exponent = rough.path.p[2].clamp(0.15, 5.0);
        let ages = self.ageing.ages(&rough.clock);
        let scale = |age: &Age| (age.value / ages.reference.value).powf(exponent);
        let mut steps = Vec::new();
        for unit in self.units.iter() {
            let stretches = ages
                .of(unit.track)
                .windows(2)
                .map(|pair| scale(&pair[1]) - scale(&pair[0]));
            steps.extend(
                unit.sizes
                    .iter()
                    .map(|rise| rise / self.span)
                    .zip(stretches),
            );
        }

        let stretch: f64 = steps.iter().map(|(_, stretch)| stretch).sum();
        let rate = steps.iter().map(|(rise, _)| rise).sum::<f64>() / stretch;
        let squares: f64 = steps
            .iter()
            .map(|(rise, stretch)| (rise - rate * stretch).powi(2))
            .sum();
        let diffusion = (squares / stretch).sqrt();
        let error = (squares / steps.len() as f64 / 2.0).sqrt();

        let Features {
            is_curved,
            units_differ,
            has_reading_error,
        } = self.features;
        let start = |share_of_error: f64| {
            let diffusion = diffusion * (1.0 - share_of_error).sqrt();
            let mut start = vec![if self.process.is_monotone() {
                rate.ln()
            } else {
                rate
            }];
            start.extend(is_curved.then(|| exponent.ln()));
            start.push(if has_reading_error {
                diffusion
            } else {
                diffusion.ln()
            });
            start.extend(units_differ.then_some(SPREAD));
            start.extend(has_reading_error.then(|| error * share_of_error.sqrt()));
            start.extend(&rough.clock);
            start
        };
        match has_reading_error {
            true => vec![start(0.3), start(0.95)],
            false => vec![start(0.0)],
        }
    }
}

fn refuse_turns(units: &[Rises]) -> Result<(), NoFit> {
    if units.iter().all(|unit| unit.total() < 0.0) {
        return Err(NoFit::MovesAway);
    }

    let turn = |rises: &Rises| {
        Some(NoFit::TurnsBack {
            unit: rises.unit,
            reading: rises.turn()?,
        })
    };
    units.iter().find_map(turn).map_or(Ok(()), Err)
}
