//! Mixtures of multivariate t distributions, which can follow a bent or lopsided posterior.

use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::{gamma_quantile, normal_quantile};
use nalgebra::{DMatrix, DVector};
use rayon::prelude::*;

/// The tails must be heavier than the posterior's.
const FREEDOM: f64 = 5.0;

#[derive(Clone)]
struct Component {
    share: f64,
    centre: DVector<f64>,
    /// Lower triangular, as is its inverse.
    root: DMatrix<f64>,
    inverse: DMatrix<f64>,
    /// The share over the determinant of the root.
    height: f64,
}

impl Component {
    fn new(share: f64, centre: DVector<f64>, scatter: DMatrix<f64>) -> Option<Self> {
        let root = scatter.cholesky()?.l();
        Some(Self {
            share,
            centre,
            inverse: root.clone().try_inverse()?,
            height: share / root.diagonal().product(),
            root,
        })
    }

    /// Mahalanobis's, squared.
    fn distance(&self, point: &DVector<f64>) -> f64 {
        let mut squares = 0.0;
        for row in 0..point.len() {
            let term =
                |column: usize| self.inverse[(row, column)] * (point[column] - self.centre[column]);
            squares += (0..=row).map(term).sum::<f64>().powi(2);
        }
        squares
    }

    /// With its share, and but for a constant that all have in common.
    fn density(&self, distance: f64) -> f64 {
        let power = FREEDOM as i32 + self.centre.len() as i32;
        self.height / (1.0 + distance / FREEDOM).sqrt().powi(power)
    }
}

#[derive(Clone)]
pub struct Mixture(Vec<Component>);

impl Mixture {
    /// One component around 0, with a scale of 1.
    pub fn standard(size: usize) -> Self {
        let only = Component::new(1.0, DVector::zeros(size), DMatrix::identity(size, size));
        Self(Vec::from_iter(only))
    }

    /// With a further component at each (centre, scatter), all of one share.
    #[must_use]
    pub fn beside(self, others: &[(DVector<f64>, DMatrix<f64>)]) -> Self {
        let share = 1.0 / (self.0.len() + others.len()) as f64;
        let own = self
            .0
            .into_iter()
            .map(|part| (part.centre, &part.root * part.root.transpose()));
        let all = own.chain(others.iter().cloned());
        Self(
            all.filter_map(|(centre, scatter)| Component::new(share, centre, scatter))
                .collect(),
        )
    }

    pub fn components(&self) -> usize {
        self.0.len()
    }

    /// But for a constant that all mixtures have in common.
    pub fn density(&self, point: &DVector<f64>) -> f64 {
        let of_part = |part: &Component| part.density(part.distance(point));
        self.0.iter().map(of_part).sum()
    }

    /// `count` points, each a draw from the mixture. Together they cover it more evenly than
    /// independent ones would, which steadies percentiles.
    pub fn draws(&self, count: usize, seed: Seed) -> Vec<DVector<f64>> {
        let size = self.0[0].centre.len();
        let points = seed.even_points(count, size + 2);
        points
            .par_iter()
            .map(|uniforms| self.point(uniforms))
            .collect()
    }

    /// There is a uniform value for each coordinate, one for the tails and one for the component.
    fn point(&self, uniforms: &[f64]) -> DVector<f64> {
        let size = uniforms.len() - 2;
        let mut left = uniforms[size + 1];
        let is_hit = |part: &&Component| {
            left -= part.share;
            left < 0.0
        };
        let part = self.0.iter().find(is_hit).unwrap_or(&self.0[0]);

        let precision = gamma_quantile(uniforms[size], FREEDOM / 2.0) / (FREEDOM / 2.0);
        let scores = DVector::from_fn(size, |axis, _| normal_quantile(uniforms[axis]));
        &part.centre + &part.root * scores / precision.sqrt()
    }

    /// With its components cut in two across their longest axes, the widest first, up to `most`.
    #[must_use]
    pub fn split(&self, most: usize) -> Self {
        let mut parts = self.0.clone();
        let bulk = |part: &Component| part.share * part.root.norm();
        parts.sort_by(|a, b| bulk(b).total_cmp(&bulk(a)));

        for index in 0..parts.len().min(most.saturating_sub(parts.len())) {
            let whole = parts[index].clone();
            let scatter = &whole.root * whole.root.transpose();
            let eigen = scatter.clone().symmetric_eigen();
            let (axis, variance) = eigen.eigenvalues.argmax();
            let offset = eigen.eigenvectors.column(axis) * (0.7 * variance.sqrt());

            let half = |centre| Component::new(whole.share / 2.0, centre, scatter.clone());
            if let Some((one, other)) =
                half(&whole.centre + &offset).zip(half(&whole.centre - &offset))
            {
                parts[index] = one;
                parts.push(other);
            }
        }
        Self(parts)
    }

    /// Moved towards some points by rounds of expectation and maximisation.
    #[must_use]
    pub fn fitted_to(&self, points: &[&DVector<f64>], rounds: usize) -> Self {
        let mut mixture = self.clone();
        for _ in 0..rounds {
            let totals: Vec<f64> = points.iter().map(|point| mixture.density(point)).collect();
            let moved = mixture.0.iter().map(|part| refit(part, points, &totals));
            let Some(parts) = moved.collect() else {
                break;
            };
            mixture = Self(parts);
        }
        mixture
    }
}

/// `totals` has the whole mixture's density at each point.
fn refit(part: &Component, points: &[&DVector<f64>], totals: &[f64]) -> Option<Component> {
    let size = part.centre.len();
    let mut members = 0.0;
    let mut weights = 0.0;
    let mut sum = DVector::zeros(size);
    let mut squares = DMatrix::zeros(size, size);
    let mut offset = DVector::zeros(size);

    for (point, total) in points.iter().zip(totals) {
        let distance = part.distance(point);
        let membership = part.density(distance) / total;
        let weight = membership * (FREEDOM + size as f64) / (FREEDOM + distance);

        point.sub_to(&part.centre, &mut offset);
        members += membership;
        weights += weight;
        sum.axpy(weight, &offset, 1.0);
        squares.ger(weight, &offset, &offset, 1.0);
    }

    // Its old shape counts as a few points more, so that it cannot collapse onto a handful.
    let memory = 2.0 * size as f64;
    let shift = sum / (weights + memory);
    squares.ger(-weights, &shift, &shift, 1.0);
    squares += &part.root * part.root.transpose() * memory;

    let share = (members + memory * part.share) / (points.len() as f64 + memory);
    Component::new(share, &part.centre + shift, squares / (members + memory))
}
