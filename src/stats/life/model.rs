//! The one interface through which every life model answers questions.

use super::family::Distribution;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::grid::interpolate;
use crate::stats::numeric::quadrature::adaptive;
use crate::stats::numeric::roots::rising_root_within;
use rayon::prelude::*;
use std::sync::{Arc, OnceLock};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Query {
    /// R at this time.
    Reliability(f64),
    /// The time at which R falls to this value.
    Life(f64),
    MeanLife,
    /// The rate at which the units that have reached this age fail.
    Hazard(f64),
}

impl Query {
    /// The side of an answer on which a product is worse.
    pub fn worse_side(self) -> Side {
        match self {
            Self::Hazard(_) => Side::Upper,
            _ => Side::Lower,
        }
    }

    /// The side of the lives that goes with `side` of the answer.
    pub fn side_of_life(self, side: Side) -> Side {
        self.worse_side().pick(side, side.opposite())
    }
}

/// What a model knows of its own uncertainty.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// Parameters given by the study, and taken as exact.
    Stated,
    /// Estimated from data, with nothing known about the error.
    EstimateOnly,
    Bounded,
    /// A lower bound, from data that cannot give an estimate or by the study's choice.
    BoundOnly,
}

/// Why an answer, though it has bounds, says nothing of a unit's chance from new.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reservation {
    /// The unit is known to have reached this age, which is past the time asked about.
    TimePassed(f64),
    /// No unit was watched from new, and R is that of the units which reached this age.
    LateEntry(f64),
}

/// A request for R(`time`) under each of a model's first `count` parameter draws.
///
/// The side and the level matter to models whose lower and upper bounds come from different
/// distributions.
#[derive(Debug, Clone, Copy)]
pub struct Drawing {
    pub time: f64,
    pub count: usize,
    pub side: Side,
    pub level: Level,
}

impl Drawing {
    /// The most draws that anything asks of a model.
    pub const MOST: usize = 10_000;

    /// The power to which draws of R must be raised for their percentile to lie as far out as the
    /// model's own `bound`. One power at all times keeps each draw a curve. `None` where no power
    /// does it, as for a bound of 0.
    pub fn power_to_reach(&self, bound: f64, draws: &[f64]) -> Option<f64> {
        let percentile = self.level.percentile(self.side, draws.to_vec());
        if self.side.outermost(percentile, bound) == percentile {
            return Some(1.0);
        }

        let power = bound.ln() / percentile.ln();
        (power > 0.0 && power.is_finite()).then_some(power)
    }

    /// `reliability` at each draw, starting over where the model has fewer than were asked for.
    pub fn over<T>(
        &self,
        draws: impl IntoIterator<Item = T>,
        reliability: impl Fn(T) -> f64,
    ) -> Option<Vec<f64>> {
        let wanted = draws.into_iter().take(self.count);
        let values: Vec<f64> = wanted.map(reliability).collect();

        match values.len() {
            0 => None,
            found if found == self.count => Some(values),
            _ => Some(values.iter().copied().cycle().take(self.count).collect()),
        }
    }
}

pub trait LifeModel: Send + Sync {
    fn estimate(&self, query: Query) -> f64;

    fn basis(&self) -> Basis;

    /// A positive time near the lives that the model describes, where searches start.
    fn typical_time(&self) -> f64;

    fn bound(&self, _query: Query, _side: Side, _level: Level) -> f64 {
        f64::NAN
    }

