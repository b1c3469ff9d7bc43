//! What stands first: the answers, and what could make them wrong.

use super::groups::across;
use super::headlines;
use crate::findings::{Attempt, Caveat, Outcome, Step, StepStatus};
use crate::text::{Text, say};
use indexmap::IndexSet;
use std::collections::{HashMap, HashSet};

/// A step's warnings, each check once however many groups gave it.
pub fn step_warnings(name: &str, step: &Step) -> Vec<Caveat> {
    let checks = step.findings().flat_map(|(_, findings)| &findings.checks);
    let warned: IndexSet<&'static str> = checks
        .filter(|(_, found)| found.warns())
        .map(|(check, _)| *check)
        .collect();

    let caveat = |check: &'static str| {
        let message = across(&step.attempts, |attempt| {
            let found = attempt.findings()?.checks.get(check)?;
            found.warns().then(|| found.message.clone())
        })?;
        let mut groups = step.findings();
        let accepted = groups.find_map(|(_, found)| found.checks.get(check)?.accepted.clone());

        Some(Caveat {
            from: name.to_owned(),
            check,
            message,
            accepted,
        })
    };
    warned.into_iter().filter_map(caveat).collect()
}

/// A check's message, followed by the study's reason for living with it.
pub fn with_reason(message: Text, accepted: Option<&str>) -> Text {
    message.then(accepted.map(|reason| say!(overview::accepted, reason)))
}

/// The models on which requirements are judged.
fn judged(outcome: &Outcome) -> HashSet<&String> {
    let requirements = outcome.run.requirements.values();
    requirements
        .map(|requirement| &requirement.model.name)
        .collect()
}

/// The models that are taken only by steps which handed on another.
fn losers(outcome: &Outcome) -> HashSet<&String> {
    let steps = &outcome.run.steps;
    let is_model = |name: &String| steps.get(name).is_some_and(|step| step.gives_model);

    let mut lost = HashSet::new();
    let mut needed = judged(outcome);
    for step in steps.values() {
        for attempt in step.attempts.members() {
            let winner = attempt
                .findings()
                .and_then(|findings| findings.rests_on.as_ref());
            for name in step.inputs.iter().map(|input| &input.name) {
                if winner.is_some_and(|winner| winner.name != *name) && is_model(name) {
                    lost.insert(name);
                } else {
                    needed.insert(name);
                }
            }
        }
    }
    &lost - &needed
}

/// The losers that get a row in place of a section, each with the step that it lost in. One that
/// the study asks about, or that failed in some group, still has something of its own to say.
pub fn outranked(outcome: &Outcome) -> HashMap<&str, &str> {
    let steps = &outcome.run.steps;
    let mut losers = losers(outcome);
    losers.retain(|name| !steps[*name].asked && steps[*name].status() == StepStatus::Ok);

    let mut all = HashMap::new();
    for (judge, step) in steps {
        for input in step
            .inputs
            .iter()
            .filter(|input| losers.contains(&input.name))
        {
            all.entry(input.name.as_str()).or_insert(judge.as_str());
        }
    }

    // A comparison that lost in its turn has no section to hold rows.
    let judges_lost: Vec<&str> = all
        .values()
        .copied()
        .filter(|judge| all.contains_key(judge))
        .collect();
    for judge in judges_lost {
        all.remove(judge);
    }
    all
}

/// Every warning of the run.
pub fn warnings(outcome: &Outcome) -> Vec<Caveat> {
    let mut all = Vec::new();
    for (name, source) in &outcome.sources {
        all.extend(Caveat::among(&source.checks, name));
    }

    let losers = losers(outcome);
    for (name, step) in &outcome.run.steps {
        for mut caveat in step_warnings(name, step) {
            if losers.contains(name) {
                caveat.message = caveat.message.then(say!(overview::lost_comparison));
            }
            all.push(caveat);
        }
    }

    for (name, requirement) in &outcome.run.requirements {
        let groups = requirement.judged.members();
        all.extend(
            groups
                .flat_map(|judged| Caveat::among(&judged.checks, name))
                .next(),
        );
    }
    all
}

/// Why a step, or some of its groups, gave no result.
pub struct Setbacks {
    pub failed: Option<Text>,
    pub skipped: Option<Text>,
}

impl Setbacks {
    pub fn of(step: &Step) -> Self {
        Self {
            failed: across(&step.attempts, |attempt| match attempt {
                Attempt::Failed(failure) => Some(failure.message.clone()),
                _ => None,
            }),
            skipped: across(&step.attempts, |attempt| match attempt {
                Attempt::Skipped(input) => Some(say!(overview::needs_input, input)),
                _ => None,
            }),
        }
    }

    /// Each cause, after the sentence that says what happened.
    pub fn told(self, failed: Text, skipped: Text) -> impl Iterator<Item = Text> {
        let failed = self.failed.map(|cause| failed.then(cause));
        let skipped = self.skipped.map(|cause| skipped.then(cause));
        failed.into_iter().chain(skipped)
    }
}

/// Each step that failed or was skipped, with a sentence on why.
pub fn failures(outcome: &Outcome) -> Vec<(&str, Text)> {
    let mut all = Vec::new();
    for (name, step) in &outcome.run.steps {
        let failed = say!(overview::step_failed, name);
        let skipped = say!(overview::step_skipped, name);
        all.extend(
            Setbacks::of(step)
                .told(failed, skipped)
                .map(|message| (name.as_str(), message)),
        );
    }
    all
}

/// The steps whose findings answer the study: decisions, then what is judged, then what was asked
/// or what nothing else takes, then what rests on an assumed value or always leads.
pub fn leading(outcome: &Outcome) -> Vec<(&String, &Step)> {
    const MOST: usize = 12;

    let steps = &outcome.run.steps;
    let inputs = steps.values().flat_map(|step| &step.inputs);
    let taken: HashSet<&String> = inputs.map(|input| &input.name).collect();
    let is_an_end = |name: &String, step: &Step| step.asked || !taken.contains(name);

    let outranked = outranked(outcome);

    let mut chosen = Vec::new();
    for (name, step) in steps
        .iter()
        .filter(|(name, _)| !outranked.contains_key(name.as_str()))
    {
        let mut pages = step.findings().map(|(_, found)| &found.page);
        let insists = pages.any(|page| page.always_leads || !page.assumed.is_empty());
        let leads = step.decides || insists || is_an_end(name, step) || steps.len() <= 2;
        if leads && !headlines::of(step).is_empty() {
            chosen.push((name, &**step));
        }
    }

    let judged = judged(outcome);
    chosen.sort_by_key(|&(name, step)| {
        (
            !step.decides,
            !judged.contains(name),
            !is_an_end(name, step),
        )
    });
    chosen.truncate(MOST);
    chosen
}
