//! The one table of answers: which rows stand on the first page, and which in the sections.

use super::grounds::Grounds;
use super::{headlines, overview, requirements};
use crate::findings::{Headline, Judged, Outcome, Requirement, Step, Tone};
use crate::flow::Grouped;
use crate::text::{Answer, Measure, Text, Wording, percent, say};
use indexmap::IndexMap;
use std::collections::HashMap;

/// Of one step, on the first page.
pub const MOST_HEADLINES: usize = 8;

pub struct Row<'a> {
    pub answer: Answer,
    pub wording: &'a Wording,
    /// What a requirement demands of it; empty where none does.
    pub required: Text,
    pub tone: Tone,
}

impl Row<'_> {
    /// Whether both show the same bounds on the same quantity.
    fn repeats(&self, other: &Row) -> bool {
        let [own, others] = [self, other].map(|row| row.wording.cells(&row.answer));
        is_same(&self.answer, &other.answer)
            && (own.bounds, own.confidence) == (others.bounds, others.confidence)
    }
}

/// Some answers of one step.
#[derive(Default)]
pub struct Block<'a> {
    pub rows: Vec<Row<'a>>,
    /// What it says beyond those rows.
    pub notes: Vec<Text>,
}

impl<'a> Block<'a> {
    pub fn of(headlines: impl IntoIterator<Item = Headline>, wording: &'a Wording) -> Self {
        let mut block = Self::default();
        block.extend(headlines, wording);
        block
    }

    fn extend(&mut self, headlines: impl IntoIterator<Item = Headline>, wording: &'a Wording) {
        for Headline { rows, beside, .. } in headlines {
            self.rows.extend(rows.into_iter().map(|answer| Row {
                answer,
                wording,
                required: Text::default(),
                tone: Tone::Series(0),
            }));
            self.notes.extend((!beside.is_empty()).then_some(beside));
        }
    }
}

/// Each answer stands in just one of the two places.
pub struct Answers<'a> {
    /// By step: those on which requirements are judged come first.
    pub first_page: IndexMap<&'a str, Block<'a>>,
    /// What is left for each step's section.
    pub sections: HashMap<&'a str, Block<'a>>,
}

impl<'a> Answers<'a> {
    pub fn of(outcome: &'a Outcome) -> Self {
        let mut first_page: IndexMap<&str, Block> = IndexMap::new();
        for requirement in outcome.run.requirements.values() {
            let block = first_page.entry(&requirement.model.name).or_default();
            block.rows.extend(judged_rows(requirement, outcome));
        }
        let leading = overview::leading(outcome);
        for (name, _) in &leading {
            first_page.entry(name).or_default();
        }

        let mut sections = HashMap::new();
        for (name, step) in &outcome.run.steps {
            let leads = leading.iter().any(|(own, _)| *own == name);
            let first = first_page.get_mut(name.as_str());
            sections.insert(name.as_str(), share_out(step, first.filter(|_| leads)));
        }

        for (name, step) in &outcome.run.steps {
            let notes = || lower_curves(name, outcome);
            match first_page.get_mut(name.as_str()) {
                Some(block) => block.notes.extend(notes()),
                None if step.gives_model => sections.entry(name).or_default().notes.extend(notes()),
                None => {}
            }
        }
        Self {
            first_page,
            sections,
        }
    }
}

/// Of the step, and of the requirements that are judged on it.
fn lower_curves(name: &str, outcome: &Outcome) -> Vec<Text> {
    let mut notes = Grounds::of(name, outcome).lower_curves(outcome);

    let mut requirements = outcome.run.requirements.values();
    if requirements.any(|judged| judged.model.lower && judged.model.name == name) {
        let level = percent(outcome.run.steps[name].wording.confidence);
        notes.push(say!(overview::lower_curve_is, level));
    }
    notes
}

/// Adds a step's headlines to its block on the first page, if it has one, and returns the rest.
fn share_out<'a>(step: &'a Step, first: Option<&mut Block<'a>>) -> Block<'a> {
    let wording = &step.wording;
    let mut headlines = headlines::of(step);
    let mut rest = Block::default();

    if let Some(first) = first {
        let later = headlines.split_off(headlines.len().min(MOST_HEADLINES));
        let own = Block::of(headlines, wording);
        headlines = later;

        // One quantity has one pair of bounds on the first page: that which a verdict rests on.
        let is_judged = |row: &Row| {
            first
                .rows
                .iter()
                .any(|judged| is_same(&judged.answer, &row.answer))
        };
        let (judged, others): (Vec<Row>, Vec<Row>) = own.rows.into_iter().partition(is_judged);
        let is_grouped = matches!(step.attempts, Grouped::Groups { .. });
        let is_news = |row: &Row| !first.rows.iter().any(|judged| judged.repeats(row));
        rest.rows
            .extend(judged.into_iter().filter(|row| !is_grouped && is_news(row)));
        first.rows.extend(others);
        first.notes.extend(own.notes);
        if !headlines.is_empty() {
            first.notes.push(say!(overview::more_in_section));
        }
    }

    // Each group has a section of its own.
    if let Grouped::Single(attempt) = &step.attempts {
        let further = attempt
            .findings()
            .into_iter()
            .flat_map(|found| &found.page.further);
        rest.extend(headlines.into_iter().chain(further.cloned()), wording);
    }
    rest
}

/// Whether two answers of one step are to the same question.
fn is_same(a: &Answer, b: &Answer) -> bool {
    let are_rates = a.measure == Measure::Fit && b.measure == Measure::Fit;
    are_rates || (a.query.is_some() && a.query == b.query)
}

/// A row for the requirement, or one for each of its few worst groups.
fn judged_rows<'a>(requirement: &'a Requirement, outcome: &'a Outcome) -> Vec<Row<'a>> {
    const MOST_GROUPS: usize = 4;

    let row = |&(group, judged): &(Option<&str>, &Judged)| {
        let setting = requirements::setting(requirement, group, outcome);
        let (mut answer, required) = requirements::row(requirement, judged, setting);
        if requirement.model.lower {
            answer.label = say!(overview::on_lower_curve, quantity = answer.label);
        }
        if let (Grouped::Groups { by, .. }, Some(group)) = (&requirement.judged, group) {
            answer.label = say!(groups::headline, by, group, sentence = answer.label);
        }
        Row {
            answer,
            wording: &requirement.wording,
            required,
            tone: requirements::tone(requirement, judged.verdict),
        }
    };
    let groups = requirements::worst_first(requirement);
    groups.iter().take(MOST_GROUPS).map(row).collect()
}
