//! The likelihood of all units' rises, and its prior.
//!
//! The coordinates are the rate, any ln exponent, the diffusion, any spread of ln k, any reading
//! error, and those of the ageing. Rate and diffusion are those over the reference age.

use super::law::{Law, Process};
use super::passage::Passage;
use super::rises::{Rises, Ties};
use super::unit::{Stretches, Unit};
use crate::stats::degradation::paths::{Age, Limit};
use crate::stats::degradation::wear::ageing::{Ageing, Bend};
use crate::stats::degradation::wear::innovations::own_score;
use crate::stats::degradation::wear::model::{Counts, Population, Residual, Wear};
use crate::stats::degradation::wear::prior::{log_prior, log_prior_of_spread};
use crate::stats::numeric::summary::some_of;
use rayon::prelude::*;
use std::sync::Arc;

/// What a process has beside its rate and its variance.
#[derive(Debug, Clone, Copy)]
pub struct Features {
    pub is_curved: bool,
    pub units_differ: bool,
    pub has_reading_error: bool,
}

/// A new unit's level.
#[derive(Debug, Clone, Copy)]
pub enum Start {
    At(f64),
    /// That from which the mean path leads to the units' first readings.
    TracedBack,
}

#[derive(Clone)]
pub struct Stochastic {
    pub(super) process: Process,
    pub(super) features: Features,
    pub(super) limit: Limit,
    pub(super) start: Start,
    pub(super) ageing: Ageing,
    pub(super) units: Arc<[Rises]>,
    pub ties: Ties,
    /// About how far the readings range.
    pub(super) span: f64,
    pub(super) starts: Vec<Vec<f64>>,
    /// The coordinates at which the prior was laid.
    pub(super) anchor: Vec<f64>,
}

impl Stochastic {
    fn law(&self, coordinates: &[f64], reference: Age) -> Law {
        let Features {
            is_curved,
            units_differ,
            has_reading_error,
        } = self.features;
        let mut left = coordinates.iter().copied();
        let mut next = |is_there: bool| {
            if is_there {
                left.next().unwrap_or(f64::NAN)
            } else {
                0.0
            }
        };

        let (rate, ln_exponent, diffusion) = (next(true), next(is_curved), next(true));
        let diffusion = if has_reading_error {
            diffusion
        } else {
            diffusion.exp()
        };
        Law {
            process: self.process,
            rate: self.span
                * if self.process.is_monotone() {
                    rate.exp()
                } else {
                    rate
                },
            variance: (self.span * diffusion).powi(2),
            exponent: ln_exponent.exp(),
            reference,
            spread: next(units_differ).abs(),
            error: self.span * next(has_reading_error).abs(),
        }
    }

    /// Something of each unit, in their order.
    fn map_units<T: Send>(
        &self,
        coordinates: &[f64],
        of: impl Fn(&Unit, &Rises, &Stretches) -> T + Sync,
    ) -> Vec<T> {
        /// Enough work to be worth another thread.
        const UNITS_A_JOB: usize = 64;

        let ages = self.ageing.ages(coordinates);
        let law = self.law(coordinates, ages.reference);
        let tracks: Vec<Stretches> = (0..ages.tracks())
            .map(|track| Stretches::new(&law, ages.of(track)))
            .collect();

        let of_unit = |rises: &Rises| {
            let stretches = &tracks[rises.track];
            of(
                &Unit::new(&law, stretches, rises, self.ties.resolution),
                rises,
                stretches,
            )
        };
        if self.units.len() <= 2 * UNITS_A_JOB {
            return self.units.iter().map(of_unit).collect();
        }
        self.units
            .par_iter()
            .with_min_len(UNITS_A_JOB)
            .map(of_unit)
            .collect()
    }

    /// On the rising scale.
    fn start_level(&self, law: &Law, coordinates: &[f64]) -> f64 {
        if let Start::At(level) = self.start {
            return self.limit.direction.sign() * level;
        }

        let ages = self.ageing.ages(coordinates);
        let mean_rate = law.rate * (law.spread.powi(2) / 2.0).exp();
        let traced = |unit: &Rises| unit.first - mean_rate * law.scale(ages.of(unit.track)[0]);
        self.units.iter().map(traced).sum::<f64>() / self.units.len() as f64
    }

    /// Without a reading error the scatter of the rises tells the clock even where their mean does
    /// not, so that the likelihood has no plateau.
    fn prior_of_mean(&self, coordinates: &[f64], scatter: f64) -> f64 {
        const TRACKS: usize = 6;
        const READINGS: usize = 8;

        let tracks = self.ageing.typical_tracks(TRACKS);
        let means = |coordinates: &[f64]| {
            let ages = self.ageing.ages(coordinates);
            let law = self.law(coordinates, ages.reference);
            let size = law.rate.abs() + law.variance.sqrt();

            let mut means = Vec::new();
            for own in tracks.iter().map(|&track| ages.of(track)) {
                let since_first = |age: Age| size * (law.scale(age) - law.scale(own[0])) / scatter;
                means.extend(some_of(own, READINGS).into_iter().map(since_first));
            }
            means
        };

        let clock = self.ageing.places(coordinates);
        let of_shape: Vec<usize> = (1..self.mean_size()).chain(clock).collect();
        let weight = self.units.len() as f64 / tracks.len() as f64;
        log_prior(coordinates, &of_shape, means, |_| {}, weight)
    }
}