    /// A bound on R(time) that is good enough to draw.
    fn sketched_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        self.bound(Query::Reliability(time), side, level)
    }

    /// Draws of whole curves: draw i is the same curve at every time. The model's bounds may lie
    /// further out than their percentiles; see [`Drawing::power_to_reach`].
    fn drawn(&self, _drawing: Drawing) -> Option<Vec<f64>> {
        None
    }

    /// The same for a use that rests on the whole spread of the draws, and not on one percentile.
    fn drawn_faithfully(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.drawn(drawing)
    }

    /// The other models that its bounds hold for, because the data do not rule them out.
    fn rivals(&self) -> Vec<&dyn LifeModel> {
        Vec::new()
    }

    fn reservation(&self, _query: Query) -> Option<Reservation> {
        None
    }

    /// How many units stand behind the bounds.
    fn units(&self) -> Option<f64> {
        None
    }

    /// Whether the hazard is the same at every age, under the estimate and its bounds alike.
    fn has_constant_rate(&self) -> bool {
        false
    }

    /// Whether all that is unknown of it is one factor on its hazard. Its bounds on R at all times
    /// are then one curve, which also bounds the units that have survived to an age.
    fn has_known_form(&self) -> bool {
        self.has_constant_rate()
    }

    /// Whether each R(t) takes a search or an integral.
    fn is_costly(&self) -> bool {
        false
    }

    /// How many models each answer consults, this one included.
    fn size(&self) -> usize {
        1
    }

    fn answer(&self, query: Query, level: Level) -> Estimate {
        Estimate::with(self.estimate(query), |side| self.bound(query, side, level))
    }
}

pub type SharedModel = Arc<dyn LifeModel>;

/// The relative error of a life that is found by search.
const PRECISE: f64 = 1e-11;

/// Answers a query from a falling curve R(t) alone. That is too coarse for a small hazard, which
/// each model works out for itself.
pub fn from_curve(curve: impl Fn(f64) -> f64, query: Query, typical_time: f64) -> f64 {
    match query {
        Query::Reliability(time) => curve(time),
        Query::Life(reliability) => invert(&curve, reliability, typical_time, PRECISE),
        Query::MeanLife => area_under(&curve, typical_time),
        Query::Hazard(_) => f64::NAN,
    }
}

/// The time at which a falling curve reaches `reliability`: NaN if it starts below, infinite if
/// it never does.
pub fn invert(
    curve: &impl Fn(f64) -> f64,
    reliability: f64,
    typical_time: f64,
    tolerance: f64,
) -> f64 {
    // A curve may end, as Kaplan-Meier's does. Its end counts as a drop, and a root found there
    // is no root.
    let gap = |ln_time: f64| match reliability - curve(ln_time.exp()) {
        gap if gap.is_nan() => 1.0,
        gap => gap,
    };

    match rising_root_within(gap, typical_time.ln(), 0.5, 200.0, tolerance) {
        f64::NEG_INFINITY => f64::NAN,
        f64::INFINITY => f64::INFINITY,
        ln_time if curve((ln_time + 1e-9 + 2.0 * tolerance).exp()).is_nan() => f64::NAN,
        ln_time => ln_time.exp(),
    }
}

/// ∫ R dt, in ln t outwards from the median; infinite where t·R(t) does not die out.
fn area_under(curve: &impl Fn(f64) -> f64, typical_time: f64) -> f64 {
    /// A steep wear-out falls from 1 to 0 within a percent of the median.
    const FIRST_PIECE: f64 = 0.004;
    const WIDEST_PIECE: f64 = 8.0;
    const FURTHEST: f64 = 300.0;
    /// Far above the error on a smooth curve. It spares chasing every kink of one that is made of
    /// percentiles.
    const TOLERANCE: f64 = 1e-5;

    if curve(typical_time * 1e40) > 1e-9 {
        return f64::INFINITY;
    }
    let median = invert(
        curve,
        curve(typical_time * 1e-9) / 2.0,
        typical_time,
        PRECISE,
    );
    if !median.is_finite() {
        return median;
    }

    let integrand = |x: f64| x.exp() * curve(median * x.exp());
    let mut total = 0.0;
    for way in [-1.0, 1.0] {
        let mut near = 0.0;
        let mut far = way * FIRST_PIECE;
        while near == 0.0 || integrand(near) > 1e-11 * total {
            if far > FURTHEST {
                return f64::INFINITY;
            }
            total += way * adaptive(&integrand, near, far, TOLERANCE * total.max(0.1));
            near = far;
            far = way * (4.0 * far.abs()).min(far.abs() + WIDEST_PIECE);
        }
        if integrand(near).is_nan() {
            return f64::NAN;
        }
    }

    median * total
}

