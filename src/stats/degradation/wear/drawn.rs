//! Outlooks as life models: the estimate is one of them, and bounds are percentiles of many.

use super::outlook::Outlook;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::accelerated::Accelerated;
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::stress::Duty;
use rayon::prelude::*;
use std::sync::{Arc, Mutex, PoisonError};

/// Enough for a figure.
const SKETCH_DRAWS: usize = 400;

/// The outlook under one set of parameters, and the slopes of its stress laws.
#[derive(Clone)]
pub struct Case {
    pub outlook: Arc<dyn Outlook>,
    pub slopes: Vec<f64>,
}

/// One model's estimate and draws.
pub struct Drawn {
    pub best: Case,
    pub draws: Vec<Case>,
    /// The latest answers under all draws. Both sides of a bound, and each step of a rating, ask
    /// the same question.
    answers: Mutex<Vec<(Query, Arc<[f64]>)>>,
}

impl Drawn {
    pub fn new(best: Case, draws: Vec<Case>) -> Self {
        Self {
            best,
            draws,
            answers: Mutex::default(),
        }
    }

    fn answers_of(draws: &[Case], query: Query) -> Vec<f64> {
        draws
            .par_iter()
            .map(|draw| draw.outlook.answer(query))
            .collect()
    }

    fn answers(&self, query: Query) -> Arc<[f64]> {
        const MOST_KEPT: usize = 32;

        // Not computed under the lock: a thread that waits for its own parallel work may pick up
        // another job, and come back here.
        let kept = || self.answers.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, answers)) = kept().iter().find(|(asked, _)| *asked == query) {
            return Arc::clone(answers);
        }

        let answers: Arc<[f64]> = Self::answers_of(&self.draws, query).into();
        let mut kept = kept();
        kept.insert(0, (query, Arc::clone(&answers)));
        kept.truncate(MOST_KEPT);
        answers
    }

    fn sketch(&self, level: Level) -> &[Case] {
        match level.is_resolved_by(SKETCH_DRAWS / 4) {
            true => &self.draws[..SKETCH_DRAWS.min(self.draws.len())],
            false => &self.draws,
        }
    }
}

/// A fit, with any rivals for which its bounds hold too.
pub struct WearLives {
    /// The winner's draws come first.
    pub members: Vec<Drawn>,
    pub at_use: Duty,
    pub basis: Basis,
    pub units: usize,
}

impl WearLives {
    pub fn best(&self) -> &Case {
        &self.members[0].best
    }

    /// The furthest percentile of any member's `values`, and no nearer than the `estimate`.
    fn furthest(
        &self,
        estimate: f64,
        side: Side,
        level: Level,
        values: impl Fn(&Drawn) -> Vec<f64>,
    ) -> f64 {
        if level == Level::NO_MARGIN {
            return estimate;
        }

        let percentiles = self
            .members
            .iter()
            .map(|member| level.percentile(side, values(member)));
        percentiles.fold(estimate, |bound, other| side.outermost(bound, other))
    }

    /// Any function of the slopes, between its bounds.
    pub fn of_slopes(&self, value: impl Fn(&[f64]) -> f64, level: Level) -> Estimate {
        let estimate = value(&self.best().slopes);
        let values = |member: &Drawn| {
            member
                .draws
                .iter()
                .map(|draw| value(&draw.slopes))
                .collect()
        };
        Estimate::with(estimate, |side| {
            self.furthest(estimate, side, level, values)
        })
    }

    /// A bound on [`Outlook::signal`] that is good enough to draw.
    pub fn signal_bound(&self, time: f64, score: f64, side: Side, level: Level) -> f64 {
        let signal = |case: &Case| case.outlook.signal(time, score);
        let values = |member: &Drawn| member.sketch(level).iter().map(signal).collect();
        self.furthest(signal(self.best()), side, level, values)
    }

    /// The life under a duty over that in use.
    fn against_use(&self, duty: &Duty, slopes: &[f64]) -> f64 {
        (duty.location(slopes) - self.at_use.location(slopes)).exp()
    }
}

impl LifeModel for WearLives {
    fn estimate(&self, query: Query) -> f64 {
        self.best().outlook.answer(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        let estimate = self.estimate(query);
        if query == Query::MeanLife && estimate.is_infinite() {
            return f64::NAN;
        }
        self.furthest(estimate, side, level, |member| {
            member.answers(query).to_vec()
        })
    }

    fn sketched_bound(&self, time: f64, side: Side, level: Level) -> f64 {
        let query = Query::Reliability(time);
        let values = |member: &Drawn| Drawn::answers_of(member.sketch(level), query);
        self.furthest(self.estimate(query), side, level, values)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let winner = &self.members[0];
        let query = Query::Reliability(drawing.time);
        let values = match winner.draws.get(..drawing.count) {
            Some(some) => Drawn::answers_of(some, query),
            None => winner.answers(query).to_vec(),
        };
        drawing.over(values, |reliability| reliability)
    }

    fn basis(&self) -> Basis {
        self.basis
    }

    fn typical_time(&self) -> f64 {
        self.best().outlook.typical_time()
    }

    fn units(&self) -> Option<f64> {
        Some(self.units as f64)
    }

    fn is_costly(&self) -> bool {
        true
    }
}

/// With the index of each stress's slope, where that was estimated.
pub struct UnderLaws {
    pub lives: Arc<WearLives>,
    pub slope_of_stress: Vec<Option<usize>>,
}

impl Accelerated for UnderLaws {
    fn life(&self, duty: &Duty, reliability: f64) -> f64 {
        let lives = &self.lives;
        lives.estimate(Query::Life(reliability)) * lives.against_use(duty, &lives.best().slopes)
    }

    fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, level: Level) -> f64 {
        let values = |member: &Drawn| {
            let in_use = member.answers(Query::Life(reliability));
            let each = member.draws.iter().zip(in_use.iter());
            each.map(|(draw, life)| life * self.lives.against_use(duty, &draw.slopes))
                .collect()
        };
        self.lives
            .furthest(self.life(duty, reliability), side, level, values)
    }

    fn coefficient(&self, stress: usize, level: Level) -> Option<Estimate> {
        let slope = self.slope_of_stress[stress]?;
        Some(self.lives.of_slopes(|slopes| slopes[slope], level))
    }
}
