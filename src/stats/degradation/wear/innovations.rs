//! Residuals that share a unit's own parameters, made independent.
//!
//! Each is taken less what the earlier ones foretell of it. Givens rotations do that without the
//! loss of digits that covariances suffer where units differ far more than readings scatter.

use crate::stats::numeric::special::{chi_squared_tail, normal_cdf};
use nalgebra::{Matrix3, Vector3};

/// For residuals loading·z + ε, with z and ε standard normal: each one's cosines and sines.
pub struct Rotations(Vec<[(f64, f64); 3]>);

impl Rotations {
    pub fn new(loadings: impl Iterator<Item = Vector3<f64>>) -> Self {
        let mut root = Matrix3::<f64>::identity();
        let rotate = |mut row: Vector3<f64>| {
            std::array::from_fn(|axis| {
                if row[axis] == 0.0 {
                    return (1.0, 0.0);
                }

                let length = (root[(axis, axis)].powi(2) + row[axis].powi(2)).sqrt();
                let (cosine, sine) = (root[(axis, axis)] / length, row[axis] / length);
                for column in axis..3 {
                    let (above, below) = (root[(axis, column)], row[column]);
                    root[(axis, column)] = cosine * above + sine * below;
                    row[column] = cosine * below - sine * above;
                }
                (cosine, sine)
            })
        };
        Self(loadings.map(rotate).collect())
    }

    /// Turns one unit's residuals into its innovations.
    pub fn apply(&self, residuals: &mut [f64]) {
        let mut kept = [0.0; 3];
        for (residual, rotations) in residuals.iter_mut().zip(&self.0) {
            for (above, &(cosine, sine)) in kept.iter_mut().zip(rotations) {
                let below = *residual;
                *residual = cosine * below - sine * *above;
                *above = cosine * *above + sine * below;
            }
        }
    }
}

/// The innovations of residuals that were taken at the unit's own scores.
pub fn innovations(residuals: &[f64], loadings: &[Vector3<f64>], own: Vector3<f64>) -> Vec<f64> {
    let each = residuals.iter().zip(loadings);
    let mut all: Vec<f64> = each
        .map(|(residual, loading)| residual + loading.dot(&own))
        .collect();
    Rotations::new(loadings.iter().copied()).apply(&mut all);
    all
}

/// A unit's estimated score, which is shrunk towards 0, in its own standard deviations. `unknown`
/// is the variance that its readings leave. `None` where they say next to nothing.
pub fn own_score(estimate: f64, unknown: f64) -> Option<f64> {
    const MOST_UNKNOWN: f64 = 0.9;

    (unknown < MOST_UNKNOWN).then(|| estimate / (1.0 - unknown).sqrt())
}

/// The chance of a unit as unlike its population: in its own scores, of which there are `effects`,
/// or in the mean or the size of its innovations.
pub fn chance_of_unit(own: Vector3<f64>, effects: usize, innovations: &[f64]) -> f64 {
    const TESTS: f64 = 3.0;

    if innovations.is_empty() {
        return 1.0;
    }
    let count = innovations.len() as f64;
    let sum: f64 = innovations.iter().sum();
    let squares: f64 = innovations
        .iter()
        .map(|innovation| innovation * innovation)
        .sum();

    let least = chi_squared_tail(own.norm_squared(), effects.max(1) as f64)
        .min(2.0 * normal_cdf(-sum.abs() / count.sqrt()))
        .min(chi_squared_tail(squares, count));
    (TESTS * least).min(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn readings_that_share_an_offset_are_taken_less_their_shrunken_mean() {
        // With an offset of variance 1, the first reading foretells half of itself, and leaves a
        // variance of 1½.
        let mut residuals = [2.0, 4.0];
        Rotations::new([Vector3::y(); 2].into_iter()).apply(&mut residuals);

        assert_close(residuals[0], 2.0 / 2f64.sqrt(), 1e-14);
        assert_close(residuals[1], 3.0 / 1.5f64.sqrt(), 1e-14);
    }
}
