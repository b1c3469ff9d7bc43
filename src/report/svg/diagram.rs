//! Boxes in layers, joined by arrows.

use super::pen::{Drawing, fitted, label, text_width};
use crate::findings::{Block, Diagram};
use crate::report::escape::markup;
use crate::text::Language;

const HEIGHT: f64 = 40.0;
const GAP: f64 = 12.0;
/// From one layer to the next.
const PITCH: f64 = 68.0;
const JUNCTION_RADIUS: f64 = 3.0;

/// Of the second line of a box, against the first.
const SMALL: f64 = 0.85;

fn width(block: &Block, language: Language) -> f64 {
    if block.name.is_empty() {
        return 0.0;
    }

    let name = text_width(&block.name.told(language));
    let detail = text_width(&block.detail.told(language)) * SMALL;
    name.max(detail).min(190.0) + 18.0
}

fn half_height(block: &Block) -> f64 {
    if block.name.is_empty() {
        JUNCTION_RADIUS
    } else {
        HEIGHT / 2.0
    }
}

fn middle(block: &Block) -> f64 {
    6.0 + HEIGHT / 2.0 + PITCH * block.layer as f64
}

/// Where the blocks stand from left to right.
struct Layout<'a> {
    diagram: &'a Diagram,
    widths: Vec<f64>,
    centres: Vec<f64>,
    total_width: f64,
}

impl<'a> Layout<'a> {
    fn new(diagram: &'a Diagram, depth: usize, language: Language) -> Self {
        const SWEEPS: usize = 5;

        let mut layers = vec![Vec::new(); depth];
        for (index, block) in diagram.blocks.iter().enumerate() {
            layers[block.layer].push(index);
        }
        let mut layout = Self {
            diagram,
            widths: diagram
                .blocks
                .iter()
                .map(|block| width(block, language))
                .collect(),
            centres: vec![0.0; diagram.blocks.len()],
            total_width: 0.0,
        };
        layout.total_width = layers
            .iter()
            .map(|layer| layout.span(layer))
            .fold(120.0, f64::max)
            + GAP;

        // Each box stands near the mean of its neighbours, which uncrosses most arrows. On the
        // first sweep only those above it have a place yet.
        for sweep in 0..SWEEPS {
            for layer in &mut layers {
                let pull = |&block: &usize| layout.pull(block, sweep > 0);
                layer.sort_by(|a, b| pull(a).total_cmp(&pull(b)));
                layout.spread(layer);
            }
        }
        layout
    }

    fn span(&self, layer: &[usize]) -> f64 {
        layer.iter().map(|&block| self.widths[block] + GAP).sum()
    }

    /// The mean position of a block's neighbours.
    fn pull(&self, block: usize, counts_users: bool) -> f64 {
        let (mut sum, mut count) = (0.0, 0.0);
        for &(from, to) in &self.diagram.edges {
            if to == block || (from == block && counts_users) {
                sum += self.centres[if to == block { from } else { to }];
                count += 1.0;
            }
        }
        if count > 0.0 {
            sum / count
        } else {
            self.total_width / 2.0
        }
    }

    /// Places a layer's blocks in their order, with equal gaps.
    fn spread(&mut self, layer: &[usize]) {
        let slack = (self.total_width - GAP - self.span(layer)) / (layer.len() + 1) as f64;
        let mut left = GAP + slack;
        for &block in layer {
            self.centres[block] = left + self.widths[block] / 2.0;
            left += self.widths[block] + GAP + slack;
        }
    }

    fn arrow(&self, from: usize, to: usize) -> String {
        let blocks = &self.diagram.blocks;
        let (x0, y0) = (
            self.centres[from],
            middle(&blocks[from]) + half_height(&blocks[from]),
        );
        let (x1, y1) = (
            self.centres[to],
            middle(&blocks[to]) - half_height(&blocks[to]),
        );
        let (leaving, arriving) = (y0 + 16.0, y1 - 22.0);

        format!(
            "<path d=\"M{x0:.1} {y0}C{x0:.1} {leaving} {x1:.1} {arriving} {x1:.1} {y1}\
             m-3-5 3 5 3-5\" fill=\"none\" stroke=\"currentColor\" opacity=\".55\"/>\n"
        )
    }
}

fn draw_block(block: &Block, x: f64, width: f64, language: Language) -> String {
    let y = middle(block);
    if block.name.is_empty() {
        return format!("<circle cx=\"{x:.1}\" cy=\"{y}\" r=\"{JUNCTION_RADIUS}\"/>\n");
    }

    let (left, top) = (x - width / 2.0, y - HEIGHT / 2.0);
    let frame = format!(r#"x="{left:.1}" y="{top}" width="{width:.1}" height="{HEIGHT}" rx="6""#);
    let tint =
        format!(r#"<rect {frame} fill="currentColor" fill-opacity=".1" stroke="currentColor"/>"#);
    let tint = block.tone.around(&tint);

    let name_y = y + if block.detail.is_empty() { 4.5 } else { -2.0 };
    let name = label(
        x,
        name_y,
        "middle",
        &fitted(&block.name.told(language), width - 10.0),
    );
    let detail = fitted(&block.detail.told(language), (width - 10.0) / SMALL);
    let detail = label(x, y + 13.0, "middle", &detail);

    let drawn = format!(
        "<rect class=\"paper\" {frame} fill=\"#fff\"/>{tint}{name}\
         <g font-size=\"11\" opacity=\".75\">{detail}</g>"
    );
    match &block.link {
        Some(link) => format!("<a href=\"#{}\">{drawn}</a>\n", markup(link)),
        None => drawn,
    }
}

pub fn draw(diagram: &Diagram, language: Language) -> Drawing {
    let depth = diagram
        .blocks
        .iter()
        .map(|block| block.layer + 1)
        .max()
        .unwrap_or(0);
    let layout = Layout::new(diagram, depth, language);

    let mut body = String::new();
    for &(from, to) in &diagram.edges {
        body += &layout.arrow(from, to);
    }
    for (index, block) in diagram.blocks.iter().enumerate() {
        body += &draw_block(block, layout.centres[index], layout.widths[index], language);
    }

    Drawing {
        width: layout.total_width,
        height: PITCH * depth as f64 - PITCH + HEIGHT + 12.0,
        body,
    }
}
