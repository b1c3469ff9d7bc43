//! The review of the entries of `stress`, and of their columns.

use super::keys::{Stress, StressKeys};
use super::review_courses::{domain, review_mission, review_schedules};
use crate::flow::{Constant, Factor, LARGEST_FRACTION};
use crate::method::column;
use crate::method::review::{Review, Upstream};
use crate::stats::stress::Degrees;
use crate::text::{choice, number, say, stated, verbatim};

/// A method's keys of stress, with what it makes of them.
pub struct Stressed<'a> {
    pub keys: &'a StressKeys,
    /// The name of the input whose rows had the stresses, if there is one.
    pub data: Option<&'a str>,
    /// Whether it can estimate a coefficient that is not stated.
    pub estimates: bool,
}

impl Stressed<'_> {
    pub(in crate::method) fn review(&self, review: &mut Review) {
        let keys = self.keys;
        if keys.is_empty() {
            let others = [
                ("schedule", keys.has_schedule()),
                ("schedule_by", keys.schedule_by.is_some()),
                ("mission", keys.mission.is_some()),
            ];
            for (key, _) in others.into_iter().filter(|(_, is_given)| *is_given) {
                review.object(key, say!(stress::needs_stress, key));
            }
            return;
        }

        for (index, stress) in keys.stress.iter().enumerate() {
            let entry = Entry {
                keys,
                stress,
                index,
            };
            if stress.law.is_thermal() && stress.degrees().is_none() {
                let key = if stress.unit.is_some() { "unit" } else { "law" };
                review.object(&entry.key(key), say!(stress::needs_unit));
            } else {
                entry.review_values(review);
            }
            entry.review_constant(self.estimates, review);
            entry.review_source(self.data, review);
            entry.review_repetition(review);
        }
        review_schedules(keys, self.data, review);
        review_mission(keys, review);
    }
}

struct Entry<'a> {
    keys: &'a StressKeys,
    stress: &'a Stress,
    index: usize,
}

