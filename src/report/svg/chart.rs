//! A chart, with its legend above the plot so that it covers no data.

use super::axis::Ruler;
use super::{FONT, fitted, label, text_width};
use crate::findings::{Chart, Layer, Mark, Scale, Tone};
use crate::report::text::markup;

const WIDTH: f64 = 540.0;
const DASHES: [&str; 9] = [
    "none",
    "8 4",
    "2 3",
    "10 3 2 3",
    "5 2",
    "12 5",
    "1 5",
    "7 2 2 2 2 2",
    "6 4",
];

fn points(mark: &Mark) -> Vec<(f64, f64)> {
    match mark {
        Mark::Line(points) | Mark::Patterned(points) | Mark::Trace(points) => points.clone(),
        Mark::Dots(dots) => dots.iter().map(|dot| (dot.x, dot.y)).collect(),
        Mark::Band(band) => band
            .iter()
            .filter(|p| !(p.1 + p.2).is_nan())
            .flat_map(|&(x, low, high)| [(x, low), (x, high)])
            .collect(),
        Mark::Bars(bars) => bars
            .iter()
            .flat_map(|&(from, to, y)| [(from, y), (to, y)])
            .collect(),
        Mark::Level(y) => vec![(f64::NAN, *y)],
        Mark::Rule(x) => vec![(*x, f64::NAN)],
        Mark::Zone(from, to) => vec![(*from, f64::NAN), (*to, f64::NAN)],
    }
}

fn is_visible(layer: &&Layer) -> bool {
    let spans = matches!(layer.mark, Mark::Level(_) | Mark::Rule(_) | Mark::Zone(..));
    points(&layer.mark).iter().any(|(x, y)| {
        if spans {
            x.is_finite() || y.is_finite()
        } else {
            (x + y).is_finite()
        }
    })
}

fn marker(tone: Tone, x: f64, y: f64, hint: &str) -> String {
    const CIRCLE: &str = "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0";
    const SHAPES: [&str; 9] = [
        CIRCLE,
        "m0-4.5 4.5 4.5-4.5 4.5-4.5-4.5z",
        "m-3.2-3.2h6.4v6.4h-6.4z",
        "m0-4.5 4.5 8h-9z",
        "m0 4.5 4.5-8h-9z",
        "m4.5 0-8 4.5v-9z",
        "m-4.5 0 8 4.5v-9z",
        "m-4-4h8l-8 8h8z",
        CIRCLE,
    ];
    let paint = if tone == Tone::Neutral {
        "fill-opacity=\"0\" stroke=\"currentColor\""
    } else {
        "fill-opacity=\".85\""
    };
    let hint = if hint.is_empty() {
        String::new()
    } else {
        format!("<title>{}</title>", markup(hint))
    };
    format!(
        "<path d=\"M{x:.1} {y:.1}{}\" fill=\"currentColor\" {paint}>{hint}</path>",
        SHAPES[tone.index()]
    )
}

/// A path through the points, broken where one is missing.
fn trail(points: impl Iterator<Item = (f64, f64)>) -> String {
    let mut pen = 'M';
    let step = |(x, y): (f64, f64)| {
        let command = std::mem::replace(&mut pen, if (x + y).is_nan() { 'M' } else { 'L' });
        (pen == 'L').then(|| format!("{command}{x:.1} {y:.1}"))
    };
    points.filter_map(step).collect()
}

/// A mark's outline, painted in the manner of its kind.
fn painted(layer: &Layer, outline: &str) -> String {
    let line = |width: f64, dash: &str| {
        format!(
            "fill=\"none\" stroke=\"currentColor\" stroke-width=\"{width}\" stroke-dasharray=\"{dash}\" stroke-linejoin=\"round\""
        )
    };
    let paint = match layer.mark {
        Mark::Line(_) | Mark::Dots(_) => line(2.0, "none"),
        Mark::Patterned(_) => line(2.0, DASHES[layer.tone.index()]),
        Mark::Trace(_) => line(1.0, "none") + " opacity=\".6\"",
        Mark::Level(_) | Mark::Rule(_) => line(1.5, "4 4"),
        Mark::Band(_) => "fill=\"currentColor\" opacity=\".18\"".to_owned(),
        Mark::Bars(_) => line(10.0, "none") + " opacity=\".7\"",
        Mark::Zone(..) => line(1.0, "none") + " opacity=\".45\"",
    };
    format!("<path d=\"{outline}\" {paint}/>")
}

fn hatching((left, right): (f64, f64), (top, bottom): (f64, f64)) -> String {
    let lines = (1..)
        .map(|index| f64::from(index) * 8.0)
        .take_while(|reach| *reach < right - left + bottom - top);
    lines
        .map(|reach| (reach.min(bottom - top), reach.min(right - left), reach))
        .map(|(down, along, reach)| {
            trail(
                [
                    (left + reach - down, top + down),
                    (left + along, top + reach - along),
                ]
                .into_iter(),
            )
        })
        .collect()
}

