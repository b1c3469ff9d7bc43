//! A life model that knows R at one time only, as the share of units that survived it.

use super::trials::Trials;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;

pub struct PassFail {
    pub trials: Trials,
    pub time: f64,
    pub seed: Seed,
}

impl PassFail {
    fn knows(&self, query: Query) -> bool {
        // "10 years" and the same time in hours may differ in the last digit.
        match query {
            Query::Reliability(time) => (time - self.time).abs() <= 1e-12 * self.time,
            _ => false,
        }
    }
}

impl LifeModel for PassFail {
    fn estimate(&self, query: Query) -> f64 {
        if !self.knows(query) {
            return f64::NAN;
        }
        self.trials.surviving_share()
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        if !self.knows(query) {
            return f64::NAN;
        }
        self.trials.bound(side, level)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        if !self.knows(Query::Reliability(drawing.time)) {
            return Some(vec![f64::NAN; drawing.count]);
        }

        let (a, b) = self.trials.shapes(drawing.side);
        Some(self.seed.draws(drawing.count, |stream| stream.beta(a, b)))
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_near;

    const MODEL: PassFail = PassFail {
        trials: Trials {
            survivors: 18.0,
            total: 20.0,
        },
        time: 0.3,
        seed: Seed(1),
    };

    #[test]
    fn only_the_tested_time_is_known_though_it_may_be_rounded() {
        assert_eq!(MODEL.estimate(Query::Reliability(0.1 + 0.2)), 0.9);

        for query in [
            Query::Reliability(0.2999),
            Query::Life(0.9),
            Query::MeanLife,
        ] {
            let answer = MODEL.answer(query, Level(0.9));
            assert!(answer.estimate.is_nan() && answer.lower.is_nan() && answer.upper.is_nan());
        }
    }

    #[test]
    fn percentiles_of_the_draws_are_the_exact_bounds() {
        let level = Level(0.9);
        for side in [Side::Lower, Side::Upper] {
            let drawing = Drawing {
                time: 0.3,
                count: Drawing::MOST,
                side,
                level,
            };
            let drawn = level.percentile(side, MODEL.drawn(drawing).unwrap());
            assert_near(drawn, MODEL.trials.bound(side, level), 0.007);
        }
    }
}
