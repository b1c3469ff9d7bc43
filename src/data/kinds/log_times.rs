//! The starts and ends in a log of outages, which are timestamps or plain numbers.

use crate::data::layout::date_order::Order;
use crate::data::layout::dates::{Dates, MICROSECONDS_PER_SECOND, Repeated};
use crate::data::layout::reader::Reader;
use crate::data::layout::stamp::{self, Stamp};
use crate::data::problems::Problems;
use crate::data::request::Request;
use crate::findings::Check;
use crate::flow::Clock;
use crate::study::{Aspect, Problem};
use crate::text::{say, verbatim};
use jiff::tz::TimeZone;
use std::ops::RangeInclusive;

/// How many starts are looked at for a timestamp.
const ROWS_SEARCHED: usize = 20;

// In seconds.
const SECOND: f64 = 1.0;
const HOUR: f64 = 3600.0;
const DAY: f64 = 86_400.0;

/// The years 2000 to 2049, about.
const SPREADSHEET_DAYS: RangeInclusive<f64> = 36_526.0..=54_789.0;
const UNIX_SECONDS: RangeInclusive<f64> = 9.4e8..=2.6e9;
/// The years 1970 to 2099.
const PACKED_DATES: RangeInclusive<f64> = 19_700_101.0..=20_991_231.0;

/// In ticks of the clock; NaN where missing.
pub struct LogTimes {
    pub starts: Vec<f64>,
    pub ends: Vec<f64>,
    pub clock: Clock,
}

impl LogTimes {
    pub fn read(reader: &mut Reader, start: usize, end: usize) -> Result<Self, Problems> {
        if is_dated(reader, start) {
            return Ok(Self::from_timestamps(reader, start, end)?);
        }

        let clock = Clock {
            ticks_per_unit: reader.ticks_per_unit()?,
            zone: None,
        };
        Ok(Self {
            starts: reader.numbers(start)?,
            ends: reader.open_ended_numbers(end)?,
            clock,
        })
    }

    fn from_timestamps(reader: &mut Reader, start: usize, end: usize) -> Result<Self, Problem> {
        let zone = stated_zone(reader.request)?;
        let ticks_per_unit = seconds_per_unit(reader.request)? * MICROSECONDS_PER_SECOND;

        let dates = Dates {
            table: &reader.table,
            columns: &[start, end],
            format: reader.request.keys.date_format.as_deref(),
            zone: zone.as_ref(),
        };
        let mut found = dates.read()?;
        if found.order.is_some()
            && let Some(cell) = dates.cite_swapped()
        {
            reader.check(
                "swapped-dates",
                Check::warn(say!(data_dates::swapped, cell)),
            );
        }
        check_repeated(reader, &found.repeated);
        note_reading(reader, found.order);

        let mut ends = found.columns.pop().unwrap_or_default();
        let starts = found.columns.pop().unwrap_or_default();
        for &Repeated { column, row, later } in &found.repeated {
            if column == end && ends[row] < starts[row] {
                ends[row] += later;
            }
        }

        let zone = Some(zone.unwrap_or(TimeZone::UTC));
        let clock = Clock {
            ticks_per_unit,
            zone,
        };
        Ok(Self {
            starts,
            ends,
            clock,
        })
    }
}

fn is_dated(reader: &Reader, column: usize) -> bool {
    let is_stamp = |row| Stamp::parse(reader.table.cell(column, row)).is_some();
    let mut first_rows = 0..reader.table.rows().min(ROWS_SEARCHED);
    reader.request.keys.date_format.is_some() || first_rows.any(is_stamp)
}

fn stated_zone(request: &Request) -> Result<Option<TimeZone>, Problem> {
    let Some(name) = &request.keys.timezone else {
        return Ok(None);
    };

    match stamp::zone(name) {
        Some(zone) => Ok(Some(zone)),
        None => {
            let path = request.path.join("timezone");
            Err(Problem::at(&path, say!(data_dates::unknown_zone, name)))
        }
    }
}

/// A study that has timestamps and states no unit counts in hours.
fn seconds_per_unit(request: &Request) -> Result<f64, Problem> {
    if request.unit.written.is_none() {
        return Ok(HOUR);
    }

    request.unit.seconds().ok_or_else(|| {
        let unit = request.unit.label();
        Problem::at_key(&request.path, say!(data_outages::no_clock_unit, unit))
    })
}

fn check_repeated(reader: &mut Reader, repeated: &[Repeated]) {
    if let Some(first) = repeated.first() {
        let cell = reader.table.cite(first.column, first.row);
        let check = Check::warn(say!(data_outages::repeated_hour, cell));
        reader.check("repeated-hour", check.detail("times", repeated.len()));
    }
}

fn note_reading(reader: &mut Reader, order: Option<Order>) {
    let keys = reader.request.keys;

    let order = match (&keys.date_format, order) {
        (Some(format), _) => verbatim(format),
        (None, Some(order)) => order.name(),
        (None, None) => say!(data_dates::plain_order),
    };
    reader.note(Aspect::DateOrder, order);

    let zone = match &keys.timezone {
        Some(name) => verbatim(name),
        None => say!(data_dates::no_zone),
    };
    reader.note(Aspect::TimeZone, zone);
}

/// A date that has lost its format is a number, but not one in the study's unit.
pub fn check_numeric_dates(reader: &mut Reader, column: usize, (first, last): (f64, f64)) {
    let unit = reader.time_unit().seconds();
    let are_in = |range: RangeInclusive<f64>| range.contains(&first) && range.contains(&last);
    let cell = reader.table.cite(column, 0);

    let message = if are_in(SPREADSHEET_DAYS) && unit != Some(DAY) {
        say!(data_outages::spreadsheet_days, cell)
    } else if are_in(UNIX_SECONDS) && unit != Some(SECOND) {
        say!(data_outages::unix_seconds, cell)
    } else if are_in(PACKED_DATES) {
        say!(data_outages::packed_date, cell)
    } else {
        return;
    };
    reader.check("numeric-dates", Check::warn(message));
}
