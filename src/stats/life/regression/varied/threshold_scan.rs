//! The search for a threshold.
//!
//! As the threshold nears the first failure the likelihood rises without end, whatever the data.
//! The estimate is a summit on the way there. At each threshold the rest is a plain fit with one
//! maximum, so a scan finds every summit.

use super::fit::{Addition, Summit, VariedFit};
use super::threshold::Shifted;
use crate::stats::NoEstimate;
use crate::stats::inference::fitted::Reading;
use crate::stats::inference::maximum::Maximum;
use crate::stats::life::condense::{WORTH_CONDENSING, condense};
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::design::{Design, StressLevel};
use crate::stats::life::regression::extended::{Extended, Start};
use crate::stats::life::regression::fit::{Fit, Specification};
use crate::stats::life::regression::frame::{Frame, Point};
use crate::stats::life::regression::sample::{Sample, Traced};
use crate::stats::life::regression::slots::Vector;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::minimise::golden_section;
use crate::stats::numeric::special::logistic;
use crate::stats::stress::{Condition, Duty};
use rayon::prelude::*;
use std::sync::Arc;

/// The log-odds of the thresholds that are tried, as shares of the first failure's time.
const FIRST: f64 = -6.0;
const LAST: f64 = 22.0;
const STEPS: usize = 85;

/// The rows of all levels, on a clock that puts the first failure at the time 1.
struct Scan {
    rows: Vec<Observation>,
    specification: Specification,
    frame: Frame,
}

impl VariedFit {
    /// The design has no slopes to estimate.
    pub fn with_threshold(design: &Arc<Design>, family: Family) -> Result<Self, NoEstimate> {
        /// In log-odds. A climb that goes further has left its summit.
        const NEAR: f64 = 0.5;

        let specification = Specification::new(family, None);
        let plain = Fit::new(design, specification)?;
        let scan = Scan::new(&plain);
        let (odds, gain) = scan.highest_summit()?;

        let model = scan.likelihood(odds).ok_or(NoEstimate::NoThreshold)?;
        let stayed = |at: &[f64]| (model.own(at)[0] - odds).abs() < NEAR;
        let maximum = Maximum::among(&model, stayed).map_err(|_| NoEstimate::NoThreshold)?;

        let addition = Addition {
            parameters: 1,
            log_likelihood: gain,
            freedom: Some(1.0),
        };
        let least_gap = scan.least_gap();
        let summit = Summit {
            model,
            maximum,
            prior: move |model: &Extended<Shifted>, at: &[f64]| {
                prior(&model.at_centre(at), least_gap)
            },
            reading: Reading::Confident { margin: 0.2 },
        };
        Ok(summit.beside(plain, addition))
    }
}

/// Flat in the time at z = 0, in the logarithm of the slope there, and in the skew that the
/// threshold gives, which goes as its `stretch`. It dies away at the `least_gap` before the first
/// failure, where tied failures would give the spike of the likelihood an infinite weight.
fn prior(lives: &Shifted, least_gap: f64) -> f64 {
    lives.threshold.ln() + lives.gap.ln() + 2.0 * lives.stretch.ln() - least_gap / lives.gap
}

impl Scan {
    fn new(plain: &Fit) -> Self {
        let levels = &plain.design.levels;
        let ln_first = |level: &StressLevel| {
            let first = level
                .rows
                .iter()
                .map(|row| row.upper)
                .fold(f64::INFINITY, f64::min);
            first.ln() - level.condition.offset
        };
        let centre = levels.iter().map(ln_first).fold(f64::INFINITY, f64::min);

        let mut rows = Vec::new();
        for level in levels {
            let unit = (level.condition.offset + centre).exp();
            rows.extend(
                level
                    .rows
                    .iter()
                    .map(|row| row.with_times(|time| time / unit)),
            );
        }

        Self {
            rows: condensed(rows),
            specification: plain.specification,
            frame: Frame {
                centre,
                ..plain.frame.clone()
            },
        }
    }

