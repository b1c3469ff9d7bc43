//! What an extended regression tells, beyond being a life model.

use super::described::Described;
use super::extended::{Extended, Extension, Rows};
use super::frame::Point;
use super::interface::{Calibration, InUse, Regression};
use super::parameters::{Measured, Naming, coefficient_name};
use super::slots::Vector;
use super::target::Target;
use crate::stats::NoEstimate;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::fitted::Fitted;
use crate::stats::inference::interval::Interval;
use crate::stats::inference::maximum::Maximum;
use crate::stats::life::family::{Distribution, Variety};
use crate::stats::life::model::Query;
use crate::stats::life::parametric::{LifeLikelihood, Parametric};
use crate::stats::stress::{Condition, Duty};

impl<E: Extension, R: Rows> Parametric<Extended<E, R>> {
    pub(super) fn bounded(
        mut model: Extended<E, R>,
        maximum: Maximum,
        at_use: InUse,
        by: &Calibration,
    ) -> Result<Self, NoEstimate> {
        model.laws = at_use.laws;
        let mut fitted = Fitted::new(model, maximum, by.interval, by.draws, by.seed)?;
        fitted.dispersion = by.dispersion;

        Ok(Self {
            fitted,
            at_use: at_use.duty,
        })
    }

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

    /// At the use condition, under some parameters.
    fn described(&self, parameters: &[f64]) -> Vec<Described> {
        let model = &self.fitted.model;
        model.lives(&self.at_use)(parameters).described(&model.frame, self.at_use.offset)
    }

    /// The coefficients of the stresses, then the parameters that describe the distribution.
    fn described_parameters(&self, level: Level) -> Vec<Parameter> {
        let mut all = self
            .naming()
            .slopes(|target| self.measure_target(target, level));
        for (index, own) in self.described(self.fitted.parameters()).iter().enumerate() {
            let place = |parameters: &[f64]| self.described(parameters)[index].place;
            let value = |parameters: &[f64]| self.described(parameters)[index].value();

            let bounded = self
                .fitted
                .estimate(&place, level)
                .map(|place| own.value_at(place));
            all.push(Parameter::new(
                &own.name,
                bounded,
                self.fitted.maximum.standard_error(&value),
            ));
        }
        all
    }

    /// Of the same, without those that are known.
    fn described_covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        let model = &self.fitted.model;
        let mut names: Vec<String> = model
            .laws
            .estimated()
            .map(|(stress, _)| coefficient_name(stress))
            .collect();
        names.extend(
            self.described(self.fitted.parameters())
                .into_iter()
                .map(|own| own.name),
        );

        let value = |index: usize| {
            move |parameters: &[f64]| {
                let mut all = model.point(parameters).slopes(&model.frame);
                all.extend(self.described(parameters).iter().map(Described::value));
                all[index]
            }
        };
        let between = |first, second| {
            self.fitted
                .maximum
                .covariance(&value(first), &value(second))
        };
        let row = |first| {
            (0..names.len())
                .map(|second| between(first, second))
                .collect()
        };
        let matrix = (0..names.len()).map(row).collect();
        (names, matrix)
    }

    fn is_described(&self) -> bool {
        !self.described(self.fitted.parameters()).is_empty()
    }

    fn naming(&self) -> Naming<'_> {
        Naming {
            frame: &self.fitted.model.frame,
            known_sigma: self.fitted.model.specification.sigma,
            laws: &self.fitted.model.laws,
            at_use: &self.at_use,
        }
    }
}

impl<E: Extension, R: Rows> Regression for Parametric<Extended<E, R>> {
    fn interval(&self) -> Interval {
        self.fitted.interval
    }

    fn variety(&self) -> Variety {
        E::variety(self.fitted.model.frame.family)
    }

    fn parameters(&self, level: Level) -> Vec<Parameter> {
        if self.is_described() {
            return self.described_parameters(level);
        }

        let model = &self.fitted.model;
        let measure = |target| self.measure_target(target, level);

        let mut parameters = self.naming().parameters(measure);
        parameters.extend(E::named(|of| self.measure(|all| of(model.own(all)), level)));
        parameters
    }

    fn estimate_at(&self, duty: &Duty, query: Query) -> f64 {
        self.estimate_under(duty, query)
    }

    fn bound_at(&self, duty: &Duty, query: Query, side: Side, level: Level) -> f64 {
        self.bound_under(duty, query, side, level)
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        let measure = |target| self.measure_target(target, level).value;
        self.naming()
            .acceleration(condition, &self.point(), measure)
    }

    fn population(&self, duty: &Duty) -> (Distribution, f64) {
        let model = &self.fitted.model;
        let lives = model.lives(duty)(self.fitted.parameters());

        (
            self.point().distribution(&model.frame, duty),
            lives.ever_failing(),
        )
    }

    fn slopes(&self) -> Vec<f64> {
        self.point().slopes(&self.fitted.model.frame)
    }

    /// The extension's own parameters have no rows, but their errors are allowed for in all.
    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        if self.is_described() {
            return self.described_covariance();
        }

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
