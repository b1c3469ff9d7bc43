//! Why a step gave no result.

use super::role::Role;
use crate::stats::life::family::Variety;
use crate::stats::{NoEstimate, Shape};
use crate::text::{Text, choice, say, stated, term, verbatim};
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "FailureCode")]
pub enum Code {
    /// The likelihood or the sum of squares has no finite optimum.
    NoMaximum,
    NoConvergence,
    NoBounds,
    /// The method does not apply to data of this kind.
    UnsuitableData,
    TooLarge,
    /// An input gave no life model.
    NoModel,
    /// A watched path leads nowhere.
    UnknownPath,
    /// One input has a group that another lacks.
    UnpairedGroup,
    /// A fault of the program's own.
    Internal,
}

/// Why a step gave no result.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Failure {
    pub code: Code,
    /// The cause, and what to do instead.
    #[schemars(extend("x-role" = Role::Incidental))]
    pub message: Text,
}

impl Failure {
    pub fn new(code: Code, message: Text) -> Self {
        Self { code, message }
    }

    pub fn no_maximum(message: Text) -> Self {
        Self::new(Code::NoMaximum, message)
    }

    pub fn unsuitable(message: Text) -> Self {
        Self::new(Code::UnsuitableData, message)
    }
}

/// A family as it stands in a sentence.
pub fn family_name(family: impl Into<Variety>) -> Text {
    say!(family::name, family = choice(family.into()))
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
            LawUndetermined(shape) => Self::no_maximum(say!(
                no_estimate::law_undetermined,
                is_free = shape == Shape::Free
            )),
            AccelerationUndetermined(shape) => Self::no_maximum(say!(
                no_estimate::acceleration_undetermined,
                is_free = shape == Shape::Free
            )),
            FailureAtRest(time) => {
                Self::unsuitable(say!(no_estimate::failure_at_rest, time = stated(time)))
            }
            LifeUndetermined => Self::no_maximum(say!(no_estimate::life_undetermined)),
            SpreadVanishes => Self::no_maximum(say!(no_estimate::spread_vanishes)),
            SpreadUndetermined => Self::no_maximum(say!(no_estimate::spread_undetermined)),
            FractionUndetermined(shape) => Self::no_maximum(say!(
                no_estimate::fraction_undetermined,
                is_free = shape == Shape::Free
            )),
            NoThreshold => Self::no_maximum(say!(no_estimate::no_threshold)),
            ThresholdAtFirstFailure => {
                Self::no_maximum(say!(no_estimate::threshold_at_first_failure))
            }
            NoMixture => Self::no_maximum(say!(no_estimate::no_mixture)),
            PosteriorUnsettled => {
                Self::new(Code::NoConvergence, say!(no_estimate::posterior_unsettled))
            }
            RanksNeedExactTimes => Self::unsuitable(say!(no_estimate::ranks_need_exact_times)),
            TooFewRanks(shape) => Self::no_maximum(say!(
                no_estimate::too_few_ranks,
                is_free = shape == Shape::Free
            )),
            CannotRepeatTest => Self::unsuitable(say!(no_estimate::cannot_repeat_test)),
            NoPivots => Self::unsuitable(say!(no_estimate::no_pivots)),
            NoPivotsUnderSchedule => Self::unsuitable(say!(no_estimate::no_pivots_under_schedule)),
            TooFewRefits {
                kept,
                asked,
                interval,
            } => {
                let (kept, asked, interval) =
                    (verbatim(kept), verbatim(asked), term("interval", interval));
                Self::new(
                    Code::NoBounds,
                    say!(no_estimate::too_few_refits, kept, asked, interval),
                )
            }
            PointsNeedExactTimes => Self::unsuitable(say!(no_estimate::points_need_exact_times)),
            NoPoints => Self::unsuitable(say!(no_estimate::no_points)),
            CurveUndetermined => Self::no_maximum(say!(no_estimate::curve_undetermined)),
            PriorUnsettled => Self::new(Code::NoConvergence, say!(no_estimate::prior_unsettled)),
            PriorUndetermined => Self::no_maximum(say!(no_estimate::prior_undetermined)),
        }
    }
}
