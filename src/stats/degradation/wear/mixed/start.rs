//! A model of mixed paths, set up and brought near its maximum.

use super::likelihood::{Mixed, unit};
use super::spread::upper_root;
use super::unit::Rules;
use crate::stats::degradation::paths::{Limit, MOST_PARAMETERS, Template};
use crate::stats::degradation::wear::ageing::Ageing;
use crate::stats::degradation::wear::chart::{Chart, Rough, Scale};
use crate::stats::degradation::wear::model::Series;
use crate::stats::degradation::wear::no_fit::NoFit;
use crate::stats::numeric::summary::some_of;
use nalgebra::Matrix3;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The scale on which the units' parameters are normal.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Effects {
    #[default]
    Lognormal,
    Normal,
}

impl Mixed {
    /// `random` has the indices of parameters that are not fixed, and is not empty.
    pub fn new(
        template: Template,
        random: &[usize],
        effects: Effects,
        limit: Limit,
        ageing: &Ageing,
        units: &Arc<[Series]>,
    ) -> Result<Self, NoFit> {
        let form = template.form;
        let needed = 2 + ageing.slopes();
        if units.len() < needed {
            return Err(NoFit::FewUnits(needed));
        }
        if units.iter().all(|unit| unit.values.len() <= random.len()) {
            return Err(NoFit::FewReadingsEach);
        }

        let series: Vec<_> = units
            .iter()
            .map(|unit| (unit.track, &unit.values[..]))
            .collect();
        let own_levels = form.has_level() && random.contains(&0) && template.free().count() > 1;
        let rough = Rough::new(template, ageing, &series, own_levels)?;

        let mut chart = Chart::new(template, rough.span);
        for &index in random {
            let is_plain = effects == Effects::Normal || (index == 0 && form.has_level());
            let sign = rough.path.p[index].signum();
            chart.scales[index] = if is_plain {
                Scale::Plain
            } else {
                Scale::Log(sign)
            };
        }
        let is_one_way = effects == Effects::Lognormal
            && random.iter().any(|&index| index > 0 || !form.has_level());
        if is_one_way && limit.direction.sign() * rough.path.trend() <= 0.0 {
            return Err(NoFit::MovesAway);
        }

        let random_shapes: Vec<usize> = form
            .shapes()
            .filter(|index| random.contains(index))
            .collect();
        let readings: usize = units.iter().map(|unit| unit.values.len()).sum();

        let mut model = Self {
            chart,
            is_random: std::array::from_fn(|index| random.contains(&index)),
            limit,
            ageing: ageing.clone(),
            units: Arc::clone(units),
            rules: Arc::new(Rules::new(&random_shapes, units.len(), readings)),
            basis: Matrix3::zeros(),
            anchor: Vec::new(),
            noise: Matrix3::zeros(),
        };
        model.start_from(&rough);
        Ok(model)
    }

    /// From a wide guess at the spreads, a few rounds of expectation and maximisation.
    fn start_from(&mut self, rough: &Rough) {
        const ROUNDS: usize = 6;
        const ENOUGH_UNITS: usize = 80;
        const GUESS: f64 = 0.3;

        let of_path = self
            .chart
            .coordinates(&rough.path, self.ageing.reference(&rough.clock));
        for (index, coordinate) in self.chart.template.free().zip(&of_path) {
            let is_level = index == 0 && self.chart.template.form.has_level();
            let is_relative = self.chart.scales[index] == Scale::Plain && !is_level;
            if self.is_random[index] {
                self.basis[(index, index)] =
                    GUESS * if is_relative { coordinate.abs() } else { 1.0 };
            }
        }

        self.anchor = of_path;
        let identity: Vec<f64> = self
            .entries()
            .map(|(row, column)| f64::from(row == column))
            .collect();
        self.anchor.extend(identity);
        self.anchor.push((rough.scatter / rough.span).ln());
        self.anchor.extend(&rough.clock);

        let units = some_of(&self.units, ENOUGH_UNITS);
        for _ in 0..ROUNDS {
            let Some((root, error)) = self.expected_spreads(&units) else {
                break;
            };
            let place = self.place_of_error();
            self.basis *= root;
            self.anchor[place] = (error / self.chart.span).ln();
        }
    }

    /// The root of the scores' covariance and the error, as the units' modes have them.
    fn expected_spreads(&self, units: &[Series]) -> Option<(Matrix3<f64>, f64)> {
        let ages = self.ageing.ages(&self.anchor);
        let spread = self.spread(&self.anchor, ages.reference);
        let error = self.error(&self.anchor);

        let mut scatter = Matrix3::zeros();
        let (mut squares, mut readings) = (0.0, 0.0);
        for series in units {
            let unit = unit(&spread, error, &ages, series);
            let mode = unit.mode(&mut Vec::new())?;
            let unknown = mode.root * mode.root.transpose();
            let residuals = unit.residuals(&spread.path(mode.scores));

            scatter += mode.scores * mode.scores.transpose() + unknown;
            squares += residuals
                .iter()
                .map(|residual| residual * residual)
                .sum::<f64>();
            squares += MOST_PARAMETERS as f64 - unknown.trace();
            readings += residuals.len() as f64;
        }

        let root = upper_root(scatter / units.len() as f64, self.is_random)?;
        Some((root, error * (squares / readings).sqrt()))
    }
}
