//! Parameter sets that represent the uncertainty of a fit.

use super::fit::{Fit, Point};
use super::likelihood::evaluate;
use super::scheme::Scheme;
use super::solver::{Search, maximise};
use super::{Matrix, SLOTS, Vector};
use crate::stats::NoEstimate;
use crate::stats::inference::interval::Interval;
use crate::stats::numeric::random::{Seed, Stream};
use crate::stats::numeric::roots::rising_root_within;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// Each draw is σ/σ̂ followed by (a − â)/σ̂, a form that does not depend on the fit where the draws are pivotal.
#[derive(Debug, Clone)]
pub struct Draws {
    slots: usize,
    values: Arc<Vec<f64>>,
}

impl Draws {
    fn new(fit: &Fit, values: Vec<f64>) -> Self {
        Self {
            slots: fit.sample.slots,
            values: Arc::new(values),
        }
    }

    pub fn len(&self) -> usize {
        self.values.len() / self.slots
    }

    /// (c·a, σ) under each draw.
    pub fn project(&self, point: &Point, c: Vector) -> impl Iterator<Item = (f64, f64)> {
        let (centre, sigma) = (point.location(&c), point.sigma());
        self.values.chunks_exact(self.slots).map(move |draw| {
            let shift: f64 = draw
                .iter()
                .zip(c.as_slice())
                .map(|(value, c)| value * c)
                .sum();
            (centre + sigma * shift, sigma * draw[0])
        })
    }

    /// From the normal distribution of (ln σ, a) that the observed information gives.
    pub fn normal(fit: &Fit, count: usize, seed: Seed) -> Self {
        let (root, mut stream, mut values) = (covariance_root(fit), seed.stream(0), Vec::new());
        for _ in 0..count {
            keep(
                fit,
                &moved(&fit.point, &(root * scores(fit, &mut stream))),
                &mut values,
            );
        }
        Self::new(fit, values)
    }

    /// Normal draws, each slid along its ray until its deviance is what the normal approximation took it for.
    pub fn on_contours(fit: &Fit, count: usize, seed: Seed) -> Self {
        let (root, mut stream, mut values) = (covariance_root(fit), seed.stream(0), Vec::new());
        let top = Point::from_theta(&fit.summit.theta);
        // Rays are straight in θ, where the likelihood is concave and falls steadily along them.
        let tangent =
            |shift: &Vector| (moved(&top, &(shift * 1e-6)).theta() - fit.summit.theta) * 1e6;
        for _ in 0..count {
            let scores = scores(fit, &mut stream);
            let ray = tangent(&(root * scores));
            let along = |x: f64| fit.summit.theta + ray * x.exp();
            let excess = |x: f64| match 2.0
                * (fit.summit.value - evaluate::<SLOTS>(&fit.sample, &along(x)).value)
            {
                deviance if deviance.is_finite() && along(x)[0] > 0.0 => {
                    deviance.max(0.0).sqrt() - scores.norm()
                }
                _ => 1e3,
            };
            let x = rising_root_within(excess, 0.0, 0.25, 6.0, 1e-2).clamp(-6.0, 6.0);
            let theta = [x, x - 0.03]
                .map(along)
                .into_iter()
                .find(|theta| theta[0] > 0.0)
                .unwrap_or(fit.summit.theta);
            keep(fit, &Point::from_theta(&theta), &mut values);
        }
        Self::new(fit, values)
    }

    /// Refits under Dirichlet weights, which never lose a failure.
    pub fn bootstrap(fit: &Fit, count: usize, seed: Seed) -> Result<Self, NoEstimate> {
        let search = Search::quick(fit.has_fixed_sigma());
        let values = seed.simulate(
            count,
            || fit.sample.clone(),
            |sample, stream, values| {
                sample.reweigh(fit.levels(), |count| stream.gamma(count));
                let summit = maximise(sample, &fit.summit.theta, search);
                if summit.converged {
                    keep(fit, &Point::from_theta(&summit.theta), values);
                }
            },
        );
        Self::new(fit, values).if_enough(count, Interval::Bootstrap)
    }

