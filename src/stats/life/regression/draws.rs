//! Parameter sets that represent the uncertainty of a fit.

use super::contour::{covariance_root, moved, on_contour};
use super::fit::Fit;
use super::frame::Point;

use super::location::Location;
use super::sample::Sample;
use super::scheme::Scheme;
use super::slots::Vector;
use super::solver::{Search, maximise};
use crate::stats::NoEstimate;
use crate::stats::inference::bootstrap::Bootstrap;
use crate::stats::inference::interval::Interval;
use crate::stats::numeric::random::{Seed, Stream};

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// Each draw is σ/σ̂ followed by (a − â)/σ̂, a form that does not depend on the fit where the draws
/// are pivotal.
#[derive(Debug, Clone)]
pub struct Draws {
    slots: usize,
    values: Arc<Vec<f64>>,
}

impl Draws {
    fn new(fit: &Fit, draws: &[Vector]) -> Self {
        let slots = fit.sample.slots;

        let mut values = Vec::with_capacity(draws.len() * slots);
        for draw in draws {
            values.extend_from_slice(&draw.as_slice()[..slots]);
        }

        Self {
            slots,
            values: Arc::new(values),
        }
    }

    /// (μ, σ) under each draw.
    pub fn project(&self, point: &Point, location: &Location) -> impl Iterator<Item = (f64, f64)> {
        let centre = location.at(&point.slots);
        let sigma = point.sigma();

        self.values.chunks_exact(self.slots).map(move |draw| {
            let mu = match location {
                Location::Linear(c) => {
                    let shift: f64 = draw.iter().zip(c.as_slice()).map(|(a, c)| a * c).sum();
                    centre + sigma * shift
                }
                Location::Mixed { .. } => {
                    let shifts = Vector::from_fn(|slot, _| draw.get(slot).copied().unwrap_or(0.0));
                    location.at(&(point.slots + shifts * sigma))
                }
            };
            (mu, sigma * draw[0])
        })
    }

    /// From the normal distribution of (ln σ, a) that the observed information gives.
    pub fn normal(fit: &Fit, count: usize, seed: Seed) -> Self {
        let root = covariance_root(fit);
        let draws = seed.draws(count, |stream| {
            relative(fit, &moved(&fit.point, &(root * scores(fit, stream))))
        });

        Self::new(fit, &draws)
    }

    /// Normal draws, each slid along its ray until its deviance is what the normal approximation
    /// took it for.
    pub fn on_contours(fit: &Fit, count: usize, seed: Seed) -> Self {
        let root = covariance_root(fit);

        let draws = seed.draws(count, |stream| {
            let scores = scores(fit, stream);
            relative(fit, &on_contour(fit, &(root * scores), scores.norm(), 1e-2))
        });

        Self::new(fit, &draws)
    }

    pub fn bootstrap(fit: &Fit, bootstrap: Bootstrap) -> Result<Self, NoEstimate> {
        let search = Search::quick(fit.has_fixed_sigma());
        let refits = bootstrap.reweighted(&fit.traced_sample(), |reweighted| {
            let summit = maximise(&reweighted.sample, &fit.summit.theta, search);
            let draw = relative(fit, &Point::from_theta(&summit.theta));
            summit.converged.then_some(draw)
        });

        let refits = bootstrap.enough(refits, Interval::Bootstrap)?;
        Ok(Self::new(fit, &refits))
    }

    /// Refits of simulated repeats of the test. A repeat without an estimate is drawn again, as
    /// the data had one.
    fn pivotal(fit: &Fit, scheme: &Scheme, repeats: Bootstrap) -> Result<Self, NoEstimate> {
        const ATTEMPTS: usize = 40;

        let search = Search::quick(fit.has_fixed_sigma());
        let failures = fit.design.tally.failures as usize;
        let fewest = fit.free_parameters().min(failures);

        let attempt = |sample: &mut Sample, stream: &mut Stream| {
            if scheme.simulate(sample, stream) < fewest {
                return None;
            }
            let summit = maximise(sample, &Vector::x(), search);

            // With â = 0 and σ̂ = 1, σ̂/σ̂* is τ* and (â − â*)/σ̂* is −β*.
            let mut pivots = -summit.theta;
            pivots[0] = summit.theta[0];
            summit.converged.then_some(pivots)
        };
        let refits = repeats.simulated(scheme.blank(), |sample, stream| {
            (0..ATTEMPTS).find_map(|_| attempt(sample, stream))
        });

        let refits = repeats.enough(refits, Interval::Pivotal)?;
        Ok(Self::new(fit, &refits))
    }
}

/// Exact pivots depend on the design alone, so one step's groups of equal size share a simulation.
#[derive(Default)]
pub struct PivotStore(Mutex<HashMap<Vec<u64>, Draws>>);

impl PivotStore {
    pub(super) fn pivots(
        &self,
        fit: &Fit,
        scheme: &Scheme,
        repeats: Bootstrap,
    ) -> Result<Draws, NoEstimate> {
        if !scheme.is_exact() {
            return Draws::pivotal(fit, scheme, repeats);
        }

        let mut key = scheme.fingerprint();
        key.push(repeats.count as u64);
        key.push(repeats.seed.0);
        key.push(u64::from(fit.has_fixed_sigma()));

        let store = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = store().get(&key) {
            return Ok(known.clone());
        }

        // The lock is not held meanwhile: a waiting thread may pick up another group, and come
        // back here.
        let draws = Draws::pivotal(fit, scheme, repeats)?;
        store().insert(key, draws.clone());
        Ok(draws)
    }
}

/// A standard normal variate for each free parameter.
fn scores(fit: &Fit, stream: &mut Stream) -> Vector {
    let mut scores = Vector::zeros();
    for slot in usize::from(fit.has_fixed_sigma())..fit.sample.slots {
        scores[slot] = stream.normal();
    }
    scores
}

/// A point in the form in which draws are kept.
fn relative(fit: &Fit, draw: &Point) -> Vector {
    let sigma = fit.point.sigma();

    let mut relative = (draw.slots - fit.point.slots) / sigma;
    relative[0] = draw.sigma() / sigma;
    relative
}
