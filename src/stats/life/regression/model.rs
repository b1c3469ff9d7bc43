//! A fit together with a way of bounding it.

use super::draws::{Draws, PivotStore};
use super::fit::Fit;
use super::profile::Target;
use super::scheme::Scheme;
use super::{Matrix, Vector};
use crate::stats::NoEstimate;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;
use crate::stats::stress::Condition;
use std::sync::OnceLock;

pub struct Calibration<'a> {
    pub interval: Interval,
    pub draws: usize,
    pub seed: Seed,
    pub pivots: &'a PivotStore,
}

/// What a fitted regression tells, beyond being a life model at the use condition.
pub trait Regression: LifeModel {
    /// The method in use; never `Auto`.
    fn interval(&self) -> Interval;

    /// Whether the bounds hold their confidence exactly at any sample size.
    fn is_exact(&self) -> bool {
        false
    }

    fn parameters(&self, level: Level) -> Vec<Parameter>;

    fn answer_at(&self, condition: &Condition, query: Query, level: Level) -> Estimate;

    /// The life at the use condition over the life at `condition`.
    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate;

    /// The distribution of the units that can fail, and their share of all units.
    fn population(&self, condition: &Condition) -> (Distribution, f64);

    /// The names of the free parameters, and their covariance from the observed information.
    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>);
}

/// From this many failures on, the likelihood's bounds fall short of their confidence by well under a point.
const MANY_FAILURES: f64 = 400.0;

pub struct FittedModel {
    pub fit: Fit,
    at_use: Condition,
    interval: Interval,
    exact: bool,
    /// The draws behind simulated bounds.
    draws: Option<Draws>,
    /// Draws that stand for Fisher or likelihood bounds in a system, made when first asked for.
    stand_ins: OnceLock<Draws>,
    seed: Seed,
}

impl FittedModel {
    pub fn new(fit: Fit, at_use: Condition, calibration: &Calibration) -> Result<Self, NoEstimate> {
        let Calibration {
            draws: count, seed, ..
        } = *calibration;
        let pivots = |scheme: Scheme| {
            calibration
                .pivots
                .pivots(&fit, &scheme, count, seed)
                .map(|draws| (draws, scheme.is_exact()))
        };
        let (interval, draws, exact) = match calibration.interval {
            Interval::Auto => {
                let scheme = (fit.design.tally.failures < MANY_FAILURES)
                    .then(|| Scheme::of(&fit))
                    .flatten();
                match scheme.and_then(|scheme| pivots(scheme).ok()) {
                    Some((draws, true)) => (Interval::Pivotal, Some(draws), true),
                    Some((draws, false)) => (Interval::PivotalAndLikelihood, Some(draws), false),
                    None => (Interval::Likelihood, None, false),
                }
            }
            asked @ (Interval::Pivotal | Interval::PivotalAndLikelihood) => {
                let (draws, exact) = pivots(Scheme::of(&fit).ok_or(NoEstimate::CannotRepeatTest)?)?;
                (asked, Some(draws), exact && asked == Interval::Pivotal)
            }
            Interval::MonteCarlo => (
                Interval::MonteCarlo,
                Some(Draws::normal(&fit, count, seed)),
                false,
            ),
            Interval::Bootstrap => (
                Interval::Bootstrap,
                Some(Draws::bootstrap(&fit, count, seed)?),
                false,
            ),
            asked @ (Interval::Fisher | Interval::Likelihood) => (asked, None, false),
        };
        Ok(Self {
            fit,
            at_use,
            interval,
            exact,
            draws,
            stand_ins: OnceLock::new(),
            seed,
        })
    }

    fn target_bound(&self, target: &Target, side: Side, level: Level) -> f64 {
        let fit = &self.fit;
        let simulated = |draws: &Draws| {
            level.percentile(
                side,
                draws
                    .project(&fit.point, target.c())
                    .map(|draw| target.value(fit, draw))
                    .collect(),
            )
        };
        let bound = match (&self.draws, self.interval) {
            (Some(draws), Interval::PivotalAndLikelihood) => {
                side.outermost(simulated(draws), target.profile_bound(fit, side, level))
            }
            // With two or three failures the refits can all lie to one side of the estimate.
            (Some(draws), Interval::Bootstrap) => {
                side.outermost(simulated(draws), target.at(fit, &fit.point))
            }
            (Some(draws), _) => simulated(draws),
            (None, Interval::Fisher) => target.wald_bound(fit, side, level),
            (None, _) => target.profile_bound(fit, side, level),
        };
        fit.substitute
            .map_or(bound, |point| side.outermost(bound, target.at(fit, &point)))
    }

