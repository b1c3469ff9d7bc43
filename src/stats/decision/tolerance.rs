//! Exact confidence bounds on a quantile of one complete sample.

use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::life::regression::{Calibration, Design, Fit, FittedModel, Specification};
use crate::stats::numeric::special::{noncentral_t_quantile, normal_quantile};
use crate::stats::numeric::summary::mean_and_variance;
use crate::stats::stress::Condition;
use std::sync::Arc;

/// The quantile below which `share` of the population lies. Nothing is known without two different values.
pub fn quantile(
    values: &[f64],
    family: Family,
    share: f64,
    level: Level,
    calibration: &Calibration,
) -> Estimate {
    if values.iter().all(|value| *value == values[0]) {
        return Estimate::NONE;
    }
    if family == Family::Weibull {
        let design = Arc::new(Design::unstressed(
            values.iter().copied().map(Observation::failure).collect(),
        ));
        let fit = Fit::new(&design, Specification::new(family, None));
        let model = fit.and_then(|fit| FittedModel::new(fit, Condition::default(), calibration));
        return model.map_or(Estimate::NONE, |model| {
            model.answer(Query::Life(1.0 - share), level)
        });
    }
    let (mean, variance) = mean_and_variance(
        &values
            .iter()
            .map(|&value| family.transform(value))
            .collect::<Vec<_>>(),
    );
    let (n, z) = (values.len() as f64, normal_quantile(share));
    let factors = Estimate::with(z, |side| {
        noncentral_t_quantile(level.probability(side), n - 1.0, z * n.sqrt()) / n.sqrt()
    });
    factors.map(|factor| family.time(mean + factor * variance.sqrt()))
}
