//! The sentences and tables of a fit.

use super::fitted::Fitted;
use super::found::{AtLevel, Found};
use super::keys::LifeFit;
use super::ranking::{Ranked, Ranking};
use super::{contours, explanation, figures, life_stress, notes, prior};
use crate::findings::family_name;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::method::stress::Assumed;
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Variety;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::coefficient_name;
use crate::stats::stress::Duty;
use crate::stats::stress::Law;
use std::cell::LazyCell;

pub fn fill(keys: &LifeFit, found: &Found, fitted: &Fitted, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let levels = &fitted.observed.levels;

    page.setting = setting(keys, fitted);
    page.remark(say!(
        life_fit::fitted_to,
        family = family_name(found.distribution),
        is_mixture = keys.is_mixture(),
        failures = count(found.failures),
        survivors = count(found.censored),
        stress = match levels.courses {
            Some(_) => "changing",
            None if levels.has_stress() => "constant",
            None => "none",
        },
        levels = count(levels.count()),
    ));
    if fitted.ranking.is_a_choice() {
        choice_of_family(fitted, wording, page);
    }
    allowances(keys, fitted, page);

    page.compare_by(say!(life_fit::bounds), term("interval", found.interval));
    page.compare_by(say!(label::failures), Cell::count(found.failures));
    page.compare_by(say!(label::survivors), Cell::count(found.censored));
    parameters(keys, found, wording, page);
    constants(found, fitted, wording, page);
    defaults(keys, fitted, cx, page);

    let notes = LazyCell::new(|| notes::of_fit(found, fitted, wording));
    if levels.courses.is_none() {
        page.figure(|| figures::probability(fitted, &notes, wording));
    }
    if let Some((known, shape)) = keys.prior().zip(found.parameters.get("shape")) {
        page.assumed
            .extend(keys.shape_between.map(prior::statement));
        page.figure(|| prior::figure(fitted, known, shape));
    }
    if levels.has_stress() {
        page.figure(|| figures::probability_in_use(fitted, &notes, wording));
        acceleration(found, fitted, cx, page);
    }
    page.figure(|| contours::figure(keys, fitted, wording));

    page.explanation = explanation::of_fit(keys, fitted, cx);
}

fn defaults(keys: &LifeFit, fitted: &Fitted, cx: &Context, page: &mut Page) {
    use Interval::*;

    let estimator = match keys.shape_between {
        Some(_) => say!(life_fit::posterior_median),
        None => term("estimator", keys.estimator()),
    };
    page.input("estimator", estimator);
    page.input("interval", term("interval", keys.interval()));
    page.input("significance", percent(keys.significance()));
    page.input("components", count(1 + usize::from(keys.is_mixture())));
    page.input("limited_population", yes_or_no(keys.is_limited()));

    let interval = fitted.model.interval();
    if matches!(
        interval,
        Pivotal | PivotalAndLikelihood | Posterior | MonteCarlo | Bootstrap
    ) {
        page.input("draws", count(keys.draws(cx)));
    }
    if let Some([least, most]) = keys.shape_between {
        let (lower, upper) = (stated(least.0), stated(most.0));
        page.input("shape_between", say!(estimate::from_to, lower, upper));
    }
}

fn acceleration(found: &Found, fitted: &Fitted, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let levels = &fitted.observed.levels;

    Assumed::present(&found.assumed, levels, wording, page);
    found
        .stress
        .present(levels, &fitted.observed.rows, wording, page);
    if !found.levels.is_empty() {
        page.table(|| levels_table(&found.levels, fitted, wording));
    }
    page.table(|| equivalent_lives(fitted, cx));

    for index in 0..levels.laws.0.len() {
        page.figure(|| life_stress::figure(fitted, index, wording));
    }
}

