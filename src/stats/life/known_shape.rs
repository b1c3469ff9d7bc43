//! Weibull lives of known shape, the exponential among them, with bounds from the chi-squared distribution.

use super::family::Distribution;
use super::lifetimes::{Observation, Tally};
use super::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::minimise::golden_section;
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::gamma_quantile;
use std::sync::OnceLock;

/// How a test ended, which sets the degrees of freedom of its bounds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    /// 2r on both sides.
    Failure,
    /// 2r + 2 for the pessimistic bound, 2r for the other.
    Time,
    /// Cox's 2r + 1 on both sides.
    TimeByCox,
}

pub struct KnownShape {
    pub shape: f64,
    /// (Σ t^shape)^(1/shape), which cannot overflow as the sum can.
    pub exposure: f64,
    pub failures: f64,
    pub stop: Stop,
    pub units: Option<f64>,
    seed: Seed,
    draws: OnceLock<Vec<[f64; 2]>>,
}

impl KnownShape {
    pub fn new(shape: f64, exposure: f64, failures: f64, stop: Stop, seed: Seed) -> Self {
        Self {
            shape,
            exposure,
            failures,
            stop,
            units: None,
            seed,
            draws: OnceLock::new(),
        }
    }

    pub fn weibayes(rows: &[Observation], shape: f64, seed: Seed) -> Self {
        let tally = Tally::of(rows);
        Self {
            units: Some(tally.units()),
            ..Self::new(
                shape,
                exposure(rows, shape),
                tally.failures,
                Stop::Time,
                seed,
            )
        }
    }

    /// Half the degrees of freedom behind the bound on life on `side`.
    fn half_freedom(&self, side: Side) -> f64 {
        self.failures
            + match self.stop {
                Stop::Failure => 0.0,
                Stop::Time => side.pick(1.0, 0.0),
                Stop::TimeByCox => 0.5,
            }
    }

    fn with_failures(&self, expected: f64) -> Distribution {
        Distribution::weibull(self.shape, self.exposure / expected.powf(1.0 / self.shape))
    }

    fn best(&self) -> Distribution {
        self.with_failures(if self.failures > 0.0 {
            self.failures
        } else {
            f64::NAN
        })
    }

    fn extreme(&self, side: Side, level: Level) -> Distribution {
        self.with_failures(gamma_quantile(
            level.probability(side.opposite()),
            self.half_freedom(side),
        ))
    }

    pub fn scale(&self, level: Level) -> Estimate {
        Estimate::with(self.best().mu.exp(), |side| {
            self.extreme(side, level).mu.exp()
        })
    }
}

fn exposure(rows: &[Observation], shape: f64) -> f64 {
    let longest = rows.iter().map(|row| row.lower).fold(0.0, f64::max);
    let share = |row: &Observation| {
        row.count * ((row.lower / longest).powf(shape) - (row.entry / longest).powf(shape))
    };
    longest * rows.iter().map(share).sum::<f64>().powf(1.0 / shape)
}

impl LifeModel for KnownShape {
    fn estimate(&self, query: Query) -> f64 {
        self.best().answer(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.extreme(side, level).answer(query)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        if self.failures == 0.0 {
            return None;
        }
        let draws = self.draws.get_or_init(|| {
            self.seed.draws(Drawing::MOST, |stream| {
                let upper = stream.gamma(self.half_freedom(Side::Upper));
                [
                    upper
                        + stream
                            .gamma(self.half_freedom(Side::Lower) - self.half_freedom(Side::Upper)),
                    upper,
                ]
            })
        });
        let hazard = (drawing.time / self.exposure).powf(self.shape);
        drawing.over(draws, |&[lower, upper]| {
            (-hazard * drawing.side.pick(lower, upper)).exp()
        })
    }

    fn basis(&self) -> Basis {
        if self.failures > 0.0 {
            Basis::Bounded
        } else {
            Basis::BoundOnly
        }
    }

    fn typical_time(&self) -> f64 {
        self.with_failures(self.failures + 1.0).life(0.5)
    }

    fn units(&self) -> Option<f64> {
        self.units
    }
}

/// The least Weibayes bound over every shape from a stated one upwards (Fu et al., section 5).
pub struct ShapeAtLeast {
    rows: Vec<Observation>,
    stated: KnownShape,
    longest: f64,
}

impl ShapeAtLeast {
    pub fn new(rows: Vec<Observation>, shape: f64, seed: Seed) -> Self {
        let longest = rows.iter().map(|row| row.lower).fold(0.0, f64::max);
        Self {
            stated: KnownShape::weibayes(&rows, shape, seed),
            rows,
            longest,
        }
    }

    /// The time up to which the stated shape is the worst case: exp(Σ t^β·ln t / Σ t^β).
    pub fn safe_until(&self) -> f64 {
        let weight =
            |row: &Observation| row.count * (row.lower / self.longest).powf(self.stated.shape);
        let total: f64 = self.rows.iter().map(weight).sum();
        self.longest
            * (self
                .rows
                .iter()
                .map(|row| weight(row) * (row.lower / self.longest).ln())
                .sum::<f64>()
                / total)
                .exp()
    }

    /// The least of `answer` over the shapes, searched in 1/shape, where infinity is an end like the other.
    fn least(&self, level: Level, answer: impl Fn(Distribution) -> f64) -> f64 {
        let expected = gamma_quantile(level.0, self.stated.half_freedom(Side::Lower));
        let at = |sigma: f64| {
            answer(Distribution::weibull(
                1.0 / sigma,
                exposure(&self.rows, 1.0 / sigma) / expected.powf(sigma),
            ))
        };
        let widest = 1.0 / self.stated.shape;
        at(widest)
            .min(at(golden_section(at, 0.0, widest)))
            .min(at(1e-12 * widest))
    }
}

impl LifeModel for ShapeAtLeast {
    fn estimate(&self, _query: Query) -> f64 {
        f64::NAN
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match (side, query) {
            (Side::Upper, Query::Reliability(_)) => 1.0,
            (Side::Upper, _) => f64::INFINITY,
            (_, Query::Reliability(time)) if time <= self.safe_until() => {
                self.stated.bound(query, side, level)
            }
            (_, Query::Reliability(time)) if time > self.longest => 0.0,
            // R itself rounds to 1 over most shapes, which would hide the minimum; −z does not.
            (_, Query::Reliability(time)) => {
                (-(-self.least(level, |d| (d.mu - time.ln()) / d.sigma)).exp()).exp()
            }
            _ => self.least(level, |distribution| distribution.answer(query)),
        }
    }

    fn basis(&self) -> Basis {
        Basis::BoundOnly
    }

    fn typical_time(&self) -> f64 {
        self.longest / 2.0
    }

    fn units(&self) -> Option<f64> {
        self.stated.units
    }
}
