//! Newton's method for the likelihood, free or under one constraint.

use super::likelihood::{Evaluation, evaluate};
use super::sample::Sample;
use super::{Matrix, SLOTS, Vector};
use nalgebra::{SMatrix, SVector};

/// A constraint c·β = h(τ). `h` gives its value and its first two derivatives.
pub struct Tie<'a> {
    pub c: Vector,
    pub h: &'a (dyn Fn(f64) -> (f64, f64, f64) + Sync),
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    /// τ stays at its starting value.
    pub fixed_tau: bool,
    pub tie: Option<&'a Tie<'a>>,
    /// The search ends with the first step that is shorter than this, and so is good to about its square.
    pub tolerance: f64,
}

impl Search<'_> {
    pub fn precise(fixed_tau: bool) -> Self {
        Self {
            fixed_tau,
            tie: None,
            tolerance: 1e-7,
        }
    }

    /// For refits, whose own scatter is a thousand times larger than this error.
    pub fn quick(fixed_tau: bool) -> Self {
        Self {
            fixed_tau,
            tie: None,
            tolerance: 3e-3,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Summit {
    pub theta: Vector,
    pub value: f64,
    /// False where the likelihood was still rising, as it does for ever when it has no maximum.
    pub converged: bool,
}

pub fn maximise(sample: &Sample, start: &Vector, search: Search) -> Summit {
    match sample.slots {
        2 => climb::<2>(sample, start, search),
        3 => climb::<3>(sample, start, search),
        4 => climb::<4>(sample, start, search),
        _ => climb::<SLOTS>(sample, start, search),
    }
}

/// The inverse of the observed information of θ, with zeros for what is fixed or unused.
pub fn covariance(sample: &Sample, theta: &Vector, fixed_tau: bool) -> Option<Matrix> {
    let mut at = evaluate::<SLOTS>(sample, theta);
    let held = || (sample.slots..SLOTS).chain(fixed_tau.then_some(0));
    held().for_each(|slot| hold(&mut at, slot));
    let mut inverse = at.information.cholesky()?.inverse();
    // A direction with next to no information of its own is a ridge, and the summit on it an accident of rounding.
    let distinct = (0..SLOTS).all(|i| inverse[(i, i)] * at.information[(i, i)] < 1e13);
    held().for_each(|slot| inverse[(slot, slot)] = 0.0);
    distinct.then_some(inverse)
}

fn climb<const D: usize>(sample: &Sample, start: &Vector, search: Search) -> Summit {
    let mut theta = obey::<D>(start.fixed_rows::<D>(0).into_owned(), search.tie);
    let mut at = evaluate(sample, &theta);
    let mut converged = false;
    for _ in 0..150 {
        let Some((step, concave)) = newton_step(at, &theta, sample.slots, search) else {
            break;
        };
        // The length of the step decides, never the gain: on the way to infinity the gain dies out, the step does not.
        let tolerance = search.tolerance * (1.0 + 0.01 * theta.amax());
        if concave
            && step.amax() < tolerance
            && step[0].abs() < search.tolerance.max(1e-4) * theta[0]
        {
            at.value += if search.tie.is_none() {
                at.gradient.dot(&step) / 2.0
            } else {
                0.0
            };
            theta = obey(theta + step, search.tie);
            converged = true;
            break;
        }
        let floor = at.value - 1e-13 * (1.0 + at.value.abs());
        let longest = if step[0] < 0.0 {
            (-0.9 * theta[0] / step[0]).min(1.0)
        } else {
            1.0
        };
        let trials = std::iter::successors(Some(longest), |share| Some(share / 3.0)).take(45);
        let better = trials
            .map(|share| obey(theta + step * share, search.tie))
            .find_map(|trial| {
                let found = evaluate(sample, &trial);
                (found.value >= floor && found.value.is_finite()).then_some((trial, found))
            });
        let Some(next) = better else { break };
        (theta, at) = next;
    }
    let mut full = Vector::zeros();
    full.fixed_rows_mut::<D>(0).copy_from(&theta);
    Summit {
        theta: full,
        value: at.value,
        converged,
    }
}

/// The coefficient that a tie determines from the others.
fn tied_slot(tie: &Tie) -> usize {
    tie.c.iamax()
}

fn obey<const D: usize>(mut theta: SVector<f64, D>, tie: Option<&Tie>) -> SVector<f64, D> {
    if let Some(tie) = tie {
        let slot = tied_slot(tie);
        theta[slot] += ((tie.h)(theta[0]).0 - tie.c.fixed_rows::<D>(0).dot(&theta)) / tie.c[slot];
    }
    theta
}

fn hold<const D: usize>(at: &mut Evaluation<D>, slot: usize) {
    at.gradient[slot] = 0.0;
    at.information.row_mut(slot).fill(0.0);
    at.information.column_mut(slot).fill(0.0);
    at.information[(slot, slot)] = 1.0;
}

/// The step, and whether the likelihood is concave here. Where it is not, a ridge turns the step uphill.
fn newton_step<const D: usize>(
    mut at: Evaluation<D>,
    theta: &SVector<f64, D>,
    slots: usize,
    search: Search,
) -> Option<(SVector<f64, D>, bool)> {
    if !at.value.is_finite() {
        return None;
    }
    if let Some(tie) = search.tie {
        let (slot, (_, slope, bend)) = (tied_slot(tie), (tie.h)(theta[0]));
        let mut jacobian = SMatrix::<f64, D, D>::identity();
        (0..D).for_each(|i| {
            jacobian[(slot, i)] = if i == 0 { slope } else { -tie.c[i] } / tie.c[slot]
        });
        at.information = jacobian.transpose() * at.information * jacobian;
        at.information[(0, 0)] -= at.gradient[slot] * bend / tie.c[slot];
        at.gradient = jacobian.tr_mul(&at.gradient);
        hold(&mut at, slot);
    }
    (slots..D)
        .chain(search.fixed_tau.then_some(0))
        .for_each(|slot| hold(&mut at, slot));
    if let Some(factor) = at.information.cholesky() {
        return Some((factor.solve(&at.gradient), true));
    }
    let ridges = std::iter::successors(Some(1e-8 * (1.0 + at.information.amax())), |ridge| {
        Some(ridge * 10.0)
    });
    let factor = ridges
        .take(12)
        .find_map(|ridge| (at.information + SMatrix::identity() * ridge).cholesky())?;
    Some((factor.solve(&at.gradient), false))
}

/// A start from least squares, with the intercept that expects as many failures as were seen.
pub fn start(sample: &Sample, fixed_tau: Option<f64>) -> Vector {
    let points = || {
        sample
            .blocks
            .iter()
            .flat_map(|block| block.points().map(move |point| (&block.x, point)))
    };
    let (mut cross, mut moment) = (Matrix::identity() * 1e-9, Vector::zeros());
    for block in &sample.blocks {
        let (rows, sum) = block
            .points()
            .fold((0.0, 0.0), |(rows, sum), point| (rows + 1.0, sum + point.0));
        cross += block.x * block.x.transpose() * rows;
        moment += block.x * sum;
    }
    let line = cross
        .cholesky()
        .map_or_else(Vector::zeros, |factor| factor.solve(&moment));
    let residuals = || points().map(|(x, (y, weight, failed))| (y - line.dot(x), weight, failed));
    let spread = (residuals().map(|r| r.0 * r.0).sum::<f64>() / cross[(1, 1)]).sqrt();
    let tau = fixed_tau.unwrap_or(if spread > 1e-6 { 1.0 / spread } else { 1.0 });
    let largest = residuals().map(|r| r.0).fold(f64::NEG_INFINITY, f64::max);
    let exposure: f64 = residuals()
        .map(|(r, weight, _)| weight * (tau * (r - largest)).exp())
        .sum();
    let failures: f64 = residuals().filter(|r| r.2).map(|r| r.1).sum();
    let mut theta = line * tau;
    theta[0] = tau;
    theta[1] += tau * largest + (exposure / failures).ln();
    theta
}
