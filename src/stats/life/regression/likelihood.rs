//! The log-likelihood of a location-scale family with its gradient and Hessian, in one pass.
//!
//! The parameters are θ = (τ, β) = (1/σ, a/σ), so that z = τ·y − β·x is linear in them. Without
//! late entry the log-likelihood is then concave (Pratt 1981): Newton's method finds the maximum
//! from any start, if there is one.

use super::sample::{Block, Sample};
use super::slots::Vector;
use crate::stats::life::censored::{Span, Term, Terms};
use crate::stats::life::family::{Kernel, LogTerm};
use nalgebra::{SMatrix, SVector};
use rayon::prelude::*;

#[derive(Debug, Clone, Copy)]
pub struct Evaluation<const D: usize> {
    pub value: f64,
    pub gradient: SVector<f64, D>,
    /// The Hessian, negated.
    pub information: SMatrix<f64, D, D>,
}

impl<const D: usize> Evaluation<D> {
    /// Adds a block with the regressors `x`.
    #[inline(always)]
    fn add(&mut self, x: &SVector<f64, D>, sums: &Sums) {
        self.value += sums.value;
        self.gradient[0] += sums.by_tau;
        self.information[(0, 0)] -= sums.by_tau_tau;

        for i in 1..D {
            self.gradient[i] -= sums.by_shift * x[i];
            self.information[(i, 0)] += sums.by_shift_tau * x[i];
            self.information[(0, i)] += sums.by_shift_tau * x[i];
            for j in 1..D {
                self.information[(i, j)] -= sums.by_shift_shift * x[i] * x[j];
            }
        }
    }

    /// Takes a parameter out of the Newton step.
    pub fn hold(&mut self, slot: usize) {
        self.gradient[slot] = 0.0;
        self.information.row_mut(slot).fill(0.0);
        self.information.column_mut(slot).fill(0.0);
        self.information[(slot, slot)] = 1.0;
    }
}

/// A block's log-likelihood, and its derivatives by a shift of z and by τ.
#[derive(Default, Clone, Copy)]
struct Sums {
    value: f64,
    by_shift: f64,
    by_tau: f64,
    by_shift_shift: f64,
    by_shift_tau: f64,
    by_tau_tau: f64,
    exact_weight: f64,
}

impl Sums {
    #[inline(always)]
    fn add_terms(
        &mut self,
        terms: &[Term],
        tau: f64,
        shift: f64,
        log_term: impl Fn(f64) -> LogTerm,
    ) {
        for &Term { y, weight } in terms {
            let (value, slope, bend) = log_term(tau * y - shift);
            let slope = weight * slope;
            let bend = weight * bend;

            self.value += weight * value;
            self.by_shift += slope;
            self.by_tau += slope * y;
            self.by_shift_shift += bend;
            self.by_shift_tau += bend * y;
            self.by_tau_tau += bend * y * y;
        }
    }

    fn add_span(&mut self, kernel: Kernel, span: &Span, tau: f64, shift: f64) {
        let Span { low, high, weight } = *span;
        let value = kernel.log_between(tau * low - shift, tau * high - shift);

        // An end's density over the interval's probability, and that density's slope likewise.
        let end = |y: f64, sign: f64| {
            let (density, slope, _) = kernel.log_density(tau * y - shift);
            let share = sign * (density - value).exp();
            (share, if share == 0.0 { 0.0 } else { share * slope })
        };
        let (a, da) = end(low, -1.0);
        let (b, db) = end(high, 1.0);
        let by_shift = a + b;
        let by_tau = a * low + b * high;

        self.value += weight * value;
        self.by_shift += weight * by_shift;
        self.by_tau += weight * by_tau;
        self.by_shift_shift += weight * (da + db - by_shift * by_shift);
        self.by_shift_tau += weight * (da * low + db * high - by_shift * by_tau);
        self.by_tau_tau += weight * (da * low * low + db * high * high - by_tau * by_tau);
    }

    /// [`Terms::log_likelihood`], with derivatives and without the densities' factor τ.
    #[inline(always)]
    fn of(kernel: Kernel, terms: &Terms, tau: f64, shift: f64) -> Self {
        let mut sums = Self {
            exact_weight: terms.exact.iter().map(|term| term.weight).sum(),
            ..Self::default()
        };

        sums.add_terms(&terms.exact, tau, shift, |z| kernel.log_density(z));
        sums.add_terms(&terms.right, tau, shift, |z| kernel.log_survival(z));
        sums.add_terms(&terms.left, tau, shift, |z| kernel.log_cdf(z));
        for span in &terms.interval {
            sums.add_span(kernel, span, tau, shift);
        }
        sums
    }
}

