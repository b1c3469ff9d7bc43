//! The likelihood of all batches, and its prior.
//!
//! The coordinates are those of the mean path, ln σ, any spread of the batches, and those of the
//! ageing.

use super::batch::{Batch, against_batch_means};
use super::strengths::{Criterion, Strengths};
use crate::stats::degradation::paths::Template;
use crate::stats::degradation::wear::ageing::{Ageing, Bend};
use crate::stats::degradation::wear::chart::{Chart, Rough};
use crate::stats::degradation::wear::innovations::innovations;
use crate::stats::degradation::wear::model::{Counts, Population, Residual, Wear};
use crate::stats::degradation::wear::no_fit::NoFit;
use crate::stats::degradation::wear::prior::{log_prior, log_prior_of_spread};
use crate::stats::inference::significance::Tested;
use crate::stats::numeric::summary::some_of;
use nalgebra::Vector3;
use std::sync::Arc;

#[derive(Clone)]
pub struct Destructive {
    chart: Chart,
    criterion: Criterion,
    batches_differ: bool,
    ageing: Ageing,
    batches: Arc<[Batch]>,
    /// The coordinates at which the prior was laid, or the start until it is.
    anchor: Vec<f64>,
}

impl Destructive {
    pub fn new(
        template: Template,
        criterion: Criterion,
        batches_differ: bool,
        ageing: &Ageing,
        batches: &Arc<[Batch]>,
    ) -> Result<Self, NoFit> {
        let coefficients = template.free().count() + ageing.slopes();
        if batches.len() < coefficients || batches.iter().all(|batch| batch.exact == 0.0) {
            return Err(NoFit::FewReadings);
        }
        if batches_differ && batches.len() <= coefficients {
            return Err(NoFit::FewUnits(coefficients + 1));
        }
        if batches_differ && batches.iter().all(|batch| batch.readings.len() == 1) {
            return Err(NoFit::FewReadingsEach);
        }

        let mut specimens = Vec::new();
        for batch in batches.iter() {
            specimens.extend(batch.values().map(|value| (batch.track, [value])));
        }
        let series: Vec<_> = specimens
            .iter()
            .map(|(track, value)| (*track, &value[..]))
            .collect();
        let rough = Rough::new(template, ageing, &series, false)?;

        let chart = Chart::new(template, rough.span);
        let scatter = rough.scatter / rough.span;
        let mut anchor = chart.coordinates(&rough.path, ageing.reference(&rough.clock));
        anchor.push(scatter.ln());
        anchor.extend(batches_differ.then_some(scatter / 2.0));
        anchor.extend(&rough.clock);

        Ok(Self {
            chart,
            criterion,
            batches_differ,
            ageing: ageing.clone(),
            batches: Arc::clone(batches),
            anchor,
        })
    }

    /// Of the specimens in a batch, and of the batches.
    fn spreads(&self, coordinates: &[f64]) -> (f64, f64) {
        let own = &coordinates[self.chart.size()..];
        let of_batches = if self.batches_differ {
            own[1].abs()
        } else {
            0.0
        };
        (self.chart.span * own[0].exp(), self.chart.span * of_batches)
    }

    /// The mean path's value for each batch.
    fn means(&self, coordinates: &[f64]) -> Vec<f64> {
        let ages = self.ageing.ages(coordinates);
        let path = self.chart.path(coordinates, ages.reference);
        self.batches
            .iter()
            .map(|batch| path.at(ages.of(batch.track)[0]))
            .collect()
    }

    /// Tests the fit at these coordinates, which has no batch effect, against the batch means.
    pub fn lack_of_fit(&self, coordinates: &[f64]) -> Tested {
        let (sigma, _) = self.spreads(coordinates);
        let coefficients = self.chart.size() + self.ageing.size();
        against_batch_means(
            &self.batches,
            self.log_likelihood(coordinates),
            sigma,
            coefficients,
        )
    }
}

