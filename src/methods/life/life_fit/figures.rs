//! Probability plots, and life against stress.

use super::Fitted;
use crate::method::charts::MOST_DOTS;
use crate::method::prelude::*;
use crate::stats::life::condense::condense;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::positions::{Position, plotting_positions};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use crate::stats::stress::{Condition, Law};
use rayon::prelude::*;
use std::collections::HashMap;

const MOST_LEVELS: usize = 8;

/// The names of the units that failed at each time, where the data are small enough to name them.
fn names<'a>(
    fitted: &Fitted<'a>,
    time_of: impl Fn(usize, &Observation) -> f64,
) -> HashMap<u64, Vec<&'a str>> {
    let mut names: HashMap<u64, Vec<&str>> = HashMap::new();
    if let Some(units) = fitted
        .data
        .units
        .as_ref()
        .filter(|_| fitted.rows.len() <= 10_000)
    {
        for (index, row) in fitted
            .rows
            .iter()
            .enumerate()
            .filter(|pair| pair.1.failed())
        {
            names
                .entry(time_of(index, row).to_bits())
                .or_default()
                .push(units.label(index));
        }
    }
    names
}

fn dots(
    positions: &[Position],
    most: usize,
    names: &HashMap<u64, Vec<&str>>,
    wording: &Wording,
) -> Mark {
    let dot = |position: &Position| {
        let unit = names
            .get(&position.time.to_bits())
            .map_or_else(String::new, |names| format!("Unit {}: ", listed(names, 3)));
        let share = wording.value(Measure::Share, position.fraction, Rounding::Nearest);
        Dot {
            x: position.time,
            y: position.fraction,
            hint: format!("{unit}{}, {share} failed", wording.time(position.time)),
        }
    };
    // The earliest failures lie far apart on this scale, and are the ones that matter most.
    let (earliest, rest) = positions.split_at(positions.len().min(most / 4));
    Mark::Dots(
        earliest
            .iter()
            .chain(thinned(rest, most - earliest.len()))
            .map(dot)
            .collect(),
    )
}

/// Empty probability paper that holds the positions.
fn paper(fitted: &Fitted, positions: &[Position], wording: &Wording) -> Option<(Chart, [f64; 2])> {
    let family = fitted.model.population(&fitted.levels.at_use).0.family;
    let kernel = family.kernel();
    let (low, high) = range(
        positions
            .iter()
            .map(|position| kernel.quantile(position.fraction)),
    )?;
    let margin = 0.12 * (high - low).max(2.0);
    let shares = [low - margin, high + margin].map(|z| kernel.log_cdf(z).0.exp().min(1.0 - 1e-9));
    let x = Axis::new(
        wording.titled("Time"),
        if family.is_logarithmic() {
            Scale::Log
        } else {
            Scale::Linear
        },
    );
    Some((
        Chart::new(
            x,
            Axis::new("Share failed", Scale::Probability(kernel)).within(Some(shares.into())),
        ),
        shares,
    ))
}

/// The fitted F(t) between two shares. Under a limited population it bends.
fn line(fitted: &Fitted, condition: &Condition, [low, high]: [f64; 2]) -> Vec<(f64, f64)> {
    let (own, fraction) = fitted.model.population(condition);
    let kernel = own.family.kernel();
    let ends = [low, high].map(|share| {
        kernel.quantile((share / fraction).min(if fraction < 1.0 { 0.999 } else { 1.0 }))
    });
    spaced(ends[0], ends[1], 17)
        .map(|z| {
            (
                own.family.time(own.mu + z * own.sigma),
                fraction * kernel.log_cdf(z).0.exp(),
            )
        })
        .collect()
}

