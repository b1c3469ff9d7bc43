//! Parquet files.

use super::header::Wanted;
use super::table::{Lines, TYPED, Table, check_size};
use crate::study::Problem;
use polars::prelude::{
    Column, DataType, NewChunkedArray, ParquetReader, PolarsResult, SerReader, StringChunked, TimeUnit,
};

pub fn read(file: &str, bytes: &[u8], _: &Wanted) -> Result<Table, Problem> {
    let unreadable = |error| {
        Problem::new(format!("{file} cannot be read as Parquet: {error}")).help("write it again, or export it as CSV")
    };
    let mut reader = ParquetReader::new(std::io::Cursor::new(bytes));
    check_size(file, reader.num_rows().map_err(unreadable)?, reader.schema().map_err(unreadable)?.len())?;
    let frame = reader.finish().map_err(unreadable)?;
    let headers: Vec<String> = frame.columns().iter().map(|column| column.name().to_string()).collect();
    // A column of lists or the like is an error only if the study uses it.
    let column = |column: &Column| {
        as_text(column)
            .unwrap_or_else(|_| strings((0..column.len()).map(|_| Some(format!("a value of type {}", column.dtype())))))
    };
    let mut table = Table::new(file, &headers, frame.columns().iter().map(column).collect(), Lines::From(2));
    table.read_as.insert("format", "Parquet".to_owned());
    Ok(table)
}

fn strings(cells: impl Iterator<Item = Option<String>>) -> StringChunked {
    StringChunked::from_iter_values("".into(), cells.map(Option::unwrap_or_default))
}

fn as_text(column: &Column) -> PolarsResult<StringChunked> {
    let moments = |nanoseconds: i128, suffix: &str| -> PolarsResult<StringChunked> {
        let ticks = column.to_physical_repr().cast(&DataType::Int64)?;
        let write = |tick: i64| match jiff::Timestamp::from_nanosecond(i128::from(tick) * nanoseconds) {
            Ok(moment) => format!("{}{suffix}", jiff::tz::Offset::UTC.to_datetime(moment)),
            Err(_) => "a date out of range".to_owned(),
        };
        Ok(strings(ticks.i64()?.iter().map(|tick| tick.map(write))))
    };
    match column.dtype() {
        DataType::Date => moments(86_400_000_000_000, ""),
        DataType::Datetime(unit, zone) => {
            let nanoseconds = match unit {
                TimeUnit::Nanoseconds => 1,
                TimeUnit::Microseconds => 1_000,
                TimeUnit::Milliseconds => 1_000_000,
            };
            moments(nanoseconds, if zone.is_some() { "Z" } else { "" })
        }
        DataType::Float32 => {
            Ok(strings(column.f32()?.iter().map(|value| value.map(|value| format!("{TYPED}{value}")))))
        }
        DataType::Float64 => {
            Ok(strings(column.f64()?.iter().map(|value| value.map(|value| format!("{TYPED}{value}")))))
        }
        DataType::Duration(_) => Ok(strings((0..column.len()).map(|_| Some("a duration".to_owned())))),
        _ => Ok(column.cast(&DataType::String)?.str()?.clone()),
    }
}
