//! The model behind a rating.

use crate::flow::{Stressor, UnderStress};
use crate::method::prelude::*;
use crate::method::stress::Reach;
use crate::stats::life::rating::Rater;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;

/// The model, with the stress that is rated.
pub struct Rated<'a> {
    pub under_stress: &'a UnderStress,
    pub stress: usize,
}

impl Rated<'_> {
    pub fn stressor(&self) -> &Stressor {
        &self.under_stress.service.stressors[self.stress]
    }

    pub fn tested(&self) -> (f64, f64) {
        self.under_stress.tested[self.stress]
    }

    pub fn duty(&self, value: f64) -> Duty {
        self.under_stress.service.duty_with(self.stress, value)
    }

    pub fn rater<'a>(
        &'a self,
        duty: &'a (dyn Fn(f64) -> Duty + Sync),
        reliability: f64,
    ) -> Rater<'a> {
        let (lowest, highest) = self.tested();
        let in_use = self.under_stress.service.values_of(self.stress);
        let (low, high) = range(in_use.chain([lowest, highest])).unwrap_or((1.0, 1.0));

        // A known law may have been tested just at its use.
        let high = if high > low {
            high
        } else {
            low + 0.1 * low.abs().max(1.0)
        };
        Rater {
            model: &*self.under_stress.model,
            stress: self.stress,
            term: self.stressor().term,
            duty,
            reliability,
            home: (low, high),
        }
    }

    /// Above the harshest test, other ways of failing may set in that no law foresees.
    pub fn check_range(&self, value: f64) -> Check {
        let (stressor, tested) = (self.stressor(), self.tested());
        let reach = Reach {
            stressor,
            tested,
            value,
        };
        let [lowest, highest] = [tested.0, tested.1].map(|value| stressor.dressed(short(value)));
        let rating = stressor.dressed(short(value));

        let check = if value > tested.1 {
            Check::warn(say!(rating::above_test, rating, highest))
        } else if reach.is_far() {
            let spans = number(reach.spans_outside(), 2);
            Check::warn(say!(rating::far_from_test, rating, lowest, spans))
        } else {
            Check::pass(say!(rating::within_reach))
        };
        check.detail("spans", reach.spans_outside())
    }
}
