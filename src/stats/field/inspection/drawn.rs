//! The best age under each of a model's drawn curves, whose percentiles bound the estimate.

use super::costs::Costs;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Drawing, LifeModel, Query};
use crate::stats::numeric::grid::spaced;
use rayon::prelude::*;

const DRAWS: usize = 1000;

/// One age and one cost rate for each draw; none for a model without draws.
#[derive(Default)]
pub struct DrawnOptima {
    pub ages: Vec<f64>,
    pub cost_rates: Vec<f64>,
}

struct Optimum {
    /// Infinite where the cost falls to the end of the grid.
    age: f64,
    cost_rate: f64,
}

impl DrawnOptima {
    /// On a grid of ages `around` the estimate, under the draws that bound R on `side`.
    pub fn new(model: &dyn LifeModel, costs: Costs, around: f64, side: Side, level: Level) -> Self {
        // The grid is finest at the estimate, where well-known models put every optimum.
        let ages: Vec<f64> = spaced(-3.5, 3.5, 141)
            .map(|x| around * (0.3 * x.sinh()).exp())
            .collect();
        let drawing = |time: f64| Drawing {
            time,
            count: DRAWS,
            side,
            level,
        };
        let Some(at_estimate) = model.drawn(drawing(around)) else {
            return Self::default();
        };
        let bound = model.bound(Query::Reliability(around), side, level);
        let power = drawing(around)
            .power_to_reach(bound, &at_estimate)
            .unwrap_or(1.0);

        let drawn_at = |&time: &f64| model.drawn(drawing(time));
        let by_age: Option<Vec<Vec<f64>>> = ages.par_iter().map(drawn_at).collect();
        let Some(by_age) = by_age else {
            return Self::default();
        };

        let (ages, cost_rates) = (0..DRAWS)
            .map(|draw| cheapest(costs, &ages, |index| by_age[index][draw].powf(power)))
            .map(|optimum| (optimum.age, optimum.cost_rate))
            .unzip();

        Self { ages, cost_rates }
    }
}

/// Along a curve that is given by the index of each age, and integrated by the trapezoid rule.
fn cheapest(costs: Costs, ages: &[f64], reliability_at: impl Fn(usize) -> f64) -> Optimum {
    let mut best = Optimum {
        age: ages[0],
        cost_rate: f64::INFINITY,
    };
    let mut mean_cycle = 0.0;
    let mut last_age = 0.0;
    let mut last_reliability = reliability_at(0);

    for (index, &age) in ages.iter().enumerate() {
        let reliability = reliability_at(index);
        mean_cycle += (age - last_age) * (reliability + last_reliability) / 2.0;
        last_age = age;
        last_reliability = reliability;

        // Far out the cost is flat, and rounding must not pass for an optimum.
        let cost_rate = costs.rate(reliability, mean_cycle);
        if cost_rate < best.cost_rate * (1.0 + 1e-9) {
            let is_last = index + 1 == ages.len();
            let age = if is_last { f64::INFINITY } else { age };
            best = Optimum { age, cost_rate };
        }
    }

    best
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cheapest_on(curve: [f64; 3]) -> Optimum {
        let costs = Costs {
            planned: 1.0,
            failure: 5.0,
        };
        cheapest(costs, &[1.0, 2.0, 3.0], |index| curve[index])
    }

    #[test]
    fn the_cheapest_of_three_ages() {
        // The rates are 1/1, 1.5/1.9375 and 5/2.375.
        let best = cheapest_on([1.0, 0.875, 0.0]);
        assert_eq!((best.age, best.cost_rate), (2.0, 1.5 / 1.9375));
    }

    #[test]
    fn a_cost_that_never_rises_has_no_best_age() {
        assert_eq!(cheapest_on([1.0, 1.0, 1.0]).age, f64::INFINITY);
        assert_eq!(cheapest_on([0.1, 0.0, 0.0]).age, f64::INFINITY);
    }
}
