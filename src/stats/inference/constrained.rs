//! The least value of a function on the surface where another is 0.
//!
//! Each Newton step is taken in the surface's tangent plane, with the curvature of the Lagrangian,
//! and is then brought back to the surface. Every point visited obeys the constraint, so even a
//! search that fails gives a value that the true minimum cannot exceed.

use crate::stats::numeric::minimise::{
    Derivatives, SLOPE_STEP, gradient, halvings, is_lost_in_rounding, shortened, slope,
};
use nalgebra::{DMatrix, DVector};

/// The search ends when less than this remains to be gained.
const TOLERANCE: f64 = 1e-9;

/// A Newton step that gains less than this, in a bowl, leaves less than the tolerance.
const LAST_GAIN: f64 = 1e-6;

/// A step that must be cut further than this rests on derivatives that are worthless.
const MOST_HALVINGS: usize = 14;

pub struct Constrained<L, C> {
    pub loss: L,
    pub constraint: C,
}

/// A point on the surface.
pub struct Foothold {
    pub at: DVector<f64>,
    pub loss: f64,
}

pub struct Found {
    pub lowest: Foothold,
    pub converged: bool,
}

enum Progress {
    Moved(Foothold),
    /// Converged, with one last step.
    Arrived(Foothold),
    Converged,
    Stuck,
}

impl<L: Fn(&[f64]) -> f64, C: Fn(&[f64]) -> f64> Constrained<L, C> {
    /// `None` where the surface cannot be reached from `start`.
    pub fn minimum(&self, start: Vec<f64>) -> Option<Found> {
        const MOST_STEPS: usize = 100;

        let start = DVector::from_vec(start);
        let normal = self.normal(&start);
        let mut lowest = self.land(start, &normal)?;
        let found = |lowest, converged| Some(Found { lowest, converged });

        for _ in 0..MOST_STEPS {
            match self.improve(&lowest) {
                Progress::Moved(lower) => lowest = lower,
                Progress::Arrived(lower) => return found(lower, true),
                Progress::Converged => return found(lowest, true),
                Progress::Stuck => break,
            }
        }

        found(lowest, false)
    }

    fn improve(&self, here: &Foothold) -> Progress {
        if here.at.len() == 1 {
            return Progress::Converged;
        }

        let normal = self.normal(&here.at);
        let tangents = tangents(&normal);
        let derivatives = self.along_surface(here, &normal, &tangents);
        let Some(step) = derivatives.descent() else {
            return Progress::Stuck;
        };
        let lower_along = |step: &DVector<f64>, margin: f64| {
            let step = &tangents * step;
            halvings()
                .take(MOST_HALVINGS)
                .filter_map(|share| self.land(&here.at + &step * share, &normal))
                .find(|trial| trial.loss < here.loss - margin)
        };

        let gain = derivatives.gain(&step);
        let way_off = way_off_saddle(derivatives.hessian);
        if gain >= TOLERANCE {
            match lower_along(&step, 0.0) {
                Some(lower) if gain < LAST_GAIN && way_off.is_none() => {
                    return Progress::Arrived(lower);
                }
                Some(lower) => return Progress::Moved(lower),
                None if is_lost_in_rounding(gain, here.loss) => {}
                None => return Progress::Stuck,
            }
        }

        // On a fold the slope is 0 by symmetry, also where the way down leads off it.
        way_off
            .and_then(|way| lower_along(&way, TOLERANCE))
            .map_or(Progress::Converged, Progress::Moved)
    }

    fn normal(&self, at: &DVector<f64>) -> DVector<f64> {
        gradient(&self.constraint, at.as_slice())
    }

