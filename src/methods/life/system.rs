//! `system`: the life of a whole, from the life models of its parts.

use crate::findings::Input;
use crate::findings::{Block, Diagram, Picture};
use crate::method::answers::B10;
use crate::method::prelude::*;
use crate::stats::life::system::{Joining, Part, System};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Structure {
    Series,
    Parallel,
    KOfN,
}

/// How the system's bounds are computed.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum SystemBounds {
    #[default]
    Auto,
    Draws,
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
    /// How bounds are computed. Default: `auto`, which holds on small samples too.
    interval: Option<SystemBounds>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    structure: Structure,
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    interval: SystemBounds,
    parts: IndexMap<String, PartRisk>,
}

/// A part at the first time asked about, or else where a tenth of the systems have failed.
#[derive(Serialize, JsonSchema)]
struct PartRisk {
    copies: usize,
    time: f64,
    /// Its estimate, or its lower bound where it has none.
    reliability: f64,
    /// Its share of the gains from making each part perfect.
    risk_share: f64,
}

impl Method for JoinParts {
    const NAME: &'static str = "system";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "part-bound-only",
        "part-without-bounds",
        "part-stated",
        "shared-data",
    ];

    type Found = Found;
    type Workings<'a> = Arc<System>;

    fn title() -> Text {
        say!(system::title)
    }

    fn review(&self, review: &mut Review) {
        if self.structure != Structure::KOfN {
            review.unused(&[("k", self.k.is_some())], |key| {
                say!(system::unused_k, key)
            });
        } else if self.k.is_none_or(|k| k > self.parts.len()) {
            review.object(
                "k",
                say!(system::needs_k, parts = verbatim(self.parts.len())),
            );
        }
    }

    /// A life of the system is no life of its parts, but R at a time rests on theirs at that time.
    fn questions(&self, asked: &[Query]) -> Vec<Query> {
        let at_a_time = |query: &Query| matches!(query, Query::Reliability(_) | Query::Hazard(_));
        asked.iter().copied().filter(at_a_time).collect()
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let mut parts: IndexMap<String, Part> = IndexMap::new();
        for named in &self.parts {
            let model = Arc::clone(&cx.get(named)?.life);
            let part = parts.entry(named.name.clone());
            part.or_insert(Part { model, copies: 0 }).copies += 1;
        }
        let interval = self.interval.unwrap_or_default();
        let sharing = self.sharing_parts(cx)?;
        let joining = match (interval, sharing) {
            (SystemBounds::Draws, _) => Joining::Draws,
            (SystemBounds::Auto, Some(_)) => Joining::Dependent,
            (SystemBounds::Auto, None) => Joining::Independent,
        };

        let mut checks = check_bounds(&parts, cx);
        if let Some([first, second]) = sharing {
            let is_allowed_for = joining == Joining::Dependent;
            let check = Check::warn(say!(system::shared_data, first, second, is_allowed_for));
            checks.insert("shared-data", check.detail("parts", [first, second]));
        }

        let (names, parts): (Vec<String>, Vec<Part>) = parts.into_iter().unzip();
        let needed = match self.structure {
            Structure::Series => self.parts.len(),
            Structure::Parallel => 1,
            Structure::KOfN => self.k.unwrap_or(1),
        };
        let system = Arc::new(System {
            parts,
            needed,
            joining,
        });
        let product = cx.model(system.clone())?;

        let found = Found {
            structure: self.structure,
            interval,
            parts: names.into_iter().zip(risks(&system, cx)).collect(),
        };
        Ok(Estimated::new(found, system)
            .checked(checks)
            .giving(product))
    }

    fn present(&self, found: &Found, system: &Arc<System>, cx: &Context, page: &mut Page) {
        page.setting = Some(say!(system::setting));
        let parts = count(self.parts.len());
        page.remark(say!(
            system::works_while,
            needed = count(system.needed),
            parts
        ));

        let at_risk = found.parts.iter().filter(|(_, part)| part.risk_share > 0.0);
        let worst = at_risk.max_by(|(_, a), (_, b)| a.risk_share.total_cmp(&b.risk_share));
        if let Some((name, part)) = worst.filter(|_| found.parts.len() > 1) {
            let time = cx.wording.stated_time(part.time);
            page.remark(say!(
                system::most_risk,
                time,
                name = cx.name_of(name),
                share = share(part.risk_share)
            ));
        }

        page.input("interval", term("interval", found.interval));
        page.table(|| table(found, system, cx));
        page.figure(|| self.diagram(found, system.needed));
        page.explanation = Explanation {
            text: say!(system::method, interval = choice(found.interval)),
            formula: equations([found.structure.formula()]),
            symbols: say!(system::symbols, structure = choice(found.structure)),
            assumptions: say!(system::assumptions),
            reference: say!(reference::meeker_1998),
        };
    }
}

/// What the system's bounds lack because those of its parts do.
fn check_bounds(parts: &IndexMap<String, Part>, cx: &Context) -> Checks {
    let mut checks = Checks::new();
    let mut note = |name, basis: Basis, check: fn(Text) -> Check| {
        let such = parts.iter().filter(|(_, part)| part.model.basis() == basis);
        let names: Vec<&String> = such.map(|(name, _)| name).collect();
        if !names.is_empty() {
            let quoted = names
                .iter()
                .map(|name| say!(words::quoted, name = cx.name_of(name)));
            checks.insert(name, check(listed(quoted, 8)).detail("parts", names));
        }
    };

    note("part-without-bounds", Basis::EstimateOnly, |parts| {
        Check::warn(say!(system::part_without_bounds, parts))
    });
    note("part-bound-only", Basis::BoundOnly, |parts| {
        Check::warn(say!(system::part_bound_only, parts))
    });
    note("part-stated", Basis::Stated, |parts| {
        Check::not_tested(say!(system::part_stated, parts))
    });
    checks
}

