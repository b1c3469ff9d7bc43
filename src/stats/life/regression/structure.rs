//! Tests of what an accelerated fit assumes: one spread at every level, and locations that follow the law.

use super::Vector;
use super::design::StressLevel;
use super::fit::Fit;
use super::likelihood::evaluate;
use super::order_statistics::{LARGEST_SAMPLE, LinearEstimator};
use super::sample::Sample;
use super::solver;
use super::solver::{Search, Summit};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::life::family::Kernel;
use crate::stats::life::lifetimes::{Censoring, Tally};
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::stress::Condition;
use nalgebra::DMatrix;
use std::collections::HashMap;

const MOST_LEVELS: usize = 200;

/// A level with a location of its own.
struct Alone<'a> {
    level: &'a StressLevel,
    sample: Sample,
    summit: Summit,
}

/// The levels whose own fit has a finite maximum, with τ held or free.
fn fit_alone(fit: &Fit, tau: Option<f64>) -> Vec<Alone<'_>> {
    let alone = |level| {
        let mut sample = Sample::new(&fit.frame, std::slice::from_ref(level));
        sample.slots = 2;
        sample
            .blocks
            .iter_mut()
            .for_each(|block| block.x = Vector::y());
        let summit = solver::maximise(
            &sample,
            &solver::start(&sample, tau),
            Search::precise(tau.is_some()),
        );
        let exists =
            summit.converged && solver::covariance(&sample, &summit.theta, tau.is_some()).is_some();
        exists.then_some(Alone {
            level,
            sample,
            summit,
        })
    };
    fit.levels()
        .iter()
        .filter(|level| level.rows.iter().any(|row| row.failed()))
        .filter_map(alone)
        .collect()
}

/// The greatest log-likelihood with free locations and one σ. Its derivative by τ needs only each level's own.
fn common_spread(fit: &Fit, levels: &[Alone]) -> f64 {
    let at = |ln_tau: f64| {
        levels.iter().fold(
            (0.0, 0.0),
            |(value, slope), Alone { sample, summit, .. }| {
                let start = summit.theta * (ln_tau.exp() / summit.theta[0]);
                let start = if ln_tau.exp() > 3.0 * summit.theta[0] {
                    solver::start(sample, Some(ln_tau.exp()))
                } else {
                    start
                };
                let best = solver::maximise(sample, &start, Search::precise(true));
                let by_tau = evaluate::<2>(sample, &best.theta.xy()).gradient[0];
                (
                    value + best.value,
                    slope + if best.converged { by_tau } else { f64::NAN },
                )
            },
        )
    };
    let start = fit.summit.theta[0].ln();
    let ln_tau = if fit.has_fixed_sigma() {
        start
    } else {
        rising_root_within(|x| -at(x).1, start, 0.1, 20.0, 1e-7)
    };
    if ln_tau.is_finite() {
        at(ln_tau).0
    } else {
        f64::NAN
    }
}

fn finite(test: Test) -> Tested {
    if test.statistic.is_finite() {
        Ok(test)
    } else {
        Err(Untestable::NoFitByLevel)
    }
}

/// Whether σ is the same at every level, as one failure mechanism implies (Ma et al., eq. 14 to 23).
pub fn equal_spread(fit: &Fit) -> Tested {
    if fit.has_fixed_sigma() {
        return Err(Untestable::FixedSpread);
    }
    if fit.levels().len() > MOST_LEVELS {
        return Err(Untestable::ManyLevels);
    }
    let levels = fit_alone(fit, None);
    if levels.len() < 2 {
        return Err(Untestable::FewLevelsWithSpread);
    }
    let complete = fit
        .design
        .compact_rows()
        .all(|row| row.censoring() == Censoring::None && row.entry == 0.0);
    match fit.sample.kernel {
        Kernel::Normal if complete => finite(bartlett(
            TestKind::Bartlett,
            levels.iter().map(normal_variance).collect(),
        )),
        Kernel::Extreme if complete => {
            let mut estimators = HashMap::new();
            let spreads = levels
                .iter()
                .map(|level| extreme_spread(level, &mut estimators))
                .collect();
            finite(bartlett(TestKind::BartlettWeibull, spreads))
        }
        _ => {
            let apart: f64 = levels.iter().map(|level| level.summit.value).sum();
            let statistic = 2.0 * (apart - common_spread(fit, &levels));
            finite(Test::chi_squared(
                TestKind::LikelihoodRatio,
                statistic,
                (levels.len() - 1) as f64,
            ))
        }
    }
}

