//! Columns of moments on one clock: timestamps, or plain numbers.

use super::columns::{
    Dates, MICROSECONDS_PER_SECOND, Repeated, Timestamps, UNREADABLE, is_around_a_month,
};
use super::counted::{Counted, SPREADSHEET_DAYS};
use super::date_order::Order;
use super::stamp::{self, Stamp, is_time_of_day};
use super::{period, two_columns};
use crate::data::layout::numbers::decimal_mark;
use crate::data::layout::numbers::values::Purpose;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::data::request::Request;
use crate::data::sheets::cell::Cell;
use crate::findings::Check;
use crate::flow::Clock;
use crate::stats::numeric::summary::range;
use crate::study::{Aspect, Problem};
use crate::text::{say, verbatim};
use jiff::tz::TimeZone;

/// How many rows are looked at for a timestamp.
const ROWS_SEARCHED: usize = 20;

/// In seconds.
pub const DAY: f64 = 86_400.0;

pub struct Moments {
    /// In ticks of the clock; NaN where missing.
    pub starts: Vec<f64>,
    /// The same; empty where there is no such column.
    pub ends: Vec<f64>,
    pub clock: Clock,
    order: Option<Order>,
}

impl Reader<'_> {
    /// The column of a role that holds moments, which may be a date and a clock time in two.
    pub fn moment_column(&mut self, role: &str) -> Result<Option<usize>, Problems> {
        match self.role_columns(role)?[..] {
            [date, clock] => {
                let may_lack = role == "end" && self.shares_its_date();
                two_columns::join(self, date, clock, may_lack).map(Some)
            }
            ref others => Ok(others.first().copied()),
        }
    }

    /// Whether `start` and `end` are two clock times beside one date.
    pub fn shares_its_date(&self) -> bool {
        match (
            &self.columns_for(&["start"])[..],
            &self.columns_for(&["end"])[..],
        ) {
            ([start_date, _], [end_date, _]) => start_date == end_date,
            _ => false,
        }
    }

    /// The tick of the key `as_of`.
    pub fn as_of(&mut self, clock: &Clock) -> Result<Option<f64>, Problem> {
        let Some(moment) = &self.request.keys.as_of else {
            return Ok(None);
        };
        let at = self.request.path.join("as_of");
        let tick = clock
            .locate(moment)
            .map_err(|message| Problem::at(&at, message))?;

        let shown = clock
            .date(tick)
            .unwrap_or_else(|| (tick / clock.ticks_per_unit).to_string());
        self.note(Aspect::AsOf, verbatim(shown));
        Ok(Some(tick))
    }
}

impl Moments {
    pub fn read(reader: &mut Reader, start: usize, end: Option<usize>) -> Result<Self, Problems> {
        if has_dates(reader, start) || has_counted_dates(reader, start) {
            Self::from_timestamps(reader, start, end)
        } else {
            Self::from_numbers(reader, start, end)
        }
    }

    fn from_numbers(
        reader: &mut Reader,
        start: usize,
        end: Option<usize>,
    ) -> Result<Self, Problems> {
        if reader
            .table
            .position(start, |cell| !cell.is_missing() && !is_time_of_day(cell))
            .is_none()
            && let Some(row) = reader.table.position(start, is_time_of_day)
        {
            let cell = reader.table.cite(start, row);
            return Err(Problem::new(say!(data_dates::only_a_clock, cell)).into());
        }

        let is_month = |cell: Cell| cell.label().parse::<f64>().is_err() && period::is_named(cell);
        if reader.first_cells_are(start, is_month) {
            let cell = reader.table.cite(start, 0);
            return Err(Problem::new(say!(data_dates::no_day, cell)).into());
        }

        let (starts, ticks_per_unit) = reader.ticks(start, Purpose::Time)?;
        let span = range(
            starts
                .values
                .iter()
                .copied()
                .filter(|start| !start.is_nan()),
        )
        .unwrap_or_default();
        check_for_serial_dates(reader, start, span);

        let mut ends = Vec::new();
        if let Some(end) = end {
            let (found, ticks) = reader.ticks(end, Purpose::OpenEnd)?;
            ends = found.values;
            ends.iter_mut()
                .for_each(|end| *end *= ticks_per_unit / ticks);
        }

        Ok(Self {
            starts: starts.values,
            ends,
            clock: Clock {
                ticks_per_unit,
                zone: None,
            },
            order: None,
        })
    }