    /// The plain fit to the times since a threshold.
    fn fit_at(&self, odds: f64) -> Option<Fit> {
        let threshold = logistic(odds);
        let since = |row: &Observation| row.with_times(|time| (time - threshold).max(0.0));
        let design = Design::unstressed(self.rows.iter().map(since).collect());
        Fit::new(&Arc::new(design), self.specification).ok()
    }

    fn height(&self, odds: f64) -> f64 {
        self.fit_at(odds).map_or(f64::NAN, |fit| fit.log_likelihood)
    }

    /// Its log-odds, and how far it lies above the fit without a threshold.
    fn highest_summit(&self) -> Result<(f64, f64), NoEstimate> {
        /// A summit that stands out by less may be rounding.
        const LEAST_RISE: f64 = 1e-7;

        let tried: Vec<f64> = spaced(FIRST, LAST, STEPS).collect();
        let heights: Vec<f64> = tried.par_iter().map(|&odds| self.height(odds)).collect();
        let without = self.height(f64::NEG_INFINITY);

        let is_summit = |&step: &usize| {
            let [before, here, after] = [step - 1, step, step + 1].map(|step| heights[step]);
            here >= before && here >= after && 2.0 * here - before - after > LEAST_RISE
        };
        let refined = |step: usize| {
            let odds = golden_section(|odds| -self.height(odds), tried[step - 1], tried[step + 1]);
            (odds, self.height(odds) - without)
        };

        let summits = (1..STEPS - 1).filter(is_summit).map(refined);
        let gains = summits.filter(|(_, gain)| *gain > 0.0);
        match gains.max_by(|(_, a), (_, b)| a.total_cmp(b)) {
            Some(highest) => Ok(highest),
            None if heights[1] > heights[0] => Err(NoEstimate::ThresholdAtFirstFailure),
            None => Err(NoEstimate::NoThreshold),
        }
    }

    /// With a start at these log-odds.
    fn likelihood(&self, odds: f64) -> Option<Extended<Shifted>> {
        let Distribution { mu, sigma, .. } = self.fit_at(odds)?.distribution(&Duty::default());
        let ln_time = (mu.exp() + logistic(odds)).ln();
        let slots = Vector::x() * sigma * (mu - ln_time).exp() + Vector::y() * ln_time;
        let start = Start {
            point: Point {
                slots: slots / self.frame.scale,
            },
            own: vec![odds],
        };

        let design = Design::new(vec![StressLevel {
            rows: self.rows.clone(),
            condition: Condition {
                regressors: Vec::new(),
                offset: -self.frame.centre,
            },
        }]);
        let rows = Traced {
            sample: Sample::new(&self.frame, &design.levels),
            design: Arc::new(design),
            condensed: false,
        };
        Some(Extended::new(
            rows,
            self.frame.clone(),
            self.specification,
            vec![start],
        ))
    }

    /// A thousandth of the way from the first failure to the next, or to 0 if that is nearer.
    fn least_gap(&self) -> f64 {
        let later = self
            .rows
            .iter()
            .map(|row| row.upper - 1.0)
            .filter(|&gap| gap > 1e-12);
        1e-3 * later.fold(1.0, f64::min)
    }
}

/// Stand-ins for very many rows. Their bins are in the time since the first failure, and so are
/// narrow beside the time since any threshold.
fn condensed(rows: Vec<Observation>) -> Vec<Observation> {
    if rows.len() <= WORTH_CONDENSING {
        return rows;
    }

    let is_later =
        |row: &Observation| row.lower > 1.0 + 1e-9 && row.entry == 0.0 && !row.is_inspected();
    let (later, others): (Vec<_>, Vec<_>) = rows.into_iter().partition(is_later);
    let moved = |rows: &[Observation], by: f64| -> Vec<Observation> {
        let moved =
            |row: &Observation| row.with_times(|time| if time > 0.0 { time + by } else { 0.0 });
        rows.iter().map(moved).collect()
    };

    let later = moved(&condense(&moved(&later, -1.0)).rows, 1.0);
    [condense(&others).rows, later].concat()
}
