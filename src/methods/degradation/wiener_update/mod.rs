//! `wiener-update`: a unit's remaining life, from its readings and a prior.

mod report;

use super::wiener_prior::{check_process, strict_paths};
use crate::flow::Prior;
use crate::limits;
use crate::method::answers;
use crate::method::context::direction;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{Belief, Forecast, Increments, Outlook, Process};
use rayon::prelude::*;

/// Below this, forecasts fall well short of their confidence; `docs/validation.md` has the measurements.
const FEW_PRIOR_UNITS: f64 = 20.0;

#[derive(Clone, Copy, Default, PartialEq, Eq, serde::Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Integration {
    #[default]
    Quadrature,
    Gibbs,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, serde::Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Interval {
    #[default]
    Posterior,
    Bootstrap,
}

/// Updates each unit's drift and diffusion from its readings, and forecasts its remaining life.
#[derive(Deserialize, JsonSchema)]
pub struct WienerUpdate {
    /// The readings of the units in service.
    data: Named<Degradation>,
    /// What earlier units showed. Without it, each unit's own readings stand alone.
    prior: Option<Named<Prior>>,
    /// The level at which a unit has failed. Default: the prior's.
    threshold: Option<f64>,
    /// The way to failure. Default: the prior's, or from the first readings to the threshold.
    direction: Option<Direction>,
    /// The times of the updates. Default: each unit's last reading.
    #[schemars(length(min = 1, max = limits::LIST))]
    at: Option<Vec<Time>>,
    /// Reliabilities at which to give the remaining life.
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    remaining_at: Vec<LifePoint>,
    /// How the posterior is integrated. Default: `quadrature`.
    integration: Option<Integration>,
    /// How bounds are computed. Default: `posterior`.
    interval: Option<Interval>,
    /// The number of Gibbs draws or bootstrap repeats. Default: 10,000.
    draws: Option<Draws>,
}

/// What all of a step's updates share. Beliefs are on the scale on which the signal rises.
struct Setting<'a> {
    keys: &'a WienerUpdate,
    cx: &'a Context<'a>,
    threshold: f64,
    sign: f64,
    prior: Option<Belief>,
    /// The prior as each bootstrap repeat gave it.
    priors: Vec<Belief>,
}

struct Update {
    time: f64,
    reading: Reading,
    forecast: Forecast,
    /// The median remaining life, between the quantiles that hold the unit's actual one.
    remaining: Estimate,
    drift: Estimate,
    answers: Vec<(Query, Estimate)>,
    fields: Value,
}

struct Unit<'a> {
    name: &'a str,
    /// Up to the last update.
    readings: &'a [Reading],
    updates: Vec<Option<Update>>,
}

impl Method for WienerUpdate {
    const NAME: &'static str = "wiener-update";
    const TITLE: &'static str = "Remaining life";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const DECIDES: bool = true;

