//! The peak of a function whose values are costly, such as a likelihood with integrals in it.
//!
//! Second derivatives are taken seldom. They lay a frame in which the peak is round, and BFGS steps
//! climb within it. Differences are taken in that frame too, so they suit a parameter that is known
//! to six digits as well as one that is hardly known.

use super::maximum::Summit;
use crate::stats::numeric::minimise::{Derivatives, halvings, shortened, slope};
use nalgebra::{DMatrix, DVector};

/// Of the differences, in standard errors.
const STEP: f64 = 5e-3;

/// The step of [`Derivatives::of`].
const ITS_STEP: f64 = 1e-4;

/// No axis of a frame is longer, however flat the function is along it.
const LONGEST_AXIS: f64 = 3.0;

pub struct Peak {
    pub summit: Summit,
    /// Its columns are steps of one standard error, independent of one another.
    pub frame: DMatrix<f64>,
    /// Less the matrix of second derivatives.
    pub information: DMatrix<f64>,
    pub converged: bool,
}

struct Climber<F> {
    height: F,
    at: DVector<f64>,
    reached: f64,
    frame: DMatrix<f64>,
}

impl Peak {
    /// The coordinates should be of order one. `frame` is that of a like function, if one is known.
    /// The climb ends when less than `tolerance` remains to be gained.
    pub fn climb(
        height: impl Fn(&[f64]) -> f64,
        start: &[f64],
        frame: Option<DMatrix<f64>>,
        tolerance: f64,
    ) -> Self {
        const MOST_FRAMES: usize = 25;
        /// What may remain where no step gains anything, for the noise in the values.
        const LOST_IN_NOISE: f64 = 1e-4;

        let size = start.len();
        let is_framed = frame.is_some();
        let mut climber = Climber {
            reached: height(start),
            height,
            at: DVector::from_column_slice(start),
            frame: frame.unwrap_or_else(|| DMatrix::identity(size, size) * 0.02),
        };
        if is_framed {
            climber.stride(climber.gradient(), tolerance);
        }

        let mut information = DMatrix::zeros(size, size);
        let mut converged = false;
        for _ in 0..MOST_FRAMES {
            if !climber.reached.is_finite() {
                break;
            }
            let Some(survey) = climber.reframe() else {
                continue;
            };
            information = survey.information;

            let before = climber.reached;
            let remaining = survey.gradient.norm_squared() / 2.0;
            if remaining < tolerance {
                climber.advance(&survey.gradient);
            } else {
                climber.stride(survey.gradient, tolerance);
            }

            let is_stuck = climber.reached - before < tolerance / 10.0;
            let is_level = remaining < tolerance || (is_stuck && remaining < LOST_IN_NOISE);
            if is_level && survey.is_sound && !climber.leave_saddle(survey.way_up, tolerance) {
                converged = true;
                break;
            }
        }

        Self {
            summit: Summit {
                parameters: climber.at.as_slice().to_vec(),
                log_likelihood: climber.reached,
            },
            frame: climber.frame,
            information,
            converged,
        }
    }
}

/// The derivatives at a point, in the frame that they give.
struct Survey {
    gradient: DVector<f64>,
    /// In the function's own coordinates.
    information: DMatrix<f64>,
    /// An axis along which the function curves upwards.
    way_up: Option<usize>,
    /// Whether the old frame was near enough the new one for its differences to be trusted.
    is_sound: bool,
}

impl<F: Fn(&[f64]) -> f64> Climber<F> {
    fn height_at(&self, step: &DVector<f64>) -> f64 {
        (self.height)((&self.at + &self.frame * step).as_slice())
    }

    fn along(&self, axis: usize, by: f64) -> f64 {
        (self.height)((&self.at + self.frame.column(axis) * by).as_slice())
    }

    fn gradient(&self) -> DVector<f64> {
        DVector::from_fn(self.at.len(), |axis, _| {
            slope(|by| self.along(axis, by), STEP)
        })
    }

