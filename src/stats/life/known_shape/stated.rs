//! Weibull lives of known shape β, the exponential among them.
//!
//! t^β is exponential, so r failures give scale^β = Σ t^β/r. For a bound, r gives way to the
//! expected number of failures at that confidence, which is half a quantile of chi-squared.

use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::family::Distribution;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::{Seed, Stream};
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
    /// Of the failures, where several come from one unit.
    pub dispersion: Dispersion,
    seed: Seed,
    draws: OnceLock<Vec<ExpectedFailures>>,
}

/// One draw of the expected number of failures, for each bound on life.
struct ExpectedFailures {
    for_lower: f64,
    for_upper: f64,
}

impl KnownShape {
    pub fn new(shape: f64, exposure: f64, failures: f64, stop: Stop, seed: Seed) -> Self {
        Self {
            shape,
            exposure,
            failures,
            stop,
            units: None,
            dispersion: Dispersion::NONE,
            seed,
            draws: OnceLock::new(),
        }
    }

    pub fn weibayes(rows: &[Observation], shape: f64, seed: Seed) -> Self {
        let tally = Tally::of(rows);
        let exposure = exposure(rows, shape);

        Self {
            units: Some(tally.units()),
            ..Self::new(shape, exposure, tally.failures, Stop::Time, seed)
        }
    }

    pub fn scale(&self, level: Level) -> Estimate {
        let bound = |side| self.at_bound(side, level).mu.exp();
        Estimate::with(self.most_likely().mu.exp(), bound)
    }

    /// Half the degrees of freedom behind the bound on life on `side`.
    fn half_freedom(&self, side: Side) -> f64 {
        match (self.stop, side) {
            (Stop::Failure, _) | (Stop::Time, Side::Upper) => self.failures,
            (Stop::Time, Side::Lower) => self.failures + 1.0,
            (Stop::TimeByCox, _) => self.failures + 0.5,
        }
    }

    /// The failures to expect if life is at its bound on `side`: the more, the shorter it is.
    pub(super) fn expected_failures(&self, side: Side, level: Level) -> f64 {
        let if_independent =
            gamma_quantile(level.probability(side.opposite()), self.half_freedom(side));
        if self.dispersion.stretch(level) == 1.0 {
            return if_independent;
        }
        self.dispersion
            .widen(self.failures.ln(), if_independent.ln(), level)
            .exp()
    }

    /// The distribution under which the test would on average show this many failures.
    fn expecting(&self, failures: f64) -> Distribution {
        let scale = self.exposure / failures.powf(1.0 / self.shape);
        Distribution::weibull(self.shape, scale)
    }

    fn most_likely(&self) -> Distribution {
        if self.failures > 0.0 {
            self.expecting(self.failures)
        } else {
            self.expecting(f64::NAN)
        }
    }

    fn at_bound(&self, side: Side, level: Level) -> Distribution {
        self.expecting(self.expected_failures(side, level))
    }

    /// One side builds on the other, so that no draw has its lower curve above its upper one.
    fn draw(&self, stream: &mut Stream) -> ExpectedFailures {
        let upper_shape = self.half_freedom(Side::Upper);
        let for_upper = stream.gamma(upper_shape);
        let for_lower = for_upper + stream.gamma(self.half_freedom(Side::Lower) - upper_shape);

        ExpectedFailures {
            for_lower,
            for_upper,
        }
    }
}

pub(super) fn longest_time(rows: &[Observation]) -> f64 {
    rows.iter().map(|row| row.lower).fold(0.0, f64::max)
}

/// (Σ (t^shape − entry^shape))^(1/shape), in units of the longest time so that nothing overflows.
pub(super) fn exposure(rows: &[Observation], shape: f64) -> f64 {
    let longest = longest_time(rows);
    let hazard = |time: f64| (time / longest).powf(shape);
    let total: f64 = rows
        .iter()
        .map(|row| row.count * (hazard(row.lower) - hazard(row.entry)))
        .sum();

    longest * total.powf(1.0 / shape)
}

impl LifeModel for KnownShape {
    fn estimate(&self, query: Query) -> f64 {
        self.most_likely().answer(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        let lives = self.at_bound(query.side_of_life(side), level);
        lives.answer(query)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        if self.failures == 0.0 {
            return None;
        }

        let draws = self
            .draws
            .get_or_init(|| self.seed.draws(Drawing::MOST, |stream| self.draw(stream)));
        let hazard_per_failure = (drawing.time / self.exposure).powf(self.shape);

        drawing.over(draws, |expected| {
            let failures = drawing.side.pick(expected.for_lower, expected.for_upper);
            (-hazard_per_failure * failures).exp()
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
        self.expecting(self.failures + 1.0).life(0.5)
    }

    fn has_constant_rate(&self) -> bool {
        self.shape == 1.0
    }

    fn has_known_form(&self) -> bool {
        true
    }

    fn units(&self) -> Option<f64> {
        self.units
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};

    fn two_failures_in_1000_hours(stop: Stop) -> KnownShape {
        KnownShape::new(1.0, 1000.0, 2.0, stop, Seed(1))
    }

    #[test]
    fn the_way_of_stopping_sets_the_freedom() {
        // The mean lies between 2T/χ² at 95 % and at 5 %, here on 4 and 4, 6 and 4, and 5 and 5
        // degrees of freedom.
        let table = [
            (Stop::Failure, 9.4877, 0.71072),
            (Stop::Time, 12.5916, 0.71072),
            (Stop::TimeByCox, 11.0705, 1.14548),
        ];
        for (stop, high, low) in table {
            let mean = two_failures_in_1000_hours(stop).answer(Query::MeanLife, Level(0.95));

            assert_close(mean.estimate, 500.0, 1e-14);
            assert_close(mean.lower, 2000.0 / high, 1e-5);
            assert_close(mean.upper, 2000.0 / low, 1e-5);
        }
    }

    #[test]
    fn no_failures_give_a_lower_bound_only() {
        // Σ t² = 3² + 4² = 5², and at the level 1 − 1/e one failure is to be expected.
        let rows = [3.0, 4.0].map(Observation::survivor);
        let model = KnownShape::weibayes(&rows, 2.0, Seed(1));
        let scale = model.scale(Level(1.0 - (-1.0f64).exp()));

        assert_close(scale.lower, 5.0, 1e-11);
        assert!(scale.estimate.is_nan());
        assert_eq!(scale.upper, f64::INFINITY);
        assert_eq!(model.basis(), Basis::BoundOnly);
    }

    #[test]
    fn exposure_starts_at_entry_and_does_not_overflow() {
        let late = Observation {
            entry: 3.0,
            ..Observation::survivor(5.0)
        };
        assert_close(exposure(&[late], 2.0), 4.0, 1e-15);

        let long = Observation::survivor(1e9).times(2f64.powi(50));
        assert_close(exposure(&[long], 50.0), 2e9, 1e-15);
    }

    #[test]
    fn percentiles_of_the_draws_are_the_bounds() {
        let model = two_failures_in_1000_hours(Stop::Time);
        let level = Level(0.9);
        for side in [Side::Lower, Side::Upper] {
            let drawing = Drawing {
                time: 100.0,
                count: Drawing::MOST,
                side,
                level,
            };
            let drawn = level.percentile(side, model.drawn(drawing).unwrap());
            assert_near(
                drawn,
                model.bound(Query::Reliability(100.0), side, level),
                0.01,
            );
        }
    }
}
