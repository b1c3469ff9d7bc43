//! The section of a rating.

use super::found::{Found, SafeSide, known_value};
use super::rated::Rated;
use crate::flow::Stressor;
use crate::method::prelude::*;
use crate::method::stress::axis;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use rayon::prelude::*;

pub fn fill(found: &Found, rated: &Rated, wording: &Wording, page: &mut Page) {
    let stressor = rated.stressor();
    let service = &rated.under_stress.service;
    let unit = || stressor.unit().map(verbatim);

    let subject = say!(
        rating::subject,
        is_highest = found.safe_side == SafeSide::Below,
        stress = stressor.quantity(),
        is_a_column = stressor.is_known_by_name(),
        share = percent(found.reliability),
        time = wording.stated_time(found.time),
    );
    let rating = Answer::new(subject, Measure::Number, found.stress);
    let rating = rating.led_by(found.safe_side()).in_unit(unit());
    let others = (service.stressors.len() > 1).then(|| say!(rating::others_in_use));
    page.headlines
        .push(Headline::of(rating, wording).and(others.map(Headline::words)));

    let assumed = service.stressors.iter().filter_map(Stressor::assumption);
    page.headlines.extend(assumed.map(Headline::words));
    page.input("reliability", percent(found.reliability));
    page.input("column", stressor.quantity());
    page.compare_by(
        say!(rating::rating),
        Cell::Estimate(Measure::Number, found.stress),
    );

    let safe_bound = found.stress.side(found.safe_side());
    if safe_bound.is_finite() {
        let digits = Measure::Number.show(safe_bound, Rounding::outwards(found.safe_side()));
        let is_heat = stressor.term.law.is_thermal();
        page.remark(say!(
            rating::take_the_bound,
            is_heat,
            bound = stressor.in_unit(digits)
        ));
    }
    if let Some(rise) = found.halving_interval {
        let halving = Answer::new(say!(rating::halving), Measure::Number, rise);
        page.also_answer(halving.in_unit(unit()), wording);
        page.compare_by(
            say!(rating::halving_interval),
            Cell::Estimate(Measure::Number, rise),
        );
    }

    page.figure(|| figure(found, rated, wording));
    page.explanation = Explanation {
        text: say!(rating::method),
        formula: equations([r"t_R(S) = T"]),
        symbols: say!(rating::symbols),
        assumptions: say!(rating::assumptions),
        reference: say!(reference::meeker_1998),
    };
}

/// The life against the stress, where it crosses the required one.
fn figure(found: &Found, rated: &Rated, wording: &Wording) -> Option<Figure> {
    let duty = |value| rated.duty(value);
    let rater = rated.rater(&duty, found.reliability);
    let rating = known_value(found.stress, found.safe_side());

    let (lowest, highest) = rated.tested();
    let marks = [
        lowest,
        highest,
        rating,
        found.stress.lower,
        found.stress.upper,
    ];
    let (low, high) = range(marks.into_iter().filter(|value| value.is_finite()))?;
    let at = |value: f64| {
        let bound = |side| rater.life_bound(value, side, wording.level());
        (value, Estimate::with(rater.life(value), bound))
    };
    let grid: Vec<f64> = spaced(low, high, 13).collect();
    let lives: Vec<(f64, Estimate)> = grid.into_par_iter().map(at).collect();

    let life = wording.label(Query::Life(found.reliability));
    let y = Axis::new(wording.titled(life.clone()), Scale::Log);
    let mut chart = Chart::new(axis(rated.stressor()), y);
    if found.stress.estimate.is_nan() {
        let label = say!(answers::lower_curve, level = percent(wording.level().0));
        let lower = lives.iter().map(|(value, life)| (*value, life.lower));
        chart.add(label, Tone::Series(0), Mark::Line(lower.collect()));
    } else {
        chart.add(wording.interval(), Tone::Series(0), Mark::band_of(&lives));
        chart.add(life, Tone::Series(0), Mark::line_of(&lives));
    }

    let dot = Dot {
        x: rating,
        y: found.time,
        hint: rated.stressor().dressed(short(rating)),
    };
    chart.add(
        say!(rating::required),
        Tone::Neutral,
        Mark::Level(found.time),
    );
    chart.add(say!(rating::rating), Tone::Series(1), Mark::Dots(vec![dot]));

    let title = say!(rating::figure, stress = rated.stressor().quantity());
    Some(chart.titled("rating", title, say!(rating::caption)))
}