    fn review(&self, review: &mut Review) {
        self.threshold
            .iter()
            .for_each(|&threshold| review.reachable(&self.data, threshold));
        match (&self.prior, self.threshold) {
            (None, None) => review.object(
                "threshold",
                "without a `prior` this step needs a `threshold`",
                "add one of them",
            ),
            (None, Some(threshold)) if self.direction.is_none() => {
                review.needs_direction(&self.data, threshold)
            }
            _ => {}
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (data, prior) = (cx.get(&self.data)?, cx.optional(&self.prior)?);
        let (paths, threshold) = (
            strict_paths(data)?,
            self.threshold
                .or(prior.map(|prior| prior.threshold))
                .unwrap_or(f64::NAN),
        );
        let direction = direction(
            self.direction.or(prior.map(|prior| prior.direction)),
            data,
            threshold,
        )?;
        let turned = |belief: Belief| Belief {
            d: belief.d * prior.map_or(1.0, |prior| prior.direction.sign()) * direction.sign(),
            ..belief
        };
        let priors = match prior
            .filter(|_| self.interval == Some(Interval::Bootstrap))
            .map(|prior| &prior.fitted)
        {
            Some(None) => {
                return Err(NoEstimate::unsuitable(
                    "The bootstrap simulates the prior's data, and a prior given as `parameters` has none. Use `interval = \"posterior\"`.",
                ));
            }
            Some(Some((fit, evidence))) => fit
                .bootstrap(evidence, self.draws(), cx.seed)
                .iter()
                .map(|refit| turned(refit.floored()))
                .collect(),
            None => Vec::new(),
        };
        let setting = Setting {
            keys: self,
            cx,
            threshold,
            sign: direction.sign(),
            prior: prior.map(|prior| turned(prior.belief)),
            priors,
        };
        let mut units: Vec<Unit> = data
            .units
            .names
            .par_iter()
            .zip(&paths)
            .map(|(name, path)| setting.unit(name, path))
            .collect();
        if units.iter().all(|unit| unit.last().is_none()) {
            let message = "No unit can be updated: that takes a reading by the time of the update and, without a `prior`, three that are not on one line. Add a `prior`, or more readings.";
            return Err(NoEstimate::unsuitable(message));
        }
        out.field("direction", direction);
        out.field("integration", self.integration.unwrap_or_default());
        out.field("interval", self.interval.unwrap_or_default());
        let entries = units
            .iter_mut()
            .map(|unit| (unit.name, unit.take_fields(self)))
            .collect();
        out.fields.insert("units".to_owned(), entries);
        check_process(
            &units.iter().map(|unit| unit.readings).collect::<Vec<_>>(),
            setting.sign,
            out,
        );
        setting.check(&units, out);
        if let Some(behind) = prior
            .and_then(|prior| Some(prior.fitted.as_ref()?.1.units()))
            .filter(|units| *units < FEW_PRIOR_UNITS)
        {
            let message = format!(
                "The prior rests on only {}, and the forecast takes it as exact. Early in a unit's life the range of its remaining life is therefore too narrow: one stated at 90 % holds about three times in four. Add earlier units' `lifetimes` or `paths`.",
                plural(behind, "unit")
            );
            out.check(
                "small-prior",
                Check::warn(message).detail("units", behind as u64),
            );
        }
        let urgency = |unit: &Unit| {
            unit.last()
                .map_or(f64::INFINITY, |update| update.remaining.lower)
        };
        units.sort_by(|a, b| urgency(a).total_cmp(&urgency(b)));
        setting.describe(&units, &data.quantity, out);
        let only = units.pop().filter(|_| units.is_empty());
        let last = only.and_then(|unit| {
            unit.updates
                .into_iter()
                .flatten()
                .max_by(|a, b| a.time.total_cmp(&b.time))
        });
        last.map_or_else(
            || Ok(Product::default()),
            |update| cx.model(update.forecast),
        )
    }
}

impl WienerUpdate {
    fn draws(&self) -> usize {
        self.draws.map_or(10_000, |draws| draws.0)
    }
}

impl Unit<'_> {
    fn last(&self) -> Option<&Update> {
        self.updates
            .iter()
            .flatten()
            .max_by(|a, b| a.time.total_cmp(&b.time))
    }

    fn take_fields(&mut self, keys: &WienerUpdate) -> Value {
        let nothing = |index: usize| {
            let time = keys
                .at
                .as_ref()
                .map_or(self.readings.last().map(|reading| reading.time), |at| {
                    Some(at[index].0)
                });
            json!({ "time": time, "level": null, "posterior": null, "drift": Estimate::NONE, "diffusion": Estimate::NONE, "reliability": [], "remaining_life": [] })
        };
        let updates = self.updates.iter_mut().enumerate().map(|(index, update)| {
            update
                .as_mut()
                .map_or_else(|| nothing(index), |update| update.fields.take())
        });
        [("updates", updates.collect::<Value>())]
            .into_iter()
            .collect()
    }
}

