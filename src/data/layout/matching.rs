//! Finds values that a study lists among the cells of a column.

use super::decimal_mark;
use super::reader::Reader;
use crate::data::keys::DecimalMark;
use crate::data::sheets::cell::text;
use crate::data::sheets::table::Distinct;
use crate::data::spelling::is_same;
use crate::study::Scalar;

pub struct Matcher<'a> {
    pub column: Distinct<'a>,
    /// The number in each distinct cell; read only where a number is looked for.
    numbers: Vec<f64>,
}

impl<'a> Matcher<'a> {
    pub fn new(reader: &'a Reader, column: usize, values: &[Scalar]) -> Self {
        let distinct = reader.table.distinct(column);
        let mut numbers = vec![f64::NAN; distinct.cells.len()];

        if values
            .iter()
            .any(|value| matches!(value, Scalar::Number(_)))
        {
            let read = |mark| decimal_mark::read(&reader.table, column, mark);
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

    /// The code of each distinct cell.
    pub fn codes(&self) -> std::ops::Range<usize> {
        0..self.column.cells.len()
    }

    /// A number matches by value, and text whatever its letter case.
    pub fn matches(&self, value: &Scalar, code: usize) -> bool {
        match value {
            Scalar::Number(wanted) => *wanted == self.numbers[code],
            other => is_same(&other.to_string(), text(self.column.cells[code])),
        }
    }
}