/// One series of points with the fit at use conditions and its band.
fn single(
    fitted: &Fitted,
    positions: &[Position],
    names: &HashMap<u64, Vec<&str>>,
    wording: &Wording,
) -> Option<Chart> {
    let (mut chart, shares) = paper(fitted, positions, wording)?;
    // The line and its band reach every point, even one far from them.
    let (own, fraction) = fitted.model.population(&fitted.levels.at_use);
    let at_points = positions.iter().map(|position| {
        (fraction * (1.0 - own.reliability(position.time))).clamp(1e-9, 1.0 - 1e-9)
    });
    let fit = line(
        fitted,
        &fitted.levels.at_use,
        range(at_points.chain(shares))?.into(),
    );
    let failed = |time: f64, side: Side| {
        1.0 - fitted
            .model
            .bound(Query::Reliability(time), side, wording.level())
    };
    let band = fit
        .par_iter()
        .map(|&(time, _)| (time, failed(time, Side::Upper), failed(time, Side::Lower)))
        .collect();
    chart.add(wording.interval(), Tone::Series(0), Mark::Band(band));
    chart.add("Fit", Tone::Series(0), Mark::Line(fit));
    chart.add(
        "Failures",
        Tone::Series(1),
        dots(positions, MOST_DOTS, names, wording),
    );
    Some(chart)
}

pub fn probability(fitted: &Fitted, wording: &Wording) -> Option<Figure> {
    let (levels, family) = (
        fitted.design.compact(),
        fitted
            .model
            .population(&fitted.levels.at_use)
            .0
            .family
            .label(),
    );
    let names = names(fitted, |_, row| row.upper);
    let title = format!("Probability plot, {family}");
    if let [only] = levels {
        let caption = format!(
            "Points close to the line support the {family} distribution. Survivors are not drawn, but move the points."
        );
        return Some(
            single(fitted, &plotting_positions(&only.rows), &names, wording)?.titled(
                "probability",
                title,
                caption,
            ),
        );
    }
    let failing: Vec<usize> = (0..levels.len())
        .filter(|&level| levels[level].rows.iter().any(Observation::failed))
        .collect();
    let shown: Vec<(usize, Vec<Position>)> = thinned(&failing, MOST_LEVELS)
        .map(|&level| (level, plotting_positions(&levels[level].rows)))
        .collect();
    let all: Vec<Position> = shown
        .iter()
        .flat_map(|level| level.1.iter().copied())
        .collect();
    let (mut chart, shares) = paper(fitted, &all, wording)?;
    for (series, (level, positions)) in shown.iter().enumerate() {
        chart.add(
            "",
            Tone::Series(series),
            Mark::Line(line(fitted, &levels[*level].condition, shares)),
        );
        chart.add(
            fitted.levels.label(&fitted.levels.values[*level]),
            Tone::Series(series),
            dots(positions, MOST_DOTS / shown.len(), &names, wording),
        );
    }
    let at_use = format!(
        "In use: {}",
        fitted.levels.label(&fitted.levels.use_values())
    );
    chart.add(
        at_use,
        Tone::Neutral,
        Mark::Patterned(line(fitted, &fitted.levels.at_use, shares)),
    );
    let drawn = if failing.len() > MOST_LEVELS {
        format!(
            " Only {MOST_LEVELS} of {} levels are drawn.",
            count(failing.len() as f64)
        )
    } else {
        String::new()
    };
    Some(chart.titled("probability", title, format!("The model draws parallel lines. Points that are steeper or flatter than their line suggest another failure mechanism.{drawn}")))
}

pub fn at_use(fitted: &Fitted, wording: &Wording) -> Option<Figure> {
    let moved = fitted
        .design
        .compact()
        .iter()
        .enumerate()
        .flat_map(|(index, level)| {
            let to_use = fitted.to_use(index);
            level.rows.iter().map(move |row| Observation {
                lower: to_use(row.lower),
                upper: to_use(row.upper),
                entry: to_use(row.entry),
                ..*row
            })
        });
    let moved: Vec<Observation> = moved
        .filter(|row| row.lower >= 0.0 && row.entry >= 0.0 && row.lower.is_finite())
        .collect();
    let names = names(fitted, |index, row| {
        fitted.to_use(fitted.levels.of_row(index))(row.upper)
    });
    let chart = single(
        fitted,
        &plotting_positions(&condense(&moved).rows),
        &names,
        wording,
    )?;
    let caption = "Each failure is moved to the use condition by its level's acceleration. The points show the shape of the distribution; their position in time rests on the stress law.";
    Some(chart.titled(
        "probability-in-use",
        "Probability plot at use conditions",
        caption,
    ))
}

