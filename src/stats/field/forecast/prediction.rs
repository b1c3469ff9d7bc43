//! The number of failures in a span, with bounds that allow for chance and for the model's error.
//!
//! The estimate takes every unit at its own age. The model's draws only say how far that may be
//! off, so they take a few dozen ages, and are scaled by what that does to the estimate.

use super::count::{Counts, Cumulants};
use super::curves::{Curves, Knots};
use super::exact::Masses;
use super::fleet::{Fleet, Span};
use super::renewal::{Grid, MOST_LIVES, Scatter, TooManyLives};
use super::scenario::Scenario;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use std::sync::Arc;

/// The ages that stand for all: under draws, in the scatter of a count with replacement, and in the
/// failures of replacements.
const DRAWN_AGES: usize = 40;
const SCATTER_AGES: usize = 12;
const RENEWED_AGES: usize = 250;

/// The most ages at which a model is asked for R: where that is cheap, where it takes a search, and
/// for its draws in either case.
const EXACT_KNOTS: usize = 20_000;
const COSTLY_KNOTS: usize = 256;
const DRAWN_KNOTS: usize = 160;
const COSTLY_DRAWN_KNOTS: usize = 48;

#[derive(Debug, Clone, Copy)]
pub struct Prediction {
    /// The mean number of failures, between confidence bounds.
    pub expected: Estimate,
    /// The same between bounds on the number that will be seen.
    pub count: Estimate,
}

/// One curve on the whole fleet.
struct Account {
    scenario: Scenario,
    scatter: Option<Scatter>,
}

/// A model's draws, for each side of the failures.
struct Drawn<'a> {
    model: &'a dyn LifeModel,
    for_lower: Arc<Scenario>,
    for_upper: Arc<Scenario>,
}

/// What a forecast is of.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub model: &'a dyn LifeModel,
    pub fleet: &'a Fleet,
    /// Whether a new unit takes the place of each failed one.
    pub replaces: bool,
    pub draws: usize,
    pub level: Level,
}

/// With replacement, one grid cannot serve both a short and a long span. So each stage serves the
/// spans whose ends lie within a few times of one another.
pub struct Forecast<'a> {
    /// With the latest end that each serves, ascending.
    stages: Vec<(f64, Stage<'a>)>,
}

struct Stage<'a> {
    question: Question<'a>,
    estimate: Account,
    coarse: Fleet,
    /// The estimate as the draws are worked out.
    rough: Scenario,
    /// Those of the model and of its rivals; empty where it has none.
    drawn: Vec<Drawn<'a>>,
}

impl<'a> Question<'a> {
    /// Makes ready for the spans from 0 to each of `times`, and from each to the next. They ascend,
    /// from above 0.
    pub fn forecast(self, mut times: &[f64]) -> Result<Forecast<'a>, TooManyLives> {
        const MOST_RATIO: f64 = 6.0;

