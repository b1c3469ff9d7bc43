//! Parquet files.
//!
//! Columns are decoded one by one when they are first needed, below the level of a data frame: that
//! knows dates, decimals and narrow integers only with features of polars that would lengthen every
//! build.

use super::cell::{Cell, DateForm, Fault};
use super::column::{Column, Listed, Store};
use super::record::Record;
use super::sheet::{Lines, Sheet};
use super::table::{Table, check_size};
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use bytes::Bytes;
use jiff::Timestamp;
use jiff::tz::Offset;
use polars::prelude::{
    ArrayRef, ArrowDataType, ArrowField, ArrowTimeUnit, Float64Chunked, ParquetReader, SerReader,
    StringChunked,
};
use polars_arrow::array::{
    BinaryArray, BinaryViewArray, BooleanArray, FixedSizeBinaryArray, PrimitiveArray, Utf8Array,
    Utf8ViewArray,
};
use polars_arrow::types::NativeType;
use polars_parquet::read::{
    BasicDecompressor, PageReader, RowGroupMetadata, column_iter_to_arrays,
};
use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

/// Rows are counted as in a spreadsheet, whose header is on line 1.
const FIRST_LINE: usize = 2;

// In nanoseconds.
const MICROSECOND: i128 = 1_000;
const MILLISECOND: i128 = 1_000 * MICROSECOND;
const SECOND: i128 = 1_000 * MILLISECOND;
const DAY: i128 = 86_400 * SECOND;

pub fn read(file: &Text, bytes: &Bytes) -> Result<Table, Problem> {
    let unreadable = |reason: Text| Problem::new(say!(data_files::bad_parquet, file, reason));

    let mut reader = ParquetReader::new(Cursor::new(&bytes[..]));
    let schema = reader.schema().map_err(verbatim).map_err(unreadable)?;
    let about = reader
        .get_metadata()
        .map_err(verbatim)
        .map_err(unreadable)?;
    let group_sizes = about.row_groups.iter().map(RowGroupMetadata::num_rows);
    let rows = group_sizes.fold(0, usize::saturating_add);
    check_size(file, rows, schema.len())?;

    let mut columns = Vec::new();
    for field in schema.iter_values() {
        let (bytes, about, field) = (bytes.clone(), Arc::clone(about), field.clone());
        let decode = move || store(&bytes, &about.row_groups, &field);
        columns.push(Column::deferred(rows, decode));
    }

    let header = Record::of_texts(1, schema.iter_names());
    let mut sheet = Sheet::new(file, header, rows, Lines::From(FIRST_LINE));
    sheet.read_as.insert(Aspect::Format, verbatim("Parquet"));
    Ok(Table::new(sheet, columns))
}

/// A column that cannot be read is an error only if the study uses it.
fn store(bytes: &[u8], groups: &[RowGroupMetadata], field: &ArrowField) -> Store {
    let dtype = match field.dtype.to_storage() {
        ArrowDataType::Dictionary(_, values, _) => values,
        other => other,
    };
    let faulty = |fault| Store::Repeated(Cell::Fault(fault, &format!("{dtype:?}")).owned());
    if dtype.is_nested() {
        return faulty(Fault::ForeignType);
    }

    let field = ArrowField::new(field.name.clone(), dtype.clone(), field.is_nullable);
    let decode = || {
        let filled = groups.iter().filter(|group| group.num_rows() > 0);
        let by_group: Option<Vec<_>> = filled.map(|group| arrays(bytes, group, &field)).collect();
        Some(typed(&by_group?.concat(), dtype))
    };

    // Damaged pages can trip assertions in the decoder.
    match catch_unwind(AssertUnwindSafe(decode)) {
        Ok(Some(Some(store))) => store,
        Ok(Some(None)) => faulty(Fault::ForeignType),
        Ok(None) | Err(_) => faulty(Fault::Damaged),
    }
}

