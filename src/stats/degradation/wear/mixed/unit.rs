//! One unit's likelihood, with its own parameters integrated out.
//!
//! The integral is nested. At any shape the readings come down to a few sums. In those the
//! intercept integrates exactly, and so does a normal amplitude. A lognormal amplitude and the
//! shape each take a Gauss-Hermite rule that is laid around the unit's own peak. Nesting lets the
//! rules follow the bent ridge on which a coefficient and its exponent lie.

use super::spread::Spread;
use crate::stats::degradation::paths::{Age, Path};
use crate::stats::degradation::wear::chart::Scale;
use crate::stats::numeric::hermite::{Node, rule};
use crate::stats::numeric::special::LN_SQRT_TAU;
use nalgebra::{Matrix3, Vector3};

/// The nodes of the two rules.
pub struct Rules {
    /// Offsets in the scores of the shape, each with the logarithm of its weight.
    of_shape: Vec<(Vector3<f64>, f64)>,
    of_amplitude: &'static [Node],
}

impl Rules {
    /// The more readings a unit has, the more nearly normal is its peak, and the fewer nodes do.
    pub fn new(random_shapes: &[usize], units: usize, readings: usize) -> Self {
        const MANY_READINGS_EACH: usize = 8;
        const MANY_UNITS: usize = 200;

        let are_sharp = readings >= MANY_READINGS_EACH * units;
        let nodes = if are_sharp && units >= MANY_UNITS {
            3
        } else if are_sharp || random_shapes.len() > 1 {
            5
        } else {
            7
        };

        let mut of_shape = vec![(Vector3::zeros(), 0.0)];
        for &index in random_shapes {
            let mut finer = Vec::new();
            for (offset, ln_weight) in of_shape {
                let along = |node: &Node| {
                    (
                        offset + Vector3::ith(index, node.score),
                        ln_weight + node.weight.ln(),
                    )
                };
                finer.extend(rule(nodes).iter().map(along));
            }
            of_shape = finer;
        }

        Self {
            of_shape,
            of_amplitude: rule(if random_shapes.is_empty() {
                nodes + 2
            } else {
                nodes
            }),
        }
    }
}

/// The readings against one shape g: the line of y on g, about their means.
struct Sums {
    count: f64,
    mean_shape: f64,
    mean_value: f64,
    shape_squares: f64,
    slope: f64,
    residual_squares: f64,
}

impl Sums {
    fn of(shapes: &[f64], values: &[f64]) -> Self {
        let count = values.len() as f64;
        let mean_shape = shapes.iter().sum::<f64>() / count;
        let mean_value = values.iter().sum::<f64>() / count;
        let centred = || {
            shapes
                .iter()
                .zip(values)
                .map(|(g, y)| (g - mean_shape, y - mean_value))
        };

        let (mut shape_squares, mut products) = (0.0, 0.0);
        for (g, y) in centred() {
            shape_squares += g * g;
            products += g * y;
        }
        let slope = if shape_squares > 0.0 {
            products / shape_squares
        } else {
            0.0
        };

        Self {
            count,
            mean_shape,
            mean_value,
            shape_squares,
            slope,
            residual_squares: centred().map(|(g, y)| (y - slope * g).powi(2)).sum(),
        }
    }
}

/// All that depends on the amplitude's score, at one shape: two normal misfits, of the line's slope
/// and of its height.
struct Amplitude {
    sums: Sums,
    scale: Scale,
    /// The working amplitude is mean + spread·score.
    mean: f64,
    spread: f64,
    /// The line's height less the intercept that is expected at a score of 0.
    height: f64,
    /// How that intercept moves with the score, and how it scatters beyond that.
    coupling: f64,
    intercept_spread: f64,
    slope_precision: f64,
    height_precision: f64,
}

