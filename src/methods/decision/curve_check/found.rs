//! The results of `curve-check`.

use crate::method::prelude::*;
use crate::methods::decision::verdicts::Remedy;
use crate::stats::decision::simulation::{Obstacle, Verdict};

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// One for each time at which the test has readings.
    pub points: Vec<CheckedTime>,
    pub segments: Vec<Segment>,
    /// For the undecided time that needs most.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to_settle: Option<Remedy>,
}

/// The verdict at one time.
#[derive(Serialize, JsonSchema)]
pub struct CheckedTime {
    pub time: f64,
    pub test: Estimate,
    pub simulation: Estimate,
    #[schemars(extend("x-role" = Role::Verdict))]
    pub verdict: Verdict,
    pub verdict_confidence: f64,
    #[serde(skip)]
    pub obstacle: Option<Obstacle>,
    #[serde(skip)]
    pub readings: usize,
}

/// Successive times with one verdict.
#[derive(Serialize, JsonSchema)]
pub struct Segment {
    pub from: f64,
    pub to: f64,
    #[schemars(extend("x-role" = Role::Verdict))]
    pub verdict: Verdict,
}

impl Found {
    pub fn new(points: Vec<CheckedTime>) -> Self {
        let segment = |alike: &[CheckedTime]| Segment {
            from: alike[0].time,
            to: alike[alike.len() - 1].time,
            verdict: alike[0].verdict,
        };
        let remedy =
            |point: &CheckedTime| Some(Remedy::of(point.obstacle?, Some(point.readings as f64)));

        Self {
            segments: points
                .chunk_by(|a, b| a.verdict == b.verdict)
                .map(segment)
                .collect(),
            to_settle: neediest(&points).and_then(remedy),
            points,
        }
    }
}

/// The undecided time whose remedy would settle the most: the test's widest interval comes first,
/// and a time without a bound last.
pub fn neediest(points: &[CheckedTime]) -> Option<&CheckedTime> {
    let need = |point: &CheckedTime| match point.obstacle {
        Some(Obstacle::TestTooWide(ratio)) => ratio,
        _ => f64::from(point.test.lower.is_finite()),
    };

    let undecided = points.iter().filter(|point| point.obstacle.is_some());
    undecided.max_by(|a, b| need(a).total_cmp(&need(b)))
}
