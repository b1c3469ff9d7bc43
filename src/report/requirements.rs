//! A requirement and its verdict, in words.

use super::groups::across;
use crate::findings::{Caveat, Cell, Check, Judged, Requirement, Table, Tone, Verdict};
use crate::flow::Grouped;
use crate::stats::inference::estimate::{Estimate, Side};
use crate::stats::life::model::Query;
use crate::text::{Answer, Measure, Rounding, Text, choice, percent, say, stated, verbatim};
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

/// The same without the numbers that the table of answers has.
pub fn margin(requirement: &Requirement) -> Text {
    let worst = requirement.verdict();
    let of_worst =
        |judged: &Judged| (judged.verdict == worst).then(|| margin_of(requirement, judged));
    across(&requirement.judged, of_worst).unwrap_or_default()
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
    let gap = match judged.verdict {
        Verdict::Met => gap(requirement, value.lower, Rounding::Down),
        Verdict::NotMet => gap(requirement, value.upper, Rounding::Down),
        Verdict::Undecided => gap(requirement, value.lower, Rounding::Up),
    };
    say!(requirement::margin, verdict, gap)
}

/// How far a bound lies from the target.
fn gap(requirement: &Requirement, bound: f64, rounding: Rounding) -> Text {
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

/// Whether a warning that the study has not accepted bears on it.
pub fn has_open_warnings(requirement: &Requirement) -> bool {
    let mut caveats = requirement
        .judged
        .members()
        .flat_map(|judged| &judged.caveats);
    caveats.any(|caveat| caveat.accepted.is_none())
}

/// A requirement is plainly good only if no open warning bears on it.
pub fn tone(requirement: &Requirement, verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Met if !has_open_warnings(requirement) => Tone::Good,
        Verdict::Met | Verdict::Undecided => Tone::Caution,
        Verdict::NotMet => Tone::Danger,
    }
}

/// The requirement's row in the table of answers, with the one bound that decides, and what it
/// demands. A `setting` is that of its model.
pub fn row(requirement: &Requirement, judged: &Judged, setting: Option<&Text>) -> (Answer, Text) {
    let wording = &requirement.wording;
    let deciding = match judged.verdict {
        Verdict::NotMet => Side::Upper,
        Verdict::Met | Verdict::Undecided => Side::Lower,
    };

    // The estimate of a lower curve is itself the bound.
    let mut value = judged.value;
    if requirement.model.lower {
        value.estimate = f64::NAN;
    }

    if let Some(fit) = requirement.fit {
        let rate = value.map_falling(|mean_life| fit * requirement.target / mean_life);
        let answer = Answer::new(say!(answers::failure_rate), Measure::Fit, rate);
        let bound = wording.dressed(Measure::Fit, stated(fit), fit, Rounding::Nearest);
        let answer = answer
            .led_by(deciding.pick(Side::Upper, Side::Lower))
            .against(Some(fit));
        return (answer, say!(estimate::beyond, bound, is_lower = false));
    }

    let bound = match requirement.measure() {
        Measure::Share => percent(requirement.target),
        _ => wording.stated_time(requirement.target),
    };
    let answer = wording
        .answer(requirement.query, value, setting)
        .led_by(deciding);
    (
        answer.against(Some(requirement.target)),
        say!(estimate::beyond, bound, is_lower = true),
    )
}

fn explain(requirement: &Requirement, judged: &Judged) -> Text {
    let value = judged.value;
    let shown = |value, rounding| {
        requirement
            .wording
            .value(requirement.measure(), value, rounding)
    };
    let gap_to = |bound, rounding| gap(requirement, bound, rounding);

    if let Some(obstacle) = obstacle(requirement, judged) {
        return say!(requirement::no_verdict).then(obstacle.message.statement());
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

    let title = say!(
        requirement::by_group,
        interval = requirement.wording.interval()
    );
    let headers = [verbatim(by), say!(label::verdict), say!(label::estimate)];
    let row = |(group, judged): (&String, &Judged)| {
        vec![
            Cell::name(group),
            judged.verdict.words().into(),
            Cell::Estimate(requirement.measure(), judged.value),
        ]
    };
    Some(Table::new("verdicts", title, headers).rows(members.iter().map(row)))
}
