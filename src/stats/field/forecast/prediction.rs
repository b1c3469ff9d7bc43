//! The number of failures in the spans to come.

use super::bounds::Bounds;
use super::fleet::Span;
use super::renewal::TooManyLives;
use super::stage::{Question, Stage};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::model::Basis;

#[derive(Debug, Clone, Copy)]
pub struct Prediction {
    /// The mean number of failures, between confidence bounds.
    pub expected: Estimate,
    /// The same between bounds on the number that will be seen.
    pub count: Estimate,
}

/// With replacement, one grid cannot serve both a short and a long span. So each stage serves the
/// spans whose ends lie within a few times of one another.
pub struct Forecast<'a> {
    /// With the latest end that each serves, ascending.
    stages: Vec<(f64, Stage<'a>)>,
}

impl<'a> Question<'a> {
    /// Makes ready for the spans from 0 to each of `times`, and from each to the next. They ascend,
    /// from above 0.
    pub fn forecast(self, mut times: &[f64]) -> Result<Forecast<'a>, TooManyLives> {
        const MOST_RATIO: f64 = 6.0;

        let mut stages = Vec::new();
        while let Some(&end) = times.last() {
            let earlier = times.partition_point(|&time| self.replaces && time < end / MOST_RATIO);
            stages.insert(0, (end, self.stage(&times[earlier.saturating_sub(1)..])?));
            times = &times[..earlier];
        }
        Ok(Forecast { stages })
    }
}

impl Forecast<'_> {
    fn stage(&self, time: f64) -> &Stage<'_> {
        let earlier = self.stages.partition_point(|(end, _)| *end < time);
        &self.stages[earlier.min(self.stages.len() - 1)].1
    }

    pub fn within(&self, span: Span) -> Prediction {
        let stage = self.stage(span.to);
        let Question { fleet, level, .. } = stage.question;
        let estimate = stage.estimate.failures(fleet, span);
        let lower = stage.bounds(span, estimate, Side::Lower, level);
        let upper = stage.bounds(span, estimate, Side::Upper, level);

        let between = |bound: fn(Bounds) -> f64| {
            Estimate::with(estimate.mean, |side| bound(side.pick(lower, upper)))
        };
        Prediction {
            expected: between(|bounds| bounds.expected),
            count: between(|bounds| bounds.count),
        }
    }

    /// The least stock that lasts until `time` with the probability `level`.
    pub fn spares(&self, time: f64, level: Level) -> f64 {
        let (stage, span) = (self.stage(time), Span::until(time));
        let estimate = stage.estimate.failures(stage.question.fleet, span);
        stage.bounds(span, estimate, Side::Upper, level).count
    }

    /// The estimated chance that a unit which is now of this age fails in the span.
    pub fn chance(&self, age: f64, span: Span) -> f64 {
        self.stage(f64::INFINITY).chance(age, span)
    }

    /// Whether the bounds can use the ages that the units have survived.
    pub fn is_conditional(&self) -> bool {
        let Stage {
            question, drawn, ..
        } = self.stage(0.0);
        let has_survived = question
            .fleet
            .cohorts()
            .iter()
            .any(|cohort| cohort.age > 0.0);
        let is_one_curve =
            question.model.has_known_form() || question.model.basis() == Basis::Stated;
        !drawn.is_empty() || is_one_curve || !has_survived
    }
}
