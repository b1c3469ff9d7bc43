//! Data of the kind `degradation`.

use super::Problems;
use super::keys::{Layout, Transform};
use super::reader::Reader;
use crate::findings::Check;
use crate::flow::{ByUnit, Degradation, Factor, Grouped, Product};
use crate::stats::degradation::paths::Reading;
use crate::study::Problem;
use std::sync::Arc;

/// A reading, with the column and the row that it came from.
type Placed = (Reading, u32, u32);

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let wide = reader.request.keys.layout == Some(Layout::Wide);
    let (time_column, units, value_columns) = if wide {
        let [time] = reader.required(["time"])?;
        (time, None, unit_columns(reader)?)
    } else {
        let [time, value] = reader.required(["time", "value"])?;
        (time, reader.units()?, vec![value])
    };
    let columns = if wide {
        Vec::new()
    } else {
        reader.extra_columns()
    };
    let times = reader.times(time_column, false)?;
    let values: Vec<Vec<f64>> = value_columns
        .iter()
        .map(|&column| reader.numbers(column, false))
        .collect::<Result<_, _>>()?;
    let timeless = (0..times.len())
        .filter(|&row| times[row].is_nan() && values.iter().any(|values| !values[row].is_nan()));
    reader.refuse(
        time_column,
        timeless,
        "gives no time for this row's reading",
        "fill it in, or delete the row",
    )?;
    let missing = values
        .iter()
        .flatten()
        .filter(|value| value.is_nan())
        .count();
    reader
        .source
        .left_out
        .extend((missing > 0).then(|| ("missing readings".to_owned(), missing)));
    reader.source.rows -= (0..times.len())
        .filter(|&row| values.iter().all(|values| values[row].is_nan()))
        .count();
    if units.is_none() && !wide {
        check_single_unit(reader, &times);
    }
    check_baselines(reader, &times, &values, units.as_ref());
    let quantity = quantity(
        if wide {
            "Reading"
        } else {
            &reader.table.headers[value_columns[0]]
        },
        reader.request.keys.transform,
    );
    reader.grouped(|reader, rows| {
        let mut sets = value_columns.iter().zip(&values).map(|(&column, values)| {
            let place = |row: usize| {
                (
                    Reading {
                        time: times[row],
                        value: values[row],
                    },
                    column as u32,
                    row as u32,
                )
            };
            let present = rows.iter().filter(|&row| !values[row].is_nan());
            let mut set = reader.by_unit(
                present,
                (units.as_ref(), false),
                &columns,
                place,
                |placed: &Placed| placed.0.time,
            );
            set.names
                .iter_mut()
                .filter(|_| wide)
                .for_each(|name| name.clone_from(&reader.table.headers[column]));
            set
        });
        let placed = sets
            .next()
            .map(|first| sets.fold(first, append))
            .filter(|set| !set.items.is_empty());
        let placed = placed.ok_or_else(|| {
            vec![Problem::at_key(
                &reader.request.path,
                format!(
                    "{} has no readings, at least for one group",
                    reader.table.file
                ),
            )]
        })?;
        let items = transformed(reader, &placed)?;
        let units = ByUnit {
            names: placed.names,
            starts: placed.starts,
            items,
            columns: placed.columns,
            origin: placed.origin,
        };
        Ok(Product {
            degradation: Some(Arc::new(Degradation {
                units,
                quantity: quantity.clone(),
                is_fraction_lost: reader.request.keys.transform == Some(Transform::RelativeLoss),
            })),
            ..Product::default()
        })
    })
}

fn append(mut all: ByUnit<Placed>, more: ByUnit<Placed>) -> ByUnit<Placed> {
    let offset = all.items.len();
    all.starts
        .extend(more.starts[1..].iter().map(|start| start + offset));
    all.names.extend(more.names);
    all.items.extend(more.items);
    all
}

