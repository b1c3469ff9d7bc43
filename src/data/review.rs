//! What is wrong with the keys of a source, taken together.

use super::keys::{Headers, Layout, SourceKeys, SourceKind, Subject, Transform};
use super::problems::{Problems, fail_on_any};
use crate::study::{KeyPath, Problem};
use crate::text::{choice, say, suggestion};

/// The names of the checks that reading a source may make.
pub const CHECKS: &[&str] = &[
    "unused-column",
    "status-values",
    "similar-names",
    "decimal-mark",
    "totals-row",
    "survivors-in-note",
    "header-unit",
    "nevada-periods",
    "hidden-rows",
    "merged-rows",
    "skipped-sheet",
    "encoding",
    "repeated-names",
    "repeated-rows",
    "filter-subject",
    "blank-filter",
    "filtered-lives",
    "after-as-of",
    "unmatched-filter",
    "missing-baseline",
    "repeated-times",
    "repeated-hour",
    "numeric-dates",
    "date-order",
    "swapped-dates",
    "gaps-as-ages",
    "no-end",
    "no-start",
    "lost-units",
];

pub fn review(keys: &SourceKeys, path: &KeyPath) -> Result<(), Problems> {
    let mut problems = keys.accept.problems(path, CHECKS);

    let places = [keys.file.is_some(), keys.csv.is_some(), keys.has_lists()];
    if places.into_iter().filter(|&given| given).count() != 1 {
        problems.push(Problem::at_key(path, say!(data_keys::one_place, path)));
    }

    for key in meaningless_keys(keys) {
        let message = say!(data_keys::no_meaning, key, kind = choice(keys.kind()));
        problems.push(Problem::at_key(&path.join(key), message));
    }

    for (role, headers) in &keys.columns {
        let at = path.join("columns").join(role);
        problems.extend(review_role(keys, role, headers, &at).err());
    }
    for (header, &subject) in &keys.describes {
        if subject == Subject::Period && keys.kind == SourceKind::Repairs {
            let at = path.join("describes").join(header);
            problems.push(Problem::at(&at, say!(data_subjects::no_periods_of_repairs)));
        }
    }
    fail_on_any(problems)
}

/// The keys that are given, and do not apply to this source.
fn meaningless_keys(keys: &SourceKeys) -> impl Iterator<Item = &'static str> {
    let is = |kind: SourceKind| keys.kind == kind;
    let lifetimes = is(SourceKind::Lifetimes);
    let is_log = is(SourceKind::Outages) || is(SourceKind::Repairs);
    let nevada = keys.layout() == Layout::Nevada;
    let has_layouts = lifetimes && !keys.has_lists() || is(SourceKind::Degradation) && !nevada;
    let has_status = keys.roles().contains(&"status") && !keys.has_lists();
    let has_groups = lifetimes && keys.is_wide();
    let takes_transform = is(SourceKind::Degradation)
        || is(SourceKind::Specimens) && keys.transform == Some(Transform::Log);

    let all = [
        ("failures", keys.failures.is_some(), lifetimes),
        ("survivors", keys.survivors.is_some(), lifetimes),
        ("layout", keys.layout.is_some(), has_layouts),
        ("properties", !keys.properties.is_empty(), keys.is_wide()),
        ("returns_by", keys.returns_by.is_some(), nevada),
        ("returns", keys.returns.is_some(), nevada),
        ("transform", keys.transform.is_some(), takes_transform),
        ("failed", keys.failed.is_some(), has_status || has_groups),
        (
            "survived",
            keys.survived.is_some(),
            has_status || has_groups,
        ),
        ("as_of", keys.as_of.is_some(), has_status),
        ("describes", !keys.describes.is_empty(), is_log),
        ("date_format", keys.date_format.is_some(), !keys.has_lists()),
        ("timezone", keys.timezone.is_some(), !keys.has_lists()),
        ("sheet", keys.sheet.is_some(), keys.file.is_some()),
    ];
    all.into_iter()
        .filter(|&(_, given, applies)| given && !applies)
        .map(|(key, ..)| key)
}

fn review_role(
    keys: &SourceKeys,
    role: &str,
    headers: &Headers,
    at: &KeyPath,
) -> Result<(), Problem> {
    if !keys.roles().contains(&role) {
        let kind = choice(keys.kind());
        let suggestion = suggestion(role, keys.roles().iter().copied());
        let message = say!(data_keys::no_such_role, kind, role, suggestion);
        return Err(Problem::at_key(at, message));
    }

    let most = match role {
        "unit" => usize::MAX,
        "start" | "end" => 2,
        "time" if keys.kind == SourceKind::Repairs => 2,
        _ => 1,
    };
    if headers.all().len() > most {
        return Err(Problem::at(at, say!(data_keys::too_many_headers, role)));
    }
    if *headers == Headers::Flag(true) {
        return Err(Problem::at(at, say!(data_keys::no_header, role)));
    }
    Ok(())
}
