//! Finds a number such as 1,100 that was typed without quotes, and has shifted the rest of its row.

use crate::data::sheets::cell::Cell;
use crate::data::sheets::shape::Shape;
use crate::data::sheets::table::Table;
use crate::data::sheets::wanted::Wanted;
use crate::study::Problem;
use crate::text::{say, verbatim};

/// `fields` is the number of fields on each row's line.
///
/// Two fields such as 1 and 100 are often just that. They are taken for one number only in a row
/// that is longer than the rows without such a pair, and unlike them.
pub fn refuse_split_numbers(table: &Table, fields: &[u32], wanted: &Wanted) -> Result<(), Problem> {
    let filled = || fields.iter().copied().filter(|&count| count > 0);
    let is_used = |&column: &usize| wanted.uses(&table.headers[column]);
    let Some(last_used) = table.columns().rfind(is_used) else {
        return Ok(());
    };
    if filled().min() == filled().max() {
        return Ok(());
    }

    let pairs = pairs(table, last_used);
    let usual = Usual::of(table, fields, &pairs);
    for (row, pair) in pairs.into_iter().enumerate() {
        let Some(column) = pair else { continue };
        let has_stray_number = |later: usize| {
            is_number(table.cell(later, row))
                && !usual.has_numbers[later]
                && !wanted.is_numeric(&table.headers[later])
        };

        let fields = fields[row] as usize;
        let is_too_long = fields > usual.most_fields.max(table.headers.len());
        let is_unlike =
            fields > usual.fewest_fields && table.columns().skip(column + 1).any(has_stray_number);
        if usual.most_fields > 0 && (is_too_long || is_unlike) {
            return Err(Problem::new(say!(
                data_text::split_number,
                file = &table.file,
                line = verbatim(table.line(row)),
                first = table.cell(column, row).clipped(),
                second = table.cell(column + 1, row).clipped()
            )));
        }
    }
    Ok(())
}

/// For each row, the first column in which a number may have been split.
fn pairs(table: &Table, last_used: usize) -> Vec<Option<usize>> {
    let mut pairs = vec![None; table.rows()];
    for column in (0..=last_used)
        .rev()
        .filter(|column| column + 1 < table.headers.len())
    {
        let thousands = table.marks(column, &is_thousands);
        let rests = table.marks(column + 1, &is_rest);
        for row in (0..pairs.len()).filter(|&row| thousands[row] && rests[row]) {
            pairs[row] = Some(column);
        }
    }
    pairs
}

fn are_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_thousands(cell: Cell) -> bool {
    let digits = cell
        .as_text()
        .unwrap_or_default()
        .trim_start_matches(['-', '>', '<']);
    (1..=3).contains(&digits.len()) && are_digits(digits) && !digits.starts_with('0')
}

fn is_rest(cell: Cell) -> bool {
    let text = cell.as_text().unwrap_or_default().trim_end_matches('+');
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    whole.len() == 3 && are_digits(whole) && are_digits(fraction)
}

fn is_number(cell: Cell) -> bool {
    Shape::of(cell) == Shape::Number
}

/// What the rows without a pair look like.
struct Usual {
    fewest_fields: usize,
    most_fields: usize,
    /// For each column.
    has_numbers: Vec<bool>,
}

impl Usual {
    fn of(table: &Table, fields: &[u32], pairs: &[Option<usize>]) -> Self {
        let rows = || (0..fields.len()).filter(|&row| pairs[row].is_none() && fields[row] > 0);
        let counts = || rows().map(|row| fields[row] as usize);
        let has_numbers = |column| rows().any(|row| is_number(table.cell(column, row)));

        Self {
            fewest_fields: counts().min().unwrap_or(0),
            most_fields: counts().max().unwrap_or(0),
            has_numbers: table.columns().map(has_numbers).collect(),
        }
    }
}
