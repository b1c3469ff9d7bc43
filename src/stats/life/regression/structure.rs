//! Tests of what an accelerated fit assumes: one spread at every level, and locations that follow
//! the law.

use super::design::StressLevel;
use super::fit::Fit;
use super::likelihood::evaluate;
use super::order_statistics::{LARGEST_SAMPLE, LinearEstimator};
use super::sample::Sample;
use super::slots::Vector;
use super::solver::{self, Search, Summit};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::life::family::Kernel;
use crate::stats::life::lifetimes::{Censoring, Observation, Tally};
use crate::stats::numeric::random::{Seed, Stream};
use crate::stats::numeric::roots::rising_root_within;
use nalgebra::DMatrix;
use std::collections::HashMap;
use std::f64::consts::PI;

const MOST_LEVELS: usize = 200;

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
            let spreads = levels.iter().map(Alone::normal_variance);
            bartlett(TestKind::Bartlett, spreads.collect())
        }
        Kernel::Extreme if complete => weibull_spreads(&levels, seed),
        _ => censored_spreads(fit, levels)?,
    })
}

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

/// Ma's form of Bartlett's test. With a few units at a level its χ² is too short in the tail, and
/// the p-value is simulated: the statistic does not depend on the parameters.
fn weibull_spreads(levels: &[Alone], seed: Seed) -> Test {
    const FEW_UNITS: f64 = 8.0;
    const REPEATS: usize = 1999;

    let mut estimators = HashMap::new();
    let spreads = levels
        .iter()
        .map(|level| level.extreme_spread(&mut estimators));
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
    let worse = by_chance
        .iter()
        .filter(|&&other| other >= test.statistic)
        .count();
    Test {
        p_value: (worse + 1) as f64 / (REPEATS + 1) as f64,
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
fn censored_spreads(fit: &Fit, mut levels: Vec<Alone>) -> Tested {
    levels.retain(|level| level.failures() >= 2.0);

    let mut apart = 0.0;
    levels.retain(|level| {
        let own = restricted_maximum(std::slice::from_ref(level), level.tau());
        own.inspect(|own| apart += own).is_some()
    });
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

/// A level with a location of its own.
struct Alone<'a> {
    level: &'a StressLevel,
    sample: Sample,
    summit: Summit,
}

/// An estimate that Bartlett's test treats as a variance.
struct Spread {
    value: f64,
    freedom: f64,
}

impl<'a> Alone<'a> {
    /// `None` without a finite maximum.
    fn new(fit: &Fit, level: &'a StressLevel, tau: Option<f64>) -> Option<Self> {
        let mut sample = Sample::new(&fit.frame, std::slice::from_ref(level));
        sample.slots = 2;
        for block in &mut sample.blocks {
            block.x = Vector::y();
        }

        let summit = solver::solve(&sample, tau, Search::precise(tau.is_some()));
        if !summit.converged {
            return None;
        }
        solver::covariance(&sample, &summit.theta, tau.is_some())?;

        Some(Self {
            level,
            sample,
            summit,
        })
    }

    fn failures(&self) -> f64 {
        Tally::of(&self.level.rows).failures
    }

    fn tau(&self) -> f64 {
        self.summit.theta[0]
    }

    fn with_tau(&self, tau: f64) -> Summit {
        // At a much narrower spread the level's own location leaves rows far out in the tail.
        let start = if tau > 3.0 * self.tau() {
            solver::start(&self.sample, Some(tau))
        } else {
            self.summit.theta * (tau / self.tau())
        };

        solver::maximise(&self.sample, &start, Search::precise(true))
    }

    /// The derivative by τ of the log-likelihood at the best location.
    fn slope_at(&self, tau: f64) -> f64 {
        let best = self.with_tau(tau);
        if !best.converged {
            return f64::NAN;
        }
        evaluate::<2>(&self.sample, &best.theta.xy()).gradient[0]
    }

    /// S². The maximum-likelihood variance of complete normal data divides by n.
    fn normal_variance(&self) -> Spread {
        let n = Tally::of(&self.level.rows).units();
        Spread {
            value: self.tau().powi(-2) * n / (n - 1.0),
            freedom: n - 1.0,
        }
    }

    /// σ̂ and 2/Lₙ, which the paper puts in the places of S² and its degrees of freedom.
    fn extreme_spread(&self, estimators: &mut HashMap<usize, Option<LinearEstimator>>) -> Spread {
        let n = Tally::of(&self.level.rows).units();
        if n > LARGEST_SAMPLE as f64 {
            return Spread {
                value: 1.0 / self.tau(),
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

        let terms = self.sample.exact();
        let ascending = terms.flat_map(|term| std::iter::repeat_n(term.y, term.weight as usize));
        Spread {
            value: ascending.zip(&best.weights).map(|(y, w)| y * w).sum(),
            freedom: 2.0 / best.variance,
        }
    }
}

/// The levels whose own fit has a finite maximum, with τ held or free.
fn fit_alone(fit: &Fit, tau: Option<f64>) -> Result<Vec<Alone<'_>>, Untestable> {
    if fit.levels().len() > MOST_LEVELS {
        return Err(Untestable::ManyLevels);
    }

    Ok(fit
        .levels()
        .iter()
        .filter(|level| level.rows.iter().any(Observation::failed))
        .filter_map(|level| Alone::new(fit, level, tau))
        .collect())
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

fn finite(test: Test) -> Tested {
    if test.statistic.is_finite() {
        Ok(test)
    } else {
        Err(Untestable::NoFitByLevel)
    }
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

    #[test]
    fn lack_of_fit_compares_the_squares_about_the_line_and_about_the_means() {
        // The means 10, 13 and 10 lie 1, 2 and 1 off a level line: squares of 6 + 12 against 6.
        let fit = stressed_fit(&[&[9.0, 11.0], &[12.0, 14.0], &[9.0, 11.0]]);
        let test = lack_of_fit(&fit).unwrap();

        assert!((test.statistic - 6.0 * 3f64.ln()).abs() < 1e-8);
        assert_eq!(test.freedom, 1.0);
    }
}
