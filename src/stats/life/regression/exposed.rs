//! The likelihood of lifetimes under schedules, by cumulative exposure.
//!
//! A unit fails when its age u(t) reaches its life, so a failure at t has the density
//! f(u(t))·u′(t).

use super::extended::Rows;
use super::frame::{Frame, Point};
use super::programme::{Cohort, Programme};
use crate::stats::inference::bootstrap::Reweigh;
use crate::stats::inference::likelihood::Share;
use crate::stats::life::censored::{LogTails, Terms};
use crate::stats::stress::{Condition, Readings};
use std::sync::Arc;

/// The terms stand at the places of their times among the clock's marks, so that they need not be
/// built again when the slopes move.
#[derive(Clone)]
pub struct Exposed {
    /// On the solver's scale.
    programme: Arc<Programme>,
    terms: Vec<Terms>,
}

impl Exposed {
    /// The frame's scale is 1.
    pub fn new(programme: &Programme, frame: &Frame) -> Self {
        let programme = programme.map(|condition| Condition {
            regressors: frame.x(condition).as_slice()[2..][..frame.regressors.len()].to_vec(),
            offset: condition.offset + frame.centre,
        });
        let terms = |cohort: &Cohort| Terms::new(&cohort.rows, place_in(cohort));

        Self {
            terms: programme.cohorts.iter().map(terms).collect(),
            programme: Arc::new(programme),
        }
    }
}

fn place_in(cohort: &Cohort) -> impl Fn(f64) -> f64 {
    |time| cohort.clock.mark(time) as f64
}

/// A distribution of ln u, seen from the marks of a clock.
struct AtMarks<'a, L> {
    lives: &'a L,
    readings: Readings,
}

impl<'a, L> AtMarks<'a, L> {
    fn new(lives: &'a L, cohort: &Cohort, point: &Point) -> Self {
        let slopes = &point.slots.as_slice()[2..];
        Self {
            lives,
            readings: cohort.clock.read(slopes, 0.0),
        }
    }

    fn y(&self, place: f64) -> f64 {
        self.readings.ages[place as usize].ln()
    }
}

impl<L: LogTails> LogTails for AtMarks<'_, L> {
    fn log_density(&self, place: f64) -> f64 {
        let y = self.y(place);
        self.lives.log_density(y) - y + self.readings.ln_speeds[place as usize]
    }

    fn log_survival(&self, place: f64) -> f64 {
        self.lives.log_survival(self.y(place))
    }

    fn log_cdf(&self, place: f64) -> f64 {
        self.lives.log_cdf(self.y(place))
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        self.lives.log_between(self.y(low), self.y(high))
    }
}

impl Reweigh for Exposed {
    fn reweigh(&self, copy: &mut Self, mut weigh: impl FnMut(f64) -> f64) {
        for (terms, cohort) in copy.terms.iter_mut().zip(&self.programme.cohorts) {
            terms.reweigh(&cohort.rows, &mut weigh);
        }
    }
}

impl Rows for Exposed {
    fn log_likelihood<L: LogTails>(&self, point: &Point, lives: impl Fn(f64) -> L) -> f64 {
        let lives = lives(point.slots[1]);

        let mut total = 0.0;
        for (terms, cohort) in self.terms.iter().zip(&self.programme.cohorts) {
            total += terms.log_likelihood(&AtMarks::new(&lives, cohort, point));
        }
        total
    }

    fn by_unit<L: LogTails>(
        &self,
        _: &Frame,
        point: &Point,
        lives: impl Fn(f64) -> L,
    ) -> Vec<Share> {
        let lives = lives(point.slots[1]);

        let mut shares = Vec::new();
        for cohort in &self.programme.cohorts {
            let at_marks = AtMarks::new(&lives, cohort, point);
            Terms::of_each(&cohort.rows, place_in(cohort), |unit, units| {
                shares.push(Share {
                    log_likelihood: unit.log_likelihood(&at_marks),
                    units,
                });
            });
        }
        shares
    }

    fn units(&self) -> f64 {
        self.programme.tally().units()
    }
}
