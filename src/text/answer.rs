//! A quantity with its bounds, as a sentence or as a row of the table of answers.

use super::digits::{Measure, Rounding};
use super::message::{Text, say};
use super::numbers::percent;
use super::wording::Wording;
use crate::stats::inference::estimate::{Estimate, Side, Sides};
use crate::stats::life::model::Query;

#[derive(Debug, Clone)]
pub struct Answer {
    /// How its sentence begins.
    subject: Text,
    /// What its row is called.
    pub label: Text,
    pub measure: Measure,
    pub value: Estimate,
    /// The bound that matters, which is the only one given where bounds are one-sided.
    leading: Side,
    /// In place of the measure's own.
    unit: Option<Text>,
    /// Whether the bounds are on something yet to be seen, and so allow for chance too.
    is_prediction: bool,
    /// The question to a life model that it answers.
    pub query: Option<Query>,
    /// The value that it is held against.
    pub target: Option<f64>,
}

impl Answer {
    pub fn new(subject: Text, measure: Measure, value: Estimate) -> Self {
        Self {
            label: subject.clone(),
            subject,
            measure,
            value,
            leading: if measure.is_rate() {
                Side::Upper
            } else {
                Side::Lower
            },
            unit: None,
            is_prediction: false,
            query: None,
            target: None,
        }
    }

    /// With a label that is shorter than its subject.
    #[must_use]
    pub fn labelled(self, label: Text) -> Self {
        Self { label, ..self }
    }

    #[must_use]
    pub fn led_by(self, leading: Side) -> Self {
        Self { leading, ..self }
    }

    #[must_use]
    pub fn in_unit(self, unit: Option<Text>) -> Self {
        Self { unit, ..self }
    }

    #[must_use]
    pub fn predicted(self) -> Self {
        let is_prediction = true;
        Self {
            is_prediction,
            ..self
        }
    }

    #[must_use]
    pub fn against(self, target: Option<f64>) -> Self {
        Self { target, ..self }
    }

    /// Its value, with NaN for each bound that is not given.
    pub fn as_given(&self, sides: Sides) -> Estimate {
        let Estimate {
            estimate,
            lower,
            upper,
        } = self.value;
        let is_known = !estimate.is_nan();

        let says_nothing = self.measure == Measure::Share && upper == 1.0 && !is_known;
        let is_no_rate = self.measure.is_rate() && lower == 0.0 && !is_known;
        let mut has_lower = lower.is_finite() && !is_no_rate;
        let mut has_upper = upper.is_finite() && !says_nothing;
        if sides == Sides::One && has_lower && has_upper {
            (has_lower, has_upper) = self.leading.pick((true, false), (false, true));
        }

        let given = |bound, is_given| if is_given { bound } else { f64::NAN };
        Estimate {
            estimate,
            lower: given(lower, has_lower),
            upper: given(upper, has_upper),
        }
    }
}

/// The cells of an answer's row. Those with nothing to say are empty.
#[derive(Default)]
pub struct AnswerCells {
    pub estimate: Text,
    pub bounds: Text,
    /// The confidence of the bounds, and whether they are one- or two-sided.
    pub confidence: Text,
}

/// The numbers that an answer gives, with their units.
struct Dressed {
    estimate: Option<Text>,
    bounds: Bounds,
}

enum Bounds {
    /// The lower one with and without its unit, and the upper one likewise.
    Both {
        dressed: [Text; 2],
        digits: [Text; 2],
    },
    Lone(Side, Text),
    Neither,
}

impl Wording {
    /// The answer to a question, after any `setting`: "At 50 °C".
    pub fn answer(&self, query: Query, value: Estimate, setting: Option<&Text>) -> Answer {
        let subject = match setting {
            Some(setting) => self.label_in(setting, query),
            None => self.label(query),
        };
        Answer {
            query: Some(query),
            ..Answer::new(subject, Measure::of(query), value)
        }
    }

    /// "B10 life is 120 h; its 90 % two-sided confidence interval is 95 h to 150 h."
    pub fn sentence(&self, subject: Text, measure: Measure, value: Estimate) -> Text {
        self.tell(&Answer::new(subject, measure, value))
    }

    pub fn tell(&self, answer: &Answer) -> Text {
        let subject = &answer.subject;
        if answer.value.estimate == f64::INFINITY {
            return say!(estimate::not_finite, subject);
        }

        let Dressed { estimate, bounds } = self.dress(answer);
        let known = estimate.is_some();
        let estimate = estimate.unwrap_or_default();
        let kind = self.kind_of_bounds(answer);

        match bounds {
            Bounds::Both {
                dressed: [lower, upper],
                ..
            } => {
                let confidence = percent(self.confidence);
                say!(
                    estimate::between,
                    subject,
                    known,
                    estimate,
                    lower,
                    upper,
                    confidence,
                    kind
                )
            }
            Bounds::Lone(side, bound) => {
                // A lone bound of an interval holds with more confidence than the interval does.
                let level = percent(self.level().0);
                let is_lower = side == Side::Lower;
                say!(
                    estimate::one_bound,
                    subject,
                    known,
                    estimate,
                    bound,
                    is_lower,
                    level,
                    kind
                )
            }
            Bounds::Neither if known => say!(estimate::bare, subject, estimate),
            Bounds::Neither => say!(estimate::not_available, subject),
        }
    }

