//! The intervals that can hold mass, and the rows in terms of them.

use crate::stats::life::lifetimes::{Censoring, Observation};

/// The times after `from` and up to `to`, or the one time that both are.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

/// What happens at one end of a row, in the order that holds where times are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Edge {
    OpensAt,
    Closes,
    OpensAfter,
}

/// The intervals that run from some row's left end to the very next right end.
pub fn innermost_intervals(rows: &[Observation]) -> Vec<Span> {
    let mut edges = Vec::with_capacity(2 * rows.len());
    for row in rows {
        let opens = match row.censoring() {
            Censoring::None => Edge::OpensAt,
            _ => Edge::OpensAfter,
        };
        edges.push((row.lower.max(row.entry), opens));
        edges.push((row.upper, Edge::Closes));
        // Mass before an entry makes that row more likely, just as mass before a right end does.
        if row.entry > 0.0 {
            edges.push((row.entry, Edge::Closes));
        }
    }
    edges.sort_unstable_by(|(time, edge), (other_time, other_edge)| {
        time.total_cmp(other_time).then(edge.cmp(other_edge))
    });

    let mut intervals = Vec::new();
    for pair in edges.windows(2) {
        if let [(from, Edge::OpensAt | Edge::OpensAfter), (to, Edge::Closes)] = *pair {
            intervals.push(Span { from, to });
        }
    }

    intervals
}

/// A row by the indices of innermost intervals.
pub struct Cover {
    /// It can have failed in `first..end`.
    pub first: usize,
    pub end: usize,
    /// The first that it was watched for.
    pub entered: usize,
    pub count: f64,
}

impl Cover {
    pub fn new(row: &Observation, intervals: &[Span]) -> Self {
        let first_at = |time: f64| intervals.partition_point(|span| span.from < time);
        let first_after =
            |time: f64| intervals.partition_point(|span| span.from < time || span.to == time);

        let earliest = row.lower.max(row.entry);
        let first = match row.censoring() {
            Censoring::None => first_at(earliest),
            _ => first_after(earliest),
        };
        let is_new = row.entry == 0.0;

        Self {
            first,
            end: intervals.partition_point(|span| span.to <= row.upper),
            entered: if is_new { 0 } else { first_after(row.entry) },
            count: row.count,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span(from: f64, to: f64) -> Span {
        Span { from, to }
    }

    #[test]
    fn only_overlaps_are_innermost() {
        let rows = [(0.0, 2.0), (1.0, 4.0), (3.0, 5.0)].map(|(a, b)| Observation::between(a, b));

        assert_eq!(innermost_intervals(&rows), [span(1.0, 2.0), span(3.0, 4.0)]);
        assert!(innermost_intervals(&[]).is_empty());
    }

    #[test]
    fn an_interval_holds_its_right_end_and_not_its_left() {
        let rows = [
            Observation::between(1.0, 2.0),
            Observation::failure(2.0),
            Observation::survivor(2.0),
        ];
        let intervals = innermost_intervals(&rows);
        assert_eq!(intervals, [span(2.0, 2.0), span(2.0, f64::INFINITY)]);

        let covered = rows.map(|row| {
            let cover = Cover::new(&row, &intervals);
            cover.first..cover.end
        });
        assert_eq!(covered, [0..1, 0..1, 1..2]);
    }

    #[test]
    fn a_late_entry_is_not_watched_for_a_failure_at_its_own_age() {
        let late = Observation {
            entry: 2.0,
            ..Observation::failure(3.0)
        };
        let intervals = innermost_intervals(&[Observation::failure(2.0), late]);

        assert_eq!(Cover::new(&late, &intervals).entered, 1);
    }
}
