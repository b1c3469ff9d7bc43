//! Data of the kind `degradation`.

use super::unit_names::{check_lone_unit, tell_apart_across_sheets};
use crate::data::keys::Transform;
use crate::data::layout::grouping::Rows;
use crate::data::layout::reader::Reader;
use crate::data::layout::units::{UnitOrder, Units};
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::flow::{ByUnit, Degradation, Grouped, Product};
use crate::stats::degradation::paths::Reading;
use crate::study::{LeftOut, Problem};
use crate::text::{Text, choice, count, key_of, say, stated, verbatim};
use foldhash::HashSet;
use std::sync::Arc;

/// The columns of the table.
struct Readings {
    time_column: usize,
    value_column: usize,
    times: Vec<f64>,
    values: Vec<f64>,
    units: Units,
}

/// A reading, with the row that it came from.
#[derive(Clone, Copy)]
struct Placed {
    reading: Reading,
    row: u32,
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let keys = reader.request.keys;
    let readings = Readings::read(reader)?;
    readings.refuse_timeless(reader)?;
    readings.note_missing(reader);

    let names = readings.units.names.as_ref();
    if keys.by.is_none() && names.is_none_or(|names| names.labels.len() <= 2) {
        check_lone_unit(
            reader,
            names,
            readings.times_repeat().then_some(&readings.times),
        );
    }

    let quantity = quantity(reader, readings.heading(reader));
    let groups = reader.grouped(|reader, rows| {
        let paths = readings.paths(reader, rows)?;
        let late_start = first_late_start(&paths);
        let degradation = Degradation {
            units: transformed(reader, readings.value_column, paths)?,
            quantity: quantity.clone(),
            transform: keys.transform.map(key_of),
            is_fraction_lost: keys.transform == Some(Transform::RelativeLoss),
        };
        Ok((degradation, late_start))
    })?;
    check_repeats(reader, groups.members().map(|(degradation, _)| degradation));

    if keys
        .transform
        .is_some_and(|transform| transform != Transform::Log)
    {
        let late_start = groups
            .members()
            .find_map(|(_, late_start)| late_start.clone());
        check_baseline(reader, late_start);
    }
    Ok(groups.into_map(|(degradation, _)| Product {
        degradation: Some(Arc::new(degradation)),
        ..Product::default()
    }))
}

impl Readings {
    fn read(reader: &mut Reader) -> Result<Self, Problems> {
        let [time_column, value_column] = reader.required(["time", "value"])?;
        let names = reader.units()?;
        let columns = reader.extra_columns();
        let times = reader.times(time_column)?;

        Ok(Self {
            time_column,
            value_column,
            values: reader.numbers(value_column)?,
            units: Units {
                names: tell_apart_across_sheets(reader, names, &times),
                columns,
                order: UnitOrder::AsTheyAppear,
            },
            times,
        })
    }

    fn filled_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.values.len()).filter(|&row| !self.values[row].is_nan())
    }

    fn refuse_timeless(&self, reader: &Reader) -> Result<(), Problems> {
        let timeless = self.filled_rows().filter(|&row| self.times[row].is_nan());
        reader.refuse(self.time_column, timeless, |cell| {
            say!(data_degradation::no_time, cell)
        })
    }

    fn note_missing(&self, reader: &mut Reader) {
        let filled = self.filled_rows().count();
        reader.note_left_out(LeftOut::MissingReadings, self.values.len() - filled);
        reader.source.rows = filled;

        // A wide table's row has many readings.
        if reader.request.keys.is_wide() {
            let table = &reader.table;
            let places = self
                .filled_rows()
                .map(|row| (table.sheet_of(row), table.line(row)));
            reader.source.rows = HashSet::from_iter(places).len();
        }
    }

    /// Readings of several units that are taken for one show as repeated times.
    fn times_repeat(&self) -> bool {
        let distinct: HashSet<u64> = self.times.iter().map(|time| time.to_bits()).collect();
        distinct.len() * 2 <= self.times.len()
    }

    fn heading(&self, reader: &Reader) -> Text {
        if reader.request.keys.is_wide() {
            say!(data_degradation::reading)
        } else {
            verbatim(&reader.table.headers[self.value_column])
        }
    }

    /// The readings in some rows, by unit.
    fn paths(&self, reader: &Reader, rows: Rows) -> Result<ByUnit<Placed>, Problem> {
        let placed = |row: usize| Placed {
            reading: Reading {
                time: self.times[row],
                value: self.values[row],
            },
            row: row as u32,
        };
        let present = rows.iter().filter(|&row| !self.values[row].is_nan());
        let paths = self
            .units
            .gather(reader, present, placed, |placed| placed.reading.time);

        if paths.items.is_empty() {
            let message = say!(data_degradation::no_readings, file = &reader.table.file);
            return Err(Problem::at_key(&reader.request.path, message));
        }
        Ok(paths)
    }
}

