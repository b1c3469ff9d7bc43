//! An outcome in lines for a terminal.

use super::grounds::Grounds;
use super::{headlines, overview, reasons, requirements};
use crate::findings::{Caveat, Outcome, Requirement, Tone};
use crate::text::{Text, listed, printable, say, verbatim};

/// May colour the words of a verdict.
pub type Paint<'a> = &'a dyn Fn(Tone, String) -> String;

fn one_line(text: &Text, outcome: &Outcome) -> String {
    let words = text.told(outcome.settings.language());
    printable(&words).replace(['\n', '\u{a0}'], " ")
}

/// The verdicts and the answers.
pub fn summary(outcome: &Outcome, paint: Paint) -> String {
    const MOST_SENTENCES: usize = 6;

    let mut lines = vec![one_line(&verbatim(outcome.title()), outcome)];
    for (name, requirement) in &outcome.run.requirements {
        lines.push(format!(
            "  {}",
            verdict_line(name, requirement, outcome, paint)
        ));

        let mut grounds = Grounds::of(&requirement.model.name, outcome);
        grounds.take(&requirement.model);
        for note in grounds
            .lower_curves(outcome)
            .into_iter()
            .chain(warnings_of(requirement))
        {
            lines.push(format!("    {}", one_line(&note, outcome)));
        }
    }

    for (name, step) in overview::leading(outcome) {
        for sentence in headlines::sentences(name, step, MOST_SENTENCES, outcome) {
            let line = say!(overview::answer_line, name, sentence);
            lines.push(format!("  {}", one_line(&line, outcome)));
        }
    }
    lines.join("\n") + "\n"
}

fn verdict_line(name: &str, requirement: &Requirement, outcome: &Outcome, paint: Paint) -> String {
    let verdict = requirement.verdict();
    let words = one_line(&verdict.words(), outcome).to_uppercase();
    let words = paint(requirements::tone(requirement, verdict), words);

    // The colours are control characters, so only what stands around them is made printable.
    let grounds = requirements::demand(requirement, outcome).then(reasons::reason(requirement));
    let grounds = one_line(&grounds, outcome);
    say!(overview::verdict_line, name, words, grounds).told(outcome.settings.language())
}

fn warnings_of(requirement: &Requirement) -> Option<Text> {
    const MOST: usize = 6;

    let place = |(_, caveat): (_, &Caveat)| {
        let (check, from) = (caveat.check, &caveat.from);
        match caveat.accepted {
            Some(_) => say!(overview::accepted_check_in, check, from),
            None => say!(overview::check_in, check, from),
        }
    };
    let warnings = listed(
        requirements::caveats(requirement).into_iter().map(place),
        MOST,
    );
    (!warnings.is_empty()).then(|| say!(overview::carries_warnings, warnings))
}

pub fn warning_lines(outcome: &Outcome) -> Vec<String> {
    let line = |caveat: Caveat| {
        let message = overview::with_reason(caveat.message, caveat.accepted.as_deref());
        format!(
            "{} [{}]: {}",
            caveat.from,
            caveat.check,
            one_line(&message, outcome)
        )
    };
    overview::warnings(outcome).into_iter().map(line).collect()
}

/// Whether any warning is not accepted in the study.
pub fn has_open_warnings(outcome: &Outcome) -> bool {
    let warnings = overview::warnings(outcome);
    warnings.iter().any(|caveat| caveat.accepted.is_none())
}

pub fn failure_lines(outcome: &Outcome) -> Vec<String> {
    let failures = overview::failures(outcome);
    failures
        .iter()
        .map(|(_, message)| one_line(message, outcome))
        .collect()
}
