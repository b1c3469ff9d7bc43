//! The one place that decides digits.

use crate::stats::inference::estimate::Estimate;
use std::fmt;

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
    /// A number of failures that need not be whole, or their cost.
    Amount,
    /// Failures per unit of time.
    Rate,
    /// Failures in 10⁹ hours.
    Fit,
    /// A number of the data, with all its digits.
    Datum,
}

/// A bound is rounded outwards, so that what is printed never claims more than was computed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rounding {
    Nearest,
    Down,
    Up,
}

/// A number with the way in which it is to be written.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Digits {
    Significant(f64, i32, Rounding),
    /// So many significant digits, less any trailing zeros.
    AtMost(f64, i32),
    Scientific(f64),
    /// With at least so many decimals.
    Share(f64, Rounding, i32),
    StatedShare(f64),
    Whole(f64),
}

impl fmt::Display for Digits {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&match *self {
            Self::Significant(value, digits, rounding) => rounding.significant(value, digits),
            Self::AtMost(value, digits) => at_most(value, digits),
            Self::Scientific(0.0) => special(0.0),
            Self::Scientific(value) => without_trailing_zeros(&format!("{value:.8e}")),
            Self::Share(share, rounding, decimals) => rounding.percent(share, decimals),
            Self::StatedShare(share) => format!("{}\u{a0}%", at_most(100.0 * share, 10)),
            Self::Whole(value) => whole(value),
        })
    }
}

impl Measure {
    /// Whether less is better, so that the upper bound is the one that matters.
    pub fn is_rate(self) -> bool {
        matches!(self, Self::Rate | Self::Fit)
    }

    /// `extra` adds significant digits.
    pub(super) fn digits(self, value: f64, rounding: Rounding, extra: i32) -> Digits {
        match self {
            Self::Time | Self::Rate | Self::Fit => Digits::Significant(value, 3 + extra, rounding),
            Self::Number => Digits::Significant(value, 4 + extra, rounding),
            Self::Parameter => Digits::Significant(value, (4 + extra).max(6), rounding),
            Self::Share => Digits::Share(value, rounding, 1),
            Self::Count => Digits::Whole(value),
            Self::Datum => Digits::AtMost(value, 10),
            Self::Amount if value.fract() == 0.0 => Digits::Whole(value),
            Self::Amount => {
                let whole_digits = value.abs().log10().clamp(0.0, 8.0) as i32 + 1;
                Digits::Significant(value, whole_digits.max(3), rounding)
            }
        }
    }

    /// The lower bound, the estimate and the upper bound, with enough digits to tell them apart.
    pub(super) fn all_digits(self, value: Estimate) -> [Digits; 3] {
        let width = (value.upper - value.lower) / value.estimate.abs();
        let is_narrow = width > 1e-9 && width < 0.1;
        let extra = if is_narrow {
            (-width.log10()).floor() as i32
        } else {
            0
        };

        // Simulated bounds do not repeat to as many digits as a parameter's estimate has.
        let bounds = if self == Self::Parameter {
            Self::Number
        } else {
            self
        };
        [
            bounds.digits(value.lower, Rounding::Down, extra),
            self.digits(value.estimate, Rounding::Nearest, extra),
            bounds.digits(value.upper, Rounding::Up, extra),
        ]
    }
}

impl Digits {
    /// With enough digits that rounding cannot carry it to a `target`, or past it.
    pub(super) fn apart_from(self, target: f64) -> Self {
        const MOST: i32 = 10;

        let power = |value: f64| value.abs().log10().floor() as i32;
        let is_apart = |value: f64| value != 0.0 && (value - target).is_normal();
        match self {
            Self::Significant(value, digits, rounding) if is_apart(value) => {
                let needed = power(value) - power(value - target) + 1;
                Self::Significant(value, digits.max(needed.min(MOST)), rounding)
            }
            Self::Share(share, rounding, decimals) if is_apart(share) => {
                let needed = -power(100.0 * (share - target));
                Self::Share(share, rounding, decimals.max(needed))
            }
            other => other,
        }
    }
}

