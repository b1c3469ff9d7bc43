//! From rows to the drops of the curve.

use super::information::level_variances;
use super::intervals::{Cover, Span, innermost_intervals};
use super::masses::{improve, tails};
use crate::stats::life::kaplan_meier::Drop;
use crate::stats::life::lifetimes::Observation;

pub struct Turnbull {
    intervals: Vec<Span>,
    covers: Vec<Cover>,
    masses: Vec<f64>,
    pub converged: bool,
}

impl Turnbull {
    /// Iterates until self-consistent, or until `budget` row visits are spent.
    pub fn fit(rows: &[Observation], budget: usize) -> Self {
        const VISITS_PER_ROUND: usize = 3;
        const FEWEST_ROUNDS: usize = 10;
        const MOST_ROUNDS: usize = 50_000;
        const SETTLED: f64 = 1e-11;

        let intervals = innermost_intervals(rows);
        let covers: Vec<Cover> = rows.iter().map(|row| Cover::new(row, &intervals)).collect();

        let affordable = budget / (VISITS_PER_ROUND * rows.len().max(1));
        let mut masses = vec![1.0 / intervals.len() as f64; intervals.len()];
        let mut converged = false;
        for _ in 0..affordable.clamp(FEWEST_ROUNDS, MOST_ROUNDS) {
            converged = improve(&mut masses, &covers) < SETTLED;
            if converged {
                break;
            }
        }

        Self {
            intervals,
            covers,
            masses,
            converged,
        }
    }

    /// The drops of the curve. Their variances are NaN unless `variances` asks for them.
    pub fn drops(&self, variances: bool) -> Vec<Drop> {
        let units: f64 = self.covers.iter().map(|cover| cover.count).sum();
        let support = self.support(units);
        let levels = self.levels(&support);
        let variances = if variances {
            level_variances(&self.covers, &support, &levels).unwrap_or_default()
        } else {
            Vec::new()
        };

        let drop = |k: usize| {
            let span = self.intervals[support[k]];
            let before = levels[k].min(1.0);
            let after = levels[k + 1];
            let variance = variances.get(k).copied().unwrap_or(f64::NAN);
            Drop {
                from: span.from,
                time: span.to,
                failures: units * (before - after),
                at_risk: f64::NAN,
                before,
                after,
                variance: variance / (after * after),
            }
        };

        (0..support.len())
            .map(drop)
            .filter(|drop| drop.time.is_finite())
            .collect()
    }

    /// The intervals that hold mass. EM takes the others towards 0, but never all the way.
    fn support(&self, units: f64) -> Vec<usize> {
        const NEGLIGIBLE_UNITS: f64 = 1e-5;

        (0..self.masses.len())
            .filter(|&j| self.masses[j] * units > NEGLIGIBLE_UNITS)
            .collect()
    }

    /// R before each interval of the support, and after the last.
    fn levels(&self, support: &[usize]) -> Vec<f64> {
        let total: f64 = support.iter().map(|&j| self.masses[j]).sum();
        let shares: Vec<f64> = support.iter().map(|&j| self.masses[j] / total).collect();

        tails(&shares)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near, seeded_cases};
    use crate::stats::life::kaplan_meier::product_limit;
    use crate::stats::life::lifetimes::canonical;
    use proptest::prelude::*;

    const BUDGET: usize = 1_000_000;

    #[test]
    fn shares_that_fall_between_single_inspections_are_pooled() {
        // Units seen once: 1 of 4 had failed at 1, 3 of 4 at 2, and 1 of 4 at 3. F cannot fall,
        // so the last two become 4 of 8.
        let mut rows = Vec::new();
        for (time, failed) in [(1.0, 1.0), (2.0, 3.0), (3.0, 1.0)] {
            rows.push(Observation::between(0.0, time).times(failed));
            rows.push(Observation::survivor(time).times(4.0 - failed));
        }
        let fit = Turnbull::fit(&canonical(rows), BUDGET);
        let drops = fit.drops(true);

        assert!(fit.converged);
        assert_eq!(drops.len(), 2);
        assert_eq!((drops[1].from, drops[1].time), (1.0, 2.0));
        assert_close(drops[0].after, 0.75, 1e-8);
        assert_close(drops[1].after, 0.5, 1e-8);
        // The variance of ln R is (1 − R)/(n·R).
        assert_close(drops[1].variance, 1.0 / 8.0, 1e-7);
        assert!(fit.drops(false)[1].variance.is_nan());
    }

    #[test]
    fn without_failures_there_are_no_drops() {
        for rows in [&[][..], &[Observation::survivor(1.0)]] {
            assert!(Turnbull::fit(rows, BUDGET).drops(true).is_empty());
        }
    }

    /// Failures and survivors at few enough times to tie, some of which enter late.
    fn exact_row() -> impl Strategy<Value = Observation> {
        (0..3u8, 1..8u8, any::<bool>()).prop_map(|(entry, watched, failed)| {
            let time = f64::from(entry + watched);
            Observation {
                lower: time,
                upper: if failed { time } else { f64::INFINITY },
                count: 1.0,
                entry: f64::from(entry),
            }
        })
    }

    proptest! {
        #![proptest_config(seeded_cases(60))]

        #[test]
        fn without_inspections_it_is_kaplan_meier(
            mut rows in prop::collection::vec(exact_row(), 1..25),
        ) {
            // A unit that outlasts the rest keeps some at risk throughout.
            rows.push(Observation::survivor(20.0));
            let rows = canonical(rows);
            let found = Turnbull::fit(&rows, BUDGET).drops(true);
            let expected = product_limit(&rows);

            assert_eq!(found.len(), expected.len());
            for (found, expected) in found.iter().zip(expected) {
                assert_eq!((found.from, found.time), (expected.time, expected.time));
                assert_near(found.after, expected.after, 1e-7);
                assert_close(found.variance, expected.variance, 1e-6);
            }
        }
    }
}
