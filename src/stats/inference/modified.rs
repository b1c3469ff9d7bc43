//! Barndorff-Nielsen's modified root of the likelihood ratio, r* = r + ln(u/r)/r.
//!
//! On small samples r, the root of the deviance, is off centre, chiefly because a spread is
//! estimated too small. r* is very nearly standard normal. Its u takes derivatives by the data,
//! for which Skovgaard (1996) put covariances of the scores, and Severini (1999) their sums over
//! the rows. Those need no account of how the data came to be censored.

use super::estimate::Level;
use super::walk::student_calibration;
use nalgebra::{DMatrix, DVector};

/// What one unit adds to the log-likelihood at some parameters, and the gradient of that.
#[derive(Clone, Copy)]
pub struct Contribution<'a> {
    pub value: f64,
    pub score: &'a [f64],
}

/// Sums over the units, of the score at the maximum times three other things.
pub struct ScoreSums {
    /// Times itself.
    at_maximum: DMatrix<f64>,
    /// Times the score at the constrained maximum.
    across: DMatrix<f64>,
    /// Times the fall of the log-likelihood between the two.
    with_fall: DVector<f64>,
}

impl ScoreSums {
    pub fn new(parameters: usize) -> Self {
        Self {
            at_maximum: DMatrix::zeros(parameters, parameters),
            across: DMatrix::zeros(parameters, parameters),
            with_fall: DVector::zeros(parameters),
        }
    }

    pub fn add(&mut self, units: f64, top: Contribution, held: Contribution) {
        for (row, score) in top.score.iter().enumerate() {
            let weighted = units * score;
            self.with_fall[row] += weighted * (top.value - held.value);

            for column in 0..top.score.len() {
                self.at_maximum[(row, column)] += weighted * top.score[column];
                self.across[(row, column)] += weighted * held.score[column];
            }
        }
    }
}

/// The maximum of a likelihood beside its maximum under one constraint.
pub struct Contrast {
    pub deviance: f64,
    pub sums: ScoreSums,
    /// The observed information at the maximum.
    pub information: DMatrix<f64>,
    /// That of the Lagrangian, at the constrained maximum.
    pub held_information: DMatrix<f64>,
    /// The gradient of the constraint there, pointing to the side of the maximum.
    pub normal: DVector<f64>,
}

impl Contrast {
    /// What to hold against z² in place of the deviance: the square of r*. Where there is none,
    /// r is taken to follow Student's t with `freedom`.
    pub fn calibrated_deviance(&self, freedom: f64, level: Level) -> f64 {
        if !self.deviance.is_finite() {
            return self.deviance;
        }
        match self.modified_root() {
            Some(root) => root * root,
            None => self.deviance * student_calibration(freedom, level),
        }
    }

    /// r* on the side on which r is positive; `None` where the units are too few or too alike to
    /// give it.
    pub fn modified_root(&self) -> Option<f64> {
        // With a handful of units u is itself rough. It may widen a bound by more than it narrows.
        const MOST_LOWERED: f64 = 1.5;
        const MOST_RAISED: f64 = 0.5;

        let root = self.deviance.max(0.0).sqrt();
        let correction = (self.u()? / root).ln() / root;
        let modified = root + correction.clamp(-MOST_LOWERED, MOST_RAISED);
        modified.is_finite().then_some(modified.max(0.0))
    }

    fn u(&self) -> Option<f64> {
        /// Of a determinant, as a share of the product of the diagonal.
        const SINGULAR: f64 = 1e-10;

        let ScoreSums {
            at_maximum,
            across,
            with_fall,
        } = &self.sums;

        let spread_of_scores = at_maximum.determinant();
        if spread_of_scores <= SINGULAR * at_maximum.diagonal().product() {
            return None;
        }

        let departure = self.normal.dot(&across.clone().lu().solve(with_fall)?);
        let volumes = self.information.determinant() / self.nuisance_information();
        let u = departure * across.determinant() / spread_of_scores * volumes.sqrt();
        (u > 0.0).then_some(u)
    }

    /// The determinant of the information within the constraint, times the normal's squared length.
    fn nuisance_information(&self) -> f64 {
        let size = self.normal.len();
        let mut bordered = self
            .held_information
            .clone()
            .resize(size + 1, size + 1, 0.0);
        for (index, &component) in self.normal.iter().enumerate() {
            bordered[(index, size)] = component;
            bordered[(size, index)] = component;
        }
        -bordered.determinant()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Exponential lives, with the rate held at `held`.
    fn contrast(lives: &[f64], held: f64) -> Contrast {
        let count = lives.len() as f64;
        let best = count / lives.iter().sum::<f64>();
        let value = |rate: f64, life: f64| rate.ln() - rate * life;

        let mut sums = ScoreSums::new(1);
        let mut deviance = 0.0;
        for &life in lives {
            let top = Contribution {
                value: value(best, life),
                score: &[1.0 / best - life],
            };
            let other = Contribution {
                value: value(held, life),
                score: &[1.0 / held - life],
            };
            deviance += 2.0 * (top.value - other.value);
            sums.add(1.0, top, other);
        }

        Contrast {
            deviance,
            sums,
            information: DMatrix::from_element(1, 1, count / best.powi(2)),
            held_information: DMatrix::from_element(1, 1, count / held.powi(2)),
            normal: DVector::from_element(1, (best - held).signum()),
        }
    }

    #[test]
    fn three_exponential_lives_give_the_exact_chi_squared_bounds() {
        // 2·rate·Σt follows χ² on 6 degrees of freedom, whose 5 % points are 1.6354 and 12.5916.
        for quantile in [1.6354, 12.5916] {
            let contrast = contrast(&[1.0, 2.0, 7.0], quantile / 20.0);

            assert!((contrast.deviance.sqrt() - 1.645).abs() > 0.15);
            assert!((contrast.modified_root().unwrap() - 1.645).abs() < 0.003);
        }
    }

    #[test]
    fn one_unit_has_no_spread_of_scores() {
        assert_eq!(contrast(&[2.0], 3.0).modified_root(), None);
    }
}
