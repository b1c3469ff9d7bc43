//! Guesses for tables of readings. Each function returns `None` if the table is not of its form.

use super::outline::{Analysis, Outline};
use super::status;
use super::stress::Stress;
use crate::data::vocabulary::TOTALS;
use crate::data::{Holds, Profile};
use crate::stats::numeric::summary::range;
use crate::text::say;
use foldhash::HashSet;
use indexmap::IndexMap;

/// The readings of one unit, as (time, value).
type Path = Vec<(f64, f64)>;

/// Whether a column holds numbers that have no other likely use.
fn is_reading(column: &Profile, time: &Profile) -> bool {
    let is_setting = Stress::of_column(column).is_some() || column.values().len() < 2;
    column.is_numeric()
        && column.header != time.header
        && !column.is_count()
        && !column.is_bookkeeping()
        && !is_setting
}

/// A row for each reading, with its unit's name.
pub fn long(outline: &mut Outline) -> Option<Analysis> {
    let time = outline.time_column()?;
    let names = unit_columns(outline, time)?;
    let is_a_name = |column: &Profile| {
        column.is_name() || names.iter().any(|name| name.header == column.header)
    };
    let status = status::find(outline).map(|column| &column.header);
    let value = outline.find(|column| {
        is_reading(column, time) && !is_a_name(column) && Some(&column.header) != status
    })?;

    let mut paths: IndexMap<Vec<&str>, Path> = IndexMap::new();
    for (row, reading) in readings(time, value) {
        let name = names.iter().map(|column| column.labels[row].as_str());
        paths.entry(name.collect()).or_default().push(reading);
    }

    outline.kind("degradation", say!(draft::degradation));
    outline.take_stresses();
    for column in &names {
        outline.assign("unit", column);
    }
    outline.assign("time", time);
    outline.assign("value", value);
    outline.time_unit_of(time);
    outline.write_roles(&[]);
    outline.offer_groups();
    analysis(paths.into_values().collect())
}

/// The columns whose values, with the time, tell each row from every other.
fn unit_columns<'a>(outline: &Outline<'a>, time: &Profile) -> Option<Vec<&'a Profile>> {
    let status = status::find(outline).map(|column| &column.header);
    let is_possible = |column: &&Profile| {
        Some(&column.header) != status
            && column.repeats()
            && column.values().len() > 1
            && (column.is_name() || column.is_numbering() || column.holds == Holds::Words)
    };
    let mut candidates: Vec<&Profile> = outline.free().filter(is_possible).collect();
    candidates.sort_by_key(|column| !column.is_name());

    let tell_rows_apart = |columns: &Vec<&Profile>| {
        let key = |row: usize| -> Vec<&str> {
            columns
                .iter()
                .chain([&time])
                .map(|column| column.labels[row].as_str())
                .collect()
        };
        let rows = time.labels.len();
        let distinct: HashSet<Vec<&str>> = (0..rows).map(key).collect();
        20 * distinct.len() >= 19 * rows
    };

    // Names often start afresh in each oven.
    let stresses: Vec<&Profile> = outline
        .free()
        .filter(|column| Stress::of_column(column).is_some())
        .collect();
    let alone = candidates.iter().map(|&name| vec![name]);
    let with_stresses = candidates
        .iter()
        .map(|&name| [&stresses[..], &[name]].concat());
    let is_stacked = outline.survey.sheets.len() > 1;
    let by_header = candidates
        .first()
        .filter(|name| name.is_name() && is_stacked)
        .map(|&name| vec![name]);
    alone
        .chain(with_stresses)
        .find(tell_rows_apart)
        .or(by_header)
}

