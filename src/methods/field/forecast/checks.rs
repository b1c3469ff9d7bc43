//! What a forecast assumes, looked into unasked.

use super::found::Period;
use super::history::History;
use super::keys::Forecasting;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Cohort, Fleet, Forecast, Span};
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::life::model::Reservation;

/// Of keys that may not mean what the study takes them to.
pub fn inputs(keys: &Forecasting, model: &Model, checks: &mut Checks) {
    if model.counts_from_now {
        let message = say!(forecast::counts_from_now, model = &keys.model.name);
        checks.insert("counts-from-now", Check::warn(message));
    }
    if !keys.shipments.is_empty() && keys.shipments().is_empty() {
        checks.insert(
            "late-shipments",
            Check::warn(say!(forecast::late_shipments)),
        );
    }
}

/// Of the model against the units' past.
pub fn history(history: &History, model: &Model, cx: &Context, checks: &mut Checks) {
    if history.can_be_compared() && !history.is_fitted {
        checks.insert("past-failures", past_failures(history, cx.level()));
    }
    if history.other_modes > 0.0 {
        let message = say!(forecast::other_modes, failures = count(history.other_modes));
        checks.insert("other-modes", Check::warn(message));
    }
    if let Some(stress) = model.under_stress.as_ref().filter(|_| history.is_fitted) {
        let message = say!(forecast::stressed_units, stress = stress.service.label());
        checks.insert("stressed-units", Check::warn(message));
    }
}

fn past_failures(history: &History, level: Level) -> Check {
    let total = history.total;
    let test = Test {
        kind: TestKind::PoissonCount,
        statistic: total.observed / total.expected,
        freedom: f64::NAN,
        p_value: history.record.p_value(total, level),
    };

    let (observed, expected) = (count(total.observed), &short(total.expected));
    let are_more = total.observed > total.expected;
    Check::from_test(
        Ok(test),
        SIGNIFICANCE,
        |evidence| say!(forecast::past_agrees, observed, expected, evidence),
        |evidence, _| {
            say!(
                forecast::past_differs,
                observed,
                expected,
                evidence,
                are_more
            )
        },
    )
}

/// Of the ages that the units have reached.
pub fn ages(fleet: &Fleet, model: &dyn LifeModel, wording: &Wording, checks: &mut Checks) {
    /// Of even one unit of the fleet living so long.
    const LEAST_CHANCE: f64 = 1e-3;

    let (Some(youngest), Some(oldest)) = (fleet.cohorts().first(), fleet.cohorts().last()) else {
        checks.insert("no-units", Check::warn(say!(forecast::none_at_risk)));
        return;
    };

    let reaching = model.estimate(Query::Reliability(oldest.age.max(0.0)));
    if oldest.age > 0.0 && reaching * fleet.units() < LEAST_CHANCE {
        let age = wording.time(oldest.age);
        let message = say!(forecast::outlived, age, share = share(reaching));
        checks.insert("outlived", Check::warn(message).detail("age", oldest.age));
    }

    match model.reservation(Query::Reliability(youngest.age.max(0.0))) {
        Some(Reservation::LateEntry(age) | Reservation::TimePassed(age)) if age > youngest.age => {
            let message = say!(forecast::late_entry, age = wording.time(age));
            checks.insert("late-entry", Check::warn(message).detail("age", age));
        }
        _ => {}
    }
}

/// How much of the forecast lies past every age in the data to which the model was fitted.
pub fn extrapolation(
    forecast: &Forecast,
    fleet: &Fleet,
    end: f64,
    last_age: f64,
    wording: &Wording,
) -> Option<Check> {
    const MOST_BEYOND: f64 = 0.5;

    let failures = |span_of: &dyn Fn(&Cohort) -> Span| -> f64 {
        let of_cohort =
            |cohort: &Cohort| cohort.units * forecast.chance(cohort.age, span_of(cohort));
        fleet.cohorts().iter().map(of_cohort).sum()
    };
    let all = failures(&|_| Span::until(end));
    let within = failures(&|cohort| Span::until((last_age - cohort.age).clamp(0.0, end)));
    let beyond = (1.0 - within / all).clamp(0.0, 1.0);
    if beyond.is_nan() {
        return None;
    }

    let age = wording.time(last_age);
    let check = if beyond > MOST_BEYOND {
        Check::warn(say!(forecast::extrapolated, share = share(beyond), age))
    } else {
        Check::pass(say!(forecast::within_the_data, age))
    };
    Some(check.detail("share", beyond).detail("age", last_age))
}

/// The check `not-available`, which says why anything is null.
pub fn gaps(periods: &[Period], basis: Basis, is_conditional: bool) -> Option<Check> {
    let lacks_estimate = periods.iter().any(|period| period.count.estimate.is_nan());
    let lacks_bound = periods.iter().any(|period| period.count.upper.is_nan());

    Some(match basis {
        Basis::EstimateOnly => Check::warn(say!(forecast::no_bounds)),
        Basis::Bounded | Basis::Stated if lacks_estimate => Check::warn(say!(forecast::no_curve)),
        _ if lacks_bound => Check::warn(say!(forecast::unbounded)),
        Basis::Stated => Check::not_tested(say!(forecast::stated)),
        _ if !is_conditional => Check::warn(say!(forecast::bound_from_new)),
        Basis::BoundOnly => Check::not_tested(say!(forecast::bound_only)),
        Basis::Bounded => return None,
    })
}
