//! A least-squares curve with its bootstrap, as a life model.

use super::anchor::Anchor;
use super::form::{Curve, CurveForm};
use super::points::{Point, observed_points};
use super::search::{PRECISE, polish, scan};
use crate::stats::NoEstimate;
use crate::stats::inference::bootstrap::{Bootstrap, Reweigh};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::life::condense::{WORTH_CONDENSING, condense};
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;

const REFIT_TOLERANCE: f64 = 1e-4;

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

    /// Whether the points lie further from the curve than chance allows. Under random weights the
    /// gaps between points and curve move about their own values, as those do about 0.
    pub fn test_form(&self, form: CurveForm, rows: &[Observation], seed: Seed) -> Tested {
        const REFITS: usize = 199;
        const FEWEST_FAILURES: f64 = 20.0;

        if Tally::of(rows).failures < FEWEST_FAILURES {
            return Err(Untestable::FewFailuresForTheirKind);
        }

        let gaps = |points: &[Point], curve: Curve| -> Vec<f64> {
            let gap =
                |point: &Point| point.reliability - curve.answer(Query::Reliability(point.time));
            points.iter().map(gap).collect()
        };
        let few = condense(rows).rows;
        let points = observed_points(&few);
        let seen = gaps(&points, self.curve);
        let distance = |from: &[f64]| -> f64 {
            let squares = seen
                .iter()
                .zip(from)
                .map(|(gap, other)| (gap - other).powi(2));
            squares
                .zip(&points)
                .map(|(square, point)| point.count * square)
                .sum()
        };

        let bootstrap = Bootstrap {
            count: REFITS,
            seed,
        };
        let by_chance = bootstrap.reweighted(&few, |reweighted| {
            let points = observed_points(reweighted);
            let curve = polish(form, &points, self.curve, REFIT_TOLERANCE)?;
            Some(distance(&gaps(&points, curve)))
        });
        if by_chance.len() < REFITS / 2 {
            return Err(Untestable::FewRefits);
        }

        let statistic = distance(&vec![0.0; seen.len()]);
        let worse = by_chance
            .iter()
            .filter(|&&other| other >= statistic)
            .count();
        Ok(Test {
            kind: TestKind::RefittedDistance,
            statistic,
            freedom: f64::NAN,
            p_value: (worse + 1) as f64 / (by_chance.len() + 1) as f64,
        })
    }
}

impl LifeModel for CurveFit {
    fn estimate(&self, query: Query) -> f64 {
        match query {
            Query::Life(reliability) if reliability > self.curve.unclipped(0.0) => f64::NAN,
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

    fn units(&self) -> Option<f64> {
        Some(self.units)
    }
}
