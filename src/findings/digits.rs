//! The one place that decides digits and units.

use crate::stats::inference::estimate::{Estimate, Level};
use crate::study::{Sides, TimeUnit};

/// What a number is, which decides how it is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Time,
    /// A reliability or another share, written as a percentage.
    Share,
    Number,
    /// A model's parameter, which others may compute with.
    Parameter,
    Count,
}

/// A bound is rounded outwards, so that what is printed never claims more than was computed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rounding {
    Nearest,
    Down,
    Up,
}

impl Rounding {
    /// `value` as a whole number of steps of 10^`power`.
    fn steps(self, value: f64, power: i32) -> f64 {
        // In two factors, so that neither overflows at the ends of the range of floats.
        let scaled = value * 10f64.powi(-power / 2) * 10f64.powi(-power + power / 2);
        match self {
            _ if (scaled - scaled.round()).abs() < 1e-13 * scaled.abs() => scaled.round(),
            Self::Nearest => scaled.round(),
            Self::Down => scaled.floor(),
            Self::Up => scaled.ceil(),
        }
    }

    /// `value` to `digits` significant digits.
    fn significant(self, value: f64, digits: i32) -> String {
        if value == 0.0 || !value.is_finite() {
            return special(value);
        }
        let mut power = value.abs().log10().floor() as i32;
        let mut steps = self.steps(value, power + 1 - digits);
        if steps.abs() >= 10f64.powi(digits) {
            (power, steps) = (power + 1, self.steps(steps, 1));
        }
        if !(-4..9).contains(&power) {
            return format!(
                "{:.*}e{power}",
                (digits - 1) as usize,
                steps / 10f64.powi(digits - 1)
            )
            .replacen('-', "−", usize::from(value < 0.0));
        }
        grouped(
            steps * 10f64.powi(power + 1 - digits),
            (digits - 1 - power).max(0) as usize,
        )
    }

    /// As a percentage that shows three digits of whichever is smaller, the share or what it leaves.
    fn percent(self, share: f64) -> String {
        const MOST_DECIMALS: i32 = 7;
        if share == 1.0 && self == Self::Down {
            // A lower bound is 1 only by rounding.
            return self.percent(1.0 - f64::EPSILON);
        }
        if share.is_nan() || share <= 0.0 || share >= 1.0 {
            return if share.is_finite() {
                format!("{}\u{a0}%", short(100.0 * share))
            } else {
                special(share)
            };
        }
        let smaller = 100.0 * share.min(1.0 - share);
        let decimals = (i32::from(smaller >= 1e-3) + i32::from(smaller >= 1.0)
            - smaller.log10().floor() as i32)
            .clamp(1, MOST_DECIMALS);
        let value = self.steps(100.0 * share, -decimals) / 10f64.powi(decimals);
        match (self, value) {
            (Self::Nearest, 100.0) => ">\u{a0}99.9999999\u{a0}%".to_owned(),
            (Self::Nearest, 0.0) => "<\u{a0}0.0000001\u{a0}%".to_owned(),
            (Self::Down, 100.0) => "99.9999999\u{a0}%".to_owned(),
            (_, 0.0 | 100.0) => format!("{value}\u{a0}%"),
            _ => format!("{value:.*}\u{a0}%", decimals as usize),
        }
    }
}

fn special(value: f64) -> String {
    match value {
        0.0 => "0",
        f64::INFINITY => "∞",
        f64::NEG_INFINITY => "−∞",
        _ => "–",
    }
    .to_owned()
}

/// With so many decimals, and commas between the thousands.
pub fn grouped(value: f64, decimals: usize) -> String {
    let plain = format!("{:.decimals$}", value.abs());
    let whole = plain.find('.').unwrap_or(plain.len());
    let mut text = String::from(if value < 0.0 { "−" } else { "" });
    for (index, digit) in plain.char_indices() {
        text.extend((index > 0 && index < whole && (whole - index) % 3 == 0).then_some(','));
        text.push(digit);
    }
    text
}

pub fn number(value: f64, digits: i32) -> String {
    Rounding::Nearest.significant(value, digits)
}

fn without_trailing_zeros(text: &str) -> String {
    let (digits, power) = text.split_at(text.find('e').unwrap_or(text.len()));
    format!(
        "{}{power}",
        if digits.contains('.') {
            digits.trim_end_matches('0').trim_end_matches('.')
        } else {
            digits
        }
    )
}

