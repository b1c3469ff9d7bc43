//! Whether paths look like a Wiener process: increments that are normal, independent and linear in
//! time.
//!
//! The residuals (Δy − rate·Δt)/√Δt of a path are scaled to a unit sum of squares. Under the model
//! they then lie uniformly on a sphere, whatever the unit's drift and diffusion, so the moments of
//! the statistics below are known exactly and units can be pooled.

use super::belief::Increments;
use crate::stats::degradation::paths::Reading;
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::numeric::special::{normal_cdf, normal_quantile, student_tail};

/// One increment of a path.
struct Step {
    duration: f64,
    mid_time: f64,
    residual: f64,
}

/// `None` for a path that is too short or too straight to say anything.
fn steps(readings: &[Reading]) -> Option<Vec<Step>> {
    const FEWEST_INCREMENTS: f64 = 4.0;

    let path = Increments::of(readings, 1.0);
    let rate = path.change / path.time;
    let step = |pair: &[Reading]| {
        let duration = pair[1].time - pair[0].time;
        let change = pair[1].value - pair[0].value;
        Step {
            duration,
            mid_time: pair[0].time + duration / 2.0,
            residual: (change - rate * duration) / (duration * path.scatter).sqrt(),
        }
    };

    let is_telling = path.count >= FEWEST_INCREMENTS && path.scatter > 0.0;
    is_telling.then(|| readings.windows(2).map(step).collect())
}

fn sum_over(steps: &[Step], term: impl Fn(&Step) -> f64) -> f64 {
    steps.iter().map(term).sum()
}

/// The normal score of the t statistic of the residuals' projection on one direction.
fn score(projection: f64, increments: usize) -> f64 {
    let freedom = increments as f64 - 2.0;
    // The floors keep the score finite where the direction explains everything.
    let unexplained = (1.0 - projection * projection).max(1e-15);
    normal_score(projection * (freedom / unexplained).sqrt(), freedom)
}

fn normal_score(t: f64, freedom: f64) -> f64 {
    normal_quantile(student_tail(t, freedom).max(1e-300)).copysign(t)
}

/// The most extreme increment, as an externally studentised residual with Bonferroni's correction.
pub fn normality(paths: &[&[Reading]]) -> Tested {
    const FEWEST_INCREMENTS: usize = 5;

    let mut extreme = 0.0_f64;
    let mut count = 0;
    for steps in paths.iter().filter_map(|path| steps(path)) {
        extreme = extreme.max(extreme_score(&steps));
        count += steps.len();
    }
    if count < FEWEST_INCREMENTS {
        return Err(Untestable::FewIncrements);
    }

    let single = Test::normal(TestKind::ExtremeIncrement, extreme);
    Ok(Test {
        p_value: (count as f64 * single.p_value).min(1.0),
        ..single
    })
}

fn extreme_score(steps: &[Step]) -> f64 {
    let total = sum_over(steps, |step| step.duration);

    // An increment's leverage on the rate is its share of the time.
    let projection = |step: &Step| step.residual.abs() / (1.0 - step.duration / total).sqrt();
    let largest = steps.iter().map(projection).fold(0.0, f64::max);

    score(largest, steps.len()).abs()
}

/// The lag-one correlation of the increments, against its exact mean and variance.
pub fn independence(paths: &[&[Reading]]) -> Tested {
    const FEWEST_INCREMENTS: usize = 6;

    let mut excess = 0.0;
    let mut variance = 0.0;
    let mut count = 0;
    for steps in paths.iter().filter_map(|path| steps(path)) {
        let lag = LagOne::of(&steps);
        excess += lag.excess;
        variance += lag.variance;
        count += steps.len();
    }
    if count < FEWEST_INCREMENTS {
        return Err(Untestable::FewIncrements);
    }

    Ok(Test::normal(TestKind::LagOne, excess / variance.sqrt()))
}

/// A path's lag-one correlation, weighted by its degrees of freedom.
struct LagOne {
    /// How far it lies above its mean.
    excess: f64,
    variance: f64,
}

