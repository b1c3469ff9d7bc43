//! Whether the standardised residuals follow the family, under the censoring that the data have.

use super::Vector;
use super::fit::Fit;
use super::sample::{Block, Sample, Span, Term};
use super::scheme::Scheme;
use super::solver::{Search, maximise};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::life::kaplan_meier::product_limit;
use crate::stats::life::lifetimes::{Observation, is_plain};
use crate::stats::numeric::minimise::newton;
use crate::stats::numeric::random::{Seed, Stream};
use std::collections::BTreeMap;

pub fn distribution_fit(fit: &Fit, seed: Seed) -> Tested {
    const SIMULATED_UP_TO: f64 = 500.0;
    let tally = fit.design.tally;
    if tally.failures < (fit.free_parameters() + 3) as f64 {
        return Err(Untestable::FewFailures);
    }
    if tally.failures <= SIMULATED_UP_TO && fit.levels().iter().all(|level| is_plain(&level.rows)) {
        let mut failures = fit.sample.blocks.iter().flat_map(|block| &block.exact);
        // Times rounded onto a few values would fail any test that takes them for continuous.
        let rounded = failures.clone().count() as f64 <= tally.failures / 2.0
            && failures.any(|term| term.weight > 2.0);
        match Scheme::of(fit) {
            _ if rounded => {}
            Some(scheme) => {
                return by_simulation(
                    fit,
                    scheme.workspace(),
                    |s, stream| scheme.simulate(s, stream),
                    seed,
                );
            }
            None if tally.units() <= 4.0 * SIMULATED_UP_TO => {
                let withdrawals = Withdrawals::of(fit);
                return by_simulation(
                    fit,
                    fit.sample.clone(),
                    |s, stream| withdrawals.simulate(s, stream),
                    seed,
                );
            }
            None => {}
        }
    }
    if tally.failures < 20.0 {
        return Err(Untestable::FewFailuresForTheirKind);
    }
    against_bent_family(fit)
}

/// The Anderson-Darling distance between the residuals' Kaplan-Meier curve and the family, up to the last residual.
fn distance(sample: &Sample, theta: &Vector, units: &mut Vec<(f64, bool, f64)>) -> f64 {
    units.clear();
    for block in &sample.blocks {
        let shift = block.x.dot(theta);
        units.extend(
            block
                .points()
                .map(|(y, weight, failed)| (theta[0] * y - shift, !failed, weight)),
        );
    }
    units.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    let total: f64 = units.iter().map(|unit| unit.2).sum();
    let (mut at_risk, mut survival, mut sum) = (total, 1.0_f64, 0.0);
    let (mut ln_failed, mut ln_left) = (0.0, 0.0);
    for (index, &(z, survived, weight)) in units.iter().enumerate() {
        if !survived || index + 1 == units.len() {
            let (now_failed, now_left) =
                (sample.kernel.log_cdf(z).0, sample.kernel.log_survival(z).0);
            sum += (1.0 - survival).powi(2) * (now_failed - ln_failed)
                - survival.powi(2) * (now_left - ln_left);
            (ln_failed, ln_left) = (now_failed, now_left);
        }
        survival *= if survived {
            1.0
        } else {
            (1.0 - weight / at_risk).max(0.0)
        };
        at_risk -= weight;
    }
    // Once every unit has failed, the gap to the family's tail counts too.
    total
        * (sum
            + if survival == 0.0 {
                -ln_failed - 1.0
            } else {
                -ln_failed.exp()
            })
}

