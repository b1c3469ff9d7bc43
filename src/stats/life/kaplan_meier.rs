//! The product-limit estimate of R(t), with Greenwood's variance and log-log bounds.

use super::lifetimes::{Observation, Tally};
use super::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::beta_quantile;
use std::sync::OnceLock;

/// A drop of the curve. It happens at `time`, or for inspection data somewhere after `from` and by `time`.
#[derive(Debug, Clone, Copy)]
pub struct Drop {
    pub from: f64,
    pub time: f64,
    pub failures: f64,
    pub before: f64,
    pub after: f64,
    /// The variance of ln `after`.
    pub variance: f64,
}

impl Drop {
    pub fn middle(&self) -> f64 {
        (self.before + self.after) / 2.0
    }
}

/// The drops for exact and right-censored rows in canonical order.
pub fn product_limit(rows: &[Observation]) -> Vec<Drop> {
    let mut entries: Vec<(f64, f64)> = rows
        .iter()
        .filter(|r| r.entry > 0.0)
        .map(|r| (r.entry, r.count))
        .collect();
    entries.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let mut entries = entries.into_iter().peekable();
    let mut at_risk: f64 = rows
        .iter()
        .filter(|row| row.entry == 0.0)
        .map(|row| row.count)
        .sum();
    let (mut survival, mut variance, mut drops) = (1.0, 0.0, Vec::new());
    for tied in rows.chunk_by(|a, b| a.lower == b.lower) {
        let time = tied[0].lower;
        while let Some((_, count)) = entries.next_if(|entry| entry.0 < time) {
            at_risk += count;
        }
        let Tally {
            failures,
            survivors,
        } = Tally::of(tied);
        if failures > 0.0 {
            let left = (at_risk - failures).max(0.0);
            variance += failures / (at_risk * left);
            let after = survival * left / at_risk.max(failures);
            drops.push(Drop {
                from: time,
                time,
                failures,
                before: survival,
                after,
                variance,
            });
            survival = after;
        }
        at_risk -= failures + survivors;
    }
    drops
}

/// A life model that is a staircase through the data.
pub struct Staircase {
    pub drops: Vec<Drop>,
    /// The last time at which any unit was seen.
    pub end: f64,
    /// (time, units) for the survivors that left before the first failure, in ascending order.
    early: Vec<(f64, f64)>,
    watched_from_new: f64,
    units: f64,
    seed: Seed,
    scores: OnceLock<Vec<f64>>,
}

impl Staircase {
    pub fn new(rows: &[Observation], drops: Vec<Drop>, seed: Seed) -> Self {
        let first = drops.first().map_or(f64::INFINITY, |drop| drop.time);
        let from_new = || rows.iter().filter(|row| row.entry == 0.0);
        Self {
            end: rows.iter().map(Observation::last_seen).fold(0.0, f64::max),
            early: from_new()
                .filter(|row| row.lower < first)
                .map(|row| (row.lower, row.count))
                .collect(),
            watched_from_new: Tally::of(from_new()).units(),
            units: Tally::of(rows).units(),
            drops,
            seed,
            scores: OnceLock::new(),
        }
    }

    /// The last drop that is complete at `time`.
    fn drop_by(&self, time: f64) -> Option<&Drop> {
        self.drops[..self.drops.partition_point(|drop| drop.time <= time)].last()
    }

    fn is_known_at(&self, time: f64) -> bool {
        time <= self.end || self.drops.last().is_some_and(|drop| drop.after == 0.0)
    }

    /// Whether `time` lies strictly within an inspection interval that holds failures.
    fn open_drop(&self, time: f64) -> Option<&Drop> {
        self.drops
            .get(self.drops.partition_point(|drop| drop.time <= time))
            .filter(|drop| drop.from < time)
    }

    /// The drop whose level bounds R(time) on one side. Within an open drop that is its end or its beginning.
    fn drop_for(&self, time: f64, side: Side) -> Option<&Drop> {
        side.pick(self.open_drop(time), None)
            .or_else(|| self.drop_by(time))
    }

