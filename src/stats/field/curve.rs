//! Reliability curves fitted by least squares to observed points, and scores against such points (Shi et al.).

use crate::stats::NoEstimate;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::condense::{WORTH_CONDENSING, condense};
use crate::stats::life::family::Distribution;
use crate::stats::life::kaplan_meier::product_limit;
use crate::stats::life::lifetimes::{Observation, Tally, canonical};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::summary::line;
use nalgebra::{Matrix2, Vector2};

/// Which rows the observed reliability is computed from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Points {
    #[default]
    KaplanMeier,
    FailuresOnly,
}

/// `count` tied failures, at the middle of their Kaplan-Meier step.
#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub time: f64,
    pub reliability: f64,
    pub count: f64,
}

impl Points {
    /// The rows in use, in canonical order.
    pub fn rows(self, rows: &[Observation]) -> Result<Vec<Observation>, NoEstimate> {
        if rows.iter().any(Observation::is_inspected) {
            return Err(NoEstimate::PointsNeedExactTimes);
        }
        if !rows.iter().any(Observation::failed) {
            return Err(NoEstimate::NoPoints);
        }
        Ok(canonical(
            rows.iter()
                .filter(|row| row.failed() || self == Self::KaplanMeier)
                .copied()
                .collect(),
        ))
    }
}

pub fn observed_points(rows: &[Observation]) -> Vec<Point> {
    product_limit(rows)
        .iter()
        .map(|drop| Point {
            time: drop.time,
            reliability: drop.middle(),
            count: drop.failures,
        })
        .collect()
}

/// Sums of squares of predictions against observed points.
#[derive(Debug, Clone, Copy)]
pub struct Score {
    pub observations: f64,
    pub mean: f64,
    pub total: f64,
    pub regression: f64,
    pub residual: f64,
}

impl Score {
    pub fn new(points: &[Point], predictions: &[f64]) -> Self {
        let sum = |f: &dyn Fn(f64, f64) -> f64| -> f64 {
            points
                .iter()
                .zip(predictions)
                .map(|(point, &predicted)| point.count * f(point.reliability, predicted))
                .sum()
        };
        let observations = sum(&|_, _| 1.0);
        let mean = sum(&|observed, _| observed) / observations;
        Self {
            observations,
            mean,
            total: sum(&|observed, _| (observed - mean).powi(2)),
            regression: sum(&|_, predicted| (predicted - mean).powi(2)),
            residual: sum(&|observed, predicted| (observed - predicted).powi(2)),
        }
    }

    pub fn r2(&self) -> f64 {
        1.0 - self.residual / self.total
    }

    /// The paper's ratio, which flatters a curve that is far from the mean as well as from the points.
    pub fn r2_anova(&self) -> f64 {
        self.regression / (self.regression + self.residual)
    }
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum CurveForm {
    Exponential,
    ScaledExponential,
    OffsetExponential,
    Weibull,
}

impl CurveForm {
    pub fn parameter_names(self) -> &'static [&'static str] {
        match self {
            Self::Exponential => &["rate"],
            Self::ScaledExponential => &["a", "rate"],
            Self::OffsetExponential => &["a", "b", "rate"],
            Self::Weibull => &["shape", "scale"],
        }
    }
}

/// b + a·exp(−(rate·t)^shape), which holds all four forms.
#[derive(Debug, Clone, Copy)]
pub struct Curve {
    pub a: f64,
    pub b: f64,
    pub rate: f64,
    pub shape: f64,
}

impl Curve {
    pub fn parameter(&self, name: &str) -> f64 {
        match name {
            "a" => self.a,
            "b" => self.b,
            "rate" => self.rate,
            "shape" => self.shape,
            _ => 1.0 / self.rate,
        }
    }

    pub fn unclipped(&self, time: f64) -> f64 {
        let x = self.rate * time;
        self.b
            + self.a
                * (-if self.shape == 1.0 {
                    x
                } else {
                    x.powf(self.shape)
                })
                .exp()
    }

