//! A row of units under the header.

use crate::data::layout::reader::Reader;
use crate::data::layout::words::{Meaning, meaning};
use crate::data::measures::is_measure;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::shape::Shape;
use crate::study::Aspect;
use crate::text::{listed, say};

const UNITS_SHOWN: usize = 8;

/// The stored rows that give units, at most one in each sheet. What they say is noted.
pub fn find(reader: &mut Reader) -> Vec<usize> {
    let table = &reader.table;
    let first_rows = table
        .sheets
        .iter()
        .filter_map(|sheet| table.rows_of(sheet).next());
    let rows: Vec<usize> = first_rows.filter(|&row| gives_units(reader, row)).collect();

    let mut units = Vec::new();
    for &row in &rows {
        for column in table.own_columns() {
            let unit = table.cell(column, row).as_text();
            let stated = unit.map(|unit| (table.headers[column].clone(), unit.to_owned()));
            units.extend(stated.filter(|stated| !units.contains(stated)));
        }
    }
    let stored = rows.iter().map(|&row| table.stored(row)).collect();

    if !units.is_empty() {
        let each = units
            .iter()
            .map(|(header, unit)| say!(data_source::unit_of, header, unit));
        reader.note(Aspect::UnitsRow, listed(each, UNITS_SHOWN));
    }
    reader.stated_units = units;
    stored
}

/// It has no number and no status, and a unit where the study expects a number. A dash stands for a
/// number without a unit.
fn gives_units(reader: &Reader, row: usize) -> bool {
    let table = &reader.table;
    let cell = |column: usize| table.cell(column, row);
    let is_unit = |column: usize| cell(column).as_text().is_some_and(is_measure);

    let is_word = |column: usize| {
        !matches!(cell(column), Cell::Fault(..))
            && matches!(Shape::of(cell(column)), Shape::Word | Shape::Empty)
    };
    let is_status = |column: usize| meaning(&cell(column).label()) != Meaning::Unknown;
    let numeric = if reader.request.keys.is_wide() {
        table.own_columns().collect()
    } else {
        reader.columns_for(&[
            "time", "lower", "upper", "start", "duration", "value", "shipped",
        ])
    };

    // Alone in its row, a dash may be a unit that did not fail.
    let is_dash = |column: usize| matches!(cell(column), Cell::Empty | Cell::Text("-" | "–"));
    let has_only_dashes = table.own_columns().count() > 1 && table.own_columns().all(is_dash);

    table
        .own_columns()
        .all(|column| is_word(column) || is_unit(column))
        && (numeric.into_iter().any(is_unit) || has_only_dashes)
        && !reader.columns_for(&["status"]).into_iter().any(is_status)
}