fn estimate_or_bound(model: &dyn LifeModel, query: Query, level: Level) -> f64 {
    let estimate = model.estimate(query);
    if estimate.is_nan() {
        model.bound(query, Side::Lower, level)
    } else {
        estimate
    }
}

fn time_of_interest(system: &System, cx: &Context) -> f64 {
    if let Some(asked) = cx.common.reliability_at.first() {
        return asked.0;
    }

    let life = estimate_or_bound(system, B10, cx.level());
    if life.is_finite() {
        life
    } else {
        system.typical_time()
    }
}

fn risks(system: &System, cx: &Context) -> Vec<PartRisk> {
    let time = time_of_interest(system, cx);
    let reliability =
        |part: &Part| estimate_or_bound(&*part.model, Query::Reliability(time), cx.level());
    let own: Vec<f64> = system.parts.iter().map(reliability).collect();

    let mut scratch = Vec::new();
    let as_built = system.combine(|index| own[index], &mut scratch);
    let gain = |perfect: usize| {
        let improved = |index: usize| if index == perfect { 1.0 } else { own[index] };
        system.combine(improved, &mut scratch) - as_built
    };
    let gains: Vec<f64> = (0..own.len()).map(gain).collect();
    let total: f64 = gains.iter().sum();

    let risk = |(index, part): (usize, &Part)| PartRisk {
        copies: part.copies,
        time,
        reliability: own[index],
        risk_share: gains[index] / total,
    };
    system.parts.iter().enumerate().map(risk).collect()
}

impl Structure {
    fn formula(self) -> &'static str {
        match self {
            Self::Series => r"R = \prod_i R_i",
            Self::Parallel => r"R = 1 - \prod_i (1 - R_i)",
            Self::KOfN => r"R = P(N \ge k)",
        }
    }
}

fn table(found: &Found, system: &System, cx: &Context) -> Table {
    let headers = [
        say!(system::part),
        say!(system::copies),
        cx.wording.label(Query::Reliability(found.parts[0].time)),
        say!(system::taken_from),
        say!(system::risk_share),
    ];
    let row = |((name, risk), part): ((&String, &PartRisk), &Part)| {
        vec![
            cx.name_of(name).into(),
            Cell::count(risk.copies),
            Cell::share(risk.reliability),
            say!(
                system::basis,
                is_bound = part.model.basis() == Basis::BoundOnly
            )
            .into(),
            Cell::share(risk.risk_share),
        ]
    };

    let rows = found.parts.iter().zip(&system.parts).map(row);
    Table::new("parts", say!(system::parts), headers).rows(rows)
}

/// A box in the first layer; without a name, a junction.
fn block(name: Text, detail: Text) -> Block {
    Block {
        name,
        detail,
        tone: Tone::Series(0),
        layer: 0,
        link: None,
    }
}

impl JoinParts {
    /// The first two parts that rest on the same rows. Copies of one part are known to.
    fn sharing_parts(&self, cx: &Context) -> Result<Option<[&str; 2]>, Failure> {
        let mut earlier: IndexMap<&str, &Model> = IndexMap::new();
        for named in &self.parts {
            let model = cx.get(named)?;
            if earlier.contains_key(named.name.as_str()) {
                continue;
            }

            if let Some((name, _)) = earlier
                .iter()
                .find(|(_, other)| other.shares_data_with(model))
            {
                return Ok(Some([name, &named.name]));
            }
            earlier.insert(&named.name, model);
        }
        Ok(None)
    }

    /// A box for each copy where there are few, and otherwise one for each part.
    fn boxes(&self, found: &Found) -> Vec<Block> {
        const FEW: usize = 5;

        let mut boxes = Vec::new();
        for (reference, &PartRisk { copies, .. }) in &found.parts {
            let name = &Input::parse(reference).name;
            if self.parts.len() <= FEW || copies == 1 {
                boxes.extend(vec![block(verbatim(name), Text::default()); copies]);
            } else {
                boxes.push(block(
                    verbatim(name),
                    say!(system::so_many, copies = count(copies)),
                ));
            }
        }
        boxes
    }

    fn diagram(&self, found: &Found, needed: usize) -> Option<Figure> {
        const MOST_BOXES: usize = 24;

        let boxes = self.boxes(found);
        if boxes.len() > MOST_BOXES {
            return None;
        }

        let start = block(Text::default(), Text::default());
        let mut end = Block {
            tone: Tone::Neutral,
            ..start.clone()
        };
        if self.structure == Structure::KOfN {
            end.name = say!(
                system::vote,
                needed = count(needed),
                parts = count(self.parts.len())
            );
        }
        let mut blocks = [vec![start], boxes, vec![end]].concat();

        let last = blocks.len() - 1;
        let mut edges = Vec::new();
        if self.structure == Structure::Series {
            for (index, block) in blocks.iter_mut().enumerate().skip(1) {
                block.layer = index;
                edges.push((index - 1, index));
            }
        } else {
            for (index, block) in blocks[..last].iter_mut().enumerate().skip(1) {
                block.layer = 1;
                edges.extend([(0, index), (index, last)]);
            }
            blocks[last].layer = 2;
        }

        Some(Figure {
            id: "blocks",
            title: say!(system::diagram),
            caption: say!(system::diagram_caption),
            picture: Picture::Diagram(Diagram { blocks, edges }),
        })
    }
}
