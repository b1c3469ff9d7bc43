//! Probability plots.

use super::fitted::Fitted;
use super::notes::Notes;
use crate::findings::{Overlay, family_name};
use crate::method::charts::MOST_DOTS;
use crate::method::paper;
use crate::method::prelude::*;
use crate::stats::life::condense::condense;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::positions::{Position, plotting_positions};
use crate::stats::life::regression::StressLevel;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;
use std::cell::LazyCell;
use std::collections::HashMap;

/// The stress levels that get a colour of their own.
pub const MOST_LEVELS: usize = 8;

/// The names of the units that failed at each time, where the data are small enough to name them.
pub struct Names<'a>(HashMap<u64, Vec<&'a str>>);

impl<'a> Names<'a> {
    /// `time_of` gives the time at which a row, with its index, is drawn.
    fn new(fitted: &Fitted<'a>, time_of: impl Fn(usize, &Observation) -> f64) -> Self {
        const MOST_ROWS: usize = 10_000;

        let rows = &fitted.observed.rows;
        let mut names: HashMap<u64, Vec<&str>> = HashMap::new();
        if let Some(units) = fitted
            .observed
            .data
            .units
            .as_ref()
            .filter(|_| rows.len() <= MOST_ROWS)
        {
            for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.failed()) {
                let at_time = names.entry(time_of(index, row).to_bits()).or_default();
                at_time.push(units.label(index));
            }
        }
        Self(names)
    }

    pub fn as_tested(fitted: &Fitted<'a>) -> Self {
        Self::new(fitted, |_, row| row.upper)
    }

    /// A hint, after the names of any units that failed at `time`.
    pub fn before(&self, hint: Text, time: f64) -> Text {
        match self.0.get(&time.to_bits()) {
            Some(names) => say!(
                label::of_units,
                units = listed(names.iter().copied(), 3),
                hint
            ),
            None => hint,
        }
    }
}

fn dots(positions: &[Position], most: usize, names: &Names, wording: &Wording) -> Mark {
    paper::dots(
        positions,
        most,
        |hint, time| names.before(hint, time),
        wording,
    )
}

/// The fitted F(t) between two shares. Under a limited population it bends.
fn line(fitted: &Fitted, duty: &Duty, shares: [f64; 2]) -> Vec<(f64, f64)> {
    if fitted.varied.is_some() {
        return curve(fitted, duty, shares);
    }

    let (own, fraction) = fitted.model.population(duty);
    let kernel = own.family.kernel();
    let top = if fraction < 1.0 { 0.999 } else { 1.0 };
    let [low, high] = shares.map(|share| kernel.quantile((share / fraction).min(top)));

    let point = |z: f64| {
        let time = own.family.time(own.mu + z * own.sigma);
        (time, fraction * kernel.log_cdf(z).0.exp())
    };
    spaced(low, high, 17).map(point).collect()
}

/// The same for a varied fit, which may be steep in one place and level in another. So the points
/// are spaced both in share and in time.
fn curve(fitted: &Fitted, duty: &Duty, shares: [f64; 2]) -> Vec<(f64, f64)> {
    const POINTS: usize = 21;

    let family = fitted.family();
    let [low, high] = shares.map(|share| family.kernel().quantile(share));
    let life = |z: f64| {
        fitted
            .model
            .estimate_at(duty, Query::Life(family.kernel().survival(z)))
    };
    let mut times: Vec<f64> = spaced(low, high, POINTS).map(life).collect();

    let [first, last] = [times[0], times[POINTS - 1]].map(|time| family.transform(time));
    times.extend(spaced(first, last, POINTS).map(|y| family.time(y)));
    times.sort_by(f64::total_cmp);

    let point = |time: f64| {
        (
            time,
            1.0 - fitted.model.estimate_at(duty, Query::Reliability(time)),
        )
    };
    times.into_iter().map(point).collect()
}

/// One series of points with the fit at use conditions and its band.
fn single(
    fitted: &Fitted,
    positions: &[Position],
    names: &Names,
    notes: &Notes,
    wording: &Wording,
) -> Option<Chart> {
    let (mut chart, shares) = paper::blank(fitted.family(), positions, wording)?;

    // The line and its band reach every point, even one far from them.
    let fitted_share = |position: &Position| {
        let failed = 1.0 - fitted.model.estimate(Query::Reliability(position.time));
        failed.clamp(1e-9, 1.0 - 1e-9)
    };
    let reach = range(positions.iter().map(fitted_share).chain(shares))?;
    let fit = line(fitted, &fitted.observed.levels.at_use, reach.into());

    let band = paper::band(&*fitted.model, &fit, wording);

    chart.add(wording.interval(), Tone::Series(0), band);
    chart.add(say!(life_fit::fit), Tone::Series(0), Mark::Line(fit));
    chart.add(
        say!(label::failed_units),
        Tone::Series(1),
        dots(positions, MOST_DOTS, names, wording),
    );
    chart.add_unlabelled(Tone::Series(1), paper::ties(positions));

    chart.notes = notes.lines();
    chart.overlay = Some(Overlay {
        id: "groups-probability",
        caption: say!(life_fit::groups_caption, interval = wording.interval()),
        note: notes.in_one_line(),
    });
    Some(chart)
}

