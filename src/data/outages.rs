//! Data of the kind `outages`.

use super::dates::Dates;
use super::reader::Reader;
use super::{Problems, stamp};
use crate::findings::Check;
use crate::flow::{Clock, Grouped, Outages, Product};
use crate::stats::field::outages::Alarm;
use crate::stats::numeric::summary::range;
use crate::study::{Problem, TimeUnit};
use jiff::tz::TimeZone;
use std::sync::Arc;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let [_, start, end] = reader.required(["unit", "start", "end"])?;
    let dated = reader.request.keys.date_format.is_some()
        || (0..reader.table.rows().min(20))
            .any(|row| stamp::stamp(reader.table.cell(start, row)).is_some());
    let (starts, ends, clock) = if dated {
        timestamps(reader, [start, end])?
    } else {
        let clock = Clock {
            ticks_per_unit: reader.ticks_per_unit()?,
            zone: None,
        };
        (
            reader.numbers(start, false)?,
            reader.numbers(end, true)?,
            clock,
        )
    };
    reader.refuse_missing(start, &starts)?;
    let reversed = (0..starts.len()).filter(|&row| ends[row] < starts[row]);
    reader.refuse(
        end,
        reversed,
        "is before this alarm's start",
        "correct it; across a change of clocks, set `timezone`",
    )?;
    let open = ends.iter().filter(|end| end.is_nan()).count();
    reader
        .source
        .read_as
        .extend((open > 0).then(|| ("alarms still open", open.to_string())));
    let (units, columns) = (reader.units()?, reader.extra_columns());
    let span = range(starts.iter().copied()).unwrap_or_default();
    if !dated {
        check_numeric_dates(reader, start, span);
    }
    reader.grouped(|reader, rows| {
        let alarm = |row: usize| Alarm {
            start: starts[row],
            end: ends[row].min(f64::INFINITY),
        };
        let units = reader.by_unit(
            rows.iter(),
            (units.as_ref(), true),
            &columns,
            alarm,
            |alarm| alarm.start,
        );
        Ok(Product {
            outages: Some(Arc::new(Outages {
                units,
                clock: clock.clone(),
                span,
            })),
            ..Product::default()
        })
    })
}

/// A date that has lost its format is a number, but not one in the study's unit.
fn check_numeric_dates(reader: &mut Reader, column: usize, (first, last): (f64, f64)) {
    let own = reader.request.keys.time_unit.as_deref();
    let seconds = own.map_or(reader.request.unit.seconds(), |own| {
        TimeUnit::new(Some(own)).seconds()
    });
    let within = |low: f64, high: f64| low <= first && last <= high;
    let (form, remedy) = if within(36_526.0, 54_789.0) && seconds != Some(86_400.0) {
        (
            "a spreadsheet's count of days",
            "format the cells as dates, or give this source `time_unit = \"d\"`",
        )
    } else if within(9.4e8, 2.6e9) && seconds != Some(1.0) {
        ("seconds since 1970", "set `date_format = \"%s\"`")
    } else if within(19_700_101.0, 20_991_231.0) {
        (
            "a date without separators",
            "set `date_format = \"%Y%m%d\"`",
        )
    } else {
        return;
    };
    let seen = reader
        .table
        .problem(column, 0, &format!("looks like {form}"))
        .message;
    let message = format!(
        "{seen}, but was read as a plain time. If it is a date, every duration is wrong: {remedy}."
    );
    reader
        .source
        .checks
        .insert("numeric-dates", Check::warn(message));
}

fn timestamps(
    reader: &mut Reader,
    columns: [usize; 2],
) -> Result<(Vec<f64>, Vec<f64>, Clock), Problems> {
    let (keys, unit) = (reader.request.keys, reader.request.unit);
    let zone = keys.timezone.as_ref().map(|name| {
        let help = "write a zone such as \"Europe/Berlin\" or \"Asia/Shanghai\", or an offset such as \"+01:00\"";
        stamp::zone(name).ok_or_else(|| {
            vec![Problem::at(&reader.request.path.join("timezone"), format!("unknown time zone \"{name}\"")).help(help)]
        })
    });
    let zone = zone.transpose()?;
    let seconds = if unit.written.is_none() {
        Some(3600.0)
    } else {
        unit.seconds()
    };
    let seconds = seconds.ok_or_else(|| {
        let message = format!(
            "this log holds timestamps, which cannot be given in \"{}\"",
            unit.label()
        );
        vec![
            Problem::at_key(&reader.request.path, message)
                .help("set `time_unit` in [study] to a clock unit, such as \"h\""),
        ]
    })?;
    let dates = Dates {
        table: &reader.table,
        format: keys.date_format.as_deref(),
        zone: zone.as_ref(),
    };
    let mut found = dates.read(&columns).map_err(|problem| vec![problem])?;
    if let Some((column, row)) = found.order.and_then(|_| dates.swapped(&columns)) {
        let seen = reader
            .table
            .problem(column, row, "may have its day and month swapped")
            .message;
        let message = format!(
            "{seen}: only dates up to the 12th have this form, as happens when a spreadsheet opens a file from another country. Compare it with the original log."
        );
        reader
            .source
            .checks
            .insert("swapped-dates", Check::warn(message));
    }
    let (mut ends, starts) = (
        found.columns.pop().unwrap_or_default(),
        found.columns.pop().unwrap_or_default(),
    );
    for &(_, row, later) in found.repeated.iter().filter(|repeated| repeated.0 == 1) {
        ends[row] += if ends[row] < starts[row] { later } else { 0.0 };
    }
    if let Some(&(column, row, _)) = found.repeated.first() {
        let seen = reader
            .table
            .problem(
                columns[column],
                row,
                "occurred twice, as the clocks went back",
            )
            .message;
        let message = format!(
            "{seen}. Such times are read as the first occurrence, unless an alarm would then end before it starts; each may be an hour out. Export the log with offsets from UTC to settle it."
        );
        reader.source.checks.insert(
            "repeated-hour",
            Check::warn(message).detail("times", found.repeated.len()),
        );
    }
    let order = keys
        .date_format
        .clone()
        .or(found.order.map(|order| order.name.to_owned()));
    reader.source.read_as.insert(
        "date order",
        order.unwrap_or_else(|| "plain from each cell".to_owned()),
    );
    reader.source.read_as.insert(
        "time zone",
        keys.timezone.clone().unwrap_or_else(|| {
            "none (no change of clocks; UTC where offsets are given)".to_owned()
        }),
    );
    Ok((
        starts,
        ends,
        Clock {
            ticks_per_unit: seconds * 1e6,
            zone: Some(zone.unwrap_or(TimeZone::UTC)),
        },
    ))
}
