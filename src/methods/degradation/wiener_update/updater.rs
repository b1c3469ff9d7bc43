//! From a unit's readings to its forecast. Beliefs are on the scale on which the signal rises.

use super::keys::{Integration, UpdateBounds, WienerUpdate};
use crate::flow::Prior;
use crate::method::prelude::*;
use crate::methods::degradation::threshold;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{Belief, Forecast, Increments, Outlook, Process};

pub struct Update {
    pub time: f64,
    /// The last one by then.
    pub reading: Reading,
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
    /// The prior as each bootstrap repeat gave it.
    repeated_priors: Vec<Belief>,
}

impl<'a> Updater<'a> {
    pub fn new(
        keys: &'a WienerUpdate,
        data: &Degradation,
        prior: Option<&Prior>,
        cx: &'a Context,
    ) -> Result<Self, Failure> {
        let threshold = keys
            .threshold
            .or(prior.map(|prior| prior.threshold))
            .unwrap_or(f64::NAN);
        let known = keys.direction.or(prior.map(|prior| prior.direction));
        let direction = threshold::direction(known, data, threshold)?;

        // The step may take the signal to fail the other way than its prior did.
        let turn = prior.map_or(1.0, |prior| prior.direction.sign()) * direction.sign();
        let turned = |belief: Belief| Belief {
            d: belief.d * turn,
            ..belief
        };

        let mut repeated_priors = Vec::new();
        if let Some(prior) = prior.filter(|_| keys.interval() == UpdateBounds::Bootstrap) {
            let Some((fit, evidence)) = &prior.fitted else {
                return Err(Failure::unsuitable(say!(
                    wiener_update::stated_prior_has_no_data
                )));
            };
            let refits = fit.bootstrap(evidence, keys.draws(cx), cx.seed);
            repeated_priors.extend(refits.iter().map(|refit| turned(refit.floored())));
        }

        Ok(Self {
            keys,
            cx,
            threshold,
            direction,
            prior: prior.map(|prior| turned(prior.belief)),
            repeated_priors,
        })
    }

    pub fn unit(&self, name: &'a str, path: &'a [Reading]) -> Unit<'a> {
        let times: Vec<f64> = match &self.keys.at {
            Some(at) => at.iter().map(|time| time.0).collect(),
            None => vec![path[path.len() - 1].time],
        };
        let readings_by = |time: f64| {
            // A time that was converted from another unit may fall a rounding short of its reading.
            &path[..path.partition_point(|reading| reading.time <= time * (1.0 + 1e-12))]
        };

        Unit {
            name,
            readings: readings_by(times.iter().copied().fold(0.0, f64::max)),
            updates: times
                .iter()
                .map(|&time| self.update(readings_by(time), time))
                .collect(),
            times,
        }
    }

    pub fn increments(&self, readings: &[Reading]) -> Increments {
        Increments::of(readings, self.direction.sign())
    }

    /// The forecast from the last of `readings`. A unit has failed once any of them has reached
    /// the threshold.
    fn forecast(&self, readings: &[Reading], belief: Belief, outlook: Outlook) -> Option<Forecast> {
        let distance = |reading: &Reading| self.direction.sign() * (self.threshold - reading.value);
        let failed = readings.iter().find(|reading| distance(reading) <= 0.0);
        let from = failed.or(readings.last())?;

        Some(Forecast::new(
            belief,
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

    /// The same from some readings, under a prior or on their own.
    pub fn prediction_from(&self, readings: &[Reading], prior: Option<Belief>) -> Option<Estimate> {
        let belief = posterior(prior, &self.increments(readings))?;
        Some(self.prediction(&self.forecast(readings, belief, Outlook::default())?))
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

    fn outlook(&self, belief: &Belief, path: &Increments) -> Outlook {
        let mut outlook = Outlook::default();
        if self.keys.interval() == UpdateBounds::Bootstrap {
            outlook.repeats = Some(self.repeats(belief, path));
        }
        if self.keys.integration() == Integration::Gibbs {
            let mut stream = self.cx.seed.named("gibbs").stream(0);
            outlook.sampled = Some(belief.gibbs(self.keys.draws(self.cx), &mut stream));
        }
        outlook
    }

    fn update(&self, readings: &[Reading], time: f64) -> Option<Update> {
        let reading = *readings.last()?;
        let path = self.increments(readings);
        let belief = posterior(self.prior, &path)?;
        let outlook = self.outlook(&belief, &path);
        let (drift, diffusion) = parameters(&belief, outlook.repeats.as_deref(), self.cx.level());
        let forecast = self.forecast(readings, belief, outlook)?;

        // The forecast runs from the last reading, and remaining life from the update.
        let since_reading = (time - reading.time).max(0.0);
        let from_update = |wait: f64| (wait - since_reading).max(0.0);

        Some(Update {
            time,
            reading,
            remaining: self.prediction(&forecast).map(from_update),
            drift: drift.scaled(self.direction.sign()),
            diffusion,
            answers: self.answers(&forecast, from_update),
            forecast: Arc::new(forecast),
        })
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
fn parameters(belief: &Belief, repeats: Option<&[Belief]>, level: Level) -> (Estimate, Estimate) {
    let Some(repeats) = repeats else {
        return (belief.drift(level), belief.diffusion(level));
    };

    let bounded = |part: fn(&Belief) -> f64| {
        level.percentiles(part(belief), repeats.iter().map(part).collect())
    };
    (
        bounded(|belief| belief.d),
        bounded(|belief| belief.variance.sqrt()),
    )
}
