//! What lies ahead of new units, or of one in service, at one set of parameters.

use crate::stats::life::model::Query;
use crate::stats::numeric::hermite::rule;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::{normal_cdf, normal_quantile};
use std::sync::Arc;

/// The shares that have failed and that have not. The smaller has all its digits.
#[derive(Debug, Clone, Copy, Default)]
pub struct Tails {
    pub failed: f64,
    pub surviving: f64,
}

impl Tails {
    pub const ALL_FAILED: Self = Self {
        failed: 1.0,
        surviving: 0.0,
    };
    pub const NONE_FAILED: Self = Self {
        failed: 0.0,
        surviving: 1.0,
    };

    /// Φ(`score`) have failed.
    pub fn at_score(score: f64) -> Self {
        Self {
            failed: normal_cdf(score),
            surviving: normal_cdf(-score),
        }
    }

    /// The inverse of [`Self::at_score`], short of infinity.
    pub fn score(self) -> f64 {
        const FURTHEST: f64 = 39.0;

        let score = if self.failed < self.surviving {
            normal_quantile(self.failed)
        } else {
            -normal_quantile(self.surviving)
        };
        score.clamp(-FURTHEST, FURTHEST)
    }

    /// The mean of some, each with its weight.
    pub fn mean(parts: impl Iterator<Item = (f64, Self)>) -> Self {
        let mut sum = Self::default();
        for (weight, part) in parts {
            sum.failed += weight * part.failed;
            sum.surviving += weight * part.surviving;
        }

        let total = sum.failed + sum.surviving;
        Self {
            failed: sum.failed / total,
            surviving: sum.surviving / total,
        }
    }

    /// The share that has failed since an earlier time.
    pub fn since(self, earlier: Self) -> f64 {
        if earlier.failed < earlier.surviving {
            self.failed - earlier.failed
        } else {
            earlier.surviving - self.surviving
        }
    }
}

/// The time at which some `tails` have a score, from 0 to infinity.
pub fn search_time(tails: impl Fn(f64) -> Tails, score: f64, near: f64) -> f64 {
    /// In ln t.
    const REACH: f64 = 120.0;

    let excess = |ln_time: f64| tails(ln_time.exp()).score() - score;
    rising_root_within(excess, near.ln(), 0.25, REACH, 1e-9).exp()
}

/// The mean of a time that is given as a function of its normal score.
pub fn mean_by_score(time_at: impl Fn(f64) -> f64) -> f64 {
    /// The outermost stands for a share of 1e-9.
    const NODES: usize = 15;

    let terms = rule(NODES)
        .iter()
        .map(|node| node.probability * time_at(node.score));
    terms.sum()
}

/// Its times are in use, and count from now.
pub trait Outlook: Send + Sync {
    fn tails(&self, time: f64) -> Tails;

    /// The level below which the true signal lies with the chance Φ(`score`), well enough to draw.
    fn signal(&self, time: f64, score: f64) -> f64;

    /// A positive time near the lives, where searches start.
    fn typical_time(&self) -> f64;

    /// The time by which Φ(`score`) have failed, from 0 to infinity.
    fn time_at(&self, score: f64) -> f64 {
        search_time(|time| self.tails(time), score, self.typical_time())
    }

    fn mean(&self) -> f64 {
        mean_by_score(|score| self.time_at(score))
    }

    fn hazard(&self, time: f64) -> f64 {
        /// Of the time. Both tails have so many digits that the difference keeps seven.
        const STEP: f64 = 1e-5;

        let [before, after] = [-STEP, STEP].map(|step| self.tails(time * (1.0 + step)));
        let surviving = (before.surviving + after.surviving) / 2.0;
        if surviving == 0.0 {
            return f64::INFINITY;
        }
        after.since(before).max(0.0) / (2.0 * STEP * time * surviving)
    }

    fn answer(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(time) => self.tails(time).surviving,
            Query::Life(reliability) => self.time_at(-normal_quantile(reliability)),
            Query::MeanLife => self.mean(),
            Query::Hazard(time) => self.hazard(time),
        }
    }
}

/// The mean of some outlooks, with weights that sum to 1.
pub struct Average(pub Vec<(f64, Arc<dyn Outlook>)>);

impl Average {
    fn mean_of(&self, value: impl Fn(&dyn Outlook) -> f64) -> f64 {
        self.0
            .iter()
            .map(|(weight, part)| weight * value(&**part))
            .sum()
    }
}

impl Outlook for Average {
    fn tails(&self, time: f64) -> Tails {
        Tails::mean(
            self.0
                .iter()
                .map(|(weight, part)| (*weight, part.tails(time))),
        )
    }

    /// Each part is taken as two halves of normal distributions.
    fn signal(&self, time: f64, score: f64) -> f64 {
        let levels = |part: &dyn Outlook| [-1.0, 0.0, 1.0].map(|score| part.signal(time, score));
        let parts: Vec<_> = self
            .0
            .iter()
            .map(|(weight, part)| (*weight, levels(&**part)))
            .collect();

        let excess = |level: f64| {
            let tails = |&(weight, [low, middle, high]): &(f64, [f64; 3])| {
                let spread = if level < middle {
                    middle - low
                } else {
                    high - middle
                };
                let score = (level - middle) / spread.max(f64::MIN_POSITIVE);
                (weight, Tails::at_score(score.clamp(-40.0, 40.0)))
            };
            Tails::mean(parts.iter().map(tails)).score() - score
        };

        let (_, [low, middle, high]) = parts[0];
        let step = (high - low).max(1e-6 * middle.abs()).max(f64::MIN_POSITIVE);
        rising_root_within(excess, middle, step, 1e9 * step, 1e-4 * step)
    }

    fn typical_time(&self) -> f64 {
        self.mean_of(|part| part.typical_time().ln()).exp()
    }

    fn mean(&self) -> f64 {
        self.mean_of(|part| part.mean())
    }
}

/// That of a unit which has failed at this level.
pub struct Ended(pub f64);

impl Outlook for Ended {
    fn tails(&self, _: f64) -> Tails {
        Tails::ALL_FAILED
    }

    fn signal(&self, _: f64, _: f64) -> f64 {
        self.0
    }

    fn typical_time(&self) -> f64 {
        1.0
    }

    fn time_at(&self, _: f64) -> f64 {
        0.0
    }
}
