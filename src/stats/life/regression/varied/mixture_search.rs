//! The search for a mixture of two.
//!
//! A part that shrinks onto one failure makes the likelihood infinite, and one that fits a few
//! close failures makes a summit that means nothing. The estimate is the highest of the other
//! summits.

use super::fit::{Addition, Summit, VariedFit};
use super::mixture::Mixed;

use crate::stats::NoEstimate;
use crate::stats::inference::fitted::Reading;
use crate::stats::inference::maximum::Maximum;
use crate::stats::life::censored::{Terms, Unit};
use crate::stats::life::regression::design::Design;
use crate::stats::life::regression::extended::{Extended, Start};
use crate::stats::life::regression::fit::{Fit, Specification};
use crate::stats::life::regression::frame::Point;
use crate::stats::life::regression::sample::{Block, Sample};
use crate::stats::life::regression::slots::Vector;
use crate::stats::life::regression::solver::{self, Search};
use std::sync::Arc;

/// Fewer failures than these make no part.
const LEAST_FAILURES: f64 = 2.5;

/// A part with fewer has none: it is the units that never fail.
const NO_FAILURES: f64 = 0.5;

impl VariedFit {
    pub fn mixture(design: &Arc<Design>, specification: Specification) -> Result<Self, NoEstimate> {
        /// A smaller gain over the plain fit may be rounding.
        const LEAST_GAIN: f64 = 1e-5;

        let plain = Fit::new(design, specification)?;
        let (rows, frame) = (plain.traced_sample(), plain.frame.clone());
        let model = Extended::<Mixed>::new(rows, frame, specification, starts(&plain));

        let maximum = Maximum::among(&model, |at| !has_collapsed(&model, at));
        let maximum = maximum.map_err(|_| NoEstimate::NoMixture)?;
        let gain = maximum.summit.log_likelihood - plain.summit.value;
        let failures = failures_by_part(&model, &maximum.summit.parameters);
        if gain < LEAST_GAIN || failures.iter().any(|&own| own < LEAST_FAILURES) {
            return Err(NoEstimate::NoMixture);
        }

        // Under one population the second part may lie anywhere, so the ratio has about twice the
        // degrees of freedom that it adds (McLachlan 1987).
        let (parameters, freedom) = if plain.has_fixed_sigma() {
            (2, 2.0)
        } else {
            (3, 6.0)
        };
        let addition = Addition {
            parameters,
            log_likelihood: gain,
            freedom: Some(freedom),
        };
        let summit = Summit {
            model,
            maximum,
            prior: |model: &Extended<Mixed>, at: &[f64]| prior(&model.at_centre(at)),
            reading: Reading::Confident { margin: 0.3 },
        };
        Ok(summit.beside(plain, addition))
    }
}

/// Flat in the fraction, and in the location and the spread of the whole. It only keeps the two
/// parts from being apart without limit, in spread or in location.
fn prior(lives: &Mixed) -> f64 {
    /// Of the logarithm of the ratio of the spreads.
    const DEVIATION: f64 = 1.5;
    /// The scale of a t with 3 degrees of freedom for the distance, in the parts' joint spread.
    const DISTANCE: f64 = 4.0;

    let [first, second] = lives.parts;
    let unit = DISTANCE * first.sigma.hypot(second.sigma);
    let of_distance = -unit.ln() - 2.0 * (((second.mu - first.mu) / unit).powi(2) / 3.0).ln_1p();
    let of_spreads = -((second.sigma / first.sigma).ln() / DEVIATION).powi(2) / 2.0;

    lives.ln_shares[0] + lives.ln_shares[1] + of_distance + of_spreads
}

fn failures_by_part(model: &Extended<Mixed>, at: &[f64]) -> [f64; 2] {
    let point = model.point(at);
    let of_block = |block: &Block| {
        model
            .at(at, point.location(&block.x))
            .failures_of_first(&block.terms)
    };
    let of_first: f64 = model.rows.sample.blocks.iter().map(of_block).sum();

    [of_first, model.rows.design.tally.failures - of_first]
}

/// Whether a part rests on a failure or two, or is narrower than its failures can show: by a factor
/// of more than twice their number, or within the rounding of the times.
fn has_collapsed(model: &Extended<Mixed>, at: &[f64]) -> bool {
    const MOST_RATIO: f64 = 1000.0;

    let failures = failures_by_part(model, at);
    let spreads = model.at_centre(at).parts.map(|part| part.sigma);

    (0..2).any(|part| {
        let narrowness = spreads[1 - part] / spreads[part];
        let is_sound = failures[part] >= LEAST_FAILURES
            && narrowness <= (2.0 * failures[part]).min(MOST_RATIO);
        !(is_sound || failures[part] < NO_FAILURES)
    })
}