/// Naming each kernel gives it loops of its own, with no branch inside them.
fn block_sums(kernel: Kernel, terms: &Terms, tau: f64, shift: f64) -> Sums {
    match kernel {
        Kernel::Extreme => Sums::of(Kernel::Extreme, terms, tau, shift),
        Kernel::Normal => Sums::of(Kernel::Normal, terms, tau, shift),
        Kernel::Logistic => Sums::of(Kernel::Logistic, terms, tau, shift),
    }
}

/// The log-likelihood of some terms at the regressors `x`, and its gradient.
pub fn value_and_score(kernel: Kernel, terms: &Terms, x: &Vector, theta: &Vector) -> (f64, Vector) {
    let tau = theta[0];
    let sums = block_sums(kernel, terms, tau, x.dot(theta));

    let mut score = x * -sums.by_shift;
    score[0] = sums.by_tau + sums.exact_weight / tau;
    (sums.value + sums.exact_weight * tau.ln(), score)
}

pub fn evaluate<const D: usize>(sample: &Sample, theta: &SVector<f64, D>) -> Evaluation<D> {
    let tau = theta[0];
    let regressors = |block: &Block| block.x.fixed_rows::<D>(0).into_owned();
    let sums_of = |block: &Block| {
        let shift = regressors(block).dot(theta);
        block_sums(sample.kernel, &block.terms, tau, shift)
    };

    let mut total = Evaluation {
        value: 0.0,
        gradient: SVector::zeros(),
        information: SMatrix::zeros(),
    };
    let mut exact_weight = 0.0;
    let mut add = |block: &Block, sums: Sums| {
        exact_weight += sums.exact_weight;
        total.add(&regressors(block), &sums);
    };

    if sample.large {
        // Blocks are summed in their own order, so the result does not depend on the threads.
        let all: Vec<Sums> = sample.blocks.par_iter().map(sums_of).collect();
        for (block, sums) in sample.blocks.iter().zip(all) {
            add(block, sums);
        }
    } else {
        for block in &sample.blocks {
            add(block, sums_of(block));
        }
    }

    // Each density of y is τ times that of z.
    total.value += exact_weight * tau.ln();
    total.gradient[0] += exact_weight / tau;
    total.information[(0, 0)] += exact_weight / (tau * tau);
    total
}

#[cfg(test)]
mod tests {
    use super::super::design::StressLevel;
    use super::super::frame::{Axis, Frame};
    use super::*;
    use crate::stats::life::family::Family;
    use crate::stats::life::lifetimes::Observation;
    use crate::stats::stress::Condition;
    use nalgebra::Vector3;

    /// Every kind of row, at times in proportion to the stress.
    fn level(stress: f64) -> StressLevel {
        let pair = |from: f64, to: f64| Observation::between(from * stress, to * stress).times(2.0);
        let late = Observation {
            entry: stress,
            ..Observation::failure(4.0 * stress)
        };

        StressLevel {
            condition: Condition {
                regressors: vec![stress],
                offset: 0.0,
            },
            rows: vec![
                pair(2.0, 2.0),
                pair(5.0, f64::INFINITY),
                pair(0.0, 1.0),
                pair(1.5, 3.0),
                late,
            ],
        }
    }

    #[test]
    fn the_value_is_the_one_worked_by_hand() {
        // Exponential lives of mean 2.
        let r = |time: f64| (-time / 2.0).exp();
        let twice = (r(2.0) / 2.0 * r(5.0) * (1.0 - r(1.0)) * (r(1.5) - r(3.0))).ln();
        let expected = 2.0 * twice + (r(4.0) / 2.0 / r(1.0)).ln();

        let frame = Frame {
            family: Family::Weibull,
            centre: 0.0,
            scale: 1.0,
            regressors: vec![Axis {
                centre: 0.0,
                scale: 1.0,
            }],
        };
        let levels = [level(1.0)];
        let sample = Sample::new(&frame, &levels);
        let scaled = evaluate(&sample, &Vector3::new(1.0, 2f64.ln(), 0.0)).value;

        assert!((scaled + sample.log_jacobian(&frame, &levels) - expected).abs() < 1e-12);
    }

    #[test]
    fn derivatives_match_differences_in_every_family() {
        let levels = [level(1.0), level(3.0)];
        let theta = Vector3::new(1.3, 0.2, -0.4);

        for family in Family::ALL {
            let sample = Sample::new(&Frame::new(family, &levels), &levels);
            let at = evaluate(&sample, &theta);

            for axis in 0..3 {
                let moved = |step| evaluate(&sample, &(theta + Vector3::ith(axis, step)));
                let [up, down] = [1e-6, -1e-6].map(moved);
                let slope = (up.value - down.value) / 2e-6;
                let bends = (down.gradient - up.gradient) / 2e-6;

                assert!((slope - at.gradient[axis]).abs() < 1e-6, "{family:?}");
                assert!((bends - at.information.column(axis)).amax() < 1e-6);
            }
        }
    }
}
