//! What became of every alarm, and of the time.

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
    /// The outages that began after the window opened, and by its close.
    pub onsets: usize,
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
            onsets: self.onsets + other.onsets,
            longest_alarm: self.longest_alarm.max(other.longest_alarm),
            repairs: std::array::from_fn(|power| self.repairs[power] + other.repairs[power]),
        }
    }

    pub(super) fn add_repair(&mut self, length: f64) {
        let [count, total, squares] = &mut self.repairs;
        *count += 1.0;
        *total += length;
        *squares += length * length;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn joined_accounts_add_up_but_for_the_longest_alarm() {
        let with_one_outage = |length: f64| {
            let mut account = Account {
                kept: 1,
                down_time: length,
                longest_alarm: length,
                ..Account::default()
            };
            account.add_repair(length);
            account
        };
        let both = with_one_outage(3.0).join(&with_one_outage(4.0));

        assert_eq!(
            (both.kept, both.down_time, both.longest_alarm),
            (2, 7.0, 4.0)
        );
        assert_eq!(both.repairs, [2.0, 7.0, 25.0]);
    }
}
