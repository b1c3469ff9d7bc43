//! What earlier units showed, and how likely a prior makes it.

use super::super::belief::{Belief, Increments};
use super::super::passage::Passage;
use crate::stats::life::censored::{LogTails, Terms};
use crate::stats::life::lifetimes::{Censoring, Observation, canonical};
use crate::stats::numeric::random::Stream;
use std::cell::OnceCell;

#[derive(Debug, Clone)]
pub struct Evidence {
    /// Each has at least one increment.
    pub paths: Vec<Increments>,
    pub lifetimes: Vec<Observation>,
    /// From a new unit's level to the threshold.
    pub distance: f64,
}

/// A path, and how many units took it.
pub(super) type Counted = (Increments, f64);

impl Evidence {
    pub fn units(&self) -> f64 {
        self.paths.len() as f64 + self.lifetimes.iter().map(|row| row.count).sum::<f64>()
    }

    /// For how long all units were watched.
    pub(super) fn total_time(&self) -> f64 {
        let paths = self.paths.iter().map(|path| path.time);
        let lifetimes = self.lifetimes.iter().map(|row| row.count * row.last_seen());
        paths.chain(lifetimes).sum()
    }

    pub(super) fn typical_time(&self) -> f64 {
        self.total_time() / self.units()
    }

    /// Of the lifetimes.
    pub(super) fn mean_time_seen(&self) -> f64 {
        let rows = || self.lifetimes.iter();
        let total: f64 = rows().map(|row| row.count * row.last_seen()).sum();
        total / rows().map(|row| row.count).sum::<f64>()
    }

    pub(super) fn at_distance(&self, distance: f64) -> Self {
        Self {
            distance,
            ..self.clone()
        }
    }

    pub(super) fn paths_alone(&self) -> Self {
        Self {
            paths: self.paths.clone(),
            lifetimes: Vec::new(),
            distance: self.distance,
        }
    }

    /// A lifetime counts as one.
    pub(super) fn increments(&self) -> f64 {
        let paths = self.paths.iter().map(|path| path.count);
        let lifetimes = self.lifetimes.iter().map(|row| row.count);
        paths.chain(lifetimes).sum()
    }

    /// The paths, and each exact lifetime as a path of one step.
    pub(super) fn uncensored(&self) -> Vec<Counted> {
        let mut all: Vec<Counted> = self.paths.iter().map(|&path| (path, 1.0)).collect();
        for row in &self.lifetimes {
            if row.censoring() == Censoring::None {
                all.push((Increments::of_lifetime(row.lower, self.distance), row.count));
            }
        }
        all
    }

    pub(super) fn log_likelihood(&self) -> impl Fn(&Belief) -> f64 + Sync {
        // As paths, exact lifetimes have the logarithms in their densities worked out once.
        let paths = self.uncensored();
        let mut censored = Terms::new(&self.lifetimes, |time| time);
        censored.exact.clear();

        move |belief| {
            let lives = FirstPassage::new(belief, self.distance);
            paths_log_likelihood(&paths, belief) + censored.log_likelihood(&lives)
        }
    }

    /// The same units again, from `belief`.
    pub(super) fn simulate(&self, belief: &Belief, stream: &mut Stream) -> Self {
        let again = |path: &Increments| path.simulate(belief.draw(stream), stream);
        let paths = self.paths.iter().map(again).collect();

        let failures_watched = self.failures_watched();
        let mut lifetimes = Vec::new();
        for row in &self.lifetimes {
            let stop = if row.failed() {
                failures_watched
            } else {
                row.lower
            };
            for _ in 0..row.count as usize {
                let life = self.life_beyond(row.entry, belief, stream);
                let mut seen = if life <= stop {
                    Observation::failure(life)
                } else {
                    Observation::survivor(stop)
                };
                seen.entry = row.entry;
                lifetimes.push(seen);
            }
        }

        Self {
            paths,
            lifetimes: canonical(lifetimes),
            distance: self.distance,
        }
    }

    /// For how long a unit that failed would have been watched: as long as any, or all but for
    /// ever where none survived.
    fn failures_watched(&self) -> f64 {
        let times = self.lifetimes.iter().map(Observation::last_seen);
        let longest = times.fold(0.0, f64::max);

        if self.lifetimes.iter().all(Observation::failed) {
            100.0 * longest
        } else {
            longest
        }
    }

    fn life_beyond(&self, entry: f64, belief: &Belief, stream: &mut Stream) -> f64 {
        const ATTEMPTS: usize = 1000;

        (0..ATTEMPTS)
            .map(|_| belief.draw(stream).passage(self.distance, stream))
            .find(|&life| life > entry)
            .unwrap_or(f64::INFINITY)
    }
}

pub(super) fn paths_log_likelihood(paths: &[Counted], belief: &Belief) -> f64 {
    // The excess is costly, and neighbours mostly share it.
    let mut count = f64::NAN;
    let mut excess = 0.0;

    let mut total = 0.0;
    for (path, units) in paths {
        if path.count != count {
            count = path.count;
            excess = belief.excess(count);
        }
        total += units * belief.log_marginal(path, excess);
    }
    total
}

/// The life of a new unit. Its quadrature rule is made only for data that need it.
struct FirstPassage<'a> {
    belief: &'a Belief,
    distance: f64,
    passage: OnceCell<Passage>,
}

impl<'a> FirstPassage<'a> {
    fn new(belief: &'a Belief, distance: f64) -> Self {
        Self {
            belief,
            distance,
            passage: OnceCell::new(),
        }
    }

    fn reliability(&self, time: f64) -> f64 {
        if time == 0.0 {
            return 1.0;
        }

        self.passage
            .get_or_init(|| Passage::new(*self.belief, self.distance))
            .reliability(time)
    }
}

impl LogTails for FirstPassage<'_> {
    fn log_density(&self, time: f64) -> f64 {
        let path = Increments::of_lifetime(time, self.distance);
        paths_log_likelihood(&[(path, 1.0)], self.belief)
    }

    fn log_survival(&self, time: f64) -> f64 {
        self.reliability(time).ln()
    }

    fn log_cdf(&self, time: f64) -> f64 {
        self.log_between(0.0, time)
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        (self.reliability(low) - self.reliability(high)).ln()
    }
}
