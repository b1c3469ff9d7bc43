//! A system of parts that fail independently, and that works while at least k of them do.
//!
//! Percentiles over the parts' draws are safe for the lower bound of a series, where the skew of
//! each part's error adds up on the safe side. Elsewhere that same skew makes them fail, so there
//! every part enters at its own bound. That also holds however the parts' errors go together.

use super::critical::Structure;
use super::model::{
    Basis, Drawing, LifeModel, Query, Reservation, SharedModel, from_curve, invert,
};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::grid::log_spaced;
use rayon::prelude::*;

/// For the mean life and for figures, which need the draws at many times.
const FEWER_DRAWS: usize = 2000;

/// The relative error of a bound on a life. The parts' own bounds are no finer.
const TOLERANCE: f64 = 1e-7;

/// A part and how many copies of it the system holds.
pub struct Part {
    pub model: SharedModel,
    pub copies: usize,
}

impl Part {
    fn bound_on(&self, query: Query, side: Side, level: Level) -> f64 {
        match self.model.basis() {
            Basis::Stated => self.model.estimate(query),
            _ => self.model.bound(query, side, level),
        }
    }

    fn bound(&self, drawing: Drawing) -> f64 {
        self.bound_on(
            Query::Reliability(drawing.time),
            drawing.side,
            drawing.level,
        )
    }

    /// One value for a part that is the same in every draw.
    fn draws(&self, drawing: Drawing) -> Vec<f64> {
        let drawn = self.model.drawn(drawing);
        drawn.unwrap_or_else(|| vec![self.bound(drawing)])
    }

    /// Draws whose percentile lies at least as far out as the part's own `bound`.
    fn draws_reaching(&self, bound: f64, drawing: Drawing) -> Vec<f64> {
        let Some(mut draws) = self.model.drawn(drawing) else {
            return vec![bound];
        };

        match drawing.power_to_reach(bound, &draws) {
            None => return vec![bound],
            Some(1.0) => {}
            Some(power) => draws.iter_mut().for_each(|draw| *draw = draw.powf(power)),
        }
        draws
    }
}

/// How the parts' errors are joined.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    /// Every part at its own bound, but for the lower bound of a series.
    Independent,
    /// Every part at its own bound.
    Dependent,
    /// Percentiles over the parts' draws, on both sides.
    Draws,
}

pub struct System {
    pub parts: Vec<Part>,
    pub needed: usize,
    pub joining: Joining,
}

impl System {
    fn copies(&self) -> usize {
        self.parts.iter().map(|part| part.copies).sum()
    }

    fn models(&self) -> impl Iterator<Item = &SharedModel> {
        self.parts.iter().map(|part| &part.model)
    }

    /// The system's reliability, given each part's by its index.
    pub fn combine(&self, reliability: impl Fn(usize) -> f64, scratch: &mut Vec<f64>) -> f64 {
        if self.needed == self.copies() {
            return self.all_work(reliability);
        }

        // Entry j is the chance that at least j of the copies so far work: sums only, so that no
        // tail is lost.
        let at_least = scratch;
        at_least.clear();
        at_least.resize(self.needed + 1, 0.0);
        at_least[0] = 1.0;

        for (index, part) in self.parts.iter().enumerate() {
            let works = reliability(index);
            for _ in 0..part.copies {
                for j in (1..=self.needed).rev() {
                    at_least[j] += works * (at_least[j - 1] - at_least[j]);
                }
            }
        }

        at_least[self.needed]
    }

    fn all_work(&self, reliability: impl Fn(usize) -> f64) -> f64 {
        let mut product = 1.0;
        for (index, part) in self.parts.iter().enumerate() {
            product *= match part.copies {
                1 => reliability(index),
                copies => reliability(index).powi(copies as i32),
            };
        }
        product
    }

    fn reliability(&self, time: f64) -> f64 {
        let of_part = |index: usize| self.parts[index].model.estimate(Query::Reliability(time));
        self.combine(of_part, &mut Vec::new())
    }

    /// The system under each draw of its parts.
    fn join(&self, parts: &[Vec<f64>]) -> Vec<f64> {
        let count = parts.iter().map(Vec::len).max().unwrap_or(0);

        let mut scratch = Vec::new();
        let of_draw = |draw: usize| {
            let reliability = |part: usize| parts[part][draw.min(parts[part].len() - 1)];
            self.combine(reliability, &mut scratch)
        };
        (0..count).map(of_draw).collect()
    }

    fn draws(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let parts: Vec<_> = self.parts.iter().map(|part| part.draws(drawing)).collect();
        drawing.over(self.join(&parts), |reliability| reliability)
    }

    fn has_bounds(&self) -> bool {
        matches!(self.basis(), Basis::Bounded | Basis::BoundOnly)
    }

