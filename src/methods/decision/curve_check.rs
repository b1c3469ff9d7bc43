//! `curve-check`: a simulated degradation curve against real readings.

use super::verdicts;
use crate::method::prelude::*;
use crate::stats::decision::simulation::{Judgement, Obstacle, Simulated, Verdict, judge};
use crate::stats::decision::tolerance::quantile;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::Calibration;
use crate::stats::numeric::grid::interpolate;

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Scatter {
    Normal,
    Lognormal,
    Weibull,
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged)]
enum Tolerance {
    Constant(Positive),
    Varying(#[schemars(length(min = 1))] Vec<(Time, Positive)>),
}

/// Judges a simulated degradation curve against exact tolerance bounds of real readings, time by time.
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
    /// The widest test interval within which the simulation can be called correct: a number, or [[time, width], …].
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

struct Point {
    time: f64,
    units: usize,
    test: Estimate,
    simulation: Estimate,
    judgement: Judgement,
}

impl Method for CurveCheck {
    const NAME: &'static str = "curve-check";
    const TITLE: &'static str = "Simulated curve against test";
    const DECIDES: bool = true;

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("simulated_curve", self.simulated_curve.is_some()),
            ("simulated_runs", self.simulated_runs.is_some()),
        );
        if self
            .simulated_curve
            .iter()
            .flat_map(|curve| review.data::<Degradation, _>(curve))
            .any(|curve| curve.units.names.len() > 1)
        {
            review.object(
                "simulated_curve",
                "these data hold several curves",
                "use `simulated_runs` for a path from each run",
            );
        }
        if matches!(&self.tolerance, Some(Tolerance::Varying(points)) if points.windows(2).any(|pair| pair[0].0.0 >= pair[1].0.0))
        {
            review.object(
                "tolerance",
                "the times of `tolerance` must ascend",
                "write [[time, width], …] in order of time",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (test, wording) = (cx.get(&self.test)?, cx.wording.one_sided());
        let simulation = cx
            .optional(&self.simulated_curve)?
            .or(cx.optional(&self.simulated_runs)?)
            .map_or_else(Vec::new, |set| set.units.each());
        let runs: Vec<Vec<(f64, f64)>> = simulation
            .iter()
            .map(|path| {
                path.iter()
                    .map(|reading| (reading.time, reading.value))
                    .collect()
            })
            .collect();
        let window =
            self.from.map_or(0.0, |time| time.0)..=self.to.map_or(f64::INFINITY, |time| time.0);
        let mut readings: Vec<Reading> = test
            .units
            .items
            .iter()
            .copied()
            .filter(|reading| window.contains(&reading.time))
            .collect();
        readings.sort_by(|a, b| a.time.total_cmp(&b.time));
        let points: Vec<Point> = readings
            .chunk_by(|a, b| a.time == b.time)
            .map(|same| self.point(same, &runs, cx))
            .collect::<Result<_, _>>()?;
        if points.is_empty() {
            return Err(NoEstimate::unsuitable(
                "The test has no reading between `from` and `to`.",
            ));
        }
        let segments: Vec<(f64, f64, Verdict)> = points
            .chunk_by(|a, b| a.judgement.verdict == b.judgement.verdict)
            .map(|run| {
                (
                    run[0].time,
                    run[run.len() - 1].time,
                    run[0].judgement.verdict,
                )
            })
            .collect();
        let entry = |p: &Point| json!({ "time": p.time, "test": p.test, "simulation": p.simulation, "verdict": p.judgement.verdict, "verdict_confidence": p.judgement.confidence });
        out.field("sides", wording.sides);
        out.field("points", points.iter().map(entry).collect::<Vec<_>>());
        out.field(
            "segments",
            segments
                .iter()
                .map(|(from, to, verdict)| json!({ "from": from, "to": to, "verdict": verdict }))
                .collect::<Vec<_>>(),
        );
        let span = |&(from, to, verdict): &(f64, f64, Verdict)| match from == to {
            true => format!("{} at {}", key_of(verdict), wording.stated_time(from)),
            false => format!(
                "{} from {} to {}",
                key_of(verdict),
                wording.stated_time(from),
                wording.stated_time(to)
            ),
        };
        out.headline(format!(
            "The simulated curve is {}.",
            listed(segments.iter().map(span), 6)
        ));
        out.answer(
            "Dangerous times",
            (
                Measure::Count,
                points
                    .iter()
                    .filter(|point| point.judgement.verdict == Verdict::Dangerous)
                    .count() as f64,
            ),
        );
        let need = |point: &&Point| {
            if let Some(Obstacle::TestTooWide(ratio)) = point.judgement.obstacle {
                ratio
            } else {
                f64::from(point.test.lower.is_finite())
            }
        };
        if let Some((point, obstacle)) = points
            .iter()
            .filter(|point| point.judgement.obstacle.is_some())
            .max_by(|a, b| need(a).total_cmp(&need(b)))
            .and_then(|point| Some((point, point.judgement.obstacle?)))
        {
            let (sentence, fields) = verdicts::remedy(obstacle, Some(point.units as f64));
            out.headline(format!(
                "To settle it at {}: {}{}",
                wording.stated_time(point.time),
                sentence[..1].to_lowercase(),
                &sentence[1..]
            ));
            out.field("to_settle", fields);
        }
        let blind: Vec<f64> = points
            .iter()
            .filter(|point| point.test.lower.is_nan() || point.simulation.estimate.is_nan())
            .map(|point| point.time)
            .collect();
        if !blind.is_empty() {
            let message = format!(
                "The verdict is undecided at time {}, where the test has one reading or no spread, or the simulation does not reach. Set `from` and `to` to leave such times out.",
                listed(blind.iter().map(|time| stated(*time)), 5)
            );
            out.check("not-available", Check::warn(message).detail("times", blind));
        }
        let row = |p: &Point| {
            vec![
                (Measure::Time, p.time).into(),
                (Measure::Number, p.test).into(),
                (Measure::Number, p.simulation.estimate).into(),
                key_of(p.judgement.verdict).into(),
                (Measure::Share, p.judgement.confidence).into(),
            ]
        };
        out.table(|| {
            Table::new(
                "points",
                "Verdicts by time",
                [
                    &wording.titled("Time"),
                    "Test",
                    "Simulation",
                    "Verdict",
                    "Confidence",
                ],
            )
            .rows_up_to(cx.table_rows(), points.iter().map(row))
        });
        out.figure(|| self.figure(&points, &test.quantity, &wording));
        out.explanation = verdicts::explanation(
            "exact one-sided tolerance bounds at confidence γ, at each time on its own",
        );
        Ok(Product::default())
    }
}

impl CurveCheck {
    fn point(
        &self,
        readings: &[Reading],
        runs: &[Vec<(f64, f64)>],
        cx: &Context,
    ) -> Result<Point, NoEstimate> {
        let (time, values): (f64, Vec<f64>) = (
            readings[0].time,
            readings.iter().map(|reading| reading.value).collect(),
        );
        let (family, level) = (
            [Family::Normal, Family::Lognormal, Family::Weibull][self.distribution as usize],
            cx.wording.one_sided().level(),
        );
        if family.is_logarithmic()
            && values.iter().any(|&value| value <= 0.0)
            && values.iter().any(|&value| value != values[0])
        {
            return Err(NoEstimate::unsuitable(format!(
                "A reading at time {} is not above 0, which the {} distribution needs. Use `normal`, or start later with `from`.",
                stated(time),
                family.label()
            )));
        }
        let calibration = Calibration {
            interval: Interval::Pivotal,
            draws: self.draws.map_or(100_000, |draws| draws.0),
            seed: cx.seed,
            pivots: cx.pivots,
        };
        let (good, reliability) = (-self.direction.sign(), self.reliability.0);
        let test = quantile(
            &values,
            family,
            if good < 0.0 {
                reliability
            } else {
                1.0 - reliability
            },
            level,
            &calibration,
        );
        let reached: Vec<f64> = runs
            .iter()
            .map(|run| good * interpolate(run, time))
            .filter(|value| !value.is_nan())
            .collect();
        let simulated = match reached.first() {
            Some(_) if self.simulated_runs.is_some() => Simulated::quantile(
                &reached
                    .iter()
                    .copied()
                    .map(Observation::failure)
                    .collect::<Vec<_>>(),
                reliability,
                test.scaled(good),
                level,
            ),
            value => Simulated::settled(value.copied().unwrap_or(f64::NAN)),
        };
        let tolerance = self.tolerance.as_ref().map(|tolerance| match tolerance {
            Tolerance::Constant(width) => width.0,
            Tolerance::Varying(points) => {
                let points: Vec<(f64, f64)> = points
                    .iter()
                    .map(|(time, width)| (time.0, width.0))
                    .collect();
                interpolate(&points, time.clamp(points[0].0, points[points.len() - 1].0))
            }
        });
        Ok(Point {
            time,
            units: values.len(),
            test,
            simulation: simulated.value.scaled(good),
            judgement: judge(test.scaled(good), &simulated, tolerance, level),
        })
    }