/// In the wide layout, every column that has no other use.
fn unit_columns(reader: &mut Reader) -> Result<Vec<usize>, Problems> {
    let columns = reader.unused();
    let mut seen = std::collections::HashSet::new();
    for &column in &columns {
        let (file, header) = (
            &reader.table.file,
            reader.table.headers[column].to_lowercase(),
        );
        let fault = match header.as_str() {
            "" => "has values and no name",
            "total" | "sum" | "mean" | "average" | "avg" | "平均" | "合计" => {
                "summarises other columns, and is no unit"
            }
            _ if !seen.insert(header.clone()) => "has the same name as another",
            _ => continue,
        };
        let message = format!(
            "{file}: column {} (`{}`) {fault}",
            column + 1,
            reader.table.headers[column]
        );
        return Err(vec![Problem::new(message).help(
            "in the wide layout every column but the time is one unit: name it, or delete it",
        )]);
    }
    Ok(columns)
}

/// Readings of several units that are taken for one show as repeated times.
fn check_single_unit(reader: &mut Reader, times: &[f64]) {
    let distinct: std::collections::HashSet<u64> =
        times.iter().map(|time| time.to_bits()).collect();
    if let Some(&column) = reader
        .unused()
        .first()
        .filter(|_| distinct.len() * 2 <= times.len() && reader.request.keys.by.is_none())
    {
        let header = &reader.table.headers[column];
        let message = format!(
            "Times repeat, and no column has the role `unit`, so all readings count as one unit's. If `{header}` or another column names the units, add `columns = {{ unit = \"{header}\" }}`."
        );
        reader.source.checks.insert(
            "unused-column",
            Check::warn(message)
                .detail("column", header)
                .detail("role", "unit"),
        );
    }
}

/// Where a unit's first reading is missing, a transform measures from a later one.
fn check_baselines(
    reader: &mut Reader,
    times: &[f64],
    values: &[Vec<f64>],
    units: Option<&Factor>,
) {
    if reader
        .request
        .keys
        .transform
        .is_none_or(|transform| transform == Transform::Log)
    {
        return;
    }
    let mut firsts = vec![None::<usize>; units.map_or(1, |units| units.labels.len())];
    for row in (0..times.len()).filter(|&row| !times[row].is_nan()) {
        let first = &mut firsts[units.map_or(0, |units| units.codes[row] as usize)];
        *first = first
            .filter(|&first| times[first] <= times[row])
            .or(Some(row));
    }
    if let Some(row) = firsts
        .into_iter()
        .flatten()
        .find(|&row| values.iter().any(|values| values[row].is_nan()))
    {
        let message = format!(
            "A unit's first reading is missing (line {}), so its change is measured from a later one and comes out too small. Fill it in, or leave the unit out.",
            reader.table.line(row)
        );
        reader
            .source
            .checks
            .insert("missing-baseline", Check::warn(message));
    }
}

fn quantity(header: &str, transform: Option<Transform>) -> String {
    let prefix = match transform {
        None => "",
        Some(Transform::Change) => "Change in ",
        Some(Transform::Loss) => "Loss of ",
        Some(Transform::RelativeChange) => "Relative change in ",
        Some(Transform::RelativeLoss) => "Relative loss of ",
        Some(Transform::Log) => "ln of ",
        Some(Transform::LogRatio) => "Log ratio of ",
    };
    format!("{prefix}{header}")
}

fn transformed(reader: &Reader, placed: &ByUnit<Placed>) -> Result<Vec<Reading>, Problems> {
    let mut readings = Vec::with_capacity(placed.items.len());
    for path in placed.each() {
        let first = path[0].0.value;
        for &(Reading { time, value }, column, row) in path {
            let value = match reader.request.keys.transform {
                None => value,
                Some(Transform::Change) => value - first,
                Some(Transform::Loss) => first - value,
                Some(Transform::RelativeChange) => (value - first) / first,
                Some(Transform::RelativeLoss) => (first - value) / first,
                Some(Transform::Log) => value.ln(),
                Some(Transform::LogRatio) => (value / first).ln(),
            };
            if !value.is_finite() {
                let help = "a logarithm needs positive readings, and a relative change a first reading other than 0";
                return Err(vec![
                    reader
                        .table
                        .problem(column as usize, row as usize, "cannot be transformed")
                        .help(help),
                ]);
            }
            readings.push(Reading { time, value });
        }
    }
    Ok(readings)
}
