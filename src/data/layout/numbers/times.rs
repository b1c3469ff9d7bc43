//! Checked columns of times, in the study's unit.

use super::notation::{Notation, is_unit_of};
use super::values::{Purpose, Quantities};
use crate::data::layout::distinct::Distinct;
use crate::data::layout::reader::Reader;
use crate::data::measures::{clock_unit, time_unit_in};
use crate::data::problems::Problems;
use crate::data::sheets::table::Descent;
use crate::findings::Check;
use crate::study::Problem;
use crate::text::{TimeUnit, say};

/// Leaves room for the squares and products of times.
const LARGEST_TIME: f64 = 1e100;

/// In seconds.
pub const HOUR: f64 = 3600.0;

impl Reader<'_> {
    /// Beside dates or durations, a study that states no unit counts in hours.
    fn study_unit(&self) -> TimeUnit {
        match &self.request.unit.written {
            None if self.needs_a_clock => TimeUnit::new(Some("h")),
            _ => self.request.unit.clone(),
        }
    }

    /// The unit of this source's times.
    pub fn time_unit(&self) -> TimeUnit {
        match &self.request.keys.time_unit {
            Some(own) => TimeUnit::new(Some(own)),
            None => self.study_unit(),
        }
    }

    /// How many of this source's time units make one of the study's.
    pub fn ticks_per_unit(&self) -> Result<f64, Problem> {
        let (own, study) = (self.time_unit(), self.study_unit());
        if own.is_same(&study) {
            return Ok(1.0);
        }

        match (own.seconds(), study.seconds()) {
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
                self.check_header_unit(column)?;
                self.ticks_per_unit()?
            }
        };
        Ok((quantities, ticks))
    }

    /// For cells that each carry a unit other than the source's, which leaves nothing to guess.
    fn ticks_in(&mut self, unit: &str, column: usize) -> Result<f64, Problem> {
        let is_stated = self.request.keys.time_unit.is_some();
        match clock_unit(unit).and_then(|unit| unit.seconds()) {
            Some(own) if !is_stated => Ok(self.seconds_per_unit()? / own),
            None if self.time_unit().written.is_none() => Ok(1.0),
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
    fn check_header_unit(&mut self, column: usize) -> Result<(), Problem> {
        let header = &self.table.headers[column];
        let named = self.units_named_for(column);
        let Some(unit) = named.first() else {
            return Ok(());
        };
        if let Some(other) = named.iter().find(|other| !other.is_same(unit)) {
            let (file, unit, other) = (&self.table.file, unit.label(), other.label());
            return Err(Problem::new(say!(
                data_numbers::several_units,
                file,
                unit,
                other
            )));
        }

        let own = self.study_unit();
        if self.request.keys.time_unit.is_none() && own.written.is_some() && !unit.is_same(&own) {
            let converts = unit.seconds().is_some() && own.seconds().is_some();
            let (unit, own) = (unit.label(), own.label());
            let message = say!(
                data_numbers::header_unit,
                header,
                unit = &unit,
                own,
                converts
            );
            self.check("header-unit", Check::warn(message).detail("unit", unit));
        }
        Ok(())
    }

    /// By its rows of units, or else by its header or the headers that were gathered into it.
    fn units_named_for(&self, column: usize) -> Vec<TimeUnit> {
        let own = &self.table.headers[column];
        let gathered = match self.table.descents[column] {
            Descent::Gathered(names) => Some(Distinct::of(&self.table, names)),
            _ => None,
        };
        let headers: Vec<&str> = gathered
            .as_ref()
            .map_or(vec![own], |names| names.names().collect());

        let in_rows = self
            .stated_units
            .iter()
            .filter(|(header, _)| headers.contains(&header.as_str()));
        let in_rows: Vec<TimeUnit> = in_rows
            .filter_map(|(_, unit)| time_unit_in(unit, true))
            .collect();
        if in_rows.is_empty() {
            headers
                .iter()
                .filter_map(|header| time_unit_in(header, false))
                .collect()
        } else {
            in_rows
        }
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
