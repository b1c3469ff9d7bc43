//! Data of the kind `degradation`.

use crate::data::keys::Transform;
use crate::data::layout::grouping::Rows;
use crate::data::layout::reader::Reader;
use crate::data::layout::units::{UnitOrder, Units};
use crate::data::layout::unused::UNUSED_COLUMN;
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::flow::{ByUnit, Degradation, Grouped, Product};
use crate::stats::degradation::paths::Reading;
use crate::study::{LeftOut, Problem};
use crate::text::{Text, choice, say, verbatim};
use std::collections::HashSet;
use std::sync::Arc;

/// Headers of columns that are no unit.
const SUMMARIES: [&str; 7] = ["total", "sum", "mean", "average", "avg", "平均", "合计"];

/// The columns of the table.
struct Readings {
    time_column: usize,
    times: Vec<f64>,
    /// One in the long layout, and one for each unit in the wide.
    series: Vec<Series>,
    units: Units,
}

/// One column of readings.
struct Series {
    column: usize,
    values: Vec<f64>,
}

/// A reading, with the cell that it came from.
#[derive(Clone, Copy)]
struct Placed {
    reading: Reading,
    column: u32,
    row: u32,
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let keys = reader.request.keys;
    let readings = Readings::read(reader)?;
    readings.refuse_timeless(reader)?;
    readings.note_missing(reader);

    if !keys.is_wide() && readings.units.names.is_none() && keys.by.is_none() {
        readings.check_single_unit(reader);
    }
    if keys
        .transform
        .is_some_and(|transform| transform != Transform::Log)
    {
        readings.check_baselines(reader);
    }

    let quantity = readings.quantity(reader);
    reader.grouped(|reader, rows| {
        let degradation = Degradation {
            units: transformed(reader, readings.paths(reader, rows)?)?,
            quantity: quantity.clone(),
            is_fraction_lost: keys.transform == Some(Transform::RelativeLoss),
        };
        Ok(Product {
            degradation: Some(Arc::new(degradation)),
            ..Product::default()
        })
    })
}

impl Readings {
    fn read(reader: &mut Reader) -> Result<Self, Problems> {
        let mut units = Units {
            names: None,
            columns: Vec::new(),
            order: UnitOrder::AsTheyAppear,
        };
        let (time_column, value_columns) = if reader.request.keys.is_wide() {
            let [time] = reader.required(["time"])?;
            (time, unit_columns(reader)?)
        } else {
            let [time, value] = reader.required(["time", "value"])?;
            units.names = reader.units()?;
            units.columns = reader.extra_columns();
            (time, vec![value])
        };

        let times = reader.times(time_column)?;
        let mut series = Vec::new();
        for column in value_columns {
            let values = reader.numbers(column)?;
            series.push(Series { column, values });
        }
        Ok(Self {
            time_column,
            times,
            series,
            units,
        })
    }

    fn rows(&self) -> std::ops::Range<usize> {
        0..self.times.len()
    }

    /// How many readings a row lacks.
    fn gaps(&self, row: usize) -> usize {
        self.series
            .iter()
            .filter(|series| series.values[row].is_nan())
            .count()
    }

    fn has_any(&self, row: usize) -> bool {
        self.series
            .iter()
            .any(|series| !series.values[row].is_nan())
    }

    fn refuse_timeless(&self, reader: &Reader) -> Result<(), Problems> {
        let timeless = self
            .rows()
            .filter(|&row| self.times[row].is_nan() && self.has_any(row));
        reader.refuse(self.time_column, timeless, |cell| {
            say!(data_degradation::no_time, cell)
        })
    }

    fn note_missing(&self, reader: &mut Reader) {
        let values = self.series.iter().flat_map(|series| &series.values);
        let missing = values.filter(|value| value.is_nan()).count();
        reader.note_left_out(LeftOut::MissingReadings, missing);
        reader.source.rows = self.rows().filter(|&row| self.has_any(row)).count();
    }

    /// Readings of several units that are taken for one show as repeated times.
    fn check_single_unit(&self, reader: &mut Reader) {
        let distinct: HashSet<u64> = self.times.iter().map(|time| time.to_bits()).collect();
        let times_repeat = distinct.len() * 2 <= self.times.len();

        if times_repeat && let Some(&column) = reader.unused().first() {
            let header = &reader.table.headers[column];
            let check = Check::warn(say!(data_degradation::single_unit, header))
                .detail("column", header)
                .detail("role", "unit");
            reader.check(UNUSED_COLUMN, check);
        }
    }