    /// Lays a new frame. Where the old one reaches impossible values, it only shrinks that.
    fn reframe(&mut self) -> Option<Survey> {
        /// In the old frame. Beyond it a step was over three times as long as it should be.
        const MOST_CURVATURE: f64 = 10.0;

        let stretch = STEP / ITS_STEP;
        let loss = |x: &[f64]| -self.height_at(&(DVector::from_column_slice(x) * stretch));
        let found = Derivatives::of(loss, &vec![0.0; self.at.len()], -self.reached);
        let curvature = found.hessian / (stretch * stretch);

        let is_finite = curvature.iter().all(|entry| entry.is_finite());
        let eigen = is_finite.then(|| curvature.clone().try_symmetric_eigen(1e-14, 500));
        let Some((eigen, inverse)) = eigen.flatten().zip(self.frame.clone().try_inverse()) else {
            self.frame /= 10.0;
            return None;
        };

        let mut turn = eigen.eigenvectors;
        for (mut axis, curvature) in turn.column_iter_mut().zip(&eigen.eigenvalues) {
            let longest = LONGEST_AXIS / (&self.frame * &axis).amax();
            axis *= curvature.abs().sqrt().recip().min(longest);
        }
        self.frame *= &turn;

        let (least_axis, least) = eigen.eigenvalues.argmin();
        Some(Survey {
            gradient: turn.tr_mul(&found.gradient) / -stretch,
            information: inverse.tr_mul(&(curvature * &inverse)),
            way_up: (least < 0.0).then_some(least_axis),
            is_sound: eigen.eigenvalues.amax() < MOST_CURVATURE,
        })
    }

    /// BFGS steps, from the gradient here.
    fn stride(&mut self, mut gradient: DVector<f64>, tolerance: f64) {
        const MOST_STEPS: usize = 20;

        let size = gradient.len();
        let mut covariance = DMatrix::identity(size, size);
        for _ in 0..MOST_STEPS {
            let whole = &covariance * &gradient;
            let Some(step) = self.advance(&whole) else {
                return;
            };
            if gradient.dot(&whole) < tolerance {
                return;
            }

            let next = self.gradient();
            let fall = &gradient - &next;
            let bend = step.dot(&fall);
            if bend > 0.0 {
                let projection = DMatrix::identity(size, size) - &step * fall.transpose() / bend;
                covariance = &projection * covariance * projection.transpose()
                    + &step * step.transpose() / bend;
            }
            gradient = next;
        }
    }

    /// Takes the longest share of a step that leads uphill, and returns what it took.
    fn advance(&mut self, step: &DVector<f64>) -> Option<DVector<f64>> {
        const MOST_HALVINGS: usize = 16;

        let whole = &self.frame * step;
        let allowed = shortened(whole.clone()).amax() / whole.amax();
        if !allowed.is_finite() {
            return None;
        }

        for share in halvings().take(MOST_HALVINGS) {
            let taken = step * (share * allowed);
            let height = self.height_at(&taken);
            if height > self.reached {
                self.at += &self.frame * &taken;
                self.reached = height;
                return Some(taken);
            }
            if taken.amax() < STEP / 100.0 {
                break;
            }
        }
        None
    }

    /// Whether there was height to gain along an axis on which the slope is 0.
    fn leave_saddle(&mut self, way_up: Option<usize>, tolerance: f64) -> bool {
        let Some(axis) = way_up else {
            return false;
        };

        let before = self.reached;
        let mut step = DVector::zeros(self.at.len());
        step[axis] = 1.0;
        self.advance(&step).or_else(|| self.advance(&-step));
        self.reached - before > 100.0 * tolerance
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};

    #[test]
    fn a_curved_ridge_is_followed_to_its_top() {
        let height = |x: &[f64]| -(x[0] - 1.0).powi(2) - 100.0 * (x[1] - x[0] * x[0]).powi(2);
        let peak = Peak::climb(height, &[-1.2, 1.0], None, 1e-10);

        assert!(peak.converged);
        assert_near(peak.summit.parameters[0], 1.0, 1e-3);
        assert_close(peak.information[(1, 1)], 200.0, 1e-2);
    }

    #[test]
    fn errors_a_million_times_apart_are_both_found() {
        let height = |x: &[f64]| -(1e6 * (x[0] + x[1] - 0.5)).powi(2) / 2.0 - x[1] * x[1] / 2.0;
        let peak = Peak::climb(height, &[0.0, 0.3], None, 1e-8);
        let covariance = &peak.frame * peak.frame.transpose();

        assert!(peak.converged);
        assert_near(peak.summit.parameters[1], 0.0, 1e-3);
        assert_close(covariance[(1, 1)], 1.0, 1e-2);
    }

    #[test]
    fn a_saddle_is_no_peak_and_a_slope_has_none() {
        let folded = |x: &[f64]| -(x[0] * x[0] - 1.0).powi(2);
        let peak = Peak::climb(folded, &[0.0], None, 1e-8);
        assert_near(peak.summit.parameters[0].abs(), 1.0, 1e-3);

        assert!(!Peak::climb(|x| x[0], &[0.0], None, 1e-8).converged);
    }
}
