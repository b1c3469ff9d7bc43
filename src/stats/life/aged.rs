//! The life that is left to units which have reached an age.

use super::model::{
    Basis, Drawing, LifeModel, Query, Reservation, SharedModel, from_curve, invert,
};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::numeric::hermite::rule;
use crate::stats::numeric::special::normal_cdf;
use rayon::prelude::*;

/// Enough for a figure, and for each point of an area.
const FEWER_DRAWS: usize = 1000;

/// A model given survival to `age`, with times counted from then: R(age + t)/R(age).
pub struct Aged {
    pub model: SharedModel,
    pub age: f64,
}

impl Aged {
    /// The share of all units that reach the age.
    pub fn reaching(&self) -> f64 {
        self.model.estimate(Query::Reliability(self.age))
    }

    fn later(&self, drawing: Drawing) -> Drawing {
        Drawing {
            time: self.age + drawing.time,
            ..drawing
        }
    }

    /// Under each of a model's draws: R at the later age, and that as a share of R now.
    fn draws_of(&self, model: &dyn LifeModel, drawing: Drawing) -> Option<(Vec<f64>, Vec<f64>)> {
        let later = model.drawn(self.later(drawing))?;
        let now = model.drawn(Drawing {
            time: self.age,
            ..drawing
        })?;

        let share = |(later, now): (&f64, f64)| {
            if now > 0.0 {
                (later / now).min(1.0)
            } else {
                0.0
            }
        };
        let shares = later.iter().zip(now).map(share).collect();
        Some((later, shares))
    }

    /// The draws are moved out as far as the model's own bound at the later age asks, so that at an
    /// age of 0 the two bounds are one.
    fn reliability_bound(&self, drawing: Drawing) -> f64 {
        let Drawing { side, level, .. } = drawing;
        let rivals = self.model.rivals();
        let by_draws = |model: &dyn LifeModel, bound: f64| {
            let (later, shares) = self.draws_of(model, drawing)?;
            let power = drawing.power_to_reach(bound, &later)?;
            Some(level.percentile(side, shares).powf(power))
        };

        let query = Query::Reliability(self.age + drawing.time);
        let at_later_age = self.model.bound(query, side, level);
        let Some(bound) = by_draws(&*self.model, at_later_age) else {
            return self.without_draws(at_later_age, side, level);
        };

        let of_rivals = rivals
            .iter()
            .filter_map(|rival| by_draws(*rival, rival.bound(query, side, level)));
        let estimate = self.estimate(Query::Reliability(drawing.time));
        let known = of_rivals.chain([estimate]).filter(|other| !other.is_nan());
        let furthest = known.fold(bound, |bound, other| side.outermost(bound, other));

        // Having lasted so far can only raise the chance of lasting to a later age.
        side.pick(furthest.max(at_later_age), furthest)
    }

    /// R now is only known to lie between its lower bound and 1.
    fn without_draws(&self, at_later_age: f64, side: Side, level: Level) -> f64 {
        let now = || {
            self.model
                .bound(Query::Reliability(self.age), Side::Lower, level)
        };
        match side {
            Side::Lower => at_later_age,
            Side::Upper if at_later_age.is_nan() => f64::NAN,
            Side::Upper => (at_later_age / now()).min(1.0),
        }
    }

    fn bound_curve(&self, side: Side, level: Level, count: usize) -> impl Fn(f64) -> f64 + Sync {
        move |time| {
            self.reliability_bound(Drawing {
                time,
                count,
                side,
                level,
            })
        }
    }

    fn life_bound(&self, reliability: f64, side: Side, level: Level, count: usize) -> f64 {
        const TOLERANCE: f64 = 1e-6;

        let curve = self.bound_curve(side, level, count);
        match invert(&curve, reliability, self.typical_time(), TOLERANCE) {
            life if life.is_nan() && curve(0.0) <= reliability => 0.0,
            life => life,
        }
    }

    /// The area under the bound on R, as the mean of its lives.
    fn mean_bound(&self, side: Side, level: Level) -> f64 {
        const NODES: usize = 7;

        let life = |score: f64| self.life_bound(normal_cdf(-score), side, level, FEWER_DRAWS);
        let nodes = rule(NODES).par_iter();
        let terms: Vec<f64> = nodes
            .map(|node| node.probability * life(node.score))
            .collect();
        terms.iter().sum()
    }
}

impl LifeModel for Aged {
    fn estimate(&self, query: Query) -> f64 {
        let reaching = self.reaching();
        let curve = |time: f64| self.model.estimate(Query::Reliability(self.age + time)) / reaching;

        match query {
            _ if self.has_constant_rate() => self.model.estimate(query),
            Query::Hazard(time) => self.model.estimate(Query::Hazard(self.age + time)),
            Query::Life(share) => (self.model.estimate(Query::Life(share * reaching)) - self.age)
                .clamp(0.0, f64::INFINITY),
            _ => from_curve(curve, query, self.typical_time()),
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        if !matches!(self.basis(), Basis::Bounded | Basis::BoundOnly) {
            return f64::NAN;
        }

        match query {
            _ if self.has_constant_rate() => self.model.bound(query, side, level),
            Query::Hazard(time) => self
                .model
                .bound(Query::Hazard(self.age + time), side, level),
            Query::Reliability(time) => self.bound_curve(side, level, Drawing::MOST)(time),
            Query::Life(share) => self.life_bound(share, side, level, Drawing::MOST),
            Query::MeanLife if self.estimate(query).is_infinite() => f64::NAN,
            Query::MeanLife => self.mean_bound(side, level),
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.draws_of(&*self.model, drawing)
            .map(|(_, shares)| shares)
    }

    fn basis(&self) -> Basis {
        self.model.basis()
    }

    fn typical_time(&self) -> f64 {
        let left = self.estimate(Query::Life(0.5));
        if left.is_normal() {
            left
        } else {
            self.model.typical_time()
        }
    }

    /// A late entry only takes for granted that a unit has reached the age of entry.
    fn reservation(&self, query: Query) -> Option<Reservation> {
        let query = match query {
            Query::Reliability(time) => Query::Reliability(self.age + time),
            other => other,
        };
        let stands = |reservation: &Reservation| match *reservation {
            Reservation::LateEntry(entry) => entry > self.age,
            Reservation::TimePassed(_) => true,
        };
        self.model.reservation(query).filter(stands)
    }

    fn units(&self) -> Option<f64> {
        self.model.units()
    }

    fn has_constant_rate(&self) -> bool {
        self.model.has_constant_rate()
    }

    fn is_costly(&self) -> bool {
        self.model.is_costly()
    }

    fn size(&self) -> usize {
        1 + self.model.size()
    }
}
