//! The figure of life against stress.

use super::figures::Names;
use super::fitted::Fitted;
use crate::method::answers::B10;
use crate::method::charts::MOST_DOTS;
use crate::method::paper::time_scale;
use crate::method::prelude::*;
use crate::method::stress::axis;
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;
use rayon::prelude::*;

/// One stress on the move, with the others at their use values.
struct Sweep<'a> {
    fitted: &'a Fitted<'a>,
    stress: usize,
}

impl Sweep<'_> {
    fn duty(&self, value: f64) -> Duty {
        self.fitted
            .observed
            .levels
            .service
            .duty_with(self.stress, value)
    }

    fn draw_law(&self, grid: &[f64], wording: &Wording, chart: &mut Chart) {
        let fitted = self.fitted;
        let tenth = Query::Life(1.0 - 0.1 * fitted.fraction());
        let early = |&x: &f64| {
            (
                x,
                fitted
                    .model
                    .answer_at(&self.duty(x), tenth, wording.level()),
            )
        };
        let median = |&x: &f64| (x, fitted.median(&self.duty(x)));

        let lives: Vec<(f64, Estimate)> = grid.par_iter().map(early).collect();
        let label = |query| match wording.label(query) {
            life if fitted.fraction() < 1.0 => say!(life_fit::flawed_life, life),
            life => life,
        };
        let band = say!(
            label::with_interval,
            layer = label(B10),
            interval = wording.interval()
        );
        chart.add(band, Tone::Series(0), Mark::band_of(&lives));
        chart.add(label(B10), Tone::Series(0), Mark::line_of(&lives));

        let medians = Mark::Patterned(grid.iter().map(median).collect());
        chart.add(label(Query::Life(0.5)), Tone::Series(2), medians);
    }

    /// The failures or the survivors, moved to the use values of the other stresses.
    fn dots(&self, failed: bool, names: &Names, wording: &Wording) -> Mark {
        let fitted = self.fitted;
        let levels = &fitted.observed.levels;

        let mut rows = Vec::new();
        for (index, level) in fitted.observed.design().compact().iter().enumerate() {
            let wanted = level.rows.iter().filter(|row| row.failed() == failed);
            rows.extend(wanted.map(|row| (index, row)));
        }

        let dot = |&(level, row): &(usize, &Observation)| {
            let x = levels.constant()[level][self.stress];
            let shift = fitted.distribution(&self.duty(x)).mu - fitted.at_level(level).mu;
            let y = fitted
                .family()
                .time(fitted.family().transform(row.last_seen()) + shift);

            let value = wording.time(row.last_seen());
            let hint = say!(label::value_at, value, at = levels.label(level));
            Dot {
                x,
                y,
                hint: names.before(hint, row.upper),
            }
        };
        Mark::Dots(thinned(&rows, MOST_DOTS / 2).map(dot).collect())
    }
}

/// Life against the stress with this index.
pub fn figure(fitted: &Fitted, index: usize, wording: &Wording) -> Option<Figure> {
    let levels = &fitted.observed.levels;
    let stress = &levels.service.stressors[index];
    let (lowest, highest) = levels.tested[index];
    let (low, high) = range(levels.service.values_of(index).chain([lowest, highest]))?;
    if low == high {
        return None;
    }

    let y = Axis::new(
        wording.titled(say!(label::life)),
        time_scale(fitted.family()),
    );
    let mut chart = Chart::new(axis(stress), y);
    let sweep = Sweep {
        fitted,
        stress: index,
    };
    sweep.draw_law(
        &spaced(low, high, 9).collect::<Vec<_>>(),
        wording,
        &mut chart,
    );

    // Under a schedule no life belongs to one stress.
    let has_points = levels.courses.is_none();
    if has_points {
        let names = Names::as_tested(fitted);
        chart.add(
            say!(label::failed_units),
            Tone::Series(1),
            sweep.dots(true, &names, wording),
        );
        chart.add(
            say!(label::surviving_units),
            Tone::Neutral,
            sweep.dots(false, &names, wording),
        );
    }
    for value in levels.service.values_of(index) {
        chart.add(
            say!(life_fit::use_condition),
            Tone::Neutral,
            Mark::Rule(value),
        );
    }

    let adjusted = (has_points && levels.laws.0.len() > 1).then(|| say!(life_fit::points_adjusted));
    let flawed = (fitted.fraction() < 1.0)
        .then(|| say!(life_fit::flawed_lives, share = share(fitted.fraction())));
    let title = say!(life_fit::life_against, stress = stress.quantity());
    Some(
        chart.titled(
            "life-stress",
            title,
            say!(
                life_fit::life_against_caption,
                is_known = stress.term.known.is_some()
            )
            .then(adjusted)
            .then(flawed),
        ),
    )
}
