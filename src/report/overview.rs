//! What stands first: the verdicts, the answers, and what could make them wrong.

use crate::findings::{
    Attempt, Caveat, Input, Judged, Measure, Outcome, Requirement, Rounding, Step, Verdict, count,
    percent,
};
use crate::flow::Grouped;
use crate::stats::life::model::Query;
use crate::study::{listed, printable};
use indexmap::IndexMap;
use std::collections::HashSet;

/// One line for things of a kind that several groups share: how many, which, and what the first says.
fn across<'a, T>(all: &'a Grouped<T>, found: &[(Option<&'a str>, String)]) -> Option<String> {
    let (group, message) = found.first()?;
    let Some(group) = group else {
        return Some(message.clone());
    };
    let by = if let Grouped::Groups { by, .. } = all {
        by.as_str()
    } else {
        "group"
    };
    let others = listed(found[1..].iter().filter_map(|entry| entry.0), 5);
    let likewise = if others.is_empty() {
        others
    } else {
        format!(" (and likewise {others})")
    };
    Some(format!("For {by} {group}{likewise}: {message}"))
}

pub fn step_warnings(name: &str, step: &Step) -> Vec<Caveat> {
    let mut by_check: IndexMap<&'static str, Vec<(Option<&str>, String)>> = IndexMap::new();
    for (group, attempt) in step.attempts.iter() {
        for (check, found) in attempt
            .findings()
            .into_iter()
            .flat_map(|findings| &findings.checks)
            .filter(|check| check.1.warns())
        {
            by_check
                .entry(check)
                .or_default()
                .push((group, found.message.to_string()));
        }
    }
    by_check
        .iter()
        .filter_map(|(check, found)| {
            Some(Caveat {
                from: name.to_owned(),
                check,
                message: across(&step.attempts, found)?,
            })
        })
        .collect()
}

/// The models that are taken only by steps which handed on another.
fn losers(outcome: &Outcome) -> HashSet<&String> {
    let (mut lost, mut needed) = (HashSet::new(), HashSet::new());
    for step in outcome.run.steps.values() {
        for (_, attempt) in step.attempts.iter() {
            let winner = attempt
                .findings()
                .and_then(|findings| findings.rests_on.as_deref())
                .map(Input::parse);
            for name in step.inputs.iter().map(|input| &input.name) {
                let is_model = |step: &std::sync::Arc<Step>| {
                    step.attempts.iter().any(|(_, a)| {
                        a.findings()
                            .is_some_and(|f| f.fields.contains_key("mean_life"))
                    })
                };
                let beaten = winner.as_ref().is_some_and(|winner| winner.name != *name)
                    && outcome.run.steps.get(name).is_some_and(is_model);
                if beaten { &mut lost } else { &mut needed }.insert(name);
            }
        }
    }
    let judged = |name: &String| {
        outcome
            .run
            .requirements
            .values()
            .any(|requirement| Input::parse(&requirement.model).name == *name)
    };
    lost.into_iter()
        .filter(|name| !needed.contains(name) && !judged(name))
        .collect()
}

/// Every warning of the run.
pub fn warnings(outcome: &Outcome) -> Vec<Caveat> {
    let caveat = |from: &String, (check, found): (&&'static str, &crate::findings::Check)| {
        found.warns().then(|| Caveat {
            from: from.clone(),
            check,
            message: found.message.to_string(),
        })
    };
    let of_sources = outcome.sources.iter().flat_map(|(name, source)| {
        source
            .checks
            .iter()
            .filter_map(move |check| caveat(name, check))
    });
    let losers = losers(outcome);
    let of_steps = outcome
        .run
        .steps
        .iter()
        .flat_map(|(name, step)| step_warnings(name, step))
        .map(|mut caveat| {
            if losers.contains(&caveat.from) {
                caveat.message += " This model lost its comparison, and nothing else rests on it.";
            }
            caveat
        });
    let of_requirements = outcome
        .run
        .requirements
        .iter()
        .filter_map(|(name, requirement)| {
            requirement
                .judged
                .iter()
                .find_map(|(_, judged)| caveat(name, judged.checks.first()?))
        });
    of_sources.chain(of_steps).chain(of_requirements).collect()
}

pub fn step_failures(step: &Step) -> Vec<String> {
    let such = |say: &dyn Fn(&Attempt) -> Option<String>| {
        across(
            &step.attempts,
            &step
                .attempts
                .iter()
                .filter_map(|(group, attempt)| Some((group, say(attempt)?)))
                .collect::<Vec<_>>(),
        )
    };
    let failed = such(&|attempt| {
        if let Attempt::Failed(error) = attempt {
            Some(error.message.to_string())
        } else {
            None
        }
    });
    let skipped = such(&|attempt| {
        if let Attempt::Skipped(input) = attempt {
            Some(format!("It needs “{input}”, which gave no result."))
        } else {
            None
        }
    });
    failed
        .map(|why| format!("failed. {why}"))
        .into_iter()
        .chain(skipped.map(|why| format!("was skipped. {why}")))
        .collect()
}

/// Each step that failed or was skipped, with a sentence on why.
pub fn failures(outcome: &Outcome) -> Vec<(&str, String)> {
    let steps = outcome.run.steps.iter();
    steps
        .flat_map(|(name, step)| {
            step_failures(step)
                .into_iter()
                .map(move |what| (name.as_str(), format!("The step “{name}” {what}")))
        })
        .collect()
}

/// A step's finding in sentences. Under `by`, the few groups' own first sentences, or the range of the first answer.
pub fn headlines(step: &Step) -> Vec<String> {
    let Grouped::Groups { by, members } = &step.attempts else {
        return step
            .attempts
            .iter()
            .filter_map(|(_, attempt)| attempt.findings())
            .flat_map(|findings| findings.headlines.clone())
            .collect();
    };
    let first = |(group, attempt): (&String, &Attempt)| {
        Some(format!(
            "{by} {group}: {}",
            attempt.findings()?.headlines.first()?
        ))
    };
    let more = (members.len() > 4).then(|| {
        format!(
            "These are the first of {} groups; the table compares them all.",
            count(members.len() as f64)
        )
    });
    members
        .iter()
        .filter_map(first)
        .take(if more.is_some() { 3 } else { 4 })
        .chain(more)
        .collect()
}

/// The steps whose findings answer the study: decisions, then what was asked or what nothing else takes.
pub fn leading(outcome: &Outcome) -> Vec<(&String, &Step)> {
    const MOST: usize = 12;
    let steps = &outcome.run.steps;
    let taken: HashSet<&String> = steps
        .values()
        .flat_map(|step| &step.inputs)
        .map(|input| &input.name)
        .collect();
    let judged: HashSet<String> = outcome
        .run
        .requirements
        .values()
        .map(|requirement| Input::parse(&requirement.model).name)
        .collect();
    let leads = |(name, step): &(&String, &Step)| {
        step.decides || step.asked || !taken.contains(name) || outcome.run.steps.len() <= 2
    };
    let mut chosen: Vec<(&String, &Step)> = steps
        .iter()
        .map(|(name, step)| (name, &**step))
        .filter(leads)
        .filter(|step| !headlines(step.1).is_empty())
        .collect();
    chosen.sort_by_key(|(name, step)| {
        (
            !step.decides,
            !judged.contains(*name),
            !step.asked && taken.contains(name),
        )
    });
    chosen.truncate(MOST);
    chosen
}

pub fn verdict_words(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Met => "met",
        Verdict::NotMet => "not met",
        Verdict::Undecided => "undecided",
    }
}