/// The estimate of R at each of many ascending times. A costly curve is interpolated between
/// 1,024 of them.
pub fn reliabilities(model: &dyn LifeModel, times: &[f64]) -> Vec<f64> {
    const KNOTS: usize = 1024;

    let at = |time: f64| model.estimate(Query::Reliability(time));
    if !model.is_costly() || times.len() <= KNOTS {
        return times.par_iter().map(|&time| at(time)).collect();
    }

    let knot = |index: usize| {
        let time = times[index * (times.len() - 1) / (KNOTS - 1)];
        (time, at(time))
    };
    let knots: Vec<(f64, f64)> = (0..KNOTS).into_par_iter().map(knot).collect();

    times
        .iter()
        .map(|&time| interpolate(&knots, time))
        .collect()
}

impl Distribution {
    pub fn answer(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(time) => self.reliability(time),
            Query::Life(reliability) => self.life(reliability),
            Query::MeanLife => self.mean(),
            Query::Hazard(time) => self.hazard(time),
        }
    }
}

/// A distribution without bounds.
pub struct Plain(pub Distribution, pub Basis);

impl LifeModel for Plain {
    fn estimate(&self, query: Query) -> f64 {
        let Self(distribution, _) = self;
        distribution.answer(query)
    }

    fn basis(&self) -> Basis {
        let Self(_, basis) = self;
        *basis
    }

    fn typical_time(&self) -> f64 {
        let Self(distribution, _) = self;
        let median = distribution.life(0.5);
        if median > 0.0 {
            median
        } else {
            distribution.sigma
        }
    }

    fn has_constant_rate(&self) -> bool {
        let Self(distribution, _) = self;
        distribution.has_constant_rate()
    }
}

/// Another model's lower confidence curve of R(t), taken as the model.
pub struct LowerCurve {
    model: SharedModel,
    level: Level,
    /// It takes hundreds of bounds, and is asked for more than once.
    mean_life: OnceLock<f64>,
}

impl LowerCurve {
    pub fn new(model: SharedModel, level: Level) -> Self {
        Self {
            model,
            level,
            mean_life: OnceLock::new(),
        }
    }
}

impl LifeModel for LowerCurve {
    fn estimate(&self, query: Query) -> f64 {
        // The slope of a bound is no bound, so the hazard is the model's own at its worst.
        if let Query::Hazard(_) = query {
            return self.model.bound(query, Side::Upper, self.level);
        }

        let curve = |time| {
            self.model
                .bound(Query::Reliability(time), Side::Lower, self.level)
        };
        let compute = || from_curve(curve, query, self.typical_time());
        if query != Query::MeanLife {
            return compute();
        }

        // Not computed under the lock: a thread that waits for its own parallel work may pick up
        // another job, and come back here.
        let mean = self.mean_life.get().copied().unwrap_or_else(compute);
        *self.mean_life.get_or_init(|| mean)
    }

    /// The curve is itself a lower bound, at its own confidence and at any less.
    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        if side == query.worse_side() && level <= self.level {
            self.estimate(query)
        } else {
            f64::NAN
        }
    }

    fn basis(&self) -> Basis {
        Basis::BoundOnly
    }

    fn reservation(&self, query: Query) -> Option<Reservation> {
        self.model.reservation(query)
    }

    fn typical_time(&self) -> f64 {
        self.model.typical_time()
    }

    fn has_constant_rate(&self) -> bool {
        self.model.has_constant_rate()
    }

    fn has_known_form(&self) -> bool {
        self.model.has_known_form()
    }

    fn is_costly(&self) -> bool {
        true
    }

    fn size(&self) -> usize {
        1 + self.model.size()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exponential_curve_gives_its_median_and_its_mean() {
        let answer = |query| from_curve(|time| (-time / 50.0).exp(), query, 1.0);

        assert!((answer(Query::Life(0.5)) - 50.0 * 2f64.ln()).abs() < 1e-8);
        assert!((answer(Query::MeanLife) - 50.0).abs() < 1e-5);
    }

    #[test]
    fn a_curve_has_no_life_above_its_start_and_no_end_below_its_floor() {
        let answer = |query| from_curve(|time| 0.3 + 0.6 * (-time).exp(), query, 1.0);

        assert!(answer(Query::Life(0.95)).is_nan());
        assert_eq!(answer(Query::Life(0.2)), f64::INFINITY);
        assert_eq!(answer(Query::MeanLife), f64::INFINITY);
    }
}
