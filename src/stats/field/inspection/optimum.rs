//! The least cost rate: found on a grid of ages, and then refined between two of them.

use super::costs::Costs;
use super::drawn::DrawnOptima;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::numeric::grid::log_spaced;
use crate::stats::numeric::minimise::golden_section;
use crate::stats::numeric::quadrature::{adaptive, simpson};
use rayon::prelude::*;

/// The error allowed in ∫R, as a share of the age.
const AREA_TOLERANCE: f64 = 1e-7;

pub struct Replacement {
    /// NaN where no planned replacement beats running to failure.
    pub age: Estimate,
    pub cost_rate: Estimate,
    pub run_to_failure: f64,
    /// (age, cost rate)
    pub curve: Vec<(f64, f64)>,
}

impl Replacement {
    /// Widens the bounds until they hold under another model too.
    pub fn allow_for(&mut self, rival: &Self) {
        if rival.age.estimate.is_nan() {
            self.age.upper = f64::INFINITY;
            self.cost_rate.upper = self.cost_rate.upper.max(rival.run_to_failure);
        } else {
            self.age = self.age.holding(rival.age);
            self.cost_rate = self.cost_rate.holding(rival.cost_rate);
        }
    }
}

/// `None` where the model gives no estimate of R over a range of ages.
pub fn replacement(model: &dyn LifeModel, costs: Costs, level: Level) -> Option<Replacement> {
    let grid = CostGrid::new(model, costs)?;
    let mut found = Replacement {
        age: Estimate::NONE,
        cost_rate: Estimate::NONE,
        run_to_failure: costs.failure / model.estimate(Query::MeanLife),
        curve: grid.curve(),
    };
    let Some(best) = worthwhile_minimum(&found.curve, found.run_to_failure) else {
        return Some(found);
    };

    let age = grid.best_age_near(best)?;
    let pessimistic = DrawnOptima::new(model, costs, age, Side::Lower, level);
    let optimistic = DrawnOptima::new(model, costs, age, Side::Upper, level);

    found.age = Estimate {
        estimate: age,
        lower: level.percentile(Side::Lower, pessimistic.ages),
        upper: level.percentile(Side::Upper, optimistic.ages),
    };
    found.cost_rate = Estimate {
        estimate: grid.cost_rate_from(best - 1, age),
        lower: level.percentile(Side::Lower, optimistic.cost_rates),
        upper: level.percentile(Side::Upper, pessimistic.cost_rates),
    };

    // Where a spread is estimated as 0, all draws lie to one side of the estimate.
    for value in [&mut found.age, &mut found.cost_rate] {
        *value = value.holding(Estimate::around(value.estimate, 0.0));
    }

    Some(found)
}

/// The index of the least cost rate, unless that is at an end or saves nothing.
fn worthwhile_minimum(curve: &[(f64, f64)], run_to_failure: f64) -> Option<usize> {
    let rates = curve.iter().map(|&(_, cost_rate)| cost_rate);
    let (best, least) = rates.enumerate().min_by(|(_, a), (_, b)| a.total_cmp(b))?;

    let is_at_an_end = best == 0 || best + 1 == curve.len();
    let is_futile = least >= run_to_failure * (1.0 - AREA_TOLERANCE);

    (!is_at_an_end && !is_futile).then_some(best)
}

struct CostGrid<'a> {
    model: &'a dyn LifeModel,
    costs: Costs,
    ages: Vec<f64>,
    /// ∫R up to each age.
    mean_cycles: Vec<f64>,
}

impl<'a> CostGrid<'a> {
    fn new(model: &'a dyn LifeModel, costs: Costs) -> Option<Self> {
        let ages = search_ages(model)?;
        let piece = |index: usize| {
            let from = if index == 0 { 0.0 } else { ages[index - 1] };
            area(model, from, ages[index])
        };

        let mut mean_cycles: Vec<f64> = (0..ages.len()).into_par_iter().map(piece).collect();
        for index in 1..mean_cycles.len() {
            mean_cycles[index] += mean_cycles[index - 1];
        }

        Some(Self {
            model,
            costs,
            ages,
            mean_cycles,
        })
    }

    fn cost_rate(&self, age: f64, mean_cycle: f64) -> f64 {
        let reliability = self.model.estimate(Query::Reliability(age));
        self.costs.rate(reliability, mean_cycle)
    }

    fn curve(&self) -> Vec<(f64, f64)> {
        let point = |(&age, &mean_cycle)| (age, self.cost_rate(age, mean_cycle));
        self.ages.iter().zip(&self.mean_cycles).map(point).collect()
    }

    /// The cost rate at an age a little beyond the one with this index.
    fn cost_rate_from(&self, index: usize, age: f64) -> f64 {
        let mean_cycle = self.mean_cycles[index] + area(self.model, self.ages[index], age);
        self.cost_rate(age, mean_cycle)
    }

