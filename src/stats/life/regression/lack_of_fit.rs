//! The test that the levels' locations follow the stress law.

use super::alone::{Alone, finite, fit_alone};
use super::design::StressLevel;
use super::fit::Fit;
use super::sample::Sample;
use super::solver::{self, Search};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::numeric::roots::rising_root_within;
use nalgebra::DMatrix;

/// The stress law against a free location at every level.
pub fn lack_of_fit(fit: &Fit) -> Tested {
    let levels = fit_alone(fit, Some(fit.summit.theta[0]))?;
    let coefficients = fit.sample.slots - 1;
    let x = DMatrix::from_fn(levels.len(), coefficients, |i, j| {
        fit.frame.x(&levels[i].level.condition)[j + 1]
    });
    if levels.len() <= coefficients || x.tr_mul(&x).determinant() < 1e-12 {
        return Err(Untestable::FewFailingLevels);
    }

    let kept: Vec<StressLevel> = levels.iter().map(|alone| alone.level.clone()).collect();
    let search = Search::precise(fit.has_fixed_sigma());
    let law = solver::maximise(&Sample::new(&fit.frame, &kept), &fit.summit.theta, search);
    if !law.converged {
        return Err(Untestable::NoFitByLevel);
    }

    let free = common_spread(fit, &levels);
    let ratio = 2.0 * (free - law.value);
    let freedom = (levels.len() - coefficients) as f64;
    if fit.has_fixed_sigma() {
        return finite(Test::chi_squared(TestKind::LikelihoodRatio, ratio, freedom));
    }

    let failures: f64 = levels.iter().map(Alone::failures).sum();
    let spare = failures - levels.len() as f64;
    if spare < 1.0 {
        return Err(Untestable::FewFailures);
    }
    finite(Test::small_sample(ratio, freedom, failures, spare))
}

/// The greatest log-likelihood with free locations and one σ. Its derivative by τ needs only each
/// level's own.
fn common_spread(fit: &Fit, levels: &[Alone]) -> f64 {
    let fall = |ln_tau: f64| {
        let slopes = levels.iter().map(|level| level.slope_at(ln_tau.exp()));
        -slopes.sum::<f64>()
    };

    let mut ln_tau = fit.summit.theta[0].ln();
    if !fit.has_fixed_sigma() {
        ln_tau = rising_root_within(fall, ln_tau, 0.1, 20.0, 1e-7);
    }
    if !ln_tau.is_finite() {
        return f64::NAN;
    }

    let summits = levels.iter().map(|level| level.with_tau(ln_tau.exp()));
    summits.map(|summit| summit.value).sum()
}

#[cfg(test)]
mod tests {
    use super::super::fit::tests::stressed_fit;
    use super::*;

    #[test]
    fn lack_of_fit_compares_the_squares_about_the_line_and_about_the_means() {
        // The means 10, 13 and 10 lie 1, 2 and 1 off a level line: squares of 6 + 12 against 6.
        let fit = stressed_fit(&[&[9.0, 11.0], &[12.0, 14.0], &[9.0, 11.0]]);
        let test = lack_of_fit(&fit).unwrap();

        assert!((test.statistic - 6.0 * 3f64.ln()).abs() < 1e-8);
        assert_eq!(test.freedom, 1.0);

        // F = 12/(6/3) on 1 and 3 degrees of freedom, of which R's pf gives this tail.
        assert!((test.p_value - 0.091_721_1).abs() < 1e-6);
    }
}
