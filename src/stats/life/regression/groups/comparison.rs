//! The fit with a location for each group, and its test against one for all.

use super::arrow::{Arrow, INTERCEPT, Joint};
use crate::stats::NoEstimate;
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::life::regression::design::{Design, StressLevel};
use crate::stats::life::regression::fit::{Specification, with_failures_after_zero};
use crate::stats::life::regression::frame::{Frame, Point};
use crate::stats::life::regression::sample::Sample;
use crate::stats::life::regression::slots::Vector;
use crate::stats::life::regression::solver::{self, Search};
use crate::stats::stress::Duty;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum NoComparison {
    /// For a reason that any fit may have.
    Fit(NoEstimate),
    /// The groups' own locations leave nothing from which to tell the spread or the slopes.
    Undetermined,
}

pub(super) struct Group {
    pub design: Arc<Design>,
    pub sample: Sample,
    /// The location that the likelihood rises towards without end: +∞ where no unit failed, and −∞
    /// where all had failed when first looked at. The group then adds nothing to the maximum.
    pub limit: Option<f64>,
}

impl Group {
    fn new(design: Arc<Design>, frame: &Frame) -> Self {
        let is_left = |row: &Observation| row.censoring() == Censoring::Left;
        let limit = if design.tally.failures == 0.0 {
            Some(f64::INFINITY)
        } else {
            design
                .compact_rows()
                .all(is_left)
                .then_some(f64::NEG_INFINITY)
        };

        Self {
            sample: Sample::new(frame, design.compact()),
            design,
            limit,
        }
    }

    pub fn failures(&self) -> f64 {
        self.design.tally.failures
    }
}

pub struct Comparison {
    pub(super) groups: Vec<Group>,
    pub(super) frame: Frame,
    pub(super) specification: Specification,
    /// θ of each group; `None` for one at a limit.
    pub(super) thetas: Vec<Option<Vector>>,
    pub(super) height: f64,
    /// The fit with one location for all, or a start where that has no maximum.
    pub(super) pooled: solver::Summit,
}

impl Comparison {
    pub fn new(
        designs: &[Arc<Design>],
        specification: Specification,
    ) -> Result<Self, NoComparison> {
        let tidy = |design| with_failures_after_zero(design, specification);
        let designs: Vec<Arc<Design>> = designs.iter().map(tidy).collect();
        screen(&designs, specification).map_err(NoComparison::Fit)?;

        let levels = designs.iter().flat_map(|design| design.compact());
        let levels: Vec<StressLevel> = levels.cloned().collect();
        let frame = Frame::new(specification.family, &levels);
        let groups: Vec<Group> = designs
            .into_iter()
            .map(|own| Group::new(own, &frame))
            .collect();

        let fixed_tau = specification.sigma.map(|sigma| frame.scale / sigma);
        let all = Sample::new(&frame, &levels);
        let mut pooled = solver::solve(&all, fixed_tau, Search::precise(fixed_tau.is_some()));
        if !pooled.converged {
            pooled.theta = solver::start(&all, fixed_tau);
        }

        let finite = groups.iter().filter(|group| group.limit.is_none());
        let arrow = Arrow {
            samples: finite.map(|group| &group.sample).collect(),
            fixed_tau: fixed_tau.is_some(),
        };
        let start = vec![pooled.theta; arrow.samples.len()];
        let top = (!start.is_empty()).then(|| arrow.maximise([start]));
        let Joint { thetas, value } = top.flatten().ok_or(NoComparison::Undetermined)?;

        let mut thetas = thetas.into_iter();
        let theta_of = |group: &Group| group.limit.map_or_else(|| thetas.next(), |_| None);
        Ok(Self {
            thetas: groups.iter().map(theta_of).collect(),
            height: value,
            groups,
            frame,
            specification,
            pooled,
        })
    }

    /// θ of the first group that has one. All but its intercept holds for every group.
    pub(super) fn shared(&self) -> Vector {
        let mut known = self.thetas.iter().flatten();
        *known.next().unwrap_or(&self.pooled.theta)
    }

    /// That of all groups.
    pub fn sigma(&self) -> f64 {
        self.frame.scale / self.shared()[0]
    }

    pub fn family(&self) -> Family {
        self.frame.family
    }

    /// The coefficients of the stresses that were estimated.
    pub fn slopes(&self) -> Vec<f64> {
        Point::from_theta(&self.shared()).slopes(&self.frame)
    }

    /// With the spread that all groups share; `None` for a group whose location is at a limit.
    pub fn distribution(&self, group: usize, duty: &Duty) -> Option<Distribution> {
        let theta = self.thetas[group]?;
        Some(Point::from_theta(&theta).distribution(&self.frame, duty))
    }

    /// On the solver's scale.
    pub(super) fn location(&self, group: usize) -> f64 {
        let of_theta = self.thetas[group].map(|theta| theta[INTERCEPT] / theta[0]);
        of_theta.or(self.groups[group].limit).unwrap_or(f64::NAN)
    }

    pub(super) fn has_fixed_tau(&self) -> bool {
        self.specification.sigma.is_some()
    }

    /// The failures behind the spread, and how many of them the locations and the slopes leave
    /// over; `None` where the spread is known.
    pub(super) fn freedom(&self) -> Option<(f64, f64)> {
        let finite = || self.groups.iter().filter(|group| group.limit.is_none());
        let used = (finite().count() + self.frame.regressors.len()) as f64;
        let spare = (finite().map(Group::failures).sum::<f64>() - used).max(1.0);

        (!self.has_fixed_tau()).then_some((spare + used, spare))
    }

    /// One location against one for each group; `None` where the first has no maximum.
    pub fn same_life(&self) -> Option<Test> {
        let ratio = 2.0 * (self.height - self.pooled.value);
        let degrees = (self.groups.len() - 1) as f64;

        self.pooled.converged.then(|| match self.freedom() {
            Some((failures, spare)) => Test::small_sample(ratio, degrees, failures, spare),
            None => Test::chi_squared(TestKind::LikelihoodRatio, ratio, degrees),
        })
    }

    /// The rows of all groups, with each group's fitted location as a known part of its own. A fit
    /// to these has the residuals of the comparison.
    pub fn residuals(&self) -> Design {
        let mut levels = Vec::new();
        for (index, group) in self.groups.iter().enumerate() {
            if group.limit.is_none() {
                levels.extend(self.shifted(index, self.location(index)));
            }
        }
        Design::new(levels)
    }

    /// The levels of a group, with a location that is known to lie `by` above that of others.
    pub(super) fn shifted(&self, group: usize, by: f64) -> Vec<StressLevel> {
        let mut levels = self.groups[group].design.compact().to_vec();
        for level in &mut levels {
            level.condition.offset += by * self.frame.scale;
        }
        levels
    }
}

fn screen(designs: &[Arc<Design>], specification: Specification) -> Result<(), NoEstimate> {
    let family = specification.family;
    if designs.iter().all(|design| design.tally.failures == 0.0) {
        return Err(NoEstimate::NoFailures);
    }
    if family.is_logarithmic() && designs.iter().any(|design| design.has_failure_at_zero()) {
        return Err(NoEstimate::FailureAtZero(family.into()));
    }
    Ok(())
}
