//! The chosen fit with its data, and what it says at each stress level.

use super::candidates::Candidate;
use super::found::AtLevel;
use super::keys::LifeFit;
use super::ranking::Ranking;
use crate::findings::{LifeAt, ValueAt};
use crate::method::prelude::*;
use crate::method::stress::{Coefficients, Layout, Levels};
use crate::stats::NoEstimate;
use crate::stats::inference::significance::Test;
use crate::stats::life::family::{Distribution, Family, Variety};
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::regression::{
    Design, Fit, InUse, Regression, StressLevel, coefficient_name,
};
use crate::stats::stress::{Condition, Duty};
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
    pub levels: Levels,
    pub layout: Layout,
}

impl<'a> Observed<'a> {
    pub fn new(
        data: &'a Lifetimes,
        rows: Cow<'a, [Observation]>,
        levels: Levels,
    ) -> Result<Self, NoEstimate> {
        Ok(Self {
            data,
            layout: Layout::new(&levels, &rows)?,
            rows,
            levels,
        })
    }

    pub fn design(&self) -> &Design {
        &self.layout.design
    }

    /// Times that do not go with their schedule are the likeliest cause of a fit that fails.
    pub fn explain(&self, failure: Failure) -> Failure {
        match self.levels.doubt_times(&self.rows) {
            Some(doubt) => Failure::new(failure.code, failure.message.then(doubt)),
            None => failure,
        }
    }

    pub fn in_use(&self) -> InUse {
        InUse {
            laws: self.levels.laws.clone(),
            duty: self.levels.at_use.clone(),
        }
    }
}

/// What is kept of a gamma, a threshold, a mixture or a prior.
pub struct Varied {
    /// The test of whether the plain family would do.
    pub against_plain: Option<Test>,
    /// The plain fit, where the shape has a prior.
    pub plain: Option<Fit>,
}

impl Varied {
    pub fn of(best: &Candidate, keys: &LifeFit) -> Option<Self> {
        let Candidate::Varied(fit) = best else {
            return None;
        };
        let again = |_| Fit::new(&fit.plain.design, fit.plain.specification).ok();
        Some(Self {
            against_plain: fit.against_plain(),
            plain: keys.prior().and_then(again),
        })
    }
}

pub struct Fitted<'a> {
    pub observed: Observed<'a>,
    pub ranking: Ranking,
    /// The other families that the bounds hold for.
    pub rivals: Vec<Variety>,
    pub model: Arc<dyn Regression>,
    /// Where the fit is more than a location and a spread.
    pub varied: Option<Varied>,
}

impl Fitted<'_> {
    pub fn variety(&self) -> Variety {
        self.ranking.best().family
    }

    /// That of its paper, and of the scale on which stress moves it.
    pub fn family(&self) -> Family {
        self.variety().base()
    }

    pub fn against_plain(&self) -> Option<Test> {
        self.varied.as_ref()?.against_plain
    }

    /// A posterior has no mass on a threshold of exactly 0. So the bound is put there wherever the
    /// answers' bounds hold for the plain family, or the likelihood allows it at this level.
    pub fn admit_no_threshold(&self, parameters: &mut Parameters, level: Level) {
        let is_likely = self
            .against_plain()
            .is_some_and(|test| test.statistic < level.z().powi(2));
        let is_allowed = is_likely || self.rivals.contains(&self.family().into());

        for threshold in parameters
            .0
            .iter_mut()
            .filter(|own| own.name == "threshold")
        {
            if is_allowed {
                threshold.value.lower = 0.0;
            }
        }
    }

    /// Of the units that can fail.
    pub fn median(&self, duty: &Duty) -> f64 {
        match self.varied {
            Some(_) => self.model.estimate_at(duty, Query::Life(0.5)),
            None => self.distribution(duty).life(0.5),
        }
    }

    /// Of the units that can fail. Of a varied fit, it only tells how μ moves with the duty.
    pub fn distribution(&self, duty: &Duty) -> Distribution {
        self.model.population(duty).0
    }

    pub fn at_use(&self) -> Distribution {
        self.distribution(&self.observed.levels.at_use)
    }

    pub fn at_level(&self, level: usize) -> Distribution {
        self.distribution(&Duty::from(&self.observed.design().levels[level].condition))
    }

    /// The share of units that can fail.
    pub fn fraction(&self) -> f64 {
        self.model.population(&self.observed.levels.at_use).1
    }

    /// Each row, with its times moved to the use condition.
    pub fn rows_in_use(&self) -> Cow<'_, [Observation]> {
        let Observed { rows, levels, .. } = &self.observed;
        if levels.courses.is_some() {
            return levels.in_use(rows, &self.model.slopes());
        }

        let to_use: Vec<_> = (0..levels.count())
            .map(|level| self.to_use(level))
            .collect();
        let moved =
            |(index, row): (usize, &Observation)| row.with_times(&to_use[levels.of_row(index)]);
        rows.iter().enumerate().map(moved).collect()
    }

    pub fn coefficients(&self, parameters: &Parameters, level: Level) -> Coefficients<'_> {
        let coefficient = |stress| parameters.get(&coefficient_name(stress));
        Coefficients {
            all: (0..self.observed.levels.laws.0.len())
                .filter_map(coefficient)
                .collect(),
            slopes: self.model.slopes(),
            multiply: self.family().is_logarithmic(),
            acceleration: Box::new(move |condition| self.acceleration(condition, level)),
        }
    }

    /// What moves a time from a constant level to the use condition (Ma et al., eq. 11).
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
        let levels = &self.observed.levels;
        let courses = levels.courses.iter().flatten();
        let stages: usize = courses
            .map(|course| course.schedule.stage_before(course.end) + 1)
            .sum();

        levels.count().max(stages).max(levels.service.phases.len()) <= BOUNDED_LEVELS
    }

    /// The step's questions, answered at each constant level.
    pub fn by_level(&self, cx: &Context) -> Vec<AtLevel> {
        let levels = &self.observed.levels;
        if !levels.has_stress() {
            return Vec::new();
        }

        let mut asked = cx.common.asked();
        asked.retain(|query| !matches!(query, Query::Hazard(_)));
        let at_level = |(level, stress): (&StressLevel, &Vec<f64>)| {
            let duty = Duty::from(&level.condition);
            let answer = |&query| (query, self.answer_at(&duty, query, cx.level()));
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

        let all = self
            .observed
            .design()
            .compact()
            .par_iter()
            .zip(levels.constant());
        all.take(cx.table_rows()).map(at_level).collect()
    }

    fn answer_at(&self, duty: &Duty, query: Query, level: Level) -> Estimate {
        if self.has_bounds_by_level() {
            self.model.answer_at(duty, query, level)
        } else if self.fraction() == 1.0 {
            Estimate::bare(self.model.estimate_at(duty, query))
        } else {
            Estimate::NONE
        }
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        if self.has_bounds_by_level() {
            self.model.acceleration(condition, level)
        } else if condition.is_at_rest() {
            Estimate::bare(0.0)
        } else {
            Estimate::bare(
                self.median(&self.observed.levels.at_use) / self.median(&condition.into()),
            )
        }
    }
}
