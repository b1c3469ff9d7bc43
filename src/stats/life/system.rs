//! A system of independent parts that works while at least k of them do.

use super::model::{Basis, Drawing, LifeModel, Query, SharedModel, from_curve};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::numeric::grid::log_spaced;
use rayon::prelude::*;

/// For the mean life and for figures, which need the draws at many times.
const FEWER_DRAWS: usize = 2000;

/// The times at which the draws' curves are summed to their mean lives.
const NODES: usize = 65;

/// A part and how many copies of it the system holds.
pub struct Part {
    pub model: SharedModel,
    pub copies: usize,
}

/// Which of its sets of draws a part is asked for.
#[derive(Clone, Copy)]
enum Set {
    First,
    Second,
    Cautious,
}

impl Part {
    /// One value for a part that is the same in every draw.
    fn draws(&self, set: Set, drawing: Drawing) -> Vec<f64> {
        let model = &self.model;
        let drawn = match set {
            Set::First => model.drawn(drawing),
            Set::Second => model.also_drawn(drawing).or_else(|| model.drawn(drawing)),
            Set::Cautious => model.cautious_draws(drawing),
        };

        let query = Query::Reliability(drawing.time);
        drawn.unwrap_or_else(|| match model.basis() {
            Basis::Stated => vec![model.estimate(query)],
            _ => vec![model.bound(query, drawing.side, drawing.level)],
        })
    }
}

pub struct System {
    pub parts: Vec<Part>,
    pub needed: usize,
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

    fn draws(&self, set: Set, drawing: Drawing) -> Vec<f64> {
        let of_part = |part: &Part| part.draws(set, drawing);
        let parts: Vec<Vec<f64>> = self.parts.iter().map(of_part).collect();
        let count = parts.iter().map(Vec::len).max().unwrap_or(0);

        let mut scratch = Vec::new();
        let of_draw = |draw: usize| {
            let reliability = |part: usize| parts[part][draw.min(parts[part].len() - 1)];
            self.combine(reliability, &mut scratch)
        };
        (0..count).map(of_draw).collect()
    }

    /// As many draws as were asked for, from a system that has bounds.
    fn offer(&self, set: Set, drawing: Drawing) -> Option<Vec<f64>> {
        match self.basis() {
            Basis::Bounded | Basis::BoundOnly => drawing.over(self.draws(set, drawing), |r| r),
            Basis::Stated | Basis::EstimateOnly => None,
        }
    }

    /// The draws behind a bound at one time, for which each part gives its more cautious set.
    fn bounding_draws(&self, time: f64, count: usize, side: Side, level: Level) -> Vec<f64> {
        let drawing = Drawing {
            time,
            count,
            side,
            level,
        };
        self.draws(Set::Cautious, drawing)
    }

    fn curve_bound(&self, query: Query, side: Side, level: Level, count: usize) -> f64 {
        let curve = |time| level.percentile(side, self.bounding_draws(time, count, side, level));
        from_curve(curve, query, self.typical_time())
    }

    /// The percentile of the draws' own mean lives.
    fn mean_bound(&self, side: Side, level: Level) -> f64 {
        const ROUGH_DRAWS: usize = 200;
        const NEARLY_NONE: f64 = 1e-5;

        let life = |reliability: f64, side: Side| {
            self.curve_bound(Query::Life(reliability), side, level, ROUGH_DRAWS)
        };
        let own_end = life(NEARLY_NONE, side);
        if own_end.is_nan() {
            return f64::NAN;
        }
        if own_end.is_infinite() || self.reliability(1e12 * own_end) > 1e-12 {
            return side.pick(f64::NAN, f64::INFINITY);
        }

        let first = life(0.999, Side::Lower).max(1e-3 * life(0.5, Side::Lower));
        let upper_end = match side {
            Side::Lower => life(NEARLY_NONE, Side::Upper),
            Side::Upper => own_end,
        };
        let last = if upper_end.is_finite() {
            upper_end
        } else {
            4.0 * own_end
        };

        level.percentile(side, self.mean_lives(first, last, side, level))
    }

