//! Data of the kind `repairs`.

use crate::data::layout::grouping::Rows;
use crate::data::layout::reader::Reader;
use crate::data::layout::status;
use crate::data::layout::units::{UnitOrder, Units};
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::flow::{Grouped, Product, Repairs};
use crate::stats::field::recurrence::History;
use crate::text::{listed, say};
use std::collections::BTreeSet;
use std::sync::Arc;

const UNITS_SHOWN: usize = 6;

/// The columns of the table.
struct Events {
    time_column: usize,
    times: Vec<f64>,
    repaired: Vec<bool>,
    counts: Option<Vec<f64>>,
    units: Units,
}

/// The units of one group.
#[derive(Default)]
struct Fleet {
    histories: Vec<History>,
    /// Those with repairs whose observation no row ends.
    unended: Vec<String>,
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let [_, time_column, status_column] = reader.required(["unit", "time", "status"])?;
    let events = Events {
        time_column,
        times: reader.filled_times(time_column)?,
        repaired: status::read(reader, status_column)?,
        counts: reader.counts()?,
        units: Units {
            names: reader.units()?,
            columns: Vec::new(),
            order: UnitOrder::AsTheyAppear,
        },
    };

    let fleets = reader.grouped(|reader, rows| events.fleet(reader, rows))?;
    check_ends(reader, &fleets);

    Ok(fleets.into_map(|fleet| Product {
        repairs: Some(Arc::new(Repairs {
            units: fleet.histories,
        })),
        ..Product::default()
    }))
}

impl Events {
    fn fleet(&self, reader: &Reader, rows: Rows) -> Result<Fleet, Problems> {
        let by_unit = self
            .units
            .gather(reader, rows.iter(), |row| row, |&row| self.times[row]);

        let mut fleet = Fleet::default();
        for (rows, unit) in by_unit.each().into_iter().zip(&by_unit.names) {
            let stated_end = self.stated_end(rows);
            if let Some(end) = stated_end {
                let late = self.repair_rows(rows).filter(|&row| self.times[row] > end);
                let fault = |cell| say!(data_repairs::after_the_end, cell, unit);
                reader.refuse(self.time_column, late, fault)?;
            }

            let repairs = self.repairs(rows);
            let last_repair = repairs.last().map(|&(time, _)| time);
            if stated_end.is_none() && last_repair.is_some() {
                fleet.unended.push(unit.clone());
            }

            let end = stated_end.or(last_repair).unwrap_or(0.0);
            fleet.histories.push(History { end, repairs });
        }
        Ok(fleet)
    }

    /// A row at age 0 that is no repair marks the start of observation, not its end.
    fn stated_end(&self, rows: &[usize]) -> Option<f64> {
        let last = rows.iter().rfind(|&&row| !self.repaired[row])?;
        Some(self.times[*last]).filter(|&end| end > 0.0)
    }

    fn repair_rows(&self, rows: &[usize]) -> impl Iterator<Item = usize> {
        rows.iter().copied().filter(|&row| self.repaired[row])
    }

    /// The time and the count of each.
    fn repairs(&self, rows: &[usize]) -> Vec<(f64, f64)> {
        let count = |row: usize| self.counts.as_ref().map_or(1.0, |counts| counts[row]);
        let counted = self.repair_rows(rows).filter(|&row| count(row) > 0.0);
        counted.map(|row| (self.times[row], count(row))).collect()
    }
}

fn check_ends(reader: &mut Reader, fleets: &Grouped<Fleet>) {
    let unended: BTreeSet<&String> = fleets
        .iter()
        .flat_map(|(_, fleet)| &fleet.unended)
        .collect();
    if unended.is_empty() {
        return;
    }

    let units = listed(unended.iter().copied(), UNITS_SHOWN);
    let check = Check::warn(say!(data_repairs::no_end, units));
    reader.check("no-end", check.detail("units", unended));
}
