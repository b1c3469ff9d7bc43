//! The maximum-likelihood fit of one family, or the reason why there is none.

use super::design::{Design, StressLevel};
use super::frame::{Frame, Point};
use super::likelihood::evaluate;
use super::sample::{Sample, Traced};
use super::slots::{Matrix, SLOTS};
use super::solver::{self, Search, Summit};
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;
use crate::stats::{NoEstimate, Shape};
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

    pub fn shape(self) -> Shape {
        match self.sigma {
            Some(_) => Shape::Known,
            None => Shape::Free,
        }
    }

    pub(super) fn has_constant_rate(self) -> bool {
        self.sigma
            .is_some_and(|sigma| self.family.has_constant_rate(sigma))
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
        let design = &with_failures_after_zero(design, specification);
        screen(design, specification)?;

        let frame = Frame::new(specification.family, design.compact());
        let fixed_tau = specification.sigma.map(|sigma| frame.scale / sigma);
        let search = Search::precise(fixed_tau.is_some());
        let mut sample = Sample::new(&frame, design.compact());
        let mut summit = solver::solve(&sample, fixed_tau, search);

        // Stand-ins lead to within a step or two of the maximum of all the rows.
        let has_stand_ins = design.bin_width().is_some();
        let full = has_stand_ins.then(|| Sample::new(&frame, &design.levels));
        let (rows, best) = match &full {
            Some(full) => (full, solver::maximise(full, &summit.theta, search)),
            None => (&sample, summit),
        };

        let inverse = solver::covariance(rows, &best.theta, search.fixed_tau)
            .filter(|_| best.converged)
            .ok_or_else(|| unbounded(design, specification))?;
        let log_likelihood =
            best.value + rows.log_jacobian(&frame, &design.levels) + design.log_speeds;
        let point = Point::from_theta(&best.theta);

        let condensed = summit.converged && bins_are_fine(design, &frame, point.sigma());
        if let Some(full) = full
            && !condensed
        {
            sample = full;
            summit = best;
        }

        Ok(Self {
            design: Arc::clone(design),
            specification,
            log_likelihood,
            frame,
            point,
            substitute: None,
            covariance: covariance_of(&point, &inverse),
            sample,
            summit,
            condensed,
        })
    }

    /// Reports `point` in place of the maximum.
    pub(super) fn with_substitute(mut self, point: Point) -> Self {
        let levels = &self.design.levels;
        let at_point = |rows: &Sample| {
            let log_jacobian = rows.log_jacobian(&self.frame, levels) + self.design.log_speeds;
            evaluate::<SLOTS>(rows, &point.theta()).value + log_jacobian
        };

        // Stand-ins keep the likelihood to eight digits only, so the rows themselves are needed.
        self.log_likelihood = if self.condensed {
            at_point(&Sample::new(&self.frame, levels))
        } else {
            at_point(&self.sample)
        };
        self.substitute = Some(point);
        self
    }

    /// The rows behind `sample`.
    pub(super) fn levels(&self) -> &[StressLevel] {
        self.design.rows(self.condensed)
    }

    pub(super) fn traced_sample(&self) -> Traced {
        Traced {
            sample: self.sample.clone(),
            design: Arc::clone(&self.design),
            condensed: self.condensed,
        }
    }

    pub(super) fn has_fixed_sigma(&self) -> bool {
        self.specification.sigma.is_some()
    }

    pub(super) fn reported(&self) -> &Point {
        self.substitute.as_ref().unwrap_or(&self.point)
    }

    pub fn distribution(&self, duty: &Duty) -> Distribution {
        self.reported().distribution(&self.frame, duty)
    }

    pub fn slopes(&self) -> Vec<f64> {
        self.reported().slopes(&self.frame)
    }

    pub fn free_parameters(&self) -> usize {
        self.sample.slots - usize::from(self.has_fixed_sigma())
    }
}

/// A constant rate has a density at time 0, but ln t has no value there. A failure a hair later has
/// the same likelihood to twelve digits.
pub(super) fn with_failures_after_zero(
    design: &Arc<Design>,
    specification: Specification,
) -> Arc<Design> {
    const HAIR: f64 = 1e-12;

    if !specification.has_constant_rate() || !design.has_failure_at_zero() {
        return Arc::clone(design);
    }

    let times = design.compact_rows().map(Observation::last_seen);
    let Some((earliest, _)) = range(times.filter(|&time| time > 0.0)) else {
        return Arc::clone(design);
    };

    let mut levels = design.levels.clone();
    let rows = levels.iter_mut().flat_map(|level| &mut level.rows);
    for row in rows.filter(|row| row.upper == 0.0) {
        *row = Observation::failure(HAIR * earliest).times(row.count);
    }
    Arc::new(Design::of_ages(levels, design.log_speeds))
}

