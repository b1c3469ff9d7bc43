//! Newton's method for the likelihood, free or under one constraint.

use super::likelihood::{Evaluation, evaluate};
use super::sample::Sample;
use super::slots::{Matrix, SLOTS, Vector};
use nalgebra::{SMatrix, SVector};

/// A function of τ at one point, with its first two derivatives.
pub struct Curved {
    pub value: f64,
    pub slope: f64,
    pub bend: f64,
}

/// A constraint c·β = h(τ).
pub struct Tie<'a> {
    pub c: Vector,
    pub h: &'a (dyn Fn(f64) -> Curved + Sync),
}

impl Tie<'_> {
    /// The coefficient that the tie determines from the others.
    fn slot(&self) -> usize {
        self.c.iamax()
    }

    /// Carries the derivatives over to the parameters that stay free.
    fn eliminate<const D: usize>(&self, at: &mut Evaluation<D>, tau: f64) {
        let slot = self.slot();
        let h = (self.h)(tau);

        let mut jacobian = SMatrix::<f64, D, D>::identity();
        jacobian[(slot, 0)] = h.slope / self.c[slot];
        for i in 1..D {
            jacobian[(slot, i)] = -self.c[i] / self.c[slot];
        }

        at.information = jacobian.transpose() * at.information * jacobian;
        at.information[(0, 0)] -= at.gradient[slot] * h.bend / self.c[slot];
        at.gradient = jacobian.tr_mul(&at.gradient);
        at.hold(slot);
    }
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    /// τ stays at its starting value.
    pub fixed_tau: bool,
    pub tie: Option<&'a Tie<'a>>,
    /// The search ends with the first step that is shorter than this, and so is good to about its
    /// square.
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

    fn obey<const D: usize>(&self, mut theta: SVector<f64, D>) -> SVector<f64, D> {
        if let Some(tie) = self.tie {
            let slot = tie.slot();
            let miss = (tie.h)(theta[0]).value - tie.c.fixed_rows::<D>(0).dot(&theta);
            theta[slot] += miss / tie.c[slot];
        }
        theta
    }

    /// The length of the step decides, never the gain: on the way to infinity the gain dies out,
    /// and the step does not.
    fn ends_with<const D: usize>(&self, step: &Step<D>, theta: &SVector<f64, D>) -> bool {
        step.concave
            && step.by.amax() < self.tolerance * (1.0 + 0.01 * theta.amax())
            && step.by[0].abs() < self.tolerance.max(1e-4) * theta[0]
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

/// The slots that are fixed or unused, of the first `size`.
pub fn held_slots(sample: &Sample, size: usize, fixed_tau: bool) -> impl Iterator<Item = usize> {
    (sample.slots..size).chain(fixed_tau.then_some(0))
}

/// The inverse of the observed information of θ, with zeros for what is fixed or unused.
pub fn covariance(sample: &Sample, theta: &Vector, fixed_tau: bool) -> Option<Matrix> {
    /// A direction with next to no information of its own is a ridge, and the summit on it an
    /// accident of rounding.
    const MOST_INFLATION: f64 = 1e13;

    let mut at = evaluate::<SLOTS>(sample, theta);
    for slot in held_slots(sample, SLOTS, fixed_tau) {
        at.hold(slot);
    }

    let mut inverse = at.information.cholesky()?.inverse();
    let distinct = (0..SLOTS).all(|i| inverse[(i, i)] * at.information[(i, i)] < MOST_INFLATION);
    for slot in held_slots(sample, SLOTS, fixed_tau) {
        inverse[(slot, slot)] = 0.0;
    }

    distinct.then_some(inverse)
}

fn climb<const D: usize>(sample: &Sample, start: &Vector, search: Search) -> Summit {
    const MOST_STEPS: usize = 150;

    let mut theta = search.obey(start.fixed_rows::<D>(0).into_owned());
    let mut at = evaluate(sample, &theta);
    let mut converged = false;

    for _ in 0..MOST_STEPS {
        let Some(step) = newton_step(sample, at, theta[0], search) else {
            break;
        };

        if search.ends_with(&step, &theta) {
            if search.tie.is_none() {
                at.value += at.gradient.dot(&step.by) / 2.0;
            }
            theta = search.obey(theta + step.by);
            converged = true;
            break;
        }

        match uphill(sample, &theta, at.value, &step.by, search) {
            Some(higher) => (theta, at) = higher,
            None => break,
        }
    }

    let mut full = Vector::zeros();
    full.fixed_rows_mut::<D>(0).copy_from(&theta);
    Summit {
        theta: full,
        value: at.value,
        converged,
    }
}

/// The longest share of a step that keeps τ positive and loses no more than rounding.
fn uphill<const D: usize>(
    sample: &Sample,
    theta: &SVector<f64, D>,
    value: f64,
    step: &SVector<f64, D>,
    search: Search,
) -> Option<(SVector<f64, D>, Evaluation<D>)> {
    const MOST_TRIALS: usize = 45;

    let floor = value - 1e-13 * (1.0 + value.abs());
    let mut share = if step[0] < 0.0 {
        (-0.9 * theta[0] / step[0]).min(1.0)
    } else {
        1.0
    };

    for _ in 0..MOST_TRIALS {
        let trial = search.obey(theta + step * share);
        let found = evaluate(sample, &trial);
        if found.value >= floor && found.value.is_finite() {
            return Some((trial, found));
        }
        share /= 3.0;
    }

    None
}

struct Step<const D: usize> {
    by: SVector<f64, D>,
    /// Where the likelihood is not, a ridge has turned the step uphill.
    concave: bool,
}

fn newton_step<const D: usize>(
    sample: &Sample,
    mut at: Evaluation<D>,
    tau: f64,
    search: Search,
) -> Option<Step<D>> {
    const MOST_RIDGES: usize = 12;

    if !at.value.is_finite() {
        return None;
    }
    if let Some(tie) = search.tie {
        tie.eliminate(&mut at, tau);
    }
    for slot in held_slots(sample, D, search.fixed_tau) {
        at.hold(slot);
    }

    if let Some(factor) = at.information.cholesky() {
        let by = factor.solve(&at.gradient);
        return Some(Step { by, concave: true });
    }

    let mut ridge = 1e-8 * (1.0 + at.information.amax());
    for _ in 0..MOST_RIDGES {
        if let Some(factor) = (at.information + SMatrix::identity() * ridge).cholesky() {
            let by = factor.solve(&at.gradient);
            return Some(Step { by, concave: false });
        }
        ridge *= 10.0;
    }

    None
}

/// The climb from [`start`].
pub fn solve(sample: &Sample, fixed_tau: Option<f64>, search: Search) -> Summit {
    maximise(sample, &start(sample, fixed_tau), search)
}

/// A start from least squares, with the intercept that expects as many failures as were seen.
pub fn start(sample: &Sample, fixed_tau: Option<f64>) -> Vector {
    let (line, rows) = least_squares(sample);
    let residuals = || {
        sample.blocks.iter().flat_map(|block| {
            let fitted = line.dot(&block.x);
            block.terms.units().map(move |unit| (unit.y - fitted, unit))
        })
    };

    let mut squares = 0.0;
    let mut largest = f64::NEG_INFINITY;
    for (residual, _) in residuals() {
        squares += residual * residual;
        largest = largest.max(residual);
    }
    let spread = (squares / rows).sqrt();
    let tau = fixed_tau.unwrap_or(if spread > 1e-6 { 1.0 / spread } else { 1.0 });

    // Relative to the largest residual, so that nothing overflows.
    let mut exposure = 0.0;
    let mut failures = 0.0;
    for (residual, unit) in residuals() {
        exposure += unit.weight * (tau * (residual - largest)).exp();
        if unit.failed {
            failures += unit.weight;
        }
    }

    let mut theta = line * tau;
    theta[0] = tau;
    theta[1] += tau * largest + (exposure / failures).ln();
    theta
}

/// The coefficients through all rows, failed or not and whatever their weight, and their number.
fn least_squares(sample: &Sample) -> (Vector, f64) {
    let mut cross = Matrix::identity() * 1e-9;
    let mut moment = Vector::zeros();

    for block in &sample.blocks {
        let rows = block.terms.units().count() as f64;
        let sum: f64 = block.terms.units().map(|unit| unit.y).sum();
        cross += block.x * block.x.transpose() * rows;
        moment += block.x * sum;
    }

    let line = cross
        .cholesky()
        .map_or_else(Vector::zeros, |factor| factor.solve(&moment));
    (line, cross[(1, 1)])
}