/// A rising time in the first column, and a column for each unit. With one, that is the long form.
pub fn wide(outline: &mut Outline) -> Option<Analysis> {
    let time = outline.free().next().filter(|&first| first.is_time())?;
    let units: Vec<&Profile> = outline
        .free()
        .skip(1)
        .filter(|column| !TOTALS.include(&column.header))
        .collect();
    let starts_afresh = outline.survey.sheets.len() > 1;
    let is_a_unit = |column: &&Profile| {
        is_reading(column, time)
            && column
                .time_unit()
                .is_none_or(|unit| Some(unit) != time.time_unit())
    };
    if !(time.rises() || starts_afresh)
        || units.is_empty()
        || !units.iter().all(is_a_unit)
        || status::find(outline).is_some()
    {
        return None;
    }

    outline.assign("time", time);
    if let [value] = units[..] {
        outline.kind("degradation", say!(draft::one_unit));
        outline.assign("value", value);
    } else {
        outline.kind("degradation", say!(draft::wide_degradation));
        outline.source.set("layout", "wide");
        outline.take_captions();
    }
    outline.time_unit_of(time);
    outline.write_roles(&[]);

    let path = |column: &&Profile| readings(time, column).map(|(_, reading)| reading).collect();
    analysis(units.iter().map(path).collect())
}

/// Many readings at each of a few times, and no names.
pub fn specimens(outline: &mut Outline) -> Option<Analysis> {
    let time = outline.time_column()?;
    let value = outline.find(|column| {
        is_reading(column, time) && !column.is_name() && column.values().len() > time.values().len()
    })?;
    if 3 * time.values().len() > time.labels.len() {
        return None;
    }

    outline.kind("specimens", say!(draft::specimens));
    let stresses: Vec<Stress> = outline
        .free()
        .filter_map(|column| Stress::of_column(&when_aged(column, time)))
        .collect();
    outline.stresses.extend(stresses);
    outline.assign("time", time);
    outline.assign("value", value);
    outline.time_unit_of(time);
    outline.write_roles(&[]);

    let path = readings(time, value).map(|(_, reading)| reading).collect();
    Some(Analysis::Specimens {
        threshold: halfway(path)?,
    })
}

fn readings(time: &Profile, value: &Profile) -> impl Iterator<Item = (usize, (f64, f64))> {
    let pairs = time
        .numbers
        .iter()
        .copied()
        .zip(value.numbers.iter().copied());
    pairs
        .enumerate()
        .filter(|(_, (time, value))| !(time + value).is_nan())
}

/// A column without the rows of time 0, where a stress may be missing or in words.
fn when_aged(column: &Profile, time: &Profile) -> Profile {
    let aged = || (0..time.numbers.len()).filter(|&row| time.numbers[row] > 0.0);
    Profile {
        holds: if column.holds == Holds::Words {
            Holds::Numbers
        } else {
            column.holds
        },
        labels: aged().map(|row| column.labels[row].clone()).collect(),
        numbers: aged().map(|row| column.numbers[row]).collect(),
        ..column.clone()
    }
}

/// A round number about halfway from the earliest specimens to the worst.
fn halfway(specimens: Path) -> Option<f64> {
    let (first, _) = range(specimens.iter().map(|&(time, _)| time))?;
    let (lowest, highest) = range(specimens.iter().map(|&(_, value)| value))?;
    let earliest = || specimens.iter().filter(|(time, _)| *time == first);
    let start = earliest().map(|(_, value)| value).sum::<f64>() / earliest().count() as f64;

    let worst = if start - lowest > highest - start {
        lowest
    } else {
        highest
    };
    let power = ((worst - start).abs() / 4.0).log10().floor() as i32;
    let steps = ((start + worst) / 2.0 / 10f64.powi(power)).round();
    format!("{steps}e{power}").parse().ok()
}

/// The threshold is a round number just past the worst reading.
fn analysis(mut paths: Vec<Path>) -> Option<Analysis> {
    for path in &mut paths {
        path.sort_by(|a, b| a.0.total_cmp(&b.0));
    }
    let change = |path: &Path| Some(path.last()?.1 - path.first()?.1);
    let rises = paths.iter().filter_map(change).sum::<f64>() >= 0.0;

    let (lowest, highest) = range(paths.iter().flatten().map(|&(_, value)| value))?;
    let power = ((highest - lowest).max(f64::MIN_POSITIVE) / 2.0)
        .log10()
        .floor() as i32;
    let step = 10f64.powi(power);
    let steps = if rises {
        (highest / step).floor() + 1.0
    } else {
        (lowest / step).ceil() - 1.0
    };

    Some(Analysis::Degradation {
        threshold: format!("{steps}e{power}").parse().ok()?,
        units: paths.len(),
    })
}
