//! Roots of functions of one variable.

/// The root of an increasing function, searched outwards from `start` in growing steps.
///
/// It is infinite where the sign does not change within `reach` of the start, and NaN where `f` is.
pub fn rising_root(f: impl FnMut(f64) -> f64, start: f64, step: f64, reach: f64) -> f64 {
    rising_root_within(f, start, step, reach, 1e-12 * step)
}

/// As [`rising_root`], to a stated absolute tolerance.
pub fn rising_root_within(
    mut f: impl FnMut(f64) -> f64,
    start: f64,
    step: f64,
    reach: f64,
    tolerance: f64,
) -> f64 {
    let mut near = (start, f(start));
    if near.1 == 0.0 {
        return start;
    }
    if near.1.is_nan() || !start.is_finite() || step.is_nan() || step <= 0.0 {
        return f64::NAN;
    }
    let way = -near.1.signum();
    let mut distance = step.min(reach);
    loop {
        let x = start + way * distance;
        let far = (x, f(x));
        if far.1.is_nan() {
            return f64::NAN;
        }
        if far.1 * way >= 0.0 {
            return brent(f, near, far, tolerance);
        }
        if distance >= reach {
            return way * f64::INFINITY;
        }
        (near, distance) = (far, (2.0 * distance + step).min(reach));
    }
}

/// Brent's method between two points (x, f(x)) whose values differ in sign.
pub fn brent(
    mut f: impl FnMut(f64) -> f64,
    mut previous: (f64, f64),
    mut best: (f64, f64),
    tolerance: f64,
) -> f64 {
    let mut other = previous;
    let (mut step, mut step_before) = (best.0 - previous.0, best.0 - previous.0);
    for _ in 0..300 {
        if (best.1 > 0.0) == (other.1 > 0.0) {
            other = previous;
            (step, step_before) = (best.0 - previous.0, best.0 - previous.0);
        }
        if other.1.abs() < best.1.abs() {
            (previous, best, other) = (best, other, best);
        }
        let least = tolerance + 2.0 * f64::EPSILON * best.0.abs();
        let half = (other.0 - best.0) / 2.0;
        if half.abs() <= least || best.1 == 0.0 {
            return best.0;
        }
        let proposal = interpolated_step(previous, best, other);
        let helps = proposal / half >= 0.0
            && proposal.abs() < (1.5 * half.abs()).min(step_before.abs() / 2.0);
        (step_before, step) = if helps && step_before.abs() >= least {
            (step, proposal)
        } else {
            (half, half)
        };
        previous = best;
        let x = best.0
            + if step.abs() > least {
                step
            } else {
                least.copysign(half)
            };
        best = (x, f(x));
        if best.1.is_nan() {
            break;
        }
    }
    f64::NAN
}

/// The secant step from `b`, or the inverse quadratic one where three points are known.
fn interpolated_step(a: (f64, f64), b: (f64, f64), c: (f64, f64)) -> f64 {
    if a.0 == c.0 {
        return (a.0 - b.0) * b.1 / (b.1 - a.1);
    }
    (a.0 - b.0) * (b.1 / (a.1 - b.1)) * (c.1 / (a.1 - c.1))
        + (c.0 - b.0) * (a.1 / (c.1 - a.1)) * (b.1 / (c.1 - b.1))
}