        let mut stages = Vec::new();
        while let Some(&end) = times.last() {
            let earlier = times.partition_point(|&time| self.replaces && time < end / MOST_RATIO);
            stages.insert(0, (end, self.stage(&times[earlier.saturating_sub(1)..])?));
            times = &times[..earlier];
        }
        Ok(Forecast { stages })
    }

    fn stage(self, times: &[f64]) -> Result<Stage<'a>, TooManyLives> {
        let model = self.model;
        let estimate =
            Curves::of_estimate(&self.knots(self.fleet, times, self.fine_knots()), model);
        let lives = self.lives(&estimate, times)?;
        let grid = lives.map(|lives| Grid::rough(end_of(times), lives));

        let coarse = self.fleet.coarse(DRAWN_AGES);
        let most = if model.is_costly() {
            COSTLY_DRAWN_KNOTS
        } else {
            DRAWN_KNOTS
        };
        let knots = self.knots(&coarse, times, most);
        let scenario = |curves| Scenario::new(curves).replacing(&coarse, grid);

        let drawn = |model: &'a dyn LifeModel| self.drawn(model, &knots, &scenario);
        let all = [model].into_iter().chain(model.rivals());
        Ok(Stage {
            question: self,
            estimate: self.account(Scenario::new(estimate), times, lives),
            rough: scenario(Curves::of_estimate(&knots, model)),
            drawn: all.map_while(drawn).collect(),
            coarse,
        })
    }

    fn fine_knots(&self) -> usize {
        if self.model.is_costly() {
            COSTLY_KNOTS
        } else {
            EXACT_KNOTS
        }
    }

    fn knots(&self, fleet: &Fleet, times: &[f64], most: usize) -> Knots {
        let mut ages = fleet.ages_at(times);
        if !self.replaces {
            return Knots::at(ages, most);
        }
        ages.push(fleet.age_at(0.0, end_of(times)));
        Knots::across(&ages, most)
    }

    /// How many median lives or warranties the forecast spans; `None` without replacement.
    fn lives(&self, curve: &Curves, times: &[f64]) -> Result<Option<f64>, TooManyLives> {
        let median = curve
            .age_reaching(std::f64::consts::LN_2)
            .unwrap_or(f64::INFINITY);
        let lives = end_of(times) / median.min(self.fleet.warranty);
        if self.replaces && lives > MOST_LIVES {
            return Err(TooManyLives(lives));
        }
        Ok(self.replaces.then_some(lives))
    }

    fn account(&self, scenario: Scenario, times: &[f64], lives: Option<f64>) -> Account {
        let grid = lives.map(|lives| Grid::fine(end_of(times), lives));
        Account {
            scatter: grid.map(|grid| scenario.scatter(&self.fleet.coarse(SCATTER_AGES), grid)),
            scenario: scenario.replacing(&self.fleet.coarse(RENEWED_AGES), grid),
        }
    }

    fn drawing(&self, time: f64, side_of_failures: Side, level: Level) -> Drawing {
        Drawing {
            time,
            count: self.draws.min(Drawing::MOST),
            side: side_of_failures.opposite(),
            level,
        }
    }

    fn drawn(
        &self,
        model: &'a dyn LifeModel,
        knots: &Knots,
        scenario: &impl Fn(Curves) -> Scenario,
    ) -> Option<Drawn<'a>> {
        if model.basis() != Basis::Bounded {
            return None;
        }
        let draws = |age, side| model.drawn(self.drawing(age, side, self.level));
        let on_side = |side| Curves::tabulate(knots, |age| draws(age, side)).map(scenario);

        // Most models have one set of draws for both sides.
        let for_upper = Arc::new(on_side(Side::Upper)?);
        let last = for_upper.curves.last_age();
        let for_lower = if draws(last, Side::Lower) == draws(last, Side::Upper) {
            Arc::clone(&for_upper)
        } else {
            Arc::new(on_side(Side::Lower)?)
        };
        Some(Drawn {
            model,
            for_lower,
            for_upper,
        })
    }

    /// The fleet under the model's lower bound on R; `None` where that spans too many lives.
    fn at_worst(&self, times: &[f64], level: Level) -> Option<Account> {
        let knots = self.knots(self.fleet, times, COSTLY_DRAWN_KNOTS);
        let bound = |age| {
            self.model
                .bound(Query::Reliability(age), Side::Lower, level)
        };
        let curve = Curves::of(&knots, bound);

        let lives = self.lives(&curve, times).ok()?;
        let scenario = if self.model.has_known_form() {
            Scenario::new(curve)
        } else {
            Scenario::unconditional(curve)
        };
        Some(self.account(scenario, times, lives))
    }
}

fn end_of(times: &[f64]) -> f64 {
    times.iter().copied().fold(0.0, f64::max)
}

impl Account {
    fn per_failure(&self, span: Span) -> Option<Cumulants> {
        Some(self.scatter.as_ref()?.per_failure(span))
    }

    fn failures(&self, fleet: &Fleet, span: Span) -> Cumulants {
        self.scenario
            .failures(fleet, span, 1.0, self.per_failure(span))[0]
    }
}

