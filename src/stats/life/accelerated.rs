//! Life models that answer at any stress.

use super::model::{Query, SharedModel};
use super::regression::{Regression, coefficient_name};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::stress::Duty;
use std::sync::Arc;

pub trait Accelerated: Send + Sync {
    /// The time at which R falls to `reliability`.
    fn life(&self, duty: &Duty, reliability: f64) -> f64;

    fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, level: Level) -> f64;

    /// That of the stress with this index, where it was estimated and multiplies life.
    fn coefficient(&self, _stress: usize, _level: Level) -> Option<Estimate> {
        None
    }
}

impl Accelerated for Arc<dyn Regression> {
    fn life(&self, duty: &Duty, reliability: f64) -> f64 {
        self.estimate_at(duty, Query::Life(reliability))
    }

    fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, level: Level) -> f64 {
        self.bound_at(duty, Query::Life(reliability), side, level)
    }

    fn coefficient(&self, stress: usize, level: Level) -> Option<Estimate> {
        let (lives, _) = self.population(&Duty::default());
        if !lives.family.is_logarithmic() {
            return None;
        }

        let name = coefficient_name(stress);
        let mut all = self.parameters(level).into_iter();
        Some(all.find(|parameter| parameter.name == name)?.value)
    }
}

/// A model at the use condition, under laws that are all known.
pub struct KnownAcceleration {
    pub model: SharedModel,
    pub at_use: Duty,
}

impl KnownAcceleration {
    fn against_use(&self, duty: &Duty) -> f64 {
        (duty.offset - self.at_use.offset).exp()
    }
}

impl Accelerated for KnownAcceleration {
    fn life(&self, duty: &Duty, reliability: f64) -> f64 {
        self.model.estimate(Query::Life(reliability)) * self.against_use(duty)
    }

    fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, level: Level) -> f64 {
        self.model.bound(Query::Life(reliability), side, level) * self.against_use(duty)
    }
}

/// Another model's lower bounds, taken as the model.
pub struct LowerLives {
    pub model: Arc<dyn Accelerated>,
    pub level: Level,
}

impl Accelerated for LowerLives {
    fn life(&self, duty: &Duty, reliability: f64) -> f64 {
        self.model
            .life_bound(duty, reliability, Side::Lower, self.level)
    }

    /// The lives are themselves lower bounds, at their own confidence and at any less.
    fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, level: Level) -> f64 {
        if side == Side::Lower && level <= self.level {
            self.life(duty, reliability)
        } else {
            f64::NAN
        }
    }
}
