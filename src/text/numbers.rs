//! Numbers as arguments of sentences. Each function names a way of writing one.

use super::digits::{Digits, Measure, Rounding};
use super::message::{Argument, Text};
use crate::stats::inference::estimate::{Estimate, Side};
use crate::stats::life::model::Query;
use std::fmt;

/// To so many significant digits.
pub fn number(value: f64, digits: i32) -> Text {
    Text::number(Digits::Significant(value, digits, Rounding::Nearest))
}

/// A value that the study itself stated: all its digits, and no more.
pub fn stated(value: f64) -> Text {
    Text::number(Digits::AtMost(value, 10))
}

/// Four digits at most.
pub fn short(value: f64) -> Text {
    Text::number(Digits::AtMost(value, 4))
}

/// In powers of ten, whatever its size.
pub fn scientific(value: f64) -> Text {
    Text::number(Digits::Scientific(value))
}

/// A stated share, such as a confidence or a target.
pub fn percent(share: f64) -> Text {
    Text::number(Digits::StatedShare(share))
}

/// An estimated share.
pub fn share(value: f64) -> Text {
    Measure::Share.show(value, Rounding::Nearest)
}

/// A number of things, by which an entry can choose between singular and plural.
#[derive(Debug, Clone, Copy)]
pub struct Count(f64);

pub fn count(things: impl Into<Count>) -> Count {
    things.into()
}

impl Count {
    pub fn value(self) -> f64 {
        self.0
    }
}

impl From<f64> for Count {
    fn from(things: f64) -> Self {
        Self(things)
    }
}

impl From<usize> for Count {
    fn from(things: usize) -> Self {
        Self(things as f64)
    }
}

impl From<u64> for Count {
    fn from(things: u64) -> Self {
        Self(things as f64)
    }
}

impl From<Count> for Text {
    fn from(count: Count) -> Self {
        Self::number(Digits::Whole(count.0))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Digits::Whole(self.0).fmt(out)
    }
}

impl Argument<Count> for Count {
    fn argument(self) -> Count {
        self
    }
}

impl Argument<Text> for Count {
    fn argument(self) -> Text {
        self.into()
    }
}

impl Measure {
    /// Of the answer to a question.
    pub fn of(query: Query) -> Self {
        match query {
            Query::Reliability(_) => Self::Share,
            Query::Life(_) | Query::MeanLife => Self::Time,
            Query::Hazard(_) => Self::Rate,
        }
    }

    /// A value without its time unit.
    pub fn show(self, value: f64, rounding: Rounding) -> Text {
        Text::number(self.digits(value, rounding, 0))
    }

    /// The lower bound, the estimate and the upper bound, with enough digits to tell them apart.
    pub fn show_all(self, value: Estimate) -> [Text; 3] {
        self.all_digits(value).map(Text::number)
    }

    /// The same, with bounds that read as on their own side of a `target`.
    pub(super) fn show_all_against(self, value: Estimate, target: f64) -> [Text; 3] {
        let [lower, estimate, upper] = self.all_digits(value);
        [lower.apart_from(target), estimate, upper.apart_from(target)].map(Text::number)
    }
}

impl Rounding {
    /// The way in which a bound is rounded.
    pub fn outwards(side: Side) -> Self {
        side.pick(Self::Down, Self::Up)
    }

    /// `value` to so many significant digits.
    pub fn show(self, value: f64, digits: i32) -> Text {
        Text::number(Digits::Significant(value, digits, self))
    }
}
