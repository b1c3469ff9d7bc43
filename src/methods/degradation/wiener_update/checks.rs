//! Units whose forecasts deserve doubt, and whether the prior suits them.

use super::updater::{Unit, Update, Updater};
use crate::flow::Prior;
use crate::method::prelude::*;
use crate::stats::degradation::wiener::FittedPrior;
use crate::stats::inference::significance::{Test, Untestable};
use crate::text::Count;
use rayon::prelude::*;

/// Below this, forecasts that take the prior as exact fall well short of their confidence.
const FEW_PRIOR_UNITS: f64 = 20.0;

pub fn units(units: &[Unit], checks: &mut Checks) {
    let mut warn = |name, is_such: &dyn Fn(&Unit) -> bool, message: fn(Count, Text) -> Text| {
        let such = units.iter().filter(|unit| is_such(unit));
        let names: Vec<&str> = such.map(|unit| unit.name).collect();
        if !names.is_empty() {
            let message = message(count(names.len()), listed(names.iter().copied(), 5));
            checks.insert(name, Check::warn(message).detail("units", names));
        }
    };
    let is_endless = |update: &Update| {
        let mut answers = update.answers.iter();
        answers.any(|(_, value)| value.upper.is_infinite())
    };

    warn(
        "already-failed",
        &|unit| {
            unit.last()
                .is_some_and(|update| update.forecast.has_failed())
        },
        |units, names| say!(wiener_update::already_failed, units, names),
    );
    warn(
        "not-available",
        &|unit| unit.updates.iter().any(Option::is_none),
        |units, names| say!(wiener_update::few_readings, units, names),
    );
    warn(
        "open-interval",
        &|unit| unit.updates.iter().flatten().any(is_endless),
        |units, names| say!(wiener_update::may_drift_away, units, names),
    );
}

pub fn prior_size(prior: &Prior, checks: &mut Checks) {
    let Some(FittedPrior { evidence, .. }) = &prior.fitted else {
        return;
    };

    let units = evidence.units();
    if units < FEW_PRIOR_UNITS {
        let message = say!(wiener_update::small_prior, units = count(units));
        checks.insert(
            "small-prior",
            Check::warn(message).detail("units", whole(units)),
        );
    }
}

/// A unit whose readings contradict the prior, with its remaining life by each account.
pub struct Conflict<'a> {
    pub unit: &'a str,
    pub fused: Estimate,
    pub alone: Estimate,
}

/// The check `prior-conflict`, and the units behind it, the worst first.
pub fn conflicts<'a>(
    updater: &Updater,
    units: &[Unit<'a>],
    wording: &Wording,
) -> (Check, Vec<Conflict<'a>>) {
    if updater.prior.is_none() {
        return (Check::not_tested(say!(wiener_update::no_prior)), Vec::new());
    }

    let paths = units
        .par_iter()
        .map(|unit| (unit, updater.increments(unit.readings)));
    let mut tests: Vec<(&Unit, Test)> = paths
        .filter(|(_, path)| path.count > 0.0)
        .filter_map(|(unit, path)| Some((unit, updater.conflict(&path)?)))
        .collect();
    tests.sort_by(|(_, a), (_, b)| a.p_value.total_cmp(&b.p_value));

    // In a fleet, one unit in twenty would conflict by chance alone.
    let significance = SIGNIFICANCE / tests.len().max(1) as f64;
    let conflicting = tests
        .iter()
        .take_while(|(_, test)| test.p_value < significance);
    let conflicts: Vec<Conflict> = conflicting
        .map(|(unit, _)| Conflict::of(unit, updater))
        .collect();

    let worst = tests.first().map(|(_, test)| *test);
    let check = Check::from_test(
        worst.ok_or(Untestable::NoIncrements),
        significance,
        |evidence| say!(wiener_update::agrees_with_prior, evidence),
        |evidence, test| conflicts[0].message(evidence, test, wording),
    );

    let alone: IndexMap<&str, Estimate> =
        conflicts.iter().map(|one| (one.unit, one.alone)).collect();
    let names: Vec<_> = alone.keys().collect();
    (
        check.detail("units", names).detail("own_forecast", alone),
        conflicts,
    )
}

impl<'a> Conflict<'a> {
    fn of(unit: &Unit<'a>, updater: &Updater) -> Self {
        let fused = unit
            .last()
            .map(|update| updater.prediction(&update.forecast));
        let alone = updater.prediction_alone(unit.readings);
        Self {
            unit: unit.name,
            fused: fused.unwrap_or(Estimate::NONE),
            alone: alone.unwrap_or(Estimate::NONE),
        }
    }

    fn message(&self, evidence: Text, test: &Test, wording: &Wording) -> Text {
        let unit = self.unit;
        let fused = wording.time(self.fused.estimate);
        let alone = wording.time(self.alone.estimate);

        if test.statistic > 0.0 {
            say!(
                wiener_update::faster_than_prior,
                unit,
                evidence,
                fused,
                alone
            )
        } else {
            say!(
                wiener_update::slower_than_prior,
                unit,
                evidence,
                fused,
                alone
            )
        }
    }
}
