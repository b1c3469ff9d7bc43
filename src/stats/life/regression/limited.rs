//! A limited failure population: only a fraction of the units can fail, F(t) = fraction·G(t).

use super::design::Design;
use super::extended::{Extended, Extension, Start};
use super::fit::{Fit, Specification};
use super::frame::Point;
use super::interface::{Calibration, InUse};
use super::member::Member;
use super::parameters::Measured;
use super::slots::Vector;
use super::solver::{self, Search};
use crate::stats::NoEstimate;
use crate::stats::inference::estimate::Parameter;
use crate::stats::inference::maximum::{Maximum, NoMaximum};
use crate::stats::life::censored::LogTails;
use crate::stats::life::family::Distribution;
use crate::stats::life::parametric::{Lives, Parametric};
use crate::stats::numeric::special::logistic;
use crate::stats::stress::Duty;
use std::sync::Arc;

#[derive(Clone)]
pub struct Limited {
    failing: Member,
    fraction: f64,
    ln_fraction: f64,
}

/// This makes a fraction of 1 an ordinary point.
fn fraction(own: &[f64]) -> f64 {
    1.0 / own[0].cosh()
}

impl LogTails for Limited {
    fn log_density(&self, y: f64) -> f64 {
        self.ln_fraction + self.failing.log_density(y)
    }

    fn log_survival(&self, y: f64) -> f64 {
        (1.0 - self.fraction + self.fraction * self.failing.survival(y)).ln()
    }

    fn log_cdf(&self, y: f64) -> f64 {
        self.ln_fraction + self.failing.log_cdf(y)
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        self.ln_fraction + self.failing.log_between(low, high)
    }
}

impl Lives for Limited {
    fn quantile(&self, failed: f64) -> f64 {
        if failed >= self.fraction {
            return f64::INFINITY;
        }
        self.failing.quantile(failed / self.fraction)
    }

    fn mean(&self) -> f64 {
        f64::INFINITY
    }

    /// R stays above 1 − fraction, so nothing cancels.
    fn log_hazard(&self, y: f64) -> f64 {
        self.log_density(y) - self.log_survival(y)
    }
}

impl Extension for Limited {
    const FOLDS: &[usize] = &[0];

    fn new(failing: Member, own: &[f64]) -> Self {
        let fraction = fraction(own);
        Self {
            failing,
            fraction,
            ln_fraction: fraction.ln(),
        }
    }

    fn named(measure: impl Fn(fn(&[f64]) -> f64) -> Measured) -> Vec<Parameter> {
        let log_odds = measure(|own| (fraction(own) / (1.0 - fraction(own))).ln());
        let value = log_odds.value.map(logistic);
        let error = log_odds.error * value.estimate * (1.0 - value.estimate);

        vec![Parameter::new("fraction", value, error)]
    }
}

/// A summit can lie anywhere from "only the failed units could fail" to the plain fit.
fn starts(plain: &Fit) -> Vec<Start> {
    let seen = plain.design.tally.failures / plain.design.tally.units();
    let start = |theta, fraction: f64| Start {
        point: Point::from_theta(&theta),
        own: vec![fraction.recip().acosh()],
    };

    let mut starts = vec![start(plain.summit.theta, 1.0)];
    if seen < 1.0 {
        for fraction in [0.995, 0.8, 0.5, 0.1].map(|power| seen.powf(power)) {
            let theta = thinned(plain, (fraction - seen) / (1.0 - seen));
            starts.push(start(theta, fraction));
        }
    }
    starts
}

/// θ of the plain fit that keeps only this share of the survivors.
fn thinned(plain: &Fit, share: f64) -> Vector {
    let mut sample = plain.sample.clone();
    for term in sample.blocks.iter_mut().flat_map(|b| &mut b.terms.right) {
        term.weight *= share;
    }

    let fixed_tau = plain.has_fixed_sigma().then_some(plain.summit.theta[0]);
    solver::solve(&sample, fixed_tau, Search::quick(fixed_tau.is_some())).theta
}

#[derive(Debug, Clone, Copy)]
pub struct Mixture {
    /// Of the units that can fail.
    point: Point,
    pub fraction: f64,
}

pub struct LimitedFit {
    /// The fit in which every unit can fail.
    pub plain: Fit,
    pub mixture: Mixture,
    pub log_likelihood: f64,
    /// `None` where the maximum is the plain fit.
    limited: Option<Box<(Extended<Limited>, Maximum)>>,
}

impl LimitedFit {
    pub fn new(design: &Arc<Design>, specification: Specification) -> Result<Self, NoEstimate> {
        /// A smaller gain over the plain fit may be rounding.
        const LEAST_GAIN: f64 = 1e-6;
        /// Below this the failures have collapsed onto a point.
        const LEAST_SIGMA: f64 = 1e-6;

        let plain = Fit::new(design, specification)?;
        let model = Extended::new(
            plain.traced_sample(),
            plain.frame.clone(),
            specification,
            starts(&plain),
        );
        let found = Maximum::of(&model);
        let gain = match &found {
            Ok(maximum) => maximum.summit.log_likelihood - plain.summit.value,
            Err(NoMaximum::Rising(height) | NoMaximum::Flat(height)) => height - plain.summit.value,
            Err(NoMaximum::Impossible) => 0.0,
        };

        let mut fit = Self {
            mixture: Mixture {
                point: plain.point,
                fraction: 1.0,
            },
            log_likelihood: plain.log_likelihood,
            plain,
            limited: None,
        };
        if gain <= LEAST_GAIN {
            return Ok(fit);
        }

        let undetermined = NoEstimate::FractionUndetermined(specification.shape());
        let maximum = found.map_err(|_| undetermined)?;
        fit.mixture.point = model.point(&maximum.summit.parameters);
        fit.mixture.fraction = fraction(model.own(&maximum.summit.parameters));
        if fit.mixture.point.sigma() <= LEAST_SIGMA {
            return Err(undetermined);
        }

        fit.log_likelihood += gain;
        fit.limited = Some(Box::new((model, maximum)));
        Ok(fit)
    }