fn draw_layer(layer: &Layer, x: &Ruler, y: &Ruler) -> String {
    let at = |&(a, b): &(f64, f64)| (x.at(a), y.at(b));
    let outline = match &layer.mark {
        Mark::Dots(dots) => {
            return dots
                .iter()
                .filter(|dot| x.holds(dot.x) && y.holds(dot.y))
                .map(|dot| marker(layer.tone, x.at(dot.x), y.at(dot.y), &dot.hint))
                .collect();
        }
        Mark::Line(points) | Mark::Patterned(points) | Mark::Trace(points) => {
            trail(points.iter().map(at))
        }
        Mark::Band(band) => {
            let known = band
                .split(|point| (x.at(point.0) + y.at(point.1) + y.at(point.2)).is_nan())
                .filter(|run| !run.is_empty());
            known
                .map(|run| {
                    trail(
                        run.iter()
                            .map(|p| at(&(p.0, p.1)))
                            .chain(run.iter().rev().map(|p| at(&(p.0, p.2)))),
                    ) + "z"
                })
                .collect()
        }
        Mark::Bars(bars) => bars
            .iter()
            .map(|&(from, to, row)| {
                trail(
                    [
                        at(&(from, row)),
                        (x.at(to).max(x.at(from) + 1.5), y.at(row)),
                    ]
                    .into_iter(),
                )
            })
            .collect(),
        Mark::Level(level) => trail(
            [x.pixels.0, x.pixels.1]
                .into_iter()
                .map(|end| (end, y.at(*level))),
        ),
        Mark::Rule(rule) => trail(
            [y.pixels.0, y.pixels.1]
                .into_iter()
                .map(|end| (x.at(*rule), end)),
        ),
        Mark::Zone(from, to) => hatching(
            (x.at(*from).max(x.pixels.0), x.at(*to).min(x.pixels.1)),
            (y.pixels.1, y.pixels.0),
        ),
    };
    painted(layer, &outline)
}

/// The legend, and its height.
fn legend(layers: &[&Layer]) -> (String, f64) {
    let (mut out, mut seen, mut x, mut y) =
        (String::new(), std::collections::HashSet::new(), 12.0, 16.0);
    for layer in layers
        .iter()
        .filter(|layer| !layer.label.is_empty() && seen.insert(&layer.label))
    {
        let text = fitted(&layer.label, WIDTH - 60.0);
        if x + 30.0 + text_width(&text) > WIDTH {
            (x, y) = (12.0, y + 20.0);
        }
        let sample = match layer.mark {
            Mark::Dots(_) => marker(layer.tone, x + 15.0, y, ""),
            Mark::Band(_) => painted(layer, &format!("M{x:.1} {}h24v12h-24z", y - 6.0)),
            Mark::Zone(..) => painted(layer, &hatching((x, x + 24.0), (y - 6.0, y + 6.0))),
            _ => painted(layer, &format!("M{x:.1} {y}h24")),
        };
        out += &format!(
            "{}{sample}</g>{}",
            layer.tone.group(),
            label(x + 29.0, y + 4.5, "start", &text)
        );
        x += 38.0 + text_width(&text);
    }
    (out, y + 18.0)
}

pub fn draw(chart: &Chart, id: usize) -> (f64, f64, String) {
    let layers: Vec<&Layer> = chart.layers.iter().filter(is_visible).collect();
    let all: Vec<(f64, f64)> = layers
        .iter()
        .flat_map(|layer| points(&layer.mark))
        .collect();
    let (mut x, mut y) = (
        Ruler::new(&chart.x, all.iter().map(|point| point.0)),
        Ruler::new(&chart.y, all.iter().map(|point| point.1)),
    );
    let (mut out, top) = legend(&layers);
    let bottom = top
        + if let Scale::Rows(rows) = &chart.y.scale {
            60.0 + 22.0 * rows.len() as f64
        } else {
            280.0
        };
    y.pixels = (bottom, top);
    let rows: Vec<(f64, String)> = y
        .ticks(|_| 1.5 * FONT)
        .into_iter()
        .map(|(value, text)| (y.at(value), fitted(&text, 130.0)))
        .collect();
    let (left, right) = (
        34.0 + rows
            .iter()
            .map(|tick| text_width(&tick.1))
            .fold(0.0, f64::max),
        WIDTH - 22.0,
    );
    x.pixels = (left, right);
    let mut grid = String::new();
    for (at, text) in &rows {
        grid += &format!("M{left:.1} {at:.1}H{right}");
        out += &label(left - 6.0, at + 4.5, "end", text);
    }
    for (value, text) in x.ticks(|text| text_width(text) + 8.0) {
        grid += &format!("M{:.1} {top}V{bottom}", x.at(value));
        out += &label(
            x.at(value).min(WIDTH - 2.0 - text_width(&text) / 2.0),
            bottom + 18.0,
            "middle",
            &text,
        );
    }
    let frame = format!(
        "x=\"{left:.1}\" y=\"{top}\" width=\"{:.1}\" height=\"{}\"",
        right - left,
        bottom - top
    );
    out += &format!(
        "<path d=\"{grid}\" stroke=\"currentColor\" opacity=\".12\"/>\n<rect {frame} fill=\"none\" stroke=\"currentColor\" opacity=\".45\"/>\n"
    );
    out += &label(
        (left + right) / 2.0,
        bottom + 40.0,
        "middle",
        &fitted(&chart.x.label, right - left),
    );
    out += &format!(
        "<g transform=\"rotate(-90)\">{}</g>\n",
        label(
            -(top + bottom) / 2.0,
            17.0,
            "middle",
            &fitted(&chart.y.label, bottom - top + 50.0)
        )
    );
    out += &format!("<clipPath id=\"plot{id}\"><rect {frame}/></clipPath>\n");
    for layer in layers {
        let clip = if matches!(layer.mark, Mark::Dots(_)) {
            String::new()
        } else {
            format!(" clip-path=\"url(#plot{id})\"")
        };
        out += &format!(
            "{}<g{clip}>{}</g></g>\n",
            layer.tone.group(),
            draw_layer(layer, &x, &y)
        );
    }
    (WIDTH, bottom + 50.0, out)
}
