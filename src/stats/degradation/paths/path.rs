//! A form with its parameters: its values, its slopes, and when it meets a threshold.

use super::form::{Form, MOST_PARAMETERS};
use super::signal::Limit;
use nalgebra::Vector3;

/// A time with its logarithm, for where many paths are worked out at it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Age {
    pub value: f64,
    pub ln: f64,
}

impl Age {
    pub const ZERO: Self = Self {
        value: 0.0,
        ln: f64::NEG_INFINITY,
    };

    pub fn of(value: f64) -> Self {
        Self {
            value,
            ln: value.ln(),
        }
    }

    pub fn of_ln(ln: f64) -> Self {
        Self {
            value: ln.exp(),
            ln,
        }
    }

    pub fn times(self, factor: Self) -> Self {
        Self {
            value: self.value * factor.value,
            ln: self.ln + factor.ln,
        }
    }
}

/// 1 − exp(−x). The exact form takes three times as long, and is needed only near 0.
#[inline]
fn saturation(x: f64) -> f64 {
    if x.abs() < 0.02 {
        -(-x).exp_m1()
    } else {
        1.0 - (-x).exp()
    }
}

/// The parameters are in the order of their names, and any left over are 0.
#[derive(Debug, Clone, Copy)]
pub struct Path {
    pub form: Form,
    pub p: [f64; MOST_PARAMETERS],
}

impl Path {
    pub fn intercept(&self) -> f64 {
        if self.form.has_intercept() {
            self.p[0]
        } else {
            0.0
        }
    }

    pub fn amplitude(&self) -> f64 {
        self.p[self.form.amplitude()]
    }

    /// What the amplitude multiplies.
    #[inline]
    pub fn shape(&self, age: Age) -> f64 {
        let [_, b, c] = self.p;
        match self.form {
            Form::Linear | Form::Proportional => age.value,
            Form::Logarithmic => age.ln,
            Form::Power if age.value == 0.0 => 0.0f64.powf(b),
            Form::Power => (b * age.ln).exp(),
            Form::OffsetPower if age.value == 0.0 => 0.0,
            Form::OffsetPower => (c * age.ln).exp(),
            Form::Exponential => (b * age.value).exp(),
            Form::Saturating => saturation(b * age.value),
            Form::Sigmoid if age.value == 0.0 => 1.0,
            Form::Sigmoid => 1.0 / (1.0 + (c * (age.ln - b.ln())).exp()),
        }
    }

    pub fn value(&self, time: f64) -> f64 {
        self.at(self.age(time))
    }

    #[inline]
    pub fn at(&self, age: Age) -> f64 {
        self.intercept() + self.amplitude() * self.shape(age)
    }

    /// The derivatives of y by the parameters, where the shape is known.
    #[inline]
    pub fn gradient(&self, age: Age, shape: f64) -> Vector3<f64> {
        let [a, b, c] = self.p;
        let ln_age = if age.value == 0.0 { 0.0 } else { age.ln };

        Vector3::from(match self.form {
            Form::Linear | Form::Logarithmic => [1.0, shape, 0.0],
            Form::Proportional => [shape, 0.0, 0.0],
            Form::Power if age.value == 0.0 => [0.0; 3],
            Form::Power => [shape, a * shape * ln_age, 0.0],
            Form::OffsetPower => [1.0, shape, b * shape * ln_age],
            Form::Exponential => [shape, a * shape * age.value, 0.0],
            Form::Saturating => [shape, a * age.value * (1.0 - shape), 0.0],
            Form::Sigmoid => {
                let fall = a * shape * (1.0 - shape);
                [shape, fall * c / b, -fall * (ln_age - b.ln())]
            }
        })
    }

    /// y, and its derivatives by the parameters.
    #[inline]
    pub(super) fn value_and_gradient(&self, time: f64) -> (f64, Vector3<f64>) {
        let age = self.age(time);
        let shape = self.shape(age);
        let value = self.intercept() + self.amplitude() * shape;

        (value, self.gradient(age, shape))
    }

    /// The logarithm is left out where the form has no use for it.
    #[inline]
    fn age(&self, time: f64) -> Age {
        match self.form {
            Form::Linear | Form::Proportional | Form::Exponential | Form::Saturating => Age {
                value: time,
                ln: f64::NAN,
            },
            _ => Age::of(time),
        }
    }

    /// dy / d ln t.
    pub fn steepness(&self, t: f64) -> f64 {
        self.steepness_at(t, self.value(t))
    }

    /// The same where y is known.
    pub(super) fn steepness_at(&self, t: f64, y: f64) -> f64 {
        let [a, b, c] = self.p;
        match self.form {
            Form::Linear => b * t,
            Form::Logarithmic => b,
            Form::Proportional => a * t,
            Form::Power => b * y,
            Form::OffsetPower => c * (y - a),
            Form::Exponential => b * t * y,
            Form::Saturating => a * b * t * (-b * t).exp(),
            Form::Sigmoid => -c * y * (1.0 - y / a),
        }
    }

