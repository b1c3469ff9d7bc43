//! Newton's method for any number of samples that share all parameters but the intercept.
//!
//! Their information matrix is an arrow. Each intercept is eliminated on its own, so a step costs
//! no more than a pass over the rows.

use crate::stats::life::regression::likelihood::{Evaluation, evaluate};
use crate::stats::life::regression::sample::Sample;
use crate::stats::life::regression::slots::{Matrix, SLOTS, Vector};
use crate::stats::life::regression::solver::held_slots;

/// The slot of θ in which the samples differ.
pub const INTERCEPT: usize = 1;

/// A θ for each sample, with the log-likelihood of all.
#[derive(Clone)]
pub struct Joint {
    pub thetas: Vec<Vector>,
    pub value: f64,
}

pub struct Arrow<'a> {
    pub samples: Vec<&'a Sample>,
    pub fixed_tau: bool,
}

impl Arrow<'_> {
    /// From the higher of some `starts`; `None` without a finite maximum.
    pub fn maximise(&self, starts: impl IntoIterator<Item = Vec<Vector>>) -> Option<Joint> {
        const MOST_STEPS: usize = 200;
        const TOLERANCE: f64 = 1e-7;

        let starts = starts.into_iter().map(|thetas| self.at(thetas));
        let possible = starts.filter(|(joint, _)| joint.value.is_finite());
        let (mut joint, mut parts) =
            possible.max_by(|(a, _), (b, _)| a.value.total_cmp(&b.value))?;

        for _ in 0..MOST_STEPS {
            let newton = self.step(&parts, 0.0);
            let is_last = |(by, theta): (&Vector, &Vector)| {
                by.amax() < TOLERANCE * (1.0 + 0.01 * theta.amax()) && by[0].abs() < 1e-4 * theta[0]
            };
            if newton
                .as_ref()
                .is_some_and(|step| step.iter().zip(&joint.thetas).all(is_last))
            {
                return Some(joint);
            }

            // Late entries can make the likelihood convex in places, and a far tail flat.
            let ridged = (-3..6).filter_map(|power| self.step(&parts, 100f64.powi(power)));
            let mut steps = newton.into_iter().chain(ridged);
            (joint, parts) = steps.find_map(|step| self.uphill(&joint, &step))?;
        }
        None
    }

    fn at(&self, thetas: Vec<Vector>) -> (Joint, Vec<Evaluation<SLOTS>>) {
        let each = self.samples.iter().zip(&thetas);
        let parts: Vec<_> = each
            .map(|(sample, theta)| evaluate(sample, theta))
            .collect();
        let value = parts.iter().map(|part| part.value).sum();
        (Joint { thetas, value }, parts)
    }

    /// `None` where the information, with `ridge` on its diagonal, does not pin every parameter.
    fn step(&self, parts: &[Evaluation<SLOTS>], ridge: f64) -> Option<Vec<Vector>> {
        /// Of a parameter's information, the share that the intercepts must leave it.
        const LEAST_SHARE: f64 = 1e-10;

        let pivot = |part: &Evaluation<SLOTS>| part.information[(INTERCEPT, INTERCEPT)] + ridge;
        if !parts.iter().all(|part| pivot(part) > 0.0) {
            return None;
        }

        let mut shared = Evaluation {
            value: 0.0,
            gradient: Vector::zeros(),
            information: Matrix::identity() * ridge,
        };
        let mut whole = Vector::zeros();
        for part in parts {
            let column = part.information.column(INTERCEPT);
            shared.gradient += part.gradient - column * (part.gradient[INTERCEPT] / pivot(part));
            shared.information += part.information - column * column.transpose() / pivot(part);
            whole += part.information.diagonal();
        }
        for slot in held_slots(self.samples[0], SLOTS, self.fixed_tau).chain([INTERCEPT]) {
            shared.hold(slot);
            whole[slot] = 0.0;
        }

        let factor = shared.information.cholesky()?;
        let roots = factor.l().diagonal();
        if (0..SLOTS).any(|slot| roots[slot].powi(2) < LEAST_SHARE * whole[slot]) {
            return None;
        }

        let by = factor.solve(&shared.gradient);
        let with_intercept = |part: &Evaluation<SLOTS>| {
            let mut own = by;
            let taken = part.information.column(INTERCEPT).dot(&by);
            own[INTERCEPT] = (part.gradient[INTERCEPT] - taken) / pivot(part);
            own
        };
        Some(parts.iter().map(with_intercept).collect())
    }

    /// The longest share of a step that keeps τ positive and loses no more than rounding.
    fn uphill(&self, from: &Joint, step: &[Vector]) -> Option<(Joint, Vec<Evaluation<SLOTS>>)> {
        const MOST_TRIALS: i32 = 12;

        let floor = from.value - 1e-13 * (1.0 + from.value.abs());
        let longest = match step[0][0] {
            fall if fall < 0.0 => (-0.9 * from.thetas[0][0] / fall).min(1.0),
            _ => 1.0,
        };

        let moved = |trial: i32| {
            let share = longest / 3f64.powi(trial);
            let each = from.thetas.iter().zip(step);
            self.at(each.map(|(theta, by)| theta + by * share).collect())
        };
        (0..MOST_TRIALS)
            .map(moved)
            .find(|(joint, _)| joint.value >= floor && joint.value.is_finite())
    }
}
