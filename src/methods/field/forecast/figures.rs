//! The figures of a forecast.

use super::found::Period;
use super::history::History;
use super::keys::Forecasting;
use super::outlook::Outlook;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Prediction, Span, Tally};
use crate::stats::numeric::grid::spaced;
use rayon::prelude::*;

fn failures_from_now(failures: Text, end: f64, wording: &Wording) -> Chart {
    let x = Axis::linear(wording.titled(say!(forecast::from_now)));
    Chart::new(x.within(Some((0.0, end))), Axis::linear(failures))
}

/// A model with no lower bound on its failures has none to draw either.
fn band(points: impl Iterator<Item = (f64, Estimate)>) -> Mark {
    let edges = |(time, value): (f64, Estimate)| (time, value.lower.max(0.0), value.upper);
    Mark::Band(points.map(edges).collect())
}

/// The failures from now until each time. Where the periods are few, further times fill it in.
pub fn cumulative(
    keys: &Forecasting,
    periods: &[Period],
    outlook: &Outlook,
    cx: &Context,
) -> Option<Figure> {
    const TIMES: usize = 10;

    let none_yet = Estimate::around(0.0, 0.0);
    let at = |time, expected, count| (time, Prediction { expected, count });
    let mut points = vec![at(0.0, none_yet, none_yet)];
    points.extend(
        periods
            .iter()
            .map(|own| at(own.time, own.expected, own.count)),
    );

    let step = keys.end() / TIMES as f64;
    let is_apart = |time: &f64| {
        points
            .iter()
            .all(|(own, _)| (own - time).abs() > 0.6 * step)
    };
    let between: Vec<f64> = spaced(0.0, keys.end(), TIMES + 1)
        .filter(is_apart)
        .collect();
    if !between.is_empty() {
        let forecast = outlook.forecast(keys, &between, cx).ok()?;
        let point = |&time: &f64| (time, forecast.within(Span::until(time)));
        points.par_extend(between.par_iter().map(point));
        points.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    }

    let counts = || points.iter().map(|(time, own)| (*time, own.count));
    let means = || points.iter().map(|(time, own)| (*time, own.expected));
    let is_known =
        |(_, value): (f64, Estimate)| value.estimate.is_finite() || value.upper.is_finite();
    if !counts().skip(1).any(is_known) {
        return None;
    }

    let interval = &cx.wording.interval();
    let mut chart = failures_from_now(say!(forecast::in_all), keys.end(), cx.wording);
    let has_model_error = means().skip(1).any(|(_, mean)| mean.upper.is_finite());
    chart.add(
        say!(forecast::of_count, interval),
        Tone::Series(0),
        band(counts()),
    );
    if has_model_error {
        chart.add(
            say!(forecast::of_mean, interval),
            Tone::Series(1),
            band(means()),
        );
    }
    let line = Mark::line_of(&means().collect::<Vec<_>>());
    chart.add(say!(forecast::expected), Tone::Series(0), line);

    let caption = say!(forecast::cumulative_caption, has_model_error);
    Some(chart.titled("cumulative", say!(forecast::cumulative), caption))
}

pub fn by_period(periods: &[Period], wording: &Wording) -> Figure {
    let mut corners = Vec::new();
    let mut from = 0.0;
    for period in periods {
        corners.extend([(from, period.in_period), (period.time, period.in_period)]);
        from = period.time;
    }

    let mut chart = failures_from_now(say!(forecast::in_period), from, wording);
    let label = say!(forecast::of_count, interval = wording.interval());
    chart.add(label, Tone::Series(0), band(corners.iter().copied()));
    chart.add(
        say!(forecast::expected),
        Tone::Series(0),
        Mark::line_of(&corners),
    );
    chart.add_unlabelled(Tone::Neutral, Mark::Level(0.0));
    chart.titled(
        "by-period",
        say!(forecast::by_period),
        say!(forecast::by_period_caption),
    )
}

/// Observed against expected failures, by age.
pub fn so_far(history: &History, wording: &Wording) -> Option<Figure> {
    const MOST_AGES: usize = 60;

    if !history.can_be_compared() {
        return None;
    }
    let record = &history.record;
    let failure_ages = record.failure_ages();
    let observed = record.up_to(
        &thinned(&failure_ages, MOST_AGES)
            .copied()
            .collect::<Vec<_>>(),
    );
    let expected = record.up_to(&spaced(0.0, record.last_age(), MOST_AGES).collect::<Vec<_>>());

    let dot = |tally: &Tally| Dot {
        x: tally.age,
        y: tally.observed,
        hint: say!(
            forecast::by_age,
            age = wording.time(tally.age),
            observed = count(tally.observed),
            expected = short(tally.expected),
        ),
    };
    let line = expected.iter().map(|tally| (tally.age, tally.expected));

    let mut chart = Chart::new(
        Axis::linear(wording.titled(say!(label::age))),
        Axis::linear(say!(forecast::up_to_age)),
    );
    chart.add(
        say!(forecast::expected),
        Tone::Series(0),
        Mark::Line(line.collect()),
    );
    chart.add(
        say!(label::observed),
        Tone::Series(1),
        Mark::Dots(observed.iter().map(dot).collect()),
    );
    Some(chart.titled("so-far", say!(forecast::past), say!(forecast::past_caption)))
}