    fn from_timestamps(
        reader: &mut Reader,
        start: usize,
        end: Option<usize>,
    ) -> Result<Self, Problems> {
        let zone = stated_zone(reader.request)?;
        let ticks_per_unit = reader.seconds_per_unit()? * MICROSECONDS_PER_SECOND;
        let columns: Vec<usize> = [start].into_iter().chain(end).collect();

        let dates = dates(reader, &columns, zone.as_ref());
        let found = dates.read(None)?;
        refuse_impossible(reader, &dates, &found)?;
        let (counted, warnings) = (dates.counted, warnings(&dates, &found));
        for (name, check) in warnings {
            reader.check(name, check);
        }
        note_reading(reader, found.order, counted);

        let mut values = found.columns.into_iter();
        let starts = values.next().unwrap_or_default();
        let mut ends = values.next().unwrap_or_default();
        for Repeated { column, row, later } in found.repeated {
            if Some(column) == end && ends[row] < starts[row] {
                ends[row] += later;
            }
        }

        Ok(Self {
            starts,
            ends,
            clock: Clock {
                ticks_per_unit,
                zone: Some(zone.unwrap_or(TimeZone::UTC)),
            },
            order: found.order,
        })
    }

    /// From a table that has other rows too, on the same clock. Not finite where a row has none.
    pub fn starts_of_any_rows(&self, reader: &Reader, column: usize) -> Result<Vec<f64>, Problem> {
        if self.clock.zone.is_none() {
            return Ok(decimal_mark::read(reader, column, reader.request.keys.decimal)?.values);
        }

        let zone = stated_zone(reader.request)?;
        let columns = [column];
        let found = dates(reader, &columns, zone.as_ref()).read(self.order)?;
        Ok(found.columns.concat())
    }
}

/// Microseconds since 1970; NaN where missing, and infinite where a cell is no date.
pub fn instants(reader: &Reader, column: usize) -> Result<Vec<f64>, Problem> {
    let zone = stated_zone(reader.request)?;
    let columns = [column];
    let found = dates(reader, &columns, zone.as_ref()).read(None)?;
    Ok(found.columns.concat())
}

fn dates<'a>(reader: &'a Reader, columns: &'a [usize], zone: Option<&'a TimeZone>) -> Dates<'a> {
    Dates {
        table: &reader.table,
        columns,
        format: reader.request.keys.date_format.as_deref(),
        counted: counted(reader, columns[0]),
        zone,
    }
}

/// Whether a column has cells that can only be dates, or the study says so.
pub fn has_dates(reader: &Reader, column: usize) -> bool {
    let is_stamp = |row| Stamp::of(reader.table.cell(column, row)).is_some();
    let mut first_rows = 0..reader.table.rows().min(ROWS_SEARCHED);
    reader.request.keys.date_format.is_some() || first_rows.any(is_stamp)
}

/// Whether a column's numbers are timestamps by their size.
pub fn has_counted_dates(reader: &Reader, column: usize) -> bool {
    counted(reader, column).is_some()
}

