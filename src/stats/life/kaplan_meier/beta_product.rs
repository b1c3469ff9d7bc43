//! A staircase with the beta-product bounds of Fay, Brittain and Proschan (2013).
//!
//! d failures among n units multiply R by a Beta(n − d + 1, d) variate, and the upper bound is a
//! percentile of the product. The lower bound allows for one more failure, just about to happen
//! among the units still watched. Without censoring these are Clopper and Pearson's bounds.

use super::drops::Drop;
use super::staircase::Staircase;
use super::watch::{Watched, fewest_watched};
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query, Reservation};
use crate::stats::numeric::special::{beta_quantile, student_quantile};

/// A product of independent beta variates, by its first two moments.
#[derive(Debug, Clone, Copy, Default)]
struct Product {
    ln_mean: f64,
    /// ln(E W² / (E W)²)
    ln_spread: f64,
}

impl Product {
    fn times_beta(self, a: f64, b: f64) -> Self {
        Self {
            ln_mean: self.ln_mean - (b / a).ln_1p(),
            ln_spread: self.ln_spread + (b / (a * (a + b + 1.0))).ln_1p(),
        }
    }

    /// After a drop. Turnbull's has no count at risk, so its level is taken as a binomial share of
    /// as many units as would give it its variance.
    fn after(self, drop: &Drop) -> Self {
        if !drop.at_risk.is_nan() {
            let left = (drop.at_risk - drop.failures).max(0.0);
            return self.times_beta(left + 1.0, drop.failures);
        }
        if drop.after == 0.0 {
            return self;
        }

        let failed = 1.0 - drop.after;
        let units = failed / (drop.after * drop.variance);
        Self::default().times_beta(units * drop.after + 1.0, units * failed)
    }

    /// That of the beta distribution with the same moments.
    fn quantile(self, share: f64) -> f64 {
        let (mean, rest) = (self.ln_mean.exp(), -self.ln_mean.exp_m1());
        if mean == 0.0 || rest == 0.0 {
            return mean;
        }

        let size = rest / (mean * self.ln_spread.exp_m1()) - 1.0;
        beta_quantile(share, mean * size, rest * size)
    }

    /// Near the quantile at a normal score, and far cheaper: −ln W is close to a gamma variate,
    /// whose cube root is close to normal.
    fn at_score(self, score: f64) -> f64 {
        if self.ln_mean == 0.0 || self.ln_mean.is_infinite() {
            return self.ln_mean.exp();
        }

        // The gamma variate that gives W its two moments, to first order in its scale.
        let share = self.ln_spread / -self.ln_mean;
        let scale = share / (1.0 - 1.5 * share).max(0.1);
        let shape = -self.ln_mean / scale.ln_1p();

        let variance = 1.0 / (9.0 * shape);
        let root = 1.0 - variance - score * variance.sqrt();
        (-shape * scale * root.max(0.0).powi(3)).exp()
    }
}

pub struct BetaProduct {
    pub staircase: Staircase,
    /// Of the failures, where several come from one unit.
    pub dispersion: Dispersion,
    /// Before the first drop, and after each.
    products: Vec<Product>,
    fewest: Vec<Watched>,
    /// The times at which the lower bound falls, in ascending order.
    corners: Vec<f64>,
}

impl BetaProduct {
    pub fn new(rows: &[Observation], staircase: Staircase) -> Self {
        let mut products = vec![Product::default()];
        for (index, drop) in staircase.drops.iter().enumerate() {
            products.push(products[index].after(drop));
        }

        let fewest = fewest_watched(rows, staircase.conditional_from.unwrap_or(0.0));
        let opens = |drop: &Drop| {
            if drop.is_spread_out() {
                drop.from.next_up()
            } else {
                drop.time
            }
        };
        let mut corners: Vec<f64> = staircase.drops.iter().map(opens).collect();
        // R is 1 at time 0 itself, and its bound falls at once.
        corners.extend(fewest.iter().map(|step| step.from.max(0_f64.next_up())));
        corners.retain(|&time| time <= staircase.end);
        corners.sort_by(f64::total_cmp);

        Self {
            staircase,
            dispersion: Dispersion::NONE,
            products,
            fewest,
            corners,
        }
    }

