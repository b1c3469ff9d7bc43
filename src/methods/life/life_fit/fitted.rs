//! The chosen fit with its data, and what it says at each stress level.

use super::candidates::Ranking;
use super::found::AtLevel;
use crate::findings::{LifeAt, ValueAt};
use crate::method::prelude::*;
use crate::method::stress::Levels;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::regression::{Design, Regression, StressLevel};
use crate::stats::stress::Condition;
use rayon::prelude::*;
use std::borrow::Cow;

/// With a stress that varies from unit to unit, every row is a level, and each bound is a search
/// over all rows.
pub const BOUNDED_LEVELS: usize = 50;

/// A step's lifetimes, as the fit takes them.
pub struct Observed<'a> {
    pub data: &'a Lifetimes,
    /// With other modes' failures made survivors.
    pub rows: Cow<'a, [Observation]>,
    pub levels: Levels<'a>,
    pub design: Arc<Design>,
}

impl<'a> Observed<'a> {
    pub fn new(data: &'a Lifetimes, rows: Cow<'a, [Observation]>, levels: Levels<'a>) -> Self {
        Self {
            data,
            design: design(&rows, &levels),
            rows,
            levels,
        }
    }

    /// Of other lives of the same units.
    pub fn design_of(&self, rows: &[Observation]) -> Arc<Design> {
        design(rows, &self.levels)
    }

    pub fn level_of(&self, row: usize) -> usize {
        self.levels.combinations.of_row(row)
    }
}

fn design(rows: &[Observation], levels: &Levels) -> Arc<Design> {
    let level = |(rows, values): (_, &Vec<f64>)| StressLevel {
        condition: levels.condition(values),
        rows,
    };

    let shares = levels.combinations.share_out(rows);
    let by_level = shares.into_iter().zip(levels.values()).map(level);
    Arc::new(Design::new(by_level.collect()))
}

pub struct Fitted<'a> {
    pub observed: Observed<'a>,
    pub ranking: Ranking,
    /// The other families that the bounds hold for.
    pub rivals: Vec<Family>,
    pub model: Arc<dyn Regression>,
}

impl Fitted<'_> {
    pub fn family(&self) -> Family {
        self.ranking.best().family
    }

    /// Of the units that can fail.
    pub fn distribution(&self, condition: &Condition) -> Distribution {
        self.model.population(condition).0
    }

    pub fn at_use(&self) -> Distribution {
        self.distribution(&self.observed.levels.at_use)
    }

    pub fn at_level(&self, level: usize) -> Distribution {
        self.distribution(&self.observed.design.levels[level].condition)
    }

    /// The share of units that can fail.
    pub fn fraction(&self) -> f64 {
        self.model.population(&self.observed.levels.at_use).1
    }

    /// What moves a time from a level to the use condition (Ma et al., eq. 11).
    pub fn to_use(&self, level: usize) -> impl Fn(f64) -> f64 + use<> {
        let (own, at_use) = (self.at_level(level), self.at_use());
        move |time| {
            if time == 0.0 {
                return 0.0;
            }
            own.family
                .time(own.family.transform(time) + at_use.mu - own.mu)
        }
    }

    pub fn has_bounds_by_level(&self) -> bool {
        self.observed.design.levels.len() <= BOUNDED_LEVELS
    }

    /// The step's questions, answered at each level.
    pub fn by_level(&self, cx: &Context) -> Vec<AtLevel> {
        let Observed { levels, design, .. } = &self.observed;
        if levels.stresses.is_empty() {
            return Vec::new();
        }

        let asked = cx.common.asked();
        let at_level = |(level, stress): (&StressLevel, &Vec<f64>)| {
            let answer = |&query| (query, self.answer_at(&level.condition, query, cx.level()));
            let answers: Vec<Answered> = asked.iter().map(answer).collect();
            let tally = Tally::of(&level.rows);

            AtLevel {
                stress: stress.clone(),
                failures: whole(tally.failures),
                censored: whole(tally.survivors),
                acceleration_factor: self.acceleration(&level.condition, cx.level()),
                reliability: ValueAt::among(&answers),
                life: LifeAt::among(&answers),
            }
        };

        let all = design.compact().par_iter().zip(levels.values());
        all.take(cx.table_rows()).map(at_level).collect()
    }

    fn answer_at(&self, condition: &Condition, query: Query, level: Level) -> Estimate {
        if self.has_bounds_by_level() {
            self.model.answer_at(condition, query, level)
        } else if self.fraction() == 1.0 {
            Estimate::bare(self.distribution(condition).answer(query))
        } else {
            Estimate::NONE
        }
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        if self.has_bounds_by_level() {
            self.model.acceleration(condition, level)
        } else {
            Estimate::bare(self.at_use().life(0.5) / self.distribution(condition).life(0.5))
        }
    }
}
