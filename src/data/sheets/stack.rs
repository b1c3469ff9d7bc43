//! Several tables one below another, with their columns matched by header.

use super::cell::Cell;
use super::column::Column;
use super::table::{Descent, Table, check_size};
use crate::data::spelling::comparable;
use crate::study::Problem;
use crate::text::Text;
use foldhash::HashMap;

/// `file` is what messages call them all. Under a header that a table lacks, its cells are empty.
pub fn stack(file: Text, mut tables: Vec<Table>) -> Result<Table, Problem> {
    if tables.len() == 1 {
        return Ok(tables.remove(0));
    }

    let mut whole = Table::of_sheets(file, Vec::new());
    let mut known = HashMap::default();
    for table in tables {
        let start = whole.stored_rows();
        let places = places(&table, &mut whole, &mut known);
        let rows = table.stored_rows();
        check_size(&whole.file, start + rows, whole.headers.len())?;

        for (column, &place) in table.columns.into_iter().zip(&places) {
            pad(&mut whole.columns[place], start);
            whole.columns[place].append(column);
        }
        for mut sheet in table.sheets {
            sheet.rows = start..start + rows;
            sheet.columns = sheet.columns.iter().map(|&own| places[own]).collect();
            whole.sheets.push(sheet);
        }
    }

    let rows = whole.stored_rows();
    for column in &mut whole.columns {
        pad(column, rows);
    }
    Ok(whole)
}

/// A header, and how many columns of its table had it before.
type Occurrence = (String, usize);

/// For each column of `table`, the one of `whole` that it continues. New ones are added.
fn places(table: &Table, whole: &mut Table, known: &mut HashMap<Occurrence, usize>) -> Vec<usize> {
    let mut seen: HashMap<String, usize> = HashMap::default();

    let mut places = Vec::new();
    for (header, &descent) in table.headers.iter().zip(&table.descents) {
        let name = comparable(header);
        let before = seen.entry(name.clone()).or_default();
        let add = || whole.add(header, descent, Column::default());
        let place = *known.entry((name, *before)).or_insert_with(add);
        *before += 1;

        if descent == Descent::Own {
            whole.descents[place] = descent;
        }
        places.push(place);
    }
    places
}

fn pad(column: &mut Column, rows: usize) {
    let lacking = rows - column.rows();
    if lacking > 0 {
        column.append(Column::repeated(lacking, Cell::Empty));
    }
}
