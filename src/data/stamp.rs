//! One timestamp, in ISO, American, European, Chinese or month-name form.

use jiff::civil::{Date, DateTime, Time};
use jiff::tz::{Offset, TimeZone};

/// Where the year, the month and the day stand among a date's three numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Order {
    places: [usize; 3],
    pub name: &'static str,
    pub pattern: &'static str,
}

pub const ORDERS: [Order; 3] = [
    Order {
        places: [0, 1, 2],
        name: "year, month, day",
        pattern: "%y/%m/%d",
    },
    Order {
        places: [2, 1, 0],
        name: "day, month, year",
        pattern: "%d/%m/%Y",
    },
    Order {
        places: [2, 0, 1],
        name: "month, day, year",
        pattern: "%m/%d/%Y",
    },
];

/// A timestamp whose date may still be read in several orders.
#[derive(Debug, Clone, Copy)]
pub struct Stamp {
    /// By each of `ORDERS`.
    pub dates: [Option<Date>; 3],
    /// Whether the order is plain from the cell itself.
    pub plain: bool,
    pub time: Time,
    /// For 24:00.
    pub next_day: bool,
    pub offset: Option<Offset>,
}

/// The commonest form by far, read without allocating.
#[inline]
pub fn iso(cell: &str) -> Option<DateTime> {
    let &[
        y0,
        y1,
        y2,
        y3,
        b'-',
        m0,
        m1,
        b'-',
        d0,
        d1,
        b' ' | b'T',
        h0,
        h1,
        b':',
        n0,
        n1,
        b':',
        s0,
        s1,
    ] = cell.as_bytes()
    else {
        return None;
    };
    let two = |a: u8, b: u8| {
        (a.is_ascii_digit() && b.is_ascii_digit()).then(|| ((a - b'0') * 10 + (b - b'0')) as i8)
    };
    let year = i16::from(two(y0, y1)?) * 100 + i16::from(two(y2, y3)?);
    DateTime::new(
        year,
        two(m0, m1)?,
        two(d0, d1)?,
        two(h0, h1)?,
        two(n0, n1)?,
        two(s0, s1)?,
        0,
    )
    .ok()
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Token<'a> {
    Digits(&'a str),
    Word(&'a str),
    Sign(char),
}

fn tokens(mut rest: &str) -> Vec<Token<'_>> {
    let mut found = Vec::with_capacity(20);
    while let Some(first) = rest.chars().next() {
        let run = |same: fn(char) -> bool| rest.find(|c| !same(c)).unwrap_or(rest.len());
        let (length, token): (usize, Option<fn(_) -> _>) = match first {
            '0'..='9' => (run(|c| c.is_ascii_digit()), Some(Token::Digits)),
            '年' | '月' | '日' | '号' | '년' | '월' | '일' | '秒' => {
                (first.len_utf8(), None)
            }
            _ if first.is_alphabetic() && !"时時点分".contains(first) => {
                (run(char::is_alphabetic), Some(Token::Word))
            }
            _ => (first.len_utf8(), None),
        };
        let sign = if "时時点分：".contains(first) {
            ':'
        } else {
            first
        };
        found.extend(
            token
                .map(|make| make(&rest[..length]))
                .or((!first.is_whitespace()).then_some(Token::Sign(sign))),
        );
        rest = &rest[length..];
    }
    found
}

fn month(word: &str) -> Option<i32> {
    const NAMES: [&str; 12] = [
        "january januar jänner janvier enero gennaio",
        "february februar février febrero febbraio",
        "march märz mrz mars marzo",
        "april avril abril aprile",
        "may mai mayo maggio",
        "june juni juin junio giugno",
        "july juli juillet julio luglio",
        "august août agosto",
        "september septembre septiembre settembre",
        "october oktober octobre octubre ottobre",
        "november novembre noviembre",
        "december dezember décembre diciembre dicembre",
    ];
    let mut months = (1..).zip(NAMES).filter(|(_, names)| {
        word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word))
    });
    months
        .next()
        .filter(|_| months.next().is_none())
        .map(|found| found.0)
}