    /// The variate whose percentile bounds R(time); `None` where the data say nothing.
    fn product(&self, time: f64, side: Side) -> Option<Product> {
        let staircase = &self.staircase;
        if time <= 0.0 {
            return Some(Product::default());
        }
        if !staircase.is_known_at(time) {
            return None;
        }

        let complete = staircase.complete_by(time);
        if side == Side::Upper {
            return Some(self.products[complete]);
        }

        // A drop that is still open may have happened already.
        let (product, time) = match staircase.open_drop(time) {
            Some(open) => (self.products[complete + 1], open.time),
            None => (self.products[complete], time),
        };
        let so_far = &self.fewest[..self.fewest.partition_point(|step| step.from <= time)];
        let watched = so_far.last().map_or(0.0, |step| step.units.max(0.0));
        Some(product.times_beta(watched, 1.0))
    }

    fn reliability_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        let Some(product) = self.product(time, side) else {
            return f64::NAN;
        };

        let bound = product.quantile(level.probability(side));
        if self.dispersion.stretch(level) == 1.0 {
            return bound;
        }
        let ln_hazard = |reliability: f64| (-reliability.ln()).ln();
        let estimate = self.staircase.estimate(Query::Reliability(time));
        let widened = self
            .dispersion
            .widen(ln_hazard(estimate), ln_hazard(bound), level);
        (-widened.exp()).exp()
    }

    /// The time at which the bound on R falls to `reliability`.
    fn life_bound(&self, reliability: f64, side: Side, level: Level) -> f64 {
        let is_above = |time: f64| self.reliability_bound(time, side, level) > reliability;
        let drops = &self.staircase.drops;

        if side == Side::Upper {
            let reached = drops.get(drops.partition_point(|drop| is_above(drop.time)));
            return reached.map_or(f64::NAN, |drop| drop.time);
        }

        // Turnbull's bounds need not fall steadily, and the first time that they get there counts.
        let reached = if drops.iter().any(|drop| drop.at_risk.is_nan()) {
            self.corners
                .iter()
                .take_while(|&&time| is_above(time))
                .count()
        } else {
            self.corners.partition_point(|&time| is_above(time))
        };
        let Some(&corner) = self.corners.get(reached) else {
            return self.staircase.end;
        };

        // Any corner but a failure's lies just after a time in the data.
        let last_drop = drops[..self.staircase.complete_by(corner)].last();
        if last_drop.is_some_and(|drop| drop.time == corner) {
            corner
        } else {
            corner.next_down()
        }
    }

    /// The area under the bound on R. Nothing bounds the tail beyond the last failure, so the upper
    /// bound is at least Student's, on the logarithm.
    fn mean_bound(&self, side: Side, level: Level) -> f64 {
        let Some(mean) = self.staircase.mean_life() else {
            return f64::NAN;
        };

        let area = self.area_under_bound(side, level);
        if side == Side::Lower {
            return area;
        }

        let failures: f64 = self.staircase.drops.iter().map(|drop| drop.failures).sum();
        let error = mean.standard_error * (failures / (failures - 1.0)).sqrt();
        let reach = student_quantile(level.0, failures - 1.0) * self.dispersion.stretch(level);
        side.outermost(area, mean.estimate * (reach * error / mean.estimate).exp())
    }

    /// Up to the last time seen.
    fn area_under_bound(&self, side: Side, level: Level) -> f64 {
        /// With more, exact quantiles cost much and gain nothing.
        const FEW_CORNERS: usize = 500;

        let score = side.sign() * level.z() * self.dispersion.stretch(level);
        let height = |time: f64| {
            if self.corners.len() <= FEW_CORNERS {
                return self.reliability_bound(time, side, level);
            }
            self.product(time, side)
                .map_or(f64::NAN, |product| product.at_score(score))
        };

        let ends = self.corners.iter().skip(1).chain([&self.staircase.end]);
        let pieces = self.corners.iter().zip(ends);
        let before = self.corners.first().copied().unwrap_or(0.0);
        before
            + pieces
                .map(|(&from, &to)| (to - from) * height(from))
                .sum::<f64>()
    }
}