    /// Where a unit's first reading is missing, a transform measures from a later one.
    fn check_baselines(&self, reader: &mut Reader) {
        let names = self.units.names.as_ref();
        let mut earliest: Vec<Option<usize>> =
            vec![None; names.map_or(1, |names| names.labels.len())];
        for row in self.rows().filter(|&row| !self.times[row].is_nan()) {
            let unit = names.map_or(0, |names| names.codes[row] as usize);
            if earliest[unit].is_none_or(|other| self.times[row] < self.times[other]) {
                earliest[unit] = Some(row);
            }
        }

        if let Some(row) = earliest
            .into_iter()
            .flatten()
            .find(|&row| self.gaps(row) > 0)
        {
            let line = verbatim(reader.table.line(row));
            let check = Check::warn(say!(data_degradation::missing_baseline, line));
            reader.check("missing-baseline", check);
        }
    }

    /// What the values are, for an axis.
    fn quantity(&self, reader: &Reader) -> Text {
        let keys = reader.request.keys;
        let quantity = if keys.is_wide() {
            say!(data_degradation::reading)
        } else {
            verbatim(&reader.table.headers[self.series[0].column])
        };

        match keys.transform.map(choice) {
            Some(transform) => say!(data_degradation::transformed, transform, quantity),
            None => quantity,
        }
    }

    /// The readings in some rows, by unit.
    fn paths(&self, reader: &Reader, rows: Rows) -> Result<ByUnit<Placed>, Problem> {
        let each = self
            .series
            .iter()
            .map(|series| self.paths_in(series, reader, rows));
        let all = each.reduce(append).filter(|all| !all.items.is_empty());

        all.ok_or_else(|| {
            let message = say!(data_degradation::no_readings, file = &reader.table.file);
            Problem::at_key(&reader.request.path, message)
        })
    }

    fn paths_in(&self, series: &Series, reader: &Reader, rows: Rows) -> ByUnit<Placed> {
        let placed = |row: usize| Placed {
            reading: Reading {
                time: self.times[row],
                value: series.values[row],
            },
            column: series.column as u32,
            row: row as u32,
        };
        let present = rows.iter().filter(|&row| !series.values[row].is_nan());
        let mut paths = self
            .units
            .gather(reader, present, placed, |placed| placed.reading.time);

        if reader.request.keys.is_wide() {
            paths
                .names
                .fill(reader.table.headers[series.column].clone());
        }
        paths
    }
}

fn append(mut all: ByUnit<Placed>, more: ByUnit<Placed>) -> ByUnit<Placed> {
    let offset = all.items.len();
    let ends = more.starts[1..].iter().map(|end| end + offset);

    all.starts.extend(ends);
    all.names.extend(more.names);
    all.items.extend(more.items);
    all
}

/// In the wide layout, every column that has no other use.
fn unit_columns(reader: &Reader) -> Result<Vec<usize>, Problem> {
    let file = &reader.table.file;
    let columns = reader.unused();

    let mut seen = HashSet::new();
    for &index in &columns {
        let column = verbatim(index + 1);
        let header = &reader.table.headers[index];
        let name = header.to_lowercase();

        let message = if name.is_empty() {
            say!(data_degradation::unnamed_column, file, column)
        } else if SUMMARIES.contains(&name.as_str()) {
            say!(data_degradation::summary_column, file, column, header)
        } else if !seen.insert(name) {
            say!(data_degradation::repeated_column, file, column, header)
        } else {
            continue;
        };
        return Err(Problem::new(message).help(say!(data_degradation::one_column_each)));
    }
    Ok(columns)
}

fn transformed(reader: &Reader, paths: ByUnit<Placed>) -> Result<ByUnit<Reading>, Problem> {
    let transform = reader.request.keys.transform;

    let mut items = Vec::with_capacity(paths.items.len());
    for path in paths.each() {
        let first = path[0].reading.value;
        for placed in path {
            let Reading { time, value } = placed.reading;
            let value = transform.map_or(value, |transform| apply(transform, value, first));
            if !value.is_finite() {
                let cell = reader
                    .table
                    .cite(placed.column as usize, placed.row as usize);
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