/// Whether the bins of condensed rows are within a tenth of σ, which keeps the likelihood to about
/// eight digits.
fn bins_are_fine(design: &Design, frame: &Frame, sigma: f64) -> bool {
    let Some(relative) = design.bin_width() else {
        return false;
    };

    let width = if frame.family.is_logarithmic() {
        relative
    } else {
        let times = design.compact_rows().map(|row| row.lower);
        relative * times.fold(0.0, f64::max)
    };
    width <= 0.1 * sigma * frame.scale
}

/// Carries the covariance of (τ, β) over to (ln σ, a).
fn covariance_of(point: &Point, of_theta: &Matrix) -> Matrix {
    let sigma = point.sigma();

    let mut jacobian = Matrix::identity() * sigma;
    jacobian[(0, 0)] = -sigma;
    for slot in 1..SLOTS {
        jacobian[(slot, 0)] = -sigma * point.slots[slot];
    }

    jacobian * of_theta * jacobian.transpose()
}

/// Refuses the data for which the reason is plain.
fn screen(design: &Design, specification: Specification) -> Result<(), NoEstimate> {
    let family = specification.family;
    if design.tally.failures == 0.0 {
        return Err(NoEstimate::NoFailures);
    }
    if family.is_logarithmic() && design.has_failure_at_zero() {
        return Err(NoEstimate::FailureAtZero(family.into()));
    }

    (0..design.stresses()).try_for_each(|stress| screen_stress(design, stress))
}

fn screen_stress(design: &Design, stress: usize) -> Result<(), NoEstimate> {
    let span_of = |counts: fn(&Observation) -> bool| {
        let levels = design.compact().iter();
        let levels = levels.filter(|level| level.rows.iter().any(counts));
        range(levels.map(|level| level.condition.regressors[stress])).unwrap_or_default()
    };

    let (lowest, highest) = span_of(|_| true);
    if lowest == highest {
        return Err(NoEstimate::OneStressLevel(stress));
    }

    let (first, last) = span_of(Observation::failed);
    if first == last && (first == lowest || last == highest) {
        return Err(NoEstimate::FailuresAtOneEnd);
    }

    Ok(())
}

/// Explains a likelihood that rises without end.
fn unbounded(design: &Design, specification: Specification) -> NoEstimate {
    let ends = design.compact_rows().map(|row| row.upper);
    let first_failure = ends.fold(f64::INFINITY, f64::min);

    if design.stresses() > 0 {
        NoEstimate::LawUndetermined(specification.shape())
    } else if specification.sigma.is_some() {
        NoEstimate::LifeUndetermined
    } else if design.compact_rows().all(|row| row.lower <= first_failure) {
        NoEstimate::SpreadVanishes
    } else {
        NoEstimate::SpreadUndetermined
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::stats::stress::Condition;

    pub fn failures(times: &[f64]) -> Vec<Observation> {
        times.iter().copied().map(Observation::failure).collect()
    }

    pub fn fit(family: Family, rows: Vec<Observation>) -> Result<Fit, NoEstimate> {
        let design = Arc::new(Design::unstressed(rows));
        Fit::new(&design, Specification::new(family, None))
    }

    /// Normal lives, with one list of failure times at each of the stresses 0, 1, 2, ….
    pub fn stressed_fit(times: &[&[f64]]) -> Fit {
        let level = |(stress, times): (usize, &&[f64])| StressLevel {
            condition: Condition {
                regressors: vec![stress as f64],
                offset: 0.0,
            },
            rows: failures(times),
        };
        let design = Design::new(times.iter().enumerate().map(level).collect());

        Fit::new(&Arc::new(design), Specification::new(Family::Normal, None)).unwrap()
    }

    #[test]
    fn an_exponential_mean_is_the_total_time_over_the_failures() {
        let mut rows = failures(&[1.0, 3.0]);
        rows.push(Observation::survivor(4.0).times(2.0));
        let fit = fit(Family::Exponential, rows).unwrap();

        assert!((fit.distribution(&Duty::default()).mean() - 6.0).abs() < 1e-10);
        assert!((fit.log_likelihood - (-2.0 * 6f64.ln() - 2.0)).abs() < 1e-10);
    }

    #[test]
    fn complete_normal_lives_give_the_least_squares_line() {
        let fit = stressed_fit(&[&[9.0, 11.0], &[6.0, 8.0]]);
        let beyond = fit.distribution(&Duty::from(&Condition {
            regressors: vec![2.0],
            offset: 0.0,
        }));

        assert!((beyond.mu - 4.0).abs() < 1e-10);
        assert!((beyond.sigma - 1.0).abs() < 1e-10);
    }

    #[test]
    fn data_without_a_maximum_say_why() {
        let cause = |rows| fit(Family::Weibull, rows).err();
        let survivor = vec![Observation::survivor(1.0)];

        assert_eq!(cause(survivor), Some(NoEstimate::NoFailures));
        assert_eq!(cause(failures(&[2.0])), Some(NoEstimate::SpreadVanishes));
    }
}
