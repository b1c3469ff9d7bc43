//! The test that a fleet's units are alike.

use super::history::{History, Window};
use super::mean_count::MeanCount;
use crate::stats::inference::dispersion::{Events, equal_rates};
use crate::stats::inference::significance::Tested;

/// Whether the units are repaired at one rate. `steps` are their mean counts.
pub fn alike(units: &[History], steps: &[MeanCount]) -> Tested {
    let count_by = |time: f64| MeanCount::reached(steps, time).count;
    let expected = |window: &Window| {
        let before = if window.start > 0.0 {
            count_by(window.start)
        } else {
            0.0
        };
        count_by(window.end) - before
    };
    let events = |unit: &History| Events {
        seen: unit.repairs.iter().map(|(_, repairs)| repairs).sum(),
        exposure: unit.windows.iter().map(expected).sum(),
        units: 1.0,
    };

    // Repairs that are made together are one chance event.
    let (mut repairs, mut squares) = (0.0, 0.0);
    for unit in units {
        for together in unit.repairs.chunk_by(|a, b| a.0 == b.0) {
            let batch: f64 = together.iter().map(|(_, repairs)| repairs).sum();
            repairs += batch;
            squares += batch * batch;
        }
    }

    let all: Vec<Events> = units.iter().map(events).collect();
    equal_rates(&all, squares / repairs)
}
