//! Rows of cells, before it is known which of them is the header.

use crate::limits;
use memchr::memchr_iter;

/// A row of cells, with the line on which it starts.
#[derive(Debug, Clone, Default)]
pub struct Record {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Record {
    pub fn filled(&self) -> usize {
        let is_filled = |cell: &&String| !cell.trim().is_empty();
        self.cells.iter().filter(is_filled).count()
    }
}

pub fn line_ends(bytes: &[u8]) -> usize {
    memchr_iter(b'\n', bytes).count()
}

/// The records of delimited text, each with the offset of the line after it.
pub struct Records<'a> {
    bytes: &'a [u8],
    reader: csv::Reader<&'a [u8]>,
    fields: csv::ByteRecord,
    /// Where the text that is still to be read starts, and on which line.
    offset: usize,
    line: usize,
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
        }
    }

    /// The reader stops between the two bytes of a Windows line end.
    fn end_of_record(&self) -> usize {
        let end = self.reader.position().byte() as usize;
        let (before, after) = self.bytes.split_at(end);
        end + usize::from(before.ends_with(b"\r") && after.starts_with(b"\n"))
    }
}

impl Iterator for Records<'_> {
    type Item = (Record, usize);

    fn next(&mut self) -> Option<Self::Item> {
        if !self.reader.read_byte_record(&mut self.fields).ok()? {
            return None;
        }
        let end = self.end_of_record();
        let span = &self.bytes[self.offset.min(end)..end];

        // The reader passes over empty lines.
        let leading = span.iter().take_while(|byte| matches!(byte, b'\n' | b'\r'));
        let empty_lines = leading.filter(|&&byte| byte == b'\n').count();
        let fields = self.fields.iter().take(limits::COLUMNS + 1);
        let cells = fields.map(|field| String::from_utf8_lossy(field).into_owned());
        let record = Record {
            line: self.line + empty_lines,
            cells: cells.collect(),
        };

        self.offset = end;
        self.line += line_ends(span);
        Some((record, end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_knows_its_line_past_empty_lines_and_quoted_breaks() {
        let text = "a;b\r\n\r\n\"two\r\nlines\";1\r\nc;2";
        let places = Records::new(text, b';', 1).map(|(record, end)| (record.line, end));

        assert_eq!(places.collect::<Vec<_>>(), [(1, 5), (3, 23), (5, 26)]);
    }
}
