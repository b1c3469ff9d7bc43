//! `curve-check`: a simulated degradation curve against real readings.

mod found;
mod page;

use crate::findings::family_name;
use crate::method::prelude::*;
use crate::stats::decision::simulation::{Simulated, judge};
use crate::stats::decision::tolerance::quantile;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::Calibration;
use crate::stats::numeric::grid::interpolate;
use found::{CheckedTime, Found};

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Scatter {
    Normal,
    Lognormal,
    Weibull,
}

impl Scatter {
    fn family(self) -> Family {
        match self {
            Self::Normal => Family::Normal,
            Self::Lognormal => Family::Lognormal,
            Self::Weibull => Family::Weibull,
        }
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged)]
enum Tolerance {
    Constant(Positive),
    Varying(#[schemars(length(min = 1))] Vec<(Time, Positive)>),
}

impl Tolerance {
    fn is_in_order(&self) -> bool {
        match self {
            Self::Constant(_) => true,
            Self::Varying(widths) => widths.is_sorted_by(|(Time(a), _), (Time(b), _)| a < b),
        }
    }

    /// Before the first stated time and after the last, the nearest width holds.
    fn at(&self, time: f64) -> f64 {
        match self {
            Self::Constant(width) => width.0,
            Self::Varying(widths) => {
                let points: Vec<_> = widths
                    .iter()
                    .map(|(time, width)| (time.0, width.0))
                    .collect();
                let ((first, _), (last, _)) = (points[0], points[points.len() - 1]);
                interpolate(&points, time.clamp(first, last))
            }
        }
    }
}

/// Judges a simulated degradation curve against exact tolerance bounds of real readings, time by
/// time.
#[derive(Deserialize, JsonSchema)]
pub struct CurveCheck {
    /// The real readings.
    test: Named<Degradation>,
    /// The share of units that stay on the good side of the curve.
    reliability: Fraction,
    /// The way to failure.
    direction: Direction,
    /// A settled simulation: the one curve at that reliability.
    simulated_curve: Option<Named<Degradation>>,
    /// An unsettled simulation: a path for each run.
    simulated_runs: Option<Named<Degradation>>,
    /// The widest test interval within which the simulation can be called correct: a number, or
    /// [[time, width], …].
    tolerance: Option<Tolerance>,
    /// How the readings scatter at one time.
    distribution: Scatter,
    /// The first time to check.
    from: Option<Time>,
    /// The last time to check.
    to: Option<Time>,
    /// The number of draws behind Weibull bounds. Default: 100,000.
    draws: Option<Draws>,
}

/// (time, value)
type Run = Vec<(f64, f64)>;

impl Method for CurveCheck {
    const NAME: &'static str = "curve-check";
    const DECIDES: bool = true;
    const ONE_SIDED: bool = true;

    type Found = Found;
    /// The test.
    type Workings<'a> = &'a Degradation;

    fn title() -> Text {
        say!(curve_check::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("simulated_curve", self.simulated_curve.is_some()),
            ("simulated_runs", self.simulated_runs.is_some()),
        );

        if let Some(curve) = &self.simulated_curve
            && review
                .data(curve)
                .iter()
                .any(|set| set.units.names.len() > 1)
        {
            review.object("simulated_curve", say!(curve_check::several_curves));
        }
        if self
            .tolerance
            .as_ref()
            .is_some_and(|tolerance| !tolerance.is_in_order())
        {
            review.object("tolerance", say!(curve_check::tolerance_out_of_order));
        }
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let test = cx.get(&self.test)?;
        let runs = self.runs(cx)?;

        let mut points = Vec::new();
        for readings in self.readings(test).chunk_by(|a, b| a.time == b.time) {
            points.push(self.check_time(readings, &runs, cx)?);
        }
        if points.is_empty() {
            return Err(Failure::unsuitable(say!(curve_check::no_readings)));
        }

        let checks = check_blind_times(&points);
        Ok(Estimated::new(Found::new(points), test).checked(checks))
    }

    fn present(&self, found: &Found, test: &&Degradation, cx: &Context, page: &mut Page) {
        page::fill(found, test, self.direction, cx, page);
        if matches!(self.distribution, Scatter::Weibull) {
            page.input("draws", count(self.draws(cx)));
        }
    }
}

impl CurveCheck {
    fn draws(&self, cx: &Context) -> usize {
        cx.needs.draws(self.draws.map_or(100_000, |draws| draws.0))
    }

