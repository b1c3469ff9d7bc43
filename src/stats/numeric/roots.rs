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
    let at_start = f(start);
    if at_start == 0.0 {
        return start;
    }
    if at_start.is_nan() || !start.is_finite() || step.is_nan() || step <= 0.0 {
        return f64::NAN;
    }

    let way = -at_start.signum();
    let mut near = (start, at_start);
    let mut distance = step.min(reach);
    loop {
        let x = start + way * distance;
        let y = f(x);
        if y.is_nan() {
            return f64::NAN;
        }
        if y * way >= 0.0 {
            return brent(f, near, (x, y), tolerance);
        }
        if distance >= reach {
            return way * f64::INFINITY;
        }

        near = (x, y);
        distance = (2.0 * distance + step).min(reach);
    }
}

/// Brent's method between two points (x, f(x)) whose values differ in sign.
pub fn brent(
    mut f: impl FnMut(f64) -> f64,
    previous: (f64, f64),
    best: (f64, f64),
    tolerance: f64,
) -> f64 {
    const MOST_STEPS: usize = 300;

    let mut bracket = Bracket::new(previous.into(), best.into());
    for _ in 0..MOST_STEPS {
        bracket.arrange();
        let best = bracket.best;
        let least_step = tolerance + 2.0 * f64::EPSILON * best.x.abs();
        if bracket.half_width().abs() <= least_step || best.y == 0.0 {
            return best.x;
        }

        let x = best.x + bracket.choose_step(least_step);
        let y = f(x);
        if y.is_nan() {
            break;
        }
        bracket.previous = best;
        bracket.best = Point { x, y };
    }

    f64::NAN
}

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

impl From<(f64, f64)> for Point {
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y }
    }
}

/// The state of Brent's method. Once it is arranged, the root lies between `best` and `opposite`.
struct Bracket {
    best: Point,
    opposite: Point,
    previous: Point,
    step: f64,
    step_before: f64,
}

impl Bracket {
    fn new(previous: Point, best: Point) -> Self {
        let width = best.x - previous.x;
        Self {
            best,
            opposite: previous,
            previous,
            step: width,
            step_before: width,
        }
    }

    /// Gives the two ends different signs, and makes `best` the one whose value is nearer to 0.
    fn arrange(&mut self) {
        if (self.best.y > 0.0) == (self.opposite.y > 0.0) {
            *self = Self::new(self.previous, self.best);
        }
        if self.opposite.y.abs() < self.best.y.abs() {
            self.previous = self.best;
            self.best = self.opposite;
            self.opposite = self.previous;
        }
    }

    /// The step that bisects.
    fn half_width(&self) -> f64 {
        (self.opposite.x - self.best.x) / 2.0
    }

    /// Interpolates while that stays well inside and its steps keep shrinking, and else bisects.
    fn choose_step(&mut self, least_step: f64) -> f64 {
        let half = self.half_width();
        let proposal = self.interpolated_step();
        let longest = (1.5 * half.abs()).min(self.step_before.abs() / 2.0);
        let helps = proposal / half >= 0.0 && proposal.abs() < longest;

        if helps && self.step_before.abs() >= least_step {
            self.step_before = self.step;
            self.step = proposal;
        } else {
            self.step_before = half;
            self.step = half;
        }

        if self.step.abs() > least_step {
            self.step
        } else {
            least_step.copysign(half)
        }
    }

    /// The secant step from `best`, or the inverse quadratic one where three points are known.
    fn interpolated_step(&self) -> f64 {
        let (a, b, c) = (self.previous, self.best, self.opposite);
        if a.x == c.x {
            return (a.x - b.x) * b.y / (b.y - a.y);
        }

        (a.x - b.x) * (b.y / (a.y - b.y)) * (c.y / (a.y - c.y))
            + (c.x - b.x) * (a.y / (c.y - a.y)) * (b.y / (c.y - b.y))
    }
}

/// The least whole number from `low` to `high` that meets a condition which all greater ones meet.
pub fn least_count(low: f64, high: f64, holds: impl Fn(f64) -> bool) -> Option<f64> {
    let mut failing = low - 1.0;
    let mut stride = 1.0;
    while !holds((failing + stride).min(high)) {
        failing += stride;
        stride *= 2.0;
        if failing >= high {
            return None;
        }
    }

    let mut holding = (failing + stride).min(high);
    while holding - failing > 1.0 {
        let middle = ((failing + holding) / 2.0).floor();
        if holds(middle) {
            holding = middle;
        } else {
            failing = middle;
        }
    }

    Some(holding)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_is_found_from_either_side() {
        for start in [-40.0, 0.0, 1.2, 300.0] {
            let root = rising_root(|x| x * x * x - 2.0, start, 0.5, 1000.0);
            assert!((root - 2f64.cbrt()).abs() < 1e-12, "{root} from {start}");
        }
    }

    #[test]
    fn a_root_out_of_reach_is_infinite_on_its_side() {
        assert_eq!(rising_root(|x| x - 11.0, 0.0, 1.0, 10.0), f64::INFINITY);
        assert_eq!(rising_root(f64::exp, 0.0, 1.0, 10.0), f64::NEG_INFINITY);
        assert_eq!(rising_root(|x| x - 10.0, 0.0, 1.0, 10.0), 10.0);
    }

    #[test]
    fn nan_anywhere_on_the_way_gives_nan() {
        let with_a_hole = |x: f64| if x.abs() < 0.1 { f64::NAN } else { x };

        assert!(rising_root(f64::sqrt, -1.0, 1.0, 10.0).is_nan());
        assert!(rising_root(|x| x.sqrt() + 1.0, 0.5, 1.0, 10.0).is_nan());
        assert!(rising_root(with_a_hole, -1.0, 3.0, 10.0).is_nan());
    }

    #[test]
    fn a_search_needs_a_finite_start_and_a_positive_step() {
        assert!(rising_root(|x| x, f64::INFINITY, 1.0, 10.0).is_nan());
        assert!(rising_root(|x| x, 1.0, 0.0, 10.0).is_nan());
        assert!(rising_root(|x| x, 1.0, f64::NAN, 10.0).is_nan());
    }

    #[test]
    fn a_smooth_root_takes_far_fewer_steps_than_the_forty_of_bisection() {
        let mut calls = 0;
        let counted = |x: f64| {
            calls += 1;
            x.cos()
        };
        let root = brent(counted, (0.0, 1.0), (2.0, 2f64.cos()), 1e-12);

        assert!((root - std::f64::consts::FRAC_PI_2).abs() < 2e-12);
        assert!(calls <= 8, "{calls} calls");
    }

    #[test]
    fn a_jump_is_found_even_from_an_infinite_value() {
        let jump = |x: f64| if x < 0.3 { f64::NEG_INFINITY } else { 1.0 };
        assert!((rising_root(jump, 0.0, 1.0, 10.0) - 0.3).abs() < 3e-12);
    }

    #[test]
    fn the_least_count_is_that_of_a_plain_search() {
        for high in 3..20 {
            for least in 0..25 {
                let expected = (3..=high).find(|&n| n >= least).map(f64::from);
                let found = least_count(3.0, f64::from(high), |n| n >= f64::from(least));
                assert_eq!(found, expected);
            }
        }
    }
}
