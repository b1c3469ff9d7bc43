//! Bounds on the failures in a span, which allow for chance and for the model's error.

use super::count::{Counts, Cumulants};
use super::exact::Masses;
use super::fleet::Span;
use super::stage::{Drawn, Question, Stage};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::model::{Basis, Query};

/// On one side.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub expected: f64,
    pub count: f64,
}

impl Bounds {
    const fn both(value: f64) -> Self {
        Self {
            expected: value,
            count: value,
        }
    }

    fn outermost(self, other: Self, side: Side) -> Self {
        Self {
            expected: side.outermost(self.expected, other.expected),
            count: side.outermost(self.count, other.count),
        }
    }
}

impl Stage<'_> {
    pub fn chance(&self, age: f64, span: Span) -> f64 {
        self.estimate
            .scenario
            .chance(self.question.fleet, age, span)
    }

    pub fn bounds(&self, span: Span, estimate: Cumulants, side: Side, level: Level) -> Bounds {
        let Question { model, fleet, .. } = self.question;
        let is_at_risk = |age: f64| fleet.age_at(age, span.from) < fleet.age_at(age, span.to);
        let can_fail = fleet.cohorts().iter().any(|cohort| is_at_risk(cohort.age));

        match model.basis() {
            Basis::Stated => Bounds {
                expected: f64::NAN,
                count: self
                    .exact_bound(span, estimate, side, level)
                    .unwrap_or_else(|| self.count_bound(&[estimate], side, level)),
            },
            Basis::EstimateOnly => Bounds::both(f64::NAN),
            _ if !can_fail && estimate.mean == 0.0 => Bounds::both(0.0),
            _ => self
                .by_draws(span, estimate.mean, side, level)
                .unwrap_or_else(|| self.without_draws(span, side, level)),
        }
    }

    /// Under the estimate; `None` where the units are replaced, or are so many that three cumulants
    /// do.
    fn exact_bound(
        &self,
        span: Span,
        estimate: Cumulants,
        side: Side,
        level: Level,
    ) -> Option<f64> {
        const MOST_COHORTS: usize = 1000;
        const MOST_VARIANCE: f64 = 400.0;

        let Question {
            fleet, replaces, ..
        } = self.question;
        let is_small = fleet.cohorts().len() <= MOST_COHORTS && estimate.variance <= MOST_VARIANCE;
        let chances = fleet
            .cohorts()
            .iter()
            .map(|own| (own.units, self.chance(own.age, span)));
        (is_small && !replaces && !fleet.is_condensed)
            .then(|| Masses::of(chances).bound(side, level))
    }

    fn count_bound(&self, draws: &[Cumulants], side: Side, level: Level) -> f64 {
        /// Whole numbers are exact up to here.
        const MOST: f64 = 9e15;

        let most = if self.question.replaces {
            MOST
        } else {
            self.question.fleet.units().round()
        };
        Counts::of(draws, most).bound(side, level)
    }

    /// The outermost over the model and its rivals; `None` where draws cannot give one of them.
    fn by_draws(&self, span: Span, estimate: f64, side: Side, level: Level) -> Option<Bounds> {
        if estimate.is_nan() && !self.drawn.is_empty() {
            return Some(Bounds::both(f64::NAN));
        }

        let per_failure = self.estimate.per_failure(span);
        let rough = self.rough.failures(&self.coarse, span, 1.0, per_failure)[0].mean;
        let scale = if rough > 0.0 { estimate / rough } else { 1.0 };

        let at_power = |drawn: &Drawn, power: f64| {
            let draws = drawn
                .on(side)
                .failures(&self.coarse, span, power, per_failure);
            let draws: Vec<Cumulants> = draws.iter().map(|draw| draw.times(scale)).collect();
            let means = draws.iter().map(|draw| draw.mean).collect();
            let expected = side.outermost(level.percentile(side, means), estimate);

            // Chance never narrows a bound, but for its being whole.
            let whole = side.pick(expected.ceil(), expected.floor());
            Bounds {
                expected,
                count: side.outermost(self.count_bound(&draws, side, level), whole),
            }
        };

        let of_model = |drawn: &Drawn| {
            let power = self.power(drawn, span.to, side, level)?;
            let bounds = at_power(drawn, power);
            if span.from == 0.0 {
                return Some(bounds);
            }

            // A later period also has the more failures, the fewer there were before it.
            let before = self
                .power(drawn, span.from, side.opposite(), level)
                .unwrap_or(1.0);
            Some(if before == power {
                bounds
            } else {
                bounds.outermost(at_power(drawn, before), side)
            })
        };

        let all: Vec<Bounds> = self.drawn.iter().map(of_model).collect::<Option<_>>()?;
        all.into_iter().reduce(|a, b| a.outermost(b, side))
    }

    /// The factor on the draws' hazards that takes them as far out as the model's own bound, on
    /// this side of the failures until a time.
    fn power(&self, drawn: &Drawn, time: f64, side: Side, level: Level) -> Option<f64> {
        let curves = &drawn.on(side).curves;
        let (age, reliabilities) = curves.reliabilities_from(self.age_that_matters(time));

        let drawing = self.question.drawing(age, side, level);
        let bound = drawn
            .model
            .bound(Query::Reliability(age), drawing.side, level);
        drawing.power_to_reach(bound, &reliabilities)
    }

    /// The mean age of the units at a time, each weighed by its chance of having failed by then.
    /// Ages that few of them reach do not count.
    fn age_that_matters(&self, time: f64) -> f64 {
        /// The rise of the cumulative hazard that leaves one unit in seven.
        const MOST_RISE: f64 = 2.0;

        let curve = &self.rough.curves;
        let mut failures = 0.0;
        let mut ages = 0.0;
        for cohort in self.coarse.cohorts() {
            let expected = cohort.units * self.chance(cohort.age, Span::until(time));
            let spent = curve.age_reaching(curve.first_at(cohort.age.max(0.0)) + MOST_RISE);
            let age = self.coarse.age_at(cohort.age, time);

            failures += expected;
            ages += expected * age.min(spent.unwrap_or(age));
        }

        if failures > 0.0 {
            return ages / failures;
        }
        let oldest = self
            .coarse
            .cohorts()
            .last()
            .map_or(0.0, |cohort| cohort.age);
        self.coarse.age_at(oldest, time)
    }

    /// Chance is added in full to the model's bound, which errs on the safe side.
    fn without_draws(&self, span: Span, side: Side, level: Level) -> Bounds {
        let question = &self.question;
        if side == Side::Lower {
            let has_two_sides = question.model.basis() == Basis::Bounded;
            return Bounds::both(if has_two_sides { 0.0 } else { f64::NAN });
        }

        let Some(worst) = question.at_worst(&[span.from, span.to], level) else {
            return Bounds::both(f64::NAN);
        };
        let failures = worst.failures(question.fleet, span);
        Bounds {
            expected: failures.mean,
            count: self.count_bound(&[failures], side, level),
        }
    }
}
