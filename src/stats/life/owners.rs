//! Lifetimes of which one unit gives many, as a machine gives its uptimes.

use super::lifetimes::Observation;
use crate::stats::inference::dispersion::{Dispersion, Events, equal_rates};
use crate::stats::inference::significance::Tested;
use crate::stats::numeric::roots::rising_root_within;

/// The unit that each row comes from.
pub struct Owners {
    /// Below `units`, or [`Self::EACH_ITS_OWN`].
    pub of_row: Vec<u32>,
    pub units: usize,
    /// Whether their rates were seen to differ more than chance allows.
    pub differ: bool,
}

impl Owners {
    /// For a row that counts several units, which have no other row.
    pub const EACH_ITS_OWN: u32 = u32::MAX;

    /// The scatter of the units' failures about what a model expects of them. `hazard` is the
    /// model's cumulative hazard at the end of the row with this index.
    pub fn dispersion(&self, rows: &[Observation], hazard: impl Fn(usize) -> f64) -> Dispersion {
        Dispersion::of(&self.events(rows, hazard))
    }

    /// Whether the units fail at one rate.
    pub fn equal_rates(&self, rows: &[Observation]) -> Tested {
        let events = self.events(rows, |row| rows[row].lower);
        equal_rates(&events, self.burstiness(rows, &events))
    }

    /// The index of the unit whose failures lie furthest above the common rate, in standard errors.
    pub fn worst(&self, rows: &[Observation]) -> Option<usize> {
        let events = self.events(rows, |row| rows[row].lower);
        let total =
            |of: fn(&Events) -> f64| events.iter().map(|unit| unit.units * of(unit)).sum::<f64>();
        let rate = total(|unit| unit.seen) / total(|unit| unit.exposure);

        let excess = |unit: &Events| (unit.seen - rate * unit.exposure) / unit.exposure.sqrt();
        let watched = events[..self.units]
            .iter()
            .enumerate()
            .filter(|(_, unit)| unit.exposure > 0.0);
        let (index, _) = watched.max_by(|(_, a), (_, b)| excess(a).total_cmp(&excess(b)))?;
        Some(index)
    }

    /// The first `units` entries are those of the units with an index.
    fn events(&self, rows: &[Observation], exposure: impl Fn(usize) -> f64) -> Vec<Events> {
        let one_unit = Events {
            units: 1.0,
            ..Events::default()
        };

        let mut all = vec![one_unit; self.units];
        for (index, (row, &owner)) in rows.iter().zip(&self.of_row).enumerate() {
            let seen = f64::from(row.failed());
            if owner == Self::EACH_ITS_OWN {
                all.push(Events {
                    seen,
                    exposure: exposure(index),
                    units: row.count,
                });
            } else {
                all[owner as usize].seen += row.count * seen;
                all[owner as usize].exposure += row.count * exposure(index);
            }
        }
        all
    }

    /// Failures that come in showers make the counts of like units differ, by the squared
    /// coefficient of variation of the uptimes within a unit. It is taken as 1 at least.
    fn burstiness(&self, rows: &[Observation], events: &[Events]) -> f64 {
        /// Of its logarithm.
        const MOST: f64 = 6.0;

        let mut squares = 0.0;
        for (row, &owner) in rows.iter().zip(&self.of_row) {
            if let Some(unit) = events[..self.units]
                .get(owner as usize)
                .filter(|unit| unit.seen > 1.0)
            {
                let expected = unit.seen * row.lower / unit.exposure;
                squares += (f64::from(row.failed()) - expected).powi(2);
            }
        }

        // n uptimes with the squared variation v leave n·(n − 1)·v/(n + v) about their own mean.
        let counts: Vec<f64> = events
            .iter()
            .map(|unit| unit.seen)
            .filter(|&n| n > 1.0)
            .collect();
        let excess = |ln_variation: f64| {
            let variation = ln_variation.exp();
            let expected = |n: &f64| n * (n - 1.0) * variation / (n + variation);
            counts.iter().map(expected).sum::<f64>() - squares
        };
        if counts.is_empty() || excess(0.0) >= 0.0 {
            return 1.0;
        }
        rising_root_within(excess, 0.0, 0.5, MOST, 1e-6)
            .min(MOST)
            .exp()
    }
}
