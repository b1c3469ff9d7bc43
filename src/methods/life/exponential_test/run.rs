//! Which units were on test, and for how long.

use super::keys::{ExponentialTest, Pick};
use crate::method::prelude::*;
use crate::method::stress::Levels;
use crate::stats::life::lifetimes::{Observation, Tally, canonical, is_plain};
use crate::stats::numeric::random::Seed;
use std::borrow::Cow;

/// The test as it was run.
pub struct Run {
    /// One for each row of the data, with the count that was taken of it. A test that is known by
    /// its totals has one, of all its time.
    pub rows: Vec<Observation>,
    pub total_time: f64,
    pub failures: f64,
    pub units: Option<f64>,
    pub levels: Levels,
}

/// The rows as a test that ended at `stop` saw them.
fn stopped_at(mut rows: Vec<Observation>, stop: f64) -> Vec<Observation> {
    for row in rows.iter_mut().filter(|row| row.lower > stop) {
        *row = Observation::survivor(stop).times(row.count);
    }
    rows
}

/// How old the units would be in use.
pub struct Ages<'a> {
    /// In the order of the run's rows.
    pub by_row: Cow<'a, [Observation]>,
    /// Those on test, in canonical order.
    pub ordered: Vec<Observation>,
}

impl Run {
    /// `levels` are the run's own, or a variation of them.
    pub fn ages(&self, levels: &Levels) -> Ages<'_> {
        let by_row = levels.in_use(&self.rows, &[]);
        Ages {
            ordered: on_test(&by_row),
            by_row,
        }
    }
}

/// `ordered` are in canonical order, so that the sum does not depend on that of the data.
pub fn total_time(ordered: &[Observation]) -> f64 {
    ordered.iter().map(|row| row.count * row.lower).sum()
}

/// The rows of which any unit was taken, in canonical order.
fn on_test(rows: &[Observation]) -> Vec<Observation> {
    canonical(rows.iter().filter(|row| row.count > 0.0).copied().collect())
}

impl ExponentialTest {
    pub(super) fn stated_run(&self) -> Result<Run, Failure> {
        let units = self.units.map(|units| units as f64);
        let row = match (self.total_time, self.duration, units) {
            (Some(total), ..) => Observation::survivor(total.0),
            (None, Some(duration), Some(places)) => Observation::survivor(duration.0).times(places),
            _ => Observation::survivor(f64::NAN),
        };

        Ok(Run {
            levels: Levels::without_data(&self.stress, row.lower)?,
            rows: vec![row],
            total_time: total_time(&on_test(&[row])),
            failures: self.failures.unwrap_or(0) as f64,
            units,
        })
    }

    pub(super) fn run_of(&self, data: &Lifetimes, seed: Seed) -> Result<Run, Failure> {
        let picked = self.picked(&data.rows, seed)?;
        let taken = on_test(&picked);
        let stop = self.stopping_time(&taken)?;

        let rows = stopped_at(picked, stop);
        let total_time = total_time(&on_test(&rows));
        if !is_plain(&taken) || total_time <= 0.0 {
            return Err(Failure::unsuitable(say!(
                exponential_test::needs_exact_times
            )));
        }
        Ok(Run {
            total_time,
            failures: self
                .stop_at_failure
                .map_or(Tally::of(&rows).failures, |last| last as f64),
            units: Some(Tally::of(&taken).units()),
            levels: Levels::new(&self.stress, &data.columns, &rows)?,
            rows,
        })
    }

    /// Each row, with the count that was taken of it.
    fn picked(&self, rows: &[Observation], seed: Seed) -> Result<Vec<Observation>, Failure> {
        const MOST_TO_DRAW_FROM: f64 = 1e9;

        let mut left: f64 = rows.iter().map(|row| row.count).sum();
        let mut wanted = self.units.map_or(left, |units| units as f64);
        let at_random = self.pick == Some(Pick::Random);
        if wanted > left || (at_random && left > MOST_TO_DRAW_FROM) {
            let message = say!(
                exponential_test::cannot_pick,
                held = count(left),
                wanted = count(wanted)
            );
            return Err(Failure::unsuitable(message));
        }

        let mut stream = seed.named("pick").stream(0);
        let mut picked = Vec::new();
        for row in rows {
            let before = wanted;
            if at_random {
                // Selection sampling: each unit is taken with the chance wanted/left.
                for _ in 0..row.count as u64 {
                    wanted -= f64::from(stream.uniform() * left < wanted);
                    left -= 1.0;
                }
            } else {
                wanted -= row.count.min(wanted);
            }

            picked.push(row.times(before - wanted));
        }
        Ok(picked)
    }

    /// `rows` are in canonical order.
    fn stopping_time(&self, rows: &[Observation]) -> Result<f64, Failure> {
        if let Some(time) = self.stop_at_time {
            return Ok(time.0);
        }

        let mut failed = 0.0;
        for row in rows.iter().filter(|row| row.failed()) {
            failed += row.count;
            if self
                .stop_at_failure
                .is_some_and(|last| failed >= last as f64)
            {
                return Ok(row.lower);
            }
        }
        Err(Failure::unsuitable(say!(
            exponential_test::too_few_failed,
            failed = count(failed)
        )))
    }
}