pub fn demand(requirement: &Requirement) -> String {
    let (wording, confidence) = (
        &requirement.wording,
        percent(requirement.wording.confidence),
    );
    match requirement.query {
        Query::Reliability(time) => format!(
            "Reliability of {} at {}, with {confidence} confidence.",
            percent(requirement.target),
            wording.stated_time(time)
        ),
        _ => format!(
            "A mean life of {}, with {confidence} confidence.",
            wording.stated_time(requirement.target)
        ),
    }
}

/// Why the verdict is what it is, with the margin.
pub fn reason(requirement: &Requirement) -> String {
    let (measure, wording) = (requirement.measure(), &requirement.wording);
    let explain = |Judged { verdict, value, .. }: &Judged| {
        let (lower, upper) = (
            wording.value(measure, value.lower, Rounding::Down),
            wording.value(measure, value.upper, Rounding::Up),
        );
        let gap = |bound: f64, rounding| match (measure, (bound - requirement.target).abs()) {
            (Measure::Share, gap) => format!(
                "{} percentage points",
                Measure::Number.shown(100.0 * gap, rounding, -2)
            ),
            (_, gap) => wording.value(measure, gap, rounding),
        };
        let estimate = if value.estimate.is_finite() {
            format!(
                " The estimate is {}.",
                wording.value(measure, value.estimate, Rounding::Nearest)
            )
        } else {
            String::new()
        };
        match verdict {
            Verdict::Met => {
                format!(
                    "The one-sided lower bound is {lower}, a margin of {}.{estimate}",
                    gap(value.lower, Rounding::Down)
                )
            }
            Verdict::NotMet => {
                format!(
                    "Even the upper bound, {upper}, falls short by {}.{estimate}",
                    gap(value.upper, Rounding::Down)
                )
            }
            Verdict::Undecided if value.lower.is_nan() => {
                format!("There is no lower bound to judge it by.{estimate}")
            }
            Verdict::Undecided => format!(
                "The one-sided lower bound, {lower}, falls short by {}, but the data do not rule it out.{estimate}",
                gap(value.lower, Rounding::Up)
            ),
        }
    };
    let worst = requirement
        .judged
        .iter()
        .filter(|(_, judged)| judged.verdict == requirement.verdict());
    across(
        &requirement.judged,
        &worst
            .map(|(group, judged)| (group, explain(judged)))
            .collect::<Vec<_>>(),
    )
    .unwrap_or_default()
}

