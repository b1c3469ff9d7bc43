//! From alarms to the stretches of uptime between them (Shi et al., section 2).
//!
//! Times here are ticks of the log's own clock. For timestamps they are whole microseconds, which a float holds
//! exactly, so equal uptimes stay equal.

use rayon::prelude::*;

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
    pub merge_within: f64,
    pub include_first: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Uptime {
    pub begin: f64,
    pub length: f64,
    pub unit: u32,
    pub failed: bool,
}

/// What became of every alarm, and of the time.
#[derive(Debug, Clone, Copy, Default)]
pub struct Account {
    pub kept: usize,
    pub merged: usize,
    pub too_short: usize,
    pub too_long: usize,
    pub outside: usize,
    /// The part of the window that dropped alarms covered, which counts as uptime.
    pub dropped_time: f64,
    pub down_time: f64,
    /// The largest part of the window under one kept alarm.
    pub longest_alarm: f64,
    /// The number, total length and total squared length of the outages that began and ended.
    pub repairs: [f64; 3],
}

impl Account {
    pub fn join(self, other: &Self) -> Self {
        Self {
            kept: self.kept + other.kept,
            merged: self.merged + other.merged,
            too_short: self.too_short + other.too_short,
            too_long: self.too_long + other.too_long,
            outside: self.outside + other.outside,
            dropped_time: self.dropped_time + other.dropped_time,
            down_time: self.down_time + other.down_time,
            longest_alarm: self.longest_alarm.max(other.longest_alarm),
            repairs: [0, 1, 2].map(|i| self.repairs[i] + other.repairs[i]),
        }
    }
}

impl Rules {
    fn overlap(&self, alarm: &Alarm) -> f64 {
        (alarm.end.min(self.to) - alarm.start.max(self.from)).max(0.0)
    }

    fn touches(&self, alarm: &Alarm) -> bool {
        alarm.start <= self.to && alarm.end >= self.from
    }

    /// One unit's outages, from its alarms in order of their start.
    pub fn outages(&self, alarms: &[Alarm]) -> (Vec<Alarm>, Account) {
        let (mut outages, mut account) = (
            Vec::<Alarm>::with_capacity(alarms.len()),
            Account::default(),
        );
        let (mut counted, mut dropped_until) = (false, f64::NEG_INFINITY);
        for alarm in alarms {
            // An open alarm has lasted at least until the window closes, and may yet last any time.
            let lasted = if alarm.end.is_finite() {
                alarm.end - alarm.start
            } else {
                self.to - alarm.start
            };
            let (short, long) = (
                alarm.end - alarm.start < self.min_duration,
                lasted > self.max_duration,
            );
            if short || long {
                account.dropped_time += self.overlap(&Alarm {
                    start: alarm.start.max(dropped_until),
                    ..*alarm
                });
                dropped_until = dropped_until.max(alarm.end);
            } else {
                account.longest_alarm = account.longest_alarm.max(self.overlap(alarm));
                match outages
                    .last_mut()
                    .filter(|last| alarm.start - last.end <= self.merge_within)
                {
                    Some(last) => last.end = last.end.max(alarm.end),
                    None => {
                        outages.push(*alarm);
                        counted = false;
                    }
                }
            }
            *match (self.touches(alarm), short, long) {
                (false, ..) => &mut account.outside,
                (_, true, _) => &mut account.too_short,
                (_, _, true) => &mut account.too_long,
                _ if std::mem::replace(&mut counted, true) => &mut account.merged,
                _ => &mut account.kept,
            } += 1;
        }
        for outage in &outages {
            account.down_time += self.overlap(outage);
            if (self.from..=self.to).contains(&outage.start) && outage.end.is_finite() {
                let length = outage.end - outage.start;
                account.repairs = [
                    account.repairs[0] + 1.0,
                    account.repairs[1] + length,
                    account.repairs[2] + length * length,
                ];
            }
        }
        (outages, account)
    }

    /// Appends one unit's uptimes.
    pub fn uptimes(&self, unit: u32, outages: &[Alarm], found: &mut Vec<Uptime>) {
        let ends =
            std::iter::once(f64::NEG_INFINITY).chain(outages.iter().map(|outage| outage.end));
        let starts = outages
            .iter()
            .map(|outage| outage.start)
            .chain([f64::INFINITY]);
        for (begin, next) in ends.zip(starts) {
            let begin = if self.include_first {
                begin.max(self.from)
            } else {
                begin
            };
            if (self.from..self.to).contains(&begin) && next > begin {
                found.push(Uptime {
                    begin,
                    length: next.min(self.to) - begin,
                    unit,
                    failed: next <= self.to,
                });
            }
        }
    }

    /// Every unit's uptimes, ordered by beginning and then by unit, and each unit's account.
    pub fn slice(&self, units: &[&[Alarm]]) -> (Vec<Uptime>, Vec<Account>) {
        const BATCH: usize = 256;
        let batch = |(index, units): (usize, &[&[Alarm]])| {
            let mut found = Vec::with_capacity(units.iter().map(|alarms| alarms.len() + 1).sum());
            let account = |(offset, alarms): (usize, &&[Alarm])| {
                let (outages, account) = self.outages(alarms);
                self.uptimes((index * BATCH + offset) as u32, &outages, &mut found);
                account
            };
            let accounts: Vec<Account> = units.iter().enumerate().map(account).collect();
            (found, accounts)
        };
        let (found, accounts): (Vec<_>, Vec<_>) =
            units.par_chunks(BATCH).enumerate().map(batch).unzip();
        let mut uptimes = Vec::with_capacity(found.iter().map(Vec::len).sum());
        found.into_iter().for_each(|batch| uptimes.extend(batch));
        // Flipping the bits so makes floats of either sign sort as integers, which is twice as fast.
        let ordered = |time: f64| time.to_bits() ^ ((time.to_bits() as i64 >> 63) as u64 | 1 << 63);
        uptimes.par_sort_unstable_by_key(|uptime: &Uptime| {
            u128::from(ordered(uptime.begin + 0.0)) << 32 | u128::from(uptime.unit)
        });
        (uptimes, accounts.concat())
    }
}
