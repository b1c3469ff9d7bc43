//! What a model states in order to be fitted and bounded.

use super::bootstrap::Reweigh;

/// What each of some equal units adds to a log-likelihood.
#[derive(Debug, Clone, Copy)]
pub struct Share {
    pub log_likelihood: f64,
    pub units: f64,
}

/// A log-likelihood over a vector of parameters, each of which may take any real value.
///
/// A limit that an estimate may reach, such as a spread of 0, is best folded into an ordinary
/// point: spread = |p|. One that it may not reach is put at infinity: spread = exp p.
pub trait Likelihood: Reweigh {
    /// Constants may be left out. Impossible parameters give −∞ or NaN.
    fn log_likelihood(&self, parameters: &[f64]) -> f64;

    /// The log-likelihood of one unit of each group of equal ones, for r*.
    fn by_unit(&self, parameters: &[f64]) -> Vec<Share>;

    /// First a point on each fold, then one near each summit that the likelihood may have.
    fn starts(&self) -> Vec<Vec<f64>>;

    /// The parameters that are folded at 0. A climb that starts there stays there, and so finds
    /// how well the model does at that limit.
    fn folds(&self) -> Vec<usize> {
        Vec::new()
    }

    /// For each parameter, a change that matters about as much near these values as a factor of
    /// e does to a spread. For a location, it is the spread.
    fn scales(&self, parameters: &[f64]) -> Vec<f64> {
        vec![1.0; parameters.len()]
    }
}

/// Something to be bounded: any smooth function of the parameters.
///
/// Only Wald bounds depend on its scale, and they are best where it is roughly normal.
pub trait Quantity {
    /// A profile is not followed above this value: a bound beyond it is infinite.
    const HORIZON: f64 = f64::INFINITY;

    fn value(&self, parameters: &[f64]) -> f64;

    /// A smooth function that is 0 just where the quantity equals `held`. A quantity that is
    /// itself the root of an equation does better to state that equation.
    fn mismatch(&self, parameters: &[f64], held: f64) -> f64 {
        self.value(parameters) - held
    }
}

impl<F: Fn(&[f64]) -> f64> Quantity for F {
    fn value(&self, parameters: &[f64]) -> f64 {
        self(parameters)
    }
}

/// Coordinates that are 0 at a point and of order one around it, as finite differences need.
#[derive(Clone)]
pub(super) struct Chart {
    origin: Vec<f64>,
    scales: Vec<f64>,
}

impl Chart {
    pub fn around(model: &impl Likelihood, origin: &[f64]) -> Self {
        Self {
            origin: origin.to_vec(),
            scales: model.scales(origin),
        }
    }

    /// A chart that cannot leave the folds on which its origin lies.
    pub fn within_folds(model: &impl Likelihood, origin: &[f64]) -> Self {
        let mut chart = Self::around(model, origin);
        for fold in model.folds() {
            if origin[fold] == 0.0 {
                chart.scales[fold] = 0.0;
            }
        }
        chart
    }

    /// The same scales around another point.
    pub fn moved_to(&self, origin: &[f64]) -> Self {
        Self {
            origin: origin.to_vec(),
            scales: self.scales.clone(),
        }
    }

    pub fn zero(&self) -> Vec<f64> {
        vec![0.0; self.origin.len()]
    }

    pub fn parameters(&self, coordinates: &[f64]) -> Vec<f64> {
        (0..self.origin.len())
            .map(|i| self.origin[i] + coordinates[i] * self.scales[i])
            .collect()
    }
}