impl LagOne {
    /// The correlation is rᵀAr, where A holds ½ beside its diagonal, and r lies on the sphere
    /// orthogonal to the unit vector u of √Δt.
    fn of(steps: &[Step]) -> Self {
        let total = sum_over(steps, |step| step.duration);
        let u: Vec<f64> = steps
            .iter()
            .map(|step| (step.duration / total).sqrt())
            .collect();

        let mut u_a_u = 0.0;
        let mut a_u_squared = 0.0;
        for i in 0..u.len() {
            let before = if i > 0 { u[i - 1] } else { 0.0 };
            let after = u.get(i + 1).copied().unwrap_or(0.0);
            let a_u = (before + after) / 2.0;
            u_a_u += u[i] * a_u;
            a_u_squared += a_u * a_u;
        }

        // Within the space of the sphere, the trace of A is −uᵀAu.
        let freedom = (steps.len() - 1) as f64;
        let trace_of_square = freedom / 2.0 - 2.0 * a_u_squared + u_a_u * u_a_u;
        let products = steps
            .windows(2)
            .map(|pair| pair[0].residual * pair[1].residual);
        let correlation: f64 = products.sum();

        Self {
            excess: freedom * (correlation + u_a_u / freedom),
            variance: 2.0 * (freedom * trace_of_square - u_a_u * u_a_u) / (freedom + 2.0),
        }
    }
}

/// The test of a constant rate, and how much it can see.
pub struct Linearity {
    /// The statistic is positive where the signal bends upwards.
    pub test: Test,
    /// The chance that it finds wear which grows as t^1.5, with these readings' times and scatter.
    pub power: f64,
}

/// Whether the rate changes with age: each unit's regression of rate on time, pooled by Stouffer's
/// method. `sign` is that of the way to failure.
///
/// Wear that speeds up makes a forecast too long, so most of the false alarms are spent on that
/// side.
pub fn linearity(
    paths: &[&[Reading]],
    sign: f64,
    significance: f64,
) -> Result<Linearity, Untestable> {
    const FOR_SPEEDING_UP: f64 = 0.9;

    let (mut seen, mut expected, mut units) = (0.0, 0.0, 0.0_f64);
    for path in paths {
        if let Some(steps) = steps(path) {
            seen += bend_score(&steps);
            expected += bend_to_expect(path, &steps);
            units += 1.0;
        }
    }
    if units == 0.0 {
        return Err(Untestable::FewIncrements);
    }

    let mut test = Test::normal(TestKind::ChangingRate, seen / units.sqrt());
    let share = if sign * test.statistic > 0.0 {
        FOR_SPEEDING_UP
    } else {
        1.0 - FOR_SPEEDING_UP
    };
    test.p_value = (test.p_value / (2.0 * share)).min(1.0);

    let critical = normal_quantile(1.0 - FOR_SPEEDING_UP * significance);
    Ok(Linearity {
        test,
        power: normal_cdf(sign * expected / units.sqrt() - critical),
    })
}

/// The score of a path with the same change and scatter, were its wear to grow as t^1.5.
fn bend_to_expect(readings: &[Reading], steps: &[Step]) -> f64 {
    let path = Increments::of(readings, 1.0);
    let worn = |step: &Step, way: f64| {
        (step.mid_time + way * step.duration / 2.0)
            .max(0.0)
            .powf(1.5)
    };
    let wear = |step: &Step| worn(step, 1.0) - worn(step, -1.0);
    let total = sum_over(steps, wear);

    let bent = |step: &Step| {
        let surplus = path.change * (wear(step) / total - step.duration / path.time);
        surplus / (step.duration * path.scatter).sqrt()
    };
    let t = projection(steps, bent) * (path.count - 1.0).sqrt();
    normal_score(t, path.count - 2.0)
}

fn bend_score(steps: &[Step]) -> f64 {
    score(projection(steps, |step| step.residual), steps.len())
}

