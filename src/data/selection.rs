//! Which rows are data: blank rows go, `where` and `exclude` apply, and a row of totals is refused.

use super::numbers;
use super::reader::Reader;
use super::spelling::is_same;
use super::table::text;
use crate::findings::Check;
use crate::study::{Problem, Scalar, listed, suggestion};

pub fn apply(reader: &mut Reader) -> Result<(), Problem> {
    drop_blank_rows(reader);
    let request = reader.request;
    let keys = request.keys;
    let filters = keys
        .keep
        .iter()
        .map(|filter| ("where", filter))
        .chain(keys.exclude.iter().map(|filter| ("exclude", filter)));
    // Every filter is matched against all rows first, so that one cannot hide another's values.
    let (mut keep, mut unmatched) = (vec![true; reader.table.rows()], Vec::new());
    for (key, (header, values)) in filters {
        let path = request.path.join(key).join(header);
        let column = reader.column(header, &path)?;
        let (codes, cells) = reader.table.distinct(column);
        let numbers = cell_numbers(reader, column, &codes, cells.len(), values.all());
        let matches = |value: &Scalar, code: usize| is_match(value, cells[code], numbers[code]);
        for value in values
            .all()
            .iter()
            .filter(|value| !(0..cells.len()).any(|code| matches(value, code)))
        {
            let help = suggestion(&value.to_string(), cells.iter().map(|cell| text(cell)));
            if key == "where" && values.all().len() == 1 {
                return Err(Problem::at(
                    &path,
                    format!("no row of {} has `{header}` = {value}", reader.table.file),
                )
                .help(help));
            }
            unmatched.push(format!("`{header}` = {value} in `{key}`; {help}"));
        }
        let stays: Vec<bool> = (0..cells.len())
            .map(|code| values.all().iter().any(|value| matches(value, code)) == (key == "where"))
            .collect();
        let leaving = keep
            .iter_mut()
            .zip(&codes)
            .filter(|(keep, code)| **keep && !stays[**code as usize]);
        let gone = leaving.map(|(keep, _)| *keep = false).count();
        let reason = format!(
            "{key}: {header} is {}{}",
            if key == "where" { "not " } else { "" },
            listed(values.all(), 8)
        );
        reader.source.left_out.insert(reason, gone);
    }
    reader.table.retain(&keep);
    if let Some(first) = unmatched.first() {
        let message =
            format!("No row has {first} If that is a misspelling, the wrong rows are in use.");
        reader.source.checks.insert(
            "unmatched-filter",
            Check::warn(message).detail("filters", unmatched),
        );
    }
    if reader.table.rows() == 0 {
        let help = if keep.is_empty() {
            "it needs at least one row below the header"
        } else {
            "`where` and `exclude` leave none"
        };
        return Err(Problem::at_key(
            &request.path,
            format!("{} has no rows to use", reader.table.file),
        )
        .help(help));
    }
    refuse_totals(reader)
}

/// The number in each distinct cell, where any of `values` is a number.
pub fn cell_numbers(
    reader: &Reader,
    column: usize,
    codes: &[u32],
    cells: usize,
    values: &[Scalar],
) -> Vec<f64> {
    let mut found = vec![f64::NAN; cells];
    if values
        .iter()
        .any(|value| matches!(value, Scalar::Number(_)))
    {
        let read = |mark| numbers::read(&reader.table, column, mark);
        let all = read(reader.request.keys.decimal)
            .or_else(|_| read(Some(super::keys::DecimalMark::Point)));
        codes
            .iter()
            .zip(all.map(|all| all.values).unwrap_or_default())
            .for_each(|(&code, number)| found[code as usize] = number);
    }
    found
}

/// A number matches by value, and text whatever its letter case.
pub fn is_match(value: &Scalar, cell: &str, number: f64) -> bool {
    match value {
        Scalar::Number(wanted) => *wanted == number,
        other => is_same(&other.to_string(), text(cell)),
    }
}

fn drop_blank_rows(reader: &mut Reader) {
    let table = &mut reader.table;
    let mut filled = vec![false; table.rows()];
    for column in 0..table.headers.len() {
        filled
            .iter_mut()
            .zip(table.map(column, str::is_empty))
            .for_each(|(filled, empty)| *filled |= !empty);
        if !filled.contains(&false) {
            return;
        }
    }
    reader
        .source
        .left_out
        .insert("empty rows".to_owned(), table.retain(&filled));
}

/// A totals row names itself in its first cell. In a small table any row may be one; in a large one, the last few.
fn refuse_totals(reader: &Reader) -> Result<(), Problem> {
    const TOTALS: [&str; 20] = [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sum",
        "summe",
        "gesamt",
        "somme",
        "totale",
        "合计",
        "总计",
        "小计",
        "合計",
        "小計",
        "average",
        "mean",
        "avg",
        "mittelwert",
        "平均",
        "平均值",
    ];
    let table = &reader.table;
    let first_cell = |row: usize| {
        (0..table.headers.len())
            .map(|column| (column, table.cell(column, row)))
            .find(|cell| !cell.1.is_empty())
    };
    let is_total =
        |cell: &str| TOTALS.contains(&cell.trim_end_matches([':', '：']).to_lowercase().as_str());
    for row in table.rows().saturating_sub(200)..table.rows() {
        let Some((column, cell)) = first_cell(row).filter(|cell| is_total(cell.1)) else {
            continue;
        };
        // A word that stands on many rows is a category, such as a severity.
        if table
            .map(column, |other| other == cell)
            .iter()
            .filter(|same| **same)
            .count()
            <= (table.rows() / 4).max(1)
            && (row + 5 >= table.rows() || cell.to_lowercase().contains("total"))
        {
            let help = format!(
                "delete the row, or leave it out with `exclude = {{ \"{}\" = \"{cell}\" }}`",
                table.headers[column]
            );
            return Err(table
                .problem(
                    column,
                    row,
                    "marks a row of totals, which is no observation",
                )
                .help(help));
        }
    }
    Ok(())
}
