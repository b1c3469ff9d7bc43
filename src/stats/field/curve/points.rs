//! Observed reliabilities, and how well predictions meet them.

use crate::stats::NoEstimate;
use crate::stats::life::kaplan_meier::product_limit;
use crate::stats::life::lifetimes::{Observation, canonical};

/// Which rows the observed reliability is computed from.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    schemars::JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Points {
    #[default]
    KaplanMeier,
    FailuresOnly,
}

impl Points {
    /// The rows in use, in canonical order.
    pub fn rows(self, rows: &[Observation]) -> Result<Vec<Observation>, NoEstimate> {
        if rows.iter().any(Observation::is_inspected) {
            return Err(NoEstimate::PointsNeedExactTimes);
        }
        if !rows.iter().any(Observation::failed) {
            return Err(NoEstimate::NoPoints);
        }

        let is_used = |row: &Observation| row.failed() || self == Self::KaplanMeier;
        Ok(canonical(rows.iter().copied().filter(is_used).collect()))
    }
}

/// `count` tied failures, at the middle of their Kaplan-Meier step.
#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub time: f64,
    pub reliability: f64,
    pub count: f64,
}

pub fn observed_points(rows: &[Observation]) -> Vec<Point> {
    product_limit(rows)
        .iter()
        .map(|drop| Point {
            time: drop.time,
            reliability: drop.middle(),
            count: drop.failures,
        })
        .collect()
}

/// Sums of squares of predictions against observed points.
#[derive(Debug, Clone, Copy)]
pub struct Score {
    pub observations: f64,
    pub mean: f64,
    pub total: f64,
    pub regression: f64,
    pub residual: f64,
}

impl Score {
    pub fn new(points: &[Point], predictions: &[f64]) -> Self {
        let sum = |term: &dyn Fn(f64, f64) -> f64| -> f64 {
            points
                .iter()
                .zip(predictions)
                .map(|(point, &predicted)| point.count * term(point.reliability, predicted))
                .sum()
        };
        let observations = sum(&|_, _| 1.0);
        let mean = sum(&|observed, _| observed) / observations;

        Self {
            observations,
            mean,
            total: sum(&|observed, _| (observed - mean).powi(2)),
            regression: sum(&|_, predicted| (predicted - mean).powi(2)),
            residual: sum(&|observed, predicted| (observed - predicted).powi(2)),
        }
    }

    pub fn r2(&self) -> f64 {
        1.0 - self.residual / self.total
    }

    /// The paper's ratio, which flatters a curve that is far from the mean as well as from the
    /// points.
    pub fn r2_anova(&self) -> f64 {
        self.regression / (self.regression + self.residual)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_failures_are_scored_at_the_middles_of_their_steps() {
        // The points are 0.75 and 0.25: total squares 0.125, residual 0.005, regression 0.08.
        let points = observed_points(&[1.0, 2.0].map(Observation::failure));
        let score = Score::new(&points, &[0.7, 0.3]);

        assert!((score.r2() - 0.96).abs() < 1e-12);
        assert!((score.r2_anova() - 0.08 / 0.085).abs() < 1e-12);
    }
}