impl Amplitude {
    /// `scores` are those of the shape, with 0 for the others.
    fn new(spread: &Spread, error: f64, scores: Vector3<f64>, sums: Sums) -> Self {
        let index = spread.form.amplitude();
        let working = spread.centre + spread.root * scores;
        let (intercept, coupling, intercept_spread) = match spread.form.has_intercept() {
            true => (working[0], spread.root[(0, 1)], spread.root[(0, 0)]),
            false => (0.0, 0.0, 0.0),
        };

        Self {
            scale: spread.scales[index],
            mean: working[index],
            spread: spread.root[(index, index)],
            height: sums.mean_value - intercept,
            coupling,
            intercept_spread,
            slope_precision: sums.shape_squares / (error * error),
            height_precision: (error * error / sums.count + intercept_spread.powi(2)).recip(),
            sums,
        }
    }

    #[inline]
    fn at(&self, score: f64) -> f64 {
        self.scale.natural(self.mean + self.spread * score)
    }

    #[inline]
    fn height_misfit(&self, score: f64, amplitude: f64) -> f64 {
        self.height - amplitude * self.sums.mean_shape - self.coupling * score
    }

    /// −ln of the integrand, but for what the score does not change.
    #[inline]
    fn loss(&self, score: f64, amplitude: f64) -> f64 {
        let of_slope = self.slope_precision * (amplitude - self.sums.slope).powi(2);
        let of_height = self.height_precision * self.height_misfit(score, amplitude).powi(2);
        (score * score + of_slope + of_height) / 2.0
    }

    /// The first two derivatives of the loss.
    #[inline]
    fn derivatives(&self, score: f64) -> (f64, f64) {
        let amplitude = self.at(score);
        let rise = self.spread * self.scale.slope(amplitude);
        let fall_of_misfit = rise * self.sums.mean_shape + self.coupling;

        let of_slope = self.slope_precision * (amplitude - self.sums.slope);
        let of_height = self.height_precision * self.height_misfit(score, amplitude);
        let slope = score + of_slope * rise - of_height * fall_of_misfit;

        let squares = 1.0
            + self.slope_precision * rise * rise
            + self.height_precision * fall_of_misfit.powi(2);
        let of_bend = match self.scale {
            Scale::Plain => 0.0,
            Scale::Log(_) => (of_slope - of_height * self.sums.mean_shape) * rise * self.spread,
        };
        (slope, (squares + of_bend).max(squares / 2.0))
    }

    /// The score that a lognormal amplitude would have if its readings spoke of its logarithm.
    fn guess(&self) -> f64 {
        let Scale::Log(sign) = self.scale else {
            return 0.0;
        };

        let by_height = self.height_precision * self.sums.mean_shape;
        let precision = self.slope_precision + by_height * self.sums.mean_shape;
        let seen =
            sign * (self.slope_precision * self.sums.slope + by_height * self.height) / precision;
        if seen > 0.0 {
            let pull = self.spread * seen * seen * precision;
            (seen.ln() - self.mean) * pull / (1.0 + self.spread * pull)
        } else {
            0.0
        }
    }

    /// The best score, and the curvature of the loss near it.
    fn peak(&self) -> (f64, f64) {
        const MOST_STEPS: usize = 80;
        /// In widths of the peak, squared.
        const NEAR_ENOUGH: f64 = 1e-5;

        let longest = self.spread.abs().recip();
        let mut score = self.guess();
        let mut curvature = 1.0;
        for _ in 0..MOST_STEPS {
            let slope;
            (slope, curvature) = self.derivatives(score);
            let step = -slope / curvature;
            if self.scale == Scale::Plain || step.is_nan() || step * step * curvature < NEAR_ENOUGH
            {
                return (score + step, curvature);
            }
            score += step.clamp(-longest, longest);
        }
        (score, curvature)
    }

