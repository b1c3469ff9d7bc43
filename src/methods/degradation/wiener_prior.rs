//! `wiener-prior`: how drift and diffusion vary over a population.

use crate::flow::Prior;
use crate::method::prelude::*;
use crate::method::{SIGNIFICANCE, WANG_2012};
use crate::methods::field::curve_fit::Refits;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{
    Belief, Evidence, Increments, Population, PriorFit, independence, linearity, normality,
};
use crate::stats::life::lifetimes::{Tally, canonical};
use crate::stats::numeric::special::student_quantile;

#[derive(Clone, Copy, Deserialize, JsonSchema)]
struct Stated {
    /// The shape of the gamma distribution of 1/σ².
    #[schemars(range(min = 0.05))]
    a: f64,
    /// Its rate.
    b: Positive,
    /// The variance of the drift, in units of σ².
    #[schemars(range(min = 0))]
    c: f64,
    /// The mean drift; negative for a falling signal.
    d: f64,
}

/// The normal-gamma prior of a Wiener process, from earlier units' paths and lifetimes or from stated parameters.
#[derive(Deserialize, JsonSchema)]
pub struct WienerPrior {
    /// The level at which a unit has failed.
    threshold: f64,
    /// A new unit's level. Default: the paths' mean reading at time 0, else 0.
    start: Option<f64>,
    /// The way to failure. Default: from `start` or the first readings to the threshold, or else the way of `d`.
    direction: Option<Direction>,
    /// Earlier units' readings.
    paths: Option<Named<Degradation>>,
    /// Earlier units' lifetimes.
    lifetimes: Option<Named<Lifetimes>>,
    /// The prior itself, as { a, b, c, d }.
    parameters: Option<Stated>,
    /// How bounds are computed. Default: `bootstrap`.
    interval: Option<Refits>,
    /// The number of bootstrap refits. Default: 1,000.
    draws: Option<Draws>,
}

impl Method for WienerPrior {
    const NAME: &'static str = "wiener-prior";
    const TITLE: &'static str = "Wear of the population";
    const GIVES: &'static [Kind] = &[Kind::Prior, Kind::Model];

