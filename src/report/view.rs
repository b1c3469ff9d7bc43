//! What the templates receive. `docs/templates.md` describes it.

use super::tables;
use super::tables::TableView;
use super::{File, overview, svg, text};
use crate::findings::*;
use crate::flow::Grouped;
use serde::Serialize;
use serde_json::{Value, json};
use std::collections::{HashMap, HashSet};

#[derive(Serialize)]
struct FigureView {
    title: String,
    caption: String,
    path: String,
    svg: String,
}

#[derive(Serialize)]
struct CheckView {
    name: &'static str,
    status: Status,
    message: String,
}

/// The findings of a step, or of one of its groups.
#[derive(Serialize, Default)]
struct Body {
    title: String,
    headlines: Vec<String>,
    remarks: Vec<String>,
    figures: Vec<FigureView>,
    tables: Vec<TableView>,
    checks: Vec<CheckView>,
}

#[derive(Serialize)]
struct Section {
    name: String,
    anchor: String,
    method: &'static str,
    note: Option<String>,
    inputs: Vec<String>,
    failures: Vec<String>,
    body: Body,
    groups: Vec<Body>,
    explanation: Option<Explanation>,
}

#[derive(Serialize)]
pub struct Report {
    title: String,
    description: Option<String>,
    requirements: Vec<Value>,
    answers: Vec<Value>,
    failures: Vec<Value>,
    warnings: Vec<Value>,
    graph: Option<FigureView>,
    steps: Vec<Section>,
    data: Vec<Value>,
    provenance: Value,
}

/// Collects the figures and tables as files, under names that differ even where letter case does not count.
#[derive(Default)]
struct Assets {
    files: Vec<File>,
    taken: HashSet<String>,
}

impl Assets {
    fn path(&mut self, folder: &str, owner: &str, id: &str, ending: &str) -> String {
        let named = |number: usize| {
            format!(
                "{folder}/{owner}-{id}{}.{ending}",
                if number == 1 {
                    String::new()
                } else {
                    format!("-{number}")
                }
            )
        };
        (1..)
            .map(named)
            .find(|path| self.taken.insert(path.to_lowercase()))
            .unwrap_or_default()
    }

    fn figure(&mut self, owner: &str, figure: &Figure) -> FigureView {
        let (path, id) = (
            self.path("figures", owner, figure.id, "svg"),
            self.taken.len(),
        );
        let svg = svg::draw(figure, id);
        self.files.push(File {
            path: path.clone(),
            content: svg.clone(),
        });
        FigureView {
            title: figure.title.clone(),
            caption: figure.caption.clone(),
            path,
            svg,
        }
    }

    fn table(&mut self, owner: &str, table: &Table) -> Option<TableView> {
        let path = (!table.rows.is_empty()).then(|| self.path("tables", owner, table.id, "csv"));
        self.files.extend(path.clone().map(|path| File {
            path,
            content: tables::csv(table),
        }));
        (path.is_some() || table.withheld.is_some()).then(|| TableView::new(table, path))
    }

    fn body(&mut self, title: String, owner: &str, findings: &Findings) -> Body {
        let figures = findings
            .figures
            .iter()
            .map(|figure| self.figure(owner, figure))
            .collect();
        let tables = findings
            .tables
            .iter()
            .filter_map(|table| self.table(owner, table))
            .collect();
        Body {
            title,
            headlines: findings.headlines.clone(),
            remarks: findings.remarks.clone(),
            figures,
            tables,
            checks: checks(&findings.checks),
        }
    }

    fn section(&mut self, name: &str, step: &Step) -> Section {
        let (owner, title) = (text::slug(name), step.title.clone());
        let done = || {
            step.attempts.iter().filter_map(|(group, attempt)| {
                Some((group.unwrap_or_default(), attempt.findings()?))
            })
        };
        let (body, groups) = match &step.attempts {
            Grouped::Single(attempt) => (
                self.body(
                    title,
                    &owner,
                    attempt.findings().unwrap_or(&Findings::default()),
                ),
                Vec::new(),
            ),
            Grouped::Groups { by, members } => {
                let mut remarks = vec![format!(
                    "The step ran for each of the {} values of {by}.",
                    count(members.len() as f64)
                )];
                remarks.extend((members.len() > GROUPS_SHOWN).then(|| {
                    format!("Only the first {GROUPS_SHOWN} are drawn and shown in full; results.json holds them all.")
                }));
                let checks = overview::step_warnings(name, step)
                    .into_iter()
                    .map(|caveat| CheckView {
                        name: caveat.check,
                        status: Status::Warn,
                        message: caveat.message,
                    })
                    .collect();
                let figures = group_curves(by, step)
                    .iter()
                    .map(|figure| self.figure(&owner, figure))
                    .collect();
                let tables = self
                    .table(&owner, &group_table(by, step))
                    .into_iter()
                    .collect();
                let shown = done().filter(|group| group.1.shown);
                let groups = shown
                    .map(|(group, findings)| {
                        self.body(
                            format!("{by} {group}"),
                            &format!("{owner}-{}", text::slug(group)),
                            findings,
                        )
                    })
                    .collect();
                (
                    Body {
                        title,
                        headlines: Vec::new(),
                        remarks,
                        figures,
                        tables,
                        checks,
                    },
                    groups,
                )
            }
        };
        Section {
            name: name.to_owned(),
            anchor: anchor(name),
            method: step.method,
            note: step.note.clone(),
            inputs: step
                .inputs
                .iter()
                .map(|input| format!("{}{}", input.name, if input.lower { ".lower" } else { "" }))
                .collect(),
            failures: overview::step_failures(step)
                .iter()
                .map(|what| format!("This step {what}"))
                .collect(),
            body,
            groups,
            explanation: done().next().map(|(group, findings)| {
                let own = &findings.explanation;
                let varies = done().any(|other| {
                    other.1.explanation.text != own.text
                        || other.1.explanation.formula != own.formula
                });
                let text = if varies {
                    format!("For {group}; other groups differ. {}", own.text)
                } else {
                    own.text.clone()
                };
                Explanation {
                    text,
                    ..own.clone()
                }
            }),
        }
    }

