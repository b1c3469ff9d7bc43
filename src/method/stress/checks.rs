//! The checks that every method with stress makes.

use super::found::Coefficients;
use super::levels::Levels;
use super::range;
use crate::findings::{Check, Checks};
use crate::stats::inference::significance::Tested;
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::stress::{Law, Schedule};
use crate::text::{Text, count, say, stated};

impl Levels {
    /// `stress-range`, `stress-direction` and `schedule-times`.
    pub fn check(&self, coefficients: &Coefficients, rows: &[Observation], checks: &mut Checks) {
        if !self.has_stress() {
            return;
        }

        let damage = self.at_use.damage(&coefficients.slopes);
        checks.insert(
            "stress-range",
            range::check(&self.service, &self.tested, &damage),
        );
        if let Some(check) = self.check_direction(coefficients) {
            checks.insert("stress-direction", check);
        }
        if let Some(message) = self.doubt_times(rows) {
            checks.insert("schedule-times", Check::warn(message));
        }
    }

    /// `lack-of-fit`, from a test of the laws.
    pub fn check_laws(&self, tested: Tested, significance: f64) -> Check {
        let is_known = self.laws.are_known();
        Check::from_test(
            tested,
            significance,
            |evidence| say!(stress::law_fits, evidence, is_known),
            |evidence, _| say!(stress::law_misfits, evidence, is_known),
        )
    }

    /// A plain inverse power may be fitted to anything, such as a wall's thickness, and so may run
    /// either way. A stated coefficient that does is most likely an exponent.
    fn check_direction(&self, coefficients: &Coefficients) -> Option<Check> {
        for (stressor, coefficient) in self.service.stressors.iter().zip(&coefficients.all) {
            let term = stressor.term;
            let column = &stressor.key();

            let message = match term.law {
                _ if coefficient.estimate * term.law.usual_sign() >= 0.0 => continue,
                Law::Exponential => continue,
                Law::Arrhenius | Law::Eyring => say!(
                    stress::heat_lengthens_life,
                    column,
                    is_known = term.known.is_some()
                ),
                _ if term.known.is_some() => say!(
                    stress::stated_load_lengthens_life,
                    column,
                    size = stated(coefficient.estimate)
                ),
                Law::InversePower => continue,
                Law::Peck | Law::CoffinManson => say!(stress::load_lengthens_life, column),
            };
            return Some(Check::warn(message).detail("column", column));
        }
        None
    }

    /// The first sign that the data and the schedule do not speak of the same times.
    pub fn doubt_times(&self, rows: &[Observation]) -> Option<Text> {
        if let Some((column, rows)) = &self.contradiction {
            return Some(say!(
                stress::column_contradicts_schedule,
                column,
                rows = count(*rows)
            ));
        }

        let courses = self.courses.as_ref()?;
        let failures = rows
            .iter()
            .enumerate()
            .filter(|(_, row)| row.failed() && row.count > 0.0);
        let mut failures = failures
            .map(|(index, row)| (row, &courses[self.of_row(index)].schedule))
            .peekable();
        failures.peek()?;

        // Failures at the very time of a step were most likely found when the chamber was opened.
        let is_at_step = |(row, schedule): &(&Observation, &Schedule)| {
            row.censoring() == Censoring::None && schedule.leaps_at(row.upper)
        };
        let at_steps: f64 = failures
            .clone()
            .filter(is_at_step)
            .map(|(row, _)| row.count)
            .sum();
        if at_steps > 0.0 {
            return Some(say!(stress::failures_at_steps, failures = count(at_steps)));
        }

        let is_after_ramp = |(row, schedule): (&Observation, &Schedule)| match &schedule.0[..] {
            [.., before, last] => before.is_ramp && row.lower > last.from,
            _ => false,
        };
        failures
            .all(is_after_ramp)
            .then(|| say!(stress::failures_after_ramp))
    }
}