    fn figure(&self, points: &[Point], quantity: &str, wording: &Wording) -> Figure {
        let points = thinned(points, crate::method::charts::MOST_DOTS);
        let mut chart = Chart::new(Axis::linear(wording.titled("Time")), Axis::linear(quantity));
        chart.add(
            format!("Test, {}", wording.interval()),
            Tone::Neutral,
            Mark::Band(
                points
                    .clone()
                    .map(|p| (p.time, p.test.lower, p.test.upper))
                    .collect(),
            ),
        );
        chart.add(
            "Simulation",
            Tone::Neutral,
            Mark::Line(
                points
                    .clone()
                    .map(|p| (p.time, p.simulation.estimate))
                    .collect(),
            ),
        );
        for point in points {
            let (verdict, y) = (point.judgement.verdict, point.simulation.estimate);
            let hint = format!(
                "{} at {}: {}",
                short(y),
                wording.stated_time(point.time),
                key_of(verdict)
            );
            chart.add(
                key_of(verdict),
                verdicts::tone(verdict),
                Mark::Dots(vec![Dot {
                    x: point.time,
                    y,
                    hint,
                }]),
            );
        }
        let side = if self.direction == Direction::Increasing {
            "Below"
        } else {
            "Above"
        };
        chart.titled(
            "verdicts",
            "The simulated curve in the test's band",
            format!(
                "{side} the band the simulation is dangerous. Each verdict has its own marker."
            ),
        )
    }
}