    fn target_estimate(&self, target: &Target, level: Level) -> Estimate {
        Estimate::with(target.at(&self.fit, self.fit.reported()), |side| {
            self.target_bound(target, side, level)
        })
    }

    fn bound_at(&self, condition: &Condition, query: Query, side: Side, level: Level) -> f64 {
        let (frame, kernel) = (&self.fit.frame, self.fit.sample.kernel);
        let c = frame.x(condition);
        let time = |target: Target| {
            frame
                .family
                .time(frame.unscaled(self.target_bound(&target, side, level), condition))
        };
        match query {
            Query::Reliability(time) => match frame.y(time, condition) {
                y if y.is_infinite() => f64::from(y < 0.0),
                y => kernel.survival(self.target_bound(
                    &Target::Standardised { c, y },
                    side.opposite(),
                    level,
                )),
            },
            Query::Life(reliability) => time(Target::Linear {
                c,
                z: kernel.at_reliability(reliability),
            }),
            Query::MeanLife if self.estimate(query).is_infinite() && self.draws.is_none() => {
                side.pick(f64::NAN, f64::INFINITY)
            }
            Query::MeanLife => time(Target::Mean { c }),
        }
    }

    fn stand_ins(&self) -> &Draws {
        const AFFORDABLE_ROWS: usize = 2000;
        self.stand_ins.get_or_init(|| {
            let (fit, seed) = (&self.fit, self.seed.named("stand-ins"));
            let rows: usize = fit.levels().iter().map(|level| level.rows.len()).sum();
            if self.interval == Interval::Fisher || fit.design.tally.failures >= MANY_FAILURES {
                Draws::normal(fit, Drawing::MOST, seed)
            } else {
                Draws::on_contours(fit, if rows > AFFORDABLE_ROWS { 2000 } else { 5000 }, seed)
            }
        })
    }
}

impl LifeModel for FittedModel {
    fn estimate(&self, query: Query) -> f64 {
        self.fit.distribution(&self.at_use).answer(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.bound_at(&self.at_use, query, side, level)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let (fit, Drawing { side, level, .. }) = (&self.fit, drawing);
        let (x, y) = (
            fit.frame.x(&self.at_use),
            fit.frame.y(drawing.time, &self.at_use),
        );
        let from = |draws: &Draws| {
            drawing.over(draws.project(&fit.point, x), |(mu, sigma)| {
                fit.sample.kernel.survival((y - mu) / sigma)
            })
        };
        let Some(draws) = &self.draws else {
            return from(self.stand_ins());
        };
        if self.interval != Interval::PivotalAndLikelihood {
            return from(draws);
        }
        let (pivotal, likelihood) = (from(draws)?, from(self.stand_ins())?);
        let reach = |values: &Vec<f64>| side.sign() * level.percentile(side, values.clone());
        Some(if reach(&pivotal) >= reach(&likelihood) {
            pivotal
        } else {
            likelihood
        })
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        let at_use = self.fit.distribution(&self.at_use);
        Some(at_use.life(0.5))
            .filter(|median| *median > 0.0 && median.is_finite())
            .unwrap_or(at_use.sigma)
    }

    fn units(&self) -> Option<f64> {
        Some(self.fit.design.tally.units())
    }
}

impl Regression for FittedModel {
    fn interval(&self) -> Interval {
        self.interval
    }

    fn is_exact(&self) -> bool {
        self.exact
    }

    fn parameters(&self, level: Level) -> Vec<Parameter> {
        let fit = &self.fit;
        named_parameters(fit, &self.at_use, |target| {
            let error = if fit.substitute.is_some() {
                f64::NAN
            } else {
                target.standard_error(fit)
            };
            (self.target_estimate(target, level), error)
        })
    }

    fn answer_at(&self, condition: &Condition, query: Query, level: Level) -> Estimate {
        Estimate::with(self.fit.distribution(condition).answer(query), |side| {
            self.bound_at(condition, query, side, level)
        })
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        let medians =
            [&self.at_use, condition].map(|condition| self.fit.distribution(condition).life(0.5));
        acceleration(&self.fit, [&self.at_use, condition], medians, |target| {
            self.target_estimate(target, level)
        })
    }

