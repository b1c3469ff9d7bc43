//! The edges of a study: every name known, no cycle, every input of the right kind.

use crate::findings::Input;
use crate::flow::Kind;
use crate::limits;
use crate::study::{Problem, Reference, listed, suggestion};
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
    fn target(&self, reference: &Reference) -> Option<usize> {
        self.0.get_index_of(&Input::parse(&reference.name).name)
    }

    /// The nodes in waves, each of which needs only earlier ones. `others` are the references of requirements.
    pub fn check(&self, others: &[Reference], problems: &mut Vec<Problem>) -> Vec<Vec<String>> {
        let all = || {
            self.0
                .values()
                .flat_map(|node| &node.references)
                .chain(others)
        };
        for reference in all()
            .filter(|reference| self.target(reference).is_none())
            .take(200)
        {
            let help = match reference.name.rsplit_once('.') {
                Some((base, _)) if self.0.contains_key(base) => {
                    format!("the only suffix is `.lower`: write `{base}` or `{base}.lower`")
                }
                _ => suggestion(
                    &Input::parse(&reference.name).name,
                    self.0.keys().map(String::as_str),
                ),
            };
            problems.push(
                Problem::at(
                    &reference.path,
                    format!("no source or step is named `{}`", reference.name),
                )
                .help(help),
            );
        }
        let waves = self.waves();
        let placed: HashSet<usize> = waves.iter().flatten().copied().collect();
        if placed.len() < self.0.len() {
            problems.extend(self.cycle(&placed));
        } else {
            problems.extend(
                all()
                    .filter_map(|reference| self.wrong_kind(reference))
                    .chain(self.too_deep(&waves)),
            );
        }
        waves
            .iter()
            .map(|wave| {
                wave.iter()
                    .filter_map(|&index| Some(self.0.get_index(index)?.0.clone()))
                    .collect()
            })
            .collect()
    }

    fn inputs(&self, index: usize) -> impl Iterator<Item = (usize, &Reference)> {
        self.0[index]
            .references
            .iter()
            .filter_map(|reference| Some((self.target(reference)?, reference)))
    }

    fn waves(&self) -> Vec<Vec<usize>> {
        let (mut waiting, mut users) = (vec![0; self.0.len()], vec![Vec::new(); self.0.len()]);
        for (index, count) in waiting.iter_mut().enumerate() {
            *count = self
                .inputs(index)
                .map(|(input, _)| users[input].push(index))
                .count();
        }
        let first: Vec<usize> = (0..self.0.len())
            .filter(|&index| waiting[index] == 0)
            .collect();
        let next = |wave: &Vec<usize>| {
            let freed = |user: &usize| {
                waiting[*user] -= 1;
                waiting[*user] == 0
            };
            Some(
                wave.iter()
                    .flat_map(|&done| users[done].iter().copied())
                    .filter(freed)
                    .collect::<Vec<_>>(),
            )
            .filter(|wave| !wave.is_empty())
        };
        std::iter::successors(Some(first), next).collect()
    }

    /// Every node that could not be placed waits on another such, so following them must come round.
    fn cycle(&self, placed: &HashSet<usize>) -> Option<Problem> {
        let (mut here, mut trail) = (
            (0..self.0.len()).find(|index| !placed.contains(index))?,
            IndexMap::new(),
        );
        while !trail.contains_key(&here) {
            let (next, reference) = self.inputs(here).find(|input| !placed.contains(&input.0))?;
            trail.insert(here, reference);
            here = next;
        }
        let names = trail
            .keys()
            .skip(trail.get_index_of(&here)?)
            .chain([&here])
            .filter_map(|&index| Some(self.0.get_index(index)?.0.as_str()));
        let message = format!(
            "these steps form a cycle: {}",
            names.collect::<Vec<_>>().join(" needs ")
        );
        Some(
            Problem::at(&trail[&here].path, message)
                .help("point one of them at a source or an earlier step"),
        )
    }

    fn wrong_kind(&self, reference: &Reference) -> Option<Problem> {
        let Input { name, lower } = Input::parse(&reference.name);
        let gives = self.0.get(&name)?.gives.as_ref()?;
        let suits = |kind: &Kind| reference.kinds.iter().any(|wanted| wanted == kind.name());
        if gives
            .iter()
            .any(|kind| suits(kind) && (!lower || *kind == Kind::Model))
        {
            return None;
        }
        let given = if gives.is_empty() {
            "nothing that a step can take".to_owned()
        } else {
            listed(gives.iter().map(|kind| kind.name()), 3)
        };
        let only = if lower {
            ", and `.lower` applies only where a life model is given and taken"
        } else {
            ""
        };
        let message = format!(
            "`{}` takes {}, but `{name}` gives {given}{only}",
            reference.path.key(),
            reference.kinds.join(" or ")
        );
        let fitting = self.0.iter().filter(|(other, node)| {
            reference.path.0.get(1) != Some(other) && node.gives.iter().flatten().any(suits)
        });
        let help = match listed(fitting.map(|(other, _)| format!("`{other}`")), 8) {
            names if names.is_empty() => {
                "nothing in the study gives that; `runner methods` lists what each method takes and gives".to_owned()
            }
            names => format!("these would do: {names}"),
        };
        Some(Problem::at(&reference.path, message).help(help))
    }

    fn too_deep(&self, waves: &[Vec<usize>]) -> Option<Problem> {
        let (_, reference) = self
            .inputs(*waves.get(limits::NESTING + 1)?.first()?)
            .next()?;
        Some(
            Problem::at(
                &reference.path,
                format!(
                    "steps are nested deeper than the limit of {}",
                    limits::NESTING
                ),
            )
            .help("put more parts into each system"),
        )
    }
}

/// The `seeds` and all that can be reached from them.
pub fn closure<'a>(
    seeds: impl IntoIterator<Item = &'a str>,
    edges: &HashMap<&'a str, Vec<&'a str>>,
) -> HashSet<&'a str> {
    let (mut open, mut reached): (Vec<&str>, HashSet<&str>) =
        (seeds.into_iter().collect(), HashSet::new());
    while let Some(name) = open.pop() {
        if reached.insert(name) {
            open.extend(edges.get(name).into_iter().flatten());
        }
    }
    reached
}
