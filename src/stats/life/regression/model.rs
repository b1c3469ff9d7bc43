//! A fit together with a way of bounding it.

use super::draws::Draws;
use super::fit::Fit;
use super::interface::{Calibration, InUse, Regression};
use super::location::Location;
use super::parameters::{Measured, Naming};
use super::profile::Asked;
use super::scheme::Scheme;
use super::target::{Form, Target};
use crate::stats::NoEstimate;
use crate::stats::inference::bootstrap::Bootstrap;
use crate::stats::inference::bounds::{Uncertain, without_error};
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::{Distribution, Variety};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::random::Seed;
use crate::stats::stress::{Condition, Duty};
use std::sync::OnceLock;

/// From this many failures on, the likelihood's bounds fall short of their confidence by well
/// under a point.
const MANY_FAILURES: f64 = 400.0;

/// How a fit is bounded.
struct Bounding {
    interval: Interval,
    /// Those behind simulated bounds.
    draws: Option<Draws>,
    exact: bool,
}

impl Bounding {
    fn new(fit: &Fit, calibration: &Calibration) -> Result<Self, NoEstimate> {
        let interval = calibration.interval;
        let count = calibration.draws;
        let seed = calibration.seed;

        let draws = match interval {
            Interval::Auto | Interval::Posterior => return Ok(Self::best_for(fit, calibration)),
            Interval::Pivotal | Interval::PivotalAndLikelihood => {
                let scheme = Scheme::of(fit).ok_or(NoEstimate::CannotRepeatTest)?;
                return Self::pivotal(fit, &scheme, interval, calibration);
            }
            Interval::MonteCarlo => Some(Draws::normal(fit, count, seed)),
            Interval::Bootstrap => Some(Draws::bootstrap(fit, Bootstrap { count, seed })?),
            Interval::Fisher | Interval::Likelihood | Interval::ModifiedLikelihood => None,
        };

        Ok(Self {
            interval,
            draws,
            exact: false,
        })
    }

    /// Where failures are few, pivots if the test can be repeated and r* if not; otherwise the
    /// plain likelihood.
    fn best_for(fit: &Fit, calibration: &Calibration) -> Self {
        let are_few = fit.design.tally.failures < MANY_FAILURES;
        if are_few && let Some(scheme) = Scheme::of(fit) {
            let interval = if scheme.is_exact() {
                Interval::Pivotal
            } else {
                Interval::PivotalAndLikelihood
            };
            if let Ok(pivotal) = Self::pivotal(fit, &scheme, interval, calibration) {
                return pivotal;
            }
        }

        let interval = if are_few {
            Interval::ModifiedLikelihood
        } else {
            Interval::Likelihood
        };
        Self {
            interval,
            draws: None,
            exact: false,
        }
    }

    fn pivotal(
        fit: &Fit,
        scheme: &Scheme,
        interval: Interval,
        calibration: &Calibration,
    ) -> Result<Self, NoEstimate> {
        let repeats = Bootstrap {
            count: calibration.draws,
            seed: calibration.seed,
        };

        Ok(Self {
            interval,
            draws: Some(calibration.pivots.pivots(fit, scheme, repeats)?),
            exact: scheme.is_exact() && interval == Interval::Pivotal,
        })
    }
}

pub struct FittedModel {
    pub fit: Fit,
    at_use: InUse,
    bounding: Bounding,
    /// Whether the study left the method to the program.
    is_chosen: bool,
    dispersion: Dispersion,
    /// Draws that stand for Fisher or likelihood bounds in a system, made when first asked for.
    stand_ins: OnceLock<Draws>,
    seed: Seed,
}

impl FittedModel {
    pub fn new(fit: Fit, at_use: InUse, calibration: &Calibration) -> Result<Self, NoEstimate> {
        Ok(Self {
            bounding: Bounding::new(&fit, calibration)?,
            is_chosen: calibration.interval == Interval::Auto,
            dispersion: calibration.dispersion,
            fit,
            at_use,
            stand_ins: OnceLock::new(),
            seed: calibration.seed,
        })
    }

