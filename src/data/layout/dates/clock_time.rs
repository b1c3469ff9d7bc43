//! The time of day in a timestamp, and its offset from UTC.

use super::tokens::Token::{self, Digits, Sign, Word};
use jiff::civil::Time;
use jiff::tz::Offset;

/// A time as it is written, which may be 24:00 or lack its "pm".
#[derive(Default)]
pub struct ClockTime {
    pub hour: i8,
    minute: i8,
    second: i8,
    nanosecond: i32,
    pub offset: Option<Offset>,
}

impl ClockTime {
    /// Takes the time and its offset out of the tokens, and leaves "am" and "pm" among them.
    /// Without a time it is midnight.
    pub fn take_from(tokens: &mut Vec<Token>) -> Option<Self> {
        let starts_a_time = |pair: &[Token]| matches!(pair, [Digits(_), Sign(':')]);
        let Some(start) = tokens.windows(2).position(starts_a_time) else {
            return Some(Self::default());
        };

        let (mut time, rest) = Self::read(&tokens[start..])?;
        let time_end = tokens.len() - rest.len();

        let rest = match rest {
            [Word("am" | "pm"), rest @ ..] => rest,
            _ => rest,
        };
        let offset_start = tokens.len() - rest.len();
        let (offset, rest) = read_offset(rest)?;
        let offset_end = tokens.len() - rest.len();
        time.offset = offset;

        tokens.drain(offset_start..offset_end);
        tokens.drain(start..time_end);
        Some(time)
    }

    /// The time at the front of `tokens`, and what follows it.
    fn read<'a, 'b>(tokens: &'a [Token<'b>]) -> Option<(Self, &'a [Token<'b>])> {
        let mut time = Self::default();

        let mut rest = tokens;
        for part in [&mut time.hour, &mut time.minute, &mut time.second] {
            let [Digits(digits), after @ ..] = rest else {
                break;
            };
            *part = digits.parse().ok().filter(|_| digits.len() <= 2)?;

            let after_colon = after.strip_prefix(&[Sign(':')]);
            rest = after_colon.unwrap_or(after);
            if after_colon.is_none() {
                break;
            }
        }

        // Only seconds have a fraction. After minutes, a point may start the date.
        const TOKENS_WITH_SECONDS: usize = 5;
        if tokens.len() - rest.len() == TOKENS_WITH_SECONDS
            && let [Sign('.' | ','), Digits(digits), after @ ..] = rest
        {
            time.nanosecond = format!("{digits:0<9.9}").parse().ok()?;
            rest = after;
        }
        Some((time, rest))
    }

    /// Whether this is 24:00.
    pub fn ends_the_day(&self) -> bool {
        (self.hour, self.minute, self.second, self.nanosecond) == (24, 0, 0, 0)
    }

    pub fn time(&self) -> Option<Time> {
        if self.ends_the_day() {
            return Some(Time::midnight());
        }
        Time::new(self.hour, self.minute, self.second, self.nanosecond).ok()
    }
}

/// The offset at the front of `tokens` if there is one, and what follows. `None` if it is too big.
fn read_offset<'a, 'b>(tokens: &'a [Token<'b>]) -> Option<(Option<Offset>, &'a [Token<'b>])> {
    let (named, tokens) = match tokens {
        [Word("z" | "utc" | "gmt"), rest @ ..] => (Some(Offset::UTC), rest),
        _ => (None, tokens),
    };
    let [Sign(sign @ ('+' | '-')), Digits(digits), after @ ..] = tokens else {
        return Some((named, tokens));
    };

    let (hours, minutes, rest) = match (digits.len(), after) {
        (1 | 2, [Sign(':'), Digits(minutes), rest @ ..]) if minutes.len() == 2 => {
            (*digits, *minutes, rest)
        }
        (1 | 2, _) => (*digits, "0", after),
        (4, _) => (&digits[..2], &digits[2..], after),
        _ => return Some((named, tokens)),
    };

    let seconds = 3600 * hours.parse::<i32>().ok()? + 60 * minutes.parse::<i32>().ok()?;
    let signed = if *sign == '-' { -seconds } else { seconds };
    Some((Some(Offset::from_seconds(signed).ok()?), rest))
}
