//! The questions that every life model is asked, whatever method gave it.

use super::charts;
use super::context::Context;
use crate::findings::{Answered, Cell, Check, Checks, LifeAt, ModelAnswers, Page, Table, ValueAt};
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::life::model::{Basis, LifeModel, Query};
use crate::text::{Measure, Text, Wording, listed, say};
use rayon::prelude::*;

/// What the report gives where the study asks nothing.
pub const B10: Query = Query::Life(0.9);

pub fn ask(model: &dyn LifeModel, queries: &[Query], level: Level) -> Vec<Answered> {
    let answer = |&query: &Query| (query, model.answer(query, level));
    queries.par_iter().map(answer).collect()
}

/// `own_time` stands in for an empty `reliability_at`.
pub(super) fn estimate(
    model: &dyn LifeModel,
    own_time: Option<f64>,
    cx: &Context,
    checks: &mut Checks,
) -> ModelAnswers {
    let mut queries = cx.common.asked();
    if let Some(time) = own_time.filter(|_| cx.common.reliability_at.is_empty()) {
        queries.insert(0, Query::Reliability(time));
    }

    let level = cx.level();
    let (asked, mean_life) = rayon::join(
        || ask(model, &queries, level),
        || model.answer(Query::MeanLife, level),
    );
    if let Some(check) = gaps(model.basis(), &asked, mean_life, cx.wording) {
        checks.entry("not-available").or_insert(check);
    }

    ModelAnswers {
        reliability: ValueAt::among(&asked),
        life: LifeAt::among(&asked),
        mean_life,
    }
}

/// The check `not-available`, which says why anything is null. It warns where the study asked for
/// something that it might have expected to get.
pub fn gaps(basis: Basis, asked: &[Answered], mean: Estimate, wording: &Wording) -> Option<Check> {
    let is_missing = |value: Estimate| match basis {
        Basis::Bounded => {
            !(value.estimate.is_finite() && value.lower.is_finite() && value.upper.is_finite())
        }
        Basis::BoundOnly => !value.lower.is_finite(),
        Basis::Stated | Basis::EstimateOnly => !value.estimate.is_finite(),
    };

    let unanswered = asked.iter().filter(|(_, value)| is_missing(*value));
    let quantities: Vec<Text> = unanswered.map(|(query, _)| wording.label(*query)).collect();
    if !quantities.is_empty() {
        let message = say!(answers::unanswered, quantities = listed(&quantities, 5));
        return Some(Check::warn(message).detail("quantities", quantities));
    }

    let note = match basis {
        Basis::Stated => say!(answers::stated_has_no_bounds),
        Basis::EstimateOnly => say!(answers::no_bounds),
        Basis::BoundOnly => say!(answers::bound_only),
        Basis::Bounded if mean.estimate.is_infinite() => say!(answers::infinite_mean),
        Basis::Bounded if is_missing(mean) => say!(answers::no_mean),
        Basis::Bounded => return None,
    };
    Some(Check::not_tested(note))
}

pub(super) fn present(model: &dyn LifeModel, found: &ModelAnswers, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let asked = found.asked();
    let mut told = asked.clone();
    if told.is_empty() && page.headlines.is_empty() {
        told.push((B10, model.answer(B10, cx.level())));
    }

    for &(query, value) in &told {
        let subject = match &page.setting {
            Some(setting) => wording.label_in(setting, query),
            None => wording.label(query),
        };
        page.headline(wording.sentence(subject, Measure::of(query), value));
    }
    page.headlines.extend(page.choice.take());

    let mean = found.mean_life;
    if mean.estimate.is_finite() || mean.lower.is_finite() {
        told.push((Query::MeanLife, mean));
    }
    for &(query, value) in &told {
        page.answer(
            wording.heading(query),
            Cell::Estimate(Measure::of(query), value),
        );
    }
    if !page.shown {
        return;
    }

    if !told.is_empty() {
        page.tables.insert(0, table(&told, mean, wording));
    }
    let is_drawn = page
        .figures
        .iter()
        .any(|figure| figure.id == charts::RELIABILITY);
    if !is_drawn {
        let curve = charts::curve(
            model,
            &charts::times(&[model], &found.reliability, cx.level()),
        );
        page.figure(|| charts::reliability(model, &curve, &asked, wording));
        page.curve = curve;
    }
}

fn table(answers: &[Answered], mean: Estimate, wording: &Wording) -> Table {
    let mut values = answers.iter().map(|(_, value)| *value).chain([mean]);
    let title = if values.any(|value| !value.lower.is_nan()) {
        say!(answers::bounded_table, interval = wording.interval())
    } else {
        say!(answers::table)
    };

    let row = |&(query, value): &Answered| {
        vec![
            wording.heading(query).into(),
            Cell::Estimate(Measure::of(query), value),
        ]
    };
    Table::new(
        "answers",
        title,
        [say!(label::quantity), say!(label::estimate)],
    )
    .rows(answers.iter().map(row))
}
