//! A model of wear at the maximum of its likelihood, and draws from its posterior.

use super::ageing::{Ageing, Ages};

use super::model::{Population, Wear};
use super::no_fit::NoFit;
use crate::stats::inference::ascent::Peak;
use crate::stats::inference::maximum::Summit;
use crate::stats::inference::posterior::Posterior;
use crate::stats::inference::significance::aicc;
use crate::stats::numeric::random::Seed;
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::sync::Arc;

/// From so many units on, the posterior may pass for normal.
const MANY_UNITS: usize = 400;

/// The units that find the way for so many.
const SCOUTS: usize = 80;

const TOLERANCE: f64 = 1e-8;

#[derive(Clone)]
pub struct Fit {
    pub model: Arc<dyn Wear>,
    pub best: Vec<f64>,
    pub log_likelihood: f64,
    /// Around the maximum, where the units are many and no spread is near 0.
    frame: Option<DMatrix<f64>>,
}

impl Fit {
    pub fn of(model: &dyn Wear) -> Result<Self, NoFit> {
        let counts = model.counts();
        if counts.readings <= model.starts()[0].len() {
            return Err(NoFit::FewReadings);
        }
        if counts.units >= MANY_UNITS
            && let Some(fit) = Self::by_scouts(model)
        {
            return Ok(fit);
        }

        let peak = highest(model).ok_or(NoFit::ShapeUndetermined)?;
        require_maximum(model, &peak)?;
        Ok(Self::at(model, peak.summit))
    }

    fn at(model: &dyn Wear, summit: Summit) -> Self {
        let summit = on_folds(model, summit);
        let (model, best) = model.anchored(&summit.parameters);
        Self {
            model,
            best,
            log_likelihood: summit.log_likelihood,
            frame: None,
        }
    }

    /// A few of the units show where the maximum of all lies, and its shape.
    fn by_scouts(model: &dyn Wear) -> Option<Self> {
        /// In standard errors.
        const CLEAR_OF_ZERO: f64 = 8.0;

        let scouts = |model: &dyn Wear| model.variant(model.ageing().clone(), SCOUTS);
        let rough = highest(&*scouts(model))?;
        let (model, start) = model.anchored(&rough.summit.parameters);

        let few = scouts(&*model);
        let near = Peak::climb(|x| few.log_likelihood(x), &start, None, 1e-2);
        let frame = near.frame * (SCOUTS as f64 / model.counts().units as f64).sqrt();
        let height = |x: &[f64]| model.log_likelihood(x);
        let peak = Peak::climb(
            height,
            &near.summit.parameters,
            Some(frame),
            100.0 * TOLERANCE,
        );
        require_maximum(&*model, &peak).ok()?;

        let best = &peak.summit.parameters;
        let is_clear = |&fold: &usize| best[fold] > CLEAR_OF_ZERO * peak.frame.row(fold).norm();
        if !model.folds().iter().all(is_clear) {
            return Some(Self::at(&*model, peak.summit));
        }
        Some(Self {
            model,
            best: peak.summit.parameters,
            log_likelihood: peak.summit.log_likelihood,
            frame: Some(peak.frame),
        })
    }

    pub fn aic(&self) -> f64 {
        2.0 * (self.best.len() as f64 - self.log_likelihood)
    }

    pub fn aicc(&self) -> f64 {
        let readings = self.model.counts().readings;
        aicc(self.log_likelihood, self.best.len() as f64, readings as f64)
    }