    /// Whether the data are best explained by some units never failing.
    pub fn is_limited(&self) -> bool {
        self.limited.is_some()
    }

    pub fn distribution(&self, duty: &Duty) -> Distribution {
        let point = &self.mixture.point;
        point.distribution(&self.plain.frame, duty)
    }
}

pub type LimitedModel = Parametric<Extended<Limited>>;

impl LimitedModel {
    pub fn new(fit: LimitedFit, at_use: InUse, by: &Calibration) -> Result<Self, NoEstimate> {
        let undetermined = NoEstimate::FractionUndetermined(fit.plain.specification.shape());
        let (model, maximum) = *fit.limited.ok_or(undetermined)?;
        Self::bounded(model, maximum, at_use, by)
    }
}

#[cfg(test)]
mod tests {
    use super::super::draws::PivotStore;
    use super::super::fit::tests::failures;
    use super::super::interface::Regression;
    use super::*;
    use crate::stats::inference::dispersion::Dispersion;
    use crate::stats::inference::estimate::Level;
    use crate::stats::inference::interval::Interval;
    use crate::stats::life::family::Family;
    use crate::stats::life::lifetimes::Observation;
    use crate::stats::life::model::{LifeModel, Query};
    use crate::stats::numeric::random::Seed;

    const LEVEL: Level = Level(0.95);

    /// Of exponential lives.
    fn fit(times: &[f64], survivors: Observation) -> LimitedFit {
        let mut rows = failures(times);
        rows.push(survivors);
        let design = Arc::new(Design::unstressed(rows));

        LimitedFit::new(&design, Specification::new(Family::Exponential, None)).unwrap()
    }

    fn model(fit: LimitedFit) -> LimitedModel {
        let calibration = Calibration {
            interval: Interval::Likelihood,
            draws: 100,
            seed: Seed(1),
            dispersion: Dispersion::NONE,
            pivots: &PivotStore::default(),
        };
        LimitedModel::new(fit, InUse::default(), &calibration).unwrap()
    }

    /// Three failures of mean 2, and seven survivors so old that they cannot fail. The likelihood
    /// splits into a binomial and an exponential one.
    fn separated() -> LimitedModel {
        model(fit(&[1.0, 2.0, 3.0], Observation::survivor(1e4).times(7.0)))
    }

    #[test]
    fn the_plateau_is_bounded_as_a_binomial_share() {
        let model = separated();
        let failed = model
            .answer(Query::Reliability(1e3), LEVEL)
            .map_falling(|r| 1.0 - r);

        assert!((failed.estimate - 0.3).abs() < 1e-7);
        assert!((model.estimate(Query::Life(0.85)) - 2.0 * 2f64.ln()).abs() < 1e-6);
        for bound in [failed.lower, failed.upper] {
            let deviance = 6.0 * (0.3 / bound).ln() + 14.0 * (0.7 / (1.0 - bound)).ln();
            assert!((deviance - LEVEL.z().powi(2)).abs() < 1e-5);
        }
    }

    #[test]
    fn a_life_has_an_upper_bound_only_if_enough_units_surely_fail() {
        // The fraction's lower bound is 0.11.
        let model = separated();
        let upper = |reliability| model.answer(Query::Life(reliability), LEVEL).upper;
        let at_bound = model.answer(Query::Reliability(upper(0.9)), LEVEL);

        assert!((at_bound.upper - 0.9).abs() < 1e-6);
        assert_eq!(upper(0.88), f64::INFINITY);
    }

    #[test]
    fn a_plain_fit_inside_the_region_lets_the_fraction_reach_one() {
        let fit = fit(&[1.0, 2.0, 3.0], Observation::survivor(9.0));
        assert!(2.0 * (fit.log_likelihood - fit.plain.log_likelihood) < LEVEL.z().powi(2));

        let fraction = model(fit).parameters(LEVEL).pop().unwrap().value;
        assert!(fraction.lower < fraction.estimate && fraction.estimate < 0.8);
        assert_eq!(fraction.upper, 1.0);
    }

    #[test]
    fn failures_that_have_not_stopped_show_no_limit() {
        let survivors = Observation::survivor(3.0).times(7.0);
        assert!(!fit(&[1.0, 2.0, 3.0], survivors).is_limited());
    }

    #[test]
    fn where_every_unit_may_fail_the_plateau_has_no_floor() {
        let model = model(fit(&[1.0, 2.0, 3.0], Observation::survivor(9.0)));
        let plateau = model.answer(Query::Reliability(1e4), LEVEL);

        assert!(plateau.estimate > 0.2 && plateau.upper < 1.0);
        assert_eq!(plateau.lower, 0.0);
    }
}
