//! The figures that all three fits have.

use super::checks::{Examined, cite};
use super::trial::{Subject, Trial};
use crate::flow::Specimen;
use crate::method::charts::{self, MOST_DOTS};
use crate::method::prelude::*;
use crate::method::stress::axis;
use crate::methods::degradation::threshold;
use crate::stats::degradation::paths::Reading;
use crate::stats::degradation::wear::Residual;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::{range, some_of};

/// The levels that get a colour and a band of their own.
const MOST_LEVELS: usize = 6;

const MOST_SUBJECTS: usize = 60;

/// The bands of the population hold all but this share on each side.
const POPULATION: Level = Level(0.95);

pub struct Album<'a, T> {
    pub examined: &'a Examined<'a, T>,
    pub wording: &'a Wording,
}

/// From `first` to `last`. Paths bend most near the start, so the times crowd there.
fn times(first: f64, last: f64) -> Vec<f64> {
    spaced(0.0, 1.0, 33)
        .map(|share| first + (last - first) * share * share.sqrt())
        .collect()
}

/// An axis that holds some values with a margin.
fn value_axis(trial: &Trial, values: impl Iterator<Item = f64>) -> Axis {
    let with_margin =
        |(low, high): (f64, f64)| (low - 0.06 * (high - low), high + 0.06 * (high - low));
    Axis::linear(trial.quantity.clone()).within(range(values).map(with_margin))
}

