//! Where failures stand on a probability plot.

use super::kaplan_meier::product_limit;
use super::lifetimes::{Observation, Tally, is_plain};
use super::turnbull::Turnbull;

#[derive(Debug, Clone, Copy)]
pub struct Position {
    pub time: f64,
    /// The estimated share of units failed by then.
    pub fraction: f64,
}

/// Benard's median ranks on Johnson's adjusted ranks, one for each failure among plain rows in canonical order.
pub fn median_ranks(rows: &[Observation]) -> Vec<Position> {
    let units = Tally::of(rows).units();
    let (mut left, mut rank, mut positions) = (units, 0.0, Vec::new());
    for row in rows {
        let increment = (units + 1.0 - rank) / (left + 1.0);
        for _ in 0..if row.failed() { row.count as usize } else { 0 } {
            rank += increment;
            positions.push(Position {
                time: row.lower,
                fraction: (rank - 0.3) / (units + 0.4),
            });
        }
        left -= row.count;
    }
    positions
}

/// The positions that suit the rows, which are in canonical order.
///
/// Inspection data stand at Turnbull's estimate at the end of each interval. Grouped, late-entry and very many
/// failures stand at the middle of their Kaplan-Meier step, and all others at their median rank.
pub fn plotting_positions(rows: &[Observation]) -> Vec<Position> {
    if rows.iter().any(Observation::is_inspected) {
        let drops = Turnbull::fit(rows, 3_000_000).drops(false);
        let level = |drop: &super::kaplan_meier::Drop| {
            if drop.from < drop.time {
                drop.after
            } else {
                drop.middle()
            }
        };
        let inside = drops.iter().filter(|drop| level(drop) > 0.0);
        return inside
            .map(|drop| Position {
                time: drop.time,
                fraction: 1.0 - level(drop),
            })
            .collect();
    }
    if is_plain(rows) && rows.iter().all(|row| !row.failed() || row.count == 1.0) {
        return median_ranks(rows);
    }
    let drops = product_limit(rows)
        .into_iter()
        .filter(|drop| drop.before > 0.0);
    drops
        .map(|drop| Position {
            time: drop.time,
            fraction: 1.0 - drop.middle(),
        })
        .collect()
}
