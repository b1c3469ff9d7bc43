//! The gamma distribution of rate 1, with density x^(shape − 1)·exp(−x)/Γ(shape).
//!
//! Chi-squared with ν degrees of freedom is twice a gamma variate of shape ν/2.

use super::normal::{LN_SQRT_TAU, normal_cdf, normal_quantile};
use crate::stats::numeric::roots::rising_root;
use statrs::function::gamma::{checked_gamma_lr, checked_gamma_ur};

const STIRLING_FROM: f64 = 50.0;

pub fn ln_gamma(x: f64) -> f64 {
    libm::lgamma(x)
}

/// ln Γ(a + h) − ln Γ(a) − h·ln a, which tends to 0 as a grows.
pub fn ln_gamma_excess(a: f64, h: f64) -> f64 {
    if a == f64::INFINITY {
        return 0.0;
    }
    if a < STIRLING_FROM {
        return ln_gamma(a + h) - ln_gamma(a) - h * a.ln();
    }

    // The two log-gammas cancel for large a, so subtract Stirling's series term by term.
    (a + h - 0.5) * (h / a).ln_1p() - h + stirling_remainder(a + h) - stirling_remainder(a)
}

/// The logarithm of the density of ln x where it is highest, at x = `shape`.
pub fn ln_gamma_peak(shape: f64) -> f64 {
    if shape < STIRLING_FROM {
        return shape * (shape.ln() - 1.0) - ln_gamma(shape);
    }
    shape.ln() / 2.0 - LN_SQRT_TAU - stirling_remainder(shape)
}

/// ln Γ(x) less Stirling's formula, for large x.
fn stirling_remainder(x: f64) -> f64 {
    (1.0 / 12.0 - (1.0 / 360.0 - 1.0 / (1260.0 * x * x)) / (x * x)) / x
}

/// P(χ² > x).
pub fn chi_squared_tail(x: f64, freedom: f64) -> f64 {
    if x <= 0.0 {
        return 1.0;
    }
    if x == f64::INFINITY {
        return 0.0;
    }
    checked_gamma_ur(freedom / 2.0, x / 2.0).unwrap_or(f64::NAN)
}

/// The chances of lying below and above x, of which the smaller has all its digits.
pub fn gamma_tails(x: f64, shape: f64) -> (f64, f64) {
    /// From here the series crawl, and Wilson and Hilferty's cube root is good to six digits.
    const CUBE_ROOT_FROM: f64 = 1e4;

    if x <= 0.0 || shape == f64::INFINITY {
        return (0.0, 1.0);
    }
    if shape <= 0.0 || x == f64::INFINITY {
        return (1.0, 0.0);
    }

    if shape > CUBE_ROOT_FROM {
        let variance = 1.0 / (9.0 * shape);
        let z = ((x / shape).cbrt() - 1.0 + variance) / variance.sqrt();
        (normal_cdf(z), normal_cdf(-z))
    } else if x < shape {
        let below = checked_gamma_lr(shape, x).unwrap_or(f64::NAN);
        (below, 1.0 - below)
    } else {
        let above = checked_gamma_ur(shape, x).unwrap_or(f64::NAN);
        (1.0 - above, above)
    }
}

/// Shape 0 is a point mass at 0.
pub fn gamma_quantile(p: f64, shape: f64) -> f64 {
    /// From here the expansion is exact to rounding, and the series for the CDF crawls.
    const EXPANSION_FROM: f64 = 1e6;
    /// About as far as a logarithm can go.
    const REACH: f64 = 700.0;

    if shape == 0.0 {
        return 0.0;
    }
    let z = normal_quantile(p);
    if shape > EXPANSION_FROM {
        return cornish_fisher(z, shape);
    }

    let spread_of_log = 1.0 / shape.sqrt();
    let start = shape.ln() + z * spread_of_log;
    let gap = |ln_x: f64| gamma_cdf(ln_x.exp(), shape) - p;

    rising_root(gap, start, spread_of_log / 2.0, REACH).exp()
}

fn gamma_cdf(x: f64, shape: f64) -> f64 {
    if x <= 0.0 {
        return 0.0;
    }
    // statrs refuses an infinite x.
    checked_gamma_lr(shape, x).unwrap_or(1.0)
}

/// The Cornish-Fisher expansion of the quantile whose normal score is `z`.
fn cornish_fisher(z: f64, shape: f64) -> f64 {
    let deviation = shape.sqrt();
    shape + z * deviation + (z * z - 1.0) / 3.0 + z * (z * z - 7.0) / (36.0 * deviation)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near, seeded_cases};
    use proptest::prelude::*;

    #[test]
    fn an_even_freedom_gives_a_poisson_sum() {
        // P(χ²₆ > 4) = P(Poisson(2) ≤ 2) = (1 + 2 + 2)·exp(−2).
        assert_close(chi_squared_tail(4.0, 6.0), 5.0 * (-2.0f64).exp(), 1e-13);
    }

    #[test]
    fn quantiles_match_the_exponential_and_the_chi_squared_table() {
        assert_close(gamma_quantile(0.9, 1.0), 10f64.ln(), 1e-11);
        assert_near(2.0 * gamma_quantile(0.95, 5.0), 18.307, 5e-4);
        assert_near(2.0 * gamma_quantile(0.05, 5.0), 3.940, 5e-4);
    }

    #[test]
    fn the_expansion_takes_over_from_the_search_without_a_step() {
        for p in [0.001, 0.5, 0.95] {
            let searched = gamma_quantile(p, 1e6);
            assert_near(gamma_quantile(p, 1e6 + 1e-9), searched, 1e-4);
        }
    }

    #[test]
    fn the_excess_of_a_whole_step_follows_from_the_recurrence() {
        // Γ(a + 2)/Γ(a) = a·(a + 1), so the excess is ln(1 + 1/a).
        for a in [0.3, 49.0, 50.0, 1e4, 1e12] {
            assert_near(ln_gamma_excess(a, 2.0), (1.0 / a).ln_1p(), 1e-13);
        }
        assert_eq!(ln_gamma_excess(f64::INFINITY, 2.0), 0.0);
    }

    #[test]
    fn degenerate_arguments_give_the_limit_or_nan() {
        assert_eq!(gamma_quantile(0.95, 0.0), 0.0);
        assert_eq!(chi_squared_tail(-1.0, 3.0), 1.0);
        assert_eq!(chi_squared_tail(f64::INFINITY, 3.0), 0.0);
        assert!(chi_squared_tail(f64::NAN, 3.0).is_nan());
        assert!(chi_squared_tail(1.0, 0.0).is_nan());
        assert!(gamma_quantile(f64::NAN, 3.0).is_nan());
    }

    proptest! {
        #![proptest_config(seeded_cases(100))]

        #[test]
        fn the_quantile_inverts_the_tail(p in 0.001..0.999, ln_shape in -0.7..12.0f64) {
            let shape = ln_shape.exp();
            let tail = chi_squared_tail(2.0 * gamma_quantile(p, shape), 2.0 * shape);
            assert_near(tail, 1.0 - p, 1e-9);
        }
    }
}
