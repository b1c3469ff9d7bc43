//! Rows of totals and statistics, which would pass for observations.

use super::extent::is_blank;
use crate::data::layout::reader::Reader;
use crate::data::layout::words::Words;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::sheet::Sheet;
use crate::data::sheets::table::Table;
use crate::findings::Check;
use crate::stats::numeric::summary::mean_and_variance;
use crate::study::Problem;
use crate::text::{say, toml_list, verbatim};
use serde_json::{Value, json};
use std::ops::Range;

pub const TOTALS: Words = Words(
    "total|totals|grand total|subtotal|sum|summe|gesamt|somme|totale|合计|总计|小计|合計|小計|\
     average|mean|avg|mittelwert|moyenne|平均|平均值|mttf|mtbf|median|std dev|std. dev|stdev|\
     stddev|standard deviation|standardabweichung|标准差",
);

/// Words that could also name a specimen, and so count only in a block that stands apart.
const STATISTICS: Words = Words(
    "n|count|anzahl|min|max|minimum|maximum|range|sd|std|deviation|se|cv|var|variance|sigma|\
     b1|b10|b50|l10|beta|eta|β|η|shape|scale|weibull|life|最大值|最小值",
);

/// In a small table any row may be one; in a large one, only so many at its end are looked at.
const ROWS_SEARCHED: usize = 200;

/// Higher up than this, a word such as "average" is more likely a value.
const LAST_ROWS: usize = 5;

/// A block of statistics has no more rows.
const LONGEST_BLOCK: usize = 15;

/// The first filled cell of a row, by which a row of totals names itself.
struct Label<'a> {
    row: usize,
    column: usize,
    text: &'a str,
}

pub fn refuse_labelled(table: &Table) -> Result<(), Problem> {
    for sheet in &table.sheets {
        let rows = table.rows_of(sheet);
        let last_rows = rows.start.max(rows.end.saturating_sub(ROWS_SEARCHED))..rows.end;

        let is_total = |label: &Label| marks_totals(table, label, rows.end);
        let mut found: Vec<Label> = labels(table, last_rows).filter(is_total).collect();
        let block = block_of_statistics(table, sheet);
        found.retain(|label| block.iter().all(|other| other.row != label.row));
        found.extend(block);

        if let Some(first) = found.first() {
            return Err(problem(table, first, &found));
        }
    }
    Ok(())
}

fn labels(table: &Table, rows: Range<usize>) -> impl Iterator<Item = Label<'_>> {
    rows.filter_map(|row| {
        let is_filled = |&column: &usize| !table.cell(column, row).is_empty();
        let column = table.own_columns().find(is_filled)?;
        let text = table.cell(column, row).as_text()?;
        Some(Label { row, column, text })
    })
}

fn marks_totals(table: &Table, label: &Label, end: usize) -> bool {
    let word = label.text.trim_end_matches([':', '：', '=']);
    let is_placed_like_one =
        || label.row + LAST_ROWS >= end || word.to_lowercase().contains("total");

    !word.starts_with(|c: char| c.is_ascii_digit())
        && TOTALS.include(word)
        && is_placed_like_one()
        && !is_category(table, label)
}

/// A word that stands on many rows is a category, such as a severity.
fn is_category(table: &Table, label: &Label) -> bool {
    let same = table.marks(label.column, &|cell| cell == Cell::Text(label.text));
    let rows = same.into_iter().filter(|&same| same).count();
    rows > (table.rows() / 4).max(table.sheets.len())
}

/// The rows below each empty one near a sheet's end, the longest block first.
fn last_blocks(table: &Table, sheet: &Sheet) -> impl Iterator<Item = Range<usize>> {
    let Range { start, end } = sheet.rows;
    let near_the_end = (start + 2).max(end.saturating_sub(LONGEST_BLOCK))..end;

    // In a file with every other line empty, no row stands apart.
    let ends_data = |&stored: &usize| {
        is_blank(table, stored) && !is_blank(table, stored - 1) && !is_blank(table, stored - 2)
    };
    near_the_end
        .filter(ends_data)
        .map(move |gap| table.in_use(&(gap..end)))
}