    pub fn cells(&self, answer: &Answer) -> AnswerCells {
        let Dressed { estimate, bounds } = self.dress(answer);
        let kind = self.kind_of_bounds(answer);

        let (bounds, confidence) = match bounds {
            Bounds::Both {
                digits: [lower, upper],
                ..
            } => {
                // A time is given in years too, which once in a row is enough.
                let upper = self.in_own_unit(answer, upper);
                let level = percent(self.confidence);
                (
                    say!(estimate::from_to, lower, upper),
                    say!(estimate::sides, level, kind, are_two = true),
                )
            }
            Bounds::Lone(side, bound) => {
                let level = percent(self.level().0);
                (
                    say!(estimate::beyond, bound, is_lower = side == Side::Lower),
                    say!(estimate::sides, level, kind, are_two = false),
                )
            }
            Bounds::Neither => Default::default(),
        };

        let estimate = match estimate {
            _ if answer.value.estimate == f64::INFINITY => say!(estimate::infinite),
            estimate => estimate.unwrap_or_default(),
        };
        AnswerCells {
            estimate,
            bounds,
            confidence,
        }
    }

    fn kind_of_bounds(&self, answer: &Answer) -> &'static str {
        if answer.is_prediction {
            "prediction"
        } else {
            self.kind_of_interval()
        }
    }

    fn in_own_unit(&self, answer: &Answer, digits: Text) -> Text {
        let unit = answer.unit.clone();
        match unit.unwrap_or_else(|| self.unit_of(answer.measure)) {
            unit if unit.is_empty() => digits,
            unit => say!(time::with_unit, digits, unit),
        }
    }

    fn dress(&self, answer: &Answer) -> Dressed {
        let given = answer.as_given(self.sides);
        let [lower, estimate, upper] = match answer.target {
            Some(target) => answer.measure.show_all_against(answer.value, target),
            None => answer.measure.show_all(answer.value),
        };
        let dress = |digits: &Text, value, rounding| match answer.unit {
            Some(_) => self.in_own_unit(answer, digits.clone()),
            None => self.dressed(answer.measure, digits.clone(), value, rounding),
        };

        let dressed_lower = || dress(&lower, given.lower, Rounding::Down);
        let dressed_upper = || dress(&upper, given.upper, Rounding::Up);
        let bounds = match (given.lower.is_nan(), given.upper.is_nan()) {
            (false, false) => Bounds::Both {
                dressed: [dressed_lower(), dressed_upper()],
                digits: [lower.clone(), upper.clone()],
            },
            (false, true) => Bounds::Lone(Side::Lower, dressed_lower()),
            (true, false) => Bounds::Lone(Side::Upper, dressed_upper()),
            (true, true) => Bounds::Neither,
        };

        let is_known = !given.estimate.is_nan();
        Dressed {
            estimate: is_known.then(|| dress(&estimate, given.estimate, Rounding::Nearest)),
            bounds,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{TimeUnit, stated};

    fn in_hours(sides: Sides) -> Wording {
        Wording {
            is_credible: false,
            unit: TimeUnit::new(Some("hours")),
            confidence: 0.9,
            sides,
        }
    }

    fn life(lower: f64, estimate: f64, upper: f64) -> Answer {
        Answer::new(
            stated(1.0),
            Measure::Time,
            Estimate {
                estimate,
                lower,
                upper,
            },
        )
    }

    fn row(wording: &Wording, answer: &Answer) -> [String; 3] {
        let AnswerCells {
            estimate,
            bounds,
            confidence,
        } = wording.cells(answer);
        [estimate, bounds, confidence].map(|cell| cell.to_string().replace('\u{a0}', " "))
    }

    #[test]
    fn a_lone_bound_states_its_own_confidence() {
        let (wording, answer) = (in_hours(Sides::Two), life(95.55, f64::NAN, f64::NAN));

        assert_eq!(
            wording.tell(&answer).to_string().replace('\u{a0}', " "),
            "1 is at least 95.5 h, with 95 % one-sided confidence."
        );
        assert_eq!(row(&wording, &answer), ["", "≥ 95.5 h", "95 % one-sided"]);
    }

    #[test]
    fn a_row_says_how_many_sides_its_bounds_have() {
        let answer = life(95.55, 120.0, 150.01);

        let two = row(&in_hours(Sides::Two), &answer);
        assert_eq!(two, ["120 h", "95.5 to 151 h", "90 % two-sided"]);
        let one = row(&in_hours(Sides::One), &answer.led_by(Side::Upper));
        assert_eq!(one, ["120 h", "≤ 151 h", "90 % one-sided"]);
    }
}
