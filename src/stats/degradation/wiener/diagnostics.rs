//! Whether paths look like a Wiener process: increments that are normal, independent and linear in time.

use super::belief::Increments;
use crate::stats::degradation::paths::Reading;
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::numeric::special::{normal_quantile, student_tail};

/// A path's increments as (Δt, mid-time, residual), the residuals scaled to a unit sum of squares.
///
/// Under the model they lie uniformly on a sphere, whatever the unit's drift and diffusion, so the moments of the
/// statistics below are known exactly and units can be pooled.
fn residuals(readings: &[Reading]) -> Option<Vec<(f64, f64, f64)>> {
    let path = Increments::of(readings, 1.0);
    let residual = |pair: &[Reading]| {
        let (dt, dy) = (pair[1].time - pair[0].time, pair[1].value - pair[0].value);
        (
            dt,
            pair[0].time + dt / 2.0,
            (dy - path.change / path.time * dt) / (dt * path.scatter).sqrt(),
        )
    };
    (path.count >= 4.0 && path.scatter > 0.0).then(|| readings.windows(2).map(residual).collect())
}

/// The normal score of a residual direction's t statistic, given its share of the unit sum of squares.
fn score(projection: f64, increments: usize) -> f64 {
    let freedom = increments as f64 - 2.0;
    let t = projection * (freedom / (1.0 - projection * projection).max(1e-15)).sqrt();
    normal_quantile(student_tail(t, freedom).max(1e-300)).copysign(t)
}

/// The most extreme increment, as an externally studentised residual with Bonferroni's correction.
pub fn normality(paths: &[&[Reading]]) -> Tested {
    let (mut extreme, mut count) = (0.0_f64, 0.0);
    for path in paths.iter().filter_map(|path| residuals(path)) {
        let total: f64 = path.iter().map(|step| step.0).sum();
        let largest = path
            .iter()
            .map(|(dt, _, r)| r.abs() / (1.0 - dt / total).sqrt())
            .fold(0.0, f64::max);
        (extreme, count) = (
            extreme.max(score(largest, path.len()).abs()),
            count + path.len() as f64,
        );
    }
    let test = Test::normal(TestKind::ExtremeIncrement, extreme);
    if count < 5.0 {
        Err(Untestable::FewIncrements)
    } else {
        Ok(Test {
            p_value: (count * test.p_value).min(1.0),
            ..test
        })
    }
}

/// The lag-one correlation of the increments, against its exact mean and variance.
pub fn independence(paths: &[&[Reading]]) -> Tested {
    let (mut excess, mut variance, mut count) = (0.0, 0.0, 0);
    for path in paths.iter().filter_map(|path| residuals(path)) {
        let (k, total) = (path.len(), path.iter().map(|step| step.0).sum::<f64>());
        let u: Vec<f64> = path.iter().map(|step| (step.0 / total).sqrt()).collect();
        // The statistic is r'Ar, with A holding ½ beside its diagonal, on the sphere orthogonal to u.
        let au: Vec<f64> = (0..k)
            .map(|i| (if i > 0 { u[i - 1] } else { 0.0 } + u.get(i + 1).unwrap_or(&0.0)) / 2.0)
            .collect();
        let uau: f64 = u.iter().zip(&au).map(|(a, b)| a * b).sum();
        let m = (k - 1) as f64;
        let trace_of_square = m / 2.0 - 2.0 * au.iter().map(|a| a * a).sum::<f64>() + uau * uau;
        excess += m
            * (path
                .windows(2)
                .map(|pair| pair[0].2 * pair[1].2)
                .sum::<f64>()
                + uau / m);
        variance += 2.0 * (m * trace_of_square - uau * uau) / (m + 2.0);
        count += k;
    }
    if count < 6 {
        Err(Untestable::FewIncrements)
    } else {
        Ok(Test::normal(TestKind::LagOne, excess / variance.sqrt()))
    }
}

/// Whether the rate changes with age: each unit's regression of rate on time, pooled by Stouffer's method.
/// The statistic is positive where the signal bends upwards.
pub fn linearity(paths: &[&[Reading]]) -> Tested {
    let bend = |path: Vec<(f64, f64, f64)>| {
        let middle =
            path.iter().map(|s| s.0 * s.1).sum::<f64>() / path.iter().map(|s| s.0).sum::<f64>();
        let length = path
            .iter()
            .map(|s| s.0 * (s.1 - middle).powi(2))
            .sum::<f64>()
            .sqrt();
        score(
            path.iter()
                .map(|s| s.0.sqrt() * (s.1 - middle) * s.2)
                .sum::<f64>()
                / length,
            path.len(),
        )
    };
    let scores: Vec<f64> = paths
        .iter()
        .filter_map(|path| residuals(path))
        .map(bend)
        .collect();
    let statistic = scores.iter().sum::<f64>() / (scores.len() as f64).sqrt();
    if scores.is_empty() {
        Err(Untestable::FewIncrements)
    } else {
        Ok(Test::normal(TestKind::ChangingRate, statistic))
    }
}
