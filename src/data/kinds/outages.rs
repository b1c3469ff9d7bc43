//! Data of the kind `outages`.

use super::log_times::{LogTimes, check_numeric_dates};
use crate::data::layout::reader::Reader;
use crate::data::layout::units::{UnitOrder, Units};
use crate::data::problems::Problems;
use crate::flow::{Grouped, Outages, Product};
use crate::stats::field::outages::Alarm;
use crate::stats::numeric::summary::range;
use crate::study::Aspect;
use crate::text::say;
use std::sync::Arc;

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let [_, start_column, end_column] = reader.required(["unit", "start", "end"])?;
    let LogTimes {
        starts,
        ends,
        clock,
    } = LogTimes::read(reader, start_column, end_column)?;

    reader.refuse_missing(start_column, &starts)?;
    let reversed = (0..starts.len()).filter(|&row| ends[row] < starts[row]);
    reader.refuse(end_column, reversed, |cell| {
        say!(data_outages::reversed, cell)
    })?;
    let open = ends.iter().filter(|end| end.is_nan()).count();
    reader.note_count(Aspect::OpenAlarms, open);

    let units = Units {
        names: reader.units()?,
        columns: reader.extra_columns(),
        order: UnitOrder::ByName,
    };
    let span = range(starts.iter().copied()).unwrap_or_default();
    if clock.zone.is_none() {
        check_numeric_dates(reader, start_column, span);
    }

    // `min` passes over the NaN of a missing end.
    let alarm = |row: usize| Alarm {
        start: starts[row],
        end: ends[row].min(f64::INFINITY),
    };
    reader.grouped(|reader, rows| {
        let outages = Outages {
            units: units.gather(reader, rows.iter(), alarm, |alarm| alarm.start),
            clock: clock.clone(),
            span,
        };
        Ok(Product {
            outages: Some(Arc::new(outages)),
            ..Product::default()
        })
    })
}
