//! The mathematics: slices in, numbers and diagnostics out.
//!
//! Throughout, NaN stands for a quantity that is not available and an infinity for one that is unbounded.
//! Every comparison with NaN is false, so a missing bound can never satisfy a requirement.

pub mod binomial;
pub mod condense;
pub mod curve;
pub mod estimate;
pub mod family;
pub mod inspection;
pub mod kaplan_meier;
pub mod known_shape;
pub mod lifetimes;
pub mod minimise;
pub mod model;
pub mod outages;
pub mod paths;
pub mod positions;
pub mod quadrature;
pub mod random;
pub mod recurrence;
pub mod regression;
pub mod roots;
pub mod simulation;
pub mod special;
pub mod system;
pub mod tolerance;
pub mod turnbull;
pub mod wiener;

/// Why the data give no estimate, and what to do instead.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct NoEstimate {
    pub code: &'static str,
    pub message: String,
}

impl NoEstimate {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
        }
    }

    /// The likelihood or the sum of squares has no finite optimum.
    pub fn no_maximum(message: impl Into<String>) -> Self {
        Self::new("no-maximum", message)
    }

    /// The method does not apply to data of this kind.
    pub fn unsuitable(message: impl Into<String>) -> Self {
        Self::new("unsuitable-data", message)
    }
}

/// The outcome of a significance test.
#[derive(Debug, Clone, Copy)]
pub struct Test {
    pub name: &'static str,
    pub statistic: f64,
    /// NaN where the statistic has no degrees of freedom.
    pub freedom: f64,
    pub p_value: f64,
}

impl Test {
    pub fn chi_squared(name: &'static str, statistic: f64, freedom: f64) -> Self {
        let statistic = if statistic < 0.0 { 0.0 } else { statistic };
        Self {
            name,
            statistic,
            freedom,
            p_value: special::chi_squared_tail(statistic, freedom),
        }
    }

    /// A two-sided test of a standard normal statistic.
    pub fn normal(name: &'static str, statistic: f64) -> Self {
        Self {
            name,
            statistic,
            freedom: f64::NAN,
            p_value: 2.0 * special::normal_cdf(-statistic.abs()),
        }
    }
}

/// A test, or the reason why it cannot be made.
pub type Tested = Result<Test, &'static str>;

/// `count` evenly spaced values from `from` to `to`, both included.
pub fn spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |i| from + (to - from) * i as f64 / (count - 1) as f64)
}

/// As [`spaced`], on a logarithmic scale.
pub fn log_spaced(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    spaced(from.ln(), to.ln(), count).map(f64::exp)
}

/// The least and the greatest of the finite values.
pub fn range(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    let finite = values.into_iter().filter(|value| value.is_finite());
    let (low, high) = finite.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), v| {
        (low.min(v), high.max(v))
    });
    (low <= high).then_some((low, high))
}

/// The mean and the sample variance.
pub fn mean_and_variance(values: &[f64]) -> (f64, f64) {
    let n = values.len() as f64;
    let mean = values.iter().sum::<f64>() / n;
    (
        mean,
        values
            .iter()
            .map(|value| (value - mean).powi(2))
            .sum::<f64>()
            / (n - 1.0),
    )
}

/// Linear interpolation through points in ascending order of x; NaN outside them.
pub fn interpolate(points: &[(f64, f64)], x: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < x);
    match (next.checked_sub(1).map(|i| points[i]), points.get(next)) {
        (_, Some(&(x1, y1))) if x1 == x => y1,
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        _ => f64::NAN,
    }
}

/// Akaike's criterion with the small-sample correction; infinite where there are too few observations for it.
pub fn aicc(log_likelihood: f64, parameters: f64, observations: f64) -> f64 {
    let spare = observations - parameters - 1.0;
    let correction = if spare > 0.0 {
        2.0 * parameters * (parameters + 1.0) / spare
    } else {
        f64::INFINITY
    };
    2.0 * parameters - 2.0 * log_likelihood + correction
}

/// Intercept and slope through weighted points (x, y, weight).
pub fn line(points: impl Iterator<Item = (f64, f64, f64)> + Clone) -> [f64; 2] {
    let (total, x, y) = points.clone().fold((0.0, 0.0, 0.0), |s, (x, y, w)| {
        (s.0 + w, s.1 + w * x, s.2 + w * y)
    });
    let (mean_x, mean_y) = (x / total, y / total);
    let (xx, xy) = points.fold((0.0, 0.0), |s, (x, y, w)| {
        (
            s.0 + w * (x - mean_x).powi(2),
            s.1 + w * (x - mean_x) * (y - mean_y),
        )
    });
    [mean_y - mean_x * xy / xx, xy / xx]
}