/// Settings such as "Test voltage | 48" stand apart, and are words or phrases below mere codes.
pub fn check_labels(reader: &mut Reader) {
    let table = &reader.table;
    let first_setting = |sheet: &Sheet| {
        let rows = last_blocks(table, sheet).last()?;
        let block: Vec<Label> = labels(table, rows.clone()).collect();
        let first = block.first()?;

        let above = table.rows_of(sheet).start..rows.start;
        let is_name = |cell: Cell| cell.has_digits() || !cell.label().contains(' ');
        let has_digits = |cell: Cell| cell.is_empty() || cell.has_digits();
        let all_above = |is_such: fn(Cell) -> bool| {
            !table
                .map_rows(first.column, above.clone(), is_such)
                .contains(&false)
        };

        let are_words = block
            .iter()
            .all(|label| !label.text.contains(char::is_numeric));
        let are_phrases = block.iter().all(|label| label.text.contains(' '));
        let is_unlike = are_words && (all_above(has_digits) || are_phrases && all_above(is_name));
        is_unlike.then(|| table.cite(first.column, first.row))
    };

    if let Some(cell) = table.sheets.iter().find_map(first_setting) {
        reader.check("totals-row", Check::warn(say!(data_rows::setting, cell)));
    }
}

/// The labels of the rows below a sheet's last empty one, if most of them name a statistic.
fn block_of_statistics<'a>(table: &'a Table, sheet: &Sheet) -> Vec<Label<'a>> {
    let names_a_statistic = |label: &&Label| {
        let mut words = label.text.split(|c: char| !c.is_alphanumeric());
        words.any(|word| TOTALS.include(word) || STATISTICS.include(word))
    };

    for rows in last_blocks(table, sheet) {
        let block: Vec<Label> = labels(table, rows.clone()).collect();
        if 2 * block.iter().filter(names_a_statistic).count() >= rows.len().max(1) {
            return block;
        }
    }
    Vec::new()
}

fn problem(table: &Table, first: &Label, all: &[Label]) -> Problem {
    let header = &table.headers[first.column];
    let in_column = all.iter().filter(|label| label.column == first.column);
    let values: Vec<Value> = in_column.map(|label| label.text.into()).collect();

    let message = say!(
        data_rows::totals,
        cell = table.cite(first.column, first.row),
        header = verbatim(Value::from(header.as_str())),
        values = toml_list(&values)
    );
    Problem::new(message).settled_by("exclude", json!({ header: values }))
}

/// A total or a mean without a known label shows only in its value.
pub fn check_values(reader: &mut Reader, column: usize, times: &[f64]) {
    /// Larger tables are exports, in which only a last total is looked for.
    const MOST_ROWS: usize = 10_000;

    let table = &reader.table;
    let lines: Vec<usize> = match times.len() {
        ..=MOST_ROWS => (0..times.len()).map(|row| table.line(row)).collect(),
        _ => Vec::new(),
    };

    // Lines start again with each sheet, and with each column of a wide table.
    let mut start = 0;
    let mut message = last_is_a_sum(times).then(|| {
        let cell = table.cite(column, times.len() - 1);
        say!(data_lifetimes::total, cell)
    });
    for run in lines.chunk_by(|above, below| above < below) {
        if let Some(row) = summary_below_a_gap(&times[start..start + run.len()], run) {
            let cell = table.cite(column, start + row);
            message.get_or_insert(say!(data_lifetimes::summary, cell));
        }
        start += run.len();
    }

    if let Some(message) = message {
        reader.check("totals-row", Check::warn(message));
    }
}

fn last_is_a_sum(times: &[f64]) -> bool {
    /// Among fewer times, the last may well be the sum of the others by chance.
    const FEWEST_TERMS: usize = 5;

    let Some((last, others)) = times.split_last() else {
        return false;
    };
    others.len() >= FEWEST_TERMS && (others.iter().sum::<f64>() - last).abs() < 1e-9 * last
}

/// The place of a time near the end that equals the mean or the sum of those above a gap.
fn summary_below_a_gap(times: &[f64], lines: &[usize]) -> Option<usize> {
    const FEWEST_TERMS: usize = 3;
    /// As when three or four digits are shown.
    const ROUNDING: f64 = 1e-3;

    let near_the_end = FEWEST_TERMS.max(times.len().saturating_sub(LONGEST_BLOCK))..times.len();
    let mut gaps = near_the_end.filter(|&row| lines[row] > lines[row - 1] + 1);
    gaps.find_map(|gap| {
        let (mean, variance) = mean_and_variance(&times[..gap]);
        let is_near = |row: usize, value: f64| (times[row] - value).abs() < ROUNDING * value;
        let is_summary = |&row: &usize| is_near(row, mean) || is_near(row, mean * gap as f64);

        (gap..times.len())
            .find(is_summary)
            .filter(|_| variance > 0.0)
    })
}
