//! Verdicts on a simulation, from one-sided bounds of a real test (Fu, Wen and Yang 2019).
//!
//! Here a greater value is always the more optimistic one. Rising degradation is negated before it comes in.

use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::binomial::{Trials, least_count};
use crate::stats::life::lifetimes::{Observation, Tally};

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Correct,
    Conservative,
    Dangerous,
    Undecided,
}

/// What keeps a verdict undecided.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Obstacle {
    MissingBound,
    NoTolerance,
    /// The test's interval is this many times the tolerance.
    TestTooWide(f64),
    /// About this many runs would do.
    TooFewRuns(f64),
}

#[derive(Debug, Clone, Copy)]
pub struct Judgement {
    pub verdict: Verdict,
    pub confidence: f64,
    pub obstacle: Option<Obstacle>,
}

/// What a simulation says about the quantity under test.
#[derive(Debug, Clone, Copy)]
pub struct Simulated {
    pub value: Estimate,
    /// For an unsettled simulation: the runs that count for each of the test's bounds, and the reliability that
    /// they are measured against.
    evidence: Option<[(Trials, f64); 2]>,
}

impl Simulated {
    pub fn settled(value: f64) -> Self {
        Self {
            value: Estimate::bare(value),
            evidence: None,
        }
    }

    pub fn reliability(runs: Trials, test: Estimate, level: Level) -> Self {
        Self {
            value: runs.reliability(level),
            evidence: Some([(runs, test.lower), (runs, test.upper)]),
        }
    }

    /// The value that `reliability` of the runs exceed, bounded by order statistics. A run that stopped early
    /// counts as failed for what must be shown to be high, and as surviving for what must be shown to be low.
    pub fn quantile(runs: &[Observation], reliability: f64, test: Estimate, level: Level) -> Self {
        let total: f64 = runs.iter().map(|run| run.count).sum();
        let end = |run: &Observation, side: Side| side.pick(run.lower, run.upper);
        let ordered = |side: Side, rank: f64| {
            let mut ends: Vec<(f64, f64)> =
                runs.iter().map(|run| (end(run, side), run.count)).collect();
            ends.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
            let mut passed = 0.0;
            let reaches = |end: &&(f64, f64)| {
                passed += end.1;
                passed >= rank
            };
            ends.iter()
                .find(reaches)
                .filter(|_| rank >= 1.0)
                .map_or(side.sign() * f64::INFINITY, |end| end.0)
        };
        let sure = |side: Side, failed: f64| {
            Trials {
                survivors: total - failed,
                total,
            }
            .confidence(side, reliability)
                >= level.0
        };
        let lower = least_count(0.0, total, |failed| !sure(Side::Lower, failed)).unwrap_or(total);
        let upper =
            least_count(0.0, total, |failed| sure(Side::Upper, failed)).unwrap_or(total + 1.0);
        let middle = (total * (1.0 - reliability) - 1e-9).ceil().max(1.0);
        let estimate = Some(ordered(Side::Lower, middle))
            .filter(|&value| value == ordered(Side::Upper, middle));
        let value = Estimate {
            estimate: estimate.unwrap_or(f64::NAN),
            lower: ordered(Side::Lower, lower),
            upper: ordered(Side::Upper, upper),
        };
        let outliving = |side: Side| {
            let survivors = runs
                .iter()
                .filter(|run| end(run, side) > test.side(side))
                .map(|run| run.count)
                .sum();
            (Trials { survivors, total }, reliability)
        };
        Self {
            value,
            evidence: Some([outliving(Side::Lower), outliving(Side::Upper)]),
        }
    }

    /// How far the simulation may reach on one side.
    pub fn reach(&self, side: Side) -> f64 {
        if self.evidence.is_some() {
            self.value.side(side)
        } else {
            self.value.estimate
        }
    }

    /// γ*_U + γ*_L − 1, had there been `factor` times the runs with the same shares.
    fn inside(&self, factor: f64) -> f64 {
        let confidence = |(runs, reliability): (Trials, f64), side| {
            Trials {
                survivors: runs.survivors * factor,
                total: runs.total * factor,
            }
            .confidence(side, reliability)
        };
        self.evidence.map_or(1.0, |[lower, upper]| {
            confidence(lower, Side::Lower) + confidence(upper, Side::Upper) - 1.0
        })
    }
}

/// The runs that outlive `time`; `None` if any run's fate at that time is unknown.
pub fn surviving(runs: &[Observation], time: f64) -> Option<Trials> {
    let failed = |run: &&Observation| run.upper <= time;
    let known = runs.iter().all(|run| failed(&run) || run.lower >= time);
    let total = Tally::of(runs).units();
    known.then(|| Trials {
        survivors: total - Tally::of(runs.iter().filter(failed)).units(),
        total,
    })
}

pub fn judge(
    test: Estimate,
    simulated: &Simulated,
    tolerance: Option<f64>,
    level: Level,
) -> Judgement {
    let decided = |verdict, confidence| Judgement {
        verdict,
        confidence,
        obstacle: None,
    };
    let undecided = |obstacle| Judgement {
        verdict: Verdict::Undecided,
        confidence: f64::NAN,
        obstacle: Some(obstacle),
    };
    if simulated.reach(Side::Lower) > test.upper {
        return decided(Verdict::Dangerous, level.0);
    }
    if simulated.reach(Side::Upper) < test.lower {
        return decided(Verdict::Conservative, level.0);
    }
    let width = test.upper - test.lower;
    if !width.is_finite() || simulated.reach(Side::Lower).is_nan() {
        return undecided(Obstacle::MissingBound);
    }
    let confidence = |factor: f64| (2.0 * level.0 - 1.0) * simulated.inside(factor);
    match (tolerance, simulated.evidence) {
        (None, _) => undecided(Obstacle::NoTolerance),
        // A width of 0.96 − 0.93 must meet a tolerance of 0.03, whatever rounding makes of it.
        (Some(tolerance), _) if width > tolerance * (1.0 + 1e-12) => {
            undecided(Obstacle::TestTooWide(width / tolerance))
        }
        (_, Some([(runs, _), _])) if confidence(1.0) < 0.5 => {
            let needed = least_count(runs.total, 1e4 * runs.total, |total| {
                confidence(total / runs.total) >= 0.5
            });
            undecided(Obstacle::TooFewRuns(needed.unwrap_or(f64::INFINITY)))
        }
        _ => decided(Verdict::Correct, confidence(1.0)),
    }
}
