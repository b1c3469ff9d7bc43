//! A system of independent parts that works while at least k of them do.

use super::model::{Basis, Drawing, LifeModel, Query, SharedModel, from_curve};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::numeric::grid::log_spaced;
use rayon::prelude::*;

/// For the mean life and for figures, which need the draws at many times.
const FEWER_DRAWS: usize = 2000;

/// A part and how many copies of it the system holds.
pub struct Part {
    pub model: SharedModel,
    pub copies: usize,
}

pub struct System {
    pub parts: Vec<Part>,
    pub needed: usize,
}

impl System {
    fn copies(&self) -> usize {
        self.parts.iter().map(|part| part.copies).sum()
    }

    /// The system's reliability, given each part's by its index.
    pub fn combine(&self, reliability: impl Fn(usize) -> f64, scratch: &mut Vec<f64>) -> f64 {
        let parts = self
            .parts
            .iter()
            .enumerate()
            .map(|(index, part)| (reliability(index), part.copies as i32));
        if self.needed == self.copies() {
            return parts
                .map(|(r, copies)| if copies == 1 { r } else { r.powi(copies) })
                .product();
        }
        // scratch[j] is the chance that at least j of the copies so far work: sums only, so no tail is lost.
        scratch.clear();
        scratch.resize(self.needed + 1, 0.0);
        scratch[0] = 1.0;
        for r in parts.flat_map(|(r, copies)| std::iter::repeat_n(r, copies as usize)) {
            (1..=self.needed)
                .rev()
                .for_each(|j| scratch[j] += r * (scratch[j - 1] - scratch[j]));
        }
        scratch[self.needed]
    }

    fn reliability(&self, time: f64) -> f64 {
        self.combine(
            |index| self.parts[index].model.estimate(Query::Reliability(time)),
            &mut Vec::new(),
        )
    }

    /// One value for a part that is the same in every draw.
    fn part_draws(part: &Part, drawing: Drawing) -> Vec<f64> {
        let query = Query::Reliability(drawing.time);
        part.model
            .drawn(drawing)
            .unwrap_or_else(|| match part.model.basis() {
                Basis::Stated => vec![part.model.estimate(query)],
                _ => vec![part.model.bound(query, drawing.side, drawing.level)],
            })
    }

    fn draws(&self, drawing: Drawing) -> Vec<f64> {
        let parts: Vec<Vec<f64>> = self
            .parts
            .iter()
            .map(|part| Self::part_draws(part, drawing))
            .collect();
        let (count, mut scratch) = (parts.iter().map(Vec::len).max().unwrap_or(0), Vec::new());
        (0..count)
            .map(|draw| {
                self.combine(
                    |part| parts[part][draw.min(parts[part].len() - 1)],
                    &mut scratch,
                )
            })
            .collect()
    }

    fn curve_bound(&self, query: Query, side: Side, level: Level, count: usize) -> f64 {
        let curve = |time| {
            level.percentile(
                side,
                self.draws(Drawing {
                    time,
                    count,
                    side,
                    level,
                }),
            )
        };
        from_curve(curve, query, self.typical_time())
    }

    /// The percentile of the draws' own mean lives, each by Simpson's rule in ln t.
    fn mean_bound(&self, side: Side, level: Level) -> f64 {
        const NODES: usize = 65;
        let life = |reliability: f64, side: Side| {
            self.curve_bound(Query::Life(reliability), side, level, 200)
        };
        let own_end = life(1e-5, side);
        if own_end.is_nan() {
            return f64::NAN;
        }
        if own_end.is_infinite() || self.reliability(1e12 * own_end) > 1e-12 {
            return side.pick(f64::NAN, f64::INFINITY);
        }
        let first = life(0.999, Side::Lower).max(1e-3 * life(0.5, Side::Lower));
        let upper_end = side.pick(life(1e-5, Side::Upper), own_end);
        let last = if upper_end.is_finite() {
            upper_end
        } else {
            4.0 * own_end
        };
        let (times, step): (Vec<f64>, f64) = (
            log_spaced(first, last, NODES).collect(),
            (last / first).ln() / (NODES - 1) as f64,
        );
        let curves: Vec<Vec<f64>> = times
            .par_iter()
            .map(|&time| {
                self.draws(Drawing {
                    time,
                    count: FEWER_DRAWS,
                    side,
                    level,
                })
            })
            .collect();
        let weight = |node: usize| match node {
            0 => step / 3.0 + 1.0,
            _ if node == NODES - 1 => step / 3.0,
            _ => step / 3.0 * if node % 2 == 1 { 4.0 } else { 2.0 },
        };
        let mean = |draw: usize| {
            (0..NODES)
                .map(|node| weight(node) * times[node] * curves[node][draw])
                .sum()
        };
        level.percentile(side, (0..curves[0].len()).map(mean).collect())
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
        self.drawn(Drawing {
            time,
            count: FEWER_DRAWS,
            side,
            level,
        })
        .map_or(f64::NAN, |draws| level.percentile(side, draws))
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        matches!(self.basis(), Basis::Bounded | Basis::BoundOnly)
            .then(|| drawing.over(self.draws(drawing), |r| r))
            .flatten()
    }

    fn basis(&self) -> Basis {
        let bases: Vec<Basis> = self.parts.iter().map(|part| part.model.basis()).collect();
        [Basis::EstimateOnly, Basis::BoundOnly, Basis::Bounded]
            .into_iter()
            .find(|basis| bases.contains(basis))
            .unwrap_or(Basis::Stated)
    }

    fn typical_time(&self) -> f64 {
        self.parts
            .iter()
            .map(|part| part.model.typical_time())
            .fold(f64::INFINITY, f64::min)
    }

    fn is_costly(&self) -> bool {
        self.parts.iter().any(|part| part.model.is_costly())
    }

    fn size(&self) -> usize {
        1 + self
            .parts
            .iter()
            .map(|part| part.model.size())
            .sum::<usize>()
    }
}
