//! From an outcome to what the templates see.

use super::assets::Assets;
use super::parts::{
    AnswerView, Body, CheckView, FailureView, Provenance, Report, RequirementView, Section,
    SourceView, WarningView,
};
use crate::findings::{
    Caveat, Checks, Explanation, Findings, GROUPS_SHOWN, Input, Outcome, Requirement, Source,
    Status, Step,
};
use crate::flow::Grouped;
use crate::report::escape::slug;
use crate::report::file::File;
use crate::report::flowchart::{self, VERDICTS, anchor};
use crate::report::overview::{self, Setbacks};
use crate::report::{groups, requirements};
use crate::text::{Text, count, say, verbatim};

/// The report, and the files of its figures and tables.
pub fn build(outcome: &Outcome) -> (Report<'_>, Vec<File<'static>>) {
    let mut assets = Assets::default();
    let run = &outcome.run;

    let mut requirements = Vec::new();
    for (name, judged) in &run.requirements {
        requirements.push(requirement(name, judged, outcome, &mut assets));
    }
    let graph = flowchart::figure(outcome).map(|figure| assets.figure("study", &figure));
    let steps = run
        .steps
        .iter()
        .map(|(name, step)| section(name, step, &mut assets))
        .collect();

    let failure = |(name, message)| FailureView {
        anchor: anchor(name),
        message,
    };
    let report = Report {
        title: outcome.title(),
        description: outcome.settings.description.as_deref(),
        requirements,
        answers: overview::leading(outcome)
            .into_iter()
            .map(|(name, step)| answer(name, step))
            .collect(),
        failures: overview::failures(outcome)
            .into_iter()
            .map(failure)
            .collect(),
        warnings: overview::warnings(outcome)
            .iter()
            .map(|caveat| warning(caveat, None, outcome))
            .collect(),
        graph,
        steps,
        data: outcome
            .sources
            .iter()
            .map(|(name, read)| source(name, read))
            .collect(),
        provenance: provenance(outcome),
    };
    (report, assets.files)
}

fn requirement<'a>(
    name: &'a str,
    requirement: &'a Requirement,
    outcome: &Outcome,
    assets: &mut Assets,
) -> RequirementView<'a> {
    let caveats = requirements::caveats(requirement).into_iter();
    RequirementView {
        name,
        title: requirement.title.as_deref().unwrap_or(name),
        verdict: requirement.verdict(),
        words: requirement.verdict().words(),
        demand: requirements::demand(requirement),
        reason: requirements::reason(requirement),
        warnings: caveats
            .map(|(group, caveat)| warning(caveat, group, outcome))
            .collect(),
        table: requirements::table(requirement).and_then(|table| assets.table(&slug(name), &table)),
    }
}

fn answer<'a>(name: &str, step: &'a Step) -> AnswerView<'a> {
    const MOST_SENTENCES: usize = 8;

    let mut sentences = overview::headlines(step);
    sentences.truncate(MOST_SENTENCES);
    AnswerView {
        title: &step.title,
        anchor: anchor(name),
        sentences,
    }
}

/// `group` is the one that gave it, where its message does not say so.
fn warning(caveat: &Caveat, group: Option<&str>, outcome: &Outcome) -> WarningView {
    let from = &caveat.from;
    let has_section = outcome.run.steps.contains_key(from) || outcome.sources.contains_key(from);

    let accepted = caveat.accepted.as_deref();
    let placed = |message: Text| match (
        outcome.run.steps.get(from).map(|step| &step.attempts),
        group,
    ) {
        (Some(Grouped::Groups { by, .. }), Some(group)) => {
            say!(groups::for_group, by, group, message)
        }
        _ => message,
    };
    let seen = placed(verbatim(caveat.message.statement()));

    WarningView {
        from: from.clone(),
        check: caveat.check,
        message: overview::with_reason(placed(caveat.message.clone()), accepted),
        seen: overview::with_reason(seen, accepted).to_string(),

        anchor: if has_section {
            anchor(from)
        } else {
            VERDICTS.to_owned()
        },
    }
}

/// The warnings first.
fn checks(checks: &Checks) -> Vec<CheckView> {
    let mut views = Vec::new();
    for (name, check) in checks {
        views.push(CheckView {
            name,
            status: check.status,
            message: overview::with_reason(check.message.clone(), check.accepted.as_deref()),
        });
    }
    views.sort_by_key(|view| view.status != Status::Warn);
    views
}