    /// A number with the sign of dy/dt, which is the same at all times.
    pub fn trend(&self) -> f64 {
        let [a, b, c] = self.p;
        match self.form {
            Form::Linear | Form::Logarithmic => b,
            Form::Proportional => a,
            Form::Power | Form::Exponential | Form::Saturating => a.signum() * b,
            Form::OffsetPower => b * c,
            Form::Sigmoid => -a * c,
        }
    }

    /// The t at which y is `level`. Where there is none, it is not a positive finite number.
    pub(super) fn time_of(&self, level: f64) -> f64 {
        let [a, b, c] = self.p;
        match self.form {
            Form::Linear => (level - a) / b,
            Form::Logarithmic => ((level - a) / b).exp(),
            Form::Proportional => level / a,
            Form::Power => ((level / a).ln() / b).exp(),
            Form::OffsetPower => (((level - a) / b).ln() / c).exp(),
            Form::Exponential => (level / a).ln() / b,
            Form::Saturating => -(-level / a).ln_1p() / b,
            Form::Sigmoid => b * ((a / level - 1.0).ln() / c).exp(),
        }
    }

    /// How far short of the limit it has stayed up to an age; 0 or less once it has failed.
    ///
    /// A path that moves away is at its worst at the start. Where it is infinite there, its value
    /// at the age `early` stands in.
    pub fn margin(&self, limit: Limit, age: Age, early: Age) -> f64 {
        if limit.direction.sign() * self.trend() > 0.0 {
            return limit.margin(self.at(age));
        }

        let start = self.at(Age::ZERO);
        limit.margin(if start.is_finite() {
            start
        } else {
            self.at(early)
        })
    }

    /// The age at which [`Self::margin`] runs out, from 0 to infinity.
    pub fn life(&self, limit: Limit, early: Age) -> f64 {
        if self.margin(limit, Age::ZERO, early) <= 0.0 {
            return 0.0;
        }

        let is_worsening = limit.direction.sign() * self.trend() > 0.0;
        match self.time_of(limit.threshold) {
            time if is_worsening && time >= 0.0 => time,
            _ => f64::INFINITY,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::degradation::paths::Direction;

    /// Every form, with its value at 4 under the parameters 3, ½ and 2.
    fn examples() -> [(Path, f64); 8] {
        let p = [3.0, 0.5, 2.0];
        [
            (Form::Linear, 5.0),
            (Form::Proportional, 12.0),
            (Form::Power, 6.0),
            (Form::Exponential, 3.0 * 2f64.exp()),
            (Form::Logarithmic, 3.0 + 2f64.ln()),
            (Form::Saturating, 3.0 - 3.0 / 2f64.exp()),
            (Form::OffsetPower, 11.0),
            (Form::Sigmoid, 3.0 / 65.0),
        ]
        .map(|(form, value)| (Path { form, p }, value))
    }

    #[test]
    fn each_form_follows_its_formula_there_and_back() {
        for (path, value) in examples() {
            assert_close(path.value(4.0), value, 1e-14);
            assert_close(path.time_of(value), 4.0, 1e-14);
        }
    }

    #[test]
    fn the_gradient_and_the_steepness_are_derivatives() {
        let derivative = |f: &dyn Fn(f64) -> f64| (f(1e-6) - f(-1e-6)) / 2e-6;
        for (path, _) in examples() {
            let (_, gradient) = path.value_and_gradient(4.0);
            for index in 0..MOST_PARAMETERS {
                let moved = |by: f64| {
                    let mut moved = path;
                    moved.p[index] += by;
                    moved.value(4.0)
                };
                assert_near(gradient[index], derivative(&moved), 1e-6);
            }

            let steepness = derivative(&|h| path.value(4.0 * h.exp()));
            assert_close(path.steepness(4.0), steepness, 1e-8);
            assert_eq!(path.trend().signum(), steepness.signum());
        }
    }

    #[test]
    fn a_life_is_zero_beyond_the_limit_and_infinite_short_of_it() {
        let life = |form, threshold, direction| {
            let limit = Limit {
                threshold,
                direction,
            };
            let p = [3.0, 0.5, 2.0];
            Path { form, p }.life(limit, Age::of(1.0))
        };

        assert_eq!(life(Form::Linear, 5.0, Direction::Increasing), 4.0);
        assert_eq!(life(Form::Linear, 2.0, Direction::Increasing), 0.0);
        assert_eq!(
            life(Form::Linear, 2.0, Direction::Decreasing),
            f64::INFINITY
        );
        assert_eq!(
            life(Form::Saturating, 4.0, Direction::Increasing),
            f64::INFINITY
        );
        assert_eq!(
            life(Form::Logarithmic, 2.0, Direction::Decreasing),
            f64::INFINITY
        );
        assert_eq!(life(Form::Sigmoid, 1.5, Direction::Decreasing), 0.5);
    }
}