    /// The derivatives that the loss has within the surface, by the coordinates of `tangents`.
    fn along_surface(
        &self,
        here: &Foothold,
        normal: &DVector<f64>,
        tangents: &DMatrix<f64>,
    ) -> Derivatives {
        let unit = normal.normalize();
        let across = |by: f64| (self.loss)((&here.at + &unit * by).as_slice());
        let multiplier = slope(across, SLOPE_STEP) / normal.norm();

        let lagrangian = |coordinates: &[f64]| {
            let mut point = here.at.clone();
            for (tangent, &by) in tangents.column_iter().zip(coordinates) {
                point.axpy(by, &tangent, 1.0);
            }
            (self.loss)(point.as_slice()) - multiplier * (self.constraint)(point.as_slice())
        };
        let value = here.loss - multiplier * (self.constraint)(here.at.as_slice());

        Derivatives::of(lagrangian, &vec![0.0; tangents.ncols()], value)
    }

    /// Newton's method for a nearby point of the surface. `normal` serves for as long as each step
    /// with it gains a digit.
    fn land(&self, mut at: DVector<f64>, normal: &DVector<f64>) -> Option<Foothold> {
        const MOST_STEPS: usize = 60;
        const NEAR_ENOUGH: f64 = 1e-10;

        let mut normal = normal.clone();
        let mut miss = (self.constraint)(at.as_slice());

        for _ in 0..MOST_STEPS {
            let step = shortened(&normal * (-miss / normal.norm_squared()));
            let length = step.norm();
            if !length.is_finite() {
                return None;
            }
            if length < NEAR_ENOUGH {
                at += step;
                let loss = (self.loss)(at.as_slice());
                return loss.is_finite().then_some(Foothold { at, loss });
            }

            let before = miss.abs();
            (at, miss) = halvings().take(MOST_HALVINGS).find_map(|share| {
                let trial = &at + &step * share;
                let miss = (self.constraint)(trial.as_slice());
                (miss.abs() < before).then_some((trial, miss))
            })?;
            if miss.abs() > before / 10.0 {
                normal = self.normal(&at);
            }
        }

        None
    }
}

/// Orthonormal columns at right angles to `normal`: those of the reflection that takes it to an
/// axis, without that axis.
fn tangents(normal: &DVector<f64>) -> DMatrix<f64> {
    let axis = normal.iamax();
    let mut mirror = normal.normalize();
    mirror[axis] += mirror[axis].signum();

    let mut reflection = DMatrix::identity(normal.len(), normal.len());
    reflection.ger(-2.0 / mirror.norm_squared(), &mirror, &mirror, 1.0);
    reflection.remove_column(axis)
}

/// The direction of the most negative curvature, where that is more than rounding.
fn way_off_saddle(hessian: DMatrix<f64>) -> Option<DVector<f64>> {
    const ROUNDING: f64 = 1e-4;

    if hessian.clone().cholesky().is_some() {
        return None;
    }

    let eigen = hessian.try_symmetric_eigen(1e-14, 200)?;
    let (index, curvature) = eigen.eigenvalues.argmin();
    (curvature < -ROUNDING).then(|| eigen.eigenvectors.column(index).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_is_lowest_on_a_sphere_opposite_its_gradient() {
        let search = Constrained {
            loss: |p: &[f64]| p[0] + 2.0 * p[1] + 2.0 * p[2],
            constraint: |p: &[f64]| p.iter().map(|x| x * x).sum::<f64>() - 1.0,
        };
        let found = search.minimum(vec![3.0, 0.5, -0.2]).unwrap();

        assert!(found.converged);
        assert!((found.lowest.loss + 3.0).abs() < 1e-8);
    }

    #[test]
    fn a_start_on_a_saddle_does_not_stay_there() {
        let search = Constrained {
            loss: |p: &[f64]| (p[1] * p[1] - 1.0).powi(2),
            constraint: |p: &[f64]| p[0] - 1.0,
        };

        assert!(search.minimum(vec![0.0, 0.0]).unwrap().lowest.loss < 1e-8);
    }

    #[test]
    fn a_constraint_that_nothing_obeys_gives_nothing() {
        let search = Constrained {
            loss: |p: &[f64]| p[1],
            constraint: |p: &[f64]| p[0] * p[0] + 1.0,
        };

        assert!(search.minimum(vec![0.7, 0.0]).is_none());
    }
}