/// `owner` begins the names of its files.
fn body(title: Text, owner: &str, findings: &Findings, assets: &mut Assets) -> Body {
    let page = &findings.page;
    Body {
        title,
        headlines: page.headlines.clone(),
        remarks: page.remarks.clone(),
        figures: page
            .figures
            .iter()
            .map(|figure| assets.figure(owner, figure))
            .collect(),
        tables: page
            .tables
            .iter()
            .filter_map(|table| assets.table(owner, table))
            .collect(),
        checks: checks(&findings.checks),
    }
}

/// What a step says of all its groups together.
fn body_of_groups(name: &str, step: &Step, by: &str, assets: &mut Assets) -> Body {
    let groups = step.attempts.members().count();
    let mut remarks = vec![say!(groups::ran_for_each, groups = count(groups), by)];
    if groups > GROUPS_SHOWN {
        remarks.push(say!(groups::only_first_shown, shown = count(GROUPS_SHOWN)));
    }

    let owner = slug(name);
    let check = |caveat: Caveat| CheckView {
        name: caveat.check,
        status: Status::Warn,
        message: overview::with_reason(caveat.message, caveat.accepted.as_deref()),
    };
    Body {
        title: step.title.clone(),
        headlines: Vec::new(),
        remarks,
        figures: groups::figure(by, step)
            .iter()
            .map(|figure| assets.figure(&owner, figure))
            .collect(),
        tables: assets
            .table(&owner, &groups::table(by, step))
            .into_iter()
            .collect(),
        checks: overview::step_warnings(name, step)
            .into_iter()
            .map(check)
            .collect(),
    }
}

/// The step's own body, and one for each group that is shown.
fn bodies(name: &str, step: &Step, assets: &mut Assets) -> (Body, Vec<Body>) {
    let title = step.title.clone();
    let by = match &step.attempts {
        Grouped::Groups { by, .. } => by,
        Grouped::Single(attempt) => {
            let own = match attempt.findings() {
                Some(findings) => body(title, &slug(name), findings, assets),
                None => Body {
                    title,
                    ..Body::default()
                },
            };
            return (own, Vec::new());
        }
    };

    let together = body_of_groups(name, step, by, assets);
    let mut shown = Vec::new();
    for (group, findings) in step.findings().filter(|(_, findings)| findings.page.shown) {
        let group = group.unwrap_or_default();
        let owner = format!("{}-{}", slug(name), slug(group));
        shown.push(body(
            say!(groups::name, by, group),
            &owner,
            findings,
            assets,
        ));
    }
    (together, shown)
}

/// That of the first group with a result, with a note if others differ.
fn explanation(step: &Step) -> Option<Explanation> {
    let (group, first) = step.findings().next()?;
    let mut own = first.page.explanation.clone();

    let mut all = step
        .findings()
        .map(|(_, findings)| &findings.page.explanation);
    if all.any(|other| other.text != own.text || other.formula != own.formula) {
        own.text = say!(groups::others_differ, group = group.unwrap_or_default()).then(own.text);
    }
    Some(own)
}

fn section<'a>(name: &'a str, step: &'a Step, assets: &mut Assets) -> Section<'a> {
    let (body, groups) = bodies(name, step, assets);
    let failures =
        Setbacks::of(step).told(say!(overview::this_failed), say!(overview::this_skipped));

    Section {
        name,
        anchor: anchor(name),
        method: step.method,
        note: step.note.as_deref(),
        inputs: step.inputs.iter().map(Input::reference).collect(),
        failures: failures.collect(),
        body,
        groups,
        explanation: explanation(step),
    }
}

fn source<'a>(name: &'a str, source: &'a Source) -> SourceView<'a> {
    SourceView {
        name,
        anchor: anchor(name),
        kind: source.kind,
        file: source.file.as_deref(),
        sha256: &source.sha256,
        facts: source.facts(),
        checks: checks(&source.checks),
    }
}

fn provenance(outcome: &Outcome) -> Provenance<'_> {
    let overrides = outcome.overrides.iter();
    Provenance {
        version: env!("CARGO_PKG_VERSION"),
        study_sha256: &outcome.study_sha256,
        seed: outcome.settings.seed(),
        overrides: overrides
            .map(|(key, value)| format!("{key} = {value}"))
            .collect(),
        only: &outcome.only,
    }
}
