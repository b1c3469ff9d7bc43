//! Kaplan and Meier's product-limit estimate.
//!
//! With d failures among n units at risk at each time, R = Π(1 − d/n), and Greenwood's variance of
//! ln R is Σ d/(n·(n − d)).

use crate::stats::life::lifetimes::{Observation, Tally};

/// A drop of the curve. It happens at `time`, or for inspection data somewhere after `from` and by
/// `time`.
#[derive(Debug, Clone, Copy)]
pub struct Drop {
    pub from: f64,
    pub time: f64,
    pub failures: f64,
    /// NaN for inspection data, where it is not known.
    pub at_risk: f64,
    pub before: f64,
    pub after: f64,
    /// The variance of ln `after`.
    pub variance: f64,
}

impl Drop {
    pub fn middle(&self) -> f64 {
        (self.before + self.after) / 2.0
    }

    /// Whether it is known only to lie between two inspections.
    pub fn is_spread_out(&self) -> bool {
        self.from < self.time
    }
}

/// The drops for exact and right-censored rows in canonical order.
pub fn product_limit(rows: &[Observation]) -> Vec<Drop> {
    let from_new = rows.iter().filter(|row| row.entry == 0.0);
    let mut at_risk: f64 = from_new.map(|row| row.count).sum();
    let mut entries = late_entries(rows).into_iter().peekable();

    let mut drops = Vec::new();
    for tied in rows.chunk_by(|a, b| a.lower == b.lower) {
        let time = tied[0].lower;
        while let Some(entry) = entries.next_if(|entry| entry.age < time) {
            at_risk += entry.count;
        }

        let leaving = Tally::of(tied);
        if leaving.failures > 0.0 {
            drops.push(next_drop(drops.last(), time, leaving.failures, at_risk));
        }
        at_risk -= leaving.units();
    }

    drops
}

fn next_drop(last: Option<&Drop>, time: f64, failures: f64, at_risk: f64) -> Drop {
    let before = last.map_or(1.0, |drop| drop.after);
    let variance_before = last.map_or(0.0, |drop| drop.variance);
    // Counts that are not whole can round to fewer at risk than fail.
    let left = (at_risk - failures).max(0.0);

    Drop {
        from: time,
        time,
        failures,
        at_risk,
        before,
        after: before * left / at_risk.max(failures),
        variance: variance_before + failures / (at_risk * left),
    }
}

/// Units that are at risk only after an age.
struct Entry {
    age: f64,
    count: f64,
}

fn late_entries(rows: &[Observation]) -> Vec<Entry> {
    let mut entries: Vec<Entry> = rows
        .iter()
        .filter(|row| row.entry > 0.0)
        .map(|row| Entry {
            age: row.entry,
            count: row.count,
        })
        .collect();
    entries.sort_unstable_by(|a, b| a.age.total_cmp(&b.age));

    entries
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn a_survivor_is_at_risk_at_its_own_time_and_no_later() {
        // At 1, one of 6 fails: R = 5/6, with the variance 1/(6·5).
        // At 2, two of 5 fail and one leaves: R = 5/6·3/5, and the variance grows by 2/(5·3).
        // At 4, one of 2 fails: R = ½·½, and the variance grows by 1/(2·1).
        let drops = product_limit(&[
            Observation::failure(1.0),
            Observation::failure(2.0).times(2.0),
            Observation::survivor(2.0),
            Observation::failure(4.0),
            Observation::survivor(5.0),
        ]);
        let expected = [
            (1.0, 5.0 / 6.0, 1.0 / 30.0),
            (2.0, 0.5, 1.0 / 6.0),
            (4.0, 0.25, 2.0 / 3.0),
        ];

        assert_eq!(drops.len(), 3);
        for (drop, (time, after, variance)) in drops.iter().zip(expected) {
            assert_eq!(drop.time, time);
            assert_close(drop.after, after, 1e-15);
            assert_close(drop.variance, variance, 1e-15);
        }
    }

    #[test]
    fn a_late_entry_is_at_risk_only_after_it_enters() {
        // One of 2 fails at 1, when the other three enter; then one of 4 fails.
        let late = Observation {
            entry: 1.0,
            ..Observation::survivor(3.0).times(3.0)
        };
        let drops = product_limit(&[Observation::failure(1.0), Observation::failure(2.0), late]);

        assert_eq!([drops[0].after, drops[1].after], [0.5, 0.375]);
    }

    #[test]
    fn the_curve_falls_to_zero_or_not_at_all() {
        let last = product_limit(&[Observation::failure(1.0)])[0];
        assert_eq!((last.after, last.variance), (0.0, f64::INFINITY));

        assert!(product_limit(&[Observation::survivor(1.0)]).is_empty());
        assert!(product_limit(&[]).is_empty());
    }
}
