//! A distribution's parameters under their public names, for one that is no plain member.

use crate::stats::numeric::special::logistic;

pub struct Described {
    pub name: String,
    /// Its value on a scale on which its error is roughly normal.
    pub place: f64,
    /// From that scale to its own; it rises.
    pub value_at: fn(f64) -> f64,
}

impl Described {
    pub fn plain(name: &str, value: f64) -> Self {
        Self {
            name: name.to_owned(),
            place: value,
            value_at: |value| value,
        }
    }

    pub fn by_log(name: &str, logarithm: f64) -> Self {
        Self {
            value_at: f64::exp,
            ..Self::plain(name, logarithm)
        }
    }

    pub fn by_odds(name: &str, log_odds: f64) -> Self {
        Self {
            value_at: logistic,
            ..Self::plain(name, log_odds)
        }
    }

    pub fn value(&self) -> f64 {
        (self.value_at)(self.place)
    }
}
