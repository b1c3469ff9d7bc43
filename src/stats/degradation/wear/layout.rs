//! The times at which a test's units were read, and the stresses that they had.

use super::no_fit::NoFit;
use crate::stats::degradation::paths::Age;
use crate::stats::numeric::summary::range;
use crate::stats::stress::{Clock, Condition, Duty, Laws, Schedule};
use std::ops::Range;

/// The stresses at one level.
#[derive(Clone)]
pub enum Exposure {
    Steady(Condition),
    Scheduled(Schedule),
}

pub enum Pace {
    Steady(Condition),
    Scheduled(Clock),
}

/// The times at which some units of one level were all read.
pub struct Track {
    pub level: usize,
    pub span: Range<usize>,
}

pub struct Layout {
    pub at_use: Duty,
    pub paces: Vec<Pace>,
    pub tracks: Vec<Track>,
    /// Of all tracks in turn.
    pub times: Vec<Age>,
    /// Each slope where its coordinate is 1.
    pub unit_slopes: Vec<f64>,
}

impl Layout {
    fn times_at(&self, level: usize) -> impl Iterator<Item = f64> {
        let tracks = self.tracks.iter().filter(move |track| track.level == level);
        tracks.flat_map(|track| self.times[track.span.clone()].iter().map(|time| time.value))
    }

    pub fn pace(&self, laws: &Laws, level: usize, exposure: &Exposure) -> Pace {
        match exposure {
            Exposure::Steady(condition) => Pace::Steady(condition.clone()),
            Exposure::Scheduled(schedule) => {
                Pace::Scheduled(Clock::new(laws, schedule, self.times_at(level)))
            }
        }
    }

    pub fn slopes_across_the_test(&self, laws: &Laws) -> Result<Vec<f64>, NoFit> {
        let mut has_aged = vec![false; self.paces.len()];
        for track in &self.tracks {
            has_aged[track.level] |= self.times[track.span.end - 1].value > 0.0;
        }

        let mut conditions = Vec::new();
        for (pace, _) in self
            .paces
            .iter()
            .zip(has_aged)
            .filter(|(_, has_aged)| *has_aged)
        {
            match pace {
                Pace::Steady(condition) => conditions.push(condition),
                Pace::Scheduled(clock) => conditions.extend(clock.conditions()),
            }
        }

        let mut slopes = Vec::new();
        for (slope, (_, term)) in laws.estimated().enumerate() {
            match range(
                conditions
                    .iter()
                    .map(|condition| condition.regressors[slope]),
            ) {
                Some((low, high)) if high > low => {
                    slopes.push(term.law.usual_sign() / (high - low))
                }
                _ => return Err(NoFit::OneStressLevel(slope)),
            }
        }
        Ok(slopes)
    }

    /// The age in use as a function of the level and the time.
    pub fn clocks(
        &self,
        slopes: &[f64],
        ln_excesses: &[f64],
    ) -> impl Fn(usize, Age) -> Age + use<'_> {
        let origin = self.at_use.location(slopes);
        let of_level = |(level, pace): (usize, &Pace)| match pace {
            Pace::Steady(condition) => {
                let ln_speed = origin - condition.location(slopes) + ln_excesses[level];
                (Age::of_ln(ln_speed), Vec::new())
            }
            Pace::Scheduled(clock) => (Age::ZERO, clock.read(slopes, origin).ages),
        };
        let levels: Vec<_> = self.paces.iter().enumerate().map(of_level).collect();

        move |level, time| match (&self.paces[level], &levels[level]) {
            (Pace::Steady(_), (speed, _)) => time.times(*speed),
            (Pace::Scheduled(clock), (_, at_marks)) => Age::of(at_marks[clock.mark(time.value)]),
        }
    }

    pub fn ages(&self, clocks: impl Fn(usize, Age) -> Age) -> Vec<Age> {
        let mut all = Vec::with_capacity(self.times.len());
        for Track { level, span } in &self.tracks {
            all.extend(
                self.times[span.clone()]
                    .iter()
                    .map(|&time| clocks(*level, time)),
            );
        }
        all
    }

    pub fn reference(&self, clocks: impl Fn(usize, Age) -> Age) -> Age {
        let last = |track: &Track| clocks(track.level, self.times[track.span.end - 1]);
        reference_among(self.tracks.iter().map(last))
    }
}

/// Of the last ages of some tracks.
pub fn reference_among(lasts: impl Iterator<Item = Age>) -> Age {
    const SHARE_OF_LAST: f64 = 0.7;

    let (mut count, mut total) = (0.0, 0.0);
    for last in lasts {
        count += 1.0;
        total += last.value;
    }
    Age::of(SHARE_OF_LAST * total / count)
}

impl Exposure {
    /// The ages in use at some times, as a function of the slopes.
    pub fn ages_at(
        &self,
        laws: &Laws,
        at_use: &Duty,
        times: &[f64],
    ) -> impl Fn(&[f64]) -> Vec<Age> + use<> {
        let mut layout = Layout {
            at_use: at_use.clone(),
            paces: Vec::new(),
            tracks: vec![Track {
                level: 0,
                span: 0..times.len(),
            }],
            times: times.iter().copied().map(Age::of).collect(),
            unit_slopes: Vec::new(),
        };
        layout.paces = vec![layout.pace(laws, 0, self)];

        move |slopes| layout.ages(layout.clocks(slopes, &[0.0]))
    }
}
