//! Any fitted likelihood as a life model.

use super::censored::LogTails;
use super::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::inference::fitted::{Fitted, Reading};
use crate::stats::inference::likelihood::{Likelihood, Quantity};
use crate::stats::numeric::special::logistic;
use crate::stats::stress::Duty;

/// A distribution of lives, on its model's scale y.
pub trait Lives: LogTails {
    /// The y by which this share of the units has failed; infinite if it never does.
    fn quantile(&self, failed: f64) -> f64;

    /// The y of the mean life.
    fn mean(&self) -> f64;

    /// Per unit of y. Where R falls to 0, ln f − ln R cancels, and a closed form is needed.
    fn log_hazard(&self, y: f64) -> f64;

    /// The share of the units that fail at some time.
    fn ever_failing(&self) -> f64 {
        self.log_cdf(f64::INFINITY).exp()
    }
}

/// What a likelihood must add in order to answer questions about life.
pub trait LifeLikelihood: Likelihood {
    type Lives: Lives;

    /// A time on a rising scale on which the estimates of lives are roughly normal.
    fn y(&self, time: f64, duty: &Duty) -> f64;

    /// The inverse of [`Self::y`].
    fn time(&self, y: f64, duty: &Duty) -> f64;

    /// dy/dt at a time.
    fn y_slope(&self, time: f64) -> f64;

    /// The distribution under a duty, as a function of the parameters.
    fn lives(&self, duty: &Duty) -> impl Fn(&[f64]) -> Self::Lives;

    /// How many units stand behind the likelihood.
    fn units(&self) -> f64;

    /// See [`LifeModel::has_constant_rate`].
    fn has_constant_rate(&self) -> bool {
        false
    }
}

pub struct Parametric<M> {
    pub fitted: Fitted<M>,
    pub at_use: Duty,
}

impl<M: LifeLikelihood> Parametric<M> {
    fn best(&self, duty: &Duty) -> M::Lives {
        self.fitted.model.lives(duty)(self.fitted.parameters())
    }

    pub fn estimate_under(&self, duty: &Duty, query: Query) -> f64 {
        let model = &self.fitted.model;
        let lives = model.lives(duty);

        self.fitted.value(&|parameters: &[f64]| {
            let lives = lives(parameters);
            match query {
                Query::Reliability(time) => reliability(&lives, model.y(time, duty)),
                Query::Life(reliability) => model.time(lives.quantile(1.0 - reliability), duty),
                Query::MeanLife => model.time(lives.mean(), duty),
                Query::Hazard(time) => {
                    lives.log_hazard(model.y(time, duty)).exp() * model.y_slope(time)
                }
            }
        })
    }

    pub fn bound_under(&self, duty: &Duty, query: Query, side: Side, level: Level) -> f64 {
        match query {
            Query::Reliability(time) => self.reliability_bound(duty, time, side, level),
            Query::Life(reliability) => self.life_bound(duty, reliability, side, level),
            Query::MeanLife => self.mean_bound(duty, side, level),
            Query::Hazard(time) => self.hazard_bound(duty, time, side, level),
        }
    }

    fn reliabilities(&self, draws: &[Vec<f64>], drawing: Drawing) -> Option<Vec<f64>> {
        let lives = self.fitted.model.lives(&self.at_use);
        let y = self.fitted.model.y(drawing.time, &self.at_use);
        drawing.over(draws, |draw| reliability(&lives(draw), y))
    }

    fn reliability_bound(&self, duty: &Duty, time: f64, side: Side, level: Level) -> f64 {
        let model = &self.fitted.model;
        let y = model.y(time, duty);
        if y == f64::NEG_INFINITY {
            return 1.0;
        }

        let lives = model.lives(duty);
        let odds = Odds { lives, y };
        logistic(-self.fitted.bound(&odds, side.opposite(), level))
    }

    fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, level: Level) -> f64 {
        let model = &self.fitted.model;
        let life = Life {
            lives: model.lives(duty),
            failed: 1.0 - reliability,
        };

        // Where too few units may be able to fail, the life may never be reached.
        if side == Side::Upper && self.fitted.admits(&life, f64::INFINITY, level) {
            return f64::INFINITY;
        }

        model.time(self.fitted.bound(&life, side, level), duty)
    }

    fn mean_bound(&self, duty: &Duty, side: Side, level: Level) -> f64 {
        let model = &self.fitted.model;
        let lives = model.lives(duty);
        let mean = |parameters: &[f64]| lives(parameters).mean();
        if mean(self.fitted.parameters()).is_infinite() {
            return f64::NAN;
        }

        model.time(self.fitted.bound(&mean, side, level), duty)
    }

    fn hazard_bound(&self, duty: &Duty, time: f64, side: Side, level: Level) -> f64 {
        let model = &self.fitted.model;
        let lives = model.lives(duty);
        let y = model.y(time, duty);
        let ln_hazard = |parameters: &[f64]| lives(parameters).log_hazard(y);

        self.fitted.bound(&ln_hazard, side, level).exp() * model.y_slope(time)
    }
}

fn reliability(lives: &impl Lives, y: f64) -> f64 {
    match y {
        f64::NEG_INFINITY => 1.0,
        _ => lives.log_survival(y).exp(),
    }
}

fn log_odds(lives: &impl Lives, y: f64) -> f64 {
    lives.log_cdf(y) - lives.log_survival(y)
}

/// The log-odds of having failed by y.
struct Odds<F> {
    lives: F,
    y: f64,
}

impl<L: Lives, F: Fn(&[f64]) -> L> Quantity for Odds<F> {
    /// R is 1e-7 there. Below that, a finite difference across a fold can outweigh R itself.
    const HORIZON: f64 = 16.1;

    fn value(&self, parameters: &[f64]) -> f64 {
        log_odds(&(self.lives)(parameters), self.y)
    }
}

/// The y by which the share `failed` has failed.
struct Life<F> {
    lives: F,
    failed: f64,
}

impl<L: Lives, F: Fn(&[f64]) -> L> Quantity for Life<F> {
    fn value(&self, parameters: &[f64]) -> f64 {
        let lives = (self.lives)(parameters);
        lives.quantile(self.failed)
    }

    /// F stays smooth where the curve is flat, whereas the quantile leaps there.
    fn mismatch(&self, parameters: &[f64], held: f64) -> f64 {
        let lives = (self.lives)(parameters);
        log_odds(&lives, held) - (self.failed / (1.0 - self.failed)).ln()
    }
}

impl<M: LifeLikelihood> LifeModel for Parametric<M> {
    fn estimate(&self, query: Query) -> f64 {
        self.estimate_under(&self.at_use, query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.bound_under(&self.at_use, query, side, level)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.reliabilities(self.fitted.draws(), drawing)
    }

    fn drawn_faithfully(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.reliabilities(self.fitted.faithful_draws(), drawing)
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    /// The median of the units that ever fail.
    fn typical_time(&self) -> f64 {
        let lives = self.best(&self.at_use);
        let median = lives.quantile(lives.ever_failing() / 2.0);

        self.fitted.model.time(median, &self.at_use).abs()
    }

    fn has_constant_rate(&self) -> bool {
        self.fitted.model.has_constant_rate()
    }

    fn is_costly(&self) -> bool {
        self.fitted.reading == Reading::Credible
    }

    fn units(&self) -> Option<f64> {
        Some(self.fitted.model.units())
    }
}