    fn requirement(&mut self, name: &str, requirement: &Requirement) -> Value {
        let groups = if let Grouped::Groups { by, members } = &requirement.judged {
            Some((by, members))
        } else {
            None
        };
        let table = groups.and_then(|(by, members)| {
            let row = |(group, judged): (&String, &Judged)| {
                vec![
                    group.as_str().into(),
                    overview::verdict_words(judged.verdict).into(),
                    (requirement.measure(), judged.value).into(),
                ]
            };
            self.table(
                &text::slug(name),
                &Table::new(
                    "verdicts",
                    "Verdicts by group",
                    [by.as_str(), "Verdict", "Estimate"],
                )
                .rows(members.iter().map(row)),
            )
        });
        json!({
            "name": name, "title": requirement.title.as_deref().unwrap_or(name), "verdict": requirement.verdict(), "words": overview::verdict_words(requirement.verdict()),
            "demand": overview::demand(requirement), "reason": overview::reason(requirement), "warnings": overview::caveats(requirement), "table": table,
        })
    }
}

fn anchor(name: &str) -> String {
    format!("about-{name}")
}

fn checks(checks: &Checks) -> Vec<CheckView> {
    let mut views: Vec<CheckView> = checks
        .iter()
        .map(|(name, check)| CheckView {
            name,
            status: check.status,
            message: check.message.to_string(),
        })
        .collect();
    views.sort_by_key(|view| view.status != Status::Warn);
    views
}

/// The groups' main answers side by side.
fn group_table(by: &str, step: &Step) -> Table {
    let mut columns: indexmap::IndexMap<&str, Cell> = indexmap::IndexMap::new();
    for answer in step
        .attempts
        .iter()
        .filter_map(|(_, attempt)| attempt.findings())
        .flat_map(|findings| &findings.answers)
    {
        columns
            .entry(&answer.label)
            .or_insert_with(|| match answer.value {
                Cell::Text(_) => "–".into(),
                Cell::Value(measure, _) | Cell::Bound(measure, ..) => {
                    Cell::Value(measure, f64::NAN)
                }
                Cell::Estimate(measure, _) => {
                    Cell::Estimate(measure, crate::stats::inference::estimate::Estimate::NONE)
                }
            });
    }
    columns.truncate(10);
    let row = |(group, attempt): (Option<&str>, &Attempt)| {
        let cell = |(label, blank): (&&str, &Cell)| {
            attempt
                .findings()
                .and_then(|found| found.answers.iter().find(|answer| answer.label == *label))
                .map_or(blank, |answer| &answer.value)
                .clone()
        };
        let warned = attempt
            .findings()
            .is_some_and(|found| found.checks.values().any(Check::warns));
        [
            group.unwrap_or_default().into(),
            if warned {
                "warning"
            } else {
                attempt.status().1
            }
            .into(),
        ]
        .into_iter()
        .chain(columns.iter().map(cell))
        .collect()
    };
    Table::new(
        "groups",
        "The groups compared",
        [by, "Status"].into_iter().chain(columns.keys().copied()),
    )
    .rows(step.attempts.iter().map(row))
}

fn group_curves(by: &str, step: &Step) -> Option<Figure> {
    let curves: Vec<_> = step
        .attempts
        .iter()
        .filter_map(|(group, attempt)| Some((group?, &attempt.findings()?.curve)))
        .filter(|group| group.1.iter().any(|point| point.1.is_finite()))
        .collect();
    let ends = curves.iter().filter_map(|group| Some(group.1.last()?.0));
    let (shortest, longest) = crate::stats::numeric::summary::range(ends)?;
    let mut chart = Chart::new(
        Axis::time(step.wording.titled("Time"), shortest / 20.0, longest),
        Axis::share("Reliability"),
    );
    curves
        .iter()
        .enumerate()
        .for_each(|(series, (group, curve))| {
            chart.add(
                format!("{by} {group}"),
                Tone::Series(series),
                Mark::Patterned((*curve).clone()),
            )
        });
    Some(chart.titled(
        "groups",
        "The groups together",
        "Each line is one group's estimate of reliability.",
    ))
}

