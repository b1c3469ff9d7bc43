//! Why a step gave no result.

use crate::stats::NoEstimate;
use crate::stats::life::family::Family;
use crate::text::{Text, choice, say, verbatim};
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Failure {
    pub code: &'static str,
    pub message: Text,
}

impl Failure {
    pub fn new(code: &'static str, message: impl Into<Text>) -> Self {
        Self {
            code,
            message: message.into(),
        }
    }

    /// The likelihood or the sum of squares has no finite optimum.
    pub fn no_maximum(message: impl Into<Text>) -> Self {
        Self::new("no-maximum", message)
    }

    /// The method does not apply to data of this kind.
    pub fn unsuitable(message: impl Into<Text>) -> Self {
        Self::new("unsuitable-data", message)
    }
}

/// A family as it stands in a sentence.
pub fn family_name(family: Family) -> Text {
    say!(family::name, family = choice(family))
}

impl From<NoEstimate> for Failure {
    fn from(cause: NoEstimate) -> Self {
        use NoEstimate::*;

        match cause {
            NoFailures => Self::no_maximum(say!(no_estimate::no_failures)),
            FailureAtZero(family) => {
                let family = family_name(family);
                Self::unsuitable(say!(no_estimate::failure_at_zero, family))
            }
            OneStressLevel(index) => {
                let stress = verbatim(index + 1);
                Self::no_maximum(say!(no_estimate::one_stress_level, stress))
            }
            FailuresAtOneEnd => Self::no_maximum(say!(no_estimate::failures_at_one_end)),
            LawUndetermined => Self::no_maximum(say!(no_estimate::law_undetermined)),
            LifeUndetermined => Self::no_maximum(say!(no_estimate::life_undetermined)),
            SpreadVanishes => Self::no_maximum(say!(no_estimate::spread_vanishes)),
            SpreadUndetermined => Self::no_maximum(say!(no_estimate::spread_undetermined)),
            FractionUndetermined => Self::no_maximum(say!(no_estimate::fraction_undetermined)),
            RanksNeedExactTimes => Self::unsuitable(say!(no_estimate::ranks_need_exact_times)),
            TooFewRanks => Self::no_maximum(say!(no_estimate::too_few_ranks)),
            CannotRepeatTest => Self::unsuitable(say!(no_estimate::cannot_repeat_test)),
            NoPivots => Self::unsuitable(say!(no_estimate::no_pivots)),
            TooFewRefits {
                kept,
                asked,
                interval,
            } => {
                let (kept, asked, interval) = (verbatim(kept), verbatim(asked), choice(interval));
                Self::new(
                    "no-bounds",
                    say!(no_estimate::too_few_refits, kept, asked, interval),
                )
            }
            PointsNeedExactTimes => Self::unsuitable(say!(no_estimate::points_need_exact_times)),
            NoPoints => Self::unsuitable(say!(no_estimate::no_points)),
            CurveUndetermined => Self::no_maximum(say!(no_estimate::curve_undetermined)),
            PriorUndetermined => Self::no_maximum(say!(no_estimate::prior_undetermined)),
        }
    }
}
