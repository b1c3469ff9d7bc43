//! Each step's own part of the report.

use super::assets::Assets;
use super::parts::{
    AssumptionView, Body, CheckView, EquationView, ExplanationView, FigureView, Link, Section,
};
use super::rows;
use super::warnings::Register;
use crate::findings::{
    Assumption, Caveat, Cell, Figure, Findings, GROUPS_SHOWN, Input, Outcome, Picture, Status, Step,
};
use crate::flow::Grouped;
use crate::report::answers::{Answers, Block};
use crate::report::escape::slug;
use crate::report::flowchart::anchor;
use crate::report::overview::{self, Setbacks};
use crate::report::{groups, overlays};
use crate::text::{Equation, Text, count, listed, say, short};
use std::collections::HashMap;
use std::collections::hash_map::Entry;

pub struct Sections<'a, 'b> {
    pub outcome: &'a Outcome,
    pub register: &'b Register<'a>,
    pub answers: &'b Answers<'a>,
}

impl<'a> Sections<'a, '_> {
    pub fn all(&self, assets: &mut Assets) -> Vec<Section<'a>> {
        let outranked = overview::outranked(self.outcome);
        let leader = self.leader();

        let mut all = Vec::new();
        for (name, step) in &self.outcome.run.steps {
            let lost_to = outranked.get(name.as_str()).copied();
            let (body, groups) = self.bodies(name, step, leader == Some(name), assets);
            let failures =
                Setbacks::of(step).told(say!(overview::this_failed), say!(overview::this_skipped));

            all.push(Section {
                name,
                anchor: anchor(name),
                method: step.method,
                method_title: assets.words(&step.method_title),
                note: step.note.as_deref(),
                inputs: step.inputs.iter().map(Input::reference).collect(),
                assumptions: step
                    .assumptions
                    .iter()
                    .map(|one| assumption(one, assets))
                    .collect(),
                failures: failures.map(|failure| assets.words(&failure)).collect(),
                body,
                groups,
                explanation: explanation(step, assets),
                explained_in: None,
                lost_to,
                parameters: assets
                    .words(&lost_to.and_then(|_| parameters(step)).unwrap_or_default()),
            });
        }

        link_repeated_explanations(&mut all);
        all
    }

    /// The step whose first chart matters most: the first on the first page that has one.
    fn leader(&self) -> Option<&'a str> {
        let has_chart = |name: &&str| match self.outcome.run.steps.get(*name) {
            Some(step) => match &step.attempts {
                Grouped::Groups { by, .. } => !overlays::of_groups(by, step).is_empty(),
                Grouped::Single(_) => step
                    .findings()
                    .any(|(_, found)| first_chart(&found.page.figures).is_some()),
            },
            None => false,
        };
        self.answers.first_page.keys().copied().find(has_chart)
    }

    /// The step's own body, and one for each group that is shown.
    fn bodies(
        &self,
        name: &str,
        step: &Step,
        leads: bool,
        assets: &mut Assets,
    ) -> (Body, Vec<Body>) {
        let owner = slug(name);
        let (mut own, groups) = match &step.attempts {
            Grouped::Groups { by, .. } => {
                let together = self.body_of_groups(name, step, by, leads, assets);
                (together, self.each_group(&owner, step, by, assets))
            }
            Grouped::Single(attempt) => {
                let body = attempt.findings().map(|findings| Body {
                    checks: self.register.checks(&findings.checks, Some(name), assets),
                    ..body(&owner, findings, leads, assets)
                });
                (body.unwrap_or_default(), Vec::new())
            }
        };

        own.title = assets.words(&step.title);
        if let Some(block) = self.answers.sections.get(name) {
            own.results = rows::results(block, assets);
        }
        (own, groups)
    }

    fn each_group(&self, owner: &str, step: &Step, by: &str, assets: &mut Assets) -> Vec<Body> {
        let mut all = Vec::new();
        for (group, findings) in step.findings().filter(|(_, findings)| findings.page.shown) {
            let group = group.unwrap_or_default();
            let page = &findings.page;
            let block = Block::of(
                page.headlines.iter().chain(&page.further).cloned(),
                &step.wording,
            );

            all.push(Body {
                title: assets.words(&say!(groups::name, by, group)),
                results: rows::results(&block, assets),
                checks: self.register.checks(&findings.checks, None, assets),
                ..body(&format!("{owner}-{}", slug(group)), findings, false, assets)
            });
        }
        all
    }

    /// What a step says of all its groups together.
    fn body_of_groups(
        &self,
        name: &str,
        step: &Step,
        by: &str,
        leads: bool,
        assets: &mut Assets,
    ) -> Body {
        let groups = step.attempts.members().count();
        let mut remarks = vec![say!(groups::ran_for_each, groups = count(groups), by)];
        if groups > GROUPS_SHOWN {
            remarks.push(say!(groups::only_first_shown, shown = count(GROUPS_SHOWN)));
        }

        let check = |caveat: Caveat| CheckView {
            name: caveat.check,
            status: Status::Warn,
            number: self.register.number(name, caveat.check),
            message: assets.words(&overview::with_reason(
                caveat.message,
                caveat.accepted.as_deref(),
            )),
        };
        let checks = overview::step_warnings(name, step)
            .into_iter()
            .map(check)
            .collect();

        let owner = slug(name);
        Body {
            remarks: assets.each(&remarks),
            prose: paragraph(&remarks, assets),
            figures: figures(&owner, &overlays::of_groups(by, step), leads, assets),
            tables: Vec::from_iter(assets.table(&owner, &groups::table(by, step))),
            checks,
            ..Body::default()
        }
    }
}

