//! Each unit's own chance of failing.

use super::curves::{Curves, Knots};
use super::fleet::{Fleet, Span};
use super::scenario::Scenario;
use crate::stats::life::model::LifeModel;

/// The estimated chances of failing within one span, at any age in a fleet.
pub struct Risks<'a> {
    scenario: Scenario,
    fleet: &'a Fleet,
    span: Span,
}

impl<'a> Risks<'a> {
    pub fn new(model: &dyn LifeModel, fleet: &'a Fleet, span: Span) -> Self {
        let most = if model.is_costly() { 256 } else { 4096 };
        let mut ages = fleet.ages_at(&[span.from, span.to]);

        // The oldest unit lies a little past the cohort that stands in for it.
        if fleet.is_condensed {
            let oldest = fleet.cohorts().last().map_or(0.0, |cohort| cohort.age);
            ages.push(fleet.age_at(1.1 * oldest, span.to));
        }
        Self {
            scenario: Scenario::new(Curves::of_estimate(&Knots::at(ages, most), model)),
            fleet,
            span,
        }
    }

    /// Of a unit that is now of this age.
    pub fn at(&self, age: f64) -> f64 {
        self.scenario.chance(self.fleet, age, self.span)
    }
}
