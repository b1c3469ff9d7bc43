//! The stretches between outages, for one unit and for a fleet.

use super::account::Account;
use super::rules::{Alarm, Rules};
use rayon::prelude::*;

/// Units that one thread takes at a time.
const BATCH: usize = 256;

#[derive(Debug, Clone, Copy)]
pub struct Uptime {
    pub begin: f64,
    pub length: f64,
    pub unit: u32,
    /// Whether an outage ended it, and not the close of the window.
    pub failed: bool,
}

impl Uptime {
    /// The beginning and then the unit, as an integer, which sorts twice as fast as floats do.
    fn sort_key(&self) -> u128 {
        const SIGN: u64 = 1 << 63;

        // Adding 0 turns −0 into 0. The bits of a negative float grow as it falls, so all of them
        // are flipped; a positive one only needs its sign flipped, to come after those.
        let bits = (self.begin + 0.0).to_bits();
        let all_if_negative = (bits.cast_signed() >> 63).cast_unsigned();
        let ordered = bits ^ (all_if_negative | SIGN);

        u128::from(ordered) << u32::BITS | u128::from(self.unit)
    }
}

impl Rules {
    /// Appends one unit's uptimes.
    pub fn uptimes(&self, unit: u32, outages: &[Alarm], found: &mut Vec<Uptime>) {
        let mut up_since = f64::NEG_INFINITY;
        for outage in outages {
            self.append_uptime(unit, up_since, outage.start, found);
            up_since = outage.end;
        }
        self.append_uptime(unit, up_since, f64::INFINITY, found);
    }

    /// Appends the stretch from `since` to `until`, if it begins within the window.
    fn append_uptime(&self, unit: u32, since: f64, until: f64, found: &mut Vec<Uptime>) {
        let begin = if self.include_first {
            since.max(self.from)
        } else {
            since
        };

        if (self.from..self.to).contains(&begin) && until > begin {
            found.push(Uptime {
                begin,
                length: until.min(self.to) - begin,
                unit,
                failed: until <= self.to,
            });
        }
    }

    /// Every unit's uptimes, ordered by beginning and then by unit, and each unit's account.
    pub fn slice(&self, units: &[&[Alarm]]) -> (Vec<Uptime>, Vec<Account>) {
        let (batches, accounts): (Vec<_>, Vec<_>) = units
            .par_chunks(BATCH)
            .enumerate()
            .map(|(index, batch)| self.slice_batch(index * BATCH, batch))
            .unzip();

        // Each batch is freed as soon as it is copied, so that millions are never held twice.
        let mut uptimes = Vec::with_capacity(batches.iter().map(Vec::len).sum());
        for batch in batches {
            uptimes.extend(batch);
        }
        uptimes.par_sort_unstable_by_key(Uptime::sort_key);

        (uptimes, accounts.concat())
    }

    fn slice_batch(&self, first_unit: usize, units: &[&[Alarm]]) -> (Vec<Uptime>, Vec<Account>) {
        let most_uptimes = units.iter().map(|alarms| alarms.len() + 1).sum();
        let mut uptimes = Vec::with_capacity(most_uptimes);
        let mut accounts = Vec::with_capacity(units.len());

        for (unit, alarms) in (first_unit..).zip(units) {
            let (outages, account) = self.outages(alarms);
            self.uptimes(unit as u32, &outages, &mut uptimes);
            accounts.push(account);
        }

        (uptimes, accounts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::numeric::random::{Seed, Stream};

    const FROM_THE_OPENING: Rules = Rules {
        include_first: true,
        ..Rules::EXAMPLE
    };

    /// The beginning, the length and the ending in failure of each uptime.
    fn between(rules: &Rules, outages: &[(f64, f64)]) -> Vec<(f64, f64, bool)> {
        let outages: Vec<Alarm> = outages
            .iter()
            .map(|&(start, end)| Alarm { start, end })
            .collect();
        let mut found = Vec::new();
        rules.uptimes(0, &outages, &mut found);

        found
            .iter()
            .map(|up| (up.begin, up.length, up.failed))
            .collect()
    }

    #[test]
    fn an_uptime_runs_from_a_repair_to_the_next_outage_or_the_close() {
        let outages = [(20.0, 30.0), (50.0, 55.0), (120.0, 130.0)];
        let expected = [(10.0, 10.0, true), (30.0, 20.0, true), (55.0, 45.0, false)];

        assert_eq!(between(&FROM_THE_OPENING, &outages), expected);
        assert_eq!(between(&Rules::EXAMPLE, &outages), expected[1..]);
    }

    #[test]
    fn a_unit_that_is_always_up_has_one_uptime_at_most_and_one_always_down_has_none() {
        assert_eq!(between(&FROM_THE_OPENING, &[]), [(10.0, 90.0, false)]);
        assert_eq!(between(&Rules::EXAMPLE, &[]), []);
        assert_eq!(between(&FROM_THE_OPENING, &[(5.0, f64::INFINITY)]), []);
    }

    /// Whole times on both sides of 0.
    fn random_log(stream: &mut Stream) -> Vec<Alarm> {
        let mut start = -150.0;
        let next = |_| {
            start += (25.0 * stream.exponential()).floor();
            let end = start + (8.0 * stream.exponential()).floor();
            Alarm { start, end }
        };
        (0..12).map(next).collect()
    }

    #[test]
    fn a_fleet_comes_in_order_with_every_alarm_and_every_tick_accounted_for() {
        let logs = Seed(1).draws(3 * BATCH + 5, random_log);
        let units: Vec<&[Alarm]> = logs.iter().map(Vec::as_slice).collect();
        let rules = Rules {
            from: -100.0,
            ..FROM_THE_OPENING
        };
        let (uptimes, accounts) = rules.slice(&units);
        assert!(uptimes.is_sorted_by(|a, b| (a.begin, a.unit) < (b.begin, b.unit)));
        assert_eq!(accounts.len(), units.len());

        let mut up_times = vec![0.0; units.len()];
        for uptime in &uptimes {
            up_times[uptime.unit as usize] += uptime.length;
        }
        for (account, up_time) in accounts.iter().zip(up_times) {
            let dropped = account.too_short + account.too_long + account.outside;
            assert_eq!(account.kept + account.merged + dropped, 12);
            assert_eq!(up_time + account.down_time, 200.0);
        }
    }
}
