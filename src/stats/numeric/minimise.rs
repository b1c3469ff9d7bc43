//! Minima of smooth functions whose derivatives are not worth writing out, and the finite
//! differences that stand in for those. Variables must be scaled to order one.

use nalgebra::{DMatrix, DVector};

/// Golden-section search for the minimum between `low` and `high`.
pub fn golden_section(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    const SHARE: f64 = 0.618_033_988_749_894_9;
    const ROUNDS: usize = 40;

    let mut left = high - SHARE * (high - low);
    let mut right = low + SHARE * (high - low);
    let mut at_left = f(left);
    let mut at_right = f(right);

    for _ in 0..ROUNDS {
        if at_left < at_right {
            high = right;
            (right, at_right) = (left, at_left);
            left = high - SHARE * (high - low);
            at_left = f(left);
        } else {
            low = left;
            (left, at_left) = (right, at_right);
            right = low + SHARE * (high - low);
            at_right = f(right);
        }
    }

    (low + high) / 2.0
}

/// The derivative at 0, by a central difference.
pub fn slope(mut f: impl FnMut(f64) -> f64, step: f64) -> f64 {
    (f(step) - f(-step)) / (2.0 * step)
}

/// The first two derivatives at 0, where f is `value`.
pub fn slope_and_bend(mut f: impl FnMut(f64) -> f64, value: f64, step: f64) -> (f64, f64) {
    let up = f(step);
    let down = f(-step);

    (
        (up - down) / (2.0 * step),
        (up + down - 2.0 * value) / (step * step),
    )
}

/// Balances rounding against truncation in a first difference.
pub const SLOPE_STEP: f64 = 1e-6;

/// The same balance in a second difference.
const BEND_STEP: f64 = 1e-4;

pub fn gradient(f: impl Fn(&[f64]) -> f64, at: &[f64]) -> DVector<f64> {
    let mut point = at.to_vec();

    DVector::from_fn(at.len(), |axis, _| {
        let along_axis = |by: f64| {
            point.copy_from_slice(at);
            point[axis] += by;
            f(&point)
        };
        slope(along_axis, SLOPE_STEP)
    })
}

pub struct Derivatives {
    pub gradient: DVector<f64>,
    pub hessian: DMatrix<f64>,
}

impl Derivatives {
    /// `value` is f(`at`). It takes n² + n more values.
    pub fn of(f: impl Fn(&[f64]) -> f64, at: &[f64], value: f64) -> Self {
        let n = at.len();
        let mut point = at.to_vec();
        let mut along = |axes: &[usize]| {
            let moved = |by: f64| {
                point.copy_from_slice(at);
                for &axis in axes {
                    point[axis] += by;
                }
                f(&point)
            };
            slope_and_bend(moved, value, BEND_STEP)
        };

        let mut gradient = DVector::zeros(n);
        let mut hessian = DMatrix::zeros(n, n);
        for i in 0..n {
            (gradient[i], hessian[(i, i)]) = along(&[i]);
            for j in 0..i {
                let (_, diagonal) = along(&[i, j]);
                let mixed = (diagonal - hessian[(i, i)] - hessian[(j, j)]) / 2.0;
                hessian[(i, j)] = mixed;
                hessian[(j, i)] = mixed;
            }
        }

        Self { gradient, hessian }
    }

    /// The Newton step with every curvature taken as positive, so that it leads downhill beside
    /// a saddle too.
    pub fn descent(&self) -> Option<DVector<f64>> {
        const LEAST_CURVATURE: f64 = 1e-7;

        let mut entries = self.gradient.iter().chain(&self.hessian);
        if !entries.all(|entry| entry.is_finite()) {
            return None;
        }

        let step = match self.hessian.clone().cholesky() {
            Some(factor) => -factor.solve(&self.gradient),
            None => {
                let eigen = self.hessian.clone().try_symmetric_eigen(1e-14, 200)?;
                let curvatures = eigen.eigenvalues.map(|c| c.abs().max(LEAST_CURVATURE));
                let slopes = eigen.eigenvectors.tr_mul(&self.gradient);
                -&eigen.eigenvectors * slopes.component_div(&curvatures)
            }
        };

        Some(shortened(step))
    }

