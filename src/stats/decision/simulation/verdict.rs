//! The verdict on a simulation.
//!
//! One that lies wholly above the test's bounds is dangerous, and one wholly below them is
//! conservative. One between bounds that are within the tolerance of each other is correct, with
//! the confidence that the truth and the simulation both lie between them.

use super::simulated::Simulated;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::roots::least_count;
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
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

impl Judgement {
    fn decided(verdict: Verdict, confidence: f64) -> Self {
        Self {
            verdict,
            confidence,
            obstacle: None,
        }
    }

    fn undecided(obstacle: Obstacle) -> Self {
        Self {
            verdict: Verdict::Undecided,
            confidence: f64::NAN,
            obstacle: Some(obstacle),
        }
    }
}

pub fn judge(
    test: Estimate,
    simulated: &Simulated,
    tolerance: Option<f64>,
    level: Level,
) -> Judgement {
    if simulated.reach(Side::Lower) > test.upper {
        return Judgement::decided(Verdict::Dangerous, level.0);
    }
    if simulated.reach(Side::Upper) < test.lower {
        return Judgement::decided(Verdict::Conservative, level.0);
    }

    let width = test.upper - test.lower;
    if !width.is_finite() || simulated.reach(Side::Lower).is_nan() {
        return Judgement::undecided(Obstacle::MissingBound);
    }
    let Some(tolerance) = tolerance else {
        return Judgement::undecided(Obstacle::NoTolerance);
    };
    // A width of 0.96 − 0.93 must meet a tolerance of 0.03, whatever rounding makes of it.
    if width > tolerance * (1.0 + 1e-12) {
        return Judgement::undecided(Obstacle::TestTooWide(width / tolerance));
    }

    correct_if_runs_suffice(simulated, level)
}

fn correct_if_runs_suffice(simulated: &Simulated, level: Level) -> Judgement {
    const LEAST_CONFIDENCE: f64 = 0.5;
    /// No more than this many times the runs are suggested.
    const GREATEST_FACTOR: f64 = 1e4;

    let confidence_with = |factor: f64| (2.0 * level.0 - 1.0) * simulated.confidence_inside(factor);
    let confidence = confidence_with(1.0);

    match simulated.runs() {
        Some(runs) if confidence < LEAST_CONFIDENCE => {
            let suffice = |more: f64| confidence_with(more / runs) >= LEAST_CONFIDENCE;
            let needed = least_count(runs, GREATEST_FACTOR * runs, suffice);
            Judgement::undecided(Obstacle::TooFewRuns(needed.unwrap_or(f64::INFINITY)))
        }
        _ => Judgement::decided(Verdict::Correct, confidence),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::binomial::Trials;

    const LEVEL: Level = Level(0.9);
    const TEST: Estimate = Estimate {
        estimate: 0.95,
        lower: 0.93,
        upper: 0.97,
    };

    fn of_settled(value: f64, tolerance: Option<f64>) -> Judgement {
        judge(TEST, &Simulated::settled(value), tolerance, LEVEL)
    }

    fn of_runs(share: f64, total: f64) -> Judgement {
        let survivors = share * total;
        let simulated = Simulated::reliability(Trials { survivors, total }, TEST, LEVEL);
        judge(TEST, &simulated, Some(0.05), LEVEL)
    }

    #[test]
    fn one_bound_decides_against_a_simulation_and_two_decide_for_it() {
        let cases = [
            (0.98, Verdict::Dangerous, 0.9),
            (0.92, Verdict::Conservative, 0.9),
            (0.97, Verdict::Correct, 0.8),
        ];
        for (value, verdict, confidence) in cases {
            let found = of_settled(value, Some(0.05));

            assert_eq!((found.verdict, found.obstacle), (verdict, None));
            assert_close(found.confidence, confidence, 1e-15);
        }
    }

    #[test]
    fn the_test_must_be_within_a_tolerance_but_for_rounding() {
        let width = TEST.upper - TEST.lower;

        assert_eq!(of_settled(0.95, None).obstacle, Some(Obstacle::NoTolerance));
        assert_eq!(
            of_settled(0.95, Some(width / 2.0)).obstacle,
            Some(Obstacle::TestTooWide(2.0))
        );
        assert_eq!(
            of_settled(0.95, Some(width.next_down())).verdict,
            Verdict::Correct
        );
    }

    #[test]
    fn a_missing_value_or_bound_is_never_correct() {
        let one_sided = Estimate {
            upper: f64::NAN,
            ..TEST
        };
        let against_one_side =
            |value| judge(one_sided, &Simulated::settled(value), Some(1.0), LEVEL);

        assert_eq!(
            of_settled(f64::NAN, Some(1.0)).obstacle,
            Some(Obstacle::MissingBound)
        );
        assert_eq!(
            against_one_side(0.99).obstacle,
            Some(Obstacle::MissingBound)
        );
        assert_eq!(against_one_side(0.5).verdict, Verdict::Conservative);
    }

    #[test]
    fn the_runs_that_are_asked_for_just_suffice() {
        let Some(Obstacle::TooFewRuns(needed)) = of_runs(0.95, 20.0).obstacle else {
            panic!("twenty runs cannot place R between 0.93 and 0.97");
        };

        assert_eq!(of_runs(0.95, needed).verdict, Verdict::Correct);
        assert_eq!(of_runs(0.95, needed - 1.0).verdict, Verdict::Undecided);
    }

    #[test]
    fn no_number_of_runs_confirms_a_share_outside_the_bounds() {
        assert_eq!(
            of_runs(0.9, 20.0).obstacle,
            Some(Obstacle::TooFewRuns(f64::INFINITY))
        );
    }
}
