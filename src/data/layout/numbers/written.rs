//! What may stand around a number in its cell: a sign such as `>`, and a unit.

use crate::data::measures::is_measure;
use crate::data::spelling::narrow;

/// The true value lies beyond the number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    Above,
    Below,
}

/// The longer first.
const SIGNS: [(&str, Limit); 10] = [
    (">=", Limit::Above),
    (">", Limit::Above),
    ("≥", Limit::Above),
    ("≧", Limit::Above),
    ("＞", Limit::Above),
    ("<=", Limit::Below),
    ("<", Limit::Below),
    ("≤", Limit::Below),
    ("≦", Limit::Below),
    ("＜", Limit::Below),
];

const LONGEST_UNIT: usize = 12;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Written<'a> {
    pub limit: Option<Limit>,
    /// All that is left, which may well be no number.
    pub digits: &'a str,
    /// Empty where there is none.
    pub unit: &'a str,
}

impl<'a> Written<'a> {
    pub fn of(text: &'a str) -> Self {
        let after_sign =
            |&(sign, limit): &(&str, Limit)| Some((Some(limit), text.strip_prefix(sign)?));
        let (mut limit, rest) = SIGNS.iter().find_map(after_sign).unwrap_or((None, text));

        let is_digit = |c: char| narrow(c).is_ascii_digit();
        let length = rest.trim_end_matches(|c| !is_digit(c)).len();
        let (digits, mut tail) = rest.split_at(length);

        // "1000+", "1000+ h" and "1000 h+".
        tail = tail.trim();
        if limit.is_none()
            && let Some(unit) = tail.strip_prefix('+').or_else(|| tail.strip_suffix('+'))
        {
            limit = Some(Limit::Above);
            tail = unit.trim();
        }

        let (digits, unit) = if tail.is_empty() || is_unit(tail) {
            (digits, tail)
        } else {
            (rest, "")
        };
        Self {
            limit,
            digits: digits.trim(),
            unit,
        }
    }

    pub fn is_percent(&self) -> bool {
        matches!(self.unit, "%" | "％")
    }

    pub fn is_bare(&self) -> bool {
        self.limit.is_none() && self.unit.is_empty()
    }
}

fn is_unit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || "%％‰°℃℉".contains(c))
        && text.chars().count() <= LONGEST_UNIT
}

/// The one number with a unit in a name such as "Oven 2 (85 °C)".
pub fn quantity_in(name: &str) -> Option<&str> {
    let is_of_a_number = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',');
    let starts_a_number =
        |&(at, c): &(usize, char)| c.is_ascii_digit() && !name[..at].ends_with(is_of_a_number);

    let quantity_at = |(mut start, _): (usize, char)| {
        let unit = name[start..]
            .trim_start_matches(is_of_a_number)
            .trim_start();
        let after = unit.trim_start_matches(|c: char| c.is_alphabetic() || "%°℃℉".contains(c));
        if !is_measure(&unit[..unit.len() - after.len()]) {
            return None;
        }

        // In "oven-85C" the hyphen only joins.
        let before = name[..start].strip_suffix(['-', '−']);
        if let Some(before) = before.filter(|before| !before.ends_with(char::is_alphanumeric)) {
            start = before.len();
        }
        Some(&name[start..name.len() - after.len()])
    };

    let mut quantities = name
        .char_indices()
        .filter(starts_a_number)
        .filter_map(quantity_at);
    quantities.next().filter(|_| quantities.next().is_none())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;
    use proptest::sample::select;

    fn parts(text: &str) -> (Option<Limit>, &str, &str) {
        let written = Written::of(text);
        (written.limit, written.digits, written.unit)
    }

    #[test]
    fn a_survivor_is_marked_in_several_ways() {
        for text in ["> 1,000 h", "≥1,000h", ">=1,000 h", "1,000+ h", "1,000 h+"] {
            assert_eq!(parts(text), (Some(Limit::Above), "1,000", "h"), "{text}");
        }
    }

    #[test]
    fn what_is_no_unit_stays_with_the_digits() {
        assert_eq!(parts("1e3"), (None, "1e3", ""));
        assert_eq!(parts("12."), (None, "12.", ""));
        assert_eq!(parts("12 (?)"), (None, "12 (?)", ""));
        assert_eq!(parts("<50+"), (Some(Limit::Below), "50+", ""));
    }

    #[test]
    fn a_name_gives_its_quantity_only_with_a_unit() {
        assert_eq!(quantity_in("oven-85C"), Some("85C"));
        assert_eq!(quantity_in("Chamber -40 °C"), Some("-40 °C"));
        assert_eq!(quantity_in("Oven 1 (125°C)"), Some("125°C"));

        assert_eq!(quantity_in("Sheet1"), None);
        assert_eq!(quantity_in("85C 85%"), None);
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn a_sign_a_number_and_a_unit_come_apart(
            (sign, limit) in select(&SIGNS[..]),
            digits in "-?[0-9]{1,6}([.,][0-9]{1,3})?(e[0-9])?",
            unit in select(&["", "h", "°C", "%", "µm", "小时"][..]),
            gap in " ?",
        ) {
            let text = format!("{sign}{gap}{digits}{gap}{unit}");
            prop_assert_eq!(parts(&text), (Some(limit), &*digits, unit));
        }

        #[test]
        fn no_digit_is_ever_taken_for_a_unit(text in "[-<>≥+0-9０-９.,e h°%]{0,12}") {
            let count = |text: &str| text.chars().filter(|c| c.is_numeric()).count();
            prop_assert_eq!(count(Written::of(&text).digits), count(&text));
        }
    }
}
