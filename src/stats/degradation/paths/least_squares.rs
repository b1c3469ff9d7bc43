//! The path of each form that makes Σ(y − path(t))² least, on the scale of y itself.

use super::form::{Form, Template};
use super::path::{Age, Path};
use super::projection::{Point, Projection};
use super::search::Search;
use super::signal::{Reading, after_zero};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::{line, range};

/// A growth path that changes by more than exp of this over its readings is a jump.
const STEEPEST_GROWTH: f64 = 60.0;

/// `None` where the readings, in ascending order of time, are too few or the squares have no
/// finite minimum.
pub fn best_path(template: Template, readings: &[Reading]) -> Option<Path> {
    let form = template.form;
    let readings = if form.learns_from_time_zero() {
        readings
    } else {
        after_zero(readings)
    };
    let times = readings.chunk_by(|a, b| a.time == b.time).count();
    if times < template.free().count().max(1) {
        return None;
    }

    let path = match form {
        _ if !template.is_all_free() => searched(template, readings)?,
        Form::OffsetPower | Form::Sigmoid => searched(template, readings)?,
        Form::Linear => straight(form, readings, |time| time),
        Form::Logarithmic => straight(form, readings, f64::ln),
        Form::Proportional => proportional(readings),
        Form::Exponential => growth(form, on_clock(readings, |time| time))?,
        Form::Power => growth(form, on_clock(readings, f64::ln))?,
        Form::Saturating => saturating(readings)?,
    };

    path.p.iter().all(|p| p.is_finite()).then_some(path)
}

fn searched(template: Template, readings: &[Reading]) -> Option<Path> {
    let ages: Vec<Age> = readings
        .iter()
        .map(|reading| Age::of(reading.time))
        .collect();
    let values: Vec<f64> = readings.iter().map(|reading| reading.value).collect();
    let search = Search {
        template,
        span: readings.last()?.time,
    };
    let project = |coordinates: &[f64]| search.project(coordinates, &[(&ages, &values)]);

    let (best, is_minimum) = Search::descend(|point| project(point).1, search.grid())?;
    is_minimum.then(|| project(&best).0)
}

fn on_clock(readings: &[Reading], clock: impl Fn(f64) -> f64) -> Vec<Point> {
    let point = |reading: &Reading| Point {
        u: clock(reading.time),
        y: reading.value,
    };
    readings.iter().map(point).collect()
}

fn straight(form: Form, readings: &[Reading], clock: impl Fn(f64) -> f64) -> Path {
    let point = |reading: &Reading| (clock(reading.time), reading.value, 1.0);
    let [intercept, slope] = line(readings.iter().map(point));
    Path {
        form,
        p: [intercept, slope, 0.0],
    }
}

fn proportional(readings: &[Reading]) -> Path {
    let mut sum_tt = 0.0;
    let mut sum_ty = 0.0;
    for reading in readings {
        sum_tt += reading.time * reading.time;
        sum_ty += reading.time * reading.value;
    }

    Path {
        form: Form::Proportional,
        p: [sum_ty / sum_tt, 0.0, 0.0],
    }
}

/// Power and exponential paths are both amplitude·exp(θ·u), each on its own clock u.
fn growth(form: Form, mut points: Vec<Point>) -> Option<Path> {
    let first = *points.first()?;
    if points.iter().all(|point| point.y == first.y) {
        let p = [first.y, 0.0, 0.0];
        return Some(Path { form, p });
    }

    // On a clock that runs from −1 to 0, θ has no unit and the exponential cannot overflow.
    let end = points.last()?.u;
    let span = end - first.u;
    for point in &mut points {
        point.u = (point.u - end) / span;
    }

    let (amplitude, theta) = scaled_growth(&points);
    let rate = theta / span;
    let p = [amplitude * (-rate * end).exp(), rate, 0.0];

    (theta.abs() < STEEPEST_GROWTH).then_some(Path { form, p })
}

