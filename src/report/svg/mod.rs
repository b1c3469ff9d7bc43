//! Figures as SVG that stands alone, and that a page's style sheet can recolour.
//!
//! Plotting crates draw neither probability axes nor hints on hovering, and fix their colours.

mod axis;
mod chart;
mod diagram;
mod interval;
mod marks;
mod notes;
mod pen;

use super::escape::markup;
use crate::findings::{Figure, Picture};
use crate::text::Language;
use pen::{Drawing, FONT};

pub use chart::Size;
pub use interval::{Interval, Span};

/// `id` keeps the definitions of the figures on one page apart.
pub fn draw(figure: &Figure, size: Size, id: &str, language: Language) -> String {
    let drawing = match &figure.picture {
        Picture::Chart(chart) => chart::draw(chart, size, id, language),
        Picture::Diagram(diagram) => diagram::draw(diagram, language),
    };

    let Drawing {
        width,
        height,
        body,
    } = drawing;
    let title = markup(&figure.title.told(language));
    let fonts = fonts(language);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width:.0} {height:.0}\" \
         width=\"{width:.0}\" height=\"{height:.0}\" role=\"img\" aria-label=\"{title}\" \
         font-family=\"{fonts}\" font-size=\"{FONT}\" color=\"#1f2933\" \
         fill=\"currentColor\">\n\
         <rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n"
    )
}

/// For Chinese, those that come with macOS, Windows and Linux.
fn fonts(language: Language) -> &'static str {
    match language {
        Language::English => "Helvetica,Arial,sans-serif",
        Language::Chinese => {
            "Helvetica,Arial,'PingFang SC','Microsoft YaHei','Noto Sans CJK SC',sans-serif"
        }
    }
}
