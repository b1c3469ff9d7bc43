//! `compare`: life models scored against later data.

use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::field::curve::{Point, Points, Score, observed_points};
use crate::stats::life::model::reliabilities;

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum RankBy {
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

impl Method for Compare {
    const NAME: &'static str = "compare";
    const TITLE: &'static str = "Comparison of models";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const DECIDES: bool = true;

    fn review(&self, review: &mut Review) {
        for (index, model) in self.models.iter().enumerate().filter(|(index, model)| {
            self.models[..*index]
                .iter()
                .any(|other| other.name == model.name)
        }) {
            review.object(
                &format!("models.{index}"),
                format!("`{}` is listed twice", model.name),
                "remove one",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let models: Vec<(&str, &Model)> = self
            .models
            .iter()
            .map(|model| Ok((model.name.as_str(), cx.get(model)?)))
            .collect::<Result<_, NoEstimate>>()?;
        out.explanation = Explanation {
            text: "Each model predicts the reliability observed at each failure. R² is 1 for a perfect prediction, and negative for one worse than a flat line. The paper's ANOVA ratio flatters a wrong curve, and is shown beside it.".to_owned(),
            formula: "R² = 1 − SSE/Σ(Y − Ȳ)²,  ANOVA R² = SSR/(SSR + SSE)".to_owned(),
            assumptions: "The data for scoring are not those that the models were fitted to.",
            reference: crate::method::SHI_2008,
        };
        let Some(data) = cx.optional(&self.data)? else {
            out.field("best", Value::Null);
            out.remark(format!(
                "{} are drawn together. Without `data` none is scored or handed on.",
                listed(models.iter().map(|model| model.0), 8)
            ));
            out.check(
                "not-available",
                Check::not_tested("Without `data` there are no scores and no best model."),
            );
            out.figure(|| figure(&models, &[], cx));
            return Ok(Product::default());
        };
        let points = observed_points(&self.points.unwrap_or_default().rows(&data.rows)?);
        let times: Vec<f64> = points.iter().map(|point| point.time).collect();
        let merit = |score: &Score| {
            if self.rank_by == Some(RankBy::R2Anova) {
                score.r2_anova()
            } else {
                score.r2()
            }
        };
        let scored = models.iter().map(|&(name, model)| {
            (
                name,
                model,
                Score::new(&points, &reliabilities(&*model.life, &times)),
            )
        });
        let (mut ranked, unranked): (Vec<_>, Vec<_>) =
            scored.partition(|entry| merit(&entry.2).is_finite());
        ranked.sort_by(|a, b| merit(&b.2).total_cmp(&merit(&a.2)));
        let &(best, winner, top) = ranked.first().ok_or_else(|| {
            NoEstimate::unsuitable("No model can be scored: that takes two distinct failure times, and an estimate at each. For a model with only a bound, name \"step.lower\".")
        })?;
        out.field("best", best);
        out.count("observations", top.observations);
        out.field("mean_observed", top.mean);
        out.field("total_ss", top.total);
        let all = || ranked.iter().chain(&unranked).enumerate();
        let entry = |(place, (name, _, score)): (usize, &(&str, &Model, Score))| {
            let rank = (place < ranked.len()).then_some(place + 1);
            (
                name.to_string(),
                json!({ "rank": rank, "r2": score.r2(), "r2_anova": score.r2_anova(), "regression_ss": score.regression, "residual_ss": score.residual }),
            )
        };
        out.field("models", all().map(entry).collect::<Value>());
        let next = ranked.get(1).map_or_else(String::new, |next| {
            format!(
                ", against {} for the next, “{}”",
                number(merit(&next.2), 3),
                next.0
            )
        });
        out.headline(format!(
            "Of {}, “{best}” predicts the {} best: R² is {}{next}.",
            plural(models.len() as f64, "model"),
            plural(top.observations, "observed failure"),
            number(merit(&top), 3)
        ));
        out.answer("Best model", best);
        out.rests_on = Some(best.to_owned());
        let reused: Vec<&str> = models
            .iter()
            .filter(|model| {
                model
                    .1
                    .fitted_to
                    .iter()
                    .any(|origin| origin.overlaps(&data.origin))
            })
            .map(|model| model.0)
            .collect();
        let warning = format!(
            "The scoring data were also used to fit {}. That favours the most flexible model, not the one that predicts best. Score on later data.",
            listed(&reused, 8)
        );
        out.check(
            "same-data",
            if reused.is_empty() {
                Check::pass("No model was fitted to the scoring data.")
            } else {
                Check::warn(warning).detail("models", reused)
            },
        );
        if !unranked.is_empty() {
            let message = format!(
                "{} cannot be ranked, for lack of an estimate at some failure times.",
                listed(unranked.iter().map(|entry| entry.0), 8)
            );
            out.check("not-available", Check::warn(message));
        }
        if top.r2() < 0.0 {
            out.check("poor-fit", Check::warn("Even the best model predicts worse than a flat line, so what follows from it is unreliable. Conditions may have changed between the two sets of data."));
        }
        let row = |(_, (name, _, score)): (usize, &(&str, &Model, Score))| {
            [Cell::from(*name)]
                .into_iter()
                .chain(
                    [score.r2(), score.r2_anova(), score.residual]
                        .map(|value| (Measure::Number, value).into()),
                )
                .collect()
        };
        out.table(|| {
            Table::new(
                "scores",
                "Scores, best first",
                ["Model", "R²", "ANOVA R²", "Residual sum of squares"],
            )
            .rows(all().map(row))
        });
        out.figure(|| {
            figure(
                &all()
                    .map(|(_, entry)| (entry.0, entry.1))
                    .collect::<Vec<_>>(),
                &points,
                cx,
            )
        });
        cx.shared_model(Arc::clone(&winner.life), winner.fitted_to.clone())
    }
}

fn figure(models: &[(&str, &Model)], points: &[Point], cx: &Context) -> Figure {
    const MOST: usize = 8;
    let shown = &models[..models.len().min(MOST)];
    let times: Vec<f64> = match points {
        [first, .., last] if first.time > 0.0 && last.time > 200.0 * first.time => {
            crate::stats::numeric::grid::log_spaced(first.time, last.time, 81).collect()
        }
        [.., last] => crate::stats::numeric::grid::spaced(0.0, 1.05 * last.time, 81).collect(),
        [] => charts::times(
            &shown.iter().map(|model| &*model.1.life).collect::<Vec<_>>(),
            &[],
            cx.level(),
        ),
    };
    let curves: Vec<Vec<(f64, f64)>> = shown
        .iter()
        .map(|model| charts::curve(&*model.1.life, &times))
        .collect();
    let mut chart = Chart::new(
        charts::time_axis(&curves[0], cx.wording),
        Axis::share("Reliability"),
    );
    chart.add(
        "Observed",
        Tone::Neutral,
        charts::observed_dots(points, cx.wording),
    );
    curves
        .into_iter()
        .zip(shown)
        .enumerate()
        .for_each(|(series, (curve, model))| {
            chart.add(model.0, Tone::Series(series), Mark::Patterned(curve))
        });
    let drawn = if models.len() > MOST {
        format!(" Only the first {MOST} models are drawn.")
    } else {
        String::new()
    };
    chart.titled(
        "models",
        "The models together",
        format!("Each line is one model's estimate of reliability.{drawn}"),
    )
}
