//! A location-scale regression with further parameters or changing stresses, as a likelihood for
//! the general solver.

use super::described::Described;
use super::fit::Specification;
use super::frame::{Frame, Point};
use super::member::Member;
use super::parameters::Measured;
use super::sample::Traced;
use super::slots::Vector;
use crate::stats::inference::bootstrap::Reweigh;
use crate::stats::inference::estimate::Parameter;
use crate::stats::inference::likelihood::{Likelihood, Share};
use crate::stats::life::censored::{LogTails, Terms};
use crate::stats::life::family::{Family, Variety};

use crate::stats::life::parametric::{LifeLikelihood, Lives};
use crate::stats::stress::{Duty, Laws};
use std::marker::PhantomData;

/// A distribution made from a member of a family and parameters of its own, each of order one.
pub trait Extension: Lives + Clone + Send + Sync {
    /// Of its own parameters; see [`Likelihood::folds`].
    const FOLDS: &[usize] = &[];

    fn new(member: Member, own: &[f64]) -> Self;

    /// Whether it is the member itself.
    const IS_PLAIN: bool = false;

    /// Its own parameters under their public names. `measure` bounds a function of them.
    fn named(_measure: impl Fn(fn(&[f64]) -> f64) -> Measured) -> Vec<Parameter> {
        Vec::new()
    }

    /// All its parameters, where the member's do not describe it. `offset` is that of the duty.
    fn described(&self, _frame: &Frame, _offset: f64) -> Vec<Described> {
        Vec::new()
    }

    fn variety(family: Family) -> Variety {
        family.into()
    }
}

/// Lifetimes, with the way in which their stresses enter the likelihood.
pub trait Rows: Reweigh {
    /// `lives` gives the distribution at a location, on the solver's scale.
    fn log_likelihood<L: LogTails>(&self, point: &Point, lives: impl Fn(f64) -> L) -> f64;

    /// See [`Likelihood::by_unit`].
    fn by_unit<L: LogTails>(
        &self,
        frame: &Frame,
        point: &Point,
        lives: impl Fn(f64) -> L,
    ) -> Vec<Share>;

    fn units(&self) -> f64;
}

/// Rows at constant stresses.
impl Rows for Traced {
    fn log_likelihood<L: LogTails>(&self, point: &Point, lives: impl Fn(f64) -> L) -> f64 {
        let mut total = 0.0;
        for block in &self.sample.blocks {
            total += block.terms.log_likelihood(&lives(point.location(&block.x)));
        }
        total
    }

    fn by_unit<L: LogTails>(
        &self,
        frame: &Frame,
        point: &Point,
        lives: impl Fn(f64) -> L,
    ) -> Vec<Share> {
        let mut shares = Vec::new();
        for level in self.design.rows(self.condensed) {
            let lives = lives(point.location(&frame.x(&level.condition)));
            let y = |time| frame.y(time, level.condition.offset);

            Terms::of_each(&level.rows, y, |unit, units| {
                shares.push(Share {
                    log_likelihood: unit.log_likelihood(&lives),
                    units,
                });
            });
        }
        shares
    }

    fn units(&self) -> f64 {
        self.design.tally.units()
    }
}

pub struct Start {
    pub point: Point,
    pub own: Vec<f64>,
}

/// The parameters are the coefficients, ln σ unless it is known, then the extension's own.
#[derive(Clone)]
pub struct Extended<E, R = Traced> {
    pub(super) rows: R,
    pub(super) frame: Frame,
    pub(super) specification: Specification,
    pub(super) laws: Laws,
    starts: Vec<Vec<f64>>,
    extension: PhantomData<E>,
}

impl<E: Extension, R: Rows> Extended<E, R> {
    /// For `starts`, see [`Likelihood::starts`].
    pub(super) fn new(
        rows: R,
        frame: Frame,
        specification: Specification,
        starts: Vec<Start>,
    ) -> Self {
        let parameters = |Start { point, own }| {
            let mut all = point.slots.as_slice()[1..frame.regressors.len() + 2].to_vec();
            if specification.sigma.is_none() {
                all.push(point.sigma().ln());
            }
            all.extend(own);
            all
        };

        Self {
            starts: starts.into_iter().map(parameters).collect(),
            rows,
            frame,
            specification,
            laws: Laws::default(),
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
        self.frame.regressors.len() + 1
    }

    fn first_own(&self) -> usize {
        self.coefficients() + usize::from(self.specification.sigma.is_none())
    }

    fn ln_sigma(&self, parameters: &[f64]) -> f64 {
        match self.specification.sigma {
            Some(sigma) => (sigma / self.frame.scale).ln(),
            None => parameters[self.coefficients()],
        }
    }

    /// The distribution amid the tested stresses.
    pub(super) fn at_centre(&self, parameters: &[f64]) -> E {
        self.at(parameters, parameters[0])
    }

    /// The distribution at the location `mu`.
    pub(super) fn at(&self, parameters: &[f64], mu: f64) -> E {
        let member = Member::at(&self.frame, mu, self.ln_sigma(parameters));
        E::new(member, self.own(parameters))
    }
}

impl<E: Extension, R: Rows> Reweigh for Extended<E, R> {
    fn reweigh(&self, copy: &mut Self, weigh: impl FnMut(f64) -> f64) {
        self.rows.reweigh(&mut copy.rows, weigh);
    }
}

impl<E: Extension, R: Rows> Likelihood for Extended<E, R> {
    fn log_likelihood(&self, parameters: &[f64]) -> f64 {
        let lives = |mu| self.at(parameters, mu);
        self.rows.log_likelihood(&self.point(parameters), lives)
    }

    fn by_unit(&self, parameters: &[f64]) -> Vec<Share> {
        let lives = |mu| self.at(parameters, mu);
        self.rows
            .by_unit(&self.frame, &self.point(parameters), lives)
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

impl<E: Extension, R: Rows> LifeLikelihood for Extended<E, R> {
    type Lives = E;

    fn y(&self, time: f64, duty: &Duty) -> f64 {
        self.frame.y(time, duty.offset)
    }

    fn time(&self, y: f64, duty: &Duty) -> f64 {
        self.frame.time(y, duty.offset)
    }

    fn y_slope(&self, time: f64) -> f64 {
        self.frame.y_slope(time)
    }

    fn lives(&self, duty: &Duty) -> impl Fn(&[f64]) -> E {
        let location = self.frame.location(duty);
        move |parameters| self.at(parameters, location.at(&self.point(parameters).slots))
    }

    fn units(&self) -> f64 {
        self.rows.units()
    }

    fn has_constant_rate(&self) -> bool {
        E::IS_PLAIN && self.specification.has_constant_rate()
    }
}

/// A member with nothing added, for rows that the concave solver cannot take.
impl Extension for Member {
    const IS_PLAIN: bool = true;

    fn new(member: Member, _: &[f64]) -> Self {
        member
    }
}
