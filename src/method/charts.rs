//! Figures, and parts of figures, that several methods share.

use crate::findings::{Answered, Axis, Chart, Dot, Figure, Mark, Overlay, Tone, ValueAt, thinned};
use crate::stats::degradation::paths::Reading;
use crate::stats::field::curve::Point;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::model::{Basis, LifeModel, Query};
use crate::stats::numeric::grid::{log_spaced, spaced};
use crate::stats::numeric::summary::range;
use crate::text::{Measure, Text, Wording, percent, say, share, short};
use rayon::prelude::*;

/// Beyond this many, points only blot a figure and swell its file.
pub const MOST_DOTS: usize = 300;

/// The id of the figure of R(t). A method that draws its own takes the place of the usual one.
pub const RELIABILITY: &str = "reliability";

/// Times at which to draw a curve from before `first` to `last`, spaced as their axis will be.
pub fn time_grid(first: f64, last: f64) -> Vec<f64> {
    const TIMES: usize = 97;

    if Axis::is_wide(first, last) {
        log_spaced((first / 2.0).max(last * 1e-12), last, TIMES).collect()
    } else {
        spaced(0.0, last, TIMES).collect()
    }
}

/// Times that cover some observed points.
pub fn times_around(points: &[Point]) -> Vec<f64> {
    let (first, last) = range(points.iter().map(|point| point.time)).unwrap_or((1.0, 1.0));
    time_grid(first, 1.05 * last)
}

/// Times that cover the fall of every model, and whatever was asked about.
pub fn times(models: &[&dyn LifeModel], asked: &[ValueAt], level: Level) -> Vec<f64> {
    let mut ends: Vec<f64> = asked.iter().map(|answer| answer.time * 1.02).collect();
    for &model in models {
        let typical = model.typical_time();
        let early = usable_life(model, 0.99, level).unwrap_or(typical / 20.0);
        let late = usable_life(model, 0.03, level).unwrap_or(typical * 4.0);
        ends.extend([early, late.min(typical * 100.0)]);
    }

    ends.retain(|time| *time > 0.0);
    let (first, last) = range(ends).unwrap_or((1.0, 1.0));
    time_grid(first, last)
}

/// The life at a reliability, or its bound where that is all that the model has.
fn usable_life(model: &dyn LifeModel, reliability: f64, level: Level) -> Option<f64> {
    let query = Query::Life(reliability);
    let usable = |time: f64| (time > 0.0 && time.is_finite()).then_some(time);

    match usable(model.estimate(query)) {
        None if model.basis() == Basis::BoundOnly => usable(model.bound(query, Side::Lower, level)),
        estimate => estimate,
    }
}

pub fn curve(model: &dyn LifeModel, times: &[f64]) -> Vec<(f64, f64)> {
    let point = |&time: &f64| (time, model.estimate(Query::Reliability(time)));
    times.par_iter().map(point).collect()
}

/// The axis that just holds the times of some points.
pub fn time_axis(label: Text, points: &[(f64, f64)], wording: &Wording) -> Axis {
    let (first, last) = range(points.iter().map(|&(time, _)| time)).unwrap_or((0.0, 1.0));
    Axis::time(wording.titled(label), first, last).within(Some((first, last)))
}

/// Empty axes for curves of R(t) at the times of `curve`.
pub fn reliability_chart(curve: &[(f64, f64)], wording: &Wording) -> Chart {
    let x = time_axis(say!(label::time), curve, wording);
    Chart::new(x, Axis::share(say!(label::reliability)))
}

/// (time, lower, upper) along a curve.
pub fn band(model: &dyn LifeModel, curve: &[(f64, f64)], level: Level) -> Vec<(f64, f64, f64)> {
    // Each bound may take a search, so every third time will do, unless the bound is the figure.
    let has_no_estimate = curve.iter().all(|(_, reliability)| reliability.is_nan());
    let is_all = model.basis() == Basis::BoundOnly && has_no_estimate && model.size() == 1;
    let stride = if is_all { 1 } else { 3 };

    let bounds = |&(time, _): &(f64, f64)| {
        let bound = |side| model.sketched_bound(time, side, level);
        (time, bound(Side::Lower), bound(Side::Upper))
    };
    curve.par_iter().step_by(stride).map(bounds).collect()
}