    /// Whether the errors of several parts may offset one another in the bound on `side`.
    fn lets_errors_offset(&self, side: Side) -> bool {
        let bounded = self
            .models()
            .filter(|model| model.basis() == Basis::Bounded);
        let is_series = self.needed == self.copies();
        self.joining == Joining::Independent
            && is_series
            && side == Side::Lower
            && bounded.count() > 1
    }

    fn reliability_bound(&self, drawing: Drawing) -> f64 {
        let Drawing { side, level, .. } = drawing;
        if self.joining == Joining::Draws {
            return level.percentile(side, self.draws(drawing).unwrap_or_default());
        }

        let own: Vec<f64> = self.parts.iter().map(|part| part.bound(drawing)).collect();
        let all_at_bounds = self.combine(|part| own[part], &mut Vec::new());
        if all_at_bounds.is_nan() || !self.lets_errors_offset(side) {
            return all_at_bounds;
        }

        let reaching = |(part, &bound): (&Part, &f64)| part.draws_reaching(bound, drawing);
        let parts: Vec<_> = self.parts.iter().zip(&own).map(reaching).collect();
        all_at_bounds.max(level.percentile(side, self.join(&parts)))
    }

    /// The bound on R as a function of time.
    fn bound_curve(&self, side: Side, level: Level, count: usize) -> impl Fn(f64) -> f64 {
        move |time| {
            self.reliability_bound(Drawing {
                time,
                count,
                side,
                level,
            })
        }
    }

    /// The area under the bound on R.
    fn mean_bound(&self, side: Side, level: Level) -> f64 {
        const NEARLY_NONE: f64 = 1e-5;
        const ROUGHLY: f64 = 0.01;
        const ROUGH_DRAWS: usize = 200;

        let curve = self.bound_curve(side, level, FEWER_DRAWS);
        let rough_draws = if level.is_resolved_by(ROUGH_DRAWS) {
            ROUGH_DRAWS
        } else {
            FEWER_DRAWS
        };
        let rough = self.bound_curve(side, level, rough_draws);
        let life = |reliability: f64| invert(&rough, reliability, self.typical_time(), ROUGHLY);

        let last = life(NEARLY_NONE);
        if last.is_nan() {
            return f64::NAN;
        }
        if last.is_infinite() || self.reliability(1e12 * last) > 1e-12 {
            return side.pick(f64::NAN, f64::INFINITY);
        }

        // A bound may start below 1, or fall so slowly at first that its start adds nothing.
        let first = match life(0.999) {
            early if early >= 1e-5 * last => early,
            early => early.max(1e-3 * life(curve(1e-9 * self.typical_time()) / 2.0)),
        };
        area_between(&curve, first, last)
    }

    fn structure(&self) -> Structure {
        Structure {
            copies: self.parts.iter().map(|part| part.copies).collect(),
            needed: self.needed,
        }
    }

    fn hazard(&self, time: f64) -> f64 {
        let estimates = |query| {
            self.models()
                .map(|model| model.estimate(query))
                .collect::<Vec<_>>()
        };
        self.structure().hazard(
            &estimates(Query::Hazard(time)),
            &estimates(Query::Reliability(time)),
        )
    }

    fn hazard_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        let hazard = |part: &Part| part.bound_on(Query::Hazard(time), side, level);
        let reliability = |part: &Part| {
            Estimate::with(f64::NAN, |side| {
                part.bound_on(Query::Reliability(time), side, level)
            })
        };

        let hazards: Vec<f64> = self.parts.iter().map(hazard).collect();
        let reliabilities: Vec<Estimate> = self.parts.iter().map(reliability).collect();
        self.structure()
            .hazard_bound(side, &hazards, &reliabilities)
    }

    /// The part that the system is, if it is just one.
    fn only_part(&self) -> Option<&SharedModel> {
        let is_alone = self.copies() == 1 && self.joining != Joining::Draws;
        self.models().next().filter(|_| is_alone)
    }
}

/// ∫R by Simpson's rule in ln t from `first` to `last`, with R taken as level before that.
fn area_between(curve: &(impl Fn(f64) -> f64 + Sync), first: f64, last: f64) -> f64 {
    const NODES: usize = 33;

    let times: Vec<f64> = log_spaced(first, last, NODES).collect();
    let heights: Vec<f64> = times.par_iter().map(|&time| time * curve(time)).collect();

    let step = (last / first).ln() / (NODES - 1) as f64;
    let weight = |node: usize| match node {
        0 => step / 3.0 + 1.0,
        _ if node == NODES - 1 => step / 3.0,
        _ if node % 2 == 1 => step / 3.0 * 4.0,
        _ => step / 3.0 * 2.0,
    };
    (0..NODES).map(|node| weight(node) * heights[node]).sum()
}

impl LifeModel for System {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Hazard(time) => self.hazard(time),
            _ => from_curve(|time| self.reliability(time), query, self.typical_time()),
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        if !self.has_bounds() {
            return f64::NAN;
        }

