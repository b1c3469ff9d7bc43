//! From a unit's readings to its forecast. Beliefs are on the scale on which the signal rises.

use super::keys::{Integration, UpdateBounds, WienerUpdate};
use crate::flow::Prior;
use crate::method::prelude::*;
use crate::methods::degradation::fit_error::FitError;
use crate::methods::degradation::threshold;
use crate::stats::NoEstimate;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{
    Belief, Blend, FittedPrior, Forecast, Increments, Outlook, Process,
};
use crate::stats::inference::significance::Test;

pub struct Update {
    pub time: f64,
    /// The last one by then.
    pub reading: Reading,
    /// With the prior taken as exact.
    pub posterior: Belief,
    pub forecast: Arc<Forecast>,
    /// The median remaining life, between the quantiles that hold the unit's actual one.
    pub remaining: Estimate,
    pub drift: Estimate,
    pub diffusion: Estimate,
    /// Reliabilities at ages, then remaining lives.
    pub answers: Vec<Answered>,
}

pub struct Unit<'a> {
    pub name: &'a str,
    /// Up to the last update.
    pub readings: &'a [Reading],
    pub times: Vec<f64>,
    /// One for each time; `None` where the readings were too few.
    pub updates: Vec<Option<Update>>,
}

impl Unit<'_> {
    pub fn last(&self) -> Option<&Update> {
        self.updates
            .iter()
            .flatten()
            .max_by(|a, b| a.time.total_cmp(&b.time))
    }
}

/// What all of a step's updates share.
pub struct Updater<'a> {
    keys: &'a WienerUpdate,
    cx: &'a Context<'a>,
    pub threshold: f64,
    pub direction: Direction,
    pub prior: Option<Belief>,
    /// The prior's fit, where its error is allowed for.
    pub fitted: Option<&'a FittedPrior>,
    /// −1 where the step takes the signal to fail the other way than its prior did.
    turn: f64,
    /// The prior as each bootstrap repeat gave it.
    repeated_priors: Vec<Belief>,
}

impl<'a> Updater<'a> {
    pub fn new(
        keys: &'a WienerUpdate,
        data: &Degradation,
        prior: Option<&'a Prior>,
        cx: &'a Context,
    ) -> Result<Self, Failure> {
        let threshold = keys
            .threshold
            .or(prior.map(|prior| prior.threshold))
            .unwrap_or(f64::NAN);
        let known = keys.direction.or(prior.map(|prior| prior.direction));
        let direction = threshold::direction(known, data, threshold)?;

        let turn = prior.map_or(1.0, |prior| prior.direction.sign()) * direction.sign();
        let turned = |belief: Belief| Belief {
            d: belief.d * turn,
            ..belief
        };

        let mut repeated_priors = Vec::new();
        if let Some(prior) = prior.filter(|_| keys.interval() == UpdateBounds::Bootstrap) {
            let Some(FittedPrior { fit, evidence, .. }) = &prior.fitted else {
                return Err(Failure::unsuitable(say!(
                    wiener_update::stated_prior_has_no_data
                )));
            };
            let refits = fit.bootstrap(evidence, keys.draws(cx), cx.seed);
            repeated_priors.extend(refits.iter().map(|refit| turned(refit.floored())));
        }

        let fitted = prior.and_then(|prior| prior.fitted.as_ref());
        Ok(Self {
            keys,
            cx,
            fitted: fitted.filter(|_| keys.fit_error() == FitError::Include),
            turn,
            threshold,
            direction,
            prior: prior.map(|prior| turned(prior.belief)),
            repeated_priors,
        })
    }

    pub fn unit(&self, name: &'a str, path: &'a [Reading]) -> Result<Unit<'a>, NoEstimate> {
        let times: Vec<f64> = match &self.keys.at {
            Some(at) => at.iter().map(|time| time.0).collect(),
            None => vec![path[path.len() - 1].time],
        };
        let readings_by = |time: f64| {
            // A time that was converted from another unit may fall a rounding short of its reading.
            &path[..path.partition_point(|reading| reading.time <= time * (1.0 + 1e-12))]
        };