impl Wear for Destructive {
    fn log_likelihood(&self, coordinates: &[f64]) -> f64 {
        let (sigma, spread) = self.spreads(coordinates);
        let each = self.batches.iter().zip(self.means(coordinates));
        each.map(|(batch, mean)| batch.bell(mean, sigma, spread).ln_mean)
            .sum()
    }

    fn log_prior(&self, coordinates: &[f64]) -> f64 {
        let (sigma, spread) = self.spreads(&self.anchor);
        let means = |coordinates: &[f64]| {
            let error = |batch: &Batch| spread.hypot(sigma / (batch.readings.len() as f64).sqrt());
            let each = self.batches.iter().zip(self.means(coordinates));
            each.map(|(batch, mean)| mean / error(batch)).collect()
        };
        let clock = self.ageing.places(coordinates);
        let of_mean: Vec<usize> = (0..self.chart.size()).chain(clock).collect();
        let prior = log_prior(coordinates, &of_mean, means, |_| {}, 1.0);
        if !self.batches_differ {
            return prior;
        }

        let Counts {
            units, readings, ..
        } = self.counts();
        let (sigma, spread) = self.spreads(coordinates);
        prior + log_prior_of_spread(spread, sigma * (units as f64 / readings as f64).sqrt())
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        vec![self.anchor.clone()]
    }

    fn folds(&self) -> Vec<usize> {
        Vec::from_iter(self.batches_differ.then(|| self.chart.size() + 1))
    }

    fn mean_size(&self) -> usize {
        self.chart.size()
    }

    fn scatter(&self) -> Option<usize> {
        Some(self.chart.size())
    }

    fn ageing(&self) -> &Ageing {
        &self.ageing
    }

    fn lacking_bend(&self) -> Bend {
        Bend::lacked_by(&self.chart.template)
    }

    fn counts(&self) -> Counts {
        let readings = self.batches.iter().map(|batch| batch.readings.len()).sum();
        let independent = if self.batches_differ {
            self.batches.len()
        } else {
            readings
        };
        Counts {
            units: self.batches.len(),
            readings,
            of_speed: independent.saturating_sub(self.chart.size().saturating_sub(1)),
            of_shape: independent,
            spent: self.chart.size() + self.ageing.size(),
        }
    }

    fn variant(&self, ageing: Ageing, most_units: usize) -> Arc<dyn Wear> {
        Arc::new(Self {
            ageing,
            batches: some_of(&self.batches, most_units).into(),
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
        let reference = self.ageing.reference(coordinates);
        let (sigma, spread) = self.spreads(coordinates);

        let mut all = Chart::named(&self.chart.path(coordinates, reference));
        all.push(("sigma", sigma));
        all.extend(self.batches_differ.then_some(("batch_spread", spread)));
        all
    }

    fn population(&self, coordinates: &[f64]) -> Arc<dyn Population> {
        let reference = self.ageing.reference(coordinates);
        let path = self.chart.path(coordinates, reference);
        let (sigma, spread) = self.spreads(coordinates);

        Arc::new(Strengths {
            path,
            spread: sigma.hypot(spread),
            limit: self.criterion.limit(&path),
            reference,
        })
    }

    /// A censored reading has none.
    fn residuals(&self, coordinates: &[f64]) -> Vec<Residual> {
        let (sigma, spread) = self.spreads(coordinates);

        let mut all = Vec::new();
        for (batch, mean) in self.batches.iter().zip(self.means(coordinates)) {
            let is_exact =
                |&reading: &usize| batch.readings[reading].0 == batch.readings[reading].1;
            let exact: Vec<usize> = (0..batch.readings.len()).filter(is_exact).collect();
            let off_path: Vec<f64> = exact
                .iter()
                .map(|&reading| (batch.readings[reading].0 - mean) / sigma)
                .collect();
            let loadings = vec![Vector3::x() * (spread / sigma); exact.len()];
            let independent = innovations(&off_path, &loadings, Vector3::zeros());

            all.extend(exact.iter().enumerate().map(|(place, &reading)| Residual {
                unit: batch.index,
                reading,
                size: mean,
                plain: off_path[place] * sigma / sigma.hypot(spread),
                innovation: independent[place],
            }));
        }
        all
    }
}
