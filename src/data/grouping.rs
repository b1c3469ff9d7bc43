//! Rows gathered into groups and into units.

use super::Problems;
use super::reader::Reader;
use crate::flow::{ByUnit, Factor, Grouped, Product};
use crate::limits;
use crate::study::Problem;
use foldhash::HashMap;
use rayon::prelude::*;

/// Some rows of the table; `None` for all.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    listed: Option<&'a [u32]>,
    count: usize,
}

impl<'a> Rows<'a> {
    pub fn all(count: usize) -> Self {
        Self {
            listed: None,
            count,
        }
    }

    pub fn iter(self) -> impl ExactSizeIterator<Item = usize> + Clone + 'a {
        (0..self.count).map(move |index| self.listed.map_or(index, |rows| rows[index] as usize))
    }
}

impl Reader<'_> {
    /// The unit of each row: the cells of all its columns, joined by hyphens.
    pub fn units(&mut self) -> Result<Option<Factor>, Problems> {
        let columns = self.role_columns("unit")?;
        let parts: Vec<Factor> = columns
            .into_iter()
            .map(|column| self.filled_names(column))
            .collect::<Result<_, _>>()?;
        let join = |first: Factor, next: Factor| {
            let (mut pairs, mut labels) = (HashMap::default(), indexmap::IndexSet::new());
            let code = |row: usize| {
                *pairs
                    .entry((first.codes[row], next.codes[row]))
                    .or_insert_with(|| {
                        // "a-b" with "c" must not become the same unit as "a" with "b-c".
                        let mut name = format!("{}-{}", first.label(row), next.label(row));
                        while labels.contains(&name) {
                            name.push('′');
                        }
                        labels.insert_full(name).0 as u32
                    })
            };
            let codes = (0..first.codes.len()).map(code).collect();
            Factor {
                codes,
                ..Factor::of_names("unit", labels.into_iter().collect())
            }
        };
        Ok(parts.into_iter().reduce(join))
    }

    /// One product, or one for each value of `by`, in the order of their numbers or else of their names.
    pub fn grouped(
        &mut self,
        build: impl Fn(&Self, Rows) -> Result<Product, Problems> + Sync,
    ) -> Result<Grouped<Product>, Problems> {
        let Some(by) = &self.request.keys.by else {
            return Ok(Grouped::Single(build(self, Rows::all(self.table.rows()))?));
        };
        let path = self.request.path.join("by");
        let column = self.column(by, &path).map_err(|problem| vec![problem])?;
        let factor = self.filled_names(column)?;
        if factor.labels.len() > limits::GROUPS {
            let message = format!(
                "`{by}` has {} values, and the limit is {} groups",
                factor.labels.len(),
                limits::GROUPS
            );
            return Err(vec![
                Problem::at(&path, message).help("group by a column with fewer values"),
            ]);
        }
        let mut groups: Vec<(&String, Vec<u32>)> = factor
            .labels
            .iter()
            .map(|label| (label, Vec::new()))
            .collect();
        factor
            .codes
            .iter()
            .enumerate()
            .for_each(|(row, &code)| groups[code as usize].1.push(row as u32));
        let number = |label: &str| label.parse::<f64>().unwrap_or(f64::INFINITY);
        groups.sort_by(|a, b| number(a.0).total_cmp(&number(b.0)).then(a.0.cmp(b.0)));
        self.source.groups = Some((by.clone(), groups.len()));
        let member = |(name, rows): &(&String, Vec<u32>)| {
            Ok((
                (*name).clone(),
                build(
                    self,
                    Rows {
                        listed: Some(rows),
                        count: rows.len(),
                    },
                )?,
            ))
        };
        let members: Vec<Result<_, Problems>> = groups.par_iter().map(member).collect();
        Ok(Grouped::Groups {
            by: by.clone(),
            members: members.into_iter().collect::<Result<_, _>>()?,
        })
    }

    /// Gathers rows by unit, and sorts each unit's items by `time`. Units stand in the order in which they first
    /// appear, or with `by_name` in that of their names.
    pub fn by_unit<T: Copy + Send>(
        &self,
        rows: impl Iterator<Item = usize> + Clone,
        (units, by_name): (Option<&Factor>, bool),
        columns: &[Factor],
        item: impl Fn(usize) -> T,
        time: impl Fn(&T) -> f64 + Sync,
    ) -> ByUnit<T> {
        let (mut indices, mut firsts, mut counts) = (HashMap::default(), Vec::new(), Vec::new());
        let mut index_of = |row: usize| {
            let index = *indices
                .entry(units.map_or(0, |units| units.codes[row]))
                .or_insert(firsts.len());
            if index == firsts.len() {
                firsts.push(row);
                counts.push(0);
            }
            counts[index] += 1;
            index as u32
        };
        let indices: Vec<u32> = rows.clone().map(&mut index_of).collect();
        let name = |index: usize| units.map_or("1", |units| units.label(firsts[index]));
        let mut order: Vec<usize> = (0..firsts.len()).collect();
        if by_name {
            order.sort_by_key(|&index| name(index));
        }
        let (mut starts, mut next) = (vec![0], vec![0; order.len()]);
        for (place, &index) in order.iter().enumerate() {
            next[index] = starts[place];
            starts.push(starts[place] + counts[index]);
        }
        let mut items = firsts
            .first()
            .map_or_else(Vec::new, |&row| vec![item(row); indices.len()]);
        for (row, &index) in rows.clone().zip(&indices) {
            items[next[index as usize]] = item(row);
            next[index as usize] += 1;
        }
        let mut rest = items.as_mut_slice();
        let pieces: Vec<&mut [T]> = order
            .iter()
            .filter_map(|&index| rest.split_off_mut(..counts[index]))
            .collect();
        pieces
            .into_par_iter()
            .for_each(|piece| piece.sort_by(|a, b| time(a).total_cmp(&time(b))));
        let per_unit = |factor: &Factor| {
            let mut kept = factor.select(order.iter().map(|&index| firsts[index]));
            let value = |row: usize| {
                factor
                    .numbers
                    .as_ref()
                    .map_or(0.0, |numbers| numbers[factor.codes[row] as usize])
            };
            if let Some((row, &index)) = rows
                .clone()
                .zip(&indices)
                .find(|&(row, &index)| value(row) != value(firsts[index as usize]))
            {
                let fault = format!(
                    "differs from the {} that unit {} had before",
                    factor.label(firsts[index as usize]),
                    name(index as usize)
                );
                let help = format!(
                    "a stress must be constant within a unit; if names repeat between levels, write `unit = [\"{}\", …]`",
                    factor.header
                );
                kept.numbers = Err(self
                    .table
                    .problem(
                        self.table.find(&factor.header).next().unwrap_or(0),
                        row,
                        &fault,
                    )
                    .help(help));
            }
            kept
        };
        let names = order.iter().map(|&index| name(index).to_owned()).collect();
        ByUnit {
            names,
            starts,
            items,
            columns: columns.iter().map(per_unit).collect(),
            origin: self.origin(),
        }
    }
}
