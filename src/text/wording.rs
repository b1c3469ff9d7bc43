//! Times in a study's unit, and the names of a step's questions and bounds.

use super::digits::{Digits, Measure, Rounding};
use super::message::{Text, say};
use super::numbers::{percent, short, stated};
use super::unit::{ClockUnit, TimeUnit};
use crate::stats::inference::estimate::{Level, Sides};
use crate::stats::life::model::Query;

#[derive(Debug, Clone)]
pub struct Wording {
    pub unit: TimeUnit,
    pub confidence: f64,
    pub sides: Sides,
    /// Whether bounds rest on a stated prior, and so are credible ones.
    pub is_credible: bool,
}

impl Wording {
    pub fn level(&self) -> Level {
        self.sides.level(self.confidence)
    }

    /// A heading with the unit of time: "Life (h)".
    pub fn titled(&self, quantity: Text) -> Text {
        headed(quantity, self.unit.label())
    }

    /// A heading of failures per unit of time: "Hazard (per hour)".
    pub fn titled_rate(&self, quantity: Text) -> Text {
        headed(quantity, self.unit.per())
    }

    /// A time in years or days, where its own unit makes it hard to picture.
    fn plainer(&self, time: f64) -> Option<(f64, Text)> {
        let years = time * self.unit.years()?;
        let days = years * 365.25;
        let own = self.unit.seconds()?;

        if !years.is_finite() {
            None
        } else if years == 1.0 && own < ClockUnit::Month.seconds() {
            Some((years, ClockUnit::Year.singular()))
        } else if years > 1.0 && own < ClockUnit::Month.seconds() {
            Some((years, ClockUnit::Year.label()))
        } else if days >= 2.0 && own < ClockUnit::Hour.seconds() {
            Some((days, ClockUnit::Day.label()))
        } else {
            None
        }
    }

    /// The `digits` of a time with their unit, and the same in a plainer unit.
    fn with_unit(&self, digits: Text, time: f64, rounding: Rounding) -> Text {
        let unit = self.unit.label();
        if unit.is_empty() {
            return digits;
        }

        let own = say!(time::with_unit, digits, unit);
        let Some((value, unit)) = self.plainer(time) else {
            return own;
        };
        let plainer = say!(time::with_unit, digits = rounding.show(value, 3), unit);
        say!(time::in_two_units, own, plainer)
    }

    /// A time that the study or its data stated.
    pub fn stated_time(&self, time: f64) -> Text {
        let is_in_halves = |value: f64| (value * 2.0 - (value * 2.0).round()).abs() < 1e-9;

        match self.plainer(time) {
            Some((value, unit)) if is_in_halves(value) => {
                say!(time::with_unit, digits = stated(value), unit)
            }
            _ if time == 1.0 && !self.unit.singular().is_empty() => {
                say!(
                    time::with_unit,
                    digits = stated(time),
                    unit = self.unit.singular()
                )
            }
            _ => {
                let digits = Text::number(Digits::AtMost(time, 6));
                self.with_unit(digits, time, Rounding::Nearest)
            }
        }
    }

    /// The same for an input, which reads better as "1 min" than as "0.0166667 h".
    pub fn input_time(&self, time: f64) -> Text {
        match self.unit.in_smaller_unit(time) {
            Some((value, unit)) => {
                say!(time::with_unit, digits = stated(value), unit = unit.label())
            }
            None => self.stated_time(time),
        }
    }

    pub fn time(&self, time: f64) -> Text {
        self.value(Measure::Time, time, Rounding::Nearest)
    }

    /// To four digits, and in the study's unit alone, for where room is short.
    pub fn plain_time(&self, time: f64) -> Text {
        match self.unit.label() {
            unit if unit.is_empty() => short(time),
            unit => say!(time::with_unit, digits = short(time), unit),
        }
    }

    pub fn value(&self, measure: Measure, value: f64, rounding: Rounding) -> Text {
        self.dressed(measure, measure.show(value, rounding), value, rounding)
    }

    /// A bound with its unit, and with the digits to read as on its own side of a `target`.
    pub fn bound_against(
        &self,
        measure: Measure,
        bound: f64,
        rounding: Rounding,
        target: f64,
    ) -> Text {
        let digits = measure.digits(bound, rounding, 0).apart_from(target);
        self.dressed(measure, Text::number(digits), bound, rounding)
    }

