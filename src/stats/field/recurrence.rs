//! Repeated repairs of the units of a fleet.

use crate::stats::inference::estimate::{Estimate, Level, Parameter};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::numeric::roots::rising_root;
use nalgebra::{Matrix2, Vector2};

/// One unit, watched from age 0 to `end`.
#[derive(Debug, Clone, Default)]
pub struct History {
    /// (age, number of repairs)
    pub repairs: Vec<(f64, f64)>,
    pub end: f64,
}

/// Nelson's mean cumulative function just after a repair, with Lawless and Nadeau's variance.
#[derive(Debug, Clone, Copy, Default)]
pub struct MeanCount {
    pub time: f64,
    pub count: f64,
    pub variance: f64,
}

impl MeanCount {
    /// Bounds on the log scale, which keeps them positive. One unit, or none repaired, shows no variance.
    pub fn estimate(&self, level: Level) -> Estimate {
        let error = if self.variance > 1e-13 * self.count * self.count {
            self.variance.sqrt()
        } else {
            f64::NAN
        };
        Estimate {
            estimate: self.count,
            ..Estimate::around(0.0, level.z() * error / self.count).map(|x| self.count * x.exp())
        }
    }
}

pub fn mean_counts(units: &[History]) -> Vec<MeanCount> {
    // An end is an event of no repairs, and sorts after the repairs at its time.
    let events = units.iter().enumerate().flat_map(|(unit, history)| {
        history
            .repairs
            .iter()
            .copied()
            .chain([(history.end, 0.0)])
            .map(move |(time, count)| (time, count, unit))
    });
    let mut events: Vec<(f64, f64, usize)> = events.collect();
    events.sort_unstable_by(|a, b| {
        a.0.total_cmp(&b.0)
            .then(b.1.total_cmp(&a.1))
            .then(a.2.cmp(&b.2))
    });
    // Each unit's residual is its own sum less a sum common to all at risk, so running totals give the variance.
    let mut own = vec![0.0; units.len()];
    let (mut at_risk, mut common, mut sum, mut squares, mut retired) =
        (units.len() as f64, 0.0, 0.0, 0.0, 0.0);
    let (mut count, mut steps) = (0.0, Vec::new());
    for tied in events.chunk_by(|a, b| a.0 == b.0) {
        let (repairs, ends) = tied.split_at(tied.partition_point(|event| event.1 > 0.0));
        for &(_, repairs, unit) in repairs {
            let share = repairs / at_risk;
            squares += share * (2.0 * own[unit] + share);
            own[unit] += share;
            (sum, count, common) = (sum + share, count + share, common + share / at_risk);
        }
        if !repairs.is_empty() {
            let variance = retired + squares - 2.0 * common * sum + at_risk * common * common;
            steps.push(MeanCount {
                time: tied[0].0,
                count,
                variance,
            });
        }
        for &(_, _, unit) in ends {
            retired += (own[unit] - common) * (own[unit] - common);
            (sum, squares, at_risk) = (
                sum - own[unit],
                squares - own[unit] * own[unit],
                at_risk - 1.0,
            );
        }
    }
    steps
}

/// The Poisson process whose mean count is (t/scale)^shape.
pub struct PowerLaw {
    pub shape: f64,
    pub scale: f64,
    /// Of ln shape and ln scale.
    errors: Vector2<f64>,
}

impl PowerLaw {
    /// `None` without a finite maximum: no repair, one at age 0, or all at the very end.
    pub fn fit(units: &[History]) -> Option<Self> {
        let longest = units.iter().map(|unit| unit.end).fold(0.0, f64::max);
        let repairs = || units.iter().flat_map(|unit| &unit.repairs);
        let total: f64 = repairs().map(|repair| repair.1).sum();
        let mean_log = repairs()
            .map(|(time, count)| count * (time / longest).ln())
            .sum::<f64>()
            / total;
        let ends: Vec<f64> = units
            .iter()
            .filter(|unit| unit.end > 0.0)
            .map(|unit| (unit.end / longest).ln())
            .collect();
        let moment = |shape: f64, shift: f64, power: i32| -> f64 {
            ends.iter()
                .map(|x| (shape * (x - shift)).exp() * (x - shift).powi(power))
                .sum()
        };
        let score =
            |shape: f64| 1.0 / shape + mean_log - moment(shape, 0.0, 1) / moment(shape, 0.0, 0);
        let shape = Some(rising_root(|x| -score(x.exp()), 0.0, 0.5, 12.0).exp())
            .filter(|shape| shape.is_normal())?;
        let ln_scale = (moment(shape, 0.0, 0) / total).ln() / shape;
        let [by_shape, mixed] = [
            total + shape * shape * moment(shape, ln_scale, 2),
            -shape * shape * moment(shape, ln_scale, 1),
        ];
        let covariance =
            Matrix2::new(by_shape, mixed, mixed, shape * shape * total).try_inverse()?;
        Some(Self {
            shape,
            scale: longest * ln_scale.exp(),
            errors: covariance.diagonal().map(f64::sqrt),
        })
    }

    pub fn parameters(&self, level: Level) -> Vec<Parameter> {
        let parameter = |name, value: f64, error: f64| {
            Parameter::new(
                name,
                Estimate::around(0.0, level.z() * error).map(|x| value * x.exp()),
                value * error,
            )
        };
        vec![
            parameter("shape", self.shape, self.errors.x),
            parameter("scale", self.scale, self.errors.y),
        ]
    }

    pub fn mean_count(&self, time: f64) -> f64 {
        (time / self.scale).powf(self.shape)
    }
}

/// Laplace's test of a constant repair rate; the statistic is positive where repairs come ever faster.
pub fn trend(units: &[History]) -> Tested {
    let (mut count, mut excess, mut variance) = (0.0, 0.0, 0.0);
    for unit in units {
        for (time, repairs) in &unit.repairs {
            count += repairs;
            excess += repairs * (time - unit.end / 2.0);
            variance += repairs * unit.end * unit.end / 12.0;
        }
    }
    if count < 4.0 || variance == 0.0 {
        Err(Untestable::FewRepairs)
    } else {
        Ok(Test::normal(TestKind::Laplace, excess / variance.sqrt()))
    }
}
