//! The solver's parameters on the study's scale, under their public names.

use super::frame::{Frame, Point};
use super::location::Location;
use super::slots::Vector;
use super::target::Target;
use crate::stats::inference::estimate::{Estimate, Parameter};
use crate::stats::life::family::Family;
use crate::stats::stress::{Condition, Duty, Laws};

/// A target's bounds and its standard error.
pub struct Measured {
    pub value: Estimate,
    pub error: f64,
}

/// A parameter whose value on the study's scale is scale·(c·a) + constant.
struct Coefficient {
    name: String,
    c: Vector,
    constant: f64,
}

pub struct Naming<'a> {
    pub frame: &'a Frame,
    /// σ on the study's scale, where it is known.
    pub known_sigma: Option<f64>,
    pub laws: &'a Laws,
    pub at_use: &'a Duty,
}

impl Naming<'_> {
    pub fn parameters(&self, measure: impl Fn(Target) -> Measured) -> Vec<Parameter> {
        let mu = self.mu_at_use(&measure);
        let sigma = self.sigma(&measure);
        let is_stressed = self.is_stressed();

        let mut all = Vec::new();
        if is_stressed {
            let intercept = self.coefficients().swap_remove(0);
            all.push(self.linear(intercept, &measure));
            all.extend(self.slopes(&measure));
            all.push(from_log("sigma", sigma.value, sigma.error));
        }

        match self.frame.family {
            Family::Weibull => {
                let shape = sigma.value.map_falling(f64::recip);
                all.push(from_log("shape", shape, sigma.error));
                all.push(from_log("scale", mu.value.map(f64::exp), mu.standard_error));
            }
            Family::Exponential => {
                let rate = mu.value.map_falling(|mu| (-mu).exp());
                all.push(from_log("rate", rate, mu.standard_error));
            }
            _ if is_stressed => all.push(mu),
            _ => all.extend([mu, from_log("sigma", sigma.value, sigma.error)]),
        }
        all
    }

    /// a1, a2, …, the known ones included.
    pub fn slopes(&self, measure: impl Fn(Target) -> Measured) -> Vec<Parameter> {
        let estimated = self.coefficients().into_iter().skip(1);
        let mut all: Vec<Parameter> = estimated
            .map(|slope| self.linear(slope, &measure))
            .collect();

        for (stress, term) in self.laws.0.iter().enumerate() {
            if let Some(known) = term.known {
                let exactly = Estimate::around(known, 0.0);
                all.insert(
                    stress,
                    Parameter::new(coefficient_name(stress), exactly, 0.0),
                );
            }
        }
        all
    }

    /// Of the study's coefficients and ln σ. `between` gives the covariance of two linear forms in
    /// the solver's (ln σ, a).
    pub fn covariance(
        &self,
        between: impl Fn(&Vector, &Vector) -> f64,
    ) -> (Vec<String>, Vec<Vec<f64>>) {
        let mut names = Vec::new();
        let mut forms = Vec::new();
        for coefficient in self.coefficients() {
            names.push(coefficient.name);
            forms.push(coefficient.c * self.frame.scale);
        }
        if self.known_sigma.is_none() {
            names.push("ln_sigma".to_owned());
            forms.push(Vector::x());
        }

        let row = |first| forms.iter().map(|second| between(first, second)).collect();
        (names, forms.iter().map(row).collect())
    }

    /// The life at use over the life at `condition`. In the families of t itself it differs by
    /// quantile: that of the medians at `point` is given, without bounds.
    pub fn acceleration(
        &self,
        condition: &Condition,
        point: &Point,
        measure: impl Fn(Target) -> Estimate,
    ) -> Estimate {
        let frame = self.frame;
        let (at_use, at_level) = (self.at_use, &Duty::from(condition));
        if at_use == at_level {
            return Estimate::around(1.0, 0.0);
        }
        if condition.is_at_rest() {
            return Estimate::around(0.0, 0.0);
        }
        if !frame.family.is_logarithmic() {
            let median = |duty| point.distribution(frame, duty).life(0.5);
            return Estimate::bare(median(at_use) / median(at_level));
        }

        // Where only known coefficients tell the two apart, there is nothing to bound.
        let gap = match frame.location(at_use).less(&frame.x(condition)) {
            Location::Linear(c) if c == Vector::zeros() => Estimate::around(0.0, 0.0),
            gap => measure(Target::of(gap)),
        };
        gap.map(|gap| (gap * frame.scale + at_use.offset - condition.offset).exp())
    }

    fn is_stressed(&self) -> bool {
        !self.laws.0.is_empty()
    }

    fn mu_at_use(&self, measure: impl Fn(Target) -> Measured) -> Parameter {
        let duty = self.at_use;
        let measured = measure(Target::of(self.frame.location(duty)));
        self.unscaled("mu".to_owned(), measured, self.frame.centre + duty.offset)
    }

    /// Those that were estimated.
    fn coefficients(&self) -> Vec<Coefficient> {
        let axes = &self.frame.regressors;
        let origin = Condition {
            regressors: vec![0.0; axes.len()],
            offset: 0.0,
        };

        let mut all = vec![Coefficient {
            name: if self.is_stressed() { "a0" } else { "mu" }.to_owned(),
            c: self.frame.x(&origin),
            constant: self.frame.centre,
        }];
        let stresses = self.laws.estimated().map(|(stress, _)| stress);
        for (slope, (stress, axis)) in stresses.zip(axes).enumerate() {
            all.push(Coefficient {
                name: coefficient_name(stress),
                c: Vector::ith(slope + 2, 1.0 / axis.scale),
                constant: 0.0,
            });
        }
        all
    }

    fn linear(&self, coefficient: Coefficient, measure: impl Fn(Target) -> Measured) -> Parameter {
        let Coefficient { name, c, constant } = coefficient;
        self.unscaled(name, measure(Target::of(Location::Linear(c))), constant)
    }

    fn unscaled(
        &self,
        name: String,
        Measured { value, error }: Measured,
        constant: f64,
    ) -> Parameter {
        let scale = self.frame.scale;
        Parameter::new(name, value.map(|y| y * scale + constant), error * scale)
    }

    /// σ, with the standard error of its logarithm.
    fn sigma(&self, measure: impl Fn(Target) -> Measured) -> Measured {
        if let Some(sigma) = self.known_sigma {
            return Measured {
                value: Estimate::around(sigma, 0.0),
                error: 0.0,
            };
        }

        let Measured { value, error } = measure(Target::ln_sigma());
        Measured {
            value: value.map(|ln_sigma| ln_sigma.exp() * self.frame.scale),
            error,
        }
    }
}

/// a1, a2, …, by the index of the stress.
pub fn coefficient_name(stress: usize) -> String {
    format!("a{}", stress + 1)
}

/// A positive parameter, given the standard error of its logarithm.
fn from_log(name: &str, value: Estimate, error: f64) -> Parameter {
    Parameter::new(name, value, error * value.estimate)
}
