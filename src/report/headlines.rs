//! The few findings by which a step is known, and under `by` whose they are.

use super::grounds::Grounds;
use crate::findings::{Headline, Outcome, Page, Step};
use crate::flow::Grouped;
use crate::stats::inference::estimate::Estimate;
use crate::text::{Answer, Measure, Text, count, say};

/// A step's findings. Under `by`, the first of each of a few groups.
pub fn of(step: &Step) -> Vec<Headline> {
    const MOST_GROUPS: usize = 4;
    /// Of a step whose every group has several main answers.
    const MOST_LINES: usize = 6;

    let Grouped::Groups { by, members } = &step.attempts else {
        let findings = step.findings().next();
        return findings.map_or_else(Vec::new, |(_, findings)| findings.page.headlines.clone());
    };

    let mut groups: Vec<(&str, &Page)> = step
        .findings()
        .filter_map(|(group, findings)| Some((group?, &findings.page)))
        .filter(|(_, page)| !page.headlines.is_empty())
        .collect();
    let mut note = None;
    if members.len() > MOST_GROUPS {
        let order = put_worst_first(&mut groups);
        groups.truncate(MOST_GROUPS - 1);
        note = Some(say!(groups::some_of, order, groups = count(members.len())));
    }

    let room = MOST_LINES - usize::from(note.is_some());
    let mut all = Vec::new();
    for &(group, page) in &groups {
        let lines = if page.always_leads {
            room / groups.len()
        } else {
            1
        };
        let own = page.headlines.iter().take(lines);
        all.extend(own.map(|headline| of_group(by, group, headline)));
    }
    all.extend(note.map(Headline::words));
    all
}

/// Up to `most` of a step's findings as sentences, and one on each lower curve that they rest on.
pub fn sentences(name: &str, step: &Step, most: usize, outcome: &Outcome) -> Vec<Text> {
    let headlines = of(step).into_iter().take(most);
    let mut sentences: Vec<Text> = headlines.map(|headline| headline.sentence).collect();
    sentences.extend(Grounds::of(name, outcome).lower_curves(outcome));
    sentences
}

/// Sorts groups by their first answers, and names the order: the lowest lives and reliabilities
/// lead, and the highest of anything else.
fn put_worst_first(groups: &mut [(&str, &Page)]) -> &'static str {
    fn first_answer(page: &Page) -> Option<&Answer> {
        page.headlines.first()?.rows.first()
    }

    let Some(sample) = groups.iter().find_map(|(_, page)| first_answer(page)) else {
        return "first";
    };
    let is_low_worst = matches!(sample.measure, Measure::Time | Measure::Share);

    let rank = |page: &Page| {
        let value = first_answer(page).map_or(Estimate::NONE, |answer| answer.value);
        let [estimate, bound] = match is_low_worst {
            true => [value.estimate, value.lower],
            false => [-value.estimate, -value.upper],
        };
        [estimate, bound]
            .into_iter()
            .find(|value| !value.is_nan())
            .unwrap_or(f64::INFINITY)
    };
    groups.sort_by(|(_, a), (_, b)| rank(a).total_cmp(&rank(b)));
    if is_low_worst { "lowest" } else { "highest" }
}

/// A headline with each of its parts under the name of a group.
fn of_group(by: &str, group: &str, headline: &Headline) -> Headline {
    let named = |sentence: &Text| match sentence.is_empty() {
        true => Text::default(),
        false => say!(groups::headline, by, group, sentence),
    };

    let rows = headline
        .rows
        .iter()
        .map(|row| row.clone().labelled(named(&row.label)));
    Headline {
        sentence: named(&headline.sentence),
        rows: rows.collect(),
        beside: named(&headline.beside),
    }
}
