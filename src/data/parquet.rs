//! Parquet files.
//!
//! Columns are decoded one by one, below the level of a data frame: that knows dates, decimals and narrow integers
//! only with features of polars that would lengthen every build.

use super::header::Wanted;
use super::table::{Lines, TYPED, Table, check_size};
use crate::study::Problem;
use polars::io::parquet::read::{_internal::to_deserializer, FileMetadata};
use polars::polars_compute::cast::primitive_to_primitive;
use polars::prelude::{
    ArrayRef, ArrowDataType, ArrowField, ArrowTimeUnit, DataType, NewChunkedArray, ParquetReader,
    PolarsError, PolarsResult, SerReader, Series, StringChunked,
};

pub fn read(file: &str, bytes: &[u8], _: &Wanted) -> Result<Table, Problem> {
    let unreadable = |error| {
        Problem::new(format!("{file} cannot be read as Parquet: {error}"))
            .help("write it again, or export it as CSV")
    };
    let mut reader = ParquetReader::new(std::io::Cursor::new(bytes));
    let schema = reader.schema().map_err(unreadable)?;
    let about = reader.get_metadata().map_err(unreadable)?;
    let rows = about.row_groups.iter().fold(0, |rows: usize, group| {
        rows.saturating_add(group.num_rows())
    });
    check_size(file, rows, schema.len())?;
    let headers: Vec<String> = schema
        .iter_values()
        .map(|field| field.name.to_string())
        .collect();
    let columns = schema
        .iter_values()
        .map(|field| column(bytes, about, field, rows))
        .collect::<PolarsResult<_>>();
    let mut table = Table::new(file, &headers, columns.map_err(unreadable)?, Lines::From(2));
    table.read_as.insert("format", "Parquet".to_owned());
    Ok(table)
}

fn column(
    bytes: &[u8],
    about: &FileMetadata,
    field: &ArrowField,
    rows: usize,
) -> PolarsResult<StringChunked> {
    let damaged =
        || PolarsError::ComputeError(format!("the column `{}` is damaged", field.name).into());
    let dtype = match &field.dtype {
        ArrowDataType::Dictionary(_, values, _) => (**values).clone(),
        other => other.clone(),
    };
    let mut cells = strings(std::iter::empty());
    // A column of lists or the like is an error only if the study uses it.
    let other = || strings((0..rows).map(|_| Some(format!("a value of type {dtype:?}"))));
    if dtype.is_nested() {
        return Ok(other());
    }
    for group in about.row_groups.iter().filter(|group| group.num_rows() > 0) {
        let chunk = group
            .columns_under_root_iter(&field.name)
            .and_then(|mut all| all.next())
            .ok_or_else(damaged)?;
        let range = chunk.byte_range();
        let pages = bytes
            .get(range.start as usize..range.end as usize)
            .ok_or_else(damaged)?;
        let plain = ArrowField::new(field.name.clone(), dtype.clone(), field.is_nullable);
        for array in to_deserializer(vec![(chunk, pages.to_vec().into())], plain, None)?.0 {
            let Some(text) = as_text(&array) else {
                return Ok(other());
            };
            cells.append(&text)?;
        }
    }
    if cells.len() == rows {
        Ok(cells)
    } else {
        Err(damaged())
    }
}

fn strings(cells: impl Iterator<Item = Option<String>>) -> StringChunked {
    StringChunked::from_iter_values("".into(), cells.map(Option::unwrap_or_default))
}

/// The values of an array that stores `$stored`, each as an `Option<i128>`.
macro_rules! integers {
    ($array:expr, $stored:ty) => {
        primitive_to_primitive::<$stored, i128>(
            $array.as_any().downcast_ref()?,
            &ArrowDataType::Int128,
        )
        .into_iter()
    };
}

/// `None` for a type that is no number, moment or text. A duration is one: its ticks are not in the study's unit.
fn as_text(array: &ArrayRef) -> Option<StringChunked> {
    use ArrowDataType as Type;
    let series = || Series::from_arrow("".into(), array.clone()).ok();
    let whole = |value: Option<i128>| value.map(|value| value.to_string());
    Some(match array.dtype() {
        Type::Int8 => strings(integers!(array, i8).map(whole)),
        Type::Int16 => strings(integers!(array, i16).map(whole)),
        Type::UInt8 => strings(integers!(array, u8).map(whole)),
        Type::UInt16 => strings(integers!(array, u16).map(whole)),
        Type::Float32 => strings(
            series()?
                .f32()
                .ok()?
                .iter()
                .map(|value| Some(format!("{TYPED}{}", value?))),
        ),
        Type::Float64 => strings(
            series()?
                .f64()
                .ok()?
                .iter()
                .map(|value| Some(format!("{TYPED}{}", value?))),
        ),
        Type::Decimal(_, scale) => {
            let number = |digits: Option<i128>| format!("{}e-{scale}", digits?).parse::<f64>().ok();
            strings(
                integers!(array, i128).map(|digits| Some(format!("{TYPED}{}", number(digits)?))),
            )
        }
        Type::Date32 => {
            strings(integers!(array, i32).map(|days| Some(moment(days? * 86_400_000_000_000, ""))))
        }
        Type::Date64 => {
            strings(integers!(array, i64).map(|ticks| Some(moment(ticks? * 1_000_000, ""))))
        }
        Type::Timestamp(unit, zone) => {
            let nanoseconds = match unit {
                ArrowTimeUnit::Nanosecond => 1,
                ArrowTimeUnit::Microsecond => 1_000,
                ArrowTimeUnit::Millisecond => 1_000_000,
                ArrowTimeUnit::Second => 1_000_000_000,
            };
            let suffix = if zone.is_some() { "Z" } else { "" };
            strings(integers!(array, i64).map(|ticks| Some(moment(ticks? * nanoseconds, suffix))))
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

fn moment(nanoseconds: i128, suffix: &str) -> String {
    match jiff::Timestamp::from_nanosecond(nanoseconds) {
        Ok(moment) => format!("{}{suffix}", jiff::tz::Offset::UTC.to_datetime(moment)),
        Err(_) => "a date out of range".to_owned(),
    }
}
