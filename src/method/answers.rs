//! The questions that every life model is asked, whatever method gave it.

use super::charts;
use super::prelude::*;
use rayon::prelude::*;

pub fn measure(query: Query) -> Measure {
    if matches!(query, Query::Reliability(_)) {
        Measure::Share
    } else {
        Measure::Time
    }
}

pub fn label(query: Query, wording: &Wording) -> String {
    match query {
        Query::Reliability(time) => format!("Reliability at {}", wording.stated_time(time)),
        Query::Life(0.5) => "Median life".to_owned(),
        Query::Life(reliability) => format!("B{} life", stated(100.0 - 100.0 * reliability)),
        Query::MeanLife => "Mean life".to_owned(),
    }
}

/// The label as a heading, with the unit of its numbers.
pub fn heading(query: Query, wording: &Wording) -> String {
    if measure(query) == Measure::Time {
        wording.titled(&label(query, wording))
    } else {
        label(query, wording)
    }
}

/// What the study asks of the step: reliabilities, then lives.
pub fn asked(cx: &Context) -> Vec<Query> {
    let reliabilities = cx
        .common
        .reliability_at
        .iter()
        .map(|time| Query::Reliability(time.0));
    reliabilities
        .chain(cx.common.life_at.iter().map(|life| Query::Life(life.0)))
        .collect()
}

/// The answers as the lists `reliability` and `life` of the results.
pub fn lists(answers: &[(Query, Estimate)]) -> [Vec<Value>; 2] {
    let mut lists = [Vec::new(), Vec::new()];
    for &(query, value) in answers {
        match query {
            Query::Reliability(time) => lists[0].push(estimate_fields([("time", time)], value)),
            Query::Life(reliability) => {
                lists[1].push(estimate_fields([("reliability", reliability)], value))
            }
            Query::MeanLife => {}
        }
    }
    lists
}

pub fn add(model: &dyn LifeModel, cx: &Context, out: &mut Findings) {
    let (asked, wording) = (asked(cx), cx.wording);
    // Where the study asks nothing, the report still says something.
    let offered = (asked.is_empty() && out.headlines.is_empty()).then_some(Query::Life(0.9));
    let queries: Vec<Query> = asked
        .iter()
        .copied()
        .chain(offered)
        .chain([Query::MeanLife])
        .collect();
    let all: Vec<(Query, Estimate)> = queries
        .par_iter()
        .map(|&query| (query, model.answer(query, cx.level())))
        .collect();
    let (answers, mean) = (&all[..asked.len()], all[all.len() - 1].1);
    let [reliability, life] = lists(answers);
    if !reliability.is_empty() || !out.fields.contains_key("reliability") {
        out.field("reliability", reliability);
    }
    out.field("life", life);
    out.field("mean_life", mean);
    for &(query, value) in &all[..all.len() - 1] {
        let subject = match (label(query, wording), &out.setting) {
            (label, None) => label,
            (label, Some(setting)) if label.starts_with('B') => format!("{setting}, {label}"),
            (label, Some(setting)) => {
                format!("{setting}, {}{}", label[..1].to_lowercase(), &label[1..])
            }
        };
        out.headline(wording.sentence(&subject, measure(query), value));
    }
    out.headlines.extend(out.choice.take());
    let known = all.iter().filter(|(query, value)| {
        *query != Query::MeanLife || value.estimate.is_finite() || value.lower.is_finite()
    });
    let rows: Vec<(String, Cell)> = known
        .map(|&(query, value)| (heading(query, wording), (measure(query), value).into()))
        .collect();
    if out.shown && !rows.is_empty() {
        let bounded = all.iter().any(|answer| !answer.1.lower.is_nan());
        let title = if bounded {
            format!("Answers, with their {}", wording.interval())
        } else {
            "Answers".to_owned()
        };
        let table = Table::new("answers", title, ["Quantity", "Estimate"]);
        out.tables.insert(
            0,
            table.rows(
                rows.iter()
                    .map(|(label, cell)| vec![label.as_str().into(), cell.clone()]),
            ),
        );
    }
    rows.into_iter()
        .for_each(|(label, cell)| out.answer(label, cell));
    if let Some(check) = gaps(model.basis(), answers, mean, wording) {
        out.checks.entry("not-available").or_insert(check);
    }
    if out.shown && !out.figures.iter().any(|figure| figure.id == "reliability") {
        let curve = charts::curve(model, &charts::times(&[model], &asked, cx.level()));
        out.figure(|| charts::reliability(model, &curve, answers, wording));
        out.curve = curve;
    }
}

/// Says why anything is null. It warns where the study asked for something that it might have expected to get.
pub fn gaps(
    basis: Basis,
    answers: &[(Query, Estimate)],
    mean: Estimate,
    wording: &Wording,
) -> Option<Check> {
    let missing = |value: &Estimate| match basis {
        Basis::Bounded => ![value.estimate, value.lower, value.upper]
            .iter()
            .all(|number| number.is_finite()),
        Basis::BoundOnly => !value.lower.is_finite(),
        Basis::Stated | Basis::EstimateOnly => !value.estimate.is_finite(),
    };
    let unanswered: Vec<String> = answers
        .iter()
        .filter(|answer| missing(&answer.1))
        .map(|answer| label(answer.0, wording))
        .collect();
    if !unanswered.is_empty() {
        let message = format!(
            "An estimate or a bound does not exist for: {}. The question lies beyond what this model or its data can tell, and no verdict can rest on the missing part. Ask within the range of the data, or use a fitted distribution.",
            listed(&unanswered, 5)
        );
        return Some(Check::warn(message).detail("quantities", unanswered));
    }
    let message = match basis {
        Basis::Stated => "Stated parameters have no confidence bounds.",
        Basis::EstimateOnly => "This model has no confidence bounds.",
        Basis::BoundOnly => {
            "This model has a lower bound, and may have no estimate or upper bound."
        }
        Basis::Bounded if mean.estimate.is_infinite() => {
            "There is no mean life: under this model some units never fail, or the tail is too long."
        }
        Basis::Bounded if missing(&mean) => {
            "The mean life, or a bound on it, does not exist for this model and these data."
        }
        Basis::Bounded => return None,
    };
    Some(Check::not_tested(message))
}
