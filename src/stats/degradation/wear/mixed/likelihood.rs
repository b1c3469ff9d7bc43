//! The likelihood of all units' paths, and its prior.
//!
//! The coordinates are those of the median path, then an upper triangular M, then ln σ, then those
//! of the ageing. In the median path's coordinates the units have the covariance B·M·Mᵀ·Bᵀ, where B
//! is fixed so that M is near the identity. A spread of 0 or a correlation of ±1 is a 0 on M's
//! diagonal, and as smooth a point as any.

use super::paths::Paths;
use super::spread::{Spread, upper_root};
use super::unit::{Rules, Unit};
use crate::stats::degradation::paths::{Age, Limit, MOST_PARAMETERS};
use crate::stats::degradation::wear::ageing::{Ageing, Ages, Bend};
use crate::stats::degradation::wear::chart::Chart;
use crate::stats::degradation::wear::innovations::{innovations, own_score};
use crate::stats::degradation::wear::model::{
    Counts, Differences, Population, Residual, Series, Wear,
};
use crate::stats::numeric::summary::some_of;
use nalgebra::{Matrix3, Vector3};
use rayon::prelude::*;
use std::sync::Arc;

#[derive(Clone)]
pub struct Mixed {
    pub(super) chart: Chart,
    pub(super) is_random: [bool; MOST_PARAMETERS],
    pub(super) limit: Limit,
    pub(super) ageing: Ageing,
    pub(super) units: Arc<[Series]>,
    pub(super) rules: Arc<Rules>,
    /// B
    pub(super) basis: Matrix3<f64>,
    /// The coordinates at which the prior was laid, or the start until it is.
    pub(super) anchor: Vec<f64>,
    /// There, the covariance that reading errors alone give a unit's parameters, on the scale of M.
    pub(super) noise: Matrix3<f64>,
}

impl Mixed {
    pub(super) fn random(&self) -> impl Iterator<Item = usize> + Clone {
        (0..MOST_PARAMETERS).filter(|&index| self.is_random[index])
    }

    /// The places in M that are coordinates, as (row, column).
    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, usize)> {
        let above = move |column| {
            self.random()
                .filter(move |&row| row <= column)
                .map(move |row| (row, column))
        };
        self.random().flat_map(above)
    }

    pub(super) fn place_of_error(&self) -> usize {
        self.chart.size() + self.entries().count()
    }

    pub(super) fn error(&self, coordinates: &[f64]) -> f64 {
        self.chart.span * coordinates[self.place_of_error()].exp()
    }

    /// M
    pub(super) fn shape_of_spread(&self, coordinates: &[f64]) -> Matrix3<f64> {
        let mut matrix = Matrix3::zeros();
        for (entry, &value) in self.entries().zip(&coordinates[self.chart.size()..]) {
            matrix[entry] = value;
        }
        matrix
    }

    pub(super) fn spread(&self, coordinates: &[f64], reference: Age) -> Spread {
        let root = self.basis * self.shape_of_spread(coordinates);
        self.spread_with(coordinates, reference, root)
    }

    /// `root` is in the coordinates of the median path.
    pub(super) fn spread_with(
        &self,
        coordinates: &[f64],
        reference: Age,
        root: Matrix3<f64>,
    ) -> Spread {
        let mut jacobian = self.chart.jacobian(coordinates, reference);
        for index in (0..MOST_PARAMETERS).filter(|&index| !self.is_random[index]) {
            jacobian.fill_row(index, 0.0);
            jacobian.fill_column(index, 0.0);
        }

        Spread {
            form: self.chart.template.form,
            scales: self.chart.scales,
            is_random: self.is_random,
            centre: self.chart.working(&self.chart.path(coordinates, reference)),
            root: jacobian * root,
        }
    }
}

pub(super) fn unit<'a>(
    spread: &'a Spread,
    error: f64,
    ages: &'a Ages,
    series: &'a Series,
) -> Unit<'a> {
    Unit {
        spread,
        error,
        ages: ages.of(series.track),
        values: &series.values,
    }
}

