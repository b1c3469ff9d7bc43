//! Lifetimes sorted by the stresses under which they were observed.

use crate::stats::life::condense::{WORTH_CONDENSING, condense};
use crate::stats::life::lifetimes::{Observation, Tally, canonical};
use crate::stats::stress::Condition;
use rayon::prelude::*;

#[derive(Debug, Clone)]
pub struct StressLevel {
    pub condition: Condition,
    pub rows: Vec<Observation>,
}

pub struct Design {
    pub levels: Vec<StressLevel>,
    pub tally: Tally,
    /// Stand-ins for very many rows, with the relative width of their bins.
    condensed: Option<(Vec<StressLevel>, f64)>,
}

impl Design {
    pub fn new(mut levels: Vec<StressLevel>) -> Self {
        let large = |level: &StressLevel| level.rows.len() > WORTH_CONDENSING;
        levels.par_iter_mut().for_each(|level| {
            if large(level) {
                level.rows.retain(Observation::is_informative);
            } else {
                level.rows = canonical(std::mem::take(&mut level.rows));
            }
        });
        let condensed = levels.iter().any(large).then(|| {
            let shrink = |level: &StressLevel| {
                let small = condense(&level.rows);
                (
                    StressLevel {
                        condition: level.condition.clone(),
                        rows: small.rows,
                    },
                    small.relative_width,
                )
            };
            let (levels, widths): (Vec<StressLevel>, Vec<f64>) =
                levels.par_iter().map(shrink).unzip();
            (levels, widths.into_iter().fold(0.0, f64::max))
        });
        let tally = Tally::of(levels.iter().flat_map(|level| &level.rows));
        Self {
            levels,
            tally,
            condensed,
        }
    }

    pub fn unstressed(rows: Vec<Observation>) -> Self {
        Self::new(vec![StressLevel {
            condition: Condition::default(),
            rows,
        }])
    }

    pub fn stresses(&self) -> usize {
        self.levels
            .first()
            .map_or(0, |level| level.condition.regressors.len())
    }

    /// The levels with their rows in canonical order, condensed where they are very many.
    pub fn compact(&self) -> &[StressLevel] {
        self.condensed
            .as_ref()
            .map_or(&self.levels, |(levels, _)| levels)
    }

    /// The relative width of the bins behind [`Self::compact`]; `None` where it is the rows themselves.
    pub fn bin_width(&self) -> Option<f64> {
        self.condensed.as_ref().map(|(_, width)| *width)
    }

    pub(super) fn compact_rows(&self) -> impl Iterator<Item = &Observation> + Clone {
        self.compact().iter().flat_map(|level| &level.rows)
    }
}
