//! The box that holds a chart's notes, placed where it hides no data.

use super::axis::Ruler;
use super::marks::{self, Point};
use super::pen::{FONT, fitted, label, text_width};
use crate::findings::{Layer, Mark};

/// Of the notes' text, against the chart's.
const SMALL: f64 = 0.92;
const LINE: f64 = 15.0;
const PADDING: f64 = 6.0;

#[derive(Clone, Copy)]
struct Frame {
    left: f64,
    top: f64,
    width: f64,
    height: f64,
}

impl Frame {
    /// How many markers at these places would touch it.
    fn hides(&self, points: &[Point]) -> usize {
        const MARKER: f64 = 5.0;

        let across = self.left - MARKER..self.left + self.width + MARKER;
        let down = self.top - MARKER..self.top + self.height + MARKER;
        points
            .iter()
            .filter(|(x, y)| across.contains(x) && down.contains(y))
            .count()
    }
}

/// The box, and the height of the chart with it. It stands in a corner of the plot that has no
/// points, and if there is none, below the chart, which ends at `end`.
pub fn draw(lines: &[String], layers: &[&Layer], [x, y]: [&Ruler; 2], end: f64) -> (String, f64) {
    if lines.is_empty() {
        return (String::new(), end);
    }

    let ((left, right), (bottom, top)) = (x.pixels, y.pixels);
    let room = (right - left - 4.0 * PADDING) / SMALL;
    let lines: Vec<String> = lines.iter().flat_map(|line| wrapped(line, room)).collect();
    let widest = lines
        .iter()
        .map(|line| text_width(line))
        .fold(0.0, f64::max);
    let width = SMALL * widest + 2.0 * PADDING;
    let height = LINE * lines.len() as f64 + 1.5 * PADDING;

    let at = |left, top| Frame {
        left,
        top,
        width,
        height,
    };
    let corners = [
        at(left + PADDING, top + PADDING),
        at(right - PADDING - width, bottom - PADDING - height),
    ];

    let place = |(along, up): Point| (x.at(along), y.at(up));
    let mut dots = Vec::new();
    let mut along_lines = Vec::new();
    for layer in layers {
        let points: Vec<Point> = marks::points(&layer.mark).into_iter().map(place).collect();
        match layer.mark {
            Mark::Dots(_) | Mark::Tags(_) => dots.extend(points),
            Mark::Band(_) => {}
            _ => along_lines.extend(points.windows(2).flat_map(between)),
        }
    }

    let free = corners.into_iter().filter(|frame| frame.hides(&dots) == 0);
    match free.min_by_key(|frame| frame.hides(&along_lines)) {
        Some(frame) => (boxed(&lines, frame), end),
        None => (boxed(&lines, at(left, end)), end + height + PADDING),
    }
}

/// A line that is too long, broken after its commas.
fn wrapped(line: &str, room: f64) -> Vec<String> {
    let parts = line
        .split_inclusive(", ")
        .flat_map(|part| part.split_inclusive('，'));

    let mut lines: Vec<String> = Vec::new();
    for part in parts {
        match lines.last_mut() {
            Some(last) if text_width(last) + text_width(part) <= room => *last += part,
            _ => lines.push(part.to_owned()),
        }
    }
    lines
        .iter()
        .map(|line| fitted(line.trim_end(), room))
        .collect()
}

/// A few points along the line between two.
fn between(ends: &[Point]) -> [Point; 4] {
    let ((x0, y0), (x1, y1)) = (ends[0], ends[1]);
    [0.0, 0.25, 0.5, 0.75].map(|share| (x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
}

fn boxed(
    lines: &[String],
    Frame {
        left,
        top,
        width,
        height,
    }: Frame,
) -> String {
    let mut text = String::new();
    for (index, line) in lines.iter().enumerate() {
        text += &label(
            left + PADDING,
            top + LINE * (index + 1) as f64,
            "start",
            line,
        );
    }

    format!(
        "<rect class=\"paper\" x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width:.1}\" \
         height=\"{height}\" fill=\"#fff\" fill-opacity=\".88\" stroke=\"currentColor\" \
         stroke-opacity=\".45\"/>\n<g font-size=\"{:.0}\">{text}</g>\n",
        SMALL * FONT
    )
}