    /// What a quadratic would lose over the Newton step.
    pub fn gain(&self, step: &DVector<f64>) -> f64 {
        -self.gradient.dot(step) / 2.0
    }
}

/// A step cut to the length over which derivatives still say something.
pub fn shortened(step: DVector<f64>) -> DVector<f64> {
    const LONGEST_STEP: f64 = 2.0;

    let length = step.amax();
    if length > LONGEST_STEP {
        step * (LONGEST_STEP / length)
    } else {
        step
    }
}

/// The shares of a step that a line search tries.
pub fn halvings() -> impl Iterator<Item = f64> {
    (0..30).map(|times| 0.5f64.powi(times))
}

/// Rounding in the differences puts a floor under the gain that can be seen.
pub fn is_lost_in_rounding(gain: f64, value: f64) -> bool {
    gain < 1e-6 + 1e-10 * value.abs()
}

pub struct Minimum {
    pub at: Vec<f64>,
    pub value: f64,
    /// From before the last step.
    pub hessian: DMatrix<f64>,
    pub converged: bool,
}

/// Newton's method, which stops when less than `tolerance` remains to be gained.
pub fn newton(f: impl Fn(&[f64]) -> f64, start: &[f64], tolerance: f64) -> Minimum {
    const MOST_STEPS: usize = 200;

    let mut best = Minimum {
        at: start.to_vec(),
        value: f(start),
        hessian: DMatrix::zeros(0, 0),
        converged: start.is_empty(),
    };
    if best.converged || !best.value.is_finite() {
        return best;
    }

    for _ in 0..MOST_STEPS {
        let derivatives = Derivatives::of(&f, &best.at, best.value);
        let Some(step) = derivatives.descent() else {
            break;
        };
        let gain = derivatives.gain(&step);
        best.hessian = derivatives.hessian;

        let before = best.value;
        best.advance(&f, &step);

        let stuck = best.value == before;
        best.converged = gain < tolerance || (stuck && is_lost_in_rounding(gain, best.value));
        if best.converged || stuck {
            break;
        }
    }

    best
}

impl Minimum {
    /// Takes the longest share of `step` that does not lead uphill.
    fn advance(&mut self, f: impl Fn(&[f64]) -> f64, step: &DVector<f64>) {
        for share in halvings() {
            let moves = self.at.iter().zip(step);
            let trial: Vec<f64> = moves.map(|(at, step)| at + step * share).collect();
            let value = f(&trial);
            if value <= self.value {
                self.at = trial;
                self.value = value;
                return;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_golden_section_finds_where_the_slope_is_zero() {
        let found = golden_section(|x| x.exp() - 2.0 * x, 0.0, 3.0);
        assert!((found - 2f64.ln()).abs() < 1e-7);
    }

    #[test]
    fn differences_match_derivatives_worked_by_hand() {
        let f = |p: &[f64]| p[0] * p[0] * p[1] + p[1].powi(3);
        let by_hand = DVector::from_vec(vec![4.0, 13.0]);
        let found = Derivatives::of(f, &[1.0, 2.0], 10.0);

        assert!((gradient(f, &[1.0, 2.0]) - &by_hand).amax() < 1e-8);
        assert!((found.gradient - by_hand).amax() < 1e-7);
        assert!((found.hessian - DMatrix::from_vec(2, 2, vec![4.0, 2.0, 2.0, 12.0])).amax() < 1e-5);
    }

    #[test]
    fn newton_follows_rosenbrocks_valley() {
        let valley = |p: &[f64]| (1.0 - p[0]).powi(2) + 100.0 * (p[1] - p[0] * p[0]).powi(2);
        let found = newton(valley, &[-1.2, 1.0], 1e-12);

        assert!(found.converged);
        assert!(found.at.iter().all(|x| (x - 1.0).abs() < 1e-4));
    }

    #[test]
    fn a_slope_without_end_does_not_converge() {
        assert!(!newton(|p| p[0], &[0.0], 1e-9).converged);
    }
}
