//! The variances of the levels of the curve, from their observed information.
//!
//! A row adds count·(ln(R_above − R_below) − ln R_entry) to the log-likelihood.

use super::intervals::Cover;
use nalgebra::DMatrix;

/// Inverting the information takes the cube of this.
const MOST_LEVELS: usize = 1500;

/// The variance of each level but the first and the last, which are 1 and 0.
///
/// `support` lists the intervals that hold mass, and `levels` has R before each and after the last.
pub fn level_variances(covers: &[Cover], support: &[usize], levels: &[f64]) -> Option<Vec<f64>> {
    let free = support.len().checked_sub(1)?;
    if free > MOST_LEVELS {
        return None;
    }

    let level_before = |interval: usize| support.partition_point(|&j| j < interval);
    let mut information = DMatrix::<f64>::zeros(levels.len(), levels.len());
    for cover in covers {
        let above = level_before(cover.first);
        let below = level_before(cover.end);
        let entered = level_before(cover.entered);

        let weight = cover.count / (levels[above] - levels[below]).powi(2);
        information[(above, above)] += weight;
        information[(below, below)] += weight;
        information[(above, below)] -= weight;
        information[(below, above)] -= weight;
        information[(entered, entered)] -= cover.count / levels[entered].powi(2);
    }

    let of_free_levels = information.view((1, 1), (free, free)).into_owned();
    let covariance = of_free_levels.cholesky()?.inverse();

    Some((0..free).map(|k| covariance[(k, k)]).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    fn within(interval: usize, count: f64) -> Cover {
        Cover {
            first: interval,
            end: interval + 1,
            entered: 0,
            count,
        }
    }

    #[test]
    fn units_inspected_together_give_binomial_variances() {
        // R·(1 − R)/10 at 0.8 and at 0.5.
        let covers = [within(0, 2.0), within(1, 3.0), within(2, 5.0)];
        let variances = level_variances(&covers, &[0, 1, 2], &[1.0, 0.8, 0.5, 0.0]).unwrap();

        assert_eq!(variances.len(), 2);
        assert_close(variances[0], 0.016, 1e-13);
        assert_close(variances[1], 0.025, 1e-13);
    }

    #[test]
    fn a_level_that_no_row_touches_has_no_variance() {
        assert_eq!(level_variances(&[], &[0, 1], &[1.0, 0.5, 0.0]), None);
        assert_eq!(level_variances(&[], &[], &[0.0]), None);
    }
}
