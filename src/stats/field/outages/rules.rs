//! Which alarms count, and the window in which they are watched.

/// An alarm or an outage. `end` is infinite while it is still open.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Alarm {
    pub start: f64,
    pub end: f64,
}

pub struct Rules {
    pub from: f64,
    pub to: f64,
    pub min_duration: f64,
    pub max_duration: f64,
    /// The longest gap between two alarms of one outage.
    pub merge_within: f64,
    /// Whether an uptime that is under way as the window opens counts, from then.
    pub include_first: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Screening {
    Passed,
    TooShort,
    TooLong,
}

impl Rules {
    #[inline]
    pub(super) fn screen(&self, alarm: &Alarm) -> Screening {
        // An open alarm has lasted at least until the window closes, and may yet last any time.
        let seen_until = if alarm.end.is_finite() {
            alarm.end
        } else {
            self.to
        };

        if alarm.end - alarm.start < self.min_duration {
            Screening::TooShort
        } else if seen_until - alarm.start > self.max_duration {
            Screening::TooLong
        } else {
            Screening::Passed
        }
    }

    /// How much of the window the alarm covers.
    #[inline]
    pub(super) fn overlap(&self, alarm: &Alarm) -> f64 {
        (alarm.end.min(self.to) - alarm.start.max(self.from)).max(0.0)
    }

    #[inline]
    pub(super) fn touches(&self, alarm: &Alarm) -> bool {
        alarm.start <= self.to && alarm.end >= self.from
    }
}

#[cfg(test)]
impl Rules {
    /// A window from 10 to 100, alarms of 1 to 20, and gaps of up to 2.
    pub(super) const EXAMPLE: Self = Self {
        from: 10.0,
        to: 100.0,
        min_duration: 1.0,
        max_duration: 20.0,
        merge_within: 2.0,
        include_first: false,
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    fn screen(start: f64, end: f64) -> Screening {
        Rules::EXAMPLE.screen(&Alarm { start, end })
    }

    #[test]
    fn an_alarm_of_just_the_least_or_the_greatest_length_passes() {
        assert_eq!(screen(30.0, 30.5), Screening::TooShort);
        assert_eq!(screen(30.0, 31.0), Screening::Passed);
        assert_eq!(screen(30.0, 50.0), Screening::Passed);
        assert_eq!(screen(30.0, 50.5), Screening::TooLong);
    }

    #[test]
    fn an_open_alarm_is_never_too_short_and_too_long_only_once_seen_to_be() {
        assert_eq!(screen(99.5, f64::INFINITY), Screening::Passed);
        assert_eq!(screen(79.0, f64::INFINITY), Screening::TooLong);
    }
}