    fn population(&self, condition: &Condition) -> (Distribution, f64) {
        (self.fit.distribution(condition), 1.0)
    }

    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        named_covariance(&self.fit, &self.fit.covariance)
    }
}

/// Each coefficient on the study's scale as (name, c, constant), its value being scale·(c·a) + constant.
fn coefficients(fit: &Fit) -> Vec<(String, Vector, f64)> {
    let frame = &fit.frame;
    let origin = Condition {
        regressors: vec![0.0; frame.regressors.len()],
        offset: 0.0,
    };
    let name = if frame.regressors.is_empty() {
        "mu"
    } else {
        "a0"
    };
    let slope = |(l, (_, scale)): (usize, &(f64, f64))| {
        (format!("a{}", l + 1), Vector::ith(l + 2, 1.0 / scale), 0.0)
    };
    std::iter::once((name.to_owned(), frame.x(&origin), frame.centre))
        .chain(frame.regressors.iter().enumerate().map(slope))
        .collect()
}

/// The parameters under their public names. `measure` gives a target's estimate and standard error.
pub(super) fn named_parameters(
    fit: &Fit,
    at_use: &Condition,
    measure: impl Fn(&Target) -> (Estimate, f64),
) -> Vec<Parameter> {
    let frame = &fit.frame;
    let linear = |name: &str, c: Vector, constant: f64| {
        let (value, error) = measure(&Target::Linear { c, z: 0.0 });
        Parameter::new(
            name,
            value.map(|y| y * frame.scale + constant),
            error * frame.scale,
        )
    };
    let from_log = |name: &str, value: Estimate, error: f64| {
        Parameter::new(name, value, error * value.estimate)
    };
    let (sigma, sigma_error) = match fit.specification.sigma {
        Some(sigma) => (Estimate::around(sigma, 0.0), 0.0),
        None => {
            let (ln_sigma, error) = measure(&Target::LnSigma);
            (ln_sigma.map(|x| x.exp() * frame.scale), error)
        }
    };
    let mu = linear("mu", frame.x(at_use), frame.centre + at_use.offset);
    let mut all = Vec::new();
    if !frame.regressors.is_empty() {
        all.extend(
            coefficients(fit)
                .into_iter()
                .map(|(name, c, constant)| linear(&name, c, constant)),
        );
        all.push(from_log("sigma", sigma, sigma_error));
    }
    match frame.family {
        Family::Weibull => all.extend([
            from_log("shape", sigma.map_falling(f64::recip), sigma_error),
            from_log("scale", mu.value.map(f64::exp), mu.standard_error),
        ]),
        Family::Exponential => all.push(from_log(
            "rate",
            mu.value.map_falling(|mu| (-mu).exp()),
            mu.standard_error,
        )),
        _ if all.is_empty() => all.extend([mu, from_log("sigma", sigma, sigma_error)]),
        _ => all.push(mu),
    }
    all
}

/// A covariance of the solver's (ln σ, a), carried over to the study's coefficients and ln σ.
pub(super) fn named_covariance(fit: &Fit, covariance: &Matrix) -> (Vec<String>, Vec<Vec<f64>>) {
    let scaled = coefficients(fit)
        .into_iter()
        .map(|(name, c, _)| (name, c * fit.frame.scale));
    let spread = (!fit.has_fixed_sigma()).then(|| ("ln_sigma".to_owned(), Vector::x()));
    let (names, rows): (Vec<String>, Vec<Vector>) = scaled.chain(spread).unzip();
    (
        names,
        rows.iter()
            .map(|a| rows.iter().map(|b| a.dot(&(covariance * b))).collect())
            .collect(),
    )
}

/// The ratio of lives at two conditions. In the families of t itself it differs by quantile: that of the medians
/// is given, without bounds.
pub(super) fn acceleration(
    fit: &Fit,
    [at_use, at_level]: [&Condition; 2],
    medians: [f64; 2],
    measure: impl Fn(&Target) -> Estimate,
) -> Estimate {
    let frame = &fit.frame;
    if at_use == at_level {
        return Estimate::around(1.0, 0.0);
    }
    if !frame.family.is_logarithmic() {
        return Estimate::bare(medians[0] / medians[1]);
    }
    let gap = measure(&Target::Linear {
        c: frame.x(at_use) - frame.x(at_level),
        z: 0.0,
    });
    gap.map(|gap| (gap * frame.scale + at_use.offset - at_level.offset).exp())
}
