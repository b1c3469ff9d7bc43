//! The review of `schedule` and `mission`, which both give stresses by name.

use super::keys::{Schedules, StageKeys, Stress, StressKeys, Values};
use crate::flow::{Factor, same_header};
use crate::method::column;
use crate::method::review::{Review, Upstream};
use crate::stats::stress::Law;
use crate::study::{KeyPath, Problem};
use crate::text::{Text, say, stated, suggestion, verbatim};

/// Objects that `key` names a column which the source lacks.
/// Which values a law takes.
pub fn domain(law: Law) -> Text {
    if law.is_thermal() {
        say!(stress::above_absolute_zero)
    } else {
        say!(stress::above_zero)
    }
}

/// Objects to the first fault of a stage or a phase, which must give each of `expected`. Returns
/// whether any load is on it. `lacks` words a missing stress.
fn review_values(
    keys: &StressKeys,
    values: &Values,
    expected: &[&Stress],
    at: &KeyPath,
    lacks: fn(&str) -> Text,
) -> Result<bool, Problem> {
    let names = keys.stress.iter().filter_map(|stress| keys.name_of(stress));
    let is_unknown = |key: &&String| !names.clone().any(|name| same_header(name, key));
    if let Some(key) = values.0.keys().find(is_unknown) {
        let help = match names.clone().count() {
            named if named < keys.stress.len() => say!(stress::name_the_stresses),
            _ => suggestion(key, names),
        };
        return Err(Problem::at_key(&at.join(key), say!(stress::no_such_stress, key)).help(help));
    }

    let mut is_loaded = true;
    for stress in expected {
        let (term, key) = (stress.term(), keys.name_of(stress).unwrap_or_default());
        let Some(value) = values.get(key) else {
            return Err(Problem::at(at, lacks(key)));
        };

        // Without its unit a temperature cannot be judged, and that has been objected to.
        let lacks_unit = term.law.is_thermal() && term.unit.is_none();
        if !(term.allows(value) || term.rests_at(value) || lacks_unit) {
            let message = say!(stress::impossible_key, key, value = verbatim(value));
            return Err(Problem::at(&at.join(key), message).help(domain(term.law)));
        }
        is_loaded &= !term.rests_at(value);
    }
    Ok(is_loaded)
}

pub fn review_schedules(keys: &StressKeys, data: Option<&str>, review: &mut Review) {
    let scheduled: Vec<&Stress> = keys
        .stress
        .iter()
        .filter(|stress| keys.is_scheduled(stress))
        .collect();
    for (name, stages) in keys.schedules() {
        let all = review.path.join("schedule");
        let path = name.map_or_else(|| all.clone(), |name| all.join(name));
        review
            .problems
            .extend(review_stages(keys, stages, &scheduled, &path).err());
    }

    let source = data.and_then(review.upstream);
    if keys.has_schedule()
        && source
            .as_ref()
            .is_some_and(|source| Some(source.name) != data)
    {
        return review.object("schedule", say!(stress::schedule_of_derived_lives));
    }

    match (&keys.schedule, &keys.schedule_by) {
        (Some(Schedules::ByName(_)), _) if data.is_none() => {
            review.object("schedule", say!(stress::one_schedule_only))
        }
        (Some(Schedules::ByName(_)), None) => {
            review.object("schedule", say!(stress::needs_schedule_by))
        }
        (Some(Schedules::ByName(_)), Some(header)) => {
            if let Some(source) = source {
                review_schedule_names(keys, header, &source, review);
            }
        }
        (_, Some(_)) => review.object("schedule_by", say!(stress::needs_named_schedules)),
        (_, None) => {}
    }
}

