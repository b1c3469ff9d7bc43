//! Large files in which each line is one row.
//!
//! polars parses the bulk of the rows, numbers as numbers, and only in the columns that the study
//! uses. The first and the last rows, where units and totals stand, are read as any small file is.

use super::fields::Records;
use crate::data::keys::DecimalMark;
use crate::data::sheets::cell::{Cell, Fault};
use crate::data::sheets::column::{Column, Listed, Store};
use crate::data::sheets::record::Record;
use crate::data::sheets::sheet::{self, Sheet};
use crate::data::sheets::table::Table;
use crate::data::sheets::wanted::Wanted;
use crate::text::Text;
use bytes::Bytes;
use memchr::{memchr, memchr_iter, memrchr_iter};
use polars::prelude::{CsvParseOptions, CsvReadOptions, DataType, Field, Schema, SerReader};
use rayon::prelude::*;
use std::io::Cursor;
use std::sync::Arc;

/// The rows at either end that are not left to polars.
const EDGE_ROWS: usize = 250;

/// How much text one thread checks at a time.
const STRETCH_BYTES: usize = 1 << 20;

/// Whole lines, each with a field for every header.
pub struct Lines<'a> {
    first: &'a str,
    bulk: &'a str,
    last: &'a str,
    form: Form,
}

#[derive(Clone, Copy)]
struct Form {
    separator: u8,
    width: usize,
    /// Of the bulk.
    rows: usize,
}

impl<'a> Lines<'a> {
    /// `None` for a small or an irregular file.
    pub fn of(text: &'a str, separator: u8, width: usize) -> Option<Self> {
        let bytes = text.as_bytes();
        let start = memchr_iter(b'\n', bytes).nth(EDGE_ROWS - 1)? + 1;
        let end = memrchr_iter(b'\n', bytes).nth(EDGE_ROWS - 1)? + 1;
        if end <= start {
            return None;
        }

        let count = |stretch| regular_lines(stretch, separator, width);
        let counts: Option<Vec<usize>> = stretches(bytes).into_par_iter().map(count).collect();
        let rows = counts?.iter().sum::<usize>() - 2 * EDGE_ROWS;

        Some(Self {
            first: &text[..start],
            bulk: &text[start..end],
            last: &text[end..],
            form: Form {
                separator,
                width,
                rows,
            },
        })
    }

    /// `None` where polars does not find the rows that were counted.
    pub fn table(
        &self,
        file: &Text,
        header: &Record,
        first_line: usize,
        bytes: &Bytes,
        wanted: &Wanted,
    ) -> Option<Table> {
        let records = |text| -> Vec<Record> {
            let all = Records::new(text, self.form.separator, 0);
            all.map(|(record, _)| record).collect()
        };
        let (first, last) = (records(self.first), records(self.last));
        if first.len() != EDGE_ROWS || last.len() != EDGE_ROWS {
            return None;
        }

        let is_used = |&column: &usize| wanted.uses(&header.cell(column).label());
        let is_number = |column: usize| {
            let cells = first.iter().chain(&last).map(|record| record.cell(column));
            wanted.is_numeric(&header.cell(column).label()) && self.are_plain_numbers(cells, wanted)
        };
        let used: Vec<usize> = (0..self.form.width).filter(is_used).collect();
        let bulk = self.bulk.as_bytes();

        // A mark such as "NA" or ">1000" among the numbers makes them text again.
        let stores = self.form.parse(bulk, &used, is_number);
        let stores = stores.or_else(|| self.form.parse(bulk, &used, |_| false))?;
        let mut parsed = used.iter().zip(stores).peekable();

        let mut kept_text = None;
        let mut columns = Vec::new();
        for index in 0..self.form.width {
            let edge = |records: &[Record]| {
                Column::from(Listed::from_iter(
                    records.iter().map(|record| record.cell(index)),
                ))
            };
            let middle = match parsed.next_if(|(column, _)| **column == index) {
                Some((_, store)) => Column::stored(self.form.rows, store),
                None => {
                    let text = kept_text.get_or_insert_with(|| shared(bytes, bulk));
                    self.form.deferred(text.clone(), index)
                }
            };

            let mut column = edge(&first);
            column.append(middle);
            column.append(edge(&last));
            columns.push(column);
        }

        let rows = self.form.rows + 2 * EDGE_ROWS;
        let sheet = Sheet::new(file, header.clone(), rows, sheet::Lines::From(first_line));
        Some(Table::new(sheet, columns))
    }

    /// Whether these cells leave no doubt that a point in their column is a decimal point.
    fn are_plain_numbers<'c>(
        &self,
        cells: impl Iterator<Item = Cell<'c>> + Clone,
        wanted: &Wanted,
    ) -> bool {
        let mut texts = cells.map(Cell::label).filter(|text| !text.is_empty());
        let is_number = |text: &str| fast_float2::parse::<f64, _>(text).is_ok();
        let shows_point = |text: &str| {
            text.split_once('.')
                .is_some_and(|(_, rest)| rest.len() != 3)
        };

        let is_settled = match wanted.keys.decimal {
            Some(mark) => mark == DecimalMark::Point,
            None => self.form.separator == b',' || texts.clone().any(|text| shows_point(&text)),
        };
        is_settled && texts.all(|text| is_number(&text))
    }
}

