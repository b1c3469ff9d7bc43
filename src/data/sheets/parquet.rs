//! Parquet files.
//!
//! Columns are decoded one by one, below the level of a data frame: that knows dates, decimals and
//! narrow integers only with features of polars that would lengthen every build.

use super::cell::typed;
use super::table::{Lines, Table, check_size};
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use polars::polars_compute::cast::primitive_to_primitive;
use polars::prelude::{
    ArrayRef, ArrowDataType, ArrowField, ArrowTimeUnit, DataType, NewChunkedArray, ParquetReader,
    SerReader, Series, StringChunked,
};
use polars_parquet::read::{
    BasicDecompressor, FileMetadata, PageReader, RowGroupMetadata, column_iter_to_arrays,
};
use std::io::Cursor;

/// Rows are counted as in a spreadsheet, whose header is on line 1.
const FIRST_LINE: usize = 2;

// In nanoseconds.
const MICROSECOND: i128 = 1_000;
const MILLISECOND: i128 = 1_000 * MICROSECOND;
const SECOND: i128 = 1_000 * MILLISECOND;
const DAY: i128 = 86_400 * SECOND;

pub fn read(file: &Text, bytes: &[u8]) -> Result<Table, Problem> {
    let unreadable = |reason: Text| Problem::new(say!(data_files::bad_parquet, file, reason));

    let mut reader = ParquetReader::new(Cursor::new(bytes));
    let schema = reader.schema().map_err(verbatim).map_err(unreadable)?;
    let about = reader
        .get_metadata()
        .map_err(verbatim)
        .map_err(unreadable)?;
    let group_sizes = about.row_groups.iter().map(RowGroupMetadata::num_rows);
    let rows = group_sizes.fold(0, usize::saturating_add);
    check_size(file, rows, schema.len())?;

    let mut headers = Vec::new();
    let mut columns = Vec::new();
    for field in schema.iter_values() {
        headers.push(field.name.to_string());
        columns.push(column(bytes, about, field, rows).map_err(unreadable)?);
    }

    let mut table = Table::new(file, &headers, columns, Lines::From(FIRST_LINE));
    table.read_as.insert(Aspect::Format, verbatim("Parquet"));
    Ok(table)
}

fn column(
    bytes: &[u8],
    about: &FileMetadata,
    field: &ArrowField,
    rows: usize,
) -> Result<StringChunked, Text> {
    let dtype = match &field.dtype {
        ArrowDataType::Dictionary(_, values, _) => values,
        other => other,
    };
    if dtype.is_nested() {
        return Ok(placeholders(dtype, rows));
    }
    let field = ArrowField::new(field.name.clone(), dtype.clone(), field.is_nullable);

    let mut cells = strings(std::iter::empty());
    for group in about.row_groups.iter().filter(|group| group.num_rows() > 0) {
        for array in arrays(bytes, group, &field)? {
            let Some(text) = as_text(&array) else {
                return Ok(placeholders(dtype, rows));
            };
            cells.append(&text).map_err(verbatim)?;
        }
    }

    if cells.len() != rows {
        return Err(damaged(&field));
    }
    Ok(cells)
}

/// The values that one group of rows has in a column that is not nested.
fn arrays(
    bytes: &[u8],
    group: &RowGroupMetadata,
    field: &ArrowField,
) -> Result<Vec<ArrayRef>, Text> {
    let mut chunks = group
        .columns_under_root_iter(&field.name)
        .into_iter()
        .flatten();
    let chunk = chunks.next().ok_or_else(|| damaged(field))?;
    let range = chunk.byte_range();
    let stored = bytes.get(range.start as usize..range.end as usize);
    let stored = stored.ok_or_else(|| damaged(field))?.to_vec();

    let pages = PageReader::new(Cursor::new(stored.into()), chunk, Vec::new(), usize::MAX);
    let unpacked = BasicDecompressor::new(pages, Vec::new());
    let stored_type = &chunk.descriptor().descriptor.primitive_type;
    let decoded = column_iter_to_arrays(vec![unpacked], vec![stored_type], field.clone(), None);
    let (arrays, _) = decoded.map_err(verbatim)?;
    Ok(arrays)
}

