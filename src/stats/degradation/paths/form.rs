//! The curves that a path may follow. With its parameters a and b, y is one of
//!
//! a + b·t, a·t, a·t^b, a·exp(b·t), a + b·ln t and a·(1 − exp(−b·t)).

use nalgebra::Vector2;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Linear,
    Proportional,
    Power,
    Exponential,
    Logarithmic,
    Saturating,
}

impl Form {
    /// The simplest comes first, and so wins a tie.
    pub const ALL: [Self; 6] = [
        Self::Proportional,
        Self::Linear,
        Self::Power,
        Self::Exponential,
        Self::Logarithmic,
        Self::Saturating,
    ];

    pub fn parameter_names(self) -> &'static [&'static str] {
        match self {
            Self::Linear | Self::Logarithmic => &["intercept", "slope"],
            Self::Proportional => &["slope"],
            Self::Power => &["coefficient", "exponent"],
            Self::Exponential => &["initial", "rate"],
            Self::Saturating => &["limit", "rate"],
        }
    }

    pub fn formula(self) -> &'static str {
        match self {
            Self::Linear => "intercept + slope·t",
            Self::Proportional => "slope·t",
            Self::Power => "coefficient·t^exponent",
            Self::Exponential => "initial·exp(rate·t)",
            Self::Logarithmic => "intercept + slope·ln t",
            Self::Saturating => "limit·(1 − exp(−rate·t))",
        }
    }

    /// Whether a power of t in the place of t leaves it the same form.
    pub(super) fn takes_any_clock(self) -> bool {
        matches!(self, Self::Power | Self::Logarithmic)
    }

    /// Whether a reading at time 0 says anything about the parameters.
    pub(super) fn learns_from_time_zero(self) -> bool {
        match self {
            Self::Linear | Self::Exponential => true,
            Self::Proportional | Self::Power | Self::Logarithmic | Self::Saturating => false,
        }
    }
}

/// A form with its parameters, in the order of their names.
#[derive(Debug, Clone, Copy)]
pub struct Path {
    pub form: Form,
    pub p: [f64; 2],
}

impl Path {
    pub fn value(&self, time: f64) -> f64 {
        let (value, _) = self.value_and_gradient(time);
        value
    }

    /// y, and its derivatives by the parameters.
    #[inline]
    pub(super) fn value_and_gradient(&self, t: f64) -> (f64, Vector2<f64>) {
        let [a, b] = self.p;
        let (value, by_a, by_b) = match self.form {
            Form::Linear => (a + b * t, 1.0, t),
            Form::Logarithmic => (a + b * t.ln(), 1.0, t.ln()),
            Form::Proportional => (a * t, t, 0.0),
            Form::Power if t == 0.0 => (a * t.powf(b), 0.0, 0.0),
            Form::Power => {
                let ln_t = t.ln();
                let shape = (b * ln_t).exp();
                (a * shape, shape, a * shape * ln_t)
            }
            Form::Exponential => {
                let shape = (b * t).exp();
                (a * shape, shape, a * shape * t)
            }
            Form::Saturating => {
                let shape = -(-b * t).exp_m1();
                (a * shape, shape, a * t * (1.0 - shape))
            }
        };

        (value, Vector2::new(by_a, by_b))
    }

    /// dy / d ln t.
    pub(super) fn steepness(&self, t: f64) -> f64 {
        self.steepness_at(t, self.value(t))
    }

    /// The same where y is known.
    pub(super) fn steepness_at(&self, t: f64, y: f64) -> f64 {
        let [a, b] = self.p;
        match self.form {
            Form::Linear => b * t,
            Form::Logarithmic => b,
            Form::Proportional => a * t,
            Form::Power => b * y,
            Form::Exponential => b * t * y,
            Form::Saturating => a * b * t * (-b * t).exp(),
        }
    }

    /// The t at which y is `level`. Where there is none, it is not a positive finite number.
    pub(super) fn time_of(&self, level: f64) -> f64 {
        let [a, b] = self.p;
        match self.form {
            Form::Linear => (level - a) / b,
            Form::Logarithmic => ((level - a) / b).exp(),
            Form::Proportional => level / a,
            Form::Power => ((level / a).ln() / b).exp(),
            Form::Exponential => (level / a).ln() / b,
            Form::Saturating => -(-level / a).ln_1p() / b,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn each_form_follows_its_formula_there_and_back() {
        let values_at_four = [
            (Form::Linear, 5.0),
            (Form::Proportional, 12.0),
            (Form::Power, 6.0),
            (Form::Exponential, 3.0 * 2f64.exp()),
            (Form::Logarithmic, 3.0 + 2f64.ln()),
            (Form::Saturating, 3.0 - 3.0 / 2f64.exp()),
        ];
        for (form, value) in values_at_four {
            let path = Path {
                form,
                p: [3.0, 0.5],
            };

            assert_close(path.value(4.0), value, 1e-14);
            assert_close(path.time_of(value), 4.0, 1e-14);
        }
    }

    #[test]
    fn the_gradient_and_the_steepness_are_derivatives() {
        let derivative = |f: &dyn Fn(f64) -> f64| (f(1e-6) - f(-1e-6)) / 2e-6;
        for form in Form::ALL {
            let with = |a: f64, b: f64| Path { form, p: [a, b] };
            let path = with(3.0, 0.5);
            let (_, gradient) = path.value_and_gradient(4.0);

            assert_close(
                gradient.x,
                derivative(&|h| with(3.0 + h, 0.5).value(4.0)),
                1e-8,
            );
            assert_close(
                gradient.y,
                derivative(&|h| with(3.0, 0.5 + h).value(4.0)),
                1e-8,
            );
            assert_close(
                path.steepness(4.0),
                derivative(&|h| path.value(4.0 * h.exp())),
                1e-8,
            );
        }
    }
}