impl LifeModel for BetaProduct {
    fn estimate(&self, query: Query) -> f64 {
        self.staircase.estimate(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match query {
            Query::Reliability(time) => self.reliability_bound(time, side, level),
            Query::Life(reliability) => self.life_bound(reliability, side, level),
            Query::MeanLife => self.mean_bound(side, level),
            Query::Hazard(_) => f64::NAN,
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let product = self.product(drawing.time, drawing.side);
        drawing.over(self.staircase.scores(), |&score| {
            product.map_or(f64::NAN, |product| product.at_score(score))
        })
    }

    fn reservation(&self, query: Query) -> Option<Reservation> {
        self.staircase.reservation(query)
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        self.staircase.typical_time()
    }

    fn units(&self) -> Option<f64> {
        self.staircase.units()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::kaplan_meier::product_limit;
    use crate::stats::life::turnbull::Turnbull;
    use crate::stats::numeric::random::Seed;
    use crate::stats::numeric::special::normal_cdf;

    const LEVEL: Level = Level(0.95);

    fn through(rows: &[Observation], drops: Vec<Drop>) -> BetaProduct {
        BetaProduct::new(rows, Staircase::new(rows, drops, Seed(1)))
    }

    fn assert_seven_of_ten(curve: &BetaProduct, time: f64) {
        // R's binom.test(7, 10, conf.level = 0.9).
        let found = curve.answer(Query::Reliability(time), LEVEL);
        assert_close(found.lower, 0.393_375_8, 1e-6);
        assert_close(found.upper, 0.912_735_6, 1e-6);
    }

    #[test]
    fn without_censoring_the_bounds_are_clopper_and_pearsons() {
        let rows: Vec<_> = (1..=10).map(f64::from).map(Observation::failure).collect();
        let curve = through(&rows, product_limit(&rows));

        assert_seven_of_ten(&curve, 3.0);
        assert_seven_of_ten(&curve, 3.9);
        assert_eq!(curve.bound(Query::Life(0.4), Side::Lower, LEVEL), 3.0);
        assert_eq!(curve.bound(Query::Life(0.8), Side::Lower, LEVEL), 0.0);
        assert_eq!(curve.bound(Query::Life(0.92), Side::Upper, LEVEL), 3.0);
    }

    #[test]
    fn so_they_are_for_units_inspected_together() {
        let rows = [
            Observation::between(0.0, 1.0),
            Observation::between(1.0, 2.0).times(2.0),
            Observation::survivor(2.0).times(7.0),
        ];
        let drops = Turnbull::fit(&rows, 100_000).drops(true);
        assert_seven_of_ten(&through(&rows, drops), 2.0);
    }

    #[test]
    fn one_old_unit_shows_no_more_than_one_unit_can() {
        let rows = [
            Observation::survivor(100.0).times(99.0),
            Observation::survivor(10_000.0),
        ];
        let curve = through(&rows, Vec::new());
        let lower = |time| curve.bound(Query::Reliability(time), Side::Lower, LEVEL);

        assert_close(lower(100.0), 0.05_f64.powf(0.01), 1e-9);
        assert_close(lower(10_000.0), 0.05, 1e-9);
        assert_eq!(curve.bound(Query::Life(0.9), Side::Lower, LEVEL), 100.0);
    }

    #[test]
    fn the_mean_is_bounded_by_no_more_than_the_few_old_units_show() {
        let rows = [
            Observation::survivor(30.0).times(20.0),
            Observation::failure(880.0),
            Observation::failure(900.0),
        ];
        let lower = through(&rows, product_limit(&rows)).bound(Query::MeanLife, Side::Lower, LEVEL);

        // The bounds for 22 of 22, 2 of 2 and 1 of 2.
        let heights = [
            0.05_f64.powf(1.0 / 22.0),
            0.05_f64.sqrt(),
            1.0 - 0.95_f64.sqrt(),
        ];
        assert_close(
            lower,
            30.0 * heights[0] + 850.0 * heights[1] + 20.0 * heights[2],
            1e-9,
        );
    }

    #[test]
    fn drawn_curves_have_nearly_the_percentiles_of_the_bounds() {
        let product = Product::default().times_beta(17.0, 4.0);
        for score in [-1.645, 0.0, 1.645] {
            assert_close(
                product.at_score(score),
                product.quantile(normal_cdf(score)),
                0.005,
            );
        }
    }
}
