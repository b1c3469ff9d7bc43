//! An estimate between its bounds, and the confidence at which they hold.

use crate::stats::numeric::special::normal_quantile;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// An estimate between its confidence bounds.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
pub struct Estimate {
    #[schemars(extend("x-role" = "estimate"))]
    pub estimate: f64,
    #[schemars(extend("x-role" = "lower"))]
    pub lower: f64,
    #[schemars(extend("x-role" = "upper"))]
    pub upper: f64,
}

impl Estimate {
    pub const NONE: Self = Self::bare(f64::NAN);

    /// A value without bounds.
    pub const fn bare(estimate: f64) -> Self {
        Self {
            estimate,
            lower: f64::NAN,
            upper: f64::NAN,
        }
    }

    pub fn with(estimate: f64, mut bound: impl FnMut(Side) -> f64) -> Self {
        Self {
            estimate,
            lower: bound(Side::Lower),
            upper: bound(Side::Upper),
        }
    }

    pub fn around(estimate: f64, margin: f64) -> Self {
        Self {
            estimate,
            lower: estimate - margin,
            upper: estimate + margin,
        }
    }

    /// The image under an increasing function.
    pub fn map(self, f: impl Fn(f64) -> f64) -> Self {
        Self {
            estimate: f(self.estimate),
            lower: f(self.lower),
            upper: f(self.upper),
        }
    }

    /// The image under a decreasing function.
    pub fn map_falling(self, f: impl Fn(f64) -> f64) -> Self {
        Self {
            estimate: f(self.estimate),
            lower: f(self.upper),
            upper: f(self.lower),
        }
    }

    pub fn scaled(self, factor: f64) -> Self {
        if factor < 0.0 {
            self.map_falling(|v| v * factor)
        } else {
            self.map(|v| v * factor)
        }
    }

    /// With bounds that take in those of `other`.
    pub fn holding(self, other: Self) -> Self {
        Self::with(self.estimate, |side| {
            side.outermost(self.side(side), other.side(side))
        })
    }

    pub fn side(self, side: Side) -> f64 {
        side.pick(self.lower, self.upper)
    }
}

/// A named parameter of a model.
#[derive(Debug, Clone)]
pub struct Parameter {
    pub name: String,
    pub value: Estimate,
    pub standard_error: f64,
}

impl Parameter {
    pub fn new(name: impl Into<String>, value: Estimate, standard_error: f64) -> Self {
        Self {
            name: name.into(),
            value,
            standard_error,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub fn pick<T>(self, lower: T, upper: T) -> T {
        match self {
            Self::Lower => lower,
            Self::Upper => upper,
        }
    }

    pub fn sign(self) -> f64 {
        self.pick(-1.0, 1.0)
    }

    pub fn opposite(self) -> Self {
        self.pick(Self::Upper, Self::Lower)
    }

    /// Whichever value lies further out on this side; NaN if either is.
    pub fn outermost(self, a: f64, b: f64) -> f64 {
        if a.is_nan() || b.is_nan() {
            f64::NAN
        } else {
            self.pick(a.min(b), a.max(b))
        }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Sides {
    #[default]
    Two,
    One,
}

impl Sides {
    pub fn level(self, confidence: f64) -> Level {
        match self {
            Self::Two => Level((1.0 + confidence) / 2.0),
            Self::One => Level(confidence),
        }
    }
}

/// The probability with which each single bound holds: 0.95 for a two-sided 90 % interval.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Level(pub f64);

impl Level {
    /// For asking where only the estimate is wanted: bounds at this level take no search.
    pub const NO_MARGIN: Self = Self(0.5);

    /// The percentile at which the bound on `side` lies.
    pub fn probability(self, side: Side) -> f64 {
        side.pick(1.0 - self.0, self.0)
    }

    pub fn z(self) -> f64 {
        normal_quantile(self.0)
    }

    /// Whether so many draws have a percentile at this level: the outermost of n holds with the
    /// probability n/(n + 1).
    pub fn is_resolved_by(self, draws: usize) -> bool {
        (draws + 1) as f64 * (1.0 - self.0) >= 1.0 - 1e-9
    }

    /// The bound on `side` as a percentile of `draws`; NaN if any draw is, or they are too few.
    pub fn percentile(self, side: Side, mut draws: Vec<f64>) -> f64 {
        if !self.is_resolved_by(draws.len()) || draws.iter().any(|draw| draw.is_nan()) {
            return f64::NAN;
        }

        // Rank (n + 1)p is the one whose expected coverage is p.
        let last = (draws.len() - 1) as f64;
        let position = ((last + 2.0) * self.probability(side) - 1.0).clamp(0.0, last);

        let (_, &mut below, above) =
            draws.select_nth_unstable_by(position as usize, f64::total_cmp);
        let next = above.iter().copied().fold(f64::INFINITY, f64::min);

        if below.is_finite() && next.is_finite() {
            below + position.fract() * (next - below)
        } else {
            below
        }
    }

    pub fn percentiles(self, estimate: f64, draws: Vec<f64>) -> Estimate {
        Estimate::with(estimate, |side| self.percentile(side, draws.clone()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_percentile_lies_at_rank_n_plus_one_times_p() {
        // Of nine draws, the quartiles lie at ranks 2.5 and 7.5.
        let draws = vec![90.0, 10.0, 80.0, 20.0, 70.0, 30.0, 60.0, 40.0, 50.0];
        let found = Level(0.75).percentiles(50.0, draws);

        assert_eq!([found.lower, found.upper], [25.0, 75.0]);
    }

    #[test]
    fn one_missing_draw_spoils_the_percentile() {
        let draws = vec![1.0, 2.0, f64::NAN];
        assert!(Level(0.75).percentile(Side::Lower, draws).is_nan());
    }

    #[test]
    fn a_negative_factor_swaps_the_bounds() {
        let found = Estimate::around(3.0, 1.0).scaled(-2.0);
        assert_eq!([found.lower, found.upper], [-8.0, -4.0]);
    }
}
