//! The checks that all three fits make.

use super::fitted::Fitted;
use super::trial::Trial;
use crate::method::answers::B10;
use crate::method::prelude::*;
use crate::stats::degradation::paths::Form;
use crate::stats::degradation::wear::{
    Diagnosis, Residual, most_extreme, test_residuals, test_units,
};
use crate::stats::inference::significance::{Test, TestKind};

/// An age this many times the oldest on test rests more on the form than on the readings.
pub const FAR: f64 = 5.0;

/// What the checks found, some of which the figures show.
pub struct Examined<'a, T> {
    pub fitted: Fitted<'a, T>,
    pub diagnosis: Diagnosis,
    pub residuals: Vec<Residual>,
}

impl<'a, T: Sync> Examined<'a, T> {
    pub fn new(fitted: Fitted<'a, T>) -> Self {
        let fit = fitted.fit();
        Self {
            diagnosis: Diagnosis::of(fit),
            residuals: fit.model.residuals(&fit.best),
            fitted,
        }
    }

    /// `method` is the name of the step's, by which the advice is chosen.
    pub fn checks(&self, method: &'static str, cx: &Context) -> Checks {
        let Self {
            fitted, diagnosis, ..
        } = self;
        let levels = &fitted.trial.levels;
        let mut checks = Checks::new();

        let speeds_up = diagnosis.speeds_up;
        let path_form = Check::from_test(
            diagnosis.bend,
            SIGNIFICANCE,
            |evidence| say!(wear::no_bend, evidence),
            |evidence, _| say!(wear::bend, evidence, speeds_up, method),
        );
        checks.insert("path-form", path_form);
        checks.insert("residuals", self.residuals_check(method, cx.wording));

        checks.extend(self.units_check().map(|check| ("distribution-fit", check)));

        if levels.count() > 1 {
            let is_known = levels.laws.are_known();
            let laws = Check::from_test(
                diagnosis.laws,
                SIGNIFICANCE,
                |evidence| say!(wear::law_fits, evidence),
                |evidence, _| say!(wear::law_misfits, evidence, is_known),
            );
            checks.insert("lack-of-fit", laws);

            let mechanism = Check::from_test(
                diagnosis.mechanism,
                SIGNIFICANCE,
                |evidence| say!(wear::one_mechanism, evidence),
                |evidence, _| say!(wear::other_mechanism, evidence),
            );
            checks.insert("one-mechanism", mechanism);
        }

        levels.check(
            &fitted.coefficients(Level::NO_MARGIN),
            &fitted.trial.rows,
            &mut checks,
        );
        checks.insert("extrapolation", self.extrapolation(cx));
        self.check_ends(&mut checks);
        checks
    }

    fn residuals_check(&self, method: &'static str, wording: &Wording) -> Check {
        let trial = &self.fitted.trial;
        let warning = |evidence, test: &Test| match test.kind {
            TestKind::LagOne if test.statistic > 0.0 => {
                say!(wear::residuals_persist, evidence, method)
            }
            TestKind::LagOne => say!(wear::residuals_cancel, evidence, method),
            TestKind::ChangingScatter => say!(
                wear::scatter_changes,
                evidence,
                grows = test.statistic > 0.0,
                method
            ),
            _ => {
                let reading =
                    most_extreme(&self.residuals).map(|residual| cite(trial, residual, wording));
                say!(
                    wear::outlier,
                    evidence,
                    reading = reading.unwrap_or_default()
                )
            }
        };

        let tested = test_residuals(&self.residuals, !trial.is_destructive());
        Check::from_test(
            tested,
            SIGNIFICANCE,
            |evidence| say!(wear::residuals_fit, evidence),
            warning,
        )
    }

    /// Of how the units' speeds are spread; `None` where they are not.
    fn units_check(&self) -> Option<Check> {
        let fit = self.fitted.fit();
        let scores = fit.model.unit_scores(&fit.best);
        let (fastest, _) = scores.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let unit = self.fitted.trial.subjects[*fastest].name;

        Some(Check::from_test(
            test_units(&scores),
            SIGNIFICANCE,
            |evidence| say!(wear::units_fit, evidence),
            |evidence, _| say!(wear::units_misfit, evidence, unit),
        ))
    }

    /// Of the furthest age that any question reaches.
    fn extrapolation(&self, cx: &Context) -> Check {
        let lives = &self.fitted.lives;
        let age = |query: &Query| match *query {
            Query::Reliability(time) | Query::Hazard(time) => time,
            Query::Life(_) => lives.estimate(*query),
            Query::MeanLife => lives.estimate(Query::Life(0.5)),
        };
        let questions = Some(cx.needs.questions()).filter(|all| !all.is_empty());
        let ages = questions.unwrap_or(&[B10]).iter().map(age);
        let furthest = ages.filter(|age| age.is_finite()).fold(0.0, f64::max);

        let oldest = self.fitted.fit().ages().oldest();
        let stretch = furthest / oldest;
        let oldest = cx.wording.time(oldest);
        let has_stress = self.fitted.trial.levels.has_stress();
        let check = if stretch > FAR {
            Check::warn(say!(
                wear::extrapolation,
                oldest,
                has_stress,
                stretch = number(stretch, 2)
            ))
        } else {
            Check::pass(say!(wear::within_reach, oldest, has_stress))
        };
        check.detail("stretch", stretch)
    }

    /// `start-level`, where a form that starts at 0 was fitted to readings that start elsewhere.
    pub fn check_start(&self, form: Form, off_zero: Option<f64>, checks: &mut Checks) {
        let starts_at_zero = self.fitted.lives.best().outlook.signal(0.0, 0.0) == 0.0;
        if let Some(start) = off_zero.filter(|_| starts_at_zero) {
            let message = say!(
                wear::starts_elsewhere,
                form = term("path", form),
                start = short(start)
            );
            checks.insert("start-level", Check::warn(message));
        }
    }

    /// `already-failed`, `no-crossing` and `no-spread`.
    fn check_ends(&self, checks: &mut Checks) {
        const NOTABLE: f64 = 0.01;
        const NEVER: f64 = 1e30;

        let outlook = &self.fitted.lives.best().outlook;
        let at_first = outlook.tails(0.0).failed;
        if at_first > NOTABLE {
            checks.insert(
                "already-failed",
                Check::warn(say!(wear::already_failed, share = share(at_first))),
            );
        }

        let at_last = outlook.tails(NEVER * outlook.typical_time()).surviving;
        if at_last > NOTABLE {
            checks.insert(
                "no-crossing",
                Check::warn(say!(wear::no_crossing, share = share(at_last))),
            );
        }

        let [early, late] = [-1.0, 1.0].map(|score| outlook.time_at(score));
        if early.is_normal() && late < early * (1.0 + 1e-4) {
            checks.insert("no-spread", Check::warn(say!(wear::no_spread)));
        }
    }
}

/// A reading as it stands in a sentence.
pub fn cite(trial: &Trial, residual: &Residual, wording: &Wording) -> Text {
    let subject = &trial.subjects[residual.unit];
    let reading = subject.readings[residual.reading];
    let (value, time) = (short(reading.value), wording.stated_time(reading.time));

    if !trial.is_destructive() {
        say!(wear::of_unit, unit = subject.name, value, time)
    } else if trial.levels.has_stress() && !subject.is_unaged() {
        say!(
            wear::of_aged_specimen,
            value,
            time,
            stress = trial.levels.label(subject.level)
        )
    } else {
        say!(wear::of_specimen, value, time)
    }
}
