//! Turnbull's nonparametric maximum-likelihood estimate for inspection data.

use super::kaplan_meier::Drop;
use super::lifetimes::{Censoring, Observation};
use nalgebra::DMatrix;

/// A row as the run of innermost intervals in which it can have failed, and the first that it was watched for.
struct Cover {
    first: usize,
    end: usize,
    entered: usize,
    count: f64,
}

pub struct Turnbull {
    intervals: Vec<(f64, f64)>,
    covers: Vec<Cover>,
    masses: Vec<f64>,
    pub converged: bool,
}

impl Turnbull {
    /// Iterates until self-consistent, or until `budget` row visits are spent.
    pub fn fit(rows: &[Observation], budget: usize) -> Self {
        let intervals = innermost_intervals(rows);
        let starting_at = |time: f64, closed: bool| {
            intervals.partition_point(|&(from, to)| {
                from < time || (!closed && from == time && to == time)
            })
        };
        let cover = |row: &Observation| Cover {
            first: starting_at(row.lower.max(row.entry), row.censoring() == Censoring::None),
            end: intervals.partition_point(|interval| interval.1 <= row.upper),
            entered: starting_at(row.entry, row.entry == 0.0),
            count: row.count,
        };
        let covers = rows.iter().map(cover).collect();
        let masses = vec![1.0 / intervals.len() as f64; intervals.len()];
        let mut fit = Self {
            intervals,
            covers,
            masses,
            converged: false,
        };
        for _ in 0..(budget / (3 * rows.len().max(1))).clamp(10, 50_000) {
            if fit.improve() < 1e-11 {
                fit.converged = true;
                break;
            }
        }
        fit
    }

    fn cumulative(masses: &[f64]) -> Vec<f64> {
        let mut tails = vec![0.0; masses.len() + 1];
        (0..masses.len())
            .rev()
            .for_each(|j| tails[j] = tails[j + 1] + masses[j]);
        tails
    }

    /// One EM step, and the log-likelihood before it. Units lost before their entry are imputed too.
    fn expectation(&self, masses: &[f64]) -> (Vec<f64>, f64) {
        let tails = Self::cumulative(masses);
        let (mut changes, mut likelihood) = (vec![0.0; masses.len() + 1], 0.0);
        for cover in &self.covers {
            let inside = (tails[cover.first] - tails[cover.end]).max(1e-300);
            changes[cover.first] += cover.count / inside;
            changes[cover.end] -= cover.count / inside;
            changes[0] += cover.count / tails[cover.entered];
            changes[cover.entered] -= cover.count / tails[cover.entered];
            likelihood += cover.count * (inside / tails[cover.entered]).ln();
        }
        let mut factor = 0.0;
        let weigh = |(mass, change): (&f64, &f64)| {
            factor += change;
            mass * factor.max(0.0)
        };
        let next: Vec<f64> = masses.iter().zip(&changes).map(weigh).collect();
        let total: f64 = next.iter().sum();
        (next.iter().map(|mass| mass / total).collect(), likelihood)
    }

    /// Two EM steps and a squared extrapolation, since plain EM crawls. Returns how far the first step moved.
    fn improve(&mut self) -> f64 {
        let (once, _) = self.expectation(&self.masses);
        let (twice, likelihood) = self.expectation(&once);
        let moves: Vec<(f64, f64)> = (0..once.len())
            .map(|j| {
                (
                    once[j] - self.masses[j],
                    twice[j] - 2.0 * once[j] + self.masses[j],
                )
            })
            .collect();
        let (first, second) = moves
            .iter()
            .fold((0.0, 0.0), |sum, (r, v)| (sum.0 + r * r, sum.1 + v * v));
        let stride = (first / second).sqrt().clamp(1.0, 1e4);
        let leap = |(j, (r, v)): (usize, &(f64, f64))| {
            (self.masses[j] + 2.0 * stride * r + stride * stride * v).max(twice[j] / 10.0)
        };
        let (settled, reached) =
            self.expectation(&moves.iter().enumerate().map(leap).collect::<Vec<f64>>());
        self.masses = if reached >= likelihood {
            settled
        } else {
            twice
        };
        first.sqrt()
    }

    /// The drops of the curve; with `variances`, from the observed information of the levels between them.
    pub fn drops(&self, variances: bool) -> Vec<Drop> {
        let units: f64 = self.covers.iter().map(|cover| cover.count).sum();
        let support: Vec<usize> = (0..self.masses.len())
            .filter(|&j| self.masses[j] * units > 1e-5)
            .collect();
        let total: f64 = support.iter().map(|&j| self.masses[j]).sum();
        let levels = Self::cumulative(
            &support
                .iter()
                .map(|&j| self.masses[j] / total)
                .collect::<Vec<f64>>(),
        );
        let covariance = variances
            .then(|| self.covariance(&support, &levels))
            .flatten();
        let drop = |(k, &j): (usize, &usize)| {
            let variance = covariance
                .as_ref()
                .and_then(|matrix| matrix.get((k, k)).copied())
                .unwrap_or(f64::NAN);
            let (from, time) = self.intervals[j];
            let (before, after) = (levels[k].min(1.0), levels[k + 1]);
            Drop {
                from,
                time,
                failures: units * (before - after),
                before,
                after,
                variance: variance / (after * after),
            }
        };
        support
            .iter()
            .enumerate()
            .map(drop)
            .filter(|drop| drop.time.is_finite())
            .collect()
    }

    fn covariance(&self, support: &[usize], levels: &[f64]) -> Option<DMatrix<f64>> {
        const MOST_LEVELS: usize = 1500;
        let free = support
            .len()
            .checked_sub(1)
            .filter(|&free| free <= MOST_LEVELS)?;
        let mut information = DMatrix::zeros(free + 2, free + 2);
        let level_of = |interval: usize| support.partition_point(|&j| j < interval);
        for cover in &self.covers {
            let (a, b, entered) = (
                level_of(cover.first),
                level_of(cover.end),
                level_of(cover.entered),
            );
            let weight = cover.count / (levels[a] - levels[b]).powi(2);
            for (cell, sign) in [((a, a), 1.0), ((b, b), 1.0), ((a, b), -1.0), ((b, a), -1.0)] {
                information[cell] += sign * weight;
            }
            information[(entered, entered)] -= cover.count / levels[entered].powi(2);
        }
        Some(
            information
                .view((1, 1), (free, free))
                .into_owned()
                .cholesky()?
                .inverse(),
        )
    }
}

/// The intervals that run from some row's left end to the very next right end. Only these can hold mass.
fn innermost_intervals(rows: &[Observation]) -> Vec<(f64, f64)> {
    // At one time, an exact failure opens before right ends close, and these before open left ends.
    const EXACT: u8 = 0;
    const CLOSES: u8 = 1;
    const OPENS: u8 = 2;
    let mut ends = Vec::with_capacity(2 * rows.len());
    for row in rows {
        ends.push((
            row.lower.max(row.entry),
            if row.censoring() == Censoring::None {
                EXACT
            } else {
                OPENS
            },
        ));
        ends.push((row.upper, CLOSES));
        ends.extend((row.entry > 0.0).then_some((row.entry, CLOSES)));
    }
    ends.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    ends.windows(2)
        .filter(|pair| pair[0].1 != CLOSES && pair[1].1 == CLOSES)
        .map(|pair| (pair[0].0, pair[1].0))
        .collect()
}
