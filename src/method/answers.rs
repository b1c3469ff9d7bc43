//! The questions that every life model is asked, whatever method gave it.

use super::context::Context;
use super::{charts, hazard_chart};
use crate::findings::{
    Answered, Cell, Check, Checks, Headline, LifeAt, ModelAnswers, Page, Table, ValueAt,
};
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::life::model::{Basis, LifeModel, Query};
use crate::text::{Answer, Measure, Text, Wording, listed, percent, say};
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

    let found = all(model, &queries, cx.wording);
    if let Some(check) = gaps(model.basis(), &found.asked(), found.mean_life, cx.wording) {
        checks.entry("not-available").or_insert(check);
    }
    found
}

/// The answers to some questions, with those that are given unasked.
pub fn all(model: &dyn LifeModel, queries: &[Query], wording: &Wording) -> ModelAnswers {
    let level = wording.level();
    let (asked, mean_life) = rayon::join(
        || ask(model, queries, level),
        || model.answer(Query::MeanLife, level),
    );

    let mtbf = model.has_constant_rate().then_some(mean_life);
    let in_fit = |(mtbf, span): (Estimate, f64)| mtbf.map_falling(|mean| span / mean);
    ModelAnswers {
        reliability: ValueAt::among(&asked),
        life: LifeAt::among(&asked),
        hazard: ValueAt::hazards_among(&asked),
        mean_life,
        mtbf,
        fit: mtbf.zip(wording.unit.billion_hours()).map(in_fit),
    }
}

/// The check `not-available`, which says why anything is null. It warns where the study asked for
/// something that it might have expected to get.
pub fn gaps(basis: Basis, asked: &[Answered], mean: Estimate, wording: &Wording) -> Option<Check> {
    let is_missing = |(query, value): &Answered| match basis {
        Basis::Bounded => {
            !(value.estimate.is_finite() && value.lower.is_finite() && value.upper.is_finite())
        }
        Basis::BoundOnly => !value.side(query.worse_side()).is_finite(),
        Basis::Stated | Basis::EstimateOnly => !value.estimate.is_finite(),
    };

    let unanswered: Vec<&Answered> = asked.iter().filter(|answer| is_missing(answer)).collect();
    if !unanswered.is_empty() {
        let quantities: Vec<Text> = unanswered
            .iter()
            .map(|(query, _)| wording.label(*query))
            .collect();
        let has_hazard = unanswered
            .iter()
            .any(|(query, _)| matches!(query, Query::Hazard(_)));
        // Only a lower curve has a value where it has no bound.
        let is_curve_too_weak = basis == Basis::BoundOnly
            && unanswered
                .iter()
                .all(|(_, value)| value.estimate.is_finite());

        let names = listed(&quantities, 5);
        let message = if is_curve_too_weak {
            say!(
                answers::weak_lower_curve,
                quantities = names,
                level = percent(wording.level().0)
            )
        } else {
            say!(answers::unanswered, quantities = names)
                .then(has_hazard.then(|| say!(answers::hazard_needs_a_curve)))
        };
        return Some(Check::warn(message).detail("quantities", quantities));
    }

    let note = match basis {
        Basis::Stated => say!(answers::stated_has_no_bounds),
        Basis::EstimateOnly => say!(answers::no_bounds),
        Basis::BoundOnly => say!(answers::bound_only),
        Basis::Bounded if mean.estimate.is_infinite() => say!(answers::infinite_mean),
        Basis::Bounded if is_missing(&(Query::MeanLife, mean)) => say!(answers::no_mean),
        Basis::Bounded => return None,
    };
    Some(Check::not_tested(note))
}

pub(super) fn present(model: &dyn LifeModel, found: &ModelAnswers, cx: &Context, page: &mut Page) {
    let mut told = found.asked();
    if told.is_empty() && page.headlines.is_empty() && !page.leads_with_rate {
        told.push((B10, model.answer(B10, cx.level())));
    }

    sentences(&told, found, cx.wording, page);
    tabulate(told, found, cx.wording, page);
    if page.shown {
        draw(model, found, cx.wording, page);
    }
}

