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

impl StressLevel {
    fn is_large(&self) -> bool {
        self.rows.len() > WORTH_CONDENSING
    }

    /// Very many rows are not worth sorting, since their stand-ins are sorted.
    fn tidy(&mut self) {
        if self.is_large() {
            self.rows.retain(Observation::is_informative);
        } else {
            self.rows = canonical(std::mem::take(&mut self.rows));
        }
    }
}

/// A few rows in the place of very many.
struct StandIns {
    levels: Vec<StressLevel>,
    /// Of the widest bin.
    relative_width: f64,
}

impl StandIns {
    fn of(levels: &[StressLevel]) -> Self {
        let condensed: Vec<_> = levels.par_iter().map(|l| condense(&l.rows)).collect();

        let mut all = Self {
            levels: Vec::new(),
            relative_width: 0.0,
        };
        for (level, few) in levels.iter().zip(condensed) {
            all.relative_width = all.relative_width.max(few.relative_width);
            all.levels.push(StressLevel {
                condition: level.condition.clone(),
                rows: few.rows,
            });
        }
        all
    }
}

pub struct Design {
    pub levels: Vec<StressLevel>,
    pub tally: Tally,
    /// Where the rows are ages on another clock than the test's: the sum of ln(its speed) over the
    /// failures at known times, which makes their densities those of the test's times.
    pub log_speeds: f64,
    stand_ins: Option<StandIns>,
}

impl Design {
    pub fn new(levels: Vec<StressLevel>) -> Self {
        Self::of_ages(levels, 0.0)
    }

    pub fn of_ages(mut levels: Vec<StressLevel>, log_speeds: f64) -> Self {
        levels.par_iter_mut().for_each(StressLevel::tidy);
        let any_large = levels.iter().any(StressLevel::is_large);

        Self {
            tally: Tally::of(levels.iter().flat_map(|level| &level.rows)),
            log_speeds,
            stand_ins: any_large.then(|| StandIns::of(&levels)),
            levels,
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
        match &self.stand_ins {
            Some(stand_ins) => &stand_ins.levels,
            None => &self.levels,
        }
    }

    /// The relative width of the bins behind [`Self::compact`]; `None` where it is the rows
    /// themselves.
    pub fn bin_width(&self) -> Option<f64> {
        self.stand_ins.as_ref().map(|few| few.relative_width)
    }

    pub fn has_failure_at_zero(&self) -> bool {
        self.compact_rows().any(|row| row.upper == 0.0)
    }

    /// The same for the units that lived past time 0.
    pub fn without_failures_at_zero(&self) -> Self {
        let mut levels = self.levels.clone();
        for level in &mut levels {
            level.rows.retain(|row| row.upper > 0.0);
        }
        Self::new(levels)
    }

    pub(super) fn rows(&self, condensed: bool) -> &[StressLevel] {
        if condensed {
            self.compact()
        } else {
            &self.levels
        }
    }

    pub(super) fn compact_rows(&self) -> impl Iterator<Item = &Observation> {
        self.compact().iter().flat_map(|level| &level.rows)
    }
}