/// The values that one group of rows has in a column that is not nested. `None` if it is damaged.
fn arrays(bytes: &[u8], group: &RowGroupMetadata, field: &ArrowField) -> Option<Vec<ArrayRef>> {
    let chunk = group.columns_under_root_iter(&field.name)?.next()?;
    let range = chunk.byte_range();
    let stored = bytes
        .get(range.start as usize..range.end as usize)?
        .to_vec();

    let pages = PageReader::new(Cursor::new(stored.into()), chunk, Vec::new(), usize::MAX);
    let unpacked = BasicDecompressor::new(pages, Vec::new());
    let stored_type = &chunk.descriptor().descriptor.primitive_type;
    let decoded = column_iter_to_arrays(vec![unpacked], vec![stored_type], field.clone(), None);

    let (arrays, _) = decoded.ok()?;
    let rows: usize = arrays.iter().map(|array| array.len()).sum();
    (rows == group.num_rows()).then_some(arrays)
}

/// `None` for a type that is no number, time or text.
fn typed(arrays: &[ArrayRef], dtype: &ArrowDataType) -> Option<Store> {
    match dtype {
        ArrowDataType::Float64 => {
            let chunks = all_as::<PrimitiveArray<f64>>(arrays)?;
            let numbers = Float64Chunked::from_chunk_iter("".into(), chunks);
            Some(Store::Numbers(numbers))
        }
        ArrowDataType::Utf8View => {
            let chunks = all_as::<Utf8ViewArray>(arrays)?;
            let texts = StringChunked::from_chunk_iter("".into(), chunks);
            Some(Store::Texts(texts))
        }
        _ => {
            let mut cells = Cells(Listed::default());
            for array in arrays {
                cells.add(array)?;
            }
            Some(Store::Listed(cells.0))
        }
    }
}

fn cast<T: 'static>(array: &ArrayRef) -> Option<&T> {
    array.as_any().downcast_ref()
}

fn all_as<T: Clone + 'static>(arrays: &[ArrayRef]) -> Option<Vec<T>> {
    arrays.iter().map(|array| cast(array).cloned()).collect()
}

struct Cells(Listed);

impl Cells {
    fn add(&mut self, array: &ArrayRef) -> Option<()> {
        use ArrowDataType as Type;

        match array.dtype() {
            Type::Int8 => self.integers::<i8>(array, Meaning::Whole)?,
            Type::Int16 => self.integers::<i16>(array, Meaning::Whole)?,
            Type::Int32 => self.integers::<i32>(array, Meaning::Whole)?,
            Type::Int64 => self.integers::<i64>(array, Meaning::Whole)?,
            Type::UInt8 => self.integers::<u8>(array, Meaning::Whole)?,
            Type::UInt16 => self.integers::<u16>(array, Meaning::Whole)?,
            Type::UInt32 => self.integers::<u32>(array, Meaning::Whole)?,
            Type::UInt64 => self.integers::<u64>(array, Meaning::Whole)?,
            Type::Decimal(_, scale) => self.integers::<i128>(array, Meaning::Decimal(*scale))?,
            Type::Date32 => self.integers::<i32>(array, Meaning::Date(DAY, DateForm::Iso))?,
            Type::Date64 => {
                self.integers::<i64>(array, Meaning::Date(MILLISECOND, DateForm::Iso))?
            }
            Type::Timestamp(unit, zone) => {
                let form = zone.as_ref().map_or(DateForm::Iso, |_| DateForm::Utc);
                self.integers::<i64>(array, Meaning::Date(nanoseconds(*unit), form))?;
            }
            Type::Time32(unit) => {
                self.integers::<i32>(array, Meaning::Duration(nanoseconds(*unit)))?;
            }
            Type::Time64(unit) | Type::Duration(unit) => {
                self.integers::<i64>(array, Meaning::Duration(nanoseconds(*unit)))?;
            }
            Type::Float32 => self.short_floats(cast(array)?),
            Type::Boolean => self.flags(cast(array)?),
            Type::LargeUtf8 => {
                let texts = cast::<Utf8Array<i64>>(array)?.iter();
                self.bytes(texts.map(|text| text.map(str::as_bytes)));
            }
            Type::BinaryView => self.bytes(cast::<BinaryViewArray>(array)?.iter()),
            Type::LargeBinary => self.bytes(cast::<BinaryArray<i64>>(array)?.iter()),
            Type::FixedSizeBinary(_) => self.bytes(cast::<FixedSizeBinaryArray>(array)?.iter()),
            Type::Null => (0..array.len()).for_each(|_| self.0.push(Cell::Empty)),
            _ => return None,
        }
        Some(())
    }