/// One part after the other, cut at several shares of the failures and at their widest gaps; and a
/// narrow part within a wide one.
fn starts(plain: &Fit) -> Vec<Start> {
    const CUTS: [f64; 7] = [0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95];
    const WIDEST_GAPS: usize = 2;

    let residuals = Residuals::of(plain);
    let mut cuts = Vec::from(CUTS.map(|share| residuals.at_share(share)));
    cuts.extend(residuals.widest_gaps(WIDEST_GAPS));
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();

    let mut starts: Vec<Start> = cuts
        .into_iter()
        .filter_map(|cut| residuals.cut_at(cut))
        .collect();
    if !plain.has_fixed_sigma() {
        starts.extend([0.2, 0.5, 0.8].map(|share| residuals.nested_at(residuals.at_share(share))));
    }
    starts
}

/// The rows of all levels, less the plain fit's location.
struct Residuals<'a> {
    plain: &'a Fit,
    terms: Vec<Terms>,
    /// Ascending.
    failures: Vec<Unit>,
}

/// The μ and σ of a part, among the residuals.
type Part = (f64, f64);

impl<'a> Residuals<'a> {
    fn of(plain: &'a Fit) -> Self {
        let of_block = |block: &Block| {
            let mut terms = block.terms.clone();
            terms.shift(-plain.point.location(&block.x));
            terms
        };
        let terms: Vec<Terms> = plain.sample.blocks.iter().map(of_block).collect();

        let units = terms.iter().flat_map(Terms::units);
        let mut failures: Vec<Unit> = units.filter(|unit| unit.failed).collect();
        failures.sort_by(|a, b| a.y.total_cmp(&b.y));
        Self {
            plain,
            terms,
            failures,
        }
    }

    /// The residual by which this share of the failures has come.
    fn at_share(&self, share: f64) -> f64 {
        let mut left = share * self.plain.design.tally.failures;
        let is_reached = |unit: &&Unit| {
            left -= unit.weight;
            left <= 0.0
        };
        self.failures
            .iter()
            .find(is_reached)
            .map_or(0.0, |unit| unit.y)
    }

    /// The residual before each.
    fn widest_gaps(&self, count: usize) -> Vec<f64> {
        let width = |pair: &[Unit]| pair[1].y - pair[0].y;
        let mut pairs: Vec<&[Unit]> = self.failures.windows(2).collect();
        pairs.sort_by(|a, b| width(b).total_cmp(&width(a)));
        pairs.iter().take(count).map(|pair| pair[0].y).collect()
    }

    /// The failures up to the cut are the first part, and the others with the survivors the second.
    fn cut_at(&self, cut: f64) -> Option<Start> {
        let early = self.failures.iter().filter(|unit| unit.y <= cut);
        let early: f64 = early.map(|unit| unit.weight).sum();
        let late = self.plain.design.tally.units() - early;

        let first = self.fit_to(|unit| unit.failed && unit.y <= cut)?;
        let second = self.fit_to(|unit| unit.y > cut)?;
        Some(self.start((early / late).ln(), first, second))
    }

    fn nested_at(&self, centre: f64) -> Start {
        let sigma = self.plain.point.sigma();
        let tally = self.plain.design.tally;
        let share = 0.4 * tally.failures / tally.units();
        self.start(
            (share / (1.0 - share)).ln(),
            (centre, sigma / 3.0),
            (0.0, 1.3 * sigma),
        )
    }

    /// `None` where they have no fit.
    fn fit_to(&self, is_kept: impl Fn(Unit) -> bool) -> Option<Part> {
        let block = |terms: &Terms| Block {
            x: Vector::y(),
            terms: terms.filtered(&is_kept),
        };
        let sample = Sample {
            slots: 2,
            blocks: self.terms.iter().map(block).collect(),
            kernel: self.plain.sample.kernel,
            large: false,
        };

        // A part at one time or in one interval has no spread of its own.
        let tau = self.plain.summit.theta[0];
        let is_fixed = self.plain.has_fixed_sigma();
        let taus = if is_fixed {
            vec![Some(tau)]
        } else {
            vec![None, Some(2.0 * tau)]
        };
        let solve = |tau: Option<f64>| solver::solve(&sample, tau, Search::quick(tau.is_some()));
        let summit = taus
            .into_iter()
            .map(solve)
            .find(|summit| summit.converged)?;

        let point = Point::from_theta(&summit.theta);
        Some((point.slots[1], point.sigma()))
    }

    fn start(&self, odds: f64, (first_mu, first_sigma): Part, (mu, sigma): Part) -> Start {
        let mut point = self.plain.point;
        point.slots[0] = first_sigma;
        point.slots[1] += first_mu;

        let mut own = vec![odds, mu - first_mu];
        own.extend((!self.plain.has_fixed_sigma()).then(|| (sigma / first_sigma).ln()));
        Start { point, own }
    }
}
