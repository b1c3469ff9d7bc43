//! Where failures stand on a probability plot.

use super::kaplan_meier::{Drop, product_limit};
use super::lifetimes::{Observation, Tally, is_plain};
use super::turnbull::Turnbull;

#[derive(Debug, Clone, Copy)]
pub struct Position {
    pub time: f64,
    /// The estimated share of units failed by then.
    pub fraction: f64,
    /// How many failures it stands for.
    pub failures: f64,
}

/// The positions that suit the rows, which are in canonical order.
///
/// Inspection data stand at Turnbull's estimate at the end of each interval. Grouped, late-entry
/// and very many failures stand at the middle of their Kaplan-Meier step, and all others at their
/// median rank.
pub fn plotting_positions(rows: &[Observation]) -> Vec<Position> {
    let is_grouped = |row: &Observation| row.failed() && row.count != 1.0;

    if rows.iter().any(Observation::is_inspected) {
        turnbull_levels(rows)
    } else if !is_plain(rows) || rows.iter().any(is_grouped) {
        step_middles(rows)
    } else {
        median_ranks(rows)
    }
}

/// Benard's (rank − 0.3)/(n + 0.4) for each failure among plain rows in canonical order.
///
/// The ranks are Johnson's: each exceeds the last by (n + 1 − last)/(units left + 1).
pub fn median_ranks(rows: &[Observation]) -> Vec<Position> {
    let units = Tally::of(rows).units();
    let mut left = units;
    let mut rank = 0.0;
    let mut positions = Vec::new();

    for row in rows {
        if row.failed() {
            // Only a survivor changes the increment, so the failures of a row share one.
            let increment = (units + 1.0 - rank) / (left + 1.0);
            for _ in 0..row.count as usize {
                rank += increment;
                positions.push(Position {
                    time: row.lower,
                    fraction: (rank - 0.3) / (units + 0.4),
                    failures: 1.0,
                });
            }
        }
        left -= row.count;
    }

    positions
}

fn step_middles(rows: &[Observation]) -> Vec<Position> {
    product_limit(rows)
        .into_iter()
        .filter(|drop| drop.before > 0.0)
        .map(|drop| position(&drop, drop.middle()))
        .collect()
}

fn turnbull_levels(rows: &[Observation]) -> Vec<Position> {
    /// Row visits; a plot needs few digits.
    const BUDGET: usize = 3_000_000;

    let mut positions = Vec::new();
    for drop in Turnbull::fit(rows, BUDGET).drops(false) {
        let reliability = if drop.is_spread_out() {
            drop.after
        } else {
            drop.middle()
        };
        // Probability paper has no place for R = 0.
        if reliability > 0.0 {
            positions.push(position(&drop, reliability));
        }
    }

    positions
}

fn position(drop: &Drop, reliability: f64) -> Position {
    Position {
        time: drop.time,
        fraction: 1.0 - reliability,
        failures: drop.failures,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[track_caller]
    fn assert_positions(found: &[Position], expected: &[(f64, f64)]) {
        assert_eq!(found.len(), expected.len());
        for (position, &(time, fraction)) in found.iter().zip(expected) {
            assert_eq!(position.time, time);
            assert_close(position.fraction, fraction, 1e-9);
        }
    }

    #[test]
    fn a_survivor_raises_the_ranks_after_it() {
        // The ranks are 1, then 1 + (5 − 1)/3 = 7/3, then 7/3 + (5 − 7/3)/2 = 11/3.
        let rows = [
            Observation::failure(1.0),
            Observation::survivor(2.0),
            Observation::failure(3.0),
            Observation::failure(4.0),
        ];
        let expected = [(1.0, 1.0), (3.0, 7.0 / 3.0), (4.0, 11.0 / 3.0)]
            .map(|(time, rank)| (time, (rank - 0.3) / 4.4));

        assert_positions(&plotting_positions(&rows), &expected);
    }

    #[test]
    fn grouped_failures_have_a_rank_each_but_are_plotted_once() {
        let rows = [
            Observation::failure(1.0).times(2.0),
            Observation::failure(2.0),
        ];

        let ranks = [(1.0, 0.7 / 3.4), (1.0, 1.7 / 3.4), (2.0, 2.7 / 3.4)];
        assert_positions(&median_ranks(&rows), &ranks);

        // R steps from 1 to ⅓ to 0.
        let middles = [(1.0, 1.0 / 3.0), (2.0, 5.0 / 6.0)];
        assert_positions(&plotting_positions(&rows), &middles);
    }

    #[test]
    fn inspections_stand_at_their_end_and_the_last_is_off_the_paper() {
        let rows = [
            Observation::between(0.0, 1.0),
            Observation::failure(2.0),
            Observation::between(3.0, 4.0).times(2.0),
        ];
        assert_positions(&plotting_positions(&rows), &[(1.0, 0.25), (2.0, 0.375)]);
    }

    #[test]
    fn without_failures_there_is_nothing_to_plot() {
        assert!(plotting_positions(&[]).is_empty());
        assert!(plotting_positions(&[Observation::survivor(1.0)]).is_empty());
    }
}
