//! From the table as its file has it to the rows that are data.

use super::reader::Reader;
use super::rows::{extent, fill_down, filters, hidden, second_table, totals, units_row};
use super::wide;
use crate::data::keys::{Filter, Layout};
use crate::data::problems::{Problems, fail_on_any};
use crate::data::sheets::table::Descent;
use crate::study::{LeftOut, Problem};
use crate::text::say;

pub fn apply(reader: &mut Reader) -> Result<(), Problems> {
    let keys = reader.request.keys;
    if keys.layout() == Layout::Nevada {
        name_the_batches(reader);
    }
    claim_named_columns(reader)?;

    extent::mark_asides(reader);
    extent::drop_blank_rows(reader);
    wide::lift_properties(reader);
    let units_rows = units_row::find(reader);
    fill_down::apply(reader, &units_rows)?;
    let had_rows = reader.table.rows() > units_rows.len();

    // A filter on the headers or the properties of a wide table must wait until they are columns.
    let is_ready = |filter: &Filter| reader.table.has(filter.header);
    let (ready, waiting): (Vec<_>, Vec<_>) = keys.filters().into_iter().partition(is_ready);
    filters::apply(reader, &ready, &units_rows)?;

    let is_of_units = |row: &usize| units_rows.contains(&reader.table.stored(*row));
    let first_rows = reader
        .table
        .sheets
        .iter()
        .map(|sheet| reader.table.rows_of(sheet));
    let first_rows: Vec<usize> = first_rows
        .filter_map(|mut rows| rows.next())
        .filter(is_of_units)
        .collect();
    let gone = reader.table.remove(first_rows);
    reader.note_left_out(LeftOut::UnitsRow, gone);

    second_table::cut_or_refuse(reader)?;
    totals::refuse_labelled(&reader.table)?;
    hidden::check_rows(reader);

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

/// The first column of a Nevada chart is also known as `batch`.
fn name_the_batches(reader: &mut Reader) {
    let table = &mut reader.table;
    let is_filled = |&column: &usize| table.holds_anything(column);

    let first = table.own_columns().find(is_filled);
    if let Some(first) = first.filter(|_| !table.has("batch")) {
        table.add(
            "batch",
            Descent::Derived,
            table.stored_column(first).clone(),
        );
        reader.used.push(first);
    }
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
