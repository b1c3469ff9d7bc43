//! What the varied fits have in common.

use crate::stats::NoEstimate;
use crate::stats::inference::fitted::{Fitted, Reading};
use crate::stats::inference::interval::Interval;
use crate::stats::inference::likelihood::Likelihood;
use crate::stats::inference::maximum::Maximum;
use crate::stats::inference::posterior::Posterior;
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::Query;
use crate::stats::life::parametric::Parametric;
use crate::stats::life::regression::design::{Design, StressLevel};
use crate::stats::life::regression::extended::{Extended, Extension, Rows};
use crate::stats::life::regression::fit::{Fit, Specification};
use crate::stats::life::regression::interface::{Calibration, InUse, Regression};
use crate::stats::numeric::random::Seed;
use crate::stats::stress::{Condition, Duty};
use std::sync::Arc;

type Bounded = Result<Arc<dyn Regression>, NoEstimate>;
type Bounding = dyn Fn(InUse, &Calibration) -> Bounded + Send + Sync;

/// What a fit adds to its plain family.
#[derive(Debug, Clone, Copy)]
pub(super) struct Addition {
    pub parameters: usize,
    pub log_likelihood: f64,
    /// Of the χ² that twice the gain follows where the plain family is true; `None` where that is
    /// no special case of the fit.
    pub freedom: Option<f64>,
}

pub struct VariedFit {
    /// The fit that it started from.
    pub plain: Fit,
    addition: Addition,
    /// At the maximum. Its bounds are not to be used.
    pub estimates: Box<dyn Regression>,
    bounding: Box<Bounding>,
}

/// A model at its maximum, with the prior under which it is sampled.
pub(super) struct Summit<M, P> {
    pub model: M,
    pub maximum: Maximum,
    /// The logarithm of its density over the model's parameters.
    pub prior: P,
    pub reading: Reading,
}

impl<E, R, P> Summit<Extended<E, R>, P>
where
    E: Extension + 'static,
    R: Rows + 'static,
    P: Fn(&Extended<E, R>, &[f64]) -> f64 + Send + Sync + 'static,
{
    pub fn beside(self, plain: Fit, addition: Addition) -> VariedFit {
        let (model, maximum) = (self.model.clone(), self.maximum.clone());
        let rows = plain.levels().iter().map(|level| level.rows.len()).sum();

        VariedFit {
            plain,
            addition,
            estimates: Box::new(Parametric {
                fitted: Fitted::at_maximum(model, maximum),
                at_use: Duty::default(),
            }),
            bounding: Box::new(move |at_use, by| self.bounded(rows, at_use, by)),
        }
    }

    fn bounded(&self, rows: usize, at_use: InUse, by: &Calibration) -> Bounded {
        let (mut model, maximum) = (self.model.clone(), self.maximum.clone());
        if by.interval != Interval::Auto {
            return Ok(Arc::new(Parametric::bounded(model, maximum, at_use, by)?));
        }

        let draws = self
            .draws(rows, by.draws, by.seed)
            .ok_or(NoEstimate::PosteriorUnsettled)?;
        model.laws = at_use.laws;
        let mut fitted = Fitted::sampled(model, maximum, draws, self.reading);
        fitted.dispersion = by.dispersion;
        Ok(Arc::new(Parametric {
            fitted,
            at_use: at_use.duty,
        }))
    }

    fn draws(&self, rows: usize, count: usize, seed: Seed) -> Option<Vec<Vec<f64>>> {
        /// From so many rows on, sampling takes long enough to look for a way round it.
        const MANY_ROWS: usize = 1000;

        let model = &self.model;
        let density = |at: &[f64]| model.log_likelihood(at) + (self.prior)(model, at);
        let mut posterior = Posterior::from(density, &self.maximum.summit.parameters);
        for summit in self.maximum.rivals() {
            posterior.look_near(&summit.parameters);
        }

        let may_be_normal = rows > MANY_ROWS && posterior.has_one_mode();
        let shortcut = may_be_normal.then(|| posterior.nearly_normal(count, seed));
        shortcut.flatten().or_else(|| posterior.sample(count, seed))
    }
}

impl VariedFit {
    pub fn log_likelihood(&self) -> f64 {
        self.plain.log_likelihood + self.addition.log_likelihood
    }

    pub fn free_parameters(&self) -> usize {
        self.plain.free_parameters() + self.addition.parameters
    }

    /// Whether the plain family would do; `None` where it is no special case of this fit.
    pub fn against_plain(&self) -> Option<Test> {
        let ratio = 2.0 * self.addition.log_likelihood;
        let freedom = self.addition.freedom?;
        Some(Test::chi_squared(TestKind::LikelihoodRatio, ratio, freedom))
    }

    pub fn model(&self, at_use: InUse, by: &Calibration) -> Bounded {
        (self.bounding)(at_use, by)
    }

    /// −ln R under a duty.
    pub fn cumulative_hazard(&self, duty: &Duty, time: f64) -> f64 {
        let reliability = self.estimates.estimate_at(duty, Query::Reliability(time));
        reliability.max(f64::MIN_POSITIVE).recip().ln()
    }

    /// A Weibull fit to the units' cumulative hazards, which are exponential if this fit is right.
    /// The tests of a plain fit then serve for this one.
    pub fn of_residuals(&self) -> Result<Fit, NoEstimate> {
        let of_level = |level: &StressLevel| {
            let duty = Duty::from(&level.condition);
            let of_row = |row: &Observation| {
                let residual = row.with_times(|time| self.cumulative_hazard(&duty, time));
                match residual.upper {
                    0.0 => Observation::failure(f64::EPSILON).times(row.count),
                    _ => residual,
                }
            };

            StressLevel {
                rows: level.rows.iter().map(of_row).collect(),
                condition: Condition {
                    offset: 0.0,
                    ..level.condition.clone()
                },
            }
        };

        let design = Design::new(self.plain.design.compact().iter().map(of_level).collect());
        Fit::new(&Arc::new(design), Specification::new(Family::Weibull, None))
    }
}
