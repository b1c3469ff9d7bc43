//! From the table as its file has it to the rows that are data.

use super::dates::period;
use super::reader::Reader;
use super::rows::{
    copies, extent, fill_down, filters, hidden, notes, second_table, totals, units_row,
};
use super::wide;
use crate::data::keys::{Filter, Layout};
use crate::data::problems::{Problems, fail_on_any};
use crate::data::sheets::table::Descent;
use crate::study::{LeftOut, Problem};
use crate::text::say;

pub fn apply(reader: &mut Reader) -> Result<(), Problems> {
    let keys = reader.request.keys;
    if keys.layout() == Layout::Nevada {
        name_the_batches(reader)?;
    }
    claim_named_columns(reader)?;

    extent::mark_asides(reader);
    extent::drop_blank_rows(reader);
    wide::lift_properties(reader);
    let units_rows = units_row::find(reader);
    let notes = notes::find(&reader.table);
    let idle_rows = [&units_rows[..], &notes].concat();
    fill_down::apply(reader, &idle_rows)?;
    let had_rows = reader.table.rows() > idle_rows.len();

    // A filter on the headers or the properties of a wide table must wait until they are columns.
    let is_ready = |filter: &Filter| reader.table.has(filter.header);
    let (ready, waiting): (Vec<_>, Vec<_>) = keys.filters().into_iter().partition(is_ready);
    filters::apply(reader, &ready, &idle_rows)?;

    notes::check_for_survivors(reader, &notes);

    // These go only now, since a study may name them in `exclude`.
    for (reason, rows) in [(LeftOut::UnitsRow, units_rows), (LeftOut::Notes, notes)] {
        let stored: Vec<_> = rows.into_iter().map(|row| row..row + 1).collect();
        let gone = reader.cut(&stored);
        reader.note_left_out(reason, gone);
    }
    second_table::cut_or_refuse(reader)?;
    totals::refuse_labelled(&reader.table)?;
    totals::check_labels(reader);
    copies::check(reader);
    hidden::check_rows(reader);
    hidden::check_merged_rows(reader);

    if keys.is_wide() {
        wide::gather(reader, &waiting)?;
    } else {
        filters::apply(reader, &waiting, &[])?;
    }

    reader.source.rows = reader.table.rows();
    if reader.source.rows == 0 {
        let message = say!(data_rows::no_rows, file = &reader.table.file, had_rows);
        return Err(Problem::at_key(&reader.request.path, message).into());
    }
    Ok(())
}

/// The first column of a Nevada chart is also known as `batch`. If several stand before the units
/// shipped, it is the first of dates.
fn name_the_batches(reader: &mut Reader) -> Result<(), Problem> {
    let shipped = reader.columns_for(&["shipped"]).first().copied();
    let table = &reader.table;
    if table.has("batch") {
        return Ok(());
    }

    let before = table
        .own_columns()
        .take_while(|&column| Some(column) != shipped);
    let filled: Vec<usize> = before
        .filter(|&column| table.holds_anything(column))
        .collect();
    let is_dated =
        |&column: &usize| shipped.is_some() && table.position(column, period::is_named).is_some();
    let dated = filled.iter().copied().find(is_dated);
    let Some(column) = dated.or(filled.first().copied()) else {
        return Err(Problem::new(say!(
            data_nevada::no_batches,
            file = &table.file
        )));
    };

    let names = table.stored_column(column).clone();
    reader.table.add("batch", Descent::Derived, names);
    reader.used.push(column);
    Ok(())
}

/// Fails unless the table has each header that the source's keys name.
fn claim_named_columns(reader: &mut Reader) -> Result<(), Problems> {
    let request = reader.request;

    let mut problems = Vec::new();
    for (header, path) in request.named_headers() {
        if reader.table.has(header) || !request.keys.is_added(header) {
            problems.extend(reader.column(header, &path).err());
        }
    }
    fail_on_any(problems)
}
