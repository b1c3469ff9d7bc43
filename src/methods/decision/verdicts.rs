//! Verdicts on a simulation, for both kinds of check: their words, and what would settle one.

use crate::method::prelude::*;
use crate::stats::decision::simulation::{Obstacle, Verdict};

pub fn word(verdict: Verdict) -> Text {
    say!(verdicts::word, verdict = choice(verdict))
}

pub fn tone(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Correct => Tone::Good,
        Verdict::Conservative => Tone::Series(0),
        Verdict::Dangerous => Tone::Danger,
        Verdict::Undecided => Tone::Neutral,
    }
}

/// What would settle an undecided verdict.
#[derive(Serialize, JsonSchema)]
#[serde(tag = "needs", rename_all = "kebab-case")]
pub enum Remedy {
    /// The test lacks a bound.
    Bound,
    /// The study states no `tolerance`.
    Tolerance,
    /// The test's interval is wider than the tolerance.
    TestUnits {
        /// About this many would do; null where the test's size is not known.
        test_units: Option<f64>,
        /// The same as a multiple of the test's units.
        factor: f64,
        #[serde(skip)]
        tested: Option<f64>,
    },
    /// The simulation has too few runs.
    Runs {
        /// About this many would do, if their results stay alike.
        runs: f64,
    },
}

impl Remedy {
    /// `tested` is the number of units in the test.
    pub fn of(obstacle: Obstacle, tested: Option<f64>) -> Self {
        match obstacle {
            Obstacle::MissingBound => Self::Bound,
            Obstacle::NoTolerance => Self::Tolerance,
            // An interval narrows as the square root of the sample.
            Obstacle::TestTooWide(ratio) => Self::TestUnits {
                test_units: tested.map(|units| (units * ratio * ratio).ceil()),
                factor: ratio * ratio,
                tested,
            },
            Obstacle::TooFewRuns(runs) => Self::Runs { runs },
        }
    }

    /// What is lacking, at a time if the check has several, and what to do.
    pub fn sentences(&self, time: Option<Text>) -> Text {
        let timed = time.is_some();
        let time = time.unwrap_or_default();

        match *self {
            Self::Bound => say!(verdicts::needs_bound, timed, time),
            Self::Tolerance => say!(verdicts::needs_tolerance, timed, time),
            Self::TestUnits {
                test_units,
                factor,
                tested,
            } => {
                let remedy = match test_units.zip(tested) {
                    Some((needed, tested)) => {
                        say!(
                            verdicts::test_so_many,
                            needed = count(needed),
                            tested = count(tested)
                        )
                    }
                    None => say!(verdicts::test_more, factor = number(factor, 2)),
                };
                say!(
                    verdicts::test_too_wide,
                    timed,
                    time,
                    ratio = number(factor.sqrt(), 3)
                )
                .then(remedy)
            }
            Self::Runs { runs } => {
                let remedy = if runs.is_finite() {
                    say!(verdicts::run_so_many, runs = count(runs))
                } else {
                    say!(verdicts::run_more)
                };
                say!(verdicts::too_few_runs, timed, time).then(remedy)
            }
        }
    }
}

/// `against` says which bounds the simulation is set against.
pub fn explanation(against: Text) -> Explanation {
    Explanation {
        text: against.then(say!(verdicts::method)),
        formula: equations([
            r"\gamma_1 = 2\gamma - 1",
            r"\gamma_2 = (2\gamma - 1)(\gamma_U + \gamma_L - 1)",
        ]),
        symbols: say!(verdicts::symbols),
        assumptions: say!(verdicts::assumptions),
        reference: say!(reference::fu_2019),
    }
}
