//! Rows gathered into the groups of `by`.

use super::names::SIMILAR_NAMES;
use super::reader::Reader;
use crate::data::keys::DecimalMark;
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::flow::{Factor, Grouped};
use crate::limits;
use crate::study::{Aspect, Problem};
use crate::text::{say, verbatim};
use indexmap::IndexMap;
use rayon::prelude::*;
use std::sync::Arc;

/// Some rows of the table.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    /// `None` for all.
    listed: Option<&'a [u32]>,
    count: usize,
    /// Of their group.
    pub name: Option<&'a str>,
}

impl<'a> Rows<'a> {
    fn all(count: usize) -> Self {
        Self {
            listed: None,
            count,
            name: None,
        }
    }

    fn of(group: &'a Group) -> Self {
        Self {
            listed: Some(&group.rows),
            count: group.rows.len(),
            name: Some(group.name),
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
        self.grouped_sharing(&[], build)
    }

    /// As [`Self::grouped`], where the rows that `shared` marks belong to every group.
    pub fn grouped_sharing<T: Send>(
        &mut self,
        shared: &[bool],
        build: impl Fn(&Self, Rows) -> Result<T, Problems> + Sync,
    ) -> Result<Grouped<T>, Problems> {
        let Some(by) = &self.request.keys.by else {
            return Ok(Grouped::Single(build(self, Rows::all(self.table.rows()))?));
        };
        let names = self.group_names(by, shared)?;
        let groups = sorted_groups(&names, shared);
        self.source.groups = Some((by.clone(), groups.len()));

        // All are built before any is looked at, so that the first group's problem is the one told.
        let build_group = |group: &Group| build(self, Rows::of(group));
        let built: Vec<Result<T, Problems>> = groups.par_iter().map(build_group).collect();

        let mut members = IndexMap::with_capacity(groups.len());
        for (group, member) in groups.iter().zip(built) {
            members.insert(group.name.to_owned(), member?);
        }
        Ok(Grouped::Groups {
            by: by.clone(),
            members,
        })
    }

    fn group_names(&mut self, by: &str, shared: &[bool]) -> Result<Factor, Problems> {
        let path = self.request.path.join("by");
        let column = self.column(by, &path)?;
        let names = self.names_except(column, shared)?;
        let names = self.with_equal_numbers_joined(names);

        if names.labels.len() > limits::GROUPS {
            let values = verbatim(names.labels.len());
            let most = verbatim(limits::GROUPS);
            let message = say!(data_names::too_many_groups, by, values, most);
            return Err(Problem::at(&path, message).into());
        }
        Ok(names)
    }

    /// 85 and 85.0 are one group, under the shorter name.
    fn with_equal_numbers_joined(&mut self, mut names: Factor) -> Factor {
        // Beside a decimal comma, 1.000 is not 1.
        let is_european = self
            .table
            .sheets
            .iter()
            .any(|sheet| sheet.separator == Some(b';'));
        let by_default = if is_european {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        };
        let mark = self.request.keys.decimal.unwrap_or(by_default);

        let mut shortest: IndexMap<&str, &String> = IndexMap::new();
        let mut codes = Vec::new();
        for label in names.labels.iter() {
            let entry = shortest.entry(without_idle_digits(label, mark));
            codes.push(entry.index() as u32);
            let known = entry.or_insert(label);
            if label.len() < known.len() {
                *known = label;
            }
        }

        let labels: Vec<String> = shortest.into_values().cloned().collect();
        for (name, &code) in names.labels.iter().zip(&codes).take(limits::LIST) {
            let group = &labels[code as usize];
            if name == group {
                continue;
            }
            self.note_also(Aspect::JoinedGroups, say!(data_source::joined, name, group));

            // 1.1 and 1.10 may be two versions.
            if group.contains(['.', ',']) {
                let check = Check::warn(say!(data_names::joined, name, group));
                self.check(SIMILAR_NAMES, check.detail("names", [group, name]));
            }
        }
        for code in &mut names.codes {
            *code = codes[*code as usize];
        }
        names.labels = Arc::new(labels);
        names
    }
}

/// A number without a plus sign and without zeros at the end of its fraction. Zeros at its front
/// stay, since 007 is a name.
fn without_idle_digits(name: &str, mark: DecimalMark) -> &str {
    let are_digits =
        |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let grouping = if mark == DecimalMark::Point { ',' } else { '.' };

    let number = name.strip_prefix('+').unwrap_or(name);
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((number, "0"));
    let may_be_thousands = fraction.len() == 3 && number.contains(grouping);
    if !are_digits(whole.trim_start_matches('-')) || !are_digits(fraction) || may_be_thousands {
        return name;
    }

    match fraction.trim_end_matches('0').len() {
        0 => whole,
        decimals => &number[..whole.len() + 1 + decimals],
    }
}

fn sorted_groups<'a>(names: &'a Factor, shared: &[bool]) -> Vec<Group<'a>> {
    let labels = names.labels.iter();
    let mut groups: Vec<Group> = labels
        .map(|name| Group {
            name,
            rows: Vec::new(),
        })
        .collect();
    let mut of_all = Vec::new();
    for (row, &code) in names.codes.iter().enumerate() {
        match shared.get(row) {
            Some(true) => of_all.push(row as u32),
            _ => groups[code as usize].rows.push(row as u32),
        }
    }

    groups.retain(|group| !group.rows.is_empty());
    for group in groups.iter_mut().filter(|_| !of_all.is_empty()) {
        group.rows.extend(&of_all);
        group.rows.sort_unstable();
    }

    let number = |group: &Group| group.name.parse().unwrap_or(f64::INFINITY);
    groups.sort_by(|a, b| number(a).total_cmp(&number(b)).then(a.name.cmp(b.name)));
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_idle_digits_go() {
        let plain = |name| without_idle_digits(name, DecimalMark::Point);

        assert_eq!(["85.0", "+85", "85,00", "85.000"].map(plain), ["85"; 4]);
        assert_eq!(
            ["850", "-0.50", "1,000", "007"].map(plain),
            ["850", "-0.5", "1,000", "007"]
        );
        assert_eq!(plain("1.2.0"), "1.2.0");
    }
}
