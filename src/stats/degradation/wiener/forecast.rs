//! One unit's future, from its level at an update and a belief about its wear.

use super::belief::{Belief, Process};
use super::passage::Passage;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query, from_curve};
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::{normal_cdf, normal_quantile};

/// How a forecast is computed, where not by quadrature of the posterior.
#[derive(Default)]
pub struct Outlook {
    /// Draws of the Gibbs sampler.
    pub sampled: Option<Vec<Process>>,
    /// The posterior as each bootstrap repeat gave it.
    pub repeats: Option<Vec<Belief>>,
}

pub struct Forecast {
    pub belief: Belief,
    /// The age at the update.
    pub age: f64,
    /// `None` once the threshold has been reached.
    passage: Option<Passage>,
    sampled: Option<Vec<Process>>,
    repeats: Option<Vec<Passage>>,
    seed: Seed,
}

impl Forecast {
    pub fn new(belief: Belief, age: f64, distance: f64, outlook: Outlook, seed: Seed) -> Self {
        let repeats = outlook.repeats.map(|beliefs| {
            beliefs
                .into_iter()
                .map(|belief| Passage::new(belief, distance))
                .collect()
        });
        let passage = (distance > 0.0).then(|| Passage::new(belief, distance));
        Self {
            belief,
            age,
            passage,
            sampled: outlook.sampled,
            repeats,
            seed,
        }
    }

    pub fn has_failed(&self) -> bool {
        self.passage.is_none()
    }

    /// The time left at the expected drift, or to diffuse that far where there is little drift.
    fn typical_wait(passage: &Passage) -> f64 {
        let (l, belief) = (passage.distance, passage.belief);
        l / (belief.d.max(0.0) + belief.variance / l + belief.drift_error() / 10.0)
    }

    fn mean_curve(&self, passage: &Passage, wait: f64) -> f64 {
        match &self.sampled {
            Some(draws) => {
                draws
                    .iter()
                    .map(|draw| draw.reliability(passage.distance, wait))
                    .sum::<f64>()
                    / draws.len() as f64
            }
            None => passage.reliability(wait),
        }
    }

    /// R after `wait` under each draw or repeat, where the bounds come from those.
    fn spread(&self, passage: &Passage, wait: f64) -> Option<Vec<f64>> {
        let repeated = self
            .repeats
            .as_ref()
            .map(|all| all.iter().map(|repeat| repeat.reliability(wait)).collect());
        repeated.or_else(|| {
            self.sampled.as_ref().map(|all| {
                all.iter()
                    .map(|p| p.reliability(passage.distance, wait))
                    .collect()
            })
        })
    }

    /// The time from the update until R falls to `reliability`.
    pub fn remaining(&self, reliability: f64) -> f64 {
        self.passage.as_ref().map_or(0.0, |passage| {
            from_curve(
                |wait| self.mean_curve(passage, wait),
                Query::Life(reliability),
                Self::typical_wait(passage),
            )
        })
    }

    /// A bound on [`Self::remaining`], whose value is `estimate`.
    pub fn remaining_bound(
        &self,
        reliability: f64,
        estimate: f64,
        side: Side,
        level: Level,
    ) -> f64 {
        let Some(passage) = &self.passage else {
            return 0.0;
        };
        let start = if estimate.is_finite() {
            estimate
        } else {
            Self::typical_wait(passage)
        };
        let (score, goal) = (normal_quantile(reliability), side.sign() * level.z());
        let gap = |wait: f64| match self.spread(passage, wait) {
            Some(draws) => reliability - level.percentile(side, draws),
            None => {
                normal_quantile(passage.chance_below(wait, score).clamp(1e-300, 1.0 - 1e-16)) - goal
            }
        };
        side.outermost(
            rising_root_within(|x| gap(x.exp()), start.ln(), 0.15, 25.0, 1e-7).exp(),
            estimate,
        )
    }

    fn reliability_bound(&self, passage: &Passage, wait: f64, side: Side, level: Level) -> f64 {
        // Beyond this score R is 0 or 1 to all its digits.
        const FURTHEST: f64 = 8.3;
        let bound = self.spread(passage, wait).map_or_else(
            || {
                let gap = |score: f64| {
                    passage.chance_below(wait, score.clamp(-FURTHEST, FURTHEST))
                        - level.probability(side)
                };
                normal_cdf(rising_root_within(
                    gap,
                    passage.score_near(wait),
                    1.0,
                    2.0 * FURTHEST,
                    1e-6,
                ))
            },
            |draws| level.percentile(side, draws),
        );
        side.outermost(bound, self.mean_curve(passage, wait))
    }

    /// R at an age: 1 before the update, 0 from it on for a failed unit, and otherwise `alive(passage, wait)`.
    fn at_age<T>(
        &self,
        age: f64,
        certain: impl Fn(f64) -> T,
        alive: impl Fn(&Passage, f64) -> T,
    ) -> T {
        match &self.passage {
            Some(passage) if age > self.age => alive(passage, age - self.age),
            None if age >= self.age => certain(0.0),
            _ => certain(1.0),
        }
    }
}

impl LifeModel for Forecast {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(age) => {
                self.at_age(age, |r| r, |passage, wait| self.mean_curve(passage, wait))
            }
            Query::Life(reliability) => self.age + self.remaining(reliability),
            // The drift may be negative, however slightly, and then the unit may never fail.
            Query::MeanLife => {
                if self.has_failed() {
                    self.age
                } else {
                    f64::INFINITY
                }
            }
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match query {
            Query::Reliability(age) => self.at_age(
                age,
                |r| r,
                |passage, wait| self.reliability_bound(passage, wait, side, level),
            ),
            Query::Life(reliability) => {
                self.age
                    + self.remaining_bound(reliability, self.remaining(reliability), side, level)
            }
            Query::MeanLife => {
                if self.has_failed() {
                    self.age
                } else {
                    f64::NAN
                }
            }
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.at_age(
            drawing.time,
            |r| drawing.over([r], |r| r),
            |passage, wait| match &self.repeats {
                Some(repeats) => drawing.over(repeats, |repeat| repeat.reliability(wait)),
                None => Some(self.seed.draws(drawing.count, |stream| {
                    self.belief.draw(stream).reliability(passage.distance, wait)
                })),
            },
        )
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        (self.age + self.passage.as_ref().map_or(0.0, Self::typical_wait)).max(f64::MIN_POSITIVE)
    }

    fn is_costly(&self) -> bool {
        true
    }
}