/// R(t) with its band; `None` for a model that has no curve.
pub fn reliability(
    model: &dyn LifeModel,
    curve: &[(f64, f64)],
    answers: &[Answered],
    wording: &Wording,
) -> Option<Figure> {
    let band = band(model, curve, wording.level());
    let lower: Vec<(f64, f64)> = band.iter().map(|&(time, lower, _)| (time, lower)).collect();
    let has_estimate = is_drawable(curve);
    let has_bounds = is_drawable(&lower);
    if !has_estimate && !has_bounds {
        return None;
    }

    // A curve that stays near 1 gets an axis that shows its fall.
    let (least, _) = range(
        curve
            .iter()
            .chain(&lower)
            .map(|&(_, reliability)| reliability),
    )?;
    let stays_high = least > 0.8 && least < 1.0;
    let floor = if stays_high {
        least - 0.1 * (1.0 - least)
    } else {
        0.0
    };
    let mut chart = reliability_chart(curve, wording);
    chart.y.range = Some((floor, 1.0));

    let caption = if has_estimate {
        chart.add(wording.interval(), Tone::Series(0), Mark::Band(band));
        chart.add(
            say!(label::estimate),
            Tone::Series(0),
            Mark::Line(curve.to_vec()),
        );
        say!(answers::curve_caption, has_bounds)
    } else {
        let label = say!(answers::lower_curve, level = percent(wording.level().0));
        chart.add(label, Tone::Series(0), Mark::Line(lower));
        say!(answers::lower_curve_caption)
    };

    chart.overlay = has_estimate.then(|| reliability_overlay(wording));

    let answers = answers.iter().take(MOST_DOTS);
    let dots = answers.filter_map(|answer| answer_dot(*answer, wording));
    chart.add(
        say!(answers::asked_for),
        Tone::Series(1),
        Mark::Dots(dots.collect()),
    );
    Some(chart.titled(RELIABILITY, say!(answers::curve), caption))
}

/// How curves of R(t) are drawn together.
pub fn reliability_overlay(wording: &Wording) -> Overlay {
    let interval = wording.interval();
    Overlay {
        id: "groups",
        caption: say!(groups::curves, interval),
        note: Text::default(),
    }
}

fn is_drawable(curve: &[(f64, f64)]) -> bool {
    curve.iter().filter(|(_, y)| y.is_finite()).count() > 2
}

fn answer_dot((query, value): Answered, wording: &Wording) -> Option<Dot> {
    let known = if value.estimate.is_nan() {
        value.lower
    } else {
        value.estimate
    };
    let (x, y) = match query {
        Query::Reliability(time) => (time, known),
        Query::Life(reliability) => (known, reliability),
        Query::MeanLife | Query::Hazard(_) => return None,
    };

    let hint = wording.sentence(wording.label(query), Measure::of(query), value);
    Some(Dot { x, y, hint })
}

/// A unit's readings, named on hovering.
pub fn reading_dots(unit: &str, readings: &[Reading], most: usize, wording: &Wording) -> Mark {
    let dot = |&Reading { time, value }: &Reading| Dot {
        x: time,
        y: value,
        hint: say!(
            label::reading,
            unit,
            value = short(value),
            time = wording.stated_time(time)
        ),
    };
    Mark::Dots(thinned(readings, most).map(dot).collect())
}

/// Observed reliabilities.
pub fn observed_dots(points: &[Point], wording: &Wording) -> Mark {
    let dot = |&Point {
                   time, reliability, ..
               }: &Point| Dot {
        x: time,
        y: reliability,
        hint: say!(
            label::value_at,
            value = share(reliability),
            at = wording.time(time)
        ),
    };
    Mark::Dots(thinned(points, MOST_DOTS / 2).map(dot).collect())
}

/// The corners of a staircase from (0, `start`) to `end`, through (x, y after the step).
pub fn staircase(start: f64, steps: &[(f64, Estimate)], end: f64) -> Vec<(f64, Estimate)> {
    let mut level = Estimate::around(start, 0.0);
    let mut corners = vec![(0.0, level)];
    for &(x, y) in steps {
        corners.extend([(x, level), (x, y)]);
        level = y;
    }

    corners.push((end, level));
    corners
}
