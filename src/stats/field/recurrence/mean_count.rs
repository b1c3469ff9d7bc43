//! Nelson's mean cumulative function, with Lawless and Nadeau's variance.
//!
//! Where d repairs fall on n units at risk, the mean count grows by d/n. A unit with dᵢ of them
//! adds (dᵢ − d/n)/n to its residual, and the variance is the sum of the squared residuals.

use super::history::History;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::numeric::special::gamma_quantile;

/// The mean count just after a repair.
#[derive(Debug, Clone, Copy, Default)]
pub struct MeanCount {
    pub time: f64,
    pub count: f64,
    pub variance: f64,
    /// The variance if all units were alike and their repairs came at random.
    poisson_variance: f64,
    /// The units that have been watched so far.
    units: f64,
    /// The most that one repair has added to the count, or would add now.
    largest_step: f64,
}

impl MeanCount {
    /// The last of `steps` by `time`, or a count of 0 before the first.
    pub fn reached(steps: &[Self], time: f64) -> Self {
        let so_far = &steps[..steps.partition_point(|step| step.time <= time)];
        so_far.last().copied().unwrap_or_default()
    }

    /// The same count at a later time, when these units were being watched.
    #[must_use]
    pub fn watched_by(self, at_risk: f64) -> Self {
        Self {
            largest_step: self.largest_step.max(1.0 / at_risk.max(1.0)),
            ..self
        }
    }

    /// Those of a Poisson count with the same relative variance, and for the upper bound with one
    /// repair more (Fay and Feuer 1997). The variance is the larger of Poisson's and that between
    /// the units, which is enlarged as Student's t asks.
    pub fn bounds(&self, level: Level) -> Estimate {
        let repairs = self.count.powi(2) / self.poisson_variance;
        let dispersion =
            Dispersion::between(self.units, repairs, self.variance / self.poisson_variance);
        let inflation = dispersion.stretch(level).powi(2);
        let variance = inflation * self.poisson_variance;

        let quantile = |share: f64, mean: f64, variance: f64| {
            gamma_quantile(share, mean * mean / variance) * variance / mean
        };
        let one_more = self.largest_step.max(variance / self.count);
        Estimate {
            estimate: self.count,
            lower: if self.count > 0.0 {
                quantile(1.0 - level.0, self.count, variance)
            } else {
                0.0
            },
            upper: quantile(level.0, self.count + one_more, variance + one_more.powi(2)),
        }
    }

    /// Large-sample bounds on the log scale, which keeps them positive.
    pub fn normal_bounds(&self, level: Level) -> Estimate {
        // One unit, or several alike, leave nothing of the variance but rounding.
        let shows_variance = self.variance > 1e-13 * self.count * self.count;
        if !shows_variance {
            return Estimate::bare(self.count);
        }

        let margin = level.z() * self.variance.sqrt() / self.count;
        Estimate::with(self.count, |side| self.count * (side.sign() * margin).exp())
    }
}

pub fn mean_counts(units: &[History]) -> Vec<MeanCount> {
    let mut fleet = Fleet::new(units.len());
    let mut steps = Vec::new();

    for tied in events(units).chunk_by(|a, b| (a.time, a.kind) == (b.time, b.kind)) {
        for event in tied {
            match event.kind {
                Kind::Birth | Kind::Start => fleet.enlist(event.unit),
                Kind::Repair => fleet.repair(event.unit, event.repairs),
                Kind::End => fleet.retire(event.unit),
            }
        }

        if tied[0].kind == Kind::Repair {
            steps.push(MeanCount {
                time: tied[0].time,
                count: fleet.mean_count,
                variance: fleet.variance(),
                poisson_variance: fleet.common,
                units: fleet.enlisted,
                largest_step: fleet.largest_step,
            });
        }
    }

    steps
}

/// In the order in which events at one time take effect.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// A start at age 0, which counts for repairs at that age too.
    Birth,
    Repair,
    End,
    Start,
}

struct Event {
    time: f64,
    kind: Kind,
    repairs: f64,
    unit: usize,
}

/// In order of time.
fn events(units: &[History]) -> Vec<Event> {
    let mut events = Vec::new();
    for (unit, history) in units.iter().enumerate() {
        let mut add = |time, kind, repairs| {
            events.push(Event {
                time,
                kind,
                repairs,
                unit,
            });
        };

        for &(time, repairs) in &history.repairs {
            add(time, Kind::Repair, repairs);
        }
        for (index, window) in history.windows.iter().enumerate() {
            let is_birth = index == 0 && window.start == 0.0;
            if is_birth || window.start < window.end {
                add(
                    window.start,
                    if is_birth { Kind::Birth } else { Kind::Start },
                    0.0,
                );
                add(window.end, Kind::End, 0.0);
            }
        }
    }

    events.sort_unstable_by(|a, b| {
        let by_time = a.time.total_cmp(&b.time);
        by_time
            .then(a.kind.cmp(&b.kind))
            .then(b.repairs.total_cmp(&a.repairs))
            .then(a.unit.cmp(&b.unit))
    });

    events
}

