//! One timestamp, in ISO, American, European, Chinese or month-name form.

use super::clock_time::ClockTime;
use super::date_order::{ByOrder, Order};
use super::tokens::{Token, UNIT_SIGNS, tokens};
use crate::data::sheets::cell::{Cell, DateForm};
use jiff::civil::{Date, DateTime, Time};
use jiff::tz::{Offset, TimeZone};

const LONGEST: usize = 80;

/// As in POSIX, 68 is 2068 and 69 is 1969.
const FIRST_YEAR_OF_LAST_CENTURY: i16 = 69;

/// Words that say nothing about the moment.
const FILLERS: &str = "t|at|um|of|de|st|nd|rd|th|uhr|mon|monday|tue|tues|tuesday|wed|wednesday|\
                       thu|thur|thurs|thursday|fri|friday|sat|saturday|sun|sunday";

const MONTHS: [&str; 12] = [
    "january|januar|jänner|janvier|enero|gennaio",
    "february|februar|février|febrero|febbraio",
    "march|märz|mrz|mars|marzo",
    "april|avril|abril|aprile",
    "may|mai|mayo|maggio",
    "june|juni|juin|junio|giugno",
    "july|juli|juillet|julio|luglio",
    "august|août|agosto",
    "september|septembre|septiembre|settembre",
    "october|oktober|octobre|octubre|ottobre",
    "november|novembre|noviembre",
    "december|dezember|décembre|diciembre|dicembre",
];

#[derive(Debug, Clone, Copy)]
pub enum Day {
    /// The cell itself shows which number is which.
    Plain(Date),
    /// The date in each order that gives one.
    Open(ByOrder<Option<Date>>),
    /// As in 24-Jan-13, where the year may stand at either end.
    Around { day_first: Date, year_first: Date },
}

impl Day {
    pub fn in_order(&self, order: Order) -> Option<Date> {
        match self {
            Self::Plain(date) => Some(*date),
            Self::Open(dates) => dates.get(order),
            Self::Around { year_first, .. } if order == Order::YearMonthDay => Some(*year_first),
            Self::Around { day_first, .. } => Some(*day_first),
        }
    }
}

/// A timestamp whose date may still be read in several orders.
#[derive(Debug, Clone, Copy)]
pub struct Stamp {
    pub day: Day,
    time: Time,
    /// For 24:00.
    next_day: bool,
    pub offset: Option<Offset>,
}

impl Stamp {
    pub fn at(local: DateTime, offset: Option<Offset>) -> Self {
        Self {
            day: Day::Plain(local.date()),
            time: local.time(),
            next_day: false,
            offset,
        }
    }

    pub fn of(cell: Cell) -> Option<Self> {
        match cell {
            Cell::Date(utc, DateForm::Utc) => Some(Self::at(utc, Some(Offset::UTC))),
            Cell::Date(local, _) => Some(Self::at(local, None)),
            Cell::Text(text) => Self::parse(text),
            _ => None,
        }
    }

    /// What the clock on the wall showed, if the text leaves no doubt of it.
    pub fn plain(text: &str) -> Option<DateTime> {
        let stamp = Self::parse(text).filter(|stamp| matches!(stamp.day, Day::Plain(_)))?;
        stamp.local(Order::YearMonthDay)
    }

    pub fn parse(cell: &str) -> Option<Self> {
        if cell.len() > LONGEST {
            return None;
        }
        let lower = with_colons(cell)
            .to_lowercase()
            .replace("a.m.", "am")
            .replace("p.m.", "pm");

        let mut tokens = tokens(&lower);
        let mut clock = ClockTime::take_from(&mut tokens)?;
        let parts = DateParts::among(&tokens, &mut clock.hour)?;

        Some(Self {
            day: parts.day(&lower)?,
            time: clock.time()?,
            next_day: clock.ends_the_day(),
            offset: clock.offset,
        })
    }

    /// By a `date_format`.
    pub fn parse_as(format: &str, cell: &str) -> Option<Self> {
        let mut parsed = jiff::fmt::strtime::parse(format, cell).ok()?;
        if parsed.month().is_some() && parsed.day().is_none() {
            parsed.set_day(Some(1)).ok()?;
        }

        let (date, time, offset) = if let Some(instant) = parsed.timestamp() {
            let utc = Offset::UTC.to_datetime(instant);
            (utc.date(), utc.time(), Some(Offset::UTC))
        } else {
            // `%Y` would take 24 for the year 24.
            let date = parsed.to_date().ok().filter(|date| date.year() >= 1000)?;
            let time = parsed.to_time().unwrap_or(Time::midnight());
            (date, time, parsed.offset())
        };

        Some(Self::at(date.to_datetime(time), offset))
    }

