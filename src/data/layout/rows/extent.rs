//! Where the table ends on its sheet, and which of its rows are blank.

use crate::data::layout::reader::Reader;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::shape::Shape;
use crate::data::sheets::table::{Descent, Table};
use crate::study::LeftOut;

/// Notes and statistics often stand beside a table, beyond an empty column.
pub fn mark_asides(reader: &mut Reader) {
    let keys = reader.request.keys;
    let mut anchors = reader.columns_for(&["time", "lower", "upper", "start", "value", "shipped"]);
    anchors.extend(&reader.used);
    anchors.retain(|&column| reader.table.descents[column] == Descent::Own);

    let wanted = reader.request.wanted_headers();
    let table = &mut reader.table;
    let (Some(&first), Some(&last)) = (anchors.iter().min(), anchors.iter().max()) else {
        return;
    };
    if keys.is_wide() {
        return;
    }

    let is_spacer =
        |&column: &usize| table.headers[column].is_empty() && !table.holds_anything(column);
    let left = (0..first).rfind(is_spacer).unwrap_or(0);
    let right = (last..table.headers.len()).find(is_spacer);
    let beyond = (0..left).chain(right.unwrap_or(usize::MAX)..table.headers.len());

    let wanted: Vec<usize> = wanted
        .iter()
        .flat_map(|header| table.find(header))
        .collect();
    for column in beyond {
        if labels_a_number(table, column) {
            table.headers[column].clear();
        } else if wanted.contains(&column) {
            continue;
        }
        if table.descents[column] == Descent::Own {
            table.descents[column] = Descent::Aside;
        }
    }
}

/// As "Count" does in "Count | 7", where statistics start on the header's line.
fn labels_a_number(table: &Table, column: usize) -> bool {
    let next = table.headers.get(column + 1);
    next.is_some_and(|next| Shape::of(Cell::of_text(next)) == Shape::Number)
}

pub fn drop_blank_rows(reader: &mut Reader) {
    let wanted = reader.request.wanted_headers();
    let table = &mut reader.table;

    // The study's own columns nearly always settle it, and the others then stay undecoded.
    let wanted = wanted.iter().flat_map(|header| table.find(header));
    let mut columns: Vec<usize> = wanted.chain(table.own_columns()).collect();
    columns.retain(|&column| table.descents[column] == Descent::Own);

    let mut filled = vec![false; table.rows()];
    for column in columns {
        for (filled, is_empty) in filled
            .iter_mut()
            .zip(table.map(column, |cell| cell.is_empty()))
        {
            *filled |= !is_empty;
        }
        if !filled.contains(&false) {
            return;
        }
    }

    let blank = table.retain(&filled);
    reader.note_left_out(LeftOut::EmptyRows, blank);
}

/// Whether a stored row, in use or not, holds nothing.
pub fn is_blank(table: &Table, stored: usize) -> bool {
    let mut columns = table.own_columns();
    columns.all(|column| table.stored_column(column).cell(stored).is_empty())
}
