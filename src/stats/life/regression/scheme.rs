//! How a test was stopped, so that it can be run again in simulation.

use super::design::StressLevel;
use super::fit::Fit;
use super::sample::{Block, Sample};
use crate::stats::life::censored::{Term, Terms};
use crate::stats::life::family::Kernel;
use crate::stats::life::lifetimes::{Observation, Tally, is_plain};
use crate::stats::numeric::random::Stream;

/// How one stress level's test ended.
struct Ending {
    last_failure: f64,
    survivors_at: Option<f64>,
}

impl Ending {
    /// `None` unless all survivors left together, at or after the last failure.
    fn of(rows: &[Observation]) -> Option<Self> {
        let mut survivors = rows.iter().filter(|row| !row.failed()).map(|row| row.lower);
        let survivors_at = survivors.next();
        if !survivors.all(|time| Some(time) == survivors_at) || !is_plain(rows) {
            return None;
        }

        let failures = rows.iter().filter(|row| row.failed()).map(|row| row.lower);
        let last_failure = failures.fold(0.0, f64::max);
        if survivors_at.is_some_and(|time| time < last_failure) {
            return None;
        }

        Some(Self {
            last_failure,
            survivors_at,
        })
    }

    fn own_stop(&self) -> Option<f64> {
        self.survivors_at.filter(|&time| time > self.last_failure)
    }

    /// A level in which everything failed would have been stopped when the others were.
    fn stop(&self, latest_stop: Option<f64>) -> Option<f64> {
        match self.survivors_at {
            Some(_) => self.own_stop(),
            None => latest_stop.filter(|&time| time >= self.last_failure),
        }
    }
}

/// One stress level's test, for standard lives (μ = 0, σ = 1).
#[derive(Debug, Clone, Copy, PartialEq)]
struct Arm {
    units: f64,
    /// The test ends at this failure or at this z, whichever comes first.
    last_failure: f64,
    stop: f64,
    stop_hazard: f64,
}

impl Arm {
    fn new(fit: &Fit, level: &StressLevel, stop_time: Option<f64>) -> Self {
        let tally = Tally::of(&level.rows);
        let Some(time) = stop_time else {
            return Self {
                units: tally.units(),
                last_failure: tally.failures,
                stop: f64::INFINITY,
                stop_hazard: f64::INFINITY,
            };
        };

        let location = fit.point.location(&fit.frame.x(&level.condition));
        let stop = (fit.frame.y(time, level.condition.offset) - location) / fit.point.sigma();
        let (log_survival, ..) = fit.sample.kernel.log_survival(stop);

        Self {
            units: tally.units(),
            last_failure: tally.units(),
            stop,
            stop_hazard: -log_survival,
        }
    }

    /// Failures come in order from the spacings of their cumulative hazards, so survivors cost
    /// nothing.
    fn simulate(&self, kernel: Kernel, terms: &mut Terms, stream: &mut Stream) {
        terms.exact.clear();
        terms.right.clear();

        let mut hazard = 0.0;
        let mut running = self.units;
        let mut y = self.stop;
        while self.units - running < self.last_failure {
            hazard += stream.exponential() / running;
            if hazard > self.stop_hazard {
                y = self.stop;
                break;
            }

            y = kernel.at_hazard(hazard);
            terms.exact.push(Term { y, weight: 1.0 });
            running -= 1.0;
        }

        if running > 0.0 {
            terms.right.push(Term { y, weight: running });
        }
    }
}

#[derive(Debug, Clone)]
pub struct Scheme {
    arms: Vec<Arm>,
    blank: Sample,
}

impl Scheme {
    /// `None` where units left at various times, were only inspected, or entered late.
    pub fn of(fit: &Fit) -> Option<Self> {
        let levels = || fit.design.levels.iter().filter(|l| !l.rows.is_empty());
        let endings = levels().map(|level| Ending::of(&level.rows));
        let endings: Vec<Ending> = endings.collect::<Option<_>>()?;
        let latest_stop = endings.iter().filter_map(Ending::own_stop).reduce(f64::max);

        let mut arms = Vec::new();
        let mut blocks = Vec::new();
        for (level, ending) in levels().zip(&endings) {
            arms.push(Arm::new(fit, level, ending.stop(latest_stop)));
            blocks.push(Block {
                x: fit.frame.x(&level.condition),
                terms: Terms::default(),
            });
        }

        let blank = Sample {
            kernel: fit.sample.kernel,
            slots: fit.sample.slots,
            blocks,
            large: false,
        };
        Some(Self { arms, blank })
    }

    /// Without a stopping time the simulation does not depend on the fit, and pivotal bounds are
    /// exact.
    pub fn is_exact(&self) -> bool {
        self.arms.iter().all(|arm| arm.stop == f64::INFINITY)
    }

    /// Equal for two schemes only if they simulate the same thing.
    pub fn fingerprint(&self) -> Vec<u64> {
        let mut words = vec![self.blank.kernel as u64];
        for (arm, block) in self.arms.iter().zip(&self.blank.blocks) {
            words.extend([arm.units, arm.last_failure, arm.stop].map(f64::to_bits));
            words.extend(block.x.iter().map(|x| x.to_bits()));
        }
        words
    }

    /// A sample without rows, for [`Self::simulate`] to fill.
    pub fn blank(&self) -> &Sample {
        &self.blank
    }

    /// Fills `sample` with a new test and returns its number of failures.
    pub fn simulate(&self, sample: &mut Sample, stream: &mut Stream) -> usize {
        let mut failures = 0;
        for (arm, block) in self.arms.iter().zip(&mut sample.blocks) {
            arm.simulate(sample.kernel, &mut block.terms, stream);
            failures += block.terms.exact.len();
        }
        failures
    }
}

#[cfg(test)]
mod tests {
    use super::super::fit::tests::{failures, fit};
    use super::*;
    use crate::stats::life::family::Family;
    use crate::stats::numeric::random::Seed;

    /// Failures at 1 and 3, and eight survivors.
    fn scheme(survivors_at: f64) -> Option<Scheme> {
        let mut rows = failures(&[1.0, 3.0]);
        rows.push(Observation::survivor(survivors_at).times(8.0));
        Scheme::of(&fit(Family::Exponential, rows).unwrap())
    }

    fn mean_failures(scheme: &Scheme) -> f64 {
        let mut sample = scheme.blank().clone();
        let counts = Seed(1).draws(4000, |stream| scheme.simulate(&mut sample, stream));
        counts.iter().sum::<usize>() as f64 / 4000.0
    }

    #[test]
    fn a_test_stopped_at_a_failure_repeats_its_count() {
        let scheme = scheme(3.0).unwrap();

        assert!(scheme.is_exact());
        assert_eq!(mean_failures(&scheme), 2.0);
    }

    #[test]
    fn a_test_stopped_at_a_time_fails_the_fitted_share() {
        // The mean life is (1 + 3 + 8·5)/2 = 22.
        let scheme = scheme(5.0).unwrap();
        let expected = 10.0 * (1.0 - (-5.0f64 / 22.0).exp());

        assert!(!scheme.is_exact());
        assert!((mean_failures(&scheme) - expected).abs() < 0.07);
    }

    #[test]
    fn units_that_left_early_cannot_be_repeated() {
        assert!(scheme(2.0).is_none());
    }
}