    fn ask<'a>(&'a self, target: &'a Target) -> Asked<'a> {
        Asked {
            fit: &self.fit,
            draws: self.bounding.draws.as_ref(),
            target,
        }
    }

    /// Widened to hold another estimator's answer.
    fn target_bound(&self, target: &Target, side: Side, level: Level) -> f64 {
        let asked = self.ask(target);
        let mut bound = asked.bound(self.interval(), side, level);

        // A hazard and a mission have no exact pivot, and its percentiles alone fall short.
        let is_hazard = matches!(target.form, Form::LnHazard { .. }) && !self.has_constant_rate();
        let lacks_pivot = is_hazard || matches!(target.location, Location::Mixed { .. });
        if self.is_chosen && self.bounding.draws.is_some() && lacks_pivot {
            bound = side.outermost(bound, asked.modified_bound(side, level));
        }
        let bound = self.dispersion.widen(asked.estimate(), bound, level);

        match &self.fit.substitute {
            Some(point) => side.outermost(bound, target.at(&self.fit.frame, point)),
            None => bound,
        }
    }

    fn target_estimate(&self, target: &Target, level: Level) -> Estimate {
        let estimate = target.at(&self.fit.frame, self.fit.reported());
        Estimate::with(estimate, |side| self.target_bound(target, side, level))
    }

    fn stand_ins(&self) -> &Draws {
        const AFFORDABLE_ROWS: usize = 2000;

        self.stand_ins.get_or_init(|| {
            let fit = &self.fit;
            let seed = self.seed.named("stand-ins");
            if self.interval() == Interval::Fisher || fit.design.tally.failures >= MANY_FAILURES {
                return Draws::normal(fit, Drawing::MOST, seed);
            }

            let rows: usize = fit.levels().iter().map(|level| level.rows.len()).sum();
            let count = if rows > AFFORDABLE_ROWS { 2000 } else { 5000 };
            Draws::on_contours(fit, count, seed)
        })
    }

    fn reliabilities(&self, draws: &Draws, drawing: Drawing) -> Option<Vec<f64>> {
        let fit = &self.fit;
        let y = fit.frame.y(drawing.time, self.at_use.duty.offset);
        let location = fit.frame.location(&self.at_use.duty);
        let projected = draws.project(&fit.point, &location);

        drawing.over(projected, |(mu, sigma)| {
            fit.sample.kernel.survival((y - mu) / sigma)
        })
    }

    fn naming(&self) -> Naming<'_> {
        Naming {
            frame: &self.fit.frame,
            known_sigma: self.fit.specification.sigma,
            laws: &self.at_use.laws,
            at_use: &self.at_use.duty,
        }
    }
}

impl LifeModel for FittedModel {
    fn estimate(&self, query: Query) -> f64 {
        self.fit.distribution(&self.at_use.duty).answer(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.bound_at(&self.at_use.duty, query, side, level)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        match &self.bounding.draws {
            Some(draws) => self.reliabilities(draws, drawing),
            None => self.reliabilities(self.stand_ins(), drawing),
        }
    }

    fn basis(&self) -> Basis {
        Basis::Bounded
    }

    fn typical_time(&self) -> f64 {
        let at_use = self.fit.distribution(&self.at_use.duty);
        let median = at_use.life(0.5);

        if median > 0.0 && median.is_finite() {
            median
        } else {
            at_use.sigma
        }
    }

    fn has_constant_rate(&self) -> bool {
        self.fit.specification.has_constant_rate()
    }

    fn units(&self) -> Option<f64> {
        Some(self.fit.design.tally.units())
    }
}

impl Regression for FittedModel {
    fn interval(&self) -> Interval {
        self.bounding.interval
    }

    fn variety(&self) -> Variety {
        self.fit.specification.family.into()
    }

