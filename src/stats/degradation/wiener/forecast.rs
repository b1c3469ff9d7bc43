//! One unit's future, from its level at an update and a belief about its wear.
//!
//! The estimate of R is its mean over the belief, and the bounds are its percentiles.

use super::belief::{Belief, Process};
use super::blend::Blend;
use super::passage::{Passage, Passages};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query, Reservation, from_curve};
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
    pub blend: Blend,
    /// The age at the update.
    pub age: f64,
    /// `None` once the threshold has been reached.
    passage: Option<Passages>,
    sampled: Option<Vec<Process>>,
    repeats: Option<Vec<Passage>>,
    seed: Seed,
}

/// What is known of the unit at some age.
enum Prospect<'a> {
    /// R is 1 before the update, and 0 from it on for a failed unit.
    Certain(f64),
    /// The age lies `wait` after the update of a unit that was then working.
    Open { passage: &'a Passages, wait: f64 },
}

impl Forecast {
    pub fn new(blend: Blend, age: f64, distance: f64, outlook: Outlook, seed: Seed) -> Self {
        let passage_under = |belief| Passage::new(belief, distance);
        let repeats = outlook
            .repeats
            .map(|beliefs| beliefs.into_iter().map(passage_under).collect());

        Self {
            age,
            passage: (distance > 0.0).then(|| Passages::new(&blend, distance)),
            blend,
            sampled: outlook.sampled,
            repeats,
            seed,
        }
    }

    pub fn has_failed(&self) -> bool {
        self.passage.is_none()
    }

    /// The time from the update until R falls to `reliability`.
    pub fn remaining(&self, reliability: f64) -> f64 {
        let Some(passage) = &self.passage else {
            return 0.0;
        };

        let curve = |wait| self.mean_reliability(passage, wait);
        from_curve(curve, Query::Life(reliability), typical_wait(passage))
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

        let score = normal_quantile(reliability);
        let goal = side.sign() * level.z();
        let gap = |ln_wait: f64| {
            let wait = ln_wait.exp();
            match self.simulated_reliabilities(passage, wait) {
                Some(draws) => reliability - level.percentile(side, draws),
                None => finite_score(passage.chance_below(wait, score)) - goal,
            }
        };

        let start = if estimate.is_finite() {
            estimate
        } else {
            typical_wait(passage)
        };
        let bound = rising_root_within(gap, start.ln(), 0.15, 25.0, 1e-7).exp();

        // A mean can lie beyond a percentile.
        side.outermost(bound, estimate)
    }

    fn prospect(&self, age: f64) -> Prospect<'_> {
        match &self.passage {
            Some(passage) if age > self.age => Prospect::Open {
                passage,
                wait: age - self.age,
            },
            None if age >= self.age => Prospect::Certain(0.0),
            _ => Prospect::Certain(1.0),
        }
    }

    fn mean_reliability(&self, passage: &Passages, wait: f64) -> f64 {
        let Some(sampled) = &self.sampled else {
            return passage.reliability(wait);
        };

        let reliability = |process: &Process| process.reliability(passage.distance, wait);
        sampled.iter().map(reliability).sum::<f64>() / sampled.len() as f64
    }

    /// R after `wait` under each repeat or draw, where the bounds come from those.
    fn simulated_reliabilities(&self, passage: &Passages, wait: f64) -> Option<Vec<f64>> {
        if let Some(repeats) = &self.repeats {
            return Some(
                repeats
                    .iter()
                    .map(|repeat| repeat.reliability(wait))
                    .collect(),
            );
        }

        let reliability = |process: &Process| process.reliability(passage.distance, wait);
        Some(self.sampled.as_ref()?.iter().map(reliability).collect())
    }

    fn reliability_bound(&self, passage: &Passages, wait: f64, side: Side, level: Level) -> f64 {
        let bound = match self.simulated_reliabilities(passage, wait) {
            Some(draws) => level.percentile(side, draws),
            None => posterior_percentile(passage, wait, level.probability(side)),
        };

        side.outermost(bound, self.mean_reliability(passage, wait))
    }

    fn hazard_bound(&self, passage: &Passages, wait: f64, side: Side, level: Level) -> f64 {
        let bound = match &self.repeats {
            // A fleet's hazard peaks at some spread of its units, so few repeats exceed the true
            // one. The density and R therefore enter each at its own bound.
            Some(repeats) => {
                let densities = repeats.iter().map(|repeat| repeat.density(wait));
                let reliability = self.reliability_bound(passage, wait, side.opposite(), level);
                level.percentile(side, densities.collect()) / reliability
            }
            None => {
                let draw = |stream: &mut _| self.blend.draw(stream).hazard(passage.distance, wait);
                level.percentile(side, self.seed.draws(Drawing::MOST, draw))
            }
        };

        side.outermost(bound, hazard(passage, wait))
    }
}

