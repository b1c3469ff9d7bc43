//! The test that life has one spread at every stress level.

use super::alone::{Alone, finite, fit_alone};
use super::fit::Fit;
use super::order_statistics::{LARGEST_SAMPLE, LinearEstimator};
use crate::stats::inference::significance::{
    Test, TestKind, Tested, Untestable, simulated_p_value,
};
use crate::stats::life::family::Kernel;
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::numeric::random::{Seed, Stream};
use crate::stats::numeric::roots::rising_root_within;
use std::collections::HashMap;
use std::f64::consts::PI;

/// Whether σ is the same at every level, as one failure mechanism implies (Ma et al., eq. 14 to
/// 23).
pub fn equal_spread(fit: &Fit, seed: Seed) -> Tested {
    if fit.has_fixed_sigma() {
        return Err(Untestable::FixedSpread);
    }
    let levels = fit_alone(fit, None)?;
    if levels.len() < 2 {
        return Err(Untestable::FewLevelsWithSpread);
    }

    let is_exact = |row: &Observation| row.censoring() == Censoring::None && row.entry == 0.0;
    let complete = fit.design.compact_rows().all(is_exact);

    finite(match fit.sample.kernel {
        Kernel::Normal if complete => {
            let spreads = levels.iter().map(normal_variance);
            bartlett(TestKind::Bartlett, spreads.collect())
        }
        Kernel::Extreme if complete => weibull_spreads(&levels, seed),
        _ => censored_spreads(fit, levels)?,
    })
}

/// An estimate that Bartlett's test treats as a variance.
struct Spread {
    value: f64,
    freedom: f64,
}

/// S². The maximum-likelihood variance of complete normal data divides by n.
fn normal_variance(level: &Alone) -> Spread {
    let n = level.failures();
    Spread {
        value: level.tau().powi(-2) * n / (n - 1.0),
        freedom: n - 1.0,
    }
}

/// σ̂ and 2/Lₙ, which the paper puts in the places of S² and its degrees of freedom.
fn extreme_spread(
    level: &Alone,
    estimators: &mut HashMap<usize, Option<LinearEstimator>>,
) -> Spread {
    let n = level.failures();
    if n > LARGEST_SAMPLE as f64 {
        return Spread {
            value: 1.0 / level.tau(),
            freedom: n * PI.powi(2) / 3.0,
        };
    }

    let size = n as usize;
    let known = estimators.entry(size);
    let Some(best) = known.or_insert_with(|| LinearEstimator::new(size)) else {
        return Spread {
            value: f64::NAN,
            freedom: f64::NAN,
        };
    };

    let terms = level.sample.exact();
    let ascending = terms.flat_map(|term| std::iter::repeat_n(term.y, term.weight as usize));
    Spread {
        value: ascending.zip(&best.weights).map(|(y, w)| y * w).sum(),
        freedom: 2.0 / best.variance,
    }
}

/// Ma's form of Bartlett's test. With a few units at a level its χ² is too short in the tail, and
/// the p-value is simulated: the statistic does not depend on the parameters.
fn weibull_spreads(levels: &[Alone], seed: Seed) -> Test {
    const FEW_UNITS: f64 = 8.0;
    const REPEATS: usize = 1999;

    let mut estimators = HashMap::new();
    let spreads = levels
        .iter()
        .map(|level| extreme_spread(level, &mut estimators));
    let test = bartlett(TestKind::BartlettWeibull, spreads.collect());

    let known = |level: &Alone| estimators.get(&(level.failures() as usize))?.as_ref();
    let of_levels: Option<Vec<&LinearEstimator>> = levels.iter().map(known).collect();
    let has_few = levels.iter().any(|level| level.failures() < FEW_UNITS);
    let Some(of_levels) = of_levels.filter(|_| has_few && test.statistic.is_finite()) else {
        return test;
    };

    let by_chance = seed.draws(REPEATS, |stream| {
        let spreads = of_levels.iter().map(|best| simulated_spread(best, stream));
        bartlett(test.kind, spreads.collect()).statistic
    });
    Test {
        p_value: simulated_p_value(test.statistic, &by_chance),
        ..test
    }
}