    /// When the unclipped curve reaches a level: 0 if it starts below it, infinity if it stays above.
    fn time_of(&self, level: f64) -> f64 {
        let share = (level - self.b) / self.a;
        if share <= 0.0 {
            f64::INFINITY
        } else {
            (-share.ln()).max(0.0).powf(1.0 / self.shape) / self.rate
        }
    }

    fn answer(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(time) => self.unclipped(time).clamp(0.0, 1.0),
            Query::Life(reliability) => self.time_of(reliability),
            Query::MeanLife if self.shape != 1.0 => {
                Distribution::weibull(self.shape, 1.0 / self.rate).mean()
            }
            Query::MeanLife if self.b > 0.0 => f64::INFINITY,
            Query::MeanLife => {
                let (below_one, zero) = (self.time_of(1.0), self.time_of(0.0));
                let offset = if self.b == 0.0 {
                    0.0
                } else {
                    self.b * (zero - below_one)
                };
                below_one + offset + self.unclipped(below_one) / self.rate
            }
        }
    }

    fn squares(&self, points: &[Point]) -> f64 {
        points
            .iter()
            .map(|point| point.count * (point.reliability - self.unclipped(point.time)).powi(2))
            .sum()
    }
}

/// The best a and b at a rate, and the derivative of the squares by ln rate, halved.
fn at_rate(form: CurveForm, points: &[Point], rate: f64) -> (Curve, f64) {
    let (mut n, mut y, mut g, mut gg, mut yg, mut d, mut gd, mut yd) =
        (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
    for &Point {
        time,
        reliability,
        count,
    } in points
    {
        let decay = (-rate * time).exp();
        let (value, slope) = (count * decay, -count * rate * time * decay);
        (n, y, g, gg, yg) = (
            n + count,
            y + count * reliability,
            g + value,
            gg + value * decay,
            yg + value * reliability,
        );
        (d, gd, yd) = (d + slope, gd + slope * decay, yd + slope * reliability);
    }
    let (a, b) = match form {
        CurveForm::ScaledExponential => (yg / gg, 0.0),
        CurveForm::OffsetExponential => {
            let a = (n * yg - y * g) / (n * gg - g * g);
            (a, (y - a * g) / n)
        }
        _ => (1.0, 0.0),
    };
    (
        Curve {
            a,
            b,
            rate,
            shape: 1.0,
        },
        a * (a * gd + b * d - yd),
    )
}

/// Damped Gauss-Newton steps in (ln rate, ln shape).
fn polish_weibull(points: &[Point], mut curve: Curve, tolerance: f64) -> Option<Curve> {
    let logs: Vec<f64> = points.iter().map(|point| point.time.ln()).collect();
    let linearise = |curve: &Curve| {
        let (mut squares, mut cross, mut slope, ln_rate) =
            (0.0, Matrix2::zeros(), Vector2::zeros(), curve.rate.ln());
        for (point, ln_time) in points.iter().zip(&logs).filter(|pair| pair.0.time > 0.0) {
            let z = (curve.shape * (ln_time + ln_rate)).min(50.0);
            let hazard = z.exp();
            let value = (-hazard).exp();
            let gradient = Vector2::new(curve.shape, z) * (-value * hazard);
            squares += point.count * (point.reliability - value).powi(2);
            cross += gradient * gradient.transpose() * point.count;
            slope += gradient * (point.count * (point.reliability - value));
        }
        (squares, cross.try_inverse().map(|inverse| inverse * slope))
    };
    let mut here = linearise(&curve);
    for _ in 0..300 {
        let step = here.1?;
        let moved = |share: f64| Curve {
            rate: curve.rate * (share * step.x).exp(),
            shape: curve.shape * (share * step.y).exp(),
            ..curve
        };
        if step.amax() < tolerance {
            return Some(moved(1.0));
        }
        let trials = (0..30).map(|halvings| moved(0.5f64.powi(halvings) / step.amax().max(1.0)));
        (curve, here) = trials
            .map(|trial| (trial, linearise(&trial)))
            .find(|trial| trial.1.0 <= here.0 * (1.0 + 1e-13))?;
    }
    None
}

fn polish(form: CurveForm, points: &[Point], start: Curve, tolerance: f64) -> Option<Curve> {
    if form == CurveForm::Weibull {
        return polish_weibull(points, start, tolerance);
    }
    let ln_rate = rising_root_within(
        |x| at_rate(form, points, x.exp()).1,
        start.rate.ln(),
        0.1,
        12.0,
        tolerance,
    );
    // A curve that is all but straight over the data has no finite minimum: a and b grow as the rate shrinks.
    let bends = ln_rate.is_finite() && ln_rate.exp() * points.last()?.time > 1e-4;
    Some(at_rate(form, points, ln_rate.exp()).0).filter(|curve| {
        (bends || form != CurveForm::OffsetExponential) && curve.rate.is_normal() && curve.a > 0.0
    })
}

/// Real logs have local minima, so the whole range of rates is scanned before polishing.
fn scan(form: CurveForm, points: &[Point]) -> Option<Curve> {
    let (first, last) = (
        points.iter().find(|point| point.time > 0.0)?.time,
        points.last()?.time,
    );
    let slowest = (1.0 - points.last()?.reliability).min(0.01) / last / 10.0;
    let ln_rates = spaced(
        slowest.ln(),
        (10.0 / first).ln(),
        if form == CurveForm::Weibull { 30 } else { 150 },
    );
    let mut starts: Vec<Curve> = ln_rates.map(|x| at_rate(form, points, x.exp()).0).collect();
    if form == CurveForm::Weibull {
        let plot = points
            .iter()
            .filter(|point| point.time > 0.0)
            .map(|p| (p.time.ln(), (-p.reliability.ln()).ln(), p.count));
        let [intercept, shape] = line(plot);
        starts = starts
            .iter()
            .flat_map(|&curve| [0.15, 0.4, 1.0, 2.5, 6.0].map(|shape| Curve { shape, ..curve }))
            .collect();
        starts.push(Curve {
            a: 1.0,
            b: 0.0,
            rate: (intercept / shape).exp(),
            shape,
        });
    }
    let mut scored: Vec<(f64, Curve)> = starts
        .into_iter()
        .map(|curve| (curve.squares(points), curve))
        .filter(|s| s.0.is_finite())
        .collect();
    scored.sort_by(|a, b| a.0.total_cmp(&b.0));
    let polished = scored
        .iter()
        .take(3)
        .filter_map(|start| polish(form, points, start.1, 1e-9));
    polished
        .min_by(|a, b| a.squares(points).total_cmp(&b.squares(points)))
        .filter(|best| best.squares(points) <= scored[0].0 * (1.0 + 1e-9) + 1e-20)
}

pub struct CurveFit {
    pub curve: Curve,
    pub points: Vec<Point>,
    /// Empty without a bootstrap.
    pub draws: Vec<Curve>,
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
        let few = if rows.len() > WORTH_CONDENSING {
            condense(rows).rows
        } else {
            rows.to_vec()
        };
        let enough = points.len() >= form.parameter_names().len();
        let curve = enough
            .then(|| polish(form, &points, scan(form, &observed_points(&few))?, 1e-9))
            .flatten()
            .ok_or(NoEstimate::CurveUndetermined)?;
        let draws = seed.simulate(
            draws,
            || few.clone(),
            |weighted, stream, draws| {
                weighted
                    .iter_mut()
                    .zip(&few)
                    .for_each(|(row, original)| row.count = stream.gamma(original.count));
                draws.extend(polish(form, &observed_points(weighted), curve, 1e-4));
            },
        );
        Ok(Self {
            curve,
            points,
            draws,
            units: Tally::of(rows).units(),
        })
    }

    pub fn parameter(&self, name: &str, level: Level) -> Estimate {
        level.percentiles(
            self.curve.parameter(name),
            self.draws.iter().map(|draw| draw.parameter(name)).collect(),
        )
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
        level.percentile(
            side,
            self.draws.iter().map(|draw| draw.answer(query)).collect(),
        )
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
