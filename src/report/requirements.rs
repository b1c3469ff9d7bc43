//! What a requirement demands, and how its verdict is shown.

use crate::findings::{Caveat, Cell, Judged, Outcome, Requirement, Table, Tone, Verdict};
use crate::flow::Grouped;
use crate::stats::inference::estimate::Side;
use crate::stats::life::model::Query;
use crate::text::{Answer, Measure, Rounding, Text, percent, say, stated, verbatim};
use std::cmp::Reverse;
use std::collections::HashSet;

/// What is required, and under which conditions or of which failure mode.
pub fn demand(requirement: &Requirement, outcome: &Outcome) -> Text {
    let demand = bare_demand(requirement);

    let groups = requirement.judged.iter();
    let mut settings = groups.filter_map(|(group, _)| setting(requirement, group, outcome));
    match settings.next() {
        Some(setting) if settings.all(|other| other == setting) => {
            say!(requirement::in_setting, setting, demand)
        }
        _ => demand,
    }
}

/// That of the requirement's model, or of the model that it was chosen from.
pub fn setting<'a>(
    requirement: &Requirement,
    group: Option<&str>,
    outcome: &'a Outcome,
) -> Option<&'a Text> {
    let findings_of = |name: &str| outcome.run.steps.get(name)?.attempts.get(group)?.findings();

    let mut findings = findings_of(&requirement.model.name)?;
    while findings.page.setting.is_none() {
        findings = findings_of(&findings.rests_on.as_ref()?.name)?;
    }
    findings.page.setting.as_ref()
}

fn bare_demand(requirement: &Requirement) -> Text {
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

/// Its groups by their verdicts, and within one verdict by the bound that decides it.
pub fn worst_first(requirement: &Requirement) -> Vec<(Option<&str>, &Judged)> {
    let bound = |judged: &Judged| judged.value.side(deciding_side(judged.verdict));

    let mut groups: Vec<_> = requirement.judged.iter().collect();
    groups.sort_by(|(_, a), (_, b)| {
        b.verdict
            .cmp(&a.verdict)
            .then(bound(a).total_cmp(&bound(b)))
    });
    groups
}

fn deciding_side(verdict: Verdict) -> Side {
    match verdict {
        Verdict::NotMet => Side::Upper,
        Verdict::Met | Verdict::Undecided => Side::Lower,
    }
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
    let deciding = deciding_side(judged.verdict);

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
