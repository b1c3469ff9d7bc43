//! Rows gathered into the groups of `by`.

use super::reader::Reader;
use crate::data::problems::Problems;
use crate::flow::{Factor, Grouped};
use crate::limits;
use crate::study::Problem;
use crate::text::{say, verbatim};
use rayon::prelude::*;

/// Some rows of the table.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    /// `None` for all.
    listed: Option<&'a [u32]>,
    count: usize,
}

impl<'a> Rows<'a> {
    fn all(count: usize) -> Self {
        Self {
            listed: None,
            count,
        }
    }

    fn listed(rows: &'a [u32]) -> Self {
        Self {
            listed: Some(rows),
            count: rows.len(),
        }
    }

    pub fn iter(self) -> impl ExactSizeIterator<Item = usize> + Clone + 'a {
        (0..self.count).map(move |index| self.listed.map_or(index, |rows| rows[index] as usize))
    }
}

struct Group<'a> {
    name: &'a str,
    rows: Vec<u32>,
}

impl Reader<'_> {
    /// One thing, or one for each value of `by`, in the order of their numbers or else their names.
    pub fn grouped<T: Send>(
        &mut self,
        build: impl Fn(&Self, Rows) -> Result<T, Problems> + Sync,
    ) -> Result<Grouped<T>, Problems> {
        let Some(by) = &self.request.keys.by else {
            return Ok(Grouped::Single(build(self, Rows::all(self.table.rows()))?));
        };
        let names = self.group_names(by)?;
        let groups = sorted_groups(&names);
        self.source.groups = Some((by.clone(), groups.len()));

        // All are built before any is looked at, so that the first group's problem is the one told.
        let build_group = |group: &Group| build(self, Rows::listed(&group.rows));
        let built: Vec<Result<T, Problems>> = groups.par_iter().map(build_group).collect();

        let mut members = indexmap::IndexMap::with_capacity(groups.len());
        for (group, member) in groups.iter().zip(built) {
            members.insert(group.name.to_owned(), member?);
        }
        Ok(Grouped::Groups {
            by: by.clone(),
            members,
        })
    }

    fn group_names(&mut self, by: &str) -> Result<Factor, Problems> {
        let path = self.request.path.join("by");
        let column = self.column(by, &path)?;
        let names = self.filled_names(column)?;

        if names.labels.len() > limits::GROUPS {
            let values = verbatim(names.labels.len());
            let most = verbatim(limits::GROUPS);
            let message = say!(data_names::too_many_groups, by, values, most);
            return Err(Problem::at(&path, message).into());
        }
        Ok(names)
    }
}

fn sorted_groups(names: &Factor) -> Vec<Group<'_>> {
    let labels = names.labels.iter();
    let mut groups: Vec<Group> = labels
        .map(|name| Group {
            name,
            rows: Vec::new(),
        })
        .collect();
    for (row, &code) in names.codes.iter().enumerate() {
        groups[code as usize].rows.push(row as u32);
    }

    let number = |group: &Group| group.name.parse().unwrap_or(f64::INFINITY);
    groups.sort_by(|a, b| number(a).total_cmp(&number(b)).then(a.name.cmp(b.name)));
    groups
}
