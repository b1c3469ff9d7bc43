//! How well a path fits, and when it meets a threshold.
//!
//! The covariance of the parameters is s²·(JᵀJ)⁻¹, where J holds the gradient at each reading and
//! s² is the residual sum of squares over its degrees of freedom.

use super::form::{MOST_PARAMETERS, Template};
use super::least_squares::best_path;
use super::path::Path;
use super::signal::{Direction, Reading, after_zero};
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::numeric::special::student_quantile;
use nalgebra::Matrix3;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Crossing {
    At(f64),
    Never,
    /// The path starts beyond the threshold.
    Already,
}

#[derive(Debug, Clone)]
pub struct PathFit {
    /// Proportional where a saturating path straightens out.
    pub path: Path,
    pub r2: f64,
    /// The squared residuals of the readings after time 0, which every form can be judged on.
    pub later_residuals: f64,
    /// Those of all readings at which the path has a value.
    pub residuals: f64,
    pub freedom: usize,
    pub(super) template: Template,
    covariance: Matrix3<f64>,
}

impl PathFit {
    /// `None` where the readings, in ascending order of time, are too few or the squares have no
    /// finite minimum.
    pub fn new(template: impl Into<Template>, readings: &[Reading]) -> Option<Self> {
        let template = template.into();
        let path = best_path(template, readings)?;
        let comparable = if path.value(0.0).is_finite() {
            readings
        } else {
            after_zero(readings)
        };

        let template = Template {
            form: path.form,
            ..template
        };
        Some(Self::assess(template, path, comparable))
    }

    fn assess(template: Template, path: Path, readings: &[Reading]) -> Self {
        let sum: f64 = readings.iter().map(|reading| reading.value).sum();
        let mean = sum / readings.len() as f64;

        let mut cross_products = Matrix3::zeros();
        let mut residuals = 0.0;
        let mut later_residuals = 0.0;
        let mut about_mean = 0.0;
        for reading in readings {
            let (value, gradient) = path.value_and_gradient(reading.time);
            let square = (reading.value - value).powi(2);
            cross_products += gradient * gradient.transpose();
            residuals += square;
            if reading.time > 0.0 {
                later_residuals += square;
            }
            about_mean += (reading.value - mean).powi(2);
        }

        let freedom = readings.len() - template.free().count();
        Self {
            path,
            r2: 1.0 - residuals / about_mean,
            later_residuals,
            residuals,
            freedom,
            template,
            covariance: match inverse_among_free(template, cross_products) {
                Some(inverse) if freedom > 0 => inverse * (residuals / freedom as f64),
                _ => Matrix3::repeat(f64::NAN),
            },
        }
    }

    /// The multiple of a standard error that reaches a bound.
    pub fn reach(freedom: usize, level: Level) -> f64 {
        student_quantile(level.0, freedom as f64)
    }

    /// A parameter between its bounds, and its standard error.
    pub fn parameter(&self, index: usize, reach: f64) -> (Estimate, f64) {
        let error = self.covariance[(index, index)].sqrt();
        (Estimate::around(self.path.p[index], reach * error), error)
    }

    /// Forms that are infinite at time 0 start at `first_time`, the first reading after it.
    pub fn crossing(&self, threshold: f64, direction: Direction, first_time: f64) -> Crossing {
        let time = self.path.time_of(threshold);
        let is_worsening = direction.sign() * self.path.steepness(time) > 0.0;

        if time > 0.0 && time.is_finite() && is_worsening {
            Crossing::At(time)
        } else if direction.has_reached(self.starting_value(first_time), threshold) {
            Crossing::Already
        } else {
            Crossing::Never
        }
    }

    fn starting_value(&self, first_time: f64) -> f64 {
        let at_zero = self.path.value(0.0);
        if at_zero.is_finite() {
            at_zero
        } else {
            self.path.value(first_time)
        }
    }

    /// The standard error of the logarithm of a crossing time, by the delta method.
    pub fn error_of_log(&self, time: f64) -> f64 {
        let (_, of_value) = self.path.value_and_gradient(time);
        let gradient = of_value / self.path.steepness(time);
        gradient.dot(&(self.covariance * gradient)).sqrt()
    }