    pub fn ages(&self) -> Ages<'_> {
        self.model.ageing().ages(&self.best)
    }

    pub fn slopes(&self) -> Vec<f64> {
        self.model.ageing().slopes_at(&self.best)
    }

    pub fn population(&self) -> Arc<dyn Population> {
        self.model.population(&self.best)
    }

    /// The same on at most `most_units`, with this ageing and `clock` for its coordinates at the
    /// start. It need not be a maximum that pins every coordinate.
    pub fn refit(&self, ageing: Ageing, clock: &[f64], most_units: usize) -> Option<Self> {
        const ROUGHLY: f64 = 1e-4;

        let own = self.best.len() - self.model.ageing().size();
        let mut start = [&self.best[..own], clock].concat();
        let model = self.model.variant(ageing, most_units);
        leave_folds(&*model, &mut start, 0.01);

        let peak = Peak::climb(|x| model.log_likelihood(x), &start, None, ROUGHLY);
        peak.converged.then_some(Self {
            model,
            best: peak.summit.parameters,
            log_likelihood: peak.summit.log_likelihood,
            frame: None,
        })
    }

    /// Whether the units are so many that no spread is near 0.
    pub fn is_clear_of_zero(&self) -> bool {
        self.frame.is_some()
    }

    /// The coordinates of the ageing.
    pub fn clock(&self) -> &[f64] {
        &self.best[self.model.ageing().places(&self.best)]
    }

    /// Of all the coordinates, with equal weights.
    pub fn draws(&self, count: usize, seed: Seed) -> Result<Vec<Vec<f64>>, NoFit> {
        let model = &*self.model;
        let log_density = |x: &[f64]| match model.log_prior(x) {
            prior if prior.is_finite() => prior + model.log_likelihood(x),
            _ => f64::NEG_INFINITY,
        };

        let around = |frame| Posterior::around(log_density, &self.best, frame);
        let normal = self.frame.clone().map(around);
        if let Some(draws) = normal.and_then(|posterior| posterior.nearly_normal(count, seed)) {
            return Ok(draws);
        }

        // Spreads are sampled in logarithms.
        let folds = model.folds();
        let unlogged = |mut x: Vec<f64>| {
            folds.iter().for_each(|&fold| x[fold] = x[fold].exp());
            x
        };
        let in_logs = |x: &[f64]| {
            let stretch: f64 = folds.iter().map(|&fold| x[fold]).sum();
            stretch + log_density(&unlogged(x.to_vec()))
        };

        let mut start = self.best.clone();
        leave_folds(model, &mut start, 0.1);
        folds
            .iter()
            .for_each(|&fold| start[fold] = start[fold].ln());

        let draws = Posterior::from(in_logs, &start).sample(count, seed);
        let draws = draws.ok_or(NoFit::Unsettled)?;
        Ok(draws.into_iter().map(unlogged).collect())
    }
}

/// A spread of 0 has no slope, so that a climb would stay there.
fn leave_folds(model: &dyn Wear, coordinates: &mut [f64], by: f64) {
    for fold in model.folds() {
        if coordinates[fold] == 0.0 {
            coordinates[fold] = by;
        }
    }
}

/// Of the climbs from all starts. One that has converged wins a tie.
fn highest(model: &dyn Wear) -> Option<Peak> {
    const TIE: f64 = 1e-3;

    let climb = |start: &Vec<f64>| Peak::climb(|x| model.log_likelihood(x), start, None, TOLERANCE);
    let peaks: Vec<Peak> = model.starts().par_iter().map(climb).collect();

    let merit = |peak: &Peak| peak.summit.log_likelihood + TIE * f64::from(peak.converged);
    let finite = peaks.into_iter().filter(|peak| merit(peak).is_finite());
    finite.max_by(|a, b| merit(a).total_cmp(&merit(b)))
}

/// With 0 for each spread that does as well there.
fn on_folds(model: &dyn Wear, mut summit: Summit) -> Summit {
    const AS_WELL: f64 = 1e-6;

    for fold in model.folds() {
        let mut parameters = summit.parameters.clone();
        parameters[fold] = 0.0;

        let log_likelihood = model.log_likelihood(&parameters);
        if log_likelihood > summit.log_likelihood - AS_WELL {
            summit = Summit {
                parameters,
                log_likelihood,
            };
        }
    }
    summit
}

/// Fails unless the peak pins the mean wear, the slopes and the scatter.
fn require_maximum(model: &dyn Wear, peak: &Peak) -> Result<(), NoFit> {
    /// A standard error of a hundred says nothing.
    const LEAST_INFORMATION: f64 = 1e-4;
    /// A scatter of this share of the readings' range is rounding in the arithmetic.
    const LEAST_SCATTER: f64 = 1e-7;

    let best = &peak.summit.parameters;
    if model
        .scatter()
        .is_some_and(|index| best[index] < LEAST_SCATTER.ln())
    {
        return Err(NoFit::NoScatter);
    }

    let clock = model.ageing().places(best);
    let pinned: Vec<usize> = (0..model.mean_size())
        .chain(model.scatter())
        .chain(clock.clone())
        .collect();
    let information = peak
        .information
        .select_rows(&pinned)
        .select_columns(&pinned);
    let Some(eigen) = information.try_symmetric_eigen(1e-14, 500) else {
        return Err(NoFit::ShapeUndetermined);
    };

    let (flattest, least) = eigen.eigenvalues.argmin();
    if peak.converged && least > LEAST_INFORMATION {
        return Ok(());
    }
    Err(match pinned[eigen.eigenvectors.column(flattest).iamax()] {
        loosest if clock.contains(&loosest) => NoFit::AccelerationUndetermined,
        loosest if Some(loosest) == model.scatter() => NoFit::ScatterUndetermined,
        _ => NoFit::ShapeUndetermined,
    })
}
