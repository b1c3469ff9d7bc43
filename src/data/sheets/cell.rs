//! The text of one cell.

/// Marks a cell that its file holds as a number, which no decimal mark applies to.
pub const TYPED: char = '\u{1}';

/// The cell for a value that its file holds as a number.
pub fn typed(number: impl std::fmt::Display) -> String {
    format!("{TYPED}{number}")
}

/// A cell as the user sees it.
pub fn text(cell: &str) -> &str {
    cell.strip_prefix(TYPED).unwrap_or(cell)
}

/// Without spaces of any script, and the quotes or formula with which spreadsheets keep it as text.
#[inline]
pub fn trimmed(cell: &str) -> &str {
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

pub fn is_missing(cell: &str) -> bool {
    const MARKERS: [&str; 19] = [
        "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "nat", "null", "none", "nil", "-",
        "--", "–", "—", "?", "\\n", ".",
    ];
    const LONGEST_MARKER: usize = 4;

    let cell = text(cell);
    let matches = |marker: &&str| cell.eq_ignore_ascii_case(marker);
    cell.len() <= LONGEST_MARKER && MARKERS.iter().any(matches)
}

/// As much of a cell as a message quotes.
pub fn clipped(cell: &str) -> String {
    const MOST_CHARACTERS: usize = 60;

    let cell = text(cell);
    match cell.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &cell[..end]),
        None => cell.to_owned(),
    }
}
