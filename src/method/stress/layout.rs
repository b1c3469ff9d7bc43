//! Lifetimes at their levels, as a regression takes them.

use super::levels::Levels;
use super::sorter::Course;
use crate::stats::NoEstimate;
use crate::stats::inference::significance::Tested;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::{
    Cohort, Design, Fit, Programme, StressLevel, lack_of_fit, law_fit,
};
use std::sync::Arc;

pub struct Layout {
    /// Under schedules its rows are ages in use, with any slopes at 0.
    pub design: Arc<Design>,
    pub programme: Option<Programme>,
}

impl Layout {
    /// `rows` are those from which the levels were made, or other lives of the same units.
    pub fn new(levels: &Levels, rows: &[Observation]) -> Result<Self, NoEstimate> {
        let shares = levels.combinations.share_out(rows).into_iter();

        let Some(courses) = &levels.courses else {
            let level = |(rows, values): (_, &Vec<f64>)| StressLevel {
                condition: levels.laws.condition(values),
                rows,
            };
            let design = Design::new(shares.zip(levels.constant()).map(level).collect());
            return Ok(Self {
                design: Arc::new(design),
                programme: None,
            });
        };

        let cohort =
            |(rows, course): (_, &Course)| Cohort::new(&levels.laws, &course.schedule, rows);
        let programme = Programme::new(&levels.laws, shares.zip(courses).map(cohort).collect())?;
        Ok(Self {
            design: Arc::new(programme.aged(&[], levels.at_use.offset)),
            programme: Some(programme),
        })
    }

    /// Whether the units met more than one condition, so that the laws can be put to a test.
    pub fn has_contrast(&self) -> bool {
        self.programme.is_some() || self.design.levels.len() > 1
    }

    /// That test. Under schedules, `fit` is of the ages at the estimated `slopes`.
    pub fn test_laws(&self, fit: &Fit, slopes: &[f64]) -> Tested {
        match &self.programme {
            Some(programme) => law_fit(programme, fit.specification, slopes, fit.log_likelihood),
            None => lack_of_fit(fit),
        }
    }
}
