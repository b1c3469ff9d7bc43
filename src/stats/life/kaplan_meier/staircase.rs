//! A life model made of the drops of a curve, with Greenwood's bounds.
//!
//! Its bounds are normal on the scale ln(−ln R): R^exp(±z·s/ln R), s² being the variance of ln R.
//! Before the first failure s is 0, and the bound is the binomial one for no failures.

use super::drops::Drop;
use super::watch::conditional_from;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query, Reservation};
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::{beta_quantile, normal_cdf};
use std::sync::OnceLock;

const ROUNDING: f64 = 1e-12;

pub struct Staircase {
    pub drops: Vec<Drop>,
    /// The last time at which any unit was seen.
    pub end: f64,
    /// Where no unit was watched from new: the age that the curve takes as reached.
    pub conditional_from: Option<f64>,
    /// Those before the first failure, in ascending order.
    early_exits: Vec<Exit>,
    watched_from_new: f64,
    units: f64,
    seed: Seed,
    /// One normal score for each drawn curve.
    scores: OnceLock<Vec<f64>>,
}

/// Units watched from new that were last seen working at `time`.
struct Exit {
    time: f64,
    count: f64,
}

pub(super) struct MeanLife {
    pub estimate: f64,
    pub standard_error: f64,
}

impl Staircase {
    pub fn new(rows: &[Observation], drops: Vec<Drop>, seed: Seed) -> Self {
        let first_failure = drops.first().map_or(f64::INFINITY, |drop| drop.time);
        let from_new = || rows.iter().filter(|row| row.entry == 0.0);
        let early_exits = from_new()
            .filter(|row| row.lower < first_failure)
            .map(|row| Exit {
                time: row.lower,
                count: row.count,
            })
            .collect();

        Self {
            drops,
            end: rows.iter().map(Observation::last_seen).fold(0.0, f64::max),
            conditional_from: conditional_from(rows),
            early_exits,
            watched_from_new: Tally::of(from_new()).units(),
            units: Tally::of(rows).units(),
            seed,
            scores: OnceLock::new(),
        }
    }

