//! Checked columns of numbers and counts.

use super::notation::{self, Notation};
use super::written::{Limit, Written};
use super::{decimal_mark, elapsed};
use crate::data::keys::{DecimalMark, SourceKind};
use crate::data::layout::dates::stamp::Stamp;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::findings::Check;
use crate::limits;
use crate::study::Aspect;
use crate::text::{Text, TimeUnit, say, verbatim};

/// What a column's numbers are, which decides what else its cells may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Number,
    /// A number, or a limit on one.
    Strength,
    Time,
    /// A time, or a limit on one.
    Life,
    /// A time, where "inf" is a way to leave the cell empty.
    OpenEnd,
}

impl Purpose {
    fn is_time(self) -> bool {
        matches!(self, Self::Time | Self::Life | Self::OpenEnd)
    }

    fn takes_limits(self) -> bool {
        matches!(self, Self::Strength | Self::Life)
    }
}

pub struct Quantities {
    /// NaN where missing.
    pub values: Vec<f64>,
    /// One for each row, or none at all where no cell has one.
    pub limits: Vec<Option<Limit>>,
    pub notation: Notation,
}

impl Quantities {
    pub fn limit(&self, row: usize) -> Option<Limit> {
        self.limits.get(row).copied().flatten()
    }
}

impl Reader<'_> {
    /// A column of numbers, with NaN for the missing ones.
    pub fn numbers(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        Ok(self.quantities(column, Purpose::Number)?.values)
    }

    pub fn quantities(&mut self, column: usize, purpose: Purpose) -> Result<Quantities, Problems> {
        let found = decimal_mark::read(self, column, self.request.keys.decimal)?;
        let mut quantities = Quantities {
            values: found.values,
            limits: Vec::new(),
            notation: Notation::Bare,
        };

        if !found.is_plain {
            let comma = found.marks.contains(&DecimalMark::Comma);
            self.read_the_rest(column, purpose, &mut quantities.values, comma)?;
            quantities.limits = self.limits(column, purpose)?;
            quantities.notation =
                notation::of_column(self, column, &quantities.values, purpose.is_time())?;
            self.note_notation(column, &quantities.notation);
        }

        for mark in found.marks {
            self.note_decimal_mark(mark);
        }
        if let Some(row) = found.assumed {
            let cell = self.table.cite(column, row);
            let value = verbatim(quantities.values[row]);
            let check = Check::warn(say!(data_numbers::assumed_mark, cell, value));
            self.check(
                "decimal-mark",
                check.detail("column", &self.table.headers[column]),
            );
        }
        Ok(quantities)
    }

    /// Reads the cells that are no number and may stand for one, and refuses the others.
    fn read_the_rest(
        &self,
        column: usize,
        purpose: Purpose,
        values: &mut [f64],
        comma: bool,
    ) -> Result<(), Problems> {
        let stated = self.request.keys.time_unit.as_deref();
        let first_part = TimeUnit::new(stated)
            .seconds()
            .filter(|&unit| unit == 60.0 || unit == 3600.0);

        for (value, cell) in values.iter_mut().zip(self.table.map(column, |cell| cell)) {
            match cell {
                Cell::Duration(_) if !purpose.is_time() => *value = f64::INFINITY,
                _ if value.is_finite() => {}
                _ if purpose == Purpose::OpenEnd && says_infinity(cell) => *value = f64::NAN,
                Cell::Text(text) if purpose.is_time() => {
                    *value = elapsed::seconds(text, first_part).unwrap_or(*value);
                }
                _ => {}
            }
        }

        let mut unreadable = (0..values.len()).filter(|&row| values[row].is_infinite());
        self.refuse_each(column, &mut unreadable, &|cell, row| {
            why_no_number(cell, self.table.cell(column, row), purpose, comma)
        })
    }

    fn limits(&self, column: usize, purpose: Purpose) -> Result<Vec<Option<Limit>>, Problems> {
        let limits = self
            .table
            .map(column, |cell| Written::of(cell.as_text()?).limit);

        if !purpose.takes_limits() {
            let limited = (0..limits.len()).filter(|&row| limits[row].is_some());
            let is_time = purpose.is_time();
            self.refuse(column, limited, |cell| {
                say!(data_numbers::only_a_limit, cell, is_time)
            })?;
        }
        Ok(limits)
    }

    fn note_notation(&mut self, column: usize, notation: &Notation) {
        let header = &self.table.headers[column];
        let how = match notation {
            Notation::Bare => return,
            Notation::Percent => say!(data_numbers::percentages, header),
            Notation::Duration => say!(data_numbers::durations, header),
            Notation::Unit(unit) => say!(data_source::unit_of, header, unit),
        };
        self.note_also(Aspect::CellUnits, how);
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
        let is_life = self.request.keys.kind == SourceKind::Lifetimes
            && self.columns_for(&["time"]).contains(&column);
        self.refuse(column, missing, |cell| {
            say!(data_numbers::missing, cell, is_life)
        })
    }

    /// A column of whole numbers of units, with NaN for the missing ones.
    pub fn counts_in(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        let Quantities {
            values, notation, ..
        } = self.quantities(column, Purpose::Number)?;

        // "2k" is not 2.
        let is_scaled = match &notation {
            Notation::Unit(unit) => matches!(unit.as_str(), "k" | "K" | "M" | "万"),
            other => *other == Notation::Percent,
        };
        let is_count = |value: f64| value.fract() == 0.0 && (0.0..=limits::COUNT).contains(&value);
        let wrong = (0..values.len())
            .filter(|&row| !values[row].is_nan() && (is_scaled || !is_count(values[row])));
        self.refuse(column, wrong, |cell| say!(data_numbers::not_a_count, cell))?;
        Ok(values)
    }

    /// The `count` column, if there is one.
    pub fn counts(&mut self) -> Result<Option<Vec<f64>>, Problems> {
        let Some(column) = self.role("count")? else {
            return Ok(None);
        };
        let counts = self.counts_in(column)?;
        self.refuse_missing(column, &counts)?;
        Ok(Some(counts))
    }
}

fn says_infinity(cell: Cell) -> bool {
    const WORDS: [&str; 4] = ["inf", "+inf", "infinity", "∞"];
    WORDS
        .iter()
        .any(|word| cell.label().eq_ignore_ascii_case(word))
}

fn why_no_number(cell: Text, value: Cell, purpose: Purpose, comma: bool) -> Text {
    let text = value.as_text().unwrap_or_default();
    let is_date =
        matches!(value, Cell::Date(..)) || Stamp::parse(text).is_some() && !text.contains('.');

    if is_date {
        say!(
            data_numbers::a_date,
            cell,
            is_life = purpose == Purpose::Life
        )
    } else if purpose.is_time() && elapsed::seconds(text, Some(1.0)).is_some() {
        say!(data_numbers::two_parts, cell)
    } else if purpose == Purpose::Life && text.contains(char::is_alphabetic) {
        say!(data_numbers::not_a_life, cell)
    } else {
        say!(data_numbers::not_a_number, cell, comma)
    }
}
