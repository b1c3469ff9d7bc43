//! Empty cells that mean "as above".

use crate::data::layout::reader::Reader;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::column::Listed;
use crate::data::sheets::table::Table;
use crate::study::{Aspect, Problem};
use crate::text::{count, say};

/// `idle_rows` are stored rows that are no data.
pub fn apply(reader: &mut Reader, idle_rows: &[usize]) -> Result<(), Problem> {
    let request = reader.request;

    for header in request.keys.filled_down() {
        // A property is filled along its line.
        if request.keys.is_added(header) && !reader.table.has(header) {
            continue;
        }
        let column = reader.column(header, &request.path.join("fill_down"))?;

        let (cells, filled) = filled(&reader.table, column, idle_rows);
        reader.table.replace(column, cells.into());
        let cells = count(filled);
        reader.note_also(Aspect::FilledDown, say!(data_source::filled, header, cells));
    }
    Ok(())
}

/// A cell for each stored row, and how many of them were filled. Each sheet starts afresh.
fn filled(table: &Table, column: usize, idle_rows: &[usize]) -> (Listed, usize) {
    let mut cells = vec![Cell::Empty; table.stored_rows()];
    let mut filled = 0;

    for sheet in &table.sheets {
        let rows = table.rows_of(sheet);
        let mut above = Cell::Empty;
        for (row, cell) in rows.clone().zip(table.map_rows(column, rows, |cell| cell)) {
            let stored = table.stored(row);
            if idle_rows.contains(&stored) {
                continue;
            }

            let is_ditto = matches!(cell, Cell::Empty | Cell::Text("\"" | "〃" | "同上"));
            if is_ditto {
                filled += usize::from(!above.is_empty());
            } else {
                above = cell;
            }
            cells[stored] = above;
        }
    }
    (Listed::from_iter(cells), filled)
}
