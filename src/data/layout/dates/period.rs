//! Labels that name a period of the calendar, such as 2025-01, Jan 25, 2025-Q1 or 2025-W03.

use super::stamp::{self, Stamp};
use super::tokens::{Token, tokens};
use crate::data::sheets::cell::Cell;
use jiff::civil::{Date, ISOWeekDate, Weekday};

/// The years that a bare number may be.
const YEARS: std::ops::RangeInclusive<i16> = 1950..=2099;

/// What the labels of a list count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Months,
    Days,
}

/// The start of each period on one scale, if every label names one. Dates count in months where
/// each is the first or the last of its month, or all fall on one day of it.
pub fn numbers(labels: &[&str]) -> Option<(Scale, Vec<i64>)> {
    let dates: Vec<Date> = labels
        .iter()
        .map(|label| start(label))
        .collect::<Option<_>>()?;
    let is_at_an_end = |date: &Date| date.day() == 1 || date.day() == date.days_in_month();
    let are_months =
        dates.iter().all(is_at_an_end) || dates.iter().all(|date| date.day() == dates[0].day());

    let in_months = |date: &Date| 12 * i64::from(date.year()) + i64::from(date.month());
    let in_days = |date: &Date| date.duration_since(Date::ZERO).as_hours() / 24;
    Some(if are_months {
        (Scale::Months, dates.iter().map(in_months).collect())
    } else {
        (Scale::Days, dates.iter().map(in_days).collect())
    })
}

/// The first day of the period.
pub fn start(label: &str) -> Option<Date> {
    use Token::{Digits, Word};

    if let Some(moment) = Stamp::plain(label) {
        return Some(moment.date());
    }
    let label = label.to_lowercase();
    let mut parts = tokens(&label);
    parts.retain(|token| !matches!(token, Token::Sign(_)));

    let (year, month) = match parts[..] {
        [Digits(year), Word(kind), Digits(number)] | [Word(kind), Digits(number), Digits(year)] => {
            return numbered(kind, number.parse().ok()?, full_year(year)?);
        }
        [Word(name), Digits(year)] | [Digits(year), Word(name)] => (year, stamp::month(name)?),
        [Digits(year), Digits(month)] if year.len() == 4 => (year, month.parse().ok()?),
        [Digits(month), Digits(year)] if year.len() == 4 => (year, month.parse().ok()?),
        [Digits(year)] if year.len() == 4 => (year, 1),
        [Digits(packed)] if packed.len() == 6 => (&packed[..4], packed[4..].parse().ok()?),
        _ => return None,
    };
    Date::new(full_year(year)?, month, 1).ok()
}

/// A quarter or a week.
fn numbered(kind: &str, number: i8, year: i16) -> Option<Date> {
    match kind {
        "q" if (1..=4).contains(&number) => Date::new(year, 3 * number - 2, 1).ok(),
        "w" | "wk" | "cw" | "kw" => {
            Some(ISOWeekDate::new(year, number, Weekday::Monday).ok()?.date())
        }
        _ => None,
    }
}

fn full_year(digits: &str) -> Option<i16> {
    let century = if digits.len() == 2 { 2000 } else { 0 };
    let year = digits.parse::<i16>().ok()? + century;
    YEARS.contains(&year).then_some(year)
}

/// Whether a cell names a period, or a month alone.
pub fn is_named(cell: Cell) -> bool {
    let label = cell.label();
    start(&label).is_some() || stamp::month(label.to_lowercase().trim_end_matches('.')).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;
    use proptest::sample::select;

    fn step(labels: [&str; 2]) -> Option<(Scale, i64)> {
        let (scale, numbers) = numbers(&labels)?;
        Some((scale, numbers[1] - numbers[0]))
    }

    #[test]
    fn a_month_has_many_names() {
        for label in [
            "2025-02",
            "02/2025",
            "Feb-25",
            "February 2025",
            "2025-02-28",
            "2025年2月",
            "202502",
        ] {
            assert_eq!(
                step(["2024-12", label]),
                Some((Scale::Months, 2)),
                "{label}"
            );
        }
        for label in ["2025-13", "Lot 25", "7", "1001"] {
            assert_eq!(start(label), None, "{label}");
        }
    }

    #[test]
    fn quarters_years_and_weeks_run_on_into_the_next_year() {
        assert_eq!(step(["2024-Q4", "Q1 2025"]), Some((Scale::Months, 3)));
        assert_eq!(step(["2024", "2025"]), Some((Scale::Months, 12)));
        assert_eq!(step(["2024-W52", "KW 1/2025"]), Some((Scale::Days, 7)));
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn a_period_starts_on_its_first_day(
            days in 0..20_000i64,
            pattern in select(&["%Y-%m", "%m/%Y", "%b-%y", "%B %Y", "%Y%m"][..]),
        ) {
            let day = jiff::civil::date(2000, 1, 10) + jiff::Span::new().days(days);
            let start_by = |pattern| start(&day.strftime(pattern).to_string());
            prop_assert_eq!(start_by(pattern), Some(day.first_of_month()));

            let monday = day - jiff::Span::new().days(day.weekday().to_monday_zero_offset());
            prop_assert_eq!(start_by("%G-W%V"), Some(monday));
        }
    }
}