/// Of some residuals, on the direction of a rate that grows evenly.
fn projection(steps: &[Step], residual: impl Fn(&Step) -> f64) -> f64 {
    let total = sum_over(steps, |step| step.duration);
    let centre = sum_over(steps, |step| step.duration * step.mid_time) / total;
    let offset = |step: &Step| step.mid_time - centre;

    let along = sum_over(steps, |step| {
        step.duration.sqrt() * offset(step) * residual(step)
    });
    along / sum_over(steps, |step| step.duration * offset(step).powi(2)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn constant_rate(paths: &[&[Reading]]) -> Tested {
        linearity(paths, 1.0, 0.05).map(|found| found.test)
    }
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::numeric::random::{Seed, Stream};
    use crate::stats::numeric::summary::mean_and_variance;

    /// From pairs of Δt and Δy.
    fn walk(steps: impl IntoIterator<Item = (f64, f64)>) -> Vec<Reading> {
        let mut readings = Reading::series([(0.0, 0.0)]);
        for (dt, dy) in steps {
            let last = readings[readings.len() - 1];
            readings.push(Reading {
                time: last.time + dt,
                value: last.value + dy,
            });
        }
        readings
    }

    fn hourly(changes: &[f64]) -> Vec<Reading> {
        walk(changes.iter().map(|&change| (1.0, change)))
    }

    #[test]
    fn an_extreme_increment_is_judged_by_the_others() {
        // The other four have the mean 2 and the variance 4/3, so t = (9 − 2)/√(4/3·(1 + ¼)).
        let test = normality(&[&hourly(&[1.0, 3.0, 9.0, 1.0, 3.0])]).unwrap();
        let single = 2.0 * student_tail(7.0 / (5.0f64 / 3.0).sqrt(), 3.0);

        assert_close(test.p_value, 5.0 * single, 1e-10);
    }

    #[test]
    fn a_bend_is_the_t_test_of_a_regression_on_time() {
        // The slope 0.8 leaves 1.8 of the squares, so t² = 0.8²·5/0.9 = 32/9. On two degrees of
        // freedom one tail is (1 − t/√(2 + t²))/2 = 0.1, and this side has nine tenths of the
        // level.
        let rising = constant_rate(&[&hourly(&[1.0, 3.0, 2.0, 4.0])]).unwrap();
        assert_close(rising.p_value, 0.1 / 0.9, 1e-11);
        assert!(rising.statistic > 0.0);

        let falling = hourly(&[4.0, 2.0, 3.0, 1.0]);
        let twice = constant_rate(&[&falling, &falling]).unwrap();
        assert_close(twice.statistic, -rising.statistic * 2f64.sqrt(), 1e-11);
    }

    #[test]
    fn alternating_increments_are_negatively_correlated() {
        // With n = 6 even steps the correlation −5/6 has the mean −1/n, and the variance
        // (n − 2)²/(n²·(n − 1)) = 4/45.
        let test = independence(&[&hourly(&[1.0, 3.0, 1.0, 3.0, 1.0, 3.0])]).unwrap();
        assert_close(test.statistic, -(4.0 / 6.0) / (4.0f64 / 45.0).sqrt(), 1e-13);
    }

    #[test]
    fn statistics_are_standard_on_unevenly_read_wiener_paths() {
        let simulate = |stream: &mut Stream| {
            let durations = [0.2, 5.0, 1.0, 0.1, 9.0, 2.0, 0.5_f64];
            walk(durations.map(|dt| (dt, 3.0 * dt + 0.4 * dt.sqrt() * stream.normal())))
        };
        let paths = Seed(1).draws(10_000, simulate);

        for test in [independence, constant_rate] {
            let statistic = |path: &Vec<Reading>| test(&[path]).unwrap().statistic;
            let statistics: Vec<f64> = paths.iter().map(statistic).collect();
            let (mean, variance) = mean_and_variance(&statistics);

            assert_near(mean, 0.0, 0.04);
            assert_near(variance, 1.0, 0.05);
        }
    }

    #[test]
    fn short_and_straight_paths_cannot_be_tested() {
        let short = hourly(&[1.0, 3.0, 2.0]);
        let straight = hourly(&[0.1; 20]);

        for test in [normality, independence, constant_rate] {
            assert_eq!(test(&[]).err(), Some(Untestable::FewIncrements));
            assert_eq!(
                test(&[&short, &short, &straight]).err(),
                Some(Untestable::FewIncrements)
            );
        }
    }
}