/// The levels that get a colour: all of a few, and otherwise a spread of those with failures.
fn coloured_levels(levels: &[StressLevel]) -> Vec<usize> {
    let all = 0..levels.len();
    if levels.len() <= MOST_LEVELS {
        return all.collect();
    }

    let has_failures = |&level: &usize| levels[level].rows.iter().any(Observation::failed);
    let failing: Vec<usize> = all.filter(has_failures).collect();
    thinned(&failing, MOST_LEVELS).copied().collect()
}

/// A line for each level, with its failures, and the line in use.
fn by_level(fitted: &Fitted, names: &Names, wording: &Wording) -> Option<(Chart, Text)> {
    /// More lines than these make one grey area.
    const MOST_LINES: usize = 50;

    let labels = &fitted.observed.levels;
    let levels = fitted.observed.design().compact();
    let coloured = coloured_levels(levels);
    let positions: Vec<_> = coloured
        .iter()
        .map(|&level| plotting_positions(&levels[level].rows))
        .collect();
    let (mut chart, shares) = paper::blank(fitted.family(), &positions.concat(), wording)?;
    let line_of = |level: usize| line(fitted, &Duty::from(&levels[level].condition), shares);

    let others: Vec<usize> = (0..levels.len())
        .filter(|level| !coloured.contains(level))
        .collect();
    for &level in thinned(&others, MOST_LINES) {
        chart.add(
            say!(life_fit::other_levels),
            Tone::Neutral,
            Mark::Trace(line_of(level)),
        );
    }

    for (series, (&level, positions)) in coloured.iter().zip(&positions).enumerate() {
        let (label, tone) = (labels.label(level), Tone::Series(series));
        if positions.is_empty() {
            chart.add(
                say!(life_fit::no_failures_at, label),
                tone,
                Mark::Line(line_of(level)),
            );
            continue;
        }

        chart.add_unlabelled(tone, Mark::Line(line_of(level)));
        chart.add(
            label,
            tone,
            dots(positions, MOST_DOTS / coloured.len(), names, wording),
        );
        chart.add_unlabelled(tone, paper::ties(positions));
    }

    let in_use = Mark::Patterned(line(fitted, &labels.at_use, shares));
    let label = say!(life_fit::in_use, stress = labels.service.label());
    chart.add(label, Tone::Neutral, in_use);

    let (drawn, all) = (count(coloured.len()), count(levels.len()));
    let left_out = (!others.is_empty()).then(|| say!(life_fit::levels_drawn, drawn, all));
    let is_limited = fitted.fraction() < 1.0;
    Some((
        chart,
        say!(life_fit::levels_caption, is_limited).then(left_out),
    ))
}

pub fn probability(fitted: &Fitted, notes: &Notes, wording: &Wording) -> Option<Figure> {
    let family = &family_name(fitted.variety());
    let names = Names::as_tested(fitted);

    let (mut chart, caption) = match fitted.observed.design().compact() {
        [only] if !fitted.observed.levels.has_stress() => {
            let chart = single(
                fitted,
                &plotting_positions(&only.rows),
                &names,
                notes,
                wording,
            )?;
            (
                chart,
                say!(
                    life_fit::probability_caption,
                    family,
                    is_curve = fitted.against_plain().is_some() || !fitted.variety().is_plain()
                ),
            )
        }
        _ => by_level(fitted, &names, wording)?,
    };
    chart.notes = notes.lines();
    Some(chart.titled("probability", say!(life_fit::probability, family), caption))
}

pub fn probability_in_use(fitted: &Fitted, notes: &Notes, wording: &Wording) -> Option<Figure> {
    let is_scheduled = fitted.observed.levels.courses.is_some();
    let in_use = LazyCell::new(|| fitted.rows_in_use());
    let names = Names::new(fitted, |index, _| in_use[index].upper);

    // Constant levels of very many rows have a few that stand in for them.
    let mut moved = Vec::new();
    if is_scheduled {
        moved.extend_from_slice(&in_use);
    } else {
        for (index, level) in fitted.observed.design().compact().iter().enumerate() {
            let to_use = fitted.to_use(index);
            moved.extend(level.rows.iter().map(|row| row.with_times(&to_use)));
        }
    }
    moved.retain(|row| row.lower >= 0.0 && row.entry >= 0.0 && row.lower.is_finite());

    let chart = single(
        fitted,
        &plotting_positions(&condense(&moved).rows),
        &names,
        notes,
        wording,
    )?;
    Some(chart.titled(
        "probability-in-use",
        say!(life_fit::probability_in_use),
        say!(life_fit::probability_in_use_caption, is_scheduled),
    ))
}
