//! `wiener-prior`: how drift and diffusion vary over a population.

mod keys;
mod source;

pub use keys::WienerPrior;

use super::threshold;
use super::wiener::{Fan, check_process, strict_paths};
use crate::flow::Prior;
use crate::method::prelude::*;
use crate::method::refits;
use crate::method::refits::Refits;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{Belief, FittedPrior, Population};
use crate::stats::life::lifetimes::Tally;
use keys::Course;
use source::Fitted;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// How a fitted prior's bounds were computed.
    #[serde(skip_serializing_if = "Option::is_none")]
    interval: Option<Refits>,
    /// Null for a stated prior.
    log_likelihood: f64,
    iterations: usize,
    parameters: Parameters,
    /// The typical σ, √(b/a).
    diffusion: Estimate,
    direction: Direction,
    /// A new unit's level.
    start: f64,
}

pub struct Workings<'a> {
    data: Option<&'a Degradation>,
    course: Course,
    belief: Belief,
    prior: Arc<Prior>,
}

impl Method for WienerPrior {
    const NAME: &'static str = "wiener-prior";
    const GIVES: &'static [Kind] = &[Kind::Prior, Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "normal-increments",
        "independent-increments",
        "linear-drift",
        "bootstrap",
        "no-unit-variation",
        "lifetimes-only",
        "drift-direction",
        "source-conflict",
    ];

    type Found = Found;
    type Workings<'a> = Workings<'a>;

    fn title() -> Text {
        say!(wiener_prior::title)
    }

    fn review(&self, review: &mut Review) {
        let is_fitted = self.paths.is_some() || self.lifetimes.is_some();
        if is_fitted == self.parameters.is_some() {
            review.object("parameters", say!(wiener_prior::fitted_or_stated));
        }

        if let Some(paths) = &self.paths {
            threshold::review_size(paths, self.threshold, review);
            if self.direction.is_none() && self.start.is_none() {
                threshold::review_direction(paths, self.threshold, review);
            }
        }
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.optional(&self.paths)?;
        let paths = data.map(strict_paths).transpose()?.unwrap_or_default();
        let course = self.course(data, &paths)?;

        let mut checks = Checks::new();
        let (belief, fitted) = match self.parameters {
            Some(stated) => (stated.belief(course.direction), None),
            None => {
                let fitted = Fitted::new(self, &paths, course, cx, &mut checks)?;
                (fitted.prior.fit.belief, Some(fitted))
            }
        };
        check(&belief, data.map(|_| &paths[..]), course, &mut checks);
        let found = self.found(&belief, fitted.as_ref(), course, cx.level());

        let mut product = Product::default();
        if course.has_life() {
            let repeats = fitted.as_ref().map(|fitted| fitted.repeats.clone());
            let new_units = Population::new(belief, course.distance(), repeats, cx.seed);
            product = cx.model(Arc::new(new_units))?;
        }
        let prior = Arc::new(Prior {
            belief: fitted
                .as_ref()
                .map_or(belief, |fitted| fitted.prior.fit.floored()),
            threshold: course.threshold,
            direction: course.direction,
            fitted: fitted.map(|fitted| fitted.prior),
        });
        product.prior = Some(Arc::clone(&prior));

        let workings = Workings {
            data,
            course,
            belief,
            prior,
        };
        Ok(Estimated::new(found, workings)
            .checked(checks)
            .giving(product))
    }

    fn present(&self, found: &Found, workings: &Workings, cx: &Context, page: &mut Page) {
        page.setting = Some(say!(wiener_prior::setting));
        if let Some(FittedPrior { evidence, .. }) = &workings.prior.fitted {
            let paths = count(evidence.paths.len());
            let lifetimes = count(Tally::of(&evidence.lifetimes).units());
            page.remark(say!(wiener_prior::fitted_to, paths, lifetimes));
        }

        let course = say!(
            wiener_prior::course,
            start = short(found.start),
            threshold = stated(self.threshold)
        );
        page.remark(course);
        if let Some(drift) = found.parameters.get("d") {
            let drift = Answer::new(say!(wiener_prior::mean_drift), Measure::Number, drift);
            page.also_answer(drift, cx.wording);
        }

        page.input(
            "start",
            self.start.map_or_else(|| short(found.start), stated),
        );
        page.input("direction", term("direction", found.direction));
        if let Some(interval) = found.interval {
            refits::note(interval, self.draws, cx, page);
        }

        page.parameters(&found.parameters, |name| say!(parameters::of_prior, name));
        if let Some(data) = workings.data.filter(|_| workings.course.has_life()) {
            page.figure(|| figure(data, workings, cx.wording));
        }
        page.explanation = Explanation {
            text: say!(wiener_prior::method).then(
                found
                    .interval
                    .map(|interval| say!(wiener_prior::bounds, interval = choice(interval))),
            ),
            formula: equations([
                r"y(t) = \mu t + \sigma B(t)",
                r"1/\sigma^2 \sim \Gamma(a, b)",
                r"\mu \sim N(d, c \sigma^2)",
            ]),
            symbols: say!(wiener_prior::symbols),
            assumptions: say!(wiener_prior::assumptions),
            reference: say!(reference::wang_2012),
        };
    }
}

