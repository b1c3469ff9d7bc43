//! The change of variables between the study's scale and the solver's.

use super::design::StressLevel;
use super::location::Location;
use super::slots::Vector;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::summary::mean_and_variance;
use crate::stats::stress::{Condition, Duty};

#[derive(Debug, Clone, Copy)]
pub struct Axis {
    pub centre: f64,
    pub scale: f64,
}

impl Axis {
    pub fn of(values: &[f64], family: Family) -> Self {
        let (centre, variance) = mean_and_variance(values);
        let scale = if variance.sqrt() > 1e-14 * centre.abs() {
            variance.sqrt()
        } else if family.is_logarithmic() || centre == 0.0 {
            1.0
        } else {
            centre.abs()
        };

        Self { centre, scale }
    }
}

/// Raw 1/kelvin varies in its fourth digit, which makes an unscaled solver stop early and report
/// success.
#[derive(Debug, Clone)]
pub struct Frame {
    pub family: Family,
    pub centre: f64,
    pub scale: f64,
    pub regressors: Vec<Axis>,
}

impl Frame {
    pub fn new(family: Family, levels: &[StressLevel]) -> Self {
        let mut ys = Vec::new();
        for level in levels {
            let y = |row| representative(family, row) - level.condition.offset;
            ys.extend(level.rows.iter().map(y));
        }
        let Axis { centre, scale } = Axis::of(&ys, family);

        let conditions = || levels.iter().map(|level| &level.condition);
        let stresses = conditions().next().map_or(0, |c| c.regressors.len());
        let regressor = |stress: usize| {
            let values: Vec<f64> = conditions().map(|c| c.regressors[stress]).collect();
            Axis::of(&values, family)
        };

        Self {
            family,
            centre,
            scale,
            regressors: (0..stresses).map(regressor).collect(),
        }
    }

    /// The scaled regressors of a condition, in the slots of their coefficients.
    pub fn x(&self, condition: &Condition) -> Vector {
        self.scaled(&condition.regressors)
    }

    fn scaled(&self, regressors: &[f64]) -> Vector {
        let mut x = Vector::zeros();
        x[1] = 1.0;

        let regressors = regressors.iter().zip(&self.regressors);
        for (stress, (value, axis)) in regressors.enumerate() {
            x[stress + 2] = (value - axis.centre) / axis.scale;
        }
        x
    }

    /// `offset` is that of the condition or the duty.
    pub fn y(&self, time: f64, offset: f64) -> f64 {
        (self.family.transform(time) - offset - self.centre) / self.scale
    }

    /// ln t, or t, at a scaled y.
    pub fn unscaled(&self, y: f64, offset: f64) -> f64 {
        y * self.scale + self.centre + offset
    }

    /// The inverse of [`Self::y`].
    pub fn time(&self, y: f64, offset: f64) -> f64 {
        self.family.time(self.unscaled(y, offset))
    }

    /// dy/dt at a time.
    pub fn y_slope(&self, time: f64) -> f64 {
        self.family.transform_slope(time) / self.scale
    }

    pub fn location(&self, duty: &Duty) -> Location {
        if let Some(regressors) = duty.steady() {
            return Location::Linear(self.scaled(regressors));
        }

        let phases = duty
            .active()
            .map(|phase| (phase.weight, self.scaled(&phase.regressors)));
        Location::Mixed {
            phases: phases.collect(),
            scale: self.scale,
        }
    }
}

/// A single y that stands for a row when scales are chosen.
fn representative(family: Family, row: &Observation) -> f64 {
    if row.is_inspected() {
        family.transform((row.lower + row.upper) / 2.0)
    } else {
        family.transform(row.lower)
    }
}

/// σ in slot 0 and the coefficients a after it, on the solver's scale.
#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub slots: Vector,
}

impl Point {
    /// θ is (1/σ, a/σ).
    pub fn from_theta(theta: &Vector) -> Self {
        let mut slots = theta / theta[0];
        slots[0] = 1.0 / theta[0];
        Self { slots }
    }

    /// The same formula leads back.
    pub fn theta(&self) -> Vector {
        Self::from_theta(&self.slots).slots
    }

    pub fn sigma(&self) -> f64 {
        self.slots[0]
    }

    pub fn location(&self, x: &Vector) -> f64 {
        self.slots.dot(x)
    }

    pub fn distribution(&self, frame: &Frame, duty: &Duty) -> Distribution {
        Distribution {
            family: frame.family,
            mu: frame.unscaled(frame.location(duty).at(&self.slots), duty.offset),
            sigma: self.sigma() * frame.scale,
        }
    }

    /// The coefficients of the stresses, on the study's scale.
    pub fn slopes(&self, frame: &Frame) -> Vec<f64> {
        let scaled = self.slots.iter().skip(2).zip(&frame.regressors);
        scaled
            .map(|(slope, axis)| slope * frame.scale / axis.scale)
            .collect()
    }
}
