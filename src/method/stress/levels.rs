//! The stresses that each row of some data had.

use super::keys::StressKeys;
use super::sorter::{Course, Sorter};
use crate::findings::Failure;
use crate::flow::{Factor, Service, UnderStress};
use crate::stats::life::accelerated::Accelerated;
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::roots::rising_root;
use crate::stats::numeric::summary::range;
use crate::stats::stress::{Clock, Combinations, Condition, Duty, Laws};
use crate::text::{Text, count, listed, say, stated, verbatim};
use std::borrow::Cow;
use std::sync::Arc;

/// The rows of one level had the same stresses: constant ones, or one schedule.
#[derive(Clone)]
pub struct Levels {
    pub service: Service,
    pub laws: Laws,
    pub at_use: Duty,
    /// In ascending order. Under `courses`, a stress that changes has the index of its schedule
    /// for a value.
    pub combinations: Arc<Combinations>,
    /// One for each level, if any stress changes.
    pub courses: Option<Vec<Course>>,
    /// The lowest and the highest value of each stress on test.
    pub tested: Vec<(f64, f64)>,
    /// Whether its rows are units that were observed, and no stand-in for the length of a test.
    pub has_data: bool,
    /// A scheduled stress that the data hold too, and how many rows say otherwise.
    pub(super) contradiction: Option<(String, usize)>,
}

impl Levels {
    /// `columns` have a code for each of `rows`.
    pub fn new(
        keys: &StressKeys,
        columns: &[Factor],
        rows: &[Observation],
    ) -> Result<Self, Failure> {
        let sorter = Sorter::new(keys, columns, rows.len())?;
        let combinations = sorter.combinations()?;
        let service = keys.service();

        let mut levels = Self {
            laws: service.laws(),
            at_use: service.duty(),
            service,
            courses: sorter.courses(&combinations, rows),
            combinations: Arc::new(combinations),
            tested: Vec::new(),
            has_data: true,
            contradiction: sorter.contradiction(rows),
        };
        levels.tested = levels.spans(rows);
        levels.refuse_overflow()?;
        Ok(levels)
    }

    /// Of a test that is known only by its length.
    pub fn without_data(keys: &StressKeys, duration: f64) -> Result<Self, Failure> {
        let levels = Self::new(keys, &[], &[Observation::survivor(duration)])?;
        Ok(Self {
            has_data: false,
            ..levels
        })
    }

    /// The same with a known coefficient multiplied by `factor`.
    #[must_use]
    pub fn varied(&self, stress: usize, factor: f64) -> Self {
        let mut service = self.service.clone();
        let known = &mut service.stressors[stress].term.known;
        *known = known.map(|coefficient| coefficient * factor);

        Self {
            laws: service.laws(),
            at_use: service.duty(),
            service,
            ..self.clone()
        }
    }

    pub fn has_stress(&self) -> bool {
        !self.laws.0.is_empty()
    }

    pub fn count(&self) -> usize {
        self.combinations.values.len()
    }

    pub fn of_row(&self, row: usize) -> usize {
        self.combinations.of_row(row)
    }

    /// The stresses of each level; none if they change.
    pub fn constant(&self) -> &[Vec<f64>] {
        match self.courses {
            Some(_) => &[],
            None => &self.combinations.values,
        }
    }

    pub fn label(&self, level: usize) -> Text {
        let Some(courses) = &self.courses else {
            return self.service.describe(&self.constant()[level]);
        };

        // Units on one schedule may still differ in a stress that it leaves alone.
        let Course { name, schedule, .. } = &courses[level];
        let mut parts = vec![
            name.as_ref()
                .map_or_else(|| say!(stress::schedule), verbatim),
        ];
        if courses.iter().filter(|other| other.name == *name).count() > 1 {
            for (stress, stressor) in self.service.stressors.iter().enumerate() {
                if !schedule.changes(stress) {
                    parts.push(stressor.dressed(stated(schedule.0[0].values[stress])));
                }
            }
        }
        listed(parts, usize::MAX)
    }

    /// How many times as fast as in use the clock runs.
    pub fn acceleration(&self, condition: &Condition, slopes: &[f64]) -> f64 {
        (self.at_use.location(slopes) - condition.location(slopes)).exp()
    }

