//! The sentences, table and figures of a sensitivity study.

use super::found::{AtValue, Flip, Found};
use super::varied::{self, Varied};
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
                    Some(side) => bound_name(name, &quantity, side, watched.level),
                }
            }
            None => result_name(within_section),
        };

        let number = |case: &AtValue| case.results[index].as_f64().unwrap_or(f64::NAN);
        Self {
            label,
            measure: watched.question.map_or(Measure::Number, Measure::of),
            side: watched.side,
            numbers: found.cases.iter().map(number).collect(),
        }
    }

    fn rounding(&self) -> Rounding {
        self.side.map_or(Rounding::Nearest, Rounding::outwards)
    }

    fn cell(&self, result: &Value) -> Cell {
        match (result.as_f64(), self.side) {
            (Some(number), Some(_)) => Cell::Bound(self.measure, number, self.rounding()),
            (Some(number), None) => Cell::Value(self.measure, number),
            (None, _) if result.is_null() => Cell::Blank,
            (None, _) => varied::shown(result).into(),
        }
    }
}

/// A reader is told the bound's own confidence, which may not be that of a verdict beside it.
fn bound_name(name: &str, quantity: &Text, side: Side, level: Option<Level>) -> Text {
    let is_lower = side == Side::Lower;
    let plain = say!(sensitivity::bound_of, name, quantity, is_lower);

    match level.map(|level| percent(level.0)) {
        Some(level) => keyed(
            plain,
            say!(sensitivity::bound_at_level, name, quantity, is_lower, level),
        ),
        None => plain,
    }
}

/// A result that is no answer to a question, by its path below `steps` or `requirements`.
fn result_name(parts: &[String]) -> Text {
    let path = KeyPath(parts.to_vec());
    let (name, within) = (&parts[0], KeyPath(parts[1..].to_vec()));
    keyed(path, say!(sensitivity::result_of, name, within = &within))
}

pub fn fill(found: &Found, cx: &Context, page: &mut Page) {
    const MOST_FIGURES: usize = 4;
    const MOST_VALUES: usize = 12;

    let varied = Varied::new(&found.vary, cx.reruns.method);
    for name in found.requirements() {
        tell_verdicts(found, &varied, name, page);
    }

    let watched = cx.reruns.watched.iter().enumerate();
    let all: Vec<Series> = watched
        .map(|(index, path)| Series::new(found, index, path, cx.wording))
        .collect();
    for series in &all {
        if let Some((low, high)) = range(series.numbers.iter().copied()) {
            let sentence = say!(
                sensitivity::runs_between,
                key = &varied.name,
                result = &series.label,
                low = series.measure.show(low, series.rounding()),
                high = series.measure.show(high, series.rounding()),
            );
            if page.headlines.is_empty() {
                page.headline(sentence);
            } else {
                page.remark(sentence);
            }
        }
    }

    let values = found.cases.iter().map(|case| varied.value(&case.value));
    page.input("vary", varied.name.clone());
    page.input("values", listed(values, MOST_VALUES));
    page.input(
        "watch",
        listed(all.iter().map(|series| &series.label), MOST_VALUES),
    );

    page.table(|| table(found, &varied, &all));
    for series in all.iter().take(MOST_FIGURES) {
        page.figure(|| figure(found, &varied, series));
    }
    page.explanation = Explanation {
        text: say!(sensitivity::method),
        assumptions: say!(sensitivity::assumptions),
        ..Explanation::default()
    };
}

fn tell_verdicts(found: &Found, varied: &Varied, name: &String, page: &mut Page) {
    let words = |verdict: Option<Verdict>| {
        verdict.map_or_else(|| varied::shown(&Value::Null), Verdict::words)
    };
    let key = &varied.name;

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
        let [first, second] = flip.between.each_ref().map(|value| varied.value(value));
        let (from, to) = (words(flip.from), words(flip.to));
        page.headline(say!(sensitivity::flips, name, key, from, first, to, second));
    }
}

fn table(found: &Found, varied: &Varied, all: &[Series]) -> Table {
    let requirements = found.requirements();
    let mut headers = vec![varied.name.clone()];
    headers.extend(all.iter().map(|series| series.label.clone()));
    headers.extend(requirements.iter().map(verbatim));

    let row = |case: &AtValue| {
        let verdict = |name: &&String| {
            case.verdicts
                .get(*name)
                .map_or(Cell::Blank, |own| keyed(key_of(own), own.words()).into())
        };
        let mut cells = vec![varied.value(&case.value).into()];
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

fn figure(found: &Found, varied: &Varied, series: &Series) -> Option<Figure> {
    let (low, high) = range(series.numbers.iter().copied())?;
    let label = series.label.clone();
    let axis = match series.measure {
        Measure::Share => Axis::share(label.clone()).within(None),
        _ => Axis::time(label.clone(), low, high),
    };

    let values: Option<Vec<f64>> = found.cases.iter().map(|case| case.value.as_f64()).collect();
    let chart = match values {
        Some(values) => against_numbers(found, varied, series, &values, axis),
        None => against_choices(found, varied, series, axis),
    };
    Some(chart.titled(
        "cases",
        label,
        say!(sensitivity::caption, key = &varied.name),
    ))
}

fn hint(found: &Found, varied: &Varied, series: &Series, case: usize) -> Text {
    let result = series.measure.show(series.numbers[case], Rounding::Nearest);
    say!(
        sensitivity::hint,
        value = varied.value(&found.cases[case].value),
        result
    )
}

/// A line over the values of the key.
fn against_numbers(
    found: &Found,
    varied: &Varied,
    series: &Series,
    values: &[f64],
    y: Axis,
) -> Chart {
    let mut chart = Chart::new(Axis::linear(varied.name.clone()), y);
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
        hint: hint(found, varied, series, case),
    };
    let dots: Vec<Dot> = (0..values.len()).map(dot).collect();
    let mut line: Vec<(f64, f64)> = dots.iter().map(|dot| (dot.x, dot.y)).collect();
    line.sort_by(|(a, _), (b, _)| a.total_cmp(b));

    chart.add_unlabelled(Tone::Series(0), Mark::Line(line));
    chart.add(say!(sensitivity::result), Tone::Series(0), Mark::Dots(dots));
    chart
}

/// A row for each value of the key.
fn against_choices(found: &Found, varied: &Varied, series: &Series, x: Axis) -> Chart {
    const MOST_ROWS: usize = 12;

    let cases = &found.cases[..found.cases.len().min(MOST_ROWS)];
    let rows = Scale::Rows(cases.iter().map(|case| varied.value(&case.value)).collect());
    let dot = |case: usize| Dot {
        x: series.numbers[case],
        y: case as f64,
        hint: hint(found, varied, series, case),
    };

    let mut chart = Chart::new(x, Axis::new(Text::default(), rows));
    let dots = (0..cases.len()).map(dot).collect();
    chart.add(say!(sensitivity::result), Tone::Series(0), Mark::Dots(dots));
    chart
}
