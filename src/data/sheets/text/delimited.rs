//! Text with a separator between its fields. Detection reads only the first rows.

use super::bulk;
use super::fields::{Records, line_ends};
use super::split_numbers::refuse_split_numbers;
use super::{separator, spaces};
use crate::data::sheets::body;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::header::{self, Header};
use crate::data::sheets::record::Record;
use crate::data::sheets::shape::Shape;
use crate::data::sheets::table::{Table, check_size};
use crate::data::sheets::wanted::Wanted;
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use bytes::Bytes;
use memchr::memchr_iter;
use std::borrow::Cow;
use std::cmp::Reverse;

/// How far the header is looked for.
const DETECTED_BYTES: usize = 2 << 20;

/// The top of a file, as it looks with one separator.
struct Head {
    separator: u8,
    header: Header,
    /// The titles, and then the header.
    records: Vec<Record>,
    /// The offset of the line after the header.
    end: usize,
}

/// `bytes` are those of the file, in which `text` often lies. `lines_before` is the number of lines
/// of `file` that stand before `text`.
pub fn read(
    file: &Text,
    text: &str,
    bytes: &Bytes,
    lines_before: usize,
    wanted: &Wanted,
) -> Result<Table, Problem> {
    let text = unify_line_ends(without_padding(text));
    let (declared, text, first_line) = match separator::declared(&text) {
        Some((separator, rest)) => (Some(separator), rest, 2),
        None => (None, &*text, 1),
    };
    let known = separator::stated(wanted)?.or(declared);
    let mut head = find_head(file, text, first_line, known, wanted)?;
    head.header.refuse_rival(file)?;

    let (above, below) = text.split_at(head.end);
    let header = head.records.pop().unwrap_or_default();
    let body = Body {
        file,
        text: below,
        first_line: lines_before + first_line + line_ends(above.as_bytes()),
        separator: head.separator,
        header: &header,
    };
    check_size(file, line_ends(below.as_bytes()) + 1, body.width())?;
    let mut table = match head.separator {
        b' ' => spaces::table(file, above, &header, below, body.first_line, wanted)?,
        _ => body.table(bytes, wanted)?,
    };

    let sheet = &mut table.sheets[0];
    sheet.separator = (head.separator != separator::NONE).then_some(head.separator);
    sheet.lines_before = lines_before;
    let name = separator::name(head.separator);
    sheet.read_as.insert(Aspect::Separator, name);
    if head.records.iter().any(|title| !title.cells.is_empty()) {
        let line = verbatim(lines_before + header.line);
        let place = say!(data_text::header_line, line);
        sheet.read_as.insert(Aspect::Header, place);
    }
    sheet.titles = head.records;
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
    let with = |separator: u8| head_with(separator, opening, first_line, wanted);

    let head = match known {
        Some(separator) => with(separator),
        None => detect(with, opening),
    };
    let head = head.ok_or_else(|| no_header(file, wanted))?;

    check_size(file, 1, head.width())?;
    if head.end == opening.len() && head.end < text.len() {
        let mebibytes = verbatim(DETECTED_BYTES >> 20);
        let message = say!(data_text::endless_header, file, mebibytes);
        return Err(Problem::new(message));
    }
    Ok(head)
}

/// Spaces also stand within names and notes, so they separate only where nothing else does.
fn detect(with: impl Fn(u8) -> Option<Head>, opening: &str) -> Option<Head> {
    let usual = separator::USUAL.iter().filter_map(|&usual| with(usual));
    let mut best = usual.min_by_key(|head| Reverse(head.header.fit))?;
    if best.width() > 1 && best.header.fit.heads_a_table {
        return Some(best);
    }

    if let Some(spaced) = with(b' ')
        && spaced.header.fit.heads_a_table
        && spaces::are_columns(spaced.width(), &opening[spaced.end..])
    {
        return Some(spaced);
    }

    // Under a header of one name, a comma can only be part of a number.
    if best.width() == 1 {
        best.separator = separator::NONE;
    }
    Some(best)
}

fn head_with(separator: u8, opening: &str, first_line: usize, wanted: &Wanted) -> Option<Head> {
    let depth = header::depth(wanted);
    let head = |records: Vec<(Record, usize)>| {
        let (mut records, ends): (Vec<Record>, Vec<usize>) = records.into_iter().unzip();
        let header = Header::among(&records, wanted)?;
        records.truncate(header.index + 1);

        Some(Head {
            separator,
            header,
            records,
            end: ends[header.index],
        })
    };

    if separator != b' ' {
        return head(
            Records::new(opening, separator, first_line)
                .take(depth)
                .collect(),
        );
    }
    let by_gap = spaces::Gap::ALL.map(|gap| head(spaces::records(opening, gap, first_line, depth)));
    let fit = |head: &Head| {
        let is_even = spaces::are_columns(head.width(), &opening[head.end..]);
        Reverse((head.header.fit.heads_a_table, is_even, head.header.fit))
    };
    by_gap.into_iter().flatten().min_by_key(fit)
}

impl Head {
    fn width(&self) -> usize {
        self.records.last().map_or(0, |header| header.cells.len())
    }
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

/// The text below the header.
struct Body<'a> {
    file: &'a Text,
    text: &'a str,
    first_line: usize,
    separator: u8,
    header: &'a Record,
}

impl Body<'_> {
    fn width(&self) -> usize {
        self.header.cells.len()
    }

    fn table(&self, bytes: &Bytes, wanted: &Wanted) -> Result<Table, Problem> {
        let large = bulk::Lines::of(self.text, self.separator, self.width());
        if let Some(large) = large
            && let Some(table) = large.table(self.file, self.header, self.first_line, bytes, wanted)
        {
            return Ok(table);
        }

        let mut fields = Vec::new();
        let records = Records::new(self.text, self.separator, self.first_line);
        let mut checked = records.map(|(record, end)| {
            fields.push(record.cells.len() as u32);
            self.unbroken(record, end)
        });
        let table = body::table(self.file, self.header, &mut checked, wanted)?;
        fields.truncate(table.rows());

        if self.separator == b',' {
            refuse_split_numbers(&table, &fields, wanted)?;
        }
        Ok(table)
    }

    /// A quote that is never closed swallows the rows after it, which shows as whole rows inside
    /// one cell, or as a cell of several lines that only the end of the file ends.
    fn unbroken(&self, record: Record, end: usize) -> Result<Record, Problem> {
        let text_of = |column: usize| record.cell(column).as_text().unwrap_or_default();
        let holds_rows = |column: usize| {
            let mut lines = text_of(column).lines().skip(1);
            lines.any(|line| self.is_row_like(line, &record, column))
        };
        let last = record.cells.len().saturating_sub(1);
        let runs_to_the_end =
            end == self.text.len() && !self.ends_with_quote() && text_of(last).contains('\n');

        if runs_to_the_end || (0..record.cells.len()).any(holds_rows) {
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

    /// Whether a line of the cell `quoted` has numbers where its own record has them.
    fn is_row_like(&self, line: &str, record: &Record, quoted: usize) -> bool {
        let shape = |field| Shape::of(Cell::of_text(field));
        let shapes: Vec<Shape> = line.split(char::from(self.separator)).map(shape).collect();

        let is_unlike = |column: usize| {
            let own = Shape::of(record.cell(column));
            column != quoted && own == Shape::Number && shapes[column] == Shape::Word
        };
        shapes.len() == self.width()
            && shapes.contains(&Shape::Number)
            && !(0..self.width()).any(is_unlike)
    }
}
