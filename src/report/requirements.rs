//! A requirement and its verdict, in words.

use super::groups::across;
use crate::findings::{Caveat, Cell, Judged, Requirement, Table, Verdict};
use crate::flow::Grouped;
use crate::stats::life::model::Query;
use crate::text::{Measure, Rounding, Text, percent, say, stated, verbatim};
use std::cmp::Reverse;
use std::collections::HashSet;

pub fn demand(requirement: &Requirement) -> Text {
    let Requirement {
        wording, target, ..
    } = requirement;
    let confidence = percent(wording.confidence);

    if let Some(fit) = requirement.fit {
        return say!(requirement::fit, target = stated(fit), confidence);
    }
    match requirement.query {
        Query::Reliability(time) => {
            let time = wording.stated_time(time);
            say!(
                requirement::reliability,
                target = percent(*target),
                time,
                confidence
            )
        }
        _ => say!(
            requirement::mean_life,
            target = wording.stated_time(*target),
            confidence
        ),
    }
}

/// Why the verdict is what it is, with the margin. Under `by`, for the worst groups.
pub fn reason(requirement: &Requirement) -> Text {
    let worst = requirement.verdict();
    let of_worst =
        |judged: &Judged| (judged.verdict == worst).then(|| explain(requirement, judged));
    across(&requirement.judged, of_worst).unwrap_or_default()
}

fn explain(requirement: &Requirement, judged: &Judged) -> Text {
    let value = judged.value;
    let shown = |value, rounding| {
        requirement
            .wording
            .value(requirement.measure(), value, rounding)
    };
    let gap_to = |bound: f64, rounding: Rounding| {
        let gap = (bound - requirement.target).abs();
        match requirement.measure() {
            Measure::Share => say!(requirement::points, points = rounding.show(100.0 * gap, 2)),
            _ => shown(gap, rounding),
        }
    };

    // Where a check stands in the way, the bounds are not what decides.
    let is_ruled_out = value.upper < requirement.target;
    let seems_decided = value.lower >= requirement.target || is_ruled_out;
    if let Some((_, obstacle)) = judged
        .checks
        .first()
        .filter(|_| seems_decided || value.lower.is_nan())
    {
        let why = verbatim(obstacle.message.statement());
        return say!(requirement::no_verdict).then(why);
    }

    if let Some(fit) = requirement.fit {
        return explain_rate(requirement, judged, fit);
    }

    let lower = shown(value.lower, Rounding::Down);
    let reason = match judged.verdict {
        Verdict::Met => say!(
            requirement::met,
            lower,
            margin = gap_to(value.lower, Rounding::Down)
        ),
        Verdict::NotMet => {
            let upper = shown(value.upper, Rounding::Up);
            say!(
                requirement::not_met,
                upper,
                gap = gap_to(value.upper, Rounding::Down)
            )
        }
        Verdict::Undecided if value.lower.is_nan() => say!(requirement::no_lower_bound),
        Verdict::Undecided => say!(
            requirement::undecided,
            lower,
            gap = gap_to(value.lower, Rounding::Up)
        ),
    };

    reason.then(estimate_of(
        requirement,
        requirement.measure(),
        value.estimate,
    ))
}

/// The same for a mean life that was required as `fit` failures in 10⁹ hours.
fn explain_rate(requirement: &Requirement, judged: &Judged, fit: f64) -> Text {
    let rate = judged
        .value
        .map_falling(|mean_life| fit * requirement.target / mean_life);
    let shown = |value, rounding| requirement.wording.value(Measure::Fit, value, rounding);

    let reason = match judged.verdict {
        Verdict::NotMet => say!(
            requirement::rate_not_met,
            lower = shown(rate.lower, Rounding::Down)
        ),
        verdict => say!(
            requirement::rate_at_most,
            upper = shown(rate.upper, Rounding::Up),
            is_met = verdict == Verdict::Met
        ),
    };
    reason.then(estimate_of(requirement, Measure::Fit, rate.estimate))
}

/// The sentence that gives the estimate, where there is one.
fn estimate_of(requirement: &Requirement, measure: Measure, value: f64) -> Option<Text> {
    let estimate = requirement.wording.value(measure, value, Rounding::Nearest);
    value
        .is_finite()
        .then(|| say!(requirement::estimate, estimate))
}

/// The warnings that bear on a requirement, each once, with the group that gave it: one with the
/// worst verdict, where there is a choice.
pub fn caveats(requirement: &Requirement) -> Vec<(Option<&str>, &Caveat)> {
    let mut groups: Vec<_> = requirement.judged.iter().collect();
    groups.sort_by_key(|(_, judged)| Reverse(judged.verdict));

    let mut seen = HashSet::new();
    let mut all = Vec::new();
    for (group, judged) in groups {
        let new = judged
            .caveats
            .iter()
            .filter(|caveat| seen.insert((&caveat.from, caveat.check)));
        all.extend(new.map(|caveat| (group, caveat)));
    }
    all
}

/// The verdict on each group, where there are groups.
pub fn table(requirement: &Requirement) -> Option<Table> {
    let Grouped::Groups { by, members } = &requirement.judged else {
        return None;
    };

    let headers = [verbatim(by), say!(label::verdict), say!(label::estimate)];
    let row = |(group, judged): (&String, &Judged)| {
        vec![
            Cell::name(group),
            judged.verdict.words().into(),
            Cell::Estimate(requirement.measure(), judged.value),
        ]
    };
    Some(Table::new("verdicts", say!(requirement::by_group), headers).rows(members.iter().map(row)))
}
