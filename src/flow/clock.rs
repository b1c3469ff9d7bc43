//! The clock of an alarm log.

use crate::study::Moment;
use crate::text::{Text, say};
use jiff::Timestamp;
use jiff::civil::{DateTime, Time};
use jiff::tz::TimeZone;
use serde_json::Value;

/// How the ticks of a log relate to the study's time.
#[derive(Debug, Clone)]
pub struct Clock {
    pub ticks_per_unit: f64,
    /// For timestamps, whose ticks are microseconds since 1970.
    pub zone: Option<TimeZone>,
}

impl Clock {
    pub fn ticks(&self, duration: f64) -> f64 {
        let ticks = duration * self.ticks_per_unit;
        if self.zone.is_some() {
            ticks.round()
        } else {
            ticks
        }
    }

    /// The tick of a moment, or what is wrong with it.
    pub fn locate(&self, moment: &Moment) -> Result<f64, Text> {
        match (moment, &self.zone) {
            (Moment::Number(time), None) => Ok(self.ticks(*time)),
            (Moment::Number(_), Some(_)) => Err(say!(flow::needs_date)),
            (Moment::Date(_), None) => Err(say!(flow::needs_number)),
            (Moment::Date(text), Some(zone)) => {
                let in_zone = |_| zone.to_timestamp(text.parse()?);
                match text.parse::<Timestamp>().or_else(in_zone) {
                    Ok(instant) => Ok(instant.as_microsecond() as f64),
                    Err(_) => Err(say!(flow::not_a_date, text)),
                }
            }
        }
    }

    /// A tick as a study would write it.
    pub fn moment(&self, ticks: f64) -> Value {
        match self.date(ticks) {
            Some(date) => date.into(),
            None => (ticks / self.ticks_per_unit).into(),
        }
    }

    fn local(&self, ticks: f64) -> Option<DateTime> {
        let zone = self.zone.as_ref()?;
        Some(zone.to_datetime(Timestamp::from_microsecond(ticks as i64).ok()?))
    }

    /// Whether a tick is a whole date.
    pub fn is_midnight(&self, ticks: f64) -> bool {
        self.local(ticks)
            .is_some_and(|local| local.time() == Time::midnight())
    }

    /// The last tick that a moment stands for: a whole date takes in all of its day.
    pub fn end_of_day(&self, ticks: f64) -> f64 {
        const TICKS_PER_DAY: f64 = 86_400e6;

        if self.is_midnight(ticks) {
            ticks + TICKS_PER_DAY - 1.0
        } else {
            ticks
        }
    }

    /// The date of a tick, where the log has dates.
    pub fn date(&self, ticks: f64) -> Option<String> {
        let local = self.local(ticks)?;

        let format = if local.time() == Time::midnight() {
            "%Y-%m-%d"
        } else {
            "%Y-%m-%d %H:%M:%S"
        };
        Some(local.strftime(format).to_string())
    }
}
