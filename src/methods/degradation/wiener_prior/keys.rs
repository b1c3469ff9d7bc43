//! The keys of `wiener-prior`, and where they put a new unit.

use crate::method::prelude::*;
use crate::method::refits::Refits;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::Belief;

#[derive(Clone, Copy, Deserialize, JsonSchema)]
pub struct Stated {
    /// The shape of the gamma distribution of 1/σ².
    #[schemars(range(min = 0.05))]
    a: f64,
    /// Its rate.
    b: Positive,
    /// The variance of the drift, in units of σ².
    #[schemars(range(min = 0))]
    c: f64,
    /// The mean drift; negative for a falling signal.
    d: f64,
}

impl Stated {
    /// On the scale on which the signal rises.
    pub fn belief(self, direction: Direction) -> Belief {
        Belief {
            a: self.a,
            variance: self.b.0 / self.a,
            c: self.c,
            d: direction.sign() * self.d,
        }
    }
}

/// The normal-gamma prior of a Wiener process, from earlier units' paths and lifetimes or from
/// stated parameters.
#[derive(Deserialize, JsonSchema)]
pub struct WienerPrior {
    /// The level at which a unit has failed.
    pub(super) threshold: f64,
    /// A new unit's level. Default: the paths' mean reading at time 0, else 0.
    pub(super) start: Option<f64>,
    /// The way to failure. Default: from `start` or the first readings to the threshold, or else
    /// the way of `d`.
    pub(super) direction: Option<Direction>,
    /// Earlier units' readings.
    pub(super) paths: Option<Named<Degradation>>,
    /// Earlier units' lifetimes.
    pub(super) lifetimes: Option<Named<Lifetimes>>,
    /// The prior itself, as { a, b, c, d }.
    pub(super) parameters: Option<Stated>,
    /// How bounds are computed. Default: `auto`, percentiles of the posterior.
    pub(super) interval: Option<Refits>,
    /// The number of posterior draws or bootstrap refits. Default: 1,000.
    pub(super) draws: Option<Draws>,
}

/// A new unit's way to failure.
#[derive(Clone, Copy)]
pub struct Course {
    pub start: f64,
    pub threshold: f64,
    pub direction: Direction,
}

impl Course {
    pub fn distance(self) -> f64 {
        (self.threshold - self.start).abs()
    }

    /// Whether a new unit starts short of the threshold.
    pub fn has_life(self) -> bool {
        !self.direction.has_reached(self.start, self.threshold)
    }
}

impl WienerPrior {
    pub(super) fn course(
        &self,
        data: Option<&Degradation>,
        paths: &[&[Reading]],
    ) -> Result<Course, Failure> {
        let start = self.start.unwrap_or_else(|| mean_start(paths));
        let threshold = self.threshold;
        let direction = self.direction(data, start);
        let course = direction.map(|direction| Course {
            start,
            threshold,
            direction,
        });

        // Paths alone need no starting level, except for the life of a new unit.
        let needs_life = self.start.is_some() || self.lifetimes.is_some();
        course
            .filter(|course| course.has_life() || !needs_life)
            .ok_or_else(|| {
                let (start, threshold) = (short(start), stated(threshold));
                Failure::unsuitable(say!(wiener_prior::starts_failed, start, threshold))
            })
    }

    fn direction(&self, data: Option<&Degradation>, start: f64) -> Option<Direction> {
        let by_start = Direction::towards(self.threshold, [start]);
        if self.direction.is_some() || self.start.is_some() {
            return self.direction.or(by_start);
        }

        // The readings or the stated drift show the way better than the default start does.
        let by_readings = data.and_then(|data| data.direction(self.threshold));
        let by_drift = self
            .parameters
            .and_then(|stated| Direction::towards(stated.d, [0.0]));
        by_readings.or(by_drift).or(by_start)
    }
}

/// The mean reading at time 0, or 0 where there is none.
fn mean_start(paths: &[&[Reading]]) -> f64 {
    let at_zero = paths
        .iter()
        .map(|path| path[0])
        .filter(|first| first.time == 0.0);
    let values: Vec<f64> = at_zero.map(|first| first.value).collect();
    values.iter().sum::<f64>() / values.len().max(1) as f64
}
