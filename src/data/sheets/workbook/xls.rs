//! The hidden rows and the percentages of a sheet of an xls workbook.
//!
//! The records are those of Microsoft's specification MS-XLS.

use super::markup::Markup;
use crate::data::sheets::sheet::Area;
use foldhash::HashSet;
use std::io::{Cursor, Read};

const END: usize = 0x000a;
const FORMULA: usize = 0x0006;
const COLUMN: usize = 0x007d;
const SHEET: usize = 0x0085;
const SHORT_NUMBERS: usize = 0x00bd;
const STYLE: usize = 0x00e0;
const NUMBER: usize = 0x0203;
const ROW: usize = 0x0208;
const SHORT_NUMBER: usize = 0x027e;
const FORMAT: usize = 0x041e;

/// The built-in formats 0% and 0.00%.
const PERCENT_FORMATS: [usize; 2] = [9, 10];

/// `sheet` is counted from 0, among sheets of every kind.
pub fn markup(bytes: &[u8], sheet: usize) -> Option<Markup> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let name = ["Workbook", "Book"]
        .into_iter()
        .find(|name| file.exists(name))?;
    let mut stream = Vec::new();
    file.open_stream(name).ok()?.read_to_end(&mut stream).ok()?;

    let entry = records(&stream)
        .filter(|record| record.kind == SHEET)
        .nth(sheet)?;
    let start = entry.word(0) + (entry.word(2) << 16);
    let percent_styles = percent_styles(&stream);

    let mut markup = Markup::default();
    for record in records(stream.get(start..)?) {
        record.add_to(&mut markup, &percent_styles);
    }
    Some(markup)
}

/// For each style, whether it shows a percentage.
fn percent_styles(stream: &[u8]) -> Vec<bool> {
    let mut formats = HashSet::from_iter(PERCENT_FORMATS);
    let mut styles = Vec::new();

    for record in records(stream) {
        match record.kind {
            FORMAT if record.data.iter().skip(4).any(|&byte| byte == b'%') => {
                formats.insert(record.word(0));
            }
            STYLE => styles.push(formats.contains(&record.word(2))),
            _ => {}
        }
    }
    styles
}

struct Record<'a> {
    kind: usize,
    data: &'a [u8],
}

/// Up to the end of the sheet, or of the part that all sheets share.
fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (head, rest) = stream.split_at_checked(4)?;
        let (data, rest) = rest.split_at_checked(word(head, 2))?;
        stream = rest;

        let kind = word(head, 0);
        (kind != END).then_some(Record { kind, data })
    })
}

fn word(bytes: &[u8], offset: usize) -> usize {
    match bytes.get(offset..offset + 2) {
        Some(&[low, high]) => u16::from_le_bytes([low, high]).into(),
        _ => 0,
    }
}

impl Record<'_> {
    fn word(&self, offset: usize) -> usize {
        word(self.data, offset)
    }

    fn add_to(&self, markup: &mut Markup, percent_styles: &[bool]) {
        const HIDDEN_ROW: usize = 0x20;
        const HIDDEN_COLUMN: usize = 0x01;
        /// A style and a number.
        const BYTES_PER_CELL: usize = 6;

        let (first, second) = (self.word(0), self.word(2));
        let cells = match self.kind {
            ROW if self.word(12) & HIDDEN_ROW != 0 => return markup.hide_rows(first..first + 1),
            COLUMN if self.word(8) & HIDDEN_COLUMN != 0 => {
                return markup.hidden.columns.push(first..second + 1);
            }
            NUMBER | SHORT_NUMBER | FORMULA => 1,
            SHORT_NUMBERS => self.data.len().saturating_sub(6) / BYTES_PER_CELL,
            _ => 0,
        };

        for cell in 0..cells {
            let style = self.word(4 + cell * BYTES_PER_CELL);
            if percent_styles.get(style) == Some(&true) {
                markup.percentages.push(Area::of_cell(first, second + cell));
            }
        }
    }
}