/// On one side.
#[derive(Clone, Copy)]
struct Bounds {
    expected: f64,
    count: f64,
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

impl Forecast<'_> {
    fn stage(&self, time: f64) -> &Stage<'_> {
        let earlier = self.stages.partition_point(|(end, _)| *end < time);
        &self.stages[earlier.min(self.stages.len() - 1)].1
    }

    pub fn within(&self, span: Span) -> Prediction {
        let stage = self.stage(span.to);
        let Question { fleet, level, .. } = stage.question;
        let estimate = stage.estimate.failures(fleet, span);
        let lower = stage.bounds(span, estimate, Side::Lower, level);
        let upper = stage.bounds(span, estimate, Side::Upper, level);

        let between = |bound: fn(Bounds) -> f64| {
            Estimate::with(estimate.mean, |side| bound(side.pick(lower, upper)))
        };
        Prediction {
            expected: between(|bounds| bounds.expected),
            count: between(|bounds| bounds.count),
        }
    }

    /// The least stock that lasts until `time` with the probability `level`.
    pub fn spares(&self, time: f64, level: Level) -> f64 {
        let (stage, span) = (self.stage(time), Span::until(time));
        let estimate = stage.estimate.failures(stage.question.fleet, span);
        stage.bounds(span, estimate, Side::Upper, level).count
    }

    /// The estimated chance that a unit which is now of this age fails in the span.
    pub fn chance(&self, age: f64, span: Span) -> f64 {
        self.stage(f64::INFINITY).chance(age, span)
    }

    /// Whether the bounds can use the ages that the units have survived.
    pub fn is_conditional(&self) -> bool {
        let Stage {
            question, drawn, ..
        } = self.stage(0.0);
        let has_survived = question
            .fleet
            .cohorts()
            .iter()
            .any(|cohort| cohort.age > 0.0);
        let is_one_curve =
            question.model.has_known_form() || question.model.basis() == Basis::Stated;
        !drawn.is_empty() || is_one_curve || !has_survived
    }
}

impl Stage<'_> {
    fn chance(&self, age: f64, span: Span) -> f64 {
        self.estimate
            .scenario
            .chance(self.question.fleet, age, span)
    }

    fn bounds(&self, span: Span, estimate: Cumulants, side: Side, level: Level) -> Bounds {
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
        let age = self.age_that_matters(span);

        let of_model = |drawn: &Drawn| {
            let scenario = side.pick(&drawn.for_lower, &drawn.for_upper);
            let (age, reliabilities) = scenario.curves.reliabilities_from(age);
            let drawing = self.question.drawing(age, side, level);
            let bound = drawn
                .model
                .bound(Query::Reliability(age), drawing.side, level);
            let power = drawing.power_to_reach(bound, &reliabilities)?;

            let at_power = |power: f64| {
                let draws = scenario.failures(&self.coarse, span, power, per_failure);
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

            // A higher hazard leaves fewer units for a later period, so it may move that bound
            // inwards.
            let moved = at_power(power);
            let may_be_inside = span.from > 0.0 && power != 1.0;
            Some(if may_be_inside {
                moved.outermost(at_power(1.0), side)
            } else {
                moved
            })
        };

        let all: Vec<Bounds> = self.drawn.iter().map(of_model).collect::<Option<_>>()?;
        all.into_iter().reduce(|a, b| a.outermost(b, side))
    }

    /// The age at which the draws must reach the model's own bound: that of the units at the end of
    /// the span, each weighed by its chance of having failed. Ages that few of them reach do not
    /// count.
    fn age_that_matters(&self, span: Span) -> f64 {
        /// The rise of the cumulative hazard that leaves one unit in seven.
        const MOST_RISE: f64 = 2.0;

        let curve = &self.rough.curves;
        let mut failures = 0.0;
        let mut ages = 0.0;
        for cohort in self.coarse.cohorts() {
            let expected = cohort.units * self.chance(cohort.age, Span::until(span.to));
            failures += expected;
            let spent = curve.age_reaching(curve.first_at(cohort.age.max(0.0)) + MOST_RISE);
            ages += expected
                * self
                    .coarse
                    .age_at(cohort.age, span.to)
                    .min(spent.unwrap_or(f64::INFINITY));
        }

        if failures > 0.0 {
            return ages / failures;
        }
        let oldest = self
            .coarse
            .cohorts()
            .last()
            .map_or(0.0, |cohort| cohort.age);
        self.coarse.age_at(oldest, span.to)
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