impl Rounding {
    /// `value` as a whole number of steps of 10^`power`.
    fn steps(self, value: f64, power: i32) -> f64 {
        // In two factors, so that neither overflows at the ends of the range of floats.
        let scaled = value * 10f64.powi(-power / 2) * 10f64.powi(-power + power / 2);
        let is_whole_already = (scaled - scaled.round()).abs() < 1e-13 * scaled.abs();

        match self {
            _ if is_whole_already => scaled.round(),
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
        let has_carried = steps.abs() >= 10f64.powi(digits);
        if has_carried {
            power += 1;
            steps = self.steps(steps, 1);
        }

        if (-4..9).contains(&power) {
            let decimals = (digits - 1 - power).max(0) as usize;
            return grouped(steps * 10f64.powi(power + 1 - digits), decimals);
        }
        let mantissa = grouped(steps / 10f64.powi(digits - 1), (digits - 1) as usize);
        format!("{mantissa}e{power}")
    }

    /// As a percentage that shows three digits of whichever is smaller, the share or the rest.
    fn percent(self, share: f64, least_decimals: i32) -> String {
        const MOST_DECIMALS: i32 = 7;

        if !share.is_finite() {
            return special(share);
        }
        if share == 1.0 && self == Self::Down {
            // A lower bound is 1 only by rounding.
            return self.percent(1.0 - f64::EPSILON, least_decimals);
        }
        if share <= 0.0 || share >= 1.0 {
            return format!("{}\u{a0}%", at_most(100.0 * share, 4));
        }

        let smaller = 100.0 * share.min(1.0 - share);
        let further_digits = i32::from(smaller >= 1e-3) + i32::from(smaller >= 1.0);
        let decimals = further_digits - smaller.log10().floor() as i32;
        let decimals = decimals.max(least_decimals).clamp(1, MOST_DECIMALS);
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
    let sign = match value {
        0.0 => "0",
        f64::INFINITY => "∞",
        f64::NEG_INFINITY => "−∞",
        _ => "–",
    };
    sign.to_owned()
}

/// With so many decimals, and commas between the thousands.
fn grouped(value: f64, decimals: usize) -> String {
    let plain = format!("{:.decimals$}", value.abs());
    let point = plain.find('.').unwrap_or(plain.len());

    let mut text = String::from(if value < 0.0 { "−" } else { "" });
    for (index, digit) in plain.char_indices() {
        if index > 0 && index < point && (point - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

fn at_most(value: f64, digits: i32) -> String {
    without_trailing_zeros(&Rounding::Nearest.significant(value, digits))
}

fn without_trailing_zeros(text: &str) -> String {
    let (mut digits, power) = text.split_at(text.find('e').unwrap_or(text.len()));
    if digits.contains('.') {
        digits = digits.trim_end_matches('0').trim_end_matches('.');
    }
    format!("{digits}{power}")
}

pub fn whole(value: f64) -> String {
    if value.is_finite() {
        grouped(value.round(), 0)
    } else {
        special(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::numeric::grid::log_spaced;

    #[test]
    fn a_bound_near_its_target_is_printed_on_its_own_side() {
        let shown = |measure: Measure, bound, way, target| {
            measure.digits(bound, way, 0).apart_from(target).to_string()
        };

        assert_eq!(
            shown(Measure::Time, 15_452.2, Rounding::Down, 15_420.0),
            "15,450"
        );
        assert_eq!(
            shown(Measure::Time, 15_452.2, Rounding::Down, 10_000.0),
            "15,400"
        );
        assert_eq!(
            shown(Measure::Share, 0.894_36, Rounding::Down, 0.8942),
            "89.43\u{a0}%"
        );
        assert_eq!(
            shown(Measure::Share, 0.961_315, Rounding::Up, 0.9614),
            "96.132\u{a0}%"
        );
    }

    /// The value rounded down and up, as a reader would take them.
    fn as_read(measure: Measure, value: f64) -> [f64; 2] {
        [Rounding::Down, Rounding::Up].map(|way| {
            let text = measure.digits(value, way, 0).to_string();
            let plain = text.replace([',', '%', '\u{a0}'], "").replace('−', "-");
            plain.parse().expect("a number")
        })
    }

    #[test]
    fn a_high_reliability_keeps_its_digits() {
        assert_eq!(Rounding::Nearest.percent(0.999_029, 1), "99.903\u{a0}%");
        assert_eq!(Rounding::Down.percent(0.999_029, 1), "99.902\u{a0}%");
        assert_eq!(Rounding::Down.percent(1.0, 1), "99.9999999\u{a0}%");
    }

    #[test]
    fn only_the_value_gets_a_true_minus_sign() {
        assert_eq!(Rounding::Nearest.significant(-1.234e-7, 3), "−1.23e-7");
        assert_eq!(Rounding::Up.significant(999_999_999.0, 3), "1.00e9");
    }

    #[test]
    fn bounds_on_times_round_outwards() {
        for value in log_spaced(1e-12, 1e12, 5003).flat_map(|value| [value, -value]) {
            let [down, up] = as_read(Measure::Time, value);
            let slack = 1e-12 * value.abs();

            assert!(down <= value + slack && value - slack <= up, "{value}");
            assert!(up - down <= 0.0101 * value.abs(), "{value}");
        }
    }

    #[test]
    fn bounds_on_shares_round_outwards() {
        for share in log_spaced(1e-12, 0.5, 2003).flat_map(|share| [share, 1.0 - share]) {
            let [down, up] = as_read(Measure::Share, share).map(|percent| percent / 100.0);

            assert!(down <= share + 1e-13 && share - 1e-13 <= up, "{share}");
            assert!(down < 1.0, "{share}");
        }
    }
}
