//! Times in a study's unit, and estimates with their bounds at a step's confidence.

use super::digits::{Digits, Measure, Rounding};
use super::message::{Text, say};
use super::numbers::{percent, stated};
use super::unit::{ClockUnit, TimeUnit};
use crate::stats::inference::estimate::{Estimate, Level, Side, Sides};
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
            Some((years, say!(time::one_year)))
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
            _ => {
                let digits = Text::number(Digits::AtMost(time, 6));
                self.with_unit(digits, time, Rounding::Nearest)
            }
        }
    }

    pub fn time(&self, time: f64) -> Text {
        self.value(Measure::Time, time, Rounding::Nearest)
    }

    pub fn value(&self, measure: Measure, value: f64, rounding: Rounding) -> Text {
        self.dressed(measure, measure.show(value, rounding), value, rounding)
    }

    /// The `digits` of a value, with its unit.
    pub fn dressed(&self, measure: Measure, digits: Text, value: f64, rounding: Rounding) -> Text {
        match measure {
            Measure::Time => self.with_unit(digits, value, rounding),
            Measure::Rate if self.unit.written.is_some() => {
                say!(time::with_unit, digits, unit = self.unit.per())
            }
            Measure::Fit => say!(time::in_fit, digits),
            _ => digits,
        }
    }

    /// "B10 life is 120 h; with 90 % confidence it is between 95 h and 150 h."
    pub fn sentence(&self, subject: Text, measure: Measure, value: Estimate) -> Text {
        let dress = |digits, value, rounding| self.dressed(measure, digits, value, rounding);
        let leading = if measure.is_rate() {
            Side::Upper
        } else {
            Side::Lower
        };
        self.sentence_with(subject, (measure, value), leading, dress)
    }

    /// The same for any quantity. One-sided bounds give only the `leading` one, and `dress` puts
    /// a unit to the digits of a value.
    pub fn sentence_with(
        &self,
        subject: Text,
        (measure, value): (Measure, Estimate),
        leading: Side,
        dress: impl Fn(Text, f64, Rounding) -> Text,
    ) -> Text {
        if value.estimate == f64::INFINITY {
            return say!(estimate::not_finite, subject);
        }

        let [lower, estimate, upper] = measure.show_all(value);
        let lower = dress(lower, value.lower, Rounding::Down);
        let upper = dress(upper, value.upper, Rounding::Up);
        let estimate = dress(estimate, value.estimate, Rounding::Nearest);

        let known = !value.estimate.is_nan();
        let says_nothing = measure == Measure::Share && value.upper == 1.0 && !known;
        let has_upper = value.upper.is_finite() && !says_nothing;
        let two_sided = self.sides == Sides::Two;
        let is_no_rate = measure.is_rate() && value.lower == 0.0 && !known;
        let gives_way = leading == Side::Upper && has_upper && !two_sided;
        let has_lower = value.lower.is_finite() && !is_no_rate && !gives_way;

        // A lone bound of an interval holds with more confidence than the interval does.
        let level = percent(self.level().0);
        let credible = self.is_credible;
        match (has_lower, has_upper) {
            (true, true) if two_sided => {
                let confidence = percent(self.confidence);
                say!(
                    estimate::between,
                    subject,
                    known,
                    estimate,
                    lower,
                    upper,
                    confidence,
                    credible
                )
            }
            (true, _) => say!(
                estimate::at_least,
                subject,
                known,
                estimate,
                lower,
                level,
                two_sided,
                credible
            ),
            (false, true) => say!(
                estimate::at_most,
                subject,
                known,
                estimate,
                upper,
                level,
                two_sided,
                credible
            ),
            (false, false) if known => say!(estimate::bare, subject, estimate),
            (false, false) => say!(estimate::not_available, subject),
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

    /// "90 % interval", or what stands for it with one-sided bounds.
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
    fn a_lone_bound_states_its_own_confidence() {
        let value = Estimate {
            lower: 95.55,
            ..Estimate::NONE
        };
        let sentence = in_hours().sentence(stated(1.0), Measure::Time, value);

        assert_eq!(
            said(&sentence),
            "1 is at least 95.5 h, with 95 % one-sided confidence."
        );
    }
}
