//! Timestamps that are one number: a count since 1970, or digits without signs between them.

use super::stamp::Stamp;
use crate::data::sheets::cell::Cell;
use crate::text::{Text, say};
use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use std::ops::RangeInclusive;

/// The years 2000 to 2049, about.
const EPOCH_SECONDS: RangeInclusive<f64> = 9.4e8..=2.6e9;
/// The same years, as a spreadsheet counts them.
pub const SPREADSHEET_DAYS: RangeInclusive<f64> = 36_526.0..=54_789.0;
const PACKED_YEARS: RangeInclusive<i16> = 1970..=2099;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Counted {
    /// With this many ticks in a second.
    Epoch(f64),
    /// Such as 20240113080500, with this many digits.
    Packed(usize),
}

impl Counted {
    pub const SECONDS: Self = Self::Epoch(1.0);

    /// No number can be read in two of these ways.
    const ALL: [Self; 7] = [
        Self::SECONDS,
        Self::Epoch(1e3),
        Self::Epoch(1e6),
        Self::Epoch(1e9),
        Self::Packed(8),
        Self::Packed(12),
        Self::Packed(14),
    ];

    pub fn of(cell: Cell) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|form| form.stamp(cell).is_some())
    }

    pub fn stamp(self, cell: Cell) -> Option<Stamp> {
        let digits = cell.label();
        match self {
            Self::Epoch(ticks) => {
                let count: f64 = digits.parse().ok()?;
                if !EPOCH_SECONDS.contains(&(count / ticks)) {
                    return None;
                }
                let instant =
                    Timestamp::from_microsecond((count * 1e6 / ticks).round() as i64).ok()?;
                Some(Stamp::at(
                    Offset::UTC.to_datetime(instant),
                    Some(Offset::UTC),
                ))
            }
            Self::Packed(length) => {
                if digits.len() != length || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                    return None;
                }
                let local = DateTime::strptime("%Y%m%d%H%M%S", format!("{digits:0<14}")).ok()?;
                PACKED_YEARS
                    .contains(&local.year())
                    .then(|| Stamp::at(local, None))
            }
        }
    }

    pub fn name(self) -> Text {
        match self {
            Self::Epoch(1.0) => say!(data_dates::epoch_seconds),
            Self::Epoch(1e3) => say!(data_dates::epoch_milliseconds),
            Self::Epoch(1e6) => say!(data_dates::epoch_microseconds),
            Self::Epoch(_) => say!(data_dates::epoch_nanoseconds),
            Self::Packed(_) => say!(data_dates::packed),
        }
    }
}

/// Whether a cell may be a spreadsheet's date that has lost its format. Its size cannot prove that.
pub fn is_count_of_days(cell: Cell) -> bool {
    let days = cell.label().parse();
    days.is_ok_and(|days| SPREADSHEET_DAYS.contains(&days))
}

#[cfg(test)]
mod tests {
    use super::super::date_order::Order;
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;
    use proptest::sample::select;

    fn read(text: &str) -> Option<DateTime> {
        let cell = Cell::Text(text);
        Counted::of(cell)?.stamp(cell)?.local(Order::YearMonthDay)
    }

    #[test]
    fn the_size_of_a_number_tells_its_form() {
        let moment = jiff::civil::datetime(2024, 1, 13, 8, 5, 0, 0);
        for text in [
            "1705133100",
            "1705133100000",
            "1705133100000000",
            "202401130805",
            "20240113080500",
        ] {
            assert_eq!(read(text), Some(moment), "{text}");
        }

        for text in ["45304.3", "20241313", "170513310", "2024011308"] {
            assert_ne!(read(text), Some(moment), "{text}");
        }
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn any_moment_of_this_half_century_reads_back(
            second in 950_000_000..2_500_000_000i64,
            pattern in select(&["%s", "%s000", "%s000000", "%Y%m%d%H%M%S"][..]),
        ) {
            let moment = Timestamp::from_second(second).unwrap();
            let text = moment.strftime(pattern).to_string();
            prop_assert_eq!(read(&text), Some(Offset::UTC.to_datetime(moment)));
        }
    }
}