    fn is_exact(&self) -> bool {
        // A mission's location is not linear in the coefficients, so it has no exact pivot.
        let is_linear = self.at_use.duty.steady().is_some();
        self.bounding.exact && self.dispersion.freedom == 0.0 && is_linear
    }

    fn parameters(&self, level: Level) -> Vec<Parameter> {
        self.naming().parameters(|target| Measured {
            value: self.target_estimate(&target, level),
            error: match self.fit.substitute {
                Some(_) => f64::NAN,
                None => self.ask(&target).standard_error(),
            },
        })
    }

    fn estimate_at(&self, duty: &Duty, query: Query) -> f64 {
        self.fit.distribution(duty).answer(query)
    }

    fn bound_at(&self, duty: &Duty, query: Query, side: Side, level: Level) -> f64 {
        let frame = &self.fit.frame;
        let kernel = self.fit.sample.kernel;
        let bound = |form, side| {
            let location = frame.location(duty);
            self.target_bound(&Target { location, form }, side, level)
        };

        match query {
            Query::Reliability(time) => match frame.y(time, duty.offset) {
                f64::NEG_INFINITY => 1.0,
                f64::INFINITY => 0.0,
                y => kernel.survival(bound(Form::Standardised { y }, side.opposite())),
            },
            Query::Life(reliability) => {
                let z = kernel.at_reliability(reliability);
                frame.time(bound(Form::Linear { z }, side), duty.offset)
            }
            Query::MeanLife => {
                if self.estimate(query).is_infinite() && self.bounding.draws.is_none() {
                    return without_error(side);
                }
                frame.time(bound(Form::Mean, side), duty.offset)
            }
            Query::Hazard(time) => {
                let y = frame.y(time, duty.offset);
                bound(Form::LnHazard { y }, side).exp() * frame.y_slope(time)
            }
        }
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        let measure = |target| self.target_estimate(&target, level);
        self.naming()
            .acceleration(condition, self.fit.reported(), measure)
    }

    fn population(&self, duty: &Duty) -> (Distribution, f64) {
        (self.fit.distribution(duty), 1.0)
    }

    fn slopes(&self) -> Vec<f64> {
        self.fit.slopes()
    }

    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        self.naming()
            .covariance(|first, second| first.dot(&(self.fit.covariance * second)))
    }
}

#[cfg(test)]
mod tests {
    use super::super::draws::PivotStore;
    use super::super::fit::tests::{failures, fit};
    use super::*;
    use crate::stats::life::family::Family;
    use crate::stats::numeric::special::student_quantile;

    #[test]
    fn a_normal_mean_has_its_closed_form_bounds_by_each_method() {
        // Five values of mean 4, whose squared deviations sum to 50.
        let level = Level(0.95);
        let wald = level.z() * 2f64.sqrt();
        let profile = (10.0 * (level.z().powi(2) / 5.0).exp_m1()).sqrt();
        let student = student_quantile(0.95, 4.0) * 2.5f64.sqrt();

        for (interval, margin, tolerance) in [
            (Interval::Fisher, wald, 1e-8),
            (Interval::Likelihood, profile, 1e-5),
            (Interval::MonteCarlo, wald, 0.15),
            (Interval::Auto, student, 0.25),
        ] {
            let calibration = Calibration {
                interval,
                draws: 10_000,
                seed: Seed(3),
                dispersion: Dispersion::NONE,
                pivots: &PivotStore::default(),
            };
            let fit = fit(Family::Normal, failures(&[1.0, 2.0, 3.0, 4.0, 10.0])).unwrap();
            let model = FittedModel::new(fit, InUse::default(), &calibration).unwrap();
            let found = model.answer(Query::MeanLife, level);

            assert!((4.0 - margin - found.lower).abs() < tolerance, "{found:?}");
            assert!((4.0 + margin - found.upper).abs() < tolerance, "{found:?}");
        }
    }
}