    /// What the clock on the wall showed.
    pub fn local(&self, order: Order) -> Option<DateTime> {
        let mut date = self.day.in_order(order)?;
        if self.next_day {
            date = date.tomorrow().ok()?;
        }
        Some(date.to_datetime(self.time))
    }
}

/// Whether a cell holds a time such as 08:05 or 1:15 PM, and no date.
pub fn is_time_of_day(cell: Cell) -> bool {
    let label = cell.label();
    label.contains(':') && Stamp::parse(&format!("2000-01-01 {label}")).is_some()
}

/// ISO's basic form, 20240113T080500Z, with signs between the parts of its time.
fn with_colons(cell: &str) -> String {
    let are_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let Some((date, rest)) = cell.split_once(['T', '_', ' ']) else {
        return cell.to_owned();
    };
    let length = rest
        .find(|c: char| !c.is_ascii_digit())
        .unwrap_or(rest.len());
    if date.len() != 8 || !are_digits(date) || !matches!(length, 4 | 6) {
        return cell.to_owned();
    }

    let (time, zone) = rest.split_at(length);
    let parts: Vec<&str> = (0..length).step_by(2).map(|at| &time[at..at + 2]).collect();
    format!("{date} {}{zone}", parts.join(":"))
}

/// The commonest form by far, `2024-03-30 14:05:00`, read without allocating.
#[inline]
pub fn iso(cell: &str) -> Option<DateTime> {
    let bytes: &[u8; 19] = cell.as_bytes().try_into().ok()?;
    let signs = [bytes[4], bytes[7], bytes[10], bytes[13], bytes[16]];
    if !matches!(signs, [b'-', b'-', b' ' | b'T', b':', b':']) {
        return None;
    }

    let digit = |at: usize| bytes[at].is_ascii_digit().then(|| (bytes[at] - b'0') as i8);
    let pair = |at: usize| Some(digit(at)? * 10 + digit(at + 1)?);
    let year = i16::from(pair(0)?) * 100 + i16::from(pair(2)?);
    DateTime::new(year, pair(5)?, pair(8)?, pair(11)?, pair(14)?, pair(17)?, 0).ok()
}

/// A named zone, or a fixed offset such as "+01:00".
pub fn zone(name: &str) -> Option<TimeZone> {
    if let Ok(zone) = TimeZone::get(name) {
        return Some(zone);
    }
    let with_offset = Stamp::parse(&format!("2000-01-01 00:00 {name}"))?;
    with_offset.offset.map(TimeZone::fixed)
}

#[derive(Default)]
struct DateParts<'a> {
    numbers: Vec<&'a str>,
    named_month: Option<i8>,
    /// How many numbers stand before the month's name.
    before_month: usize,
}

