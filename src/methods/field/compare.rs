//! `compare`: life models scored against later data.

use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::field::curve::{Point, Points, Score, observed_points};
use crate::stats::life::model::reliabilities;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum RankBy {
    #[default]
    R2,
    R2Anova,
}

/// Scores life models against later data and hands on the best; without data, draws them together.
#[derive(Deserialize, JsonSchema)]
pub struct Compare {
    /// The life models.
    #[schemars(length(min = 1, max = 100))]
    models: Vec<Named<Model>>,
    /// Later lifetimes to score them against.
    data: Option<Named<Lifetimes>>,
    /// Whether survivors count in the observed points. Default: `kaplan-meier`, in which they do.
    points: Option<Points>,
    /// The score that ranks them. Default: `r2`.
    rank_by: Option<RankBy>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// Null without `data`, which leaves nothing to score.
    #[schemars(extend("x-role" = Role::Verdict))]
    best: Option<String>,
    #[serde(flatten)]
    scores: Option<Scores>,
}

#[derive(Serialize, JsonSchema)]
struct Scores {
    /// The number of failures that were predicted.
    observations: u64,
    mean_observed: f64,
    total_ss: f64,
    /// The best first.
    models: IndexMap<String, ModelScore>,
}

#[derive(Serialize, JsonSchema)]
struct ModelScore {
    /// From 1; null for a model that lacks an estimate at some failure.
    rank: Option<usize>,
    r2: f64,
    r2_anova: f64,
    regression_ss: f64,
    residual_ss: f64,
}

#[derive(Clone, Copy)]
struct Entrant<'a> {
    name: &'a str,
    model: &'a Model,
}

pub struct Field<'a> {
    /// The best first, where they were scored.
    entrants: Vec<Entrant<'a>>,
    points: Vec<Point>,
}

impl Method for Compare {
    const NAME: &'static str = "compare";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &["same-data", "poor-fit"];
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = Field<'a>;

    fn title() -> Text {
        say!(compare::title)
    }

    fn review(&self, review: &mut Review) {
        for (index, Named { name, .. }) in self.models.iter().enumerate() {
            if self.models[..index]
                .iter()
                .any(|earlier| earlier.name == *name)
            {
                review.object(
                    &format!("models.{index}"),
                    say!(compare::listed_twice, name),
                );
            }
        }
    }

    fn questions(&self, asked: &[Query]) -> Vec<Query> {
        asked.to_vec()
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let mut entrants = Vec::new();
        for named in &self.models {
            let model = cx.get(named)?;
            entrants.push(Entrant {
                name: &named.name,
                model,
            });
        }

        let Some(data) = cx.optional(&self.data)? else {
            let found = Found {
                best: None,
                scores: None,
            };
            let field = Field {
                entrants,
                points: Vec::new(),
            };
            let unscored = Check::not_tested(say!(compare::no_scores));
            return Ok(
                Estimated::new(found, field).checked(Checks::from([("not-available", unscored)]))
            );
        };

        let mut checks = Checks::from([("same-data", check_freshness(&entrants, data, cx))]);
        let points = observed_points(&self.points.unwrap_or_default().rows(&data.rows)?);
        let (entrants, scores) = self.rank(&entrants, &points)?;
        check_scores(&scores, cx, &mut checks);

        let Entrant { name: best, model } = entrants[0];
        let product = cx
            .model_fitted_to(Arc::clone(&model.life), model.fitted_to.clone())?
            .under_stress(model.under_stress.clone());
        let found = Found {
            best: Some(best.to_owned()),
            scores: Some(scores),
        };
        let field = Field { entrants, points };
        Ok(Estimated::new(found, field)
            .checked(checks)
            .giving(product)
            .resting_on(best))
    }

    fn present(&self, found: &Found, field: &Field, cx: &Context, page: &mut Page) {
        if let Some(scores) = &found.scores {
            page.input("points", term("points", self.points.unwrap_or_default()));
            page.input("rank_by", term("rank_by", self.rank_by.unwrap_or_default()));
            page.headline(self.headline(scores, &field.entrants, cx));
            page.compare_by(
                say!(compare::best_model),
                cx.name_of(field.entrants[0].name),
            );
            page.table(|| table(scores, cx));
        } else {
            let names = field
                .entrants
                .iter()
                .map(|entrant| say!(words::quoted, name = cx.name_of(entrant.name)));
            page.remark(say!(compare::drawn_together, models = listed(names, 8)));
        }

        page.figure(|| figure(field, cx));
        page.explanation = Explanation {
            text: say!(compare::method),
            formula: equations([
                r"R^2 = 1 - \frac{\sum (Y_i - M_i)^2}{\sum (Y_i - m)^2}",
                r"R_A^2 = \frac{\sum (M_i - m)^2}{\sum (M_i - m)^2 + \sum (Y_i - M_i)^2}",
            ]),
            symbols: say!(compare::symbols),
            assumptions: say!(compare::assumptions),
            reference: say!(reference::shi_2008),
        };
    }
}

impl Compare {
    fn merit(&self, score: &ModelScore) -> f64 {
        match self.rank_by.unwrap_or_default() {
            RankBy::R2 => score.r2,
            RankBy::R2Anova => score.r2_anova,
        }
    }

