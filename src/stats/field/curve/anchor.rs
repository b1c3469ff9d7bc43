//! Bounds that hold on few failures, where percentiles of refits are too narrow.

use super::form::CurveForm;
use crate::stats::NoEstimate;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::condense::condense;
use crate::stats::life::family::Family;
use crate::stats::life::kaplan_meier::{BetaProduct, Staircase, product_limit};
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::life::regression::InUse;
use crate::stats::life::regression::{
    Calibration, Design, Fit, FittedModel, Regression, Specification,
};
use std::sync::Arc;

/// A model of the same rows whose bounds hold whenever the curve's form is right.
pub enum Anchor {
    /// For a form that is a life distribution.
    Likelihood(Box<FittedModel>),
    /// For any other.
    Observed(Box<BetaProduct>),
}

impl Anchor {
    /// `rows` are in canonical order.
    pub fn new(form: CurveForm, rows: &[Observation], by: &Calibration) -> Self {
        let fitted = form.family().and_then(|family| fit(family, rows, by).ok());
        if let Some(model) = fitted {
            return Self::Likelihood(Box::new(model));
        }

        let staircase = Staircase::new(rows, product_limit(rows), by.seed);
        let mut observed = BetaProduct::new(rows, staircase);
        observed.dispersion = by.dispersion;
        Self::Observed(Box::new(observed))
    }

    /// `bound`, or the anchor's where that lies further out. Beyond the last unit, only the form
    /// speaks.
    pub fn widen(&self, bound: f64, query: Query, side: Side, level: Level) -> f64 {
        let own = match (self, query, side) {
            (Self::Likelihood(model), ..) => model.bound(query, side, level),
            // A staircase has no hazard, and the refits alone cannot vouch for one.
            (Self::Observed(_), Query::Hazard(_), _) => return f64::NAN,
            (Self::Observed(curve), Query::Reliability(time), Side::Lower) => curve.bound(
                Query::Reliability(time.min(curve.staircase.end)),
                side,
                level,
            ),
            (Self::Observed(curve), ..) => curve.bound(query, side, level),
        };

        if own.is_nan() {
            return bound;
        }
        side.outermost(bound, own)
    }

    pub fn parameter(&self, name: &str, level: Level) -> Option<Estimate> {
        let Self::Likelihood(model) = self else {
            return None;
        };
        let mut all = model.parameters(level).into_iter();
        Some(all.find(|parameter| parameter.name == name)?.value)
    }
}

fn fit(family: Family, rows: &[Observation], by: &Calibration) -> Result<FittedModel, NoEstimate> {
    let design = Arc::new(Design::unstressed(condense(rows).rows));
    let fit = Fit::new(&design, Specification::new(family, None))?;
    FittedModel::new(fit, InUse::default(), by)
}
