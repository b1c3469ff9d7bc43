//! Rows of totals, which would pass for observations.

use crate::data::sheets::table::Table;
use crate::study::Problem;
use crate::text::say;

const TOTALS: &str = "total|totals|grand total|subtotal|sum|summe|gesamt|somme|totale|\
                      合计|总计|小计|合計|小計|average|mean|avg|mittelwert|平均|平均值";

/// In a small table any row may be one; in a large one, only so many at its end are looked at.
const ROWS_SEARCHED: usize = 200;

/// Higher up than this, a word such as "average" is more likely a value.
const LAST_ROWS: usize = 5;

/// A row of totals names itself in its first cell.
pub fn refuse_totals(table: &Table) -> Result<(), Problem> {
    for row in table.rows().saturating_sub(ROWS_SEARCHED)..table.rows() {
        let is_filled = |&column: &usize| !table.cell(column, row).is_empty();
        let Some(column) = table.columns().find(is_filled) else {
            continue;
        };

        if marks_totals(table, column, row) {
            return Err(Problem::new(say!(
                data_rows::totals,
                cell = table.cite(column, row),
                header = &table.headers[column],
                value = table.cell(column, row)
            )));
        }
    }
    Ok(())
}

fn marks_totals(table: &Table, column: usize, row: usize) -> bool {
    let cell = table.cell(column, row);
    let word = cell.trim_end_matches([':', '：']).to_lowercase();

    let is_placed_like_one = row + LAST_ROWS >= table.rows() || word.contains("total");
    TOTALS.split('|').any(|total| total == word)
        && is_placed_like_one
        && !is_category(table, column, cell)
}

/// A word that stands on many rows is a category, such as a severity.
fn is_category(table: &Table, column: usize, word: &str) -> bool {
    let same = table.map(column, |cell| cell == word);
    let rows = same.into_iter().filter(|&same| same).count();
    rows > (table.rows() / 4).max(1)
}
