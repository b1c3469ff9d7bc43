//! How a study is built: as Mermaid, and as a figure.

use super::requirements;
use crate::findings::{Block, Diagram, Figure, Input, Outcome, Picture, StepStatus, Tone};
use crate::text::{Text, say, verbatim};
use std::collections::HashMap;

/// The anchor of a report's verdicts.
pub const VERDICTS: &str = "verdicts";

/// The anchor of the section on a source or a step.
pub fn anchor(name: &str) -> String {
    format!("about-{name}")
}

/// A source, a step or a requirement.
pub struct FlowNode<'a> {
    pub name: &'a str,
    pub what: &'a str,
    pub inputs: Vec<Input>,
}

/// The place of each name. A requirement may share a step's name, and the first one is meant.
fn places<'a>(names: impl Iterator<Item = &'a str>) -> HashMap<&'a str, usize> {
    let mut places = HashMap::new();
    for (place, name) in names.enumerate() {
        places.entry(name).or_insert(place);
    }
    places
}

/// Names cannot hold anything that Mermaid would run.
pub fn mermaid(nodes: &[FlowNode]) -> String {
    let mut chart = String::from("flowchart TD\n");
    for (place, FlowNode { name, what, .. }) in nodes.iter().enumerate() {
        chart += &format!("    n{place}[\"{name} ({what})\"]\n");
    }

    let places = places(nodes.iter().map(|node| node.name));
    for (to, node) in nodes.iter().enumerate() {
        for input in &node.inputs {
            if let Some(from) = places.get(input.name.as_str()) {
                let label = if input.lower { "|lower|" } else { "" };
                chart += &format!("    n{from} -->{label} n{to}\n");
            }
        }
    }
    chart
}

/// A box, with the names that its arrows come from.
struct Placed<'a> {
    name: &'a str,
    block: Block,
    inputs: Vec<&'a Input>,
}

fn boxes(outcome: &Outcome) -> Vec<Placed<'_>> {
    let placed = |name, detail: Text, tone, link: String, inputs| Placed {
        name,
        block: Block {
            name: verbatim(name),
            detail,
            tone,
            layer: 0,
            link: Some(link),
        },
        inputs,
    };

    let mut all = Vec::new();
    for (name, source) in &outcome.sources {
        all.push(placed(
            name.as_str(),
            source.kind.label(),
            Tone::Neutral,
            anchor(name),
            Vec::new(),
        ));
    }
    for (name, step) in &outcome.run.steps {
        let (detail, tone) = match step.status() {
            StepStatus::Ok => (step.method_title.clone(), Tone::Series(0)),
            StepStatus::Skipped | StepStatus::Failed => (say!(overview::no_result), Tone::Danger),
        };
        all.push(placed(
            name,
            detail,
            tone,
            anchor(name),
            step.inputs.iter().chain(&step.watched).collect(),
        ));
    }
    for (name, requirement) in &outcome.run.requirements {
        let verdict = requirement.verdict();
        let tone = requirements::tone(requirement, verdict);
        all.push(placed(
            name,
            verdict.words(),
            tone,
            VERDICTS.to_owned(),
            vec![&requirement.model],
        ));
    }
    all
}

/// Puts each block below all its inputs, and then just above its first user, which keeps the
/// arrows short.
fn arrange(Diagram { blocks, edges }: &mut Diagram) {
    for _ in 0..blocks.len() {
        for &(from, to) in edges.iter() {
            blocks[to].layer = blocks[to].layer.max(blocks[from].layer + 1);
        }
    }

    for _ in 0..blocks.len() {
        for block in 0..blocks.len() {
            let users = edges.iter().filter(|&&(from, _)| from == block);
            if let Some(first) = users.map(|&(_, to)| blocks[to].layer).min() {
                blocks[block].layer = first - 1;
            }
        }
    }
}

/// The study as a diagram, where it is small enough to read.
pub fn figure(outcome: &Outcome) -> Option<Figure> {
    const MOST: usize = 60;

    let boxes = boxes(outcome);
    if !(2..=MOST).contains(&boxes.len()) {
        return None;
    }

    let places = places(boxes.iter().map(|placed| placed.name));
    let mut diagram = Diagram::default();
    for (to, placed) in boxes.into_iter().enumerate() {
        let inputs = placed
            .inputs
            .iter()
            .filter_map(|input| places.get(input.name.as_str()));
        diagram.edges.extend(inputs.map(|&from| (from, to)));
        diagram.blocks.push(placed.block);
    }
    arrange(&mut diagram);

    Some(Figure {
        id: "graph",
        title: say!(overview::graph),
        caption: say!(overview::graph_caption),
        picture: Picture::Diagram(diagram),
    })
}