/// The warnings that bear on a requirement, each once.
pub fn caveats(requirement: &Requirement) -> Vec<&Caveat> {
    let mut seen = HashSet::new();
    requirement
        .judged
        .iter()
        .flat_map(|(_, judged)| &judged.caveats)
        .filter(|caveat| seen.insert((&caveat.from, caveat.check)))
        .collect()
}

/// A few lines for a terminal.
pub fn summary(outcome: &Outcome) -> String {
    const MOST_SENTENCES: usize = 6;
    let mut lines = vec![outcome.title().to_owned()];
    for (name, requirement) in &outcome.run.requirements {
        lines.push(format!(
            "  {name}: {}. {} {}",
            verdict_words(requirement.verdict()).to_uppercase(),
            demand(requirement),
            reason(requirement)
        ));
        let warned = listed(
            caveats(requirement)
                .iter()
                .map(|caveat| format!("{} in {}", caveat.check, caveat.from)),
            6,
        );
        lines.extend(
            (!warned.is_empty()).then(|| format!("    Its model carries warnings: {warned}.")),
        );
    }
    for (name, step) in leading(outcome) {
        lines.extend(
            headlines(step)
                .iter()
                .take(MOST_SENTENCES)
                .map(|sentence| format!("  {name}: {sentence}")),
        );
    }
    lines
        .iter()
        .map(|line| printable(line).replace(['\n', '\u{a0}'], " ") + "\n")
        .collect()
}

/// A flowchart of nodes given as (name, what it is, its inputs). Names cannot hold anything that Mermaid would run.
pub fn mermaid(nodes: &[(&str, &str, Vec<Input>)]) -> String {
    let mut index = std::collections::HashMap::new();
    let mut chart = String::from("flowchart TD\n");
    for (place, (name, what, _)) in nodes.iter().enumerate() {
        index.entry(*name).or_insert(place);
        chart += &format!("    n{place}[\"{name} ({what})\"]\n");
    }
    for (place, (_, _, inputs)) in nodes.iter().enumerate() {
        let edge = |input: &Input| {
            Some(format!(
                "    n{} -->{} n{place}\n",
                index.get(input.name.as_str())?,
                if input.lower { "|lower|" } else { "" }
            ))
        };
        chart.extend(inputs.iter().filter_map(edge));
    }
    chart
}
