//! Finds values that a study lists among the cells of a column.

use crate::data::keys::DecimalMark;
use crate::data::layout::dates::stamp::Stamp;
use crate::data::layout::distinct::Distinct;
use crate::data::layout::numbers::decimal_mark;
use crate::data::layout::reader::Reader;
use crate::data::sheets::cell::Cell;
use crate::data::spelling::is_same;
use crate::study::Scalar;

pub struct Matcher<'a> {
    pub column: Distinct<'a>,
    /// The number in each distinct cell; read only where a number is looked for.
    numbers: Vec<f64>,
}

impl<'a> Matcher<'a> {
    pub fn new(reader: &'a Reader, column: usize, values: &[Scalar]) -> Self {
        let distinct = Distinct::of(&reader.table, column);
        let mut numbers = vec![f64::NAN; distinct.cells.len()];

        if values
            .iter()
            .any(|value| matches!(value, Scalar::Number(_)))
        {
            let read = |mark| decimal_mark::read(reader, column, mark);
            let found =
                read(reader.request.keys.decimal).or_else(|_| read(Some(DecimalMark::Point)));
            let by_row = found.map(|found| found.values).unwrap_or_default();
            for (&code, number) in distinct.codes.iter().zip(by_row) {
                numbers[code as usize] = number;
            }
        }

        Self {
            column: distinct,
            numbers,
        }
    }

    /// A number or a date matches by value, and text whatever its letter case.
    pub fn matches(&self, value: &Scalar, code: usize) -> bool {
        let label = &self.column.labels[code];
        match (value, self.column.cells[code]) {
            (Scalar::Number(wanted), _) => {
                *wanted == self.numbers[code] && !label.starts_with(['<', '>', '≤', '≥'])
            }
            (Scalar::Text(text), Cell::Date(local, _)) => Stamp::plain(text) == Some(local),
            (other, _) => is_same(&other.to_string(), label),
        }
    }

    pub fn matches_any(&self, values: &[Scalar], code: usize) -> bool {
        values.iter().any(|value| self.matches(value, code))
    }
}
