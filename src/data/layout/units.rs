//! Rows gathered by unit.

use super::reader::Reader;
use crate::flow::{ByUnit, Factor};
use crate::study::Problem;
use crate::text::say;
use foldhash::HashMap;
use rayon::prelude::*;

/// The name of the one unit of a table that names none.
const LONE_UNIT: &str = "1";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnitOrder {
    AsTheyAppear,
    ByName,
}

/// The units of a table.
pub struct Units {
    /// The unit of each row; `None` where all rows are of one.
    pub names: Option<Factor>,
    /// The columns that steps ask for, each of which must be constant within a unit.
    pub columns: Vec<Factor>,
    pub order: UnitOrder,
}

/// The units of some rows, numbered as they first appear.
struct Census {
    /// The number of each row's unit.
    of_rows: Vec<u32>,
    first_rows: Vec<usize>,
    counts: Vec<usize>,
}

impl Units {
    /// An item for each of `rows`, by unit and then by `time`.
    pub fn gather<T: Copy + Send>(
        &self,
        reader: &Reader,
        rows: impl Iterator<Item = usize> + Clone,
        item: impl Fn(usize) -> T,
        time: impl Fn(&T) -> f64 + Sync,
    ) -> ByUnit<T> {
        let census = self.census(rows.clone());
        let mut order: Vec<usize> = (0..census.counts.len()).collect();
        if self.order == UnitOrder::ByName {
            order.sort_by_key(|&unit| self.name(census.first_rows[unit]));
        }

        let (starts, mut items) = census.place(&order, rows.clone(), item);
        sort_each(&mut items, &starts, time);

        let first_rows = || order.iter().map(|&unit| census.first_rows[unit]);
        let per_unit = |column: &Factor| {
            let mut selected = column.select(first_rows());
            if let Err(problem) = self.check_constant(reader, column, &census, rows.clone()) {
                selected.unnamed = Some(problem.clone());
                selected.numbers = Err(problem);
            }
            selected
        };

        ByUnit {
            names: first_rows().map(|row| self.name(row).to_owned()).collect(),
            starts,
            items,
            columns: self.columns.iter().map(per_unit).collect(),
            origin: reader.origin(),
        }
    }

    fn name(&self, row: usize) -> &str {
        self.names
            .as_ref()
            .map_or(LONE_UNIT, |names| names.label(row))
    }

    fn census(&self, rows: impl Iterator<Item = usize>) -> Census {
        let mut numbers = HashMap::default();
        let mut first_rows = Vec::new();
        let mut counts = Vec::new();

        let number_of = |row: usize| {
            let code = self.names.as_ref().map_or(0, |names| names.codes[row]);
            let unit = *numbers.entry(code).or_insert(counts.len());
            if unit == counts.len() {
                first_rows.push(row);
                counts.push(0);
            }
            counts[unit] += 1;
            unit as u32
        };
        let of_rows = rows.map(number_of).collect();

        Census {
            of_rows,
            first_rows,
            counts,
        }
    }

    fn check_constant(
        &self,
        reader: &Reader,
        column: &Factor,
        census: &Census,
        rows: impl Iterator<Item = usize>,
    ) -> Result<(), Problem> {
        let Ok(numbers) = &column.numbers else {
            return Ok(());
        };
        let value = |row: usize| numbers[column.codes[row] as usize];

        for (row, &unit) in rows.zip(&census.of_rows) {
            let first_row = census.first_rows[unit as usize];
            if value(row) != value(first_row) {
                let index = reader.table.find(&column.header).next().unwrap_or(0);
                return Err(Problem::new(say!(
                    data_names::changing_stress,
                    cell = reader.table.cite(index, row),
                    before = column.label(first_row),
                    unit = self.name(first_row),
                    header = &column.header
                )));
            }
        }
        Ok(())
    }
}

impl Census {
    /// Where each unit of `order` starts and the last one ends, and the items in those places.
    fn place<T: Copy>(
        &self,
        order: &[usize],
        rows: impl Iterator<Item = usize>,
        item: impl Fn(usize) -> T,
    ) -> (Vec<usize>, Vec<T>) {
        let mut starts = vec![0];
        let mut next_free = vec![0; order.len()];
        let mut total = 0;
        for &unit in order {
            next_free[unit] = total;
            total += self.counts[unit];
            starts.push(total);
        }

        // Any item serves to fill the places until each gets its own.
        let mut items = match self.first_rows.first() {
            Some(&row) => vec![item(row); total],
            None => Vec::new(),
        };
        for (row, &unit) in rows.zip(&self.of_rows) {
            let place = &mut next_free[unit as usize];
            items[*place] = item(row);
            *place += 1;
        }
        (starts, items)
    }
}

fn sort_each<T: Send>(mut items: &mut [T], starts: &[usize], time: impl Fn(&T) -> f64 + Sync) {
    let lengths = starts.windows(2).map(|edges| edges[1] - edges[0]);
    let units: Vec<&mut [T]> = lengths
        .filter_map(|length| items.split_off_mut(..length))
        .collect();

    let sort = |unit: &mut [T]| unit.sort_by(|a, b| time(a).total_cmp(&time(b)));
    units.into_par_iter().for_each(sort);
}
