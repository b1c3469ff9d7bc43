//! `weibayes`: bounds from few failures or none, given what is known of the Weibull shape.

use crate::method::prelude::*;
use crate::method::{FU_2019, answers};
use crate::stats::life::known_shape::{KnownShape, ShapeAtLeast};
use crate::stats::life::lifetimes::{Observation, Tally, canonical};

/// Bounds a Weibull life from few failures or none, given its shape or a least shape.
#[derive(Deserialize, JsonSchema)]
pub struct Weibayes {
    /// The lifetimes.
    data: Named<Lifetimes>,
    /// The known Weibull shape.
    shape: Option<Positive>,
    /// The least that the shape can be; each bound is then the worst over all greater shapes.
    shape_at_least: Option<Positive>,
}

impl Method for Weibayes {
    const NAME: &'static str = "weibayes";
    const TITLE: &'static str = "Bounds from few failures";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("shape", self.shape.is_some()),
            ("shape_at_least", self.shape_at_least.is_some()),
        );
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let rows = canonical(cx.get(&self.data)?.rows.clone());
        let unsuitable =
            |row: &Observation| row.is_inspected() || (self.shape.is_none() && row.entry > 0.0);
        if rows.iter().any(unsuitable) || rows.iter().all(|row| row.lower == 0.0) {
            let message = "Weibayes needs running times, exact failure times and, with `shape_at_least`, no late entry. Use `life-fit` with a fixed `shape`.";
            return Err(NoEstimate::unsuitable(message));
        }
        let (tally, shape) = (
            Tally::of(&rows),
            self.shape
                .or(self.shape_at_least)
                .map_or(1.0, |shape| shape.0),
        );
        out.count("failures", tally.failures);
        out.count("censored", tally.survivors);
        let taken = if self.shape.is_some() {
            ""
        } else {
            "at least "
        };
        out.remark(format!(
            "{} ran, with {}. The Weibull shape is taken to be {taken}{}.",
            plural(tally.units(), "unit"),
            plural(tally.failures, "failure"),
            stated(shape)
        ));
        out.explanation = Explanation {
            text: "With the shape β known, t^β is exponential, so r failures bound the scale by the chi-squared distribution. Without a failure there is a lower bound and no estimate.".to_owned(),
            formula: "lower scale = (2·Σ t^β / χ²(γ; 2r + 2))^(1/β)".to_owned(),
            assumptions: "Life is Weibull, and the stated shape is right. These data cannot check it, and the bounds do not allow for an error in it.",
            reference: FU_2019,
        };
        if self.shape.is_some() {
            let model = KnownShape::weibayes(&rows, shape, cx.seed);
            out.parameters(&[
                Parameter::new("shape", Estimate::around(shape, 0.0), 0.0),
                Parameter::new("scale", model.scale(cx.level()), f64::NAN),
            ]);
            return cx.model(model);
        }
        let model = ShapeAtLeast::new(rows, shape, cx.seed);
        let scale = Estimate {
            lower: model.bound(Query::Life((-1f64).exp()), Side::Lower, cx.level()),
            ..Estimate::NONE
        };
        out.parameters(&[
            Parameter::new(
                "shape",
                Estimate {
                    lower: shape,
                    ..Estimate::NONE
                },
                f64::NAN,
            ),
            Parameter::new("scale", scale, f64::NAN),
        ]);
        let safe = model.safe_until();
        let time = |query: Query| {
            if let Query::Reliability(time) = query {
                time
            } else {
                model.bound(query, Side::Lower, cx.level()) * (1.0 + 1e-9)
            }
        };
        let until = cx.wording.value(Measure::Time, safe, Rounding::Down);
        let check = if answers::asked(cx)
            .into_iter()
            .any(|query| time(query) > safe)
        {
            Check::warn(format!(
                "The stated shape is the worst case only up to {until}, and a question goes beyond it. There the bound is the least over all greater shapes, and 0 past the longest test. Test longer, or state the `shape`."
            ))
        } else {
            Check::pass(format!("The stated shape is the worst case up to {until}."))
        };
        out.check("shape-bound", check.detail("worst_case_until", safe));
        cx.model(model)
    }
}
