//! One cell, with the type that its file gave it.

use jiff::civil::DateTime;
use std::borrow::Cow;
use std::sync::Arc;

/// What a cell holds, with any text stored as `T`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Value<T> {
    #[default]
    Empty,
    /// Trimmed, and never empty. It may spell a number or a date, which only its column can tell.
    Text(T),
    Number(f64),
    /// A number that its sheet shows as a percentage: 0.85 for 85 %.
    Percent(f64),
    Date(DateTime, DateForm),
    /// In seconds. A time of day is the time since midnight.
    Duration(f64),
    /// Something that must not pass for a value, or for the lack of one.
    Fault(Fault, T),
}

pub type Cell<'a> = Value<&'a str>;
pub type OwnedCell = Value<Arc<str>>;

/// How a date is written where it names a unit or a group, which differs between formats.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum DateForm {
    Spaced,
    Iso,
    DayOnly,
    /// A moment in UTC, and not a time on some wall clock.
    Utc,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// Such as `#REF!`.
    ErrorValue,
    /// A formula whose value was never saved.
    Formula,
    /// A Parquet type that is no number, time or text.
    ForeignType,
    Damaged,
}

/// In the languages in which they are often exported. `#N/A` is a way to mark a missing value.
const ERROR_VALUES: &str = "#REF!|#DIV/0!|#VALUE!|#NAME?|#NUM!|#NULL!|#SPILL!|#CALC!|#ERROR!|\
                            #BEZUG!|#WERT!|#ZAHL!|#VALEUR!|#NOM?|#NOMBRE!|#¡REF!|#¡VALOR!";

impl<T> Value<T> {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }

    /// The same value, with its text stored in another way.
    #[inline]
    pub fn with_text<'a, U>(&'a self, store: impl FnOnce(&'a T) -> U) -> Value<U> {
        match self {
            Self::Empty => Value::Empty,
            Self::Text(text) => Value::Text(store(text)),
            Self::Number(number) => Value::Number(*number),
            Self::Percent(share) => Value::Percent(*share),
            Self::Date(local, form) => Value::Date(*local, *form),
            Self::Duration(seconds) => Value::Duration(*seconds),
            Self::Fault(fault, text) => Value::Fault(*fault, store(text)),
        }
    }
}

impl OwnedCell {
    pub fn cell(&self) -> Cell<'_> {
        self.with_text(|text| &**text)
    }
}

impl<'a> Cell<'a> {
    #[inline]
    pub fn of_text(text: &'a str) -> Self {
        let text = trimmed(text);
        match text.as_bytes().first() {
            None => Self::Empty,
            Some(b'#') if is_error_value(text) => Self::Fault(Fault::ErrorValue, text),
            Some(_) => Self::Text(text),
        }
    }

    /// NaN is how a column of numbers marks a missing one.
    #[inline]
    pub fn of_number(number: f64) -> Self {
        if number.is_nan() {
            Self::Empty
        } else {
            Self::Number(number)
        }
    }

    pub fn owned(self) -> OwnedCell {
        self.with_text(|&text| text.into())
    }

    pub fn as_text(self) -> Option<&'a str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The cell as a name.
    pub fn label(self) -> Cow<'a, str> {
        match self {
            Self::Empty => "".into(),
            Self::Text(text) | Self::Fault(_, text) => text.into(),
            Self::Number(number) | Self::Percent(number) => number.to_string().into(),
            Self::Date(local, form) => date_label(local, form).into(),
            Self::Duration(seconds) => duration_label(seconds).into(),
        }
    }

    /// Whether it is empty, or says that it is.
    pub fn is_missing(self) -> bool {
        const MARKERS: [&str; 18] = [
            "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "nat", "null", "none", "nil", "-",
            "--", "–", "—", "?", "\\n", ".",
        ];
        const LONGEST_MARKER: usize = 4;

        match self {
            Self::Empty => true,
            Self::Text(text) if text.len() <= LONGEST_MARKER => {
                MARKERS.iter().any(|mark| text.eq_ignore_ascii_case(mark))
            }
            _ => false,
        }
    }

    /// Whether it is a number or a time, or text with a digit in it.
    pub fn has_digits(self) -> bool {
        match self {
            Self::Empty | Self::Fault(..) => false,
            Self::Text(text) => text.contains(char::is_numeric),
            Self::Number(_) | Self::Percent(_) | Self::Date(..) | Self::Duration(_) => true,
        }
    }

    /// As much of it as a message quotes.
    pub fn clipped(self) -> String {
        const MOST_CHARACTERS: usize = 60;

        let label = self.label();
        match label.char_indices().nth(MOST_CHARACTERS) {
            Some((end, _)) => format!("{}…", &label[..end]),
            None => label.into_owned(),
        }
    }
}

/// A row of `#` is what a spreadsheet shows, and may export, where a column is too narrow.
fn is_error_value(text: &str) -> bool {
    let is_overflow = text.len() > 3 && text.bytes().all(|byte| byte == b'#');
    is_overflow || ERROR_VALUES.split('|').any(|error| error == text)
}

fn date_label(local: DateTime, form: DateForm) -> String {
    match form {
        DateForm::Spaced if local.millisecond() == 0 => local.strftime("%F %T").to_string(),
        DateForm::Spaced => local.strftime("%F %T%.3f").to_string(),
        DateForm::Iso => local.to_string(),
        DateForm::DayOnly => local.date().to_string(),
        DateForm::Utc => format!("{local}Z"),
    }
}

/// Hours, minutes and seconds.
fn duration_label(seconds: f64) -> String {
    let sign = if seconds < 0.0 { "-" } else { "" };
    let milliseconds = (seconds.abs() * 1000.0).round() as u64;
    let whole = milliseconds / 1000;

    let (hours, minutes, seconds) = (whole / 3600, whole / 60 % 60, whole % 60);
    let label = format!("{sign}{hours}:{minutes:02}:{seconds:02}");
    match milliseconds % 1000 {
        0 => label,
        fraction => format!("{label}.{fraction:03}"),
    }
}

/// Without spaces of any script, and the quotes or formula with which spreadsheets keep it as text.
#[inline]
fn trimmed(cell: &str) -> &str {
    match cell.as_bytes() {
        [first, .., last] | [first @ last]
            if first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric() =>
        {
            cell
        }
        _ => unquoted(cell.trim_matches(is_invisible)),
    }
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
}

fn unquoted(cell: &str) -> &str {
    let opened = cell.strip_prefix("=\"").or_else(|| cell.strip_prefix('"'));
    match opened.and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if !inner.contains('"') => inner.trim(),
        _ => cell,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_error_value_is_neither_text_nor_missing() {
        for text in ["#REF!", " #WERT! ", "#######"] {
            let cell = Cell::of_text(text);
            assert!(matches!(cell, Cell::Fault(..)) && !cell.is_missing());
        }

        assert!(Cell::of_text("#N/A").is_missing());
        assert_eq!(Cell::of_text("#12"), Cell::Text("#12"));
    }

    #[test]
    fn a_duration_is_named_in_hours_however_long() {
        assert_eq!(Cell::Duration(95.5 * 3600.0).label(), "95:30:00");
        assert_eq!(Cell::Duration(-61.25).label(), "-0:01:01.250");
    }
}
