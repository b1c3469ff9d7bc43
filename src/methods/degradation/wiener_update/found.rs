//! The results of `wiener-update`.

use super::keys::{Integration, UpdateBounds};
use super::updater::{Unit, Update};
use crate::findings::{LifeAt, ValueAt};
use crate::method::prelude::*;
use crate::methods::degradation::fit_error::FitError;
use crate::stats::degradation::paths::Direction;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    pub direction: Direction,
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    pub fit_error: FitError,
    pub integration: Integration,
    pub interval: UpdateBounds,
    #[schemars(extend("x-role" = Role::Working))]
    pub units: IndexMap<String, UnitUpdates>,
}

#[derive(Serialize, JsonSchema)]
pub struct UnitUpdates {
    /// One for each time of `at`.
    updates: Vec<AtUpdate>,
}

/// A unit at one update. With too few readings by then, it has only its `time`.
#[derive(Serialize, JsonSchema)]
struct AtUpdate {
    time: f64,
    /// The last reading by then.
    level: f64,
    posterior: Option<Posterior>,
    drift: Estimate,
    diffusion: Estimate,
    /// At each age of `reliability_at`.
    reliability: Vec<ValueAt>,
    /// At each reliability of `remaining_at`, counted from the update.
    remaining_life: Vec<LifeAt>,
    /// The median remaining life, between the quantiles that hold the unit's actual one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-role" = Role::Headline))]
    forecast: Option<Estimate>,
}

/// The normal-gamma distribution of the unit's drift and diffusion, with the prior taken as exact.
#[derive(Serialize, JsonSchema)]
struct Posterior {
    a: f64,
    b: f64,
    c: f64,
    d: f64,
}

impl UnitUpdates {
    pub fn of(unit: &Unit, direction: Direction) -> Self {
        let at = |(&time, update): (&f64, &Option<Update>)| match update {
            Some(update) => AtUpdate::of(update, direction),
            None => AtUpdate::without_result(time),
        };
        Self {
            updates: unit.times.iter().zip(&unit.updates).map(at).collect(),
        }
    }
}

impl AtUpdate {
    fn of(update: &Update, direction: Direction) -> Self {
        let belief = update.posterior;
        Self {
            time: update.time,
            level: update.reading.value,
            posterior: Some(Posterior {
                a: belief.a,
                b: belief.b(),
                c: belief.c,
                d: direction.sign() * belief.d,
            }),
            drift: update.drift,
            diffusion: update.diffusion,
            reliability: ValueAt::among(&update.answers),
            remaining_life: LifeAt::among(&update.answers),
            forecast: Some(update.remaining),
        }
    }

    fn without_result(time: f64) -> Self {
        Self {
            time,
            level: f64::NAN,
            posterior: None,
            drift: Estimate::NONE,
            diffusion: Estimate::NONE,
            reliability: Vec::new(),
            remaining_life: Vec::new(),
            forecast: None,
        }
    }
}
