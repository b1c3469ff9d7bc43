//! The checks that every method with stress makes.

use super::found::Coefficients;
use super::levels::Levels;
use super::range;
use crate::findings::{Check, Checks};
use crate::stats::inference::significance::Tested;
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::stress::Law;
use crate::text::{count, say, stated};

impl Levels {
    /// `stress-range`, `stress-direction` and `failures-at-steps`.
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
        if let Some(check) = self.check_steps(rows) {
            checks.insert("failures-at-steps", check);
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

    /// Failures at the very time of a step were most likely found when the chamber was opened.
    fn check_steps(&self, rows: &[Observation]) -> Option<Check> {
        let courses = self.courses.as_ref()?;

        let mut failures = 0.0;
        for (index, row) in rows.iter().enumerate() {
            let schedule = &courses[self.of_row(index)].schedule;
            if row.censoring() == Censoring::None && schedule.leaps_at(row.upper) {
                failures += row.count;
            }
        }

        (failures > 0.0).then(|| {
            Check::warn(say!(stress::failures_at_steps, failures = count(failures)))
                .detail("failures", failures)
        })
    }
}
