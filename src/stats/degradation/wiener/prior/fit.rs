//! The maximum of the marginal likelihood, and its bootstrap.

use super::super::belief::Belief;
use super::evidence::Evidence;
use super::starts::Starts;
use crate::stats::NoEstimate;
use crate::stats::inference::bootstrap::Bootstrap;
use crate::stats::inference::significance::{Test, Tested, Untestable};
use crate::stats::life::lifetimes::Tally;
use crate::stats::numeric::minimise::newton;
use crate::stats::numeric::random::Seed;

#[derive(Debug, Clone, Copy)]
pub struct PriorFit {
    pub belief: Belief,
    pub log_likelihood: f64,
    /// EM iterations before the polish.
    pub iterations: usize,
    total_time: f64,
    increments: f64,
}

impl PriorFit {
    pub fn new(evidence: &Evidence) -> Result<Self, NoEstimate> {
        /// An earlier start keeps a tie, so that a flat likelihood gives the EM's own answer.
        const TIE: f64 = 1e-7;

        let starts = Starts::of(evidence).ok_or(NoEstimate::PriorUndetermined)?;

        let mut best: Option<Self> = None;
        for start in starts.beliefs {
            if let Some(fit) = Self::polish(evidence, start, 1e-11)
                && best.is_none_or(|best| fit.log_likelihood > best.log_likelihood + TIE)
            {
                best = Some(fit);
            }
        }

        Ok(Self {
            iterations: starts.iterations,
            ..best.ok_or(NoEstimate::PriorUndetermined)?
        })
    }

    fn polish(evidence: &Evidence, start: Belief, tolerance: f64) -> Option<Self> {
        /// A variance sliding towards 0 is a likelihood without a maximum, however small the gains
        /// have become.
        const LEAST_LN_VARIANCE: f64 = -25.0;

        let chart = Chart::around(start, evidence.typical_time());
        let log_likelihood = evidence.log_likelihood();
        let loss = |at: &[f64]| -log_likelihood(&chart.belief(at));
        let mut best = newton(loss, &chart.start(), tolerance);

        // Newton's method nears a fold without ever reaching it.
        for fold in Chart::FOLDS {
            let mut on_fold = best.at.clone();
            on_fold[fold] = 0.0;
            let value = loss(&on_fold);
            if value <= best.value + 1e-8 + tolerance {
                best.at = on_fold;
                best.value = value;
            }
        }

        let has_scatter = best.at[Chart::LN_VARIANCE] > LEAST_LN_VARIANCE;
        (best.converged && best.value.is_finite() && has_scatter).then(|| Self {
            belief: chart.belief(&best.at),
            log_likelihood: -best.value,
            iterations: 0,
            total_time: evidence.total_time(),
            increments: evidence.increments(),
        })
    }

    /// The prior to update from: never surer than all its data pooled, so that a unit's own
    /// readings can move it.
    pub fn floored(&self) -> Belief {
        Belief {
            c: self.belief.c.max(1.0 / self.total_time),
            a: self.belief.a.min(self.increments / 2.0),
            ..self.belief
        }
    }

    /// Whether the lifetimes are those that the paths lead to: a likelihood ratio against a
    /// threshold of their own. The statistic is that ratio, and the factor is theirs over the
    /// paths'.
    pub fn sources_agree(&self, evidence: &Evidence) -> (Tested, f64) {
        let apart = self.with_own_distance(evidence);
        let units = evidence.paths.len() as f64 + Tally::of(&evidence.lifetimes).failures;

        match apart {
            Some((log_likelihood, factor)) if units >= 3.0 => {
                let ratio = 2.0 * (log_likelihood - self.log_likelihood);
                (
                    Ok(Test::small_sample(ratio, 1.0, units, units - 2.0)),
                    factor,
                )
            }
            _ => (Err(Untestable::NoSeparateFit), f64::NAN),
        }
    }