/// The amplitude and θ.
fn scaled_growth(points: &[Point]) -> (f64, f64) {
    let projection = Projection {
        points,
        shape: |u: f64, theta: f64| {
            let g = (theta * u).exp();
            (g, u * g)
        },
    };

    let near = projection.polish(slope_of_logs(points), 0.02, STEEPEST_GROWTH);
    let found = projection.at(near);
    if is_convincing(points, found.explained) {
        return (found.amplitude, near);
    }

    // A path that explains little may have a better minimum elsewhere.
    let grid = spaced(-5.0, 5.0, 41).map(f64::sinh).chain([near]);
    let theta = projection.polish(projection.scan(grid), 0.05, STEEPEST_GROWTH);

    (projection.at(theta).amplitude, theta)
}

/// Weights y² make the line through ln |y| nearly the least-squares path itself.
fn slope_of_logs(points: &[Point]) -> f64 {
    let sign = points.iter().map(|point| point.y).sum::<f64>().signum();
    let logs: Vec<_> = points
        .iter()
        .filter(|point| sign * point.y > 0.0)
        .map(|&Point { u, y }| (u, (sign * y).ln(), y * y))
        .collect();

    let [_, slope] = line(logs.iter().copied());
    slope
}

/// Whether a fit leaves only a small part of the scatter about the mean.
fn is_convincing(points: &[Point], explained: f64) -> bool {
    const MOST_UNEXPLAINED: f64 = 0.2;

    let mut sum = 0.0;
    let mut squares = 0.0;
    for point in points {
        sum += point.y;
        squares += point.y * point.y;
    }

    let about_mean = squares - sum * sum / points.len() as f64;
    squares - explained < MOST_UNEXPLAINED * about_mean
}

