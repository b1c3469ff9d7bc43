//! The walk along a profile likelihood, out to a bound.

use super::estimate::Level;
use crate::stats::numeric::roots::brent;
use crate::stats::numeric::special::student_quantile;

/// Twice the fall of the log-likelihood when a quantity is held at some value.
#[derive(Debug, Clone, Copy)]
pub struct Deviance {
    pub value: f64,
    /// A search that did not converge overstates the deviance. So it can show that the bound lies
    /// further out, but never that it has been passed.
    pub converged: bool,
}

impl Deviance {
    /// How far its root lies above z, which is nearly linear in the quantity; NaN if unknown.
    fn excess(self, z: f64) -> f64 {
        if self.value < z * z || (self.converged && self.value.is_finite()) {
            self.value.max(0.0).sqrt() - z
        } else {
            f64::NAN
        }
    }
}

/// The factor that lets a deviance be held against z² where its root follows Student's t.
pub fn student_calibration(freedom: f64, level: Level) -> f64 {
    let reach = student_quantile(level.0, freedom.max(1.0));
    (level.z() / reach).powi(2)
}

/// Walks from `centre`, in the direction of `stride`, to where the deviance reaches z².
///
/// `stride` is about a standard error long. The result is infinite where the deviance levels off
/// below z², and NaN where the walk is lost.
pub fn walk_to_bound(
    mut deviance: impl FnMut(f64) -> Deviance,
    centre: f64,
    stride: f64,
    level: Level,
) -> f64 {
    const MOST_STEPS: usize = 80;
    /// In strides.
    const HORIZON: f64 = 1e7;

    let z = level.z();
    if z == 0.0 || stride == 0.0 || !centre.is_finite() {
        return centre;
    }

    let mut excess_at = |distance: f64| deviance(centre + distance * stride).excess(z);
    let mut inside = 0.0;
    let mut inside_excess = -z;
    let mut step = z;

    for _ in 0..MOST_STEPS {
        let next = inside + step;
        let excess = excess_at(next);

        if excess.is_nan() {
            step /= 3.0;
        } else if excess >= 0.0 {
            let near = (inside, inside_excess);
            return centre + stride * brent(&mut excess_at, near, (next, excess), 1e-7 * next);
        } else if next > HORIZON {
            return stride * f64::INFINITY;
        } else {
            // Aim a little past where the secant puts the bound.
            let secant = -excess * step / (excess - inside_excess).max(1e-12);
            step = (1.3 * secant + 1e-3 * next).min(3.0 * step);
            inside = next;
            inside_excess = excess;
        }
    }

    f64::NAN
}

#[cfg(test)]
mod tests {
    use super::*;

    const LEVEL: Level = Level(0.95);

    fn walk(deviance: fn(f64) -> f64, converged: fn(f64) -> bool, stride: f64) -> f64 {
        let at = |held: f64| Deviance {
            value: deviance(held),
            converged: converged(held),
        };
        walk_to_bound(at, 0.0, stride, LEVEL)
    }

    #[test]
    fn a_poor_stride_leads_to_the_same_bound() {
        for stride in [-0.01, -1.0, -50.0] {
            let bound = walk(|x| x.powi(4), |_| true, stride);
            assert!((bound + LEVEL.z().sqrt()).abs() < 1e-5);
        }
    }

    #[test]
    fn a_deviance_that_levels_off_leaves_the_interval_open() {
        assert_eq!(walk(|x| x.tanh().powi(2), |_| true, 1.0), f64::INFINITY);
    }

    #[test]
    fn an_unconverged_search_never_passes_for_a_bound() {
        assert!(walk(|x| x * x, |x| x < 1.0, 1.0).is_nan());
    }
}
