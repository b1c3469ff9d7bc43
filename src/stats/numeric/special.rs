//! Distribution functions that stay accurate far into the tails.

use super::quadrature::{GammaRule, gauss_legendre};
use super::roots::rising_root;
use statrs::function::{beta, erf, gamma};
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
use std::sync::LazyLock;

pub const LN_SQRT_TAU: f64 = 0.918_938_533_204_672_8;

pub fn ln_gamma(x: f64) -> f64 {
    libm::lgamma(x)
}

pub fn normal_density(z: f64) -> f64 {
    (-0.5 * z * z - LN_SQRT_TAU).exp()
}

pub fn normal_cdf(z: f64) -> f64 {
    let tail = normal_density(z) * mills_ratio(z.abs());
    if z > 0.0 { 1.0 - tail } else { tail }
}

pub fn normal_quantile(p: f64) -> f64 {
    if p.is_nan() {
        p
    } else {
        -SQRT_2 * erf::erfc_inv(2.0 * p)
    }
}

/// Laplace's continued fraction for Mills's ratio, which converges the faster the greater z is.
fn mills_fraction(z: f64, terms: u32) -> f64 {
    1.0 / (1..=terms).rev().fold(z, |tail, k| z + f64::from(k) / tail)
}

/// Taylor coefficients of Mills's ratio at every eighth, from M′ = z·M − 1. They start from libm's erfc, which is
/// good to the last digits where statrs's is good to 1e-10, and are several times faster than either.
static MILLS_SERIES: LazyLock<Vec<[f64; 10]>> = LazyLock::new(|| {
    let series = |z: f64| {
        let by_erfc = 0.5 * libm::erfc(z * FRAC_1_SQRT_2) / normal_density(z);
        let mut c = [if z < 4.0 {
            by_erfc
        } else {
            mills_fraction(z, 80)
        }; 10];
        c[1] = z * c[0] - 1.0;
        (2..10).for_each(|k| c[k] = (z * c[k - 1] + c[k - 2]) / k as f64);
        c
    };
    (0..=320)
        .map(|eighths| series(f64::from(eighths) / 8.0))
        .collect()
});

/// Mills's ratio Φ(−z)/φ(z), for z ≥ 0.
#[inline]
pub fn mills_ratio(z: f64) -> f64 {
    let node = (8.0 * z + 0.5) as u32;
    let Some(c) = MILLS_SERIES.get(node as usize) else {
        let r = 1.0 / (z * z);
        return (1.0 - r * (1.0 - r * (3.0 - r * (15.0 - r * (105.0 - r * 945.0))))) / z;
    };
    let h = z - f64::from(node) / 8.0;
    let (pair, square) = (|k: usize| c[k] + h * c[k + 1], h * h);
    pair(0) + square * (pair(2) + square * (pair(4) + square * (pair(6) + square * pair(8))))
}

pub fn chi_squared_tail(x: f64, freedom: f64) -> f64 {
    match x {
        x if x <= 0.0 => 1.0,
        f64::INFINITY => 0.0,
        x => gamma::checked_gamma_ur(freedom / 2.0, x / 2.0).unwrap_or(f64::NAN),
    }
}

/// The quantile of a gamma distribution of rate 1. Shape 0 is a point mass at 0.
pub fn gamma_quantile(p: f64, shape: f64) -> f64 {
    if shape == 0.0 {
        return 0.0;
    }
    let z = normal_quantile(p);
    if shape > 1e6 {
        // The Cornish-Fisher expansion is exact to rounding here, where the series for the CDF crawls.
        return shape
            + z * shape.sqrt()
            + (z * z - 1.0) / 3.0
            + z * (z * z - 7.0) / (36.0 * shape.sqrt());
    }
    let cdf = |x: f64| {
        if x <= 0.0 {
            0.0
        } else {
            gamma::checked_gamma_lr(shape, x).unwrap_or(1.0)
        }
    };
    let step = 1.0 / shape.sqrt();
    rising_root(
        |x| cdf(x.exp()) - p,
        shape.ln() + z * step,
        step / 2.0,
        700.0,
    )
    .exp()
}

