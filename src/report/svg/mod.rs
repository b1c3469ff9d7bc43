//! Figures as SVG that stands alone, and that a page's style sheet can recolour.
//!
//! Plotting crates draw neither probability axes nor hints on hovering, and fix their colours.

mod axis;
mod chart;
mod diagram;
mod marks;
mod pen;

use super::escape::markup;
use crate::findings::{Figure, Picture};
use pen::{Drawing, FONT};

/// `id` keeps the definitions of the figures on one page apart.
pub fn draw(figure: &Figure, id: usize) -> String {
    let Drawing {
        width,
        height,
        body,
    } = match &figure.picture {
        Picture::Chart(chart) => chart::draw(chart, id),
        Picture::Diagram(diagram) => diagram::draw(diagram),
    };

    let title = markup(&figure.title.to_string());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width:.0} {height:.0}\" \
         width=\"{width:.0}\" height=\"{height:.0}\" role=\"img\" aria-label=\"{title}\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{FONT}\" color=\"#1f2933\" \
         fill=\"currentColor\">\n\
         <rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n"
    )
}