    /// The `digits` of a value, with its unit.
    pub fn dressed(&self, measure: Measure, digits: Text, value: f64, rounding: Rounding) -> Text {
        match self.unit_of(measure) {
            _ if measure == Measure::Time => self.with_unit(digits, value, rounding),
            unit if unit.is_empty() => digits,
            unit => say!(time::with_unit, digits, unit),
        }
    }

    /// What follows the digits of a value; empty where nothing does.
    pub(super) fn unit_of(&self, measure: Measure) -> Text {
        match measure {
            Measure::Time => self.unit.label(),
            Measure::Rate => self.unit.per(),
            Measure::Fit => say!(time::fit),
            _ => Text::default(),
        }
    }

    /// The quantity that a question asks for: "B10 life".
    pub fn label(&self, query: Query) -> Text {
        match query {
            Query::Reliability(time) => say!(estimate::reliability, time = self.stated_time(time)),
            Query::Life(0.5) => say!(estimate::median_life),
            Query::Life(reliability) => say!(estimate::b_life, failed = failed(reliability)),
            Query::MeanLife => say!(estimate::mean_life),
            Query::Hazard(time) => say!(estimate::hazard, time = self.stated_time(time)),
        }
    }

    /// The same under some conditions: "At 50 °C, B10 life".
    pub fn label_in(&self, setting: &Text, query: Query) -> Text {
        match query {
            Query::Reliability(time) => {
                say!(
                    estimate::reliability_in,
                    setting,
                    time = self.stated_time(time)
                )
            }
            Query::Life(0.5) => say!(estimate::median_life_in, setting),
            Query::Life(reliability) => {
                say!(estimate::b_life_in, setting, failed = failed(reliability))
            }
            Query::MeanLife => say!(estimate::mean_life_in, setting),
            Query::Hazard(time) => {
                say!(estimate::hazard_in, setting, time = self.stated_time(time))
            }
        }
    }

    /// The label as a heading, with the unit of its numbers.
    pub fn heading(&self, query: Query) -> Text {
        match Measure::of(query) {
            Measure::Time => self.titled(self.label(query)),
            Measure::Rate => self.titled_rate(self.label(query)),
            _ => self.label(query),
        }
    }

    pub(super) fn kind_of_interval(&self) -> &'static str {
        if self.is_credible {
            "credible"
        } else {
            "confidence"
        }
    }

    /// "90 % two-sided"
    pub fn confidence_and_sides(&self) -> Text {
        let kind = self.kind_of_interval();
        let are_two = self.sides == Sides::Two;
        say!(
            estimate::sides,
            level = percent(self.confidence),
            kind,
            are_two
        )
    }

    /// "90 % two-sided interval", or what stands for it with one-sided bounds.
    pub fn interval(&self) -> Text {
        let (confidence, credible) = (percent(self.confidence), self.is_credible);
        match self.sides {
            Sides::Two => say!(estimate::interval, confidence, credible),
            Sides::One => say!(estimate::one_sided_bounds, confidence, credible),
        }
    }
}

fn headed(quantity: Text, unit: Text) -> Text {
    if unit.is_empty() {
        quantity
    } else {
        say!(time::heading, quantity, unit)
    }
}

/// The percentage that names a B life.
fn failed(reliability: f64) -> Text {
    stated(100.0 - 100.0 * reliability)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_hours() -> Wording {
        Wording {
            is_credible: false,
            unit: TimeUnit::new(Some("hours")),
            confidence: 0.9,
            sides: Sides::Two,
        }
    }

    fn said(text: &Text) -> String {
        text.to_string().replace('\u{a0}', " ")
    }

    #[test]
    fn long_times_are_also_given_in_years() {
        assert_eq!(said(&in_hours().time(3.7e7)), "37,000,000 h (4,220 years)");
        assert_eq!(said(&in_hours().stated_time(8766.0)), "1 year");
    }

    #[test]
    fn a_short_input_keeps_the_unit_in_which_it_is_round() {
        assert_eq!(said(&in_hours().input_time(1.0 / 60.0)), "1 min");
        assert_eq!(said(&in_hours().input_time(0.5)), "0.5 h");
        assert_eq!(said(&in_hours().input_time(0.0)), "0 h");
    }
}
