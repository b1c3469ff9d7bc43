//! A date in one column, and its time of day in another.

use super::counted::is_count_of_days;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::column::Listed;
use crate::data::sheets::table::{Descent, Table};
use crate::text::say;

const SECONDS_PER_DAY: f64 = 86_400.0;

/// Adds a column that holds both, and returns it. With `may_lack`, a date without a time is no
/// moment at all, as where an alarm's end shares the date of its start.
pub fn join(
    reader: &mut Reader,
    date: usize,
    clock: usize,
    may_lack: bool,
) -> Result<usize, Problems> {
    let table = &reader.table;
    let dates = table.map(date, |cell| cell);
    let clocks = table.map(clock, |cell| cell);
    let rows = || 0..dates.len();

    let is_fault = |cell: Cell| matches!(cell, Cell::Fault(..));
    let undated = rows().filter(|&row| {
        is_fault(dates[row]) || dates[row].is_missing() && !clocks[row].is_missing()
    });
    reader.refuse(date, undated, |cell| say!(data_dates::no_date, cell))?;
    if reader.first_cells_are(date, is_count_of_days) && reader.request.keys.date_format.is_none() {
        reader.refuse(date, rows().take(1), |cell| {
            say!(data_dates::unformatted, cell)
        })?;
    }

    let lacks_time = |row: usize| !may_lack && clocks[row].is_missing() && !dates[row].is_missing();
    let untimed = rows().filter(|&row| is_fault(clocks[row]) || lacks_time(row));
    reader.refuse(clock, untimed, |cell| say!(data_dates::no_clock, cell))?;

    let header = format!("{} + {}", table.headers[date], table.headers[clock]);
    let cells = joined(
        table,
        date,
        clock,
        reader.request.keys.date_format.is_some(),
    );
    if let Some(unfiltered) = &mut reader.unfiltered {
        unfiltered.add(&header, Descent::Derived, cells.clone().into());
    }
    Ok(reader.table.add(&header, Descent::Derived, cells.into()))
}

/// For each stored row. With `has_format`, a time stays as it is written.
fn joined(table: &Table, date: usize, clock: usize, has_format: bool) -> Listed {
    let mut cells = Listed::default();
    for stored in 0..table.stored_rows() {
        let date = table.stored_column(date).cell(stored);
        let clock = table.stored_column(clock).cell(stored);

        if date.is_missing() || clock.is_missing() {
            cells.push(Cell::Empty);
        } else {
            let time = time_of_day(clock);
            let time = if has_format { time } else { with_colon(time) };
            cells.push(Cell::Text(&format!("{} {time}", day(date))));
        }
    }
    cells
}

fn day(cell: Cell) -> String {
    match cell {
        Cell::Date(local, _) => local.date().to_string(),
        _ => cell.label().trim_end_matches(" 00:00:00").to_owned(),
    }
}

/// A spreadsheet's time without its format is a fraction of a day.
fn time_of_day(cell: Cell) -> String {
    match cell {
        Cell::Date(local, _) => local.time().to_string(),
        Cell::Number(days) if (0.0..1.0).contains(&days) => {
            Cell::Duration(days * SECONDS_PER_DAY).label().into_owned()
        }
        _ => cell.label().into_owned(),
    }
}

/// 0805, 805 and 08.05 as 08:05.
fn with_colon(time: String) -> String {
    let digits = match time.split_once('.') {
        Some((hours, minutes)) if minutes.len() == 2 => [hours, minutes].concat(),
        _ => time.clone(),
    };
    if !matches!(digits.len(), 3 | 4) || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return time;
    }

    let (hours, minutes) = digits.split_at(digits.len() - 2);
    format!("{hours}:{minutes}")
}
