//! The prior that makes earlier units' paths and lifetimes most likely.

use super::belief::{Belief, Increments};
use super::passage::Passage;
use crate::stats::NoEstimate;
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::numeric::minimise::newton;
use crate::stats::numeric::random::{Seed, Stream};
use crate::stats::numeric::roots::rising_root;
use statrs::function::gamma::digamma;

#[derive(Debug, Clone)]
pub struct Evidence {
    /// Each has at least one increment.
    pub paths: Vec<Increments>,
    pub lifetimes: Vec<Observation>,
    /// From a new unit's level to the threshold.
    pub distance: f64,
}

impl Evidence {
    /// Paths and exact lifetimes, each with its number of units.
    fn increments(&self) -> Vec<(Increments, f64)> {
        let exact = self
            .lifetimes
            .iter()
            .filter(|row| row.censoring() == Censoring::None);
        let lifetimes =
            exact.map(|row| (Increments::of_lifetime(row.lower, self.distance), row.count));
        self.paths
            .iter()
            .map(|&path| (path, 1.0))
            .chain(lifetimes)
            .collect()
    }

    fn log_likelihood(&self, increments: &[(Increments, f64)], belief: &Belief) -> f64 {
        let (mut total, mut shared) = (0.0, (f64::NAN, 0.0));
        for (path, units) in increments {
            if path.count != shared.0 {
                shared = (path.count, belief.excess(path.count));
            }
            total += units * belief.log_marginal(path, shared.1);
        }
        let mut passage = None;
        for row in self
            .lifetimes
            .iter()
            .filter(|row| row.censoring() != Censoring::None || row.entry > 0.0)
        {
            let passage = passage.get_or_insert_with(|| Passage::new(*belief, self.distance));
            let reliability = |time: f64| match time {
                0.0 => 1.0,
                f64::INFINITY => 0.0,
                _ => passage.reliability(time),
            };
            let censored = row.censoring() != Censoring::None;
            let seen = if censored {
                reliability(row.lower.max(row.entry)) - reliability(row.upper)
            } else {
                1.0
            };
            total += row.count * (seen / reliability(row.entry)).ln();
        }
        total
    }

    /// The total time and the number of increments, a lifetime counting as one.
    fn extent(&self) -> (f64, f64) {
        let lifetimes = self
            .lifetimes
            .iter()
            .map(|row| (row.count * row.last_seen(), row.count));
        self.paths
            .iter()
            .map(|path| (path.time, path.count))
            .chain(lifetimes)
            .fold((0.0, 0.0), |s, e| (s.0 + e.0, s.1 + e.1))
    }

    pub fn units(&self) -> f64 {
        self.paths.len() as f64 + self.lifetimes.iter().map(|row| row.count).sum::<f64>()
    }

