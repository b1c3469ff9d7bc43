//! Checked columns of numbers, times and counts.

use super::decimal_mark;
use super::reader::Reader;
use crate::data::keys::DecimalMark;
use crate::data::problems::Problems;
use crate::data::sheets::cell::text;
use crate::findings::Check;
use crate::limits;
use crate::study::{Aspect, Problem};
use crate::text::{TimeUnit, say, verbatim};

/// Leaves room for the squares and products of times.
const LARGEST_TIME: f64 = 1e100;

/// Whether "inf" is a way to leave a cell empty, as it is for the end of a span.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Infinity {
    Refused,
    Missing,
}

impl Reader<'_> {
    /// A column of numbers, with NaN for the missing ones.
    pub fn numbers(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        self.read_numbers(column, Infinity::Refused)
    }

    /// As [`Self::numbers`], where "inf" is a missing one too.
    pub fn open_ended_numbers(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        self.read_numbers(column, Infinity::Missing)
    }

    fn read_numbers(&mut self, column: usize, infinity: Infinity) -> Result<Vec<f64>, Problems> {
        let found = decimal_mark::read(&self.table, column, self.request.keys.decimal)?;
        let mut values = found.values;

        if infinity == Infinity::Missing && values.contains(&f64::INFINITY) {
            for (value, is_open) in values.iter_mut().zip(self.table.map(column, says_infinity)) {
                if is_open {
                    *value = f64::NAN;
                }
            }
        }

        let comma = found.mark == Some(DecimalMark::Comma);
        let unreadable = (0..values.len()).filter(|&row| values[row].is_infinite());
        self.refuse(column, unreadable, |cell| {
            say!(data_numbers::not_a_number, cell, comma)
        })?;

        if let Some(mark) = found.mark {
            self.note_decimal_mark(mark);
        }
        if let Some(row) = found.assumed {
            let cell = self.table.cite(column, row);
            let message = say!(
                data_numbers::assumed_mark,
                cell,
                value = verbatim(values[row])
            );
            let check = Check::warn(message).detail("column", &self.table.headers[column]);
            self.check("decimal-mark", check);
        }
        Ok(values)
    }

    fn note_decimal_mark(&mut self, mark: DecimalMark) {
        self.decimal_marks.push(mark);

        let is_mixed = self.decimal_marks.iter().any(|&other| other != mark);
        let how = match mark {
            _ if is_mixed => say!(data_numbers::mixed_marks),
            DecimalMark::Point => say!(data_numbers::point),
            DecimalMark::Comma => say!(data_numbers::comma),
        };
        self.note(Aspect::DecimalMark, how);
    }

    pub fn refuse_missing(&self, column: usize, values: &[f64]) -> Result<(), Problems> {
        let missing = (0..values.len()).filter(|&row| values[row].is_nan());
        self.refuse(column, missing, |cell| say!(data_numbers::missing, cell))
    }

    /// The unit of this source's times.
    pub fn time_unit(&self) -> TimeUnit {
        match &self.request.keys.time_unit {
            Some(own) => TimeUnit::new(Some(own)),
            None => self.request.unit.clone(),
        }
    }

    /// How many of this source's time units make one of the study's.
    pub fn ticks_per_unit(&self) -> Result<f64, Problem> {
        let own = self.time_unit();
        if own.is_same(self.request.unit) {
            return Ok(1.0);
        }

        match (own.seconds(), self.request.unit.seconds()) {
            (Some(own), Some(study)) => Ok(study / own),
            _ => {
                let message = say!(data_numbers::inconvertible, unit = own.label());
                Err(Problem::at(&self.request.path.join("time_unit"), message))
            }
        }
    }

    /// A column of ages in the study's unit, with NaN for the missing ones.
    pub fn times(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        let values = self.numbers(column)?;
        self.as_times(column, values)
    }

    /// As [`Self::times`], where none may be missing.
    pub fn filled_times(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        let times = self.times(column)?;
        self.refuse_missing(column, &times)?;
        Ok(times)
    }

    /// As [`Self::times`], where "inf" is a missing one too.
    pub fn open_ended_times(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        let values = self.open_ended_numbers(column)?;
        self.as_times(column, values)
    }

    fn as_times(&self, column: usize, mut values: Vec<f64>) -> Result<Vec<f64>, Problems> {
        let ticks = self.ticks_per_unit()?;

        let negative = (0..values.len()).filter(|&row| values[row] < 0.0);
        self.refuse(column, negative, |cell| {
            say!(data_numbers::negative_time, cell)
        })?;
        let huge = (0..values.len()).filter(|&row| values[row] > LARGEST_TIME);
        self.refuse(column, huge, |cell| say!(data_numbers::huge_time, cell))?;

        for value in &mut values {
            // Adding zero turns −0 into 0, whose bits sort where they should.
            *value = *value / ticks + 0.0;
        }
        Ok(values)
    }

    /// The `count` column, if there is one.
    pub fn counts(&mut self) -> Result<Option<Vec<f64>>, Problems> {
        let Some(column) = self.role("count")? else {
            return Ok(None);
        };
        let values = self.numbers(column)?;

        let is_count = |value: f64| value.fract() == 0.0 && (0.0..=limits::COUNT).contains(&value);
        let wrong = (0..values.len()).filter(|&row| !is_count(values[row]));
        self.refuse(column, wrong, |cell| say!(data_numbers::not_a_count, cell))?;
        Ok(Some(values))
    }
}

fn says_infinity(cell: &str) -> bool {
    const WORDS: [&str; 4] = ["inf", "+inf", "infinity", "∞"];
    WORDS
        .iter()
        .any(|word| text(cell).eq_ignore_ascii_case(word))
}
