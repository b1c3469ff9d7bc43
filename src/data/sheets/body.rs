//! The records below a header, as a table.

use super::column::{Column, Listed};
use super::header::{heads_a_wider_table, is_another_header, second_table};
use super::record::Record;
use super::sheet::{Lines, Sheet};
use super::table::{Table, check_size};
use super::wanted::Wanted;
use crate::study::Problem;
use crate::text::{Text, say, verbatim};

/// With `header_row`, the table ends where one with other headers begins.
pub fn table(
    place: &Text,
    header: &Record,
    records: &mut dyn Iterator<Item = Result<Record, Problem>>,
    wanted: &Wanted,
) -> Result<Table, Problem> {
    let width = header.cells.len();
    let mut columns = vec![Listed::default(); width];
    let mut lines = Vec::new();

    // Titles may stand between the last row of data and the next header.
    let mut rows_of_data = 0;
    let mut rows_below = 0;

    // An empty row counts as a title.
    let mut follows_a_title = false;
    while let Some(record) = records.next().transpose()? {
        let is_chosen = wanted.keys.header_row.is_some();
        let is_wider = follows_a_title && rows_of_data > 0 && heads_a_wider_table(&record, width);
        if is_wider && !is_chosen {
            return Err(second_table(place, header.line, record.line));
        }
        if is_wider || is_chosen && is_another_header(&record, header, wanted) {
            rows_below = lines.len() - rows_of_data + 1 + records.count();
            lines.truncate(rows_of_data);
            break;
        }

        check_width(place, &record, width)?;
        for (index, column) in columns.iter_mut().enumerate() {
            column.push(record.cell(index));
        }
        lines.push(record.line as u32);
        check_size(place, lines.len(), width)?;

        follows_a_title = record.is_title();
        if !record.is_title() {
            rows_of_data = lines.len();
        }
    }

    let rows = lines.len();
    let sheet = Sheet {
        rows_below,
        ..Sheet::new(place, header.clone(), rows, Lines::Listed(lines.into()))
    };
    let columns = columns
        .into_iter()
        .map(|cells| Column::from(cells.first(rows)));
    Ok(Table::new(sheet, columns.collect()))
}

fn check_width(file: &Text, record: &Record, width: usize) -> Result<(), Problem> {
    let Some(extra) = record.iter().skip(width).find(|cell| !cell.is_empty()) else {
        return Ok(());
    };

    Err(Problem::new(say!(
        data_table::beyond_header,
        file,
        line = verbatim(record.line),
        value = extra.clipped(),
        columns = verbatim(width)
    )))
}