/// The form of timestamp that the first numbers of a column all have. Numbers of that size are
/// plain times only in seconds, or in a unit that no clock measures.
fn counted(reader: &Reader, column: usize) -> Option<Counted> {
    let table = &reader.table;
    let cells = (0..table.rows().min(ROWS_SEARCHED)).map(|row| table.cell(column, row));
    let mut numbers = cells.filter(|cell| cell.has_digits());
    let form = Counted::of(numbers.next()?)?;

    let unit = reader.time_unit();
    let may_be_plain = match unit.seconds() {
        Some(seconds) => seconds == 1.0 && form == Counted::SECONDS,
        None => unit.written.is_some(),
    };
    let is_of_that_form = |cell: Cell| form.stamp(cell).is_some();
    (!may_be_plain && numbers.all(is_of_that_form)).then_some(form)
}

pub fn stated_zone(request: &Request) -> Result<Option<TimeZone>, Problem> {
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

fn refuse_impossible(reader: &Reader, dates: &Dates, found: &Timestamps) -> Result<(), Problems> {
    for (values, &column) in found.columns.iter().zip(dates.columns) {
        let mut impossible = (0..values.len()).filter(|&row| values[row].is_infinite());
        reader.refuse_each(column, &mut impossible, &|cell, row| {
            let value = reader.table.cell(column, row);
            if values[row] != UNREADABLE {
                say!(data_dates::skipped_time, cell)
            } else if is_time_of_day(value) {
                say!(data_dates::only_a_clock, cell)
            } else {
                say!(data_dates::not_a_date, cell)
            }
        })?;
    }

    if found.mixes_offsets && dates.zone.is_none() {
        let cell = dates.cite_first(|stamp| stamp.offset.is_none());
        return Err(Problem::new(say!(data_dates::no_offset, cell)).into());
    }
    Ok(())
}

fn warnings(dates: &Dates, found: &Timestamps) -> Vec<(&'static str, Check)> {
    let mut warnings = Vec::new();
    if found.order.is_some()
        && let Some(cell) = dates.cite_swapped()
    {
        warnings.push((
            "swapped-dates",
            Check::warn(say!(data_dates::swapped, cell)),
        ));
    }
    if found.is_assumed {
        let cell = dates.cite_first(is_around_a_month);
        warnings.push((
            "date-order",
            Check::warn(say!(data_dates::assumed_year, cell)),
        ));
    }
    if let Some(first) = found.repeated.first() {
        let cell = dates.table.cite(first.column, first.row);
        let check = Check::warn(say!(data_dates::repeated_hour, cell));
        warnings.push(("repeated-hour", check.detail("times", found.repeated.len())));
    }
    warnings
}

fn note_reading(reader: &mut Reader, order: Option<Order>, counted: Option<Counted>) {
    let keys = reader.request.keys;

    let order = match (&keys.date_format, counted, order) {
        (Some(format), ..) => verbatim(format),
        (None, Some(form), _) => form.name(),
        (None, None, Some(order)) => order.name(),
        (None, None, None) => say!(data_dates::plain_order),
    };
    reader.note(Aspect::DateOrder, order);

    let zone = match &keys.timezone {
        Some(name) => verbatim(name),
        None => say!(data_dates::no_zone),
    };
    reader.note(Aspect::TimeZone, zone);
}

/// A spreadsheet's date that has lost its format is a number of days. Years and months such as
/// 202401 are numbers too.
fn check_for_serial_dates(reader: &mut Reader, column: usize, (first, last): (f64, f64)) {
    const YEAR: f64 = 365.25 * DAY;

    let unit = reader.time_unit().seconds();
    let cell = reader.table.cite(column, 0);
    let are_periods = reader.first_cells_are(column, period::is_named);
    let are_years = last < 10_000.0;

    let message = if unit != Some(DAY)
        && SPREADSHEET_DAYS.contains(&first)
        && SPREADSHEET_DAYS.contains(&last)
    {
        say!(data_dates::spreadsheet_days, cell)
    } else if are_periods && !(are_years && unit == Some(YEAR)) {
        say!(data_dates::years_or_months, cell, are_years)
    } else {
        return;
    };
    reader.check("numeric-dates", Check::warn(message));
}