/// (S², ν). The maximum-likelihood variance of complete normal data divides by n.
fn normal_variance(alone: &Alone) -> (f64, f64) {
    let n = Tally::of(&alone.level.rows).units();
    (alone.summit.theta[0].powi(-2) * n / (n - 1.0), n - 1.0)
}

/// (σ̂, 2/Lₙ), which the paper puts in the places of S² and ν.
fn extreme_spread(
    alone: &Alone,
    estimators: &mut HashMap<usize, Option<LinearEstimator>>,
) -> (f64, f64) {
    let n = Tally::of(&alone.level.rows).units();
    if n > LARGEST_SAMPLE as f64 {
        return (
            1.0 / alone.summit.theta[0],
            n * std::f64::consts::PI.powi(2) / 3.0,
        );
    }
    let terms = alone.sample.blocks.iter().flat_map(|block| &block.exact);
    let ascending = terms.flat_map(|term| std::iter::repeat_n(term.y, term.weight as usize));
    match estimators
        .entry(n as usize)
        .or_insert_with(|| LinearEstimator::new(n as usize))
    {
        Some(best) => (
            ascending
                .zip(&best.weights)
                .map(|(y, weight)| y * weight)
                .sum(),
            2.0 / best.variance,
        ),
        None => (f64::NAN, f64::NAN),
    }
}

fn bartlett(kind: TestKind, spreads: Vec<(f64, f64)>) -> Test {
    let sum = |f: fn(f64, f64) -> f64| {
        spreads
            .iter()
            .map(|&(spread, nu)| f(spread, nu))
            .sum::<f64>()
    };
    let (total, freedom) = (sum(|_, nu| nu), (spreads.len() - 1) as f64);
    let correction = 1.0 + (sum(|_, nu| 1.0 / nu) - 1.0 / total) / (3.0 * freedom);
    let statistic =
        total * (sum(|spread, nu| nu * spread) / total).ln() - sum(|spread, nu| nu * spread.ln());
    Test::chi_squared(kind, statistic / correction, freedom)
}

/// The stress law against a free location at every level.
pub fn lack_of_fit(fit: &Fit) -> Tested {
    if fit.levels().len() > MOST_LEVELS {
        return Err(Untestable::ManyLevels);
    }
    let levels = fit_alone(fit, Some(fit.summit.theta[0]));
    let coefficients = fit.sample.slots - 1;
    let conditions: Vec<&Condition> = levels.iter().map(|alone| &alone.level.condition).collect();
    let x = DMatrix::from_fn(levels.len(), coefficients, |i, j| {
        fit.frame.x(conditions[i])[j + 1]
    });
    if levels.len() <= coefficients || x.tr_mul(&x).determinant() < 1e-12 {
        return Err(Untestable::FewFailingLevels);
    }
    let kept: Vec<StressLevel> = levels.iter().map(|alone| alone.level.clone()).collect();
    let law = solver::maximise(
        &Sample::new(&fit.frame, &kept),
        &fit.summit.theta,
        Search::precise(fit.has_fixed_sigma()),
    );
    let statistic = if law.converged {
        2.0 * (common_spread(fit, &levels) - law.value)
    } else {
        f64::NAN
    };
    finite(Test::chi_squared(
        TestKind::LikelihoodRatio,
        statistic,
        (levels.len() - coefficients) as f64,
    ))
}
