//! Boxes in layers, joined by arrows.

use super::{fitted, label, text_width};
use crate::findings::{Block, Diagram};
use crate::report::text::markup;

const HEIGHT: f64 = 40.0;
const GAP: f64 = 12.0;
const PITCH: f64 = 68.0;

fn width(block: &Block) -> f64 {
    if block.name.is_empty() {
        0.0
    } else {
        text_width(&block.name)
            .max(text_width(&block.detail) * 0.85)
            .min(170.0)
            + 18.0
    }
}

pub fn draw(Diagram { blocks, edges }: &Diagram) -> (f64, f64, String) {
    let depth = blocks
        .iter()
        .map(|block| block.layer + 1)
        .max()
        .unwrap_or(0);
    let mut layers: Vec<Vec<usize>> = (0..depth)
        .map(|layer| {
            (0..blocks.len())
                .filter(|&index| blocks[index].layer == layer)
                .collect()
        })
        .collect();
    let span = |layer: &Vec<usize>| {
        layer
            .iter()
            .map(|&index| width(&blocks[index]) + GAP)
            .sum::<f64>()
    };
    let (total, mut centres) = (
        layers.iter().map(span).fold(120.0, f64::max) + GAP,
        vec![0.0; blocks.len()],
    );
    // Each box stands near the mean of its neighbours, which uncrosses most arrows.
    for sweep in 0..5 {
        for layer in &mut layers {
            let pull = |index: usize| {
                let neighbours = edges.iter().filter_map(|&(from, to)| {
                    if to == index {
                        Some(from)
                    } else {
                        (from == index && sweep > 0).then_some(to)
                    }
                });
                let (sum, count) = neighbours.fold((0.0, 0.0), |(sum, count), other| {
                    (sum + centres[other], count + 1.0)
                });
                if count > 0.0 {
                    sum / count
                } else {
                    total / 2.0
                }
            };
            layer.sort_by(|&a, &b| pull(a).total_cmp(&pull(b)));
            let slack = (total - GAP - span(layer)) / (layer.len() + 1) as f64;
            let mut left = GAP + slack;
            for &index in layer.iter() {
                centres[index] = left + width(&blocks[index]) / 2.0;
                left += width(&blocks[index]) + GAP + slack;
            }
        }
    }
    let middle = |index: usize| 6.0 + HEIGHT / 2.0 + PITCH * blocks[index].layer as f64;
    let half = |index: usize| {
        if blocks[index].name.is_empty() {
            3.0
        } else {
            HEIGHT / 2.0
        }
    };
    let mut out = String::new();
    for &(from, to) in edges {
        let (x0, y0, x1, y1) = (
            centres[from],
            middle(from) + half(from),
            centres[to],
            middle(to) - half(to),
        );
        out += &format!(
            "<path d=\"M{x0:.1} {y0}C{x0:.1} {0} {x1:.1} {1} {x1:.1} {y1}m-3-5 3 5 3-5\" fill=\"none\" stroke=\"currentColor\" opacity=\".55\"/>\n",
            y0 + 16.0,
            y1 - 22.0
        );
    }
    for (index, block) in blocks.iter().enumerate() {
        let (x, y, room) = (centres[index], middle(index), width(block));
        if block.name.is_empty() {
            out += &format!("<circle cx=\"{x:.1}\" cy=\"{y}\" r=\"3\"/>\n");
            continue;
        }
        let name = label(
            x,
            y + if block.detail.is_empty() { 4.5 } else { -2.0 },
            "middle",
            &fitted(&block.name, room - 10.0),
        );
        let frame = format!(
            "x=\"{:.1}\" y=\"{}\" width=\"{room:.1}\" height=\"{HEIGHT}\" rx=\"6\"",
            x - room / 2.0,
            y - HEIGHT / 2.0
        );
        let drawn = format!(
            "<rect class=\"paper\" {frame} fill=\"#fff\"/>{}<rect {frame} fill=\"currentColor\" fill-opacity=\".1\" stroke=\"currentColor\"/></g>{name}<g font-size=\"11\" opacity=\".75\">{}</g>",
            block.tone.group(),
            label(x, y + 13.0, "middle", &block.detail)
        );
        out += &block.link.as_ref().map_or_else(
            || drawn.clone(),
            |link| format!("<a href=\"#{}\">{drawn}</a>\n", markup(link)),
        );
    }
    (total, PITCH * depth as f64 - PITCH + HEIGHT + 12.0, out)
}
