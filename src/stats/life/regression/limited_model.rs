//! Bounds for a limited failure population.

use super::draws::enough_refits;
use super::limited::{Chart, LimitedFit, Mixture};
use super::model::{Calibration, Regression, acceleration, named_covariance, named_parameters};
use super::profile::{Target, profile_root};
use super::{Matrix, Vector};
use crate::stats::NoEstimate;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Distribution;
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::minimise::newton;
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::logistic;
use crate::stats::stress::Condition;
use nalgebra::{DMatrix, DVector};

/// A function of the mixture, on a scale on which it is roughly normal.
#[derive(Clone, Copy)]
enum Quantity {
    /// Of the units that can fail.
    Own(Target),
    LogitFraction,
    /// logit F at y.
    LogitFailed {
        x: Vector,
        y: f64,
    },
    /// The y by which `failed` of all units have failed.
    Life {
        x: Vector,
        failed: f64,
    },
}

fn logit(p: f64) -> f64 {
    (p / (1.0 - p)).ln()
}

pub struct LimitedModel {
    fit: LimitedFit,
    chart: Chart,
    covariance: DMatrix<f64>,
    at_use: Condition,
    interval: Interval,
    draws: Vec<Mixture>,
}

impl LimitedModel {
    pub fn new(
        fit: LimitedFit,
        at_use: Condition,
        calibration: &Calibration,
    ) -> Result<Self, NoEstimate> {
        let chart = Chart::new(&fit.plain, fit.mixture);
        let covariance = fit
            .covariance
            .clone()
            .ok_or(NoEstimate::FractionUndetermined)?;
        let Calibration {
            draws: count, seed, ..
        } = *calibration;
        let (interval, draws) = match calibration.interval {
            Interval::Pivotal | Interval::PivotalAndLikelihood => {
                return Err(NoEstimate::NoPivots);
            }
            Interval::Bootstrap => (Interval::Bootstrap, bootstrap(&fit, chart, count, seed)?),
            Interval::Auto => (
                Interval::Likelihood,
                normal_draws(chart, &covariance, count, seed),
            ),
            asked => (asked, normal_draws(chart, &covariance, count, seed)),
        };
        Ok(Self {
            fit,
            chart,
            covariance,
            at_use,
            interval,
            draws,
        })
    }

    fn value(&self, quantity: Quantity, Mixture { point, fraction }: &Mixture) -> f64 {
        let kernel = self.fit.plain.sample.kernel;
        match quantity {
            Quantity::Own(target) => target.at(&self.fit.plain, point),
            Quantity::LogitFraction => logit(*fraction),
            Quantity::LogitFailed { x, y } => logit(
                fraction
                    * kernel
                        .log_cdf((y - point.location(&x)) / point.sigma())
                        .0
                        .exp(),
            ),
            Quantity::Life { failed, .. } if failed >= *fraction => f64::INFINITY,
            Quantity::Life { x, failed } => {
                point.location(&x) + point.sigma() * kernel.quantile(failed / fraction)
            }
        }
    }

    fn standard_error(&self, quantity: Quantity) -> f64 {
        let start = self.chart.start();
        let moved = |axis: usize, by: f64| {
            let mut p = start.clone();
            p[axis] += by;
            self.value(quantity, &self.chart.mixture(&p))
        };
        let gradient = DVector::from_fn(start.len(), |axis, _| {
            (moved(axis, 1e-6) - moved(axis, -1e-6)) / 2e-6
        });
        gradient.dot(&(&self.covariance * &gradient)).sqrt()
    }

