//! Delimited text as records.

use crate::data::sheets::record::Record;
use crate::limits;
use memchr::memchr_iter;
use std::ops::Range;

pub fn line_ends(bytes: &[u8]) -> usize {
    memchr_iter(b'\n', bytes).count()
}

/// The records of delimited text, each with the offset of the line after it. An empty line is a
/// record without cells.
pub struct Records<'a> {
    bytes: &'a [u8],
    reader: csv::Reader<&'a [u8]>,
    fields: csv::ByteRecord,
    /// Where the text that is still to be read starts, and on which line.
    offset: usize,
    line: usize,
    /// Empty lines that have been passed, and the record that waits below them.
    empty_lines: Range<usize>,
    waiting: Option<Record>,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: u8, first_line: usize) -> Self {
        let reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());

        Self {
            bytes: text.as_bytes(),
            reader,
            fields: csv::ByteRecord::new(),
            offset: 0,
            line: first_line,
            empty_lines: 0..0,
            waiting: None,
        }
    }

    /// The reader stops between the two bytes of a Windows line end.
    fn end_of_record(&self) -> usize {
        let end = self.reader.position().byte() as usize;
        let (before, after) = self.bytes.split_at(end);
        end + usize::from(before.ends_with(b"\r") && after.starts_with(b"\n"))
    }

    fn read(&mut self) -> Option<Record> {
        if !self.reader.read_byte_record(&mut self.fields).ok()? {
            return None;
        }
        let end = self.end_of_record();
        let span = &self.bytes[self.offset.min(end)..end];

        // The reader passes over empty lines.
        let leading = span.iter().take_while(|byte| matches!(byte, b'\n' | b'\r'));
        let line = self.line + leading.filter(|&&byte| byte == b'\n').count();
        let fields = self.fields.iter().take(limits::COLUMNS + 1);
        let record = Record::of_texts(line, fields.map(String::from_utf8_lossy));

        self.empty_lines = self.line..line;
        self.offset = end;
        self.line += line_ends(span);
        Some(record)
    }
}

impl Iterator for Records<'_> {
    type Item = (Record, usize);

    fn next(&mut self) -> Option<Self::Item> {
        if self.waiting.is_none() {
            self.waiting = Some(self.read()?);
        }

        let record = match self.empty_lines.next() {
            Some(line) => Record::blank(line),
            None => self.waiting.take()?,
        };
        Some((record, self.offset))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_knows_its_line_past_empty_lines_and_quoted_breaks() {
        let text = "a;b\r\n\r\n\"two\r\nlines\";1\r\nc;2";
        let found =
            Records::new(text, b';', 1).map(|(record, end)| (record.line, record.filled(), end));

        assert_eq!(
            found.collect::<Vec<_>>(),
            [(1, 2, 5), (2, 0, 23), (3, 2, 23), (5, 2, 26)]
        );
    }
}