    /// The likelihood at this shape is exp(first) times the second, but for 1/(σ√2π) a reading.
    fn integral(&self, error: f64, nodes: &[Node]) -> (f64, f64) {
        let (peak, curvature) = self.peak();
        let width = curvature.sqrt().recip();
        let least = self.loss(peak, self.at(peak));

        let mass = |node: &Node| {
            if node.score == 0.0 {
                return node.weight;
            }
            let score = peak + width * node.score;
            node.weight * (least - self.loss(score, self.at(score))).exp()
        };
        let is_normal = self.scale == Scale::Plain;
        let total = if is_normal {
            1.0
        } else {
            nodes.iter().map(mass).sum()
        };

        let of_intercept = (self.height_precision * error * error / self.sums.count).sqrt();
        (
            -least - self.scatter_loss(error),
            total * width * of_intercept,
        )
    }

    fn scatter_loss(&self, error: f64) -> f64 {
        self.sums.residual_squares / (2.0 * error * error)
    }
}

/// The scores that suit a unit best.
pub struct Mode {
    pub scores: Vector3<f64>,
    /// An upper triangular root of their covariance.
    pub root: Matrix3<f64>,
}

pub struct Unit<'a> {
    pub spread: &'a Spread,
    /// The standard deviation of a reading's error.
    pub error: f64,
    pub ages: &'a [Age],
    pub values: &'a [f64],
}

