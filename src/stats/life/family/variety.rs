//! The families that lifetimes can be fitted with: the seven, and three more that are built on
//! them.

use super::families::Family;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A life distribution.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Variety {
    Weibull,
    Lognormal,
    Exponential,
    Normal,
    Loglogistic,
    Logistic,
    ExtremeValue,
    Gamma,
    #[serde(rename = "weibull-3")]
    Weibull3,
    #[serde(rename = "lognormal-3")]
    Lognormal3,
}

impl Variety {
    /// The family that it is, or from whose fit its own starts. Its figures use that one's paper.
    pub fn base(self) -> Family {
        match self {
            Self::Weibull | Self::Weibull3 | Self::Gamma => Family::Weibull,
            Self::Lognormal | Self::Lognormal3 => Family::Lognormal,
            Self::Exponential => Family::Exponential,
            Self::Normal => Family::Normal,
            Self::Loglogistic => Family::Loglogistic,
            Self::Logistic => Family::Logistic,
            Self::ExtremeValue => Family::ExtremeValue,
        }
    }

    /// Whether it is one of the seven.
    pub fn is_plain(self) -> bool {
        self == self.base().into()
    }

    pub fn has_threshold(self) -> bool {
        matches!(self, Self::Weibull3 | Self::Lognormal3)
    }

    /// Whether `other` is this one, or this one with a threshold of 0. Their parameters then mean
    /// the same.
    pub fn includes(self, other: Self) -> bool {
        self == other || (self.has_threshold() && other == self.base().into())
    }
}

impl From<Family> for Variety {
    fn from(family: Family) -> Self {
        match family {
            Family::Weibull => Self::Weibull,
            Family::Lognormal => Self::Lognormal,
            Family::Exponential => Self::Exponential,
            Family::Normal => Self::Normal,
            Family::Loglogistic => Self::Loglogistic,
            Family::Logistic => Self::Logistic,
            Family::ExtremeValue => Self::ExtremeValue,
        }
    }
}
