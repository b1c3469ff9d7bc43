//! The beta distribution, with density x^(a − 1)·(1 − x)^(b − 1)/B(a, b).
//!
//! Its logit ln(x/(1 − x)) is nearly normal, about ln(a/b) and with variance 1/a + 1/b.
//! With a = 0 all its mass is at 0, and with b = 0 at 1.

use super::normal::normal_quantile;
use crate::stats::numeric::quadrature::gauss_legendre;
use crate::stats::numeric::roots::rising_root;
use statrs::function::beta::checked_beta_reg;

/// The inverse of the logit.
pub fn logistic(x: f64) -> f64 {
    1.0 / (1.0 + (-x).exp())
}

fn logit_spread(a: f64, b: f64) -> f64 {
    (1.0 / a + 1.0 / b).sqrt()
}

/// The regularised incomplete beta function.
pub fn beta_cdf(x: f64, a: f64, b: f64) -> f64 {
    /// statrs ends its continued fraction after 140 terms, too few for larger parameters.
    const CONCENTRATED_FROM: f64 = 2000.0;

    if a == 0.0 {
        return 1.0;
    }
    if b == 0.0 {
        return 0.0;
    }
    if a.min(b) > CONCENTRATED_FROM && 0.0 < x && x < 1.0 {
        return concentrated_beta_cdf(x, a, b);
    }
    checked_beta_reg(a, b, x).unwrap_or(f64::NAN)
}

/// Integrates the density of the standardised logit z, which is all but normal.
fn concentrated_beta_cdf(x: f64, a: f64, b: f64) -> f64 {
    /// No mass to speak of lies beyond this z.
    const FURTHEST: f64 = 12.0;
    /// Pieces of width 1, enough to span both tails.
    const PIECES: i32 = 24;

    let spread = logit_spread(a, b);
    let mean = a / (a + b);
    let density = |z: f64| {
        let ln_denominator = (mean * (z * spread).exp_m1()).ln_1p();
        (a * z * spread - (a + b) * ln_denominator).exp()
    };
    let area_up_to = |end: f64| -> f64 {
        (1..=PIECES)
            .map(|i| gauss_legendre(density, end - f64::from(i), end - f64::from(i - 1)))
            .sum()
    };

    let z = (x * b / ((1.0 - x) * a)).ln() / spread;
    area_up_to(z.min(FURTHEST)) / area_up_to(FURTHEST)
}

pub fn beta_quantile(p: f64, a: f64, b: f64) -> f64 {
    /// About as far as a logit can go.
    const REACH: f64 = 700.0;

    if a == 0.0 {
        return 0.0;
    }
    if b == 0.0 {
        return 1.0;
    }

    let spread = logit_spread(a, b);
    let start = (a / b).ln() + normal_quantile(p) * spread;
    let gap = |logit: f64| beta_cdf(logistic(logit), a, b) - p;

    logistic(rising_root(gap, start, spread, REACH))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near, seeded_cases};
    use proptest::prelude::*;

    #[test]
    fn whole_parameters_give_a_binomial_tail() {
        // I(½; 2, 3) = P(2 or more heads in 4 tosses) = (6 + 4 + 1)/16.
        assert_close(beta_cdf(0.5, 2.0, 3.0), 11.0 / 16.0, 1e-13);
        // I(x; a, 1) = x^a.
        assert_close(
            beta_quantile(0.1, 22.0, 1.0),
            0.1f64.powf(1.0 / 22.0),
            1e-12,
        );
    }

    #[test]
    fn the_integral_agrees_with_the_continued_fraction_where_both_hold() {
        // 0.36 lies six deviations out, where the density falls 400-fold across one piece.
        for (x, tolerance) in [(0.36, 1e-7), (0.39, 1e-10), (0.4, 1e-10), (0.43, 1e-10)] {
            let expected = checked_beta_reg(2000.0, 3000.0, x).unwrap();
            assert_close(
                concentrated_beta_cdf(x, 2000.0, 3000.0),
                expected,
                tolerance,
            );
        }
    }

    #[test]
    fn huge_equal_parameters_give_a_normal_about_one_half() {
        let a = 1e9_f64;
        let deviation = 0.5 / (2.0 * a + 1.0).sqrt();
        let z = (beta_quantile(0.975, a, a) - 0.5) / deviation;

        assert_close(z, 1.959_963_985, 1e-8);
    }

    #[test]
    fn a_parameter_of_zero_is_a_point_mass() {
        assert_eq!(beta_cdf(0.3, 0.0, 5.0), 1.0);
        assert_eq!(beta_cdf(0.3, 5.0, 0.0), 0.0);
        assert_eq!(beta_quantile(0.3, 0.0, 5.0), 0.0);
        assert_eq!(beta_quantile(0.3, 5.0, 0.0), 1.0);
    }

    #[test]
    fn nan_passes_through() {
        assert!(beta_cdf(f64::NAN, 2.0, 3.0).is_nan());
        assert!(beta_cdf(f64::NAN, 3e3, 3e3).is_nan());
        assert!(beta_quantile(f64::NAN, 2.0, 3.0).is_nan());
    }

    proptest! {
        #![proptest_config(seeded_cases(100))]

        #[test]
        fn the_quantile_inverts_the_mirrored_distribution(
            p in 0.001..0.999,
            ln_a in 0.0..12.0f64,
            ln_b in 0.0..12.0f64,
        ) {
            let x = beta_quantile(p, ln_a.exp(), ln_b.exp());
            assert_near(beta_cdf(1.0 - x, ln_b.exp(), ln_a.exp()), 1.0 - p, 1e-8);
        }
    }
}