    /// The rows from which the levels were made, or as many others, with their ages in use.
    pub fn in_use<'a>(&self, rows: &'a [Observation], slopes: &[f64]) -> Cow<'a, [Observation]> {
        if !self.has_stress() {
            return Cow::Borrowed(rows);
        }
        let by_level = rows
            .iter()
            .enumerate()
            .map(|(index, row)| (self.of_row(index), row));

        let Some(courses) = &self.courses else {
            let factor =
                |values: &Vec<f64>| self.acceleration(&self.laws.condition(values), slopes);
            let factors: Vec<f64> = self.constant().iter().map(factor).collect();
            return by_level
                .map(|(level, row)| row.with_times(|time| time * factors[level]))
                .collect();
        };

        let mut clocks = Vec::new();
        for (course, rows) in courses.iter().zip(self.combinations.share_out(rows)) {
            let clock = Clock::new(
                &self.laws,
                &course.schedule,
                rows.iter().flat_map(Observation::times_seen),
            );
            let ages = clock.read(slopes, self.at_use.location(slopes)).ages;
            clocks.push(move |time: f64| ages[clock.mark(time)]);
        }
        by_level
            .map(|(level, row)| row.with_times(&clocks[level]))
            .collect()
    }

    /// The age in use after a test of this length, for levels without data or slopes.
    pub fn age_after(&self, duration: f64) -> f64 {
        self.in_use(&[Observation::survivor(duration)], &[])[0].lower
    }

    /// The inverse of [`Self::age_after`]; `None` if the schedule comes to rest before that.
    pub fn time_to_reach(&self, age: f64) -> Option<f64> {
        if self.courses.is_none() {
            return Some(age / self.age_after(1.0));
        }

        let excess = |ln_time: f64| self.age_after(ln_time.exp()) / age - 1.0;
        let ln_time = rising_root(excess, age.ln(), 1.0, 200.0);
        ln_time.is_finite().then(|| ln_time.exp())
    }

    /// What a later step needs in order to ask the model about other stresses.
    pub fn under_stress(&self, model: Arc<dyn Accelerated>) -> Option<UnderStress> {
        self.has_stress().then(|| UnderStress {
            model,
            service: self.service.clone(),
            tested: self.tested.clone(),
        })
    }

    /// A ramp passes through stresses that do next to nothing, so it counts only where units
    /// failed or left.
    fn spans(&self, rows: &[Observation]) -> Vec<(f64, f64)> {
        let mut seen = Cow::Borrowed(self.constant());
        if let Some(courses) = &self.courses {
            let at_last = |(index, row): (usize, &Observation)| {
                courses[self.of_row(index)].schedule.before(row.last_seen())
            };
            seen.to_mut().extend(rows.iter().enumerate().map(at_last));

            for Course { schedule, end, .. } in courses {
                let steps = schedule
                    .0
                    .iter()
                    .filter(|stage| !stage.is_ramp && stage.from < *end);
                seen.to_mut()
                    .extend(steps.map(|stage| stage.values.clone()));
            }
        }

        let span = |stress: usize| {
            let values = seen.iter().map(|values| values[stress]);
            range(values.filter(|&value| !self.laws.0[stress].rests_at(value)))
                .unwrap_or((f64::NAN, f64::NAN))
        };
        (0..self.laws.0.len()).map(span).collect()
    }

    /// A known coefficient in the wrong unit can put the acceleration beyond all numbers.
    fn refuse_overflow(&self) -> Result<(), Failure> {
        const MOST_DIGITS: f64 = 30.0;

        for (stress, stressor) in self.service.stressors.iter().enumerate() {
            let Some(coefficient) = stressor.term.known else {
                continue;
            };

            let (lowest, highest) = self.tested[stress];
            let values = self.service.values_of(stress).chain([lowest, highest]);
            let (least, most) =
                range(values.map(|value| stressor.term.regressor(value))).unwrap_or_default();
            if (coefficient * (most - least)).abs() > MOST_DIGITS * std::f64::consts::LN_10 {
                let message = say!(
                    stress::absurd_acceleration,
                    stress = stressor.quantity(),
                    digits = count(MOST_DIGITS)
                );
                return Err(Failure::unsuitable(message));
            }
        }
        Ok(())
    }
}
