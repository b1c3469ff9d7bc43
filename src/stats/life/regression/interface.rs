//! What every fitted regression is given, and what it tells.

use super::draws::PivotStore;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::{Distribution, Variety};
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::numeric::random::Seed;
use crate::stats::stress::{Condition, Duty, Laws};

pub struct Calibration<'a> {
    pub interval: Interval,
    pub draws: usize,
    pub seed: Seed,
    /// Of the rows, where several come from one unit.
    pub dispersion: Dispersion,
    pub pivots: &'a PivotStore,
}

/// The stresses at which a model answers, and the laws that they follow.
#[derive(Clone, Default)]
pub struct InUse {
    pub laws: Laws,
    pub duty: Duty,
}

/// What a fitted regression tells, beyond being a life model at the use condition.
pub trait Regression: LifeModel {
    /// The method in use; never `Auto`.
    fn interval(&self) -> Interval;

    /// Whether the bounds hold their confidence exactly at any sample size.
    fn is_exact(&self) -> bool {
        false
    }

    fn variety(&self) -> Variety;

    fn parameters(&self, level: Level) -> Vec<Parameter>;

    fn estimate_at(&self, duty: &Duty, query: Query) -> f64;

    fn bound_at(&self, duty: &Duty, query: Query, side: Side, level: Level) -> f64;

    fn answer_at(&self, duty: &Duty, query: Query, level: Level) -> Estimate {
        Estimate::with(self.estimate_at(duty, query), |side| {
            self.bound_at(duty, query, side, level)
        })
    }

    /// The life at the use condition over the life at `condition`.
    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate;

    /// The distribution of the units that can fail, and their share of all units. Where the lives
    /// are no plain member of a family, only the way in which its μ moves with the duty is theirs.
    fn population(&self, duty: &Duty) -> (Distribution, f64);

    /// The coefficients of the stresses that were estimated.
    fn slopes(&self) -> Vec<f64>;

    /// The names of the free parameters, and their covariance from the observed information.
    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>);
}