/// The activation energies and the exponents that were estimated, under the trade's names.
fn constants(found: &Found, fitted: &Fitted, wording: &Wording, page: &mut Page) {
    let levels = &fitted.observed.levels;
    let coefficients = fitted.coefficients(&found.parameters, wording.level());

    let mut rows = Vec::new();
    for (stress, term) in levels.laws.estimated() {
        let stressor = &levels.service.stressors[stress];
        let value = coefficients.constant(levels, stress);
        if term.law != Law::Exponential && value.estimate.is_finite() {
            let constant = Answer::new(stressor.constant_name(), Measure::Number, value);
            page.also_answer(constant, wording);

            let symbol = Cell::name(&coefficient_name(stress));
            rows.push(vec![
                stressor.constant_name().into(),
                symbol,
                Cell::Estimate(Measure::Number, value),
            ]);
        }
    }

    if !rows.is_empty() {
        let headers = [
            say!(label::quantity),
            say!(life_fit::from_parameter),
            say!(label::estimate),
        ];
        page.table(|| {
            Table::new("laws", say!(life_fit::laws), headers)
                .rows(rows)
                .repeating_answers()
        });
    }
}

fn setting(keys: &LifeFit, fitted: &Fitted) -> Option<Text> {
    let stress = (!keys.stress.is_empty()).then(|| fitted.observed.levels.service.label());
    match (keys.mode.as_ref().map(verbatim), stress) {
        (Some(mode), Some(stress)) => Some(say!(life_fit::for_mode_at_use, mode, stress)),
        (Some(mode), None) => Some(say!(life_fit::for_mode, mode)),
        (None, Some(stress)) => Some(say!(stress::at_use, stress)),
        (None, None) => None,
    }
}

/// What the bounds allow for beyond the scatter of the lifetimes, and whose parameters they are.
fn allowances(keys: &LifeFit, fitted: &Fitted, page: &mut Page) {
    let data = fitted.observed.data;
    if keys.interval() == Interval::Auto {
        let plain = Variety::from(fitted.family());
        if fitted.against_plain().is_some() && fitted.rivals.contains(&plain) {
            page.remark(say!(life_fit::holds_for_plain, family = family_name(plain)));
        }
        if !data.rivals.is_empty() {
            page.remark(say!(life_fit::holds_for_other_paths));
        }
        if data.owners.as_ref().is_some_and(|owners| owners.units > 1) {
            page.remark(say!(life_fit::allows_for_units));
        }
    }

    if fitted.fraction() < 1.0 {
        page.remark(say!(
            life_fit::of_flawed_units,
            share = share(fitted.fraction())
        ));
    }
}

fn choice_of_family(fitted: &Fitted, wording: &Wording, page: &mut Page) {
    let ranking = &fitted.ranking;
    let family = family_name(ranking.best().family);
    let families = count(ranking.fitted.len());
    let chosen = say!(life_fit::chosen_family, family = &family, families);

    let rival = |&family: &Variety| say!(life_fit::rival_family, family = family_name(family));
    let families = listed(fitted.rivals.iter().map(rival), usize::MAX);
    let rivals = (!fitted.rivals.is_empty()).then(|| say!(life_fit::holds_for_rivals, families));
    page.choice = Some(Headline::words(chosen.then(rivals)));

    page.compare_by(say!(life_fit::family), family);

    for (family, failure) in &ranking.unfitted {
        let unfitted = say!(life_fit::unfitted_family, family = family_name(*family));
        page.remark(unfitted.then(failure.message.clone()));
    }
    page.table(|| candidates_table(ranking, wording));
}

fn candidates_table(ranking: &Ranking, wording: &Wording) -> Table {
    const MOST_QUESTIONS: usize = 3;
    let questions = || {
        ranking
            .questions
            .iter()
            .copied()
            .take(ranking.shown.min(MOST_QUESTIONS))
    };

    let mut headers = vec![
        say!(life_fit::family),
        say!(life_fit::log_likelihood),
        say!(label::aicc_above_best),
    ];
    headers.extend(questions().map(|query| wording.heading(query)));

    let row = |ranked: &Ranked| {
        let mut cells = vec![
            family_name(ranked.family).into(),
            Cell::number(ranked.log_likelihood),
            Cell::number(ranked.aicc - ranking.best().aicc),
        ];
        for (query, &answer) in questions().zip(&ranked.answers) {
            cells.push(Cell::Value(Measure::of(query), answer));
        }
        cells
    };
    Table::new("candidates", say!(life_fit::candidates), headers)
        .rows(ranking.fitted.iter().map(row))
}

