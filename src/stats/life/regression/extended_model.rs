//! What an extended regression tells, beyond being a life model.

use super::extended::{Extended, Extension};
use super::frame::Point;
use super::interface::Regression;
use super::parameters::{Measured, Naming};
use super::slots::Vector;
use super::target::Target;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Distribution;
use crate::stats::life::model::Query;
use crate::stats::life::parametric::{LifeLikelihood, Parametric};
use crate::stats::stress::Condition;

impl<E: Extension> Parametric<Extended<E>> {
    fn point(&self) -> Point {
        self.fitted.model.point(self.fitted.parameters())
    }

    fn measure(&self, quantity: impl Fn(&[f64]) -> f64, level: Level) -> Measured {
        Measured {
            value: self.fitted.estimate(&quantity, level),
            error: self.fitted.maximum.standard_error(&quantity),
        }
    }

    fn measure_target(&self, target: Target, level: Level) -> Measured {
        let model = &self.fitted.model;
        self.measure(|all| target.at(&model.frame, &model.point(all)), level)
    }

    fn naming(&self) -> Naming<'_> {
        Naming {
            frame: &self.fitted.model.frame,
            known_sigma: self.fitted.model.known_sigma,
            at_use: &self.at_use,
        }
    }
}

impl<E: Extension> Regression for Parametric<Extended<E>> {
    fn interval(&self) -> Interval {
        self.fitted.interval
    }

    fn parameters(&self, level: Level) -> Vec<Parameter> {
        let model = &self.fitted.model;
        let measure = |target| self.measure_target(target, level);

        let mut parameters = self.naming().parameters(measure);
        parameters.extend(E::named(|of| self.measure(|all| of(model.own(all)), level)));
        parameters
    }

    fn estimate_at(&self, condition: &Condition, query: Query) -> f64 {
        self.estimate_under(condition, query)
    }

    fn bound_at(&self, condition: &Condition, query: Query, side: Side, level: Level) -> f64 {
        self.bound_under(condition, query, side, level)
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        let measure = |target| self.measure_target(target, level).value;
        self.naming()
            .acceleration(condition, &self.point(), measure)
    }

    fn population(&self, condition: &Condition) -> (Distribution, f64) {
        let model = &self.fitted.model;
        let lives = model.lives(condition)(self.fitted.parameters());

        (
            self.point().distribution(&model.frame, condition),
            lives.ever_failing(),
        )
    }

    /// The extension's own parameters have no rows, but their errors are allowed for in all.
    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        let linear = |form: Vector| {
            move |parameters: &[f64]| {
                let mut slots = self.fitted.model.point(parameters).slots;
                slots[0] = slots[0].ln();
                form.dot(&slots)
            }
        };

        let maximum = &self.fitted.maximum;
        self.naming()
            .covariance(|&first, &second| maximum.covariance(&linear(first), &linear(second)))
    }
}
