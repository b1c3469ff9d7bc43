//! Text whose columns are set apart by runs of spaces.
//!
//! A run cannot show an empty cell, so a row with too few values must line up with the header.

use crate::data::sheets::body;
use crate::data::sheets::record::Record;
use crate::data::sheets::table::Table;
use crate::data::sheets::wanted::Wanted;
use crate::limits;
use crate::study::Problem;
use crate::text::{Text, say, verbatim};
use std::ops::Range;

/// The shortest run that separates.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    OneSpace,
    /// A single space is then part of a value, such as "still running".
    TwoSpaces,
}

impl Gap {
    pub const ALL: [Self; 2] = [Self::OneSpace, Self::TwoSpaces];
}

/// A value, and the characters of its line that it takes up.
struct Field<'a> {
    text: &'a str,
    span: Range<usize>,
}

fn fields(line: &str, gap: Gap) -> Vec<Field<'_>> {
    let mut fields: Vec<Field> = Vec::new();
    let mut first_byte = 0;
    let mut in_quotes = false;

    for (place, (byte, c)) in line.char_indices().enumerate() {
        if c.is_ascii_whitespace() && !in_quotes {
            continue;
        }

        // A unit in brackets belongs to the name before it.
        let joins_across_a_space = gap == Gap::TwoSpaces || matches!(c, '(' | '[');
        let follows_a_space = line[..byte].ends_with(' ');
        let continues = |last: &&mut Field| match place - last.span.end {
            0 => true,
            1 => joins_across_a_space && follows_a_space,
            _ => false,
        };

        let end = byte + c.len_utf8();
        if let Some(last) = fields.last_mut().filter(continues) {
            in_quotes &= c != '"';
            last.text = &line[first_byte..end];
            last.span.end = place + 1;
        } else if fields.len() <= limits::COLUMNS {
            in_quotes = c == '"';
            first_byte = byte;
            fields.push(Field {
                text: &line[byte..end],
                span: place..place + 1,
            });
        }
    }
    fields
}

/// The first records of the text, each with the offset of the line after it.
pub fn records(text: &str, gap: Gap, first_line: usize, most: usize) -> Vec<(Record, usize)> {
    let mut records = Vec::new();
    let mut end = 0;
    for (number, line) in (first_line..).zip(text.split_inclusive('\n').take(most)) {
        end += line.len();
        let texts = fields(line, gap).into_iter().map(|field| field.text);
        records.push((Record::of_texts(number, texts), end));
    }
    records
}

/// The fields of a line, under whichever gap gives one for each column.
fn exactly(width: usize, line: &str) -> Option<Vec<Field<'_>>> {
    let mut by_gap = Gap::ALL.into_iter().rev().map(|gap| fields(line, gap));
    by_gap.find(|fields| fields.len() == width)
}

/// Such as "-----  ------" under a header.
fn is_ruler(line: &str) -> bool {
    line.contains("---") && line.chars().all(|c| c == '-' || c.is_whitespace())
}

/// Whether most of the first lines have a value for each of several columns, or some values that
/// stand well apart.
pub fn are_columns(width: usize, body: &str) -> bool {
    const LINES: usize = 50;

    let filled = body.lines().filter(|line| !line.trim().is_empty());
    let lines: Vec<&str> = filled.take(LINES).collect();
    let is_spread = |line: &str| (2..width).contains(&fields(line, Gap::TwoSpaces).len());
    let rows = lines
        .iter()
        .filter(|line| exactly(width, line).is_some() || is_spread(line));

    width > 1 && 2 * rows.count() >= lines.len().max(1)
}

/// `above` ends with the header's line.
pub fn table(
    file: &Text,
    above: &str,
    header: &Record,
    body: &str,
    first_line: usize,
    wanted: &Wanted,
) -> Result<Table, Problem> {
    let header_line = above.lines().last().unwrap_or_default();
    let headers = exactly(header.cells.len(), header_line).unwrap_or_default();

    let record = |(number, line): (usize, &str)| {
        if is_ruler(line) {
            return Ok(Record::blank(number));
        }
        match values(line, &headers) {
            Some(values) => Ok(Record::of_texts(number, values)),
            None => Err(Problem::new(say!(
                data_text::unaligned,
                file,
                line = verbatim(number),
                columns = verbatim(headers.len())
            ))),
        }
    };
    let mut records = (first_line..).zip(body.lines()).map(record);
    body::table(file, header, &mut records, wanted)
}

/// One for each header, if it is plain which is which.
fn values<'a>(line: &'a str, headers: &[Field]) -> Option<Vec<&'a str>> {
    let aligned = || placed(&fields(line, Gap::TwoSpaces), headers);
    let counted = || {
        Some(
            exactly(headers.len(), line)?
                .iter()
                .map(|field| field.text)
                .collect(),
        )
    };
    let close = || placed(&fields(line, Gap::OneSpace), headers);

    // "1000  still running" has three words, but only two values.
    if line.trim().contains("  ") {
        aligned().or_else(counted).or_else(close)
    } else {
        counted().or_else(close)
    }
}

/// Each field under the one header that it stands below.
fn placed<'a>(fields: &[Field<'a>], headers: &[Field]) -> Option<Vec<&'a str>> {
    let mut values = vec![""; headers.len()];
    for field in fields {
        let first = headers.partition_point(|header| header.span.end <= field.span.start);
        let after = headers.partition_point(|header| header.span.start < field.span.end);
        if after != first + 1 || !values[first].is_empty() {
            return None;
        }
        values[first] = field.text;
    }
    Some(values)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;

    fn under<'a>(header: &str, line: &'a str) -> Option<Vec<&'a str>> {
        values(line, &fields(header, Gap::OneSpace))
    }

    #[test]
    fn a_value_may_hold_a_space() {
        let header = "time (h)  status      note";

        assert_eq!(
            under(header, "1000      no failure").unwrap(),
            ["1000", "no failure", ""]
        );
        assert_eq!(
            under(header, "95 \"a b\" c").unwrap(),
            ["95", "\"a b\"", "c"]
        );
    }

    #[test]
    fn a_gap_is_an_empty_cell_only_where_the_values_line_up() {
        let header = "lower  upper  count";

        assert_eq!(
            under(header, "  800            41").unwrap(),
            ["800", "", "41"]
        );
        assert_eq!(under(header, "800 41"), None);
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn a_printed_row_reads_back_with_its_gaps(
            first in "[0-9]{1,8}",
            [second, third] in prop::array::uniform2("([a-z0-9]{1,4}( [a-z]{1,3})?)?"),
        ) {
            let print = |[a, b, c]: [&str; 3]| format!("{a:<10}{b:<10}{c}");
            let cells = [&*first, &second, &third];

            let line = print(cells);
            prop_assert_eq!(under(&print(["one", "two", "three"]), &line), Some(cells.into()));
        }
    }
}
