//! Tests against fits in which each group has more of its own than its location.

use super::arrow::Arrow;
use super::comparison::{Comparison, Group};
use crate::stats::inference::significance::{Test, Tested, Untestable, mean_deviance};
use crate::stats::life::regression::sample::Sample;
use crate::stats::life::regression::slots::Vector;
use crate::stats::life::regression::solver::{self, Search};
use crate::stats::numeric::minimise::newton;

/// A model at its maximum.
#[derive(Clone, Copy)]
struct Fitted {
    height: f64,
    parameters: usize,
    /// By how much its deviance lies below that of the truth on average, but for a constant.
    overfit: f64,
}

impl Fitted {
    /// The p-value allows for small samples by Bartlett's scaling, to the mean that the statistic
    /// has for normal data.
    fn against(self, narrower: Self) -> Tested {
        let degrees = self.parameters as f64 - narrower.parameters as f64;
        let ratio = 2.0 * (self.height - narrower.height);
        if !ratio.is_finite() || degrees < 1.0 {
            return Err(Untestable::NoFitByGroup);
        }
        Ok(Test::with_mean(
            ratio,
            degrees,
            self.overfit - narrower.overfit,
        ))
    }
}

pub struct OwnFits<'a> {
    comparison: &'a Comparison,
    /// The groups that have a spread of their own, at the shared slopes.
    members: Vec<usize>,
    /// Of those groups, each with its own location and spread.
    own_spreads: Option<Fitted>,
}

impl<'a> OwnFits<'a> {
    pub fn of(comparison: &'a Comparison) -> Self {
        let mut fits = Self {
            comparison,
            members: Vec::new(),
            own_spreads: None,
        };

        let slopes = fits.shared_slopes();
        let has_spread = |&index: &usize| {
            let group = &comparison.groups[index];
            group.limit.is_none() && fits.height(&without_slopes(group, &slopes)).is_finite()
        };
        fits.members = (0..comparison.groups.len()).filter(has_spread).collect();
        fits.own_spreads = fits.with_own_spreads();
        fits
    }

    /// One spread against one for each group that has failures enough for it.
    pub fn same_spread(&self) -> Tested {
        if self.comparison.has_fixed_tau() {
            return Err(Untestable::FixedSpread);
        }
        let own = self.own_spreads.ok_or(Untestable::NoFitByGroup)?;

        let arrow = Arrow {
            samples: self.groups().map(|group| &group.sample).collect(),
            fixed_tau: false,
        };
        let start = self
            .members
            .iter()
            .filter_map(|&index| self.comparison.thetas[index]);
        let shared = arrow
            .maximise([start.collect()])
            .ok_or(Untestable::NoFitByGroup)?;

        let coefficients = self.members.len() + self.slopes();
        own.against(self.fitted(shared.value, self.failures(), coefficients as f64))
    }

    /// One set of slopes against one for each group, with the spreads their own in both.
    pub fn same_law(&self) -> Tested {
        let shared = self.own_spreads.ok_or(Untestable::NoFitByGroup)?;
        self.separate().against(shared)
    }

    /// One fit against one for each group.
    pub fn same_distribution(&self) -> Tested {
        let Comparison { groups, pooled, .. } = self.comparison;
        if self.members.len() < groups.len() || !pooled.converged {
            return Err(Untestable::NoFitByGroup);
        }

        let coefficients = (1 + self.slopes()) as f64;
        self.separate()
            .against(self.fitted(pooled.value, self.failures(), coefficients))
    }

    fn groups(&self) -> impl Iterator<Item = &Group> {
        self.members
            .iter()
            .map(|&index| &self.comparison.groups[index])
    }

    fn failures(&self) -> f64 {
        self.groups().map(Group::failures).sum()
    }

    fn slopes(&self) -> usize {
        self.comparison.frame.regressors.len()
    }

    /// On the solver's scale.
    fn shared_slopes(&self) -> Vec<f64> {
        let theta = self.comparison.shared();
        (0..self.slopes())
            .map(|slope| theta[slope + 2] / theta[0])
            .collect()
    }

    /// Of a sample on its own; NaN without a finite maximum.
    fn height(&self, sample: &Sample) -> f64 {
        let is_fixed = self.comparison.has_fixed_tau();
        let tau = is_fixed.then(|| self.comparison.shared()[0]);
        let summit = solver::solve(sample, tau, Search::precise(is_fixed));

        let is_pinned = solver::covariance(sample, &summit.theta, is_fixed).is_some();
        if summit.converged && is_pinned {
            summit.value
        } else {
            f64::NAN
        }
    }

    /// A model with one spread, and so many `coefficients` in its location.
    fn fitted(&self, height: f64, failures: f64, coefficients: f64) -> Fitted {
        let is_fixed = self.comparison.has_fixed_tau();
        Fitted {
            height,
            parameters: coefficients as usize + usize::from(!is_fixed),
            overfit: if is_fixed {
                coefficients
            } else {
                mean_deviance(failures, coefficients)
            },
        }
    }

    /// The sum of the groups' fits, of which each has so many `coefficients`.
    fn summed(&self, height: f64, coefficients: impl Fn(&Group) -> f64) -> Fitted {
        let each = || {
            self.groups()
                .map(|own| self.fitted(0.0, own.failures(), coefficients(own)))
        };
        let spreads = if self.comparison.has_fixed_tau() {
            0
        } else {
            self.members.len()
        };
        Fitted {
            height,
            parameters: self.groups().map(&coefficients).sum::<f64>().round() as usize + spreads,
            overfit: each().map(|fitted| fitted.overfit).sum(),
        }
    }

    fn separate(&self) -> Fitted {
        let height = self.groups().map(|group| self.height(&group.sample)).sum();
        self.summed(height, |_| (1 + self.slopes()) as f64)
    }

    /// This likelihood is not concave in the slopes, so they are searched for apart.
    fn with_own_spreads(&self) -> Option<Fitted> {
        let loss = |slopes: &[f64]| {
            let heights = self
                .groups()
                .map(|group| self.height(&without_slopes(group, slopes)));
            -heights.sum::<f64>()
        };
        let least = match self.shared_slopes() {
            _ if self.members.len() < 2 => return None,
            none if none.is_empty() => loss(&none),
            slopes => {
                Some(newton(loss, &slopes, 1e-9))
                    .filter(|found| found.converged)?
                    .value
            }
        };

        let slopes_per_failure = self.slopes() as f64 / self.failures();
        Some(self.summed(-least, |group| 1.0 + slopes_per_failure * group.failures()))
    }
}

/// A group's sample with known slopes taken out of its y.
fn without_slopes(group: &Group, slopes: &[f64]) -> Sample {
    let mut sample = group.sample.clone();
    sample.slots = 2;

    for block in &mut sample.blocks {
        let regressors = block.x.iter().skip(2);
        let shift: f64 = regressors.zip(slopes).map(|(x, slope)| x * slope).sum();
        block.terms.shift(-shift);
        block.x = Vector::y();
    }
    sample
}