fn paragraph(sentences: &[Text], assets: &Assets) -> String {
    assets.each(sentences).join(assets.language.gap())
}

fn first_chart(figures: &[Figure]) -> Option<usize> {
    figures
        .iter()
        .position(|figure| matches!(figure.picture, Picture::Chart(_)))
}

fn link_repeated_explanations(sections: &mut [Section]) {
    let mut first: HashMap<[String; 3], Link> = HashMap::new();
    for section in sections
        .iter_mut()
        .filter(|section| section.lost_to.is_none())
    {
        let Some(own) = &section.explanation else {
            continue;
        };

        match first.entry([&own.text, &own.formula, &own.assumptions].map(String::clone)) {
            Entry::Occupied(earlier) => section.explained_in = Some(earlier.get().clone()),
            Entry::Vacant(place) => {
                place.insert(Link {
                    title: section.body.title.clone(),
                    anchor: section.anchor.clone(),
                });
            }
        }
    }
}

/// They stand two in a row, but for the one that the first page takes where the step `leads`.
fn figures(owner: &str, all: &[Figure], leads: bool, assets: &mut Assets) -> Vec<FigureView> {
    let leading = first_chart(all).filter(|_| leads);
    let staying: Vec<usize> = (0..all.len())
        .filter(|&index| Some(index) != leading)
        .collect();
    let odd_one = staying.last().copied().filter(|_| staying.len() % 2 == 1);

    let view = |(index, figure)| {
        let leads = Some(index) == leading;
        FigureView {
            leads,
            ..assets.figure(owner, figure, leads || Some(index) == odd_one)
        }
    };
    all.iter().enumerate().map(view).collect()
}

/// Without its title, its results and its checks. `owner` begins the names of its files.
fn body(owner: &str, findings: &Findings, leads: bool, assets: &mut Assets) -> Body {
    let page = &findings.page;
    let further = page.further.iter().map(|headline| &headline.sentence);

    Body {
        headlines: assets.each(page.headlines.iter().map(|headline| &headline.sentence)),
        remarks: assets.each(page.remarks.iter().chain(further)),
        prose: paragraph(&page.remarks, assets),
        figures: figures(owner, &page.figures, leads, assets),
        tables: page
            .tables
            .iter()
            .filter_map(|table| assets.table(owner, table))
            .collect(),
        ..Body::default()
    }
}

fn assumption(assumption: &Assumption, assets: &Assets) -> AssumptionView {
    AssumptionView {
        key: assumption.key.clone(),
        label: assets.words(&assumption.label),
        lines: assets.each(&assumption.lines),
        is_default: assumption.is_default,
    }
}

/// The estimates in a step's table of parameters, where it has just one such table.
fn parameters(step: &Step) -> Option<Text> {
    let Grouped::Single(attempt) = &step.attempts else {
        return None;
    };
    let mut tables = attempt.findings()?.page.tables.iter();
    let table = tables.find(|table| table.id == "parameters")?;

    let estimate = |row: &Vec<Cell>| match &row[..] {
        [Cell::Text(name), Cell::Estimate(_, value), ..] => {
            Some(say!(fixed::one, name, value = short(value.estimate)))
        }
        _ => None,
    };
    Some(listed(table.rows.iter().filter_map(estimate), usize::MAX))
}

/// That of the first group with a result, with a note if others differ.
fn explanation(step: &Step, assets: &Assets) -> Option<ExplanationView> {
    let (group, first) = step.findings().next()?;
    let own = &first.page.explanation;

    let mut all = step
        .findings()
        .map(|(_, findings)| &findings.page.explanation);
    let mut text = own.text.clone();
    if all.any(|other| other.text != own.text || other.formula != own.formula) {
        text = say!(groups::others_differ, group = group.unwrap_or_default()).then(text);
    }

    let typeset = |equation: &Equation| EquationView {
        tex: equation.tex().to_owned(),
        mathml: equation.mathml(),
    };
    let plain: Vec<String> = own.formula.iter().map(Equation::plain).collect();
    Some(ExplanationView {
        text: assets.words(&text),
        formula: plain.join(",  "),
        equations: own.formula.iter().map(typeset).collect(),
        symbols: assets.words(&own.symbols),
        assumptions: assets.words(&own.assumptions),
        reference: assets.words(&own.reference),
    })
}
