//! What each named unit or batch has been through, and whether the batches are alike.

use super::history::History;
use crate::flow::Factor;
use crate::method::prelude::*;
use crate::stats::inference::dispersion::{Events, equal_rates};
use crate::stats::inference::significance::{Tested, Untestable};

pub struct Batches<'a> {
    pub names: &'a Factor,
    /// By the code of the name. The exposure is the failures that the model expects.
    pub past: Vec<Events>,
    /// The failures of all over those that the model expects.
    overall: f64,
    /// Whether they fail at one rate, given their ages.
    pub alike: Tested,
}

impl<'a> Batches<'a> {
    /// `None` for names of single units, whose one life each says nothing of a rate.
    pub fn new(names: &'a Factor, history: &History) -> Option<Self> {
        const LEAST_MEAN_SIZE: f64 = 10.0;

        let mut is_used = vec![false; names.labels.len()];
        names
            .codes
            .iter()
            .for_each(|&code| is_used[code as usize] = true);
        let batches = is_used.iter().filter(|&&is_used| is_used).count() as f64;
        let units: f64 = history.rows.iter().map(|row| row.count).sum();
        if !history.can_be_compared() || units < LEAST_MEAN_SIZE * batches {
            return None;
        }

        let one_batch = Events {
            units: 1.0,
            ..Events::default()
        };
        let mut past = vec![one_batch; names.labels.len()];
        for (row, &code) in history.rows.iter().zip(&names.codes) {
            past[code as usize].seen += row.count * f64::from(row.failed());
            past[code as usize].exposure += history.record.expected_of(row);
        }

        Some(Self {
            names,
            alike: equal_rates(&past, 1.0),
            past,
            overall: history.total.observed / history.total.expected,
        })
    }

    pub fn differ(&self) -> bool {
        self.alike.is_ok_and(|test| test.p_value < SIGNIFICANCE)
    }

    /// How many times as fast as the fleet each batch fails. Its own record counts for as much as
    /// the scatter between all batches lets it (Bühlmann's credibility).
    pub fn rates(&self) -> Vec<f64> {
        let expected = |batch: &Events| self.overall * batch.exposure;
        let sum = |term: &dyn Fn(&Events) -> f64| self.past.iter().map(term).sum::<f64>();
        let excess = sum(&|batch| (batch.seen - expected(batch)).powi(2) - expected(batch));
        let variance = (excess / sum(&|batch| expected(batch).powi(2))).max(0.0);

        let rate =
            |batch: &Events| (1.0 + variance * batch.seen) / (1.0 + variance * expected(batch));
        self.past.iter().map(rate).collect()
    }

    /// `None` where there is one batch.
    pub fn check(&self) -> Option<Check> {
        if self.alike.is_err_and(|cause| cause == Untestable::OneUnit) {
            return None;
        }

        let rates = self.rates();
        let worst = (0..rates.len()).max_by(|&a, &b| rates[a].total_cmp(&rates[b]))?;
        let batch = shown(&self.names.labels[worst]);
        let (observed, expected) = (
            count(self.past[worst].seen),
            short(self.past[worst].exposure),
        );

        let check = Check::from_test(
            self.alike,
            SIGNIFICANCE,
            |evidence| say!(forecast::batches_alike, evidence),
            |evidence, _| {
                say!(
                    forecast::batches_differ,
                    evidence,
                    batch,
                    observed,
                    expected
                )
            },
        );
        Some(if check.warns() {
            check.detail("worst", batch)
        } else {
            check
        })
    }
}

/// A batch that is named by a date needs no time of day.
pub fn shown(name: &str) -> &str {
    name.strip_suffix(" 00:00:00").unwrap_or(name)
}