    /// The same units again, from `belief`. Survivors keep their times, and failures are watched as long as any.
    fn simulate(&self, belief: &Belief, stream: &mut Stream) -> Self {
        let paths = self
            .paths
            .iter()
            .map(|path| path.simulate(belief.draw(stream), stream))
            .collect();
        let longest = self
            .lifetimes
            .iter()
            .map(Observation::last_seen)
            .fold(0.0, f64::max);
        let stopped = self.lifetimes.iter().any(|row| !row.failed());
        let mut lifetimes = Vec::new();
        for row in &self.lifetimes {
            let stop = if row.failed() {
                longest * if stopped { 1.0 } else { 100.0 }
            } else {
                row.lower
            };
            for _ in 0..row.count as usize {
                let lives =
                    std::iter::repeat_with(|| belief.draw(stream).passage(self.distance, stream));
                let life = lives
                    .take(1000)
                    .find(|life| *life > row.entry)
                    .unwrap_or(f64::INFINITY);
                let seen = if life <= stop {
                    Observation::failure(life)
                } else {
                    Observation::survivor(stop)
                };
                lifetimes.push(Observation {
                    entry: row.entry,
                    ..seen
                });
            }
        }
        Self {
            paths,
            lifetimes: crate::stats::life::lifetimes::canonical(lifetimes),
            distance: self.distance,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct PriorFit {
    pub belief: Belief,
    pub log_likelihood: f64,
    /// EM iterations before the polish.
    pub iterations: usize,
    total_time: f64,
    increments: f64,
}

impl PriorFit {
    pub fn new(evidence: &Evidence) -> Result<Self, NoEstimate> {
        let increments = evidence.increments();
        let pooled = pooled(&increments).ok_or(NoEstimate::PriorUndetermined)?;
        let typical_time = evidence.extent().0 / evidence.units();
        let mut belief = Belief {
            a: 3.0,
            c: 1.0 / typical_time,
            variance: pooled.variance / 2.0,
            ..pooled
        };
        let (mut iterations, mut reached) = (0, f64::NEG_INFINITY);
        let uncensored = Evidence {
            paths: Vec::new(),
            lifetimes: Vec::new(),
            distance: evidence.distance,
        };
        // EM crawls towards a boundary, so it only has to get near; the polish does the rest.
        while iterations < 50 {
            let next = em_step(&increments, &belief);
            let gained = uncensored.log_likelihood(&increments, &next) - reached;
            if gained.is_nan() || gained < 1e-4 {
                break;
            }
            (belief, reached, iterations) = (
                next,
                uncensored.log_likelihood(&increments, &next),
                iterations + 1,
            );
        }
        let others = [(50.0, 0.05), (1.0, 0.05), (50.0, 10.0)];
        let others = others.map(|(a, ct): (f64, f64)| Belief {
            a,
            c: ct / typical_time,
            variance: pooled.variance / (1.0 + ct),
            ..pooled
        });
        // An earlier start keeps a tie, so that a flat likelihood gives the EM's own answer.
        let fits = std::iter::once(belief)
            .chain(others)
            .filter_map(|start| Self::polish(evidence, &increments, start, 1e-11));
        let best = fits.reduce(|best, fit| {
            if fit.log_likelihood > best.log_likelihood + 1e-7 {
                fit
            } else {
                best
            }
        });
        best.map(|best| Self { iterations, ..best })
            .ok_or(NoEstimate::PriorUndetermined)
    }

    /// Newton's method with c and 1/a as squares, which makes "the units do not differ" an ordinary point.
    fn polish(
        evidence: &Evidence,
        increments: &[(Increments, f64)],
        start: Belief,
        tolerance: f64,
    ) -> Option<Self> {
        let (total_time, count) = evidence.extent();
        let time = total_time / evidence.units();
        let drift_step = (start.variance * (start.c + 1.0 / time)).sqrt();
        let belief = |p: &[f64]| Belief {
            d: start.d + p[0] * drift_step,
            variance: start.variance * p[1].exp(),
            c: p[2].sinh().powi(2) / time,
            a: p[3].sinh().powi(-2),
        };
        let loss = |p: &[f64]| -evidence.log_likelihood(increments, &belief(p));
        let root = |square: f64| square.sqrt().asinh().max(0.15);
        let mut best = newton(
            loss,
            &[0.0, 0.0, root(start.c * time), root(1.0 / start.a)],
            tolerance,
        );
        for axis in [2, 3] {
            let mut at_limit = best.at.clone();
            at_limit[axis] = 0.0;
            let value = loss(&at_limit);
            if value <= best.value + 1e-8 + tolerance {
                (best.at, best.value) = (at_limit, value);
            }
        }
        // σ sliding towards 0 is a likelihood without a maximum, however small the gains have become.
        let found = best.converged && best.value.is_finite() && best.at[1] > -25.0;
        found.then(|| Self {
            belief: belief(&best.at),
            log_likelihood: -best.value,
            iterations: 0,
            total_time,
            increments: count,
        })
    }

    /// The prior to update from: never surer than all its data pooled, so that a unit's own readings can move it.
    pub fn floored(&self) -> Belief {
        Belief {
            c: self.belief.c.max(1.0 / self.total_time),
            a: self.belief.a.min(self.increments / 2.0),
            ..self.belief
        }
    }

    /// Refits to data simulated from this fit. Those without a maximum are left out.
    pub fn bootstrap(&self, evidence: &Evidence, count: usize, seed: Seed) -> Vec<Self> {
        seed.simulate(
            count,
            || (),
            |(), stream, refits| {
                let again = evidence.simulate(&self.belief, stream);
                refits.extend(
                    Self::polish(&again, &again.increments(), self.belief, 1e-4)
                        .or_else(|| Self::new(&again).ok()),
                );
            },
        )
    }
}

/// One drift and one diffusion for all units.
fn pooled(increments: &[(Increments, f64)]) -> Option<Belief> {
    let sum = |f: &dyn Fn(&Increments) -> f64| {
        increments
            .iter()
            .map(|(path, units)| units * f(path))
            .sum::<f64>()
    };
    let mut belief = Belief {
        a: f64::INFINITY,
        variance: 1.0,
        c: 0.0,
        d: sum(&|p| p.change) / sum(&|p| p.time),
    };
    belief.variance = sum(&|path| belief.surprise(path)) / sum(&|path| path.count);
    (belief.variance > 1e-24 * sum(&|p| p.change * p.change / p.time)).then_some(belief)
}

/// The paper's eq. 7 to 18, written through each unit's posterior.
fn em_step(increments: &[(Increments, f64)], belief: &Belief) -> Belief {
    let posteriors: Vec<(Belief, f64)> = increments
        .iter()
        .map(|(path, units)| (belief.updated(path), *units))
        .collect();
    let units: f64 = posteriors.iter().map(|posterior| posterior.1).sum();
    let mean = |f: &dyn Fn(&Belief) -> f64| {
        posteriors
            .iter()
            .map(|(posterior, n)| n * f(posterior))
            .sum::<f64>()
            / units
    };
    let precision = mean(&|p| 1.0 / p.variance);
    let d = mean(&|p| p.d / p.variance) / precision;
    let gap = mean(&|p| digamma(p.a) - p.b().ln()) - precision.ln();
    let a = rising_root(|x| digamma(x.exp()) - x - gap, belief.a.ln(), 0.5, 30.0).exp();
    Belief {
        a,
        variance: 1.0 / precision,
        c: mean(&|p| p.c + (p.d - d).powi(2) / p.variance),
        d,
    }
}
