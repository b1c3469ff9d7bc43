//! Rows that a sheet does not show, or shows as one. They are data like any other, and a reader of
//! the sheet may not know it.

use crate::data::keys::SourceKind;
use crate::data::layout::reader::Reader;
use crate::data::sheets::sheet::Sheet;
use crate::findings::Check;
use crate::text::{count, say, verbatim};
use foldhash::HashSet;
use std::ops::Range;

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

/// A life that is merged over several rows counts once for each, as when survivors share one cell.
/// Where the first column is merged over the same rows, they look like one tall record.
pub fn check_merged_rows(reader: &mut Reader) {
    let table = &reader.table;
    let times = reader.columns_for(&["time", "lower", "start"]);
    let counts_rows = matches!(
        reader.request.keys.kind,
        SourceKind::Lifetimes | SourceKind::Repairs
    );
    let first = table
        .own_columns()
        .find(|&column| !table.headers[column].is_empty());
    let (Some(&time), Some(first), true) = (times.first(), first, counts_rows) else {
        return;
    };

    let tall_record = |sheet: &Sheet| {
        let merged_rows = |column: usize| {
            let own = sheet.columns.iter().position(|&other| other == column);
            let areas = sheet
                .merged
                .iter()
                .filter(move |area| own.is_some_and(|own| area.columns.contains(&own)));
            areas.map(|area| area.rows.clone())
        };
        let of_first: HashSet<Range<usize>> = merged_rows(first).collect();
        let is_of_data = |rows: &Range<usize>| rows.len() > 1 && rows.start >= sheet.header.line;

        let rows = merged_rows(time).find(|rows| is_of_data(rows) && of_first.contains(rows))?;
        Some(say!(
            data_rows::merged,
            file = &sheet.place,
            line = verbatim(rows.start + 1)
        ))
    };
    if let Some(message) = table.sheets.iter().find_map(tall_record) {
        reader.check("merged-rows", Check::warn(message));
    }
}
