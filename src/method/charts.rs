//! Figures that several methods share.

use super::answers;
use super::prelude::*;
use crate::stats::degradation::paths::Reading;
use crate::stats::inference::estimate::Level;
use crate::stats::numeric::grid::{log_spaced, spaced};
use crate::stats::numeric::summary::range;
use rayon::prelude::*;

/// Beyond this many, points only blot a figure and swell its file.
pub const MOST_DOTS: usize = 300;

/// Times that cover the fall of every model, and whatever was asked about.
pub fn times(models: &[&dyn LifeModel], asked: &[Query], level: Level) -> Vec<f64> {
    let life = |model: &dyn LifeModel, reliability: f64| {
        let (query, usable) = (Query::Life(reliability), |time: &f64| {
            *time > 0.0 && time.is_finite()
        });
        let bound = || {
            (model.basis() == Basis::BoundOnly)
                .then(|| model.bound(query, Side::Lower, level))
                .filter(usable)
        };
        Some(model.estimate(query)).filter(usable).or_else(bound)
    };
    let ends = models.iter().flat_map(|&model| {
        let typical = model.typical_time();
        [
            life(model, 0.99).unwrap_or(typical / 20.0),
            life(model, 0.03)
                .unwrap_or(typical * 4.0)
                .min(typical * 100.0),
        ]
    });
    let asked = asked.iter().filter_map(|query| {
        if let Query::Reliability(time) = query {
            Some(*time)
        } else {
            None
        }
    });
    let (first, last) = range(
        ends.chain(asked.map(|time| time * 1.02))
            .filter(|time| *time > 0.0),
    )
    .unwrap_or((1.0, 1.0));
    if last > 200.0 * first {
        log_spaced((first / 2.0).max(last * 1e-12), last, 97).collect()
    } else {
        spaced(0.0, last, 97).collect()
    }
}

pub fn curve(model: &dyn LifeModel, times: &[f64]) -> Vec<(f64, f64)> {
    times
        .par_iter()
        .map(|&time| (time, model.estimate(Query::Reliability(time))))
        .collect()
}

/// The axis for points in ascending order of time.
pub fn time_axis(points: &[(f64, f64)], wording: &Wording) -> Axis {
    let (first, last) = range(points.iter().map(|point| point.0)).unwrap_or((0.0, 1.0));
    Axis::time(wording.titled("Time"), first, last).within(Some((first, last)))
}

/// (time, lower, upper) at every third time, since each bound may take a search.
pub fn band(model: &dyn LifeModel, curve: &[(f64, f64)], level: Level) -> Vec<(f64, f64, f64)> {
    let bound = |time: f64, side: Side| model.sketched_bound(time, side, level);
    let step = if model.basis() == Basis::BoundOnly
        && curve.iter().all(|point| point.1.is_nan())
        && model.size() == 1
    {
        1
    } else {
        3
    };
    curve
        .par_iter()
        .step_by(step)
        .map(|&(time, _)| (time, bound(time, Side::Lower), bound(time, Side::Upper)))
        .collect()
}

/// R(t) with its band; `None` for a model that has no curve.
pub fn reliability(
    model: &dyn LifeModel,
    curve: &[(f64, f64)],
    answers: &[(Query, Estimate)],
    wording: &Wording,
) -> Option<Figure> {
    let band = band(model, curve, wording.level());
    let lower: Vec<(f64, f64)> = band.iter().map(|point| (point.0, point.1)).collect();
    let known =
        |points: &[(f64, f64)]| points.iter().filter(|point| point.1.is_finite()).count() > 2;
    let (least, _) = range(curve.iter().chain(&lower).map(|point| point.1))
        .filter(|_| known(curve) || known(&lower))?;
    let floor = if least > 0.8 && least < 1.0 {
        least - 0.1 * (1.0 - least)
    } else {
        0.0
    };
    let mut chart = Chart::new(
        time_axis(curve, wording),
        Axis::share("Reliability").within(Some((floor, 1.0))),
    );
    let caption = if known(curve) {
        chart.add(wording.interval(), Tone::Series(0), Mark::Band(band));
        chart.add("Estimate", Tone::Series(0), Mark::Line(curve.to_vec()));
        if known(&lower) {
            "The share of units still working. The band holds at each time on its own."
        } else {
            "The share of units still working."
        }
    } else {
        chart.add(
            format!("Lower bound at {}", percent(wording.level().0)),
            Tone::Series(0),
            Mark::Line(lower),
        );
        "The true reliability lies above this curve, at each time on its own. The data give no estimate."
    };
    let dot = |&(query, value): &(Query, Estimate)| {
        let known = if value.estimate.is_nan() {
            value.lower
        } else {
            value.estimate
        };
        let hint = wording.sentence(
            &answers::label(query, wording),
            answers::measure(query),
            value,
        );
        match query {
            Query::Reliability(time) => Dot {
                x: time,
                y: known,
                hint,
            },
            Query::Life(reliability) => Dot {
                x: known,
                y: reliability,
                hint,
            },
            Query::MeanLife => Dot {
                x: f64::NAN,
                y: f64::NAN,
                hint,
            },
        }
    };
    chart.add(
        "Asked for",
        Tone::Series(1),
        Mark::Dots(answers.iter().take(MOST_DOTS).map(dot).collect()),
    );
    Some(chart.titled("reliability", "Reliability over time", caption))
}

/// A unit's readings, named on hovering.
pub fn reading_dots(unit: &str, readings: &[Reading], most: usize, wording: &Wording) -> Mark {
    let dot = |reading: &Reading| Dot {
        x: reading.time,
        y: reading.value,
        hint: format!(
            "Unit {unit}: {} at {}",
            short(reading.value),
            wording.stated_time(reading.time)
        ),
    };
    Mark::Dots(thinned(readings, most).map(dot).collect())
}

/// Observed reliabilities, as (time, reliability).
pub fn observed_dots(points: &[crate::stats::field::curve::Point], wording: &Wording) -> Mark {
    let dot = |point: &crate::stats::field::curve::Point| Dot {
        x: point.time,
        y: point.reliability,
        hint: format!(
            "{} at {}",
            wording.value(Measure::Share, point.reliability, Rounding::Nearest),
            wording.time(point.time)
        ),
    };
    Mark::Dots(thinned(points, MOST_DOTS / 2).map(dot).collect())
}

/// The corners of a staircase through (x, y after the step), from (0, `start`) to `end`.
pub fn staircase(
    start: f64,
    steps: impl IntoIterator<Item = (f64, f64)>,
    end: f64,
) -> Vec<(f64, f64)> {
    let (mut corners, mut level) = (vec![(0.0, start)], start);
    for (x, y) in steps {
        corners.extend([(x, level), (x, y)]);
        level = y;
    }
    corners.push((end, level));
    corners
}

/// The band between two staircases with the same corners.
pub fn between(lower: &[(f64, f64)], upper: &[(f64, f64)]) -> Mark {
    Mark::Band(
        lower
            .iter()
            .zip(upper)
            .map(|(low, high)| (low.0, low.1, high.1))
            .collect(),
    )
}
