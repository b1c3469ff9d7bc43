//! Another table below the first, which shows as a header among the data.

use super::extent::is_blank;
use crate::data::layout::reader::Reader;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::table::Table;
use crate::data::spelling::is_same;
use crate::study::{LeftOut, Problem};
use crate::text::{say, verbatim};

/// Between the empty row that ends one table and the header of the next.
const MOST_TITLES: usize = 5;

/// With `header_row`, the study has chosen its table, which ends where the next begins.
pub fn cut_or_refuse(reader: &mut Reader) -> Result<(), Problem> {
    let roles = ["time", "lower", "start", "shipped"];
    let Some(&column) = reader.columns_for(&roles).first() else {
        return Ok(());
    };
    let table = &reader.table;
    let header = &table.headers[column];

    // Data nearly always start with a digit, which spares them the comparison.
    let repeats_header = |cell: Cell| match cell {
        Cell::Text(text) => !text.as_bytes()[0].is_ascii_digit() && is_same(text, header),
        _ => false,
    };
    let repeats = table.map(column, repeats_header);

    let mut others = Vec::new();
    for sheet in &table.sheets {
        let Some(row) = table.rows_of(sheet).find(|&row| repeats[row]) else {
            continue;
        };
        if reader.request.keys.header_row.is_none() {
            let first = sheet.header.line;
            let message = say!(
                data_rows::repeated_header,
                file = &sheet.place,
                first = verbatim(first),
                second = verbatim(table.line(row) - sheet.lines_before),
                header
            );
            return Err(Problem::new(message).settled_by("header_row", first));
        }
        others.push(start_of_titles(table, column, row)..sheet.rows.end);
    }

    let unread: usize = table.sheets.iter().map(|sheet| sheet.rows_below).sum();
    let gone = unread + reader.cut(&others);
    reader.note_left_out(LeftOut::OtherTable, gone);
    Ok(())
}

/// The stored row at which the table with this header begins. Titles hold no number in `column`.
fn start_of_titles(table: &Table, column: usize, header_row: usize) -> usize {
    let header = table.stored(header_row);
    let is_title = |&stored: &usize| {
        let cell = table.stored_column(column).cell(stored);
        cell.is_empty()
            || cell
                .as_text()
                .is_some_and(|text| text.starts_with(char::is_alphabetic))
    };

    let above = (header.saturating_sub(MOST_TITLES)..header)
        .rev()
        .take_while(is_title);
    above
        .filter(|&stored| is_blank(table, stored))
        .last()
        .unwrap_or(header)
}