    /// A crossing time with its bounds.
    pub fn life(&self, time: f64, reach: f64) -> Estimate {
        Estimate::around(0.0, reach * self.error_of_log(time)).map(|shift| time * shift.exp())
    }
}

/// The inverse within the free parameters, with 0 for all others.
pub(super) fn inverse_among_free(
    template: Template,
    mut cross_products: Matrix3<f64>,
) -> Option<Matrix3<f64>> {
    let others = || (0..MOST_PARAMETERS).filter(|&index| !template.is_free(index));
    for index in others() {
        cross_products.fill_row(index, 0.0);
        cross_products.fill_column(index, 0.0);
        cross_products[(index, index)] = 1.0;
    }

    let mut inverse = cross_products.try_inverse()?;
    for index in others() {
        inverse[(index, index)] = 0.0;
    }
    Some(inverse)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::degradation::paths::Form;

    fn fit(form: Form) -> PathFit {
        let readings = Reading::series([(0.0, 1.0), (1.0, 2.0), (2.0, 6.0)]);
        PathFit::new(form, &readings).unwrap()
    }

    #[test]
    fn a_line_through_three_readings() {
        // y = ½ + 2½·t leaves ½, −1 and ½, so s² = 1½ on one degree of freedom, out of 14 about
        // the mean. The slope has the variance s²/2, and the intercept s²·(⅓ + ½).
        let line = fit(Form::Linear);

        assert_eq!(line.path.p, [0.5, 2.5, 0.0]);
        assert_eq!((line.freedom, line.later_residuals), (1, 1.25));
        assert_close(line.r2, 1.0 - 1.5 / 14.0, 1e-15);
        for (index, variance) in [(0, 1.25_f64), (1, 0.75)] {
            let (bounds, error) = line.parameter(index, 2.0);
            assert_close(error, variance.sqrt(), 1e-14);
            assert_close(bounds.upper - bounds.estimate, 2.0 * error, 1e-14);
        }
    }

    #[test]
    fn the_error_of_a_life_is_that_of_the_line_over_its_steepness() {
        // The line reaches 8 at t = 3, where its variance is s²·(⅓ + 2²/2) and dy/d ln t is 7½.
        let line = fit(Form::Linear);
        assert_eq!(
            line.crossing(8.0, Direction::Increasing, 1.0),
            Crossing::At(3.0)
        );

        let factor = (3.5f64.sqrt() / 7.5).exp();
        assert_close(line.life(3.0, 1.0).upper, 3.0 * factor, 1e-14);
        assert_close(line.life(3.0, 1.0).lower, 3.0 / factor, 1e-14);
    }

    #[test]
    fn a_proportional_path_spends_one_degree_of_freedom() {
        // The slope 14/5 leaves 1, −0.8 and 0.4, so s² = 1.8/2, and Σt² = 5.
        let (_, error) = fit(Form::Proportional).parameter(0, 1.0);
        assert_close(error, (0.9f64 / 5.0).sqrt(), 1e-14);
    }

    #[test]
    fn a_logarithm_drops_time_zero_and_so_has_no_error_to_show() {
        let logarithm = fit(Form::Logarithmic);

        assert_eq!(logarithm.freedom, 0);
        assert!(logarithm.life(3.0, 1.0).lower.is_nan());
        assert!(PathFit::reach(0, Level(0.9)).is_nan());
    }

    #[test]
    fn only_a_crossing_in_the_direction_of_failure_counts() {
        let line = fit(Form::Linear);

        assert_eq!(
            line.crossing(0.0, Direction::Increasing, 1.0),
            Crossing::Already
        );
        assert_eq!(
            line.crossing(0.0, Direction::Decreasing, 1.0),
            Crossing::Never
        );
        assert_eq!(
            line.crossing(8.0, Direction::Decreasing, 1.0),
            Crossing::Already
        );

        // The logarithm is below every threshold near time 0, but is 2 at its first reading.
        let logarithm = fit(Form::Logarithmic);
        assert_eq!(
            logarithm.crossing(1.0, Direction::Decreasing, 1.0),
            Crossing::Never
        );
    }
}
