//! The sentences and tables that all three fits have.

use super::checks::Examined;
use super::figures::Album;
use super::fitted::{Fitted, Modeller};
use super::found::{WearFound, WearLevel};
use super::keys::WearBounds;
use super::ranking::Candidate;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::method::stress::formula_of_location;
use crate::method::stress::{Assumed, Levels};
use crate::text::{Equation, path_parameter};

/// `explanation` is the method's own, to which this adds the bounds and the clock.
pub fn fill<M: Modeller>(
    method: &M,
    found: &WearFound,
    examined: &Examined<M::Kind>,
    mut explanation: Explanation,
    cx: &Context,
    page: &mut Page,
) {
    let wording = cx.wording;
    let fitted = &examined.fitted;
    let levels = &fitted.trial.levels;

    page.remarks.extend(method.keys().span.remark(wording));
    page.choice = choice_made(fitted).map(Headline::words);
    page.input("direction", term("direction", found.direction));
    page.input("interval", term("interval", found.interval));
    if found.interval == WearBounds::Posterior {
        let readings = fitted.trial.readings().count();
        page.input("draws", count(method.keys().draws(readings, cx)));
    }

    let called = |name: &str| {
        let own = || {
            say!(
                parameters::of_wear,
                name,
                method = M::NAME,
                of_path = path_parameter(name)
            )
        };
        parameters::of_stress_law(name).unwrap_or_else(own)
    };
    page.parameters(&found.parameters, called);
    if fitted.candidates.len() > 1 {
        page.table(|| candidates_table(fitted));
    }

    let album = Album { examined, wording };
    page.figure(|| album.readings());
    page.figure(|| album.forecast());
    page.figure(|| album.residuals());

    if levels.has_stress() {
        page.setting = Some(say!(stress::at_use, stress = levels.service.label()));
        constants(fitted, wording, page);
        if !found.levels.is_empty() {
            page.table(|| levels_table(&found.levels, levels, fitted.trial.is_destructive()));
        }
        for stress in 0..levels.laws.0.len() {
            page.figure(|| album.speed(stress));
        }
        Assumed::present(&found.assumed, levels, wording, page);
        found
            .stress
            .present(levels, &fitted.trial.rows, wording, page);
    }

    let bounds = (found.interval == WearBounds::Posterior).then(|| say!(wear::posterior_bounds));
    let clock = levels.has_stress().then(|| say!(wear::clock));
    if levels.has_stress() {
        let (location, symbols) = formula_of_location(&levels.service);
        explanation
            .formula
            .extend([Equation::new(r"A = \exp(\mu_0 - \mu)"), location]);
        explanation.symbols = explanation
            .symbols
            .then(say!(wear::stress_symbols))
            .then(symbols);
    }
    page.explanation = Explanation {
        text: explanation.text.then(bounds),
        assumptions: explanation
            .assumptions
            .then(clock)
            .then(levels.assumptions()),
        ..explanation
    };
}

fn choice_made<T: Sync>(fitted: &Fitted<T>) -> Option<Text> {
    let candidates = &fitted.candidates;
    let rivals = fitted
        .rivals
        .iter()
        .map(|&place| candidates[place].label.clone());
    let allows = (!fitted.rivals.is_empty())
        .then(|| say!(wear::allows_for_rivals, rivals = listed(rivals, 3)));

    (candidates.len() > 1).then(|| {
        say!(
            wear::chosen,
            tried = count(candidates.len()),
            model = &candidates[0].label
        )
        .then(allows)
    })
}

/// Each activation energy, exponent or coefficient that was estimated.
fn constants<T: Sync>(fitted: &Fitted<T>, wording: &Wording, page: &mut Page) {
    let levels = &fitted.trial.levels;
    let coefficients = fitted.coefficients(wording.level());

    for (stress, _) in levels.laws.estimated() {
        let name = levels.service.stressors[stress].constant_name();
        let value = coefficients.constant(levels, stress);
        page.also_answer(Answer::new(name, Measure::Number, value), wording);
    }
}

fn candidates_table<T: Sync>(fitted: &Fitted<T>) -> Table {
    let headers = [
        say!(wear::model),
        say!(wear::log_likelihood),
        say!(label::aicc_above_best),
        say!(wear::standing),
    ];
    let row = |(place, candidate): (usize, &Candidate<T>)| {
        let standing = match &candidate.fit {
            Err(failure) => failure.message.clone(),
            Ok(_) if place == 0 => say!(wear::winner),
            Ok(_) if fitted.rivals.contains(&place) => say!(wear::rival),
            Ok(_) => Text::default(),
        };
        vec![
            candidate.label.clone().into(),
            Cell::number(
                candidate
                    .fit
                    .as_ref()
                    .map_or(f64::NAN, |fit| fit.log_likelihood),
            ),
            Cell::number(candidate.aicc - fitted.candidates[0].aicc),
            standing.into(),
        ]
    };
    Table::new("candidates", say!(wear::candidates), headers)
        .rows(fitted.candidates.iter().enumerate().map(row))
}

fn levels_table(found: &[WearLevel], levels: &Levels, is_destructive: bool) -> Table {
    let headers = [
        say!(stress::level),
        say!(wear::members, is_destructive),
        say!(stress::acceleration),
    ];
    let row = |(index, level): (usize, &WearLevel)| {
        vec![
            levels.label(index).into(),
            Cell::count(level.units),
            Cell::Estimate(Measure::Number, level.acceleration_factor),
        ]
    };
    Table::new("levels", say!(stress::levels), headers).rows(found.iter().enumerate().map(row))
}
