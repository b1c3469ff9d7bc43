//! The layers of a chart, in its plot and in its legend.

use super::axis::Ruler;
use super::pen::{Pixels, label, text_width};
use crate::findings::{Dot, Layer, Mark, Tone};
use crate::report::escape::markup;
use crate::text::Language;

pub type Point = (f64, f64);

/// The points that the axes must hold. A mark that spans one axis has NaN for it.
pub fn points(mark: &Mark) -> Vec<Point> {
    match mark {
        Mark::Line(points) | Mark::Patterned(points) | Mark::Trace(points) => points.clone(),
        Mark::Dots(dots) | Mark::Tags(dots) => dots.iter().map(|dot| (dot.x, dot.y)).collect(),
        Mark::Band(band) => {
            let known = band.iter().filter(|(_, low, high)| !(low + high).is_nan());
            known
                .flat_map(|&(x, low, high)| [(x, low), (x, high)])
                .collect()
        }
        Mark::Bars(bars) => bars
            .iter()
            .flat_map(|&(from, to, y)| [(from, y), (to, y)])
            .collect(),
        Mark::Level(y) => vec![(f64::NAN, *y)],
        Mark::Rule(x) => vec![(*x, f64::NAN)],
        Mark::Zone(from, to) => vec![(*from, f64::NAN), (*to, f64::NAN)],
    }
}

pub fn is_visible(mark: &Mark) -> bool {
    let spans = matches!(mark, Mark::Level(_) | Mark::Rule(_) | Mark::Zone(..));
    let can_be_placed = |(x, y): Point| {
        if spans {
            x.is_finite() || y.is_finite()
        } else {
            (x + y).is_finite()
        }
    };
    points(mark).into_iter().any(can_be_placed)
}

fn marker(tone: Tone, (x, y): Point, hint: &str) -> String {
    let shape = tone.style().marker;
    let paint = match tone {
        Tone::Neutral => r#"fill-opacity="0" stroke="currentColor""#,
        _ => r#"fill-opacity=".85""#,
    };
    let hint = if hint.is_empty() {
        String::new()
    } else {
        format!("<title>{}</title>", markup(hint))
    };

    let (x, y) = (Pixels(x), Pixels(y));
    format!(r#"<path d="M{x} {y}{shape}" fill="currentColor" {paint}>{hint}</path>"#)
}

/// A path through the points, broken where one is missing.
fn trail(points: impl IntoIterator<Item = Point>) -> String {
    let mut path = String::new();
    let mut command = 'M';
    for (x, y) in points {
        if (x + y).is_nan() {
            command = 'M';
        } else {
            path += &format!("{command}{} {}", Pixels(x), Pixels(y));
            command = 'L';
        }
    }
    path
}

/// A mark's outline, painted in the manner of its kind.
fn painted(layer: &Layer, outline: &str) -> String {
    let line = |width: f64, dash: &str| {
        format!(
            "fill=\"none\" stroke=\"currentColor\" stroke-width=\"{width}\" \
             stroke-dasharray=\"{dash}\" stroke-linejoin=\"round\""
        )
    };

    let paint = match layer.mark {
        Mark::Line(_) | Mark::Dots(_) | Mark::Tags(_) => line(2.0, "none"),
        Mark::Patterned(_) => line(2.0, layer.tone.style().dash),
        Mark::Trace(_) => line(1.0, "none") + r#" opacity=".6""#,
        Mark::Level(_) | Mark::Rule(_) => line(1.5, "4 4"),
        Mark::Band(_) => r#"fill="currentColor" opacity=".18""#.to_owned(),
        Mark::Bars(_) => line(10.0, "none") + r#" opacity=".7""#,
        Mark::Zone(..) => line(1.0, "none") + r#" opacity=".45""#,
    };
    format!(r#"<path d="{outline}" {paint}/>"#)
}

/// Diagonal lines across a rectangle.
fn hatching((left, right): (f64, f64), (top, bottom): (f64, f64)) -> String {
    const SPACING: f64 = 8.0;

    let (width, height) = (right - left, bottom - top);
    let mut path = String::new();
    let mut reach = SPACING;
    while reach < width + bottom - top {
        let (down, along) = (reach.min(height), reach.min(width));
        path += &trail([
            (left + reach - down, top + down),
            (left + along, top + reach - along),
        ]);
        reach += SPACING;
    }
    path
}

/// A closed shape for each stretch over which both ends of a band are known.
fn band_outline(band: &[(f64, f64, f64)], x: &Ruler, y: &Ruler) -> String {
    let is_gap = |&(at, low, high): &(f64, f64, f64)| (x.at(at) + y.at(low) + y.at(high)).is_nan();

    let mut path = String::new();
    for stretch in band.split(is_gap).filter(|stretch| !stretch.is_empty()) {
        let out = stretch.iter().map(|&(at, low, _)| (x.at(at), y.at(low)));
        let back = stretch
            .iter()
            .rev()
            .map(|&(at, _, high)| (x.at(at), y.at(high)));
        path += &trail(out.chain(back));
        path.push('z');
    }
    path
}

/// Those tags within the plot that would not be written over an earlier one.
fn legible<'a>(tags: &'a [Dot], x: &Ruler, y: &Ruler) -> Vec<&'a Dot> {
    const WIDTH: f64 = 22.0;
    const HEIGHT: f64 = 10.0;

    let mut kept: Vec<&Dot> = Vec::new();
    for tag in tags.iter().filter(|dot| x.holds(dot.x) && y.holds(dot.y)) {
        let covers = |other: &&Dot| {
            (x.at(tag.x) - x.at(other.x)).abs() < WIDTH
                && (y.at(tag.y) - y.at(other.y)).abs() < HEIGHT
        };
        if !kept.iter().any(covers) {
            kept.push(tag);
        }
    }
    kept
}