impl<'a> DateParts<'a> {
    /// From the tokens that the time has left. A word for morning or afternoon corrects `hour`.
    fn among(tokens: &[Token<'a>], hour: &mut i8) -> Option<Self> {
        let mut parts = Self::default();
        for &token in tokens {
            match token {
                Token::Digits(digits) => parts.numbers.push(digits),
                Token::Word("am" | "上午" | "午前") if *hour <= 12 => *hour %= 12,
                Token::Word("pm" | "下午" | "午後") if (1..=12).contains(hour) => {
                    *hour = *hour % 12 + 12;
                }
                Token::Word(word) if FILLERS.split('|').any(|filler| filler == word) => {}
                Token::Word(word) if parts.named_month.is_none() => {
                    parts.named_month = Some(month(word)?);
                    parts.before_month = parts.numbers.len();
                }
                Token::Sign('-' | '/' | '.' | ',') => {}
                Token::Sign(sign) if UNIT_SIGNS.contains(&sign) => {}
                _ => return None,
            }
        }
        Some(parts)
    }

    fn day(&self, cell: &str) -> Option<Day> {
        let plain = match (self.named_month, &self.numbers[..]) {
            (Some(month), &[year, day]) if year.len() == 4 => date(year, month, day),
            (Some(month), &[first, last]) if self.before_month == 1 => {
                return around_month(first, month, last);
            }
            (Some(month), &[day, year]) => date(year, month, day),
            (None, &[year, month, day]) if year.len() == 4 || cell.contains('年') => {
                date(year, month.parse().ok()?, day)
            }
            (None, &[first, second, third]) => return open_day([first, second, third]),
            // Without a time, eight digits could be any number.
            (None, &[packed]) if packed.len() == 8 && cell.contains(':') => {
                date(&packed[..4], packed[4..6].parse().ok()?, &packed[6..])
            }
            _ => None,
        };
        plain.map(Day::Plain)
    }
}

fn around_month(first: &str, month: i8, last: &str) -> Option<Day> {
    match (date(last, month, first), date(first, month, last)) {
        (Some(day_first), Some(year_first)) if day_first != year_first => Some(Day::Around {
            day_first,
            year_first,
        }),
        (Some(day_first), Some(_)) => Some(Day::Plain(day_first)),
        (Some(day_first), None) if last.len() == 4 => Some(Day::Plain(day_first)),
        (None, None) => None,
        // Such a cell settles the order for the others.
        (day_first, year_first) => Some(Day::Open(ByOrder::from_fn(|order| match order {
            Order::YearMonthDay => year_first,
            Order::DayMonthYear | Order::MonthDayYear => day_first,
        }))),
    }
}

fn open_day([first, second, third]: [&str; 3]) -> Option<Day> {
    let dates = ByOrder::from_fn(|order| match order {
        Order::YearMonthDay => date(first, second.parse().ok()?, third),
        Order::DayMonthYear => date(third, second.parse().ok()?, first),
        Order::MonthDayYear => date(third, first.parse().ok()?, second),
    });

    let is_a_date = Order::ALL.iter().any(|&order| dates.get(order).is_some());
    is_a_date.then_some(Day::Open(dates))
}

fn date(year: &str, month: i8, day: &str) -> Option<Date> {
    let year = match (year.len(), year.parse::<i16>().ok()?) {
        (4, year) => year,
        (2, year) if year < FIRST_YEAR_OF_LAST_CENTURY => year + 2000,
        (2, year) => year + 1900,
        _ => return None,
    };
    let day = day.parse().ok().filter(|_| day.len() <= 2)?;
    Date::new(year, month, day).ok()
}

/// The one month whose name starts so, by three letters or more.
pub fn month(word: &str) -> Option<i8> {
    if word.chars().count() < 3 {
        return None;
    }
    let starts_so = |names: &str| names.split('|').any(|name| name.starts_with(word));
    let mut fitting = (1..).zip(MONTHS).filter(|(_, names)| starts_so(names));

    match (fitting.next(), fitting.next()) {
        (Some((month, _)), None) => Some(month),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use jiff::civil::datetime;
    use proptest::prelude::*;
    use proptest::sample::select;

    const PATTERNS: [&str; 7] = [
        "%F %R",
        "%-d/%-m/%Y %-I:%M %p",
        "%d-%b-%y %R",
        "%A, %B %-d, %Y %T",
        "%Y%m%dT%H%M%SZ",
        "%Y年%-m月%-d日 %R",
        "%R %d.%m.%y",
    ];

    fn day_first(cell: &str) -> Option<DateTime> {
        Stamp::parse(cell)?.local(Order::DayMonthYear)
    }

    #[test]
    fn one_moment_is_read_from_many_forms() {
        let moment = Some(datetime(2024, 3, 5, 14, 7, 0, 0));

        assert_eq!(iso("2024-03-05T14:07:00"), moment);
        for cell in [
            "05.03.24 14:07",
            "Tuesday, March 5th, 2024 at 2:07 p.m.",
            "5. März 2024 um 14:07 Uhr",
            "2024年3月5日 14时07分",
            "20240305 14:07",
            "20240305T140700",
            "20240305_1407",
            "05-Mar-24 14:07",
        ] {
            assert_eq!(day_first(cell), moment, "{cell}");
        }
    }

    #[test]
    fn the_ends_of_the_day_fall_on_the_right_date() {
        let midnight = Some(datetime(2024, 3, 1, 0, 0, 0, 0));

        assert_eq!(day_first("29.02.2024 24:00"), midnight);
        assert_eq!(day_first("1/3/2024 12:00 AM"), midnight);
        assert_eq!(day_first("29.02.2024 24:01"), None);
    }

    #[test]
    fn an_offset_keeps_its_sign_and_its_minutes() {
        let seconds = |zone: &str| {
            let stamp = Stamp::parse(&format!("2024-03-05 14:07:00.25{zone}"))?;
            stamp.offset.map(Offset::seconds)
        };

        assert_eq!(seconds("-03:30"), Some(-12_600));
        assert_eq!(seconds("+0545"), Some(20_700));
        assert_eq!(seconds(" UTC+8"), Some(28_800));
        assert_eq!(seconds("Z"), Some(0));
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn any_moment_reads_back_in_any_form(
            minute in 0..50_000_000i64,
            pattern in select(&PATTERNS[..]),
        ) {
            let moment = datetime(1970, 1, 1, 0, 0, 0, 0) + jiff::SignedDuration::from_mins(minute);
            prop_assert_eq!(day_first(&moment.strftime(pattern).to_string()), Some(moment));
        }
    }
}
