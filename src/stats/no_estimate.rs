//! Why data give no estimate.

use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Variety;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum NoEstimate {
    NoFailures,
    /// The family has no density at time 0.
    FailureAtZero(Variety),
    /// The stress with this index, among those to be estimated, has a single value.
    OneStressLevel(usize),
    /// Units failed only at the highest level of a stress, or only at the lowest.
    FailuresAtOneEnd,
    /// The likelihood rises without end along the stress law and the spread.
    LawUndetermined(Shape),
    /// A schedule does not tell the acceleration from the spread, or does not bound it.
    AccelerationUndetermined(Shape),
    /// A unit failed at this time, when there was no load.
    FailureAtRest(f64),
    /// The likelihood rises without end along the location, the spread being known.
    LifeUndetermined,
    /// No unit is known to have outlived the first failure.
    SpreadVanishes,
    SpreadUndetermined,
    /// A limited population's fraction cannot be told from its spread.
    FractionUndetermined(Shape),
    /// The likelihood is highest with no threshold, or flat.
    NoThreshold,
    /// The likelihood rises all the way to a threshold at the first failure.
    ThresholdAtFirstFailure,
    /// No summit has two parts that each rest on several failures.
    NoMixture,
    PosteriorUnsettled,
    RanksNeedExactTimes,
    TooFewRanks(Shape),
    /// Pivots need a test that can be repeated in simulation.
    CannotRepeatTest,
    /// The model has no pivotal quantities.
    NoPivots,
    NoPivotsUnderSchedule,
    TooFewRefits {
        kept: usize,
        asked: usize,
        interval: Interval,
    },
    PointsNeedExactTimes,
    NoPoints,
    /// The sum of squares of a reliability curve has no finite minimum.
    CurveUndetermined,
    /// The marginal likelihood of a Wiener prior has no finite maximum.
    PriorUndetermined,
    PriorUnsettled,
}

/// Whether a known Weibull shape is still a way out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Free,
    Known,
}
