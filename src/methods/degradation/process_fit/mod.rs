//! `process-fit`: wear as a Wiener, gamma or inverse-Gaussian process.

mod checks;

use super::threshold;
use super::wear::{
    self, Candidate, Examined, Fitted, Modeller, Subject, Trial, WearFound, WearKeys,
};
use crate::method::prelude::*;
use crate::method::stress::Stressed;
use crate::stats::degradation::paths::{Direction, Limit};
use crate::stats::degradation::wear::{Features, Fit, Process, Start, Stochastic, Ties};
use crate::study::{OneOrMany, OrAuto};
use rayon::prelude::*;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum TimeScale {
    #[default]
    Power,
    Linear,
}

/// Fits a process with independent increments to all units' readings. Life is its first passage.
#[derive(Deserialize, JsonSchema)]
pub struct ProcessFit {
    /// The readings.
    data: Named<Degradation>,
    /// The level at which a unit has failed, after any `transform`.
    threshold: f64,
    /// A process, a list of them, or `auto` for all; the lowest AICc wins. Default: `auto`.
    process: Option<OrAuto<OneOrMany<Process>>>,
    /// Whether wear grows as a power of time, or in step with it. Default: `power`.
    time_scale: Option<TimeScale>,
    /// Whether each unit has a speed of its own. Default: true with two units or more.
    unit_variation: Option<bool>,
    /// Whether each reading after time 0 has an error of its own. For `wiener` only.
    reading_error: Option<bool>,
    /// A new unit's level. Default: the mean reading at time 0, else 0.
    start: Option<f64>,
    #[serde(flatten)]
    keys: WearKeys,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// The one with the lowest AICc.
    #[schemars(extend("x-role" = Role::Verdict))]
    process: Process,
    time_scale: TimeScale,
    unit_variation: bool,
    /// A new unit's level.
    start: f64,
    #[serde(flatten)]
    fit: WearFound,
}

pub struct Tried {
    process: Process,
    /// Of a monotone process that could be set up.
    ties: Option<Ties>,
}

impl Method for ProcessFit {
    const NAME: &'static str = "process-fit";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "path-form",
        "residuals",
        "distribution-fit",
        "lack-of-fit",
        "one-mechanism",
        "extrapolation",
        "stress-range",
        "stress-direction",
        "schedule-times",
        "already-failed",
        "no-crossing",
        "no-spread",
        "start-level",
        "resolution",
        "unit-differences",
    ];

    type Found = Found;
    type Workings<'a> = Examined<'a, Tried>;

    fn title() -> Text {
        say!(process_fit::title)
    }

    fn review(&self, review: &mut Review) {
        threshold::review(&self.data, self.threshold, self.stated_direction(), review);
        self.keys.span.review(review);
        if self.has_reading_error() && !self.processes().contains(&Process::Wiener) {
            review.object("reading_error", say!(process_fit::error_needs_wiener));
        }
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(self.keys.stressed(&self.data.name))
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let fitted = self.fitted(data, cx)?;
        let product = fitted.following_product(self, data, cx)?;
        let found = Found {
            process: fitted.winner().process,
            time_scale: self.time_scale(),
            unit_variation: self.features(&fitted.trial).units_differ,
            start: fitted.lives.best().outlook.signal(0.0, 0.0),
            fit: WearFound::new(self, &fitted, cx),
        };

        let examined = Examined::new(fitted);
        let mut checks = examined.checks(Self::NAME, cx);
        let fitted = &examined.fitted;
        let own = [
            ("start-level", checks::start(fitted, self.start.is_some())),
            ("resolution", fitted.winner().ties.and_then(checks::ties)),
            ("unit-differences", self.unit_differences(fitted, cx)),
        ];
        checks.extend(
            own.into_iter()
                .filter_map(|(name, check)| Some((name, check?))),
        );
        Ok(Estimated::new(found, examined)
            .checked(checks)
            .giving(product))
    }

    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        let data = cx.get(&self.data)?;
        self.fitted(data, cx)?.following_product(self, data, cx)
    }

    fn present(&self, found: &Found, examined: &Examined<Tried>, cx: &Context, page: &mut Page) {
        page.remark(say!(
            process_fit::fitted,
            model = label(found.process),
            readings = count(found.fit.readings),
            units = count(found.fit.units),
            start = short(found.start),
            threshold = stated(self.threshold),
        ));

        if self.process.is_none() {
            page.input("process", term("process", "auto"));
        }
        page.input("time_scale", term("time_scale", found.time_scale));
        page.input("unit_variation", yes_or_no(found.unit_variation));
        page.input("reading_error", yes_or_no(self.has_reading_error()));
        page.input(
            "start",
            self.start.map_or_else(|| short(found.start), stated),
        );

        let explanation = Explanation {
            text: say!(process_fit::method, units_differ = found.unit_variation).then(
                self.has_reading_error()
                    .then(|| say!(process_fit::with_error)),
            ),
            formula: equations([
                r"E[\Delta y] = k \Delta\Lambda",
                r"V[\Delta y] = \sigma^2 \Delta\Lambda",
                r"\Lambda = (v t)^p",
            ]),
            symbols: say!(process_fit::symbols),
            assumptions: say!(
                process_fit::assumptions,
                units_differ = found.unit_variation
            ),
            reference: say!(reference::processes),
        };
        wear::fill(self, &found.fit, examined, explanation, cx, page);
    }
}

