//! A sheet that only repeats the rows of others, as one called "All" does.

use crate::data::layout::reader::Reader;
use crate::data::sheets::sheet::Sheet;
use crate::findings::Check;
use crate::limits;
use crate::text::say;
use foldhash::{HashMap, HashSet};

/// Fewer rows may recur by chance.
const FEWEST_ROWS: usize = 4;

pub fn check(reader: &mut Reader) {
    let table = &reader.table;
    if table.sheets.len() == 1 || table.rows() > limits::TABLE_ROWS {
        return;
    }

    let is_common = |column: &usize| {
        table
            .sheets
            .iter()
            .all(|sheet| sheet.columns.contains(column))
    };
    let columns: Vec<_> = table
        .own_columns()
        .filter(is_common)
        .map(|column| table.map(column, |cell| cell))
        .collect();

    let content =
        |row: usize| -> Vec<_> { columns.iter().map(|cells| cells[row].label()).collect() };
    let rows_of = |sheet: &Sheet| -> HashSet<_> { table.rows_of(sheet).map(content).collect() };
    let by_sheet: Vec<_> = table.sheets.iter().map(rows_of).collect();

    let mut sheets_with: HashMap<_, usize> = HashMap::default();
    for row in by_sheet.iter().flatten() {
        *sheets_with.entry(row).or_default() += 1;
    }

    let is_a_copy = |&index: &usize| {
        let rows = &by_sheet[index];
        rows.len() >= FEWEST_ROWS && rows.iter().all(|row| sheets_with[row] > 1)
    };
    let longest = (0..by_sheet.len())
        .filter(is_a_copy)
        .max_by_key(|&index| by_sheet[index].len());

    // A lone column of round times recurs in every oven.
    if let Some(index) = longest.filter(|_| columns.len() > 1) {
        let message = say!(data_rows::copied_sheet, file = &table.sheets[index].place);
        reader.check("repeated-rows", Check::warn(message));
    }
}
