//! The fit of a step or ramp test whose acceleration is to be estimated.

use super::exposed::Exposed;
use super::extended::Extended;
use super::fit::{Fit, Specification};
use super::frame::{Axis, Frame, Point};
use super::interface::{Calibration, InUse};
use super::member::Member;
use super::programme::Programme;
use super::survey::{Survey, fastest};
use crate::stats::NoEstimate;
use crate::stats::inference::interval::Interval;

use crate::stats::inference::maximum::Maximum;

use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::parametric::Parametric;
use crate::stats::numeric::summary::range;
use crate::stats::stress::{Condition, Duty};
use std::sync::Arc;

pub struct ScheduledFit {
    /// The fit of the units' ages at the estimated slopes, as if those were known.
    pub of_ages: Fit,
    /// On the scale of the test's times.
    pub log_likelihood: f64,
    model: Box<Extended<Member, Exposed>>,
    maximum: Maximum,
}

impl ScheduledFit {
    /// The family is one of ln t.
    pub fn new(programme: &Programme, specification: Specification) -> Result<Self, NoEstimate> {
        screen(programme, specification.family)?;
        let undetermined = NoEstimate::AccelerationUndetermined(specification.shape());

        let frame = frame_of(programme, specification.family);
        let survey = Survey {
            programme,
            frame: &frame,
            specification,
        };
        let starts = survey.starts().ok_or(undetermined)?;

        let model = Extended::new(
            Exposed::new(programme, &frame),
            frame.clone(),
            specification,
            starts,
        );
        let maximum = Maximum::of(&model).map_err(|_| undetermined)?;
        let point = model.point(&maximum.summit.parameters);
        if survey.levels_off(&point, maximum.summit.log_likelihood) {
            return Err(undetermined);
        }

        let slopes = point.slopes(&frame);
        let ages = programme.aged(&slopes, fastest(programme, &slopes));
        Ok(Self {
            of_ages: Fit::new(&Arc::new(ages), specification).map_err(|_| undetermined)?,
            log_likelihood: maximum.summit.log_likelihood,
            model: Box::new(model),
            maximum,
        })
    }

    fn point(&self) -> Point {
        self.model.point(&self.maximum.summit.parameters)
    }

    pub fn distribution(&self, duty: &Duty) -> Distribution {
        self.point().distribution(&self.model.frame, duty)
    }

    pub fn slopes(&self) -> Vec<f64> {
        self.point().slopes(&self.model.frame)
    }

    pub fn free_parameters(&self) -> usize {
        self.maximum.summit.parameters.len()
    }

    /// The greatest correlation, in size, between the errors of a slope and of the spread; 0 where
    /// the spread is known.
    pub fn confounding(&self) -> f64 {
        if self.model.specification.sigma.is_some() {
            return 0.0;
        }

        let parameter = |index: usize| move |all: &[f64]| all[index];
        let ln_sigma = parameter(self.free_parameters() - 1);
        let correlation = |index: usize| {
            let slope = parameter(index);
            let errors =
                self.maximum.standard_error(&slope) * self.maximum.standard_error(&ln_sigma);
            (self.maximum.covariance(&slope, &ln_sigma) / errors).abs()
        };
        (1..self.free_parameters() - 1)
            .map(correlation)
            .fold(0.0, f64::max)
    }

    pub fn into_model(self, at_use: InUse, by: &Calibration) -> Result<ScheduledModel, NoEstimate> {
        if matches!(
            by.interval,
            Interval::Pivotal | Interval::PivotalAndLikelihood
        ) {
            return Err(NoEstimate::NoPivotsUnderSchedule);
        }
        ScheduledModel::bounded(*self.model, self.maximum, at_use, by)
    }
}

pub type ScheduledModel = Parametric<Extended<Member, Exposed>>;

/// Refuses the data for which the reason is plain.
fn screen(programme: &Programme, family: Family) -> Result<(), NoEstimate> {
    let mut rows = programme.cohorts.iter().flat_map(|cohort| &cohort.rows);
    if programme.tally().failures == 0.0 {
        return Err(NoEstimate::NoFailures);
    }
    if rows.any(|row| row.upper == 0.0) {
        return Err(NoEstimate::FailureAtZero(family.into()));
    }

    match (0..programme.usual_signs.len()).find(|&slope| span_of(programme, slope) == 0.0) {
        Some(slope) => Err(NoEstimate::OneStressLevel(slope)),
        None => Ok(()),
    }
}

