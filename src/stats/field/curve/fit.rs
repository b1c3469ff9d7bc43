//! A least-squares curve with its bootstrap, as a life model.

use super::anchor::Anchor;
use super::form::{Curve, CurveForm};
use super::points::{Point, observed_points};
use super::search::{PRECISE, polish, scan};
use crate::stats::NoEstimate;
use crate::stats::inference::bootstrap::{Bootstrap, Reweigh};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::condense::{WORTH_CONDENSING, condense};
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;

pub(super) const REFIT_TOLERANCE: f64 = 1e-4;

impl Reweigh for Vec<Observation> {
    fn reweigh(&self, copy: &mut Self, mut weigh: impl FnMut(f64) -> f64) {
        for (row, original) in copy.iter_mut().zip(self) {
            row.count = weigh(original.count);
        }
    }
}

pub struct CurveFit {
    pub curve: Curve,
    pub points: Vec<Point>,
    /// Empty without a bootstrap.
    pub draws: Vec<Curve>,
    /// What the bounds are widened to hold.
    pub anchor: Option<Anchor>,
    form: CurveForm,
    units: f64,
}

impl CurveFit {
    /// `rows` are in canonical order. Bootstrap refits that have no minimum are left out.
    pub fn new(
        form: CurveForm,
        rows: &[Observation],
        draws: usize,
        seed: Seed,
    ) -> Result<Self, NoEstimate> {
        let points = observed_points(rows);
        if points.len() < form.parameter_names().len() {
            return Err(NoEstimate::CurveUndetermined);
        }

        let few = if rows.len() > WORTH_CONDENSING {
            condense(rows).rows
        } else {
            rows.to_vec()
        };
        let curve = scan(form, &observed_points(&few))
            .and_then(|rough| polish(form, &points, rough, PRECISE))
            .ok_or(NoEstimate::CurveUndetermined)?;

        let bootstrap = Bootstrap { count: draws, seed };
        let draws = bootstrap.reweighted(&few, |reweighted| {
            polish(form, &observed_points(reweighted), curve, REFIT_TOLERANCE)
        });

        Ok(Self {
            curve,
            points,
            draws,
            anchor: None,
            form,
            units: Tally::of(rows).units(),
        })
    }

    pub fn parameter(&self, name: &str, level: Level) -> Estimate {
        let draws = self.draws.iter().map(|draw| draw.parameter(name));
        let refitted = level.percentiles(self.curve.parameter(name), draws.collect());

        let anchored = self
            .anchor
            .as_ref()
            .and_then(|anchor| anchor.parameter(name, level));
        anchored.map_or(refitted, |anchored| refitted.holding(anchored))
    }
}

impl LifeModel for CurveFit {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Life(reliability) if reliability > self.curve.unclipped(0.0) => f64::NAN,
            // Where the curve is clipped, its slope is that of the clipping.
            Query::Hazard(time) if !(0.0..=1.0).contains(&self.curve.unclipped(time)) => f64::NAN,
            _ => self.curve.answer(query),
        }
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        if self.estimate(query).is_nan() {
            return f64::NAN;
        }

        let draws = self.draws.iter().map(|draw| draw.answer(query));
        let refitted = level.percentile(side, draws.collect());
        match &self.anchor {
            Some(anchor) => anchor.widen(refitted, query, side, level),
            None => refitted,
        }
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        drawing.over(&self.draws, |draw| {
            draw.answer(Query::Reliability(drawing.time))
        })
    }

    fn basis(&self) -> Basis {
        if self.draws.is_empty() {
            Basis::EstimateOnly
        } else {
            Basis::Bounded
        }
    }

    fn typical_time(&self) -> f64 {
        1.0 / self.curve.rate
    }

    fn has_constant_rate(&self) -> bool {
        self.form == CurveForm::Exponential
    }

    fn units(&self) -> Option<f64> {
        Some(self.units)
    }
}
