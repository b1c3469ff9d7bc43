//! What a comparison assumes, looked into unasked.

use super::groups::Groups;
use super::keys::CompareGroups;
use crate::findings::family_name;
use crate::flow::same_header;
use crate::method::prelude::*;
use crate::stats::inference::significance::{Tested, Untestable};
use crate::stats::life::regression::{Comparison, OwnFits, family_fit};

pub fn all(
    keys: &CompareGroups,
    groups: &Groups,
    comparison: &Comparison,
    (own_fits, same_spread): (&OwnFits, Tested),
    cx: &Context,
) -> Checks {
    let significance = keys.significance();
    let mut checks = Checks::new();

    let spread = Check::from_test(
        same_spread,
        significance,
        |evidence| say!(compare_groups::equal_spread, evidence),
        |evidence, _| say!(compare_groups::unequal_spread, evidence),
    );
    checks.insert("equal-spread", spread);

    if !keys.stress.are_known() {
        let law = Check::from_test(
            own_fits.same_law(),
            significance,
            |evidence| say!(compare_groups::same_law, evidence),
            |evidence, _| say!(compare_groups::other_laws, evidence),
        );
        checks.insert("same-law", law);
    }

    let family = &family_name(keys.distribution);
    let form = Check::from_test(
        test_family(keys, groups, comparison, cx),
        significance,
        |evidence| say!(life_fit::family_fits, family, evidence),
        |evidence, _| say!(compare_groups::family_misfits, family, evidence),
    );
    checks.insert("distribution-fit", form);

    checks.extend(similar_names(keys, groups).map(|check| ("similar-names", check)));
    checks
}

/// The residuals of small groups do not quite follow the family even where their lives do, and the
/// more groups there are, the more that shows.
fn test_family(
    keys: &CompareGroups,
    groups: &Groups,
    comparison: &Comparison,
    cx: &Context,
) -> Tested {
    /// The square of the failures that each group needs, over the number of groups.
    const NEEDED: f64 = 12.0;

    let residuals = comparison.residuals();
    let groups = groups.all.len() as f64;
    if (residuals.tally.failures / groups).powi(2) < NEEDED * groups {
        return Err(Untestable::FewFailures);
    }
    family_fit(
        &residuals,
        keys.specification(),
        cx.seed.named("distribution-fit"),
    )
}

fn similar_names(keys: &CompareGroups, groups: &Groups) -> Option<Check> {
    let names: Vec<&String> = groups.all.iter().map(|group| &group.name).collect();
    names.iter().enumerate().find_map(|(index, &second)| {
        let first = *names[..index]
            .iter()
            .find(|first| same_header(first, second))?;
        let message = say!(data_names::alike, first, second, header = &keys.column);
        Some(Check::warn(message).detail("names", [first, second]))
    })
}

/// The check `not-available`, for groups whose life has no estimate or lacks a bound.
pub fn gaps(differences: &IndexMap<String, Estimate>) -> Option<Check> {
    let is_open = |value: &Estimate| !(value.lower.is_finite() && value.upper.is_finite());
    let open = differences.iter().filter(|(_, value)| is_open(value));
    let open: Vec<&String> = open.map(|(name, _)| name).collect();

    (!open.is_empty()).then(|| {
        let message = say!(
            compare_groups::open,
            groups = listed(open.iter().copied(), 5)
        );
        Check::not_tested(message).detail("groups", open)
    })
}
