//! The names that a study gives to its parts.

use unicode_width::UnicodeWidthChar;

const LONGEST: usize = 100;

/// The characters without width from here on steer the direction and the breaking of text.
const GENERAL_PUNCTUATION: char = '\u{2000}';

/// Whether a source, a step or a requirement may be called this.
pub fn is_name(name: &str) -> bool {
    let is_allowed = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_') || is_mark(c);
    (1..=LONGEST).contains(&name.chars().count()) && name.chars().all(is_allowed)
}

/// Scripts such as Devanagari and Thai join their letters with marks, which have no width.
fn is_mark(c: char) -> bool {
    !c.is_control() && c.width() == Some(0) && c < GENERAL_PUNCTUATION
}
