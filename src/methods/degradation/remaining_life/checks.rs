//! Units whose forecasts deserve doubt.

use super::units::{Fleet, Unit};
use crate::flow::Wearing;
use crate::method::prelude::*;
use crate::methods::degradation::wear::FAR;

/// Where the model has few units `reaching` the age, what follows lies in its far tail.
pub fn age(reaching: f64) -> Option<Check> {
    const FEW: f64 = 0.01;

    (reaching < FEW).then(|| Check::warn(say!(remaining_life::rare_age, share = share(reaching))))
}

/// A warning that names the units of some kind, if there are any.
fn warning(
    fleet: &Fleet,
    is_such: impl Fn(&Unit) -> bool,
    message: impl FnOnce(Text) -> Text,
) -> Option<Check> {
    let names: Vec<&str> = fleet
        .units
        .iter()
        .filter(|unit| is_such(unit))
        .map(|unit| unit.name)
        .collect();
    if names.is_empty() {
        return None;
    }

    let units = say!(
        remaining_life::some_units,
        some = count(names.len()),
        names = listed(names.iter().copied(), 5)
    );
    Some(Check::warn(message(units)).detail("units", names))
}

/// Whether much of a working unit's wear came before its first reading, where that tells nothing.
fn starts_late(unit: &Unit, wearing: &Wearing) -> bool {
    const MOST_UNSEEN: f64 = 0.2;

    let unseen = unit.readings[0].time - wearing.from;
    let is_late = unseen > 0.0 && unseen > MOST_UNSEEN * (unit.last().time - wearing.from);
    wearing.learns_from_changes && is_late && unit.remaining.upper > 0.0
}

fn other_transform(fleet: &Fleet) -> Option<Check> {
    let (of_model, of_units) = (&fleet.wearing.transform, &fleet.data.transform);
    let named = |transform: &Option<String>| match transform {
        Some(transform) => say!(remaining_life::transformed, transform),
        None => say!(remaining_life::untransformed),
    };

    let message = || {
        say!(
            remaining_life::other_transform,
            of_model = named(of_model),
            of_units = named(of_units)
        )
    };
    (of_model != of_units).then(|| Check::warn(message()))
}

pub fn fleet(fleet: &Fleet) -> Checks {
    let wearing = fleet.wearing;
    let oldest = wearing.samples[0].fit.ages().oldest();
    let for_each = SIGNIFICANCE / fleet.units.len() as f64;

    let ruled_out = warning(
        fleet,
        |unit| !unit.has_forecast(),
        |units| say!(remaining_life::ruled_out, units),
    );
    let unlike = || {
        warning(
            fleet,
            |unit| unit.p_value < for_each,
            |units| say!(remaining_life::unlike, units),
        )
    };
    let conflict = ruled_out
        .or_else(unlike)
        .unwrap_or_else(|| Check::pass(say!(remaining_life::alike)));

    let failed = warning(
        fleet,
        |unit| unit.remaining.upper == 0.0,
        |units| say!(remaining_life::already_failed, units),
    );
    let open = warning(
        fleet,
        |unit| unit.remaining.upper.is_infinite(),
        |units| say!(remaining_life::may_never_fail, units),
    );
    let far = warning(
        fleet,
        |unit| {
            unit.remaining.estimate.is_finite()
                && unit.age() + unit.remaining.estimate > FAR * oldest.max(unit.age())
        },
        |units| say!(remaining_life::far_ahead, units),
    );

    // Units from the test's own table were most likely on test, whether or not a column says so.
    let is_from_test = wearing.origin.table == fleet.data.units.origin.table
        && !wearing.service.stressors.is_empty();
    let unstated = warning(
        fleet,
        |unit| is_from_test && unit.stresses.is_none(),
        |units| say!(remaining_life::taken_as_in_use, units),
    );

    let late = warning(
        fleet,
        |unit| starts_late(unit, wearing),
        |units| say!(remaining_life::starts_late, units),
    );

    let checks = [
        ("unit-conflict", Some(conflict)),
        ("already-failed", failed),
        ("extrapolation", far),
        ("open-interval", open),
        ("unit-stress", unstated),
        ("missing-baseline", late),
        ("other-transform", other_transform(fleet)),
    ];
    checks
        .into_iter()
        .filter_map(|(name, check)| Some((name, check?)))
        .collect()
}