impl<T: Sync> Album<'_, T> {
    fn trial(&self) -> &Trial<'_> {
        &self.examined.fitted.trial
    }

    fn series(&self, subject: &Subject) -> (Text, Tone) {
        let levels = &self.trial().levels;
        match levels.count() {
            _ if !levels.has_stress() => (say!(wear::readings), Tone::Series(0)),
            _ if subject.is_unaged() => (say!(wear::unaged), Tone::Neutral),
            ..=MOST_LEVELS => (levels.label(subject.level), Tone::Series(subject.level)),
            _ => (say!(wear::readings), Tone::Neutral),
        }
    }

    /// The median and the band of the population at each (time, age in use).
    fn population(&self, ages: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, Estimate)> {
        let outlook = &self.examined.fitted.lives.best().outlook;
        let band = |age: f64| {
            Estimate::with(outlook.signal(age, 0.0), |side| {
                outlook.signal(age, side.sign() * POPULATION.z())
            })
        };
        let points = ages.map(|(time, age)| (time, band(age)));
        points
            .filter(|(_, band)| (band.lower + band.upper).is_finite())
            .collect()
    }

    fn dots(&self, subject: &Subject, most: usize) -> Mark {
        if !self.trial().is_destructive() {
            return charts::reading_dots(subject.name, &subject.readings, most, self.wording);
        }

        self.specimen_dots(
            subject.specimens.iter().filter(|one| !one.is_censored()),
            most,
        )
    }

    fn censored(&self) -> Mark {
        let all = self
            .trial()
            .subjects
            .iter()
            .flat_map(|subject| &subject.specimens);
        self.specimen_dots(all.filter(|one| one.is_censored()), MOST_DOTS)
    }

    fn specimen_dots<'s>(
        &self,
        specimens: impl Iterator<Item = &'s &'s Specimen>,
        most: usize,
    ) -> Mark {
        let readings: Vec<Reading> = specimens.map(|one| one.reading()).collect();
        let dot = |&Reading { time, value }: &Reading| Dot {
            x: time,
            y: value,
            hint: say!(
                label::value_at,
                value = short(value),
                at = self.wording.time(time)
            ),
        };
        Mark::Dots(thinned(&readings, most).map(dot).collect())
    }

    /// Returns the sentence that says so, where they are too many to draw all.
    fn draw_subjects(&self, chart: &mut Chart) -> Option<Text> {
        let all: Vec<&Subject> = self.trial().subjects.iter().collect();
        let mut drawn = some_of(&all, MOST_SUBJECTS);
        drawn.sort_by_key(|subject| subject.level);

        for subject in &drawn {
            let (label, tone) = self.series(subject);
            chart.add(label, tone, self.dots(subject, 3 * MOST_DOTS / drawn.len()));
        }
        (drawn.len() < all.len()).then(|| {
            let is_destructive = self.trial().is_destructive();
            say!(
                wear::some_drawn,
                drawn = count(drawn.len()),
                all = count(all.len()),
                is_destructive
            )
        })
    }

    pub fn readings(&self) -> Figure {
        let trial = self.trial();
        let limit = self.examined.fitted.limit();
        let (first, _) = range(trial.readings().map(|reading| reading.time)).unwrap_or_default();

        let mut bands = Vec::new();
        for &level in thinned(&Vec::from_iter(0..trial.levels.count()), MOST_LEVELS) {
            let own = trial
                .subjects
                .iter()
                .filter(|subject| subject.level == level);
            let last = own
                .flat_map(|subject| subject.readings.last())
                .map(|reading| reading.time);
            let times = times(first, 1.02 * last.fold(0.0, f64::max));
            let ages = self
                .examined
                .fitted
                .ages_at(level, &times)
                .into_iter()
                .map(|age| age.value);
            bands.push(self.population(times.iter().copied().zip(ages)));
        }

        // A threshold that lies far off would flatten the readings.
        let values = || trial.readings().map(|reading| reading.value);
        let (low, high) = range(values()).unwrap_or_default();
        let is_near = (limit.threshold - (low + high) / 2.0).abs() < 1.5 * (high - low);
        let y = value_axis(trial, values().chain(is_near.then_some(limit.threshold)));
        let mut chart = Chart::new(Axis::linear(self.wording.titled(say!(label::time))), y);

        for (place, band) in bands.iter().enumerate() {
            chart.add_unlabelled(Tone::Series(place), Mark::band_of(band));
            chart.add_unlabelled(Tone::Series(place), Mark::line_of(band));
        }
        let left_out = self.draw_subjects(&mut chart);
        chart.add(say!(wear::censored), Tone::Danger, self.censored());
        if is_near {
            threshold::draw(limit.threshold, &mut chart);
        }

        let caption = say!(
            wear::readings_caption,
            is_destructive = trial.is_destructive()
        )
        .then(left_out);
        chart.titled("paths", say!(wear::readings_figure), caption)
    }

    /// The population in use, out to its failures.
    pub fn forecast(&self) -> Figure {
        let Examined { fitted, .. } = self.examined;
        let (trial, lives) = (self.trial(), &fitted.lives);
        let threshold = fitted.limit().threshold;

        let [median, late] = [0.5, 0.1].map(|reliability| lives.estimate(Query::Life(reliability)));
        let ends = [
            1.1 * late.min(2.0 * median),
            2.0 * fitted.fit().ages().oldest(),
        ];
        let end = ends.into_iter().find(|end| end.is_normal()).unwrap_or(1.0);
        let band = self.population(times(0.0, end).into_iter().map(|age| (age, age)));

        let bounded = |&(age, band): &(f64, Estimate)| {
            let bound = |side: Side| {
                lives.signal_bound(
                    age,
                    side.sign() * POPULATION.z(),
                    side,
                    self.wording.level(),
                )
            };
            (age, Estimate::with(band.estimate, bound))
        };
        let start = band
            .first()
            .map_or(Estimate::bare(threshold), |(_, band)| *band);
        let beyond = threshold + 0.3 * (threshold - start.estimate);
        let reach = [start.lower, start.upper, beyond];
        let x = Axis::linear(self.wording.titled(say!(wear::age_in_use))).within(Some((0.0, end)));
        let mut chart = Chart::new(x, value_axis(trial, reach.into_iter()));

        if lives.basis() == Basis::Bounded {
            let label = say!(
                label::with_interval,
                layer = say!(wear::its_bounds),
                interval = self.wording.interval()
            );
            chart.add(
                label,
                Tone::Neutral,
                Mark::band_of(&band.iter().map(bounded).collect::<Vec<_>>()),
            );
        }
        let is_destructive = trial.is_destructive();
        chart.add(
            say!(wear::nine_in_ten, is_destructive),
            Tone::Series(0),
            Mark::band_of(&band),
        );
        chart.add(say!(wear::median), Tone::Series(0), Mark::line_of(&band));
        threshold::draw(threshold, &mut chart);

        let oldest = fitted.fit().ages().oldest();
        if oldest < end {
            chart.add(
                say!(wear::oldest_on_test),
                Tone::Neutral,
                Mark::Rule(oldest),
            );
        }
        chart.titled(
            "forecast",
            say!(wear::forecast),
            say!(wear::forecast_caption, is_beyond = oldest < end),
        )
    }

    pub fn residuals(&self) -> Option<Figure> {
        let trial = self.trial();
        let all = &self.examined.residuals;
        let mut drawn = some_of(all, 2 * MOST_DOTS);
        let furthest = all
            .iter()
            .max_by(|a, b| a.plain.abs().total_cmp(&b.plain.abs()))?;
        drawn.extend((drawn.len() < all.len()).then_some(*furthest));

        let dot = |residual: &Residual| Dot {
            x: trial.subjects[residual.unit].readings[residual.reading].time,
            y: residual.plain,
            hint: cite(trial, residual, self.wording),
        };
        let key = |residual: &Residual| {
            let subject = &trial.subjects[residual.unit];
            (subject.is_unaged(), subject.level)
        };
        drawn.sort_by_key(key);

        let x = Axis::linear(self.wording.titled(say!(label::time)));
        let mut chart = Chart::new(x, Axis::linear(say!(wear::residual_axis)));
        chart.add_unlabelled(Tone::Neutral, Mark::Level(0.0));
        for alike in drawn.chunk_by(|a, b| key(a) == key(b)) {
            let (label, tone) = self.series(&trial.subjects[alike[0].unit]);
            chart.add(label, tone, Mark::Dots(alike.iter().map(dot).collect()));
        }
        Some(chart.titled(
            "residuals",
            say!(wear::residuals),
            say!(wear::residuals_caption),
        ))
    }

    /// The speed of wear against the stress with this index, with the others as in use.
    pub fn speed(&self, stress: usize) -> Option<Figure> {
        let Examined {
            fitted, diagnosis, ..
        } = self.examined;
        let levels = &self.trial().levels;
        let stressor = &levels.service.stressors[stress];
        let (lowest, highest) = levels.tested[stress];
        let (low, high) = range(levels.service.values_of(stress).chain([lowest, highest]))
            .filter(|(low, high)| low < high)?;

        let speed = |value: f64| {
            let duty = levels.service.duty_with(stress, value);
            let against_use =
                |slopes: &[f64]| (levels.at_use.location(slopes) - duty.location(slopes)).exp();
            (
                value,
                fitted.lives.of_slopes(against_use, self.wording.level()),
            )
        };
        let law: Vec<_> = spaced(low, high, 13).map(speed).collect();

        let mut chart = Chart::new(
            axis(stressor),
            Axis::new(say!(wear::speed_axis), Scale::Log),
        );
        let band = say!(
            label::with_interval,
            layer = say!(wear::law),
            interval = self.wording.interval()
        );
        chart.add(band, Tone::Series(0), Mark::band_of(&law));
        chart.add(say!(wear::law), Tone::Series(0), Mark::line_of(&law));

        // A level that shows no wear has any slow speed, and would stretch the axis without end.
        let own = |(level, ln_excess): (usize, &f64)| {
            let (x, by_law) = speed(levels.constant()[level][stress]);
            let y = by_law.estimate * ln_excess.exp();
            let hint = say!(label::value_at, value = short(y), at = levels.label(level));
            (ln_excess.abs() < 5.0).then_some(Dot { x, y, hint })
        };
        let dots = diagnosis.ln_excesses.iter().enumerate().filter_map(own);
        chart.add(
            say!(wear::own_speeds),
            Tone::Series(1),
            Mark::Dots(dots.collect()),
        );
        for value in levels.service.values_of(stress) {
            chart.add(say!(wear::in_use), Tone::Neutral, Mark::Rule(value));
        }

        let title = say!(wear::speed_against, stress = stressor.quantity());
        let caption = say!(
            wear::speed_caption,
            has_points = !diagnosis.ln_excesses.is_empty()
        );
        Some(chart.titled("rate-stress", title, caption))
    }
}
