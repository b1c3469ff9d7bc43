//! Excel and OpenDocument workbooks.

use super::header::{Record, Wanted};
use super::table::{TYPED, Table};
use crate::limits;
use crate::study::{Problem, Scalar, listed, suggestion};
use calamine::{Data, Reader, SheetType, Sheets};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn read(file: &str, bytes: &[u8], wanted: &Wanted) -> Result<Table, Problem> {
    check_unpacked_size(file, bytes)?;
    check_cells(file, super::ods::spanned_cells(bytes))?;
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|error| unreadable(file, error))?;
    let mut found = Vec::new();
    for name in sheets(file, &book, wanted)? {
        let records = records(file, &mut book, &name)?;
        if let Some((header, score)) = wanted.header(&records[..records.len().min(wanted.depth())])
        {
            found.push((score.0, name, header, records));
        }
    }
    let best = found.iter().map(|sheet| sheet.0).max();
    found.retain(|sheet| Some(sheet.0) == best);
    if found.len() > 1 {
        let names = listed(found.iter().map(|sheet| format!("\"{}\"", sheet.1)), 12);
        return Err(Problem::at(
            &wanted.path.join("file"),
            format!("{file} has several sheets that could be meant: {names}"),
        )
        .help("name one with `sheet`"));
    }
    let (_, name, header, mut records) = found.pop().ok_or_else(|| {
        Problem::at(
            &wanted.path.join("sheet"),
            format!("{file} has no header and no rows there"),
        )
    })?;
    let width = records[header..]
        .iter()
        .map(|record| record.cells.len())
        .max()
        .unwrap_or(0);
    let (rows, mut top) = (
        records.split_off(header + 1),
        records.pop().unwrap_or_default(),
    );
    top.cells.resize(width, String::new());
    let mut table = Table::from_records(
        &format!("{file}, sheet \"{name}\""),
        &top,
        rows.into_iter().map(Ok),
    )?;
    table
        .read_as
        .extend([("sheet", name), ("header", format!("row {}", top.line))]);
    Ok(table)
}

fn unreadable(file: &str, error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("{file} cannot be read as a workbook: {error}"))
        .help("save it again without a password, or export it as CSV")
}

fn check_cells(file: &str, cells: usize) -> Result<(), Problem> {
    // Each cell is a string of its own here, and takes far more room than one of a CSV file.
    const MOST: usize = limits::CELLS / 10;
    if cells <= MOST {
        return Ok(());
    }
    let message = format!("{file} is past the limit of {MOST} cells for a workbook");
    Err(Problem::new(message)
        .help("delete stray values far from the table, or export the sheet as CSV"))
}

/// The sizes in a zip file's index can be wrong, so the entries are unpacked and counted.
fn check_unpacked_size(file: &str, bytes: &[u8]) -> Result<(), Problem> {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else {
        return Ok(());
    };
    let mut left = limits::WORKBOOK_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let entry = archive
            .by_index(index)
            .map_err(|error| unreadable(file, error))?;
        let size = match entry.size() {
            stated if stated > left => stated,
            _ => std::io::copy(&mut entry.take(left + 1), &mut std::io::sink())
                .map_err(|error| unreadable(file, error))?,
        };
        left = left.checked_sub(size).ok_or_else(|| {
            let limit = limits::WORKBOOK_UNPACKED_BYTES >> 20;
            Problem::new(format!(
                "{file} unpacks to more than the limit of {limit} MiB"
            ))
            .help("export the sheet as CSV")
        })?;
    }
    Ok(())
}

/// The sheet that the study names, or else all.
fn sheets(file: &str, book: &Workbook, wanted: &Wanted) -> Result<Vec<String>, Problem> {
    let all = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let names: Vec<String> = all.map(|sheet| sheet.name.clone()).collect();
    let Some(sheet) = &wanted.keys.sheet else {
        return Ok(names);
    };
    let by_number = || {
        if let Scalar::Number(number) = sheet {
            names.get((*number as usize).checked_sub(1)?)
        } else {
            None
        }
    };
    let named = names
        .iter()
        .find(|name| crate::flow::same_header(name, &sheet.to_string()))
        .or_else(by_number);
    named.map(|name| vec![name.clone()]).ok_or_else(|| {
        let help = suggestion(&sheet.to_string(), names.iter().map(String::as_str));
        Problem::at(
            &wanted.path.join("sheet"),
            format!("{file} has no sheet \"{sheet}\""),
        )
        .help(help)
    })
}

fn records(file: &str, book: &mut Workbook, sheet: &str) -> Result<Vec<Record>, Problem> {
    let (mut rows, mut widest) = (BTreeMap::<usize, Vec<String>>::new(), 0);
    let mut put = |row: usize, column: usize, value: &Data| {
        if *value != Data::Empty {
            widest = widest.max(column + 1);
            check_cells(file, rows.len().saturating_mul(widest))?;
            let cells = rows.entry(row).or_default();
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = cell_text(value);
        }
        Ok::<(), Problem>(())
    };
    if let Sheets::Xlsx(book) = book {
        // Read cell by cell: as a rectangle, one stray value in a far corner would need gigabytes.
        let mut cells = book
            .worksheet_cells_reader(sheet)
            .map_err(|error| unreadable(file, error))?;
        while let Some(cell) = cells.next_cell().map_err(|error| unreadable(file, error))? {
            put(
                cell.get_position().0 as usize,
                cell.get_position().1 as usize,
                &cell.get_value().clone().into(),
            )?;
        }
    } else {
        let range = book
            .worksheet_range(sheet)
            .map_err(|error| unreadable(file, error))?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            put(top as usize + row, left as usize + column, value)
        })?;
    }
    Ok(rows
        .into_iter()
        .map(|(row, cells)| Record {
            line: row + 1,
            cells,
        })
        .collect())
}

fn cell_text(value: &Data) -> String {
    match value {
        Data::Int(_) | Data::Float(_) => format!("{TYPED}{value}"),
        // As a number a duration would be days, whatever the study's unit.
        Data::DateTime(span) if span.is_duration() => {
            format!("a duration of {} hours", span.as_f64() * 24.0)
        }
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
            let fraction = if milli == 0 {
                String::new()
            } else {
                format!(".{milli:03}")
            };
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}{fraction}")
        }
        other => other.to_string(),
    }
}