    /// Units known to have outlived `time`, before the first failure.
    fn unfailed(&self, time: f64) -> f64 {
        self.watched_from_new
            - self
                .early
                .iter()
                .take_while(|row| row.0 < time)
                .map(|row| row.1)
                .sum::<f64>()
    }

    fn reliability_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        match self.drop_for(time, side) {
            _ if !self.is_known_at(time) => f64::NAN,
            _ if time <= 0.0 => 1.0,
            Some(drop) => shifted(drop, side.sign() * level.z(), side),
            // Greenwood's variance is zero before the first failure; the binomial bound is honest there.
            None => side.pick(
                beta_quantile(1.0 - level.0, self.unfailed(time).max(0.0), 1.0),
                1.0,
            ),
        }
    }

    fn life_bound(&self, reliability: f64, side: Side, level: Level) -> f64 {
        let first = self.drops.first().map_or(self.end, |drop| drop.from);
        if side == Side::Lower {
            let ends = self
                .early
                .iter()
                .map(|row| row.0)
                .filter(|&time| time < first)
                .chain([first]);
            let shown = ends.take_while(|&time| {
                self.reliability_bound(time * (1.0 - 1e-12), side, level) > reliability
            });
            match shown.last() {
                Some(time) if time == first => {}
                other => return other.unwrap_or(0.0),
            }
        }
        let z = side.sign() * level.z();
        let reached = self
            .drops
            .iter()
            .find(|drop| shifted(drop, z, side) <= reliability);
        reached.map_or(side.pick(self.end, f64::NAN), |drop| {
            side.pick(drop.from, drop.time)
        })
    }

    /// The area under the curve with its standard error, where the curve comes down to zero at known times.
    fn mean(&self) -> (f64, f64) {
        if self.drops.last().is_none_or(|drop| drop.after > 0.0)
            || self.drops.iter().any(|d| d.from < d.time)
        {
            return (f64::NAN, f64::NAN);
        }
        let (mut area, mut variance) = (0.0, 0.0);
        for i in (0..self.drops.len() - 1)
            .rev()
            .filter(|&i| self.drops[i].after > 0.0)
        {
            let drop = self.drops[i];
            area += drop.after * (self.drops[i + 1].time - drop.time);
            variance += area
                * area
                * (drop.variance - i.checked_sub(1).map_or(0.0, |j| self.drops[j].variance));
        }
        (
            area + self.drops[0].time,
            if variance > 0.0 {
                variance.sqrt()
            } else {
                f64::NAN
            },
        )
    }
}

/// R after a drop, moved by `z` standard errors on the log-log scale.
fn shifted(drop: &Drop, z: f64, side: Side) -> f64 {
    if drop.after == 0.0 {
        return side.pick(0.0, f64::NAN);
    }
    drop.after
        .powf((z * drop.variance.sqrt() / drop.after.ln()).exp())
}

impl LifeModel for Staircase {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(time)
                if !self.is_known_at(time) || self.open_drop(time).is_some() =>
            {
                f64::NAN
            }
            Query::Reliability(time) => self.drop_by(time).map_or(1.0, |drop| drop.after),
            Query::Life(reliability) => {
                let reached = self
                    .drops
                    .iter()
                    .find(|drop| drop.after <= reliability + 1e-12);
                reached.map_or(f64::NAN, |drop| drop.time)
            }
            Query::MeanLife => self.mean().0,
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        match query {
            Query::Reliability(time) => self.reliability_bound(time, side, level),
            Query::Life(reliability) => self.life_bound(reliability, side, level),
            Query::MeanLife => {
                let (mean, error) = self.mean();
                mean * (side.sign() * level.z() * error / mean).exp()
            }
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let Drawing { time, side, .. } = drawing;
        let scores = self
            .scores
            .get_or_init(|| self.seed.draws(Drawing::MOST, |stream| stream.normal()));
        let (drop, unfailed) = (self.drop_for(time, side), self.unfailed(time).max(0.0));
        drawing.over(scores, |&z| match drop {
            _ if !self.is_known_at(time) => f64::NAN,
            Some(drop) => shifted(drop, z, side),
            None if time <= 0.0 => 1.0,
            None => side.pick(
                crate::stats::numeric::special::normal_cdf(z).powf(1.0 / unfailed),
                1.0,
            ),
        })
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
