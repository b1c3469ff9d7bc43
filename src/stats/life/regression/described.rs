//! A distribution's parameters under their public names, for one that is no plain member.

use crate::stats::numeric::special::logistic;

pub struct Described {
    pub name: String,
    /// Its value on a scale on which its error is roughly normal.
    pub place: f64,
    /// From that scale to its own, but for the `unit`; it rises.
    back: fn(f64) -> f64,
    unit: f64,
}

impl Described {
    pub fn plain(name: &str, value: f64) -> Self {
        Self {
            name: name.to_owned(),
            place: value,
            back: |value| value,
            unit: 1.0,
        }
    }

    pub fn by_log(name: &str, logarithm: f64) -> Self {
        Self {
            back: f64::exp,
            ..Self::plain(name, logarithm)
        }
    }

    /// As a share of some `whole`.
    pub fn by_odds(name: &str, log_odds: f64, whole: f64) -> Self {
        Self {
            back: logistic,
            unit: whole,
            ..Self::plain(name, log_odds)
        }
    }

    pub fn value_at(&self, place: f64) -> f64 {
        self.unit * (self.back)(place)
    }

    pub fn value(&self) -> f64 {
        self.value_at(self.place)
    }
}