/// Besag and Clifford's sequential Monte Carlo test, which stops early where the fit is plainly good.
fn by_simulation(
    fit: &Fit,
    mut sample: Sample,
    simulate: impl Fn(&mut Sample, &mut Stream) -> usize,
    seed: Seed,
) -> Tested {
    const MOST_REPEATS: usize = 999;
    const ENOUGH_WORSE: usize = 30;
    let mut units = Vec::new();
    let statistic = distance(&fit.sample, &fit.summit.theta, &mut units);
    let (mut stream, mut repeats, mut worse) = (seed.stream(0), 0, 0);
    for _ in 0..3 * MOST_REPEATS {
        let enough = simulate(&mut sample, &mut stream) >= fit.free_parameters() + 3;
        let refit =
            enough.then(|| maximise(&sample, &Vector::x(), Search::quick(fit.has_fixed_sigma())));
        if let Some(summit) = refit.filter(|summit| summit.converged) {
            repeats += 1;
            worse += usize::from(distance(&sample, &summit.theta, &mut units) >= statistic);
        }
        if worse == ENOUGH_WORSE || repeats == MOST_REPEATS {
            let extra = usize::from(worse < ENOUGH_WORSE);
            let p_value = (worse + extra) as f64 / (repeats + extra) as f64;
            return Ok(Test {
                kind: TestKind::AndersonDarling,
                statistic,
                freedom: f64::NAN,
                p_value,
            });
        }
    }
    Err(Untestable::FewRefits)
}

/// Hjort's conditional bootstrap of random censoring: a survivor keeps its censoring time, and a failed unit draws
/// one from the Kaplan-Meier curve of the censoring, beyond its own failure.
struct Withdrawals(Vec<Withdrawing>);

struct Withdrawing {
    /// (z of the censoring, share not yet censored after it)
    curve: Vec<(f64, f64)>,
    /// (z, survived, units)
    rows: Vec<(f64, bool, usize)>,
}

impl Withdrawals {
    fn of(fit: &Fit) -> Self {
        let theta = &fit.summit.theta;
        let of_block = |block: &Block| {
            let z = |y: f64| theta[0] * y - block.x.dot(theta);
            let mut rows: Vec<_> = block
                .points()
                .map(|(y, count, failed)| (z(y), !failed, count as usize))
                .collect();
            rows.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            // Positions stand in for times, with the roles of failures and survivors swapped.
            let swapped = |(index, row): (usize, &(f64, bool, usize))| {
                let make = if row.1 {
                    Observation::failure
                } else {
                    Observation::survivor
                };
                make(index as f64 + 1.0).times(row.2 as f64)
            };
            let drops = product_limit(&rows.iter().enumerate().map(swapped).collect::<Vec<_>>());
            Withdrawing {
                curve: drops
                    .iter()
                    .map(|drop| (rows[drop.time as usize - 1].0, drop.after))
                    .collect(),
                rows,
            }
        };
        Self(fit.sample.blocks.iter().map(of_block).collect())
    }

    fn simulate(&self, sample: &mut Sample, stream: &mut Stream) -> usize {
        for (Withdrawing { curve, rows }, block) in self.0.iter().zip(&mut sample.blocks) {
            block.exact.clear();
            block.right.clear();
            for &(z, survived, count) in rows {
                let watched = curve[..curve.partition_point(|point| point.0 < z)]
                    .last()
                    .map_or(1.0, |point| point.1);
                for _ in 0..count {
                    let level = watched * stream.uniform();
                    let drawn = || {
                        curve
                            .get(curve.partition_point(|point| point.1 > level))
                            .map_or(f64::INFINITY, |p| p.0)
                    };
                    let (life, stop) = (
                        sample.kernel.at_hazard(stream.exponential()),
                        if survived { z } else { drawn() },
                    );
                    if life <= stop {
                        &mut block.exact
                    } else {
                        &mut block.right
                    }
                    .push(Term {
                        y: life.min(stop),
                        weight: 1.0,
                    });
                }
            }
        }
        sample.blocks.iter().map(|block| block.exact.len()).sum()
    }
}

