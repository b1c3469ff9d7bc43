//! A measured signal, and the way in which it moves.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Reading {
    pub time: f64,
    pub value: f64,
}

/// Those after time 0, among readings in ascending order of time.
pub fn after_zero(readings: &[Reading]) -> &[Reading] {
    &readings[readings.partition_point(|reading| reading.time <= 0.0)..]
}

/// The way in which a signal moves towards failure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    Increasing,
    Decreasing,
}

impl Direction {
    pub fn sign(self) -> f64 {
        match self {
            Self::Increasing => 1.0,
            Self::Decreasing => -1.0,
        }
    }

    /// The way from most of `starts` to the threshold; `None` on a tie.
    pub fn towards(threshold: f64, starts: impl IntoIterator<Item = f64>) -> Option<Self> {
        let mut below = 0_usize;
        let mut above = 0_usize;
        for start in starts {
            below += usize::from(start < threshold);
            above += usize::from(start > threshold);
        }

        match below.cmp(&above) {
            Ordering::Greater => Some(Self::Increasing),
            Ordering::Less => Some(Self::Decreasing),
            Ordering::Equal => None,
        }
    }

    pub fn has_reached(self, value: f64, threshold: f64) -> bool {
        self.sign() * (value - threshold) >= 0.0
    }
}

/// The level at which a unit has failed, and the way to it.
#[derive(Debug, Clone, Copy)]
pub struct Limit {
    pub threshold: f64,
    pub direction: Direction,
}

impl Limit {
    /// How far a value is short of it.
    pub fn margin(self, value: f64) -> f64 {
        self.direction.sign() * (self.threshold - value)
    }

    pub fn is_reached_by(self, reading: &Reading) -> bool {
        self.direction.has_reached(reading.value, self.threshold)
    }
}

#[cfg(test)]
impl Reading {
    /// From pairs of a time and a value.
    pub fn series(pairs: impl IntoIterator<Item = (f64, f64)>) -> Vec<Self> {
        let reading = |(time, value)| Self { time, value };
        pairs.into_iter().map(reading).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn most_starts_decide_the_direction_and_one_on_the_threshold_has_no_say() {
        let towards = |starts: &[f64]| Direction::towards(5.0, starts.iter().copied());

        assert_eq!(towards(&[1.0, 2.0, 9.0]), Some(Direction::Increasing));
        assert_eq!(towards(&[5.0, 5.0, 9.0]), Some(Direction::Decreasing));
        assert_eq!(towards(&[1.0, f64::NAN, 9.0]), None);
        assert_eq!(towards(&[]), None);
    }

    #[test]
    fn a_value_on_the_threshold_has_reached_it_and_nan_has_not() {
        for (direction, short) in [(Direction::Increasing, 4.0), (Direction::Decreasing, 6.0)] {
            assert!(direction.has_reached(5.0, 5.0));
            assert!(!direction.has_reached(short, 5.0));
            assert!(!direction.has_reached(f64::NAN, 5.0));
        }
    }
}
