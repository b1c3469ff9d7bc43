//! CSV and its relatives.
//!
//! Detection reads only the first rows; polars parses the rest wherever it is regular.

use super::header::{Score, Wanted};
use super::record::{Record, Records, line_ends};
use super::separator;
use super::table::{Lines, Table, check_size};
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use memchr::memchr_iter;
use polars::prelude::{
    CsvParseOptions, CsvReadOptions, DataType, Field, Schema, SerReader, StringChunked,
};
use std::borrow::Cow;
use std::cmp::Reverse;
use std::io::Cursor;
use std::sync::Arc;

/// How far the header is looked for.
const DETECTED_BYTES: usize = 2 << 20;

/// The top of a file, as it looks with one separator.
struct Head {
    separator: u8,
    header: Record,
    score: Score,
    has_titles: bool,
    /// The offset of the line after the header.
    end: usize,
}

/// The text below the header.
struct Body<'a> {
    file: &'a Text,
    text: &'a str,
    first_line: usize,
    separator: u8,
    header: &'a Record,
}

/// `lines_before` is the number of lines of `file` that stand before `text`.
pub fn read(
    file: &Text,
    text: &str,
    lines_before: usize,
    wanted: &Wanted,
) -> Result<Table, Problem> {
    let text = unify_line_ends(without_padding(text));
    let (declared, text, first_line) = match separator::declared(&text) {
        Some((separator, rest)) => (Some(separator), rest, 2),
        None => (None, &*text, 1),
    };
    let known = separator::stated(wanted)?.or(declared);
    let head = find_head(file, text, first_line, known, wanted)?;

    let (above, below) = text.split_at(head.end);
    let body = Body {
        file,
        text: below,
        first_line: lines_before + first_line + line_ends(above.as_bytes()),
        separator: head.separator,
        header: &head.header,
    };
    let mut table = body.table()?;

    table.separator = (head.separator != separator::NONE).then_some(head.separator);
    let name = separator::name(head.separator);
    table.read_as.insert(Aspect::Separator, name);
    if head.has_titles {
        let line = verbatim(lines_before + head.header.line);
        let place = say!(data_text::header_line, line);
        table.read_as.insert(Aspect::Header, place);
    }
    Ok(table)
}

/// Without the zeros, the DOS end-of-file mark and the empty lines that may end a file.
fn without_padding(text: &str) -> &str {
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    text.trim_end_matches(['\n', '\r'])
}

fn unify_line_ends(text: &str) -> Cow<'_, str> {
    let bytes = text.as_bytes();
    if memchr_iter(b'\r', bytes).all(|at| bytes.get(at + 1) == Some(&b'\n')) {
        return text.into();
    }
    text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .into()
}

/// The header and, unless it is known, the separator under which the header fits best.
fn find_head(
    file: &Text,
    text: &str,
    first_line: usize,
    known: Option<u8>,
    wanted: &Wanted,
) -> Result<Head, Problem> {
    let opening = match wanted.keys.header_row {
        Some(_) => text,
        None => &text[..text.floor_char_boundary(DETECTED_BYTES)],
    };
    let candidates = known
        .as_ref()
        .map_or(separator::USUAL, std::slice::from_ref);
    let mut head = candidates
        .iter()
        .filter_map(|&separator| head_with(separator, opening, first_line, wanted))
        .min_by_key(|head| Reverse(head.score))
        .ok_or_else(|| no_header(file, wanted))?;

    check_size(file, 1, head.header.cells.len())?;
    if head.end == opening.len() && head.end < text.len() {
        let mebibytes = verbatim(DETECTED_BYTES >> 20);
        let message = say!(data_text::endless_header, file, mebibytes);
        return Err(Problem::new(message));
    }

    // Under a header of one name, a comma can only be part of a number.
    if head.header.cells.len() == 1 && known.is_none() {
        head.separator = separator::NONE;
    }
    Ok(head)
}