    fn integers<T: NativeType + Into<i128>>(
        &mut self,
        array: &ArrayRef,
        meaning: Meaning,
    ) -> Option<()> {
        for value in cast::<PrimitiveArray<T>>(array)? {
            match value {
                Some(&value) => self.integer(value.into(), meaning),
                None => self.0.push(Cell::Empty),
            }
        }
        Some(())
    }

    fn integer(&mut self, value: i128, meaning: Meaning) {
        /// A serial number above this would lose digits as a float.
        const LARGEST_EXACT: u128 = 1 << 53;

        let cell = match meaning {
            Meaning::Whole if value.unsigned_abs() > LARGEST_EXACT => {
                return self.0.push(Cell::Text(&value.to_string()));
            }
            Meaning::Whole => Cell::Number(value as f64),
            // Parsing rounds once, where dividing by a power of ten would round twice.
            Meaning::Decimal(scale) => number(&format!("{value}e-{scale}")),
            Meaning::Duration(tick) => Cell::Duration((value * tick) as f64 / SECOND as f64),
            Meaning::Date(tick, form) => match Timestamp::from_nanosecond(value * tick) {
                Ok(moment) => Cell::Date(Offset::UTC.to_datetime(moment), form),
                Err(_) => return self.0.push(Cell::Fault(Fault::Damaged, &value.to_string())),
            },
        };
        self.0.push(cell);
    }

    /// By their shortest digits, so that 0.1 stays 0.1.
    fn short_floats(&mut self, array: &PrimitiveArray<f32>) {
        for value in array {
            self.0
                .push(value.map_or(Cell::Empty, |value| number(&value.to_string())));
        }
    }

    fn flags(&mut self, array: &BooleanArray) {
        for flag in array {
            self.0.push(match flag {
                Some(true) => Cell::Text("true"),
                Some(false) => Cell::Text("false"),
                None => Cell::Empty,
            });
        }
    }

    /// Some programs store text as bytes. Other bytes are an identifier, and are named in hex.
    fn bytes<'a>(&mut self, values: impl Iterator<Item = Option<&'a [u8]>>) {
        let is_code = |c: char| c.is_control() && !c.is_whitespace();

        for bytes in values.map(Option::unwrap_or_default) {
            let unpadded = str::from_utf8(bytes).map(|text| text.trim_end_matches('\0'));
            match unpadded {
                Ok(text) if !text.contains(is_code) && !is_identifier(bytes, text) => {
                    self.0.push(Cell::of_text(text));
                }
                _ => self.0.push(Cell::Text(&in_hex(bytes))),
            }
        }
    }
}

/// What an integer stands for. A tick is in nanoseconds.
#[derive(Clone, Copy)]
enum Meaning {
    Whole,
    /// With this many decimals.
    Decimal(usize),
    Date(i128, DateForm),
    Duration(i128),
}

const UUID_BYTES: usize = 16;

/// A UUID of zeros is not an empty text.
fn is_identifier(bytes: &[u8], text: &str) -> bool {
    bytes.len() == UUID_BYTES && text.trim().is_empty()
}

fn in_hex(bytes: &[u8]) -> String {
    let mut hex = String::new();
    for (index, byte) in bytes.iter().enumerate() {
        if bytes.len() == UUID_BYTES && matches!(index, 4 | 6 | 8 | 10) {
            hex.push('-');
        }
        hex += &format!("{byte:02x}");
    }

    // Bare digits would pass for a number.
    if bytes.len() == UUID_BYTES {
        hex
    } else {
        format!("0x{hex}")
    }
}

fn number(digits: &str) -> Cell<'static> {
    digits.parse().map_or(Cell::Empty, Cell::of_number)
}

fn nanoseconds(unit: ArrowTimeUnit) -> i128 {
    match unit {
        ArrowTimeUnit::Nanosecond => 1,
        ArrowTimeUnit::Microsecond => MICROSECOND,
        ArrowTimeUnit::Millisecond => MILLISECOND,
        ArrowTimeUnit::Second => SECOND,
    }
}