    /// The entrants and their scores, the best first and those without a score last.
    fn rank<'a>(
        &self,
        entrants: &[Entrant<'a>],
        points: &[Point],
    ) -> Result<(Vec<Entrant<'a>>, Scores), Failure> {
        let times: Vec<f64> = points.iter().map(|point| point.time).collect();
        let score =
            |entrant: &Entrant| Score::new(points, &reliabilities(&*entrant.model.life, &times));
        let sums: Vec<Score> = entrants.iter().map(score).collect();

        let scored = entrants
            .iter()
            .copied()
            .zip(sums.iter().map(ModelScore::unranked));
        let (mut ranked, unranked): (Vec<_>, Vec<_>) =
            scored.partition(|(_, score)| self.merit(score).is_finite());
        if ranked.is_empty() {
            return Err(Failure::unsuitable(say!(compare::none_scored)));
        }
        ranked.sort_by(|(_, a), (_, b)| self.merit(b).total_cmp(&self.merit(a)));
        for (place, (_, score)) in ranked.iter_mut().enumerate() {
            score.rank = Some(place + 1);
        }

        let all = ranked.into_iter().chain(unranked);
        let (in_order, models) = all
            .map(|(entrant, score)| (entrant, (entrant.name.to_owned(), score)))
            .unzip();

        // These sums depend on the points alone, so any model's will do.
        let scores = Scores {
            observations: whole(sums[0].observations),
            mean_observed: sums[0].mean,
            total_ss: sums[0].total,
            models,
        };
        Ok((in_order, scores))
    }

    fn headline(&self, scores: &Scores, entrants: &[Entrant], cx: &Context) -> Text {
        let models = count(entrants.len());
        let failures = count(scores.observations);
        let best = cx.name_of(entrants[0].name);
        let r2 = number(self.merit(&scores.models[0]), 3);

        match scores.models.get_index(1) {
            Some((next, score)) if score.rank.is_some() => {
                let next = cx.name_of(next);
                let next_r2 = number(self.merit(score), 3);
                say!(
                    compare::best_and_next,
                    models,
                    best,
                    failures,
                    r2,
                    next,
                    next_r2
                )
            }
            _ => say!(compare::best, models, best, failures, r2),
        }
    }
}

impl ModelScore {
    fn unranked(score: &Score) -> Self {
        Self {
            rank: None,
            r2: score.r2(),
            r2_anova: score.r2_anova(),
            regression_ss: score.regression,
            residual_ss: score.residual,
        }
    }
}

/// Whether any model has already seen the data that score it.
fn check_freshness(entrants: &[Entrant], data: &Lifetimes, cx: &Context) -> Check {
    let has_seen = |entrant: &&Entrant| {
        let mut origins = entrant.model.fitted_to.iter();
        origins.any(|origin| origin.overlaps(&data.origin))
    };
    let reused: Vec<&str> = entrants
        .iter()
        .filter(has_seen)
        .map(|entrant| entrant.name)
        .collect();
    if reused.is_empty() {
        return Check::pass(say!(compare::fresh_data));
    }

    let message = say!(
        compare::same_data,
        models = listed(reused.iter().map(|name| cx.name_of(name)), 8)
    );
    Check::warn(message).detail("models", reused)
}

fn check_scores(scores: &Scores, cx: &Context, checks: &mut Checks) {
    let unranked = scores
        .models
        .iter()
        .filter(|(_, score)| score.rank.is_none());
    let models = listed(unranked.map(|(name, _)| cx.name_of(name)), 8);
    if !models.is_empty() {
        checks.insert(
            "not-available",
            Check::warn(say!(compare::unranked, models)),
        );
    }

    if scores.models[0].r2 < 0.0 {
        checks.insert("poor-fit", Check::warn(say!(compare::poor_fit)));
    }
}

fn table(scores: &Scores, cx: &Context) -> Table {
    let headers = [
        say!(compare::model),
        say!(label::r_squared),
        say!(compare::anova_r_squared),
        say!(compare::residual_squares),
    ];
    let row = |(name, score): (&String, &ModelScore)| {
        vec![
            cx.name_of(name).into(),
            Cell::number(score.r2),
            Cell::number(score.r2_anova),
            Cell::number(score.residual_ss),
        ]
    };
    Table::new("scores", say!(compare::scores), headers).rows(scores.models.iter().map(row))
}

fn figure(Field { entrants, points }: &Field, cx: &Context) -> Figure {
    const MOST: usize = 8;

    let wording = cx.wording;
    let shown = &entrants[..entrants.len().min(MOST)];
    let models: Vec<&dyn LifeModel> = shown.iter().map(|entrant| &*entrant.model.life).collect();
    let times = if points.is_empty() {
        charts::times(&models, &[], wording.level())
    } else {
        charts::times_around(points)
    };
    let curves: Vec<_> = models
        .iter()
        .map(|&model| charts::curve(model, &times))
        .collect();

    let mut chart = charts::reliability_chart(&curves[0], wording);
    chart.add(
        say!(label::observed),
        Tone::Neutral,
        charts::observed_dots(points, wording),
    );
    for (series, (entrant, curve)) in shown.iter().zip(curves).enumerate() {
        chart.add(
            cx.name_of(entrant.name),
            Tone::Series(series),
            Mark::Patterned(curve),
        );
    }

    let left_out = (entrants.len() > MOST).then(|| say!(compare::models_drawn, most = count(MOST)));
    chart.titled(
        "models",
        say!(compare::figure),
        say!(compare::caption).then(left_out),
    )
}