/// The regularised incomplete beta function. A parameter of 0 is a point mass at that end.
pub fn beta_cdf(x: f64, a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 {
        return f64::from(a == 0.0);
    }
    if a.min(b) > 2000.0 && 0.0 < x && x < 1.0 {
        return concentrated_beta_cdf(x, a, b);
    }
    beta::checked_beta_reg(a, b, x).unwrap_or(f64::NAN)
}

/// statrs ends its continued fraction after 140 terms, too few for large parameters. There the density of the logit
/// is all but normal, and easy to integrate.
fn concentrated_beta_cdf(x: f64, a: f64, b: f64) -> f64 {
    let (spread, share) = ((1.0 / a + 1.0 / b).sqrt(), a / (a + b));
    let density =
        |z: f64| (a * z * spread - (a + b) * (share * (z * spread).exp_m1()).ln_1p()).exp();
    let up_to = |end: f64| {
        (1..=24)
            .map(|i| gauss_legendre(density, end - f64::from(i), end - f64::from(i - 1)))
            .sum::<f64>()
    };
    up_to(((x * b / ((1.0 - x) * a)).ln() / spread).min(12.0)) / up_to(12.0)
}

pub fn beta_quantile(p: f64, a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 {
        return f64::from(a != 0.0);
    }
    let step = (1.0 / a + 1.0 / b).sqrt();
    logistic(rising_root(
        |x| beta_cdf(logistic(x), a, b) - p,
        (a / b).ln() + normal_quantile(p) * step,
        step,
        700.0,
    ))
}

pub fn logistic(x: f64) -> f64 {
    1.0 / (1.0 + (-x).exp())
}

/// P(T > |t|) for Student's t.
pub fn student_tail(t: f64, freedom: f64) -> f64 {
    if freedom > 1e8 {
        return normal_cdf(-t.abs());
    }
    0.5 * beta_cdf(freedom / (freedom + t * t), freedom / 2.0, 0.5)
}

pub fn student_quantile(p: f64, freedom: f64) -> f64 {
    if freedom <= 0.0 {
        return f64::NAN;
    }
    if p == 0.5 {
        return 0.0;
    }
    let (z, tail) = (normal_quantile(p), p.min(1.0 - p));
    rising_root(
        |x| tail - student_tail(x.exp(), freedom),
        z.abs().ln(),
        0.1,
        300.0,
    )
    .exp()
    .copysign(z)
}

/// The quantile of the noncentral t, from P(T ≤ t) = E Φ(t·√(V/ν) − δ) with V chi-squared.
pub fn noncentral_t_quantile(p: f64, freedom: f64, shift: f64) -> f64 {
    let rule = GammaRule::new(freedom / 2.0, 1.0 / (shift.abs() + 4.0));
    let cdf = |t: f64| rule.mean(|root| normal_cdf(t * root - shift));
    rising_root(
        |x| cdf(x.sinh()) - p,
        (shift + normal_quantile(p)).asinh(),
        0.1,
        300.0,
    )
    .sinh()
}

/// ln Γ(a + h) − ln Γ(a) − h·ln a, which tends to 0 as a grows.
pub fn ln_gamma_excess(a: f64, h: f64) -> f64 {
    if a == f64::INFINITY {
        return 0.0;
    }
    if a < 50.0 {
        return ln_gamma(a + h) - ln_gamma(a) - h * a.ln();
    }
    // The two log-gammas cancel for large a, so subtract Stirling's series term by term.
    let rest = |x: f64| (1.0 / 12.0 - (1.0 / 360.0 - 1.0 / (1260.0 * x * x)) / (x * x)) / x;
    (a + h - 0.5) * (h / a).ln_1p() - h + rest(a + h) - rest(a)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_normal_tail_agrees_with_erfc() {
        for z in crate::stats::numeric::grid::spaced(-37.0, 8.0, 10_001) {
            let expected = 0.5 * libm::erfc(-z * FRAC_1_SQRT_2);
            assert!(
                (normal_cdf(z) / expected - 1.0).abs() < 5e-15 * (1.0 + z * z),
                "at {z}"
            );
        }
    }

    #[test]
    fn the_mills_ratio_agrees_with_its_continued_fraction_far_out() {
        for z in crate::stats::numeric::grid::log_spaced(5.0, 1e6, 2001) {
            assert!(
                (mills_ratio(z) / mills_fraction(z, 200) - 1.0).abs() < 1e-14,
                "at {z}"
            );
        }
    }
}