/// A value that the study itself stated: all its digits, and no more.
pub fn stated(value: f64) -> String {
    without_trailing_zeros(&number(value, 10))
}

/// Four digits at most.
pub fn short(value: f64) -> String {
    without_trailing_zeros(&number(value, 4))
}

/// In powers of ten, whatever its size.
pub fn scientific(value: f64) -> String {
    if value == 0.0 {
        special(value)
    } else {
        without_trailing_zeros(&format!("{value:.8e}"))
    }
}

/// A stated share, such as a confidence or a target.
pub fn percent(share: f64) -> String {
    format!("{}\u{a0}%", stated(100.0 * share))
}

pub fn count(value: f64) -> String {
    if value.is_finite() {
        grouped(value.round(), 0)
    } else {
        special(value)
    }
}

/// "1 unit", "2 units".
pub fn plural(value: f64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        count(value),
        if value == 1.0 { "" } else { "s" }
    )
}

impl Measure {
    /// Without the time unit. `extra` adds significant digits.
    pub fn show(self, value: f64, rounding: Rounding, extra: i32) -> String {
        match self {
            Self::Time => rounding.significant(value, 3 + extra),
            Self::Number => rounding.significant(value, 4 + extra),
            Self::Parameter => rounding.significant(value, 6 + extra.max(2) - 2),
            Self::Share => rounding.percent(value),
            Self::Count => count(value),
        }
    }

    /// The lower bound, the estimate and the upper bound, with enough digits to tell them apart.
    pub fn show_all(self, value: Estimate) -> [String; 3] {
        let extra = extra_digits(value);
        // Simulated bounds do not repeat to as many digits as a parameter's estimate has.
        let bounds = if self == Self::Parameter {
            Self::Number
        } else {
            self
        };
        let lower = bounds.show(value.lower, Rounding::Down, extra);
        [
            lower,
            self.show(value.estimate, Rounding::Nearest, extra),
            bounds.show(value.upper, Rounding::Up, extra),
        ]
    }
}

fn extra_digits(value: Estimate) -> i32 {
    let width = (value.upper - value.lower) / value.estimate.abs();
    if width > 1e-9 && width < 0.1 {
        (-width.log10()).floor() as i32
    } else {
        0
    }
}

/// Writes times in a study's unit, and bounds at a step's confidence.
#[derive(Debug, Clone)]
pub struct Wording {
    pub unit: TimeUnit,
    pub confidence: f64,
    pub sides: Sides,
}

impl Wording {
    pub fn level(&self) -> Level {
        Level(if self.sides == Sides::One {
            self.confidence
        } else {
            (1.0 + self.confidence) / 2.0
        })
    }

    /// For verdicts, which rest on one-sided bounds whatever `sides` says.
    #[must_use]
    pub fn one_sided(&self) -> Self {
        Self {
            sides: Sides::One,
            ..self.clone()
        }
    }

    /// "Life (h)".
    pub fn titled(&self, quantity: &str) -> String {
        if self.unit.label().is_empty() {
            quantity.to_owned()
        } else {
            format!("{quantity} ({})", self.unit.label())
        }
    }

    /// A time in years or days, where its own unit makes it hard to picture.
    fn plainer(&self, time: f64) -> Option<(f64, &'static str)> {
        let (years, seconds) = (time * self.unit.years()?, self.unit.seconds()?);
        match years {
            _ if !years.is_finite() => None,
            1.0.. if seconds < 1e6 => Some((years, if years == 1.0 { "year" } else { "years" })),
            _ if seconds < 3600.0 && years * 365.25 >= 2.0 => Some((years * 365.25, "days")),
            _ => None,
        }
    }

    fn with_unit(&self, digits: String, time: f64, write: impl Fn(f64) -> String) -> String {
        let own = if self.unit.label().is_empty() {
            digits
        } else {
            format!("{digits}\u{a0}{}", self.unit.label())
        };
        self.plainer(time).map_or_else(
            || own.clone(),
            |(value, unit)| format!("{own} ({}\u{a0}{unit})", write(value)),
        )
    }

    /// A time that the study or its data stated.
    pub fn stated_time(&self, time: f64) -> String {
        match self.plainer(time) {
            Some((value, unit)) if (value * 2.0 - (value * 2.0).round()).abs() < 1e-9 => {
                format!("{}\u{a0}{unit}", stated(value))
            }
            _ => self.with_unit(without_trailing_zeros(&number(time, 6)), time, |value| {
                number(value, 3)
            }),
        }
    }

