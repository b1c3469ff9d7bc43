//! Degradation paths: least squares for one unit, and where the path meets a threshold.

use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::student_quantile;
use crate::stats::numeric::summary::{line, range};
use nalgebra::{Matrix2, Vector2};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Reading {
    pub time: f64,
    pub value: f64,
}

/// The way in which a signal moves towards failure.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    Increasing,
    Decreasing,
}

impl Direction {
    pub fn sign(self) -> f64 {
        if self == Self::Increasing { 1.0 } else { -1.0 }
    }

    /// The way from most of `starts` to the threshold; `None` on a tie.
    pub fn towards(threshold: f64, starts: impl IntoIterator<Item = f64>) -> Option<Self> {
        let vote: i64 = starts
            .into_iter()
            .map(|start| i64::from(start < threshold) - i64::from(start > threshold))
            .sum();
        (vote != 0).then_some(if vote > 0 {
            Self::Increasing
        } else {
            Self::Decreasing
        })
    }

    pub fn has_reached(self, value: f64, threshold: f64) -> bool {
        self.sign() * (value - threshold) >= 0.0
    }
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Linear,
    Proportional,
    Power,
    Exponential,
    Logarithmic,
    Saturating,
}

impl Form {
    /// The simplest comes first, and so wins a tie.
    pub const ALL: [Self; 6] = [
        Self::Proportional,
        Self::Linear,
        Self::Power,
        Self::Exponential,
        Self::Logarithmic,
        Self::Saturating,
    ];

    pub fn parameter_names(self) -> &'static [&'static str] {
        match self {
            Self::Linear | Self::Logarithmic => &["intercept", "slope"],
            Self::Proportional => &["slope"],
            Self::Power => &["coefficient", "exponent"],
            Self::Exponential => &["initial", "rate"],
            Self::Saturating => &["limit", "rate"],
        }
    }

    pub fn formula(self) -> &'static str {
        match self {
            Self::Linear => "intercept + slope·t",
            Self::Proportional => "slope·t",
            Self::Power => "coefficient·t^exponent",
            Self::Exponential => "initial·exp(rate·t)",
            Self::Logarithmic => "intercept + slope·ln t",
            Self::Saturating => "limit·(1 − exp(−rate·t))",
        }
    }
}

/// A form with its parameters, in the order of their names.
#[derive(Debug, Clone, Copy)]
pub struct Path {
    pub form: Form,
    pub p: [f64; 2],
}

impl Path {
    pub fn value(&self, time: f64) -> f64 {
        self.value_and_gradient(time).0
    }

    fn value_and_gradient(&self, t: f64) -> (f64, Vector2<f64>) {
        let [a, b] = self.p;
        let (value, by_a, by_b) = match self.form {
            Form::Linear => (a + b * t, 1.0, t),
            Form::Logarithmic => (a + b * t.ln(), 1.0, t.ln()),
            Form::Proportional => (a * t, t, 0.0),
            Form::Power if t == 0.0 => (a * t.powf(b), 0.0, 0.0),
            Form::Power => {
                let ln_t = t.ln();
                let shape = (b * ln_t).exp();
                (a * shape, shape, a * shape * ln_t)
            }
            Form::Exponential => {
                let shape = (b * t).exp();
                (a * shape, shape, a * shape * t)
            }
            Form::Saturating => {
                let shape = -(-b * t).exp_m1();
                (a * shape, shape, a * t * (1.0 - shape))
            }
        };
        (value, Vector2::new(by_a, by_b))
    }

    /// dy / d ln t.
    fn steepness(&self, t: f64) -> f64 {
        let [a, b] = self.p;
        match self.form {
            Form::Linear => b * t,
            Form::Logarithmic => b,
            Form::Proportional => a * t,
            Form::Power => b * self.value(t),
            Form::Exponential => b * t * self.value(t),
            Form::Saturating => a * b * t * (-b * t).exp(),
        }
    }

