//! The life of a new unit drawn from the prior.

use super::belief::Belief;
use super::forecast::{Forecast, Outlook};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;

/// A new unit's forecast, whose bounds are about the prior itself and so need its bootstrap.
pub struct Population {
    forecast: Forecast,
    basis: Basis,
}

impl Population {
    /// `repeats` is `None` for a stated prior, and empty for a fitted one without a bootstrap.
    pub fn new(belief: Belief, distance: f64, repeats: Option<Vec<Belief>>, seed: Seed) -> Self {
        let basis = match &repeats {
            None => Basis::Stated,
            Some(repeats) if repeats.is_empty() => Basis::EstimateOnly,
            Some(_) => Basis::Bounded,
        };
        Self {
            forecast: Forecast::new(
                belief,
                0.0,
                distance,
                Outlook {
                    sampled: None,
                    repeats,
                },
                seed,
            ),
            basis,
        }
    }
}

impl LifeModel for Population {
    fn estimate(&self, query: Query) -> f64 {
        self.forecast.estimate(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        if self.basis == Basis::Bounded {
            self.forecast.bound(query, side, level)
        } else {
            f64::NAN
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        (self.basis == Basis::Bounded)
            .then(|| self.forecast.drawn(drawing))
            .flatten()
    }

    fn basis(&self) -> Basis {
        self.basis
    }

    fn typical_time(&self) -> f64 {
        self.forecast.typical_time()
    }

    fn is_costly(&self) -> bool {
        true
    }
}
