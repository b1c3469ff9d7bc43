//! The maximum-likelihood fit of one family, or the reason why there is none.

use super::design::{Design, StressLevel};
use super::sample::{Frame, Sample};
use super::solver;
use super::solver::{Search, Summit};
use super::{Matrix, SLOTS, Vector};
use crate::stats::NoEstimate;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Condition;
use std::sync::Arc;

#[derive(Debug, Clone, Copy)]
pub struct Specification {
    pub family: Family,
    /// σ, where it is known.
    pub sigma: Option<f64>,
}

impl Specification {
    /// A Weibull `shape` fixes σ, and so does the exponential family.
    pub fn new(family: Family, shape: Option<f64>) -> Self {
        let sigma = if family == Family::Exponential {
            Some(1.0)
        } else {
            shape.map(f64::recip)
        };
        Self { family, sigma }
    }
}

/// σ in slot 0 and the coefficients after it, on the solver's scale.
#[derive(Debug, Clone, Copy)]
pub struct Point(pub(super) Vector);

impl Point {
    pub(super) fn from_theta(theta: &Vector) -> Self {
        let mut point = theta / theta[0];
        point[0] = 1.0 / theta[0];
        Self(point)
    }

    /// The same formula leads back.
    pub(super) fn theta(&self) -> Vector {
        Self::from_theta(&self.0).0
    }

    pub(super) fn sigma(&self) -> f64 {
        self.0[0]
    }

    pub(super) fn location(&self, x: &Vector) -> f64 {
        self.0.dot(x)
    }

    pub(super) fn distribution(&self, frame: &Frame, condition: &Condition) -> Distribution {
        let mu = frame.unscaled(self.location(&frame.x(condition)), condition);
        Distribution {
            family: frame.family,
            mu,
            sigma: self.sigma() * frame.scale,
        }
    }
}

pub struct Fit {
    pub design: Arc<Design>,
    pub specification: Specification,
    /// On the scale of the times, at the reported estimate.
    pub log_likelihood: f64,
    pub(super) frame: Frame,
    /// The maximum of the likelihood.
    pub(super) point: Point,
    /// Another estimator's answer, to be reported in place of the maximum.
    pub(super) substitute: Option<Point>,
    /// Of ln σ and the coefficients.
    pub(super) covariance: Matrix,
    /// The rows that profiles, refits and checks work on, with their own maximum.
    pub(super) sample: Sample,
    pub(super) summit: Summit,
    condensed: bool,
}

impl Fit {
    pub fn new(design: &Arc<Design>, specification: Specification) -> Result<Self, NoEstimate> {
        screen(design, specification)?;
        let frame = Frame::new(specification.family, design.compact());
        let fixed_tau = specification.sigma.map(|sigma| frame.scale / sigma);
        let search = Search::precise(fixed_tau.is_some());
        let mut sample = Sample::new(&frame, design.compact());
        let mut summit = solver::maximise(&sample, &solver::start(&sample, fixed_tau), search);
        let full = design
            .bin_width()
            .map(|_| Sample::new(&frame, &design.levels));
        let best = full
            .as_ref()
            .map_or(summit, |full| solver::maximise(full, &summit.theta, search));
        let rows = full.as_ref().unwrap_or(&sample);
        let inverse = best
            .converged
            .then(|| solver::covariance(rows, &best.theta, search.fixed_tau))
            .flatten();
        let inverse = inverse.ok_or_else(|| unbounded(design, specification))?;
        let log_likelihood = best.value + rows.log_jacobian(&frame, &design.levels);
        let point = Point::from_theta(&best.theta);
        let condensed = summit.converged && bins_are_fine(design, &frame, point.sigma());
        if let Some(full) = full.filter(|_| !condensed) {
            (sample, summit) = (full, best);
        }
        let covariance = covariance_of(&point, &inverse);
        let design = Arc::clone(design);
        Ok(Self {
            design,
            specification,
            log_likelihood,
            frame,
            point,
            substitute: None,
            covariance,
            sample,
            summit,
            condensed,
        })
    }

    pub(super) fn levels(&self) -> &[StressLevel] {
        if self.condensed {
            self.design.compact()
        } else {
            &self.design.levels
        }
    }

    pub(super) fn has_fixed_sigma(&self) -> bool {
        self.specification.sigma.is_some()
    }

    pub(super) fn reported(&self) -> &Point {
        self.substitute.as_ref().unwrap_or(&self.point)
    }

    pub fn distribution(&self, condition: &Condition) -> Distribution {
        self.reported().distribution(&self.frame, condition)
    }

    pub fn free_parameters(&self) -> usize {
        self.sample.slots - usize::from(self.has_fixed_sigma())
    }
}

/// Whether the bins of condensed rows are within a tenth of σ, which keeps the likelihood to about eight digits.
fn bins_are_fine(design: &Design, frame: &Frame, sigma: f64) -> bool {
    let longest = || {
        design
            .compact_rows()
            .map(|row| row.lower)
            .fold(0.0, f64::max)
    };
    let width = |relative: f64| {
        if frame.family.is_logarithmic() {
            relative
        } else {
            relative * longest()
        }
    };
    design
        .bin_width()
        .is_some_and(|relative| width(relative) <= 0.1 * sigma * frame.scale)
}

/// Carries the covariance of (τ, β) over to (ln σ, a).
fn covariance_of(point: &Point, of_theta: &Matrix) -> Matrix {
    let sigma = point.sigma();
    let mut jacobian = Matrix::identity() * sigma;
    jacobian[(0, 0)] = -sigma;
    (1..SLOTS).for_each(|i| jacobian[(i, 0)] = -sigma * point.0[i]);
    jacobian * of_theta * jacobian.transpose()
}

/// Refuses the data for which the reason is plain.
fn screen(design: &Design, specification: Specification) -> Result<(), NoEstimate> {
    if design.tally.failures == 0.0 {
        return Err(NoEstimate::NoFailures);
    }
    if specification.family.is_logarithmic() && design.compact_rows().any(|row| row.upper == 0.0) {
        return Err(NoEstimate::FailureAtZero(specification.family));
    }
    for l in 0..design.stresses() {
        let span = |keep: fn(&Observation) -> bool| {
            let levels = design
                .compact()
                .iter()
                .filter(|level| level.rows.iter().any(keep));
            range(levels.map(|level| level.condition.regressors[l])).unwrap_or_default()
        };
        let (all, failing) = (span(|_| true), span(Observation::failed));
        if all.0 == all.1 {
            return Err(NoEstimate::OneStressLevel(l));
        }
        if failing.0 == failing.1 && (failing.0 == all.0 || failing.1 == all.1) {
            return Err(NoEstimate::FailuresAtOneEnd);
        }
    }
    Ok(())
}

/// Explains a likelihood that rises without end.
fn unbounded(design: &Design, specification: Specification) -> NoEstimate {
    let rows = design.compact_rows();
    let first_failure = rows
        .clone()
        .map(|row| row.upper)
        .fold(f64::INFINITY, f64::min);
    if design.stresses() > 0 {
        NoEstimate::LawUndetermined
    } else if specification.sigma.is_some() {
        NoEstimate::LifeUndetermined
    } else if rows.clone().all(|row| row.lower <= first_failure) {
        NoEstimate::SpreadVanishes
    } else {
        NoEstimate::SpreadUndetermined
    }
}
