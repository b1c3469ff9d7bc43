//! A location-scale regression with further parameters, as a likelihood for the general solver.

use super::fit::Fit;
use super::frame::{Frame, Point};
use super::parameters::Measured;
use super::sample::Traced;
use super::slots::Vector;
use crate::stats::inference::bootstrap::Reweigh;
use crate::stats::inference::estimate::Parameter;
use crate::stats::inference::likelihood::{Likelihood, Share};
use crate::stats::life::censored::{LogTails, Terms};
use crate::stats::life::family::Kernel;
use crate::stats::life::parametric::{LifeLikelihood, Lives};
use crate::stats::stress::Condition;
use std::marker::PhantomData;

/// A distribution made from a member of a family and parameters of its own, each of order one.
pub trait Extension: Lives + Clone + Send + Sync {
    /// Of its own parameters; see [`Likelihood::folds`].
    const FOLDS: &[usize];

    fn new(member: Member, own: &[f64]) -> Self;

    /// See [`Likelihood::starts`].
    fn starts(plain: &Fit) -> Vec<Start>;

    /// Its own parameters under their public names. `measure` bounds a function of them.
    fn named(measure: impl Fn(fn(&[f64]) -> f64) -> Measured) -> Vec<Parameter>;
}

pub struct Start {
    pub point: Point,
    pub own: Vec<f64>,
}

/// A member of a location-scale family, on the solver's scale.
#[derive(Clone, Copy)]
pub struct Member {
    kernel: Kernel,
    mu: f64,
    sigma: f64,
    ln_sigma: f64,
}

impl Member {
    fn z(&self, y: f64) -> f64 {
        (y - self.mu) / self.sigma
    }

    pub fn survival(&self, y: f64) -> f64 {
        self.kernel.survival(self.z(y))
    }

    pub fn quantile(&self, failed: f64) -> f64 {
        self.mu + self.sigma * self.kernel.quantile(failed)
    }
}

impl LogTails for Member {
    fn log_density(&self, y: f64) -> f64 {
        let (of_z, ..) = self.kernel.log_density(self.z(y));
        of_z - self.ln_sigma
    }

    fn log_survival(&self, y: f64) -> f64 {
        self.kernel.log_survival(self.z(y)).0
    }

    fn log_cdf(&self, y: f64) -> f64 {
        self.kernel.log_cdf(self.z(y)).0
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        self.kernel.log_between(self.z(low), self.z(high))
    }
}

/// The parameters are the coefficients, ln σ unless it is known, then the extension's own.
#[derive(Clone)]
pub struct Extended<E> {
    rows: Traced,
    pub(super) frame: Frame,
    /// On the study's scale.
    pub(super) known_sigma: Option<f64>,
    starts: Vec<Vec<f64>>,
    extension: PhantomData<E>,
}

impl<E: Extension> Extended<E> {
    pub(super) fn new(plain: &Fit) -> Self {
        let parameters = |Start { point, own }| {
            let mut all = point.slots.as_slice()[1..plain.sample.slots].to_vec();
            if !plain.has_fixed_sigma() {
                all.push(point.sigma().ln());
            }
            all.extend(own);
            all
        };

        Self {
            rows: plain.traced_sample(),
            frame: plain.frame.clone(),
            known_sigma: plain.specification.sigma,
            starts: E::starts(plain).into_iter().map(parameters).collect(),
            extension: PhantomData,
        }
    }

    pub(super) fn point(&self, parameters: &[f64]) -> Point {
        let mut slots = Vector::zeros();
        slots[0] = self.ln_sigma(parameters).exp();
        slots.as_mut_slice()[1..=self.coefficients()]
            .copy_from_slice(&parameters[..self.coefficients()]);

        Point { slots }
    }

    pub(super) fn own<'a>(&self, parameters: &'a [f64]) -> &'a [f64] {
        &parameters[self.first_own()..]
    }

    fn coefficients(&self) -> usize {
        self.rows.sample.slots - 1
    }

    fn first_own(&self) -> usize {
        self.coefficients() + usize::from(self.known_sigma.is_none())
    }

    fn ln_sigma(&self, parameters: &[f64]) -> f64 {
        match self.known_sigma {
            Some(sigma) => (sigma / self.frame.scale).ln(),
            None => parameters[self.coefficients()],
        }
    }

    /// The distribution at the scaled regressors `x`.
    fn at(&self, parameters: &[f64], x: &Vector) -> E {
        let coefficients = parameters[..self.coefficients()].iter();
        let ln_sigma = self.ln_sigma(parameters);
        let member = Member {
            kernel: self.rows.sample.kernel,
            mu: coefficients
                .zip(&x.as_slice()[1..])
                .map(|(a, x)| a * x)
                .sum(),
            sigma: ln_sigma.exp(),
            ln_sigma,
        };

        E::new(member, self.own(parameters))
    }
}

impl<E: Extension> Reweigh for Extended<E> {
    fn reweigh(&self, copy: &mut Self, weigh: impl FnMut(f64) -> f64) {
        self.rows.reweigh(&mut copy.rows, weigh);
    }
}

impl<E: Extension> Likelihood for Extended<E> {
    fn log_likelihood(&self, parameters: &[f64]) -> f64 {
        let mut total = 0.0;
        for block in &self.rows.sample.blocks {
            total += block.terms.log_likelihood(&self.at(parameters, &block.x));
        }
        total
    }

    fn by_unit(&self, parameters: &[f64]) -> Vec<Share> {
        let mut shares = Vec::new();
        for level in self.rows.design.rows(self.rows.condensed) {
            let lives = self.at(parameters, &self.frame.x(&level.condition));
            let y = |time| self.frame.y(time, &level.condition);

            Terms::of_each(&level.rows, y, |unit, units| {
                shares.push(Share {
                    log_likelihood: unit.log_likelihood(&lives),
                    units,
                });
            });
        }
        shares
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        self.starts.clone()
    }

    fn folds(&self) -> Vec<usize> {
        E::FOLDS.iter().map(|own| self.first_own() + own).collect()
    }

    fn scales(&self, parameters: &[f64]) -> Vec<f64> {
        let mut scales = vec![1.0; parameters.len()];
        scales[..self.coefficients()].fill(self.ln_sigma(parameters).exp());
        scales
    }
}

impl<E: Extension> LifeLikelihood for Extended<E> {
    type Lives = E;

    fn y(&self, time: f64, condition: &Condition) -> f64 {
        self.frame.y(time, condition)
    }

    fn time(&self, y: f64, condition: &Condition) -> f64 {
        self.frame.time(y, condition)
    }

    fn lives(&self, condition: &Condition) -> impl Fn(&[f64]) -> E {
        let x = self.frame.x(condition);
        move |parameters| self.at(parameters, &x)
    }

    fn units(&self) -> f64 {
        self.rows.design.tally.units()
    }
}
