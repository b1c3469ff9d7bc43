//! Data of the kind `specimens`: each row is another specimen, which its one reading destroyed.

use super::degradation::quantity;
use crate::data::layout::numbers::values::Purpose;
use crate::data::layout::numbers::written::Limit;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::data::sheets::column::Listed;
use crate::flow::{Factor, Grouped, Product, Specimen, Specimens, same_header};
use crate::stats::numeric::summary::range;
use crate::study::{Aspect, LeftOut, Problem};
use crate::text::{Text, count, say, stated, verbatim};
use std::sync::Arc;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let [time_column, value_column] = reader.required(["time", "value"])?;
    let times = reader.times(time_column)?;
    let readings = reader.quantities(value_column, Purpose::Strength)?;
    let values = &readings.values;
    let measured = || (0..values.len()).filter(|&row| !values[row].is_nan());

    let timeless = measured().filter(|&row| times[row].is_nan());
    reader.refuse(time_column, timeless, |cell| {
        say!(data_degradation::no_time, cell)
    })?;
    let takes_log = reader.request.keys.transform.is_some();
    let without_log = measured().filter(|&row| takes_log && values[row] <= 0.0);
    reader.refuse(value_column, without_log, |cell| {
        say!(data_degradation::cannot_transform, cell)
    })?;

    let specimen = |row: usize| {
        let value = if takes_log {
            values[row].ln()
        } else {
            values[row]
        };
        let (lower, upper) = match readings.limit(row) {
            None => (value, value),
            Some(Limit::Above) => (value, f64::INFINITY),
            Some(Limit::Below) => (f64::NEG_INFINITY, value),
        };
        Specimen {
            time: times[row],
            lower,
            upper,
        }
    };

    let quantity = quantity(reader, verbatim(&reader.table.headers[value_column]));
    let columns = aged_columns(reader, &times);
    reader.check_for_censoring();
    reader.source.rows = measured().count();
    reader.note_left_out(LeftOut::MissingReadings, values.len() - reader.source.rows);

    let groups = reader.grouped(|reader, rows| {
        let kept = || rows.iter().filter(|&row| !values[row].is_nan());
        if kept().next().is_none() {
            let message = say!(data_degradation::no_readings, file = &reader.table.file);
            return Err(Problem::at_key(&reader.request.path, message).into());
        }

        Ok(Specimens {
            rows: kept().map(specimen).collect(),
            quantity: quantity.clone(),
            are_logs: takes_log,
            origin: reader.origin(),
            columns: columns.iter().map(|column| column.select(kept())).collect(),
        })
    })?;
    reader.note(Aspect::Specimens, summary(&groups));

    Ok(groups.into_map(|specimens| Product {
        specimens: Some(Arc::new(specimens)),
        ..Product::default()
    }))
}

/// The columns that steps ask for. A specimen that was not aged had no stress, so whatever stands
/// in its row gives way to the cell of one that was.
fn aged_columns(reader: &mut Reader, times: &[f64]) -> Vec<Factor> {
    let Some(aged) = times.iter().position(|time| *time > 0.0) else {
        return reader.extra_columns();
    };

    let request = reader.request;
    let is_key = |header: &String| request.keys.by.iter().any(|by| same_header(by, header));
    for header in request.columns.iter().filter(|header| !is_key(header)) {
        let table = &reader.table;
        let Some(column) = table.find(header).next() else {
            continue;
        };

        let mut sources: Vec<usize> = (0..table.stored_rows()).collect();
        for row in (0..times.len()).filter(|&row| times[row] == 0.0) {
            sources[table.stored(row)] = table.stored(aged);
        }
        let stored = table.stored_column(column);
        let cells: Listed = sources
            .into_iter()
            .map(|source| stored.cell(source))
            .collect();
        reader.table.replace(column, cells.into());
    }
    reader.extra_columns()
}

fn summary(groups: &Grouped<Specimens>) -> Text {
    let all = || groups.members().flat_map(|group| &group.rows);
    let (first, last) = range(all().map(|specimen| specimen.time)).unwrap_or_default();
    let censored = all().filter(|specimen| specimen.is_censored()).count();

    say!(
        data_degradation::specimens,
        first = stated(first),
        last = stated(last),
        censored = count(censored)
    )
}
