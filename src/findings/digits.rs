//! TRANSITIONAL: the words of `text` as strings, for code that does not use the catalogue yet.

use crate::stats::inference::estimate::{Estimate, Level, Sides};
use crate::text::{self, Measure, Rounding, TimeUnit};

pub fn number(value: f64, digits: i32) -> String {
    text::number(value, digits).to_string()
}
pub fn stated(value: f64) -> String {
    text::stated(value).to_string()
}
pub fn short(value: f64) -> String {
    text::short(value).to_string()
}
pub fn scientific(value: f64) -> String {
    text::scientific(value).to_string()
}
pub fn percent(value: f64) -> String {
    text::percent(value).to_string()
}
pub fn count(value: f64) -> String {
    text::count(value).to_string()
}
pub fn plural(value: f64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        count(value),
        if value == 1.0 { "" } else { "s" }
    )
}

impl Measure {
    pub fn shown(self, value: f64, rounding: Rounding, extra: i32) -> String {
        if extra == 0 {
            self.show(value, rounding)
        } else {
            rounding.show(value, 4 + extra)
        }
        .to_string()
    }
}

#[derive(Debug, Clone)]
pub struct Wording {
    pub unit: TimeUnit,
    pub confidence: f64,
    pub sides: Sides,
}

impl Wording {
    fn own(&self) -> text::Wording {
        text::Wording {
            unit: self.unit.clone(),
            confidence: self.confidence,
            sides: self.sides,
        }
    }
    pub fn level(&self) -> Level {
        self.own().level()
    }
    pub fn one_sided(&self) -> Self {
        Self {
            sides: self.own().one_sided().sides,
            ..self.clone()
        }
    }
    pub fn titled(&self, quantity: &str) -> String {
        self.own().titled(quantity.into()).to_string()
    }
    pub fn stated_time(&self, time: f64) -> String {
        self.own().stated_time(time).to_string()
    }
    pub fn time(&self, time: f64) -> String {
        self.own().time(time).to_string()
    }
    pub fn value(&self, measure: Measure, value: f64, rounding: Rounding) -> String {
        self.own().value(measure, value, rounding).to_string()
    }
    pub fn sentence(&self, subject: &str, measure: Measure, value: Estimate) -> String {
        self.own()
            .sentence(subject.into(), measure, value)
            .to_string()
    }
    pub fn interval(&self) -> String {
        self.own().interval().to_string()
    }
}

impl crate::stats::life::family::Family {
    pub fn label(self) -> String {
        super::family_name(self).to_string()
    }
}