/// The range of a slope's regressor over the test.
fn span_of(programme: &Programme, slope: usize) -> f64 {
    let values = programme
        .conditions()
        .map(|condition| condition.regressors[slope]);
    range(values).map_or(0.0, |(lowest, highest)| highest - lowest)
}

/// Centred and scaled on the stresses at which units failed, since those pin the law.
fn frame_of(programme: &Programme, family: Family) -> Frame {
    let at_failures = programme.conditions_at_failures();
    let axis = |slope: usize| {
        let of = |condition: &Condition| condition.regressors[slope];
        let mut values: Vec<f64> = at_failures.iter().copied().map(of).collect();
        if range(values.iter().copied()).is_none_or(|(lowest, highest)| lowest == highest) {
            values = programme.conditions().map(of).collect();
        }
        Axis::of(&values, family)
    };

    let no_slopes = vec![0.0; programme.usual_signs.len()];
    Frame {
        family,
        centre: -fastest(programme, &no_slopes),
        scale: 1.0,
        regressors: (0..no_slopes.len()).map(axis).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::super::programme::Cohort;
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::lifetimes::Observation;
    use crate::stats::stress::{Law, Laws, Schedule, Stage, Term};

    /// A power law, with stages of (from, load, is_ramp).
    fn programme(
        stages: &[(f64, f64, bool)],
        rows: Vec<Observation>,
    ) -> Result<Programme, NoEstimate> {
        let laws = Laws(vec![Term {
            law: Law::InversePower,
            unit: None,
            known: None,
        }]);
        let stage = |&(from, load, is_ramp): &(f64, f64, bool)| Stage {
            from,
            values: vec![load],
            is_ramp,
        };
        let schedule = Schedule(stages.iter().map(stage).collect());

        Programme::new(&laws, vec![Cohort::new(&laws, &schedule, rows)])
    }

    fn failures(times: &[f64]) -> Vec<Observation> {
        times.iter().copied().map(Observation::failure).collect()
    }

    #[test]
    fn two_steps_of_exponential_lives_give_each_steps_own_rate() {
        // One failure in 4 + 3·10 at the load 1, and three in 1 + 2 + 3 at the load 2.
        let steps = [(0.0, 1.0, false), (10.0, 2.0, false)];
        let programme = programme(&steps, failures(&[4.0, 11.0, 12.0, 13.0])).unwrap();
        let fit =
            ScheduledFit::new(&programme, Specification::new(Family::Exponential, None)).unwrap();

        assert_close(fit.slopes()[0], (2.0_f64 / 34.0).log2(), 1e-6);
        assert_close(
            fit.log_likelihood,
            -34f64.ln() - 3.0 * 2f64.ln() - 4.0,
            1e-9,
        );
        assert_close(fit.of_ages.log_likelihood, fit.log_likelihood, 1e-9);
    }

    #[test]
    fn one_ramp_from_no_load_cannot_tell_the_shape_from_the_exponent() {
        let ramp = [(0.0, 0.0, true), (100.0, 100.0, false)];
        let programme = programme(&ramp, failures(&[31.0, 38.0, 42.0, 45.0, 49.0, 56.0])).unwrap();
        let fit = |shape| ScheduledFit::new(&programme, Specification::new(Family::Weibull, shape));

        assert!(matches!(
            fit(None),
            Err(NoEstimate::AccelerationUndetermined(_))
        ));
        assert!(fit(Some(2.0)).is_ok());
    }

    #[test]
    fn no_unit_fails_without_load() {
        let pause = [(0.0, 1.0, false), (5.0, 0.0, false), (9.0, 2.0, false)];
        let cause = |row| programme(&pause, vec![row]).err();

        assert_eq!(
            cause(Observation::failure(6.0)),
            Some(NoEstimate::FailureAtRest(6.0))
        );
        assert_eq!(
            cause(Observation::between(6.0, 8.0)),
            Some(NoEstimate::FailureAtRest(8.0))
        );
        assert_eq!(cause(Observation::between(4.0, 8.0)), None);
    }
}
