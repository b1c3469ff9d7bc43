//! Figures as SVG that stands alone, and that a page's style sheet can recolour.
//!
//! Plotting crates draw neither probability axes nor hints on hovering, and fix their colours.

mod axis;
mod chart;
mod diagram;

use super::text::markup;
use crate::findings::{Figure, Picture, Tone};
use unicode_width::UnicodeWidthStr;

const FONT: f64 = 13.0;

/// `id` keeps the definitions of the figures on one page apart.
pub fn draw(figure: &Figure, id: usize) -> String {
    let (width, height, body) = match &figure.picture {
        Picture::Chart(chart) => chart::draw(chart, id),
        Picture::Diagram(diagram) => diagram::draw(diagram),
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width:.0} {height:.0}\" width=\"{width:.0}\" height=\"{height:.0}\" role=\"img\" \
         aria-label=\"{}\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{FONT}\" color=\"#1f2933\" fill=\"currentColor\">\n\
         <rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n",
        markup(&figure.title)
    )
}

/// A generous guess, since the reader's font is not known.
fn text_width(text: &str) -> f64 {
    let capitals = text
        .chars()
        .filter(|c| c.is_uppercase() || matches!(c, 'm' | 'w' | '%' | '@'))
        .count();
    FONT * (0.55 * text.width() as f64 + 0.3 * capitals as f64)
}

/// The text, shortened to fit.
fn fitted(text: &str, room: f64) -> String {
    let mut kept: String = text.chars().take(200).collect();
    if text_width(&kept) <= room {
        return kept;
    }
    while text_width(&kept) + FONT > room && kept.pop().is_some() {}
    kept + "…"
}

fn label(x: f64, y: f64, anchor: &str, text: &str) -> String {
    format!(
        "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{}</text>\n",
        markup(text)
    )
}

impl Tone {
    /// Its place among the colours, markers and dashes.
    fn index(self) -> usize {
        match self {
            Self::Series(series) => series % 8,
            Self::Good => 2,
            Self::Danger => 3,
            Self::Neutral => 8,
        }
    }

    /// Opens a group in this tone. The colours follow Okabe and Ito's set for colour-blind readers.
    fn group(self) -> String {
        const COLOURS: [&str; 9] = [
            "#0072b2", "#d98c00", "#009e73", "#d55e00", "#b8639a", "#3a9fd8", "#7a5c1e", "#5b4bb5",
            "#66727f",
        ];
        format!(
            "<g class=\"tone{}\" color=\"{}\">",
            self.index(),
            COLOURS[self.index()]
        )
    }
}