    /// The simulation's paths; one, if it is settled.
    fn runs(&self, cx: &Context) -> Result<Vec<Run>, Failure> {
        let simulation = cx
            .optional(&self.simulated_curve)?
            .or(cx.optional(&self.simulated_runs)?);
        let paths = simulation.map_or_else(Vec::new, |set| set.units.each());

        let run = |path: &[Reading]| {
            path.iter()
                .map(|reading| (reading.time, reading.value))
                .collect()
        };
        Ok(paths.into_iter().map(run).collect())
    }

    /// Those between `from` and `to`, in order of time.
    fn readings(&self, test: &Degradation) -> Vec<Reading> {
        let from = self.from.map_or(0.0, |time| time.0);
        let to = self.to.map_or(f64::INFINITY, |time| time.0);

        let mut readings = test.units.items.clone();
        readings.retain(|reading| (from..=to).contains(&reading.time));
        readings.sort_by(|a, b| a.time.total_cmp(&b.time));
        readings
    }

    /// The level that `reliability` of the real units stay on the good side of.
    fn tolerance_bounds(&self, readings: &[Reading], cx: &Context) -> Result<Estimate, Failure> {
        let family = self.distribution.family();
        let values: Vec<f64> = readings.iter().map(|reading| reading.value).collect();

        // Readings that are all alike, as at time 0, give no bounds under any family.
        let are_alike = values.iter().all(|&value| value == values[0]);
        if family.is_logarithmic() && !are_alike && values.iter().any(|&value| value <= 0.0) {
            let (time, family) = (stated(readings[0].time), family_name(family));
            return Err(Failure::unsuitable(say!(
                curve_check::not_positive,
                time,
                family
            )));
        }

        let calibration = Calibration {
            interval: Interval::Pivotal,
            draws: self.draws(cx),
            seed: cx.seed,
            dispersion: Dispersion::NONE,
            pivots: cx.pivots,
        };
        let share_below = match self.direction {
            Direction::Increasing => self.reliability.0,
            Direction::Decreasing => 1.0 - self.reliability.0,
        };
        Ok(quantile(
            &values,
            family,
            share_below,
            cx.level(),
            &calibration,
        ))
    }

    /// `readings` share one time.
    fn check_time(
        &self,
        readings: &[Reading],
        runs: &[Run],
        cx: &Context,
    ) -> Result<CheckedTime, Failure> {
        let time = readings[0].time;
        let test = self.tolerance_bounds(readings, cx)?;

        // Verdicts take the greater value for the more optimistic one, so rising wear is negated.
        let good = -self.direction.sign();
        let values = runs.iter().map(|run| good * interpolate(run, time));
        let reached: Vec<f64> = values.filter(|value| !value.is_nan()).collect();
        let simulated = if self.simulated_runs.is_some() && !reached.is_empty() {
            let ends: Vec<Observation> = reached.into_iter().map(Observation::failure).collect();
            Simulated::quantile(&ends, self.reliability.0, test.scaled(good), cx.level())
        } else {
            Simulated::settled(reached.first().copied().unwrap_or(f64::NAN))
        };

        let tolerance = self.tolerance.as_ref().map(|tolerance| tolerance.at(time));
        let judgement = judge(test.scaled(good), &simulated, tolerance, cx.level());
        Ok(CheckedTime {
            time,
            test,
            simulation: simulated.value.scaled(good),
            verdict: judgement.verdict,
            verdict_confidence: judgement.confidence,
            obstacle: judgement.obstacle,
            readings: readings.len(),
        })
    }
}

/// Times at which the test has no bound, or the simulation no value.
fn check_blind_times(points: &[CheckedTime]) -> Checks {
    let is_blind =
        |point: &&CheckedTime| point.test.lower.is_nan() || point.simulation.estimate.is_nan();
    let blind: Vec<f64> = points
        .iter()
        .filter(is_blind)
        .map(|point| point.time)
        .collect();

    let mut checks = Checks::new();
    if !blind.is_empty() {
        let message = say!(
            curve_check::blind_times,
            times = listed(blind.iter().copied().map(stated), 5)
        );
        checks.insert("not-available", Check::warn(message).detail("times", blind));
    }
    checks
}