/// Life against one stress, with the others at their use values.
pub fn life_against_stress(fitted: &Fitted, index: usize, wording: &Wording) -> Option<Figure> {
    let (levels, stress) = (fitted.levels, &fitted.levels.stresses[index]);
    let (low, high) = range(
        levels
            .values
            .iter()
            .map(|values| values[index])
            .chain([stress.at_use]),
    )?;
    let with = |value: f64| {
        let mut values = levels.use_values();
        values[index] = value;
        levels.condition(&values)
    };
    let ((factor, offset), (at_use, fraction)) =
        (stress.conversion(), fitted.model.population(&levels.at_use));
    let scale = match stress.law {
        Law::Arrhenius | Law::Eyring => Scale::Reciprocal { factor, offset },
        Law::InversePower => Scale::Log,
        Law::Exponential => Scale::Linear,
    };
    let x = Axis::new(
        stress.symbol().map_or_else(
            || stress.column.clone(),
            |symbol| format!("Temperature ({symbol})"),
        ),
        scale,
    );
    let mut chart = Chart::new(
        x,
        Axis::new(
            wording.titled("Life"),
            if at_use.family.is_logarithmic() {
                Scale::Log
            } else {
                Scale::Linear
            },
        ),
    );
    let grid: Vec<f64> = spaced(low, high, 9).collect();
    let b10 = |&value: &f64| {
        (
            value,
            fitted.model.answer_at(
                &with(value),
                Query::Life(1.0 - 0.1 * fraction),
                wording.level(),
            ),
        )
    };
    let b10: Vec<(f64, Estimate)> = grid.par_iter().map(b10).collect();
    chart.add(
        format!("B10 life, {}", wording.interval()),
        Tone::Series(0),
        Mark::Band(
            b10.iter()
                .map(|(x, life)| (*x, life.lower, life.upper))
                .collect(),
        ),
    );
    chart.add(
        "B10 life",
        Tone::Series(0),
        Mark::Line(b10.iter().map(|(x, life)| (*x, life.estimate)).collect()),
    );
    chart.add(
        "Median life",
        Tone::Series(2),
        Mark::Patterned(
            grid.iter()
                .map(|&x| (x, fitted.model.population(&with(x)).0.life(0.5)))
                .collect(),
        ),
    );
    let all: Vec<(usize, &Observation)> = fitted
        .design
        .compact()
        .iter()
        .enumerate()
        .flat_map(|(index, level)| level.rows.iter().map(move |row| (index, row)))
        .collect();
    let names = names(fitted, |_, row| row.upper);
    for (label, tone, failed) in [
        ("Failures", Tone::Series(1), true),
        ("Survivors", Tone::Neutral, false),
    ] {
        let dot = |&&(level, row): &&(usize, &Observation)| {
            let (value, family) = (levels.values[level][index], at_use.family);
            let shift = fitted.model.population(&with(value)).0.mu
                - fitted
                    .model
                    .population(&fitted.design.levels[level].condition)
                    .0
                    .mu;
            let unit = names
                .get(&row.upper.to_bits())
                .map_or_else(String::new, |names| format!("Unit {}: ", listed(names, 3)));
            let hint = format!(
                "{unit}{} at {}",
                wording.time(row.last_seen()),
                levels.label(&levels.values[level])
            );
            Dot {
                x: value,
                y: family.time(family.transform(row.last_seen()) + shift),
                hint,
            }
        };
        let rows: Vec<_> = all
            .iter()
            .filter(|pair| pair.1.failed() == failed)
            .collect();
        chart.add(
            label,
            tone,
            Mark::Dots(thinned(&rows, MOST_DOTS / 2).map(dot).collect()),
        );
    }
    chart.add("Use condition", Tone::Neutral, Mark::Rule(stress.at_use));
    let others = if levels.stresses.len() > 1 {
        " Points are adjusted to the use values of the other stresses."
    } else {
        ""
    };
    let caption = format!(
        "The stress law carries life from the tested levels to the use condition. The further that is, the wider the band.{others}"
    );
    Some(chart.titled(
        "life-stress",
        format!(
            "Life against {}",
            if stress.symbol().is_some() {
                "temperature"
            } else {
                &stress.column
            }
        ),
        caption,
    ))
}