/// Each unit's residual is its own sum less a sum that is common to all at risk, so running totals
/// give the variance without a pass over the units at every repair.
#[derive(Default)]
struct Fleet {
    at_risk: f64,
    /// Whether each unit has been watched yet, and how many have.
    is_enlisted: Vec<bool>,
    enlisted: f64,
    largest_step: f64,
    mean_count: f64,
    /// For a unit at risk, its residual plus `common`. For any other, its residual.
    own: Vec<f64>,
    /// Σ d/n².
    common: f64,
    /// The sum of `own` over the units at risk, and that of its squares.
    own_total: f64,
    own_squares: f64,
    /// The squared residuals of the units that are not being watched.
    retired_squares: f64,
}

impl Fleet {
    fn new(units: usize) -> Self {
        Self {
            own: vec![0.0; units],
            is_enlisted: vec![false; units],
            ..Self::default()
        }
    }

    fn enlist(&mut self, unit: usize) {
        let residual = self.own[unit];
        let own = residual + self.common;

        self.retired_squares -= residual * residual;
        self.own_total += own;
        self.own_squares += own * own;
        self.own[unit] = own;
        self.at_risk += 1.0;

        if !self.is_enlisted[unit] {
            self.is_enlisted[unit] = true;
            self.enlisted += 1.0;
        }
    }

    fn repair(&mut self, unit: usize, repairs: f64) {
        let share = repairs / self.at_risk;

        self.own_squares += share * (2.0 * self.own[unit] + share);
        self.own_total += share;
        self.own[unit] += share;
        self.common += share / self.at_risk;
        self.mean_count += share;
        self.largest_step = self.largest_step.max(1.0 / self.at_risk);
    }

    fn retire(&mut self, unit: usize) {
        let own = self.own[unit];
        let residual = own - self.common;

        self.retired_squares += residual * residual;
        self.own_total -= own;
        self.own_squares -= own * own;
        self.own[unit] = residual;
        self.at_risk -= 1.0;
    }

    fn variance(&self) -> f64 {
        self.retired_squares + self.own_squares - 2.0 * self.common * self.own_total
            + self.at_risk * self.common * self.common
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near, seeded_cases};
    use crate::stats::numeric::special::normal_cdf;
    use proptest::prelude::*;

    #[test]
    fn two_units_worked_by_hand() {
        // At 1 the residuals are ±¼. At 2 the second unit, still at risk, evens them out. At 3
        // the first is alone, and so has no residual.
        let steps = mean_counts(&[History::of(&[1.0, 3.0], 4.0), History::of(&[2.0], 2.0)]);
        let found: Vec<_> = steps
            .iter()
            .map(|s| (s.time, s.count, s.variance))
            .collect();
        assert_eq!(found, [(1.0, 0.5, 0.125), (2.0, 1.0, 0.0), (3.0, 2.0, 0.0)]);

        let first = steps[0].normal_bounds(Level(normal_cdf(1.0)));
        assert_close(first.upper, 0.5 * 0.5f64.sqrt().exp(), 1e-13);
        assert_close(first.lower, 0.5 / 0.5f64.sqrt().exp(), 1e-13);
    }

    #[test]
    fn units_alike_give_no_bounds_and_no_repairs_give_no_steps() {
        for step in mean_counts(&vec![History::of(&[1.0, 2.0, 3.0], 4.0); 7]) {
            let found = step.normal_bounds(Level(0.9));
            assert_close(found.estimate, step.time, 1e-14);
            assert!(found.lower.is_nan() && found.upper.is_nan());
        }

        assert!(mean_counts(&[History::of(&[], 4.0)]).is_empty());
        assert!(mean_counts(&[]).is_empty());
    }

    /// At whole ages, so that repairs, starts and ends tie.
    fn history() -> impl Strategy<Value = History> {
        let ages = |count| prop::collection::vec((0..9u8).prop_map(f64::from), count);

        (ages(0..6), ages(2..5)).prop_map(|(repairs, mut edges)| {
            edges.sort_by(f64::total_cmp);
            let windows: Vec<_> = edges
                .chunks_exact(2)
                .map(|pair| (pair[0], pair[1]))
                .collect();

            let mut history = History::within(&repairs, &windows);
            let watched = history.clone();
            history
                .repairs
                .retain(|&(age, _)| is_at_risk(&watched, age));
            history
        })
    }

    fn is_at_risk(unit: &History, age: f64) -> bool {
        unit.windows
            .iter()
            .any(|window| window.start < age && age <= window.end)
    }

    proptest! {
        #![proptest_config(seeded_cases(60))]

        #[test]
        fn running_totals_equal_the_definition(units in prop::collection::vec(history(), 1..8)) {
            let mut count = 0.0;
            let mut residuals = vec![0.0; units.len()];
            for step in mean_counts(&units) {
                let repairs_of = |unit: &History| {
                    unit.repairs.iter().filter(|&&(age, _)| age == step.time).count() as f64
                };
                let watched = units.iter().filter(|unit| is_at_risk(unit, step.time));
                let at_risk = watched.count() as f64;
                let mean = units.iter().map(repairs_of).sum::<f64>() / at_risk;

                count += mean;
                for (residual, unit) in residuals.iter_mut().zip(&units) {
                    if is_at_risk(unit, step.time) {
                        *residual += (repairs_of(unit) - mean) / at_risk;
                    }
                }

                assert_close(step.count, count, 1e-13);
                assert_near(step.variance, residuals.iter().map(|r| r * r).sum(), 1e-13);
            }
        }
    }
}
