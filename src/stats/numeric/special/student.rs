//! Student's t: T = (Z + δ)/√(V/ν), with Z standard normal and V chi-squared on ν degrees of
//! freedom. The shift δ is 0 but for the noncentral t.

use super::beta::beta_cdf;
use super::normal::{normal_cdf, normal_quantile};
use crate::stats::numeric::quadrature::GammaRule;
use crate::stats::numeric::roots::rising_root;

// Quantiles are searched on a logarithmic scale, because the tails can be very heavy.
const FIRST_STEP: f64 = 0.1;
const REACH: f64 = 300.0;

/// P(T > |t|).
pub fn student_tail(t: f64, freedom: f64) -> f64 {
    const NORMAL_FROM: f64 = 1e8;

    if freedom > NORMAL_FROM {
        return normal_cdf(-t.abs());
    }
    0.5 * beta_cdf(freedom / (freedom + t * t), freedom / 2.0, 0.5)
}

pub fn student_cdf(t: f64, freedom: f64) -> f64 {
    let tail = student_tail(t, freedom);
    if t < 0.0 { tail } else { 1.0 - tail }
}

pub fn student_quantile(p: f64, freedom: f64) -> f64 {
    if freedom <= 0.0 {
        return f64::NAN;
    }
    if p == 0.5 {
        return 0.0;
    }

    let z = normal_quantile(p);
    let tail = p.min(1.0 - p);
    let gap = |ln_t: f64| tail - student_tail(ln_t.exp(), freedom);
    let size = rising_root(gap, z.abs().ln(), FIRST_STEP, REACH).exp();

    size.copysign(z)
}

/// The quantile of the noncentral t, from P(T ≤ t) = E Φ(t·√(V/ν) − δ).
pub fn noncentral_t_quantile(p: f64, freedom: f64, shift: f64) -> f64 {
    // The greater the shift, the more the integrand is like a step in ln V.
    let rule = GammaRule::new(freedom / 2.0, 1.0 / (shift.abs() + 4.0));
    let cdf = |t: f64| rule.mean(|root| normal_cdf(t * root - shift));

    let start = (shift + normal_quantile(p)).asinh();
    rising_root(|x| cdf(x.sinh()) - p, start, FIRST_STEP, REACH).sinh()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use std::f64::consts::PI;

    const PROBABILITIES: [f64; 5] = [0.001, 0.05, 0.4, 0.9, 0.9999];

    #[test]
    fn one_and_two_degrees_of_freedom_have_closed_forms() {
        for p in PROBABILITIES {
            let cauchy = (PI * (p - 0.5)).tan();
            assert_close(student_quantile(p, 1.0), cauchy, 1e-10);

            let two = (2.0 * p - 1.0) / (2.0 * p * (1.0 - p)).sqrt();
            assert_close(student_quantile(p, 2.0), two, 1e-10);
            assert_close(student_tail(two, 2.0), p.min(1.0 - p), 1e-11);
        }
    }

    #[test]
    fn endless_freedom_is_normal_and_none_is_nan() {
        assert_close(student_quantile(0.975, f64::INFINITY), 1.959_963_985, 1e-9);
        assert_eq!(student_quantile(0.5, 3.0), 0.0);
        assert_eq!(student_tail(f64::INFINITY, 3.0), 0.0);
        assert!(student_quantile(0.9, 0.0).is_nan());
        assert!(student_quantile(f64::NAN, 3.0).is_nan());
    }

    #[test]
    fn the_noncentral_t_without_a_shift_is_students() {
        for freedom in [1.0, 4.0, 300.0] {
            for p in PROBABILITIES {
                let found = noncentral_t_quantile(p, freedom, 0.0);
                assert_close(found, student_quantile(p, freedom), 1e-7);
            }
        }
    }

    #[test]
    fn the_noncentral_t_is_negative_when_its_numerator_is() {
        // P(T ≤ 0) = P(Z ≤ −δ), whatever the freedom.
        assert_near(
            noncentral_t_quantile(normal_cdf(-1.5), 3.0, 1.5),
            0.0,
            1e-10,
        );
    }
}
