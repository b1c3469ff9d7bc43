//! The curves from which the failures of some spans are worked out.
//!
//! The estimate takes every unit at its own age. The model's draws only say how far that may be
//! off, so they take a few dozen ages, and are scaled by what that does to the estimate.

use super::count::Cumulants;
use super::curves::{Curves, Knots};
use super::fleet::{Fleet, Span};
use super::renewal::{Grid, MOST_LIVES, Scatter, TooManyLives};
use super::scenario::Scenario;
use crate::stats::inference::estimate::{Level, Side};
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

/// One curve on the whole fleet.
pub(super) struct Account {
    pub scenario: Scenario,
    scatter: Option<Scatter>,
}

/// A model's draws, for each side of the failures.
pub(super) struct Drawn<'a> {
    pub model: &'a dyn LifeModel,
    for_lower: Arc<Scenario>,
    for_upper: Arc<Scenario>,
}

impl Drawn<'_> {
    pub(super) fn on(&self, side: Side) -> &Scenario {
        side.pick(&self.for_lower, &self.for_upper)
    }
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

pub(super) struct Stage<'a> {
    pub question: Question<'a>,
    pub estimate: Account,
    pub coarse: Fleet,
    /// The estimate as the draws are worked out.
    pub rough: Scenario,
    /// Those of the model and of its rivals; empty where it has none.
    pub drawn: Vec<Drawn<'a>>,
}

impl<'a> Question<'a> {
    pub(super) fn stage(self, times: &[f64]) -> Result<Stage<'a>, TooManyLives> {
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

    pub(super) fn drawing(&self, time: f64, side_of_failures: Side, level: Level) -> Drawing {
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
        let draws = |age, side| model.drawn_faithfully(self.drawing(age, side, self.level));
        let on_side = |side| Curves::tabulate(knots, |age| draws(age, side)).map(scenario);

        // Most models have one set of draws for both sides. Asking first also lets a model make its
        // draws once, before all threads want them.
        let is_one_set = draws(knots.last(), Side::Lower) == draws(knots.last(), Side::Upper);
        let for_upper = Arc::new(on_side(Side::Upper)?);
        let for_lower = if is_one_set {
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
    pub(super) fn at_worst(&self, times: &[f64], level: Level) -> Option<Account> {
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
    pub(super) fn per_failure(&self, span: Span) -> Option<Cumulants> {
        Some(self.scatter.as_ref()?.per_failure(span))
    }

    pub(super) fn failures(&self, fleet: &Fleet, span: Span) -> Cumulants {
        self.scenario
            .failures(fleet, span, 1.0, self.per_failure(span))[0]
    }
}
