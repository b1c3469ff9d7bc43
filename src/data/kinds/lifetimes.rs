//! Data of the kind `lifetimes`.

use crate::data::layout::grouping::Rows;
use crate::data::layout::names::SIMILAR_NAMES;
use crate::data::layout::reader::Reader;
use crate::data::layout::status;
use crate::data::layout::unused::{Filled, check_unused};
use crate::data::problems::{Problems, both};
use crate::findings::Check;
use crate::flow::{Factor, Grouped, Lifetimes, Product};
use crate::limits;
use crate::stats::life::lifetimes::Observation;
use crate::study::{Aspect, LeftOut, Problem};
use crate::text::say;
use std::sync::Arc;

/// Among fewer times, the last may well be the sum of the others by chance.
const FEWEST_TERMS_OF_A_TOTAL: usize = 5;
const TOTAL_TOLERANCE: f64 = 1e-9;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let whole = read_whole(reader)?;

    // Millions of rows are handed on without a copy where all stay together.
    if reader.request.keys.by.is_none() && whole.rows.iter().all(|row| row.count > 0.0) {
        return Ok(Grouped::Single(product(whole)));
    }
    reader.grouped(|_, rows| Ok(product(select(&whole, rows))))
}

fn read_whole(reader: &mut Reader) -> Result<Lifetimes, Problems> {
    let by_ends = is_given_by_ends(reader)?;
    let mut rows = if by_ends {
        from_ends(reader)?
    } else {
        from_times(reader)?
    };

    let counts = reader.counts()?;
    for (row, &count) in rows.iter_mut().zip(counts.iter().flatten()) {
        row.count = count;
    }
    add_entries(reader, &mut rows)?;

    let units = unit_names(reader)?;
    let modes = reader.role("mode")?.map(|column| reader.names(column));
    if let Some(modes) = &modes {
        reader.check_spelling(modes);
    }
    let columns = reader.extra_columns();

    let filled = Filled {
        status: by_ends || reader.role("status")?.is_some(),
        count: counts.is_some(),
    };
    check_unused(reader, filled);
    note_idle_rows(reader, &rows);

    let origin = reader.origin();
    Ok(Lifetimes {
        rows,
        units,
        modes,
        columns,
        origin,
    })
}

/// Whether the rows have `lower` and `upper`, and not `time` and `status`.
fn is_given_by_ends(reader: &mut Reader) -> Result<bool, Problem> {
    let keys = reader.request.keys;
    if keys.maps("lower") || keys.maps("upper") {
        return Ok(true);
    }

    let has_ends = reader.table.has("lower") || reader.table.has("upper");
    Ok(has_ends && reader.role("time")?.is_none())
}

fn from_times(reader: &mut Reader) -> Result<Vec<Observation>, Problems> {
    let [time_column] = reader.required(["time"])?;
    if reader.request.keys.failed.is_some() {
        reader.required(["status"])?;
    }
    let status_column = reader.role("status")?;

    let times = reader.filled_times(time_column);
    let failed = status_column.map(|column| status::read(reader, column));
    let (times, failed) = both(times, failed.transpose())?;
    check_for_total(reader, time_column, &times);

    let observation = |(row, &time): (usize, &f64)| match &failed {
        Some(failed) if !failed[row] => Observation::survivor(time),
        _ => Observation::failure(time),
    };
    Ok(times.iter().enumerate().map(observation).collect())
}

/// A total without a label shows only in its value.
fn check_for_total(reader: &mut Reader, column: usize, times: &[f64]) {
    let Some((last, others)) = times.split_last() else {
        return;
    };

    let sum: f64 = others.iter().sum();
    if others.len() >= FEWEST_TERMS_OF_A_TOTAL && (sum - last).abs() < TOTAL_TOLERANCE * last {
        let cell = reader.table.cite(column, others.len());
        reader.check("totals-row", Check::warn(say!(data_lifetimes::total, cell)));
    }
}

fn from_ends(reader: &mut Reader) -> Result<Vec<Observation>, Problems> {
    let keys = reader.request.keys;
    if keys.maps("time") || keys.maps("status") || keys.failed.is_some() {
        let path = reader.request.path.join("columns");
        return Err(Problem::at(&path, say!(data_lifetimes::two_ways)).into());
    }

    let [lower_column, upper_column] = reader.required(["lower", "upper"])?;
    let lower = reader.times(lower_column)?;
    let upper = reader.open_ended_times(upper_column)?;
    let rows = || 0..lower.len();

    let neither = rows().filter(|&row| lower[row].is_nan() && upper[row].is_nan());
    reader.refuse(lower_column, neither, |cell| {
        say!(data_lifetimes::no_ends, cell)
    })?;
    let reversed = rows().filter(|&row| upper[row] < lower[row]);
    reader.refuse(upper_column, reversed, |cell| {
        say!(data_lifetimes::reversed_ends, cell)
    })?;

    // `max` and `min` pass over the NaN of a missing end.
    let between =
        |row: usize| Observation::between(lower[row].max(0.0), upper[row].min(f64::INFINITY));
    Ok(rows().map(between).collect())
}

fn add_entries(reader: &mut Reader, rows: &mut [Observation]) -> Result<(), Problems> {
    let Some(column) = reader.role("entry")? else {
        return Ok(());
    };
    for (row, entry) in rows.iter_mut().zip(reader.times(column)?) {
        row.entry = if entry.is_nan() { 0.0 } else { entry };
    }

    let late = (0..rows.len()).filter(|&row| enters_too_late(&rows[row]));
    reader.refuse(column, late, |cell| say!(data_lifetimes::late_entry, cell))
}

fn enters_too_late(row: &Observation) -> bool {
    let fails_on_entry = row.failed() && row.entry > 0.0 && row.entry == row.upper;
    row.entry > row.last_seen() || fails_on_entry
}

/// Names appear only in tables and hints, which very large data do not get, and may be left empty.
fn unit_names(reader: &mut Reader) -> Result<Option<Factor>, Problem> {
    let Some(column) = reader.role("unit")? else {
        return Ok(None);
    };
    if reader.table.rows() > limits::TABLE_ROWS {
        return Ok(None);
    }
    let names = reader
        .units()
        .unwrap_or_else(|_| Some(reader.names(column)));

    // Each row is a unit of its own here, so alike names split nothing.
    reader.source.checks.shift_remove(SIMILAR_NAMES);
    Ok(names)
}

fn note_idle_rows(reader: &mut Reader, rows: &[Observation]) {
    let empty = rows.iter().filter(|row| row.count == 0.0).count();
    reader.source.rows -= empty;
    reader.note_left_out(LeftOut::ZeroCount, empty);

    let is_idle = |row: &&Observation| row.count > 0.0 && !row.is_informative();
    reader.note_count(Aspect::IdleSurvivors, rows.iter().filter(is_idle).count());
}

/// Those of `rows` that stand for any units.
fn select(whole: &Lifetimes, rows: Rows) -> Lifetimes {
    let kept = || rows.iter().filter(|&row| whole.rows[row].count > 0.0);
    let select = |factor: &Factor| factor.select(kept());

    Lifetimes {
        rows: kept().map(|row| whole.rows[row]).collect(),
        units: whole.units.as_ref().map(select),
        modes: whole.modes.as_ref().map(select),
        columns: whole.columns.iter().map(select).collect(),
        origin: whole.origin.clone(),
    }
}

fn product(lifetimes: Lifetimes) -> Product {
    Product {
        lifetimes: Some(Arc::new(lifetimes)),
        ..Product::default()
    }
}
