//! The standard normal distribution: φ(z) = exp(−z²/2)/√(2π), and its integral Φ.
//!
//! A tail is φ(z)·M(z), M being Mills's ratio. M varies slowly, so no digits are lost far out.

use statrs::function::erf::erfc_inv;
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
use std::sync::LazyLock;

/// ln √(2π)
pub const LN_SQRT_TAU: f64 = 0.918_938_533_204_672_8;

const NODES_PER_UNIT: f64 = 8.0;

/// The node at z = 40, beyond which six terms of the asymptotic series are exact to rounding.
const LAST_NODE: u32 = 320;

const TAYLOR_TERMS: usize = 10;

/// The Taylor series of M about each node. Summing one is several times faster than erfc.
static MILLS_SERIES: LazyLock<Vec<[f64; TAYLOR_TERMS]>> = LazyLock::new(|| {
    (0..=LAST_NODE)
        .map(|node| mills_series(f64::from(node) / NODES_PER_UNIT))
        .collect()
});

pub fn normal_density(z: f64) -> f64 {
    (-0.5 * z * z - LN_SQRT_TAU).exp()
}

pub fn normal_cdf(z: f64) -> f64 {
    let tail = normal_density(z) * mills_ratio(z.abs());
    if z > 0.0 { 1.0 - tail } else { tail }
}

pub fn normal_quantile(p: f64) -> f64 {
    if p.is_nan() {
        return p;
    }
    -SQRT_2 * erfc_inv(2.0 * p)
}

/// Mills's ratio Φ(−z)/φ(z), for z ≥ 0.
#[inline]
pub fn mills_ratio(z: f64) -> f64 {
    let nearest = (NODES_PER_UNIT * z + 0.5) as u32;
    let Some(series) = MILLS_SERIES.get(nearest as usize) else {
        return asymptotic_mills_ratio(z);
    };

    // Terms taken in pairs halve the chain of multiplications that wait on each other.
    let offset = z - f64::from(nearest) / NODES_PER_UNIT;
    let square = offset * offset;
    let pair = |k: usize| series[k] + offset * series[k + 1];

    pair(0) + square * (pair(2) + square * (pair(4) + square * (pair(6) + square * pair(8))))
}

#[inline]
fn asymptotic_mills_ratio(z: f64) -> f64 {
    let r = 1.0 / (z * z);
    (1.0 - r * (1.0 - r * (3.0 - r * (15.0 - r * (105.0 - r * 945.0))))) / z
}

/// The Taylor coefficients of M about `z`, from M′ = z·M − 1.
fn mills_series(z: f64) -> [f64; TAYLOR_TERMS] {
    let mut series = [0.0; TAYLOR_TERMS];
    series[0] = exact_mills_ratio(z);
    series[1] = z * series[0] - 1.0;
    for k in 2..TAYLOR_TERMS {
        series[k] = (z * series[k - 1] + series[k - 2]) / k as f64;
    }

    series
}

fn exact_mills_ratio(z: f64) -> f64 {
    const FRACTION_FROM: f64 = 4.0;
    const FRACTION_TERMS: u32 = 80;

    if z < FRACTION_FROM {
        // libm's erfc is good to the last digits, where statrs's is good to 1e-10.
        0.5 * libm::erfc(z * FRAC_1_SQRT_2) / normal_density(z)
    } else {
        mills_fraction(z, FRACTION_TERMS)
    }
}

/// Laplace's continued fraction for M, which converges the faster the greater z is.
fn mills_fraction(z: f64, terms: u32) -> f64 {
    let mut denominator = z;
    for k in (1..=terms).rev() {
        denominator = z + f64::from(k) / denominator;
    }

    1.0 / denominator
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::numeric::grid::{log_spaced, spaced};
    use crate::stats::numeric::quadrature::adaptive;

    #[test]
    fn the_tail_agrees_with_erfc() {
        for z in spaced(-37.0, 8.0, 10_001) {
            let expected = 0.5 * libm::erfc(-z * FRAC_1_SQRT_2);
            assert_close(normal_cdf(z), expected, 5e-15 * (1.0 + z * z));
        }
    }

    #[test]
    fn the_mills_ratio_agrees_with_its_continued_fraction_far_out() {
        for z in log_spaced(5.0, 1e6, 2001) {
            assert_close(mills_ratio(z), mills_fraction(z, 200), 1e-14);
        }
    }

    #[test]
    fn the_density_integrates_to_the_distribution_function() {
        let area = adaptive(&normal_density, -1.0, 2.5, 1e-14);
        assert_close(area, normal_cdf(2.5) - normal_cdf(-1.0), 1e-13);
    }

    #[test]
    fn the_quantile_inverts_the_distribution_function_far_into_the_tail() {
        assert_close(normal_quantile(0.975), 1.959_963_984_540_054, 1e-15);
        for p in log_spaced(1e-300, 0.99, 301) {
            assert_close(normal_cdf(normal_quantile(p)), p, 1e-11);
        }
    }

    #[test]
    fn infinities_are_the_ends_and_nan_passes_through() {
        assert_eq!(normal_cdf(f64::NEG_INFINITY), 0.0);
        assert_eq!(normal_cdf(f64::INFINITY), 1.0);
        assert_eq!(normal_quantile(0.0), f64::NEG_INFINITY);
        assert_eq!(normal_quantile(1.0), f64::INFINITY);
        assert!(normal_cdf(f64::NAN).is_nan());
        assert!(normal_quantile(f64::NAN).is_nan());
    }
}