        let curve = self.bound_curve(side, level, Drawing::MOST);
        match (self.only_part(), query) {
            (Some(part), _) => part.bound(query, side, level),
            (None, Query::Reliability(time)) => curve(time),
            (None, Query::Life(share)) => invert(&curve, share, self.typical_time(), TOLERANCE),
            (None, Query::MeanLife) => self.mean_bound(side, level),
            (None, Query::Hazard(_)) if self.has_constant_rate() => {
                self.mean_bound(side.opposite(), level).recip()
            }
            (None, Query::Hazard(time)) => self.hazard_bound(time, side, level),
        }
    }

    fn sketched_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        if !self.has_bounds() {
            return f64::NAN;
        }
        self.bound_curve(side, level, FEWER_DRAWS)(time)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        if !self.has_bounds() {
            return None;
        }
        self.draws(drawing)
    }

    fn reservation(&self, query: Query) -> Option<Reservation> {
        self.models().find_map(|model| model.reservation(query))
    }

    /// That of the part of which least is known.
    fn basis(&self) -> Basis {
        let bases: Vec<Basis> = self.models().map(|model| model.basis()).collect();

        [Basis::EstimateOnly, Basis::BoundOnly, Basis::Bounded]
            .into_iter()
            .find(|basis| bases.contains(basis))
            .unwrap_or(Basis::Stated)
    }

    fn typical_time(&self) -> f64 {
        let times = self.models().map(|model| model.typical_time());
        times.fold(f64::INFINITY, f64::min)
    }

    fn has_constant_rate(&self) -> bool {
        self.needed == self.copies() && self.models().all(|model| model.has_constant_rate())
    }

    fn is_costly(&self) -> bool {
        self.models().any(|model| model.is_costly())
    }

    fn size(&self) -> usize {
        1 + self.models().map(|model| model.size()).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::known_shape::{KnownShape, Stop};
    use crate::stats::numeric::random::Seed;
    use crate::stats::numeric::special::gamma_quantile;
    use std::sync::Arc;

    const LEVEL: Level = Level(0.95);
    const AT_ONE: Query = Query::Reliability(1.0);

    /// A constant rate from 4 failures in a time of 40.
    fn part(seed: u64, copies: usize) -> Part {
        let model = KnownShape::new(1.0, 40.0, 4.0, Stop::Failure, Seed(seed));
        Part {
            model: Arc::new(model),
            copies,
        }
    }

    fn three_in_series(joining: Joining) -> System {
        System {
            parts: (1..=3).map(|seed| part(seed, 1)).collect(),
            needed: 3,
            joining,
        }
    }

    fn rate(system: &System, side: Side) -> f64 {
        -system.bound(AT_ONE, side, LEVEL).ln()
    }

    #[test]
    fn k_of_three_is_a_binomial_tail() {
        let time = -10.0 * 0.9_f64.ln();
        for (needed, by_hand) in [(1, 0.999), (2, 0.972), (3, 0.729)] {
            let system = System {
                parts: vec![part(1, 3)],
                needed,
                joining: Joining::Independent,
            };
            assert_close(system.estimate(Query::Reliability(time)), by_hand, 1e-12);
        }
    }

    #[test]
    fn only_the_lower_bound_of_independent_parts_lets_errors_offset() {
        let independent = three_in_series(Joining::Independent);
        let dependent = three_in_series(Joining::Dependent);

        // The three rates add up to a gamma variate of all 12 failures.
        let pooled = gamma_quantile(0.95, 12.0) / 40.0;
        assert_close(rate(&independent, Side::Lower), pooled, 0.02);

        let each_at_its_bound = |share: f64| 3.0 * gamma_quantile(share, 4.0) / 40.0;
        assert_close(rate(&dependent, Side::Lower), each_at_its_bound(0.95), 1e-9);
        assert_close(
            rate(&independent, Side::Upper),
            each_at_its_bound(0.05),
            1e-9,
        );
    }

    #[test]
    fn the_bound_on_the_mean_is_the_area_under_the_bound_on_r() {
        let system = three_in_series(Joining::Dependent);
        for side in [Side::Lower, Side::Upper] {
            let mean = system.bound(Query::MeanLife, side, LEVEL);
            assert_close(mean, 1.0 / rate(&system, side), 1e-4);
        }
    }

    #[test]
    fn draws_are_moved_out_to_a_bound_that_lies_beyond_them() {
        let drawing = Drawing {
            time: 1.0,
            count: 999,
            side: Side::Lower,
            level: LEVEL,
        };
        let draws = part(1, 1).draws_reaching(0.5, drawing);

        assert_close(LEVEL.percentile(Side::Lower, draws), 0.5, 1e-9);
        assert_eq!(part(1, 1).draws_reaching(0.0, drawing), [0.0]);
    }
}
