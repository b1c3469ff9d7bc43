//! `system`: the life of a whole, from the life models of its parts.

use crate::findings::{Block, Diagram, Picture};
use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::life::system::{Part, System};
use indexmap::IndexMap;

#[derive(Clone, Copy, PartialEq, Eq, serde::Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Structure {
    Series,
    Parallel,
    KOfN,
}

/// Joins independent parts in series, in parallel or as k out of n.
#[derive(Deserialize, JsonSchema)]
pub struct JoinParts {
    /// How many of the parts must work: all, one, or `k`.
    structure: Structure,
    /// For `k-of-n`: how many must work.
    #[schemars(range(min = 1))]
    k: Option<usize>,
    /// The parts' life models; a repeated name is another copy.
    #[schemars(length(min = 1, max = crate::limits::LIST))]
    parts: Vec<Named<Model>>,
}

impl Method for JoinParts {
    const NAME: &'static str = "system";
    const TITLE: &'static str = "System";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn review(&self, review: &mut Review) {
        if self.structure != Structure::KOfN {
            review.unused(
                &[("k", self.k.is_some())],
                "unless `structure` is \"k-of-n\"",
            );
        } else if self.k.is_none_or(|k| k > self.parts.len()) {
            review.object(
                "k",
                format!(
                    "`k-of-n` needs `k`, from 1 to the {} parts",
                    self.parts.len()
                ),
                "repeat a name in `parts` for each copy",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let mut parts: IndexMap<&str, Part> = IndexMap::new();
        for part in &self.parts {
            parts
                .entry(&part.name)
                .or_insert(Part {
                    model: Arc::clone(&cx.get(part)?.life),
                    copies: 0,
                })
                .copies += 1;
        }
        let needed = [self.parts.len(), 1, self.k.unwrap_or(1)][self.structure as usize];
        let (names, parts): (Vec<&str>, Vec<Part>) = parts.into_iter().unzip();
        let system = System { parts, needed };
        out.field("structure", self.structure);
        out.setting = Some("For the system".to_owned());
        out.remark(format!(
            "The system works while {needed} of its {} do{}.",
            plural(self.parts.len() as f64, "part"),
            if needed == 1 { "es" } else { "" }
        ));
        let with = |basis: Basis| -> Vec<&str> {
            names
                .iter()
                .zip(&system.parts)
                .filter(|pair| pair.1.model.basis() == basis)
                .map(|pair| *pair.0)
                .collect()
        };
        for (name, parts, check, said) in [
            (
                "part-without-bounds",
                with(Basis::EstimateOnly),
                Check::warn as fn(String) -> Check,
                "is estimated without bounds, so the system has none either. Use a method that gives bounds, or state the part with `life-model`.",
            ),
            (
                "part-bound-only",
                with(Basis::BoundOnly),
                Check::warn,
                "has only a lower bound, and enters by it. The system's lower bound errs on the safe side, and it may have no estimate.",
            ),
            (
                "part-stated",
                with(Basis::Stated),
                Check::not_tested,
                "has stated parameters, and is taken as exact: the system's bounds allow for no error in it.",
            ),
        ] {
            out.checks.extend((!parts.is_empty()).then(|| {
                (
                    name,
                    check(format!(
                        "The part {} {said}",
                        listed(parts.iter().map(|part| format!("“{part}”")), 8)
                    ))
                    .detail("parts", &parts),
                )
            }));
        }
        risks(&system, &names, cx, out);
        out.figure(|| self.diagram(&system, &names));
        out.explanation = Explanation {
            text: "The parts' reliabilities are joined at each time. Bounds are percentiles over draws of the parts' parameters, and copies of a part share each draw. A part's share of the risk is its part of the gains from making each perfect.".to_owned(),
            formula: ["R = Π Rᵢ", "R = 1 − Π (1 − Rᵢ)", "R = P(at least k parts work)"][self.structure as usize].to_owned(),
            assumptions: "The parts fail independently, with no common cause, and none is repaired.",
            reference: crate::method::MEEKER_1998,
        };
        cx.model(system)
    }
}

/// Each part's share of the risk, at the first time asked about or else where a tenth have failed.
fn risks(system: &System, names: &[&str], cx: &Context, out: &mut Findings) {
    let value = |model: &dyn LifeModel, query| {
        Some(model.estimate(query))
            .filter(|value| !value.is_nan())
            .unwrap_or_else(|| model.bound(query, Side::Lower, cx.level()))
    };
    let time = cx
        .common
        .reliability_at
        .first()
        .map(|time| time.0)
        .or_else(|| Some(value(system, Query::Life(0.9))).filter(|time| time.is_finite()));
    let time = time.unwrap_or_else(|| system.typical_time());
    let own: Vec<f64> = system
        .parts
        .iter()
        .map(|part| value(&*part.model, Query::Reliability(time)))
        .collect();
    let with_perfect = |perfect: Option<usize>| {
        system.combine(
            |index| {
                if perfect == Some(index) {
                    1.0
                } else {
                    own[index]
                }
            },
            &mut Vec::new(),
        )
    };
    let gains: Vec<f64> = (0..own.len())
        .map(|index| with_perfect(Some(index)) - with_perfect(None))
        .collect();
    let shares: Vec<f64> = gains
        .iter()
        .map(|gain| gain / gains.iter().sum::<f64>())
        .collect();
    let entry = |index: usize| {
        (
            names[index],
            json!({ "copies": system.parts[index].copies, "time": time, "reliability": own[index], "risk_share": shares[index] }),
        )
    };
    out.field("parts", (0..own.len()).map(entry).collect::<Value>());
    if let Some(worst) = (0..own.len())
        .filter(|&index| shares[index] > 0.0 && own.len() > 1)
        .max_by(|&a, &b| shares[a].total_cmp(&shares[b]))
    {
        out.remark(format!(
            "At {}, “{}” carries most of the risk: {}.",
            cx.wording.stated_time(time),
            names[worst],
            cx.wording
                .value(Measure::Share, shares[worst], Rounding::Nearest)
        ));
    }
    let row = |index: usize| {
        let part = &system.parts[index];
        let basis = if part.model.basis() == Basis::BoundOnly {
            "lower bound"
        } else {
            "estimate"
        };
        vec![
            names[index].into(),
            (Measure::Count, part.copies as f64).into(),
            (Measure::Share, own[index]).into(),
            basis.into(),
            (Measure::Share, shares[index]).into(),
        ]
    };
    let headers = [
        "Part",
        "Copies",
        &answers::label(Query::Reliability(time), cx.wording),
        "Taken from",
        "Share of the risk",
    ];
    out.table(|| Table::new("parts", "The parts", headers).rows((0..own.len()).map(row)));
}

impl JoinParts {
    fn diagram(&self, system: &System, names: &[&str]) -> Option<Figure> {
        let few = self.parts.len() <= 5;
        let copies = names.iter().zip(&system.parts).flat_map(|(name, part)| {
            let detail = if few || part.copies == 1 {
                String::new()
            } else {
                format!("{} copies", part.copies)
            };
            std::iter::repeat_n((*name, detail), if few { part.copies } else { 1 })
        });
        let series = self.structure == Structure::Series;
        let block = |name: &str, detail: String, layer: usize| Block {
            name: name.to_owned(),
            detail,
            tone: Tone::Series(0),
            layer,
            link: None,
        };
        let mut blocks = vec![block("", String::new(), 0)];
        blocks.extend(copies.enumerate().map(|(index, (name, detail))| {
            block(name, detail, if series { index + 1 } else { 1 })
        }));
        let last = blocks.len();
        let vote = if self.structure == Structure::KOfN {
            format!("{} of {}", system.needed, self.parts.len())
        } else {
            String::new()
        };
        blocks.push(Block {
            tone: Tone::Neutral,
            ..block(&vote, String::new(), if series { last } else { 2 })
        });
        let edges = if series {
            (0..last).map(|i| (i, i + 1)).collect()
        } else {
            (1..last).flat_map(|i| [(0, i), (i, last)]).collect()
        };
        let caption =
            "The system works while enough paths through working parts lead from top to bottom."
                .to_owned();
        (last <= 25).then(|| Figure {
            id: "blocks",
            title: "Block diagram".to_owned(),
            caption,
            picture: Picture::Diagram(Diagram { blocks, edges }),
        })
    }
}