        let updates = times
            .iter()
            .map(|&time| self.update(readings_by(time), time));
        Ok(Unit {
            name,
            readings: readings_by(times.iter().copied().fold(0.0, f64::max)),
            updates: updates.collect::<Result<_, _>>()?,
            times,
        })
    }

    pub fn increments(&self, readings: &[Reading]) -> Increments {
        Increments::of(readings, self.direction.sign())
    }

    /// A path on the scale of the prior's fit.
    fn as_fitted(&self, path: &Increments) -> Increments {
        Increments {
            change: self.turn * path.change,
            ..*path
        }
    }

    /// `posterior` is the belief after the same path, with the prior taken as exact.
    fn blend(&self, posterior: Belief, path: &Increments) -> Result<Blend, NoEstimate> {
        Ok(match self.fitted {
            Some(fitted) => fitted.updated(&self.as_fitted(path))?.turned(self.turn),
            None => Blend::of_one(posterior),
        })
    }

    /// What is believed of a new unit.
    pub fn before_readings(&self) -> Option<Blend> {
        self.blend(self.prior?, &Increments::default()).ok()
    }

    /// A path against what the prior expects; `None` without a prior.
    pub fn conflict(&self, path: &Increments) -> Option<Test> {
        let Some(fitted) = self.fitted else {
            return Some(self.prior?.conflict(path));
        };

        let test = fitted.conflict(&self.as_fitted(path)).ok()?;
        Some(Test {
            statistic: self.turn * test.statistic,
            ..test
        })
    }

    /// The forecast from the last of `readings`. A unit has failed once any of them has reached
    /// the threshold.
    fn forecast(&self, readings: &[Reading], blend: Blend, outlook: Outlook) -> Option<Forecast> {
        let distance = |reading: &Reading| self.direction.sign() * (self.threshold - reading.value);
        let failed = readings.iter().find(|reading| distance(reading) <= 0.0);
        let from = failed.or(readings.last())?;

        Some(Forecast::new(
            blend,
            from.time,
            distance(from),
            outlook,
            self.cx.seed,
        ))
    }

    /// The median remaining life, between the quantiles that hold the unit's actual one.
    pub fn prediction(&self, forecast: &Forecast) -> Estimate {
        let quantile =
            |side: Side| forecast.remaining(self.cx.level().probability(side.opposite()));
        Estimate::with(forecast.remaining(0.5), quantile)
    }

    /// The same from some readings.
    pub fn prediction_from(&self, readings: &[Reading]) -> Option<Estimate> {
        let path = self.increments(readings);
        let blend = self.blend(posterior(self.prior, &path)?, &path).ok()?;
        Some(self.prediction(&self.forecast(readings, blend, Outlook::default())?))
    }

    /// The same without the prior.
    pub fn prediction_alone(&self, readings: &[Reading]) -> Option<Estimate> {
        let own = Blend::of_one(Belief::from_own(&self.increments(readings))?);
        Some(self.prediction(&self.forecast(readings, own, Outlook::default())?))
    }

    /// The posterior as each bootstrap repeat gives it.
    fn repeats(&self, belief: &Belief, path: &Increments) -> Vec<Belief> {
        if self.prior.is_some() {
            return self
                .repeated_priors
                .iter()
                .map(|prior| prior.updated(path))
                .collect();
        }

        let process = Process {
            drift: belief.d,
            sigma: belief.variance.sqrt(),
        };
        let refits = self.cx.seed.draws(self.keys.draws(self.cx), |stream| {
            Belief::from_own(&path.simulate(process, stream))
        });
        refits.into_iter().flatten().collect()
    }

    fn outlook(&self, blend: &Blend, path: &Increments) -> Outlook {
        let mut outlook = Outlook::default();
        if self.keys.interval() == UpdateBounds::Bootstrap {
            outlook.repeats = Some(self.repeats(&blend.overall, path));
        }
        if self.keys.integration() == Integration::Gibbs {
            let mut stream = self.cx.seed.named("gibbs").stream(0);
            outlook.sampled = Some(blend.gibbs(self.keys.draws(self.cx), &mut stream));
        }
        outlook
    }

    /// `None` where the readings are too few.
    fn update(&self, readings: &[Reading], time: f64) -> Result<Option<Update>, NoEstimate> {
        let path = self.increments(readings);
        let (Some(&reading), Some(posterior)) = (readings.last(), posterior(self.prior, &path))
        else {
            return Ok(None);
        };

        let blend = self.blend(posterior, &path)?;
        let outlook = self.outlook(&blend, &path);
        let (drift, diffusion) = parameters(&blend, outlook.repeats.as_deref(), self.cx.level());
        let Some(forecast) = self.forecast(readings, blend, outlook) else {
            return Ok(None);
        };

        // The forecast runs from the last reading, and remaining life from the update.
        let since_reading = (time - reading.time).max(0.0);
        let from_update = |wait: f64| (wait - since_reading).max(0.0);

        Ok(Some(Update {
            time,
            reading,
            posterior,
            remaining: self.prediction(&forecast).map(from_update),
            drift: drift.scaled(self.direction.sign()),
            diffusion,
            answers: self.answers(&forecast, from_update),
            forecast: Arc::new(forecast),
        }))
    }

    fn answers(&self, forecast: &Forecast, from_update: impl Fn(f64) -> f64) -> Vec<Answered> {
        let level = self.cx.level();
        let mut answers = Vec::new();

        for age in &self.cx.common.reliability_at {
            let query = Query::Reliability(age.0);
            answers.push((query, forecast.answer(query, level)));
        }
        for &LifePoint(reliability) in &self.keys.remaining_at {
            let wait = forecast.remaining(reliability);
            let bound = |side| forecast.remaining_bound(reliability, wait, side, level);
            answers.push((
                Query::Life(reliability),
                Estimate::with(wait, bound).map(&from_update),
            ));
        }
        answers
    }
}

fn posterior(prior: Option<Belief>, path: &Increments) -> Option<Belief> {
    match prior {
        Some(prior) => Some(prior.updated(path)),
        None => Belief::from_own(path),
    }
}

/// The drift and the diffusion, bounded by the bootstrap's repeats if there are any.
fn parameters(blend: &Blend, repeats: Option<&[Belief]>, level: Level) -> (Estimate, Estimate) {
    let belief = &blend.overall;
    let Some(repeats) = repeats else {
        return (blend.drift(level), belief.diffusion(level));
    };

    let bounded = |part: fn(&Belief) -> f64| {
        level.percentiles(part(belief), repeats.iter().map(part).collect())
    };
    (
        bounded(|belief| belief.d),
        bounded(|belief| belief.variance.sqrt()),
    )
}
