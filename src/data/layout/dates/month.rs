//! Labels that name a month, such as 2025-01 or Jan 25.

use super::stamp::{self, Stamp};
use super::tokens::{Token, tokens};
use crate::data::sheets::cell::Cell;

/// The months since the year 0. A whole date stands for its month if it is the first or the last
/// day of it.
pub fn number(cell: Cell) -> Option<i32> {
    let label = cell.label().to_lowercase();
    let (year, month) = match Stamp::plain(&label) {
        Some(date) if date.day() == 1 || date.day() == date.days_in_month() => {
            (date.year(), date.month())
        }
        Some(_) => return None,
        None => without_day(&label)?,
    };
    (1..=12)
        .contains(&month)
        .then(|| 12 * i32::from(year) + i32::from(month) - 1)
}

/// Whether the label is a month's name alone.
pub fn is_name(label: &str) -> bool {
    stamp::month(label.to_lowercase().trim_end_matches('.')).is_some()
}

fn without_day(label: &str) -> Option<(i16, i8)> {
    let mut parts = tokens(label);
    parts.retain(|token| !matches!(token, Token::Sign(_)));

    let (year, month) = match parts[..] {
        [Token::Word(name), Token::Digits(year)] | [Token::Digits(year), Token::Word(name)] => {
            (year, stamp::month(name)?)
        }
        [Token::Digits(year), Token::Digits(month)] if year.len() == 4 => {
            (year, month.parse().ok()?)
        }
        [Token::Digits(month), Token::Digits(year)] if year.len() == 4 => {
            (year, month.parse().ok()?)
        }
        _ => return None,
    };

    let century = if year.len() == 2 { 2000 } else { 0 };
    Some((year.parse::<i16>().ok()? + century, month))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_month_has_many_names() {
        for label in [
            "2025-02",
            "02/2025",
            "Feb-25",
            "February 2025",
            "2025-02-28",
            "2025年2月",
        ] {
            assert_eq!(number(Cell::Text(label)), Some(12 * 2025 + 1), "{label}");
        }
        for label in ["2025-02-10", "2025-13", "Lot 25", "7"] {
            assert_eq!(number(Cell::Text(label)), None, "{label}");
        }
    }
}