fn parameters(keys: &LifeFit, found: &Found, wording: &Wording, page: &mut Page) {
    let called = parameters::of_life(found.distribution, !keys.stress.is_empty());
    page.parameters(&found.parameters, called);

    if let Some(shape) = found
        .parameters
        .get("shape")
        .filter(|_| keys.shape.is_none())
    {
        let trend = if shape.lower > 1.0 {
            say!(life_fit::wear_out)
        } else if shape.upper < 1.0 {
            say!(life_fit::early_failures)
        } else {
            say!(life_fit::no_trend)
        };
        let is_gamma = found.distribution == Variety::Gamma;
        let answer = Answer::new(say!(life_fit::shape_of, is_gamma), Measure::Number, shape);
        page.further
            .push(Headline::of(answer, wording).and(Headline::words(trend)));
        page.compare_by(say!(life_fit::shape), Cell::number(shape.estimate));
    }

    if let Some(fraction) = found.parameters.get("fraction") {
        let subject = say!(life_fit::fraction, is_mixture = keys.is_mixture());
        let answer = Answer::new(subject, Measure::Share, fraction).led_by(Side::Upper);
        if keys.is_limited() {
            page.lead_with(answer, wording);
        } else {
            after_the_answers(answer, wording, page);
        }
    }
    if let Some(threshold) = found.parameters.get("threshold") {
        let answer = Answer::new(say!(life_fit::threshold), Measure::Time, threshold);
        after_the_answers(answer, wording, page);
    }
}

fn after_the_answers(answer: Answer, wording: &Wording, page: &mut Page) {
    page.choice = Some(Headline::of(answer, wording).and(page.choice.take()));
}

fn levels_table(levels: &[AtLevel], fitted: &Fitted, wording: &Wording) -> Table {
    let headers = [
        say!(stress::level),
        say!(label::failures),
        say!(label::survivors),
        wording.heading(Query::Life(0.5)),
        say!(stress::acceleration),
    ];
    let row = |(index, level): (usize, &AtLevel)| {
        vec![
            fitted.observed.levels.label(index).into(),
            Cell::count(level.failures),
            Cell::count(level.censored),
            Cell::time(fitted.median(&Duty::from(
                &fitted.observed.design().levels[index].condition,
            ))),
            Cell::Estimate(Measure::Number, level.acceleration_factor),
        ]
    };
    let title = say!(life_fit::levels, is_limited = fitted.fraction() < 1.0);
    Table::new("levels", title, headers).rows(levels.iter().enumerate().map(row))
}

fn equivalent_lives(fitted: &Fitted, cx: &Context) -> Table {
    let observed = &fitted.observed;
    let units = observed.data.units.as_ref();
    let in_use = LazyCell::new(|| fitted.rows_in_use());

    let headers = [
        units.map_or_else(|| say!(life_fit::row), |_| say!(label::unit)),
        say!(stress::level),
        say!(life_fit::state),
        say!(life_fit::count),
        cx.wording.titled(say!(label::time)),
        cx.wording.titled(say!(life_fit::time_in_use)),
    ];
    let row = |(index, row): (usize, &Observation)| {
        let level = observed.levels.of_row(index);
        let name = units.map_or_else(|| verbatim(index + 1), |units| verbatim(units.label(index)));
        vec![
            name.into(),
            observed.levels.label(level).into(),
            state(row).into(),
            Cell::count(row.count),
            Cell::time(row.last_seen()),
            Cell::time(in_use[index].last_seen()),
        ]
    };

    Table::new(
        "equivalent-lives",
        say!(life_fit::equivalent_lives),
        headers,
    )
    .rows_up_to(cx.table_rows(), observed.rows.iter().enumerate().map(row))
}

fn state(row: &Observation) -> Text {
    if row.is_inspected() {
        say!(life_fit::failed_by)
    } else if row.failed() {
        say!(life_fit::failed)
    } else {
        say!(life_fit::survived)
    }
}
