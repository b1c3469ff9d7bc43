//! The sentences, table and figures of a sensitivity study.

use super::found::{AtValue, Flip, Found, shown};
use crate::findings::Verdict;
use crate::method::prelude::*;
use crate::method::reruns::Watched;
use crate::stats::numeric::summary::range;
use crate::study::KeyPath;
use serde_json::Value;

/// A watched result over all values.
struct Series {
    label: Text,
    measure: Measure,
    side: Option<Side>,
    /// NaN where the result is no number.
    numbers: Vec<f64>,
}

impl Series {
    fn new(found: &Found, index: usize, watched: &Watched, wording: &Wording) -> Self {
        let within_section = &watched.path.0[1..];
        let label = match watched.question {
            Some(query) => {
                let (name, quantity) = (&within_section[0], wording.heading(query));
                match watched.side {
                    None => say!(sensitivity::estimate_of, name, quantity),
                    Some(Side::Lower) => say!(sensitivity::lower_bound_of, name, quantity),
                    Some(Side::Upper) => say!(sensitivity::upper_bound_of, name, quantity),
                }
            }
            None => verbatim(KeyPath(within_section.to_vec())),
        };

        let number = |case: &AtValue| case.results[index].as_f64().unwrap_or(f64::NAN);
        Self {
            label,
            measure: watched.question.map_or(Measure::Number, Measure::of),
            side: watched.side,
            numbers: found.cases.iter().map(number).collect(),
        }
    }

    fn cell(&self, result: &Value) -> Cell {
        match (result.as_f64(), self.side) {
            (Some(number), Some(side)) => Cell::Bound(
                self.measure,
                number,
                side.pick(Rounding::Down, Rounding::Up),
            ),
            (Some(number), None) => Cell::Value(self.measure, number),
            (None, _) if result.is_null() => Cell::Blank,
            (None, _) => shown(result).into(),
        }
    }
}

pub fn fill(found: &Found, cx: &Context, page: &mut Page) {
    const MOST_FIGURES: usize = 4;

    for name in found.requirements() {
        tell_verdicts(found, name, page);
    }

    let watched = cx.reruns.watched.iter().enumerate();
    let all: Vec<Series> = watched
        .map(|(index, path)| Series::new(found, index, path, cx.wording))
        .collect();
    for series in &all {
        if let Some((low, high)) = range(series.numbers.iter().copied()) {
            page.headline_or_remark(say!(
                sensitivity::runs_between,
                key = &found.vary,
                result = &series.label,
                low = series.measure.show(low, Rounding::Down),
                high = series.measure.show(high, Rounding::Up),
            ));
        }
    }

    page.table(|| table(found, &all));
    for series in all.iter().take(MOST_FIGURES) {
        page.figure(|| figure(found, series));
    }
    page.explanation = Explanation {
        text: say!(sensitivity::method),
        assumptions: say!(sensitivity::assumptions),
        ..Explanation::default()
    };
}

fn tell_verdicts(found: &Found, name: &String, page: &mut Page) {
    let words =
        |verdict: Option<Verdict>| verdict.map_or_else(|| shown(&Value::Null), Verdict::words);
    let key = &found.vary;

    let flips: Vec<&Flip> = found
        .flips
        .iter()
        .filter(|flip| flip.requirement == *name)
        .collect();
    if flips.is_empty() {
        let verdict = words(found.cases[0].verdicts.get(name).copied());
        page.headline(say!(sensitivity::holds_throughout, name, verdict, key));
    }
    for flip in flips {
        let [first, second] = flip.between.each_ref().map(shown);
        let (from, to) = (words(flip.from), words(flip.to));
        page.headline(say!(sensitivity::flips, name, key, from, first, to, second));
    }
}

fn table(found: &Found, all: &[Series]) -> Table {
    let requirements = found.requirements();
    let mut headers = vec![verbatim(&found.vary)];
    headers.extend(all.iter().map(|series| series.label.clone()));
    headers.extend(requirements.iter().map(verbatim));

    let row = |case: &AtValue| {
        let verdict = |name: &&String| {
            case.verdicts
                .get(*name)
                .map_or(Cell::Blank, |own| choice(own).into())
        };
        let mut cells = vec![shown(&case.value).into()];
        cells.extend(
            all.iter()
                .zip(&case.results)
                .map(|(series, result)| series.cell(result)),
        );
        cells.extend(requirements.iter().map(verdict));
        cells
    };
    Table::new("cases", say!(sensitivity::cases), headers).rows(found.cases.iter().map(row))
}

fn figure(found: &Found, series: &Series) -> Option<Figure> {
    let (low, high) = range(series.numbers.iter().copied())?;
    let label = series.label.clone();
    let axis = match series.measure {
        Measure::Share => Axis::share(label.clone()).within(None),
        _ => Axis::time(label.clone(), low, high),
    };

    let values: Option<Vec<f64>> = found.cases.iter().map(|case| case.value.as_f64()).collect();
    let chart = match values {
        Some(values) => against_numbers(found, series, &values, axis),
        None => against_choices(found, series, axis),
    };
    Some(chart.titled(
        "cases",
        label,
        say!(sensitivity::caption, key = &found.vary),
    ))
}

fn hint(found: &Found, series: &Series, case: usize) -> Text {
    let result = series.measure.show(series.numbers[case], Rounding::Nearest);
    say!(
        sensitivity::hint,
        value = shown(&found.cases[case].value),
        result
    )
}

/// A line over the values of the key.
fn against_numbers(found: &Found, series: &Series, values: &[f64], y: Axis) -> Chart {
    let mut chart = Chart::new(Axis::linear(verbatim(&found.vary)), y);
    for flip in &found.flips {
        if let [Some(from), Some(to)] = flip.between.each_ref().map(Value::as_f64) {
            chart.add(
                say!(sensitivity::flip_zone),
                Tone::Danger,
                Mark::Zone(from, to),
            );
        }
    }

    let dot = |case: usize| Dot {
        x: values[case],
        y: series.numbers[case],
        hint: hint(found, series, case),
    };
    let dots: Vec<Dot> = (0..values.len()).map(dot).collect();
    let mut line: Vec<(f64, f64)> = dots.iter().map(|dot| (dot.x, dot.y)).collect();
    line.sort_by(|(a, _), (b, _)| a.total_cmp(b));

    chart.add_unlabelled(Tone::Series(0), Mark::Line(line));
    chart.add(say!(sensitivity::result), Tone::Series(0), Mark::Dots(dots));
    chart
}

/// A row for each value of the key.
fn against_choices(found: &Found, series: &Series, x: Axis) -> Chart {
    const MOST_ROWS: usize = 12;

    let cases = &found.cases[..found.cases.len().min(MOST_ROWS)];
    let rows = Scale::Rows(cases.iter().map(|case| shown(&case.value)).collect());
    let dot = |case: usize| Dot {
        x: series.numbers[case],
        y: case as f64,
        hint: hint(found, series, case),
    };

    let mut chart = Chart::new(x, Axis::new(Text::default(), rows));
    let dots = (0..cases.len()).map(dot).collect();
    chart.add(say!(sensitivity::result), Tone::Series(0), Mark::Dots(dots));
    chart
}
