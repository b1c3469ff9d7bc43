//! Each group against the baseline, with bounds that hold for all of them at once.

use super::found::Verdict;
use super::groups::Groups;
use super::keys::CompareGroups;
use crate::flow::RivalLives;
use crate::method::prelude::*;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::life::regression::{Comparison, Contrast};
use rayon::prelude::*;

/// The chance with which further units are to settle a comparison.
pub const POWER: f64 = 0.8;

pub struct Judge<'a> {
    groups: &'a Groups<'a>,
    comparison: &'a Comparison,
    /// Of the lives that other forms of path give the same units.
    rivals: Vec<Comparison>,
    dispersion: Dispersion,
    /// Of each single bound.
    level: Level,
}

impl<'a> Judge<'a> {
    /// The bounds of one side hold together at `level`, by Šidák's rule. The groups' errors share
    /// that of the baseline, which leaves the rule on the safe side.
    pub fn new(
        keys: &CompareGroups,
        groups: &'a Groups,
        comparison: &'a Comparison,
        level: Level,
    ) -> Self {
        let rival = |lives: &RivalLives| groups.compare(keys, &lives.rows).ok();
        let comparisons = (groups.all.len() - 1) as f64;

        Self {
            groups,
            comparison,
            rivals: groups.data.rivals.iter().filter_map(rival).collect(),
            dispersion: groups.dispersion(comparison),
            level: Level(level.0.powf(1.0 / comparisons)),
        }
    }

    /// Of μ, by the name of the group.
    pub fn differences(&self) -> IndexMap<String, Estimate> {
        let named = |group: usize| (self.groups.all[group].name.clone(), self.difference(group));
        let all: Vec<_> = self.groups.others().into_par_iter().map(named).collect();
        all.into_iter().collect()
    }

    fn contrast<'b>(&self, comparison: &'b Comparison, group: usize) -> Contrast<'b> {
        Contrast {
            comparison,
            group,
            baseline: self.groups.baseline,
        }
    }

    fn difference(&self, group: usize) -> Estimate {
        let under = |comparison| self.contrast(comparison, group).difference(self.level);

        let own = under(self.comparison);
        let widened = |side| {
            self.dispersion
                .widen(own.estimate, own.side(side), self.level)
        };
        let own = Estimate::with(own.estimate, widened);
        self.rivals.iter().map(under).fold(own, Estimate::holding)
    }

    /// For each group that is undecided; `None` where no test of a sensible size would do.
    pub fn more_units(
        &self,
        verdicts: &IndexMap<String, Verdict>,
    ) -> IndexMap<String, Option<u64>> {
        const MOST_GROWTH: f64 = 100.0;

        let more_units = |group: usize| {
            let growth = self
                .contrast(self.comparison, group)
                .growth_to_settle(self.level, POWER);
            let growth = growth * self.dispersion.stretch(self.level).powi(2);

            let units = [group, self.groups.baseline].map(|own| self.groups.tally(own).units());
            let more = ((growth - 1.0) * (units[0] + units[1])).ceil().max(2.0);
            (growth <= MOST_GROWTH).then(|| whole(more))
        };

        let others = self.groups.others().into_iter().zip(verdicts);
        let undecided = others.filter(|(_, (_, verdict))| **verdict == Verdict::Undecided);
        undecided
            .map(|(group, (name, _))| (name.clone(), more_units(group)))
            .collect()
    }
}
