//! The figures of remaining lives.

use super::units::{Fleet, Unit};
use crate::method::charts;
use crate::method::prelude::*;
use crate::methods::degradation::threshold;
use crate::stats::degradation::paths::Reading;
use crate::stats::degradation::wear::Forecast;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use rayon::prelude::*;

/// A remaining life's upper bound, cut short where it would squeeze all else out of a figure.
fn drawn_reach(life: Estimate) -> f64 {
    life.upper.min(3.0 * life.estimate)
}

pub fn forecast(fleet: &Fleet, unit: &Unit, forecast: &Forecast, wording: &Wording) -> Figure {
    let threshold = fleet.wearing.limit.threshold;
    let start = unit.readings[0].value;
    let margins = [-0.15, 1.3].map(|share| start + share * (threshold - start));
    let values = unit.readings.iter().map(|reading| reading.value);
    let y = Axis::linear(fleet.data.quantity.clone()).within(range(values.chain(margins)));
    let mut chart = Chart::new(Axis::linear(wording.titled(say!(wear::age_in_use))), y);

    // The fan opens as the root of the wait, so the points crowd towards its start.
    let waits = [drawn_reach(unit.remaining), unit.age()];
    let longest = 1.1
        * waits
            .into_iter()
            .find(|wait| wait.is_normal())
            .unwrap_or(1.0);
    let waits: Vec<f64> = spaced(0.0, 1.0, 25)
        .map(|share| longest * share * share)
        .collect();
    let level = |&wait: &f64| (unit.age() + wait, forecast.signal(wait, wording.level()));
    let fan: Vec<(f64, Estimate)> = waits.par_iter().map(level).collect();

    let layer = say!(remaining_life::forecast);
    let band = say!(
        label::with_interval,
        layer = &layer,
        interval = wording.interval()
    );
    chart.add(band, Tone::Series(0), Mark::band_of(&fan));
    chart.add(layer, Tone::Series(0), Mark::line_of(&fan));

    let in_use = |(reading, &time): (&Reading, &f64)| Reading { time, ..*reading };
    let readings: Vec<Reading> = unit.readings.iter().zip(&unit.ages).map(in_use).collect();
    let dots = charts::reading_dots(unit.name, &readings, charts::MOST_DOTS, wording);
    chart.add(say!(wear::readings), Tone::Series(1), dots);
    threshold::draw(threshold, &mut chart);

    let title = say!(remaining_life::forecast_figure, unit = unit.name);
    chart.titled("forecast", title, say!(remaining_life::forecast_caption))
}

/// The most urgent units, each with the range of its remaining life.
pub fn ranking(fleet: &Fleet, wording: &Wording) -> Option<Figure> {
    const MOST_UNITS: usize = 15;

    let is_finite = |unit: &&Unit| unit.remaining.estimate.is_finite();
    let units: Vec<&Unit> = fleet
        .units
        .iter()
        .filter(is_finite)
        .take(MOST_UNITS)
        .collect();
    if units.len() < 2 {
        return None;
    }

    let names = units.iter().map(|unit| verbatim(unit.name)).collect();
    let x = Axis::linear(wording.titled(say!(remaining_life::title)));
    let mut chart = Chart::new(x, Axis::new(say!(label::unit), Scale::Rows(names)));

    let bar = |(row, unit): (usize, &&Unit)| {
        (
            unit.remaining.lower,
            drawn_reach(unit.remaining),
            row as f64,
        )
    };
    let dot = |(row, unit): (usize, &&Unit)| Dot {
        x: unit.remaining.estimate,
        y: row as f64,
        hint: wording.sentence(say!(remaining_life::title), Measure::Time, unit.remaining),
    };
    chart.add(
        wording.interval(),
        Tone::Series(0),
        Mark::Bars(units.iter().enumerate().map(bar).collect()),
    );
    chart.add(
        say!(wear::median),
        Tone::Series(1),
        Mark::Dots(units.iter().enumerate().map(dot).collect()),
    );
    Some(chart.titled(
        "urgency",
        say!(remaining_life::ranking),
        say!(remaining_life::ranking_caption),
    ))
}
