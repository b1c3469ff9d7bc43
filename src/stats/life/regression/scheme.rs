//! How a test was stopped, so that it can be run again in simulation.

use super::fit::Fit;
use super::sample::{Block, Sample, Term};
use crate::stats::life::lifetimes::{Observation, Tally, is_plain};
use crate::stats::numeric::random::Stream;

/// One stress level's test, for standard lives (μ = 0, σ = 1).
#[derive(Debug, Clone, Copy, PartialEq)]
struct Arm {
    units: f64,
    /// The test ends at this failure or at this z, whichever comes first.
    last_failure: f64,
    stop: f64,
    stop_hazard: f64,
}

#[derive(Debug, Clone)]
pub struct Scheme {
    arms: Vec<Arm>,
    blank: Sample,
}

impl Scheme {
    /// `None` where units left at various times, were only inspected, or entered late.
    pub fn of(fit: &Fit) -> Option<Self> {
        let levels: Vec<_> = fit
            .design
            .levels
            .iter()
            .filter(|level| !level.rows.is_empty())
            .collect();
        let endings: Vec<Ending> = levels
            .iter()
            .map(|level| Ending::of(&level.rows))
            .collect::<Option<_>>()?;
        // A level in which everything failed would have been stopped when the others were.
        let common = endings
            .iter()
            .filter_map(Ending::time_stop)
            .fold(f64::NAN, f64::max);
        let kernel = fit.sample.kernel;
        let (mut arms, mut blocks) = (Vec::new(), Vec::new());
        for (level, ending) in levels.iter().zip(&endings) {
            let (tally, x) = (Tally::of(&level.rows), fit.frame.x(&level.condition));
            let shared =
                (ending.survivors_at.is_none() && ending.last_failure <= common).then_some(common);
            let time = ending.time_stop().or(shared);
            let z = |time| {
                (fit.frame.y(time, &level.condition) - fit.point.location(&x)) / fit.point.sigma()
            };
            let (last_failure, stop) = time.map_or((tally.failures, f64::INFINITY), |time| {
                (tally.units(), z(time))
            });
            let stop_hazard = if stop.is_finite() {
                -kernel.log_survival(stop).0
            } else {
                stop
            };
            arms.push(Arm {
                units: tally.units(),
                last_failure,
                stop,
                stop_hazard,
            });
            blocks.push(Block {
                x,
                ..Block::default()
            });
        }
        Some(Self {
            arms,
            blank: Sample {
                kernel,
                slots: fit.sample.slots,
                blocks,
                large: false,
            },
        })
    }

    /// Without a stopping time the simulation does not depend on the fit, and pivotal bounds are exact.
    pub fn is_exact(&self) -> bool {
        self.arms.iter().all(|arm| arm.stop == f64::INFINITY)
    }

    /// Equal for two schemes only if they simulate the same thing.
    pub fn fingerprint(&self) -> Vec<u64> {
        let arms = self
            .arms
            .iter()
            .flat_map(|arm| [arm.units, arm.last_failure, arm.stop]);
        let regressors = self
            .blank
            .blocks
            .iter()
            .flat_map(|block| block.x.iter().copied());
        arms.chain(regressors)
            .map(f64::to_bits)
            .chain([self.blank.kernel as u64])
            .collect()
    }

    pub fn workspace(&self) -> Sample {
        self.blank.clone()
    }

    /// Fills `sample` with a new test and returns its number of failures.
    ///
    /// Failures come in order from the spacings of their cumulative hazards, so survivors cost nothing.
    pub fn simulate(&self, sample: &mut Sample, stream: &mut Stream) -> usize {
        let kernel = sample.kernel;
        for (arm, block) in self.arms.iter().zip(&mut sample.blocks) {
            block.exact.clear();
            block.right.clear();
            let (mut hazard, mut running, mut end) = (0.0, arm.units, arm.stop);
            while arm.units - running < arm.last_failure {
                hazard += stream.exponential() / running;
                if hazard > arm.stop_hazard {
                    end = arm.stop;
                    break;
                }
                end = kernel.at_hazard(hazard);
                block.exact.push(Term {
                    y: end,
                    weight: 1.0,
                });
                running -= 1.0;
            }
            block.right.extend((running > 0.0).then_some(Term {
                y: end,
                weight: running,
            }));
        }
        sample.blocks.iter().map(|block| block.exact.len()).sum()
    }
}

struct Ending {
    last_failure: f64,
    survivors_at: Option<f64>,
}

impl Ending {
    fn of(rows: &[Observation]) -> Option<Self> {
        let mut survivors = rows.iter().filter(|row| !row.failed()).map(|row| row.lower);
        let survivors_at = survivors.next();
        let together = survivors.all(|time| Some(time) == survivors_at) && is_plain(rows);
        let last_failure = together.then(|| {
            rows.iter()
                .filter(|r| r.failed())
                .map(|r| r.lower)
                .fold(0.0, f64::max)
        })?;
        survivors_at
            .is_none_or(|time| time >= last_failure)
            .then_some(Self {
                last_failure,
                survivors_at,
            })
    }

    fn time_stop(&self) -> Option<f64> {
        self.survivors_at.filter(|&time| time > self.last_failure)
    }
}
