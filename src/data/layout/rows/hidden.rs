//! Rows and columns that a sheet does not show. They are data like any other, and a reader of the
//! sheet may not know it.

use crate::data::layout::reader::Reader;
use crate::findings::Check;
use crate::text::{count, say, verbatim};

pub const HIDDEN_ROWS: &str = "hidden-rows";

pub fn check_rows(reader: &mut Reader) {
    let table = &reader.table;
    let with_hidden = table
        .sheets
        .iter()
        .filter(|sheet| !sheet.hidden.lines.is_empty());

    let mut hidden = Vec::new();
    for sheet in with_hidden {
        let lines = table.rows_of(sheet).map(|row| table.line(row));
        hidden.extend(
            lines
                .filter(|&line| sheet.hidden.has_line(line))
                .map(|line| (sheet, line)),
        );
    }

    if let Some(&(sheet, line)) = hidden.first() {
        let message = say!(
            data_rows::hidden,
            rows = count(hidden.len()),
            file = &sheet.place,
            line = verbatim(line)
        );
        let check = Check::warn(message).detail("rows", hidden.len());
        reader.check(HIDDEN_ROWS, check);
    }
}
