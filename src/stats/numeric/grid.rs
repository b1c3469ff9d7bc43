//! Evenly spaced values, and what lies between points.

/// `count` evenly spaced values from `from` to `to`, both included.
pub fn spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |i| from + (to - from) * i as f64 / (count - 1) as f64)
}

/// As [`spaced`], on a logarithmic scale.
pub fn log_spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    spaced(from.ln(), to.ln(), count).map(f64::exp)
}

/// Linear interpolation through points in ascending order of x; NaN outside them.
pub fn interpolate(points: &[(f64, f64)], x: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < x);
    let before = next.checked_sub(1).map(|index| points[index]);

    match (before, points.get(next)) {
        (_, Some(&(x1, y1))) if x1 == x => y1,
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        _ => f64::NAN,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_holds_both_ends() {
        assert_eq!(spaced(1.0, 2.0, 3).collect::<Vec<_>>(), [1.0, 1.5, 2.0]);

        let decades: Vec<f64> = log_spaced(1.0, 100.0, 3).map(f64::round).collect();
        assert_eq!(decades, [1.0, 10.0, 100.0]);
    }

    #[test]
    fn interpolation_does_not_extrapolate() {
        let points = [(1.0, 10.0), (3.0, 20.0)];

        assert_eq!(interpolate(&points, 1.0), 10.0);
        assert_eq!(interpolate(&points, 2.5), 17.5);
        assert!(interpolate(&points, 0.5).is_nan());
        assert!(interpolate(&points, 3.5).is_nan());
    }
}
