//! The verdicts and the answers.

use super::assets::Assets;
use super::parts::{AnswerView, FailureView, RequirementView, ResultsView};
use super::rows;
use super::warnings::Register;
use crate::findings::{Outcome, Requirement};
use crate::report::answers::{Answers, MOST_HEADLINES};
use crate::report::escape::slug;
use crate::report::flowchart::anchor;
use crate::report::grounds::Grounds;
use crate::report::{headlines, overview, reasons, requirements};

pub fn requirements<'a>(
    outcome: &'a Outcome,
    register: &Register,
    assets: &mut Assets,
) -> Vec<RequirementView<'a>> {
    let all = outcome.run.requirements.iter();
    all.map(|(name, judged)| requirement(name, judged, outcome, register, assets))
        .collect()
}

fn requirement<'a>(
    name: &'a str,
    requirement: &'a Requirement,
    outcome: &Outcome,
    register: &Register,
    assets: &mut Assets,
) -> RequirementView<'a> {
    let caveats = requirements::caveats(requirement);
    let bears = |from: &str, check: &str| {
        let mut groups = requirement.judged.members();
        let is_own = from == name && groups.any(|judged| judged.checks.contains_key(check));
        is_own
            || caveats
                .iter()
                .any(|(_, caveat)| caveat.from == from && caveat.check == check)
    };
    let warnings = caveats
        .iter()
        .map(|&(group, caveat)| register.view(caveat, group, assets));

    RequirementView {
        name,
        title: requirement.title.as_deref().unwrap_or(name),
        verdict: requirement.verdict(),
        words: assets.words(&requirement.verdict().words()),
        demand: assets.words(&requirements::demand(requirement, outcome)),
        reason: assets.words(&reasons::reason(requirement)),
        margin: assets.words(&reasons::margin(requirement)),
        warnings: warnings.collect(),
        numbers: register.numbers(bears),
        table: requirements::table(requirement).and_then(|table| assets.table(&slug(name), &table)),
    }
}

pub fn results(
    outcome: &Outcome,
    answers: &Answers,
    register: &Register,
    assets: &mut Assets,
) -> Vec<ResultsView> {
    let mut all = Vec::new();
    for (&name, block) in &answers.first_page {
        let Some(step) = outcome.run.steps.get(name) else {
            continue;
        };
        let grounds = Grounds::of(name, outcome);
        let mut results = ResultsView {
            title: assets.words(&step.title),
            anchor: anchor(name),
            numbers: register.numbers(|from, _| grounds.names.contains(from)),
            ..rows::results(block, assets)
        };

        // Markdown cannot hold a picture, only link to one.
        let stem = format!("figures/{}-interval", slug(name));
        for row in &mut results.rows {
            row.path = row.svg.clone().map(|svg| assets.add(&stem, "svg", svg));
        }
        all.push(results);
    }
    all
}

/// The answers as sentences.
pub fn sentences(outcome: &Outcome, assets: &Assets) -> Vec<AnswerView> {
    let mut all = Vec::new();
    for (name, step) in overview::leading(outcome) {
        let sentences = headlines::sentences(name, step, MOST_HEADLINES, outcome);
        all.push(AnswerView {
            title: assets.words(&step.title),
            anchor: anchor(name),
            sentences: assets.each(&sentences),
        });
    }
    all
}

pub fn failures(outcome: &Outcome, assets: &Assets) -> Vec<FailureView> {
    let view = |(name, message)| FailureView {
        anchor: anchor(name),
        message: assets.words(&message),
    };
    overview::failures(outcome).into_iter().map(view).collect()
}
