//! Names that a person would take for the same.

use crate::flow::same_header;
use std::ops::RangeInclusive;
use unicode_normalization::UnicodeNormalization;

/// The wide forms of `!` to `~`, in the order of ASCII.
const WIDE_ASCII: RangeInclusive<char> = '！'..='～';
const WIDE_OFFSET: u32 = '！' as u32 - '!' as u32;

/// The ASCII character of which this is the wide form, as East Asian keyboards type it.
pub fn narrow(c: char) -> char {
    if WIDE_ASCII.contains(&c) {
        char::from_u32(c as u32 - WIDE_OFFSET).unwrap_or(c)
    } else {
        c
    }
}

/// Whether two texts differ only in letter case, letter width, kind of spaces and way of storing
/// accents.
pub fn is_same(a: &str, b: &str) -> bool {
    let are_ascii = || a.is_ascii() && b.is_ascii();
    same_header(a, b) || !are_ascii() && same_header(&plain(a), &plain(b))
}

/// One spelling for all that [`is_same`] takes for the same.
pub fn comparable(text: &str) -> String {
    let plain = plain(text);
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// As [`comparable`], without spaces or a closing full stop.
pub fn folded(text: &str) -> String {
    let plain = plain(text);
    plain.trim_end_matches('.').split_whitespace().collect()
}

/// The compatibility forms of Unicode would go too far: they make "m²" the same as "m2".
fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let lower_case = text.chars().map(narrow).flat_map(char::to_lowercase);
    lower_case.nfc().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_way_a_letter_is_stored_does_not_matter() {
        assert!(is_same("GRO\u{308}ẞE", "größe"));
        assert!(is_same("LØBETID", "løbetid"));
        assert!(is_same("tuo\u{302}\u{309}i", "Tuổi"));
        assert!(is_same("Ｔｉｍｅ", "time"));
        assert_eq!(folded("Durch la\u{308}ufer."), "durchläufer");
    }

    #[test]
    fn another_letter_is_another_name() {
        assert!(!is_same("größe", "große"));
        assert!(!is_same("løb", "lob"));
        assert!(!is_same("m²", "m2"));
    }
}
