//! One unit's likelihood, with its own parameters integrated out.
//!
//! The integral is nested. At any shape the readings come down to a few sums. In those the
//! intercept integrates exactly, and so does a normal amplitude. A lognormal amplitude and the
//! shape each take a Gauss-Hermite rule that is laid around the unit's own peak. Nesting lets the
//! rules follow the bent ridge on which a coefficient and its exponent lie.

use super::amplitude::{Amplitude, Sums};
use super::spread::{Spread, upper_root};
use crate::stats::degradation::paths::{Age, Path};
use crate::stats::numeric::hermite::{Node, rule};
use crate::stats::numeric::special::LN_SQRT_TAU;
use nalgebra::{Matrix3, Vector3};

/// The nodes of the two rules.
pub struct Rules {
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

        Self {
            of_shape: lattice(random_shapes.iter().copied(), nodes),
            of_amplitude: rule(if random_shapes.is_empty() {
                nodes + 2
            } else {
                nodes
            }),
        }
    }
}

/// A rule along each of some axes: offsets, each with the logarithm of its weight.
fn lattice(axes: impl Iterator<Item = usize>, nodes: usize) -> Vec<(Vector3<f64>, f64)> {
    let mut points = vec![(Vector3::zeros(), 0.0)];
    for axis in axes {
        let mut finer = Vec::with_capacity(points.len() * nodes);
        for (offset, ln_weight) in points {
            let along = |node: &Node| {
                (
                    offset + Vector3::ith(axis, node.score),
                    ln_weight + node.weight.ln(),
                )
            };
            finer.extend(rule(nodes).iter().map(along));
        }
        points = finer;
    }
    points
}

/// The scores that suit a unit best.
#[derive(Clone, Copy)]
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
        let (of_intercept, of_amplitude, loss) = self.amplitude(of_shape, shapes).best(self.error);

        let mut scores = of_shape;
        scores[0] = of_intercept;
        scores[self.spread.form.amplitude()] = of_amplitude;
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

    /// The mean of the scores and the root of their covariance, by a rule around their mode.
    pub fn moments(&self, mode: &Mode) -> Option<Mode> {
        const NODES: usize = 5;

        let loss = |scores: Vector3<f64>| {
            let path = self.spread.path(scores);
            let each = self.ages.iter().zip(self.values);
            let squares: f64 = each
                .map(|(&age, value)| (value - path.at(age)).powi(2))
                .sum();
            (squares / (self.error * self.error) + scores.norm_squared()) / 2.0
        };
        let least = loss(mode.scores);

        let (mut total, mut sum, mut squares) = (0.0, Vector3::zeros(), Matrix3::zeros());
        for (offset, ln_weight) in lattice(self.spread.random(), NODES) {
            let mass = (ln_weight + least - loss(mode.scores + mode.root * offset))
                .exp()
                .max(0.0);
            total += mass;
            sum += offset * mass;
            squares += offset * offset.transpose() * mass;
        }

        let mean = sum / total;
        let root = upper_root(
            squares / total - mean * mean.transpose(),
            self.spread.is_random,
        )?;
        Some(Mode {
            scores: mode.scores + mode.root * mean,
            root: mode.root * root,
        })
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_near;
    use crate::stats::degradation::paths::Form;
    use crate::stats::degradation::wear::chart::Scale;
    use crate::stats::numeric::grid::spaced;
    use crate::stats::numeric::special::normal_density;

    /// By a plain sum over a cube of scores.
    fn by_brute_force(unit: &Unit) -> f64 {
        const STEP: f64 = 0.15;

        let axis = spaced(-6.0, 6.0, 81);
        let mut total = 0.0;
        for (x, y) in axis.clone().flat_map(|x| axis.clone().map(move |y| (x, y))) {
            for z in axis.clone() {
                let residuals = unit.residuals(&unit.spread.path(Vector3::new(x, y, z)));
                let all = residuals.into_iter().chain([x, y, z]);
                total += all.map(normal_density).product::<f64>();
            }
        }
        (total * STEP.powi(3)).ln() - unit.values.len() as f64 * unit.error.ln()
    }

    #[test]
    fn three_correlated_parameters_integrate_as_a_plain_sum_does() {
        let ages = [0.0, 0.6, 1.3, 2.0].map(Age::of);
        for (form, values) in [
            (Form::OffsetPower, [4.8, 6.3, 8.1, 9.0]),
            (Form::Sigmoid, [5.3, 4.4, 3.0, 2.6]),
        ] {
            let spread = Spread {
                form,
                scales: [Scale::Plain, Scale::Log(1.0), Scale::Log(1.0)],
                is_random: [true; 3],
                centre: Vector3::new(5.0, 0.7, 0.0),
                root: Matrix3::new(0.3, 0.1, -0.1, 0.0, 0.2, 0.1, 0.0, 0.0, 0.2),
            };
            let unit = Unit {
                spread: &spread,
                error: 0.3,
                ages: &ages,
                values: &values,
            };

            let rules = Rules::new(&Vec::from_iter(form.shapes()), 1, ages.len());
            assert_near(
                unit.log_likelihood(&rules, &mut Vec::new()),
                by_brute_force(&unit),
                3e-4,
            );
        }
    }
}