impl Wear for Mixed {
    fn log_likelihood(&self, coordinates: &[f64]) -> f64 {
        /// Enough work to be worth another thread.
        const UNITS_A_JOB: usize = 64;

        let ages = self.ageing.ages(coordinates);
        let spread = self.spread(coordinates, ages.reference);
        let error = self.error(coordinates);

        // Units that were read at the same times share their shape, unless that is random.
        let is_shared = spread.random_shapes().count() == 0 && ages.tracks() < self.units.len();
        let median = spread.path(Vector3::zeros());
        let of_track = |track| {
            ages.of(track)
                .iter()
                .map(|&age| median.shape(age))
                .collect()
        };
        let shared: Option<Vec<Vec<f64>>> =
            is_shared.then(|| (0..ages.tracks()).map(of_track).collect());

        let of_job = |job: &[Series]| {
            let mut shapes = Vec::new();
            let of_unit = |series: &Series| {
                let unit = unit(&spread, error, &ages, series);
                match &shared {
                    Some(shared) => unit.log_likelihood_at(&self.rules, &shared[series.track]),
                    None => unit.log_likelihood(&self.rules, &mut shapes),
                }
            };
            job.iter().map(of_unit).sum::<f64>()
        };

        if self.units.len() <= 2 * UNITS_A_JOB {
            return of_job(&self.units);
        }
        let jobs: Vec<f64> = self.units.par_chunks(UNITS_A_JOB).map(of_job).collect();
        jobs.iter().sum()
    }

    /// That of the covariance Σ of q parameters is 1/|Σ + noise|^q. Where the noise is small it is
    /// Geisser and Cornfield's, under which bounds on any quantile of a sum of them are exact.
    fn log_prior(&self, coordinates: &[f64]) -> f64 {
        let matrix = self.shape_of_spread(coordinates);
        let of_column =
            |(place, index): (usize, usize)| (place + 1) as f64 * matrix[(index, index)].ln();
        let stretch: f64 = self.random().enumerate().map(of_column).sum();

        let of_covariance = -(self.random().count() as f64) * self.ln_determinant(coordinates);
        stretch + of_covariance + self.prior_of_mean(coordinates)
    }

    /// A forecast rests on the spread of one sum of the parameters where another is known. That has
    /// two degrees of freedom fewer than the prior above leaves it.
    fn log_prior_for_forecasts(&self, coordinates: &[f64]) -> f64 {
        if self.random().count() > 1 {
            self.ln_determinant(coordinates)
        } else {
            0.0
        }
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        vec![self.anchor.clone()]
    }

    fn folds(&self) -> Vec<usize> {
        let on_diagonal = self
            .entries()
            .enumerate()
            .filter(|(_, (row, column))| row == column);
        on_diagonal
            .map(|(place, _)| self.chart.size() + place)
            .collect()
    }

    fn mean_size(&self) -> usize {
        self.chart.size()
    }

    fn scatter(&self) -> Option<usize> {
        Some(self.place_of_error())
    }

    fn ageing(&self) -> &Ageing {
        &self.ageing
    }

    fn lacking_bend(&self) -> Bend {
        Bend::lacked_by(&self.chart.template)
    }

    fn counts(&self) -> Counts {
        let units = self.units.len();
        let readings = self.units.iter().map(|unit| unit.values.len()).sum();
        let within = |unit: &Series| unit.values.len().saturating_sub(self.random().count());

        let has_own_shapes = self
            .chart
            .template
            .form
            .shapes()
            .any(|index| self.is_random[index]);
        let shared = self.chart.size() - self.random().count();
        Counts {
            units,
            readings,
            of_speed: units,
            of_shape: if has_own_shapes {
                units
            } else {
                self.units.iter().map(within).sum()
            },
            spent: if has_own_shapes { 1 } else { shared },
        }
    }

    fn variant(&self, ageing: Ageing, most_units: usize) -> Arc<dyn Wear> {
        Arc::new(Self {
            ageing,
            units: some_of(&self.units, most_units).into(),
            ..self.clone()
        })
    }

