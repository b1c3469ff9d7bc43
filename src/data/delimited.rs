//! CSV and its relatives. Detection reads only the first rows; polars parses the rest wherever it is regular.

use super::header::{Record, Wanted};
use super::table::{Lines, Table, check_size};
use crate::limits;
use crate::study::Problem;
use memchr::memchr_iter;
use polars::prelude::{
    CsvParseOptions, CsvReadOptions, DataType, Field, Schema, SerReader, StringChunked,
};
use std::borrow::Cow;
use std::sync::Arc;

/// Stands for "no separator" in a file of one column.
const NO_SEPARATOR: u8 = 0x1f;
/// How far the header is looked for.
const DETECTED_BYTES: usize = 2 << 20;

/// `lines_before` is the number of lines of `file` that stand before `text`.
pub fn read(
    file: &str,
    text: &str,
    lines_before: usize,
    wanted: &Wanted,
) -> Result<Table, Problem> {
    let text = unify_line_ends(
        text.trim_end_matches(['\0', '\u{1a}'])
            .trim_end_matches(['\n', '\r']),
    );
    let (declared, text, skipped) = match text
        .split_once('\n')
        .map(|(first, rest)| (separator_line(first), rest))
    {
        Some((Some(separator), rest)) => (Some(separator), rest, 1),
        _ => (None, &*text, 0),
    };
    let candidates = stated_separator(wanted)?
        .or(declared)
        .map_or_else(|| b",;\t|".to_vec(), |separator| vec![separator]);
    let opening = &text[..text.floor_char_boundary(
        wanted
            .keys
            .header_row
            .map_or(DETECTED_BYTES, |_| text.len()),
    )];
    let layouts = candidates.iter().rev().filter_map(|&separator| {
        let (head, ends): (Vec<Record>, Vec<usize>) = records(opening, separator, skipped + 1)
            .take(wanted.depth())
            .unzip();
        let (index, score) = wanted.header(&head)?;
        Some((score, separator, head[index].clone(), ends[index], index))
    });
    let (_, separator, header, start, titles) =
        layouts
            .max_by_key(|layout| layout.0)
            .ok_or_else(|| match wanted.keys.header_row {
                Some(line) => Problem::at(
                    &wanted.path.join("header_row"),
                    format!("{file} has nothing on line {line}"),
                ),
                None => Problem::at_key(wanted.path, format!("{file} is empty"))
                    .help("it needs a header and at least one row"),
            })?;
    // Under a header of one name, a comma can only be part of a number.
    let separator = if header.cells.len() == 1 && candidates.len() > 1 {
        NO_SEPARATOR
    } else {
        separator
    };
    let (body, first_line) = (
        &text[start..],
        lines_before + skipped + 1 + memchr_iter(b'\n', &text.as_bytes()[..start]).count(),
    );
    check_size(file, 1, header.cells.len())?;
    if start == opening.len() && start < text.len() {
        let message = format!(
            "{file} has no header that ends within its first {} MiB",
            DETECTED_BYTES >> 20
        );
        return Err(Problem::new(message)
            .help("close any open quote above the header, or set `header_row`"));
    }
    let mut table = match parse_regular(file, body, separator, header.cells.len())? {
        Some(columns) => Table::new(file, &header.cells, columns, Lines::From(first_line)),
        None => {
            let unclosed = |end: usize| {
                end == body.len()
                    && !body
                        .trim_end()
                        .trim_end_matches(char::from(separator))
                        .ends_with('"')
            };
            let whole = |(record, end): (Record, usize)| {
                unbroken(file, record, separator, header.cells.len(), unclosed(end))
            };
            Table::from_records(
                file,
                &header,
                records(body, separator, first_line).map(whole),
            )?
        }
    };
    table.separator = (separator != NO_SEPARATOR).then_some(separator);
    table.read_as.insert("separator", separator_name(separator));
    if titles > 0 {
        table
            .read_as
            .insert("header", format!("line {}", lines_before + header.line));
    }
    Ok(table)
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

/// Excel's `sep=;`.
fn separator_line(line: &str) -> Option<u8> {
    let line = line.trim_matches(['"', '\r', ' ']).as_bytes();
    line.get(..4)
        .filter(|start| start.eq_ignore_ascii_case(b"sep="))
        .and(line.get(4).copied())
        .filter(u8::is_ascii)
}

fn stated_separator(wanted: &Wanted) -> Result<Option<u8>, Problem> {
    let read = |text: &String| match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !byte.is_ascii_alphanumeric() && !b"\"\n\r".contains(&byte) => Ok(byte),
        _ => Err(Problem::at(
            &wanted.path.join("delimiter"),
            "`delimiter` must be one character",
        )
        .help("such as \",\", \";\", \"|\" or \"\\t\"")),
    };
    wanted.keys.delimiter.as_ref().map(read).transpose()
}

