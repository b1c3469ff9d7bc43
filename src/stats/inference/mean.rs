//! Bounds on a plain mean.

use super::estimate::{Estimate, Level};
use crate::stats::numeric::special::student_quantile;

/// The mean of `n` values that cannot be negative, from their sum and their sum of squares.
///
/// The bounds are Student's on its logarithm, which keeps them positive.
pub fn positive_mean(n: f64, sum: f64, squares: f64, level: Level) -> Estimate {
    let mean = sum / n;
    let margin = student_quantile(level.0, n - 1.0) * relative_error(n, sum, squares);

    Estimate::with(mean, |side| mean * (side.sign() * margin).exp())
}

/// The same for values with a long upper tail, such as the lengths of repairs.
///
/// A sample that misses the tail has both its mean and its scatter too low. So the upper bound
/// moves out by Johnson's term for skew, at that of a lognormal with the scatter seen.
pub fn skewed_mean(n: f64, sum: f64, squares: f64, level: Level) -> Estimate {
    /// Beyond it the expansion fails, and one long value would send the bound to infinity.
    const MOST_SKEW: f64 = 2.0;

    let error = relative_error(n, sum, squares);
    let variation = error * n.sqrt();
    let skew_of_values = variation * (3.0 + variation * variation);
    let skew_of_mean = (skew_of_values / n.sqrt()).min(MOST_SKEW);

    let t = student_quantile(level.0, n - 1.0);
    let shift = skew_of_mean * (2.0 * t * t + 1.0) / 6.0;

    let plain = positive_mean(n, sum, squares, level);
    Estimate {
        upper: plain.upper * (shift * error).exp(),
        ..plain
    }
}

/// The standard error of the mean, over the mean.
fn relative_error(n: f64, sum: f64, squares: f64) -> f64 {
    ((squares * n / (sum * sum) - 1.0).max(0.0) / (n - 1.0)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_values_give_the_bounds_worked_by_hand() {
        // 1 and 3 have the mean 2 and the standard error 1. With one degree of freedom t is Cauchy,
        // whose upper quartile is 1.
        let mean = positive_mean(2.0, 4.0, 10.0, Level(0.75));

        assert_eq!(mean.estimate, 2.0);
        assert!((mean.upper - 2.0 * 0.5f64.exp()).abs() < 1e-9);
        assert!((mean.lower - 2.0 / 0.5f64.exp()).abs() < 1e-9);
    }

    #[test]
    fn skew_moves_the_upper_bound_alone() {
        // The same two values vary by 1/√2, so their mean has the skew 3.5/2. At t = 1 the shift is
        // half of that.
        let mean = skewed_mean(2.0, 4.0, 10.0, Level(0.75));

        assert!((mean.upper - 2.0 * (0.5 * 1.875f64).exp()).abs() < 1e-9);
        assert!((mean.lower - 2.0 / 0.5f64.exp()).abs() < 1e-9);
    }

    #[test]
    fn one_long_value_leaves_a_bound_of_some_use() {
        // 99 values of 1, and one of 1,000.
        let mean = skewed_mean(100.0, 1099.0, 1_000_099.0, Level(0.95));

        assert!(mean.upper < 1000.0);
    }

    #[test]
    fn one_value_has_no_bounds() {
        assert!(skewed_mean(1.0, 4.0, 16.0, Level(0.95)).upper.is_nan());
        assert!(positive_mean(1.0, 4.0, 16.0, Level(0.95)).lower.is_nan());
    }
}
