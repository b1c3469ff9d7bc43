//! The figure of a life model's hazard.

use super::charts::{self, MOST_DOTS};
use crate::findings::{Axis, Chart, Dot, Figure, Mark, Scale, Tone, ValueAt};
use crate::stats::inference::estimate::Estimate;
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::numeric::grid::log_spaced;
use crate::stats::numeric::summary::range;
use crate::text::{Measure, Wording, percent, say};
use rayon::prelude::*;

/// On logarithmic axes, where a Weibull hazard is a straight line. `None` for a model without one.
pub fn figure(model: &dyn LifeModel, asked: &[ValueAt], wording: &Wording) -> Option<Figure> {
    let at = |time: f64| (time, model.answer(Query::Hazard(time), wording.level()));
    let curve: Vec<(f64, Estimate)> = times(model, asked, wording)?
        .into_par_iter()
        .map(at)
        .collect();

    let drawable = |of: fn(&Estimate) -> f64| -> Vec<(f64, f64)> {
        let points = curve.iter().map(|(time, hazard)| (*time, of(hazard)));
        points.filter(|(_, y)| y.is_finite() && *y > 0.0).collect()
    };
    let (estimates, uppers) = (
        drawable(|hazard| hazard.estimate),
        drawable(|hazard| hazard.upper),
    );
    let x = Axis::new(wording.titled(say!(label::time)), Scale::Log);
    let y = Axis::new(wording.titled_rate(say!(answers::hazard)), Scale::Log);
    let mut chart = Chart::new(x, y.within(Some(reach(&curve)?)));

    let caption = if estimates.is_empty() {
        let label = say!(answers::upper_curve, level = percent(wording.level().0));
        chart.add(label, Tone::Series(0), Mark::Line(uppers));
        say!(answers::upper_curve_caption)
    } else {
        chart.add(wording.interval(), Tone::Series(0), Mark::band_of(&curve));
        chart.add(
            say!(label::estimate),
            Tone::Series(0),
            Mark::Line(estimates),
        );
        say!(answers::hazard_caption)
    };

    let dots = asked
        .iter()
        .take(MOST_DOTS)
        .map(|answer| dot(answer, wording));
    chart.add(
        say!(answers::asked_for),
        Tone::Series(1),
        Mark::Dots(dots.collect()),
    );
    Some(chart.titled("hazard", say!(answers::hazard_curve), caption))
}

/// Those of the figure of R, without the start, where a hazard may be 0 or infinite.
fn times(model: &dyn LifeModel, asked: &[ValueAt], wording: &Wording) -> Option<Vec<f64>> {
    const TIMES: usize = 25;

    let of_curve = charts::times(&[model], asked, wording.level());
    let all = of_curve
        .into_iter()
        .chain(asked.iter().map(|answer| answer.time / 1.5));
    let (first, last) = range(all.filter(|&time| time > 0.0))?;
    Some(log_spaced(first, last, TIMES).collect())
}

/// The span of the axis. A steep hazard begins too many powers of ten down to show them all.
fn reach(curve: &[(f64, Estimate)]) -> Option<(f64, f64)> {
    const MOST_RATIO: f64 = 1e8;

    let values = curve
        .iter()
        .flat_map(|(_, at)| [at.lower, at.estimate, at.upper]);
    let (least, most) = range(values.filter(|value| value.is_finite() && *value > 0.0))?;
    Some((least.max(most / MOST_RATIO) / 2.0, most * 2.0))
}

fn dot(&ValueAt { time, value }: &ValueAt, wording: &Wording) -> Dot {
    Dot {
        x: time,
        y: if value.estimate.is_nan() {
            value.upper
        } else {
            value.estimate
        },
        hint: wording.sentence(wording.label(Query::Hazard(time)), Measure::Rate, value),
    }
}