    /// The greatest log-likelihood where the lifetimes' distance is free, and its factor.
    fn with_own_distance(&self, evidence: &Evidence) -> Option<(f64, f64)> {
        let climb = |start: Belief, factor: f64| {
            let chart = Chart::around(start, evidence.typical_time());
            let step = (chart.drift_step / start.d.abs()).min(1.0);
            let factor_at = |at: &[f64]| factor * (step * at[4]).exp();
            let loss = |at: &[f64]| {
                let moved = evidence.at_distance(evidence.distance * factor_at(at));
                -moved.log_likelihood()(&chart.belief(at))
            };

            let best = newton(loss, &[&chart.start()[..], &[0.0]].concat(), 1e-6);
            best.value
                .is_finite()
                .then(|| (-best.value, factor_at(&best.at)))
        };

        // Where the two conflict, the joint fit lies far from the separate one.
        let of_paths = Self::new(&evidence.paths_alone())
            .ok()
            .map(|fit| fit.floored());
        let from_paths = of_paths.and_then(|start| {
            let reached = start.d * evidence.mean_time_seen();
            climb(start, reached / evidence.distance)
        });

        let both = [climb(self.floored(), 1.0), from_paths]
            .into_iter()
            .flatten();
        both.max_by(|(a, _), (b, _)| a.total_cmp(b))
    }

    /// Refits to data simulated from this fit. Those without a maximum are left out.
    pub fn bootstrap(&self, evidence: &Evidence, count: usize, seed: Seed) -> Vec<Self> {
        const TOLERANCE: f64 = 1e-4;

        Bootstrap { count, seed }.simulated(&(), |(), stream| {
            let again = evidence.simulate(&self.belief, stream);
            Self::polish(&again, self.belief, TOLERANCE).or_else(|| Self::new(&again).ok())
        })
    }
}

/// Coordinates for d, the variance, c and a. They hold c and 1/a as squares, which makes "the
/// units do not differ" an ordinary point.
struct Chart {
    origin: Belief,
    time: f64,
    drift_step: f64,
}

impl Chart {
    const LN_VARIANCE: usize = 1;
    const FOLDS: [usize; 2] = [2, 3];

    fn around(origin: Belief, time: f64) -> Self {
        Self {
            origin,
            time,
            drift_step: (origin.variance * (origin.c + 1.0 / time)).sqrt(),
        }
    }

    /// The origin, moved off the folds, where the slope is always 0.
    fn start(&self) -> [f64; 4] {
        let root = |square: f64| square.sqrt().asinh().max(0.15);
        [
            0.0,
            0.0,
            root(self.origin.c * self.time),
            root(1.0 / self.origin.a),
        ]
    }

    fn belief(&self, at: &[f64]) -> Belief {
        Belief {
            d: self.origin.d + at[0] * self.drift_step,
            variance: self.origin.variance * at[1].exp(),
            c: at[2].sinh().powi(2) / self.time,
            a: at[3].sinh().powi(-2),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::life::lifetimes::Observation;

    fn fit(times: &[f64]) -> Result<PriorFit, NoEstimate> {
        PriorFit::new(&Evidence {
            paths: Vec::new(),
            lifetimes: times.iter().copied().map(Observation::failure).collect(),
            distance: 6.0,
        })
    }

    #[test]
    fn lifetimes_of_like_units_give_the_inverse_gaussian_estimates() {
        // The drift is l/mean(t), and the variance l²·(mean(1/t) − 1/mean(t)).
        let belief = fit(&[1.0, 1.0, 4.0, 4.0]).unwrap().belief;

        assert!((belief.d - 2.4).abs() < 1e-5, "{belief:?}");
        assert!((belief.variance - 8.1).abs() < 1e-4, "{belief:?}");
    }

    #[test]
    fn equal_lifetimes_have_no_maximum() {
        assert_eq!(fit(&[2.0, 2.0]).err(), Some(NoEstimate::PriorUndetermined));
    }
}
