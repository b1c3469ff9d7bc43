//! The figures of the most urgent unit.

use super::updater::{Unit, Update, Updater};
use crate::method::charts;
use crate::method::prelude::*;
use crate::methods::degradation::threshold;
use crate::methods::degradation::wiener::Fan;
use crate::stats::degradation::wiener::Blend;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;

pub struct Portrait<'a> {
    pub updater: &'a Updater<'a>,
    pub unit: &'a Unit<'a>,
    pub last: &'a Update,
    pub wording: &'a Wording,
}

/// A remaining life's upper bound, cut short where it would squeeze all else out of a figure.
fn drawn_reach(life: Estimate) -> f64 {
    life.upper.min(3.0 * life.estimate)
}

impl Portrait<'_> {
    /// The age up to which forecasts are drawn.
    fn end(&self) -> f64 {
        let waits = [drawn_reach(self.last.remaining), self.last.time];
        let wait = waits
            .into_iter()
            .find(|wait| *wait > 0.0 && wait.is_finite());
        self.last.time + 1.1 * wait.unwrap_or(1.0)
    }

    fn age_axis(&self) -> Axis {
        Axis::linear(self.wording.titled(say!(label::age)))
    }

    /// A few of the updates, each with its entry in the legend.
    fn updates(&self) -> impl Iterator<Item = (Text, Tone, &Update)> {
        const MOST: usize = 6;

        let shown = thinned(&self.unit.updates, MOST).flatten();
        shown.enumerate().map(|(series, update)| {
            let label = say!(
                wiener_update::after,
                time = self.wording.stated_time(update.time)
            );
            (label, Tone::Series(series), update)
        })
    }

    pub fn forecast(&self, quantity: Text) -> Figure {
        let Self {
            updater,
            unit,
            last,
            wording,
        } = *self;
        let start = unit.readings[0].value;
        let margins = [-0.15, 1.3].map(|share| start + share * (updater.threshold - start));
        let values = unit.readings.iter().map(|reading| reading.value);
        let y = Axis::linear(quantity).within(range(values.chain(margins)));
        let mut chart = Chart::new(self.age_axis(), y);

        let fan = Fan {
            belief: last.forecast.blend.overall,
            direction: updater.direction,
            from: last.reading,
            until: self.end(),
        };
        fan.draw(wording, &mut chart);
        let readings = charts::reading_dots(unit.name, unit.readings, charts::MOST_DOTS, wording);
        chart.add(say!(wiener_update::readings), Tone::Series(1), readings);
        threshold::draw(updater.threshold, &mut chart);

        let title = say!(wiener_update::forecast, unit = unit.name);
        chart.titled("forecast", title, say!(wiener_update::forecast_caption))
    }

    pub fn drift(&self) -> Figure {
        let sign = self.updater.direction.sign();
        let density = |belief: &Blend| {
            // Out to where a normal density would be 4.5 standard deviations from its middle.
            let middle = belief.drift(Level(0.84));
            let error = (middle.upper - middle.lower) / 2.0;
            let drifts = spaced(-4.5, 4.5, 61).map(|z| middle.estimate + z * error);
            Mark::Patterned(
                drifts
                    .map(|drift| (sign * drift, belief.drift_density(drift)))
                    .collect(),
            )
        };

        let mut chart = Chart::new(
            Axis::linear(say!(wiener_update::drift_axis)),
            Axis::linear(say!(wiener_update::density_axis)),
        );
        if let Some(prior) = &self.updater.before_readings() {
            chart.add(say!(wiener_update::prior), Tone::Neutral, density(prior));
        }
        for (label, tone, update) in self.updates() {
            chart.add(label, tone, density(&update.forecast.blend));
        }
        chart.titled(
            "drift",
            say!(wiener_update::known_drift),
            say!(wiener_update::known_drift_caption),
        )
    }

    pub fn reliability(&self) -> Figure {
        let mut chart = Chart::new(self.age_axis(), Axis::share(say!(label::reliability)));
        for (label, tone, update) in self.updates() {
            let ages: Vec<f64> = spaced(update.reading.time, self.end(), 61).collect();
            chart.add(
                label,
                tone,
                Mark::Patterned(charts::curve(&*update.forecast, &ages)),
            );
        }
        chart.titled(
            charts::RELIABILITY,
            say!(wiener_update::curves),
            say!(wiener_update::curves_caption),
        )
    }

    pub fn history(&self) -> Figure {
        const MOST_FORECASTS: usize = 40;

        let readings = self.unit.readings;
        let forecast_at = |&last: &usize| {
            let life = self.updater.prediction_from(&readings[..=last])?;
            Some((readings[last].time, life))
        };
        let indices: Vec<usize> = (0..readings.len()).collect();
        let lives: Vec<_> = thinned(&indices, MOST_FORECASTS)
            .filter_map(forecast_at)
            .collect();

        let reaches = range(lives.iter().map(|(_, life)| 1.05 * drawn_reach(*life)));
        let y = Axis::linear(self.wording.titled(say!(wiener_update::title)));
        let mut chart = Chart::new(
            self.age_axis(),
            y.within(reaches.map(|(_, top)| (0.0, top))),
        );
        chart.add(
            self.wording.interval(),
            Tone::Series(0),
            Mark::band_of(&lives),
        );
        chart.add(
            say!(wiener_update::median),
            Tone::Series(0),
            Mark::line_of(&lives),
        );
        chart.titled(
            "remaining",
            say!(wiener_update::history),
            say!(wiener_update::history_caption),
        )
    }
}
