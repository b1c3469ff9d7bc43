//! The maximum of a likelihood, and the normal approximation around it.

use super::likelihood::{Chart, Likelihood, Quantity};
use crate::stats::numeric::minimise::{gradient, newton};
use crate::stats::numeric::random::Seed;
use nalgebra::{DMatrix, DVector};
use rayon::prelude::*;

/// Why the highest point that was found is no estimate.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum NoMaximum {
    /// The likelihood is 0 at every start.
    Impossible,
    /// The climb had not ended at this log-likelihood.
    Rising(f64),
    /// The point with this log-likelihood lies on a ridge or a saddle.
    Flat(f64),
}

/// Where a climb ended.
#[derive(Debug, Clone)]
pub struct Summit {
    pub parameters: Vec<f64>,
    pub log_likelihood: f64,
}

pub(super) struct Climb {
    pub summit: Summit,
    pub converged: bool,
    /// In the chart around the start.
    information: DMatrix<f64>,
}

impl Climb {
    /// Ends when less than `tolerance` remains to be gained.
    pub fn new(model: &impl Likelihood, start: &[f64], tolerance: f64) -> Self {
        Self::in_chart(model, &Chart::around(model, start), tolerance)
    }

    fn in_chart(model: &impl Likelihood, chart: &Chart, tolerance: f64) -> Self {
        let loss = |coordinates: &[f64]| -model.log_likelihood(&chart.parameters(coordinates));
        let minimum = newton(loss, &chart.zero(), tolerance);

        Self {
            summit: Summit {
                parameters: chart.parameters(&minimum.at),
                log_likelihood: -minimum.value,
            },
            converged: minimum.converged,
            information: minimum.hessian,
        }
    }

    /// The inverse of the information, if this is a maximum that pins every parameter.
    fn covariance(&self) -> Result<DMatrix<f64>, NoMaximum> {
        /// A standard error of a hundred scales says nothing, and is near what rounding gives.
        const LEAST_ROOT_INFORMATION: f64 = 1e-2;

        let height = self.summit.log_likelihood;
        if !self.converged {
            return Err(NoMaximum::Rising(height));
        }

        match self.information.clone().cholesky() {
            Some(factor) if factor.l().diagonal().min() > LEAST_ROOT_INFORMATION => {
                Ok(factor.inverse())
            }
            _ => Err(NoMaximum::Flat(height)),
        }
    }
}

#[derive(Clone)]
pub struct Maximum {
    pub summit: Summit,
    /// The lower ends of other climbs. A confidence region may reach them too.
    pub(super) rivals: Vec<Summit>,
    chart: Chart,
    /// Of the chart's coordinates.
    covariance: DMatrix<f64>,
}

impl Maximum {
    pub fn of(model: &impl Likelihood) -> Result<Self, NoMaximum> {
        Self::among(model, |_| true)
    }

    /// The highest of the summits that `is_sound` accepts, for a likelihood that has spikes.
    pub fn among(
        model: &impl Likelihood,
        is_sound: impl Fn(&[f64]) -> bool,
    ) -> Result<Self, NoMaximum> {
        let mut rivals = summits(model);
        rivals.retain(|summit| is_sound(&summit.parameters));
        if rivals.is_empty() {
            return Err(NoMaximum::Impossible);
        }

        // The scales at a start may be far from those at its summit, so the best climbs again.
        let polished = Climb::new(model, &rivals.remove(0).parameters, 1e-12);
        let covariance = polished.covariance()?;

        Ok(Self {
            chart: Chart::around(model, &polished.summit.parameters),
            summit: polished.summit,
            rivals,
            covariance,
        })
    }

    pub fn rivals(&self) -> &[Summit] {
        &self.rivals
    }

    /// Of two quantities, by the delta method.
    pub fn covariance(&self, first: &impl Quantity, second: &impl Quantity) -> f64 {
        let second = self.gradient(second);
        self.gradient(first).dot(&(&self.covariance * second))
    }

