//! Small models for the tests of this folder.

use super::bootstrap::Reweigh;
use super::likelihood::{Likelihood, Share};
use crate::stats::numeric::special::logistic;

/// Its one parameter is the log-odds of a hit.
#[derive(Clone)]
pub struct Binomial {
    pub hits: f64,
    pub misses: f64,
}

impl Binomial {
    pub fn new(hits: f64, misses: f64) -> Self {
        Self { hits, misses }
    }
}

impl Reweigh for Binomial {
    fn reweigh(&self, copy: &mut Self, mut weigh: impl FnMut(f64) -> f64) {
        *copy = Self::new(weigh(self.hits), weigh(self.misses));
    }
}

impl Likelihood for Binomial {
    fn log_likelihood(&self, p: &[f64]) -> f64 {
        self.hits * logistic(p[0]).ln() + self.misses * logistic(-p[0]).ln()
    }

    fn by_unit(&self, p: &[f64]) -> Vec<Share> {
        let share = |log_odds: f64, units| Share {
            log_likelihood: logistic(log_odds).ln(),
            units,
        };
        vec![share(p[0], self.hits), share(-p[0], self.misses)]
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        vec![vec![0.0]]
    }
}

/// Of the parameters and one value.
type LogDensity = fn(&[f64], f64) -> f64;

/// Independent values from any density.
#[derive(Clone)]
pub struct Sampled {
    values: Vec<f64>,
    weights: Vec<f64>,
    log_density: LogDensity,
    starts: Vec<Vec<f64>>,
    pub folds: Vec<usize>,
}

impl Sampled {
    pub fn new(values: &[f64], log_density: LogDensity, starts: &[&[f64]]) -> Self {
        Self {
            values: values.to_vec(),
            weights: vec![1.0; values.len()],
            log_density,
            starts: starts.iter().map(|start| start.to_vec()).collect(),
            folds: Vec::new(),
        }
    }
}

impl Reweigh for Sampled {
    fn reweigh(&self, copy: &mut Self, weigh: impl FnMut(f64) -> f64) {
        copy.weights = self.weights.iter().copied().map(weigh).collect();
    }
}

impl Likelihood for Sampled {
    fn log_likelihood(&self, p: &[f64]) -> f64 {
        let terms = self.values.iter().zip(&self.weights);
        terms.map(|(&x, w)| w * (self.log_density)(p, x)).sum()
    }

    fn by_unit(&self, p: &[f64]) -> Vec<Share> {
        let share = |(&x, &units): (&f64, &f64)| Share {
            log_likelihood: (self.log_density)(p, x),
            units,
        };
        self.values.iter().zip(&self.weights).map(share).collect()
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        self.starts.clone()
    }

    fn folds(&self) -> Vec<usize> {
        self.folds.clone()
    }
}

/// Its parameters are the mean and ln σ, whose estimates are 4 and ln √10.
pub fn normal_sample() -> Sampled {
    let normal = |p: &[f64], x: f64| -p[1] - ((x - p[0]) / p[1].exp()).powi(2) / 2.0;
    Sampled::new(&[1.0, 2.0, 3.0, 4.0, 10.0], normal, &[&[0.0, 0.0]])
}
