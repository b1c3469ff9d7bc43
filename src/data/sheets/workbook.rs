//! Excel and OpenDocument workbooks.

use super::cell::typed;
use super::header::{Header, Wanted};
use super::ods;
use super::record::Record;
use super::table::Table;
use crate::flow::same_header;
use crate::limits;
use crate::study::{Aspect, Problem, Scalar};
use crate::text::{Text, listed, say, suggestion, verbatim};
use calamine::{Data, ExcelDateTime, Reader, SheetType, Sheets};
use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

/// Each cell is a string of its own here, and takes far more room than one of a CSV file.
const MOST_CELLS: usize = limits::CELLS / 10;

const SHEETS_SHOWN: usize = 12;

/// A sheet that has a header.
struct Sheet {
    name: String,
    records: Vec<Record>,
    header: Header,
}

pub fn read(file: &Text, bytes: &[u8], wanted: &Wanted) -> Result<Table, Problem> {
    check_unpacked_size(file, bytes)?;
    check_cells(file, ods::spanned_cells(bytes))?;
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|error| unreadable(file, error))?;

    let mut sheets = Vec::new();
    for name in sheet_names(file, &book, wanted)? {
        let records = records(file, &mut book, &name)?;
        if let Some(header) = wanted.header(&records) {
            sheets.push(Sheet {
                name,
                records,
                header,
            });
        }
    }
    best_sheet(file, sheets, wanted)?.into_table(file)
}

/// The one sheet whose header holds the most of the wanted names.
fn best_sheet(file: &Text, mut sheets: Vec<Sheet>, wanted: &Wanted) -> Result<Sheet, Problem> {
    let most = sheets.iter().map(|sheet| sheet.header.score.names).max();
    sheets.retain(|sheet| Some(sheet.header.score.names) == most);

    if sheets.len() > 1 {
        let quoted = |sheet: &Sheet| say!(data_workbooks::sheet_name, name = &sheet.name);
        let names = listed(sheets.iter().map(quoted), SHEETS_SHOWN);
        let message = say!(data_workbooks::several_sheets, file, names);
        return Err(Problem::at(&wanted.path.join("file"), message));
    }

    sheets.pop().ok_or_else(|| {
        let message = say!(data_workbooks::empty_sheet, file);
        Problem::at(&wanted.path.join("sheet"), message)
    })
}

impl Sheet {
    fn into_table(self, file: &Text) -> Result<Table, Problem> {
        let from_header = &self.records[self.header.index..];
        let width = from_header.iter().map(|record| record.cells.len()).max();
        let mut header = from_header[0].clone();
        header.cells.resize(width.unwrap_or(0), String::new());

        let place = say!(data_workbooks::sheet_of_file, file, name = &self.name);
        let rows = self.records.into_iter().skip(self.header.index + 1);
        let mut table = Table::from_records(&place, &header, rows.map(Ok))?;

        let header_row = say!(data_workbooks::header_row, row = verbatim(header.line));
        table.read_as.insert(Aspect::Sheet, verbatim(self.name));
        table.read_as.insert(Aspect::Header, header_row);
        Ok(table)
    }
}

fn unreadable(file: &Text, error: impl ToString) -> Problem {
    let reason = verbatim(error);
    Problem::new(say!(data_workbooks::unreadable, file, reason))
}

fn check_cells(file: &Text, cells: usize) -> Result<(), Problem> {
    if cells <= MOST_CELLS {
        return Ok(());
    }
    let most = verbatim(MOST_CELLS);
    let message = say!(data_workbooks::too_many_cells, file, most);
    Err(Problem::new(message))
}

/// The sizes in a zip file's index can be wrong, so the entries are unpacked and counted.
fn check_unpacked_size(file: &Text, bytes: &[u8]) -> Result<(), Problem> {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else {
        return Ok(());
    };
    let too_large = || {
        let mebibytes = verbatim(limits::WORKBOOK_UNPACKED_BYTES >> 20);
        Problem::new(say!(data_workbooks::too_large, file, mebibytes))
    };

    let mut left = limits::WORKBOOK_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let entry = archive.by_index(index);
        let entry = entry.map_err(|error| unreadable(file, error))?;
        if entry.size() > left {
            return Err(too_large());
        }

        let unpacked = io::copy(&mut entry.take(left + 1), &mut io::sink());
        let size = unpacked.map_err(|error| unreadable(file, error))?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// The sheet that the study names, or else all.
fn sheet_names(file: &Text, book: &Workbook, wanted: &Wanted) -> Result<Vec<String>, Problem> {
    let names: Vec<String> = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .map(|sheet| sheet.name.clone())
        .collect();
    let Some(sheet) = &wanted.keys.sheet else {
        return Ok(names);
    };

    let name = sheet.to_string();
    let by_name = names.iter().find(|other| same_header(other, &name));
    let by_number = || match sheet {
        Scalar::Number(number) => names.get((*number as usize).checked_sub(1)?),
        _ => None,
    };
    if let Some(found) = by_name.or_else(by_number) {
        return Ok(vec![found.clone()]);
    }

    let help = suggestion(&name, names.iter().map(String::as_str));
    let message = say!(data_workbooks::no_such_sheet, file, name);
    Err(Problem::at(&wanted.path.join("sheet"), message).help(help))
}

fn records(file: &Text, book: &mut Workbook, sheet: &str) -> Result<Vec<Record>, Problem> {
    let mut grid = Grid::default();

    if let Sheets::Xlsx(book) = book {
        // Read cell by cell: as a rectangle, one stray value in a far corner would need gigabytes.
        let cells = book.worksheet_cells_reader(sheet);
        let mut cells = cells.map_err(|error| unreadable(file, error))?;
        while let Some(cell) = cells.next_cell().map_err(|error| unreadable(file, error))? {
            let (row, column) = cell.get_position();
            let value = cell.get_value().clone().into();
            grid.put(file, row as usize, column as usize, &value)?;
        }
    } else {
        let range = book.worksheet_range(sheet);
        let range = range.map_err(|error| unreadable(file, error))?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            grid.put(file, top as usize + row, left as usize + column, value)?;
        }
    }
    Ok(grid.into_records())
}

/// The rows of a sheet that hold anything, by their index.
#[derive(Default)]
struct Grid {
    rows: BTreeMap<usize, Vec<String>>,
    width: usize,
}

impl Grid {
    fn put(&mut self, file: &Text, row: usize, column: usize, value: &Data) -> Result<(), Problem> {
        if *value == Data::Empty {
            return Ok(());
        }
        self.width = self.width.max(column + 1);
        check_cells(file, self.rows.len().saturating_mul(self.width))?;

        let cells = self.rows.entry(row).or_default();
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = cell_text(value);
        Ok(())
    }

    fn into_records(self) -> Vec<Record> {
        let record = |(row, cells)| Record {
            line: row + 1,
            cells,
        };
        self.rows.into_iter().map(record).collect()
    }
}

fn cell_text(value: &Data) -> String {
    match value {
        Data::Int(_) | Data::Float(_) => typed(value),
        // As a number a duration would be days, whatever the study's unit.
        Data::DateTime(days) if days.is_duration() => {
            let hours = verbatim(days.as_f64() * 24.0);
            say!(data_workbooks::duration, hours).to_string()
        }
        Data::DateTime(moment) => iso_text(moment),
        other => other.to_string(),
    }
}

fn iso_text(moment: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let text = format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
    match milli {
        0 => text,
        _ => format!("{text}.{milli:03}"),
    }
}
