//! The rows of each group, and their fit.

use super::keys::CompareGroups;
use crate::flow::Factor;
use crate::limits;
use crate::method::column;
use crate::method::prelude::*;
use crate::method::stress::{Layout, Levels};
use crate::stats::NoEstimate;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::regression::{Comparison, NoComparison};
use crate::stats::stress::Duty;

pub struct Group {
    pub name: String,
    /// The indices of its rows in the data.
    rows: Vec<usize>,
    levels: Levels,
}

impl Group {
    fn own(&self, all: &[Observation]) -> Vec<Observation> {
        self.rows.iter().map(|&row| all[row]).collect()
    }
}

pub struct Groups<'a> {
    pub data: &'a Lifetimes,
    /// In the order of the file.
    pub all: Vec<Group>,
    pub baseline: usize,
    /// The group of each row.
    pub of_row: Vec<usize>,
    /// Of all rows together.
    pub levels: Levels,
}

impl<'a> Groups<'a> {
    pub fn new(keys: &CompareGroups, data: &'a Lifetimes) -> Result<Self, Failure> {
        let column = &keys.column;
        let too_few = || Failure::unsuitable(say!(compare_groups::one_group, column));
        let named = rows_by_name(column::named(&data.columns, column).ok_or_else(too_few)?);
        if named.len() < 2 {
            return Err(too_few());
        }
        if named.len() > limits::COMPARED_GROUPS {
            let (groups, most) = (count(named.len()), count(limits::COMPARED_GROUPS));
            let message = say!(compare_groups::many_groups, column, groups, most);
            return Err(Failure::new(Code::TooLarge, message));
        }

        let mut all = Vec::new();
        let mut of_row = vec![0; data.rows.len()];
        for (name, rows) in named {
            rows.iter().for_each(|&row| of_row[row] = all.len());
            let select = |factor: &Factor| factor.select(rows.iter().copied());
            let columns: Vec<Factor> = data.columns.iter().map(select).collect();
            let own: Vec<Observation> = rows.iter().map(|&row| data.rows[row]).collect();

            let levels = Levels::new(&keys.stress, &columns, &own)?;
            all.push(Group { name, rows, levels });
        }

        Ok(Self {
            data,
            baseline: baseline(keys, &all)?,
            all,
            of_row,
            levels: Levels::new(&keys.stress, &data.columns, &data.rows)?,
        })
    }

    /// The indices of all but the baseline.
    pub fn others(&self) -> Vec<usize> {
        (0..self.all.len())
            .filter(|&index| index != self.baseline)
            .collect()
    }

    pub fn tally(&self, group: usize) -> Tally {
        Tally::of(self.all[group].rows.iter().map(|&row| &self.data.rows[row]))
    }

    /// `rows` are the data's own, or other lives of the same units.
    pub fn compare(
        &self,
        keys: &CompareGroups,
        rows: &[Observation],
    ) -> Result<Comparison, Failure> {
        let design = |group: &Group| Ok(Layout::new(&group.levels, &group.own(rows))?.design);
        let designs = self
            .all
            .iter()
            .map(design)
            .collect::<Result<Vec<_>, NoEstimate>>()?;

        Comparison::new(&designs, keys.specification()).map_err(|cause| match cause {
            NoComparison::Fit(cause) => cause.into(),
            NoComparison::Undetermined => Failure::no_maximum(say!(
                compare_groups::undetermined,
                has_slopes = !keys.stress.are_known(),
            )),
        })
    }

    /// A group's rows, moved to the use condition by the slopes that all groups share.
    pub fn in_use(&self, group: usize, comparison: &Comparison) -> Vec<Observation> {
        let group = &self.all[group];
        let (rows, slopes) = (group.own(&self.data.rows), comparison.slopes());
        if comparison.family().is_logarithmic() || !self.levels.has_stress() {
            return group.levels.in_use(&rows, &slopes).into_owned();
        }

        let levels = &group.levels;
        let shifted = |(index, row): (usize, &Observation)| {
            let condition = levels
                .laws
                .condition(&levels.constant()[levels.of_row(index)]);
            let shift = levels.at_use.location(&slopes) - condition.location(&slopes);
            row.with_times(|time| {
                if time == 0.0 {
                    0.0
                } else {
                    (time + shift).max(0.0)
                }
            })
        };
        rows.iter().enumerate().map(shifted).collect()
    }

    /// How the units scatter about their groups' fits, where one unit gives many rows.
    pub fn dispersion(&self, comparison: &Comparison) -> Dispersion {
        let Some(owners) = &self.data.owners else {
            return Dispersion::NONE;
        };

        let mut hazards = vec![0.0; self.data.rows.len()];
        for (index, group) in self.all.iter().enumerate() {
            let Some(lives) = comparison.distribution(index, self.at_use()) else {
                continue;
            };
            for (&row, own) in group.rows.iter().zip(self.in_use(index, comparison)) {
                hazards[row] = -lives.reliability(own.lower).max(f64::MIN_POSITIVE).ln();
            }
        }
        owners.dispersion(&self.data.rows, |row| hazards[row])
    }

    pub fn at_use(&self) -> &Duty {
        &self.levels.at_use
    }
}

/// In the order in which the names first stand in the file. 85 and 85.0 are one name.
fn rows_by_name(names: &Factor) -> IndexMap<String, Vec<usize>> {
    let mut by_code = vec![Vec::new(); names.labels.len()];
    for (row, &code) in names.codes.iter().enumerate() {
        by_code[code as usize].push(row);
    }

    let mut by_name: IndexMap<String, Vec<usize>> = IndexMap::new();
    for (label, rows) in names
        .labels
        .iter()
        .zip(by_code)
        .filter(|(_, rows)| !rows.is_empty())
    {
        let is_whole = |(whole, fraction): &(&str, &str)| {
            whole.parse::<i64>().is_ok() && matches!(*fraction, "0" | "00")
        };
        let name = label
            .split_once('.')
            .filter(is_whole)
            .map_or(&label[..], |(whole, _)| whole);
        by_name.entry(name.to_owned()).or_default().extend(rows);
    }
    by_name
}

fn baseline(keys: &CompareGroups, groups: &[Group]) -> Result<usize, Failure> {
    let Some(baseline) = &keys.baseline else {
        return Ok(0);
    };

    let position =
        |is_it: &dyn Fn(&str) -> bool| groups.iter().position(|group| is_it(&group.name));
    let exactly = position(&|name| name == baseline.to_string());
    exactly
        .or_else(|| position(&|name| column::holds(name, baseline)))
        .ok_or_else(|| {
            let (baseline, column) = (baseline.to_string(), &keys.column);
            Failure::unsuitable(say!(compare_groups::baseline_has_no_rows, baseline, column))
        })
}
