//! Each warning is told once, under a number by which the rest of the report refers to it.

use super::assets::Assets;
use super::parts::{CheckView, WarningNumbers, WarningView};
use crate::findings::{Caveat, Checks, Outcome, Status};
use crate::flow::Grouped;
use crate::report::flowchart::{VERDICTS, anchor};
use crate::report::overview;
use crate::text::{Text, say};
use indexmap::IndexMap;

pub struct Register<'a> {
    outcome: &'a Outcome,
    all: Vec<Caveat>,
    /// Whether each warning that something rests on is accepted, by its origin and its check.
    numbered: IndexMap<(String, &'static str), bool>,
}

impl<'a> Register<'a> {
    pub fn of(outcome: &'a Outcome) -> Self {
        let all = overview::warnings(outcome);
        let losers = overview::outranked(outcome);

        let bearing = all
            .iter()
            .filter(|caveat| !losers.contains_key(caveat.from.as_str()));
        let numbered = bearing.map(|caveat| {
            (
                (caveat.from.clone(), caveat.check),
                caveat.accepted.is_some(),
            )
        });
        Self {
            outcome,
            numbered: numbered.collect(),
            all,
        }
    }

    pub fn number(&self, from: &str, check: &'static str) -> Option<usize> {
        let index = self.numbered.get_index_of(&(from.to_owned(), check))?;
        Some(index + 1)
    }

    /// Of the warnings for whose origin and check `bears` holds.
    pub fn numbers(&self, bears: impl Fn(&str, &str) -> bool) -> WarningNumbers {
        let mut numbers = WarningNumbers::default();
        for (index, ((from, check), &is_accepted)) in self.numbered.iter().enumerate() {
            match (bears(from, check), is_accepted) {
                (true, true) => numbers.accepted_warnings.push(index + 1),
                (true, false) => numbers.open_warnings.push(index + 1),
                (false, _) => {}
            }
        }
        numbers
    }

    pub fn all(&self, assets: &Assets) -> Vec<WarningView> {
        self.all
            .iter()
            .map(|caveat| self.view(caveat, None, assets))
            .collect()
    }

    /// `group` is the one that gave it, where its message does not say so.
    pub fn view(&self, caveat: &Caveat, group: Option<&str>, assets: &Assets) -> WarningView {
        let from = &caveat.from;
        let step = self.outcome.run.steps.get(from);
        let (origin, anchor) = match step {
            Some(step) => (step.title.clone(), anchor(from)),
            None if self.outcome.sources.contains_key(from) => {
                (say!(overview::data_named, name = from), anchor(from))
            }
            None => (
                say!(overview::requirement_named, name = from),
                VERDICTS.to_owned(),
            ),
        };

        let placed = |message: Text| match (step.map(|step| &step.attempts), group) {
            (Some(Grouped::Groups { by, .. }), Some(group)) => {
                say!(groups::for_group, by, group, message)
            }
            _ => message,
        };
        let text = placed(caveat.message.clone());
        let seen = placed(caveat.message.statement());
        let with_reason =
            |message| assets.words(&overview::with_reason(message, caveat.accepted.as_deref()));

        WarningView {
            from: from.clone(),
            check: caveat.check,
            text: assets.words(&text),
            message: with_reason(text),
            seen: with_reason(seen),
            anchor,
            number: self.number(from, caveat.check),
            origin: assets.words(&origin),
            accepted: caveat.accepted.clone(),
        }
    }

    /// The warnings first. They have numbers only where the checks are those of a whole `owner`.
    pub fn checks(&self, checks: &Checks, owner: Option<&str>, assets: &Assets) -> Vec<CheckView> {
        let mut views = Vec::new();
        for (name, check) in checks {
            let message = overview::with_reason(check.message.clone(), check.accepted.as_deref());
            views.push(CheckView {
                name,
                status: check.status,
                message: assets.words(&message),
                number: owner
                    .filter(|_| check.warns())
                    .and_then(|owner| self.number(owner, name)),
            });
        }
        views.sort_by_key(|view| view.status != Status::Warn);
        views
    }
}
