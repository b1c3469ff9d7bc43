//! Each stress level fitted by itself, for the tests of what an accelerated fit assumes.

use super::design::StressLevel;
use super::fit::Fit;
use super::likelihood::evaluate;
use super::sample::Sample;
use super::slots::Vector;
use super::solver::{self, Search, Summit};
use crate::stats::inference::significance::{Test, Tested, Untestable};
use crate::stats::life::lifetimes::{Observation, Tally};

const MOST_LEVELS: usize = 200;

/// A level with a location of its own.
pub struct Alone<'a> {
    pub level: &'a StressLevel,
    pub sample: Sample,
    summit: Summit,
}

impl<'a> Alone<'a> {
    /// `None` without a finite maximum.
    fn new(fit: &Fit, level: &'a StressLevel, tau: Option<f64>) -> Option<Self> {
        let mut sample = Sample::new(&fit.frame, std::slice::from_ref(level));
        sample.slots = 2;
        for block in &mut sample.blocks {
            block.x = Vector::y();
        }

        let summit = solver::solve(&sample, tau, Search::precise(tau.is_some()));
        if !summit.converged {
            return None;
        }
        solver::covariance(&sample, &summit.theta, tau.is_some())?;

        Some(Self {
            level,
            sample,
            summit,
        })
    }

    pub fn failures(&self) -> f64 {
        Tally::of(&self.level.rows).failures
    }

    pub fn tau(&self) -> f64 {
        self.summit.theta[0]
    }

    pub fn with_tau(&self, tau: f64) -> Summit {
        // At a much narrower spread the level's own location leaves rows far out in the tail.
        let start = if tau > 3.0 * self.tau() {
            solver::start(&self.sample, Some(tau))
        } else {
            self.summit.theta * (tau / self.tau())
        };

        solver::maximise(&self.sample, &start, Search::precise(true))
    }

    /// The derivative by τ of the log-likelihood at the best location.
    pub fn slope_at(&self, tau: f64) -> f64 {
        let best = self.with_tau(tau);
        if !best.converged {
            return f64::NAN;
        }
        evaluate::<2>(&self.sample, &best.theta.xy()).gradient[0]
    }
}

/// The levels whose own fit has a finite maximum, with τ held or free.
pub fn fit_alone(fit: &Fit, tau: Option<f64>) -> Result<Vec<Alone<'_>>, Untestable> {
    if fit.levels().len() > MOST_LEVELS {
        return Err(Untestable::ManyLevels);
    }

    Ok(fit
        .levels()
        .iter()
        .filter(|level| level.rows.iter().any(Observation::failed))
        .filter_map(|level| Alone::new(fit, level, tau))
        .collect())
}

pub fn finite(test: Test) -> Tested {
    if test.statistic.is_finite() {
        Ok(test)
    } else {
        Err(Untestable::NoFitByLevel)
    }
}
