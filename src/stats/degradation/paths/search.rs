//! Least squares for any template, as a search in the parameters of the shape alone.
//!
//! At any shape, the best intercept and amplitude are those of a straight line.

use super::form::{Form, Template};
use super::path::{Age, Path};
use crate::stats::numeric::minimise::newton;

/// Readings that share an intercept or an initial value.
type Group<'a> = (&'a [Age], &'a [f64]);

/// The coordinates of a template's free shape parameters, which are of order one.
pub struct Search {
    pub template: Template,
    /// About the latest of the ages.
    pub span: f64,
}

/// The sums of a straight line of y on the shape g.
struct Moments {
    count: f64,
    mean_shape: f64,
    mean_value: f64,
    gg: f64,
    gy: f64,
    yy: f64,
}

impl Moments {
    /// They are about the means if the line has an intercept, and else about 0.
    fn of(shapes: &[f64], values: &[f64], intercept: Option<f64>) -> Self {
        let count = values.len() as f64;
        let mean = |all: &[f64]| all.iter().sum::<f64>() / count;
        let (mean_shape, mean_value) = match intercept {
            Some(fixed) => (0.0, fixed),
            None => (mean(shapes), mean(values)),
        };

        let (mut gg, mut gy, mut yy) = (0.0, 0.0, 0.0);
        for (shape, value) in shapes.iter().zip(values) {
            let (g, y) = (shape - mean_shape, value - mean_value);
            gg += g * g;
            gy += g * y;
            yy += y * y;
        }
        Self {
            count,
            mean_shape,
            mean_value,
            gg,
            gy,
            yy,
        }
    }

    fn squares(&self, amplitude: f64) -> f64 {
        (self.yy - amplitude * (2.0 * self.gy - amplitude * self.gg)).max(0.0)
    }
}

impl Search {
    fn free_shapes(&self) -> impl Iterator<Item = usize> {
        let shapes = self.template.form.shapes();
        shapes.filter(|&index| self.template.is_free(index))
    }

    /// Coordinates of which one lies near the best.
    pub fn grid(&self) -> Vec<Vec<f64>> {
        let mut grid = vec![Vec::new()];
        for index in self.free_shapes() {
            let along: &[f64] = match (self.template.form, index) {
                (Form::Power, _) => &[-1.0, -0.3, 0.2, 0.5, 1.0, 2.0, 4.0],
                (Form::Exponential, _) => &[-8.0, -3.0, -1.0, -0.2, 0.2, 1.0, 3.0, 8.0],
                (Form::Saturating, _) => &[-2.0, -1.0, 0.0, 1.0, 2.0, 3.5, 5.0],
                (Form::Sigmoid, 1) => &[-3.0, -1.5, -0.5, 0.5, 1.5, 3.0, 5.0],
                _ => &[-1.4, -0.7, 0.0, 0.7, 1.4],
            };

            let mut finer = Vec::new();
            for point in &grid {
                finer.extend(along.iter().map(|&next| [&point[..], &[next]].concat()));
            }
            grid = finer;
        }
        grid
    }

    /// A path that has its shape, and any fixed parameters.
    fn shaped(&self, coordinates: &[f64]) -> Path {
        let form = self.template.form;
        let mut p = self.template.fixed.map(|fixed| fixed.unwrap_or(0.0));

        for (index, &x) in self.free_shapes().zip(coordinates) {
            p[index] = match (form, index) {
                (Form::Power, _) => x,
                (Form::Exponential, _) => x / self.span,
                (Form::Saturating, _) => x.exp() / self.span,
                (Form::Sigmoid, 1) => x.exp() * self.span,
                _ => x.exp(),
            };
        }
        Path { form, p }
    }

    /// The best path of one shape, and its residual sum of squares. Each group has an intercept or
    /// an initial value of its own, of which the path has the mean.
    pub fn project(&self, coordinates: &[f64], groups: &[Group]) -> (Path, f64) {
        let Template { form, fixed } = self.template;
        let mut path = self.shaped(coordinates);
        let intercept = if form.has_intercept() {
            fixed[0]
        } else {
            Some(0.0)
        };

        let moments = |&(ages, values): &Group| {
            let shapes: Vec<f64> = ages.iter().map(|&age| path.shape(age)).collect();
            Moments::of(&shapes, values, intercept)
        };
        let all: Vec<Moments> = groups.iter().map(moments).collect();
        let sum = |term: &dyn Fn(&Moments) -> f64| all.iter().map(term).sum::<f64>();

        let pooled = sum(&|group| group.gy) / sum(&|group| group.gg);
        let amplitude = |group: &Moments| match fixed[form.amplitude()] {
            Some(stated) => stated,
            None if form.has_initial() => group.gy / group.gg,
            None => pooled,
        };
        let level = |group: &Moments| group.mean_value - amplitude(group) * group.mean_shape;

        let count = sum(&|group| group.count);
        path.p[0] = sum(&|group| group.count * level(group)) / count;
        path.p[form.amplitude()] = sum(&|group| group.count * amplitude(group)) / count;
        (path, sum(&|group| group.squares(amplitude(group))))
    }

    /// The point of least `squares` downhill from the best of a grid, and whether it is a minimum
    /// that pins every coordinate.
    pub fn descend(
        squares: impl Fn(&[f64]) -> f64,
        grid: Vec<Vec<f64>>,
    ) -> Option<(Vec<f64>, bool)> {
        /// No shape is this far out, but one that has run off towards a limit of its form.
        const FURTHEST: f64 = 25.0;
        /// Of the squares themselves. A minimum with less curvature is a plateau.
        const LEAST_CURVATURE: f64 = 1e-5;

        let scored = grid.into_iter().map(|point| (squares(&point), point));
        let (at_start, start) = scored
            .filter(|(squares, _)| squares.is_finite())
            .min_by(|(a, _), (b, _)| a.total_cmp(b))?;
        if at_start == 0.0 || start.is_empty() {
            return Some((start, true));
        }

        let found = newton(|point| squares(point) / at_start, &start, 1e-15);
        let is_curved = found.converged
            && found.hessian.symmetric_eigenvalues().min() > LEAST_CURVATURE * found.value;
        let is_near = found.at.iter().all(|x| x.abs() < FURTHEST);
        Some((found.at, is_curved && is_near))
    }
}
