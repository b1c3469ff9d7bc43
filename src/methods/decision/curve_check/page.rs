//! The sentences, table and figure of a checked curve.

use super::found::{CheckedTime, Found, Segment, neediest};
use crate::method::charts::MOST_DOTS;
use crate::method::prelude::*;
use crate::methods::decision::verdicts;
use crate::stats::decision::simulation::Verdict;
use crate::stats::degradation::paths::Direction;

pub fn fill(
    found: &Found,
    test: &Degradation,
    direction: Direction,
    cx: &Context,
    page: &mut Page,
) {
    let wording = cx.wording;
    let spans = found.segments.iter().map(|segment| span(segment, wording));
    page.headline(say!(curve_check::curve_is, spans = listed(spans, 6)));
    if let (Some(remedy), Some(point)) = (&found.to_settle, neediest(&found.points)) {
        page.headline(remedy.sentences(Some(wording.stated_time(point.time))));
    }

    let dangerous = found
        .points
        .iter()
        .filter(|point| point.verdict == Verdict::Dangerous);
    page.compare_by(
        say!(curve_check::dangerous_times),
        Cell::count(dangerous.count()),
    );
    page.table(|| table(&found.points, cx));
    page.figure(|| figure(&found.points, test, direction, wording));
    page.explanation = verdicts::explanation(say!(curve_check::against));
}

fn span(segment: &Segment, wording: &Wording) -> Text {
    let verdict = verdicts::word(segment.verdict);
    let from = wording.stated_time(segment.from);

    if segment.from == segment.to {
        say!(curve_check::verdict_at, verdict, time = from)
    } else {
        say!(
            curve_check::verdict_over,
            verdict,
            from,
            to = wording.stated_time(segment.to)
        )
    }
}

fn table(points: &[CheckedTime], cx: &Context) -> Table {
    let headers = [
        cx.wording.titled(say!(label::time)),
        say!(verdicts::test),
        say!(verdicts::simulation),
        say!(label::verdict),
        say!(curve_check::confidence),
    ];
    let row = |point: &CheckedTime| {
        vec![
            Cell::time(point.time),
            Cell::Estimate(Measure::Number, point.test),
            Cell::number(point.simulation.estimate),
            verdicts::word(point.verdict).into(),
            Cell::share(point.verdict_confidence),
        ]
    };
    Table::new("points", say!(curve_check::points), headers)
        .rows_up_to(cx.table_rows(), points.iter().map(row))
}

fn figure(
    points: &[CheckedTime],
    test: &Degradation,
    direction: Direction,
    wording: &Wording,
) -> Figure {
    let points = thinned(points, MOST_DOTS);
    let tested: Vec<_> = points
        .clone()
        .map(|point| (point.time, point.test))
        .collect();
    let simulated: Vec<_> = points
        .clone()
        .map(|point| (point.time, point.simulation))
        .collect();

    let x = Axis::linear(wording.titled(say!(label::time)));
    let mut chart = Chart::new(x, Axis::linear(test.quantity.clone()));
    let band = say!(
        label::with_interval,
        layer = say!(verdicts::test),
        interval = wording.interval()
    );
    chart.add(band, Tone::Neutral, Mark::band_of(&tested));
    chart.add(
        say!(verdicts::simulation),
        Tone::Neutral,
        Mark::line_of(&simulated),
    );

    for point in points {
        let (x, y) = (point.time, point.simulation.estimate);
        let verdict = verdicts::word(point.verdict);
        let hint = say!(
            curve_check::hint,
            value = short(y),
            time = wording.stated_time(x),
            verdict = &verdict
        );
        chart.add(
            verdict,
            verdicts::tone(point.verdict),
            Mark::Dots(vec![Dot { x, y, hint }]),
        );
    }

    let caption = say!(curve_check::caption, direction = choice(direction));
    chart.titled("verdicts", say!(curve_check::figure), caption)
}