    /// Each by Simpson's rule in ln t from `first` to `last`, with R taken as level before that.
    fn mean_lives(&self, first: f64, last: f64, side: Side, level: Level) -> Vec<f64> {
        let times: Vec<f64> = log_spaced(first, last, NODES).collect();
        let curves: Vec<Vec<f64>> = times
            .par_iter()
            .map(|&time| self.bounding_draws(time, FEWER_DRAWS, side, level))
            .collect();

        let step = (last / first).ln() / (NODES - 1) as f64;
        let weight = |node: usize| match node {
            0 => step / 3.0 + 1.0,
            _ if node == NODES - 1 => step / 3.0,
            _ if node % 2 == 1 => step / 3.0 * 4.0,
            _ => step / 3.0 * 2.0,
        };
        let mean = |draw: usize| {
            (0..NODES)
                .map(|node| weight(node) * times[node] * curves[node][draw])
                .sum()
        };

        (0..curves[0].len()).map(mean).collect()
    }
}

impl LifeModel for System {
    fn estimate(&self, query: Query) -> f64 {
        from_curve(|time| self.reliability(time), query, self.typical_time())
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match (self.basis(), query) {
            (Basis::Stated | Basis::EstimateOnly, _) => f64::NAN,
            (_, Query::MeanLife) => self.mean_bound(side, level),
            _ => self.curve_bound(query, side, level, Drawing::MOST),
        }
    }

    fn sketched_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        let drawing = Drawing {
            time,
            count: FEWER_DRAWS,
            side,
            level,
        };
        self.cautious_draws(drawing)
            .map_or(f64::NAN, |draws| level.percentile(side, draws))
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.offer(Set::First, drawing)
    }

    fn also_drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let probe = Drawing {
            count: 1,
            ..drawing
        };
        self.models().find_map(|model| model.also_drawn(probe))?;

        self.offer(Set::Second, drawing)
    }

    /// Chosen part by part, which is more cautious than either set of the whole system.
    fn cautious_draws(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.offer(Set::Cautious, drawing)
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
    use std::sync::Arc;

    /// Its two sets are one curve each, and cross at time 1.
    struct Crossing;

    impl LifeModel for Crossing {
        fn estimate(&self, _: Query) -> f64 {
            0.9
        }

        fn basis(&self) -> Basis {
            Basis::Bounded
        }

        fn typical_time(&self) -> f64 {
            1.0
        }

        fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
            drawing.over([drawing.time], |time| (-time).exp())
        }

        fn also_drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
            drawing.over([drawing.time], |time| (-time * time).exp())
        }
    }

    fn system(model: impl LifeModel + 'static, needed: usize, copies: usize) -> System {
        let model = Arc::new(model);
        System {
            parts: vec![Part { model, copies }],
            needed,
        }
    }

    #[test]
    fn k_of_three_is_a_binomial_tail() {
        for (needed, by_hand) in [(1, 0.999), (2, 0.972), (3, 0.729)] {
            let found = system(Crossing, needed, 3).estimate(Query::Reliability(1.0));
            assert!((found - by_hand).abs() < 1e-12);
        }
    }

    #[test]
    fn a_bound_takes_the_cautious_set_while_each_draw_stays_one_curve() {
        let nested = system(system(Crossing, 1, 1), 1, 1);
        let side = Side::Lower;
        let level = Level(0.9);

        for (time, worst_hazard) in [(0.5, 0.5), (2.0, 4.0)] {
            let drawing = Drawing {
                time,
                count: 3,
                side,
                level,
            };
            let bound = nested.bound(Query::Reliability(time), side, level);

            assert!((bound.ln() + worst_hazard).abs() < 1e-12);
            assert_eq!(nested.drawn(drawing), Crossing.drawn(drawing));
            assert_eq!(nested.also_drawn(drawing), Crossing.also_drawn(drawing));
        }
    }
}