/// The residuals of all levels in one block, joined in narrow bins.
fn pooled_residuals(fit: &Fit) -> Block {
    let theta = &fit.summit.theta;
    let mut bins: BTreeMap<(u8, i64, i64), [f64; 3]> = BTreeMap::new();
    for block in &fit.sample.blocks {
        let mut add = |kind: u8, ends: [f64; 2], weight: f64| {
            let [low, high] = ends.map(|y| theta[0] * y - block.x.dot(theta));
            let bin = bins
                .entry((
                    kind,
                    (low * 25.0).floor() as i64,
                    (high * 25.0).floor() as i64,
                ))
                .or_default();
            *bin = [
                bin[0] + weight,
                bin[1] + weight * low,
                bin[2] + weight * high,
            ];
        };
        block
            .exact
            .iter()
            .for_each(|term| add(0, [term.y; 2], term.weight));
        block
            .left
            .iter()
            .for_each(|term| add(1, [term.y; 2], term.weight));
        block
            .interval
            .iter()
            .for_each(|span| add(2, [span.low, span.high], span.weight));
        block
            .right
            .iter()
            .for_each(|term| add(3 + u8::from(term.weight < 0.0), [term.y; 2], term.weight));
    }
    let mut pooled = Block::default();
    for ((kind, ..), [weight, low, high]) in bins {
        let term = Term {
            y: low / weight,
            weight,
        };
        match kind {
            0 => pooled.exact.push(term),
            1 => pooled.left.push(term),
            2 => pooled.interval.push(Span {
                low: term.y,
                high: high / weight,
                weight,
            }),
            _ => pooled.right.push(term),
        }
    }
    pooled
}

/// A likelihood-ratio test against the family seen through a sinh-arcsinh bend, which adds skew and tail weight.
fn against_bent_family(fit: &Fit) -> Tested {
    let (block, kernel) = (pooled_residuals(fit), fit.sample.kernel);
    let mut edges: Vec<f64> = block
        .exact
        .iter()
        .chain(&block.left)
        .map(|term| term.y)
        .collect();
    edges.extend(block.interval.iter().map(|span| span.high));
    edges.sort_unstable_by(f64::total_cmp);
    edges.dedup();
    if edges.len() < fit.sample.slots + 2 {
        return Err(Untestable::FewDistinctTimes);
    }
    let centre = edges[edges.len() / 2];
    // p is a shift, ln of a stretch, the skew and ln of the tail weight; all zeros is the fit itself.
    let loss = |p: [f64; 4]| {
        let (stretch, weight) = (p[1].exp(), p[3].exp());
        let angle = |z: f64| weight * (z - centre).asinh() + p[2];
        let bend = |z: f64| {
            centre + p[0] + stretch * (angle(z).sinh() - p[2].sinh()) / (weight * p[2].cosh())
        };
        let ln_slope =
            |z: f64| (stretch * angle(z).cosh() / (p[2].cosh() * (z - centre).hypot(1.0))).ln();
        let sum = |terms: &[Term], f: &dyn Fn(f64) -> f64| {
            terms.iter().map(|t| t.weight * f(t.y)).sum::<f64>()
        };
        -(sum(&block.exact, &|z| {
            kernel.log_density(bend(z)).0 + ln_slope(z)
        }) + sum(&block.right, &|z| kernel.log_survival(bend(z)).0)
            + sum(&block.left, &|z| kernel.log_cdf(bend(z)).0)
            + block
                .interval
                .iter()
                .map(|s| s.weight * kernel.log_between(bend(s.low), bend(s.high)))
                .sum::<f64>())
    };
    let free = usize::from(!fit.has_fixed_sigma());
    let straight = newton(
        |p| loss([p[0], p.get(1).copied().unwrap_or(0.0), 0.0, 0.0]),
        &[0.0; 2][..=free],
        1e-5,
    );
    let bent = newton(|p| loss([p[0], p[1], p[2], p[3]]), &[0.0; 4], 1e-4);
    let statistic = 2.0 * (straight.value - bent.value);
    if !straight.converged || !statistic.is_finite() {
        return Err(Untestable::NoWiderFit);
    }
    Ok(Test::chi_squared(
        TestKind::WiderFamily,
        statistic,
        (3 - free) as f64,
    ))
}
