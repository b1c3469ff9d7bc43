//! Checked columns of times, in the study's unit.

use super::notation::{Notation, is_unit_of};
use super::values::{Purpose, Quantities};
use crate::data::layout::reader::Reader;
use crate::data::measures::{clock_unit, clock_unit_in};
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::study::Problem;
use crate::text::{Text, TimeUnit, say};

/// Leaves room for the squares and products of times.
const LARGEST_TIME: f64 = 1e100;

/// In seconds.
pub const HOUR: f64 = 3600.0;

impl Reader<'_> {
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

        // Beside dates, a study that states no unit counts in hours.
        let by_default =
            (self.needs_a_clock && self.request.unit.written.is_none()).then_some(HOUR);
        match (own.seconds(), self.request.unit.seconds().or(by_default)) {
            (Some(own), Some(study)) => Ok(study / own),
            _ => {
                let message = say!(data_numbers::inconvertible, unit = own.label());
                Err(Problem::at(&self.request.path.join("time_unit"), message))
            }
        }
    }

    /// The seconds in the study's unit, for data that hold dates or durations.
    pub fn seconds_per_unit(&mut self) -> Result<f64, Problem> {
        let request = self.request;
        self.needs_a_clock = true;
        if request.unit.written.is_none() {
            return Ok(HOUR);
        }

        request.unit.seconds().ok_or_else(|| {
            let unit = request.unit.label();
            Problem::at_key(&request.path, say!(data_numbers::no_clock_unit, unit))
        })
    }

    /// A column of times as its file has them, and how many of those make one of the study's unit.
    pub fn ticks(
        &mut self,
        column: usize,
        purpose: Purpose,
    ) -> Result<(Quantities, f64), Problems> {
        let quantities = self.quantities(column, purpose)?;

        let ticks = match &quantities.notation {
            Notation::Duration => self.seconds_per_unit()?,
            Notation::Unit(unit) if is_unit_of(self, unit) => self.ticks_per_unit()?,
            Notation::Unit(unit) => self.ticks_in(unit, column)?,
            Notation::Percent => return Err(self.foreign_unit("%", column).into()),
            Notation::Bare => {
                self.check_header_unit(column);
                self.ticks_per_unit()?
            }
        };
        Ok((quantities, ticks))
    }

    /// For cells that each carry a unit other than the source's, which leaves nothing to guess.
    fn ticks_in(&self, unit: &str, column: usize) -> Result<f64, Problem> {
        if self.time_unit().written.is_none() {
            return Ok(1.0);
        }

        let seconds = clock_unit(unit).and_then(|unit| unit.seconds());
        match (
            seconds,
            self.request.unit.seconds(),
            &self.request.keys.time_unit,
        ) {
            (Some(own), Some(study), None) => Ok(study / own),
            _ => Err(self.foreign_unit(unit, column)),
        }
    }

    fn foreign_unit(&self, unit: &str, column: usize) -> Problem {
        let row = self
            .table
            .position(column, |cell| !cell.is_missing() && cell.label() != "0");
        let cell = self.table.cite(column, row.unwrap_or(0));
        Problem::new(say!(data_numbers::foreign_unit, cell, unit))
    }

    /// Nothing is converted on the word of a header.
    fn check_header_unit(&mut self, column: usize) {
        let header = self.table.headers[column].clone();
        let is_about_it = |own: &String| *own == header || self.table.holds_many(column);

        let in_rows = self.stated_units.iter().filter(|(own, _)| is_about_it(own));
        let in_rows = in_rows.filter_map(|(_, unit)| clock_unit(unit));
        let named: Vec<TimeUnit> = in_rows.chain(clock_unit_in(&header)).collect();
        for unit in named {
            self.doubt_unit(&unit, |unit, own| {
                say!(data_numbers::header_unit, header = &header, unit, own)
            });
        }
    }

    /// Warns that the times seem to be in another unit than the study's, unless the source says.
    /// `message` gets both units.
    pub fn doubt_unit(&mut self, unit: &TimeUnit, message: impl FnOnce(Text, Text) -> Text) {
        let own = self.request.unit;
        if self.request.keys.time_unit.is_some() || own.written.is_none() || unit.is_same(own) {
            return;
        }

        let check = Check::warn(message(unit.label(), own.label()));
        self.check("header-unit", check.detail("unit", unit.label()));
    }

    /// A column of ages in the study's unit, with NaN for the missing ones.
    pub fn ages(&mut self, column: usize, purpose: Purpose) -> Result<Quantities, Problems> {
        let (mut quantities, ticks) = self.ticks(column, purpose)?;
        let values = &mut quantities.values;

        let negative = (0..values.len()).filter(|&row| values[row] < 0.0);
        self.refuse(column, negative, |cell| {
            say!(data_numbers::negative_time, cell)
        })?;
        let huge = (0..values.len()).filter(|&row| values[row] > LARGEST_TIME);
        self.refuse(column, huge, |cell| say!(data_numbers::huge_time, cell))?;

        for value in values {
            // Adding zero turns −0 into 0, whose bits sort where they should.
            *value = *value / ticks + 0.0;
        }
        Ok(quantities)
    }

    pub fn times(&mut self, column: usize) -> Result<Vec<f64>, Problems> {
        Ok(self.ages(column, Purpose::Time)?.values)
    }
}
