//! Why a requirement has its verdict, and by what margin.

use super::requirements::worst_first;
use crate::findings::{Check, Judged, Requirement, Verdict};
use crate::flow::Grouped;
use crate::stats::inference::estimate::Estimate;
use crate::text::{Measure, Rounding, Text, choice, listed, say};

/// Why the verdict is what it is, with the margin. Under `by`, for the worst group.
pub fn reason(requirement: &Requirement) -> Text {
    of_worst(requirement, explain)
}

/// The same without the numbers that the table of answers has.
pub fn margin(requirement: &Requirement) -> Text {
    of_worst(requirement, margin_of)
}

fn of_worst(requirement: &Requirement, tell: fn(&Requirement, &Judged) -> Text) -> Text {
    let groups = worst_first(requirement);
    let Some((&(group, worst), rest)) = groups.split_first() else {
        return Text::default();
    };
    let message = tell(requirement, worst);
    let (Grouped::Groups { by, .. }, Some(group)) = (&requirement.judged, group) else {
        return message;
    };

    let alike = rest
        .iter()
        .filter(|(_, other)| other.verdict == worst.verdict);
    let others = listed(alike.filter_map(|&(group, _)| group), 5);
    if others.is_empty() {
        say!(groups::for_group, by, group, message)
    } else {
        say!(groups::for_worst_group, by, group, others, message)
    }
}

fn margin_of(requirement: &Requirement, judged: &Judged) -> Text {
    let value = judged.value;
    if obstacle(requirement, judged).is_some() {
        return say!(requirement::no_verdict);
    }
    if value.lower.is_nan() && judged.verdict == Verdict::Undecided {
        return say!(requirement::no_lower_bound);
    }

    let verdict = choice(judged.verdict);
    if requirement.fit.is_some() {
        return say!(requirement::rate_margin, verdict);
    }
    say!(requirement::margin, verdict, gap = gap(requirement, judged))
}

/// How far the bound that decides lies from the target.
fn gap(requirement: &Requirement, judged: &Judged) -> Text {
    let (bound, rounding) = match judged.verdict {
        Verdict::Met => (judged.value.lower, Rounding::Down),
        Verdict::NotMet => (judged.value.upper, Rounding::Down),
        Verdict::Undecided => (judged.value.lower, Rounding::Up),
    };

    let gap = (bound - requirement.target).abs();
    match requirement.measure() {
        Measure::Share => say!(requirement::points, points = rounding.show(100.0 * gap, 2)),
        measure => requirement.wording.value(measure, gap, rounding),
    }
}

/// The check that stands in the way of a verdict, where the bounds are not what decides.
fn obstacle<'a>(requirement: &Requirement, judged: &'a Judged) -> Option<&'a Check> {
    let Estimate { lower, upper, .. } = judged.value;
    let seems_decided = lower >= requirement.target || upper < requirement.target;
    judged
        .checks
        .values()
        .next()
        .filter(|_| seems_decided || lower.is_nan())
}

fn explain(requirement: &Requirement, judged: &Judged) -> Text {
    let value = judged.value;
    let Requirement {
        wording, target, ..
    } = requirement;
    let shown = |bound, way| wording.bound_against(requirement.measure(), bound, way, *target);

    if let Some(obstacle) = obstacle(requirement, judged) {
        return say!(requirement::no_verdict).then(obstacle.message.statement());
    }

    if let Some(fit) = requirement.fit {
        return explain_rate(requirement, judged, fit);
    }

    let lower = shown(value.lower, Rounding::Down);
    let gap = gap(requirement, judged);
    let reason = match judged.verdict {
        Verdict::Met => say!(requirement::met, lower, margin = gap),
        Verdict::NotMet => {
            let upper = shown(value.upper, Rounding::Up);
            say!(requirement::not_met, upper, gap)
        }
        Verdict::Undecided if value.lower.is_nan() => say!(requirement::no_lower_bound),
        Verdict::Undecided => say!(requirement::undecided, lower, gap),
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
    let wording = &requirement.wording;
    let shown = |bound, way| wording.bound_against(Measure::Fit, bound, way, fit);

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
    let is_an_estimate = value.is_finite() && !requirement.model.lower;
    is_an_estimate.then(|| say!(requirement::estimate, estimate))
}
