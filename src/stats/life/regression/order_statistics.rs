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

/// The means and the covariance of the order statistics.
///
/// They are logarithms of exponential ones, and a later exponential one is an earlier one plus an
/// independent order statistic of the units left. The closed forms cancel badly past n = 15;
/// quadrature does not.
fn moments(n: usize) -> (DVector<f64>, DMatrix<f64>) {
    const NODES: usize = 280;

    let grid = DVector::from_iterator(NODES, spaced(-30.0, 3.6, NODES));
    let times = grid.map(f64::exp);
    let ln_failed = times.map(|time| (-(-time).exp_m1()).ln());
    let ln_sums = DMatrix::from_fn(NODES, NODES, |a, b| (times[a] + times[b]).ln());

    let chances = |rank: usize, of: usize| {
        let failed = (rank - 1) as f64;
        let running = (of - rank + 1) as f64;
        let density = DVector::from_fn(NODES, |node, _| {
            (failed * ln_failed[node] - running * times[node] + grid[node]).exp()
        });
        &density / density.sum()
    };

    let mut means = DVector::zeros(n);
    let mut covariance = DMatrix::zeros(n, n);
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

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::{LN_2, PI};

    #[test]
    fn two_values_give_their_gap_over_its_mean() {
        // The gap is the size of a logistic variate: its mean is 2 ln 2, its mean square π²/3.
        let mean_gap = 2.0 * LN_2;
        let best = LinearEstimator::new(2).unwrap();

        assert!((best.weights[0] + 1.0 / mean_gap).abs() < 1e-8);
        assert!((best.weights[1] - 1.0 / mean_gap).abs() < 1e-8);
        assert!((best.variance - (PI * PI / 3.0 / mean_gap.powi(2) - 1.0)).abs() < 1e-8);
    }
}