impl WienerPrior {
    fn found(
        &self,
        belief: &Belief,
        fitted: Option<&Fitted>,
        course: Course,
        level: Level,
    ) -> Found {
        let repeats = fitted.map_or(&[][..], |fitted| &fitted.repeats);
        let bounded = |part: &dyn Fn(&Belief) -> f64| {
            // An estimate at a limit, such as c = 0, lies outside every draw.
            let estimate = part(belief);
            let drawn = level.percentiles(estimate, repeats.iter().map(part).collect());
            drawn.holding(Estimate::around(estimate, 0.0))
        };

        Found {
            interval: fitted.map(|_| self.interval.unwrap_or_default()),
            log_likelihood: fitted.map_or(f64::NAN, |fitted| fitted.prior.fit.log_likelihood),
            iterations: fitted.map_or(0, |fitted| fitted.prior.fit.iterations),
            parameters: Parameters::plain([
                ("a", bounded(&|belief| belief.a)),
                ("b", bounded(&Belief::b)),
                ("c", bounded(&|belief| belief.c)),
                ("d", bounded(&|belief| course.direction.sign() * belief.d)),
            ]),
            diffusion: bounded(&|belief| belief.variance.sqrt()),
            direction: course.direction,
            start: course.start,
        }
    }
}

fn check(belief: &Belief, paths: Option<&[&[Reading]]>, course: Course, checks: &mut Checks) {
    if belief.d <= 0.0 {
        checks.insert(
            "drift-direction",
            Check::warn(say!(wiener_prior::drifts_away)),
        );
    }
    if let Some(paths) = paths {
        check_process(paths, course.direction, checks);
    }
    if !course.has_life() {
        let (start, threshold) = (short(course.start), stated(course.threshold));
        checks.insert(
            "not-available",
            Check::warn(say!(wiener_prior::no_life, start, threshold)),
        );
    }
}

fn figure(data: &Degradation, workings: &Workings, wording: &Wording) -> Figure {
    const MOST_PATHS: usize = 40;
    const MOST_READINGS: usize = 100;

    let Workings { course, belief, .. } = *workings;
    let x = Axis::linear(wording.titled(say!(label::time)));
    let mut chart = Chart::new(x, Axis::linear(data.quantity.clone()));

    let last = data
        .units
        .items
        .iter()
        .map(|reading| reading.time)
        .fold(0.0, f64::max);
    let fan = Fan {
        belief,
        direction: course.direction,
        from: Reading {
            time: 0.0,
            value: course.start,
        },
        until: (course.distance() / belief.d).clamp(last, 5.0 * last),
    };
    fan.draw(wording, &mut chart);

    for path in thinned(&data.units.each(), MOST_PATHS) {
        let points = thinned(path, MOST_READINGS).map(|reading| (reading.time, reading.value));
        chart.add(
            say!(wiener_prior::earlier_units),
            Tone::Neutral,
            Mark::Trace(points.collect()),
        );
    }
    threshold::draw(course.threshold, &mut chart);

    let caption = say!(wiener_prior::paths_caption, most = count(MOST_PATHS));
    chart.titled("paths", say!(wiener_prior::paths), caption)
}