    fn review(&self, review: &mut Review) {
        let fitted = self.paths.is_some() || self.lifetimes.is_some();
        if fitted == self.parameters.is_some() {
            review.object(
                "parameters",
                "a prior is either fitted or stated",
                "give `paths` and/or `lifetimes`, or else `parameters`",
            );
        }
        self.paths
            .iter()
            .for_each(|paths| review.reachable(paths, self.threshold));
        if let (Some(paths), None, None) = (&self.paths, self.direction, self.start) {
            review.needs_direction(paths, self.threshold);
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (data, lifetimes) = (cx.optional(&self.paths)?, cx.optional(&self.lifetimes)?);
        let paths = data.map(strict_paths).transpose()?.unwrap_or_default();
        let at_zero: Vec<f64> = paths
            .iter()
            .filter(|path| path[0].time == 0.0)
            .map(|path| path[0].value)
            .collect();
        let start = self
            .start
            .unwrap_or(at_zero.iter().sum::<f64>() / at_zero.len().max(1) as f64);
        let direction = self.direction(data, start).filter(|direction| {
            // Paths alone need no starting level, except for the life of a new unit.
            !direction.has_reached(start, self.threshold)
                || (self.start.is_none() && lifetimes.is_none())
        });
        let past = format!(
            "A new unit at {} is already at or past the threshold of {}.",
            short(start),
            stated(self.threshold)
        );
        let direction = direction.ok_or_else(|| {
            NoEstimate::unsuitable(format!("{past} Set `start` to a new unit's level."))
        })?;
        let has_life = !direction.has_reached(start, self.threshold);
        let (sign, distance) = (direction.sign(), (self.threshold - start).abs());
        let (belief, fitted, repeats) = if let Some(Stated { a, b, c, d }) = self.parameters {
            out.field("log_likelihood", Value::Null);
            out.field("iterations", 0);
            (
                Belief {
                    a,
                    variance: b.0 / a,
                    c,
                    d: sign * d,
                },
                None,
                None,
            )
        } else {
            let increments = paths
                .iter()
                .map(|path| Increments::of(path, sign))
                .filter(|path| path.count > 0.0)
                .collect();
            let evidence = Evidence {
                paths: increments,
                lifetimes: canonical(lifetimes.map_or_else(Vec::new, |set| set.rows.clone())),
                distance,
            };
            let (fit, repeats) = self.fit(&evidence, cx, out)?;
            (fit.belief, Some((fit, evidence)), Some(repeats))
        };
        let bounded = |part: &dyn Fn(&Belief) -> f64| {
            cx.level()
                .percentiles(part(&belief), repeats.iter().flatten().map(part).collect())
        };
        let (drift, diffusion) = (
            bounded(&|belief| sign * belief.d),
            bounded(&|belief| belief.variance.sqrt()),
        );
        let parameters = [
            ("a", bounded(&|belief| belief.a)),
            ("b", bounded(&Belief::b)),
            ("c", bounded(&|belief| belief.c)),
            ("d", drift),
        ];
        out.parameters(&parameters.map(|(name, value)| Parameter::new(name, value, f64::NAN)));
        out.field("diffusion", diffusion);
        out.field("direction", direction);
        out.field("start", start);
        out.remark(format!(
            "A new unit starts at {} and fails at {}. {}",
            short(start),
            stated(self.threshold),
            cx.wording
                .sentence("The mean drift per unit of time", Measure::Number, drift)
        ));
        out.setting = Some("For a new unit".to_owned());
        if belief.d <= 0.0 {
            out.check("drift-direction", Check::warn("The mean drift leads away from the threshold, so most units never fail under this prior. Check the sign of `d`, `threshold` and `start`."));
        }
        if let Some(data) = data {
            check_process(&paths, sign, out);
            out.figure(|| {
                has_life.then(|| figure(data, &belief, (start, sign, self.threshold), cx))
            });
        }
        out.explanation = Explanation {
            text: "Each unit's signal is a Wiener process with its own drift μ and diffusion σ. A fitted prior maximises the marginal likelihood of the paths and lifetimes, by EM and then Newton's method; its bounds come from refits to simulated data.".to_owned(),
            formula: "Y(t) = μ·t + σ·B(t),  1/σ² ~ Gamma(a, b),  μ ~ Normal(d, c·σ²)".to_owned(),
            assumptions: "Wear is linear in time, with independent normal increments and no error of measurement. The earlier units are like those to come.",
            reference: WANG_2012,
        };
        let prior = Prior {
            belief: fitted.as_ref().map_or(belief, |(fit, _)| fit.floored()),
            threshold: self.threshold,
            direction,
            fitted,
        };
        if !has_life {
            out.check("not-available", Check::warn(format!("{past} The prior serves updates, but gives no life for a new unit. Set `start` to a new unit's level.")));
        }
        let life = has_life
            .then(|| cx.model(Population::new(belief, distance, repeats, cx.seed)))
            .transpose()?;
        Ok(Product {
            prior: Some(Arc::new(prior)),
            ..life.unwrap_or_default()
        })
    }
}

impl WienerPrior {
    /// Without a stated `start`, the readings or the stated drift show the way better than its default does.
    fn direction(&self, data: Option<&Degradation>, start: f64) -> Option<Direction> {
        let by_drift = || Direction::towards(self.parameters?.d, [0.0]);
        let shown = data
            .and_then(|data| data.direction(self.threshold))
            .or_else(by_drift)
            .filter(|_| self.start.is_none());
        self.direction
            .or(shown)
            .or(Direction::towards(self.threshold, [start]))
    }