impl Setting<'_> {
    fn unit<'a>(&self, name: &'a str, path: &'a [Reading]) -> Unit<'a> {
        let times = self.keys.at.as_ref().map_or_else(
            || vec![path[path.len() - 1].time],
            |at| at.iter().map(|time| time.0).collect(),
        );
        let by = |time: f64| {
            &path[..path.partition_point(|reading| reading.time <= time * (1.0 + 1e-12))]
        };
        Unit {
            name,
            readings: by(times.iter().copied().fold(0.0, f64::max)),
            updates: times
                .iter()
                .map(|&time| self.update(by(time), time))
                .collect(),
        }
    }

    /// The forecast from the last of `readings`. A unit has failed once any of them has reached the threshold.
    fn forecast(
        &self,
        readings: &[Reading],
        prior: Option<Belief>,
        outlook: impl FnOnce(&Belief, &Increments) -> Outlook,
    ) -> Option<Forecast> {
        let (path, last) = (Increments::of(readings, self.sign), readings.last()?);
        let belief = prior
            .map(|prior| prior.updated(&path))
            .or_else(|| Belief::from_own(&path))?;
        let distance = |reading: &Reading| self.sign * (self.threshold - reading.value);
        let reading = readings
            .iter()
            .find(|reading| distance(reading) <= 0.0)
            .unwrap_or(last);
        Some(Forecast::new(
            belief,
            reading.time,
            distance(reading),
            outlook(&belief, &path),
            self.cx.seed,
        ))
    }

    fn repeats(&self, belief: &Belief, path: &Increments) -> Vec<Belief> {
        if self.prior.is_some() {
            return self
                .priors
                .iter()
                .map(|prior| prior.updated(path))
                .collect();
        }
        let process = Process {
            drift: belief.d,
            sigma: belief.variance.sqrt(),
        };
        self.cx
            .seed
            .draws(self.keys.draws(), |stream| {
                Belief::from_own(&path.simulate(process, stream))
            })
            .into_iter()
            .flatten()
            .collect()
    }

    fn update(&self, readings: &[Reading], time: f64) -> Option<Update> {
        let (keys, level, mut repeats) = (self.keys, self.cx.level(), None);
        let forecast = self.forecast(readings, self.prior, |belief, path| {
            repeats =
                (keys.interval == Some(Interval::Bootstrap)).then(|| self.repeats(belief, path));
            let sampled = (keys.integration == Some(Integration::Gibbs))
                .then(|| belief.gibbs(keys.draws(), &mut self.cx.seed.named("gibbs").stream(0)));
            Outlook {
                sampled,
                repeats: repeats.clone(),
            }
        })?;
        let (belief, reading) = (forecast.belief, *readings.last()?);
        let repeated = |part: fn(&Belief) -> f64| {
            repeats
                .as_ref()
                .map(|all| level.percentiles(part(&belief), all.iter().map(part).collect()))
        };
        let drift = repeated(|belief| belief.d)
            .unwrap_or_else(|| belief.drift(level))
            .scaled(self.sign);
        let diffusion =
            repeated(|belief| belief.variance.sqrt()).unwrap_or_else(|| belief.diffusion(level));
        let ages = self
            .cx
            .common
            .reliability_at
            .iter()
            .map(|age| Query::Reliability(age.0));
        let mut answers: Vec<(Query, Estimate)> = ages
            .map(|query| (query, forecast.answer(query, level)))
            .collect();
        // The forecast runs from the last reading, and remaining life from the update.
        let from_update = |wait: f64| (wait - (time - reading.time).max(0.0)).max(0.0);
        for reliability in keys.remaining_at.iter().map(|point| point.0) {
            let wait = forecast.remaining(reliability);
            answers.push((
                Query::Life(reliability),
                Estimate::with(wait, |side| {
                    forecast.remaining_bound(reliability, wait, side, level)
                })
                .map(from_update),
            ));
        }
        let (remaining, [reliability, remaining_life]) = (
            self.predicted(&forecast).map(from_update),
            answers::lists(&answers),
        );
        let fields = json!({
            "time": time, "level": reading.value, "posterior": { "a": belief.a, "b": belief.b(), "c": belief.c, "d": self.sign * belief.d },
            "drift": drift, "diffusion": diffusion, "reliability": reliability, "remaining_life": remaining_life, "forecast": remaining,
        });
        Some(Update {
            time,
            reading,
            forecast,
            remaining,
            drift,
            answers,
            fields,
        })
    }

    fn predicted(&self, forecast: &Forecast) -> Estimate {
        Estimate::with(forecast.remaining(0.5), |side| {
            forecast.remaining(self.cx.level().probability(side.opposite()))
        })
    }
}
