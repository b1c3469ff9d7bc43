//! What the prior of mixed paths takes from the design of the test.

use super::likelihood::{Mixed, unit};
use super::spread::upper_root;
use super::unit::Unit;
use crate::stats::degradation::wear::ageing::Ages;
use crate::stats::degradation::wear::innovations::Rotations;
use crate::stats::degradation::wear::prior::log_prior;
use crate::stats::numeric::summary::some_of;
use nalgebra::{Matrix3, Vector3};

impl Mixed {
    /// The covariance that reading errors give a typical unit's own coordinates; 1 at the most.
    pub(super) fn noise_at(&self, coordinates: &[f64]) -> Matrix3<f64> {
        let ages = self.ageing.ages(coordinates);
        let spread = self.spread_with(coordinates, ages.reference, Matrix3::identity());
        let median = spread.path(Vector3::zeros());

        let mut information = Matrix3::zeros();
        for series in self.units.iter() {
            for loading in unit(&spread, self.error(coordinates), &ages, series).loadings(&median) {
                information += loading * loading.transpose();
            }
        }

        let typical = Matrix3::identity() + information / self.units.len() as f64;
        typical.try_inverse().unwrap_or_else(Matrix3::identity)
    }

    /// ln |Σ + noise|, but for a constant.
    pub(super) fn ln_determinant(&self, coordinates: &[f64]) -> f64 {
        let matrix = self.shape_of_spread(coordinates);
        let noisier = (self.error(coordinates) / self.error(&self.anchor)).powi(2);
        let seen = matrix * matrix.transpose() + self.noise * noisier;

        let of_root = |root: Matrix3<f64>| {
            self.random()
                .map(|index| 2.0 * root[(index, index)].ln())
                .sum()
        };
        upper_root(seen, self.is_random).map_or(f64::NAN, of_root)
    }

    /// The prior of the median path and the slopes, with the spreads as they are at the anchor.
    pub(super) fn prior_of_mean(&self, coordinates: &[f64]) -> f64 {
        const TRACKS: usize = 6;
        const READINGS: usize = 8;

        let tracks = self.ageing.typical_tracks(TRACKS);
        let chosen = |ages: &Ages, track: usize| some_of(ages.of(track), READINGS);
        let error = self.error(&self.anchor);
        let means = |coordinates: &[f64]| {
            let ages = self.ageing.ages(coordinates);
            let path = self.chart.path(coordinates, ages.reference);
            let all = tracks.iter().flat_map(|&track| chosen(&ages, track));
            all.map(|age| path.at(age) / error).collect()
        };

        let ages = self.ageing.ages(coordinates);
        let root = self.basis * self.shape_of_spread(&self.anchor);
        let spread = self.spread_with(coordinates, ages.reference, root);
        let median = spread.path(Vector3::zeros());
        let of_track = |&track: &usize| {
            let own = chosen(&ages, track);
            let unit = Unit {
                spread: &spread,
                error,
                ages: &own,
                values: &[],
            };
            (
                own.len(),
                Rotations::new(unit.loadings(&median).into_iter()),
            )
        };
        let rotations: Vec<_> = tracks.iter().map(of_track).collect();
        let whiten = |mut changes: &mut [f64]| {
            for (readings, rotations) in &rotations {
                rotations.apply(changes);
                changes = &mut changes[*readings..];
            }
        };

        let clock = self.ageing.places(coordinates);
        let of_mean: Vec<usize> = (0..self.chart.size()).chain(clock).collect();
        let weight = self.units.len() as f64 / tracks.len() as f64;
        log_prior(coordinates, &of_mean, means, whiten, weight)
    }
}