    /// Refits of simulated repeats of the test. Repeats without an estimate are drawn again, as the data had one.
    fn pivotal(fit: &Fit, scheme: &Scheme, count: usize, seed: Seed) -> Result<Self, NoEstimate> {
        const ATTEMPTS: usize = 40;
        let search = Search::quick(fit.has_fixed_sigma());
        let fewest = fit
            .free_parameters()
            .min(fit.design.tally.failures as usize);
        let values = seed.simulate(
            count,
            || scheme.workspace(),
            |sample, stream, values| {
                let refit = |_| {
                    let enough = scheme.simulate(sample, stream) >= fewest;
                    enough
                        .then(|| maximise(sample, &Vector::x(), search))
                        .filter(|summit| summit.converged)
                };
                // With â = 0 and σ̂ = 1, σ̂/σ̂* is τ* and (â − â*)/σ̂* is −β*.
                if let Some(summit) = (0..ATTEMPTS).find_map(refit) {
                    values.push(summit.theta[0]);
                    values.extend(
                        summit.theta.as_slice()[1..sample.slots]
                            .iter()
                            .map(|beta| -beta),
                    );
                }
            },
        );
        Self::new(fit, values).if_enough(count, Interval::Pivotal)
    }

    fn if_enough(self, asked: usize, interval: Interval) -> Result<Self, NoEstimate> {
        enough_refits(self.len(), asked, interval).map(|()| self)
    }
}

/// Percentiles mean little once more than a few refits are missing, since those are the extreme ones.
pub fn enough_refits(kept: usize, asked: usize, interval: Interval) -> Result<(), NoEstimate> {
    if kept * 100 >= asked * 98 {
        return Ok(());
    }
    Err(NoEstimate::TooFewRefits {
        kept,
        asked,
        interval,
    })
}

/// Exact pivots depend on the design alone, so one step's groups of equal size share a simulation.
#[derive(Default)]
pub struct PivotStore(Mutex<HashMap<Vec<u64>, Draws>>);

impl PivotStore {
    pub(super) fn pivots(
        &self,
        fit: &Fit,
        scheme: &Scheme,
        count: usize,
        seed: Seed,
    ) -> Result<Draws, NoEstimate> {
        if !scheme.is_exact() {
            return Draws::pivotal(fit, scheme, count, seed);
        }
        let mut key = scheme.fingerprint();
        key.extend([count as u64, seed.0, u64::from(fit.has_fixed_sigma())]);
        let store = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = store().get(&key) {
            return Ok(known.clone());
        }
        // The lock is not held meanwhile: a waiting thread may pick up another group, and come back here.
        let draws = Draws::pivotal(fit, scheme, count, seed)?;
        store().insert(key, draws.clone());
        Ok(draws)
    }
}

fn scores(fit: &Fit, stream: &mut Stream) -> Vector {
    let free = usize::from(fit.has_fixed_sigma())..fit.sample.slots;
    Vector::from_fn(|slot, _| {
        if free.contains(&slot) {
            stream.normal()
        } else {
            0.0
        }
    })
}

fn covariance_root(fit: &Fit) -> Matrix {
    let padding = Matrix::from_diagonal(
        &fit.covariance
            .diagonal()
            .map(|variance| f64::from(variance == 0.0)),
    );
    (fit.covariance + padding)
        .cholesky()
        .map_or_else(|| Matrix::repeat(f64::NAN), |factor| factor.l())
}

/// A point moved by a shift of (ln σ, a).
fn moved(point: &Point, shift: &Vector) -> Point {
    let mut moved = point.0 + shift;
    moved[0] = point.sigma() * shift[0].exp();
    Point(moved)
}

fn keep(fit: &Fit, draw: &Point, values: &mut Vec<f64>) {
    let sigma = fit.point.sigma();
    values.push(draw.sigma() / sigma);
    values.extend((1..fit.sample.slots).map(|slot| (draw.0[slot] - fit.point.0[slot]) / sigma));
}