    /// The best age between the neighbours of the one with this index.
    fn best_age_near(&self, index: usize) -> Option<f64> {
        let cost_rate = |age: f64| self.cost_rate_from(index - 1, age);
        let searched = golden_section(cost_rate, self.ages[index - 1], self.ages[index + 1]);

        // On a staircase the minimum is a corner, which the search may pass by a hair.
        [searched, searched * (1.0 - 1e-8), self.ages[index]]
            .into_iter()
            .min_by(|&a, &b| cost_rate(a).total_cmp(&cost_rate(b)))
    }
}

/// ∫R. The ages lie close enough for Simpson's rule on a smooth curve; only a staircase needs more.
fn area(model: &dyn LifeModel, from: f64, to: f64) -> f64 {
    let reliability = |time: f64| model.estimate(Query::Reliability(time));
    if model.is_costly() {
        simpson(reliability, from, to)
    } else {
        adaptive(&reliability, from, to, AREA_TOLERANCE * to)
    }
}

/// Ages from where next to nothing has failed to where everything has, or the model ends.
fn search_ages(model: &dyn LifeModel) -> Option<Vec<f64>> {
    const EVEN_AGES: usize = 160;
    /// The lives at these reliabilities keep a steep fall from slipping between two even ages.
    const LANDMARKS: [f64; 7] = [0.9, 0.8, 0.7, 0.6, 0.5, 0.3, 0.1];

    let typical = model.typical_time();
    let life = |reliability: f64| {
        let time = model.estimate(Query::Life(reliability));
        (time > 0.0 && time.is_finite()).then_some(time)
    };

    let early = life(1.0 - 1e-7).or_else(|| life(0.999));
    let first = early
        .unwrap_or(typical * 1e-4)
        .clamp(typical * 1e-7, typical / 2.0);
    let late = life(1e-7).or_else(|| life(1e-3));
    let last = late.unwrap_or(typical * 1e3).max(2.0 * first);

    let mut ages: Vec<f64> = log_spaced(first, last, EVEN_AGES).collect();
    ages.extend(LANDMARKS.into_iter().filter_map(life));
    ages.sort_unstable_by(f64::total_cmp);
    ages.retain(|&age| !model.estimate(Query::Reliability(age)).is_nan());

    (ages.len() > 2).then_some(ages)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::binomial::{PassFail, Trials};
    use crate::stats::life::family::Distribution;
    use crate::stats::life::kaplan_meier::{Staircase, product_limit};
    use crate::stats::life::known_shape::{KnownShape, Stop};
    use crate::stats::life::lifetimes::Observation;
    use crate::stats::life::model::{Basis, Plain};
    use crate::stats::numeric::random::Seed;

    const LEVEL: Level = Level(0.9);
    const COSTS: Costs = Costs {
        planned: 1.0,
        failure: 5.0,
    };

    fn for_weibull(shape: f64) -> Replacement {
        let model = Plain(Distribution::weibull(shape, 100.0), Basis::Stated);
        replacement(&model, COSTS, LEVEL).unwrap()
    }

    #[test]
    fn at_the_best_age_the_cost_rate_is_the_hazard_times_the_extra_cost() {
        // That is where the derivative of the cost rate is 0. The hazard is 3t²/100³.
        let found = for_weibull(3.0);
        let hazard = 3.0 * found.age.estimate.powi(2) / 1e6;

        assert_close(found.cost_rate.estimate, 4.0 * hazard, 1e-6);
        assert!(found.age.lower.is_nan());
    }

    #[test]
    fn without_wear_no_age_beats_running_to_failure() {
        assert_close(for_weibull(1.0).run_to_failure, 0.05, 1e-14);
        assert!(for_weibull(1.0).age.estimate.is_nan());
        assert!(for_weibull(0.7).age.estimate.is_nan());
    }

    #[test]
    fn on_a_staircase_the_best_age_is_just_before_a_drop() {
        // Just before 10 the rate is 1/10. Just before 12 it is (⅔ + 5/3)/11⅓.
        let rows = [10.0, 12.0, 14.0].map(Observation::failure);
        let model = Staircase::new(&rows, product_limit(&rows), Seed(1));
        let found = replacement(&model, COSTS, LEVEL).unwrap();

        assert!(found.age.estimate < 10.0);
        assert_close(found.age.estimate, 10.0, 1e-7);
        assert_close(found.cost_rate.estimate, 0.1, 1e-5);
    }

    #[test]
    fn with_a_known_shape_the_bounds_follow_those_of_the_scale() {
        let model = KnownShape::new(3.0, 100.0, 5.0, Stop::Time, Seed(1));
        let scale = model.scale(LEVEL);
        let found = replacement(&model, COSTS, LEVEL).unwrap();

        for side in [Side::Lower, Side::Upper] {
            let stretch = scale.side(side) / scale.estimate;
            let cost_rate = found.cost_rate.side(side.opposite());

            assert_close(found.age.side(side), found.age.estimate * stretch, 0.04);
            assert_close(cost_rate, found.cost_rate.estimate / stretch, 0.04);
        }
    }

    #[test]
    fn a_model_of_one_time_gives_no_curve() {
        let model = PassFail {
            trials: Trials {
                survivors: 9.0,
                total: 10.0,
            },
            time: 100.0,
            seed: Seed(1),
        };
        assert!(replacement(&model, COSTS, LEVEL).is_none());
    }
}