fn hazard(passage: &Passages, wait: f64) -> f64 {
    passage.density(wait) / passage.reliability(wait)
}

/// The time left at the expected drift, or to diffuse that far where there is little drift.
fn typical_wait(passage: &Passages) -> f64 {
    let belief = passage.overall;
    let diffusing = belief.variance / passage.distance;
    let speed = belief.d.max(0.0) + diffusing + belief.drift_error() / 10.0;

    passage.distance / speed
}

/// The normal score of a chance, kept finite so that a search can interpolate it.
fn finite_score(chance: f64) -> f64 {
    normal_quantile(chance.clamp(1e-300, 1.0 - 1e-16))
}

/// The value that the true R(`wait`) lies below with this probability.
fn posterior_percentile(passage: &Passages, wait: f64, probability: f64) -> f64 {
    /// Beyond this score R is 0 or 1 to all its digits.
    const FURTHEST: f64 = 8.3;

    let gap =
        |score: f64| passage.chance_below(wait, score.clamp(-FURTHEST, FURTHEST)) - probability;
    let start = passage.score_near(wait);

    normal_cdf(rising_root_within(gap, start, 1.0, 2.0 * FURTHEST, 1e-6))
}

impl LifeModel for Forecast {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(age) => match self.prospect(age) {
                Prospect::Certain(reliability) => reliability,
                Prospect::Open { passage, wait } => self.mean_reliability(passage, wait),
            },
            Query::Life(reliability) => self.age + self.remaining(reliability),
            Query::MeanLife if self.has_failed() => self.age,
            // The drift may be negative, however slightly, and then the unit may never fail.
            Query::MeanLife => f64::INFINITY,
            Query::Hazard(age) => match self.prospect(age) {
                Prospect::Certain(_) => f64::NAN,
                Prospect::Open { passage, wait } => hazard(passage, wait),
            },
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match query {
            Query::Reliability(age) => match self.prospect(age) {
                Prospect::Certain(reliability) => reliability,
                Prospect::Open { passage, wait } => {
                    self.reliability_bound(passage, wait, side, level)
                }
            },
            Query::Life(reliability) => {
                let estimate = self.remaining(reliability);
                self.age + self.remaining_bound(reliability, estimate, side, level)
            }
            Query::MeanLife if self.has_failed() => self.age,
            Query::MeanLife => f64::NAN,
            Query::Hazard(age) => match self.prospect(age) {
                Prospect::Certain(_) => f64::NAN,
                Prospect::Open { passage, wait } => self.hazard_bound(passage, wait, side, level),
            },
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let (passage, wait) = match self.prospect(drawing.time) {
            Prospect::Certain(reliability) => return drawing.over([()], |()| reliability),
            Prospect::Open { passage, wait } => (passage, wait),
        };
        if let Some(repeats) = &self.repeats {
            return drawing.over(repeats, |repeat| repeat.reliability(wait));
        }

        Some(self.seed.draws(drawing.count, |stream| {
            self.blend.draw(stream).reliability(passage.distance, wait)
        }))
    }

    fn reservation(&self, query: Query) -> Option<Reservation> {
        let Query::Reliability(age) = query else {
            return None;
        };
        let has_passed = matches!(self.prospect(age), Prospect::Certain(1.0));
        has_passed.then_some(Reservation::TimePassed(self.age))
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        let wait = self.passage.as_ref().map_or(0.0, typical_wait);
        (self.age + wait).max(f64::MIN_POSITIVE)
    }

    fn is_costly(&self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};