/// The search is in ln rate, on a clock that ends at 1.
fn saturating(readings: &[Reading]) -> Option<Path> {
    /// Below this ln rate the path cannot be told from a straight line.
    const STRAIGHT: f64 = -11.0;
    const SCAN_FROM: f64 = -6.0;
    /// With rate·t beyond this at the first reading, the path has levelled off before it, and the
    /// rate is anyone's guess.
    const LEVELLED_OFF: f64 = 20.0;

    let (first, last) = range(readings.iter().map(|reading| reading.time))?;
    let points = on_clock(readings, |time| time / last);
    let projection = Projection {
        points: &points,
        shape: |u: f64, ln_rate: f64| {
            let exponent = ln_rate.exp() * u;
            let g = -(-exponent).exp_m1();
            (g, exponent * (1.0 - g))
        },
    };

    let flat = (LEVELLED_OFF * last / first).ln();
    let start = projection.scan(spaced(SCAN_FROM, flat, 32));
    let ln_rate = projection.polish(start, 0.1, start - STRAIGHT);
    if ln_rate <= STRAIGHT || points.iter().all(|point| point.y == 0.0) {
        return Some(proportional(readings));
    }

    (ln_rate < flat).then(|| Path {
        form: Form::Saturating,
        p: [projection.at(ln_rate).amplitude, ln_rate.exp() / last, 0.0],
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near, seeded_cases};
    use proptest::prelude::*;

    /// Readings at the times 1, 2, 3 and so on.
    fn hourly(values: &[f64]) -> Vec<Reading> {
        Reading::series((1..).map(f64::from).zip(values.iter().copied()))
    }

    fn squares(path: Path, readings: &[Reading]) -> f64 {
        let square = |reading: &Reading| (reading.value - path.value(reading.time)).powi(2);
        readings.iter().map(square).sum()
    }

    #[test]
    fn exact_readings_give_their_path_back_whatever_its_sign_and_unit() {
        for form in Form::USUAL {
            for (a, b, unit) in [(3.0, 0.5, 1.0), (-2.0, 0.3, 1.0), (0.01, 2e-4, 1e3)] {
                let truth = Path {
                    form,
                    p: [a, b, 0.0],
                };
                let times = [1.0, 2.0, 4.0, 7.0].map(|time| time * unit);
                let readings = Reading::series(times.map(|time| (time, truth.value(time))));
                let found = best_path(form.into(), &readings).unwrap();

                assert_eq!(found.form, form);
                assert_close(found.value(9.0 * unit), truth.value(9.0 * unit), 1e-9);
            }
        }
    }

    #[test]
    fn a_path_through_the_origin_passes_over_a_reading_at_time_zero() {
        // Σt·y/Σt² = (1 + 2·3)/(1 + 4).
        let readings = Reading::series([(0.0, 9.0), (1.0, 1.0), (2.0, 3.0)]);

        assert_eq!(
            best_path(Form::Proportional.into(), &readings).unwrap().p[0],
            1.4
        );
        assert_close(
            best_path(Form::Power.into(), &readings).unwrap().p[1],
            3f64.log2(),
            1e-10,
        );
    }

    #[test]
    fn a_saturating_path_that_does_not_bend_down_is_proportional() {
        for values in [[1.0, 4.0, 9.0], [0.0; 3]] {
            let found = best_path(Form::Saturating.into(), &hourly(&values)).unwrap();
            assert_eq!(found.form, Form::Proportional);
        }
    }

    #[test]
    fn equal_readings_do_not_grow() {
        assert_eq!(
            best_path(Form::Power.into(), &hourly(&[2.0; 3])).unwrap().p,
            [2.0, 0.0, 0.0]
        );
    }

    #[test]
    fn squares_without_a_finite_minimum_give_no_path() {
        assert!(best_path(Form::Exponential.into(), &hourly(&[0.0, 0.0, 1.0])).is_none());
        assert!(best_path(Form::Saturating.into(), &hourly(&[3.0, 2.0, 1.0])).is_none());
    }

    #[test]
    fn too_few_times_or_a_nan_give_no_path() {
        for form in Form::USUAL {
            assert!(best_path(form.into(), &[]).is_none());
            assert!(best_path(form.into(), &hourly(&[1.0, f64::NAN, 3.0])).is_none());
            assert_eq!(
                best_path(form.into(), &hourly(&[1.0])).is_some(),
                form == Form::Proportional
            );
        }
    }

    proptest! {
        #![proptest_config(seeded_cases(60))]

        #[test]
        fn no_rate_on_a_fine_grid_fits_noise_better(
            values in prop::collection::vec(1.0..9.0f64, 3..8),
        ) {
            let form = Form::Exponential;
            let readings = hourly(&values);
            let with_best_amplitude = |rate: f64| {
                let shape = |reading: &Reading| (rate * reading.time).exp();
                let along: f64 = readings.iter().map(|r| r.value * shape(r)).sum();
                let length: f64 = readings.iter().map(|r| shape(r).powi(2)).sum();
                Path { form, p: [along / length, rate, 0.0] }
            };
            let scanned = spaced(-3.0, 3.0, 1201)
                .map(|rate| squares(with_best_amplitude(rate), &readings))
                .fold(f64::INFINITY, f64::min);

            let found = squares(best_path(form.into(), &readings).unwrap(), &readings);
            assert_near(found.min(scanned), found, 1e-9);
        }
    }

    #[test]
    fn the_search_finds_three_parameters_or_those_that_are_not_fixed() {
        let truths = [
            (Form::OffsetPower, [20.0, -0.3, 0.6]),
            (Form::Sigmoid, [80.0, 900.0, 1.4]),
        ];
        for (form, p) in truths {
            let times = [0.0, 100.0, 250.0, 500.0, 1000.0];
            let readings = Reading::series(times.map(|time| (time, Path { form, p }.value(time))));

            for fixed in [
                [None; 3],
                [None, None, Some(p[2])],
                [Some(p[0]), None, None],
            ] {
                let found = best_path(Template { form, fixed }, &readings).unwrap();
                for (found, truth) in found.p.into_iter().zip(p) {
                    assert_close(found, truth, 1e-5);
                }
            }
        }
    }
}