fn label(process: Process) -> Text {
    say!(process_fit::process, process = choice(process))
}

impl Modeller for ProcessFit {
    type Kind = Tried;

    fn keys(&self) -> &WearKeys {
        &self.keys
    }

    fn learns_from_changes(&self, trial: &Trial) -> bool {
        self.features(trial).units_differ
    }

    fn candidates(&self, trial: &Trial, cx: &Context) -> Result<Vec<Candidate<Tried>>, Failure> {
        let limit = self.limit(cx)?;
        let start = self.start(trial, limit)?;
        let failure = |cause| trial.failure(cause, Self::NAME);
        let (ageing, units) = trial.series().map_err(failure)?;

        let candidate = |process: Process| {
            let model = match process.is_monotone() && self.has_reading_error() {
                true => Err(Failure::unsuitable(say!(process_fit::takes_no_error))),
                false => {
                    Stochastic::new(process, self.features(trial), limit, start, &ageing, &units)
                        .map_err(failure)
                }
            };
            let ties = model
                .as_ref()
                .ok()
                .filter(|_| process.is_monotone())
                .map(|model| model.ties);
            let fit = model.and_then(|model| Fit::of(&model).map_err(failure));

            // A tie adds a probability, which over the resolution is a density like the others'.
            let as_densities = ties
                .filter(|ties| ties.count > 0)
                .map_or(0.0, |ties| -(ties.count as f64) * ties.resolution.ln());
            Candidate::new(
                Tried { process, ties },
                key_of(process),
                label(process),
                fit,
            )
            .credited(as_densities)
        };
        Ok(self.processes().into_par_iter().map(candidate).collect())
    }
}

impl ProcessFit {
    fn processes(&self) -> Vec<Process> {
        let chosen = self.process.as_ref().and_then(OrAuto::chosen);
        let is_offered =
            |process: &Process| chosen.is_none_or(|chosen| chosen.all().contains(process));
        Process::ALL.into_iter().filter(is_offered).collect()
    }

    fn time_scale(&self) -> TimeScale {
        self.time_scale.unwrap_or_default()
    }

    fn has_reading_error(&self) -> bool {
        self.reading_error == Some(true)
    }

    fn stated_direction(&self) -> Option<Direction> {
        self.keys
            .direction
            .or_else(|| Direction::towards(self.threshold, self.start))
    }

    fn limit(&self, cx: &Context) -> Result<Limit, Failure> {
        let data = cx.get(&self.data)?;
        Ok(Limit {
            threshold: self.threshold,
            direction: threshold::direction(self.stated_direction(), data, self.threshold)?,
        })
    }

    /// Where several units are taken as alike, the winner against the same with their own speeds.
    fn unit_differences(&self, fitted: &Fitted<Tried>, cx: &Context) -> Option<Check> {
        let trial = &fitted.trial;
        let alike = self.features(trial);
        if alike.units_differ {
            return None;
        }

        let features = Features {
            units_differ: true,
            ..alike
        };
        let limit = self.limit(cx).ok()?;
        let start = self.start(trial, limit).ok()?;
        let (ageing, units) = trial.series().ok()?;
        let wider = Stochastic::new(
            fitted.winner().process,
            features,
            limit,
            start,
            &ageing,
            &units,
        )
        .ok()?;
        Some(checks::unit_differences(fitted.fit(), Fit::of(&wider).ok()))
    }

    fn features(&self, trial: &Trial) -> Features {
        let with_rises = trial.subjects.iter().filter(|unit| unit.readings.len() > 1);
        Features {
            is_curved: self.time_scale() == TimeScale::Power,
            units_differ: self
                .unit_variation
                .unwrap_or_else(|| with_rises.count() > 1),
            has_reading_error: self.has_reading_error(),
        }
    }

    fn fitted<'a>(
        &self,
        data: &'a Degradation,
        cx: &Context,
    ) -> Result<Fitted<'a, Tried>, Failure> {
        let trial = Trial::of_units(data, &self.keys, true)?;

        // Two readings at one time can differ only by their errors.
        for Subject { name, readings, .. } in &trial.subjects {
            let mut times = readings
                .windows(2)
                .filter(|pair| pair[0].time == pair[1].time)
                .map(|pair| pair[0].time);
            if let Some(time) = times.find(|time| *time == 0.0 || !self.has_reading_error()) {
                return Err(Failure::unsuitable(say!(
                    process_fit::repeated_time,
                    unit = *name,
                    time = stated(time)
                )));
            }
        }
        Fitted::new(self, trial, cx)
    }

    /// What happened before `from` is no part of the process, so a reading at time 0 would then be
    /// no start for it.
    fn start(&self, trial: &Trial, limit: Limit) -> Result<Start, Failure> {
        if self.start.is_none() && self.keys.span.from() > 0.0 {
            return Ok(Start::TracedBack);
        }

        let at_zero = trial.values_at_zero();
        let start = self
            .start
            .unwrap_or_else(|| at_zero.iter().sum::<f64>() / at_zero.len().max(1) as f64);
        if limit.margin(start) <= 0.0 {
            let (start, threshold) = (short(start), stated(self.threshold));
            return Err(Failure::unsuitable(say!(
                process_fit::starts_failed,
                start,
                threshold
            )));
        }
        Ok(Start::At(start))
    }
}
