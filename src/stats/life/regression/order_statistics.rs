//! The best linear unbiased estimate of σ from a complete extreme-value sample.

use crate::stats::numeric::grid::spaced;
use nalgebra::{DMatrix, DVector};

/// Past this size the maximum-likelihood estimate and its large-sample variance take over.
pub const LARGEST_SAMPLE: usize = 50;

pub struct LinearEstimator {
    /// To be applied to the sample in ascending order.
    pub weights: Vec<f64>,
    /// Var(σ̂)/σ².
    pub variance: f64,
}

impl LinearEstimator {
    /// Generalised least squares on the order statistics' means (Lloyd 1952).
    pub fn new(n: usize) -> Option<Self> {
        let (means, covariance) = moments(n);
        let design = DMatrix::from_fn(n, 2, |i, j| if j == 0 { 1.0 } else { means[i] });
        let whitened = covariance.cholesky()?.solve(&design);
        let inverse = design.tr_mul(&whitened).try_inverse()?;
        Some(Self {
            weights: (whitened * inverse.column(1)).as_slice().to_vec(),
            variance: inverse[(1, 1)],
        })
    }
}

/// The order statistics are logarithms of exponential ones, and a later exponential one is an earlier one plus an
/// independent order statistic of the units left. The closed forms cancel badly past n = 15; quadrature does not.
fn moments(n: usize) -> (DVector<f64>, DMatrix<f64>) {
    const NODES: usize = 280;
    let grid = DVector::from_iterator(NODES, spaced(-30.0, 3.6, NODES));
    let times = grid.map(f64::exp);
    let ln_failed = times.map(|time| (-(-time).exp_m1()).ln());
    let chances = |rank: usize, of: usize| {
        let (before, from) = ((rank - 1) as f64, (of - rank + 1) as f64);
        let density = DVector::from_fn(NODES, |a, _| {
            (before * ln_failed[a] - from * times[a] + grid[a]).exp()
        });
        &density / density.sum()
    };
    let ln_sums = DMatrix::from_fn(NODES, NODES, |a, b| (times[a] + times[b]).ln());
    let (mut means, mut covariance) = (DVector::zeros(n), DMatrix::zeros(n, n));
    for i in 0..n {
        let own = chances(i + 1, n);
        means[i] = own.dot(&grid);
        let deviations = grid.add_scalar(-means[i]);
        let weighted = own.component_mul(&deviations);
        covariance[(i, i)] = weighted.dot(&deviations);
        let given_gap = &ln_sums * weighted;
        for j in i + 1..n {
            covariance[(i, j)] = given_gap.dot(&chances(j - i, n - i - 1));
            covariance[(j, i)] = covariance[(i, j)];
        }
    }
    (means, covariance)
}