fn damaged(field: &ArrowField) -> Text {
    say!(data_files::damaged_column, header = field.name.as_str())
}

/// A column of lists or the like is an error only if the study uses it.
fn placeholders(dtype: &ArrowDataType, rows: usize) -> StringChunked {
    let cell = say!(data_files::foreign_value, kind = format!("{dtype:?}")).to_string();
    StringChunked::from_iter_values("".into(), std::iter::repeat_n(cell.as_str(), rows))
}

fn strings(cells: impl Iterator<Item = Option<String>>) -> StringChunked {
    StringChunked::from_iter_values("".into(), cells.map(Option::unwrap_or_default))
}

/// The cells of an array that stores integers of type `$stored`, each written from an `i128`.
macro_rules! integers {
    ($array:expr, $stored:ty, $write:expr) => {{
        let stored = $array.as_any().downcast_ref()?;
        let wide = primitive_to_primitive::<$stored, i128>(stored, &ArrowDataType::Int128);
        strings(wide.into_iter().map(|value| value.and_then($write)))
    }};
}

/// `None` for a type that is no number, moment or text. A duration is one: its ticks are not in the
/// study's unit.
fn as_text(array: &ArrayRef) -> Option<StringChunked> {
    use ArrowDataType as Type;

    let series = || Series::from_arrow("".into(), array.clone()).ok();
    let whole = |value: i128| Some(value.to_string());

    Some(match array.dtype() {
        Type::Int8 => integers!(array, i8, whole),
        Type::Int16 => integers!(array, i16, whole),
        Type::UInt8 => integers!(array, u8, whole),
        Type::UInt16 => integers!(array, u16, whole),
        Type::Float32 => strings(series()?.f32().ok()?.iter().map(|value| value.map(typed))),
        Type::Float64 => strings(series()?.f64().ok()?.iter().map(|value| value.map(typed))),
        Type::Decimal(_, scale) => integers!(array, i128, |digits| decimal(digits, *scale)),
        Type::Date32 => integers!(array, i32, |days| Some(moment(days * DAY, false))),
        Type::Date64 => integers!(array, i64, |ticks| Some(moment(ticks * MILLISECOND, false))),
        Type::Timestamp(unit, zone) => {
            let write = |ticks| Some(moment(ticks * nanoseconds(*unit), zone.is_some()));
            integers!(array, i64, write)
        }
        Type::Null => strings((0..array.len()).map(|_| None)),
        Type::Boolean
        | Type::Int32
        | Type::Int64
        | Type::UInt32
        | Type::UInt64
        | Type::Utf8View
        | Type::LargeUtf8 => series()?.cast(&DataType::String).ok()?.str().ok()?.clone(),
        _ => return None,
    })
}

/// Parsing rounds once, where dividing by a power of ten would round twice.
fn decimal(digits: i128, scale: usize) -> Option<String> {
    let number: f64 = format!("{digits}e-{scale}").parse().ok()?;
    Some(typed(number))
}

fn nanoseconds(unit: ArrowTimeUnit) -> i128 {
    match unit {
        ArrowTimeUnit::Nanosecond => 1,
        ArrowTimeUnit::Microsecond => MICROSECOND,
        ArrowTimeUnit::Millisecond => MILLISECOND,
        ArrowTimeUnit::Second => SECOND,
    }
}

fn moment(nanoseconds: i128, is_utc: bool) -> String {
    let Ok(moment) = jiff::Timestamp::from_nanosecond(nanoseconds) else {
        return say!(data_files::date_out_of_range).to_string();
    };
    let suffix = if is_utc { "Z" } else { "" };
    format!("{}{suffix}", jiff::tz::Offset::UTC.to_datetime(moment))
}
