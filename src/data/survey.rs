//! A first look at a file of which nothing is known: its columns, and what each holds.

use super::keys::DecimalMark;
use super::layout::dates::stamp::{Stamp, is_time_of_day};
use super::layout::numbers::written::Written;
use super::layout::numbers::{decimal_mark, elapsed};
use super::layout::reader::Reader;
use super::layout::rows::{extent, units_row};
use super::request::Request;
use super::sheets::cell::Cell;
use super::sheets::open::open;
use super::sheets::record::Record;
use super::sheets::sheet::Sheet;
use super::sheets::table::{Descent, Table};
use crate::study::Problem;

/// More rows would not change a guess.
const MOST_ROWS: usize = 100_000;

/// Statistics or another small table may stand below the data.
const LONGEST_TAIL: usize = 15;

pub struct Survey {
    /// Those that hold anything.
    pub columns: Vec<Profile>,
    /// The rows above the header that have a number for some columns.
    pub captions: Vec<Caption>,
    pub sheets: Vec<SheetOutline>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Numbers,
    Dates,
    /// Or times of day.
    Durations,
    Words,
}

#[derive(Clone)]
pub struct Profile {
    pub header: String,
    pub holds: Holds,
    /// For each row; empty where missing.
    pub labels: Vec<String>,
    /// For each row; NaN where there is none. Durations are in seconds.
    pub numbers: Vec<f64>,
    /// From its cells, or from a row of units.
    pub unit: Option<String>,
}

/// A row such as "Oven | 80 | 80 | 100".
pub struct Caption {
    pub line: usize,
    pub label: String,
    pub numbers: Vec<f64>,
    pub unit: Option<String>,
}

pub struct SheetOutline {
    pub name: Option<String>,
    pub headers: Vec<String>,
    pub rows: usize,
}

/// The request must be for wide lifetimes, whose header is found without knowing any name in it.
pub fn survey(request: &Request) -> Result<Survey, Problem> {
    let mut reader = Reader::new(request, open(request)?);
    let tails: Vec<usize> = reader
        .table
        .sheets
        .iter()
        .flat_map(|sheet| tail(&reader.table, sheet))
        .collect();
    reader
        .table
        .remove(tails.into_iter().chain(MOST_ROWS..reader.table.rows()));
    extent::drop_blank_rows(&mut reader);

    let units_rows = units_row::find(&mut reader);
    let table = &reader.table;
    let rows: Vec<usize> = (0..table.rows())
        .filter(|&row| units_rows.contains(&table.stored(row)))
        .collect();
    reader.table.remove(rows);

    let table = &reader.table;
    let columns = table
        .own_columns()
        .filter_map(|column| profile(&reader, column));
    let first = &table.sheets[0];
    Ok(Survey {
        columns: columns.collect(),
        captions: first.titles.iter().filter_map(caption).collect(),
        sheets: table
            .sheets
            .iter()
            .map(|sheet| outline(table, sheet))
            .collect(),
    })
}

/// The rows below a sheet's last empty one, if they are few beside those above it.
fn tail(table: &Table, sheet: &Sheet) -> std::ops::Range<usize> {
    let rows = &sheet.rows;
    let near_the_end = rows.end - LONGEST_TAIL.min(rows.len() * 2 / 5)..rows.end;

    let mut gaps = near_the_end.filter(|&row| extent::is_blank(table, row));
    gaps.next().unwrap_or(rows.end)..rows.end
}

fn profile(reader: &Reader, column: usize) -> Option<Profile> {
    let table = &reader.table;
    let header = table.headers[column].clone();
    let cells = table.map(column, |cell| cell);
    let filled: Vec<Cell> = cells
        .iter()
        .copied()
        .filter(|cell| !cell.is_missing())
        .collect();
    if filled.is_empty() {
        return None;
    }

    let read = |mark| decimal_mark::read(reader, column, mark);
    let found = read(None)
        .or_else(|_| read(Some(DecimalMark::Point)))
        .ok()?;
    let number = |(cell, value): (&Cell, f64)| match value {
        value if value.is_finite() => value,
        _ => elapsed::seconds(&cell.label(), Some(3600.0)).unwrap_or(f64::NAN),
    };
    let numbers: Vec<f64> = cells.iter().zip(found.values).map(number).collect();

    let holds = holds(&filled, &numbers);
    let in_cells = filled
        .iter()
        .filter_map(|cell| cell.as_text())
        .map(|text| Written::of(text).unit);
    let in_cells = in_cells
        .rev()
        .find(|unit| holds == Holds::Numbers && !unit.is_empty());
    let in_row = reader.stated_unit(&header);

    let label = |cell: &Cell| {
        if cell.is_missing() {
            String::new()
        } else {
            cell.label().into_owned()
        }
    };
    Some(Profile {
        holds,
        labels: cells.iter().map(label).collect(),
        numbers,
        unit: in_row.or(in_cells).map(str::to_owned),
        header,
    })
}

/// What most of the cells are. The reader will name the others.
fn holds(filled: &[Cell], numbers: &[f64]) -> Holds {
    const SAMPLE: usize = 200;

    let sample = &filled[..filled.len().min(SAMPLE)];
    let are_most = |count: usize, all: usize| 2 * count > all;
    let most = |is_such: fn(&Cell) -> bool| {
        are_most(
            sample.iter().filter(|cell| is_such(cell)).count(),
            sample.len(),
        )
    };
    let faults = filled
        .iter()
        .filter(|cell| matches!(cell, Cell::Fault(..)))
        .count();
    let readable = numbers.iter().filter(|number| !number.is_nan()).count();

    if most(|&cell| Stamp::of(cell).is_some()) {
        Holds::Dates
    } else if most(|cell| {
        matches!(cell, Cell::Duration(_))
            || is_time_of_day(*cell)
            || elapsed::seconds(&cell.label(), Some(1.0)).is_some()
    }) {
        Holds::Durations
    } else if are_most(readable, filled.len() - faults) {
        Holds::Numbers
    } else {
        Holds::Words
    }
}

fn caption(record: &Record) -> Option<Caption> {
    let labels: Vec<_> = record.iter().map(Cell::label).collect();
    let quantities: Vec<(f64, &str)> = labels
        .iter()
        .skip(1)
        .filter_map(|label| decimal_mark::in_name(label))
        .collect();
    let &(_, unit) = quantities.first().filter(|_| quantities.len() > 1)?;

    Some(Caption {
        line: record.line,
        label: labels[0].to_string(),
        numbers: quantities.iter().map(|&(number, _)| number).collect(),
        unit: (!unit.is_empty()).then(|| unit.to_owned()),
    })
}

fn outline(table: &Table, sheet: &Sheet) -> SheetOutline {
    let own = sheet
        .columns
        .iter()
        .filter(|&&column| table.descents[column] == Descent::Own);
    let mut headers: Vec<String> = own
        .map(|&column| table.headers[column].to_lowercase())
        .collect();
    headers.sort();

    SheetOutline {
        name: sheet.name.clone(),
        headers,
        rows: table.rows_of(sheet).len(),
    }
}