fn head_with(separator: u8, opening: &str, first_line: usize, wanted: &Wanted) -> Option<Head> {
    let first_ones = Records::new(opening, separator, first_line).take(wanted.depth());
    let (mut records, ends): (Vec<Record>, Vec<usize>) = first_ones.unzip();
    let header = wanted.header(&records)?;

    Some(Head {
        separator,
        header: records.swap_remove(header.index),
        score: header.score,
        has_titles: header.index > 0,
        end: ends[header.index],
    })
}

fn no_header(file: &Text, wanted: &Wanted) -> Problem {
    match wanted.keys.header_row {
        Some(line) => {
            let message = say!(data_text::nothing_on_line, file, line = verbatim(line));
            Problem::at(&wanted.path.join("header_row"), message)
        }
        None => Problem::at_key(wanted.path, say!(data_text::empty, file)),
    }
}

impl Body<'_> {
    fn width(&self) -> usize {
        self.header.cells.len()
    }

    fn table(&self) -> Result<Table, Problem> {
        let lines = line_ends(self.text.as_bytes()) + 1;
        check_size(self.file, lines, self.width())?;

        if let Some(columns) = self.regular_columns(lines) {
            let lines = Lines::From(self.first_line);
            return Ok(Table::new(self.file, &self.header.cells, columns, lines));
        }

        let records = Records::new(self.text, self.separator, self.first_line);
        let checked = records.map(|(record, end)| self.unbroken(record, end));
        Table::from_records(self.file, self.header, checked)
    }

    /// The columns, if each line is one row with no more fields than the header.
    fn regular_columns(&self, lines: usize) -> Option<Vec<StringChunked>> {
        let bytes = self.text.as_bytes();
        if !quotes_are_regular(bytes, self.separator) {
            return None;
        }

        let schema: Schema = (0..self.width())
            .map(|index| Field::new(index.to_string().into(), DataType::String))
            .collect();
        let parsing = CsvParseOptions::default()
            .with_separator(self.separator)
            .with_missing_is_null(false);
        let reader = CsvReadOptions::default()
            .with_has_header(false)
            .with_schema(Some(Arc::new(schema)))
            .with_n_threads(Some(rayon::current_num_threads()))
            .with_parse_options(parsing)
            .into_reader_with_file_handle(Cursor::new(bytes));

        let frame = reader.finish().ok()?;
        if frame.height() != lines || frame.width() != self.width() {
            return None;
        }
        let columns = frame.columns().iter();
        columns.map(|column| column.str().ok().cloned()).collect()
    }

    /// A quote that is never closed swallows the rows after it, which shows as whole rows inside
    /// one cell, or as a cell of several lines that only the end of the file ends.
    fn unbroken(&self, record: Record, end: usize) -> Result<Record, Problem> {
        let holds_rows = |cell: &String| cell.lines().skip(1).any(|line| self.is_row(line));
        let runs_to_the_end = end == self.text.len()
            && !self.ends_with_quote()
            && record.cells.last().is_some_and(|cell| cell.contains('\n'));

        if runs_to_the_end || record.cells.iter().any(holds_rows) {
            let line = verbatim(record.line);
            let message = say!(data_text::open_quote, file = self.file, line);
            return Err(Problem::new(message));
        }
        Ok(record)
    }

    fn ends_with_quote(&self) -> bool {
        let separator = char::from(self.separator);
        let text = self.text.trim_end().trim_end_matches(separator);
        text.ends_with('"')
    }

    fn is_row(&self, line: &str) -> bool {
        let fields = || line.split(char::from(self.separator));
        fields().count() == self.width() && fields().any(is_number_or_date)
    }
}

fn is_number_or_date(field: &str) -> bool {
    /// Of exponents and of ISO timestamps.
    const LETTERS: &str = "eETZ";

    let has_other_letters = field.contains(|c: char| c.is_alphabetic() && !LETTERS.contains(c));
    field.contains(|c: char| c.is_ascii_digit()) && !has_other_letters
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