fn sentences(told: &[Answered], found: &ModelAnswers, wording: &Wording, page: &mut Page) {
    let setting = page.setting.clone();
    for &(query, value) in told {
        page.lead_with(wording.answer(query, value, setting.as_ref()), wording);
    }

    // What an assumed value does is told in terms of the rate, which must then come before it.
    let mean = found.mean_life;
    match constant_rate(found, setting.as_ref(), wording) {
        Some(rate) if page.leads_with_rate || !page.assumed.is_empty() => page.headlines.push(rate),
        Some(rate) => page.further.push(rate),
        None if mean.estimate.is_finite() || mean.lower.is_finite() => {
            let mean = wording.answer(Query::MeanLife, mean, setting.as_ref());
            page.further.insert(0, Headline::of(mean, wording));
        }
        None => {}
    }

    page.headlines.extend(page.choice.take());
    let assumed = page.assumed.iter().cloned().map(Headline::words);
    page.headlines.extend(assumed);
}

/// The MTBF and the rate, in FIT where there are hours to count.
fn constant_rate(
    found: &ModelAnswers,
    setting: Option<&Text>,
    wording: &Wording,
) -> Option<Headline> {
    let mean = found.mtbf?;
    let subject = match setting {
        Some(setting) => say!(answers::mtbf_in, setting),
        None => say!(answers::mtbf),
    };
    let mut mtbf = Answer::new(subject, Measure::Time, mean);
    mtbf.query = Some(Query::MeanLife);

    let (measure, rate) = match found.fit {
        Some(fit) => (Measure::Fit, fit),
        None => (Measure::Rate, mean.map_falling(f64::recip)),
    };
    let rate = Answer::new(say!(answers::failure_rate), measure, rate);
    Some(Headline::of(mtbf, wording).and(Headline::of(rate, wording)))
}

/// In the step's own table, and in that of its groups.
fn tabulate(mut told: Vec<Answered>, found: &ModelAnswers, wording: &Wording, page: &mut Page) {
    let mean = found.mean_life;
    if mean.estimate.is_finite() || mean.lower.is_finite() {
        told.push((Query::MeanLife, mean));
    }

    let row = |&(query, value): &Answered| {
        (
            wording.heading(query),
            Cell::Estimate(Measure::of(query), value),
        )
    };
    let mut rows: Vec<(Text, Cell)> = told.iter().map(row).collect();
    rows.extend(
        found
            .fit
            .map(|fit| (say!(answers::fit), Cell::Estimate(Measure::Fit, fit))),
    );
    for (label, value) in &rows {
        page.compare_by(label.clone(), value.clone());
    }
    if !page.shown || rows.is_empty() {
        return;
    }

    let mut values = told.iter().map(|(_, value)| *value).chain([mean]);
    let title = if values.any(|value| !value.lower.is_nan()) {
        say!(answers::bounded_table, interval = wording.interval())
    } else {
        say!(answers::table)
    };
    let cells = rows
        .into_iter()
        .map(|(label, value)| vec![label.into(), value]);
    let table = Table::new(
        "answers",
        title,
        [say!(label::quantity), say!(label::estimate)],
    );
    page.tables.insert(0, table.rows(cells).repeating_answers());
}

fn draw(model: &dyn LifeModel, found: &ModelAnswers, wording: &Wording, page: &mut Page) {
    let is_drawn = page
        .figures
        .iter()
        .any(|figure| figure.id == charts::RELIABILITY);
    if !is_drawn {
        let times = charts::times(&[model], &found.reliability, wording.level());
        let curve = charts::curve(model, &times);
        page.figure(|| charts::reliability(model, &curve, &found.asked(), wording));
    }

    if !found.hazard.is_empty() {
        page.figure(|| hazard_chart::figure(model, &found.hazard, wording));
    }
}
