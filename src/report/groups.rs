//! The groups of a step, told together.

use crate::findings::{Attempt, Cell, Check, Step, Table};
use crate::flow::Grouped;
use crate::text::{Text, choice, listed, say, verbatim};

/// One sentence for what several groups have in common: which they are, and what the first says.
pub fn across<T>(all: &Grouped<T>, say_of: impl Fn(&T) -> Option<Text>) -> Option<Text> {
    let (by, members) = match all {
        Grouped::Single(single) => return say_of(single),
        Grouped::Groups { by, members } => (by, members),
    };

    let mut such = members
        .iter()
        .filter_map(|(group, member)| Some((group, say_of(member)?)));
    let (group, message) = such.next()?;
    let others = listed(such.map(|(group, _)| group), 5);
    Some(if others.is_empty() {
        say!(groups::for_group, by, group, message)
    } else {
        say!(groups::for_groups, by, group, others, message)
    })
}

/// The labels of the groups' main answers, each with a cell for a group that lacks it.
fn answer_columns(step: &Step) -> Vec<(&Text, Cell)> {
    const MOST: usize = 10;

    let mut columns: Vec<(&Text, Cell)> = Vec::new();
    for answer in step
        .findings()
        .flat_map(|(_, findings)| &findings.page.comparands)
    {
        if columns.len() == MOST {
            break;
        }
        if !columns.iter().any(|(label, _)| **label == answer.label) {
            columns.push((&answer.label, answer.value.emptied()));
        }
    }
    columns
}

fn status(attempt: &Attempt) -> Text {
    let checks = attempt.findings().map(|findings| findings.checks.values());
    if checks.into_iter().flatten().any(Check::warns) {
        say!(groups::warning)
    } else {
        say!(groups::status_word, status = choice(attempt.status()))
    }
}

/// The groups' main answers side by side.
pub fn table(by: &str, step: &Step) -> Table {
    let columns = answer_columns(step);
    let mut headers = vec![verbatim(by), say!(groups::status)];
    headers.extend(columns.iter().map(|&(label, _)| label.clone()));

    let row = |(group, attempt): (Option<&str>, &Attempt)| {
        let answers = attempt
            .findings()
            .map_or(&[][..], |findings| &findings.page.comparands);
        let mut cells = vec![
            Cell::name(group.unwrap_or_default()),
            status(attempt).into(),
        ];
        for (label, blank) in &columns {
            let own = answers.iter().find(|answer| answer.label == **label);
            cells.push(own.map_or(blank, |answer| &answer.value).clone());
        }
        cells
    };
    Table::new("groups", say!(groups::table), headers).rows(step.attempts.iter().map(row))
}
