//! The life of a new unit drawn from the prior.

use super::belief::Belief;
use super::blend::Blend;
use super::forecast::{Forecast, Outlook};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;

/// A new unit's forecast, whose bounds are about the prior itself and so need draws of it.
pub struct Population {
    forecast: Forecast,
    basis: Basis,
}

impl Population {
    /// `repeats` is `None` for a stated prior, and empty for a fitted one without bounds.
    pub fn new(belief: Belief, distance: f64, repeats: Option<Vec<Belief>>, seed: Seed) -> Self {
        let basis = match &repeats {
            None => Basis::Stated,
            Some(repeats) if repeats.is_empty() => Basis::EstimateOnly,
            Some(_) => Basis::Bounded,
        };
        let outlook = Outlook {
            sampled: None,
            repeats,
        };

        Self {
            forecast: Forecast::new(Blend::of_one(belief), 0.0, distance, outlook, seed),
            basis,
        }
    }
}

impl LifeModel for Population {
    fn estimate(&self, query: Query) -> f64 {
        self.forecast.estimate(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match self.basis {
            Basis::Bounded => self.forecast.bound(query, side, level),
            _ => f64::NAN,
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        match self.basis {
            Basis::Bounded => self.forecast.drawn(drawing),
            _ => None,
        }
    }

    fn basis(&self) -> Basis {
        self.basis
    }

    fn typical_time(&self) -> f64 {
        self.forecast.typical_time()
    }

    fn is_costly(&self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::degradation::wiener::belief::Process;

    /// A prior under which all units have this drift, and σ = 1.
    fn all_drifting(d: f64) -> Belief {
        Belief {
            a: f64::INFINITY,
            variance: 1.0,
            c: 0.0,
            d,
        }
    }

    fn population(repeats: Option<Vec<Belief>>) -> Population {
        Population::new(all_drifting(1.0), 5.0, repeats, Seed(1))
    }

    #[test]
    fn without_repeats_there_are_no_bounds() {
        for (repeats, basis) in [
            (None, Basis::Stated),
            (Some(Vec::new()), Basis::EstimateOnly),
        ] {
            let model = population(repeats);

            assert_eq!(model.basis(), basis);
            assert!(
                model
                    .bound(Query::Reliability(4.0), Side::Lower, Level(0.9))
                    .is_nan()
            );
        }
    }

    #[test]
    fn bounds_are_percentiles_over_the_repeats() {
        // Of three repeats, the first and the last stand at 25 % and 75 %.
        let repeats = [0.8, 1.1, 1.3].map(all_drifting).to_vec();
        let found = population(Some(repeats)).answer(Query::Reliability(4.0), Level(0.75));
        let at = |drift: f64| Process { drift, sigma: 1.0 }.reliability(5.0, 4.0);

        assert_close(found.estimate, at(1.0), 1e-13);
        assert_close(found.lower, at(1.3), 1e-13);
        assert_close(found.upper, at(0.8), 1e-13);
    }
}
