//! What charts and diagrams are both drawn with: text and tones.

use crate::findings::Tone;
use crate::report::escape::markup;
use std::fmt;
use unicode_width::UnicodeWidthStr;

pub const FONT: f64 = 13.0;

/// The content of an SVG, and its size in pixels.
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    pub body: String,
}

/// A coordinate, to a tenth of a pixel. Figures hold thousands, and whole numbers print several
/// times faster than rounded floats.
pub struct Pixels(pub f64);

impl fmt::Display for Pixels {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0.abs() * 10.0).round_ties_even() as u64;
        let sign = if self.0 < 0.0 { "-" } else { "" };
        write!(out, "{sign}{}.{}", tenths / 10, tenths % 10)
    }
}

/// A generous guess, since the reader's font is not known.
pub fn text_width(text: &str) -> f64 {
    let is_wide = |c: &char| c.is_uppercase() || matches!(c, 'm' | 'w' | '%' | '@');
    let wide = text.chars().filter(is_wide).count();
    FONT * (0.55 * text.width() as f64 + 0.3 * wide as f64)
}

/// The text, shortened to fit.
pub fn fitted(text: &str, room: f64) -> String {
    let mut kept: String = text.chars().take(200).collect();
    if text_width(&kept) <= room {
        return kept;
    }

    while !kept.is_empty() && text_width(&kept) + FONT > room {
        kept.pop();
    }
    kept + "…"
}

pub fn label(x: f64, y: f64, anchor: &str, text: &str) -> String {
    let text = markup(text);
    let (x, y) = (Pixels(x), Pixels(y));
    format!("<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\">{text}</text>\n")
}

/// A colour with its own dash and marker.
pub struct Style {
    colour: &'static str,
    pub dash: &'static str,
    /// A path from the marker's centre.
    pub marker: &'static str,
}

const fn style(colour: &'static str, dash: &'static str, marker: &'static str) -> Style {
    Style {
        colour,
        dash,
        marker,
    }
}

const CIRCLE: &str = "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0";

/// Eight for series and a grey. The colours follow Okabe and Ito's set for colour-blind readers.
const STYLES: [Style; 9] = [
    style("#0072b2", "none", CIRCLE),
    style("#d98c00", "8 4", "m0-4.5 4.5 4.5-4.5 4.5-4.5-4.5z"),
    style("#009e73", "2 3", "m-3.2-3.2h6.4v6.4h-6.4z"),
    style("#d55e00", "10 3 2 3", "m0-4.5 4.5 8h-9z"),
    style("#b8639a", "5 2", "m0 4.5 4.5-8h-9z"),
    style("#3a9fd8", "12 5", "m4.5 0-8 4.5v-9z"),
    style("#7a5c1e", "1 5", "m-4.5 0 8 4.5v-9z"),
    style("#5b4bb5", "7 2 2 2 2 2", "m-4-4h8l-8 8h8z"),
    style("#66727f", "6 4", CIRCLE),
];

impl Tone {
    /// Its place among the styles, by which a style sheet knows it.
    fn number(self) -> usize {
        match self {
            Self::Series(series) => series % 8,
            Self::Caution => 1,
            Self::Good => 2,
            Self::Danger => 3,
            Self::Neutral => 8,
        }
    }

    pub(super) fn style(self) -> &'static Style {
        &STYLES[self.number()]
    }

    /// Some content in this tone.
    pub(super) fn around(self, content: &str) -> String {
        let (number, colour) = (self.number(), self.style().colour);
        format!("<g class=\"tone{number}\" color=\"{colour}\">{content}</g>")
    }
}
