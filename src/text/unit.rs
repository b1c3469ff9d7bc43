//! Units of time, and times written as text.

use super::message::{Text, choice, say, verbatim};
use super::words::suggestion;
use serde::Serialize;

const DAY: f64 = 86_400.0;
const YEAR: f64 = 365.25 * DAY;

/// A unit that a clock or a calendar measures.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ClockUnit {
    Second,
    Minute,
    Hour,
    Day,
    Week,
    Month,
    Year,
}

impl ClockUnit {
    const ALL: [Self; 7] = [
        Self::Second,
        Self::Minute,
        Self::Hour,
        Self::Day,
        Self::Week,
        Self::Month,
        Self::Year,
    ];

    pub fn seconds(self) -> f64 {
        match self {
            Self::Second => 1.0,
            Self::Minute => 60.0,
            Self::Hour => 3600.0,
            Self::Day => DAY,
            Self::Week => 7.0 * DAY,
            Self::Month => YEAR / 12.0,
            Self::Year => YEAR,
        }
    }

    /// How a study may write it.
    fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Second => &["s", "sec", "secs", "second", "seconds", "秒", "秒钟"],
            Self::Minute => &["min", "mins", "minute", "minutes", "分", "分钟", "分鐘"],
            Self::Hour => &[
                "h",
                "hr",
                "hrs",
                "hour",
                "hours",
                "时",
                "小时",
                "小時",
                "個小時",
                "个小时",
            ],
            Self::Day => &["days", "d", "day", "天", "日"],
            Self::Week => &["weeks", "week", "wk", "周", "週", "星期"],
            Self::Month => &["months", "month", "月", "个月", "個月"],
            Self::Year => &["years", "year", "yr", "yrs", "y", "年"],
        }
    }

    fn spelled(word: &str) -> Option<Self> {
        let word = word.trim().to_lowercase();
        let mut all = Self::ALL.into_iter();
        all.find(|unit| unit.spellings().contains(&word.as_str()))
    }

    pub fn label(self) -> Text {
        say!(time::unit, unit = choice(self))
    }

    pub(super) fn singular(self) -> Text {
        say!(time::one_unit, unit = choice(self))
    }
}

/// A clock unit, any other label, or none.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TimeUnit {
    pub written: Option<String>,
    clock: Option<ClockUnit>,
}

/// What is wrong with a time, and what to do.
pub struct Unreadable {
    pub message: Text,
    pub help: Text,
}

impl TimeUnit {
    pub fn new(written: Option<&str>) -> Self {
        Self {
            written: written.map(str::to_owned),
            clock: written.and_then(ClockUnit::spelled),
        }
    }

    pub fn seconds(&self) -> Option<f64> {
        self.clock.map(ClockUnit::seconds)
    }

    pub fn years(&self) -> Option<f64> {
        self.seconds().map(|seconds| seconds / YEAR)
    }

    /// Whether both are one unit, however they are spelled.
    pub fn is_same(&self, other: &Self) -> bool {
        self.clock == other.clock && (self.clock.is_some() || self.written == other.written)
    }

    /// What follows a number; empty where there is no unit.
    pub fn label(&self) -> Text {
        match self.clock {
            Some(clock) => clock.label(),
            None => verbatim(self.written.as_deref().unwrap_or_default()),
        }
    }

    /// What follows the number 1; empty unless it is a clock unit.
    pub(super) fn singular(&self) -> Text {
        self.clock.map(ClockUnit::singular).unwrap_or_default()
    }

    /// What follows a rate; empty where there is no unit.
    pub fn per(&self) -> Text {
        match (self.clock, &self.written) {
            (Some(clock), _) => say!(time::per_clock_unit, unit = choice(clock)),
            (None, Some(label)) => say!(time::per_label, label),
            (None, None) => Text::default(),
        }
    }

    /// A time that has endless decimals in this unit, as a few of a smaller one.
    pub(super) fn in_smaller_unit(&self, time: f64) -> Option<(f64, ClockUnit)> {
        let own = self.seconds()?;
        let is_whole = |value: f64| (value - value.round()).abs() < 1e-9 * value;

        let smaller = ClockUnit::ALL
            .into_iter()
            .rev()
            .filter(|unit| unit.seconds() < own);
        let mut values = smaller.map(|unit| (time * own / unit.seconds(), unit));
        values
            .find(|&(value, _)| is_whole(value) && value < 100.0)
            .filter(|_| !is_whole(100.0 * time))
    }

    /// 10⁹ hours, in which FIT counts failures.
    pub fn billion_hours(&self) -> Option<f64> {
        self.seconds()
            .map(|seconds| 1e9 * (ClockUnit::Hour.seconds() / seconds))
    }

    /// Text such as "10 years" in this unit.
    pub fn parse(&self, text: &str) -> Result<f64, Unreadable> {
        let text = text.trim();
        let read = fast_float2::parse_partial::<f64, _>(text).ok();
        let Some((number, length)) = read.filter(|(number, _)| number.is_finite()) else {
            return Err(Unreadable {
                message: say!(time::not_a_time, text),
                help: say!(time::how_to_write),
            });
        };

        let word = text[length..].trim();
        let is_own = |own: &str| word.eq_ignore_ascii_case(own);
        if word.is_empty() || self.written.as_deref().is_some_and(is_own) {
            return Ok(number);
        }

        match (ClockUnit::spelled(word), self.clock) {
            (Some(stated), Some(own)) if stated == own => Ok(number),
            (Some(stated), Some(own)) => Ok(number * stated.seconds() / own.seconds()),
            (Some(_), None) => Err(self.cannot_convert(text)),
            (None, _) => Err(unknown_unit(word)),
        }
    }

    fn cannot_convert(&self, text: &str) -> Unreadable {
        let message = match &self.written {
            Some(label) => say!(time::no_clock_unit, text, label),
            None => say!(time::no_unit, text),
        };
        Unreadable {
            message,
            help: say!(time::set_a_clock_unit),
        }
    }
}

fn unknown_unit(word: &str) -> Unreadable {
    let spellings = ClockUnit::ALL.into_iter().flat_map(ClockUnit::spellings);
    let latin = spellings.copied().filter(|spelling| spelling.is_ascii());
    Unreadable {
        message: say!(time::unknown_unit, word),
        help: suggestion(word, latin),
    }
}
