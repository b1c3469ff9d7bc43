//! The log-likelihood with its gradient and Hessian, in one pass.
//!
//! The parameters are θ = (τ, β) = (1/σ, a/σ), so that z = τ·y − β·x is linear in them. Without late entry the
//! log-likelihood is then concave (Pratt 1981): Newton's method finds the maximum from any start, if there is one.

use super::sample::{Block, Sample, Span, Term};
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
            let (slope, bend) = (weight * slope, weight * bend);
            self.value += weight * value;
            self.by_shift += slope;
            self.by_tau += slope * y;
            self.by_shift_shift += bend;
            self.by_shift_tau += bend * y;
            self.by_tau_tau += bend * y * y;
        }
    }

    fn add_span(
        &mut self,
        kernel: Kernel,
        &Span { low, high, weight }: &Span,
        tau: f64,
        shift: f64,
    ) {
        let value = kernel.log_between(tau * low - shift, tau * high - shift);
        // Each end's density over the interval's probability, and the derivative of that density likewise.
        let end = |y: f64, sign: f64| {
            let (density, slope, _) = kernel.log_density(tau * y - shift);
            let share = sign * (density - value).exp();
            (share, if share == 0.0 { 0.0 } else { share * slope })
        };
        let ((a, da), (b, db)) = (end(low, -1.0), end(high, 1.0));
        let (by_shift, by_tau) = (a + b, a * low + b * high);
        self.value += weight * value;
        self.by_shift += weight * by_shift;
        self.by_tau += weight * by_tau;
        self.by_shift_shift += weight * (da + db - by_shift * by_shift);
        self.by_shift_tau += weight * (da * low + db * high - by_shift * by_tau);
        self.by_tau_tau += weight * (da * low * low + db * high * high - by_tau * by_tau);
    }

    #[inline(always)]
    fn of(kernel: Kernel, block: &Block, tau: f64, shift: f64) -> Self {
        let mut sums = Self {
            exact_weight: block.exact.iter().map(|term| term.weight).sum(),
            ..Self::default()
        };
        sums.add_terms(&block.exact, tau, shift, |z| kernel.log_density(z));
        sums.add_terms(&block.right, tau, shift, |z| kernel.log_survival(z));
        sums.add_terms(&block.left, tau, shift, |z| kernel.log_cdf(z));
        block
            .interval
            .iter()
            .for_each(|span| sums.add_span(kernel, span, tau, shift));
        sums
    }
}

/// Naming each kernel gives it loops of its own, with no branch inside them.
fn block_sums(kernel: Kernel, block: &Block, tau: f64, shift: f64) -> Sums {
    match kernel {
        Kernel::Extreme => Sums::of(Kernel::Extreme, block, tau, shift),
        Kernel::Normal => Sums::of(Kernel::Normal, block, tau, shift),
        Kernel::Logistic => Sums::of(Kernel::Logistic, block, tau, shift),
    }
}

pub fn evaluate<const D: usize>(sample: &Sample, theta: &SVector<f64, D>) -> Evaluation<D> {
    let tau = theta[0];
    let regressors = |block: &Block| block.x.fixed_rows::<D>(0).into_owned();
    let sums_of =
        |block: &Block| block_sums(sample.kernel, block, tau, regressors(block).dot(theta));
    let mut total = Evaluation {
        value: 0.0,
        gradient: SVector::zeros(),
        information: SMatrix::zeros(),
    };
    let mut exact_weight = 0.0;
    let mut add = |block: &Block, sums: Sums| {
        let x = regressors(block);
        exact_weight += sums.exact_weight;
        total.value += sums.value;
        total.gradient[0] += sums.by_tau;
        total.information[(0, 0)] -= sums.by_tau_tau;
        for i in 1..D {
            total.gradient[i] -= sums.by_shift * x[i];
            total.information[(i, 0)] += sums.by_shift_tau * x[i];
            total.information[(0, i)] += sums.by_shift_tau * x[i];
            (1..D).for_each(|j| total.information[(i, j)] -= sums.by_shift_shift * x[i] * x[j]);
        }
    };
    if sample.large {
        // Blocks are summed in their own order, so the result does not depend on the threads.
        let sums: Vec<Sums> = sample.blocks.par_iter().map(sums_of).collect();
        sample
            .blocks
            .iter()
            .zip(sums)
            .for_each(|(block, sums)| add(block, sums));
    } else {
        sample
            .blocks
            .iter()
            .for_each(|block| add(block, sums_of(block)));
    }
    total.value += exact_weight * tau.ln();
    total.gradient[0] += exact_weight / tau;
    total.information[(0, 0)] += exact_weight / (tau * tau);
    total
}

#[cfg(test)]
mod tests {
    use super::super::{StressLevel, sample::Frame};
    use super::*;
    use crate::stats::life::family::Family;
    use crate::stats::life::lifetimes::Observation;
    use crate::stats::stress::Condition;
    use nalgebra::Vector3;

    fn levels() -> Vec<StressLevel> {
        let rows = |factor: f64| {
            let late = Observation {
                entry: factor,
                ..Observation::failure(4.0 * factor)
            };
            let others = [(2.0, 2.0), (5.0, f64::INFINITY), (0.0, 1.0), (1.5, 3.0)];
            others
                .iter()
                .map(|(a, b)| Observation::between(a * factor, b * factor).times(2.0))
                .chain([late])
                .collect()
        };
        [1.0, 3.0]
            .map(|factor| StressLevel {
                condition: Condition {
                    regressors: vec![factor],
                    offset: 0.0,
                },
                rows: rows(factor),
            })
            .to_vec()
    }

    #[test]
    fn the_value_is_the_one_worked_by_hand() {
        // Exponential lives of mean 2, with every kind of row.
        let r = |time: f64| (-time / 2.0).exp();
        let twice = (r(2.0) / 2.0 * r(5.0) * (1.0 - r(1.0)) * (r(1.5) - r(3.0))).ln();
        let expected = 2.0 * twice + (r(4.0) / 2.0 / r(1.0)).ln();
        let frame = Frame {
            family: Family::Weibull,
            centre: 0.0,
            scale: 1.0,
            regressors: vec![(0.0, 1.0)],
        };
        let sample = Sample::new(&frame, &levels()[..1]);
        let found = evaluate(&sample, &Vector3::new(1.0, 2f64.ln(), 0.0)).value
            + sample.log_jacobian(&frame, &levels()[..1]);
        assert!(
            (found - expected).abs() < 1e-12,
            "{found} against {expected}"
        );
    }

    #[test]
    fn derivatives_match_differences_in_every_family() {
        for family in Family::ALL {
            let sample = Sample::new(&Frame::new(family, &levels()), &levels());
            let theta = Vector3::new(1.3, 0.2, -0.4);
            let at = evaluate(&sample, &theta);
            for axis in 0..3 {
                let [up, down] = [1e-6, -1e-6]
                    .map(|step| evaluate(&sample, &(theta + Vector3::ith(axis, step))));
                assert!(
                    ((up.value - down.value) / 2e-6 - at.gradient[axis]).abs() < 1e-6,
                    "{family:?}"
                );
                assert!(
                    ((down.gradient - up.gradient) / 2e-6 - at.information.column(axis)).amax()
                        < 1e-6,
                    "{family:?}"
                );
            }
        }
    }
}