/// Of standard lives, which come in order from the spacings of their cumulative hazards.
fn simulated_spread(best: &LinearEstimator, stream: &mut Stream) -> Spread {
    let mut hazard = 0.0;
    let mut value = 0.0;
    for (failed, weight) in best.weights.iter().enumerate() {
        hazard += stream.exponential() / (best.weights.len() - failed) as f64;
        value += weight * hazard.ln();
    }
    Spread {
        value,
        freedom: 2.0 / best.variance,
    }
}

/// A likelihood ratio that is Bartlett's test where the data are complete and normal.
///
/// Each level's own location uses up one of its failures, and without an allowance for that a
/// level with two or three looks far too narrow. So the likelihoods are the restricted ones.
fn censored_spreads(fit: &Fit, all: Vec<Alone>) -> Tested {
    let mut levels = Vec::new();
    let mut apart = 0.0;
    for level in all.into_iter().filter(|level| level.failures() >= 2.0) {
        if let Some(own) = restricted_maximum(std::slice::from_ref(&level), level.tau()) {
            apart += own;
            levels.push(level);
        }
    }
    if levels.len() < 2 {
        return Err(Untestable::FewLevelsWithSpread);
    }

    let together =
        restricted_maximum(&levels, fit.summit.theta[0]).ok_or(Untestable::NoFitByLevel)?;
    let freedoms: Vec<f64> = levels.iter().map(|level| level.failures() - 1.0).collect();
    Ok(corrected(
        TestKind::LikelihoodRatio,
        2.0 * (apart - together),
        &freedoms,
    ))
}

/// The greatest log-likelihood with free locations and one σ, less ln τ for each location.
fn restricted_maximum(levels: &[Alone], start: f64) -> Option<f64> {
    let locations = levels.len() as f64;
    let fall = |ln_tau: f64| {
        let slopes = levels.iter().map(|level| level.slope_at(ln_tau.exp()));
        locations - ln_tau.exp() * slopes.sum::<f64>()
    };

    let ln_tau = rising_root_within(fall, start.ln(), 0.2, 8.0, 1e-7);
    let value_of = |level: &Alone| level.with_tau(ln_tau.exp()).value - ln_tau;
    ln_tau
        .is_finite()
        .then(|| levels.iter().map(value_of).sum())
}

fn bartlett(kind: TestKind, spreads: Vec<Spread>) -> Test {
    let sum = |term: fn(&Spread) -> f64| spreads.iter().map(term).sum::<f64>();
    let total = sum(|spread| spread.freedom);
    let pooled = sum(|spread| spread.freedom * spread.value) / total;
    let statistic = total * pooled.ln() - sum(|spread| spread.freedom * spread.value.ln());

    let freedoms: Vec<f64> = spreads.iter().map(|spread| spread.freedom).collect();
    corrected(kind, statistic, &freedoms)
}

/// With Bartlett's correction, for spreads that have these degrees of freedom.
fn corrected(kind: TestKind, statistic: f64, freedoms: &[f64]) -> Test {
    let total: f64 = freedoms.iter().sum();
    let reciprocals: f64 = freedoms.iter().map(|freedom| freedom.recip()).sum();

    let freedom = (freedoms.len() - 1) as f64;
    let correction = 1.0 + (reciprocals - 1.0 / total) / (3.0 * freedom);
    Test::chi_squared(kind, statistic / correction, freedom)
}

#[cfg(test)]
mod tests {
    use super::super::fit::tests::stressed_fit;
    use super::*;

    #[test]
    fn bartletts_statistic_is_the_one_worked_by_hand() {
        // Variances of 1 and 4 on two degrees of freedom each, and a correction of 1.25.
        let fit = stressed_fit(&[&[9.0, 10.0, 11.0], &[3.0, 5.0, 7.0]]);
        let expected = (4.0 * 2.5f64.ln() - 2.0 * 4f64.ln()) / 1.25;

        assert!((equal_spread(&fit, Seed(1)).unwrap().statistic - expected).abs() < 1e-9);
    }
}