    /// Nelson and Aalen's, which unlike −ln R stays finite.
    pub fn cumulative_hazard(&self) -> impl Fn(f64) -> f64 + '_ {
        let mut totals = vec![0.0];
        for (index, drop) in self.drops.iter().enumerate() {
            totals.push(totals[index] + drop.failures / drop.at_risk);
        }
        move |time| totals[self.complete_by(time)]
    }

    pub(super) fn scores(&self) -> &[f64] {
        self.scores
            .get_or_init(|| self.seed.draws(Drawing::MOST, |stream| stream.normal()))
    }

    fn reaches_zero(&self) -> bool {
        self.drops.last().is_some_and(|drop| drop.after == 0.0)
    }

    pub(super) fn is_known_at(&self, time: f64) -> bool {
        let is_too_early = time > 0.0 && self.conditional_from.is_some_and(|start| time <= start);
        !is_too_early && (time <= self.end || self.reaches_zero())
    }

    /// How many drops are complete at `time`.
    pub(super) fn complete_by(&self, time: f64) -> usize {
        self.drops.partition_point(|drop| drop.time <= time)
    }

    fn last_complete_drop(&self, time: f64) -> Option<&Drop> {
        self.drops[..self.complete_by(time)].last()
    }

    /// The drop whose inspection interval has `time` strictly within it.
    pub(super) fn open_drop(&self, time: f64) -> Option<&Drop> {
        let next = self.drops.get(self.complete_by(time));
        next.filter(|drop| drop.from < time)
    }

    /// The drop whose level bounds R(time) on one side. An open drop may have happened or not.
    fn bounding_drop(&self, time: f64, side: Side) -> Option<&Drop> {
        match (side, self.open_drop(time)) {
            (Side::Lower, Some(open)) => Some(open),
            _ => self.last_complete_drop(time),
        }
    }

    /// Units known to have outlived `time`, before the first failure.
    fn unfailed(&self, time: f64) -> f64 {
        let gone = self.early_exits.iter().take_while(|exit| exit.time < time);
        let gone: f64 = gone.map(|exit| exit.count).sum();

        (self.watched_from_new - gone).max(0.0)
    }

    fn reliability(&self, time: f64) -> f64 {
        if !self.is_known_at(time) || self.open_drop(time).is_some() {
            return f64::NAN;
        }
        self.last_complete_drop(time).map_or(1.0, |drop| drop.after)
    }

    fn reliability_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        if !self.is_known_at(time) {
            return f64::NAN;
        }
        if time <= 0.0 {
            return 1.0;
        }

        match (self.bounding_drop(time, side), side) {
            (Some(drop), _) => shifted(drop, side.sign() * level.z(), side),
            (None, Side::Lower) => beta_quantile(1.0 - level.0, self.unfailed(time), 1.0),
            (None, Side::Upper) => 1.0,
        }
    }

    /// NaN too where the curve gets there somewhere between two inspections.
    fn life(&self, reliability: f64) -> f64 {
        let mut drops = self.drops.iter();
        let reached = drops.find(|drop| drop.after <= reliability + ROUNDING);
        let at_a_known_time = reached.filter(|drop| !drop.is_spread_out());
        at_a_known_time.map_or(f64::NAN, |drop| drop.time)
    }

    /// The time at which the bound on R falls to `reliability`.
    fn life_bound(&self, reliability: f64, side: Side, level: Level) -> f64 {
        if side == Side::Lower
            && let Some(time) = self.lower_life_before_failures(reliability, level)
        {
            return time;
        }

        let z = side.sign() * level.z();
        let mut drops = self.drops.iter();
        match drops.find(|drop| shifted(drop, z, side) <= reliability) {
            Some(drop) => side.pick(drop.from, drop.time),
            None => side.pick(self.end, f64::NAN),
        }
    }

    /// The lower bound on R falls with each early exit, and may reach `reliability` by that alone.
    fn lower_life_before_failures(&self, reliability: f64, level: Level) -> Option<f64> {
        let first_drop = self.drops.first().map_or(self.end, |drop| drop.from);
        let exits = self.early_exits.iter().map(|exit| exit.time);

        let mut shown_until = 0.0;
        for time in exits.filter(|&time| time < first_drop).chain([first_drop]) {
            let just_before = time * (1.0 - ROUNDING);
            if self.reliability_bound(just_before, Side::Lower, level) > reliability {
                shown_until = time;
            } else {
                return Some(shown_until);
            }
        }

        None
    }

    /// The area under the curve, where the curve comes down to zero at known times.
    ///
    /// Each drop adds its share of the variance of ln R, times the square of the area beyond it.
    pub(super) fn mean_life(&self) -> Option<MeanLife> {
        if !self.reaches_zero() || self.drops.iter().any(Drop::is_spread_out) {
            return None;
        }

        let mut area = 0.0;
        let mut variance = 0.0;
        for (index, pair) in self.drops.windows(2).enumerate().rev() {
            let (drop, next) = (&pair[0], &pair[1]);
            if drop.after > 0.0 {
                let inherited = self.drops[..index].last().map_or(0.0, |last| last.variance);
                area += drop.after * (next.time - drop.time);
                variance += area * area * (drop.variance - inherited);
            }
        }

        Some(MeanLife {
            estimate: area + self.drops[0].time,
            standard_error: if variance > 0.0 {
                variance.sqrt()
            } else {
                f64::NAN
            },
        })
    }
}

impl MeanLife {
    /// On the log scale, which keeps it positive.
    fn bound(&self, side: Side, level: Level) -> f64 {
        let ln_factor = side.sign() * level.z() * self.standard_error / self.estimate;
        self.estimate * ln_factor.exp()
    }
}

/// R after a drop, moved by `z` standard errors on the log-log scale.
fn shifted(drop: &Drop, z: f64, side: Side) -> f64 {
    if drop.after == 0.0 {
        return side.pick(0.0, f64::NAN);
    }

    let shift = z * drop.variance.sqrt() / drop.after.ln();
    drop.after.powf(shift.exp())
}

impl LifeModel for Staircase {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(time) => self.reliability(time),
            Query::Life(reliability) => self.life(reliability),
            Query::MeanLife => self.mean_life().map_or(f64::NAN, |mean| mean.estimate),
            // A staircase is level or upright.
            Query::Hazard(_) => f64::NAN,
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match query {
            Query::Reliability(time) => self.reliability_bound(time, side, level),
            Query::Life(reliability) => self.life_bound(reliability, side, level),
            Query::MeanLife => self
                .mean_life()
                .map_or(f64::NAN, |mean| mean.bound(side, level)),
            Query::Hazard(_) => f64::NAN,
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let Drawing { time, side, .. } = drawing;
        let scores = self.scores();
        if !self.is_known_at(time) {
            return drawing.over(scores, |_| f64::NAN);
        }

        match self.bounding_drop(time, side) {
            Some(drop) => drawing.over(scores, |&z| shifted(drop, z, side)),
            None if time <= 0.0 || side == Side::Upper => drawing.over(scores, |_| 1.0),
            None => {
                // The n-th root of a uniform variate follows Beta(n, 1).
                let unfailed = self.unfailed(time);
                drawing.over(scores, |&z| normal_cdf(z).powf(1.0 / unfailed))
            }
        }
    }

