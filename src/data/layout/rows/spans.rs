//! Which cells of a column lie within `{ min, max }`.

use crate::data::keys::Span;
use crate::data::layout::dates::moments;
use crate::data::layout::dates::stamp::Stamp;
use crate::data::layout::numbers::decimal_mark;
use crate::data::layout::numbers::times::HOUR;
use crate::data::layout::reader::Reader;
use crate::data::sheets::cell::Cell;
use crate::flow::LARGEST_FRACTION;
use crate::study::{KeyPath, Problem, Scalar};
use crate::text::say;
use jiff::SignedDuration;
use jiff::civil::Time;
use jiff::tz::TimeZone;

/// For each row, whether its cell lies within; `None` where it is no number or date. A missing
/// value lies outside.
pub fn within(
    reader: &Reader,
    column: usize,
    span: &Span,
    at: &KeyPath,
) -> Result<Vec<Option<bool>>, Problem> {
    let malformed = || Problem::at(at, say!(data_rows::bad_span));
    let ends = || span.min.iter().chain(&span.max);
    let is_dated = ends().any(|end| !matches!(end, Scalar::Number(_)));

    let zone = moments::stated_zone(reader.request)?.unwrap_or(TimeZone::UTC);
    let locate = |end: &Option<Scalar>, is_last: bool, default: f64| match end {
        None => Ok(default),
        Some(Scalar::Number(number)) if !is_dated => Ok(*number),
        Some(date) => instant(&date.to_string(), is_last, &zone).ok_or_else(malformed),
    };
    let min = locate(&span.min, false, f64::NEG_INFINITY)?;
    let max = locate(&span.max, true, f64::INFINITY)?;
    if min > max || ends().next().is_none() {
        return Err(malformed());
    }

    let values = if is_dated {
        moments::instants(reader, column)?
    } else {
        numbers(reader, column)?
    };
    let is_fraction = |value: &f64| !value.is_finite() || value.abs() <= LARGEST_FRACTION;
    let is_percent = |cell: Cell| matches!(cell, Cell::Percent(_)) || cell.label().ends_with('%');
    if ![min, max].iter().all(is_fraction)
        && values.iter().all(is_fraction)
        && reader.table.position(column, is_percent).is_some()
    {
        return Err(Problem::at(at, say!(data_rows::span_of_percentages)));
    }

    let place = |value: f64| (!value.is_infinite()).then_some(min <= value && value <= max);
    Ok(values.into_iter().map(place).collect())
}

/// In microseconds since 1970. A last date without a time takes in its whole day.
fn instant(text: &str, is_last: bool, zone: &TimeZone) -> Option<f64> {
    const REST_OF_THE_DAY: SignedDuration = SignedDuration::from_micros(86_400_000_000 - 1);

    let mut local = Stamp::plain(text)?;
    if is_last && local.time() == Time::midnight() && !text.contains(':') {
        local = local.checked_add(REST_OF_THE_DAY).ok()?;
    }

    let instant = match Stamp::parse(text)?.offset {
        Some(offset) => offset.to_timestamp(local),
        None => zone.to_timestamp(local),
    };
    Some(instant.ok()?.as_microsecond() as f64)
}

/// As the file has them. A duration is in the source's unit.
fn numbers(reader: &Reader, column: usize) -> Result<Vec<f64>, Problem> {
    let mut values = decimal_mark::read(reader, column, reader.request.keys.decimal)?.values;

    let unit = reader.time_unit().seconds().unwrap_or(HOUR);
    let durations = reader
        .table
        .marks(column, &|cell| matches!(cell, Cell::Duration(_)));
    for (value, _) in values
        .iter_mut()
        .zip(durations)
        .filter(|(_, is_one)| *is_one)
    {
        *value /= unit;
    }
    Ok(values)
}
