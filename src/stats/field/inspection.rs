//! The age at which planned replacement costs least in the long run.

use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::model::{Drawing, LifeModel, Query};
use crate::stats::numeric::grid::log_spaced;
use crate::stats::numeric::minimise::golden_section;
use crate::stats::numeric::quadrature::adaptive;
use rayon::prelude::*;

#[derive(Debug, Clone, Copy)]
pub struct Costs {
    pub planned: f64,
    pub failure: f64,
}

impl Costs {
    /// The cost of one cycle over its mean length ∫R.
    fn rate(self, reliability: f64, mean_cycle: f64) -> f64 {
        (self.planned * reliability + self.failure * (1.0 - reliability)) / mean_cycle
    }
}

pub struct Replacement {
    /// NaN where no planned replacement beats running to failure.
    pub age: Estimate,
    pub cost_rate: Estimate,
    pub run_to_failure: f64,
    /// (age, cost rate)
    pub curve: Vec<(f64, f64)>,
}

/// `None` where the model gives no estimate of R over a range of ages.
pub fn replacement(model: &dyn LifeModel, costs: Costs, level: Level) -> Option<Replacement> {
    let reliability = |time: f64| model.estimate(Query::Reliability(time));
    let ages = search_ages(model)?;
    let simpson = |from: f64, to: f64| {
        (to - from) / 6.0
            * (reliability(from) + 4.0 * reliability((from + to) / 2.0) + reliability(to))
    };
    // The ages lie close enough for Simpson's rule on a smooth curve; only a staircase needs more.
    let area = |from: f64, to: f64| {
        if model.is_costly() {
            simpson(from, to)
        } else {
            adaptive(&reliability, from, to, 1e-7 * to)
        }
    };
    let pieces: Vec<f64> = (0..ages.len())
        .into_par_iter()
        .map(|i| area(if i == 0 { 0.0 } else { ages[i - 1] }, ages[i]))
        .collect();
    let cycles: Vec<f64> = pieces
        .iter()
        .scan(0.0, |total, piece| {
            Some(std::mem::replace(total, *total + piece) + piece)
        })
        .collect();
    let curve: Vec<(f64, f64)> = ages
        .iter()
        .zip(&cycles)
        .map(|(&age, &cycle)| (age, costs.rate(reliability(age), cycle)))
        .collect();
    let best = (0..curve.len()).min_by(|&a, &b| curve[a].1.total_cmp(&curve[b].1))?;
    let run_to_failure = costs.failure / model.estimate(Query::MeanLife);
    let mut found = Replacement {
        age: Estimate::NONE,
        cost_rate: Estimate::NONE,
        run_to_failure,
        curve,
    };
    let futile = found.curve[best].1 >= run_to_failure * (1.0 - 1e-7);
    if best == 0 || best + 1 == ages.len() || futile {
        return Some(found);
    }
    let cost = |age: f64| {
        costs.rate(
            reliability(age),
            cycles[best - 1] + area(ages[best - 1], age),
        )
    };
    let age = golden_section(cost, ages[best - 1], ages[best + 1]);
    // On a staircase the minimum is a corner, which the search may pass by a hair.
    let age = [age, age * (1.0 - 1e-8), ages[best]]
        .into_iter()
        .min_by(|a, b| cost(*a).total_cmp(&cost(*b)))?;
    let [lower, upper] =
        [Side::Lower, Side::Upper].map(|side| drawn_optima(model, costs, age, side, level));
    let optima = |side: Side, part: usize| {
        side.pick(&lower, &upper)
            .iter()
            .map(|optimum| optimum[part])
            .collect()
    };
    found.age = Estimate::with(age, |side| level.percentile(side, optima(side, 0)));
    found.cost_rate = Estimate::with(cost(age), |side| {
        level.percentile(side, optima(side.opposite(), 1))
    });
    Some(found)
}

/// Ages from where next to nothing has failed to where everything has, or the model ends.
fn search_ages(model: &dyn LifeModel) -> Option<Vec<f64>> {
    let typical = model.typical_time();
    let life = |reliability: &f64| {
        Some(model.estimate(Query::Life(*reliability))).filter(|t| *t > 0.0 && t.is_finite())
    };
    let first = [1.0 - 1e-7, 0.999]
        .iter()
        .find_map(life)
        .unwrap_or(typical * 1e-4)
        .clamp(typical * 1e-7, typical / 2.0);
    let last = [1e-7, 1e-3]
        .iter()
        .find_map(life)
        .unwrap_or(typical * 1e3)
        .max(2.0 * first);
    let mut ages: Vec<f64> = log_spaced(first, last, 160)
        .chain([0.9, 0.8, 0.7, 0.6, 0.5, 0.3, 0.1].iter().filter_map(life))
        .collect();
    ages.sort_unstable_by(f64::total_cmp);
    ages.retain(|&age| !model.estimate(Query::Reliability(age)).is_nan());
    (ages.len() > 2).then_some(ages)
}

/// [age, cost rate] at the optimum of each parameter draw, on a grid around the estimate.
fn drawn_optima(
    model: &dyn LifeModel,
    costs: Costs,
    around: f64,
    side: Side,
    level: Level,
) -> Vec<[f64; 2]> {
    const DRAWS: usize = 1000;
    // The grid is finest at the estimate, where well-known models put every optimum.
    let ages: Vec<f64> = crate::stats::numeric::grid::spaced(-3.5, 3.5, 141)
        .map(|x| around * (0.3 * x.sinh()).exp())
        .collect();
    let curves: Option<Vec<Vec<f64>>> = ages
        .par_iter()
        .map(|&time| {
            model.drawn(Drawing {
                time,
                count: DRAWS,
                side,
                level,
            })
        })
        .collect();
    let Some(curves) = curves else {
        return Vec::new();
    };
    let optimum = |draw: usize| {
        let (mut cycle, mut before, mut best) = (0.0, (0.0, curves[0][draw]), (0, f64::INFINITY));
        for (index, &age) in ages.iter().enumerate() {
            let reliability = curves[index][draw];
            cycle += (age - before.0) * (reliability + before.1) / 2.0;
            before = (age, reliability);
            // Far out the cost is flat, and rounding must not pass for an optimum.
            if costs.rate(reliability, cycle) < best.1 * (1.0 + 1e-9) {
                best = (index, costs.rate(reliability, cycle));
            }
        }
        [
            if best.0 + 1 == ages.len() {
                f64::INFINITY
            } else {
                ages[best.0]
            },
            best.1,
        ]
    };
    (0..DRAWS).map(optimum).collect()
}