    const LEVEL: Level = Level(0.9);
    const BELIEF: Belief = Belief {
        a: 4.0,
        variance: 0.25,
        c: 0.16,
        d: 1.0,
    };

    /// A unit last read at the age of 10.
    fn forecast(belief: Belief, distance: f64) -> Forecast {
        Forecast::new(
            Blend::of_one(belief),
            10.0,
            distance,
            Outlook::default(),
            Seed(1),
        )
    }

    #[test]
    fn with_one_sigma_the_bounds_are_the_curves_at_the_bounds_of_the_drift() {
        // σ = 0.5, and the drift is N(1, 0.2²).
        let one_sigma = Belief {
            a: f64::INFINITY,
            ..BELIEF
        };
        for side in [Side::Lower, Side::Upper] {
            let drift = 1.0 - side.sign() * 0.2 * LEVEL.z();
            let expected = Process { drift, sigma: 0.5 }.reliability(5.0, 4.0);
            let found = forecast(one_sigma, 5.0).bound(Query::Reliability(14.0), side, LEVEL);

            assert_close(found, expected, 1e-5);
        }
    }

    #[test]
    fn a_life_and_its_bounds_invert_the_curve_and_its_bounds() {
        let unit = forecast(BELIEF, 5.0);
        let life = unit.answer(Query::Life(0.8), LEVEL);
        assert_close(unit.estimate(Query::Reliability(life.estimate)), 0.8, 1e-9);

        for side in [Side::Lower, Side::Upper] {
            assert_close(
                unit.bound(Query::Reliability(life.side(side)), side, LEVEL),
                0.8,
                1e-5,
            );
        }
    }

    #[test]
    fn the_sampler_agrees_with_the_quadrature() {
        let outlook = Outlook {
            sampled: Some(BELIEF.gibbs(10_000, &mut Seed(2).stream(0))),
            repeats: None,
        };
        let sampled = Forecast::new(Blend::of_one(BELIEF), 10.0, 5.0, outlook, Seed(1));

        for (query, tolerance) in [(Query::Reliability(14.0), 0.015), (Query::Life(0.8), 0.06)] {
            let found = sampled.answer(query, LEVEL);
            let expected = forecast(BELIEF, 5.0).answer(query, LEVEL);

            assert_near(found.estimate, expected.estimate, tolerance);
            assert_near(found.lower, expected.lower, tolerance);
            assert_near(found.upper, expected.upper, tolerance);
        }
    }

    #[test]
    fn a_unit_is_sure_to_work_until_its_update_and_a_failed_one_no_longer() {
        let working = forecast(BELIEF, 5.0);
        assert_eq!(working.answer(Query::Reliability(10.0), LEVEL).lower, 1.0);
        assert_eq!(working.estimate(Query::MeanLife), f64::INFINITY);

        let failed = forecast(BELIEF, 0.0);
        assert_eq!(failed.answer(Query::Reliability(9.9), LEVEL).lower, 1.0);
        assert_eq!(failed.answer(Query::Reliability(10.0), LEVEL).upper, 0.0);
        assert_eq!(failed.answer(Query::Life(0.5), LEVEL).upper, 10.0);
        assert_eq!(failed.estimate(Query::MeanLife), 10.0);
    }

    #[test]
    fn a_unit_that_drifts_away_has_no_median_life() {
        let receding = Belief { d: -1.0, ..BELIEF };
        assert_eq!(forecast(receding, 5.0).remaining(0.5), f64::INFINITY);
    }

    #[test]
    fn the_hazard_is_the_fall_of_ln_r() {
        let unit = forecast(BELIEF, 5.0);
        let process = Process {
            drift: 1.0,
            sigma: 0.5,
        };

        for wait in [2.0, 5.0, 9.0] {
            let fall = |r: &dyn Fn(f64) -> f64| (r(wait - 1e-4) / r(wait + 1e-4)).ln() / 2e-4;
            let of_unit = fall(&|wait| unit.estimate(Query::Reliability(10.0 + wait)));

            assert_close(unit.estimate(Query::Hazard(10.0 + wait)), of_unit, 1e-5);
            assert_close(
                process.hazard(5.0, wait),
                fall(&|wait| process.reliability(5.0, wait)),
                1e-5,
            );
        }
    }
}