    pub fn time(&self, time: f64) -> String {
        self.value(Measure::Time, time, Rounding::Nearest)
    }

    pub fn value(&self, measure: Measure, value: f64, rounding: Rounding) -> String {
        self.dressed(measure, measure.show(value, rounding, 0), value, rounding)
    }

    fn dressed(&self, measure: Measure, digits: String, value: f64, rounding: Rounding) -> String {
        if measure == Measure::Time {
            self.with_unit(digits, value, |plainer| rounding.significant(plainer, 3))
        } else {
            digits
        }
    }

    /// "B10 life is 120 h; with 90 % confidence it lies between 95 h and 150 h."
    pub fn sentence(&self, subject: &str, measure: Measure, value: Estimate) -> String {
        let [lower, estimate, upper] = measure.show_all(value);
        let lower = self.dressed(measure, lower, value.lower, Rounding::Down);
        let upper = self.dressed(measure, upper, value.upper, Rounding::Up);
        let estimate = self.dressed(measure, estimate, value.estimate, Rounding::Nearest);
        let capped = value.upper.is_finite()
            && !(measure == Measure::Share && value.upper == 1.0 && value.estimate.is_nan());
        let single = percent(self.level().0)
            + if self.sides == Sides::Two {
                " one-sided"
            } else {
                ""
            };
        let bounds = match (value.lower.is_finite(), capped) {
            (true, true) if self.sides == Sides::Two => Some((
                percent(self.confidence),
                format!("between {lower} and {upper}"),
            )),
            (true, _) => Some((single, format!("at least {lower}"))),
            (false, true) => Some((single, format!("at most {upper}"))),
            (false, false) => None,
        };
        match (value.estimate, bounds) {
            (f64::INFINITY, _) => format!("{subject} is not finite under this model."),
            (value, None) if value.is_nan() => {
                format!("{subject} is not available from this model.")
            }
            (value, Some((confidence, range))) if value.is_nan() => {
                format!("{subject} is {range}, with {confidence} confidence.")
            }
            (_, None) => format!("{subject} is {estimate}."),
            (_, Some((confidence, range))) => {
                format!("{subject} is {estimate}; with {confidence} confidence it is {range}.")
            }
        }
    }

    /// "90 % interval", or what stands for it with one-sided bounds.
    pub fn interval(&self) -> String {
        format!(
            "{} {}",
            percent(self.confidence),
            if self.sides == Sides::Two {
                "interval"
            } else {
                "one-sided bounds"
            }
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> f64 {
        text.replace([',', '%', '\u{a0}'], "")
            .replace('−', "-")
            .parse()
            .expect("a number")
    }

    #[test]
    fn a_high_reliability_keeps_its_digits() {
        assert_eq!(
            Measure::Share.show(0.999_029, Rounding::Nearest, 0),
            "99.903\u{a0}%"
        );
        assert_eq!(
            Measure::Share.show(0.999_029, Rounding::Down, 0),
            "99.902\u{a0}%"
        );
        assert_eq!(
            Measure::Share.show(1.0, Rounding::Down, 0),
            "99.9999999\u{a0}%"
        );
    }

    #[test]
    fn bounds_round_outwards() {
        for value in crate::stats::numeric::grid::log_spaced(1e-12, 1e12, 5003)
            .flat_map(|value| [value, -value])
        {
            let [down, up] =
                [Rounding::Down, Rounding::Up].map(|way| read(&Measure::Time.show(value, way, 0)));
            let slack = 1e-12 * value.abs();
            assert!(
                down <= value + slack && value - slack <= up && up - down <= 0.0101 * value.abs(),
                "{value}"
            );
        }
        for share in crate::stats::numeric::grid::log_spaced(1e-12, 0.5, 2003)
            .flat_map(|share| [share, 1.0 - share])
        {
            let [down, up] = [Rounding::Down, Rounding::Up]
                .map(|way| read(&Measure::Share.show(share, way, 0)) / 100.0);
            assert!(
                down <= share + 1e-13 && share - 1e-13 <= up && down < 1.0,
                "{share}"
            );
        }
    }

    #[test]
    fn long_times_are_also_given_in_years() {
        let wording = Wording {
            unit: TimeUnit::new(Some("hours")),
            confidence: 0.9,
            sides: Sides::Two,
        };
        assert_eq!(wording.time(3.7e7), "37,000,000\u{a0}h (4,220\u{a0}years)");
    }
}