/// Small text to the left of its place, or to the right where the plot ends there.
fn tag(dot: &Dot, x: &Ruler, y: &Ruler, language: Language) -> String {
    const GAP: f64 = 6.0;

    let text = dot.hint.told(language);
    let (along, up) = (x.at(dot.x), y.at(dot.y));
    let (left, _) = x.pixels;
    if along - GAP - text_width(&text) > left {
        label(along - GAP, up - 2.0, "end", &text)
    } else {
        label(along + GAP, up - 2.0, "start", &text)
    }
}

pub fn draw(layer: &Layer, x: &Ruler, y: &Ruler, language: Language) -> String {
    const SHORTEST_BAR: f64 = 1.5;

    let ((left, right), (bottom, top)) = (x.pixels, y.pixels);
    let bar = |&(from, to, row): &(f64, f64, f64)| {
        let end = x.at(to).max(x.at(from) + SHORTEST_BAR);
        trail([(x.at(from), y.at(row)), (end, y.at(row))])
    };

    let outline = match &layer.mark {
        Mark::Dots(dots) => {
            let inside = dots.iter().filter(|dot| x.holds(dot.x) && y.holds(dot.y));
            let markers = inside.map(|dot| {
                marker(
                    layer.tone,
                    (x.at(dot.x), y.at(dot.y)),
                    &dot.hint.told(language),
                )
            });
            return markers.collect();
        }
        Mark::Tags(tags) => {
            let tags: String = legible(tags, x, y)
                .into_iter()
                .map(|dot| tag(dot, x, y, language))
                .collect();
            return format!(
                r#"<g fill="currentColor" font-size="11" font-weight="bold">{tags}</g>"#
            );
        }
        Mark::Line(points) | Mark::Patterned(points) | Mark::Trace(points) => {
            trail(points.iter().map(|&(along, up)| (x.at(along), y.at(up))))
        }
        Mark::Band(band) => band_outline(band, x, y),
        Mark::Bars(bars) => bars.iter().map(bar).collect(),
        Mark::Level(level) => trail([(left, y.at(*level)), (right, y.at(*level))]),
        Mark::Rule(rule) => trail([(x.at(*rule), bottom), (x.at(*rule), top)]),
        Mark::Zone(from, to) => {
            hatching((x.at(*from).max(left), x.at(*to).min(right)), (top, bottom))
        }
    };
    painted(layer, &outline)
}

/// A sample for the legend, 24 pixels wide from (x, y).
pub fn sample(layer: &Layer, x: f64, y: f64) -> String {
    match layer.mark {
        Mark::Dots(_) => marker(layer.tone, (x + 15.0, y), ""),
        Mark::Band(_) => painted(layer, &format!("M{x:.1} {}h24v12h-24z", y - 6.0)),
        Mark::Zone(..) => painted(layer, &hatching((x, x + 24.0), (y - 6.0, y + 6.0))),
        _ => painted(layer, &format!("M{x:.1} {y}h24")),
    }
}
