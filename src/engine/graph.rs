//! The edges of a study: every name known, no cycle, every input of the right kind.

use crate::findings::Input;
use crate::flow::Kind;
use crate::limits;
use crate::study::{Problem, Reference};
use crate::text::{Text, code, listed, say, suggestion, verbatim};
use indexmap::IndexMap;
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub struct Node {
    /// `None` where that could not be read.
    pub gives: Option<Vec<Kind>>,
    pub references: Vec<Reference>,
}

/// Sources and steps by name.
#[derive(Default)]
pub struct Graph(pub IndexMap<String, Node>);

impl Graph {
    /// The nodes in waves, each of which needs only earlier ones. `others` are the references of
    /// requirements.
    pub fn check(&self, others: &[Reference], problems: &mut Vec<Problem>) -> Vec<Vec<String>> {
        const MOST_UNKNOWN: usize = 200;

        let references = self
            .0
            .values()
            .flat_map(|node| &node.references)
            .chain(others);
        let unknown = references
            .clone()
            .filter(|reference| self.target(reference).is_none());
        problems.extend(
            unknown
                .take(MOST_UNKNOWN)
                .map(|reference| self.unknown(reference)),
        );

        let waves = self.waves();
        let placed: HashSet<usize> = waves.iter().flatten().copied().collect();
        if placed.len() < self.0.len() {
            problems.extend(self.cycle(&placed));
        } else {
            problems.extend(references.filter_map(|reference| self.wrong_kind(reference)));
            problems.extend(self.too_deep(&waves));
        }

        let named = |wave: Vec<usize>| {
            wave.into_iter()
                .map(|node| self.name(node).to_owned())
                .collect()
        };
        waves.into_iter().map(named).collect()
    }

    fn name(&self, node: usize) -> &str {
        self.0.get_index(node).map_or("", |(name, _)| name)
    }

    fn target(&self, reference: &Reference) -> Option<usize> {
        self.0.get_index_of(&Input::parse(&reference.name).name)
    }

    /// The nodes that one refers to, each with its reference.
    fn inputs(&self, node: usize) -> impl Iterator<Item = (usize, &Reference)> {
        let references = self.0[node].references.iter();
        references.filter_map(|reference| Some((self.target(reference)?, reference)))
    }

    fn unknown(&self, reference: &Reference) -> Problem {
        let name = &reference.name;
        let help = match name.rsplit_once('.') {
            Some((base, _)) if self.0.contains_key(base) => say!(plan::only_suffix, base),
            _ => suggestion(&Input::parse(name).name, self.0.keys().map(String::as_str)),
        };
        Problem::at(&reference.path, say!(plan::unknown_name, name)).help(help)
    }

    /// Nodes in a cycle, and those that need them, are in no wave.
    fn waves(&self) -> Vec<Vec<usize>> {
        let mut waiting = vec![0; self.0.len()];
        let mut users = vec![Vec::new(); self.0.len()];
        for (node, inputs) in waiting.iter_mut().enumerate() {
            for (input, _) in self.inputs(node) {
                users[input].push(node);
                *inputs += 1;
            }
        }

        let mut waves = Vec::new();
        let mut wave: Vec<usize> = (0..self.0.len())
            .filter(|&node| waiting[node] == 0)
            .collect();
        while !wave.is_empty() {
            let mut next = Vec::new();
            for &user in wave.iter().flat_map(|&done| &users[done]) {
                waiting[user] -= 1;
                if waiting[user] == 0 {
                    next.push(user);
                }
            }
            waves.push(wave);
            wave = next;
        }
        waves
    }

    /// Every node that could not be placed waits on another such, so following them comes round.
    fn cycle(&self, placed: &HashSet<usize>) -> Option<Problem> {
        let mut here = (0..self.0.len()).find(|node| !placed.contains(node))?;
        let mut trail = IndexMap::new();
        while !trail.contains_key(&here) {
            let (next, reference) = self
                .inputs(here)
                .find(|(input, _)| !placed.contains(input))?;
            trail.insert(here, reference);
            here = next;
        }

        let mut cycle = verbatim(self.name(here));
        for &node in trail
            .keys()
            .skip(trail.get_index_of(&here)? + 1)
            .chain([&here])
        {
            cycle = say!(plan::needs, before = cycle, next = self.name(node));
        }
        Some(Problem::at(&trail[&here].path, say!(plan::cycle, cycle)))
    }

    fn wrong_kind(&self, reference: &Reference) -> Option<Problem> {
        let Input { name, lower } = Input::parse(&reference.name);
        let gives = self.0.get(&name)?.gives.as_ref()?;
        let wanted: Vec<Kind> = reference
            .kinds
            .iter()
            .filter_map(|kind| Kind::named(kind))
            .collect();
        if gives
            .iter()
            .any(|kind| wanted.contains(kind) && (!lower || *kind == Kind::Model))
        {
            return None;
        }

        let key = reference.path.key();
        let labels = wanted.iter().map(|kind| kind.label());
        let taken = labels.reduce(|first, second| say!(words::either, first, second))?;
        let given = if gives.is_empty() {
            say!(plan::nothing_to_take)
        } else {
            listed(gives.iter().map(|kind| kind.label()), 3)
        };

        let message = say!(plan::wrong_kind, key, taken, name, given, lower);
        Some(Problem::at(&reference.path, message).help(self.alternatives(reference, &wanted)))
    }

    /// The nodes that a reference could name instead, other than the one that it stands in.
    fn alternatives(&self, reference: &Reference, wanted: &[Kind]) -> Text {
        let own = reference.path.0.get(1);
        let would_do = |&(name, node): &(&String, &Node)| {
            own != Some(name)
                && node
                    .gives
                    .iter()
                    .flatten()
                    .any(|kind| wanted.contains(kind))
        };

        let names = listed(
            self.0.iter().filter(would_do).map(|(name, _)| code(name)),
            8,
        );
        if names.is_empty() {
            say!(plan::none_would_do)
        } else {
            say!(plan::these_would_do, names)
        }
    }

    fn too_deep(&self, waves: &[Vec<usize>]) -> Option<Problem> {
        let too_deep = *waves.get(limits::NESTING + 1)?.first()?;
        let (_, reference) = self.inputs(too_deep).next()?;
        Some(Problem::at(
            &reference.path,
            say!(plan::too_deep, limit = verbatim(limits::NESTING)),
        ))
    }
}

/// The `seeds` and all that can be reached from them.
pub fn closure<'a>(
    seeds: impl IntoIterator<Item = &'a str>,
    edges: &HashMap<&'a str, Vec<&'a str>>,
) -> HashSet<String> {
    let mut open: Vec<&str> = seeds.into_iter().collect();
    let mut reached = HashSet::new();
    while let Some(name) = open.pop() {
        if reached.insert(name.to_owned()) {
            open.extend(edges.get(name).into_iter().flatten());
        }
    }
    reached
}
