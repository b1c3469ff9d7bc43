//! Excel and OpenDocument workbooks.

use super::choice::{Book, Chosen, Tab};
use super::markup::Markup;
use super::ods::{self, Outline};
use super::{values, xls, xlsx};
use crate::data::sheets::cell::{Fault, OwnedCell};
use crate::data::sheets::grid::{Grid, Page, check_cells};
use crate::data::sheets::sheet::Area;
use crate::data::sheets::wanted::Wanted;
use crate::limits;
use crate::study::Problem;
use crate::text::{Text, say, verbatim};
use calamine::{Dimensions, Reader, SheetType, SheetVisible, Sheets, Style, Xlsx};
use std::io::{self, Cursor, Read};

pub fn read(file: &Text, bytes: &[u8], wanted: &Wanted) -> Result<Chosen, Problem> {
    check_unpacked_size(file, bytes)?;
    let outlines = ods::outlines(bytes);
    check_cells(file, ods::spanned_cells(&outlines))?;
    let sheets = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|error| unreadable(file, error))?;

    let mut workbook = Workbook {
        file,
        bytes,
        sheets,
        outlines,
    };
    let tabs = &workbook.tabs();
    Book { file, tabs, wanted }.choose(&mut |name| workbook.page(name, wanted))
}

struct Workbook<'a> {
    file: &'a Text,
    bytes: &'a [u8],
    sheets: Sheets<Cursor<&'a [u8]>>,
    /// Of an OpenDocument workbook's sheets.
    outlines: Vec<Outline>,
}

impl Workbook<'_> {
    fn tabs(&self) -> Vec<Tab> {
        let all = self.sheets.sheets_metadata().iter();
        let with_cells = all.filter(|sheet| sheet.typ == SheetType::WorkSheet);

        let tab = |sheet: &calamine::Sheet| Tab {
            name: sheet.name.clone(),
            is_hidden: sheet.visible != SheetVisible::Visible,
        };
        with_cells.map(tab).collect()
    }

    fn page(&mut self, name: &str, wanted: &Wanted) -> Result<Option<Page>, Problem> {
        let mut grid = self.values(name)?;
        let markup = self.markup(name);

        for (row, column) in markup.percentages.iter().flat_map(cells_of) {
            if let OwnedCell::Number(share) = grid.cell(row, column).owned() {
                grid.put(row, column, OwnedCell::Percent(share))?;
            }
        }
        for (row, column) in markup.uncalculated.iter().flat_map(cells_of) {
            grid.put(row, column, OwnedCell::Fault(Fault::Formula, "=…".into()))?;
        }
        grid.merge(&markup.merged)?;

        Ok(Page::new(name, grid, markup.hidden, wanted))
    }

    fn markup(&mut self, name: &str) -> Markup {
        let with_merged = |markup: Option<Markup>, merged: Option<Vec<Dimensions>>| Markup {
            merged: merged.unwrap_or_default().iter().map(area).collect(),
            ..markup.unwrap_or_default()
        };

        match &mut self.sheets {
            Sheets::Xlsx(_) => xlsx::markup(self.bytes, name).unwrap_or_default(),
            Sheets::Xls(book) => {
                let index = book.sheet_names().iter().position(|own| own == name);
                let markup = index.and_then(|index| xls::markup(self.bytes, index));
                with_merged(markup, book.merge_cells_by_sheet_name(name).ok())
            }
            Sheets::Xlsb(book) => with_merged(None, book.merge_cells_by_sheet_name(name).ok()),
            Sheets::Ods(_) => {
                let outline = self.outlines.iter_mut().find(|sheet| sheet.name == name);
                outline.map_or_else(Markup::default, |sheet| std::mem::take(&mut sheet.markup))
            }
        }
    }
}

impl<'a> Workbook<'a> {
    fn values(&mut self, name: &str) -> Result<Grid<'a>, Problem> {
        let file = self.file;
        if let Sheets::Xlsx(book) = &mut self.sheets {
            return xlsx_values(file, book, name);
        }

        let range = self.sheets.worksheet_range(name);
        let range = range.map_err(|error| unreadable(file, error))?;
        let (top, left) = range.start().unwrap_or_default();

        let mut grid = Grid::new(file);
        for (row, column, value) in range.used_cells() {
            grid.put(
                top as usize + row,
                left as usize + column,
                values::cell(value),
            )?;
        }
        Ok(grid)
    }
}

/// Cell by cell: as a rectangle, one stray value in a far corner would need gigabytes.
fn xlsx_values<'a>(
    file: &'a Text,
    book: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
) -> Result<Grid<'a>, Problem> {
    let unreadable = |error| unreadable(file, error);
    let mut cells = book.worksheet_cells_reader(name).map_err(unreadable)?;
    let percent_styles: Vec<bool> = cells.styles().iter().map(shows_percent).collect();

    let mut grid = Grid::new(file);
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(unreadable)? {
        let (row, column) = cell.get_position();
        let value = match values::cell(&cell.get_value().clone().into()) {
            OwnedCell::Number(share) if percent_styles.get(style) == Some(&true) => {
                OwnedCell::Percent(share)
            }
            other => other,
        };
        grid.put(row as usize, column as usize, value)?;
    }
    Ok(grid)
}

/// A sign in quotes or after a backslash is only printed, and scales nothing.
fn shows_percent(style: &Style) -> bool {
    let Some(format) = &style.number_format else {
        return false;
    };
    let code = format.format_code.replace("\\%", "");
    code.split('"').step_by(2).any(|part| part.contains('%'))
}

fn cells_of(area: &Area) -> impl Iterator<Item = (usize, usize)> {
    let row_of = |row| area.columns.clone().map(move |column| (row, column));
    area.rows.clone().flat_map(row_of)
}

fn area(corners: &Dimensions) -> Area {
    let ((top, left), (bottom, right)) = (corners.start, corners.end);
    Area {
        rows: top as usize..bottom as usize + 1,
        columns: left as usize..right as usize + 1,
    }
}

fn unreadable(file: &Text, error: impl ToString) -> Problem {
    let reason = verbatim(error);
    Problem::new(say!(data_workbooks::unreadable, file, reason))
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