/// Takes the time of day, and the offset after it, out of the tokens: [hour, minute, second, nanosecond].
fn take_time(tokens: &mut Vec<Token>) -> Option<([i32; 4], Option<Offset>)> {
    use Token::{Digits, Sign, Word};
    let Some(start) = tokens
        .windows(2)
        .position(|pair| matches!(pair, [Digits(_), Sign(':')]))
    else {
        return Some(([0; 4], None));
    };
    let (mut clock, mut at) = ([0; 4], start);
    for part in &mut clock[..3] {
        let Some(Digits(digits)) = tokens
            .get(at)
            .filter(|_| at == start || tokens[at - 1] == Sign(':'))
        else {
            break;
        };
        *part = digits.parse().ok().filter(|_| digits.len() <= 2)?;
        at += 1 + usize::from(tokens.get(at + 1) == Some(&Sign(':')));
    }
    if let [Sign('.' | ','), Digits(digits), ..] = tokens[at..]
        && at == start + 5
    {
        clock[3] = format!("{digits:0<9}")[..9].parse().ok()?;
        at += 2;
    }
    let zone = at + usize::from(matches!(tokens.get(at), Some(Word("am" | "pm"))));
    let named = matches!(tokens.get(zone), Some(Word("z" | "utc" | "gmt")));
    let (minutes, used): (Option<i32>, usize) = match tokens[zone + usize::from(named)..] {
        [
            Sign(sign @ ('+' | '-')),
            Digits(hours),
            Sign(':'),
            Digits(minutes),
            ..,
        ] if hours.len() <= 2 && minutes.len() == 2 => (
            Some(
                (hours.parse::<i32>().ok()? * 60 + minutes.parse::<i32>().ok()?)
                    * if sign == '-' { -1 } else { 1 },
            ),
            4,
        ),
        [Sign(sign @ ('+' | '-')), Digits(digits), ..] if matches!(digits.len(), 1 | 2 | 4) => {
            let number: i32 = digits.parse().ok()?;
            (
                Some(
                    if digits.len() == 4 {
                        number / 100 * 60 + number % 100
                    } else {
                        number * 60
                    } * if sign == '-' { -1 } else { 1 },
                ),
                2,
            )
        }
        _ => (named.then_some(0), 0),
    };
    tokens.drain(zone..zone + usize::from(named) + used);
    tokens.drain(start..at);
    Some((
        clock,
        minutes
            .map(|minutes| Offset::from_seconds(60 * minutes))
            .transpose()
            .ok()?,
    ))
}

fn date(year: &str, month: i32, day: &str) -> Option<Date> {
    let year = match (year.len(), year.parse::<i16>().ok()?) {
        (4, year) => year,
        (2, year) => year + if year < 69 { 2000 } else { 1900 },
        _ => return None,
    };
    Date::new(
        year,
        month.try_into().ok()?,
        day.parse().ok().filter(|_| day.len() <= 2)?,
    )
    .ok()
}

pub fn stamp(cell: &str) -> Option<Stamp> {
    const FILLERS: &str = "t at um of de st nd rd th uhr mon monday tue tues tuesday wed wednesday thu thur thurs thursday fri friday sat saturday sun sunday";
    let lower = (cell.len() <= 80)
        .then(|| cell.to_lowercase())?
        .replace("a.m.", "am")
        .replace("p.m.", "pm");
    let mut tokens = tokens(&lower);
    let ([mut hour, minute, second, nanosecond], offset) = take_time(&mut tokens)?;
    let (mut numbers, mut named_month) = (Vec::new(), None);
    for token in &tokens {
        match *token {
            Token::Digits(digits) => numbers.push(digits),
            Token::Word("am" | "上午" | "午前") if hour <= 12 => hour %= 12,
            Token::Word("pm" | "下午" | "午後") if (1..=12).contains(&hour) => {
                hour = hour % 12 + 12
            }
            Token::Word(word) if FILLERS.split(' ').any(|filler| filler == word) => {}
            Token::Word(word) if named_month.is_none() => named_month = Some(month(word)?),
            Token::Sign(
                '-' | '/' | '.' | ',' | '年' | '月' | '日' | '号' | '년' | '월' | '일' | '秒',
            ) => {}
            _ => return None,
        }
    }
    let (dates, plain) = match (named_month, numbers.as_slice()) {
        (Some(month), &[first, second]) => (
            [if first.len() == 4 {
                date(first, month, second)
            } else {
                date(second, month, first)
            }; 3],
            true,
        ),
        (None, &[a, b, c]) => {
            let by = |order: Order| {
                date(
                    [a, b, c][order.places[0]],
                    [a, b, c][order.places[1]].parse().ok()?,
                    [a, b, c][order.places[2]],
                )
            };
            if a.len() == 4 || lower.contains('年') {
                ([by(ORDERS[0]); 3], true)
            } else {
                (ORDERS.map(by), false)
            }
        }
        (None, &[packed]) if packed.len() == 8 && lower.contains(':') => (
            [date(&packed[..4], packed[4..6].parse().ok()?, &packed[6..]); 3],
            true,
        ),
        _ => return None,
    };
    let next_day = [hour, minute, second, nanosecond] == [24, 0, 0, 0];
    let time = Time::new(
        if next_day { 0 } else { hour as i8 },
        minute as i8,
        second as i8,
        nanosecond,
    )
    .ok()?;
    dates.iter().any(Option::is_some).then_some(Stamp {
        dates,
        plain,
        time,
        next_day,
        offset,
    })
}

/// A named zone, or a fixed offset such as "+01:00".
pub fn zone(name: &str) -> Option<TimeZone> {
    TimeZone::get(name).ok().or_else(|| {
        stamp(&format!("2000-01-01 00:00 {name}"))?
            .offset
            .map(TimeZone::fixed)
    })
}
