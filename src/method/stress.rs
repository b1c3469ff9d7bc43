//! The `stress` key, for any method that takes one: its entries, their review, and their levels.

use super::review::{Review, Upstream};
use super::stress_range::{self, Reach};
use crate::findings::{Axis, Check, Failure, Scale};
use crate::flow::{Factor, LARGEST_FRACTION, same_header};
use crate::stats::inference::estimate::Estimate;
use crate::stats::numeric::summary::range;
use crate::stats::stress::{BOLTZMANN, Column, Combinations, Condition, Degrees, Law};
use crate::text::{Text, listed, say, stated, suggestion, verbatim};
use schemars::JsonSchema;
use serde::Deserialize;

#[derive(Deserialize, JsonSchema)]
pub struct Stress {
    /// The header of the column that holds the stress.
    pub column: String,
    /// How the stress moves life.
    pub law: Law,
    /// The stress in use, at which the answers are given.
    #[serde(rename = "use")]
    pub at_use: f64,
    /// The unit of a temperature, both in the column and in `use`.
    unit: Option<Degrees>,
}

impl Stress {
    /// The unit from which the law's kelvin are computed.
    fn degrees(&self) -> Degrees {
        let stated = self.unit.filter(|_| self.law.is_thermal());
        stated.unwrap_or(Degrees::K)
    }

    /// A value as the law takes it.
    fn absolute(&self, value: f64) -> f64 {
        self.degrees().in_kelvin(value)
    }

    fn allows(&self, value: f64) -> bool {
        self.law.allows(self.absolute(value))
    }

    fn factor<'a>(&self, columns: &'a [Factor]) -> Option<&'a Factor> {
        let mut columns = columns.iter();
        columns.find(|factor| same_header(&factor.header, &self.column))
    }

    /// What is stressed, as it stands in a sentence.
    pub fn quantity(&self) -> Text {
        match self.unit {
            Some(_) => say!(stress::temperature),
            None => verbatim(&self.column),
        }
    }

    fn describe(&self, value: f64) -> Text {
        let value = stated(value);
        match self.unit {
            Some(unit) => say!(stress::in_degrees, value, unit = unit.symbol()),
            None => say!(stress::in_column, column = &self.column, value),
        }
    }

    /// An axis on which the law is a straight line.
    pub fn axis(&self) -> Axis {
        let (factor, offset) = self.degrees().conversion();
        let scale = match self.law {
            Law::Arrhenius | Law::Eyring => Scale::Reciprocal { factor, offset },
            Law::InversePower => Scale::Log,
            Law::Exponential => Scale::Linear,
        };

        let label = match self.unit {
            Some(unit) => say!(stress::temperature_axis, unit = unit.symbol()),
            None => verbatim(&self.column),
        };
        Axis::new(label, scale)
    }

    /// Which values the law takes.
    fn domain(&self) -> Text {
        if self.law.is_thermal() {
            say!(stress::above_absolute_zero)
        } else {
            say!(stress::above_zero)
        }
    }

    /// Whether cells such as 185F are in other degrees than `unit` says.
    fn contradicts(&self, written: &str) -> bool {
        let degrees = match written
            .trim_start_matches("deg")
            .trim_start_matches(['°', 'º', ' '])
        {
            "C" | "c" | "℃" => Degrees::C,
            "F" | "f" | "℉" => Degrees::F,
            "K" => Degrees::K,
            _ => return false,
        };
        self.unit.is_some_and(|unit| unit != degrees)
    }

    /// Objects to the first fault of its column in any group of the source.
    fn review_column(&self, key: &str, source: &Upstream, review: &mut Review) {
        let column = &self.column;

        for product in source.products.members() {
            let Some(factor) = self.factor(product.columns()) else {
                let help = suggestion(column, source.headers.iter().map(String::as_str));
                let message = say!(stress::no_column, source = source.name, column);
                return review.object_with(key, message, help);
            };
            let numbers = match &factor.numbers {
                Ok(numbers) => numbers,
                Err(problem) => return review.problems.push(problem.clone()),
            };

            if let Some(written) = factor.unit.as_deref().filter(|unit| self.contradicts(unit)) {
                return review.object(key, say!(stress::other_degrees, column, written));
            }

            let is_fraction = |value: &f64| *value <= LARGEST_FRACTION;
            if factor.unit.as_deref() == Some("%")
                && numbers.iter().all(is_fraction)
                && !is_fraction(&self.at_use)
            {
                let (value, fraction) = (stated(self.at_use), stated(self.at_use / 100.0));
                return review.object(key, say!(stress::use_in_percent, column, value, fraction));
            }

            // The labels are few, and may include some of rows that were left out.
            if numbers.iter().all(|&value| self.allows(value)) {
                continue;
            }
            let mut values = factor.codes.iter().map(|&code| numbers[code as usize]);
            if let Some(value) = values.find(|&value| !self.allows(value)) {
                let message = say!(stress::impossible_value, column, value = verbatim(value));
                return review.object_with(key, message, self.domain());
            }
        }
    }
}