impl Form {
    /// The columns that are `used`, in that order.
    fn parse(
        self,
        text: &[u8],
        used: &[usize],
        is_number: impl Fn(usize) -> bool,
    ) -> Option<Vec<Store>> {
        if used.is_empty() {
            return Some(Vec::new());
        }
        let field = |index: usize| {
            let dtype = if is_number(index) {
                DataType::Float64
            } else {
                DataType::String
            };
            Field::new(index.to_string().into(), dtype)
        };
        let schema: Schema = (0..self.width).map(field).collect();
        let parsing = CsvParseOptions::default()
            .with_separator(self.separator)
            .with_missing_is_null(false);
        let reader = CsvReadOptions::default()
            .with_has_header(false)
            .with_schema(Some(Arc::new(schema)))
            .with_projection(Some(Arc::new(used.to_vec())))
            .with_n_threads(Some(rayon::current_num_threads()))
            .with_parse_options(parsing)
            .into_reader_with_file_handle(Cursor::new(text));

        let frame = reader.finish().ok()?;
        if frame.height() != self.rows {
            return None;
        }
        let store = |index: &usize| {
            let column = frame.column(&index.to_string()).ok()?;
            match column.f64() {
                Ok(numbers) => Some(Store::Numbers(numbers.clone())),
                Err(_) => Some(Store::Texts(column.str().ok()?.clone())),
            }
        };
        used.iter().map(store).collect()
    }

    fn deferred(self, text: Bytes, column: usize) -> Column {
        Column::deferred(self.rows, move || {
            let stores = self.parse(&text, &[column], |_| false);
            let damaged = || Store::Repeated(Cell::Fault(Fault::Damaged, "?").owned());
            stores
                .and_then(|mut stores| stores.pop())
                .unwrap_or_else(damaged)
        })
    }
}

/// `part` without a copy, if it lies within `bytes`.
fn shared(bytes: &Bytes, part: &[u8]) -> Bytes {
    if bytes.as_ptr_range().contains(&part.as_ptr()) {
        bytes.slice_ref(part)
    } else {
        Bytes::copy_from_slice(part)
    }
}

/// The text in stretches of whole lines, without the line ends between them.
fn stretches(mut text: &[u8]) -> Vec<&[u8]> {
    let mut stretches = Vec::new();
    while let Some(length) = text
        .get(STRETCH_BYTES..)
        .and_then(|rest| memchr(b'\n', rest))
    {
        stretches.push(&text[..STRETCH_BYTES + length]);
        text = &text[STRETCH_BYTES + length + 1..];
    }
    stretches.push(text);
    stretches
}

/// How many lines there are, if each has `width` fields.
fn regular_lines(text: &[u8], separator: u8, width: usize) -> Option<usize> {
    let has_quotes = memchr(b'"', text).is_some();
    if has_quotes && !quotes_are_regular(text, separator) {
        return None;
    }

    let mut lines = 0;
    let mut start = 0;
    for end in memchr_iter(b'\n', text).chain([text.len()]) {
        let line = &text[start..end];
        let separators = if has_quotes {
            let unquoted = line.split(|&byte| byte == b'"').step_by(2);
            unquoted.map(|part| count(part, separator)).sum()
        } else {
            count(line, separator)
        };
        if separators + 1 != width || matches!(line, b"" | b"\r") {
            return None;
        }

        lines += 1;
        start = end + 1;
    }
    Some(lines)
}

#[inline]
fn count(text: &[u8], wanted: u8) -> usize {
    memchr_iter(wanted, text).count()
}

/// Whether every quote opens or closes a whole field within one line. Otherwise parsers disagree on
/// what is meant.
fn quotes_are_regular(bytes: &[u8], separator: u8) -> bool {
    let edges = [separator, b'\n', b'\r', b'"'];
    let is_edge = |byte: Option<&u8>| byte.is_none_or(|byte| edges.contains(byte));

    let mut quotes = memchr_iter(b'"', bytes);
    while let Some(open) = quotes.next() {
        let Some(close) = quotes.next() else {
            return false;
        };
        let is_whole_field = is_edge(bytes[..open].last()) && is_edge(bytes.get(close + 1));
        if !is_whole_field || bytes[open..close].contains(&b'\n') {
            return false;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_and_a_short_line_do_not_cancel() {
        let lines = |text: &str| regular_lines(text.as_bytes(), b',', 2);

        assert_eq!(lines("a,1\r\n\"b,\"\"c\",2\r\n,"), Some(3));
        assert_eq!(lines("a,1,100\nb"), None);
        assert_eq!(lines("a,\"1\n2\",b"), None);
    }
}