    fn reservation(&self, _: Query) -> Option<Reservation> {
        self.conditional_from.map(Reservation::LateEntry)
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        (self.end / 2.0).max(f64::MIN_POSITIVE)
    }

    fn units(&self) -> Option<f64> {
        Some(self.units)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::life::kaplan_meier::drops::product_limit;
    use std::f64::consts::LN_2;

    fn through(rows: &[Observation]) -> Staircase {
        Staircase::new(rows, product_limit(rows), Seed(1))
    }

    /// Of ten units, six leave at 1, two fail at 2, and two are working at 3.
    fn censored() -> Staircase {
        through(&[
            Observation::survivor(1.0).times(6.0),
            Observation::failure(2.0).times(2.0),
            Observation::survivor(3.0).times(2.0),
        ])
    }

    /// The level whose z is 1.
    fn one_error() -> Level {
        Level(normal_cdf(1.0))
    }

    #[test]
    fn bounds_after_a_failure_are_log_log() {
        // R = ½ and s² = 2/(4·2) = ¼, so −ln R = ln 2 moves by a factor of exp(½/ln 2).
        let factor = (0.5 / LN_2).exp();
        let found = censored().answer(Query::Reliability(2.0), one_error());

        assert_eq!(found.estimate, 0.5);
        assert_close(found.lower, (-LN_2 * factor).exp(), 1e-12);
        assert_close(found.upper, (-LN_2 / factor).exp(), 1e-12);
    }

    #[test]
    fn bounds_before_a_failure_are_binomial_in_the_units_still_watched() {
        for (time, units) in [(1.0, 10.0), (1.5, 4.0)] {
            let found = censored().answer(Query::Reliability(time), Level(0.9));

            assert_eq!((found.estimate, found.upper), (1.0, 1.0));
            assert_close(found.lower, 0.1f64.powf(1.0 / units), 1e-11);
        }
    }

    #[test]
    fn the_lower_life_is_where_the_lower_curve_falls_to_the_reliability() {
        // That curve is 0.79 up to 1, then 0.56 up to 2, then 0.17 up to the end.
        for (reliability, life) in [(0.9, 0.0), (0.7, 1.0), (0.5, 2.0), (0.1, 3.0)] {
            let found = censored().bound(Query::Life(reliability), Side::Lower, Level(0.9));
            assert_eq!(found, life, "at {reliability}");
        }
    }

    #[test]
    fn nothing_is_known_beyond_the_last_survivor() {
        let model = censored();
        assert_eq!(model.estimate(Query::Life(0.5)), 2.0);

        for query in [Query::Reliability(3.1), Query::Life(0.4), Query::MeanLife] {
            let found = model.answer(query, Level(0.9));
            assert!(found.estimate.is_nan() && found.upper.is_nan());
        }
    }

    #[test]
    fn a_complete_sample_gives_its_own_mean() {
        // The mean of 1, 2 and 6 is 3, with the variance (4 + 1 + 9)/3².
        let model = through(&[1.0, 2.0, 6.0].map(Observation::failure));
        let found = model.answer(Query::MeanLife, one_error());

        assert_close(found.estimate, 3.0, 1e-15);
        assert_close(found.upper, 3.0 * (14f64.sqrt() / 9.0).exp(), 1e-12);
        assert_eq!(model.estimate(Query::Reliability(100.0)), 0.0);
    }

    #[test]
    fn between_inspections_the_bounds_allow_for_either_end() {
        let rows = [Observation::between(1.0, 2.0), Observation::survivor(3.0)];
        let drop = Drop {
            from: 1.0,
            time: 2.0,
            failures: 1.0,
            at_risk: f64::NAN,
            before: 1.0,
            after: 0.5,
            variance: 0.5,
        };
        let model = Staircase::new(&rows, vec![drop], Seed(1));
        let at = |time: f64| model.answer(Query::Reliability(time), Level(0.9));

        assert!(at(1.5).estimate.is_nan());
        assert_eq!(at(1.5).lower, at(2.0).lower);
        assert_eq!(at(1.5).upper, at(1.0).upper);
    }

    #[test]
    fn percentiles_of_the_draws_are_the_bounds() {
        let model = censored();
        let level = Level(0.9);
        for time in [1.5, 2.5] {
            for side in [Side::Lower, Side::Upper] {
                let drawing = Drawing {
                    time,
                    count: Drawing::MOST,
                    side,
                    level,
                };
                let drawn = level.percentile(side, model.drawn(drawing).unwrap());
                assert_near(drawn, model.reliability_bound(time, side, level), 0.015);
            }
        }
    }
}
