//! The curves that a path may follow.
//!
//! Each is an amplitude times a shape, with or without an intercept, and names its parameters in
//! that order: the intercept, the amplitude, then those of the shape.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::ops::Range;

pub const MOST_PARAMETERS: usize = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Linear,
    Proportional,
    Power,
    Exponential,
    Logarithmic,
    Saturating,
    OffsetPower,
    Sigmoid,
}

impl Form {
    /// Those of up to two parameters. The simplest comes first, and so wins a tie.
    pub const USUAL: [Self; 6] = [
        Self::Proportional,
        Self::Linear,
        Self::Power,
        Self::Exponential,
        Self::Logarithmic,
        Self::Saturating,
    ];

    pub const ALL: [Self; 8] = [
        Self::Proportional,
        Self::Linear,
        Self::Power,
        Self::Exponential,
        Self::Logarithmic,
        Self::Saturating,
        Self::OffsetPower,
        Self::Sigmoid,
    ];

    pub fn parameter_names(self) -> &'static [&'static str] {
        match self {
            Self::Linear | Self::Logarithmic => &["intercept", "slope"],
            Self::Proportional => &["slope"],
            Self::Power => &["coefficient", "exponent"],
            Self::Exponential => &["initial", "rate"],
            Self::Saturating => &["limit", "rate"],
            Self::OffsetPower => &["intercept", "coefficient", "exponent"],
            Self::Sigmoid => &["initial", "half_life", "exponent"],
        }
    }

    pub fn index_of(self, parameter: &str) -> Option<usize> {
        let mut names = self.parameter_names().iter();
        names.position(|name| *name == parameter)
    }

    pub fn formula(self) -> &'static str {
        match self {
            Self::Linear => "intercept + slope·t",
            Self::Proportional => "slope·t",
            Self::Power => "coefficient·t^exponent",
            Self::Exponential => "initial·exp(rate·t)",
            Self::Logarithmic => "intercept + slope·ln t",
            Self::Saturating => "limit·(1 − exp(−rate·t))",
            Self::OffsetPower => "intercept + coefficient·t^exponent",
            Self::Sigmoid => "initial/(1 + (t/half_life)^exponent)",
        }
    }

    pub fn has_intercept(self) -> bool {
        matches!(self, Self::Linear | Self::Logarithmic | Self::OffsetPower)
    }

    /// Whether the amplitude is the value at time 0.
    pub fn has_initial(self) -> bool {
        matches!(self, Self::Exponential | Self::Sigmoid)
    }

    /// Whether the first parameter is where a path lies, and not how it moves.
    pub fn has_level(self) -> bool {
        self.has_intercept() || self.has_initial()
    }

    /// The index of the amplitude.
    pub fn amplitude(self) -> usize {
        usize::from(self.has_intercept())
    }

    /// The indices of the shape's parameters.
    pub fn shapes(self) -> Range<usize> {
        self.amplitude() + 1..self.parameter_names().len()
    }

    /// Whether the form loses its meaning unless this parameter is above 0.
    pub fn needs_positive(self, parameter: usize) -> bool {
        let is_such = matches!(self, Self::Saturating | Self::OffsetPower | Self::Sigmoid);
        is_such && self.shapes().contains(&parameter)
    }

    /// Whether a reading at time 0 says anything about the parameters.
    pub fn learns_from_time_zero(self) -> bool {
        self.has_level() && self != Self::Logarithmic
    }
}

/// A form, with any parameters that are held at stated values.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Template {
    pub form: Form,
    pub fixed: [Option<f64>; MOST_PARAMETERS],
}

impl From<Form> for Template {
    fn from(form: Form) -> Self {
        Self {
            form,
            fixed: [None; MOST_PARAMETERS],
        }
    }
}

impl Template {
    pub fn is_free(&self, parameter: usize) -> bool {
        parameter < self.form.parameter_names().len() && self.fixed[parameter].is_none()
    }

    /// The indices of the parameters that are to be estimated.
    pub fn free(&self) -> impl Iterator<Item = usize> + Clone {
        (0..MOST_PARAMETERS).filter(|&parameter| self.is_free(parameter))
    }

    pub fn is_all_free(&self) -> bool {
        self.fixed.iter().all(Option::is_none)
    }

    /// Whether a power of t in the place of t leaves it the same.
    pub fn takes_any_clock(&self) -> bool {
        let is_free = |name| self.form.index_of(name).is_some_and(|at| self.is_free(at));
        is_free("exponent") || (self.form == Form::Logarithmic && is_free("slope"))
    }
}
