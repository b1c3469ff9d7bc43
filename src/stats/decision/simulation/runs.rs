//! What the runs of a simulation show, with no distribution assumed.
//!
//! A run that stopped early counts as failed for what must be shown to be high, and as surviving
//! for what must be shown to be low.

use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::binomial::Trials;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::numeric::roots::least_count;

/// The runs that outlive `time`; `None` if any run's fate at that time is unknown.
pub fn surviving(runs: &[Observation], time: f64) -> Option<Trials> {
    let has_failed = |run: &Observation| run.upper <= time;
    if !runs.iter().all(|run| has_failed(run) || run.lower >= time) {
        return None;
    }

    let total = Tally::of(runs).units();
    let failed = Tally::of(runs.iter().filter(|run| has_failed(run))).units();

    Some(Trials {
        survivors: total - failed,
        total,
    })
}

/// The runs that count as beyond `value`, for a bound on `side`.
pub(super) fn outliving(runs: &[Observation], value: f64, side: Side) -> Trials {
    let beyond = runs.iter().filter(|run| end(run, side) > value);
    Trials {
        survivors: beyond.map(|run| run.count).sum(),
        total: total_count(runs),
    }
}

/// The value that `reliability` of the runs exceed, bounded by order statistics. It is NaN where
/// it depends on how the stopped runs would have ended.
pub(super) fn bounded_quantile(runs: &[Observation], reliability: f64, level: Level) -> Estimate {
    let total = total_count(runs);
    let earliest = OrderedEnds::new(runs, Side::Lower);
    let latest = OrderedEnds::new(runs, Side::Upper);

    // Rounding must not lift a whole rank to the next.
    let rank = (total * (1.0 - reliability) - 1e-9).ceil().max(1.0);
    let value = earliest.at_rank(rank);

    Estimate {
        estimate: if value == latest.at_rank(rank) {
            value
        } else {
            f64::NAN
        },
        lower: earliest.at_rank(bounding_rank(total, reliability, Side::Lower, level)),
        upper: latest.at_rank(bounding_rank(total, reliability, Side::Upper, level)),
    }
}

/// The rank of the run that bounds the quantile; 0 or `total` + 1 where the runs are too few.
fn bounding_rank(total: f64, reliability: f64, side: Side, level: Level) -> f64 {
    let is_shown_with = |failed: f64| {
        let survivors = total - failed;
        Trials { survivors, total }.confidence(side, reliability) >= level.0
    };

    match side {
        Side::Lower => least_count(0.0, total, |failed| !is_shown_with(failed)).unwrap_or(total),
        Side::Upper => least_count(0.0, total, is_shown_with).unwrap_or(total + 1.0),
    }
}

fn total_count(runs: &[Observation]) -> f64 {
    runs.iter().map(|run| run.count).sum()
}

fn end(run: &Observation, side: Side) -> f64 {
    side.pick(run.lower, run.upper)
}

/// The earliest or the latest value at which each run can have ended, in ascending order.
struct OrderedEnds {
    side: Side,
    ends: Vec<End>,
}

struct End {
    value: f64,
    count: f64,
}

impl OrderedEnds {
    fn new(runs: &[Observation], side: Side) -> Self {
        let end_of = |run: &Observation| End {
            value: end(run, side),
            count: run.count,
        };
        let mut ends: Vec<End> = runs.iter().map(end_of).collect();
        ends.sort_unstable_by(|a, b| a.value.total_cmp(&b.value));

        Self { side, ends }
    }

    /// Ranks count from 1. One that no run has is unbounded.
    fn at_rank(&self, rank: f64) -> f64 {
        let unbounded = self.side.sign() * f64::INFINITY;
        if rank < 1.0 {
            return unbounded;
        }

        let mut passed = 0.0;
        for end in &self.ends {
            passed += end.count;
            if passed >= rank {
                return end.value;
            }
        }

        unbounded
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn one_to_ten() -> Vec<Observation> {
        (1..=10)
            .rev()
            .map(f64::from)
            .map(Observation::failure)
            .collect()
    }

    fn quantile(runs: &[Observation], reliability: f64) -> [f64; 3] {
        let found = bounded_quantile(runs, reliability, Level(0.9));
        [found.lower, found.estimate, found.upper]
    }

    #[test]
    fn the_median_of_ten_runs_lies_between_the_third_and_the_eighth() {
        // Fewer than 3 of 10 lie below the median with a chance of 56/1024, and fewer than 4 with
        // one of 176/1024, which is more than the risk of 0.1.
        assert_eq!(quantile(&one_to_ten(), 0.5), [3.0, 5.0, 8.0]);
    }

    #[test]
    fn too_few_runs_leave_a_side_unbounded() {
        // 0.9¹⁰ = 0.35 is more than the risk, and 10·(1 − 0.7) rounds to just above 3.
        assert_eq!(quantile(&one_to_ten(), 0.9), [f64::NEG_INFINITY, 1.0, 3.0]);
        assert_eq!(quantile(&one_to_ten(), 0.1), [8.0, 9.0, f64::INFINITY]);
        assert_eq!(quantile(&one_to_ten(), 0.7)[1], 3.0);
    }

    #[test]
    fn stopped_runs_count_against_either_bound() {
        let runs = [
            Observation::failure(1.0).times(2.0),
            Observation::survivor(4.0).times(8.0),
        ];
        let [lower, estimate, upper] = quantile(&runs, 0.5);

        assert_eq!((lower, upper), (4.0, f64::INFINITY));
        assert!(estimate.is_nan());
        assert_eq!(outliving(&runs, 5.0, Side::Lower).survivors, 0.0);
        assert_eq!(outliving(&runs, 5.0, Side::Upper).survivors, 8.0);
    }

    #[test]
    fn survivors_are_counted_only_while_every_fate_is_known() {
        let runs = [
            Observation::failure(4.0),
            Observation::survivor(4.0).times(2.0),
        ];
        let survivors = |time: f64| surviving(&runs, time).map(|trials| trials.survivors);

        assert_eq!(survivors(3.0), Some(3.0));
        assert_eq!(survivors(4.0), Some(2.0));
        assert_eq!(survivors(4.1), None);
    }
}