    /// The deviance with `quantity` held, searched from `from`, which then moves to the new summit.
    fn deviance(&self, quantity: Quantity, held: f64, from: &mut Mixture) -> (f64, bool) {
        let sample = &self.fit.plain.sample;
        let (c, y, failed) = match quantity {
            Quantity::Own(target) => (target.c(), held, 0.0),
            Quantity::LogitFraction => (Vector::zeros(), held, 0.0),
            Quantity::LogitFailed { x, y } => (x, y, logistic(held)),
            Quantity::Life { x, failed } => (x, held, failed),
        };
        let chart = Chart {
            origin: *from,
            floor: failed,
            ..self.chart
        };
        let mut start = chart.start();
        let tied = match quantity {
            Quantity::LogitFraction => start.len() - 1,
            Quantity::Own(Target::LnSigma) => chart.slots - 1,
            _ => c.iamax() - 1,
        };
        start.remove(tied);
        let mixture = |free: &[f64]| {
            let mut mixture = chart.mixture(&[&free[..tied], &[0.0], &free[tied..]].concat());
            let z = if failed > 0.0 {
                sample.kernel.quantile(failed / mixture.fraction)
            } else {
                0.0
            };
            let gap = y - z * mixture.point.sigma() - mixture.point.location(&c);
            match quantity {
                Quantity::LogitFraction => mixture.fraction = logistic(held),
                Quantity::Own(Target::LnSigma) => mixture.point.0[0] = held.exp(),
                _ => mixture.point.0[tied + 1] += gap / c[tied + 1],
            }
            mixture
        };
        let minimum = newton(|free| -mixture(free).log_likelihood(sample), &start, 1e-9);
        if minimum.converged {
            *from = mixture(&minimum.at);
        }
        (
            2.0 * (self.fit.mixture.log_likelihood(sample) + minimum.value),
            minimum.converged,
        )
    }

    fn quantity_bound(&self, quantity: Quantity, side: Side, level: Level) -> f64 {
        let (centre, stride) = (
            self.value(quantity, &self.fit.mixture),
            side.sign() * self.standard_error(quantity),
        );
        match (self.interval, quantity) {
            (Interval::MonteCarlo | Interval::Bootstrap, _) => level.percentile(
                side,
                self.draws
                    .iter()
                    .map(|draw| self.value(quantity, draw))
                    .collect(),
            ),
            _ if !stride.is_finite() => side.pick(f64::NAN, f64::INFINITY),
            (Interval::Fisher, _) => centre + level.z() * stride,
            // Long after the last failure, F is the fraction itself.
            (_, Quantity::LogitFailed { .. })
                if centre > logit(self.fit.mixture.fraction) - 1e-9 =>
            {
                self.quantity_bound(Quantity::LogitFraction, side, level)
            }
            // Where the fraction itself may be too small, the life may never be reached.
            (_, Quantity::Life { failed, .. })
                if side == Side::Upper
                    && self.quantity_bound(Quantity::LogitFraction, Side::Lower, level)
                        <= logit(failed) =>
            {
                f64::INFINITY
            }
            _ => {
                let mut from = self.fit.mixture;
                profile_root(
                    |held| self.deviance(quantity, held, &mut from),
                    centre,
                    stride,
                    level,
                )
            }
        }
    }

    fn measure(&self, quantity: Quantity, level: Level) -> Estimate {
        Estimate::with(self.value(quantity, &self.fit.mixture), |side| {
            self.quantity_bound(quantity, side, level)
        })
    }

    /// A query through `of`, which gives a quantity's estimate or bound. `falling` says that the query falls with it.
    fn through(
        &self,
        condition: &Condition,
        query: Query,
        of: impl Fn(Quantity, bool) -> f64,
    ) -> f64 {
        let frame = &self.fit.plain.frame;
        let x = frame.x(condition);
        match query {
            Query::Reliability(time) => match frame.y(time, condition) {
                f64::NEG_INFINITY => 1.0,
                y => logistic(-of(Quantity::LogitFailed { x, y }, true)),
            },
            Query::Life(reliability) => frame.family.time(frame.unscaled(
                of(
                    Quantity::Life {
                        x,
                        failed: 1.0 - reliability,
                    },
                    false,
                ),
                condition,
            )),
            Query::MeanLife => f64::INFINITY,
        }
    }

