//! Data of the kind `outages`.

use super::log_window::{self, Span, span_of};
use super::unit_names::{check_lone_unit, tell_apart_across_sheets};
use crate::data::layout::dates::moments::{DAY, Moments};
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::census::Census;
use crate::data::layout::units::{UnitOrder, Units};
use crate::data::problems::Problems;
use crate::flow::{Grouped, Outages, Product};
use crate::stats::field::outages::Alarm;
use crate::study::{Aspect, Problem};
use crate::text::say;
use std::sync::Arc;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let [start] = reader.required(["start"])?;
    let start_column = reader.moment_column("start")?.unwrap_or(start);
    let by_duration = is_given_by_duration(reader)?;
    let end_column = if by_duration {
        None
    } else {
        reader.moment_column("end")?
    };

    let mut moments = Moments::read(reader, start_column, end_column)?;
    reader.refuse_missing(start_column, &moments.starts)?;
    let span = log_window::of_file(reader, &moments, start_column)?;
    match end_column {
        Some(column) => check_ends(reader, column, &mut moments)?,
        None if by_duration => moments.ends = ends_by_duration(reader, &moments)?,
        None => moments.ends.clone_from(&moments.starts),
    }

    let Moments {
        starts,
        ends,
        clock,
        ..
    } = &moments;
    let open = ends.iter().filter(|end| end.is_nan()).count();
    reader.note_count(Aspect::OpenAlarms, open);

    // Exports of one fleet's log often overlap, so only nameless units are told apart by file.
    let names = reader
        .units()?
        .or_else(|| tell_apart_across_sheets(reader, None, starts));
    let census = Census::of(reader, start);
    let units = Units {
        names,
        columns: reader.extra_columns(),
        order: UnitOrder::ByName,
    };

    let has_lengths = by_duration || end_column.is_some();
    check_lone_unit(reader, units.names.as_ref(), None);
    if starts.iter().all(|&start| clock.is_midnight(start)) {
        reader.check_for_clock(start);
    }
    if !has_lengths {
        reader.check_for_ends();
    }

    // `min` passes over the NaN of a missing end.
    let alarm = |row: usize| Alarm {
        start: starts[row],
        end: ends[row].min(f64::INFINITY),
    };
    let groups = reader.grouped(|reader, rows| {
        let units = units.gather(reader, rows.iter(), alarm, |alarm| alarm.start);
        Ok(Outages {
            other_units: census.lacking(rows.name, units.names.len()),
            units,
            clock: clock.clone(),
            span,
            has_lengths,
            group: rows.name.map(str::to_owned),
        })
    })?;
    Ok(with_their_windows(reader, groups))
}

/// Groups that are periods do not share the window of the file.
fn with_their_windows(reader: &mut Reader, groups: Grouped<Outages>) -> Grouped<Product> {
    let own_span = |log: &Outages| span_of(log.units.items.iter().map(|alarm| alarm.start));
    let are_periods = reader.request.keys.by.is_some() && {
        let spans: Vec<Span> = groups.members().map(own_span).collect();
        log_window::are_periods(reader, spans)
    };

    groups.into_map(|mut log| {
        if are_periods {
            log.span = own_span(&log);
        }
        Product {
            outages: Some(Arc::new(log)),
            ..Product::default()
        }
    })
}

/// A column called `end` wins over one called `duration`, and a named one over both.
fn is_given_by_duration(reader: &Reader) -> Result<bool, Problem> {
    let keys = reader.request.keys;
    if keys.maps("end") && keys.maps("duration") {
        let path = reader.request.path.join("columns");
        return Err(Problem::at(&path, say!(data_outages::two_ways)));
    }
    Ok(keys.maps("duration") || reader.has_role("duration") && !reader.has_role("end"))
}

fn check_ends(reader: &mut Reader, column: usize, moments: &mut Moments) -> Result<(), Problems> {
    let Moments { starts, ends, .. } = moments;

    // Beside one date, an earlier clock time is on the next day.
    if reader.shares_its_date() {
        let overnight: Vec<usize> = (0..starts.len())
            .filter(|&row| ends[row] < starts[row])
            .collect();
        overnight.iter().for_each(|&row| ends[row] += DAY * 1e6);
        reader.note_count(Aspect::OvernightAlarms, overnight.len());
    }

    let reversed = (0..starts.len()).filter(|&row| ends[row] < starts[row]);
    reader.refuse(column, reversed, |cell| say!(data_outages::reversed, cell))
}

/// NaN where the duration is missing.
fn ends_by_duration(reader: &mut Reader, moments: &Moments) -> Result<Vec<f64>, Problems> {
    let [column] = reader.required(["duration"])?;
    let durations = reader.times(column)?;

    let end = |(start, duration): (&f64, f64)| start + moments.clock.ticks(duration);
    Ok(moments.starts.iter().zip(durations).map(end).collect())
}
