//! Durations as text: what a spreadsheet or pandas writes for them into a CSV file.

/// The seconds in "95:30:00" or "3 days 23:30:00". "95:30" could be hours and minutes, or minutes
/// and seconds, and is read only given the seconds in one of its first part.
pub fn seconds(text: &str, of_first_part: Option<f64>) -> Option<f64> {
    let (days, clock) = match text.split_once(" day") {
        Some((days, rest)) => (whole(days)?, rest.trim_start_matches(['s', ',', ' '])),
        None => (0.0, text),
    };

    let parts: Vec<&str> = clock.splitn(4, ':').collect();
    let seconds = match parts[..] {
        [hours, minutes, seconds] if minutes.len() == 2 => {
            3600.0 * whole(hours)? + 60.0 * sixtieths(minutes)? + sixtieths(seconds)?
        }
        [first, second] => {
            let unit = of_first_part?;
            unit * whole(first)? + unit / 60.0 * sixtieths(second)?
        }
        _ => return None,
    };
    Some(86_400.0 * days + seconds)
}

fn whole(digits: &str) -> Option<f64> {
    let are_digits = digits.bytes().all(|byte| byte.is_ascii_digit());
    digits
        .parse::<u32>()
        .ok()
        .filter(|_| are_digits)
        .map(f64::from)
}

/// Two digits below 60, perhaps with a fraction.
fn sixtieths(text: &str) -> Option<f64> {
    let (digits, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    if digits.len() != 2 || whole(digits)? >= 60.0 || whole(fraction).is_none() {
        return None;
    }
    format!("{digits}.{fraction}").parse().ok()
}

#[cfg(test)]
mod tests {
    use super::seconds;
    use crate::data::sheets::cell::Cell;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;

    #[test]
    fn days_and_hours_add_up() {
        for text in ["95:30:00", "3 days 23:30:00", "3 days, 23:30:00.000"] {
            assert_eq!(seconds(text, None), Some(95.5 * 3600.0), "{text}");
        }
    }

    #[test]
    fn two_parts_need_their_unit() {
        assert_eq!(seconds("95:30", None), None);
        assert_eq!(seconds("95:30", Some(60.0)), Some(5730.0));
    }

    #[test]
    fn a_ratio_or_a_slip_is_no_duration() {
        for text in ["1:2", "1:60", "-1:00:00", "1:00:00:00", "1:5:00"] {
            assert_eq!(seconds(text, Some(3600.0)), None, "{text}");
        }
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn a_duration_reads_back(days in 0..400u32, rest in 0..86_400u32) {
            let label = |seconds: u32| Cell::Duration(seconds.into()).label();
            let total = 86_400 * days + rest;

            for text in [label(total).into_owned(), format!("{days} days {}", label(rest))] {
                prop_assert_eq!(seconds(&text, None), Some(total.into()));
            }
        }
    }
}
