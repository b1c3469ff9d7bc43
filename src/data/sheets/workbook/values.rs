//! calamine's values as cells.

use crate::data::sheets::cell::{Cell, DateForm, Fault, OwnedCell};
use calamine::{CellErrorType, Data, ExcelDateTime};
use jiff::civil::DateTime;
use jiff::{Span, SpanRelativeTo, Unit};

pub fn cell(value: &Data) -> OwnedCell {
    match value {
        Data::Empty => OwnedCell::Empty,
        Data::Int(whole) => OwnedCell::Number(*whole as f64),
        Data::Float(number) => OwnedCell::Number(*number),
        Data::DateTime(moment) => of_serial(moment),
        Data::DateTimeIso(text) => of_iso_date(text).unwrap_or(Cell::of_text(text)).owned(),
        Data::DurationIso(text) => of_iso_duration(text).unwrap_or(Cell::of_text(text)).owned(),
        Data::Error(error) if *error != CellErrorType::NA => {
            OwnedCell::Fault(Fault::ErrorValue, error.to_string().into())
        }
        Data::String(text) => Cell::of_text(text).owned(),
        Data::Bool(_) | Data::Error(_) => Cell::of_text(&value.to_string()).owned(),
    }
}

/// Excel counts days. Less than one has no date, and is a time of day.
fn of_serial(moment: &ExcelDateTime) -> OwnedCell {
    const MILLISECONDS_PER_DAY: f64 = 86_400_000.0;
    /// The end of the year 9999.
    const LAST_DAY: f64 = 2_958_466.0;

    let days = moment.as_f64();
    if moment.is_duration() || (0.0..1.0).contains(&days) {
        return OwnedCell::Duration((days * MILLISECONDS_PER_DAY).round() / 1000.0);
    }

    match (0.0..LAST_DAY)
        .contains(&days)
        .then(|| local(moment))
        .flatten()
    {
        Some(local) => OwnedCell::Date(local, DateForm::Spaced),
        None => OwnedCell::Fault(Fault::Damaged, days.to_string().into()),
    }
}

fn local(moment: &ExcelDateTime) -> Option<DateTime> {
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let [month, day, hour, minute, second] =
        [month, day, hour, minute, second].map(|part| part as i8);
    let nanosecond = i32::from(milli) * 1_000_000;

    DateTime::new(year as i16, month, day, hour, minute, second, nanosecond).ok()
}

/// One with an offset stays text, which keeps the offset.
fn of_iso_date(text: &str) -> Option<Cell<'static>> {
    let form = match text.split_once('T') {
        Some((_, time)) if time.contains(['+', '-', 'Z']) => return None,
        Some(_) => DateForm::Iso,
        None => DateForm::DayOnly,
    };
    Some(Cell::Date(text.parse().ok()?, form))
}

fn of_iso_duration(text: &str) -> Option<Cell<'static>> {
    let span: Span = text.parse().ok()?;
    let seconds = span.total((Unit::Second, SpanRelativeTo::days_are_24_hours()));
    seconds.ok().map(Cell::Duration)
}
