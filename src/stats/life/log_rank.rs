//! The log-rank test of whether groups have one hazard (Mantel 1966), which assumes no
//! distribution.

use super::lifetimes::Observation;
use crate::stats::inference::significance::{Test, TestKind};
use nalgebra::{DMatrix, DVector};
use rayon::prelude::*;

/// A row, with its group and the stratum within which it is compared.
pub struct Placed {
    pub row: Observation,
    pub group: usize,
    pub stratum: usize,
}

/// Units that fail or leave at a time, or with a negative count that come under watch after it.
struct Change {
    stratum: usize,
    time: f64,
    group: usize,
    units: f64,
    failed: bool,
}

/// `None` for inspection data, and where no two groups were ever at risk together at a failure.
pub fn log_rank(rows: impl Iterator<Item = Placed>, groups: usize) -> Option<Test> {
    let mut changes = changes(rows)?;

    // From the last time back, so that the units at risk are a running sum.
    changes.par_sort_unstable_by(|a, b| {
        let by_time = b.time.total_cmp(&a.time);
        a.stratum.cmp(&b.stratum).then(by_time)
    });

    let mut excess = DVector::zeros(groups);
    let mut covariance = DMatrix::zeros(groups, groups);
    for stratum in changes.chunk_by(|a, b| a.stratum == b.stratum) {
        let mut at_risk: DVector<f64> = DVector::zeros(groups);
        for at_once in stratum.chunk_by(|a, b| a.time == b.time) {
            let mut failures = 0.0;
            for change in at_once {
                at_risk[change.group] += change.units;
                if change.failed {
                    failures += change.units;
                    excess[change.group] += change.units;
                }
            }
            if failures > 0.0 {
                add_expectation(&at_risk, failures, &mut excess, &mut covariance);
            }
        }
    }

    // Groups that were never at risk together leave directions without any variance.
    let eigen = covariance.symmetric_eigen();
    let least = 1e-10 * eigen.eigenvalues.max().max(1e-3);
    let mut statistic = 0.0;
    let mut degrees = 0.0;
    for (variance, direction) in eigen
        .eigenvalues
        .iter()
        .zip(eigen.eigenvectors.column_iter())
    {
        if *variance > least {
            statistic += direction.dot(&excess).powi(2) / variance;
            degrees += 1.0;
        }
    }
    (degrees > 0.0).then(|| Test::chi_squared(TestKind::LogRank, statistic, degrees))
}

fn changes(rows: impl Iterator<Item = Placed>) -> Option<Vec<Change>> {
    let mut changes = Vec::new();
    for Placed {
        row,
        group,
        stratum,
    } in rows
    {
        if row.is_inspected() {
            return None;
        }

        let change = |time, units, failed| Change {
            stratum,
            time,
            group,
            units,
            failed,
        };
        changes.push(change(row.lower, row.count, row.failed()));
        if row.entry > 0.0 {
            // A unit that failed as it entered was at risk then.
            let is_at_once = row.failed() && row.entry == row.lower;
            let entry = if is_at_once {
                row.entry.next_down()
            } else {
                row.entry
            };
            changes.push(change(entry, -row.count, false));
        }
    }
    Some(changes)
}

/// Under one hazard, the failures of one time fall among the units at risk at random.
fn add_expectation(
    at_risk: &DVector<f64>,
    failures: f64,
    excess: &mut DVector<f64>,
    covariance: &mut DMatrix<f64>,
) {
    let all = at_risk.sum();
    excess.axpy(-failures / all, at_risk, 1.0);
    if all <= 1.0 {
        return;
    }

    let weight = failures * (all - failures) / (all - 1.0) / all;
    covariance.ger(-weight / all, at_risk, at_risk, 1.0);
    for (group, units) in at_risk.iter().enumerate() {
        covariance[(group, group)] += weight * units;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    fn test_of(rows: &[(Observation, usize)]) -> Option<Test> {
        let placed = rows.iter().map(|&(row, group)| Placed {
            row,
            group,
            stratum: 0,
        });
        log_rank(placed, 2)
    }

    /// The first group has 2 failures where 1/2 + 1/3 are expected, with the variance 1/4 + 2/9.
    #[test]
    fn four_failures_by_hand() {
        let rows = [(1.0, 0), (2.0, 0), (3.0, 1), (4.0, 1)];
        let test = test_of(&rows.map(|(time, group)| (Observation::failure(time), group)));

        let expected = (2.0_f64 - 5.0 / 6.0).powi(2) / (0.25 + 2.0 / 9.0);
        assert_close(test.expect("a test").statistic, expected, 1e-12);
    }

    #[test]
    fn groups_that_were_never_watched_together_have_no_test() {
        let late = Observation {
            entry: 2.0,
            ..Observation::failure(3.0)
        };
        assert!(test_of(&[(Observation::failure(2.0), 0), (late, 1)]).is_none());
    }
}
