//! The least Weibayes bound over every shape from a stated one upwards (Fu et al., section 5).

use super::stated::{KnownShape, exposure, longest_time};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::family::Distribution;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::{Basis, LifeModel, Query};
use crate::stats::numeric::minimise::golden_section;

pub struct ShapeAtLeast {
    rows: Vec<Observation>,
    stated: KnownShape,
    longest: f64,
}

impl ShapeAtLeast {
    /// `stated` is the model of the same rows at the least shape.
    pub fn new(rows: Vec<Observation>, stated: KnownShape) -> Self {
        Self {
            stated,
            longest: longest_time(&rows),
            rows,
        }
    }

    /// The time up to which the stated shape is the worst case: exp(Σ t^β·ln t / Σ t^β).
    pub fn safe_until(&self) -> f64 {
        let mut total_weight = 0.0;
        let mut weighted_logs = 0.0;
        for row in &self.rows {
            let time = row.lower / self.longest;
            let weight = row.count * time.powf(self.stated.shape);
            total_weight += weight;
            weighted_logs += weight * time.ln();
        }

        self.longest * (weighted_logs / total_weight).exp()
    }

    fn least_reliability(&self, time: f64, level: Level) -> f64 {
        if time <= self.safe_until() {
            return self
                .stated
                .bound(Query::Reliability(time), Side::Lower, level);
        }
        // A steep enough shape fails every unit just after the longest test.
        if time > self.longest {
            return 0.0;
        }

        // R itself rounds to 1 over most shapes, which would hide the minimum; −z does not.
        let z = -self.least(level, |weibull| (weibull.mu - time.ln()) / weibull.sigma);
        (-z.exp()).exp()
    }

    /// Its logarithm is concave in the shape, and rises for ever from the longest test on.
    fn greatest_hazard(&self, time: f64, level: Level) -> f64 {
        if time >= self.longest {
            return f64::INFINITY;
        }

        // The hazard itself underflows over most shapes.
        let ln_hazard = |weibull: Distribution| {
            (time.ln() - weibull.mu) / weibull.sigma - (weibull.sigma * time).ln()
        };
        (-self.least(level, |weibull| -ln_hazard(weibull))).exp()
    }

    /// The least of `answer` over the shapes. The search is in σ = 1/shape, where an infinite
    /// shape is an end like the other.
    fn least(&self, level: Level, answer: impl Fn(Distribution) -> f64) -> f64 {
        let expected = self.stated.expected_failures(Side::Lower, level);
        let at = |sigma: f64| {
            let shape = 1.0 / sigma;
            let scale = exposure(&self.rows, shape) / expected.powf(sigma);
            answer(Distribution::weibull(shape, scale))
        };

        let widest = 1.0 / self.stated.shape;
        let narrowest = 1e-12 * widest;
        let between = golden_section(at, 0.0, widest);

        at(widest).min(at(between)).min(at(narrowest))
    }
}

impl LifeModel for ShapeAtLeast {
    fn estimate(&self, _query: Query) -> f64 {
        f64::NAN
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match (side, query) {
            (Side::Lower, Query::Hazard(_)) => 0.0,
            (Side::Upper, Query::Hazard(time)) => self.greatest_hazard(time, level),
            (Side::Lower, Query::Reliability(time)) => self.least_reliability(time, level),
            (Side::Lower, _) => self.least(level, |weibull| weibull.answer(query)),
            (Side::Upper, Query::Reliability(_)) => 1.0,
            (Side::Upper, _) => f64::INFINITY,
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::numeric::random::Seed;

    fn at_least(rows: Vec<Observation>, shape: f64) -> ShapeAtLeast {
        let stated = KnownShape::weibayes(&rows, shape, Seed(1));
        ShapeAtLeast::new(rows, stated)
    }
    use crate::stats::accuracy::assert_close;
    use crate::stats::numeric::grid::log_spaced;

    const LEVEL: Level = Level(0.9);

    /// Four units that outlived 1 and one that outlived 4, with a shape of at least 1.
    fn model() -> ShapeAtLeast {
        let rows = vec![
            Observation::survivor(1.0).times(4.0),
            Observation::survivor(4.0),
        ];
        at_least(rows, 1.0)
    }

    #[test]
    fn the_stated_shape_is_safe_until_the_weighted_mean_log_time() {
        // exp((4·1·ln 1 + 4·ln 4)/8) = 2. Up to then R = 0.1^(t/8).
        assert_close(model().safe_until(), 2.0, 1e-15);

        let found = model().bound(Query::Reliability(1.0), Side::Lower, LEVEL);
        assert_close(found, 0.1f64.powf(1.0 / 8.0), 1e-11);
    }

    #[test]
    fn each_bound_is_the_least_of_a_scan_over_shapes() {
        let model = model();
        for query in [Query::Reliability(3.0), Query::Life(0.4), Query::MeanLife] {
            let scanned = log_spaced(1.0, 100.0, 2000)
                .map(|shape| KnownShape::weibayes(&model.rows, shape, Seed(1)))
                .map(|known| known.bound(query, Side::Lower, LEVEL))
                .fold(f64::INFINITY, f64::min);

            assert_close(model.bound(query, Side::Lower, LEVEL), scanned, 1e-6);
        }
    }

    #[test]
    fn nothing_is_shown_beyond_the_longest_test() {
        let beyond = model().answer(Query::Reliability(4.01), LEVEL);
        assert_eq!((beyond.lower, beyond.upper), (0.0, 1.0));

        let late_life = model().answer(Query::Life(0.01), LEVEL);
        assert_close(late_life.lower, 4.0, 1e-9);
        assert_eq!(late_life.upper, f64::INFINITY);
    }
}