    fn fit(
        &self,
        evidence: &Evidence,
        cx: &Context,
        out: &mut Findings,
    ) -> Result<(PriorFit, Vec<Belief>), NoEstimate> {
        let (lifetimes, draws) = (
            Tally::of(&evidence.lifetimes).units(),
            Refits::count(self.interval, self.draws),
        );
        if lifetimes * draws as f64 > 1e9 {
            return Err(NoEstimate::new(
                "too-large",
                "There are too many lifetimes to simulate for a bootstrap. Set `interval = \"none\"`.",
            ));
        }
        let fit = PriorFit::new(evidence)?;
        let repeats: Vec<Belief> = fit
            .bootstrap(evidence, draws, cx.seed)
            .iter()
            .map(|refit| refit.belief)
            .collect();
        Refits::report(draws, repeats.len(), out);
        out.field("log_likelihood", fit.log_likelihood);
        out.field("iterations", fit.iterations);
        out.remark(format!(
            "The prior is fitted to {} and {}.",
            plural(evidence.paths.len() as f64, "path"),
            plural(lifetimes, "lifetime")
        ));
        let alike = [
            (fit.belief.c == 0.0, "drift (c = 0)"),
            (
                fit.belief.a.is_infinite(),
                "diffusion (a and b are infinite)",
            ),
        ];
        let alike: Vec<&str> = alike
            .iter()
            .filter(|limit| limit.0)
            .map(|limit| limit.1)
            .collect();
        let warning = format!(
            "The units show no difference in {}, as is usual with few of them. The population's life may then look less spread than it is. Updates use a wider prior, so that a unit's own readings still count.",
            alike.join(" or in ")
        );
        let check = if alike.is_empty() {
            Check::pass("The units differ in both drift and diffusion.")
        } else {
            Check::warn(warning)
        };
        out.check(
            "no-unit-variation",
            check
                .detail("one_drift", fit.belief.c == 0.0)
                .detail("one_diffusion", fit.belief.a.is_infinite()),
        );
        if evidence.paths.is_empty() {
            out.check("lifetimes-only", Check::warn("Lifetimes alone barely tell differences between units from noise within one, so a, b and c are poorly known, and so is the weight of a unit's own readings. Add `paths`."));
        }
        Ok((fit, repeats))
    }
}

/// Each unit's readings, at times that all differ.
pub fn strict_paths(data: &Degradation) -> Result<Vec<&[Reading]>, NoEstimate> {
    let paths = data.units.each();
    let repeat = |(name, path): (&String, &&[Reading])| {
        Some((
            name.clone(),
            path.windows(2).find(|pair| pair[0].time == pair[1].time)?[0].time,
        ))
    };
    match data.units.names.iter().zip(&paths).find_map(repeat) {
        Some((name, time)) => Err(NoEstimate::unsuitable(format!(
            "Unit {name} has two readings at time {}, and a Wiener path has one. Keep one of them, or check the `unit` column.",
            stated(time)
        ))),
        None => Ok(paths),
    }
}

/// Whether the paths look like a Wiener process.
pub fn check_process(paths: &[&[Reading]], sign: f64, out: &mut Findings) {
    let mut check = |name, tested, passed, warning: &dyn Fn(f64) -> [&'static str; 2]| {
        out.check(
            name,
            Check::from_test_in_words(tested, SIGNIFICANCE, passed, |test| {
                warning(test.statistic).map(str::to_owned).into()
            }),
        );
    };
    check(
        "normal-increments",
        normality(paths),
        "No increment is too large for a normal distribution",
        &|_| {
            [
                "An increment is too large for a normal distribution",
                "A jump widens every interval, while further jumps would end life sooner than forecast. Check that reading.",
            ]
        },
    );
    check(
        "independent-increments",
        independence(paths),
        "Successive increments look independent",
        &|z| match z > 0.0 {
            true => [
                "Successive increments go the same way",
                "The intervals are too narrow. Use readings further apart.",
            ],
            false => [
                "Successive increments undo each other, as errors of measurement do",
                "The diffusion is overstated and the intervals too wide. Consider `pseudo-life`.",
            ],
        },
    );
    check(
        "linear-drift",
        linearity(paths),
        "The rate of wear looks constant",
        &|z| match sign * z > 0.0 {
            true => [
                "Wear speeds up with age",
                "Forecasts of life are too long. Straighten the signal with `transform`, or use `pseudo-life` with a curved path.",
            ],
            false => [
                "Wear slows down with age",
                "Forecasts of life are too short. Straighten the signal with `transform`, or use `pseudo-life` with a curved path.",
            ],
        },
    );
}

/// Draws where a signal at (time, level) is expected to go until `end`.
pub fn fan(
    chart: &mut Chart,
    belief: &Belief,
    (time, level): (f64, f64),
    (sign, end): (f64, f64),
    wording: &Wording,
) {
    let reach = student_quantile(wording.level().0, 2.0 * belief.a);
    let waits =
        crate::stats::numeric::grid::spaced(0.0, 1.0, 40).map(|share| (end - time) * share * share);
    let levels = waits.map(|wait| {
        (
            time + wait,
            belief
                .change_over(wait, reach)
                .scaled(sign)
                .map(|change| level + change),
        )
    });
    chart.add(
        format!("Forecast, {}", wording.interval()),
        Tone::Series(0),
        Mark::Band(
            levels
                .clone()
                .map(|(time, y)| (time, y.lower, y.upper))
                .collect(),
        ),
    );
    chart.add(
        "Forecast",
        Tone::Series(0),
        Mark::Line(levels.map(|(time, y)| (time, y.estimate)).collect()),
    );
}

fn figure(
    data: &Degradation,
    belief: &Belief,
    (start, sign, threshold): (f64, f64, f64),
    cx: &Context,
) -> Figure {
    let (paths, last) = (
        data.units.each(),
        data.units
            .items
            .iter()
            .map(|reading| reading.time)
            .fold(0.0, f64::max),
    );
    let mut chart = Chart::new(
        Axis::linear(cx.wording.titled("Time")),
        Axis::linear(&data.quantity),
    );
    fan(
        &mut chart,
        belief,
        (0.0, start),
        (
            sign,
            ((threshold - start).abs() / belief.d).clamp(last, 5.0 * last),
        ),
        cx.wording,
    );
    for path in thinned(&paths, 40) {
        chart.add(
            "Earlier units",
            Tone::Neutral,
            Mark::Trace(
                thinned(path, 100)
                    .map(|reading| (reading.time, reading.value))
                    .collect(),
            ),
        );
    }
    chart.add("Threshold", Tone::Danger, Mark::Level(threshold));
    chart.titled(
        "paths",
        "Earlier units and the prior",
        "The band is where the prior expects a new unit's signal to lie. At most 40 paths are drawn.",
    )
}