impl Entry<'_> {
    fn key(&self, name: &str) -> String {
        format!("stress.{}.{name}", self.index)
    }

    fn review_values(&self, review: &mut Review) {
        let term = self.stress.term();
        for (key, value) in [("use", self.stress.at_use), ("test", self.stress.test)] {
            if let Some(value) = value.filter(|&value| !term.allows(value)) {
                let message = say!(stress::impossible_key, key, value = verbatim(value));
                review.object_with(&self.key(key), message, domain(term.law));
            }
        }

        if self.stress.at_use.is_none() && self.keys.mission.is_none() {
            review.object(&self.key("use"), say!(stress::needs_use));
        }
    }

    fn review_constant(&self, estimates: bool, review: &mut Review) {
        /// In electronvolts. It is about the strength of the strongest chemical bonds.
        const MOST_ENERGY: f64 = 10.0;
        const KILOJOULES_PER_MOLE: f64 = 96.485;

        let Stress {
            law,
            activation_energy,
            exponent,
            coefficient,
            ..
        } = *self.stress;
        let constant = choice(Constant::of(law));

        let misplaced = [
            (
                "activation_energy",
                activation_energy.is_some() && !law.is_thermal(),
            ),
            ("exponent", exponent.is_some() && !law.is_power()),
        ];
        if let Some((key, _)) = misplaced
            .into_iter()
            .find(|(_, is_misplaced)| *is_misplaced)
        {
            let message = say!(stress::wrong_constant, key, law = choice(law), constant);
            return review.object(&self.key(key), message);
        }

        if coefficient.is_some() && activation_energy.or(exponent).is_some() {
            review.object(&self.key("coefficient"), say!(stress::stated_twice));
        } else if let Some(energy) = activation_energy.filter(|energy| energy.abs() > MOST_ENERGY) {
            let converted = number(energy / KILOJOULES_PER_MOLE, 4);
            let message = say!(stress::energy_too_high, energy = stated(energy), converted);
            review.object(&self.key("activation_energy"), message);
        } else if self.stress.term().known.is_none() && (!estimates || self.stress.test.is_some()) {
            review.object(
                &self.key("law"),
                say!(stress::needs_constant, estimates, constant),
            );
        }
    }

    /// Two stated laws of one stress would multiply their accelerations.
    fn review_repetition(&self, review: &mut Review) {
        let own = self.stress;
        let is_same = |other: &Stress| {
            let has_one_name = other
                .column
                .as_deref()
                .map_or(own.column.is_none(), |name| own.is_named(name));
            let is_one_heat = own.law.is_thermal() && other.law.is_thermal();
            has_one_name && (is_one_heat || (own.law == other.law && own.column.is_some()))
        };

        let is_stated = |stress: &Stress| stress.term().known.is_some();
        let mut earlier = self.keys.stress[..self.index].iter();
        if earlier.any(|other| is_same(other) && (is_stated(own) || is_stated(other))) {
            review.object(&self.key("law"), say!(stress::repeated_stress));
        }
    }

    /// The stress on test comes from `test`, from a schedule or from a column.
    fn review_source(&self, data: Option<&str>, review: &mut Review) {
        let Stress { column, test, .. } = self.stress;
        if self.keys.is_scheduled(self.stress) {
            if test.is_some() {
                review.object(&self.key("test"), say!(stress::test_and_schedule));
            }
            return;
        }

        match (column, data) {
            (Some(column), Some(data)) => {
                if let Some(source) = (review.upstream)(data) {
                    self.review_column(column, &source, review);
                }
            }
            _ if test.is_some() => {}
            (Some(column), None) if self.keys.has_schedule() => {
                review.object("schedule", say!(stress::not_scheduled, column));
            }
            _ => review.object(
                &self.key("column"),
                say!(stress::needs_source, has_data = data.is_some()),
            ),
        }
    }

    /// Objects to the first fault of its column in any group of the source.
    fn review_column(&self, column: &str, source: &Upstream, review: &mut Review) {
        let before = review.problems.len();

        for product in source.products.members() {
            match column::named(product.columns(), column) {
                Some(factor) => self.review_cells(factor, review),
                None if self.stress.test.is_some() => {}
                None if self.keys.has_schedule() => {
                    review.object("schedule", say!(stress::not_scheduled, column));
                }
                None => column::object(&self.key("column"), column, source, review),
            }
            if review.problems.len() > before {
                return;
            }
        }
    }

    fn review_cells(&self, factor: &Factor, review: &mut Review) {
        let key = &self.key("column");
        let column = self.stress.column.as_deref().unwrap_or_default();
        let numbers = match &factor.numbers {
            Ok(numbers) => numbers,
            Err(problem) => return review.problems.push(problem.clone()),
        };

        if let Some(written) = factor.unit.as_deref().filter(|unit| self.contradicts(unit)) {
            return review.object(
                key,
                say!(
                    stress::other_unit,
                    column,
                    written,
                    is_percent = written == "%"
                ),
            );
        }

        let is_fraction = |value: &f64| *value <= LARGEST_FRACTION;
        if factor.unit.as_deref() == Some("%")
            && numbers.iter().all(is_fraction)
            && let Some(value) = self.values_in_use().find(|value| !is_fraction(value))
        {
            let (value, fraction) = (stated(value), stated(value / 100.0));
            let is_mission = self.stress.at_use.is_none();
            return review.object(
                key,
                say!(stress::use_in_percent, column, value, fraction, is_mission),
            );
        }

        // The labels are few, and may include some of rows that were left out.
        let term = self.stress.term();
        let suits = |value: f64| {
            self.stress
                .test
                .map_or(term.allows(value), |test| value == test)
        };
        if numbers.iter().all(|&value| suits(value)) {
            return;
        }
        let mut values = factor.codes.iter().map(|&code| numbers[code as usize]);
        let Some(value) = values.find(|&value| !suits(value)).map(verbatim) else {
            return;
        };

        if self.stress.test.is_some() {
            review.object(
                &self.key("test"),
                say!(stress::column_differs, column, value),
            );
        } else {
            review.object_with(
                key,
                say!(stress::impossible_value, column, value),
                domain(term.law),
            );
        }
    }

    fn values_in_use(&self) -> impl Iterator<Item = f64> {
        let phases = self.keys.phases().iter();
        let of_mission = phases.filter_map(|phase| self.keys.value_in(phase, self.stress));
        of_mission.chain(self.stress.at_use)
    }

    /// Whether cells such as 185F or 12kV are in another unit than `unit` says. Percentages are
    /// read as fractions, so they are no longer in percent.
    fn contradicts(&self, written: &str) -> bool {
        match (self.stress.degrees(), self.stress.unit.as_deref()) {
            (Some(own), _) => Degrees::written(written).is_some_and(|degrees| degrees != own),
            (None, Some(label)) => label != written || written == "%",
            (None, None) => false,
        }
    }
}
