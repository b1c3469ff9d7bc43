//! The Kaplan-Meier curve of random life data.

use super::rows::{Row, source};
use crate::support::{Bounded, run};

/// The Kaplan-Meier curve at one time.
#[derive(Debug)]
pub struct Point {
    time: f64,
    pub reliability: Bounded,
}

/// The curve at every time of the grid, and past its end.
pub fn curve(rows: &[Row]) -> Vec<Point> {
    let times: Vec<f64> = (0..33).map(|step| 10.0 * f64::from(step)).collect();
    let step = format!(
        "[steps.curve]
        method = 'kaplan-meier'
        data = 'lives'
        reliability_at = {times:?}"
    );
    let run = run(&(source(rows, 1.0) + &step)).exits(0);

    let mut curve = Vec::new();
    for (index, time) in times.into_iter().enumerate() {
        let reliability = run.bounded(&format!("steps.curve.reliability.{index}"));
        curve.push(Point { time, reliability });
    }
    curve
}

impl Point {
    /// Whether its numbers are in order, and null only where these rows cannot tell.
    pub fn is_sound(&self, rows: &[Row]) -> bool {
        let Bounded {
            lower,
            estimate,
            upper,
        } = self.reliability;
        let all_failed = estimate == Some(0.0);
        let is_past_the_data = rows.iter().all(|row| row.last_seen() < self.time);
        let is_between_inspections = rows.iter().any(|row| row.may_fail_around(self.time));

        match (lower, estimate, upper) {
            (None, None, None) => is_past_the_data,
            _ if is_past_the_data && !all_failed => false,
            (Some(lower), None, Some(upper)) => {
                is_between_inspections && [0.0, lower, upper, 1.0].is_sorted()
            }
            (Some(lower), Some(estimate), Some(upper)) => {
                [0.0, lower, estimate, upper, 1.0].is_sorted()
            }
            (None, _, _) | (_, _, None) => false,
        }
    }
}
