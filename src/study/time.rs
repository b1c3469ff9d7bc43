//! Units of time, and times written as text.

use super::problem::suggestion;

const YEAR: f64 = 365.25 * 86_400.0;

/// Seconds, then the spellings; the first is the one that reports use.
const CLOCK_UNITS: [(f64, &[&str]); 7] = [
    (
        1.0,
        &["s", "sec", "secs", "second", "seconds", "秒", "秒钟"],
    ),
    (
        60.0,
        &["min", "mins", "minute", "minutes", "分", "分钟", "分鐘"],
    ),
    (
        3600.0,
        &[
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
    ),
    (86_400.0, &["days", "d", "day", "天", "日"]),
    (604_800.0, &["weeks", "week", "wk", "周", "週", "星期"]),
    (YEAR / 12.0, &["months", "month", "月", "个月", "個月"]),
    (YEAR, &["years", "year", "yr", "yrs", "y", "年"]),
];

fn clock_unit(word: &str) -> Option<(f64, &'static str)> {
    let word = word.trim().to_lowercase();
    CLOCK_UNITS
        .iter()
        .find(|unit| unit.1.contains(&word.as_str()))
        .map(|unit| (unit.0, unit.1[0]))
}

/// A clock unit, any other label, or none.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TimeUnit {
    pub written: Option<String>,
    clock: Option<(f64, &'static str)>,
}

impl TimeUnit {
    pub fn new(written: Option<&str>) -> Self {
        Self {
            written: written.map(str::to_owned),
            clock: written.and_then(clock_unit),
        }
    }

    pub fn seconds(&self) -> Option<f64> {
        self.clock.map(|clock| clock.0)
    }

    pub fn years(&self) -> Option<f64> {
        self.seconds().map(|seconds| seconds / YEAR)
    }

    /// What follows a number; empty where there is no unit.
    pub fn label(&self) -> &str {
        self.clock
            .map(|clock| clock.1)
            .or(self.written.as_deref())
            .unwrap_or_default()
    }

    /// Text such as "10 years" in this unit. The error is what is wrong and what to do.
    pub fn parse(&self, text: &str) -> Result<f64, (String, String)> {
        let text = text.trim();
        let read = fast_float2::parse_partial::<f64, _>(text)
            .ok()
            .filter(|read| read.0.is_finite());
        let (number, word) = read
            .map(|(number, used)| (number, text[used..].trim()))
            .ok_or_else(|| {
                (
                    format!("\"{text}\" is not a time"),
                    "write a number, or a number and a unit such as \"10 years\"".to_owned(),
                )
            })?;
        if word.is_empty() || word.eq_ignore_ascii_case(self.label()) {
            return Ok(number);
        }
        let (seconds, _) = clock_unit(word).ok_or_else(|| {
            (
                format!("`{word}` is not a unit of time"),
                suggestion(
                    word,
                    CLOCK_UNITS
                        .iter()
                        .flat_map(|unit| unit.1.iter().copied().take(5).filter(|s| s.is_ascii())),
                ),
            )
        })?;
        let own = self.seconds().ok_or_else(|| {
            let lack = self.written.as_ref().map_or("the study has no `time_unit`".to_owned(), |label| {
                format!("the `time_unit` \"{label}\" is no clock unit")
            });
            (
                format!("\"{text}\" cannot be converted: {lack}"),
                "set `time_unit` in [study] to the data's clock unit, such as \"h\", or write a plain number"
                    .to_owned(),
            )
        })?;
        Ok(if seconds == own {
            number
        } else {
            number * seconds / own
        })
    }
}
