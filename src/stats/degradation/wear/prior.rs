//! The prior of the coordinates that the mean wear depends on.
//!
//! A flat prior gives bounds that hold where the readings pin a coordinate. But a likelihood may
//! level off, as it does when a mild stress shows no wear and any greater acceleration fits as
//! well. A flat prior would put its mass out there, and promise lives that nothing has shown.
//! Jeffreys's prior, the root of the information's determinant, dies away on such a plateau. This
//! one is Jeffreys's where the information is small, and flat where it is large.

use nalgebra::DMatrix;

/// The information at which the one turns into the other: a standard error of about 14 %.
const TURNING_INFORMATION: f64 = 50.0;

/// `means` gives the expected readings in standard deviations, and `whiten` makes changes of them
/// independent. Each stands for `weight` readings.
pub fn log_prior(
    coordinates: &[f64],
    of_mean: &[usize],
    means: impl Fn(&[f64]) -> Vec<f64>,
    whiten: impl Fn(&mut [f64]),
    weight: f64,
) -> f64 {
    const STEP: f64 = 1e-4;

    let here = means(coordinates);
    let mut slopes = DMatrix::zeros(here.len(), of_mean.len());
    for (mut column, &index) in slopes.column_iter_mut().zip(of_mean) {
        let mut moved = coordinates.to_vec();
        moved[index] += STEP;

        for ((slope, there), here) in column.iter_mut().zip(means(&moved)).zip(&here) {
            *slope = (there - here) / STEP;
        }
        whiten(column.as_mut_slice());
    }

    let information = slopes.tr_mul(&slopes) * weight;
    let turning = DMatrix::identity(of_mean.len(), of_mean.len()) * TURNING_INFORMATION;
    let ln_determinant = |matrix: DMatrix<f64>| Some(matrix.cholesky()?.ln_determinant());

    match ln_determinant(&information + turning).zip(ln_determinant(information)) {
        Some((with_turning, alone)) => (alone - with_turning) / 2.0,
        None => f64::NEG_INFINITY,
    }
}

/// The reference prior of a spread that is seen only beside another: flat in the logarithm of
/// their root sum of squares.
pub fn log_prior_of_spread(spread: f64, beside: f64) -> f64 {
    (spread / (spread * spread + beside * beside)).ln()
}