fn review_stages(
    keys: &StressKeys,
    stages: &[StageKeys],
    scheduled: &[&Stress],
    path: &KeyPath,
) -> Result<(), Problem> {
    let mut is_ever_loaded = false;
    for (index, stage) in stages.iter().enumerate() {
        let at = path.join(index);
        let from = stated(stage.from.0);

        match index.checked_sub(1).map(|before| stages[before].from.0) {
            None if stage.from.0 > 0.0 => {
                return Err(Problem::at(
                    &at.join("from"),
                    say!(stress::late_start, from),
                ));
            }
            Some(before) if stage.from.0 <= before => {
                let message = say!(stress::out_of_order, from, before = stated(before));
                return Err(Problem::at(&at.join("from"), message));
            }
            _ => {}
        }
        if stage.ramp == Some(true) && index + 1 == stages.len() {
            return Err(Problem::at(&at.join("ramp"), say!(stress::endless_ramp)));
        }
        let lacks = |key: &str| say!(stress::lacks_stress, key);
        is_ever_loaded |= review_values(keys, &stage.values, scheduled, &at, lacks)?;
    }

    if scheduled.is_empty() {
        return Err(Problem::at(path, say!(stress::empty_schedule)));
    }
    if !is_ever_loaded {
        return Err(Problem::at(path, say!(stress::never_loaded)));
    }
    Ok(())
}

/// Objects to the first unit whose schedule the study does not give.
fn review_schedule_names(keys: &StressKeys, header: &str, source: &Upstream, review: &mut Review) {
    for product in source.products.members() {
        let Some(factor) = column::named(product.columns(), header) else {
            return column::object("schedule_by", header, source, review);
        };

        if let Some(code) = first_unknown(keys, factor) {
            let label = &factor.labels[code];
            let cell = factor
                .cells
                .get(code)
                .cloned()
                .unwrap_or_else(|| verbatim(label));
            let names: Vec<&str> = keys
                .schedules()
                .into_iter()
                .filter_map(|(name, _)| name)
                .collect();
            return review.object_with(
                "schedule_by",
                say!(stress::unknown_schedule, cell),
                suggestion(label, names),
            );
        }
    }
}

/// The labels may include some of rows that were left out.
fn first_unknown(keys: &StressKeys, factor: &Factor) -> Option<usize> {
    let labels = factor.labels.iter();
    let is_known: Vec<bool> = labels
        .map(|label| keys.schedule_named(label).is_some())
        .collect();

    let mut codes = factor.codes.iter().map(|&code| code as usize);
    codes.find(|&code| !is_known[code])
}

pub fn review_mission(keys: &StressKeys, review: &mut Review) {
    if keys.mission.is_some() {
        review
            .problems
            .extend(mission_fault(keys, &review.path).err());
    }
}

fn mission_fault(keys: &StressKeys, step: &KeyPath) -> Result<(), Problem> {
    /// Thirds that are written to four places pass.
    const ROUNDING: f64 = 1.5e-4;

    let path = step.join("mission");
    let mut expected = Vec::new();
    for (index, stress) in keys.stress.iter().enumerate() {
        let at = step.join("stress").join(index);
        let is_in_mission = keys
            .phases()
            .iter()
            .any(|phase| keys.value_in(phase, stress).is_some());

        match (stress.at_use, keys.name_of(stress)) {
            (Some(_), _) if is_in_mission => {
                return Err(Problem::at(&at.join("use"), say!(stress::use_and_mission)));
            }
            (Some(_), _) => {}
            (None, Some(_)) => expected.push(stress),
            (None, None) => {
                return Err(Problem::at(&at, say!(stress::not_in_mission))
                    .help(say!(stress::name_the_stresses)));
            }
        }
    }
    if expected.is_empty() {
        return Err(Problem::at(&path, say!(stress::use_and_mission)));
    }

    let mut is_ever_loaded = false;
    for (index, phase) in keys.phases().iter().enumerate() {
        let at = path.join(index);
        if phase.off == Some(true) {
            if !phase.values.0.is_empty() {
                return Err(Problem::at(&at, say!(stress::off_with_stress)));
            }
            continue;
        }

        let lacks = |key: &str| say!(stress::phase_lacks_stress, key);
        let is_loaded = review_values(keys, &phase.values, &expected, &at, lacks)?;
        is_ever_loaded |= is_loaded && phase.share.0 > 0.0;
    }

    let total: f64 = keys.phases().iter().map(|phase| phase.share.0).sum();
    if (total - 1.0).abs() > ROUNDING {
        return Err(Problem::at(
            &path,
            say!(stress::shares_do_not_sum, total = stated(total)),
        ));
    }
    if !is_ever_loaded {
        return Err(Problem::at(&path, say!(stress::never_loaded)));
    }
    Ok(())
}
