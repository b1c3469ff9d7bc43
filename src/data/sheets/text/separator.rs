//! The character between the fields of delimited text.

use crate::data::sheets::wanted::Wanted;
use crate::study::Problem;
use crate::text::{Text, say, verbatim};

/// Those that are tried, the likeliest first.
pub const USUAL: &[u8] = b",;\t|";

/// Stands for "no separator" in a file of one column.
pub const NONE: u8 = 0x1f;

/// The one that the study states with `delimiter`.
pub fn stated(wanted: &Wanted) -> Result<Option<u8>, Problem> {
    let Some(delimiter) = &wanted.keys.delimiter else {
        return Ok(None);
    };

    match delimiter.as_bytes() {
        b"tab" | b"\\t" => Ok(Some(b'\t')),
        &[byte] if !byte.is_ascii_alphanumeric() && !b"\"\n\r".contains(&byte) => Ok(Some(byte)),
        _ => {
            let path = wanted.path.join("delimiter");
            Err(Problem::at(&path, say!(data_text::bad_delimiter)))
        }
    }
}

/// The one that a first line such as Excel's `sep=;` declares, and the text below that line.
pub fn declared(text: &str) -> Option<(u8, &str)> {
    const PREFIX: &[u8] = b"sep=";

    let (line, rest) = text.split_once('\n')?;
    let line = line.trim_matches(['"', '\r', ' ']).as_bytes();
    let (prefix, after) = line.split_at_checked(PREFIX.len())?;
    let separator = *after.first()?;
    (prefix.eq_ignore_ascii_case(PREFIX) && separator.is_ascii()).then_some((separator, rest))
}

pub fn name(separator: u8) -> Text {
    match separator {
        b',' => say!(data_text::comma),
        b';' => say!(data_text::semicolon),
        b'\t' => say!(data_text::tab),
        b'|' => say!(data_text::bar),
        b' ' => say!(data_text::spaces),
        NONE => say!(data_text::no_separator),
        other => {
            let character = verbatim(char::from(other));
            say!(data_text::other_separator, character)
        }
    }
}
