//! Counts of survivors: exact bounds, and the tests that demonstrate a reliability.

use super::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::{beta_cdf, beta_quantile};

#[derive(Debug, Clone, Copy)]
pub struct Trials {
    pub survivors: f64,
    pub total: f64,
}

impl Trials {
    fn shapes(self, side: Side) -> (f64, f64) {
        (
            self.survivors + side.pick(0.0, 1.0),
            self.total - self.survivors + side.pick(1.0, 0.0),
        )
    }

    /// Clopper and Pearson's bound.
    pub fn bound(self, side: Side, level: Level) -> f64 {
        let (a, b) = self.shapes(side);
        beta_quantile(level.probability(side), a, b)
    }

    pub fn reliability(self, level: Level) -> Estimate {
        Estimate::with(self.survivors / self.total, |side| self.bound(side, level))
    }

    /// The confidence at which `reliability` is the bound on `side`.
    pub fn confidence(self, side: Side, reliability: f64) -> f64 {
        let (a, b) = self.shapes(side);
        side.pick(
            1.0 - beta_cdf(reliability, a, b),
            beta_cdf(reliability, a, b),
        )
    }
}

/// A life model that knows R at one time only.
pub struct PassFail {
    pub trials: Trials,
    pub time: f64,
    pub seed: Seed,
}

impl PassFail {
    fn at(&self, query: Query, value: impl FnOnce() -> f64) -> f64 {
        // "10 years" and the same time in hours may differ in the last digit.
        if matches!(query, Query::Reliability(time) if (time - self.time).abs() <= 1e-12 * self.time)
        {
            value()
        } else {
            f64::NAN
        }
    }
}

impl LifeModel for PassFail {
    fn estimate(&self, query: Query) -> f64 {
        self.at(query, || self.trials.survivors / self.trials.total)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.at(query, || self.trials.bound(side, level))
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let (a, b) = self.trials.shapes(drawing.side);
        Some(self.seed.draws(drawing.count, |stream| {
            self.at(Query::Reliability(drawing.time), || stream.beta(a, b))
        }))
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        self.time
    }

    fn units(&self) -> Option<f64> {
        Some(self.trials.total)
    }
}

/// The least whole number from `low` to `high` for which `holds`, which then holds for all greater ones.
pub fn least_count(low: f64, high: f64, holds: impl Fn(f64) -> bool) -> Option<f64> {
    let (mut failing, mut reach) = (low - 1.0, 1.0);
    while !holds((failing + reach).min(high)) {
        (failing, reach) = (failing + reach, 2.0 * reach);
        if failing >= high {
            return None;
        }
    }
    let mut holding = (failing + reach).min(high);
    while holding - failing > 1.0 {
        let middle = ((failing + holding) / 2.0).floor();
        *if holds(middle) {
            &mut holding
        } else {
            &mut failing
        } = middle;
    }
    Some(holding)
}

/// A test that shows `reliability` at `time` if no more than `failures` units fail.
#[derive(Debug, Clone, Copy)]
pub struct Demonstration {
    pub reliability: f64,
    pub time: f64,
    pub shape: f64,
    pub failures: f64,
    pub level: Level,
}

impl Demonstration {
    /// The chance of passing for a product whose R(time) is `reliability`.
    pub fn chance_of_passing(&self, reliability: f64, units: f64, duration: f64) -> f64 {
        let failing = -(reliability.ln() * (duration / self.time).powf(self.shape)).exp_m1();
        if self.failures == 0.0 {
            return (units * (-failing).ln_1p()).exp();
        }
        1.0 - beta_cdf(failing, self.failures + 1.0, units - self.failures)
    }

    pub fn units(&self, duration: f64) -> Option<f64> {
        let risk = (1.0 - self.level.0) * (1.0 + 1e-12);
        least_count(self.failures + 1.0, 1e12, |units| {
            self.chance_of_passing(self.reliability, units, duration) <= risk
        })
    }

    pub fn duration(&self, units: f64) -> f64 {
        let failing = beta_quantile(self.level.0, self.failures + 1.0, units - self.failures);
        self.time * ((-failing).ln_1p() / self.reliability.ln()).powf(1.0 / self.shape)
    }
}
