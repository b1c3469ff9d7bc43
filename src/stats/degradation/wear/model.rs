//! What each model of wear provides.

use super::ageing::{Ageing, Bend};
use super::outlook::Outlook;
use crate::stats::degradation::paths::{Age, Limit};
use std::sync::Arc;

/// One unit's readings.
#[derive(Clone)]
pub struct Series {
    /// Its place among the units of the data.
    pub unit: usize,
    /// That of its ageing.
    pub track: usize,
    pub values: Vec<f64>,
}

/// A reading less what the model expects, in standard deviations.
#[derive(Debug, Clone, Copy)]
pub struct Residual {
    /// Its unit's place among the units, and its own among that unit's readings.
    pub unit: usize,
    pub reading: usize,
    /// The size with which the scatter might grow.
    pub size: f64,
    /// Against its unit's own fitted path; positive where the reading lies above that.
    pub plain: f64,
    /// Against what the unit's earlier readings foretell. These are independent.
    pub innovation: f64,
}

/// How many independent things the data hold.
#[derive(Debug, Clone, Copy)]
pub struct Counts {
    pub units: usize,
    pub readings: usize,
    /// Those that tell the speed at a level.
    pub of_speed: usize,
    /// Those that tell the shape of the wear.
    pub of_shape: usize,
    /// The parameters of the mean wear that the latter must also tell.
    pub spent: usize,
}

/// A model with its data. Its coordinates are of order one, and end with those of its ageing.
pub trait Wear: Send + Sync {
    /// With all constants. Impossible coordinates give −∞ or NaN.
    fn log_likelihood(&self, coordinates: &[f64]) -> f64;

    /// At coordinates whose folds are positive.
    fn log_prior(&self, coordinates: &[f64]) -> f64;

    /// What to add to [`Self::log_prior`] for the prior under which forecasts of units hold.
    fn log_prior_for_forecasts(&self, _coordinates: &[f64]) -> f64 {
        0.0
    }

    /// First the likeliest, then one near any other summit.
    fn starts(&self) -> Vec<Vec<f64>>;

    /// The coordinates that are spreads, and may reach 0.
    fn folds(&self) -> Vec<usize>;

    /// The same coordinates with no fold below 0, for a model in which a fold's sign means nothing.
    fn with_positive_folds(&self, coordinates: &[f64]) -> Vec<f64> {
        let mut positive = coordinates.to_vec();
        for fold in self.folds() {
            positive[fold] = positive[fold].abs();
        }
        positive
    }

    /// The number of leading coordinates that are of the mean wear.
    fn mean_size(&self) -> usize;

    /// The coordinate that is the logarithm of the scatter, which may not reach 0.
    fn scatter(&self) -> Option<usize>;

    fn ageing(&self) -> &Ageing;

    /// The kind of bend that it lacks.
    fn lacking_bend(&self) -> Bend;

    fn counts(&self) -> Counts;

    /// The same under another ageing, on at most so many of its units.
    fn variant(&self, ageing: Ageing, most_units: usize) -> Arc<dyn Wear>;

    /// The same with its prior and its coordinates made to suit a summit, and that summit in them.
    fn anchored(&self, summit: &[f64]) -> (Arc<dyn Wear>, Vec<f64>);

    /// By the names that the results give them.
    fn parameters(&self, coordinates: &[f64]) -> Vec<(&'static str, f64)>;

    /// How the units differ in their parameters.
    fn differences(&self, _coordinates: &[f64]) -> Differences {
        Differences::default()
    }

    fn population(&self, coordinates: &[f64]) -> Arc<dyn Population>;

    /// How fast each unit wears, as (its place, a score). Under the model these are standard
    /// normal.
    fn unit_scores(&self, _coordinates: &[f64]) -> Vec<(usize, f64)> {
        Vec::new()
    }

    /// Each unit's stand together, in order of time.
    fn residuals(&self, coordinates: &[f64]) -> Vec<Residual>;
}

#[derive(Default)]
pub struct Differences {
    pub spreads: Vec<(&'static str, f64)>,
    pub correlations: Vec<Vec<f64>>,
}

/// All units in use, at one set of parameters.
pub trait Population: Outlook {
    fn limit(&self) -> Limit;

    /// What a unit's readings say of it; `None` where the model rules them out.
    fn update(&self, _ages: &[Age], _values: &[f64]) -> Option<Update> {
        None
    }
}

pub struct Update {
    pub outlook: Arc<dyn Outlook>,
    /// Of the unit's readings.
    pub log_likelihood: f64,
    /// The chance of readings as unlike the population as these.
    pub p_value: f64,
}
