//! Data of the kind `lifetimes`.

use super::reader::Reader;
use super::{Problems, spelling, status};
use crate::findings::Check;
use crate::flow::{Factor, Grouped, Lifetimes, Product};
use crate::limits;
use crate::stats::life::lifetimes::Observation;
use crate::study::Problem;
use std::sync::Arc;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let named_ends = reader.is_mapped("lower") || reader.is_mapped("upper");
    let has_ends = reader
        .table
        .find("lower")
        .chain(reader.table.find("upper"))
        .next()
        .is_some();
    let by_ends = named_ends || (has_ends && reader.role("time")?.is_none());
    let (mut rows, has_status) = if by_ends {
        (from_ends(reader)?, true)
    } else {
        from_times(reader)?
    };
    let counts = reader.counts()?;
    counts
        .iter()
        .flatten()
        .zip(&mut rows)
        .for_each(|(count, row)| row.count = *count);
    if let Some(column) = reader.role("entry")? {
        let entries = reader.times(column, false)?;
        rows.iter_mut()
            .zip(entries)
            .for_each(|(row, entry)| row.entry = if entry.is_nan() { 0.0 } else { entry });
        let late = |row: &Observation| {
            row.entry > row.last_seen()
                || (row.failed() && row.entry > 0.0 && row.entry == row.upper)
        };
        let help = "`entry` is the age at which observation began, before the failure or the end";
        reader.refuse(
            column,
            (0..rows.len()).filter(|&row| late(&rows[row])),
            "is not before this unit's time",
            help,
        )?;
    }
    // Names appear only in tables and hints, which very large data do not get, and a name may be left empty.
    let named = reader
        .role_columns("unit")?
        .first()
        .copied()
        .filter(|_| rows.len() <= limits::TABLE_ROWS);
    let units = named.map(|column| {
        reader
            .units()
            .ok()
            .flatten()
            .unwrap_or_else(|| reader.names(column))
    });
    // Each row is a unit of its own here, so alike names split nothing.
    reader.source.checks.shift_remove("similar-names");
    let modes = reader.role("mode")?.map(|column| reader.names(column));
    reader
        .source
        .checks
        .extend(modes.as_ref().and_then(spelling::check_names));
    let columns = reader.extra_columns();
    status::check_unused(reader, has_status, counts.is_some());
    note_idle_rows(reader, &rows);
    let whole = std::sync::Mutex::new(rows);
    reader.grouped(|reader, chosen| {
        let mut all = whole
            .lock()
            .unwrap_or_else(std::sync::PoisonError::into_inner);
        let kept = || chosen.iter().filter(|&row| all[row].count > 0.0);
        let select = |factor: &Factor| factor.select(kept());
        let (units, modes, columns) = (
            units.as_ref().map(select),
            modes.as_ref().map(select),
            columns.iter().map(select).collect(),
        );
        let rows = if kept().count() == all.len() {
            std::mem::take(&mut *all)
        } else {
            kept().map(|row| all[row]).collect()
        };
        Ok(Product {
            lifetimes: Some(Arc::new(Lifetimes {
                rows,
                units,
                modes,
                columns,
                origin: reader.origin(),
            })),
            ..Product::default()
        })
    })
}

/// The rows, and whether they have a status.
fn from_times(reader: &mut Reader) -> Result<(Vec<Observation>, bool), Problems> {
    let [column] = reader.required(["time"])?;
    let status = if reader.request.keys.failed.is_some() {
        Some(reader.required(["status"])?[0])
    } else {
        reader.role("status")?
    };
    let times = reader
        .times(column, false)
        .and_then(|times| reader.refuse_missing(column, &times).map(|()| times));
    let (times, failed) = match (
        times,
        status
            .map(|status| status::read(reader, status))
            .transpose(),
    ) {
        (Ok(times), Ok(failed)) => (times, failed),
        (times, failed) => {
            return Err(times
                .err()
                .into_iter()
                .chain(failed.err())
                .flatten()
                .collect());
        }
    };
    if let [others @ .., last] = times.as_slice()
        && others.len() >= 5
        && (others.iter().sum::<f64>() - last).abs() < 1e-9 * last
    {
        let seen = reader
            .table
            .problem(column, others.len(), "is the sum of all the times above it")
            .message;
        reader.source.checks.insert(
            "totals-row",
            Check::warn(format!(
                "{seen}. If it is a total, delete it: as a unit it makes life look far too long."
            )),
        );
    }
    let row = |(row, &time): (usize, &f64)| {
        if failed.as_ref().is_none_or(|failed| failed[row]) {
            Observation::failure(time)
        } else {
            Observation::survivor(time)
        }
    };
    Ok((
        times.iter().enumerate().map(row).collect(),
        status.is_some(),
    ))
}

fn from_ends(reader: &mut Reader) -> Result<Vec<Observation>, Problems> {
    if reader.is_mapped("time")
        || reader.is_mapped("status")
        || reader.request.keys.failed.is_some()
    {
        let help = "give `time` with `status`, or `lower` with `upper`, where an empty `upper` marks a survivor";
        return Err(vec![
            Problem::at(
                &reader.request.path.join("columns"),
                "these are two ways of giving lifetimes at once",
            )
            .help(help),
        ]);
    }
    let [lower_column, upper_column] = reader.required(["lower", "upper"])?;
    let (lower, upper) = (
        reader.times(lower_column, false)?,
        reader.times(upper_column, true)?,
    );
    let rows = 0..lower.len();
    let neither = rows
        .clone()
        .filter(|&row| lower[row].is_nan() && upper[row].is_nan());
    reader.refuse(
        lower_column,
        neither,
        "has no `upper` beside it either",
        "give at least one end",
    )?;
    reader.refuse(
        upper_column,
        rows.clone().filter(|&row| upper[row] < lower[row]),
        "is below this row's `lower`",
        "correct it; a survivor has an empty `upper`",
    )?;
    Ok(rows
        .map(|row| Observation::between(lower[row].max(0.0), upper[row].min(f64::INFINITY)))
        .collect())
}

fn note_idle_rows(reader: &mut Reader, rows: &[Observation]) {
    let empty = rows.iter().filter(|row| row.count == 0.0).count();
    let idle = rows
        .iter()
        .filter(|row| row.count > 0.0 && !row.is_informative())
        .count();
    reader.source.rows -= empty;
    reader
        .source
        .left_out
        .extend((empty > 0).then(|| ("a count of 0".to_owned(), empty)));
    reader.source.read_as.extend((idle > 0).then(|| {
        (
            "survivors with no time, which add nothing",
            idle.to_string(),
        )
    }));
}