    fn anchored(&self, summit: &[f64]) -> (Arc<dyn Wear>, Vec<f64>) {
        let root = self.basis * self.shape_of_spread(summit);
        let noise = self.noise_at(summit);
        let seen = root * root.transpose() + noise;

        let mut model = self.clone();
        model.basis = upper_root(seen, self.is_random).unwrap_or(self.basis);
        let idle = Vector3::from_fn(|index, _| f64::from(!self.is_random[index]));
        let inverse = (model.basis + Matrix3::from_diagonal(&idle))
            .try_inverse()
            .unwrap_or_default();
        model.noise = inverse * noise * inverse.transpose();

        // A column and its negative give the same covariance.
        let matrix = inverse * root;
        model.anchor = summit.to_vec();
        for (place, (row, column)) in self.entries().enumerate() {
            let sign = if matrix[(column, column)] < 0.0 {
                -1.0
            } else {
                1.0
            };
            model.anchor[self.chart.size() + place] = sign * matrix[(row, column)];
        }

        let anchor = model.anchor.clone();
        (Arc::new(model), anchor)
    }

    fn parameters(&self, coordinates: &[f64]) -> Vec<(&'static str, f64)> {
        let reference = self.ageing.reference(coordinates);
        let mut all = Chart::named(&self.chart.path(coordinates, reference));
        all.push(("reading_error", self.error(coordinates)));
        all
    }

    fn differences(&self, coordinates: &[f64]) -> Differences {
        let Spread { form, root, .. } =
            self.spread(coordinates, self.ageing.reference(coordinates));
        let spread = |index: usize| root.row(index).norm();
        let correlation = |row: usize, column: usize| match row == column {
            true => 1.0,
            false => (root.row(row).dot(&root.row(column)) / (spread(row) * spread(column)))
                .clamp(-1.0, 1.0),
        };

        let of_row = |row| {
            self.random()
                .map(|column| correlation(row, column))
                .collect()
        };
        Differences {
            spreads: self
                .random()
                .map(|index| (form.parameter_names()[index], spread(index)))
                .collect(),
            correlations: self.random().map(of_row).collect(),
        }
    }

    fn population(&self, coordinates: &[f64]) -> Arc<dyn Population> {
        let reference = self.ageing.reference(coordinates);
        let spread = self.spread(coordinates, reference);
        let rules = Arc::clone(&self.rules);
        Arc::new(Paths::new(
            spread,
            self.error(coordinates),
            self.limit,
            reference,
            rules,
        ))
    }

    fn unit_scores(&self, coordinates: &[f64]) -> Vec<(usize, f64)> {
        let ages = self.ageing.ages(coordinates);
        let spread = self.spread(coordinates, ages.reference);
        let median = spread.path(Vector3::zeros());
        let life = Some(median.life(self.limit, ages.reference)).filter(|life| life.is_normal());
        let Some(worse) = spread.steepest(life.map_or(ages.reference, Age::of)) else {
            return Vec::new();
        };

        let score = |series: &Series| {
            let mode =
                unit(&spread, self.error(coordinates), &ages, series).mode(&mut Vec::new())?;
            let unknown = mode.root.tr_mul(&worse).norm_squared();
            let own = self.limit.direction.sign() * worse.dot(&mode.scores);
            Some((series.unit, own_score(own, unknown)?))
        };
        self.units.iter().filter_map(score).collect()
    }

    fn residuals(&self, coordinates: &[f64]) -> Vec<Residual> {
        let ages = self.ageing.ages(coordinates);
        let spread = self.spread(coordinates, ages.reference);

        let mut all = Vec::new();
        for series in self.units.iter() {
            let unit = unit(&spread, self.error(coordinates), &ages, series);
            let Some(mode) = unit.mode(&mut Vec::new()) else {
                continue;
            };

            let path = spread.path(mode.scores);
            let plain = unit.residuals(&path);
            let independent = innovations(&plain, &unit.loadings(&path), mode.scores);
            all.extend((0..plain.len()).map(|reading| Residual {
                unit: series.unit,
                reading,
                size: path.at(unit.ages[reading]).abs(),
                plain: plain[reading],
                innovation: independent[reading],
            }));
        }
        all
    }
}