    /// NaN where the quantity is not finite all around the maximum.
    pub fn standard_error(&self, quantity: &impl Quantity) -> f64 {
        let gradient = self.gradient(quantity);
        let error = gradient.dot(&(&self.covariance * &gradient)).sqrt();

        if error.is_finite() { error } else { f64::NAN }
    }

    fn gradient(&self, quantity: &impl Quantity) -> DVector<f64> {
        let value = |coordinates: &[f64]| quantity.value(&self.chart.parameters(coordinates));
        gradient(value, &self.chart.zero())
    }

    /// Parameter vectors from the normal distribution that the observed information gives.
    pub(super) fn normal_draws(&self, count: usize, seed: Seed) -> Vec<Vec<f64>> {
        let Some(factor) = self.covariance.clone().cholesky() else {
            return Vec::new();
        };
        let root = factor.l();

        seed.draws(count, |stream| {
            let scores = DVector::from_fn(root.nrows(), |_, _| stream.normal());
            self.chart.parameters((&root * scores).as_slice())
        })
    }
}

/// The ends of the climbs from all starts, highest first. Of ends of one height the first is
/// kept, since they are the same point or its mirror image.
fn summits(model: &impl Likelihood) -> Vec<Summit> {
    const SAME_HEIGHT: f64 = 1e-7;

    let climb =
        |start: &Vec<f64>| Climb::in_chart(model, &Chart::within_folds(model, start), 1e-10).summit;
    let ends: Vec<Summit> = model.starts().par_iter().map(climb).collect();

    let mut distinct: Vec<Summit> = Vec::new();
    for summit in ends {
        let height = summit.log_likelihood;
        let is_same = |other: &Summit| (other.log_likelihood - height).abs() <= SAME_HEIGHT;
        if height.is_finite() && !distinct.iter().any(is_same) {
            distinct.push(summit);
        }
    }

    distinct.sort_by(|a, b| b.log_likelihood.total_cmp(&a.log_likelihood));
    distinct
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::inference::examples::{Binomial, Sampled, normal_sample};

    #[test]
    fn a_normal_sample_gives_its_mean_and_its_textbook_errors() {
        // Five values of mean 4, whose squared deviations sum to 50.
        let maximum = Maximum::of(&normal_sample()).unwrap();
        let mean = |p: &[f64]| p[0];
        let variance = |p: &[f64]| (2.0 * p[1]).exp();

        assert!((mean(&maximum.summit.parameters) - 4.0).abs() < 1e-6);
        assert!((variance(&maximum.summit.parameters) - 10.0).abs() < 1e-6);
        assert!((maximum.standard_error(&mean) - 2f64.sqrt()).abs() < 1e-5);
        assert!((maximum.standard_error(&variance) - 40f64.sqrt()).abs() < 1e-5);
        assert!(maximum.covariance(&mean, &variance).abs() < 1e-4);
    }

    #[test]
    fn the_highest_of_several_summits_wins() {
        // A Cauchy location has a summit at each cluster.
        let cauchy = |p: &[f64], x: f64| -(x - p[0]).powi(2).ln_1p();
        let model = Sampled::new(&[0.0, 100.0, 100.0], cauchy, &[&[1.0], &[99.0]]);
        let maximum = Maximum::of(&model).unwrap();

        assert!((maximum.summit.parameters[0] - 100.0).abs() < 0.01);
        assert_eq!(maximum.rivals.len(), 1);
    }

    #[test]
    fn what_is_no_maximum_says_why() {
        let cause = |density| Maximum::of(&Sampled::new(&[1.0], density, &[&[0.0, 0.0]])).err();

        assert_eq!(cause(|_, _| f64::NAN), Some(NoMaximum::Impossible));
        assert!(matches!(cause(|p, _| p[0]), Some(NoMaximum::Rising(_))));
        assert!(matches!(
            cause(|p, x| -(p[0] + p[1] - x).powi(2)),
            Some(NoMaximum::Flat(_))
        ));
    }

    #[test]
    fn a_supremum_at_infinity_is_no_maximum() {
        assert!(Maximum::of(&Binomial::new(0.0, 10.0)).is_err());
    }
}
