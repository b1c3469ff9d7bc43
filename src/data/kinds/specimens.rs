//! Data of the kind `specimens`: each row is another specimen, which its one reading destroyed.

use crate::data::layout::numbers::values::Purpose;
use crate::data::layout::numbers::written::Limit;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::flow::{Grouped, Product, Specimen, Specimens};
use crate::stats::numeric::summary::range;
use crate::study::{Aspect, LeftOut, Problem};
use crate::text::{Text, count, say, stated};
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

    let columns = reader.extra_columns();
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
            columns: columns.iter().map(|column| column.select(kept())).collect(),
        })
    })?;
    reader.note(Aspect::Specimens, summary(&groups));

    Ok(groups.into_map(|specimens| Product {
        specimens: Some(Arc::new(specimens)),
        ..Product::default()
    }))
}

fn summary(groups: &Grouped<Specimens>) -> Text {
    let all = || groups.members().flat_map(|group| &group.rows);
    let (first, last) = range(all().map(|specimen| specimen.time)).unwrap_or_default();
    let censored = all()
        .filter(|specimen| specimen.lower < specimen.upper)
        .count();

    say!(
        data_degradation::specimens,
        first = stated(first),
        last = stated(last),
        censored = count(censored)
    )
}
