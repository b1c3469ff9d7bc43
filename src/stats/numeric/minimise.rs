//! Minima of smooth functions whose derivatives are not worth writing out.

use nalgebra::{DMatrix, DVector};

/// Golden-section search for the minimum between `low` and `high`.
pub fn golden_section(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    const SHARE: f64 = 0.618_033_988_749_894_9;
    let at = |x: f64| (x, f(x));
    let (mut left, mut right) = (
        at(high - SHARE * (high - low)),
        at(low + SHARE * (high - low)),
    );
    for _ in 0..40 {
        if left.1 < right.1 {
            (high, right) = (right.0, left);
            left = at(high - SHARE * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = at(low + SHARE * (high - low));
        }
    }
    (low + high) / 2.0
}

pub struct Minimum {
    pub at: Vec<f64>,
    pub value: f64,
    pub hessian: DMatrix<f64>,
    pub converged: bool,
}

/// Newton's method on finite differences. The variables must be scaled to order one.
///
/// It stops when less than `tolerance` remains to be gained.
pub fn newton(f: impl Fn(&[f64]) -> f64, start: &[f64], tolerance: f64) -> Minimum {
    let mut at = DVector::from_column_slice(start);
    let mut value = f(start);
    let mut hessian = DMatrix::zeros(0, 0);
    let mut converged = start.is_empty();
    for _ in 0..if converged || !value.is_finite() {
        0
    } else {
        200
    } {
        let gradient;
        (gradient, hessian) = derivatives(&f, at.as_slice(), value);
        let Some(step) = descent(&gradient, &hessian) else {
            break;
        };
        let gain = -gradient.dot(&step) / 2.0;
        let better = (0..30)
            .map(|halvings| &at + &step * 0.5f64.powi(halvings))
            .find_map(|trial| {
                let found = f(trial.as_slice());
                (found <= value).then_some((trial, found))
            });
        let stuck = better.as_ref().is_none_or(|(_, found)| *found == value);
        (at, value) = better.unwrap_or((at, value));
        // Rounding in the differences puts a floor under the gain that can be seen.
        converged = gain < tolerance || (stuck && gain < 1e-6 + 1e-10 * value.abs());
        if converged || stuck {
            break;
        }
    }
    Minimum {
        at: at.as_slice().to_vec(),
        value,
        hessian,
        converged,
    }
}

/// The Newton step with every curvature taken as positive, so that it leads downhill from a saddle too.
fn descent(gradient: &DVector<f64>, hessian: &DMatrix<f64>) -> Option<DVector<f64>> {
    const LONGEST_STEP: f64 = 2.0;
    if !gradient
        .iter()
        .chain(hessian.iter())
        .all(|value| value.is_finite())
    {
        return None;
    }
    let step = match hessian.clone().cholesky() {
        Some(factor) => -factor.solve(gradient),
        None => {
            let eigen = hessian.clone().try_symmetric_eigen(1e-14, 200)?;
            let curvatures = eigen.eigenvalues.map(|value| value.abs().max(1e-7));
            -&eigen.eigenvectors
                * eigen
                    .eigenvectors
                    .tr_mul(gradient)
                    .component_div(&curvatures)
        }
    };
    let length = step.amax();
    Some(if length > LONGEST_STEP {
        step * (LONGEST_STEP / length)
    } else {
        step
    })
}

fn derivatives(f: &impl Fn(&[f64]) -> f64, at: &[f64], value: f64) -> (DVector<f64>, DMatrix<f64>) {
    const H: f64 = 1e-4;
    let n = at.len();
    let mut point = at.to_vec();
    let mut moved = |axes: &[usize], by: f64| {
        point.copy_from_slice(at);
        axes.iter().for_each(|&axis| point[axis] += by);
        f(&point)
    };
    let sides: Vec<(f64, f64)> = (0..n).map(|i| (moved(&[i], H), moved(&[i], -H))).collect();
    let bend = |(up, down): (f64, f64)| (up + down - 2.0 * value) / (H * H);
    let mut hessian = DMatrix::zeros(n, n);
    for i in 0..n {
        hessian[(i, i)] = bend(sides[i]);
        for j in 0..i {
            let mixed =
                (bend((moved(&[i, j], H), moved(&[i, j], -H))) - bend(sides[i]) - bend(sides[j]))
                    / 2.0;
            (hessian[(i, j)], hessian[(j, i)]) = (mixed, mixed);
        }
    }
    (
        DVector::from_iterator(n, sides.iter().map(|(up, down)| (up - down) / (2.0 * H))),
        hessian,
    )
}