    fn time_of(&self, level: f64) -> f64 {
        let [a, b] = self.p;
        match self.form {
            Form::Linear => (level - a) / b,
            Form::Logarithmic => ((level - a) / b).exp(),
            Form::Proportional => level / a,
            Form::Power => ((level / a).ln() / b).exp(),
            Form::Exponential => (level / a).ln() / b,
            Form::Saturating => -(-level / a).ln_1p() / b,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Crossing {
    At(f64),
    Never,
    /// The path starts beyond the threshold.
    Already,
}

#[derive(Debug, Clone)]
pub struct PathFit {
    /// Proportional where a saturating path straightens out.
    pub path: Path,
    pub r2: f64,
    /// The squared residuals of the readings after time 0, which every form can be judged on.
    pub later_residuals: f64,
    pub freedom: usize,
    covariance: Matrix2<f64>,
}

impl PathFit {
    /// `None` where the readings, in ascending order of time, are too few or the squares have no finite minimum.
    pub fn new(form: Form, readings: &[Reading]) -> Option<Self> {
        let later = &readings[readings.partition_point(|reading| reading.time <= 0.0)..];
        let telling = if matches!(form, Form::Linear | Form::Exponential) {
            readings
        } else {
            later
        };
        let (first, last) = (telling.first()?.time, telling.last()?.time);
        if first == last && form != Form::Proportional {
            return None;
        }
        let path = match form {
            Form::Linear => Path {
                form,
                p: line(telling.iter().map(|r| (r.time, r.value, 1.0))),
            },
            Form::Logarithmic => Path {
                form,
                p: line(telling.iter().map(|r| (r.time.ln(), r.value, 1.0))),
            },
            Form::Proportional => proportional(telling),
            Form::Power | Form::Exponential => growth(form, telling)?,
            Form::Saturating => saturating(telling)?,
        };
        let used = if path.value(0.0).is_finite() {
            readings
        } else {
            later
        };
        path.p
            .iter()
            .all(|p| p.is_finite())
            .then(|| Self::assess(path, used))
    }

    fn assess(path: Path, readings: &[Reading]) -> Self {
        let mean =
            readings.iter().map(|reading| reading.value).sum::<f64>() / readings.len() as f64;
        let (mut cross, mut residuals, mut later_residuals, mut total) =
            (Matrix2::zeros(), 0.0, 0.0, 0.0);
        for reading in readings {
            let (value, gradient) = path.value_and_gradient(reading.time);
            let square = (reading.value - value).powi(2);
            cross += gradient * gradient.transpose();
            residuals += square;
            later_residuals += if reading.time > 0.0 { square } else { 0.0 };
            total += (reading.value - mean).powi(2);
        }
        if path.form == Form::Proportional {
            cross[(1, 1)] = 1.0;
        }
        let freedom = readings.len() - path.form.parameter_names().len();
        let variance = if freedom == 0 {
            f64::NAN
        } else {
            residuals / freedom as f64
        };
        let covariance = cross
            .try_inverse()
            .map_or_else(|| Matrix2::repeat(f64::NAN), |inverse| inverse * variance);
        Self {
            path,
            r2: 1.0 - residuals / total,
            later_residuals,
            freedom,
            covariance,
        }
    }

    /// The multiple of a standard error that reaches a bound.
    pub fn reach(freedom: usize, level: Level) -> f64 {
        student_quantile(level.0, freedom as f64)
    }

    pub fn parameter(&self, index: usize, reach: f64) -> (Estimate, f64) {
        let error = self.covariance[(index, index)].sqrt();
        (Estimate::around(self.path.p[index], reach * error), error)
    }

    /// Forms that are infinite at time 0 start at `first_time`, the first reading after it.
    pub fn crossing(&self, threshold: f64, direction: Direction, first_time: f64) -> Crossing {
        let at_zero = self.path.value(0.0);
        let start = if at_zero.is_finite() {
            at_zero
        } else {
            self.path.value(first_time)
        };
        let time = self.path.time_of(threshold);
        let crosses =
            time > 0.0 && time.is_finite() && direction.sign() * self.path.steepness(time) > 0.0;
        match (crosses, direction.has_reached(start, threshold)) {
            (true, _) => Crossing::At(time),
            (false, true) => Crossing::Already,
            (false, false) => Crossing::Never,
        }
    }

    /// A crossing time with bounds by the delta method on its logarithm.
    pub fn life(&self, time: f64, reach: f64) -> Estimate {
        let gradient = self.path.value_and_gradient(time).1 / self.path.steepness(time);
        Estimate::around(
            0.0,
            reach * gradient.dot(&(self.covariance * gradient)).sqrt(),
        )
        .map(|x| time * x.exp())
    }
}

fn proportional(readings: &[Reading]) -> Path {
    let (tt, ty) = readings.iter().fold((0.0, 0.0), |s, r| {
        (s.0 + r.time * r.time, s.1 + r.time * r.value)
    });
    Path {
        form: Form::Proportional,
        p: [ty / tt, 0.0],
    }
}

/// y = amplitude·g(u; θ) with the amplitude projected out. `shape` gives g and dg/dθ.
struct Projection<'a, F> {
    points: &'a [(f64, f64)],
    shape: F,
}

impl<F: Fn(f64, f64) -> (f64, f64)> Projection<'_, F> {
    /// The amplitude, the explained sum of squares, and half the derivative of the residual one.
    fn at(&self, theta: f64) -> (f64, f64, f64) {
        let (mut gg, mut yg, mut gd, mut yd) = (0.0, 0.0, 0.0, 0.0);
        for &(u, y) in self.points {
            let (g, d) = (self.shape)(u, theta);
            (gg, yg, gd, yd) = (gg + g * g, yg + y * g, gd + g * d, yd + y * d);
        }
        let amplitude = yg / gg;
        (amplitude, amplitude * yg, amplitude * (amplitude * gd - yd))
    }

    fn polish(&self, start: f64, step: f64, reach: f64) -> f64 {
        rising_root_within(|theta| self.at(theta).2, start, step, reach, 1e-11)
    }

    fn scan(&self, grid: impl Iterator<Item = f64>) -> f64 {
        let scored = grid
            .map(|theta| (theta, self.at(theta).1))
            .filter(|score| score.1.is_finite());
        scored
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map_or(f64::NAN, |best| best.0)
    }
}

/// Power and exponential paths are both amplitude·exp(θ·u), with u a clock scaled to run from −1 to 0.
fn growth(form: Form, readings: &[Reading]) -> Option<Path> {
    const STEEPEST: f64 = 60.0;
    let clock = |time: f64| if form == Form::Power { time.ln() } else { time };
    let mut points: Vec<(f64, f64)> = readings.iter().map(|r| (clock(r.time), r.value)).collect();
    let (first, last) = (points.first()?.0, points.last()?.0);
    points
        .iter_mut()
        .for_each(|point| point.0 = (point.0 - last) / (last - first));
    if points.iter().all(|point| point.1 == points[0].1) {
        return Some(Path {
            form,
            p: [points[0].1, 0.0],
        });
    }
    let shape = |u: f64, theta: f64| {
        let g = (theta * u).exp();
        (g, u * g)
    };
    let fit = Projection {
        points: &points,
        shape,
    };
    // Weights y² make the line through ln y nearly the least-squares path itself.
    let sign = points.iter().map(|point| point.1).sum::<f64>().signum();
    let logs: Vec<_> = points
        .iter()
        .filter(|p| sign * p.1 > 0.0)
        .map(|&(u, y)| (u, (sign * y).ln(), y * y))
        .collect();
    let near = fit.polish(line(logs.iter().copied())[1], 0.02, STEEPEST);
    let (sum, squares) = points.iter().fold((0.0, 0.0), |s, point| {
        (s.0 + point.1, s.1 + point.1 * point.1)
    });
    let (mut theta, mut found) = (near, fit.at(near));
    // A path that explains little may have a better minimum elsewhere.
    let convincing = squares - found.1 < 0.2 * (squares - sum * sum / points.len() as f64);
    if !convincing {
        theta = fit.polish(
            fit.scan(spaced(-5.0, 5.0, 41).map(f64::sinh).chain([near])),
            0.05,
            STEEPEST,
        );
        found = fit.at(theta);
    }
    let rate = theta / (last - first);
    (theta.abs() < STEEPEST).then(|| Path {
        form,
        p: [found.0 * (-rate * last).exp(), rate],
    })
}

fn saturating(readings: &[Reading]) -> Option<Path> {
    const STRAIGHT: f64 = -11.0;
    let (first, last) = range(readings.iter().map(|reading| reading.time))?;
    let points: Vec<(f64, f64)> = readings.iter().map(|r| (r.time / last, r.value)).collect();
    let shape = |u: f64, ln_rate: f64| {
        let x = ln_rate.exp() * u;
        let g = -(-x).exp_m1();
        (g, x * (1.0 - g))
    };
    let fit = Projection {
        points: &points,
        shape,
    };
    // Beyond this rate the path has levelled off before the first reading, and the rate is anyone's guess.
    let flat = (20.0 * last / first).ln();
    let start = fit.scan(spaced(-6.0, flat, 32));
    let ln_rate = fit.polish(start, 0.1, start - STRAIGHT);
    if ln_rate <= STRAIGHT || points.iter().all(|point| point.1 == 0.0) {
        return Some(proportional(readings));
    }
    (ln_rate < flat).then(|| Path {
        form: Form::Saturating,
        p: [fit.at(ln_rate).0, ln_rate.exp() / last],
    })
}
