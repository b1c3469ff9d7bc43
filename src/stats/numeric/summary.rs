//! A few numbers that describe many.

/// The least and the greatest of the finite values.
pub fn range(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    let mut low = f64::INFINITY;
    let mut high = f64::NEG_INFINITY;
    for value in values.into_iter().filter(|value| value.is_finite()) {
        low = low.min(value);
        high = high.max(value);
    }

    (low <= high).then_some((low, high))
}

/// The mean of the middle twenty-fifth of the values. Unlike the middle one of many curves, it has
/// their typical slope too.
pub fn smooth_median(mut values: Vec<f64>) -> f64 {
    if values.is_empty() {
        return f64::NAN;
    }

    let outer = values.len() * 12 / 25;
    let middle = values.len() - 2 * outer;
    values.select_nth_unstable_by(outer, f64::total_cmp);
    let rest = &mut values[outer..];
    rest.select_nth_unstable_by(middle - 1, f64::total_cmp);
    rest[..middle].iter().sum::<f64>() / middle as f64
}

/// At most `most` items, spread over all of them even where their kinds take turns.
pub fn some_of<T: Clone>(all: &[T], most: usize) -> Vec<T> {
    const GOLDEN: f64 = 0.618_033_988_749_895;

    if all.len() <= most {
        return all.to_vec();
    }
    let stride = all.len() as f64 / most as f64;
    let place = |index: usize| (index as f64 + (index as f64 * GOLDEN).fract()) * stride;
    (0..most)
        .map(|index| all[place(index) as usize].clone())
        .collect()
}

/// The mean and the sample variance.
pub fn mean_and_variance(values: &[f64]) -> (f64, f64) {
    let n = values.len() as f64;
    let mean = values.iter().sum::<f64>() / n;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();

    (mean, squares / (n - 1.0))
}

/// Intercept and slope through weighted points (x, y, weight).
pub fn line(points: impl Iterator<Item = (f64, f64, f64)> + Clone) -> [f64; 2] {
    let (mut total, mut sum_x, mut sum_y) = (0.0, 0.0, 0.0);
    for (x, y, weight) in points.clone() {
        total += weight;
        sum_x += weight * x;
        sum_y += weight * y;
    }
    let mean_x = sum_x / total;
    let mean_y = sum_y / total;

    // A second pass about the means keeps the digits of points that lie far from the origin.
    let (mut xx, mut xy) = (0.0, 0.0);
    for (x, y, weight) in points {
        xx += weight * (x - mean_x).powi(2);
        xy += weight * (x - mean_x) * (y - mean_y);
    }

    [mean_y - mean_x * xy / xx, xy / xx]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_range_passes_over_what_is_not_finite() {
        assert_eq!(
            range([f64::NAN, 3.0, f64::INFINITY, -1.0]),
            Some((-1.0, 3.0))
        );
        assert_eq!(range([f64::NAN]), None);
    }

    #[test]
    fn the_variance_divides_by_one_less_than_the_count() {
        assert_eq!(mean_and_variance(&[1.0, 2.0, 6.0]), (3.0, 7.0));
    }

    #[test]
    fn a_weight_counts_as_repeated_points() {
        // The line passes through the mean at each of the two values of x: 1, and (2·2 + 5)/3.
        let points = [(0.0, 1.0, 1.0), (1.0, 2.0, 2.0), (1.0, 5.0, 1.0)];
        assert_eq!(line(points.into_iter()), [1.0, 2.0]);
    }
}
