//! Whether the standardised residuals follow the family, under the censoring that the data have.

use super::design::Design;
use super::fit::{Fit, Specification};
use super::sample::Sample;
use super::scheme::Scheme;
use super::slots::Vector;
use super::solver::{Search, maximise};
use super::wider_family::against_wider_family;
use super::withdrawals::{Withdrawals, sorted_residuals};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::life::censored::Unit;
use crate::stats::life::lifetimes::is_plain;
use crate::stats::numeric::random::{Seed, Stream};
use std::sync::Arc;

const MOST_SIMULATED_FAILURES: f64 = 500.0;

/// Withdrawals are simulated unit by unit, survivors included.
const MOST_SIMULATED_UNITS: f64 = 2000.0;

/// For the large-sample test.
const LEAST_FAILURES: f64 = 20.0;

/// As [`distribution_fit`], for a family that is yet to be fitted. Failures at time 0 are left out:
/// they come of rounding, and a constant rate is the same for the units that outlived them.
pub fn family_fit(design: &Design, specification: Specification, seed: Seed) -> Tested {
    let design = Arc::new(design.without_failures_at_zero());
    let fit = Fit::new(&design, specification).map_err(|_| Untestable::FewFailures)?;
    distribution_fit(&fit, seed)
}

pub fn distribution_fit(fit: &Fit, seed: Seed) -> Tested {
    let tally = fit.design.tally;
    if tally.failures < fewest_failures(fit) as f64 {
        return Err(Untestable::FewFailures);
    }

    if tally.failures <= MOST_SIMULATED_FAILURES && has_continuous_times(fit) {
        if let Some(scheme) = Scheme::of(fit) {
            let simulate = |sample: &mut _, stream: &mut _| scheme.simulate(sample, stream);
            return by_simulation(fit, scheme.blank().clone(), simulate, seed);
        }
        if tally.units() <= MOST_SIMULATED_UNITS {
            let withdrawals = Withdrawals::of(fit);
            let simulate = |sample: &mut _, stream: &mut _| withdrawals.simulate(sample, stream);
            return by_simulation(fit, fit.sample.clone(), simulate, seed);
        }
    }

    if tally.failures < LEAST_FAILURES {
        return Err(Untestable::FewFailuresForTheirKind);
    }
    against_wider_family(fit)
}

fn fewest_failures(fit: &Fit) -> usize {
    fit.free_parameters() + 3
}

/// Times rounded onto a few values would fail any test that takes them for continuous.
fn has_continuous_times(fit: &Fit) -> bool {
    let distinct = fit.sample.exact().count() as f64;
    let is_rounded = distinct <= fit.design.tally.failures / 2.0
        && fit.sample.exact().any(|term| term.weight > 2.0);

    !is_rounded && fit.levels().iter().all(|level| is_plain(&level.rows))
}

/// The Anderson-Darling distance between the residuals' Kaplan-Meier curve and the family, up to
/// the last residual.
fn distance(sample: &Sample, theta: &Vector, residuals: &mut Vec<Unit>) -> f64 {
    sorted_residuals(&sample.blocks, theta, residuals);
    let total: f64 = residuals.iter().map(|unit| unit.weight).sum();

    let mut at_risk = total;
    let mut survival = 1.0_f64;
    let mut sum = 0.0;
    let mut ln_failed = 0.0;
    let mut ln_left = 0.0;
    for (index, unit) in residuals.iter().enumerate() {
        if unit.failed || index + 1 == residuals.len() {
            let (now_failed, ..) = sample.kernel.log_cdf(unit.y);
            let (now_left, ..) = sample.kernel.log_survival(unit.y);
            sum += (1.0 - survival).powi(2) * (now_failed - ln_failed)
                - survival.powi(2) * (now_left - ln_left);
            ln_failed = now_failed;
            ln_left = now_left;
        }
        if unit.failed {
            survival *= (1.0 - unit.weight / at_risk).max(0.0);
        }
        at_risk -= unit.weight;
    }

    // Once every unit has failed, the gap to the family's tail counts too.
    let end = if survival == 0.0 {
        -ln_failed - 1.0
    } else {
        -ln_failed.exp()
    };
    total * (sum + end)
}

/// Besag and Clifford's sequential Monte Carlo test, which stops early where the fit is plainly
/// good.
fn by_simulation(
    fit: &Fit,
    mut sample: Sample,
    simulate: impl Fn(&mut Sample, &mut Stream) -> usize,
    seed: Seed,
) -> Tested {
    const MOST_REPEATS: usize = 999;
    const ENOUGH_WORSE: usize = 30;

    let search = Search::quick(fit.has_fixed_sigma());
    let mut residuals = Vec::new();
    let statistic = distance(&fit.sample, &fit.summit.theta, &mut residuals);
    let outcome = |worse: usize, of: usize| Test {
        kind: TestKind::AndersonDarling,
        statistic,
        freedom: f64::NAN,
        p_value: worse as f64 / of as f64,
    };

    let mut stream = seed.stream(0);
    let mut repeats = 0;
    let mut worse = 0;
    for _ in 0..3 * MOST_REPEATS {
        if simulate(&mut sample, &mut stream) < fewest_failures(fit) {
            continue;
        }
        let refit = maximise(&sample, &Vector::x(), search);
        if !refit.converged {
            continue;
        }

        repeats += 1;
        worse += usize::from(distance(&sample, &refit.theta, &mut residuals) >= statistic);
        if worse == ENOUGH_WORSE {
            return Ok(outcome(worse, repeats));
        }
        if repeats == MOST_REPEATS {
            return Ok(outcome(worse + 1, repeats + 1));
        }
    }

    Err(Untestable::FewRefits)
}

#[cfg(test)]
mod tests {
    use super::super::fit::tests::{failures, fit};
    use super::*;
    use crate::stats::life::family::Family;

    #[test]
    fn complete_data_give_the_textbook_statistic() {
        // The fitted mean is 4.
        let times = [1.0, 2.0, 4.0, 9.0];
        let failed = times.map(|time: f64| 1.0 - (-time / 4.0).exp());
        let term = |i: usize| (2 * i + 1) as f64 * (failed[i] * (1.0 - failed[3 - i])).ln();
        let expected = -4.0 - (0..4).map(term).sum::<f64>() / 4.0;

        let fit = fit(Family::Exponential, failures(&times)).unwrap();
        let test = distribution_fit(&fit, Seed(1)).unwrap();

        assert!((test.statistic - expected).abs() < 1e-9);
        assert!(test.p_value > 0.5);
    }
}
