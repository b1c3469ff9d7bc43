//! The words for verdicts on a simulation, shared by both kinds of check.

use crate::method::prelude::*;
use crate::stats::decision::simulation::{Obstacle, Verdict};

pub fn tone(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Correct => Tone::Good,
        Verdict::Conservative => Tone::Series(0),
        Verdict::Dangerous => Tone::Danger,
        Verdict::Undecided => Tone::Neutral,
    }
}

/// What would settle an undecided verdict, in words and as fields. `units` are the test's.
pub fn remedy(obstacle: Obstacle, units: Option<f64>) -> (String, Value) {
    match obstacle {
        Obstacle::MissingBound => (
            "The test lacks a bound here. It needs failures, or readings that differ, at this point.".to_owned(),
            json!({ "needs": "bound" }),
        ),
        Obstacle::NoTolerance => (
            "The simulation agrees with the test, but no `tolerance` says how close is close enough. State one."
                .to_owned(),
            json!({ "needs": "tolerance" }),
        ),
        Obstacle::TestTooWide(ratio) => {
            // An interval narrows as the square root of the sample.
            let needed = units.map(|units| (units * ratio * ratio).ceil());
            let more = units.zip(needed).map_or_else(
                || format!("{} times as many units", number(ratio * ratio, 2)),
                |(units, needed)| format!("{} units in place of {}", count(needed), count(units)),
            );
            (
                format!("The test's interval is {} times the tolerance. Test more: roughly {more}.", number(ratio, 3)),
                json!({ "needs": "test-units", "test_units": needed, "factor": ratio * ratio }),
            )
        }
        Obstacle::TooFewRuns(runs) => {
            let more = if runs.is_finite() {
                format!("roughly {} runs in all, if their results stay alike", count(runs))
            } else {
                "they may well end outside the test's interval".to_owned()
            };
            (format!("The simulation has too few runs. Run more: {more}."), json!({ "needs": "runs", "runs": runs }))
        }
    }
}

pub fn explanation(bounds: &str) -> Explanation {
    Explanation {
        text: format!(
            "The simulation is set against {bounds}. Beyond the optimistic bound it is dangerous, and beyond the pessimistic one conservative. Between them it is correct if they lie within the tolerance of each other, and otherwise undecided."
        ),
        formula: "confidence = γ for dangerous and conservative;  2γ − 1 for correct, times γ*U + γ*L − 1 for runs"
            .to_owned(),
        assumptions: "The test and the simulation describe the same product under the same conditions.",
        reference: crate::method::FU_2019,
    }
}
