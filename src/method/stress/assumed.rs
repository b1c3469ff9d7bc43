//! What a tenth less or more of each known coefficient would do to the answers.

use super::levels::Levels;
use crate::findings::{Cell, Failure, ModelAnswers, Page, Table};
use crate::flow::{Constant, Stressor};
use crate::method::answers::{self, B10};
use crate::method::context::Context;
use crate::stats::inference::estimate::{Estimate, Side};
use crate::stats::life::model::{Query, SharedModel};
use crate::text::{Measure, Rounding, Text, Wording, say, stated};
use schemars::JsonSchema;
use serde::Serialize;

const FACTORS: [f64; 3] = [0.9, 1.0, 1.1];

/// A coefficient that the study states.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Assumed{T}")]
pub struct Assumed<T> {
    #[serde(skip)]
    stress: usize,
    /// The stress's `column`, or else its law.
    column: String,
    quantity: Constant,
    value: f64,
    /// At a tenth less, at the value itself, and at a tenth more.
    cases: Vec<Case<T>>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "AssumedCase{T}")]
struct Case<T> {
    value: f64,
    #[serde(flatten)]
    outcome: T,
}

/// One answer of a case.
pub struct Entry {
    pub name: Text,
    /// The same with its unit.
    pub heading: Text,
    pub measure: Measure,
    /// The bound that a decision would rest on, and the safe way to round it.
    pub bound: (f64, Rounding),
    pub cell: Cell,
}

/// What a method finds under one value of a coefficient.
pub trait Outcome {
    /// The one that matters most comes first.
    fn entries(&self, wording: &Wording) -> Vec<Entry>;
}

impl<T: Outcome> Assumed<T> {
    /// One for each known coefficient. `outcome` gets `None` for the levels as they are.
    pub fn all(
        levels: &Levels,
        outcome: impl Fn(Option<&Levels>) -> Result<T, Failure>,
    ) -> Vec<Self> {
        let mut all = Vec::new();
        for (stress, stressor) in levels.service.stressors.iter().enumerate() {
            let Some(value) = stressor.known_constant() else {
                continue;
            };

            let case = |factor: f64| {
                let varied = (factor != 1.0).then(|| levels.varied(stress, factor));
                Some(Case {
                    value: value * factor,
                    outcome: outcome(varied.as_ref()).ok()?,
                })
            };
            all.push(Self {
                stress,
                column: stressor.key(),
                quantity: Constant::of(stressor.term.law),
                value,
                cases: FACTORS.into_iter().filter_map(case).collect(),
            });
        }
        all
    }

    pub fn present(all: &[Self], levels: &Levels, wording: &Wording, page: &mut Page) {
        let stressor = |assumed: &Self| &levels.service.stressors[assumed.stress];
        for assumed in all {
            let stated = stressor(assumed).assumption().unwrap_or_default();
            page.assumed.push(stated.then(assumed.consequence(wording)));
        }

        let Some(first) = all.iter().flat_map(|assumed| &assumed.cases).next() else {
            return;
        };
        page.table(|| {
            let mut headers = vec![say!(stress::assumption), say!(stress::assumed_value)];
            headers.extend(
                first
                    .outcome
                    .entries(wording)
                    .into_iter()
                    .map(|entry| entry.heading),
            );

            let rows = all
                .iter()
                .flat_map(|assumed| assumed.rows(stressor(assumed), wording));
            Table::new("assumed", say!(stress::assumed_table), headers).rows(rows)
        });
    }

    /// `None` where a case has no answer.
    fn consequence(&self, wording: &Wording) -> Option<Text> {
        let [less, as_stated, more] = &self.cases[..] else {
            return None;
        };
        let lead = |case: &Case<T>| case.outcome.entries(wording).into_iter().next();
        let shown = |case: &Case<T>| {
            let Entry {
                measure,
                bound: (bound, rounding),
                ..
            } = lead(case)?;
            bound
                .is_finite()
                .then(|| wording.value(measure, bound, rounding))
        };

        let Entry { name, measure, .. } = lead(less)?;
        Some(say!(
            stress::a_tenth_would,
            quantity = name,
            is_rate = measure.is_rate(),
            value = self.quantity.dressed(stated(less.value)),
            less = shown(less)?,
            more = shown(more)?,
            stated = shown(as_stated)?,
        ))
    }

    fn rows(&self, stressor: &Stressor, wording: &Wording) -> Vec<Vec<Cell>> {
        let row = |case: &Case<T>| {
            let mut cells = vec![stressor.constant_name().into(), stated(case.value).into()];
            cells.extend(
                case.outcome
                    .entries(wording)
                    .into_iter()
                    .map(|entry| entry.cell),
            );
            cells
        };
        self.cases.iter().map(row).collect()
    }
}

impl Assumed<ModelAnswers> {
    /// With the answers to what the study asks of `model`, which `refit` gives under other levels.
    pub fn of_model(
        levels: &Levels,
        model: &SharedModel,
        refit: impl Fn(&Levels) -> Result<SharedModel, Failure>,
        cx: &Context,
    ) -> Vec<Self> {
        const MOST_QUESTIONS: usize = 3;

        // A constant rate says all that there is to say, unless the step itself asks for more.
        let asked = cx.common.asked();
        let mut questions = asked.clone();
        if !model.has_constant_rate() {
            let of_others = cx
                .needs
                .questions()
                .iter()
                .filter(|query| **query != Query::MeanLife);
            questions.extend(of_others.filter(|query| !asked.contains(query)));
            if questions.is_empty() {
                questions.push(B10);
            }
        }
        questions.truncate(MOST_QUESTIONS);

        Self::all(levels, |varied| {
            let refitted = varied.map(&refit).transpose()?;
            Ok(answers::all(
                &**refitted.as_ref().unwrap_or(model),
                &questions,
                cx.wording,
            ))
        })
    }
}

impl Outcome for ModelAnswers {
    fn entries(&self, wording: &Wording) -> Vec<Entry> {
        let entry = |name, heading, measure, value: Estimate, side| Entry {
            name,
            heading,
            measure,
            bound: (value.side(side), Rounding::outwards(side)),
            cell: Cell::Estimate(measure, value),
        };
        let of_answer = |(query, value)| {
            entry(
                wording.label(query),
                wording.heading(query),
                Measure::of(query),
                value,
                query.worse_side(),
            )
        };

        let mut entries: Vec<Entry> = self.asked().into_iter().map(of_answer).collect();
        if let Some(fit) = self.fit {
            entries.push(entry(
                say!(answers::failure_rate),
                say!(answers::fit),
                Measure::Fit,
                fit,
                Side::Upper,
            ));
        } else if entries.len() < 2 {
            entries.push(of_answer((Query::MeanLife, self.mean_life)));
        }
        entries
    }
}