impl Wear for Stochastic {
    fn log_likelihood(&self, coordinates: &[f64]) -> f64 {
        self.map_units(coordinates, |unit, _, _| unit.bell().ln_mean)
            .iter()
            .sum()
    }

    /// Each spread has the reference prior of one that is seen beside another.
    fn log_prior(&self, coordinates: &[f64]) -> f64 {
        let law = self.law(coordinates, Age::ZERO);
        let steps = self.ties.among as f64 / self.units.len() as f64;
        let diffusion = law.variance.sqrt();
        let of_whole_rise = diffusion.hypot(law.error);

        let mut prior = 0.0;
        if self.features.units_differ {
            let precision = (law.rate / of_whole_rise).powi(2) + steps / 2.0;
            prior += log_prior_of_spread(law.spread, precision.sqrt().recip());
        }
        if self.features.has_reading_error {
            let at_anchor = self.law(&self.anchor, Age::ZERO);
            prior += log_prior_of_spread(law.error, diffusion / (2.0 * steps).sqrt());
            prior += log_prior_of_spread(diffusion, law.error / steps.sqrt());
            prior += self.prior_of_mean(
                coordinates,
                at_anchor.variance.sqrt().hypot(at_anchor.error),
            );
        }
        prior
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        self.starts.clone()
    }

    fn folds(&self) -> Vec<usize> {
        let Features {
            units_differ,
            has_reading_error,
            ..
        } = self.features;
        let first = self.mean_size() + usize::from(!has_reading_error);
        let count = usize::from(units_differ) + 2 * usize::from(has_reading_error);
        (first..first + count).collect()
    }

    fn mean_size(&self) -> usize {
        1 + usize::from(self.features.is_curved)
    }

    fn scatter(&self) -> Option<usize> {
        (!self.features.has_reading_error).then(|| self.mean_size())
    }

    fn ageing(&self) -> &Ageing {
        &self.ageing
    }

    fn lacking_bend(&self) -> Bend {
        if self.features.is_curved {
            Bend::BoxCox
        } else {
            Bend::Power
        }
    }

    fn counts(&self) -> Counts {
        let units = self.units.len();
        let rises = self.units.iter().map(|unit| unit.sizes.len()).sum();
        Counts {
            units,
            readings: rises,
            of_speed: if self.features.units_differ {
                units
            } else {
                rises
            },
            of_shape: rises,
            spent: self.mean_size() + self.ageing.slopes(),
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
        let anchor = self.with_positive_folds(summit);
        let model = Self {
            anchor: anchor.clone(),
            ..self.clone()
        };
        (Arc::new(model), anchor)
    }

    fn parameters(&self, coordinates: &[f64]) -> Vec<(&'static str, f64)> {
        let law = self.law(coordinates, self.ageing.reference(coordinates));
        let at_age_one = law.scale(Age::of(1.0));

        let mut all = vec![
            ("rate", self.limit.direction.sign() * law.rate * at_age_one),
            ("variance", law.variance * at_age_one),
            ("exponent", law.exponent),
        ];
        all.extend(
            self.features
                .units_differ
                .then(|| ("unit_spread", law.spread / law.exponent)),
        );
        all.extend(
            self.features
                .has_reading_error
                .then_some(("reading_error", law.error)),
        );
        all
    }

    fn population(&self, coordinates: &[f64]) -> Arc<dyn Population> {
        let law = self.law(coordinates, self.ageing.reference(coordinates));
        let start = self.start_level(&law, coordinates);
        Arc::new(Passage::new(law, self.limit, self.ties.resolution, start))
    }

    fn unit_scores(&self, coordinates: &[f64]) -> Vec<(usize, f64)> {
        let score = |unit: &Unit, rises: &Rises, _: &Stretches| {
            let own = unit.bell();
            Some((rises.unit, own_score(own.centre, own.spread.powi(2))?))
        };
        self.map_units(coordinates, score)
            .into_iter()
            .flatten()
            .collect()
    }

    fn residuals(&self, coordinates: &[f64]) -> Vec<Residual> {
        let of_unit = |unit: &Unit, rises: &Rises, stretches: &Stretches| {
            let (plain, independent) = unit.residuals(unit.bell().centre);
            let mut covered = 0.0;
            let residual = |index: usize| {
                covered += stretches.sizes[index];
                Residual {
                    unit: rises.unit,
                    reading: index + 1,
                    size: covered,
                    plain: self.limit.direction.sign() * plain[index],
                    innovation: independent[index],
                }
            };
            (0..plain.len()).map(residual).collect::<Vec<_>>()
        };
        self.map_units(coordinates, of_unit).concat()
    }
}
