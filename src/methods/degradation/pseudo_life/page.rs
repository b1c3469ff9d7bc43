//! The sentences, tables and figure of pseudo-lives.

use super::forms::Scored;
use super::found::{Fits, Found};
use super::unit::UnitLife;
use crate::flow::Factor;
use crate::method::charts;
use crate::method::prelude::*;
use crate::methods::degradation::path_formula;
use crate::methods::degradation::threshold;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use crate::text::path_parameter;

pub fn fill(found: &Found, fits: &Fits, cx: &Context, page: &mut Page) {
    let crossings: Vec<f64> = found
        .units
        .values()
        .filter_map(UnitLife::crossing)
        .collect();
    page.input("direction", term("direction", found.direction));
    page.headlines.push(headline(
        found,
        &crossings,
        fits.limit.threshold,
        cx.wording,
    ));
    page.compare_by(say!(label::units), Cell::count(found.units.len()));
    page.compare_by(
        say!(pseudo_life::paths_that_cross),
        Cell::count(crossings.len()),
    );

    page.figure(|| figure(found, fits, &crossings, cx.wording));
    if !fits.forms.is_empty() {
        page.table(|| forms_table(&fits.forms));
    }
    page.table(|| units_table(found, &fits.columns, cx));

    page.explanation = Explanation {
        text: say!(pseudo_life::method)
            .then((!fits.forms.is_empty()).then(|| say!(pseudo_life::allows_for_forms))),
        formula: path_formula::equation(found.path, ""),
        symbols: say!(pseudo_life::symbols),
        assumptions: say!(pseudo_life::assumptions),
        reference: say!(reference::ma_2011),
    };
}

fn headline(found: &Found, crossings: &[f64], threshold: f64, wording: &Wording) -> Headline {
    let (form, threshold) = (path_formula::name(found.path), stated(threshold));
    let Some((shortest, longest)) = range(crossings.iter().copied()) else {
        return Headline::words(say!(pseudo_life::none_crosses, form, threshold));
    };

    if found.units.len() == 1 {
        let subject = say!(pseudo_life::time_to_reach, threshold, form);
        return Headline::of(
            Answer::new(subject, Measure::Time, found.units[0].life),
            wording,
        );
    }
    Headline::words(say!(
        pseudo_life::paths_cross,
        form,
        threshold,
        some = count(crossings.len()),
        all = count(found.units.len()),
        shortest = wording.time(shortest),
        longest = wording.time(longest),
    ))
}

fn forms_table(forms: &[Scored]) -> Table {
    let headers = [
        say!(pseudo_life::form),
        say!(pseudo_life::form_formula),
        say!(label::aicc_above_best),
    ];
    let row = |scored: &Scored| {
        vec![
            path_formula::name(scored.form).into(),
            path_formula::in_a_line(scored.form).into(),
            Cell::number(scored.aicc - forms[0].aicc),
        ]
    };
    Table::new("forms", say!(pseudo_life::forms), headers).rows(forms.iter().map(row))
}

fn units_table(found: &Found, columns: &[Factor], cx: &Context) -> Table {
    let parameters = found.path.parameter_names();

    let mut headers = vec![say!(label::unit)];
    headers.extend(columns.iter().map(|column| verbatim(&column.header)));
    headers.extend(parameters.iter().map(|name| path_parameter(name)));
    headers.extend([
        say!(label::r_squared),
        cx.wording.titled(say!(label::life)),
        say!(pseudo_life::censoring),
    ]);

    let row = |(index, (name, unit)): (usize, (&String, &UnitLife))| {
        let own = unit.parameters.0.iter().take(parameters.len());
        let mut cells = vec![Cell::name(name)];
        cells.extend(columns.iter().map(|column| Cell::name(column.label(index))));
        cells.extend(own.map(|parameter| Cell::number(parameter.value.estimate)));
        cells.extend([
            Cell::number(unit.r2),
            Cell::Estimate(Measure::Time, unit.life),
            term("censoring", unit.censoring).into(),
        ]);
        cells
    };
    Table::new("units", say!(pseudo_life::units), headers)
        .rows_up_to(cx.table_rows(), found.units.iter().enumerate().map(row))
}

/// Axes that hold the readings and the threshold, and time up to `end`.
fn empty_chart(fits: &Fits, end: f64, wording: &Wording) -> Chart {
    let values = fits
        .units
        .iter()
        .flat_map(|unit| unit.readings)
        .map(|reading| reading.value);
    let (low, high) = range(values.chain([fits.limit.threshold])).unwrap_or_default();
    let margin = 0.05 * (high - low);

    Chart::new(
        Axis::linear(wording.titled(say!(label::time))).within(Some((0.0, end))),
        Axis::linear(fits.data.quantity.clone()).within(Some((low - margin, high + margin))),
    )
}

/// Units are coloured by their first stress, where it has few levels.
fn series(columns: &[Factor], unit: usize) -> (Text, Tone) {
    const MOST_LEVELS: usize = 8;

    match columns.first() {
        Some(stress) if stress.labels.len() <= MOST_LEVELS => (
            say!(
                pseudo_life::series,
                header = &stress.header,
                value = stress.label(unit)
            ),
            Tone::Series(stress.codes[unit] as usize),
        ),
        _ => (say!(pseudo_life::only_series), Tone::Series(0)),
    }
}

fn figure(found: &Found, fits: &Fits, crossings: &[f64], wording: &Wording) -> Figure {
    const MOST_UNITS: usize = 40;

    let Fits { columns, units, .. } = fits;
    let names: Vec<&String> = found.units.keys().collect();
    let last = units
        .iter()
        .map(|unit| unit.last().time)
        .fold(0.0, f64::max);
    let longest = crossings.iter().copied().fold(last, f64::max);
    let end = 1.04 * longest.min(2.0 * last);
    let mut chart = empty_chart(fits, end, wording);

    let dots_each = 2 * charts::MOST_DOTS / units.len().min(MOST_UNITS);
    let indices: Vec<usize> = (0..units.len()).collect();
    for &index in thinned(&indices, MOST_UNITS) {
        let (label, tone) = series(columns, index);
        if let Some(fit) = &units[index].fit {
            // Paths bend most near the start, so the points crowd there.
            let times = spaced(0.0, 1.0, 25).map(|share| end * share * share.sqrt());
            let path = times.map(|time| (time, fit.path.value(time)));
            chart.add_unlabelled(tone, Mark::Trace(path.collect()));
        }

        let name = names[index];
        chart.add(
            label,
            tone,
            charts::reading_dots(name, units[index].readings, dots_each, wording),
        );
    }
    threshold::draw(fits.limit.threshold, &mut chart);

    let left_out = (units.len() > MOST_UNITS).then(|| {
        say!(
            pseudo_life::units_drawn,
            drawn = count(MOST_UNITS),
            all = count(units.len())
        )
    });
    chart.titled(
        "paths",
        say!(pseudo_life::paths),
        say!(pseudo_life::paths_caption).then(left_out),
    )
}
