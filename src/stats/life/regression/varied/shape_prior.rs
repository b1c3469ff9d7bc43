//! A Weibull fit under what is known of its shape: ln shape is normal, and the coefficients are
//! flat.

use super::fit::{Addition, Summit, VariedFit};
use crate::stats::NoEstimate;
use crate::stats::inference::bootstrap::Reweigh;
use crate::stats::inference::fitted::Reading;
use crate::stats::inference::likelihood::Share;
use crate::stats::inference::maximum::Maximum;
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::life::censored::LogTails;
use crate::stats::life::family::Family;
use crate::stats::life::regression::design::Design;
use crate::stats::life::regression::extended::{Extended, Rows, Start};
use crate::stats::life::regression::fit::{Fit, Specification};
use crate::stats::life::regression::frame::{Frame, Point};
use crate::stats::life::regression::member::Member;
use crate::stats::life::regression::sample::Traced;
use crate::stats::life::regression::solver::{self, Search};
use crate::stats::numeric::minimise::golden_section;
use crate::stats::numeric::special::normal_quantile;
use std::sync::Arc;

/// Of ln shape.
#[derive(Debug, Clone, Copy)]
pub struct ShapePrior {
    pub mean: f64,
    pub deviation: f64,
}

impl ShapePrior {
    /// The share of the prior that lies within its stated range.
    pub const MASS: f64 = 0.99;

    pub fn between(least: f64, most: f64) -> Self {
        let reach = normal_quantile((1.0 + Self::MASS) / 2.0);
        Self {
            mean: (least * most).ln() / 2.0,
            deviation: (most / least).ln() / (2.0 * reach),
        }
    }

    /// It is 0 at its peak.
    pub fn log_density(self, ln_shape: f64) -> f64 {
        -((ln_shape - self.mean) / self.deviation).powi(2) / 2.0
    }
}

/// Rows whose likelihood has the prior in it, and so has a maximum even with one failure.
#[derive(Clone)]
struct Informed {
    rows: Traced,
    prior: ShapePrior,
    /// Of the frame.
    scale: f64,
}

impl Reweigh for Informed {
    fn reweigh(&self, copy: &mut Self, weigh: impl FnMut(f64) -> f64) {
        self.rows.reweigh(&mut copy.rows, weigh);
    }
}

impl Rows for Informed {
    fn log_likelihood<L: LogTails>(&self, point: &Point, lives: impl Fn(f64) -> L) -> f64 {
        let ln_shape = -(point.sigma() * self.scale).ln();
        self.rows.log_likelihood(point, lives) + self.prior.log_density(ln_shape)
    }

    fn by_unit<L: LogTails>(
        &self,
        frame: &Frame,
        point: &Point,
        lives: impl Fn(f64) -> L,
    ) -> Vec<Share> {
        self.rows.by_unit(frame, point, lives)
    }

    fn units(&self) -> f64 {
        self.rows.units()
    }
}

impl VariedFit {
    /// Its plain fit has the shape at which the posterior is highest.
    pub fn with_prior(design: &Arc<Design>, prior: ShapePrior) -> Result<Self, NoEstimate> {
        let at_shape = |ln_shape: f64| {
            // At exactly 1 a fit would take failures at time 0, which no other shape can.
            let shape = if ln_shape == 0.0 {
                1f64.next_up()
            } else {
                ln_shape.exp()
            };
            Fit::new(design, Specification::new(Family::Weibull, Some(shape)))
        };
        let at_prior = at_shape(prior.mean)?;
        let plain = at_shape(ShapeEvidence::new(&at_prior, prior).mode())?;

        let rows = Informed {
            rows: plain.traced_sample(),
            prior,
            scale: plain.frame.scale,
        };
        let start = Start {
            point: plain.point,
            own: Vec::new(),
        };
        let free = Specification::new(Family::Weibull, None);
        let model = Extended::<Member, _>::new(rows, plain.frame.clone(), free, vec![start]);

        let addition = Addition {
            parameters: 1,
            log_likelihood: 0.0,
            freedom: None,
        };
        let summit = Summit {
            maximum: Maximum::of(&model).map_err(|_| NoEstimate::PosteriorUnsettled)?,
            model,
            prior: |_: &_, _: &[f64]| 0.0,
            reading: Reading::Credible,
        };
        Ok(summit.beside(plain, addition))
    }
}

/// What the data say of ln shape, beside the prior.
pub struct ShapeEvidence<'a> {
    /// Any Weibull fit to them.
    fit: &'a Fit,
    pub prior: ShapePrior,
}

impl<'a> ShapeEvidence<'a> {
    /// How far from the prior's mean ln shape is looked for.
    const REACH: f64 = 5.0;

    pub fn new(fit: &'a Fit, prior: ShapePrior) -> Self {
        Self { fit, prior }
    }

    /// With the coefficients integrated out by Laplace's method, which is exact for failures at
    /// known times without stress. It lacks a constant.
    pub fn log_likelihood(&self, ln_shape: f64) -> f64 {
        let tau = self.fit.frame.scale * ln_shape.exp();
        let best = solver::solve(&self.fit.sample, Some(tau), Search::precise(true));
        let coefficients = (self.fit.sample.slots - 1) as f64;

        match best.value - coefficients * ln_shape {
            height if height.is_nan() => f64::NEG_INFINITY,
            height => height,
        }
    }

    pub fn log_posterior(&self, ln_shape: f64) -> f64 {
        self.log_likelihood(ln_shape) + self.prior.log_density(ln_shape)
    }

    /// Where the posterior is highest.
    pub fn mode(&self) -> f64 {
        self.peak(|ln_shape| self.log_posterior(ln_shape))
    }

    /// Where the data alone put ln shape.
    pub fn favoured(&self) -> f64 {
        self.peak(|ln_shape| self.log_likelihood(ln_shape))
    }

    fn peak(&self, height: impl Fn(f64) -> f64) -> f64 {
        let (low, high) = (self.prior.mean - Self::REACH, self.prior.mean + Self::REACH);
        golden_section(|ln_shape| -height(ln_shape), low, high)
    }

    /// What the data and the prior lose by having to agree. Where both are normal, it is the square
    /// of their distance in its standard errors.
    pub fn conflict(&self) -> Test {
        let loss = self.log_likelihood(self.favoured()) - self.log_posterior(self.mode());
        Test::chi_squared(TestKind::LikelihoodRatio, 2.0 * loss, 1.0)
    }
}