/// What the values under a heading are once transformed, for an axis.
pub fn quantity(reader: &Reader, quantity: Text) -> Text {
    match reader.request.keys.transform.map(choice) {
        Some(transform) => say!(data_degradation::transformed, transform, quantity),
        None => quantity,
    }
}

/// Specimens that were taken for units show as several readings of a unit at one time.
fn check_repeats<'a>(reader: &mut Reader, groups: impl Iterator<Item = &'a Degradation>) {
    /// Fewer are slips, or a reading that was taken again.
    const LEAST_SHARE: f64 = 0.1;

    let (mut repeats, mut readings) = (0, 0);
    let mut first = None;
    for Degradation { units, .. } in groups {
        for (name, path) in units.names.iter().zip(units.each()) {
            let repeated = || path.windows(2).filter(|pair| pair[0].time == pair[1].time);
            first = first.or_else(|| Some((name, repeated().next()?[0].time)));
            repeats += repeated().count();
            readings += path.len();
        }
    }

    if let Some((unit, time)) = first.filter(|_| repeats as f64 >= LEAST_SHARE * readings as f64) {
        let message = say!(
            data_degradation::repeated_times,
            repeats = count(repeats),
            unit,
            time = stated(time)
        );
        reader.check("repeated-times", Check::warn(message).detail("unit", unit));
    }
}

/// The first unit whose first reading is after time 0, and that reading.
fn first_late_start(paths: &ByUnit<Placed>) -> Option<(String, Placed)> {
    let firsts = paths
        .starts
        .iter()
        .filter_map(|&start| paths.items.get(start));
    let (unit, first) = paths
        .names
        .iter()
        .zip(firsts)
        .find(|(_, first)| first.reading.time > 0.0)?;
    Some((unit.clone(), *first))
}

/// A transform measures from a unit's first reading, as if the unit had been new then.
fn check_baseline(reader: &mut Reader, late_start: Option<(String, Placed)>) {
    let Some((unit, first)) = late_start else {
        return;
    };

    let message = say!(
        data_degradation::missing_baseline,
        unit = &unit,
        time = stated(first.reading.time),
        line = verbatim(reader.table.line(first.row as usize))
    );
    reader.check(
        "missing-baseline",
        Check::warn(message).detail("unit", unit),
    );
}

fn transformed(
    reader: &Reader,
    column: usize,
    paths: ByUnit<Placed>,
) -> Result<ByUnit<Reading>, Problem> {
    let transform = reader.request.keys.transform;

    let mut items = Vec::with_capacity(paths.items.len());
    for path in paths.each() {
        let first = path[0].reading.value;
        for placed in path {
            let Reading { time, value } = placed.reading;
            let value = transform.map_or(value, |transform| apply(transform, value, first));
            if !value.is_finite() {
                let cell = reader.table.cite(column, placed.row as usize);
                return Err(Problem::new(say!(data_degradation::cannot_transform, cell)));
            }
            items.push(Reading { time, value });
        }
    }

    Ok(ByUnit {
        names: paths.names,
        starts: paths.starts,
        items,
        columns: paths.columns,
        origin: paths.origin,
    })
}

fn apply(transform: Transform, value: f64, first: f64) -> f64 {
    match transform {
        Transform::Change => value - first,
        Transform::Loss => first - value,
        Transform::RelativeChange => (value - first) / first,
        Transform::RelativeLoss => (first - value) / first,
        Transform::Log => value.ln(),
        Transform::LogRatio => (value / first).ln(),
    }
}
