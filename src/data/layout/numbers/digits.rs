//! One number, as people write it.

use crate::data::keys::DecimalMark;
use crate::data::spelling::narrow;

/// A cell of this many bytes is no number.
const TOO_LONG: usize = 400;

/// What may group thousands under either decimal mark.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// A number as a program writes it.
#[inline]
pub fn finite(text: &str) -> Option<f64> {
    let value: f64 = fast_float2::parse(text).ok()?;
    value.is_finite().then_some(value)
}

/// The value under one decimal mark. Other marks must stand between groups of three digits.
pub fn parse(cell: &str, mark: DecimalMark) -> Option<f64> {
    let (decimal, grouping) = match mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };

    let cell = plain(cell)?;
    let (sign, unsigned) = cell.split_at(usize::from(cell.starts_with(['+', '-'])));
    let whole_length = unsigned.find([decimal, 'e', 'E']).unwrap_or(unsigned.len());
    let (whole, rest) = unsigned.split_at(whole_length);

    let splits_groups = |c: char| c == grouping || SPACERS.contains(&c);
    let groups: Vec<&str> = whole.split(splits_groups).collect();
    if !are_thousands(&groups, mark) || rest.contains(grouping) {
        return None;
    }

    let digits = groups.concat();
    finite(&format!("{sign}{digits}{}", rest.replace(decimal, ".")))
}

/// With ASCII digits and signs, and without the apostrophe by which a spreadsheet keeps text.
fn plain(cell: &str) -> Option<String> {
    let ascii = |c: char| match c {
        '−' | '–' => '-',
        _ => narrow(c),
    };

    let cell = cell.strip_prefix('\'').unwrap_or(cell);
    let plain: String = cell.chars().take(TOO_LONG).map(ascii).collect();
    (plain.len() < TOO_LONG).then_some(plain)
}

/// Whether the digits before the decimal mark are grouped as thousands are, if at all.
fn are_thousands(groups: &[&str], mark: DecimalMark) -> bool {
    let [first, middle @ .., last] = groups else {
        return true;
    };
    let middle_has = |digits: usize| middle.iter().all(|group| group.len() == digits);

    // India groups by two above the thousands.
    let is_regular = middle_has(3) || mark == DecimalMark::Point && middle_has(2);
    let starts_well = (1..=3).contains(&first.len()) && !first.starts_with('0');
    is_regular && starts_well && last.len() == 3
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use DecimalMark::{Comma, Point};
    use proptest::prelude::*;
    use proptest::sample::select;

    const STYLES: [(DecimalMark, &str, &str); 5] = [
        (Point, ".", ","),
        (Point, ".", "'"),
        (Comma, ",", "."),
        (Comma, ",", " "),
        (Comma, ",", ""),
    ];

    #[test]
    fn thousands_may_be_grouped_as_any_country_does() {
        assert_eq!(parse("1,234,567.5", Point), Some(1_234_567.5));
        assert_eq!(parse("12,34,567", Point), Some(1_234_567.0));
        assert_eq!(parse("−1.234,5", Comma), Some(-1234.5));
        assert_eq!(parse("1’234", Comma), Some(1234.0));
    }

    #[test]
    fn a_mark_out_of_place_is_no_number() {
        for cell in ["1,23", "0,123", "1234,567", "1.234,5"] {
            assert_eq!(parse(cell, Point), None, "{cell}");
        }
        assert_eq!(parse("12.34.567", Comma), None);
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn a_grouped_number_reads_back(
            whole in 0..1u64 << 40,
            cents in 0..100u32,
            (mark, decimal, grouping) in select(&STYLES[..]),
        ) {
            let digits = whole.to_string();
            let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
            let grouped = groups.collect::<Vec<_>>().join(grouping);

            let expected = format!("{whole}.{cents:02}").parse().ok();
            prop_assert_eq!(parse(&format!("{grouped}{decimal}{cents:02}"), mark), expected);
        }
    }
}