fn separator_name(separator: u8) -> String {
    match separator {
        b',' => "comma",
        b';' => "semicolon",
        b'\t' => "tab",
        b'|' => "bar",
        NO_SEPARATOR => "none (one column)",
        other => return format!("\"{}\"", char::from(other)),
    }
    .to_owned()
}

/// Each record, with the offset of the line after it.
fn records(text: &str, separator: u8, first_line: usize) -> impl Iterator<Item = (Record, usize)> {
    let bytes = text.as_bytes();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(bytes);
    let (mut fields, mut offset, mut line) = (csv::ByteRecord::new(), 0, first_line);
    std::iter::from_fn(move || {
        reader
            .read_byte_record(&mut fields)
            .ok()
            .filter(|more| *more)?;
        let mut end = reader.position().byte() as usize;
        end += usize::from(bytes[..end].ends_with(b"\r") && bytes.get(end) == Some(&b'\n'));
        let span = &bytes[offset.min(end)..end];
        let blank = span
            .iter()
            .take_while(|byte| matches!(byte, b'\n' | b'\r'))
            .filter(|byte| **byte == b'\n')
            .count();
        let cells = fields
            .iter()
            .take(limits::COLUMNS + 1)
            .map(|field| String::from_utf8_lossy(field).into_owned())
            .collect();
        let record = Record {
            line: line + blank,
            cells,
        };
        (offset, line) = (end, line + memchr_iter(b'\n', span).count());
        Some((record, end))
    })
}

/// A quote that is never closed swallows the rows after it, which shows as whole rows inside one cell.
/// `ends_unquoted` says that this record is the file's last, and that no quote ends it.
fn unbroken(
    file: &str,
    record: Record,
    separator: u8,
    width: usize,
    ends_unquoted: bool,
) -> Result<Record, Problem> {
    let is_value = |field: &str| {
        field.contains(|c: char| c.is_ascii_digit())
            && !field.contains(|c: char| c.is_alphabetic() && !"eETZ".contains(c))
    };
    let is_row = |line: &str| {
        line.split(char::from(separator)).count() == width
            && line.split(char::from(separator)).any(is_value)
    };
    let runs_to_the_end =
        ends_unquoted && record.cells.last().is_some_and(|cell| cell.contains('\n'));
    if runs_to_the_end
        || record
            .cells
            .iter()
            .any(|cell| cell.lines().skip(1).any(is_row))
    {
        let message = format!(
            "{file}, line {}: a quote opens here, and takes in the rows below it",
            record.line
        );
        return Err(Problem::new(message).help("close the quote, or remove it"));
    }
    Ok(record)
}

/// Whether every quote opens or closes a whole field within one line. Otherwise parsers disagree on what is meant.
fn quotes_are_regular(bytes: &[u8], separator: u8) -> bool {
    let edge =
        |byte: Option<&u8>| byte.is_none_or(|byte| [separator, b'\n', b'\r', b'"'].contains(byte));
    let mut quotes = memchr_iter(b'"', bytes);
    while let Some(open) = quotes.next() {
        let closes = quotes.next().is_some_and(|close| {
            edge(bytes.get(close + 1)) && !bytes[open..close].contains(&b'\n')
        });
        if !closes || !edge(open.checked_sub(1).map(|before| &bytes[before])) {
            return false;
        }
    }
    true
}

/// The columns, if each line is one row with no more than `width` fields.
fn parse_regular(
    file: &str,
    body: &str,
    separator: u8,
    width: usize,
) -> Result<Option<Vec<StringChunked>>, Problem> {
    let bytes = body.as_bytes();
    let lines = memchr_iter(b'\n', bytes).count() + 1;
    check_size(file, lines, width)?;
    if !quotes_are_regular(bytes, separator) {
        return Ok(None);
    }
    let schema: Schema = (0..width)
        .map(|index| Field::new(index.to_string().into(), DataType::String))
        .collect();
    let options = CsvReadOptions::default()
        .with_has_header(false)
        .with_schema(Some(Arc::new(schema)))
        .with_n_threads(Some(rayon::current_num_threads()))
        .with_parse_options(
            CsvParseOptions::default()
                .with_separator(separator)
                .with_missing_is_null(false),
        );
    let frame = options
        .into_reader_with_file_handle(std::io::Cursor::new(bytes))
        .finish();
    let frame = frame
        .ok()
        .filter(|frame| frame.height() == lines && frame.width() == width);
    Ok(frame.and_then(|frame| {
        frame
            .columns()
            .iter()
            .map(|column| column.str().ok().cloned())
            .collect()
    }))
}
