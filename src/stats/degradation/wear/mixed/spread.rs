//! How the parameters of paths are spread over units.

use crate::stats::degradation::paths::{Age, Form, MOST_PARAMETERS, Path};
use crate::stats::degradation::wear::chart::Scale;
use nalgebra::{Matrix3, Vector3};

/// On their working scales, a unit's parameters are centre + root·z, with z standard normal.
#[derive(Clone, Copy)]
pub struct Spread {
    pub form: Form,
    pub scales: [Scale; MOST_PARAMETERS],
    /// Which parameters differ. The scores of the others are idle.
    pub is_random: [bool; MOST_PARAMETERS],
    pub centre: Vector3<f64>,
    /// Upper triangular, so that the shape depends on its own scores alone, and the amplitude on
    /// those and its own.
    pub root: Matrix3<f64>,
}

impl Spread {
    #[inline]
    pub fn path_of(&self, working: Vector3<f64>) -> Path {
        Path {
            form: self.form,
            p: std::array::from_fn(|index| self.scales[index].natural(working[index])),
        }
    }

    #[inline]
    pub fn path(&self, scores: Vector3<f64>) -> Path {
        self.path_of(self.centre + self.root * scores)
    }

    /// The derivatives of a unit's parameters by its scores.
    #[inline]
    pub fn slopes(&self, path: &Path) -> Matrix3<f64> {
        Matrix3::from_fn(|row, column| {
            self.scales[row].slope(path.p[row]) * self.root[(row, column)]
        })
    }

    /// The way, of length 1, in which the scores raise the median path's value at an age fastest.
    pub fn steepest(&self, age: Age) -> Option<Vector3<f64>> {
        let path = self.path(Vector3::zeros());
        let rise = self
            .slopes(&path)
            .tr_mul(&path.gradient(age, path.shape(age)));
        let way = (rise / rise.amax()).normalize();
        way.sum().is_finite().then_some(way)
    }

    pub fn random(&self) -> impl Iterator<Item = usize> + Clone {
        (0..MOST_PARAMETERS).filter(|&index| self.is_random[index])
    }

    pub fn random_shapes(&self) -> impl Iterator<Item = usize> + Clone {
        self.form.shapes().filter(|&index| self.is_random[index])
    }
}

/// The upper triangular R for which R·Rᵀ is `covariance`, among the parameters that are random.
pub fn upper_root(covariance: Matrix3<f64>, is_random: [bool; 3]) -> Option<Matrix3<f64>> {
    let among = |matrix: Matrix3<f64>, idle: f64| {
        Matrix3::from_fn(|row, column| match is_random[row] && is_random[column] {
            true => matrix[(row, column)],
            false if row == column => idle,
            false => 0.0,
        })
    };
    let reversed =
        |matrix: Matrix3<f64>| Matrix3::from_fn(|row, column| matrix[(2 - row, 2 - column)]);

    let lower = reversed(among(covariance, 1.0)).cholesky()?.l();
    Some(among(reversed(lower), 0.0))
}