/// A method's `stress` key, with the name of the input whose rows hold the stresses.
pub struct Stressed<'a> {
    pub stresses: &'a [Stress],
    pub data: &'a str,
}

impl Stressed<'_> {
    pub(super) fn review(&self, review: &mut Review) {
        for (index, stress) in self.stresses.iter().enumerate() {
            let key = |name: &str| format!("stress.{index}.{name}");

            if stress.law.is_thermal() && stress.unit.is_none() {
                review.object(&key("law"), say!(stress::needs_unit));
            } else if !stress.allows(stress.at_use) {
                let message = say!(stress::impossible_use, value = verbatim(stress.at_use));
                review.object_with(&key("use"), message, stress.domain());
            }

            if let Some(source) = (review.upstream)(self.data) {
                stress.review_column(&key("column"), &source, review);
            }
        }
    }
}

/// The stress levels of some data, in ascending order.
pub struct Levels<'a> {
    pub stresses: &'a [Stress],
    /// With each level's stresses as the data give them.
    pub combinations: Combinations,
    pub at_use: Condition,
}

impl<'a> Levels<'a> {
    /// `columns` have a code for each row of lifetimes, or for each unit of other data.
    pub fn new(stresses: &'a [Stress], columns: &[Factor]) -> Result<Self, Failure> {
        let mut values = Vec::new();
        for stress in stresses {
            let Some(Factor {
                codes,
                numbers: Ok(numbers),
                ..
            }) = stress.factor(columns)
            else {
                let message = say!(stress::no_numbers, column = &stress.column);
                return Err(Failure::unsuitable(message));
            };
            values.push(Column {
                codes,
                values: numbers,
            });
        }

        let mut levels = Self {
            stresses,
            combinations: Combinations::of(&values),
            at_use: Condition::default(),
        };
        levels.at_use = levels.condition(&levels.use_values());
        Ok(levels)
    }

    pub fn values(&self) -> &[Vec<f64>] {
        &self.combinations.values
    }

    pub fn use_values(&self) -> Vec<f64> {
        self.stresses.iter().map(|stress| stress.at_use).collect()
    }

    pub fn condition(&self, values: &[f64]) -> Condition {
        let stresses = self.stresses.iter().zip(values);
        Condition::new(stresses.map(|(stress, &value)| (stress.law, stress.absolute(value))))
    }

    fn describe(&self, values: &[f64]) -> Text {
        let stresses = self.stresses.iter().zip(values);
        listed(
            stresses.map(|(stress, &value)| stress.describe(value)),
            values.len(),
        )
    }

    pub fn label(&self, level: usize) -> Text {
        self.describe(&self.values()[level])
    }

    pub fn use_label(&self) -> Text {
        self.describe(&self.use_values())
    }

    /// The thermal stresses, each with its coefficient. There is one of those for each stress.
    fn thermal(&self, coefficients: &[Estimate]) -> impl Iterator<Item = (&Stress, Estimate)> {
        let all = self.stresses.iter().zip(coefficients.iter().copied());
        all.filter(|(stress, _)| stress.law.is_thermal())
    }

    /// Of the first thermal stress, in electronvolts.
    pub fn activation_energy(&self, coefficients: &[Estimate]) -> Option<Estimate> {
        let (_, coefficient) = self.thermal(coefficients).next()?;
        Some(coefficient.scaled(BOLTZMANN))
    }

    /// The warning `stress-direction`, where heat seems to lengthen life.
    pub fn check_direction(&self, coefficients: &[Estimate]) -> Option<Check> {
        let mut thermal = self.thermal(coefficients);
        let (stress, _) = thermal.find(|(_, coefficient)| coefficient.estimate < 0.0)?;

        let column = &stress.column;
        Some(Check::warn(say!(stress::heat_lengthens_life, column)).detail("column", column))
    }

    /// The check `stress-range`.
    pub fn check_range(&self) -> Check {
        let reach = |(index, stress): (usize, &'a Stress)| {
            let tested = self.values().iter().map(|values| values[index]);
            let (lowest, highest) = range(tested).unwrap_or((stress.at_use, stress.at_use));
            Reach {
                column: &stress.column,
                law: stress.law,
                degrees: stress.unit.filter(|_| stress.law.is_thermal()),
                lowest,
                highest,
                at_use: stress.at_use,
            }
        };

        let all: Vec<Reach> = self.stresses.iter().enumerate().map(reach).collect();
        stress_range::check(&all)
    }

    /// μ as a function of the stresses.
    pub fn formula(&self) -> Text {
        let mut formula = verbatim("a0");
        for (index, stress) in self.stresses.iter().enumerate() {
            let before = formula;
            let a = format!("a{}", index + 1);
            let column = &stress.column;
            formula = match stress.law {
                Law::Arrhenius => say!(stress::arrhenius_term, before, a),
                Law::Eyring => say!(stress::eyring_term, before, a),
                Law::InversePower => say!(stress::inverse_power_term, before, a, column),
                Law::Exponential => say!(stress::exponential_term, before, a, column),
            };
        }
        formula
    }
}