    fn bound_at(&self, condition: &Condition, query: Query, side: Side, level: Level) -> f64 {
        if query == Query::MeanLife {
            return f64::NAN;
        }
        self.through(condition, query, |q, falling| {
            self.quantity_bound(q, if falling { side.opposite() } else { side }, level)
        })
    }

    fn estimate_at(&self, condition: &Condition, query: Query) -> f64 {
        self.through(condition, query, |quantity, _| {
            self.value(quantity, &self.fit.mixture)
        })
    }
}

fn normal_draws(chart: Chart, covariance: &DMatrix<f64>, count: usize, seed: Seed) -> Vec<Mixture> {
    let Some(factor) = covariance.clone().cholesky() else {
        return Vec::new();
    };
    let (root, start) = (factor.l(), DVector::from_vec(chart.start()));
    seed.draws(count, |stream| {
        chart.mixture((&start + &root * start.map(|_| stream.normal())).as_slice())
    })
}

fn bootstrap(
    fit: &LimitedFit,
    chart: Chart,
    count: usize,
    seed: Seed,
) -> Result<Vec<Mixture>, NoEstimate> {
    let draws = seed.simulate(
        count,
        || fit.plain.sample.clone(),
        |sample, stream, draws| {
            sample.reweigh(fit.plain.levels(), |count| stream.gamma(count));
            let (mixture, minimum) = chart.maximise(sample, 1e-5);
            draws.extend(minimum.converged.then_some(mixture));
        },
    );
    enough_refits(draws.len(), count, Interval::Bootstrap).map(|()| draws)
}

impl LifeModel for LimitedModel {
    fn estimate(&self, query: Query) -> f64 {
        self.estimate_at(&self.at_use, query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.bound_at(&self.at_use, query, side, level)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        let query = Query::Reliability(drawing.time);
        drawing.over(&self.draws, |draw| {
            self.through(&self.at_use, query, |quantity, _| {
                self.value(quantity, draw)
            })
        })
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        self.fit.distribution(&self.at_use).life(0.5).abs()
    }

    fn units(&self) -> Option<f64> {
        Some(self.fit.plain.design.tally.units())
    }
}

impl Regression for LimitedModel {
    fn interval(&self) -> Interval {
        self.interval
    }

    fn parameters(&self, level: Level) -> Vec<Parameter> {
        let mut all = named_parameters(&self.fit.plain, &self.at_use, |&target| {
            (
                self.measure(Quantity::Own(target), level),
                self.standard_error(Quantity::Own(target)),
            )
        });
        let fraction = self.measure(Quantity::LogitFraction, level).map(logistic);
        let error = self.standard_error(Quantity::LogitFraction)
            * fraction.estimate
            * (1.0 - fraction.estimate);
        all.push(Parameter::new("fraction", fraction, error));
        all
    }

    fn answer_at(&self, condition: &Condition, query: Query, level: Level) -> Estimate {
        Estimate::with(self.estimate_at(condition, query), |side| {
            self.bound_at(condition, query, side, level)
        })
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        let medians =
            [&self.at_use, condition].map(|condition| self.fit.distribution(condition).life(0.5));
        acceleration(
            &self.fit.plain,
            [&self.at_use, condition],
            medians,
            |&target| self.measure(Quantity::Own(target), level),
        )
    }

    fn population(&self, condition: &Condition) -> (Distribution, f64) {
        (self.fit.distribution(condition), self.fit.mixture.fraction)
    }

    /// The fraction's own standard error is among the parameters; it is allowed for in these entries too.
    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        let Chart {
            slots,
            fixed_sigma,
            origin,
            ..
        } = self.chart;
        let axis = |slot: usize| match slot {
            0 => (!fixed_sigma).then_some((slots - 1, 1.0)),
            _ => (slot < slots).then_some((slot - 1, origin.point.sigma())),
        };
        let entry = |i, j| {
            axis(i)
                .zip(axis(j))
                .map_or(0.0, |(a, b)| self.covariance[(a.0, b.0)] * a.1 * b.1)
        };
        named_covariance(&self.fit.plain, &Matrix::from_fn(entry))
    }
}
