//! From one unit's alarms to its outages.

use super::account::Account;
use super::rules::{Alarm, Rules, Screening};

impl Rules {
    /// One unit's outages, from its alarms in order of their start.
    pub fn outages(&self, alarms: &[Alarm]) -> (Vec<Alarm>, Account) {
        let mut merger = Merger {
            rules: self,
            outages: Vec::with_capacity(alarms.len()),
            account: Account::default(),
            last_is_counted: false,
            dropped_until: f64::NEG_INFINITY,
        };

        for alarm in alarms {
            let screening = self.screen(alarm);
            match screening {
                Screening::Passed => merger.keep(alarm),
                Screening::TooShort | Screening::TooLong => merger.discard(alarm),
            }
            merger.count(alarm, screening);
        }

        merger.finish()
    }
}

struct Merger<'a> {
    rules: &'a Rules,
    outages: Vec<Alarm>,
    account: Account,
    /// Whether an alarm of the last outage is counted as kept. Its first may lie before the window.
    last_is_counted: bool,
    /// The latest end of a dropped alarm, so that overlapping ones count their time once.
    dropped_until: f64,
}

impl Merger<'_> {
    fn keep(&mut self, alarm: &Alarm) {
        self.account.longest_alarm = self.account.longest_alarm.max(self.rules.overlap(alarm));

        match self.outages.last_mut() {
            Some(last) if alarm.start - last.end <= self.rules.merge_within => {
                last.end = last.end.max(alarm.end);
            }
            _ => {
                self.outages.push(*alarm);
                self.last_is_counted = false;
            }
        }
    }

    fn discard(&mut self, alarm: &Alarm) {
        let newly_covered = Alarm {
            start: alarm.start.max(self.dropped_until),
            end: alarm.end,
        };
        self.account.dropped_time += self.rules.overlap(&newly_covered);
        self.dropped_until = self.dropped_until.max(alarm.end);
    }

    fn count(&mut self, alarm: &Alarm, screening: Screening) {
        if !self.rules.touches(alarm) {
            self.account.outside += 1;
            return;
        }

        match screening {
            Screening::TooShort => self.account.too_short += 1,
            Screening::TooLong => self.account.too_long += 1,
            Screening::Passed if self.last_is_counted => self.account.merged += 1,
            Screening::Passed => {
                self.account.kept += 1;
                self.last_is_counted = true;
            }
        }
    }

    fn finish(mut self) -> (Vec<Alarm>, Account) {
        let window = self.rules.from..=self.rules.to;
        for outage in &self.outages {
            self.account.down_time += self.rules.overlap(outage);
            if outage.start > self.rules.from && outage.start <= self.rules.to {
                self.account.onsets += 1;
            }
            if window.contains(&outage.start) && outage.end.is_finite() {
                self.account.add_repair(outage.end - outage.start);
            }
        }

        (self.outages, self.account)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn alarms<const N: usize>(spans: [(f64, f64); N]) -> [Alarm; N] {
        spans.map(|(start, end)| Alarm { start, end })
    }

    #[test]
    fn a_log_worked_by_hand() {
        let (outages, account) = Rules::EXAMPLE.outages(&alarms([
            (5.0, 8.0),            // outside
            (9.0, 12.0),           // joins it, and is the first of that outage in the window
            (20.0, 30.0),          // kept
            (22.0, 24.0),          // merged, within the one before
            (32.0, 35.0),          // merged, across a gap of 2
            (40.0, 70.0),          // too long
            (50.0, 50.5),          // too short, within the one before
            (95.0, f64::INFINITY), // kept, and still open
        ]));

        assert_eq!(
            outages,
            alarms([(5.0, 12.0), (20.0, 35.0), (95.0, f64::INFINITY)])
        );
        assert_eq!((account.kept, account.merged, account.outside), (3, 2, 1));
        assert_eq!((account.too_short, account.too_long), (1, 1));
        assert_eq!(account.down_time, 2.0 + 15.0 + 5.0);
        assert_eq!(account.onsets, 2);
        assert_eq!(account.dropped_time, 30.0);
        assert_eq!(account.longest_alarm, 10.0);
        assert_eq!(account.repairs, [1.0, 15.0, 225.0]);
    }

    #[test]
    fn a_dropped_alarm_bridges_no_gap() {
        let log = alarms([(20.0, 22.0), (23.0, 23.5), (25.0, 27.0)]);
        let (outages, _) = Rules::EXAMPLE.outages(&log);

        assert_eq!(outages, [log[0], log[2]]);
    }
}
