//! Data of the kind `repairs`.

use super::reader::Reader;
use super::{Problems, status};
use crate::findings::Check;
use crate::flow::{Grouped, Product, Repairs};
use crate::stats::field::recurrence::History;
use crate::study::listed;
use std::sync::Arc;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let [_, time, status] = reader.required(["unit", "time", "status"])?;
    let times = reader.times(time, false)?;
    reader.refuse_missing(time, &times)?;
    let (repaired, counts, units) = (
        status::read(reader, status)?,
        reader.counts()?,
        reader.units()?,
    );
    let unended = std::sync::Mutex::new(std::collections::BTreeSet::new());
    let products = reader.grouped(|reader, rows| {
        let set = reader.by_unit(
            rows.iter(),
            (units.as_ref(), false),
            &[],
            |row| row,
            |&row| times[row],
        );
        let history = |(rows, name): (&[usize], &String)| {
            // A row at age 0 that is no repair marks the start of observation, not its end.
            let end = rows
                .iter()
                .filter(|&&row| !repaired[row])
                .map(|&row| times[row])
                .fold(0.0, f64::max);
            let repairs = rows.iter().copied().filter(|&row| repaired[row]);
            let late = repairs.clone().filter(|&row| end > 0.0 && times[row] > end);
            reader.refuse(
                time,
                late,
                &format!("is a repair after the end of unit {name}'s observation"),
                "correct one of the two times",
            )?;
            let repairs: Vec<(f64, f64)> = repairs
                .map(|row| {
                    (
                        times[row],
                        counts.as_ref().map_or(1.0, |counts| counts[row]),
                    )
                })
                .filter(|r| r.1 > 0.0)
                .collect();
            if let (Some(_), 0.0, Ok(mut unended)) = (repairs.last(), end, unended.lock()) {
                unended.insert(name.clone());
            }
            Ok(History {
                end: repairs.last().map_or(end, |last| end.max(last.0)),
                repairs,
            })
        };
        let units = set
            .each()
            .into_iter()
            .zip(&set.names)
            .map(history)
            .collect::<Result<_, Problems>>()?;
        Ok(Product {
            repairs: Some(Arc::new(Repairs { units })),
            ..Product::default()
        })
    })?;
    let unended = unended.into_inner().unwrap_or_default();
    if !unended.is_empty() {
        let message = format!(
            "No row ends the observation of {}, so it is taken to end at the last repair. If they ran on, the repair rate comes out too high: add a row for each end.",
            listed(&unended, 6)
        );
        reader
            .source
            .checks
            .insert("no-end", Check::warn(message).detail("units", unended));
    }
    Ok(products)
}
