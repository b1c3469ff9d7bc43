//! An outcome in lines for a terminal.

use super::{overview, requirements};
use crate::findings::{Caveat, Outcome, Verdict};
use crate::text::{Text, listed, printable, say, verbatim};

fn one_line(text: &Text) -> String {
    printable(&text.to_string()).replace(['\n', '\u{a0}'], " ")
}

/// The verdicts and the answers. `paint` may colour the words of each verdict.
pub fn summary(outcome: &Outcome, paint: &dyn Fn(Verdict, String) -> String) -> String {
    const MOST_SENTENCES: usize = 6;
    const MOST_WARNINGS: usize = 6;

    let mut lines = vec![one_line(&verbatim(outcome.title()))];
    for (name, requirement) in &outcome.run.requirements {
        let verdict = requirement.verdict();
        let words = paint(verdict, verdict.words().to_string().to_uppercase());
        let grounds = requirements::demand(requirement).then(requirements::reason(requirement));
        let line = say!(
            overview::verdict_line,
            name,
            words,
            grounds = one_line(&grounds)
        );
        lines.push(format!("  {line}"));

        let place = |(_, caveat): (_, &Caveat)| {
            let (check, from) = (caveat.check, &caveat.from);
            match caveat.accepted {
                Some(_) => say!(overview::accepted_check_in, check, from),
                None => say!(overview::check_in, check, from),
            }
        };
        let warnings = listed(
            requirements::caveats(requirement).into_iter().map(place),
            MOST_WARNINGS,
        );
        if !warnings.is_empty() {
            lines.push(format!(
                "    {}",
                one_line(&say!(overview::carries_warnings, warnings))
            ));
        }
    }

    for (name, step) in overview::leading(outcome) {
        for sentence in overview::headlines(step).iter().take(MOST_SENTENCES) {
            lines.push(format!("  {name}: {}", one_line(sentence)));
        }
    }
    lines.join("\n") + "\n"
}

pub fn warning_lines(outcome: &Outcome) -> Vec<String> {
    let line = |caveat: Caveat| {
        let message = overview::with_reason(caveat.message, caveat.accepted.as_deref());
        format!("{} [{}]: {}", caveat.from, caveat.check, one_line(&message))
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
        .map(|(_, message)| one_line(message))
        .collect()
}