/// The study as a diagram, where it is small enough to read.
fn graph(outcome: &Outcome) -> Option<Figure> {
    const MOST: usize = 60;
    let (run, mut diagram, mut index) = (&outcome.run, Diagram::default(), HashMap::new());
    if !(2..=MOST).contains(&(outcome.sources.len() + run.steps.len() + run.requirements.len())) {
        return None;
    }
    let mut add = |name: &String, detail: &str, tone, link| {
        index.entry(name.clone()).or_insert(diagram.blocks.len());
        diagram.blocks.push(Block {
            name: name.clone(),
            detail: detail.to_owned(),
            tone,
            layer: 0,
            link: Some(link),
        });
    };
    outcome
        .sources
        .iter()
        .for_each(|(name, source)| add(name, source.kind.name(), Tone::Neutral, anchor(name)));
    let failed = |step: &Step| {
        step.attempts
            .iter()
            .any(|(_, attempt)| attempt.findings().is_none())
    };
    run.steps.iter().for_each(|(name, step)| {
        add(
            name,
            if failed(step) {
                "no result"
            } else {
                step.method
            },
            if failed(step) {
                Tone::Danger
            } else {
                Tone::Series(0)
            },
            anchor(name),
        )
    });
    for (name, requirement) in &run.requirements {
        add(
            name,
            overview::verdict_words(requirement.verdict()),
            if requirement.verdict() == Verdict::Met {
                Tone::Good
            } else {
                Tone::Danger
            },
            "verdicts".to_owned(),
        );
    }
    let inputs = run
        .steps
        .values()
        .map(|step| [step.inputs.clone(), step.watched.clone()].concat())
        .chain(
            run.requirements
                .values()
                .map(|requirement| vec![Input::parse(&requirement.model)]),
        );
    for (place, inputs) in inputs.enumerate() {
        diagram.edges.extend(
            inputs.iter().filter_map(|input| {
                Some((*index.get(&input.name)?, outcome.sources.len() + place))
            }),
        );
    }
    for _ in 0..diagram.blocks.len() {
        diagram.edges.iter().for_each(|&(from, to)| {
            diagram.blocks[to].layer = diagram.blocks[to].layer.max(diagram.blocks[from].layer + 1)
        });
    }
    // Each block then sinks to just above its first user, which keeps the arrows short.
    for _ in 0..diagram.blocks.len() {
        for block in 0..diagram.blocks.len() {
            let first_user = diagram
                .edges
                .iter()
                .filter(|edge| edge.0 == block)
                .map(|edge| diagram.blocks[edge.1].layer)
                .min();
            diagram.blocks[block].layer =
                first_user.map_or(diagram.blocks[block].layer, |layer| layer - 1);
        }
    }
    Some(Figure {
        id: "graph",
        title: "How the study is built".to_owned(),
        caption: "Arrows lead from the data to what is computed from them.".to_owned(),
        picture: Picture::Diagram(diagram),
    })
}

fn source(name: &str, source: &Source) -> Value {
    let facts = source.facts();
    json!({ "name": name, "anchor": anchor(name), "kind": source.kind.name(), "file": source.file, "sha256": source.sha256, "facts": facts, "checks": checks(&source.checks) })
}

impl Report {
    pub fn new(outcome: &Outcome) -> (Self, Vec<File>) {
        let mut assets = Assets::default();
        let link = |name: &str| {
            if outcome.run.steps.contains_key(name) || outcome.sources.contains_key(name) {
                anchor(name)
            } else {
                "verdicts".to_owned()
            }
        };
        let answer = |(name, step): (&String, &Step)| json!({ "title": step.title, "anchor": anchor(name), "sentences": overview::headlines(step).iter().take(8).collect::<Vec<_>>() });
        let overrides: Vec<String> = outcome
            .overrides
            .iter()
            .map(|(key, value)| format!("{key} = {value}"))
            .collect();
        let report = Self {
            title: outcome.title().to_owned(),
            description: outcome.settings.description.clone(),
            requirements: outcome
                .run
                .requirements
                .iter()
                .map(|(name, requirement)| assets.requirement(name, requirement))
                .collect(),
            answers: overview::leading(outcome).into_iter().map(answer).collect(),
            failures: overview::failures(outcome)
                .iter()
                .map(|(name, message)| json!({ "anchor": anchor(name), "message": message }))
                .collect(),
            warnings: overview::warnings(outcome)
                .iter()
                .map(|c| json!({ "from": c.from, "check": c.check, "message": c.message, "anchor": link(&c.from) }))
                .collect(),
            graph: graph(outcome).map(|figure| assets.figure("study", &figure)),
            steps: outcome.run.steps.iter().map(|(name, step)| assets.section(name, step)).collect(),
            data: outcome.sources.iter().map(|(name, found)| source(name, found)).collect(),
            provenance: json!({ "version": env!("CARGO_PKG_VERSION"), "study_sha256": outcome.study_sha256, "seed": outcome.settings.seed(), "overrides": overrides, "only": outcome.only }),
        };
        (report, assets.files)
    }
}
