//! What a step's answers rest on, all the way back to the data.

use crate::findings::{Input, Outcome, Step};
use crate::text::{Text, percent, say};
use indexmap::IndexSet;

pub struct Grounds<'a> {
    /// The step itself, and the steps and sources behind it.
    pub names: IndexSet<&'a str>,
    /// The steps among them whose lower confidence curve stands in for their estimate.
    lowered: IndexSet<&'a str>,
}

/// The inputs that bear on what a step hands on. After a comparison, only the winner does.
fn bearing(step: &Step) -> Vec<&Input> {
    let winners = step
        .findings()
        .map(|(_, findings)| findings.rests_on.as_ref());
    match winners.collect::<Option<Vec<_>>>() {
        Some(winners) if !winners.is_empty() => winners,
        _ => step.inputs.iter().chain(&step.watched).collect(),
    }
}

impl<'a> Grounds<'a> {
    pub fn of(name: &'a str, outcome: &'a Outcome) -> Self {
        let mut grounds = Self {
            names: IndexSet::from([name]),
            lowered: IndexSet::new(),
        };

        let mut next = 0;
        while let Some(&name) = grounds.names.get_index(next) {
            next += 1;
            for input in outcome
                .run
                .steps
                .get(name)
                .into_iter()
                .flat_map(|step| bearing(step))
            {
                grounds.take(input);
            }
        }
        grounds
    }

    /// Adds one input, without what lies behind it.
    pub fn take(&mut self, input: &'a Input) {
        self.names.insert(&input.name);
        if input.lower {
            self.lowered.insert(&input.name);
        }
    }

    /// A sentence for each bound that is taken as a model, so that nothing that follows from one
    /// passes for an estimate.
    pub fn lower_curves(&self, outcome: &Outcome) -> Vec<Text> {
        let sentence = |&name: &&str| {
            let level = percent(outcome.run.steps.get(name)?.wording.confidence);
            Some(say!(overview::rests_on_lower_curve, name, level))
        };
        self.lowered.iter().filter_map(sentence).collect()
    }
}
