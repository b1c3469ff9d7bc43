//! What the names of a Nevada chart's batches and periods say of its calendar.
//!
//! A chart is read by the places of its cells. Where its labels are dates or numbers, they must
//! agree with that.

use crate::data::layout::dates::moments::DAY;
use crate::data::layout::dates::period::{self, Scale};
use crate::text::{Text, say};

/// In seconds.
const MONTH: f64 = 365.25 / 12.0 * DAY;

pub struct Labels<'a> {
    batches: &'a [&'a str],
    periods: &'a [&'a str],
    scale: Scale,
    /// Empty unless all name periods of the calendar.
    batch_numbers: Vec<i64>,
    period_numbers: Vec<i64>,
}

impl<'a> Labels<'a> {
    pub fn new(batches: &'a [&'a str], periods: &'a [&'a str]) -> Self {
        let (scale, batch_numbers, period_numbers) = if let Some((scale, mut numbers)) =
            period::numbers(&[batches, periods].concat())
        {
            let of_periods = numbers.split_off(batches.len());
            (scale, numbers, of_periods)
        } else if let Some((scale, numbers)) = period::numbers(periods) {
            (scale, Vec::new(), numbers)
        } else {
            let (scale, numbers) = period::numbers(batches).unwrap_or((Scale::Months, Vec::new()));
            (scale, numbers, Vec::new())
        };

        Self {
            batches,
            periods,
            scale,
            batch_numbers,
            period_numbers,
        }
    }

    pub fn has_dated_periods(&self) -> bool {
        !self.period_numbers.is_empty()
    }

    pub fn has_consecutive_batches(&self) -> bool {
        !self.batch_numbers.is_empty() && self.uneven().is_none()
    }

    /// Each dated label but the first of its list, with the time since the one before.
    fn steps(&self) -> impl Iterator<Item = (i64, &'a str)> {
        let lists = [
            (&self.batch_numbers, self.batches),
            (&self.period_numbers, self.periods),
        ];
        lists.into_iter().flat_map(|(numbers, labels)| {
            let steps = numbers.windows(2).map(|pair| pair[1] - pair[0]);
            steps.zip(labels.iter().skip(1).copied())
        })
    }

    fn step(&self) -> Option<i64> {
        self.steps()
            .map(|(step, _)| step.abs())
            .filter(|&step| step > 0)
            .min()
    }

    /// The first label that does not follow the one before it by one period.
    pub fn uneven(&self) -> Option<&'a str> {
        let usual = self.step()?;
        let (_, label) = self.steps().find(|&(step, _)| step != usual)?;
        Some(label)
    }

    /// The length of a period, in seconds and in words.
    pub fn length(&self) -> Option<(f64, Text)> {
        let step = self.step()?;
        let count = crate::text::count(step as f64);

        Some(match self.scale {
            Scale::Months => (step as f64 * MONTH, say!(data_nevada::months, count)),
            Scale::Days => (step as f64 * DAY, say!(data_nevada::days, count)),
        })
    }

    /// How many periods after the first batch the first column lies.
    pub fn delay(&self) -> Option<i64> {
        let since = self.period_numbers.first()? - self.batch_numbers.first()?;
        Some(since.div_euclid(self.step()?))
    }

    /// Of headers such as "3 MIS" and "6 MIS", the first that is not one more than the one before.
    pub fn skipping_age(&self) -> Option<&'a str> {
        let age = |label: &&str| {
            label
                .trim_matches(|c: char| !c.is_ascii_digit())
                .parse::<u32>()
                .ok()
        };
        let ages: Vec<u32> = self.periods.iter().map(age).collect::<Option<_>>()?;

        let index =
            (1..ages.len()).find(|&index| ages[index].checked_sub(ages[index - 1]) != Some(1))?;
        Some(self.periods[index])
    }
}