impl Unit<'_> {
    /// `shapes` is left with the shape at each age.
    fn amplitude(&self, scores: Vector3<f64>, shapes: &mut Vec<f64>) -> Amplitude {
        let path = self.spread.path(scores);
        shapes.clear();
        shapes.extend(self.ages.iter().map(|&age| path.shape(age)));
        Amplitude::new(
            self.spread,
            self.error,
            scores,
            Sums::of(shapes, self.values),
        )
    }

    /// The best of all scores at those of a shape, and the loss there.
    fn completed(&self, of_shape: Vector3<f64>, shapes: &mut Vec<f64>) -> (Vector3<f64>, f64) {
        let inner = self.amplitude(of_shape, shapes);
        let (score, _) = inner.peak();
        let amplitude = inner.at(score);

        let mut scores = of_shape;
        scores[0] =
            inner.intercept_spread * inner.height_precision * inner.height_misfit(score, amplitude);
        scores[self.spread.form.amplitude()] = score;

        let loss = inner.loss(score, amplitude) + inner.scatter_loss(self.error);
        (scores, loss + of_shape.norm_squared() / 2.0)
    }

    /// The Gauss-Newton step from some scores, and the root of the covariance there.
    fn step(&self, scores: Vector3<f64>, shapes: &[f64]) -> Option<(Vector3<f64>, Matrix3<f64>)> {
        let path = self.spread.path(scores);
        let mut products = Matrix3::zeros();
        let mut pull = Vector3::zeros();
        for ((&age, &shape), value) in self.ages.iter().zip(shapes).zip(self.values) {
            let gradient = path.gradient(age, shape);
            products += gradient * gradient.transpose();
            pull += gradient * (value - path.intercept() - path.amplitude() * shape);
        }

        let slopes = self.spread.slopes(&path) / self.error;
        let information = Matrix3::identity() + slopes.transpose() * products * slopes;
        let root = inverse_root(information)?;
        let uphill = slopes.tr_mul(&pull) / self.error - scores;
        Some((root * root.tr_mul(&uphill), root))
    }

    fn of_shape(&self, mut scores: Vector3<f64>) -> Vector3<f64> {
        scores[0] = 0.0;
        scores[self.spread.form.amplitude()] = 0.0;
        scores
    }

    /// `shapes` is room to work in.
    pub fn mode(&self, shapes: &mut Vec<f64>) -> Option<Mode> {
        const MOST_STEPS: usize = 40;
        const MOST_HALVINGS: usize = 12;
        /// In widths of the peak.
        const NEAR_ENOUGH: f64 = 0.03;

        let (mut scores, mut loss) = self.completed(Vector3::zeros(), shapes);
        let (mut step, mut root) = self.step(scores, shapes)?;
        for _ in 0..MOST_STEPS {
            let is_near = |index: usize| step[index].abs() < NEAR_ENOUGH * root[(index, index)];
            if self.spread.random_shapes().all(is_near) {
                scores += step;
                break;
            }

            let shares = (0..MOST_HALVINGS).map(|times| 0.5f64.powi(times as i32));
            let mut trials =
                shares.map(|share| self.completed(self.of_shape(scores + step * share), shapes));
            let Some(lower) = trials.find(|(_, trial)| *trial <= loss) else {
                break;
            };
            (scores, loss) = lower;
            (step, root) = self.step(scores, shapes)?;
        }
        Some(Mode { scores, root })
    }

    pub fn log_likelihood(&self, rules: &Rules, shapes: &mut Vec<f64>) -> f64 {
        if rules.of_shape.len() == 1 {
            let inner = self.amplitude(Vector3::zeros(), shapes);
            return self.at_one_shape(&inner, rules);
        }
        let Some(Mode { scores, root }) = self.mode(shapes) else {
            return f64::NAN;
        };

        let mut top = f64::NEG_INFINITY;
        let mut total = 0.0;
        for (offset, ln_weight) in &rules.of_shape {
            let of_shape = self.of_shape(scores + root * offset);
            let (exponent, factor) = self
                .amplitude(of_shape, shapes)
                .integral(self.error, rules.of_amplitude);
            let exponent = exponent + ln_weight - of_shape.norm_squared() / 2.0;

            // A node may lie where the form has no meaning, and then adds nothing.
            if exponent > top {
                total = total * (top - exponent).exp() + factor;
                top = exponent;
            } else if exponent.is_finite() {
                total += factor * (exponent - top).exp();
            }
        }

        let volume: f64 = self
            .spread
            .random_shapes()
            .map(|index| root[(index, index)])
            .product();
        top + (total * volume).ln() + self.constant()
    }

    /// The same where all units have these `shapes`.
    pub fn log_likelihood_at(&self, rules: &Rules, shapes: &[f64]) -> f64 {
        let sums = Sums::of(shapes, self.values);
        self.at_one_shape(
            &Amplitude::new(self.spread, self.error, Vector3::zeros(), sums),
            rules,
        )
    }

    fn at_one_shape(&self, inner: &Amplitude, rules: &Rules) -> f64 {
        let (exponent, factor) = inner.integral(self.error, rules.of_amplitude);
        exponent + factor.ln() + self.constant()
    }

    fn constant(&self) -> f64 {
        -(self.values.len() as f64) * (self.error.ln() + LN_SQRT_TAU)
    }

    /// Of each reading from a path, in standard deviations.
    pub fn residuals(&self, path: &Path) -> Vec<f64> {
        let each = self.ages.iter().zip(self.values);
        each.map(|(&age, value)| (value - path.at(age)) / self.error)
            .collect()
    }

    /// How each reading moves with the scores near a path, in standard deviations.
    pub fn loadings(&self, path: &Path) -> Vec<Vector3<f64>> {
        let slopes = self.spread.slopes(path) / self.error;
        let loading = |&age: &Age| slopes.tr_mul(&path.gradient(age, path.shape(age)));
        self.ages.iter().map(loading).collect()
    }
}

/// The upper triangular R for which R·Rᵀ is the inverse of `information`.
#[inline]
fn inverse_root(information: Matrix3<f64>) -> Option<Matrix3<f64>> {
    // Rounding cannot take a pivot below the 1 that the scores' own distribution gives it.
    let pivot = |square: f64| square.max(1.0).sqrt().recip();

    let a = pivot(information.m11);
    let (l21, l31) = (information.m21 * a, information.m31 * a);
    let b = pivot(information.m22 - l21 * l21);
    let l32 = (information.m32 - l31 * l21) * b;
    let c = pivot(information.m33 - l31 * l31 - l32 * l32);

    let r12 = -l21 * a * b;
    let r23 = -l32 * b * c;
    let r13 = -(l31 * a + l32 * r12) * c;
    let root = Matrix3::new(a, r12, r13, 0.0, b, r23, 0.0, 0.0, c);
    information.sum().is_finite().then_some(root)
}
