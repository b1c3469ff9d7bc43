//! Lifetimes given as ages: a `time`, or a `lower` and an `upper`, with or without a status.

use crate::data::layout::numbers::values::{Purpose, Quantities};
use crate::data::layout::numbers::written::Limit;
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::matching::Matcher;
use crate::data::layout::rows::totals;
use crate::data::layout::status::{self, Need, Status};
use crate::data::problems::{Problems, both};
use crate::stats::life::lifetimes::Observation;
use crate::text::say;

/// The column of statuses, which `failed` and `survived` make a required one.
pub fn status_column(reader: &mut Reader) -> Result<Option<usize>, Problems> {
    let keys = reader.request.keys;
    if keys.failed.is_some() || keys.survived.is_some() {
        reader.required(["status"])?;
    }
    Ok(reader.role("status")?)
}

pub fn from_times(reader: &mut Reader) -> Result<Vec<Observation>, Problems> {
    let [time_column] = reader.required(["time"])?;
    let is_wide = reader.request.keys.is_wide();
    let status_column = if is_wide {
        None
    } else {
        status_column(reader)?
    };

    let times = reader.ages(time_column, Purpose::Life).and_then(|times| {
        reader.refuse_missing(time_column, &times.values)?;
        Ok(times)
    });
    let statuses = status_column.map(|column| status::read(reader, column, Need::Required));
    let (mut times, statuses) = both(times, statuses.transpose())?;
    if is_wide {
        mark_columns_of_survivors(reader, time_column, &mut times)?;
    }
    totals::check_values(reader, time_column, &times.values);

    let rows = || 0..times.values.len();
    let status = |row: usize| statuses.as_ref().map(|statuses| statuses[row]);
    if let Some(column) = status_column {
        let unbounded = rows().filter(|&row| status(row) == Some(Status::Interval));
        reader.refuse(column, unbounded, |cell| {
            say!(data_lifetimes::one_end, cell)
        })?;
        let contradicted = rows().filter(|&row| contradicts(times.limit(row), status(row)));
        reader.refuse(time_column, contradicted, |cell| {
            say!(data_lifetimes::contradicted_mark, cell)
        })?;
    }

    let observation = |row: usize| {
        let time = times.values[row];
        match (times.limit(row), status(row)) {
            (Some(Limit::Above), _) | (None, Some(Status::Survived)) => Observation::survivor(time),
            (Some(Limit::Below), _) | (None, Some(Status::Left)) => Observation::between(0.0, time),
            (None, _) => Observation::failure(time),
        }
    };
    Ok(rows().map(observation).collect())
}

/// In the wide layout, `survived` lists headers.
fn mark_columns_of_survivors(
    reader: &Reader,
    column: usize,
    times: &mut Quantities,
) -> Result<(), Problems> {
    let Some(headers) = &reader.request.keys.survived else {
        return Ok(());
    };

    let groups = reader.table.find("group").next().unwrap_or(0);
    let matcher = Matcher::new(reader, groups, headers.all());
    let is_listed = |code: usize| matcher.matches_any(headers.all(), code);
    let survivors = || matcher.column.rows_where(is_listed);

    let contradicted = survivors().filter(|&row| times.limit(row) == Some(Limit::Below));
    reader.refuse(column, contradicted, |cell| {
        say!(data_lifetimes::contradicted_mark, cell)
    })?;

    times.limits.resize(times.values.len(), None);
    survivors().for_each(|row| times.limits[row] = Some(Limit::Above));
    Ok(())
}

fn contradicts(limit: Option<Limit>, status: Option<Status>) -> bool {
    match limit {
        Some(Limit::Above) => status != Some(Status::Survived),
        Some(Limit::Below) => status == Some(Status::Survived),
        None => false,
    }
}

pub fn from_ends(reader: &mut Reader) -> Result<Vec<Observation>, Problems> {
    let [lower_column, upper_column] = reader.required(["lower", "upper"])?;
    let lower = reader.times(lower_column)?;
    let upper = reader.ages(upper_column, Purpose::OpenEnd)?.values;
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
    let Some(column) = status_column(reader)? else {
        return Ok(rows().map(between).collect());
    };

    let statuses = status::read(reader, column, Need::Optional)?;
    let observation = |row: usize| with_status(between(row), statuses[row]);
    let contradicted = rows().filter(|&row| observation(row).is_none());
    reader.refuse(column, contradicted, |cell| {
        say!(data_lifetimes::contradicted_ends, cell)
    })?;
    Ok(rows().filter_map(observation).collect())
}

/// `None` where the ends and the status cannot both be true. Many programs repeat a row's one time
/// in both columns.
fn with_status(ends: Observation, status: Status) -> Option<Observation> {
    let has_one_time = ends.lower == ends.upper;

    match status {
        Status::Survived => {
            (has_one_time || !ends.failed()).then(|| Observation::survivor(ends.lower))
        }
        Status::Left if has_one_time => Some(Observation::between(0.0, ends.upper)),
        Status::Left => (ends.failed() && ends.lower == 0.0).then_some(ends),
        Status::Failed | Status::Interval => ends.failed().then_some(ends),
        Status::Start | Status::Seen | Status::Unknown => Some(ends),
    }
}
