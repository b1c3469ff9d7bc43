//! Bounds on a plain mean.

use super::estimate::{Estimate, Level};
use crate::stats::numeric::special::student_quantile;

/// The mean of `n` values that cannot be negative, from their sum and their sum of squares.
///
/// The bounds are Student's on its logarithm, which keeps them positive.
pub fn positive_mean(n: f64, sum: f64, squares: f64, level: Level) -> Estimate {
    let mean = sum / n;
    let relative_variance = (squares * n / (sum * sum) - 1.0).max(0.0) / (n - 1.0);
    let margin = student_quantile(level.0, n - 1.0) * relative_variance.sqrt();

    Estimate::with(mean, |side| mean * (side.sign() * margin).exp())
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
    fn one_value_has_no_bounds() {
        assert!(positive_mean(1.0, 4.0, 16.0, Level(0.95)).lower.is_nan());
    }
}
